import itertools
import math

import geopandas
import numpy as np
import pytest
from scipy.optimize import brentq

from sewer_design import frames
from sewer_design.core.basics.errors import InputError
from sewer_design.core.design.designer import Designer, design
from sewer_design.core.design.prices import Prices
from sewer_design.core.numerics.table import Table
from sewer_design.core.reading.lookup import LookupTable
from support import DATA, changed, drawn, example, needs_data, network, node, pipe, rules_of, run, view, without

LEVELS = ("diameter", "invert_up", "invert_dn")


def designed(pipes, nodes, rules="", preset="default", prices=None, terrain=None):
    """The design's own view, and its input with the blanks filled in."""
    made = design(network(pipes, nodes), rules_of(rules, preset), prices or Prices(), terrain=terrain)
    filled = {}
    for role, items in (("pipes", drawn(pipes, nodes)), ("manholes", nodes)):
        filled[role] = [dict(item) for item in items]
        for name, values in made.filled[role].items():
            for item, value in zip(filled[role], values):
                if value is not None and value == value:
                    item[name] = (
                        value
                        if isinstance(value, str)
                        else round(value * (1000 if name in ("diameter", "riser_diam") else 1), 9)
                    )
    result = view(made.analysis)
    result.made, result.filled_pipes, result.filled_nodes = (
        made,
        {item["id"]: item for item in filled["pipes"]},
        filled["manholes"],
    )
    result.governs = dict(zip(result.pipes, made.pipes.governs))
    return result


def terrain_tree(seed, size, relief, people=150, kind="gravity"):
    random = np.random.default_rng(seed)
    nodes, pipes = [node("N0", 0, ground=100.0, kind="outfall")], []
    for number in range(1, size + 1):
        parent, length = nodes[int(random.integers(max(number - 3, 0), number))], int(random.integers(40, 100))
        ground = round(parent["ground"] + length * random.uniform(*relief), 1)
        nodes.append(
            node(
                f"N{number}",
                number * 100,
                random.uniform(0, 900),
                ground=ground,
                population=int(people * random.random() ** 2) * int(random.random() < 0.8),
            )
        )
        pipes.append(pipe(f"N{number}", parent["id"], diameter=None, length=length, kind=kind))
    return pipes, nodes


def line(count, grade, length=50, kind="gravity", **head):
    nodes = [node(f"N{number}", number * length, ground=100 - grade * number * length) for number in range(count + 1)]
    nodes[0].update(head)
    return [pipe(f"N{number}", f"N{number + 1}", diameter=None, kind=kind) for number in range(count)], nodes


def uniform(flow, bore, slope):
    """Fill and velocity by Manning; None above the capacity."""

    def state(angle):
        area = bore**2 / 8 * (angle - math.sin(angle))
        return area, (area / (bore * angle / 2)) ** (2 / 3) * slope**0.5 / 0.011

    if flow > math.prod(state(2 * math.pi)):
        return None
    angle = brentq(lambda angle: math.prod(state(angle)) - flow, 1e-3, 5.0)
    return (1 - math.cos(angle / 2)) / 2, state(angle)[1]


@pytest.mark.parametrize("seed", range(14))
@pytest.mark.parametrize("match", ["crowns", "inverts"])
def test_the_cost_equals_that_of_exhaustive_search(seed, match):
    """Tries every bore, pair of levels and station on a 0.2 m grid, with its own hydraulics and prices."""
    step, bores, pipe_prices = 0.2, (0.15, 0.2, 0.3), (20, 30, 55)
    pipes, nodes = terrain_tree(seed, 4, (-0.006, 0.05 if seed % 3 == 0 else 0.008))
    nodes = [{**item, "population": 0, "q_point": 4 + (seed * number) % 7} for number, item in enumerate(nodes)]
    table = [
        ["item", "size", "price"],
        *(["gravity_pipe", bore * 1000, price] for bore, price in zip(bores, pipe_prices)),
    ]
    table += [
        ["excavation", 2, 20],
        ["excavation", 9, 35],
        ["manhole", 2, 500],
        ["manhole", 9, 900],
        ["station", None, 6000],
    ]
    table += [[item, None, 0] for item in ("bedding", "backfill", "station_depth", "energy")]
    rules = f"[loads]\ndesign_multiple = 1\npumped_flow = inflow\n[gravity]\nv_max = 2\n[design]\ndiameters = 150 200 300\nlevel_step = {step}\ndepth_max = 2.6\nmatch = {match}"
    ground, flows = (
        {item["id"]: item["ground"] for item in nodes},
        {item["id"]: item["q_point"] / 1000 for item in nodes},
    )
    for item in reversed(pipes):
        flows[item["to_node"]] += flows[item["from_node"]]

    def ways(item):
        ends, found = [ground[item[end]] for end in ("from_node", "to_node")], []
        for bore, price in zip(bores, pipe_prices):
            grids = [
                [k * step for k in range(400, 600) if 1.2 + bore - 1e-9 <= end - k * step <= 2.6 + 1e-9] for end in ends
            ]
            for up, down in itertools.product(*grids):
                slope, depth = (up - down) / item["length"], (sum(ends) - up - down) / 2
                state = slope >= 0.001 and uniform(flows[item["from_node"]], bore, slope)
                if state and state[0] <= 0.75 and 0.5 <= state[1] <= 2:
                    cost = item["length"] * (price + (bore + 0.7) * (depth + 0.1) * (20 if depth <= 2 + 1e-9 else 35))
                    found += [
                        (bore, up, down, False, cost + (500 if ends[0] - up <= 2 + 1e-9 else 900)),
                        (bore, up, down, True, cost + 6000),
                    ]
        return found

    options = {item["id"]: ways(item) for item in pipes}

    def cheapest(item, way):
        """Of everything above a pipe. Its inlets do not bear on one another, so each is searched in full by itself."""
        total = way[4]
        for inlet in (other for other in pipes if other["to_node"] == item["from_node"]):
            fitting = [
                other for other in options[inlet["id"]]
                if other[0] <= way[0] and (way[3] or other[2] + (match == "crowns") * (other[0] - way[0]) >= way[1] - 1e-9)
            ]  # fmt: skip
            total += min((memo(inlet, other) for other in fitting), default=math.inf)
        return total

    seen = {}

    def memo(item, way):
        if (item["id"], way) not in seen:
            seen[item["id"], way] = cheapest(item, way)
        return seen[item["id"], way]

    best = sum(
        min((memo(item, way) for way in options[item["id"]]), default=math.inf)
        for item in pipes
        if item["to_node"] == "N0"
    )
    result = designed(pipes, nodes, rules, prices=Prices(LookupTable("prices", table)))
    if math.isinf(best):
        assert result.made.errors > 0
    else:
        assert (result.made.cost, result.made.errors) == (pytest.approx(best), 0)


CASES = [
    ((-0.004, 0.006), 200, "gravity", "", "default"),
    ((-0.03, 0.06), 400, None, "", "default"),
    ((0.05, 0.4), 3000, "gravity", "[gravity]\nfriction = colebrook", "default"),
    ((-0.01, 0.02), 900, None, "", "brazil"),
    ((-0.002, 0.004), 2000, "gravity", "[design]\nmatch = inverts", "us"),
    ((-0.01, 0.01), 60, None, "[design]\nstations = no", "slovenia"),
]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("relief", "people", "kind", "rules", "preset"), CASES)
def test_no_rule_is_broken_but_those_reported(seed, relief, people, kind, rules, preset):
    pipes, nodes = terrain_tree(seed, 70, relief, people, kind)
    result, limits = designed(pipes, nodes, rules, preset), rules_of(rules, preset).design
    again = run(list(result.filled_pipes.values()), result.filled_nodes, rules, preset)
    ground = {item["id"]: item["ground"] for item in nodes}
    for name, item in result.filled_pipes.items():
        row, reported = again.pipes[name], {code for code, feature in result.problems if feature == name}
        assert row.q_design == pytest.approx(result.pipes[name].q_design)
        if row.too_slow and not result.made.errors:  # only where curing it would take over 10 ‰ of digging
            fall = max(ground[item["from_node"]] - ground[item["to_node"]], 0) / item["length"]
            assert row.slope_min > 0.9 * (10 + 1000 * fall), name
        assert row.status in ("ok", "no_flow") or {"design_flush", "design_hydraulics"} & reported, (name, row.status)
        depths = [ground[item["from_node"]] - item["invert_up"], ground[item["to_node"]] - item["invert_dn"]]
        assert min(depths) - item["diameter"] / 1000 >= limits.cover_min - 1e-6
        assert max(depths) <= limits.depth_max + 1e-6 or "design_depth" in reported
        for inlet in (other for other in result.filled_pipes.values() if other["to_node"] == item["from_node"]):
            if "pressure" not in (inlet.get("kind"), item.get("kind")):
                assert inlet["diameter"] <= item["diameter"]
                assert inlet["invert_dn"] >= item["invert_up"] - 1e-9 or item["from_node"] in again.stations
    assert all(
        row.pump_head is not None and row.status not in ("no_data", "undersized", "too_slow", "band_wide")
        for row in again.stations.values()
    )
    with np.errstate(all="ignore"):
        simple = Designer(network(pipes, nodes), rules_of(rules, preset), Prices()).run(simple=True)
    assert simple.errors or (result.made.errors == 0 and result.made.cost <= simple.cost + 1e-6)
    if "stations = no" not in rules and relief[1] < 0.1:
        assert result.made.errors == 0


def test_a_head_pipe_stays_red_at_one_in_dn():
    result = designed(*line(2, 0, population=8))
    assert result.pipes["N0-N1"].calc_slope == pytest.approx(1000 / 150.6, abs=0.02)
    assert (result.pipes["N0-N1"].too_slow, result.governs["N0-N1"], result.made.pipes.flush[0]) == (1, "flushing", 1)


def test_least_velocity_is_met_to_the_millimetre():
    result = designed(*line(3, 0, q_point=2))
    assert all(0.5 <= row.velocity < 0.502 for row in result.pipes.values()) and set(result.governs.values()) == {
        "velocity"
    }


def test_drops_on_steep_ground():
    result = designed(*line(3, 0.12, q_point=20))
    assert all(row.v_peak <= 3 for row in result.pipes.values())
    assert result.made.pipes.drop_up[1] > 1 and result.governs["N1-N2"] == "greatest_velocity"


def test_a_lift_station_where_the_depth_runs_out():
    result = designed(*line(30, 0, q_point=2))
    (station,) = result.stations.values()
    assert station.status in ("ok", "septic") and 1 < station.pump_head < 6 and station.h_friction > 0
    assert "design_depth" in designed(*line(30, 0, q_point=2), "[design]\nstations = no").codes


def test_a_force_main_over_a_hill():
    result = designed(*line(8, -0.05, kind=None, population=300))
    assert list(result.stations) == ["N0"] and {row.calc_kind for row in result.pipes.values()} == {"pressure"}
    assert all(0.7 - 1e-9 <= row.velocity <= 2.5 for row in result.pipes.values())


def test_an_extension_joins_an_existing_sewer():
    pipes, nodes = line(4, 0.002, q_point=2)
    existing = {"diameter": 300, "invert_up": 98.0, "invert_dn": 97.7}
    result = designed(changed(pipes, "N3-N4", **existing), nodes, "[design]\nmatch = inverts")
    assert {name: result.filled_pipes["N3-N4"][name] for name in existing} == existing and result.governs[
        "N3-N4"
    ] == "given"
    assert result.filled_pipes["N2-N3"]["invert_dn"] >= 98.0 or result.stations
    high = designed(changed(pipes, "N3-N4", **{**existing, "invert_up": 99.2}), nodes, "[design]\nstations = no")
    assert ("design_step", "N3-N4") in high.problems


def test_a_given_manhole_invert_is_a_floor():
    pipes, nodes = line(2, 0.02, q_point=3)
    assert designed(pipes, changed(nodes, "N2", invert=94)).filled_pipes["N1-N2"]["invert_dn"] == pytest.approx(
        98 - 1.351
    )


def test_cover_is_kept_in_a_dip():
    dip = Table(1, pipe=np.array([0]), along=np.array([0.4]), ground=np.array([98.0]))
    item = designed(*line(1, 0.02, q_point=3), terrain=dip).filled_pipes["N0-N1"]
    assert 0.6 * item["invert_up"] + 0.4 * item["invert_dn"] == pytest.approx(98 - 1.2 - 0.1506, abs=0.002)


def test_missing_ground_stops_only_its_pipes():
    pipes, nodes = line(4, 0.02, q_point=3)
    result = designed(pipes, changed(nodes, "N2", ground=None))
    assert [row.status for row in result.pipes.values()] == ["ok", "no_data", "no_data", "ok"]
    assert ("design_no_ground", "N1-N2") in result.problems
    with pytest.raises(InputError, match="MANHOLE_GROUND"):
        designed(pipes, without(nodes, "ground"))


def test_shared_mains_telescope():
    pipes, nodes, rules = example("pressure-village")
    result = designed(without(pipes, *LEVELS), nodes, rules)
    bores = [result.filled_pipes[f"J{number}-J{number - 1}"]["diameter"] for number in range(6, 0, -1)]
    assert bores == sorted(bores) and bores[0] < bores[-1]
    assert all(row.status == "ok" for row in result.pipes.values())


@pytest.mark.parametrize(("method", "widest"), [("airvac", 211.8), ("dolecki", 150.6), ("olszewski", 103.6)])
def test_vacuum_mains_by_the_method(method, widest):
    pipes, nodes, rules = example(f"vacuum-{method}")
    bores = {
        name: item["diameter"] for name, item in designed(without(pipes, "diameter"), nodes, rules).filled_pipes.items()
    }
    assert (bores["V1-V0"], bores["V10-V9"]) == (widest, 103.6)


def test_a_faulty_price_table():
    for rows, message in (
        ([["manhole", 2, 900], ["manhole", 3, 500]], "row 3"),
        ([["pipes", 2, 9]], "no item 'pipes'"),
    ):
        with pytest.raises(InputError, match=message):
            Prices(LookupTable("prices", [["item", "size", "price"], *rows]))


@needs_data
def test_no_deeper_than_qesg():
    pipes, nodes = (geopandas.read_file(DATA / "qesg-brazil" / name) for name in ("Trechos.shp", "Nos.shp"))
    rules = {
        "loads.population_per_km": 1500 / 0.543,
        "loads.day_factor": 1,
        "loads.design_multiple": 1.6,
        "gravity.shear_min": 0.981,
    }
    made = frames.design(
        pipes[["DC_ID", "PVM", "PVJ", "LENGTH", "geometry"]], nodes, preset="brazil", rules=rules
    ).pipes
    ground = nodes.set_index("DC_ID").COTA_TN
    depth = (made.PVM.map(ground) - made.invert_up + made.PVJ.map(ground) - made.invert_dn) / 2
    assert set(made.status) == {"ok"} and np.average(depth, weights=made.LENGTH) <= 1.333


@pytest.mark.parametrize("name", ["hill-town", "bukovec", "block-of-flats"])
def test_a_network_that_is_all_given_gets_no_station(name):
    pipes, nodes, rules = example(name)
    result = designed(pipes, nodes, rules)
    assert "kind" not in result.made.filled["manholes"] and set(result.governs.values()) == {"given"}


def test_a_new_pipe_may_enter_a_wider_given_one_below_its_crown():
    pipes, nodes = line(2, 0, q_point=4)
    result = designed(changed(pipes, "N1-N2", diameter=800, invert_up=98.3, invert_dn=98.1), nodes)
    assert not result.stations and result.made.errors == 0 and result.filled_pipes["N0-N1"]["invert_dn"] >= 98.3
