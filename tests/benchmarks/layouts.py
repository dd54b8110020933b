"""This module writes one known network in many layouts. Each must read as that network, or raise a question.

Run as a script, the module prints how many of 1,000 seeded layouts are read without a question.
"""

import csv
import math
import random
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import xlsxwriter
from scipy.optimize import brentq

import hidrocheck

N, FOOT = 0.013, 0.3048
GROUND = {"P1": 104.2, "P2": 103.6, "P3": 103.9, "P4": 103.1, "P5": 102.8, "P6": 102.2}
FLOOR = {"P1": 102.0, "P2": 101.52, "P3": 101.91, "P4": 101.07, "P5": 100.74, "P6": 100.5}
# From, to, length (m), bore (m), its own flow and all that it carries (m3/s).
PIPES = {
    "T1": ("P1", "P2", 48, 0.3, 0.032, 0.032),
    "T2": ("P2", "P4", 60, 0.3, 0.021, 0.053),
    "T3": ("P3", "P4", 70, 0.3, 0.027, 0.027),
    "T4": ("P4", "P5", 55, 0.4, 0.025, 0.105),
    "T5": ("P5", "P6", 40, 0.5, 0.045, 0.150),
}
# In Spanish, English and Portuguese. The last of some is a name that the vocabulary does not have.
NAMES = {
    "id": ("Tramo|Nº tramo|Colector", "Pipe|Label|Line ID", "Trecho|Coletor"),
    "node": ("Pozo|Cámara|Buzón", "MH|Node|Structure", "PV|Poço de visita"),
    "length": ("Longitud|L|Long.", "Length|Len|Pipe length", "Extensão|Comprimento"),
    "diameter": ("Diámetro|D|Ø|Diám. interior|Paso", "Diameter|Size|Dia|Inner diameter|Barrel", "Diâmetro|D"),
    "slope": ("Pendiente|S|i|Pend. colector", "Slope|Grade|Gradient|So", "Declividade|I|Caimento"),
    "flow": (
        "Q|Caudal|Q acumulado|Qdiseño|Caudal punta|Gasto de diseño|Q evacuado",
        "Flow|Q|Total flow|Design flow|Peak flow|Routed flow",
        "Vazão|Vazão final|Vazão de projeto|Q",
    ),
    "n": ("n|n de Manning|Coef. Manning|Rugosidad", "n|Manning's n|N-value", "n|Coef. de Manning"),
    "ground": ("Cota terreno|Cota de tapa|Cota rasante", "Rim|Ground elev.|Cover level", "Cota do terreno"),
    "invert": ("Cota batea|Cota de fondo|Solera|Cota roja", "Invert|Inv. elev.|Flowline", "Cota do coletor"),
    "crown": ("Cota clave|Cota de corona", "Crown|Soffit level", "Geratriz superior"),
    "depth": ("Profundidad|Prof.", "Depth to invert", "Profundidade"),
    "own": ("Q propio|Q|Q tramo|Aporte", "Incremental flow|Q|Local inflow", "Vazão no trecho|Contribuição"),
    "mean": ("Q medio|Q doméstico", "Average flow|Infiltration", "Vazão média"),
    "capacity": ("Q lleno|Qo|Capacidad|Q máx", "Capacity|Q full|Qcap", "Vazão plena|Capacidade"),
    "velocity": ("V|Velocidad|V real", "Velocity|Vel|V", "Velocidade|V"),
    "filling": ("y/D|Llenado|h/D", "d/D|y/D", "Lâmina (Y/D)|Y/D"),
    "road": ("Pendiente terreno|S calle", "Ground slope|Road grade", "Declividade do terreno"),
    "outer": ("Diámetro exterior|D calculado", "OD|Required diameter", "Diâmetro externo"),
    "water": ("Cota de energía|Cota zanja", "HGL|EGL", "Cota de escavação"),
    "cost": ("Excavación|Importe|Jornales", "Cost|Trench volume|Crew", "Escavação|Custo"),
}
ENDS = (
    ("inicial|final", "aguas arriba|aguas abajo", "sup.|inf.", "entrada|salida"),
    ("US|DS", "Up|Dn", "(Start)|(Stop)", "upstream|downstream"),
    ("montante|jusante", "mont.|jus."),
)
BANDS = ("Diseño hidráulico|Datos del tramo|Sector Norte", "Design|Pipe data|Phase B", "Dimensionamento|Dados")
TITLES = ("Cálculo de la red de la calle Mayor", "Total design flows, Road 7", "Planilha de cálculo: rede coletora")
METRIC = {"m": {"m": 1}, "size": {"mm": 1e3, "m": 1, "cm": 100}, "flow": {"l/s": 1e3, "m3/s": 1}, "speed": {"m/s": 1}}
US = {"m": {"ft": 1 / FOOT}, "size": {"in": 12 / FOOT}, "flow": {"cfs": FOOT**-3}, "speed": {"ft/s": 1 / FOOT}}
QUESTIONS = {f"physics/{rule}" for rule in ("unread-column", "unclear-column", "unread-row")}
SLOPES = {"%": 100, "‰": 1e3, "m/m": 1}


def hydraulics(bore, slope, flow):
    """Return a pipe's capacity, velocity and filling by Manning's formula."""

    def state(angle):
        area = bore**2 / 8 * (angle - math.sin(angle))
        return area, area * (area / (bore * angle / 2)) ** (2 / 3) * slope**0.5 / N

    angle = brentq(lambda trial: state(trial)[1] - flow, 0.1, 5)
    return state(2 * math.pi)[1], flow / state(angle)[0], (1 - math.cos(angle / 2)) / 2


def facts(name):
    """Return the true value of everything that a layout may show about one pipe."""
    start, end, length, bore, own, flow = PIPES[name]
    slope = (FLOOR[start] - FLOOR[end]) / length
    capacity, velocity, filling = hydraulics(bore, slope, flow)
    at_ends = {
        "node": lambda node: node,
        "ground": GROUND.get,
        "invert": FLOOR.get,
        "crown": lambda node: FLOOR[node] + bore,
        "depth": lambda node: GROUND[node] - FLOOR[node],
        "water": lambda node: FLOOR[node] + 0.2,
    }
    plain = {"id": name, "length": length, "diameter": bore, "slope": slope, "flow": flow, "n": N, "own": own}
    plain |= {"mean": flow / 3, "capacity": capacity, "velocity": velocity, "filling": filling, "outer": 1.15 * bore}
    plain |= {"road": (GROUND[start] - GROUND[end]) / length, "cost": 31 * length}
    return plain | {key: (of(start), of(end)) for key, of in at_ends.items()}


@dataclass
class Column:
    key: str
    name: str
    end: int | None = None
    side: str = ""
    unit: str = ""
    factor: float = 1
    band: str = ""

    def cell(self, value):
        return value if isinstance(value, str) else float(f"{value * self.factor:.7g}")


@dataclass
class Grid:
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)  # top, left, bottom, right


class Layout:
    """One random but seeded way to arrange the network in files."""

    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.language = chance.randrange(3)
        self.units = US if self.language == 1 and chance.random() < 0.5 else METRIC
        self.is_workbook = chance.random() < 0.4
        self.levels = chance.choice(["", "invert", "invert", "crown", "depth", "invert crown"]).split()
        self.shape = chance.choice(["row"] * 4 + ["pairs", "manholes"]) if self.levels == ["invert"] else "row"
        self.sides = chance.choice(ENDS[self.language]).split("|")
        self.columns = self._columns()

    def write(self, folder):
        grids = [self._pipes(), *([self._manholes()] if self.shape == "manholes" else [])]
        if self.is_workbook:
            return [self._workbook(folder / "red.xlsx", grids)]
        return [self._text(folder / f"red-{number}.csv", grid) for number, grid in enumerate(grids)]

    def _column(self, key, **more):
        kind = {"diameter": "size", "outer": "size", "velocity": "speed"}.get(key)
        kind = kind or ("flow" if key in {"flow", "own", "mean", "capacity"} else "m")
        units = SLOPES if key in {"slope", "road"} else self.units[kind]
        unit, factor = (
            ("", 1) if key in {"id", "node", "n", "filling", "cost"} else self.chance.choice([*units.items()])
        )
        name = self.chance.choice(NAMES[key][self.language].split("|"))
        return Column(key, name, unit=unit if self.chance.random() < 0.93 else "", factor=factor, **more)

    def _columns(self):
        chance = self.chance
        keys = ["length", "diameter", "flow", "n", *(["slope"] if not self.levels or chance.random() < 0.7 else [])]
        keys += [
            extra
            for extra in ("own", "mean", "capacity", "velocity", "filling", "road", "outer", "cost")
            if chance.random() < 0.35
        ]
        at_ends = [*self.levels, "ground", *(["water"] if chance.random() < 0.2 else [])] if self.levels else []
        keys += at_ends if self.shape != "manholes" else []
        chance.shuffle(keys)
        has_nodes = self.shape == "manholes" or chance.random() < 0.7
        keys = [*(["id"] if not has_nodes or chance.random() < 0.8 else []), *(["node"] if has_nodes else []), *keys]
        columns = []
        for column in map(self._column, keys):
            ends = (0, 1) if column.key in {"node", *at_ends} and self.shape != "pairs" else ()
            columns += [Column(**{**vars(column), "end": end, "side": self.sides[end]}) for end in ends] or [column]
        return columns

    def _head(self, grid, columns):
        style, top = self.chance.choice(["one", "units", "bands"]), len(grid.rows)
        units = [f"({column.unit})" if column.unit else "" for column in columns]
        if style == "one":
            grid.rows.append(
                [
                    " ".join(filter(None, (column.name, column.side, unit)))
                    for column, unit in zip(columns, units, strict=True)
                ]
            )
        elif style == "units":
            grid.rows += [
                [f"{column.name} {column.side}".strip() for column in columns],
                [column.unit for column in columns],
            ]
        else:
            upper, lower = [column.name * (column.end != 1) for column in columns], [column.side for column in columns]
            grid.merges += [(top, at, top, at + 1) for at, column in enumerate(columns) if column.end == 0]
            plain = [at for at in range(1, len(columns) - 1) if columns[at].end is columns[at + 1].end is None]
            for at in self.chance.sample(plain, min(len(plain), 1)):
                lower[at : at + 2], upper[at : at + 2] = (
                    upper[at : at + 2],
                    [self.chance.choice(BANDS[self.language].split("|")), ""],
                )
                grid.merges.append((top, at, top, at + 1))
            grid.rows += [upper, lower, units]

    def _pipes(self):
        chance, grid, columns = self.chance, Grid(), self.columns
        if chance.random() < 0.6:
            grid.rows += [[""] * chance.randrange(2) + [TITLES[self.language]], []]
        if chance.random() < 0.25:
            grid.rows += [["Dotación", 150.0, "", "Tr", 10.0], []]
        self._head(grid, columns)
        for name in PIPES:
            known = facts(name)
            if name in {"T1", "T4"} and chance.random() < 0.2:
                grid.rows.append([f"Avenida {name[1]} de Mayo"])
            values = [known[column.key] for column in columns]
            grid.rows.append(
                [
                    column.cell(value[column.end or 0] if isinstance(value, tuple) else value)
                    for column, value in zip(columns, values, strict=True)
                ]
            )
            if self.shape == "pairs":
                grid.rows.append(
                    [
                        column.cell(value[1]) if isinstance(value, tuple) else ""
                        for column, value in zip(columns, values, strict=True)
                    ]
                )
        for _ in range(2 * (chance.random() < 0.2)):
            grid.rows.append([{"n": N, "flow": 0.0, "slope": "#DIV/0!"}.get(column.key, "") for column in columns])
        if chance.random() < 0.4:
            grid.rows.append(["Total", *(column.cell(273) if column.key == "length" else "" for column in columns[1:])])
        return grid

    def _manholes(self):
        grid, columns = Grid(), [self._column(key) for key in ("node", "ground", "invert")]
        grid.rows.append([f"{column.name} ({column.unit})" if column.unit else column.name for column in columns])
        grid.rows += [
            [column.cell(value) for column, value in zip(columns, (name, GROUND[name], FLOOR[name]), strict=True)]
            for name in GROUND
        ]
        return grid

    def _text(self, path, grid):
        separator = self.chance.choice(",;\t")
        mark, width = "," if separator == ";" else ".", max(map(len, grid.rows))
        with path.open(
            "w", encoding=self.chance.choice(["utf-8", "utf-8-sig", "cp1252", "utf-16"]), newline=""
        ) as file:
            for row in grid.rows:
                texts = [cell if isinstance(cell, str) else f"{cell:.7g}".replace(".", mark) for cell in row]
                csv.writer(file, delimiter=separator).writerow(texts + [""] * (width - len(row)))
        return path

    def _workbook(self, path, grids):
        with xlsxwriter.Workbook(path) as book:
            for grid in grids:
                sheet = book.add_worksheet()
                for merge in grid.merges:
                    sheet.merge_range(*merge, "")
                for line, row in enumerate(grid.rows):
                    sheet.write_row(line, 0, row)
        return path


def differences(result, layout):
    """Return the differences between what was read and the true network."""
    if len(result.elements) != len(PIPES):
        return [f"{len(result.elements)} elements"]
    found = [f"{finding.element}: {finding.message()}" for finding in result.results if finding.verdict == "fail"]
    for name, element in zip(PIPES, result.elements, strict=True):
        known = facts(name)
        wanted = {key: known[key] for key in ("length", "diameter", "slope", "flow")} | {"manning_n": N}
        for key in ("invert", "ground") if layout.levels else ():
            wanted |= dict(zip((f"upstream_{key}", f"downstream_{key}"), known[key], strict=True))
        read = element.values
        found += [
            f"{name}.{key}: {read.get(key)}"
            for key, expected in wanted.items()
            if not math.isclose(read.get(key, 0), expected, rel_tol=1e-3 if expected < 100 else 1e-5)
        ]
    return found


def outcome(seed, folder):
    """Return `clean`, `question` or `misread` for one layout, with the questions asked or the differences."""
    layout = Layout(seed)
    result = hidrocheck.check(layout.write(folder), rules="physics")
    asked = [
        finding.message()
        for finding in result.results
        if finding.verdict in {"unknown", "warn"} and finding.rule in QUESTIONS
    ]
    asked += [
        finding.message()
        for finding in result.results
        if (finding.rule, finding.verdict) == ("physics/capacity", "unknown")
    ]
    if asked := [*(error.say() for error in result.errors), *asked]:
        return "question", asked
    found = differences(result, layout)
    return "misread" if found else "clean", found


if __name__ == "__main__":
    counts = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(int(sys.argv[1]) if sys.argv[1:] else 1000):
            kind, said = outcome(seed, Path(scratch))
            counts[kind] += 1
            if kind == "misread" or (said and "-v" in sys.argv):
                print(seed, kind, said[0])
    print(", ".join(f"{kind}: {counts[kind]}" for kind in ("clean", "question", "misread")))
