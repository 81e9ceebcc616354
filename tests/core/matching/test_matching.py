"""Columns found by evidence. The towns' true capacities come from Manning's formula, in registers.py."""

import random
import re

import pytest

from registers import column, manning, read, register, town
from sewer_design.core.basics.errors import InputError
from sewer_design.core.matching import sample
from sewer_design.core.matching.headings import heading_of
from support import node, pipe, run

PIPES, NODES = town(1)
FOOT = 0.3048


def assert_true_capacities(results, pipes=PIPES, per_litre=1.0):
    assert column(results, "q_full") == pytest.approx([item["q_full"] * per_litre for item in pipes], rel=0.004)


def plain(**more):
    return register(PIPES, **{"diameter": "diameter", "invert_up": "invert_up", "invert_dn": "invert_dn", **more})


@pytest.mark.parametrize(
    ("name", "side", "idea"),
    [
        ("UPELEV", "up", "level"),
        ("Us_In_E", "up", "level"),
        ("fe_amont", "up", "invert"),
        ("INV_DN_ELV", "down", "invert"),
        ("BOB_eind", "end", "invert"),
        ("Sohlhöhe unten", "down", "invert"),
        ("Downstre_1", "down", "down"),
        ("frommh", "start", "node"),
    ],
)
def test_a_name_is_taken_as_words(name, side, idea):
    assert heading_of(name).side == side and heading_of(name).says(idea)


@pytest.mark.parametrize(
    ("up", "down", "bore"),
    [
        ("UPELEV", "DOWNELEV", "PIPE_DIA"),
        ("Us_In_E", "Ds_In_E", "Pi_Sz"),
        ("fe_amont", "fe_aval", "diametre"),
        ("BOB_begin", "BOB_eind", "BREEDTE"),
        ("INVERT_OUT", "INVERT_IN", "HEIGHT"),
        ("INVERT_IN", "INVERT_OUT", "Diam_m"),
        ("上流管底高", "下流管底高", "管径"),
        ("f7", "f3", "f9"),
    ],
)
def test_any_names_beside_decoys(up, down, bore):
    decoys = {"k1": "ground_up", "k2": "ground_dn", "k3": "depth_up", "k4": "depth_dn", "k5": "year", "k6": "cost"}
    results = read(register(PIPES, **decoys, **{down: "invert_dn", bore: "diameter", up: "invert_up"}))
    assert_true_capacities(results)
    assert results.columns["pipes"] == {"invert_up": up, "invert_dn": down, "diameter": bore}


def scrambled(seed):
    """A town under meaningless names, in any order, some of it as text or in other units. Some lines run backwards."""
    dice = random.Random(seed)
    pipes, nodes = town(seed, dice.choice([4, 12, 60]), dice.choice([-3.0, 2.0, 40.0, 900.0]))
    bore, slope = dice.choice([1, 1, 0.1, 0.001]), dice.choice([1, 100, 1000])
    text = dice.choice([lambda value: value, lambda value: f"{value:.2f}".replace(".", ",")])
    held = [
        lambda item: item["diameter"] * bore,
        lambda item: text(item["invert_up"]),
        lambda item: text(item["invert_dn"]),
    ]
    optional = [
        ["ground_up", "ground_dn"],
        ["depth_up", "depth_dn"],
        ["from_node", "to_node"],
        ["year"],
        ["cost"],
        ["length"],
    ]
    optional.append([lambda item: round(item["slope"] * slope, 5)])
    held += [meaning for group in optional if dice.random() < 0.5 for meaning in group]

    def named(meanings):
        dice.shuffle(meanings)
        return {"".join(dice.choices("qjxw", k=8)): meaning for meaning in meanings}

    for item in pipes if dice.random() < 0.3 else ():
        item["line"] = item["line"][:: dice.choice([1, -1])]
    dice.shuffle(pipes)
    points = register(nodes, **named(["id", "ground", *dice.sample(["invert", "depth"], dice.randrange(3))]))
    return pipes, register(pipes, **named(held)), points if dice.random() < 0.6 else None


def outcome(pipes, lines, points):
    try:
        results = read(lines, points)
    except InputError as error:
        assert re.search("PIPE_|MANHOLE_|UNIT", str(error))
        return "refused"
    for found, item in zip(column(results, "q_full"), pipes):
        assert found is None or found == pytest.approx(item["q_full"], rel=0.004)
    return "right" if None not in column(results, "q_full") else "blank"


@pytest.mark.parametrize("seed", range(60))
def test_renamed_reordered_and_rescaled_columns_never_give_another_number(seed):
    pipes, lines, points = scrambled(seed)
    result = outcome(pipes, lines, points)
    assert result == "right" or len(pipes) < 50


@pytest.mark.parametrize("factor", [1 / FOOT, 100, 1000])
@pytest.mark.parametrize("names", [("UP_ELEV", "DN_ELEV"), ("UpstreamInvert", "DownstreamInvert")])
def test_levels_in_another_unit_give_no_number(factor, names):
    pipes, nodes = town(2, datum=1.0)
    levels = {name: lambda item, end=end: item[end] * factor for name, end in zip(names, ("invert_up", "invert_dn"))}
    lines = register(pipes, DIA="diameter", GRADE=lambda item: 100 * item["slope"], **levels)
    assert outcome(pipes, lines, register(nodes, RIM=lambda item: item["ground"] * factor)) != "right" or factor == 1000


def in_feet(**more):
    levels = {
        name: lambda item, end=end: item[end] / FOOT for name, end in (("USINV", "invert_up"), ("DSINV", "invert_dn"))
    }
    return register(PIPES, **levels, DIAM=lambda item: item["diameter"] / 25, **more)


def test_a_us_register_is_not_read_as_metric():
    with pytest.raises(InputError, match="'DIAM' is 'in'.*Set UNITS to us"):
        read(in_feet())
    with pytest.raises(InputError, match="'LENGTH' is 'ft'"):
        read(in_feet(LENGTH=lambda item: item["length"] / FOOT), diameter_unit="in")
    assert "level_unit" in read(in_feet(), diameter_unit="in").codes
    assert_true_capacities(read(in_feet(), system="us"), per_litre=15.8503 * (25.4 / 25) ** (8 / 3))


def test_a_unit_in_the_heading_counts():
    lines = register(
        PIPES,
        DIA="diameter",
        UP_INV_FT=lambda item: item["invert_up"] / FOOT,
        DN_INV_FT=lambda item: item["invert_dn"] / FOOT,
    )
    assert_true_capacities(read(lines))


def test_ground_levels_are_not_taken_for_inverts():
    lines = register(PIPES, DIA="diameter", UP_ELEV="ground_up", DN_ELEV="ground_dn")
    results = read(lines, register(NODES, RIM="ground", INVERT="invert"))
    assert "invert_up" not in results.columns["pipes"]
    assert all("invert from the manhole" in note for note in column(results, "note"))


def test_two_sets_of_inverts_stop_the_run():
    built = {
        f"ASB_{end}_INV": lambda item, end=end: item[f"invert_{end}"] + item["year"] % 7 / 100 for end in ("up", "dn")
    }
    with pytest.raises(InputError, match="'invert_up' may be in: (?=.*ASB_up_INV)(?=.*DES_UP_INV).*PIPE_INVERT_UP"):
        read(register(PIPES, DIA="diameter", DES_UP_INV="invert_up", DES_DN_INV="invert_dn", **built))


def test_no_silent_fallback_while_better_columns_stand_unused():
    lines = register(PIPES, DIA="diameter", INV_UP_="invert_dn", INV_DOWN_Z="invert_up")
    with pytest.raises(InputError, match="swapped"):
        read(lines, register(NODES, invert="invert"))


def test_most_pipes_rising_is_one_message():
    results = read(plain(invert_up="invert_dn", invert_dn="invert_up", from_node="from_node", to_node="to_node"))
    assert "59 of 59 pipes rise" in results.problems["inverts_swapped", None] and "adverse" not in results.codes


def test_manholes_hundreds_of_metres_deep_is_one_message():
    results = read(plain(), register(NODES, ground=lambda item: item["ground"] + 300))
    assert results.codes == {"levels_apart", "no_loads"} and {row.calc_depth for row in results.nodes} == {None}
    assert_true_capacities(results)


def test_almost_no_pipe_calculated_is_one_message():
    results = read(plain(invert_dn=lambda item: item["invert_dn"] if item["id"] in ("P1", "P2") else None))
    assert "Only 2 of 59" in results.problems["few_calculated", None] and "no_level" not in results.codes


@pytest.mark.parametrize(
    ("columns", "found"),
    [
        ({"Elevation": "ground", "Depth": "depth"}, {"ground": "Elevation", "depth": "Depth"}),
        ({"TOPELEV": "ground", "DEPTH": "invert"}, {"ground": "TOPELEV", "invert": "DEPTH"}),
        ({"RIM": "ground", "INVERT": "depth"}, {"ground": "RIM", "depth": "INVERT"}),
        ({"c": "invert", "k": "depth", "j": "ground"}, {"ground": "j", "invert": "c", "depth": "k"}),
    ],
)
def test_the_manholes_columns_by_their_values(columns, found):
    results = read(plain(), register(NODES, **columns))
    assert results.columns["manholes"] == found
    assert [row.calc_depth for row in results.nodes[1:]] == pytest.approx([item["depth"] for item in NODES[1:]])


def test_node_ids_are_those_of_the_manholes_at_the_ends():
    points = register(NODES, ID=lambda item: int(item["id"][2:]) + 7, TAG=lambda item: int(item["id"][2:]))
    ends = {"from_node": lambda item: int(item["from_node"][2:]), "to_node": lambda item: int(item["to_node"][2:])}
    results = read(plain(**ends), points)
    assert results.columns["manholes"]["id"] == "TAG" and "node_far" not in results.codes


def test_ids_that_follow_a_backward_drawing_are_turned_to_the_inverts():
    lines = [{**item, "line": item["line"][::-1]} for item in plain(START_PIT="to_node", END_PIT="from_node")]
    results = read(lines, register(NODES, PIT="id"))
    assert_true_capacities(results)
    assert column(results, "node_dn") == [item["to_node"] for item in PIPES]


@pytest.mark.parametrize("per_ratio", [1, 100, 1000])
def test_a_proven_slope_fills_a_gap_but_not_from_a_placeholder(per_ratio):
    lines = plain(GRADIENT=lambda item: item["slope"] * per_ratio)
    lines[5].update(invert_up=None, invert_dn=None)
    lines[9].update(invert_dn=0, GRADIENT=PIPES[9]["invert_up"] / PIPES[9]["length"] * per_ratio)
    slopes = column(read(lines), "calc_slope")
    assert slopes[5] == pytest.approx(1000 * PIPES[5]["slope"]) and slopes[9] is None


def test_slopes_without_levels_need_their_unit():
    lines = register(PIPES, diameter="diameter", slope=lambda item: 100 * item["slope"])
    results = read(lines)
    assert set(column(results, "q_full")) == {None} and "SLOPE_UNIT" in results.problems["slope_unused", None]
    assert_true_capacities(read(lines, slope_unit="percent"))
    assert_true_capacities(read(register(PIPES, diameter="diameter", slope_pct=lambda item: 100 * item["slope"])))


def test_a_length_from_a_web_map_is_not_used():
    results = read(plain(LENGTH=lambda item: 1.53 * item["length"]))
    assert_true_capacities(results)
    assert "1.53 times" in results.problems["column_unused", None]


@pytest.mark.parametrize("datum", [-2.0, 4.0, 25.0, 120.0, 1500.0])
@pytest.mark.parametrize("false", [-99, -77.7, -1, 555.5, 888])
def test_placeholders_are_found_as_outliers(datum, false):
    if abs(false - datum) < 6:
        datum = false + 9
    pipes, _ = town(4, datum=datum)
    lines = register(pipes, DIA="diameter", UP_INV="invert_up", DN_INV="invert_dn")
    spoilt = {3: ["UP_INV"], 11: ["DN_INV"], 17: ["UP_INV", "DN_INV"], 30: ["DN_INV"], 44: ["UP_INV"]}
    for row, names in spoilt.items():
        lines[row].update(dict.fromkeys(names, false))
    results = read(lines)
    wanted = [None if row in spoilt else pytest.approx(1000 * item["slope"]) for row, item in enumerate(pipes)]
    assert column(results, "calc_slope") == wanted and f"holds {false}" in results.said


def test_a_steep_hillside_and_a_deep_shaft_are_no_outliers():
    nodes = [node(name, 40 * place) for place, name in enumerate("ABCDE")]
    pipes = [pipe("A", "B", 150, 149), pipe("B", "C", 149, 133), pipe("C", "D", 133, 132.5), pipe("D", "E", 108, 107)]
    assert [row.calc_slope for row in run(pipes, nodes).pipes.values()] == pytest.approx([25, 400, 12.5, 25])


def test_a_slip_in_a_manholes_ground_is_unknown():
    points = register(NODES, ground="ground", id="id")
    points[20]["ground"] *= 10
    results = read(plain(), points)
    assert results.nodes[20].calc_depth is None and ("outlier", NODES[20]["id"]) in results.problems


@pytest.mark.parametrize("name", ["MANNINGS_NUMBER", "ROUGHNESS", "n_value", "qq"])
def test_a_layers_own_friction_counts(name):
    results = read(plain(**{name: lambda item: 0.014}))
    assert_true_capacities(results, per_litre=0.011 / 0.014)


def test_stricklers_coefficient_is_one_over_n():
    assert_true_capacities(read(plain(kSt=lambda item: 80)), per_litre=0.011 * 80)


def test_friction_by_material_is_an_option():
    materials = ["Vitrified Clay", "PVC-U", "Béton armé", "wood", None]
    lines = plain(
        xq=lambda item: materials[item["year"] % 5], manning_n=lambda item: 0.02 if item["id"] == "P1" else None
    )
    own = [[0.013, 0.010, 0.013, 0.011, 0.011][item["year"] % 5] for item in PIPES]
    for rules, values in (("", [0.011] * len(PIPES)), ("[gravity]\nfriction_by_material = yes", own)):
        wanted = [manning(item["diameter"] / 1000, item["slope"], n) for item, n in zip(PIPES, [0.02, *values[1:]])]
        assert column(read(lines, rules=rules), "q_full") == pytest.approx(wanted, rel=1e-3)


def test_a_result_is_never_read_as_an_input():
    lines = register(PIPES, diameter="diameter", hgl_up="invert_up", hgl_dn="invert_dn", calc_slope=lambda item: 5.0)
    assert read(lines, slope_unit="permille").columns["pipes"] == {"diameter": "diameter"}


def test_a_large_network_is_judged_by_a_sample(monkeypatch):
    monkeypatch.setattr(sample, "MOST_PIPES", 150)
    pipes, nodes = town(7, 900)
    lines = register(
        pipes, a="invert_dn", c="diameter", k="invert_up", j="from_node", qq="to_node", xx=lambda item: "Gravity"
    )
    lines[500]["xx"] = "Rising main"
    results = read(lines, register(nodes, j="id", k="ground"))
    assert results.columns["manholes"] == {"id": "j", "ground": "k"} and results.pipes[500].calc_kind == "pressure"
    assert column(results, "q_full")[:500] == pytest.approx([item["q_full"] for item in pipes[:500]], rel=1e-3)


def test_a_point_in_people_follows_the_decimal_commas_beside_it():
    nodes = [node("A", 0, ground="102,25", population="1.200"), node("B", 100, ground="101,5", population="0")]
    assert run([pipe("A", "B", 100.5, 100)], nodes).pipes["A-B"].pop_total == 1200


@pytest.mark.parametrize("names", [("US_SL", "DS_SL"), ("UP_ELEV", "DN_ELEV"), ("qq", "xx")])
def test_rims_on_a_hillside_beside_depths_are_not_read_as_inverts(names):
    rims = {item["id"]: item["invert"] + 2 + item["depth"] / 50 for item in NODES}
    ends = {name: lambda item, end=end: round(rims[item[end]], 2) for name, end in zip(names, ("from_node", "to_node"))}
    lines = register(PIPES, DIA="diameter", UP_DEPTH="depth_up", DN_DEPTH="depth_dn", **ends)
    assert outcome(PIPES, lines, None) != "right"


@pytest.mark.parametrize("name", ["ROCK_LEVEL", "qq", "MAX_DEPTH"])
def test_a_level_that_nothing_proves_is_no_manhole_invert(name):
    points = register(NODES, ground="ground", **{name: lambda item: 5 if "DEPTH" in name else item["invert"] - 1.005})
    assert read(register(PIPES, diameter="diameter"), points).columns["manholes"] == {"ground": "ground"}


def test_narrow_pipes_in_mm_are_not_wide_ones_in_cm():
    with pytest.raises(InputError, match="DIAMETER_UNIT"):
        read(plain(diameter=lambda item: {600: 110, 450: 90}.get(item["diameter"], 63)))


def test_inch_marks_in_the_cells_give_the_feet_away():
    lines = [{**item, "DIAM": f'{item["DIAM"]:g}"'} for item in in_feet()]
    with pytest.raises(InputError, match="Set UNITS to us"):
        read(lines)


def test_a_frequent_value_among_the_true_ones_is_a_placeholder():
    pipes, _ = town(4, datum=2.0)
    lines = register(
        pipes,
        diameter="diameter",
        invert_up="invert_up",
        invert_dn=lambda item: 99.99 if item["year"] % 5 == 0 else item["invert_dn"],
    )
    assert outcome(pipes, lines, None) == "blank"


def test_lines_draped_on_the_terrain_do_not_give_the_inverts():
    lines = register(PIPES, diameter="diameter")
    for line, item in zip(lines, PIPES):
        line["line"] = [(*xy, item[end]) for xy, end in zip(item["line"], ("ground_up", "ground_dn"))]
    results = read(lines, register(NODES, RIM="ground"))
    assert set(column(results, "q_full")) == {None} and "z_is_ground" in results.codes


@pytest.mark.parametrize(("name", "false"), [("diameter", 99), ("diameter", 25), ("length", 1)])
def test_placeholders_among_bores_and_lengths_give_no_other_number(name, false):
    lines = plain(**{name: lambda item: false if item["year"] % 5 == 0 else item[name]})
    assert outcome(PIPES, lines, None) == ("right" if name == "length" else "blank")


def test_outside_diameters_are_not_taken_as_bores():
    with pytest.raises(InputError, match="outside diameters"):
        read(register(PIPES, OUTSIDE_DIAMETER="diameter", invert_up="invert_up", invert_dn="invert_dn"))


def test_a_level_that_half_the_pipe_ends_share_is_no_placeholder():
    nodes = [node(f"M{number}", 50 * number) for number in range(21)]
    pipes = [pipe(f"M{number}", f"M{number + 1}", 100.4 + number / 100, 100) for number in range(20)]
    assert [row.calc_slope for row in run(pipes, nodes).pipes.values()] == pytest.approx([8 + n / 5 for n in range(20)])
