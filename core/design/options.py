"""The bores that each gravity pipe may have, with the falls and levels that go with them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.model import Pipes
from ..numerics.arrays import Bools, Floats, Ints, known
from ..schema.rules import Rules
from ..schema.series import gravity_bores
from .search import BROKEN, RED, Option
from .slopes import REASONS, Slopes, slope_limits


@dataclass(frozen=True, eq=False)
class Demands:
    """What each pipe must meet, besides its inputs."""

    q_dry: Floats  # m³/s
    q_design: Floats  # m³/s
    ground_up: Floats  # m
    ground_down: Floats  # m
    sag: Floats  # m, of the ground between its ends
    cap: Floats  # m, on its upstream invert
    pinned: Bools  # a level is given at or below it


@dataclass(frozen=True, eq=False)
class Options:
    """Matrices of pipes by bores. Falls and levels are in grid steps."""

    bores: Floats  # m; one for each column
    ground_fall: Floats  # one for each pipe
    usable: Bools
    least: Floats  # the fall that is asked for
    most: Floats
    flattest: Floats  # the fall that keeps every rule but the least velocity
    relaxed: Bools  # it may lie at its flattest, and be red
    top_up: Floats  # the highest inverts that leave the cover
    top_down: Floats
    penalty: Floats
    reason: Ints  # a place in REASONS


def options_for(pipes: Pipes, demands: Demands, rules: Rules, step: float) -> Options:
    def fall_of_at_least(slope: Floats) -> Floats:
        return np.ceil(slope * pipes.length[:, None] / step - 1e-9)

    def fall_of_at_most(slope: Floats) -> Floats:
        return np.floor(slope * pipes.length[:, None] / step + 1e-9)

    series, given = gravity_bores(rules), known(pipes.diameter)[:, None]
    bores = np.unique(np.append(series, np.round(pipes.diameter[given[:, 0]], 6)))
    slopes = slope_limits(pipes, demands.q_dry, demands.q_design, bores, rules)
    offered = np.where(given, np.abs(bores - pipes.diameter[:, None]) < 1e-6, np.isin(bores, series))
    flattest = fall_of_at_least(slopes.needed)
    able = offered & (flattest <= fall_of_at_most(slopes.most))
    ground_fall = demands.ground_up - demands.ground_down
    asked, clean = _slopes_asked(slopes, bores, able, np.maximum(ground_fall, 0) / pipes.length, rules)
    when_clean = np.where(slopes.cleansing > slopes.needed, REASONS.index("velocity"), slopes.reason)
    fixed, given_slope = known(pipes.slope_pm)[:, None], pipes.slope_pm[:, None]
    least = fall_of_at_least(np.where(fixed, given_slope, asked))
    depth = rules.design.cover_min + bores
    top_up = np.fmin((demands.ground_up - demands.sag)[:, None] - depth, demands.cap[:, None])
    return Options(
        bores=bores,
        ground_fall=ground_fall / step,
        # Where no bore can do it, the given one or the widest is tried, and breaks a rule.
        usable=able | offered & ~able.any(axis=1)[:, None] & (given | (bores == series[-1])),
        least=least,
        most=np.maximum(least, fall_of_at_most(np.where(fixed, given_slope, slopes.most))),
        flattest=flattest,
        # Given levels further down may leave no room for the slope that cleans.
        relaxed=demands.pinned[:, None] & (flattest < least) & ~fixed,
        top_up=np.floor(top_up / step + 1e-6),
        top_down=np.floor((demands.ground_down[:, None] - depth) / step + 1e-6),
        penalty=np.where(able, RED * (~clean & (able & clean).any(axis=1)[:, None]), BROKEN),
        reason=np.where(clean, when_clean, REASONS.index("flushing")),
    )


def _slopes_asked(
    slopes: Slopes, bores: Floats, able: Bools, ground_slope: Floats, rules: Rules
) -> tuple[Floats, Bools]:
    """The least slopes, and where they give the least velocity: unless that is too far beyond the ground's own fall."""
    reasonable = (rules.design.cleansing_slope_max_pm + ground_slope)[:, None]
    clean = slopes.cleansing <= np.minimum(reasonable, slopes.most)
    # A flushed pipe lies at the slope of its smallest bore, so that widening it buys no flatter one.
    smallest = bores[np.argmax(able & (slopes.needed <= reasonable), axis=1)]
    flushed = np.minimum((rules.design.flushed_fall / smallest)[:, None], slopes.most)
    return np.maximum(slopes.needed, np.where(clean, slopes.cleansing, flushed)), clean


def widest_that_pays(options: Options) -> Floats:
    """The bore that can lie flattest; or the widest of all, on ground steep enough to need drops."""
    steep = options.ground_fall > options.most[:, 0]
    flattest = np.argmin(np.where(options.usable, options.least + options.penalty, np.inf), axis=1)
    return np.where(steep | options.relaxed.any(axis=1), options.bores[-1], options.bores[flattest])


def options_up_to(options: Options, widest: Floats) -> list[list[Option]]:
    """Each pipe's options, as far as the first that is this wide."""
    wide_enough = options.usable & (options.bores >= widest[:, None])
    pipe, bore = np.nonzero(options.usable & (np.cumsum(wide_enough, axis=1) <= 1))
    whole = (options.least, options.most, options.top_up, options.top_down, options.flattest, options.reason)
    listed: list[list[Option]] = [[] for _ in widest]
    for number, size, penalty, relaxed, least, most, top_up, top_down, flattest, reason in zip(
        pipe.tolist(),
        options.bores[bore].tolist(),
        options.penalty[pipe, bore].tolist(),
        options.relaxed[pipe, bore].tolist(),
        *(values[pipe, bore].astype(int).tolist() for values in whole),
    ):
        listed[number].append(Option(size, least, most, top_up, top_down, penalty, REASONS[reason]))
        if relaxed:
            listed[number].append(Option(size, flattest, most, top_up, top_down, penalty + RED, "flushing"))
    return listed
