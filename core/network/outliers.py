"""Values that stand for "unknown", or are slips of the pen, found by how far they lie from those around them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Bools, Floats, Ints, first_known, group_max, group_min, known
from ..schema.fields import GRAVITY
from .ends import Ends
from .levels import nonzero, usable_z
from .model import Draft

_JUMP = 8.0  # m between two levels in one place
_STEEP = 0.5  # no level lies farther than this from its neighbours, for each metre between them
_GENTLE = 0.05  # the same for a value that looks like a placeholder
_OFF = 1.0  # m; a value that is this far off nearly everywhere it occurs is a placeholder
_SAME = 0.3  # m
_DEEPEST = 40.0  # m
_LEAST_BORE = 0.05  # m
_LONG = 500.0  # m
_SAME_SLOPE = 0.25  # as a share of the slope
_NINES = 0.099  # m; a bore of 99 mm
_REPEATS, _LEAST_SHARE = 5, 0.02  # a placeholder recurs at least this often
_MOST_SHARE = 0.35  # a level that is commoner still must lie far from the others to be false
_PLACES, _MISFITS = 3, 0.7  # it is off in this share of at least this many manholes
_ROUND = 0.011  # m from a whole number, as 99.99 is
_NEIGHBOURS, _PROBES = 8, 10_000


def drop_outliers(draft: Draft, ends: Ends) -> Draft:
    draft = _drop_outlying_lengths(draft)
    draft = _drop_outlying_sizes(draft)
    draft = _drop_draped_z(draft, ends)
    draft = _drop_outlying_slopes(draft)  # while the inverts that a slope may come from are still there
    return _drop_outlying_levels(draft, ends)


def _drop_outlying_levels(draft: Draft, ends: Ends) -> Draft:
    pipes, nodes = draft.pipes, draft.nodes
    node = np.concatenate([ends.first, ends.last])
    inverts = nonzero(np.concatenate([pipes.invert_up, pipes.invert_dn]))
    gravity = np.tile(pipes.kind <= GRAVITY, 2)
    length = np.tile(first_known(pipes.length, draft.lines.lengths, 0), 2)
    false, placeholders = _outliers(inverts, node, nodes.xy, length, gravity)
    for name, where in zip(("invert_up", "invert_dn"), false.reshape(2, -1)):
        draft = _drop(draft, "pipes", name, where)
    lowest = None
    for name, given, least, most in (
        ("invert", nodes.invert, -_DEEPEST, _JUMP),
        ("ground", nodes.ground, -_JUMP, _DEEPEST),
    ):
        if name in draft.columns["manholes"]:
            levels = nonzero(given)
            at_ends = _outliers(levels[node], node, nodes.xy, length, gravity)[0]
            wrong = np.isin(levels, placeholders)
            wrong[node[at_ends]] = True
            if wrong.any() or _looks_false(levels).any():
                lowest = group_min(node, np.where(false, np.nan, inverts), nodes.size) if lowest is None else lowest
                height = levels - lowest
                fits = (height >= least) & (height <= most)
                # Where the whole column lies far from the inverts, it is the column that is wrong.
                odd = _looks_false(levels) & known(height) & (fits.sum() > known(height).sum() / 2)
                draft = _drop(draft, "manholes", name, (wrong | odd) & ~fits)
    return draft


def _looks_false(levels: Floats) -> Bools:
    """Low whole numbers, as -99, -1 and 1 are."""
    return (levels <= 1) & (levels == np.round(levels))


def _frequent(values: Floats, most_share: float = 1) -> Floats:
    """The values that recur far more often than measured ones do."""
    some = values[:: len(values) // _PROBES + 1]
    distinct, counts = np.unique(some[known(some)], return_counts=True)
    return distinct[(counts >= max(_REPEATS, _LEAST_SHARE * counts.sum())) & (counts <= most_share * counts.sum())]


def _outliers(levels: Floats, node: Ints, xy: Floats, length: Floats, gravity: Bools) -> tuple[Bools, Floats]:
    """The pipe ends whose level is false, and the values that this layer uses for unknown."""
    nowhere = np.zeros(len(levels), dtype=bool)
    if not known(levels).any():
        return nowhere, np.zeros(0)
    fall = np.abs(levels - np.roll(levels, len(levels) // 2))
    flowing = np.where(gravity, levels, np.nan)
    low, high = group_min(node, flowing, len(xy))[node], group_max(node, flowing, len(xy))[node]
    jumps = gravity & known(levels) & ((high - low > _JUMP) | (fall > _JUMP + _GENTLE * length))
    stands_alone = (levels == np.round(levels)) & ~(fall > 0) & gravity
    suspect = jumps | stands_alone | _looks_false(levels) | known(levels) & (fall > 10 * _JUMP + _STEEP * length)
    frequent = _frequent(levels, _MOST_SHARE)
    suspect |= np.isin(levels, frequent)
    if not suspect.any():
        return nowhere, np.zeros(0)
    values, counts = np.unique(levels[suspect], return_counts=True)
    repeated = values[counts >= _REPEATS]
    suspect |= np.isin(levels, repeated)
    rows = np.flatnonzero(suspect)
    like_placeholder = _looks_false(levels[rows]) | np.isin(levels[rows], repeated)
    gentle = like_placeholder & gravity[rows]
    gap = _gap(levels, xy[node], rows, np.flatnonzero(known(levels) & ~suspect), np.where(gentle, _GENTLE, _STEEP))
    belied = np.where(
        known(gap), gap > _JUMP, _looks_false(levels[rows]) & (fall[rows] > _JUMP + _STEEP * length[rows])
    )
    # The nearest different level in the same manhole.
    others = np.where(suspect & np.isin(levels, levels[rows[like_placeholder]]), np.nan, flowing)
    beside = np.fmin(
        *(np.abs(levels[rows] - pick(node, others, len(xy))[node[rows]]) for pick in (group_min, group_max))
    )
    # Any other value must also be far from a level of its own pipe or manhole, since a hillside has few trusted ones.
    belied &= like_placeholder | (high - low > _JUMP)[rows] | (fall > _JUMP + _STEEP * length)[rows] | ~(fall[rows] > 0)
    placeholders = []
    for value in np.unique(levels[rows[like_placeholder]]):
        own = levels[rows] == value
        tested = own & known(beside)
        places = len(np.unique(node[rows[tested]]))  # many pipes at one manhole repeat a true level
        is_round = value in frequent and abs(value - round(value)) < _ROUND
        misfits = places >= _PLACES and (beside[tested] > (_SAME if is_round else _OFF)).mean() >= _MISFITS
        if misfits or belied[own].mean() > 0.5:
            placeholders.append(value)
    false = nowhere.copy()
    false[rows] = belied | np.isin(levels[rows], placeholders) & ~(beside <= _SAME)
    return false, np.array(placeholders)


def _gap(levels: Floats, places: Floats, rows: Ints, trusted: Ints, slope: Floats) -> Floats:
    """How far each suspect lies from the trusted levels near it, beyond what this slope would explain."""
    gap, placed = np.full(len(rows), np.nan), np.isfinite(places[rows, 0])
    trusted = trusted[np.isfinite(places[trusted, 0])]
    if len(trusted) and placed.any():
        ranks = list(range(1, min(_NEIGHBOURS, len(trusted)) + 1))
        distance, nearest = cKDTree(places[trusted], balanced_tree=False).query(places[rows[placed]], ranks)
        apart = np.abs(levels[rows[placed], None] - levels[trusted[nearest]])
        # The allowance is for the nearest, since far neighbours would excuse anything.
        gap[placed] = apart.min(axis=1) - slope[placed] * np.maximum(
            distance[:, 0], distance.min(axis=1, where=distance > 1, initial=100)
        )
    return gap


def _drop_outlying_lengths(draft: Draft) -> Draft:
    """Where a column of lengths agrees with the lines, a value far beyond its line is no length.

    A lesser misfit stays: the parts of a pipe that was split may each keep its whole length, and its inverts too.
    """
    given, drawn = draft.pipes.length, draft.lines.lengths
    if not known(given).any():
        return draft
    far = (given > 5 * drawn) & (given - drawn > _LONG)
    off = (given > 3 * drawn) | (given < drawn / 3)
    far |= off & np.isin(given, _frequent(np.where(off, given, np.nan)))
    if far.any() and np.count_nonzero(np.abs(given / drawn - 1) < 0.1) > np.count_nonzero(known(given)) / 2:
        draft = _drop(draft, "pipes", "length", far)
    return draft


def _drop_outlying_sizes(draft: Draft) -> Draft:
    """Bores that no gravity sewer among these others has, and one great depth that keeps recurring."""
    pipes, depths = draft.pipes, draft.nodes.depth
    odd = (pipes.kind <= GRAVITY) & ((pipes.diameter < _LEAST_BORE) | (np.abs(pipes.diameter - _NINES) < 1e-9))
    if odd.any() and np.nanmedian(pipes.diameter) >= 3 * _LEAST_BORE:
        draft = _drop(draft, "pipes", "diameter", odd)
    if known(depths).any():
        draft = _drop(
            draft, "manholes", "depth", np.isin(depths, _frequent(depths)) & (depths > 2.5 * np.nanmedian(depths))
        )
    return draft


def _drop_draped_z(draft: Draft, ends: Ends) -> Draft:
    """Gravity lines that were draped on the terrain have the manholes' ground as their Z, not their inverts."""
    lines, ground = draft.lines, nonzero(draft.nodes.ground)
    if not (known(ground).any() and known(lines.z).any()):
        return draft
    first, last = lines.at_ends(usable_z(draft))
    gravity = draft.pipes.kind <= GRAVITY
    gaps = np.abs(np.append(first - ground[ends.first], last - ground[ends.last]))[np.tile(gravity, 2)]
    if known(gaps).any() and np.nanmedian(gaps) <= _SAME:
        draft = replace(draft, lines=replace(lines, z=np.where(gravity[lines.owner], np.nan, lines.z)))
        draft.problems.add_general("z_is_ground", "pipes")
    return draft


def _drop_outlying_slopes(draft: Draft) -> Draft:
    pipes, match = draft.pipes, draft.matchings["pipes"].matches.get("slope_pm")
    found = match is not None and not match.strict  # the column is a register's, not our own
    slopes = pipes.slope_pm
    if not known(slopes).any():
        return draft
    usual = np.nanmedian(np.abs(slopes))
    given = slopes / draft.factor("pipes", "slope_pm")
    false = (np.abs(slopes) > max(_STEEP, 20 * usual)) | found & (given < 0) & (given == np.round(given))
    if not found:
        return _drop(draft, "pipes", "slope_pm", false)
    # A slope that was worked out from the inverts is as false as they may prove, and adds nothing where they are true.
    fall = first_known(pipes.invert_up, 0) - first_known(pipes.invert_dn, 0)
    by_inverts = fall / first_known(pipes.length, draft.lines.lengths)
    derived = np.abs(np.abs(by_inverts / slopes) - 1) < _SAME_SLOPE
    return draft.with_unknown("pipes", "slope_pm", false | (slopes == 0) | derived)


def _drop(draft: Draft, role: str, name: str, where: Bools) -> Draft:
    if not where.any():
        return draft
    given = np.round(draft.features(role).column(name) / draft.factor(role, name), 6)
    draft.problems.add("outlier", role, where, column=draft.columns[role].get(name, name), value=given)
    return draft.with_unknown(role, name, where, faulty=True)
