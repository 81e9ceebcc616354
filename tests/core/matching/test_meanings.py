"""Words in any column: kinds, states, systems and shapes."""

import pytest

from registers import column, read, register, town
from sewer_design.core.basics.errors import InputError
from sewer_design.core.present.sheets.model import Remark
from sewer_design.core.present.sheets.report import report_sheets
from sewer_design.core.reading.phrases import NODE_KIND, ORDINARY, PIPE_KIND, SECTION, STATE
from support import drawn, node, pipe, run

NODES = [node("A", 0, population=100), node("B", 100), node("C", 200), node("D", 100, 100)]
RELEASED_WORDS = {
    "gravity": "gravity g grav gravity_main gravity_sewer sewer sanitary foul combined grawitacyjny grawitacyjna grawitacja "
    "gravitacijski gravitacijska gravitacija freispiegel freispiegelkanal freispiegelleitung freigefaelle gravidade coletor",
    "pressure": "pressure p force force_main fm rising rising_main pressure_main pressurised pressurized pumped tloczny tloczna "
    "rurociag_tloczny cisnieniowy cisnieniowa tlacni tlacna tlacni_vod druck druckleitung druckrohr recalque pressao",
    "vacuum": "vacuum v vac vacuum_main podcisnieniowy podcisnieniowa prozniowy vakuumski vakuumska podtlacni vakuum "
    "unterdruck unterdruckleitung vacuo",
    "manhole": "manhole mh chamber special_structure studnia studzienka jasek revizijski_jasek schacht kontrollschacht pv "
    "poco_de_visita",
    "junction": "junction node tee fitting wezel trojnik vozlisce spoj knoten abzweig juncao no",
    "pump": "pump ps pump_station pumping_station lift_station wet_well pompa pompownia przepompownia tlocznia crpalisce "
    "crpalka pumpe pumpwerk pumpstation hebeanlage bomba elevatoria estacao_elevatoria eee",
    "valve": "valve pit valve_pit vacuum_valve zawor studnia_zaworowa ventil ventilski_jasek ventilschacht valvula",
    "vacuum_station": "vacuum_station stacja_prozniowa stacja_podcisnieniowa vakuumska_postaja vakuumstation "
    "unterdruckstation estacao_de_vacuo",
    "outfall": "outfall outlet discharge discharge_point wwtp treatment_plant wylot oczyszczalnia iztok izpust "
    "cistilna_naprava auslauf auslass einleitstelle klaeranlage klaranlage exutorio lancamento ete",
    "circle": "circle circular cir circ round c kolowy okragly krog okrogel okrogla kreis kreisprofil rund circulo",
    "egg": "egg egg_shaped ovoid jajowy jajcast jajcasti ei eiprofil ovoide",
    "rectangle": "rectangle rectangular rect rec box prostokatny pravokoten pravokotni rechteck rechteckprofil retangular",
}


@pytest.mark.parametrize("meaning", RELEASED_WORDS)
def test_the_first_releases_words_keep_their_meaning(meaning):
    phrases = next(each for each in (PIPE_KIND, NODE_KIND, SECTION) if meaning in each.words)
    for word in RELEASED_WORDS[meaning].split():
        for spelt in (word, word.upper(), word.replace("_", ""), word.replace("_", " ")):
            assert phrases.meaning(spelt, codes=True) in (meaning, ORDINARY if meaning == "gravity" else meaning), spelt


@pytest.mark.parametrize(
    ("phrases", "meaning", "texts"),
    [
        (STATE, "abandoned", "tot.aufgehoben_nicht_verfuellt|abandonne.supprime_non_demoli|Abandoned - not in use"),
        (STATE, "abandoned", "Inactive - Out of service|no longer in use|fuera de servicio|hors service"),
        (STATE, "active", "In service (not surveyed)|Non-City Active|Ativo no cadastro|in_Betrieb.wird_aufgehoben"),
        (STATE, "active", "To be decommissioned|Pending abandonment|Abandonment planned|à abandonner"),
        (STATE, "active", "Active - proposed replacement|in Betrieb, Sanierung geplant|en_service.sera_supprime"),
        (STATE, "proposed", "Proposed - not built|Planned"),
        (PIPE_KIND, "gravity", "sans pression|sin presión|non-pressure|Gravity (former force main)"),
        (PIPE_KIND, "pressure", "FORCE|Sanitary Sewer Force Main|sous pression"),
        (PIPE_KIND, ORDINARY, "Air Force Base sewer"),
        (NODE_KIND, "manhole", "Regard de débouché de refoulement|Pumping main chamber|Outfall manhole|WWTP manholes"),
        (NODE_KIND, "pump", "Poste de refoulement|Sewage Pump Station|Pozo de bombeo"),
        (NODE_KIND, None, "Grease treatment"),
    ],
)
def test_a_phrase_is_read_as_a_whole(phrases, meaning, texts):
    assert {text: phrases.meaning(text) for text in texts.split("|")} == dict.fromkeys(texts.split("|"), meaning)


def fork(name, main, branch, **options):
    """The branch from B to D holds another word than the two pipes from A to C."""
    pipes = [pipe("A", "B", 101, 100.5), pipe("B", "C", 100.5, 100), pipe("B", "D", 100.5, 100)]
    return read(
        [{**item, name: word} for item, word in zip(drawn(pipes, NODES), (main, main, branch))], NODES, **options
    )


@pytest.mark.parametrize(
    ("name", "main", "branch"),
    [
        ("LIFECYCLE_", "Active", "Abandoned"),
        ("xq", "IN SERVICE", "OUT OF SERVICE"),
        ("LifecycleStatus", "ACT", "ABD"),
        ("etat", "en service", "abandonné"),
        ("Zustand", "in Betrieb", "außer Betrieb"),
        ("PIPE_TYPE", "GRAVITY", "ABANDONED"),
        ("STATUS", None, "Removed"),
        ("ABANDONED", "N", "Y"),
        ("ACTIVEFLAG", 1, 0),
    ],
)
def test_an_abandoned_pipe_carries_no_flow(name, main, branch):
    results = fork(name, main, branch, rules="[loads]\npopulation_per_km = 100")
    assert column(results, "pop_total") == pytest.approx([110, 120, 0])
    assert (results.pipes[2].calc_state, results.pipes[2].status, results.pipes[2].too_slow) == (
        "abandoned",
        "no_flow",
        None,
    )
    assert results.codes == {"abandoned_left_out"}


@pytest.mark.parametrize(
    ("name", "main", "branch"),
    [
        ("LINING_STATUS", "Complete", "Proposed"),
        ("STATUS", "Active", "To be abandoned"),
        ("DRAW_TYPE", "ASBUILT", "DESIGN"),
        ("Asset_Type", "Sanitary", "Future Storm"),
        ("xq", "Elm Street", "connects to an abandoned manhole"),
        ("MATERIAL", "PVC", "PVC pressure pipe"),
    ],
)
def test_words_about_something_else_change_nothing(name, main, branch):
    results = fork(name, main, branch)
    assert column(results, "pop_total") == [100, 50, 50] and set(column(results, "calc_kind")) == {"gravity"}


def test_proposed_pipes_are_included_on_request_or_where_all_are():
    assert column(fork("STATUS", "Existing", "Proposed"), "pop_total") == [100, 100, 0]
    assert column(fork("STATUS", "Existing", "Proposed", include_proposed="yes"), "pop_total") == [100, 50, 50]
    assert column(fork("STATUS", "Proposed", "Proposed"), "pop_total") == [100, 50, 50]


def test_flow_that_ends_at_an_abandoned_pipe_is_reported():
    pipes = [pipe("A", "B", 101, 100.5, STATUS="Active"), pipe("B", "C", 100.5, 100, STATUS="Abandoned")]
    assert ("way_left_out", "B") in run(pipes, NODES[:3]).problems


def test_an_abandoned_twin_does_not_make_the_live_pipe_a_copy():
    pipes = [
        {**pipe("A", "B", 101, 100.5, STATUS=word), "id": name} for name, word in (("1", "Abandoned"), ("2", "Active"))
    ]
    assert run(pipes, NODES[:2]).pipes["2"].pop_total == 100


def test_storm_and_foul_mixed():
    assert "SEWER_SYSTEM" in fork("xq", "Combined", "Storm").problems["systems_mixed", None]
    assert "systems_mixed" not in fork("xq", "Combined", "Storm", sewer_system="all").codes
    foul = fork("xq", "Combined", "Storm", sewer_system="foul")
    assert column(foul, "pop_total") == [100, 100, 0] and foul.pipes[2].calc_state == "other_system"
    assert "system_unknown" in fork("xq", "a", "b", sewer_system="foul").codes


@pytest.mark.parametrize(
    ("name", "main", "branch"),
    [
        ("xq", "Gravity Main", "Rising main"),
        ("TYPE", "TRUNK", "FORCEMAIN"),
        ("mode", "gravitaire", "refoulement"),
        ("FORCE_MAIN", "N", "Y"),
    ],
)
def test_a_force_main_in_any_column(name, main, branch):
    assert column(fork(name, main, branch), "calc_kind") == ["gravity", "gravity", "pressure"]


def test_a_siphon_or_a_slip_beside_gravity_is_not_calculated():
    for word in ("Siphon", "Presure"):
        assert column(fork("TYPE", "Gravity", word), "status")[2] == "no_data"


def test_columns_that_disagree_about_the_state_stop_the_run():
    pipes = [
        pipe("A", "B", 101, 100.5, S1="Active", S2="Abandoned"),
        pipe("B", "C", 100.5, 100, S1="Abandoned", S2="Active"),
    ]
    with pytest.raises(InputError, match="S1, S2.*PIPE_STATE"):
        run(pipes, NODES)


def test_a_registers_valve_is_no_vacuum_pit_and_its_other_words_are_no_errors():
    words = {"A": "MAINTENANCE HOLE", "B": "Valve", "C": "FLOOD GATE OUTFALL", "D": "Xyz"}
    results = read(
        [pipe("A", "B", 101, 100.5), pipe("B", "C", 100.5, 100)],
        [{**item, "TYPE": words[item["id"]]} for item in NODES],
    )
    assert column(results, "pop_total") == [100, 100] and results.codes == {"words_passed", "manhole_unconnected"}


def shaped(**columns):
    item = {name: value for name, value in pipe("A", "B", 100.5, 100).items() if name != "diameter"}
    return read([{**item, **columns}], NODES[:2]).pipes[0].q_full


# By hand: an egg of height H has A = 0.5105 H² and R = 0.1931 H; the box has A = 2.16 m² and P = 6.6 m.
@pytest.mark.parametrize(
    ("columns", "litres"),
    [
        ({"PIPESHP": "EGG", "WIDTH": 600, "HEIGHT": 900}, 827.8),
        ({"Pipe_Shape": "EGG", "Pipe_Size": 600, "Pipe_Heigh": 900}, 827.8),
        ({"Profil": "Ei", "DN": "600x900"}, 827.8),
        ({"Shape": "Egg", "Size": "900 x 600"}, 827.8),
        ({"PIPESHP": "CLOSED_RECT", "WIDTH": 2400, "HEIGHT": 900}, 6594),
        ({"Shape": "Box", "Size": 2400, "Height": 900}, 6594),
        ({"Shape": "CIRC", "Size": 600, "Height": 0}, 513.2),
        ({"Shape": "Round", "WIDTH": 600, "HEIGHT": None}, 513.2),
        ({"WIDTH": 600, "HEIGHT": 600}, 513.2),
        ({"SHAPE": "R", "Size": 600}, 513.2),
        ({"Size": 600, "TRENCH_WIDTH": 1500}, 513.2),
        ({"WIDTH": 600, "HEIGHT": 900}, None),
        ({"Size": "1350 x 975"}, None),
        ({"Shape": "EGG", "WIDTH": 600}, None),
        ({"Shape": "HORSESHOE", "Size": 600}, None),
        ({"Shape": "Zigzag", "Size": 600}, None),
    ],
)
def test_shapes_by_width_and_height(columns, litres):
    assert shaped(**columns) == (litres and pytest.approx(litres, rel=1e-3))


def test_an_eggs_height_is_found_without_a_name():
    pipes, _ = town(5)
    eggs = {item["id"] for item in pipes if item["diameter"] == 300}
    lines = register(
        pipes,
        a="invert_up",
        b="invert_dn",
        c="diameter",
        j=lambda item: "EGG" if item["id"] in eggs else "CIRCULAR",
        k=lambda item: 450 * (item["id"] in eggs),
    )
    for found, item in zip(column(read(lines), "q_full"), pipes):
        egg = 1000 * 0.5105 * 0.45**2 * (0.1931 * 0.45) ** (2 / 3) * item["slope"] ** 0.5 / 0.011
        assert found == pytest.approx(egg if item["id"] in eggs else item["q_full"], rel=2e-3)


@pytest.mark.parametrize(
    ("name", "usual", "other"),
    [("qq_TYPE", "Gasket", "Pressure"), ("qq_STATUS", "Closed", "Open"), ("US_MH_SHAPE", "Circular", "Rectangular")],
)
def test_bare_words_in_a_column_about_something_else_change_nothing(name, usual, other):
    assert fork(name, usual, other).pipes[2].q_full == pytest.approx(49.70, abs=0.01)


def test_pipes_that_others_need_are_not_left_out_by_a_column_without_a_name():
    pipes, _ = town(1)
    lines = register(
        pipes,
        dn="diameter",
        us_inv="invert_up",
        ds_inv="invert_dn",
        qq=lambda item: ("Removed", "Active")[item["year"] % 4 > 0],
    )
    results = read(lines)
    assert set(column(results, "calc_state")) == {"active"} and "only way on" in results.problems["column_unused", None]


def test_short_codes_for_two_systems():
    assert "systems_mixed" in fork("TYPE_RES", "EU", "EP").codes


def test_the_report_sets_left_out_pipes_apart():
    sheets = report_sheets(fork("STATUS", "Active", "Abandoned").analysis, "", "default")
    said = " ".join(item.text for sheet in (sheets[0], sheets[-1]) for item in sheet.items if isinstance(item, Remark))
    assert "Pipes: 2 (200.00 m)" in said and "another system: B-D." in said and "could not be checked" not in said
