import math

import fluids
import numpy as np
import pytest
from scipy import stats

from qgis_support import example_files, process, records
from sewer_design.core.present.outputs import device_results
from sewer_design.core.vacuum import friction
from sewer_design.core.vacuum.dolecki import open_valves
from support import assert_same, changed, example, main, node, pipe, run, without

METHODS = ("airvac", "dolecki", "olszewski")


def line(count=3, length=100, rise=0.0, bore=103.6, rules="", pit=None, **values):
    nodes = [node("V0", 0, kind="vacuum_station", ground=50)]
    for number in range(1, count + 1):
        ground = 50 - rise * number
        nodes.append(
            node(
                f"V{number}",
                length * number,
                **{"ground": ground, "invert": ground - 2, "population": 50, **(pit or {})},
            )
        )
    pipes = [
        pipe(f"V{number}", f"V{number - 1}", None, None, bore, kind="vacuum", **values)
        for number in range(1, count + 1)
    ]
    return run(pipes, nodes, "[vacuum]\n" + rules)


@pytest.mark.parametrize(("gpm", "inches"), [(38, 4.05), (105, 5.96), (374, 9.67)])
def test_airvac_friction_matches_its_us_form(gpm, inches):
    feet_per_100 = 2.75 * 0.2083 * (100 / 150) ** 1.85 * gpm**1.85 / inches**4.8655
    assert friction.airvac(gpm * 3.785411784e-3 / 60, inches * 0.0254) == pytest.approx(feet_per_100 / 100, rel=1e-3)


@pytest.mark.parametrize("ratio", [3, 10])
def test_two_phase_friction_matches_fluids(ratio):
    flow, bore, air = 0.005, 0.1036, 1.247 * (1 - 54 / 101.325)
    mass = flow * (1000 + ratio * air)
    drop = fluids.Lockhart_Martinelli(mass, flow * ratio * air / mass, 1000, air, 1.31e-3, 1.76e-5, bore)
    velocity = flow / (math.pi * bore**2 / 4)
    alone = 0.184 * (velocity * bore / 1.31e-6) ** -0.2 / bore * 500 * velocity**2
    single, double = (
        line(rules=f"method = dolecki\nair_ratio = {ratio}\nair_valves = {air}").pipes["V1-V0"] for air in ("no", "yes")
    )
    assert double.headloss / single.headloss == pytest.approx(drop / alone, rel=1e-6)


def test_airvac_vacuum_pumps_and_mean_flow_friction():
    assert line(1, 2000, bore=250, lifts=0, pit={"population": 0, "q_point": 20 / 3.5}).stations[
        "V0"
    ].q_vacuum == pytest.approx(504)
    peak, mean = (line(rules=f"friction_flow = {flow}").pipes["V1-V0"].headloss for flow in ("peak", "mean"))
    assert peak / mean == pytest.approx(3.5**1.85)


def test_open_valves_against_the_poisson_distribution():
    expected, counts = np.array([0.4, 2.5, 37.2, 4100.7]), np.array([5, 2, 90, 5000])
    likeliest = [
        1 + np.argmax(stats.poisson.logpmf(np.arange(1, count + 1), mean)) for mean, count in zip(expected, counts)
    ]
    assert open_valves(expected, counts, 0).tolist() == likeliest
    assert (
        open_valves(expected, counts, 0.95).tolist() == np.clip(stats.poisson.ppf(0.95, expected), 1, counts).tolist()
    )


def test_published_call_rate():
    # 1 l/s valves are 60 l/min: 60²/(21.1 × 40) = 4.265 calls a minute each, open for 40/(60 − 13.33) = 0.857 min.
    assert line(10, rules="method = dolecki\ncall_rate = published", pit={"valve_flow": 1}).pipes[
        "V1-V0"
    ].q_design == pytest.approx(10)
    assert line(10, rules="method = dolecki", pit={"valve_flow": 1}).pipes["V1-V0"].q_design == pytest.approx(
        500 * 384 / 86400
    )


def test_airvac_sawtooth_carries_its_depth_from_pipe_to_pipe():
    result = line(20, 40)  # 800 m at 2 ‰ sink 1.6 m: five lifts of 0.3 m, one each 150 m
    lifts = device_results(result.analysis)
    assert sum(row.calc_lifts for row in result.pipes.values()) == 5
    assert sorted(lifts.xy[:, 0]) == pytest.approx([50, 200, 350, 500, 650])
    assert lifts.level_top == pytest.approx([50 - 1.2 - 0.1036] * 5) and lifts.level_top - lifts.level == pytest.approx(
        [0.3] * 5
    )
    assert sum(row.calc_lifts for row in line(3, rise=-1).pipes.values()) == 0
    assert {"lifts_close", "lifts_in_row", "lifts_high", "vacuum_short"} <= line(2, 50, rise=3.5).codes


def test_olszewski_sawtooth():
    flat = line(1, 200, rules="method = olszewski")
    assert (flat.pipes["V1-V0"].calc_lifts, flat.pipes["V1-V0"].lift_loss) == (3, pytest.approx(3 * (0.3 - 0.1036)))
    assert device_results(flat.analysis).chainage == pytest.approx(np.array([1, 4, 7]) * 200 / 9)
    uphill = line(1, 200, rise=2.4, rules="method = olszewski")
    assert uphill.pipes["V1-V0"].lift_loss == pytest.approx(2.4 - 3 * 0.1036)
    assert ("not_priming", "V1") in uphill.problems and "not_priming" not in flat.codes


def test_red_only_under_olszewski():
    assert [line(rules=f"method = {method}").pipes["V1-V0"].too_slow for method in METHODS] == [0, 0, 1]


def test_size_limits():
    crowded = {"population": 300}
    assert ("vacuum_flow_over", "V1-V0") in line(2, pit=crowded).problems
    assert ("bore_small", "V1-V0") in line(4, rules="method = dolecki", pit=crowded).problems
    assert ("bore_small", "V1-V0") in line(bore=90, rules="method = olszewski").problems


def test_faults_have_clear_problems():
    slow = line(rules="method = dolecki", pit={"valve_flow": 0.1})
    assert slow.stations["V0"].status == "valve_slow" and "0.10 l/s" in slow.problems["valve_slow", "V2"]
    pipes, nodes, rules = example("vacuum-dolecki")
    stranded = run(pipes, changed(nodes, "V0", kind="manhole"), rules)
    assert ("no_vacuum_station", "V1-V0") in stranded.problems and stranded.pipes["V5-V4"].vac_loss is None
    looped = run([*pipes, pipe("V10", "V5", 48.6, 48.6, 103.6, kind="vacuum", lifts=1)], nodes, rules)
    (ring,) = (message for (code, _), message in looped.problems.items() if code == "open_loop")
    assert "V10-V5" in ring and "V9-V8" in ring and looped.stations["V0"].h_vacuum is None
    assert run(pipes, changed(nodes, "V4", invert=None), rules).stations["V0"].status == "no_data"


@pytest.mark.parametrize("method", METHODS)
def test_gravity_feeds_a_pit_and_the_discharge_main_carries_on(method):
    pipes, nodes, rules = example(f"vacuum-{method}")
    plain = run(pipes, nodes, rules).stations["V0"]
    nodes = changed(changed(nodes, "V7", population=52), "V0", stop_lvl=46)
    nodes += [
        node("H", 503_100, 300_000, population=100, ground=51),
        node("A", 501_900, 300_000),
        node("B", 501_800, 300_000),
    ]
    result = run([*pipes, pipe("H", "V7", 49, 48.5), main("V0", "A", 48.6, 52), pipe("A", "B", 52, 51)], nodes, rules)
    station = result.stations["V0"]
    assert (station.h_vacuum, station.q_pump, result.pipes["A-B"].q_dry) == pytest.approx(
        (plain.h_vacuum, plain.q_pump, plain.q_pump)
    )
    assert station.pump_head == pytest.approx(6 + 68 / 9.81 + result.pipes["V0-A"].headloss)


@pytest.mark.parametrize("method", METHODS)
def test_two_stations_and_no_ids(method):
    pipes, nodes, rules = example(f"vacuum-{method}")
    alone = run(pipes, nodes, rules).stations["V0"]
    more = [{**item, "id": "x" + item["id"], "line": [(x, y + 900) for x, y in item["line"][::-1]]} for item in pipes]
    nodes += [{**item, "id": "x" + item["id"], "xy": (item["xy"][0], item["xy"][1] + 900)} for item in nodes]
    assert_same(
        run(without(pipes + more, "from_node", "to_node"), nodes, rules).stations,
        {"V0": alone, "xV0": alone},
        leave=["id"],
    )


def test_compare_vacuum(project):
    table = records(process("comparevacuum", **example_files("vacuum-airvac"), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"])
    rows = {(row["id"], row["field"]): [row[method] for method in METHODS] for row in table}
    assert rows["V0", "q_vacuum"] == pytest.approx([255, 38.378, 38.378], rel=1e-3)
    assert rows["V1-V0", "q_design"] == pytest.approx([7.0843, 5.4407, 4.8578], rel=1e-3)
