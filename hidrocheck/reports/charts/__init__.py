"""This package draws the charts of the HTML report.

Every chart shows values that the check computed, or that the same equations give for other inputs.
"""

from collections.abc import Iterator

from hidrocheck.judging.findings import Element
from hidrocheck.reports import Style
from hidrocheck.reports.charts import channels, pipelines, reservoirs, sections, spillways
from hidrocheck.reports.charts.chart import Chart

_CHARTS_BY_TYPE = {
    "sewer": (sections.sewer,),
    "channel": (sections.channel, channels.specific_energy, channels.water_surface),
    "spillway": (spillways.ogee,),
    "pipeline": (pipelines.profile_or_energy_line, pipelines.duty_point, pipelines.rating_curve),
    "reservoir": (reservoirs.levels, reservoirs.rating_curve, reservoirs.drain_curve),
}


def charts_of(element: Element, style: Style) -> Iterator[Chart]:
    """Return the charts of an element, leaving out any chart for which the element lacks values."""
    return filter(None, (draw(element, style) for draw in _CHARTS_BY_TYPE.get(element.type, ())))
