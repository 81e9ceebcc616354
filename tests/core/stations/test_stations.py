import math

import fluids
import numpy as np
import pytest

from sewer_design.core.basics.errors import InputError
from sewer_design.core.reading.delimited import read_delimited
from sewer_design.core.schema.units import Units
from sewer_design.core.stations.catalogue import CATALOGUE_FIELDS, generic_catalogue, read_catalogue
from sewer_design.core.stations.well import stack_rings
from support import changed, main, node, pipe, pumps, run

AREA = math.pi * 0.04**2
CURVES = {
    "small": [(0, 14), (4, 11), (8, 4)],
    "right": [(0, 22), (6, 18), (12, 8)],
    "large": [(0, 26), (8, 22), (16, 10)],
}


def station(rules="", catalogue=None, line=None, **values):
    """5 l/s lifted from a 99 m inlet through 300 m of 80 mm main to 108 m."""
    nodes = [node("A", -50, q_point=5), node("P", 0, kind="pump", ground=102, **values), node("O", 300)]
    pipes = [pipe("A", "P", 99.5, 99), main("P", "O", 100.5, 108, **(line or {}))]
    return run(pipes, nodes, "[loads]\ndesign_multiple = 1\n" + rules, catalogue=catalogue)


def darcy(flow, length=300, bore=0.08, roughness=0.25e-3):
    """By the fluids library, whose Colebrook has 3.7 where ours has 3.71."""
    velocity = flow / 1000 / (math.pi * bore**2 / 4)
    return (
        fluids.Colebrook(velocity * bore / 1.31e-6, roughness / bore * 3.7 / 3.71) * length / bore * velocity**2 / 19.62
    )


@pytest.mark.parametrize(
    ("law", "loss"),
    [
        ("colebrook", darcy(5.5)),
        (
            "walden",
            (2 * math.log10(6.1 / (0.0055 / AREA * 0.08 / 1.31e-6) ** 0.915 + 0.268 * 0.25 / 80)) ** -2
            * 3750
            * (0.0055 / AREA) ** 2
            / 19.62,
        ),
        ("manning", 300 * (0.0055 / AREA * 0.011) ** 2 / 0.02 ** (4 / 3)),
        ("hazen_williams", 300 * 10.67 * 0.0055**1.852 / (140**1.852 * 0.08**4.871)),
    ],
)
def test_friction_laws(law, loss):
    result = station(f"[pressure]\nfriction = {law}").stations["P"]
    assert result.h_friction == pytest.approx(loss, rel=1e-6)
    assert result.h_static + result.h_friction + result.h_local == pytest.approx(result.pump_head)
    assert result.h_static == pytest.approx(108 - result.lvl_off)


@pytest.mark.parametrize(
    ("rules", "values", "rate", "governs"),
    [
        ("", {}, 5.5, "inflow"),
        ("[station]\nmin_pump_flow = 7", {}, 7, "min_pump_flow"),
        ("[pressure]\nv_min = 1.5", {}, 1500 * AREA, "velocity"),
        ("", {"pump_flow": 4}, 4, "given"),
    ],
)
def test_what_governs_the_rate(rules, values, rate, governs):
    result = station(rules, **values).stations["P"]
    assert (result.q_pump, result.governs) == (pytest.approx(rate), governs)
    assert (result.status == "undersized") == (rate < 5)


def test_fittings_and_riser():
    head = (0.0055 / AREA) ** 2 / 19.62
    assert station().stations["P"].h_local == pytest.approx(4.7 * head)
    assert station(line={"fittings": "2 bend90, check, gate", "zeta": 1}).stations["P"].h_local == pytest.approx(
        4.7 * head
    )
    riser = station(riser_len=3, riser_diam=65, riser_k=1.5, riser_zeta=3).stations["P"]
    assert riser.h_local == pytest.approx(3 * head * (80 / 65) ** 4)
    assert riser.h_friction == pytest.approx(darcy(5.5) + darcy(5.5, 3, 0.065, 1.5e-3), rel=1e-6)
    assert riser.grinder == 1
    unknown = station(line={"fittings": "check, wiggle"})
    assert unknown.stations["P"].pump_head is None and "'wiggle'" in unknown.problems["unknown_word", "P-O"]


def test_a_summit_in_z_governs():
    result = station(line={"line": [(0, 0, 100.5), (100, 0, 118), (300, 0, 108)]})
    found = result.stations["P"]
    assert (found.h_static, found.h_friction) == pytest.approx((118 - found.lvl_off, darcy(5.5, 100)), rel=1e-6)
    assert ("drains_empty", "P-O") in result.problems


def test_a_gap_in_the_main_leaves_the_head_unknown_and_the_flow_going():
    nodes = [node("P", 0, q_point=5, inlet_lvl=99), node("J", 100), node("O", 200), node("E", 250)]
    pipes = [main("P", "J", 100, 102), main("J", "O", 102, 104, None), pipe("O", "E", 104, 103)]
    result = run(pipes, nodes)
    assert (result.stations["P"].pump_head, result.stations["P"].status) == (None, "no_data")
    assert result.pipes["O-E"].q_dry == pytest.approx(11)


def test_a_lift_within_the_shaft():
    nodes = [
        node("A", 0, q_point=5),
        node("P", 50, kind="pump", riser_len=4, riser_diam=80, riser_zeta=4),
        node("O", 100),
    ]
    result = run([pipe("A", "P", 96, 95), pipe("P", "O", 99, 98)], nodes, "[loads]\ndesign_multiple = 1")
    found = result.stations["P"]
    assert found.pump_head == pytest.approx(99 - found.lvl_off + darcy(5.5, 4) + 4 * (0.0055 / AREA) ** 2 / 19.62)
    assert result.pipes["P-O"].q_dry == pytest.approx(5.5)


def test_the_named_well_fits():
    tight = station(well_diam=1.0)
    assert tight.stations["P"].status == "band_wide" and "1.40 m" in tight.problems["band_wide", "P"]
    assert station(well_diam=1.4).stations["P"].status == "ok"
    assert station(well_diam=1.3).stations["P"].status == "band_wide"


def test_running_figures_shaft_and_surge():
    result = station(gw_level=101, line={"sdr": 11, "material": "PE100"}).stations["P"]
    floor = 98.8 - 0.825 / (math.pi * 0.75**2) - 0.4
    assert (result.lvl_floor, result.shaft_h, result.starts) == pytest.approx((floor, 4.25, 6))
    assert result.power_kw == pytest.approx(9.81 * 0.0055 * result.pump_head / 0.5)
    assert (result.run_time, result.energy) == pytest.approx((24 / 1.1, result.power_kw * 8760 / 1.1))
    weight = 24 * math.pi * ((0.9**2 - 0.75**2) * (102 - floor) + 0.9**2 * 0.2)
    assert result.flotation == pytest.approx(weight / (10 * math.pi * 0.9**2 * (101 - floor + 0.2)))
    assert result.h_surge == pytest.approx(292.2 * 0.0055 / AREA / 9.81, rel=1e-3)
    assert station(gw_level=102, well_wt=20).stations["P"].status == "floats"
    assert station(line={"pn": 3.2}).stations["P"].status == "surge_high"


def test_rings():
    heights, counts = stack_rings(np.array([3.6, 3.0, np.nan]), np.array([0.25, 0.5, 1.0]))
    assert heights[:2].tolist() == [3.75, 3.0] and np.isnan(heights[2])
    assert counts[:2].tolist() == [[1, 1, 3], [0, 0, 3]]


def test_a_suggested_pump_leaves_the_rate_and_is_checked_again():
    result = station(catalogue=pumps(**CURVES))
    found = result.stations["P"]
    assert (found.pump_pick, found.q_pump) == ("right", pytest.approx(5.5))
    assert found.h_duty == pytest.approx(np.interp(found.q_duty, *zip(*CURVES["right"])))
    assert found.h_duty == pytest.approx(
        108 - found.lvl_off + darcy(found.q_duty) + 4.7 * (found.q_duty / 1000 / AREA) ** 2 / 19.62, rel=2e-4
    )
    assert ("duty_well_small", "P") in result.problems


def test_an_installed_pump_sets_the_rate():
    found = station(catalogue=pumps(**CURVES), pump_model=" LARGE").stations["P"]
    assert (found.q_pump, found.governs) == (found.q_duty, "installed")
    assert found.pump_head == pytest.approx(found.h_duty, rel=2e-4)
    assert found.vol_useful == pytest.approx(0.15 * found.q_duty)


@pytest.mark.parametrize(
    ("curves", "code"),
    [
        ({"small": CURVES["small"], "tiny": [(0, 12), (3, 5)]}, "pump_flow_short"),
        ({"short": [(0, 60), (6, 50)]}, "pump_runs_out"),
        ({"weak": [(4, 8), (9, 3)]}, "pump_head_short"),
        ({"huge": [(0, 90), (40, 30)]}, "pump_too_fast"),
    ],
)
def test_where_no_pump_fits_the_nearest_is_named(curves, code):
    result = station(catalogue=pumps(**curves))
    assert (result.stations["P"].pump_pick, result.stations["P"].q_duty) == (None, None)
    assert next(iter(curves)) in result.problems[code, "P"]


def test_a_curve_is_never_extended():
    result = station(catalogue=pumps(short=[(0, 60), (6, 50)]), pump_model="short").stations["P"]
    assert (result.q_duty, result.status) == (None, "no_duty")


def test_a_narrow_main_needs_a_grinder():
    catalogue = pumps(plain=[(0, 30), (12, 14)], grinder=[(0, 34), (12, 16)])
    assert station(catalogue=catalogue, line={"diameter": 73.6}).stations["P"].pump_pick == "grinder"
    assert station(catalogue=catalogue).stations["P"].pump_pick == "plain"


def test_the_sewer_below_is_checked_at_the_duty_flow():
    nodes = [node("P", 0, q_point=2.5, inlet_lvl=99), node("O", 300), node("E", 400)]
    pipes = [main("P", "O", 100.5, 108), pipe("O", "E", 108, 107.87, 150)]
    assert ("duty_exceeds_sewer", "O-E") in run(pipes, nodes, catalogue=pumps(large=CURVES["large"])).problems
    assert (
        "duty_exceeds_sewer"
        not in run(changed(pipes, "O-E", diameter=200), nodes, catalogue=pumps(large=CURVES["large"])).codes
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("model,flow,head,efficiency\n,m3/h,m,%\nŻ,0,20,\nŻ,36,5.5,50\nŻ,18,15,60\n", "utf-8"),
        ("model,flow,head,efficiency\nŻ,0,20,\nŻ,10,5.5,0.5\nŻ,5,15,0.6\n", "utf-8"),
        ("Katalog pomp\n\nModel;Q [m³/h];H [m];eta [%]\r\nŻ;36;5,5;50\r\n;0;20;\r\n;18;15;60 %\r\n;;;\r\n", "utf-16"),
        (
            "pump\tflow gpm\thead_ft\teff\nŻ\t0\t65.6168\nŻ\t79.2516\t49.2126\t60\nŻ\t158.5032\t18.04462\t50\n",
            "utf-8-sig",
        ),
    ],
)
def test_catalogues_as_people_save_them(tmp_path, text, encoding):
    (tmp_path / "pumps.csv").write_bytes(text.encode(encoding))
    (pump,) = read_catalogue(read_delimited(tmp_path / "pumps.csv", CATALOGUE_FIELDS), Units()).values()
    assert pump.model == "Ż"
    assert [*pump.flow, *pump.head, *pump.efficiency[1:]] == pytest.approx(
        [0, 0.005, 0.01, 20, 15, 5.5, 0.6, 0.5], rel=1e-5
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("model,flow\nA,1\n", "'head'"),
        ("model,flow,head\n", "no rows"),
        ("model,flow (bbl),head\nA,1,2\n", "'bbl'"),
        ("model,flow,head\nA,1,2\nA,x,1\n", "row 3, column 'flow'"),
        ("model,flow,head\nA,1,5,2\n", "row 2: more cells"),
        ("model,flow,head\nA,1,2\n", "pump 'A'"),
    ],
)
def test_faulty_catalogues(tmp_path, text, message):
    (tmp_path / "pumps.csv").write_text(text)
    with pytest.raises(InputError, match="pumps.csv.*" + message):
        read_catalogue(read_delimited(tmp_path / "pumps.csv", CATALOGUE_FIELDS), Units())


@pytest.mark.parametrize("length", [100, 300, 700, 1100, 1250, 1400])
def test_a_throttled_large_pump_comes_after_one_that_suits(length):
    found = station(catalogue=generic_catalogue(), line={"length": length}).stations["P"]
    pump = generic_catalogue()[found.pump_pick.lower()]
    assert pump.efficiency_at(found.q_duty / 1000) >= 0.75 * np.nanmax(pump.efficiency)
