import pytest

from sewer_design.core.basics.errors import InputError
from sewer_design.core.reading.columns import match_columns, prefixed
from sewer_design.core.reading.numbers import read_numbers
from sewer_design.core.reading.words import plain
from sewer_design.core.schema.fields import INPUTS, MANHOLE_INPUTS, PIPE_INPUTS
from sewer_design.core.schema.result_fields import RESULTS, STATION_RESULTS
from sewer_design.core.schema.rules import Rules
from sewer_design.core.schema.units import Units
from support import assert_same, example, node, pipe, run


@pytest.mark.parametrize(
    ("field", "cells", "values"),
    [
        (
            "invert_up",
            ["1,25", "1 250,5", "1\xa0250,5", "−0,5", " 12 m", "", "NULL"],
            [1.25, 1250.5, 1250.5, -0.5, 12, None, None],
        ),
        ("invert_up", ["1,250", "101,350"], [1.25, 101.35]),
        ("invert_up", ["1,250", "980.5", "1,250.75"], [1250, 980.5, 1250.75]),
        ("length", ["1.250", "12,5", "1.250,5"], [1250, 12.5, 1250.5]),
        ("length", ["1.250", "1e2"], [1.25, 100]),
        (
            "diameter",
            ["DN 200", "dn200", "Ø160", "90x8.2", "90 × 8,2", "0.3 m", '8"', 250],
            [200, 200, 160, 73.6, 73.6, 300, 203.2, 250],
        ),
    ],
)
def test_numbers_as_text(field, cells, values):
    factor = 1e-3 if field == "diameter" else 1
    read = read_numbers(cells, PIPE_INPUTS[field], factor)
    assert [None if value != value else value / factor for value in read.values] == pytest.approx(values)
    assert not read.unreadable.any()


def test_what_is_no_clear_number_is_never_guessed():
    assert read_numbers(["1,250", "30"], MANHOLE_INPUTS["population"], 1).ambiguous.tolist() == [True, False]
    assert read_numbers(["200/300", "1.2.3", "12 kg", "2 50", "inf"], PIPE_INPUTS["diameter"], 1e-3).unreadable.all()


def test_column_names():
    found = match_columns("pipes", "p", ["ŚREDNICA", "UpstreamIn", "Sohle unten", "Length (ft)", "FROM_NODE"], {})
    assert found.columns == {
        "from_node": "FROM_NODE", "diameter": "ŚREDNICA", "invert_up": "UpstreamIn", "invert_dn": "Sohle unten", "length": "Length (ft)",
    }  # fmt: skip
    assert "DN, Size. Set PIPE_DIAMETER" in match_columns("pipes", "p", ["DN", "Size"], {}).doubts[0]
    assert match_columns("pipes", "p", ["DN", "Size"], {"diameter": "size"}).columns == {"diameter": "Size"}
    with pytest.raises(InputError, match="result of an earlier run"):
        match_columns("pipes", "p", list(RESULTS["pipes"]), {"length": "calc_len"})


@pytest.mark.parametrize("role", INPUTS)
def test_declared_names_are_short_and_distinct(role):
    words = [plain(word) for field in INPUTS[role].values() for word in {field.name, *field.synonyms.split()}]
    owners = {
        plain(word): field.name for field in INPUTS[role].values() for word in (field.name, *field.synonyms.split())
    }
    assert all(owners[plain(word)] == field.name for field in INPUTS[role].values() for word in field.synonyms.split())
    assert not {plain(name) for name in RESULTS[role]} & set(words)
    assert len({prefixed(name) for name in RESULTS[role]}) == len(RESULTS[role])
    assert max(map(len, [*INPUTS[role], *RESULTS[role], *STATION_RESULTS])) <= 10


def test_a_polish_layer_of_texts():
    pipes, nodes, rules = example("bukovec")
    names = {
        "diameter": "Średnica",
        "kind": "RODZAJ",
        "invert_up": "rzedna_pocz",
        "invert_dn": "rzedna_konc",
        "length": "Długość",
        "population": "RLM",
        "ground": "Rzędna terenu",
    }
    words = {"gravity": "Grawitacyjny", "pressure": "tłoczny", "pump": "Przepompownia", "outfall": "wylot"}

    def polish(item):
        texts = {
            name: words.get(value, value) if isinstance(value, str) else str(value).replace(".", ",")
            for name, value in item.items()
            if value is not None
        }
        return {names.get(name, name): item[name] if name in ("line", "xy") else text for name, text in texts.items()}

    assert_same(
        run(list(map(polish, pipes)), list(map(polish, nodes)), rules).stations, run(pipes, nodes, rules).stations
    )


def test_kinds():
    nodes = [node("A", 0, population=9), node("B", 50)]
    assert run([pipe("A", "B", 101, 100, type="PVC")], nodes).pipes["A-B"].calc_kind == "gravity"
    typo = run([pipe("A", "B", 101, 100, kind="presure")], nodes)
    assert typo.pipes["A-B"].status == "no_data" and "'presure'" in typo.problems["unknown_word", "A-B"]


@pytest.mark.parametrize(("diameter", "unit"), [(0.25, "m"), (25, "cm"), (250 / 25.4, "in")])
def test_diameters_in_another_unit(diameter, unit):
    layers = [pipe("A", "B", 100.5, 100, diameter)], [node("A", 0, population=9), node("B", 100)]
    if unit == "in":
        with pytest.raises(InputError, match="DIAMETER_UNIT"):
            run(*layers)
    else:
        found = run(*layers)
        assert found.pipes["A-B"].q_full == pytest.approx(49.70, abs=0.01)
        assert f"read in {unit}," in found.problems["unit_found", None]
    assert run(*layers, units=Units(diameter=unit)).pipes["A-B"].q_full == pytest.approx(49.70, abs=0.01)


def test_us_units_in_and_out():
    # An 8 inch sewer at 0.40 % with n 0.013 carries 0.766 cfs (344 gpm) at 2.19 ft/s: Q = 1.486/n A R^(2/3) √S.
    layers = [pipe("A", "B", 101.2, 100, 8, length=300)], [node("A", 0, q_point=100), node("B", 91.44)]
    result = run(*layers, preset="us", units=Units("us")).pipes["A-B"]
    assert (result.q_full, result.v_full, result.q_dry, result.calc_len) == pytest.approx(
        (343, 2.19, 100, 300), rel=0.003
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_rules_file_from_notepad(tmp_path, encoding):
    path = tmp_path / "rules.ini"
    path.write_bytes(
        "; prędkość\r\n[Gravity]\r\nV_MIN = 0,8 ; m/s\r\n  friction = Colebrook\r\n[design]\r\ndiameters = 188,2 150,6\r\n".encode(
            encoding
        )
    )
    rules = Rules.preset().with_file(path)
    assert (rules.gravity.v_min, rules.gravity.friction, rules.values["design.diameters"]) == (
        0.8,
        "colebrook",
        (150.6, 188.2),
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[gravity]\nvmin = 1", "gravity.vmin.*gravity.v_min"),
        ("[gravity]\nmargin = 1", "station.margin"),
        ("[load]\n", r"\[loads\]"),
        ("[loads]\npeak_method = harmen", "'harmon'"),
        ("[gravity]\nmanning_n = -1", "manning_n.*0.005"),
        ("[gravity]\nv_min = nan", "v_min"),
        ("[gravity]\nv_min = 4", "v_min.*v_max"),
        ("[station]\ncycle_time = 1,200", "1200 or 1.2"),
        ("v_min = 1", "section"),
        ("[gravity]\nv_min = 1\nv_min = 2", "v_min"),
    ],
)
def test_faulty_rules_name_the_file_and_the_key(text, message):
    with pytest.raises(InputError, match="^mine.ini.*" + message):
        Rules.preset().with_text(text, "mine.ini")


def test_saved_rules_read_back_over_any_preset(tmp_path):
    saved = Rules.preset("poland").with_values({"design.diameters": (150.6, 188.2)})
    assert Rules.preset("us").with_text(saved.as_text(), "saved").values == saved.values
    (tmp_path / "big.ini").write_text(";" * 1_000_001)
    with pytest.raises(InputError, match="limit of 1 MB"):
        saved.with_file(tmp_path / "big.ini")
