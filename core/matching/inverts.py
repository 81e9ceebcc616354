"""The pipes' two invert columns. Inverts mostly fall, meet where pipes meet, and lie a few metres under the rims."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Bools, Floats, known
from ..reading.columns import LIKELY, SURE, by_name
from .candidates import Candidates
from .column import Column
from .levels import GREATEST_DEPTH, LEAST_DEPTH, SAME_LEVEL, as_levels, lie_of
from .sample import Sample, middle, share

ENDS = ("invert_up", "invert_dn")
NO_NAME, LEVEL_NAME, INVERT_NAME, USUAL_NAME = range(4)  # how much a name says
_STEEPEST, _FLATTEST = 0.35, 1e-4  # a network's usual slope lies between these
_LEAST_FALL = 0.03  # m; the usual fall of a pipe is more
_MOST_COLUMNS = 30


@dataclass(frozen=True, eq=False)
class Candidate:
    column: Column
    levels: Floats
    rank: int
    end: str  # the input that its name stands for, where the name leaves no doubt


@dataclass(frozen=True, eq=False)
class Pair:
    up: Candidate
    down: Candidate
    count: int  # of the pipes with both levels
    falls: float  # the share of the gravity pipes that fall
    slope: float  # the usual slope, whichever way
    meetings: int  # of the pipes that have a neighbour with levels
    meets: float  # the share of those whose level goes on in a neighbour
    steps_up: float  # the share of the meetings at which the next pipe starts higher
    drops: float  # the share of those that do so with a step

    @property
    def rank(self) -> int:
        return min(self.up.rank, self.down.rank)

    @property
    def levels(self) -> Floats:
        return (self.up.levels + self.down.levels) / 2

    @property
    def are_twins(self) -> bool:
        return self.up.column.heading.stem == self.down.column.heading.stem

    @property
    def confirmed(self) -> bool:
        return self.meets >= 0.5 and not self.falls < 0.75 and _FLATTEST <= self.slope <= _STEEPEST

    @property
    def steps_down(self) -> bool:
        """As inverts do at some manholes. Ground levels never do, or differ either way."""
        return self.drops >= 0.1 and self.steps_up < 0.2 and self.count >= 10

    @property
    def refuted(self) -> bool:
        apart = self.meetings >= 8 and self.meets < 0.3
        rising = self.falls < (0.3 if self.rank >= INVERT_NAME else 0.7) and self.count >= 3
        return apart or rising or self.count >= 3 and not _FLATTEST <= self.slope <= _STEEPEST

    def reason(self) -> str:
        if not self.confirmed:
            return by_name(True) if self.rank == USUAL_NAME else tr("Its name says so.")
        if np.isnan(self.falls):
            return tr("The levels of {meets:.0%} of the pipes meet those of a neighbour.").format(meets=self.meets)
        message = tr("{falls:.0%} of the pipes fall, and the levels of {meets:.0%} meet those of a neighbour.")
        return message.format(falls=self.falls, meets=self.meets)


def match_inverts(pipes: Candidates, manholes: Candidates, sample: Sample, gravity: Bools) -> None:
    if all([pipes.take_own_name(name) for name in ENDS]):  # noqa: C419
        _warn_if_blank(pipes, sample, gravity)
        return
    columns = _candidates(pipes)
    pairs = [pair for pair in _pairs(columns, sample, gravity) if _agrees_with_picks(pair, pipes)]
    rims = _Rims(manholes, sample)
    depths = [column for column in pipes.numeric() if _is_a_depth_at_an_end(column)]
    accepted = [pair for pair in pairs if _is_acceptable(pair, pairs, rims, bool(depths))]
    best = _best(accepted)
    if len(best) == 1:
        _take(pipes, best[0], accepted)
        if (
            best[0].rank < INVERT_NAME
            and best[0].meetings >= 8
            and not best[0].steps_down
            and not rims.verdict(best[0])
        ):
            pipes.remark("inverts_presumed", columns=f"{best[0].up.column.name}, {best[0].down.column.name}")
    elif best:
        _doubt(pipes, best, tr("More than one pair of columns fits as the inverts."))
    elif suspects := [pair for pair in pairs if _is_suspect(pair, rims)]:
        suspects.sort(key=lambda pair: (-pair.rank, not pair.are_twins, -pair.count))
        _doubt(pipes, suspects, _why_not(suspects[0]))
    else:
        _take_single_columns(pipes, columns)
        if depths and all(map(pipes.is_open, ENDS)):
            pipes.point_out(
                ENDS[0], depths, tr("Depths and offsets of a pipe's ends are not read: turn them into levels.")
            )


def _is_a_depth_at_an_end(column: Column) -> bool:
    heading = column.heading
    sided = heading.side or heading.words[-1] in ("m", "j")  # montante and jusante
    return bool(sided) and heading.says("depth", "offset") and bool(known(column.numbers).any())


def _candidates(pipes: Candidates) -> list[Candidate]:
    settled = {column: name for name in ENDS if (column := pipes.column(name))}
    usual = {column: name for name in ENDS if pipes.is_open(name) for column in pipes.named(name)[0]}
    nodes, found = pipes.named("from_node")[0] + pipes.named("to_node")[0], []
    for column in [*settled, *pipes.numeric()]:
        heading, end = column.heading, settled.get(column) or usual.get(column, "")
        rank = USUAL_NAME if end else None if column in nodes else _rank(column)
        if rank is not None and known(levels := as_levels(pipes, column)).any():
            if not end and rank and any(len(word) > 1 for word in set(heading.words) - heading.stem):
                end = {"up": ENDS[0], "down": ENDS[1]}.get(heading.side, "")
            found.append(Candidate(column, levels, rank, end))
    return sorted(found, key=lambda candidate: -candidate.rank)[:_MOST_COLUMNS]


def _rank(column: Column) -> int | None:
    """How much a name says for an invert. None where it names something else, or the values are plainly no levels."""
    heading = column.heading
    if heading.says("invert"):
        return NO_NAME if heading.says("other", "depth", "ground", "water") else INVERT_NAME
    if heading.says("ground", "water", "depth", "length", "slope"):
        return None
    if heading.says("level") and not heading.says("other", "node"):
        return LEVEL_NAME
    plainly_not = column.is_whole or len(column.counts) < min(3, column.filled)
    return None if plainly_not or heading.says("other") and not heading.says("level") else NO_NAME


def _pairs(columns: list[Candidate], sample: Sample, gravity: Bools) -> list[Pair]:
    pairs = []
    for first, second in combinations(columns, 2):
        side, other_side = first.column.heading.side, second.column.heading.side
        if first.end and first.end == second.end or side and side == other_side and not first.end + second.end:
            continue
        fall = first.levels - second.levels
        if not known(fall).any() or min(first.rank, second.rank) < INVERT_NAME and middle(np.abs(fall)) > 50:
            continue
        if not min(first.rank, second.rank) and middle(np.abs(fall)) < _LEAST_FALL:
            continue
        falls = share(fall > 0, gravity & known(fall) & (fall != 0))
        if first.end or second.end:
            turned = ENDS[1] == first.end or ENDS[0] == second.end
        elif 0.3 < falls < 0.7 or np.isnan(falls):
            turned = side in ("end", "down") or other_side in ("start", "up")
        else:
            turned = falls < 0.5
        pairs.append(_measure(*((second, first) if turned else (first, second)), sample, gravity))
    return pairs


def _measure(up: Candidate, down: Candidate, sample: Sample, gravity: Bools) -> Pair:
    fall = up.levels - down.levels
    high, low = up.levels + 0 * fall, down.levels + 0 * fall
    onward, backward = (one[sample.pipe] - other[sample.neighbour] for one, other in ((low, high), (high, low)))
    gap = sample.least_by_pipe(np.fmin(np.abs(onward), np.abs(backward)))
    # Within a fraction of the pipe's own fall, or flat pipes would meet by chance.
    meets = gap <= np.clip(np.abs(fall) / 2, 0.011, 2 * SAME_LEVEL)
    return Pair(
        up,
        down,
        int(known(fall).sum()),
        share(fall > 0, gravity & known(fall) & (fall != 0)),
        middle(np.abs(fall) / np.maximum(sample.length, 0.1)) if known(fall + sample.length).any() else _FLATTEST,
        int(known(gap).sum()),
        share(meets, known(gap)),
        share(onward < -0.02, np.abs(onward) <= 2 * SAME_LEVEL),
        share(gap > 0.015, meets),
    )


def _agrees_with_picks(pair: Pair, pipes: Candidates) -> bool:
    return all(pipes.is_open(name) or pipes.column(name) is end.column for name, end in zip(ENDS, (pair.up, pair.down)))


class _Rims:
    """What the manholes' columns say of a pair, before it is known which of them is which."""

    def __init__(self, manholes: Candidates, sample: Sample) -> None:
        picked = {column: name for name in ("ground", "invert") if (column := manholes.column(name))}
        self.columns = [
            (column, picked.get(column), sample.at_ends(as_levels(manholes, column)))
            for column in [*picked, *manholes.numeric()]
            if column in picked or column.heading.says("level", "ground", "invert") or not column.is_whole
        ]

    def verdict(self, pair: Pair) -> int:
        """1 where the pair lies under the rims or on the manholes' inverts, -1 where it is the ground, else 0."""
        votes = {0}
        for column, picked, at_ends in self.columns:
            lie = lie_of(at_ends, pair.up.levels, pair.down.levels)
            invert = picked == "invert" or not picked and column.heading.says("invert")
            ground = picked == "ground" or not picked and column.heading.says("ground")
            if lie.is_invert and (invert or ground):
                votes.add(1 if invert else -1)
            elif ground and abs(lie.height) < LEAST_DEPTH:
                votes.add(-1)
            elif lie.is_ground and (lie.follows or ground):
                votes.add(1)
            elif invert and -GREATEST_DEPTH <= lie.height <= -2 * LEAST_DEPTH and lie.follows:
                votes.add(-1)
        return -1 if -1 in votes else max(votes)


def _is_acceptable(pair: Pair, pairs: list[Pair], rims: _Rims, beside_depths: bool) -> bool:
    if pair.rank == USUAL_NAME:
        return True
    sided = pair.up.column.heading.side or pair.down.column.heading.side
    if pair.refuted or pair.count < 1:
        return False
    if pair.rank == INVERT_NAME:
        return bool(sided) or pair.confirmed
    if not (pair.confirmed or pair.rank == LEVEL_NAME and sided and pair.are_twins and pair.meetings < 8):
        return False
    if any(other.confirmed and _height_over(pair, other) >= LEAST_DEPTH for other in pairs):
        return False
    verdict = rims.verdict(pair)
    if verdict:
        return verdict > 0
    # Without rims to compare with, these could be ground levels.
    under_another = any(other.confirmed and _height_over(other, pair) >= LEAST_DEPTH for other in pairs)
    return under_another or pair.steps_down and pair.falls >= 0.9 or pair.rank == LEVEL_NAME and not beside_depths


def _is_suspect(pair: Pair, rims: _Rims) -> bool:
    """Whether a pair that was not accepted may still be the inverts."""
    if pair.rank >= INVERT_NAME:
        return True
    sided = pair.up.column.heading.side and pair.down.column.heading.side
    return bool(pair.confirmed or pair.rank == LEVEL_NAME and sided) and rims.verdict(pair) >= 0


def _height_over(pair: Pair, other: Pair) -> float:
    """How far one pair lies above another nearly everywhere; else 0."""
    heights = pair.levels - other.levels
    return middle(heights) if share(heights > 0.004, known(heights)) >= 0.8 and middle(heights) < GREATEST_DEPTH else 0


def _best(pairs: list[Pair]) -> list[Pair]:
    """One pair, or those between which nothing decides."""
    rank = max((pair.rank for pair in pairs), default=0)
    best = [pair for pair in pairs if pair.rank == rank]
    if rank < INVERT_NAME:  # the ground, the crown and the water all lie above the invert
        lowest = [pair for pair in pairs if not any(_height_over(pair, other) for other in pairs)]
        best = [pair for pair in best if pair in lowest] or best + lowest
    for better in (lambda pair: not pair.refuted, lambda pair: pair.confirmed, lambda pair: pair.are_twins):
        best = [pair for pair in best if better(pair)] or best
    best.sort(key=lambda pair: -pair.count)
    return best[:1] + [pair for pair in best[1:] if 2 * pair.count > best[0].count and not _same(pair, best[0])]


def _same(pair: Pair, other: Pair) -> bool:
    gaps = np.abs(pair.up.levels - other.up.levels) + np.abs(pair.down.levels - other.down.levels)
    return share(gaps <= 0.011, known(gaps)) >= 0.99


def _take(pipes: Candidates, pair: Pair, accepted: list[Pair]) -> None:
    sure = pair.rank >= INVERT_NAME or pair.confirmed and pair.meetings >= 8
    for name, end, others in (
        (ENDS[0], pair.up, [other.up.column for other in accepted]),
        (ENDS[1], pair.down, [other.down.column for other in accepted]),
    ):
        if pipes.is_open(name):
            pipes.take(name, end.column, SURE if sure else LIKELY, pair.reason(), others)


def _doubt(pipes: Candidates, pairs: list[Pair], reason: str) -> None:
    for name, columns in zip(ENDS, zip(*((pair.up.column, pair.down.column) for pair in pairs))):
        if pipes.is_open(name):
            pipes.doubt(name, columns, reason)


def _why_not(pair: Pair) -> str:
    if pair.falls < 0.3:
        return tr("By their names, most pipes would rise: the two columns may be swapped.")
    if pair.slope > _STEEPEST:
        return tr("They give a usual slope of {slope:.0%}, so their unit may be another.").format(slope=pair.slope)
    if pair.refuted:
        return tr("Their values do not fall and meet as inverts do.")
    return tr("They may as well be ground levels.")


def _take_single_columns(pipes: Candidates, columns: list[Candidate]) -> None:
    """Columns that make no pair: a lone invert beside a slope, or blank ones that are yet to be designed."""
    for name, sides in zip(ENDS, (("up", "start"), ("down", "end"))):
        if pipes.is_open(name):
            usual = [column for column in pipes.named(name)[0] if column.is_numeric or not column.filled]
            named = [end.column for end in columns if end.rank == INVERT_NAME and end.column.heading.side in sides]
            found = [column for column in usual if column.filled] or named or usual
            if len(found) > 1:
                pipes.doubt(name, found, tr("More than one column has such a name."))
            elif found:
                pipes.take(name, found[0], SURE if usual else LIKELY, tr("Its name says so."))
    lone = [end.column for end in columns if end.rank == INVERT_NAME and end.column in pipes.free()]
    if lone and (name := next((name for name in ENDS if pipes.is_open(name)), "")):
        pipes.leave_open(name, lone, tr("Nothing shows to which end of a pipe it belongs."))


def _warn_if_blank(pipes: Candidates, sample: Sample, gravity: Bools) -> None:
    """Blank columns with our own names are read, as a design needs. Other inverts beside them are pointed out."""
    settled = [pipes.column(name) for name in ENDS]
    if all(column and not column.filled for column in settled):
        named = [end for end in _candidates(pipes) if end.rank >= LEVEL_NAME]
        if pairs := [pair for pair in _pairs(named, sample, gravity) if not pair.refuted]:
            for name, end in zip(ENDS, (pairs[0].up, pairs[0].down)):
                pipes.point_out(name, [end.column], tr("The column that is read instead is blank."))
