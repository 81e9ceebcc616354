"""A file means what SWMM's engine makes of it."""

import math

import pytest
from test_exchange import imported

from engines import run_swmm, swmm_peaks
from qgis_support import analysed, by_id, records
from sewer_design.core.basics.errors import InputError
from sewer_design.core.exchange.swmm_file import decode
from sewer_design.core.exchange.swmm_import import SwmmModel

OPTIONS = """[OPTIONS]
FLOW_UNITS LPS
FLOW_ROUTING DYNWAVE
START_DATE 01/01/2020
END_DATE 01/01/2020
END_TIME 02:00:00
REPORT_STEP 00:10:00
ROUTING_STEP 2
[REPORT]
NODES ALL
LINKS ALL
"""
STREET = f"""{OPTIONS}[JUNCTIONS]
a 52 3
b 51 3
[OUTFALLS]
o 50 FREE
[CONDUITS]
ab a b 80 0.012 0 0
bo b o 80 0.012 0 0
[XSECTIONS]
ab CIRCULAR 0.3 0 0 0
bo CIRCULAR 0.3 0 0 0
[DWF]
a FLOW 12
"""
# The pump cannot keep up, so it never stops, and the well stays full at 46 m. The sill at m keeps the main's end full.
STATION = f"""{OPTIONS}[JUNCTIONS]
d 44 0 0 200
k 43 0 0 200
m 55 2
[OUTFALLS]
o 54 FREE
[STORAGE]
w 40 6 6 FUNCTIONAL 0 0 3
[CONDUITS]
dk d k 300 0.012 0 0
km k m 400 0.012 0 0
mo m o 50 0.012 0.1 0
[PUMPS]
p w d curve ON 6 5.99
[XSECTIONS]
dk CIRCULAR 0.15 0 0 0
km CIRCULAR 0.15 0 0 0
mo CIRCULAR 0.3 0 0 0
[CURVES]
curve PUMP3 5 40 20 20 30 0
[DWF]
w FLOW 60
"""


def model(text):
    return SwmmModel(text, "test.inp")


def links(text):
    return {link["id"]: link for link in model(text).layers()[0][0]}


def saved(folder, text):
    (folder / "model.inp").write_bytes(text.encode())
    return folder / "model.inp"


def results_of(path):
    results, given = imported(path)
    catalogue = {"PUMP_CATALOGUE": results["OUTPUT_PUMPS"]} if results["OUTPUT_PUMPS"].featureCount() else {}
    return analysed(**given, **catalogue)


SPELLINGS = {
    "short headings": STREET.replace("[JUNCTIONS]", "[junc]").replace("[XSECTIONS]", "  [XSECT] shapes"),
    "long keywords": STREET.replace("CIRCULAR", "Circular_pipe").replace("a FLOW", "a flows").replace("LPS", "lps."),
    "return in a comment": STREET.replace("b 51 3", "b 51 3 ;old\rb 40 3"),
    "repeated lines": STREET + "a FLOW 7\n[XSECTIONS]\nbo CIRCULAR 0.4 0 0 0\n[OPTIONS]\nFLOW_UNITS\n",
    "repeated inflows": STREET + '[INFLOWS]\nb FLOW "" FLOW 1 1 30\nb FLOW "" FLOW 1 1 4\n',
    "odd space in a name": STREET.replace("ab", "a\xa0b"),
    "barrels": STREET.replace("0.3 0 0 0", "0.2 0 0 0 3"),
    "listed from the low end": STREET.replace("ab a b", "ab b a").replace("bo b o", "bo o b"),
}


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_flows_and_velocities_are_the_engines(project, tmp_path, text):
    path = saved(tmp_path, text)
    theirs, ours = run_swmm(path, END_TIME="01:00:00")["bo"], by_id(results_of(path)["OUTPUT_PIPES"])["bo"]
    assert (ours.q_dry, ours.velocity) == pytest.approx((abs(theirs.flow), abs(theirs.velocity)), rel=0.02)


def test_accented_names_that_differ_in_case_are_two_names(tmp_path):
    text = STREET.replace("\na ", "\nś ").replace(" a ", " ś ").replace("\nb ", "\nŚ ").replace(" b ", " Ś ")
    assert {node["id"] for node in model(text).nodes.values()} == set(swmm_peaks(saved(tmp_path, text)))


@pytest.mark.parametrize(
    "lines",
    [
        "a FLOW 12 day",
        'a FLOW 12 "" end week day month',
        "a FLOW 12 end",
        "a FLOW 12 short",
        "a FLOW 12 short day",
        'a FLOW 12 day\n[INFLOWS]\na FLOW "" FLOW 1 5 20 end',
    ],
)
def test_an_inflow_is_the_highest_that_the_engine_gives_in_a_week(tmp_path, lines):
    patterns = f"""
[PATTERNS]
day HOURLY {"0.1 " * 8}
day {"0.3 " * 8} {"0.2 " * 8}
end WEEKEND {"0.5 " * 4} {"0.05 " * 20}
week DAILY 0.9 1.2 1 1 1 1 0.8
month MONTHLY 1.5 1.1
short HOURLY 0.4 0.4
"""
    text = STREET.replace("END_DATE 01/01", "END_DATE 01/08").replace("DYNWAVE", "STEADY").replace("STEP 2", "STEP 60")
    text += lines + patterns
    assert 1000 * model(text).nodes["A"]["q_point"] == pytest.approx(
        swmm_peaks(saved(tmp_path, text))["a"].inflow, 1e-4
    )


@pytest.mark.parametrize(
    "shape",
    [
        "FUNCTIONAL 2 1.5 1",
        "CYLINDRICAL 3 2 0",
        "CONICAL 3 2 0.4",
        "PARABOLIC 4 3 5",
        "PYRAMIDAL 2 3 0.5",
        "TABULAR sides",
    ],
)
def test_a_well_holds_what_the_engine_stores_between_the_levels(tmp_path, shape):
    text = STATION.replace("ON 6 5.99", "OFF 3 0.5").replace("w FLOW 60", "") + "[CURVES]\nsides STORAGE 0 1 1 4 2 5\n"

    def volume(depth):
        filled = text.replace("6 6 FUNCTIONAL 0 0 3", f"6 {depth} {shape}").replace("OFF 3", "OFF 5")
        return swmm_peaks(saved(tmp_path, filled))["w"].volume

    well = model(text.replace("FUNCTIONAL 0 0 3", shape)).nodes["W"]
    assert math.pi / 4 * well["well_diam"] ** 2 * 2.5 == pytest.approx(volume(3) - volume(0.5), rel=2e-3)


@pytest.mark.parametrize("level", [51, 51.02, 50.98])
def test_min_slope_gives_the_engines_depth(project, tmp_path, level):
    text = STREET.replace("a 52", f"a {level}").replace("DYNWAVE", "KINWAVE\nMIN_SLOPE 0.2")
    path = saved(tmp_path, text)
    ours = by_id(results_of(path)["OUTPUT_PIPES"])["ab"]
    assert 0.3 * ours.fill_dry == pytest.approx(run_swmm(path)["ab"].depth, rel=0.01)
    assert ("import_min_slope", "ab") in [note[:2] for note in model(text).notes]


@pytest.mark.parametrize(
    "text",
    [
        STATION,
        STATION.replace("km k m", "km m k").replace("dk d k", "dk k d"),
        STATION.replace("CIRCULAR 0.15 0", "FORCE_MAIN 0.15 80"),
        STATION.replace("CIRCULAR 0.15 0 0 0", "FORCE_MAIN 0.1 110 0 0 2"),
        STATION.replace("dk CIRCULAR 0.15 0", "dk FORCE_MAIN 0.15 70"),
    ],
    ids=["circular", "listed backwards", "own C", "twin", "mixed"],
)
def test_a_pump_gives_the_engines_flow(project, tmp_path, text):
    path = saved(tmp_path, text)
    results = results_of(path)
    assert [row["calc_kind"] for row in records(results["OUTPUT_PIPES"])] == ["pressure", "pressure", "gravity"]
    assert by_id(results["OUTPUT_STATIONS"])["w"].q_duty == pytest.approx(run_swmm(path)["p"].flow, rel=0.02)


def test_only_what_must_flow_backwards_is_turned():
    sag = STREET.replace("a 52", "a 50.9")
    assert links(sag)["ab"]["from_node"] == "a"
    twins = sag + "[CONDUITS]\nab2 a b 80 0.012 0 0\n[XSECTIONS]\nab2 CIRCULAR 0.3 0 0 0\n"
    assert [links(twins)[name]["from_node"] for name in ("ab", "ab2")] == ["a", "a"]
    weir = sag + "[OUTFALLS]\nriver 49 FREE\n[WEIRS]\nx a river TRANSVERSE 1.5 1.8\n"
    assert links(weir)["ab"]["from_node"] == "a"
    backwards = STREET.replace("ab a b 80 0.012 0 0", "ab b a 80 0.012 0.2 0") + "[VERTICES]\nab 1 1\nab 2 2\n"
    turned = links(backwards)["ab"]
    assert [turned[key] for key in ("from_node", "invert_up", "invert_dn", "via")] == ["a", 52, 51.2, [(2, 2), (1, 1)]]
    assert links(backwards.replace("a 52", "a 51.2"))["ab"]["from_node"] == "a"
    assert links(backwards + "[LOSSES]\nab 0 0 0 YES\n")["ab"]["from_node"] == "b"


def test_a_sewer_below_the_discharge_manhole_stays_gravity():
    assert links(STATION.replace("o 54", "o 58"))["mo"]["kind"] == "gravity"


def test_the_pump_that_starts_first_sets_the_levels():
    pumps = "spare w d curve OFF 0 0\nlag w d curve ON 3 2\nlead w d curve OFF 2.5 1"
    read = model(STATION.replace("p w d curve ON 6 5.99", pumps))
    assert (read.nodes["W"]["stop_lvl"], read.nodes["W"]["inlet_lvl"]) == pytest.approx((41, 42.7))
    assert {name for code, name, _ in read.notes if code == "import_standby"} == {"spare", "lag"}


@pytest.mark.parametrize(
    ("more", "message"),
    [("a FLOW 1 gone", "no pattern 'gone'"), ("[PUMPS]\nAB a b", "link 'AB' is given twice"), ("a FLOW 1,5", "'1,5'")],
)
def test_what_the_engine_refuses_is_refused_with_its_line(tmp_path, more, message):
    with pytest.raises(AssertionError, match="ERROR"):
        run_swmm(saved(tmp_path, STREET + more + "\n"))
    with pytest.raises(InputError, match=rf"test.inp, line \d+: .*{message}"):
        model(STREET + more)


def test_a_code_page_is_chosen_or_its_guess_reported(project, tmp_path):
    (tmp_path / "model.inp").write_bytes(STREET.replace("ab", "Žužemberk-č").encode("cp1250"))
    guessed, (chosen, given) = imported(tmp_path / "model.inp")[0], imported(tmp_path / "model.inp", CODE_PAGE="cp1250")
    codes = [[row["code"] for row in records(results["OUTPUT_PROBLEMS"])] for results in (guessed, chosen)]
    assert "import_code_page" in codes[0] and "import_code_page" not in codes[1]
    assert "Žužemberk-č" in by_id(given["PIPES"])
    text, guess = decode(b"[TITLE]\nK\xf6ln\n[JUNCTIONS]\n;\xe9\n" + "Łąka 1".encode(), "cp1252")
    assert text.endswith("Łąka 1") and not guess
