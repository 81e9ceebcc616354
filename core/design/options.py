"""The bores that each gravity pipe may have, with the falls and levels that go with them."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import known
from ..numerics.table import Array, Table
from ..schema.rules import Rules
from ..schema.series import gravity_bores
from .search import BROKEN, RED, Option
from .slopes import REASONS, slope_limits


class Options:
    """Matrices of pipes by bores. Falls and levels are in grid steps.

    Besides their inputs, the pipes have `q_dry`, `q_design`, `ground_up`, `ground_down`, `sag` (of the ground between
    their ends), `cap` (on their upstream invert) and `pinned` (a level is given at or below them).
    """

    def __init__(self, pipes: Table, rules: Rules, step: float) -> None:
        self.pipes, self.rules, self.step = pipes, rules, step
        series, given = gravity_bores(rules), known(pipes.diameter)[:, None]
        self.bores = bores = np.unique(np.append(series, np.round(pipes.diameter[given[:, 0]], 6)))
        self.slopes = slope_limits(pipes, pipes.q_dry, pipes.q_design, bores, rules)
        offered = np.where(given, np.abs(bores - pipes.diameter[:, None]) < 1e-6, np.isin(bores, series))
        self.flattest = self._fall_of_at_least(self.slopes.needed)
        self.able = offered & (self.flattest <= self._fall_of_at_most(self.slopes.most))
        # Where no bore can do it, the given one or the widest is tried, and breaks a rule.
        self.usable = self.able | offered & ~self.able.any(axis=1)[:, None] & (given | (bores == series[-1]))
        self._set_falls()

    def _fall_of_at_least(self, slope: Array) -> Array:
        return np.ceil(slope * self.pipes.length[:, None] / self.step - 1e-9)

    def _fall_of_at_most(self, slope: Array) -> Array:
        return np.floor(slope * self.pipes.length[:, None] / self.step + 1e-9)

    def _set_falls(self) -> None:
        """The least velocity is asked for, unless its slope is too far beyond the ground's own fall."""
        pipes, slopes, design = self.pipes, self.slopes, self.rules.design
        ground_slope = np.maximum(pipes.ground_up - pipes.ground_down, 0) / pipes.length
        reasonable = (design.cleansing_slope_max_pm + ground_slope)[:, None]
        clean = slopes.cleansing <= np.minimum(reasonable, slopes.most)
        # A flushed pipe lies at the slope of its smallest bore, so that widening it buys no flatter one.
        smallest = self.bores[np.argmax(self.able & (slopes.needed <= reasonable), axis=1)]
        flushed = np.minimum((design.flushed_fall / smallest)[:, None], slopes.most)
        least = np.maximum(slopes.needed, np.where(clean, slopes.cleansing, flushed))
        when_clean = np.where(slopes.cleansing > slopes.needed, REASONS.index("velocity"), slopes.reason)
        self.reason = np.where(clean, when_clean, REASONS.index("flushing"))
        self.penalty = np.where(self.able, RED * (~clean & (self.able & clean).any(axis=1)[:, None]), BROKEN)
        fixed, given_slope = known(pipes.slope_pm)[:, None], pipes.slope_pm[:, None]
        self.least = self._fall_of_at_least(np.where(fixed, given_slope, least))
        self.most = np.maximum(self.least, self._fall_of_at_most(np.where(fixed, given_slope, slopes.most)))
        # Given levels further down may leave no room for the slope that cleans; then the pipe may be flatter, and red.
        self.relaxed = pipes.pinned[:, None] & (self.flattest < self.least) & ~fixed

    def widest_that_pays(self) -> Array:
        """The bore that can lie flattest; or the widest of all, on ground steep enough to need drops."""
        steep = (self.pipes.ground_up - self.pipes.ground_down) / self.step > self.most[:, 0]
        flattest = np.argmin(np.where(self.usable, self.least + self.penalty, np.inf), axis=1)
        return np.where(steep | self.relaxed.any(axis=1), self.bores[-1], self.bores[flattest])

    def up_to(self, widest: Array) -> list[list[Option]]:
        """Each pipe's options, as far as the first that is this wide."""
        pipes, cover = self.pipes, self.rules.design.cover_min + self.bores
        tops = (
            np.fmin((pipes.ground_up - pipes.sag)[:, None] - cover, pipes.cap[:, None]),
            pipes.ground_down[:, None] - cover,
        )
        pipe, bore = np.nonzero(self.usable & (np.cumsum(self.usable & (self.bores >= widest[:, None]), axis=1) <= 1))
        whole = (
            self.least,
            self.most,
            *(np.floor(top / self.step + 1e-6) for top in tops),
            self.flattest,
            self.reason,
            self.relaxed,
        )
        options: list[list[Option]] = [[] for _ in range(pipes.size)]
        for number, size, penalty, least, most, top_up, top_down, flattest, reason, relaxed in zip(
            pipe.tolist(),
            self.bores[bore].tolist(),
            self.penalty[pipe, bore].tolist(),
            *(values[pipe, bore].astype(int).tolist() for values in whole),
        ):
            options[number].append(Option(size, least, most, top_up, top_down, penalty, REASONS[reason]))
            if relaxed:
                options[number].append(Option(size, flattest, most, top_up, top_down, penalty + RED, "flushing"))
        return options
