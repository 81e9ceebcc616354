import math

import numpy as np
import pytest
from scipy import stats

from engines import run_epanet
from qgis_support import example_files, opened, process, records
from sewer_design.core.present.outputs import device_results
from sewer_design.core.stations import together
from sewer_design.core.studies.flushing import branch_ends, generic_tanks, size_flushing
from support import assert_same, changed, example, main, node, pumps, run

CURVES = {
    "grinder_flat": [(0, 42), (1.5, 37), (3, 27), (4.5, 12), (5.2, 1)],
    "grinder_low": [(0, 17), (1, 15), (2.5, 9), (4, 1)],
    "grinder_steep": [(0, 400), (0.6, 60), (0.75, 30), (0.9, 0)],
}


def street(count, rules, people=4, rate=1.0):
    nodes = [
        node("O", 0),
        node("J", 100),
        *(node(f"P{number}", 120, number, population=people, pump_flow=rate, inlet_lvl=99) for number in range(count)),
    ]
    pipes = [main("J", "O", 100, 105), *(main(f"P{number}", "J", 100, 100, 40) for number in range(count))]
    return run(pipes, nodes, "[loads]\ndesign_multiple = 1\n[pressure]\n" + rules).pipes["J-O"].q_design


@pytest.mark.parametrize(
    ("method", "count", "flow"),
    [
        ("population", 100, 3.0),
        ("population", 5, 1.0),  # the largest pump
        ("rational", 100, 0.0315 * 100 + 1.26),
        ("rational", 1, 1.0),  # all the pumps
        ("simultaneous", 9, 3),
        ("simultaneous", 10, 4),
        ("simultaneous", 147, 10),
        ("probability", 150, stats.binom.ppf(0.99, 150, 4 * 160 * 2.4 / 86400)),
        ("probability", 12, stats.binom.ppf(0.99, 12, 4 * 160 * 2.4 / 86400)),
        ("all", 20, 20),
    ],
)
def test_shared_flow(method, count, flow):
    assert street(count, f"shared_flow = {method}") == pytest.approx(flow)


def test_shared_flow_is_at_least_the_inflows():
    assert street(30, "shared_flow = simultaneous", people=100) == pytest.approx(3000 * 160 * 2.4 / 86400)


def random_sewer(seed, count, share):
    """Pumps on a tree of mains whose outlet is its highest point, since EPANET knows no summits."""
    random = np.random.default_rng(seed)
    nodes, pipes, levels = [node("J0", 0)], [], [110.0]
    parents = [int(random.integers(max(number - 12, 0), number)) for number in range(1, count + 1)]
    served = np.ones(count + 1)
    for number in range(count, 0, -1):
        served[parents[number - 1]] += served[number]
    for number, parent in enumerate(parents, 1):
        levels.append(round(random.uniform(98, 104), 2))
        pump = {"pump_model": str(random.choice(list(CURVES))), "running": int(random.random() < share or number == 1)}
        nodes += [
            node(f"J{number}", number * 10, 5),
            node(f"P{number}", number * 10, 50, population=4, inlet_lvl=levels[-1], **pump),
        ]
        bore = round(42 * max(served[number] * share, 1) ** 0.42)
        pipes.append(
            main(
                f"J{number}",
                f"J{parent}",
                levels[-1],
                levels[parent],
                bore,
                length=int(random.integers(20, 120)),
                zeta=0.5,
            )
        )
        pipes.append(main(f"P{number}", f"J{number}", levels[-1], levels[-1], 36, length=25, zeta=4))
    return pipes, nodes


def in_epanet(folder, pipes, nodes, water, outlet, law="D-W"):
    """Written from the test's own data. `water` gives the well level of each pump that runs."""
    models = {item["id"]: item["pump_model"] for item in nodes if item["id"] in water}
    lines = [
        "[OPTIONS]",
        "UNITS LPS",
        f"HEADLOSS {law}",
        "VISCOSITY 1.282",
        "ACCURACY 0.000001",
        "TRIALS 500",
        "[JUNCTIONS]",
    ]
    lines += [f"{item['id']} 0" for item in nodes[1:]]
    lines += [
        "[RESERVOIRS]",
        f"{nodes[0]['id']} {outlet}",
        *(f"W{name} {level}" for name, level in water.items()),
        "[PIPES]",
    ]
    roughness = 0.25 if law == "D-W" else 140
    lines += [
        f"{item['id']} {item['from_node']} {item['to_node']} {item['length']} {item['diameter']} {roughness} {item['zeta']}"
        for item in pipes
    ]
    lines += ["[PUMPS]", *(f"{name} W{name} {name} HEAD {model}" for name, model in models.items())]
    lines += [
        "[CURVES]",
        *(f"{model} {flow} {head}" for model, curve in CURVES.items() for flow, head in curve),
        "[END]",
    ]
    (folder / "check.inp").write_text("\n".join(lines))
    return run_epanet(folder / "check.inp")


@pytest.mark.parametrize("seed", range(4))
def test_a_lone_duty_point_agrees_with_epanet(tmp_path, seed):
    pipes, nodes = random_sewer(seed, 6, 1)
    for name, station in run(pipes, nodes, catalogue=pumps(**CURVES)).stations.items():
        engine = in_epanet(tmp_path, pipes, nodes, {name: station.lvl_off}, 110)
        assert (station.q_duty, station.h_duty) == pytest.approx(
            (engine.flows[name], engine.heads[name] - station.lvl_off), rel=0.01
        )


@pytest.mark.parametrize(("count", "share"), [(5, 1), (30, 0.5), (80, 0.2), (200, 0.1), (200, 1)])
@pytest.mark.parametrize(("law", "name", "agreement"), [("D-W", "colebrook", 0.01), ("H-W", "hazen_williams", 0.002)])
def test_pumps_together_agree_with_epanet(tmp_path, count, share, law, name, agreement):
    pipes, nodes = random_sewer(count, count, share)
    result = run(pipes, nodes, f"[pressure]\nfriction = {name}", catalogue=pumps(**CURVES))
    running = {item["id"]: result.stations[item["id"]] for item in nodes if item.get("running")}
    engine = in_epanet(tmp_path, pipes, nodes, {name: station.lvl_off for name, station in running.items()}, 110, law)
    for name, station in running.items():
        if station.q_together is None:  # alone on its main
            station.q_together, station.h_together = station.q_duty, station.h_duty
        # Near its shut-off head a pump's flow is small and touchy, so it is measured against its flow alone.
        assert station.q_together == pytest.approx(engine.flows[name], abs=agreement * station.q_duty), name
        if station.q_together:
            assert station.h_together == pytest.approx(engine.heads[name] - station.lvl_off, rel=agreement), name
    assert "unsolved" not in result.codes
    shut = {name for name, station in running.items() if station.q_together == 0}
    assert {("starved", name) for name in shut} <= set(result.problems)
    assert shut or count < 200


def test_by_default_the_worst_placed_pump_runs_with_its_neighbours():
    pipes, nodes, rules = example("pressure-village")
    nodes = [{**item, "pump_model": "grinder_steep"} if item["kind"] == "pump" else item for item in nodes]
    stations = run(pipes, nodes, rules, catalogue=pumps(**CURVES)).stations
    assert {name for name, row in stations.items() if row.q_together} == {"P6a", "P6b", "P5a", "P5b"}
    assert stations["P6a"].q_together < stations["P6a"].q_duty


def test_an_unconverged_solve_is_no_result(monkeypatch):
    monkeypatch.setattr(together, "_MOST_STEPS", 1)
    stations = run(*random_sewer(1, 10, 1), catalogue=pumps(**CURVES)).stations.values()
    assert all(row.q_together is None and "unsolved" in row.note for row in stations)


def test_a_pump_that_fits_the_design_point_but_runs_off_its_curve_alone():
    pipes, nodes, rules = example("pressure-village")
    result = run(
        pipes, changed(nodes, "P6a", pump_model="grinder"), rules, catalogue=pumps(grinder=[(0, 40), (2.2, 22)])
    )
    assert result.stations["P6a"].status == "no_duty"


def ring(shut):
    nodes = [node("O", 0), node("A", 100), node("B", 200, 80), node("C", 300), node("D", 200, -80)]
    nodes += [
        node(f"P{name}", x, y, population=30, inlet_lvl=99, pump_flow=2)
        for name, x, y in (("B", 200, 120), ("C", 340, 0), ("D", 200, -120))
    ]
    levels = {"O": 106, "A": 103, "B": 102, "C": 101, "D": 100}
    pipes = [
        main(up, down, levels[up], levels[down], closed=int(up + down == shut))
        for up, down in ("AO", "BA", "CB", "CD", "DA")
    ]
    return pipes + [main(f"P{name}", name, 100, levels[name], 40) for name in "BCD"], nodes


def test_an_open_ring_is_named_and_has_no_heads():
    result = run(*ring(""))
    assert "B-A, C-B, C-D, D-A" in result.problems["open_loop", "B-A"]
    assert {row.pump_head for row in result.stations.values()} == {None}
    assert (result.pipes["C-B"].status, result.pipes["A-O"].pop_total) == ("no_data", 90)


def test_a_shut_valve_turns_the_flow_round_the_ring():
    pipes, nodes = ring("BA")
    result = run(pipes, nodes)
    tree = [item for item in pipes if item["id"] not in ("B-A", "C-B")] + [main("B", "C", 102, 101)]
    assert_same(result.stations, run(tree, nodes).stations)
    assert (result.pipes["B-A"].status, result.pipes["C-B"].reversed) == ("no_flow", 1)


def test_air_valves_drains_and_pressure_class():
    pipes, nodes, rules = example("pressure-village")
    result = run(changed(pipes, "J4-J3", pn=1), nodes, rules)
    devices, places = device_results(result.analysis), {tuple(item["xy"]): item["id"] for item in nodes}
    found = {(kind, places[tuple(np.round(xy, 3))]) for kind, xy in zip(devices.kind, devices.xy) if kind != "anchor"}
    assert found == {("air_valve", "J2"), ("air_valve", "J5"), ("drain", "J1"), ("drain", "J4")}
    assert {("drains_empty", "J2-J1"), ("over_pressure", "J4-J3")} <= set(result.problems)
    assert result.pipes["J4-J3"].p_max == pytest.approx((result.pipes["J4-J3"].hgl_up - 98.77) * 0.0981)


def test_published_flushing_station():
    # A published main, 163.6 mm at its widest and flushed at 3.5 bar, takes the 5,000 l, 11 bar tank. Its flush time is not stated.
    sizes = ((510, 114.6), (700, 147.2), (285, 163.6))
    starts = np.cumsum([0, *(length for length, _ in sizes)]).tolist()
    nodes = [node(f"N{number}", x, population=10 * (x == 0), inlet_lvl=99) for number, x in enumerate(starts)]
    pipes = [
        main(f"N{number}", f"N{number + 1}", 100, 100, bore, roughness=0.01) for number, (_, bore) in enumerate(sizes)
    ]
    flush = size_flushing(run(pipes, nodes).analysis, np.array([0]), generic_tanks())
    lifted = changed(nodes, "N3", outlet_hgl=100 + 3.5e5 / 9810 - flush.h_loss[0])
    for minutes, volume, tank in ((5, 3.06, 4), (8, 4.90, 5), (10, 6.13, 8)):
        rules = f"[flushing]\nduration = {minutes}\ntank_pressure = 10"
        flush = size_flushing(run(pipes, lifted, rules).analysis, np.array([0]), generic_tanks())
        assert (flush.vol_needed[0], flush.tank[0]) == (pytest.approx(volume, abs=0.006), f"{tank}.000 m³, 11.0 bar")
    displaced = 0.7 * math.pi * 0.1636**2 / 4 * 600 - 510 * math.pi * 0.1146**2 / 4
    assert flush.len_clear[0] == pytest.approx(510 + displaced / (math.pi * 0.1472**2 / 4))


def test_only_troubled_branches_are_flushed():
    pipes, nodes, rules = example("pressure-village")
    for more, ends in (
        ("", ["J6"]),
        ("[pressure]\nv_min = 0.3", []),
        ("[pressure]\nv_min = 0.3\nretention_max = 2", ["J6"]),
    ):
        analysis = run(pipes, nodes, rules + more).analysis
        assert analysis.network.nodes.id[analysis.mains.pipes.up[branch_ends(analysis)]].tolist() == ends


def test_flushing_algorithm(project, tmp_path):
    (tmp_path / "tanks.csv").write_text("model;volume [l];rating\nweak;5000;9\nbig;8000;11\nfit;3000;16\ntiny;100;16\n")
    outputs = {
        "OUTPUT": "TEMPORARY_OUTPUT",
        "OUTPUT_CLEARED": "TEMPORARY_OUTPUT",
        "TANK_CATALOGUE": str(tmp_path / "tanks.csv"),
    }
    results = process("flushingstation", **example_files("pressure-village"), **outputs, NODE="J6")
    (station,) = records(results["OUTPUT"])
    assert (station["id"], station["tank"], station["q_flush"]) == (
        "J6",
        "fit",
        pytest.approx(700 * math.pi * 0.045**2),
    )
    assert next(opened(results["OUTPUT_CLEARED"]).getFeatures()).geometry().length() == pytest.approx(
        station["len_clear"], rel=1e-3
    )
