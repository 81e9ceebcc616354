"""Everything that decides a result besides the layers. Stored with outputs and in the project."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from .units import Units

FORMAT_VERSION = 1
DEFAULT_TOLERANCE = 0.5  # m
GENERIC = "generic"
NO_COLUMN = "-"  # picked for an input that is not to be looked for
SYSTEM_CHOICES = ("all", "foul", "storm")


def further_key(role: str, layer: str) -> str:
    """What a further layer's picks are kept under, in `Settings.columns` and in a file of choices."""
    return f"{role}: {layer.strip()}"


@dataclass(frozen=True)
class Reading:
    """The user's choices on how the layers are read, beside the columns and the system of units."""

    slope_unit: str = ""
    sewer_system: str = ""  # one of SYSTEM_CHOICES; nothing takes all, and warns where they are mixed
    include_proposed: str = ""  # yes or no; nothing includes them only where no pipe is in use


@dataclass
class Settings:
    preset: str = "default"
    rules: dict[str, Any] = field(default_factory=dict)  # changes from the preset
    units: str = "metric"
    diameter_unit: str = ""
    tolerance: float = DEFAULT_TOLERANCE
    columns: dict[str, dict[str, str]] = field(default_factory=dict)  # role -> input field -> picked column
    full_names: dict[str, dict[str, str]] = field(default_factory=dict)  # role -> column -> its name before a cut
    catalogue: str = ""  # nothing, GENERIC, a file's path or a layer's id
    slope_unit: str = ""
    sewer_system: str = ""
    include_proposed: str = ""
    further: dict[str, list[str]] = field(default_factory=dict)  # role -> the addresses of further layers

    def reading(self) -> Reading:
        return Reading(self.slope_unit, self.sewer_system, self.include_proposed)

    def unit_system(self) -> Units:
        return Units(self.units, self.diameter_unit or None)

    def picks_among(self, role: str, names: Sequence[str]) -> dict[str, str]:
        """The picked columns that a layer still has, and the inputs that are switched off."""
        return {name: column for name, column in self.columns.get(role, {}).items() if column in (*names, NO_COLUMN)}

    def picks_of_further(self, role: str, layer: str, names: Sequence[str]) -> dict[str, str]:
        """A further layer's own picks, and those for its role whose columns it has."""
        return {**self.picks_among(role, names), **self.columns.get(further_key(role, layer), {})}

    def with_renamed(self, role: str, renamed: dict[str, str]) -> Settings:
        """For a file that could not keep these columns' names."""
        picked = {name: renamed.get(column, column) for name, column in self.columns.get(role, {}).items()}
        before = self.full_names.get(role, {})
        full = {renamed.get(column, column): before.get(column, column) for column in (*before, *renamed)}
        return replace(self, columns={**self.columns, role: picked}, full_names={**self.full_names, role: full})

    def as_text(self) -> str:
        return json.dumps({"version": FORMAT_VERSION, **asdict(self)})

    @classmethod
    def from_text(cls, text: object) -> Settings | None:
        try:
            stored = json.loads(str(text))
            return cls(**{item.name: stored[item.name] for item in fields(cls) if item.name in stored})
        except (ValueError, TypeError):
            return None
