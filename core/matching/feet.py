"""Whether the levels are in the unit that they are taken in. Feet read as metres make every slope 3.28 times too steep."""

from __future__ import annotations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Floats, known
from ..schema.units import FOOT, INCH
from .candidates import Candidates
from .sample import Sample, middle
from .sizes import SYMBOLS
from .slopes import SLOPE_SYMBOLS, lengths_unit, slope_columns, slope_factor

_DEEP = 6.5  # m; more as the usual depth of a whole network is most likely in feet
_STEEP, STEEPEST = 0.15, 0.6  # few networks usually fall more than the first, and none more than the second
_SHALLOW = 1.1  # m; and less, in metres read as feet


def check_level_unit(
    pipes: Candidates, manholes: Candidates, sample: Sample, slopes: Floats, map_unit: float | None
) -> None:
    """`slopes` are those that the levels give as they are now read."""
    columns = [
        pipes.column("invert_up"),
        pipes.column("invert_dn"),
        manholes.column("invert"),
        manholes.column("ground"),
    ]
    levels = next((column for column in columns if column and column.filled), None)
    if levels is None or levels.unit("level"):
        return
    metric = pipes.units.system == "metric"
    if np.count_nonzero(known(slopes)) >= 10 and _STEEP < middle(np.abs(slopes)) <= STEEPEST:
        pipes.remark("slopes_steep", slope=middle(np.abs(slopes)), column=levels.name)
    reason, certain = _by_slopes(pipes, slopes, metric) or _by_other_columns(pipes, manholes, sample, metric, map_unit)
    if reason and certain and metric:  # US units are always the user's own choice
        message = tr(
            "Layer '{layer}': its levels seem to be in feet. {reason} Set UNITS to us. If they are metres, say so in "
            "the headings of the levels, as in '{column} [m]'."
        )
        pipes.stop(message, reason=reason, column=levels.name)
    elif reason:
        pipes.remark("level_unit", unit="m" if metric else "ft", reason=reason, system="us" if metric else "metric")


def _by_slopes(pipes: Candidates, slopes: Floats, metric: bool) -> tuple[str, bool] | None:
    """A recorded slope settles it either way."""
    for column in filter(None, [pipes.column("slope_pm"), *slope_columns(pipes)]):
        factor, agreeing, count = slope_factor(column, slopes)
        for unit in SLOPE_SYMBOLS if agreeing >= 0.6 and count >= 3 else ():
            if abs(factor / unit - 1) <= 0.1:
                return "", False
            if abs(factor / unit * (FOOT if metric else 1 / FOOT) - 1) <= 0.05:
                return tr("Only then do they give the slopes in '{column}'.").format(column=column.name), True
    return None


def _by_other_columns(
    pipes: Candidates, manholes: Candidates, sample: Sample, metric: bool, map_unit: float | None
) -> tuple[str, bool]:
    """One sign of the other system is a warning, and so is a unit that the user has set. Two signs stop the run."""
    signs, bore, lengths = [], pipes.column("diameter"), lengths_unit(pipes, sample)
    bore_unit = (bore.cells_unit("diameter") or pipes.factor("diameter")) if bore and bore.filled else 0
    other_bores = bool(bore_unit) and (bore_unit in (INCH, FOOT)) == metric
    if bore and other_bores:
        unit = SYMBOLS.get(bore_unit, "")
        signs.append(tr("The unit of '{column}' is '{unit}'.").format(column=bore.name, unit=unit))
    if lengths and lengths[1] == (FOOT if metric else 1):
        signs.append(
            tr("The unit of '{column}' is '{unit}'.").format(column=lengths[0].name, unit="ft" if metric else "m")
        )
    if metric and signs and map_unit and abs(map_unit / FOOT - 1) < 0.01:
        signs.append(tr("The map's unit is the foot."))
    depths = sample.at_ends(manholes.values("ground")) - (pipes.values("invert_up") + pipes.values("invert_dn")) / 2
    depths = depths if known(depths).any() else manholes.values("ground") - manholes.values("invert")
    depth = middle(depths)
    if np.count_nonzero(known(depths)) >= 10 and (_DEEP < depth < 30 if metric else 0.2 < depth < _SHALLOW):
        signs.append(pipes.units.format(tr("The manholes would usually be {depth:length} deep."), depth=depth))
    elif metric and depth < 4 and np.count_nonzero(known(depths)) >= 10:
        return "", False  # 4 ft would be too shallow
    return " ".join(signs), len(signs) > 1 or other_bores and not pipes.units.diameter and not bore.unit("diameter")  # type: ignore[union-attr]
