"""The bore, the width and the height, and their unit. Bores cluster on standard sizes and grow downstream."""

from __future__ import annotations

import numpy as np

from ..basics.text import listed, tr
from ..numerics.arrays import Bools, Floats, Ints, known
from ..reading.columns import LIKELY, SURE, UNSURE, by_name
from ..schema.fields import BLANK, CIRCLE, EGG, PIPE_INPUTS, RECTANGLE
from ..schema.units import DIAMETER_UNITS, FOOT, INCH
from .candidates import Candidates, fullest
from .classes import sampled_codes
from .column import Column
from .sample import Sample, middle, share

_BORE = PIPE_INPUTS["diameter"]
_INCH_SIZES = INCH * np.array([2, 3, 4, 6, 8, 10, 12, 14, 15, 16, 18, 20, 21, 24, 27, 30, 33, 36, *range(42, 145, 6)])
_METRIC_SIZES = 1e-3 * np.array(
    [32, 40, 50, 63, 75, 80, 90, 110, 125, 140, 160, 180, 225, 280, 315, 355, 375, 525, 560, 630, 675, 710, 825, 975]
    + [*range(100, 3001, 50)]
)
_SERIES = {
    **dict.fromkeys((1e-3, 1e-2, 1.0), np.append(_METRIC_SIZES, _INCH_SIZES)),
    **dict.fromkeys((INCH, FOOT), _INCH_SIZES),
}  # by the SI value of a unit
SYMBOLS = {**{factor: symbol for symbol, factor in DIAMETER_UNITS.items()}, FOOT: "ft"}
_LARGEST = 3.5  # m; no network's usual bore is larger
_LEAST_GRAVITY, _LEAST_MAIN = 0.07, 0.02


class Sizes:
    def __init__(self, pipes: Candidates, sample: Sample, gravity: Bools) -> None:
        self.layer, self.sample, self.gravity = pipes, sample, gravity

    def match(self) -> None:
        layer = self.layer
        if not layer.take_own_name("diameter"):
            self._match_bore()
        if column := layer.column("diameter"):
            self._settle_unit(column)
            self._point_out_inner(column)
            if column.heading.says("outer") and not column.heading.says("inner"):
                layer.remark("outer_diameter", column=column.name)
        for name in ("width", "height"):
            if layer.is_open(name):
                self._match_side(name)
            if (side := layer.column(name)) and column and (layer.units.diameter or not side.unit("diameter")):
                layer.settle_unit(name, layer.factor("diameter"))

    def _told_unit(self, column: Column) -> float:
        units = self.layer.units
        if "geom" in column.heading.words and not units.diameter:  # SWMM's Geom1
            return units.unit("length").factor
        return (
            units.unit("diameter").factor
            if units.diameter
            else column.unit("diameter") or units.unit("diameter").factor
        )

    def _bores(self, column: Column, factor: float) -> Floats:
        bores = column.values(_BORE, factor)
        return np.where(bores > 0, bores, np.nan)

    def _is_possible(self, column: Column, factor: float) -> bool:
        bores = self._bores(column, factor)
        if known(bores[self.gravity]).any():
            return _LEAST_GRAVITY <= middle(bores[self.gravity]) <= _LARGEST
        return _LEAST_MAIN <= middle(bores) <= _LARGEST

    def _standard(self, column: Column, factor: float) -> float:
        """The share of a column's values that are standard sizes in this unit."""
        bores = self._bores(column, factor)
        sizes, counts = np.unique(bores[known(bores)], return_counts=True)
        near = np.abs(sizes[:, None] / _SERIES.get(factor, _METRIC_SIZES) - 1).min(axis=1, initial=1) <= 0.012
        return (counts[near].sum() / max(counts.sum(), 1) + near.sum() / max(len(near), 1)) / 2

    def _proven_unit(self, column: Column) -> float | None:
        """The one unit in which a column's values are standard sizes of ordinary sewers."""
        least = 0.095 if self.gravity.any() else 0.045
        fits = {
            factor: self._standard(column, factor)
            for factor in _SERIES
            if self._is_possible(column, factor) and least <= middle(self._bores(column, factor)) <= 1.3
        }
        if fits.keys() - {1e-3} and middle(self._bores(column, 1e-3)) >= 0.03:  # narrow pipes in mm, or wide ones in cm
            fits[1e-3] = self._standard(column, 1e-3)
        best, *others = sorted(fits, key=lambda factor: -fits[factor]) or [0.0]
        if not best or best == 1e-3 and not others:
            return best or None
        clear = fits[best] >= 0.6 and all(fits[other] <= fits[best] - 0.15 for other in others)
        return best if clear and self._is_possible(column, best) else None

    def _unit(self, column: Column) -> float | None:
        told = self._told_unit(column)
        return (
            told
            if self._is_possible(column, told)
            else None
            if self.layer.units.diameter
            else self._proven_unit(column)
        )

    def _holds_sizes(self, column: Column) -> bool:
        factor = self._unit(column)
        if not factor or column.filled < 0.3 * self.layer.size or len(column.counts) > max(column.filled / 2, 6):
            return False
        return self._standard(column, factor) >= 0.7 and 0.1 <= middle(self._bores(column, factor)) <= 0.8

    def _grows_downstream(self, column: Column) -> bool:
        """Several sizes, which seldom shrink from one pipe to the next."""
        sample, high, low = self.sample, self.layer.values("invert_up"), self.layer.values("invert_dn")
        as_drawn = (sample.end >= sample.size) & (sample.other_end < sample.size)
        steps = [
            np.abs(one[sample.pipe] - other[sample.neighbour]) for one, other in ((low, high), (low, low), (high, low))
        ]
        onward = np.where(known(sum(steps)), steps[0] < np.minimum(steps[1], steps[2]), as_drawn)
        change = (column.numbers[sample.neighbour] - column.numbers[sample.pipe])[onward]
        grows, shrinks = (share(where, known(change)) for where in (change > 0, change < 0))
        return len(column.counts) >= 3 and known(change).sum() >= 8 and shrinks < min(grows, 0.2)

    def _match_bore(self) -> None:
        layer = self.layer
        usual = layer.named("diameter")[0]
        free = [
            column
            for column in layer.numeric()
            if not column.heading.says(
                "other", "machine", "node", "invert", "ground", "water", "depth", "length", "slope"
            )
        ]
        named = [column for column in free if column.heading.says("size")]
        named = [column for column in named if "d" not in column.heading.words or len(column.heading.words) <= 2]
        sides = [column for column in free if column.heading.says("height", "width") and column not in named]
        for group in (
            [column for column in usual if column.filled],
            [column for column in named if column.heading.says("inner")],
            [column for column in named if not column.heading.says("outer", "height", "width")],
            [column for column in named + sides if column.heading.says("height")],
            [column for column in named + sides if column.heading.says("width")],
            named,
        ):
            if fitting := [column for column in group if self._unit(column)]:
                self._take_bore(fitting, by_name(True) if fitting[0] in usual else tr("Its name says so."), SURE)
                return
        unnamed = [column for column in free if not column.heading.says("id", "kind", "state")]
        sizes = [column for column in unnamed if self._holds_sizes(column)]
        if fitting := [column for column in sizes if self._grows_downstream(column)]:
            self._take_bore(fitting, tr("Its values are standard sizes, and grow downstream."), LIKELY)
        elif usual or named:  # blank, or in a unit that is reported next
            self._take_bore(usual or named, tr("Its name says so."), SURE if usual else LIKELY)
        elif sizes:
            hint = tr("{columns} may hold the bores.").format(columns=listed([column.name for column in sizes], 5))
            layer.pass_over(
                "diameter", sizes, tr("Its values are standard sizes, but nothing else speaks for it."), UNSURE
            )
            layer.matching.hints.append(("diameter", hint))

    def _take_bore(self, fitting: list[Column], reason: str, certainty: str) -> None:
        best = fullest(fitting)
        bores = [self._bores(column, self._unit(column) or 1) for column in (best, *fitting)]
        rivals = [
            column
            for column, other in zip(fitting, bores[1:])
            if share(np.abs(other / bores[0] - 1) <= 0.025, known(other + bores[0])) < 0.98
            and 5 * column.filled > best.filled
        ]
        if rivals or len(fitting) > 1 and not best.filled:
            self.layer.doubt("diameter", [best, *fitting], tr("More than one column fits."))
            return
        if best.heading.says("outer") and not best.heading.says("inner"):
            self.layer.doubt(
                "diameter", fitting, tr("It holds outside diameters, which would give too high capacities.")
            )
        else:
            self.layer.take("diameter", best, certainty, reason, fitting)

    def _point_out_inner(self, bore: Column) -> None:
        inner = [
            column
            for column in self.layer.numeric()
            if column.heading.says("inner") and column.heading.says("size") and not column.heading.says("other")
            if share(np.abs(column.numbers / bore.numbers - 1) > 0.025, known(column.numbers + bore.numbers)) > 0.2
        ]
        if inner and not self.layer.is_picked("diameter"):
            self.layer.point_out("diameter", inner, tr("It differs from the column that is read."))

    def _settle_unit(self, column: Column) -> None:
        layer, told, factor = self.layer, self._told_unit(column), self._unit(column)
        values = {"column": column.name, "usual": middle(column.numbers), "unit": SYMBOLS.get(told, "")}
        if factor == told or not known(self._bores(column, 1)).any():
            layer.settle_unit("diameter", told)
        elif layer.units.diameter:
            layer.settle_unit("diameter", told)
            layer.remark("diameter_unit", **values)
        elif factor:
            layer.settle_unit(
                "diameter",
                factor,
                tr("Its values are the sizes of sewers only in {unit}.").format(unit=SYMBOLS[factor]),
            )
            layer.remark("unit_found", column=column.name, unit=SYMBOLS[factor])
        else:
            message = tr(
                "Layer '{layer}': the diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}. "
                "Set DIAMETER_UNIT to their unit, UNITS to us, or PIPE_DIAMETER to another column."
            )
            layer.stop(message, **values)

    def _match_side(self, name: str) -> None:
        """A width or a height is of the bore's order of size, unlike that of a trench or a map symbol."""
        layer, bore = self.layer, self.layer.column("diameter")
        usual = layer.named(name)[0]
        if name == "height" and (bore is None or bore.heading.says("height") and not bore.heading.says("width")):
            return
        free = [column for column in layer.numeric() if not column.heading.says("other", "outer", "length", "invert")]
        named = [column for column in free if column.heading.says(name) and not column.heading.side]
        sections = sampled_codes(layer, "section")
        for column in dict.fromkeys([*usual, *named, *free]):
            ratios = np.full(layer.size, np.nan)
            if bore:
                ratios = self._bores(column, column.unit("diameter") or layer.factor("diameter")) / layer.values(
                    "diameter"
                )
            like_bore = share(np.abs(ratios - 1) < 0.02, known(ratios) & np.isin(sections, (BLANK, CIRCLE)))
            if column in usual or column in named:
                own = column in usual and name == "width"  # it may be filled in for the boxes alone
                everywhere = share(known(ratios), ~np.isin(sections, (EGG, RECTANGLE))) > 0.6 and layer.size >= 5
                misfit = like_bore < 0.5 and (everywhere or not own or (sections == CIRCLE).any())
                if own and not known(ratios).any() or 0.3 <= middle(ratios) <= 6 and not misfit:
                    layer.take(name, column, SURE, tr("Its name says so."), named)
                    return
            elif self._is_unnamed_side(name, column, ratios, like_bore, sections):
                return
        if unused := [column for column in usual + named if column.filled]:
            needed = name == "height" and np.isin(sections, (EGG, RECTANGLE)).any()
            (layer.doubt if needed else layer.leave_open)(name, unused, tr("Its values do not go with the bores."))

    def _is_unnamed_side(self, name: str, column: Column, ratios: Floats, like_bore: float, sections: Ints) -> bool:
        """A second size is the bore, or blank, in round pipes. An egg is higher than wide; of a box nothing is known."""
        differs = known(ratios) & (np.abs(ratios - 1) > 0.03)
        if column.heading.says("size", "width", "height") or like_bore < 0.9 or not 0.3 <= middle(ratios[differs]) <= 6:
            return False
        of_eggs = middle(ratios[sections == EGG])
        if 1.1 <= of_eggs <= 1.8 if name == "height" else 0.55 <= of_eggs <= 0.9:
            self.layer.take(name, column, LIKELY, tr("It gives the egg-shaped pipes their proportions."))
        elif name == "height" or of_eggs > 1:
            return False
        elif (differs & (sections == RECTANGLE)).any():
            self.layer.doubt(name, [column], tr("Nothing shows which size is the width and which the height."))
        elif like_bore >= 0.9:
            self.layer.take(name, column, LIKELY, tr("It is the bore, except in a few pipes."))
        return not self.layer.is_open(name)
