"""This package draws the charts of the HTML report.

Every chart shows values that the check computed, or that the same equations give for other inputs.
"""

from collections.abc import Callable, Iterator

from hidrocheck.judging.findings import Element
from hidrocheck.knowledge.formats.elements import ChartName
from hidrocheck.reports import Style
from hidrocheck.reports.charts import channels, pipelines, reservoirs, road_drainage, sections, spillways
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.drawings.sheets import ProfileSheet

# An element type lists its charts by these names, under its `charts` key.
CHARTS_BY_NAME: dict[ChartName, Callable[[Element, Style], Chart | list[ProfileSheet] | None]] = {
    "sewer_section": sections.sewer,
    "channel_section": sections.channel,
    "specific_energy": channels.specific_energy,
    "water_surface": channels.water_surface,
    "ogee": spillways.ogee,
    "pipeline_profile": pipelines.profile_or_energy_line,
    "duty_point": pipelines.duty_point,
    "pipeline_rating_curve": pipelines.rating_curve,
    "reservoir_levels": reservoirs.levels,
    "reservoir_rating_curve": reservoirs.rating_curve,
    "drain_curve": reservoirs.drain_curve,
    "culvert_section": road_drainage.culvert_section,
    "culvert_performance": road_drainage.culvert_performance,
    "gutter_section": road_drainage.gutter_section,
    "hydrographs": road_drainage.hydrographs,
}


def charts_of(element: Element, style: Style) -> Iterator[Chart | ProfileSheet]:
    """Yield the charts and profile sheets of an element, leaving out any chart that lacks values."""
    for name in element.group.element_type.content.charts:
        if drawn := CHARTS_BY_NAME[name](element, style):
            yield from drawn if isinstance(drawn, list) else [drawn]
