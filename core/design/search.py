"""The cheapest bores, levels and stations of a gravity tree, by dynamic programming from its heads down.

For given bores and stations, the highest levels that keep the rules are the cheapest, and they leave the most room
downstream. So each pipe needs only its *front*: those designs of everything above it that no other design beats in
bore, level and cost at once. That makes the search exact on a grid as fine as a millimetre. Levels are whole numbers
of grid steps. A broken rule costs a penalty, so there is always an answer, and it breaks the least.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, NamedTuple, Optional, TypeVar, cast

from ..basics.progress import Progress, no_progress
from ..schema.rules import Rules
from .mains import main_cover
from .prices import Prices

RED, CONVERTED, BROKEN = 1e8, 1e9, 1e11  # penalties: too slow, a station in a given manhole, any other rule
FRONT_SIZE = 24  # a larger front is thinned, keeping its cheapest and highest designs
COARSE_STEP = 0.01  # m; from here on, rounding to the grid can make a wider pipe pay
PUMPED = -1  # in place of a bore: the pipe is a force main
_DEPTHS = 4000  # to the metre, at which prices are remembered
_COST = itemgetter(2)


class Option(NamedTuple):
    """A bore that a pipe may have, with its limits in grid steps."""

    bore: float
    least_fall: int
    most_fall: int
    top_up: int  # the highest inverts that leave the cover
    top_down: int
    penalty: float
    reason: str


@dataclass(frozen=True, eq=False)
class Reach:
    """One gravity pipe to design. It comes after those that lead to it."""

    inlets: list[int]
    length: float  # m
    ground_up: float  # m
    ground_down: float  # m
    options: list[Option]  # by rising bore
    fixed_up: int | None = None  # given inverts, in grid steps
    fixed_down: int | None = None
    floor_down: float = -math.inf  # it may not arrive below this
    dips: tuple[tuple[float, float], ...] = ()  # fractions along it, with the highest crown there
    humps: tuple[tuple[float, float], ...] = ()  # fractions along it, with the lowest invert there
    lift_cost: float | None = None  # of each metre of head, if a station may be put at its head
    lift_penalty: float = 0.0
    station: bool = False  # there is one at its head
    main_bore: float | None = None  # if it may become a force main
    main_loss: float = 0.0
    passes: bool = False  # a force main may run on through its head
    crowns_up: bool = True  # crowns line up at its head, or else inverts do
    crowns_down: bool = True
    level_settled: bool = False  # at its foot, the next pipe owes nothing to its level
    bore_settled: bool = False
    ends: bool = False  # no gravity pipe carries on from it


class Design(NamedTuple):
    """A pipe's choice, with the `cost` of everything above it too. `level` is what the next pipe must keep below."""

    bore: float
    level: float
    cost: float
    up: float = 0  # its inverts, in whole grid steps
    down: float = 0
    lifted: bool = False
    reason: str = ""
    above: Choices = None


Choices = Optional[
    tuple[Any, Design]
]  # those at a pipe's head, as nested pairs: the earlier inlets', and the last one's
Arrival = tuple[float, float, float, Choices]  # the widest bore, lowest level and whole cost of what enters a manhole
Candidate = TypeVar("Candidate", Design, Arrival)


class Search:
    def __init__(self, rules: Rules, prices: Prices, step: float, simple: bool = False) -> None:
        """`simple` takes each pipe's smallest bore at its least slope, and a station only where nothing else works."""
        self.rules, self.prices, self.step, self.simple = rules, prices, step, simple
        self.depth_max = rules.design.depth_max
        self._fine = step < COARSE_STEP
        self._reaches: dict[int, Reach] = {}
        self._fronts: dict[int, list[Design]] = {}
        self._rates: dict[tuple[float, int], float] = {}

    def run(self, changed: dict[int, Reach], progress: Progress = no_progress) -> list[Design]:
        """The first run takes every reach, by its number. A later one takes those that changed, and all below them."""
        reaches, fronts = self._reaches, self._fronts
        reaches.update(changed)
        for done, (number, reach) in enumerate(changed.items()):
            fronts[number] = self._extend(reach, [fronts[inlet] for inlet in reach.inlets])
            if not done % 512:
                progress(done / len(changed))
        chosen: dict[int, Design] = {}
        for number in reversed(range(len(reaches))):
            if reaches[number].ends:
                chosen[number] = min(fronts[number], key=_COST)
            above = chosen[number].above
            for inlet in reversed(reaches[number].inlets):
                above, chosen[inlet] = cast("tuple[Choices, Design]", above)
        return [chosen[number] for number in range(len(reaches))]

    def _extend(self, reach: Reach, inlets: list[list[Design]]) -> list[Design]:
        arrivals: list[Arrival] = [(0.0, math.inf, 0.0, None)]
        for front in inlets:
            arrivals = _merged(arrivals, front)
        designs: list[Design] = []
        if not reach.station:
            for arrival in arrivals:
                self._lay(reach, *arrival, False, designs)
        stuck = not designs or min(design.cost for design in designs) - min(item[2] for item in arrivals) >= BROKEN
        if reach.lift_cost is not None and (stuck or not self.simple):
            self._lift(reach, arrivals, designs)
        if reach.passes and not reach.station:
            designs += [
                self._force_main(reach, design.cost, (None, design), False)
                for design in inlets[0]
                if design.bore == PUMPED
            ]
        return [min(designs, key=_COST)] if self.simple else _front(designs)

    def _lift(self, reach: Reach, arrivals: list[Arrival], designs: list[Design]) -> None:
        prices, best = self.prices, math.inf
        fixed, per_metre = (
            prices.of("station") + reach.lift_penalty,
            prices.of("station_depth") + (reach.lift_cost or 0),
        )
        priced = [
            (bore, cost + fixed + per_metre * max(reach.ground_up - level, 0), above)
            for bore, level, cost, above in arrivals
        ]
        for bore, cost, above in sorted(priced, key=lambda item: item[:2]):
            if cost < best:
                best, cheapest = cost, above
                self._lay(reach, bore, math.inf, cost, above, True, designs)
        if reach.main_bore:
            designs.append(self._force_main(reach, best, cheapest, True))

    def _force_main(self, reach: Reach, cost: float, above: Choices, lifted: bool) -> Design:
        bore, step = reach.main_bore or 0, self.step
        depth = main_cover(self.rules) + bore
        head = max(reach.ground_down - reach.ground_up, 0) + reach.main_loss
        cost += reach.length * self.prices.per_metre("pressure_pipe", bore, depth, self.rules) + head * (
            reach.lift_cost or 0
        )
        up, down = (math.floor((ground - depth) / step + 1e-6) for ground in (reach.ground_up, reach.ground_down))
        cost += BROKEN * (down < reach.floor_down)
        return Design(PUMPED, math.inf, cost, up, down, lifted, "pumped", above)

    def _lay(
        self,
        reach: Reach,
        bore_in: float,
        level_in: float,
        cost_in: float,
        above: Choices,
        lifted: bool,
        designs: list[Design],
    ) -> None:
        """Adds the highest way to lay the pipe in each bore that is worth trying."""
        step, best = self.step, None
        for bore, least, most, top_up, top_down, penalty, reason in reach.options:
            if bore < bore_in and bore < reach.options[-1].bore:
                continue
            # A wider pipe costs more and lies deeper. It can pay only by its slopes, or by rounding on a coarse grid.
            if (
                best
                and penalty >= best[0]
                and (self.simple and not best[3] or self._fine and least >= best[1] and most <= best[2])
            ):
                continue
            room = math.floor((level_in - bore * reach.crowns_up) / step + 1e-6) if level_in < math.inf else math.inf
            up: float = min(room, top_up) if reach.fixed_up is None else reach.fixed_up
            down: float | None = reach.fixed_down
            if down is None:
                down = min(up - least, top_down)
                for along, crown in reach.dips:
                    down = min(down, math.floor(((crown - bore) / step - (1 - along) * up) / along + 1e-6))
            steep = up - down > most
            if steep and reach.fixed_up is None:
                up = down + most
            depth_up, depth_down = reach.ground_up - up * step, reach.ground_down - down * step
            miss = (
                max(up - room, 0)
                + max(least - (up - down), 0)
                + max(up - down - most, 0)
                + max(reach.floor_down - down, 0)
            )
            miss = miss * step + max(depth_up - self.depth_max - 1e-9, 0) * (reach.fixed_up is None)
            miss += max(depth_down - self.depth_max - 1e-9, 0) * (reach.fixed_down is None) + (bore < bore_in)
            if reach.humps:
                miss += max(0, *(lowest - (up + along * (down - up)) * step - 1e-9 for along, lowest in reach.humps))
            cost = cost_in + penalty + reach.length * self._rate(bore, (depth_up + depth_down) / 2)
            cost += (0 if lifted else self.prices.of("manhole", depth_up)) + (BROKEN * (1 + miss) if miss else 0)
            why = "greatest_velocity" if steep else "cover" if up - down > least else reason
            level = math.inf if reach.level_settled else down * step + bore * reach.crowns_down
            designs.append(Design(0 if reach.bore_settled else bore, level, cost, up, down, lifted, why, above))
            best = (penalty, least, most if steep else math.inf, bool(miss))

    def _rate(self, bore: float, depth: float) -> float:
        key = (bore, round(depth * _DEPTHS))
        if key not in self._rates:
            self._rates[key] = self.prices.per_metre("gravity_pipe", bore, key[1] / _DEPTHS, self.rules)
        return self._rates[key]


def _front(designs: list[Candidate]) -> list[Candidate]:
    """Those that no other beats. An item starts with its bore, level and cost."""
    if len(designs) < 2:
        return designs
    designs.sort(key=lambda design: (design[2], -design[1], design[0]))
    highest: dict[float, float] = {}
    kept: list[Candidate] = []
    for design in designs:
        bore, level = design[0], design[1]
        for other, reached in highest.items():
            if other <= bore and reached >= level - 1e-9:
                break
        else:
            highest[bore] = level
            kept.append(design)
    if len(kept) <= FRONT_SIZE:
        return kept
    ends: dict[float, int] = {design[0]: place for place, design in enumerate(kept)}
    places = {*(place * (len(kept) - 1) // (FRONT_SIZE - 1) for place in range(FRONT_SIZE)), *ends.values()}
    return [kept[place] for place in sorted(places)]


def _merged(arrivals: list[Arrival], front: list[Design]) -> list[Arrival]:
    """One more pipe into a manhole: the wider bore and the lower level count."""
    pairs: list[Arrival] = [
        (max(bore, design.bore), min(level, design.level), cost + design.cost, (above, design))
        for bore, level, cost, above in arrivals
        for design in front
    ]
    return pairs if arrivals[0][3] is None else _front(pairs)
