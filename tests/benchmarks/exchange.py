"""This benchmark times a check of the same sewers from each exchange format against a check from CSV.

Run it as `python tests/benchmarks/exchange.py [PIPES]`.
"""

import resource
import sys
import tempfile
from pathlib import Path

import exchange_files
from measuring import SCRIPTS, command, report

TARGET_RATIO = 3
SEWERS_PER_OUTFALL = 50


def pipes(count):
    """Yield the fields and the two end points of each sewer, laid out in parallel streets."""
    for number in range(count):
        street, step = divmod(number, SEWERS_PER_OUTFALL)
        level, x, y = 700 + street * 0.013 - step * 0.5, 440000.0 + 50 * step, 4470000.0 + 20 * street
        fields = {"id": f"T{number}", "from_node": f"P{street}-{step}", "to_node": f"P{street}-{step + 1}"}
        fields |= {"diameter": 400, "length": 50.0, "us_invert": round(level, 3), "ds_invert": round(level - 0.5, 3)}
        yield fields, [(x, y), (x + 50, y)]


def write_csv(path, rows):
    path.write_text("\n".join([",".join(rows[0][0]), *(",".join(map(str, fields.values())) for fields, _ in rows)]))
    return path


def write_landxml(path, rows):
    structures, conduits = {}, []
    for fields, points in rows:
        for node, level, direction, (x, y) in zip(
            (fields["from_node"], fields["to_node"]),
            (fields["us_invert"], fields["ds_invert"]),
            ("out", "in"),
            points,
            strict=True,
        ):
            parts = structures.setdefault(node, [f'<Struct name="{node}"><Center>{y} {x}</Center>'])
            parts.append(f'<Invert elev="{level}" flowDir="{direction}" refPipe="{fields["id"]}"/>')
        ends = f'refStart="{fields["from_node"]}" refEnd="{fields["to_node"]}"'
        conduits.append(f'<Pipe name="{fields["id"]}" {ends}><CircPipe diameter="{fields["diameter"]}"/></Pipe>\n')
    path.write_text(
        '<LandXML><Units><Metric linearUnit="meter" diameterUnit="millimeter"/></Units><PipeNetworks><PipeNetwork>'
        f"<Structs>{''.join(''.join(parts) + '</Struct>' + chr(10) for parts in structures.values())}</Structs>"
        f"<Pipes>{''.join(conduits)}</Pipes></PipeNetwork></PipeNetworks></LandXML>"
    )
    return path


def processor_time(path):
    """Return the processor time, in seconds, that checking the file takes."""
    settings = ("--set", "flow=60 l/s", "--set", "material=concrete", "--set", "system=storm")
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    command(SCRIPTS / "hidrocheck", "check", path, "--rules", "es-sewer-practice", *settings, exits=(0, 1))()
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main(count=100_000):
    rows = list(pipes(count))
    writers = {"xml": write_landxml, "gpkg": exchange_files.geopackage, "shp": exchange_files.shapefile}
    with tempfile.TemporaryDirectory() as folder:
        baseline = processor_time(write_csv(Path(folder, "a.csv"), rows))
        for suffix, write in (writers | {"geojson": exchange_files.geojson}).items():
            report(
                f"{count} pipes from .{suffix}",
                processor_time(write(Path(folder, f"a.{suffix}"), rows)),
                baseline,
                TARGET_RATIO,
            )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
