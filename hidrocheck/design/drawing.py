"""A drawing says where elements and nodes lie in plan, in the coordinates of their own file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

Point = tuple[float, float]  # easting, then northing
Shape = Sequence[Point]  # the vertices of a pipe, or the single point of a node

_SAME_UNIT_TOLERANCE = 1e-4  # relative; the survey foot and the international foot count as one unit


@dataclass(frozen=True)
class Coordinates:
    """A coordinate system, as far as its file describes it."""

    metres: float | None = None  # metres in one unit; None for degrees, or where the file does not say
    in_degrees: bool = False
    code: int | None = None  # the EPSG code
    wkt: str = ""
    is_web_mercator: bool = False

    @property
    def has_unit(self) -> bool:
        """Whether the unit of the coordinates is known."""
        return self.in_degrees or self.metres is not None

    def differs_from(self, other: "Coordinates") -> bool:
        """Return whether the two systems are known to differ, by their codes or else by their units."""
        if self.code and other.code:
            return self.code != other.code
        if self.metres and other.metres:
            units_differ = abs(self.metres / other.metres - 1) > _SAME_UNIT_TOLERANCE
            return units_differ or self.is_web_mercator != other.is_web_mercator
        return self.in_degrees != other.in_degrees


@dataclass(frozen=True)
class Drawing:
    """The shapes of a batch's elements by id, and their coordinate system. A node with no shape is at `x` and `y`."""

    coordinates: Coordinates
    shapes: Mapping[str, Shape] = field(default_factory=dict)
