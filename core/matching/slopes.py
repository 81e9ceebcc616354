"""The length and the slope. A slope is the fall over the length, in some unit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.text import listed, tr
from ..numerics.arrays import Floats, first_known, known
from ..reading.columns import LIKELY, SURE, UNSURE, by_name
from ..schema.units import FOOT, SLOPE_UNITS
from .candidates import Candidates, fullest
from .column import Column
from .sample import Sample, middle, share

_LENGTH_UNITS = {1.0: "m", FOOT: "ft", 1e3: "km", 1e-2: "cm", 1e-3: "mm"}
SLOPE_SYMBOLS = {1e-3: "‰", 1e-2: "%", 1.0: "m/m"}
_MEASURED_BY_GIS = {"shape", "shp", "gis", "geom"}


def match_length(pipes: Candidates, sample: Sample, true_to_scale: bool) -> None:
    """Lines are measured unless a column has a usual name for the length. `true_to_scale`: the layer has a sound CRS."""
    if pipes.is_open("length"):
        usual, own = pipes.named("length")
        usual = [column for column in usual if column.is_numeric or not column.filled]
        agreeing = [column for column in usual if _drawn_unit(column, sample)]
        if len(usual) == 1:
            pipes.take("length", usual[0], SURE, by_name(not own))
        elif usual and agreeing:
            pipes.pass_over("length", usual, tr("It agrees with the lines, which are measured instead."))
        elif usual:
            pipes.leave_open("length", usual, tr("More than one column fits."))
        else:
            _consider_other_lengths(pipes, sample)
    if column := pipes.column("length"):
        _test_length(pipes, column, sample, true_to_scale)


def _over_drawn(column: Column, sample: Sample) -> tuple[float, float]:
    """A column's usual ratio to the lines' lengths, and the share of the pipes that keep within 3 % of that ratio."""
    ratios = column.numbers / np.where(sample.length > 0, sample.length, np.nan)
    usual = middle(ratios)
    return usual, share(np.abs(ratios / usual - 1) <= 0.03, known(ratios))


def _drawn_unit(column: Column, sample: Sample) -> float | None:
    """The unit in which a column gives the lines' lengths."""
    ratio, steady = _over_drawn(column, sample)
    return next((factor for factor in _LENGTH_UNITS if abs(ratio * factor - 1) <= 0.05 and steady >= 0.5), None)


def _length_columns(pipes: Candidates) -> list[Column]:
    return [
        column
        for column in pipes.numeric()
        if column.heading.says("length") and not column.heading.says("other") and column.filled >= pipes.size / 2
    ]


def lengths_unit(pipes: Candidates, sample: Sample) -> tuple[Column, float] | None:
    """A column of surveyed lengths, used or not, with the unit that the lines prove for it."""
    for column in filter(None, [pipes.column("length"), *_length_columns(pipes)]):
        if _MEASURED_BY_GIS.isdisjoint(column.heading.words) and (factor := _drawn_unit(column, sample)):
            return column, factor
    return None


def _consider_other_lengths(pipes: Candidates, sample: Sample) -> None:
    named = [column for column in _length_columns(pipes) if _MEASURED_BY_GIS.isdisjoint(column.heading.words)]
    if named and not known(sample.length).any():
        pipes.take("length", fullest(named), LIKELY, tr("Its name says so."), named)
    elif any(_over_drawn(column, sample)[1] >= 0.5 for column in named):
        pipes.pass_over("length", named, tr("It agrees with the lines, which are measured instead."))
    elif named:
        pipes.leave_open("length", named, tr("It differs from the lines, which are measured instead."))


def _test_length(pipes: Candidates, column: Column, sample: Sample, true_to_scale: bool) -> None:
    told, drawn = pipes.factor("length"), _drawn_unit(column, sample)
    ratio, steady = _over_drawn(column, sample)
    if not true_to_scale or drawn == told or column.filled < 3:
        return
    if drawn:
        pipes.settle_unit(
            "length", drawn, tr("It gives the lines' lengths in {unit}.").format(unit=_LENGTH_UNITS[drawn])
        )
        pipes.remark("unit_found", column=column.name, unit=_LENGTH_UNITS[drawn])
    elif steady >= 0.9 and column.filled >= 10 and 1.05 < ratio * told < 3 and not pipes.is_picked("length"):
        reason = tr("It is {ratio:.2f} times the true length of every line, as if measured on a web map.")
        pipes.leave_open("length", [column], reason.format(ratio=ratio * told))


def slope_factor(column: Column, slopes: Floats) -> tuple[float, float, int]:
    """What a column must be multiplied by to give these slopes, the share of the pipes that agree, and their number."""
    ratios = np.where(slopes > 0, slopes, np.nan) / np.abs(column.numbers)
    usual = middle(ratios)
    return usual, share(np.abs(ratios / usual - 1) <= 0.1, known(ratios)), int(known(ratios).sum())


def _tested_unit(column: Column, slopes: Floats, least_share: float) -> float | None:
    factor, agreeing, _ = slope_factor(column, slopes)
    return next((unit for unit in SLOPE_SYMBOLS if 0.7 <= factor / unit <= 1.4 and agreeing >= least_share), None)


def slope_columns(pipes: Candidates) -> list[Column]:
    """The columns that are named for a slope. A "grade" of small whole numbers is a mark for the pipe's condition."""
    return [
        column
        for column in pipes.numeric()
        if column.heading.says("slope")
        and not column.heading.says("other", "ground", "water", "level")
        and not ("grade" in column.heading.words and column.is_whole and np.nanmax(np.append(column.numbers, 0)) <= 5)
    ]


def match_slope(pipes: Candidates, own: Floats, rough: Floats, unit: str) -> None:
    """`own` are the slopes from the pipes' inverts, and `rough` those from the manholes or from Z."""
    slopes, least_share = (own, 0.6) if known(own).sum() >= min(5, pipes.size / 2) else (first_known(own, rough), 0.3)
    if not pipes.take_own_name("slope_pm"):
        usual = pipes.named("slope_pm")[0]
        if len(usual) == 1:
            pipes.take("slope_pm", usual[0], SURE, by_name(True))
        else:
            _find_slope(pipes, usual + slope_columns(pipes), slopes, least_share, unit)
    if column := pipes.column("slope_pm"):
        _settle_slope_unit(pipes, column, _tested_unit(column, slopes, least_share), unit)


def _find_slope(pipes: Candidates, named: list[Column], slopes: Floats, least_share: float, unit: str) -> None:
    proven = [column for column in named if _tested_unit(column, slopes, least_share)] or [
        column
        for column in pipes.numeric()
        if len(column.counts) >= 5 and not column.heading.says("other") and _tested_unit(column, slopes, 0.8)
    ]
    untested = [column for column in dict.fromkeys(named) if slope_factor(column, slopes)[2] < 5]
    if proven:
        pipes.take("slope_pm", fullest(proven), SURE, tr("It is the fall over the length."), named)
    elif known(slopes).sum() > pipes.size / 2 and named:
        pipes.pass_over("slope_pm", named, tr("It is not the fall over the length, which is used instead."))
    elif len(untested) == 1 and (unit or _unit_by_name(untested[0])):
        pipes.take("slope_pm", untested[0], LIKELY, tr("Its name says so."))
    elif named:
        names = listed([column.name for column in named], 5)
        if len(untested) == 1:
            message = tr("'{columns}' may hold slopes, but no levels show its unit. Set SLOPE_UNIT to use it.")
        else:
            message = tr("'{columns}' may hold slopes. Set PIPE_SLOPE_PM and SLOPE_UNIT to use one.")
        pipes.pass_over("slope_pm", named, message.format(columns=names), UNSURE)
        pipes.matching.hints.append(("invert_up", message.format(columns=names)))
        pipes.remark("slope_unused", columns=names)


def _unit_by_name(column: Column) -> float | None:
    named = (factor for name, factor in SLOPE_UNITS.items() if column.heading.says(name))
    return (
        column.unit("slope")
        or column.cells_unit("slope")
        or next(named, 1e-3 if "mill" in column.heading.words else None)
    )


def _settle_slope_unit(pipes: Candidates, column: Column, tested: float | None, unit: str) -> None:
    named = _unit_by_name(column)
    ours = column.name.lower() == "slope_pm"
    factor = SLOPE_UNITS[unit] if unit else 1e-3 if ours else tested or named or 1e-3
    pipes.settle_unit("slope_pm", factor)
    pipes.matching.matches["slope_pm"] = replace(pipes.matching.matches["slope_pm"], strict=ours)
    if tested and tested != factor:
        pipes.remark("slope_unit_differs", column=column.name, unit=SLOPE_SYMBOLS[factor], tested=SLOPE_SYMBOLS[tested])
    elif not (unit or tested or named) and column.filled:
        pipes.remark("slope_unit", column=column.name)
