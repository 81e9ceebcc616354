"""Write-back: all or nothing, with unsaved edits, and undone in one step."""

import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import pytest
from disks import disk_full_at
from qgis.core import (
    QgsDefaultValue,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

import harness
from qgis_support import Log, by_id, layer_of, on_grid, process, records
from sewer_design.layers.field_types import make_field
from sewer_design.layers.reasons import plain_reason
from sewer_design.layers.stored import recall

pytestmark = pytest.mark.usefixtures("project")
STORES = {
    "one": ("n.gpkg", "n.gpkg"),
    "two": ("p.gpkg", "m.gpkg"),
    "shp": ("p.shp", "m.shp"),
    "geojson": ("p.geojson", "m.geojson"),
    "mixed": ("p.geojson", "m.gpkg"),
}


def street(count=3, **more):
    """Ten people at each manhole, so pipe Pn carries 10 (n + 1)."""
    pipes = [
        {"id": f"P{n}", "diameter": 300, "invert_up": 100 - n / 4, "invert_dn": 99.75 - n / 4, **more}
        | {"line": [(50 * n, 0), (50 * n + 50, 0)]}
        for n in range(count)
    ]
    nodes = [{"id": f"M{n}", "ground": 103, "population": 10, "xy": (50 * n, 0)} for n in range(count + 1)]
    return {
        "PIPES": layer_of(on_grid(pipes), "LineString", name="pipes"),
        "MANHOLES": layer_of(on_grid(nodes), "Point", name="manholes"),
    }


def in_files(folder, store, count=3):
    given = {}
    for (key, layer), name in zip(street(count).items(), STORES[store]):
        path, options = folder / name, QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = QgsVectorFileWriter.driverForExtension(path.suffix), layer.name()
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
        given[key] = f"{path}|layername={layer.name()}" if path.suffix == ".gpkg" else str(path)
    return given


def in_project(project, given):
    return {key: project.addMapLayer(QgsVectorLayer(source, key.lower())) for key, source in given.items()}


def contents(given):
    return [records(layer) for layer in given.values()]


def people(layer):
    return {row["id"]: row["pop_total"] for row in records(layer)}


def draw(layer, wkt, **cells):
    cells = {layer.fields().indexOf(name): value for name, value in cells.items()}
    assert layer.addFeature(QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt), cells))


def edit_by_hand(pipes, manholes):
    """Draws P3 and M4, deletes P0 and M0, doubles M1's people and adds a column."""
    for layer in (pipes, manholes):
        layer.startEditing()
        layer.deleteFeature(next(layer.getFeatures("id IN ('P0', 'M0')")).id())
    draw(pipes, "LineString(500150 300000, 500200 300000)", id="P3", diameter=300, invert_up=99.25, invert_dn=99)
    draw(manholes, "Point(500200 300000)", id="M4", ground=103, population=10)
    manholes.changeAttributeValue(
        next(manholes.getFeatures("id = 'M1'")).id(), manholes.fields().indexOf("population"), 20
    )
    assert pipes.addAttribute(make_field("remark", str))
    pipes.changeAttributeValue(next(pipes.getFeatures("id = 'P3'")).id(), pipes.fields().indexOf("remark"), "new")


EDITED = {"P1": 20, "P2": 30, "P3": 40}


def refusal(**parameters):
    with pytest.raises(QgsProcessingException) as caught:
        process("writeback", **parameters)
    assert not any(word in str(caught.value) for word in ("sqlite3_", "ALTER", "UPDATE", "None", "refused the edit"))
    return str(caught.value)


@pytest.mark.parametrize("store", STORES)
def test_saved_twice(tmp_path, project, store):
    given = in_project(project, in_files(tmp_path, store))
    for growth in (1, 2):
        process("writeback", **given, SAVE=True, GROWTH=growth)
        for layer in (given["PIPES"], given["PIPES"].source()):
            assert people(layer) == {"P0": 10 * growth, "P1": 20 * growth, "P2": 30 * growth}
        assert people(given["MANHOLES"])["M3"] == 40 * growth
    assert not any(layer.isEditable() for layer in given.values())
    assert not [path for path in tmp_path.iterdir() if path.is_dir() or "bak" in path.suffix]


@pytest.mark.parametrize("again", [False, True])
@pytest.mark.parametrize("store", STORES)
def test_a_full_disk_changes_both_layers_or_neither(tmp_path, project, store, again):
    given = in_project(project, sources := in_files(tmp_path, store, 300))
    if again:
        process("writeback", **given, SAVE=True, RESTYLE=False)
    before, failures = contents(given), 0
    for size in (2000 * 2**step for step in range(12)):
        try:
            with disk_full_at(size):
                process("writeback", **given, SAVE=True, RESTYLE=False, GROWTH=2)
            break
        except QgsProcessingException as error:
            failures += 1
            assert str(tmp_path) in str(error) and "disk" in str(error)
            assert contents(given) == contents(sources) == before
    assert failures and people(sources["PIPES"])["P299"] == 6000 and people(sources["MANHOLES"])["M300"] == 6020


@pytest.mark.parametrize("store", ["two", "mixed"])
def test_a_locked_file_changes_neither_layer(tmp_path, store):
    given = in_files(tmp_path, store)
    before = contents(given)
    lock = "import sqlite3,sys; c = sqlite3.connect('m.gpkg'); c.execute('begin immediate'); print(flush=True); sys.stdin.read()"
    with subprocess.Popen([sys.executable, "-c", lock], stdin=-1, stdout=-1, cwd=tmp_path) as other:
        other.stdout.readline()
        assert "m.gpkg: Another program" in refusal(**given)
    assert contents(given) == before


@pytest.mark.parametrize("grouped", [False, True])
def test_a_trigger_gives_its_reason(tmp_path, project, grouped):
    sources = in_files(tmp_path, "one")
    with closing(sqlite3.connect(tmp_path / "n.gpkg")) as database:
        database.execute("create trigger t before update on manholes begin select raise(abort, 'Ask Anna'); end")
    project.setAutoTransaction(grouped)
    given = in_project(project, sources)
    before = contents(given)
    assert "Ask Anna" in refusal(**given, SAVE=not grouped)
    assert contents(given) == contents(sources) == before and not given["PIPES"].isEditable()


@pytest.mark.parametrize("store", [*STORES, "memory", "grouped"])
def test_unsaved_edits_are_calculated_undone_and_saved(tmp_path, project, store):
    project.setAutoTransaction(store == "grouped")
    if store == "memory":
        given = {key: project.addMapLayer(layer) for key, layer in street().items()}
    else:
        given = in_project(project, in_files(tmp_path, "one" if store == "grouped" else store))
    edit_by_hand(*given.values())
    before, log = contents(given), Log()
    process("writeback", log, **given, SAVE=True)
    assert "'pipes' was not saved" in log and people(given["PIPES"]) == EDITED
    assert all(layer.isModified() for layer in given.values())
    for order in (1, -1):
        written = contents(given)
        for layer in list(given.values())[::order]:
            layer.undoStack().undo()
        assert contents(given) == before
        for layer in given.values():
            layer.undoStack().redo()
        assert [len(rows[0]) for rows in contents(given)] == [len(rows[0]) for rows in written]
        assert people(given["PIPES"]) == EDITED
    for layer in given.values():
        layer.undoStack().undo()
    process("writeback", **given)
    for layer in given.values():
        assert not layer.isEditable() or layer.commitChanges()
    pipes = given["PIPES"] if store == "memory" else given["PIPES"].source()
    assert people(pipes) == EDITED and by_id(pipes)["P3"].remark == "new"
    assert people(given["MANHOLES"])["M4"] == 50


def test_virtual_fields_survive_undo_and_saving(tmp_path, project):
    given = in_project(project, in_files(tmp_path, "one"))
    pipes = given["PIPES"]
    edit_by_hand(*given.values())
    for name in ("one", "two"):
        pipes.addExpressionField(f"'{name}'", make_field(name, str))
    before = records(pipes)
    process("writeback", **given)
    pipes.undoStack().undo()
    assert records(pipes) == before
    pipes.undoStack().redo()
    assert pipes.commitChanges() and people(pipes) == EDITED
    assert (by_id(pipes)["P3"].remark, by_id(pipes)["P3"].two) == ("new", "two")


@pytest.mark.parametrize(
    ("algorithm", "output", "ending"),
    [
        *[(name, "OUTPUT_PIPES", "gpkg") for name in ("analyse", "design", "checknetwork")],
        *[("analyse", "OUTPUT_PIPES", ending) for ending in ("shp", "geojson")],
    ],
)
def test_copies_hold_unsaved_features(tmp_path, project, algorithm, output, ending):
    given = in_project(project, in_files(tmp_path, "one"))
    edit_by_hand(*given.values())
    made = process(algorithm, **given, **{output: str(tmp_path / f"o.{ending}")})[output]
    assert [row["id"] for row in records(made)] == list(EDITED) and "fid_1" not in records(made)[0]


def test_one_layer_in_edit_mode_holds_back_the_other(tmp_path, project):
    given = in_project(project, sources := in_files(tmp_path, "two"))
    given["MANHOLES"].startEditing()
    before, log = contents(sources), Log()
    process("writeback", log, **given, SAVE=True)
    assert contents(sources) == before and "'pipes' was not saved" in log and "'manholes' was not saved" in log


@pytest.mark.parametrize("store", STORES)
def test_cancelling_a_save_changes_nothing(tmp_path, store):
    given, log = in_files(tmp_path, store), Log()
    before = contents(given)
    log.progressChanged.connect(lambda done: done > 60 and log.cancel())
    process("writeback", log, **given)
    assert log.isCanceled() and contents(given) == before


def test_results_of_a_selection_are_marked(tmp_path, project):
    given = in_project(project, in_files(tmp_path, "one"))
    pipes, log = given["PIPES"], Log()
    pipes.selectByExpression("id <> 'P0'")
    process("writeback", log, **{**given, "PIPES": QgsProcessingFeatureSourceDefinition(pipes.id(), True)})
    assert ["selection" in (row["note"] or "") for row in records(pipes)] == [False, True, True]
    assert "come from a selection" in log
    process("writeback", **given)
    assert not any("selection" in (row["note"] or "") for row in records(pipes))


def test_results_set_off_no_defaults(project):
    given = {key: project.addMapLayer(layer) for key, layer in street().items()}
    given["PIPES"].setDefaultValueDefinition(1, QgsDefaultValue("150", True))
    process("writeback", **given)
    assert {row["diameter"] for row in records(given["PIPES"])} == {300}


@pytest.mark.parametrize("store", ["one", "shp", "geojson"])
def test_a_layer_of_the_first_release_gains_the_later_results(tmp_path, project, store):
    from sewer_design.core.schema.result_fields import LATER_RESULTS

    given = in_project(project, in_files(tmp_path, store))
    process("writeback", **given, SAVE=True)
    pipes = given["PIPES"]
    names = pipes.fields().names()
    pipes.startEditing()
    assert pipes.deleteAttributes([place for place, name in enumerate(names) if name in LATER_RESULTS])
    assert pipes.commitChanges()
    process("writeback", **given, SAVE=True, GROWTH=2)
    assert sorted(pipes.fields().names()) == sorted(names) and people(pipes)["P2"] == 60


def test_a_style_that_the_user_saved_over_ours_is_kept(tmp_path):
    given = in_files(tmp_path, "shp")
    process("writeback", **given)
    layer = QgsVectorLayer(given["PIPES"])
    assert layer.renderer().type() == "RuleRenderer"
    layer.setOpacity(0.37)
    layer.saveDefaultStyle()
    own = (tmp_path / "p.qml").read_bytes()
    for _ in range(2):
        process("writeback", **given)
    assert [path.read_bytes() for path in tmp_path.glob("*.bak*")] == [own]


@pytest.mark.parametrize("ending", ["gpkg", "sqlite", "shp", "geojson", "csv", "gml"])
def test_reserved_column_names_keep_their_values(tmp_path, ending):
    own = {name: f"was {name}" for name in ("geom", "GEOMETRY", "fid", "ogc_fid", "WKT", "Owner", "owner")}
    made = process("analyse", **street(**own), OUTPUT_PIPES=str(tmp_path / f"o.{ending}"))["OUTPUT_PIPES"]
    assert set(own.values()) <= set(records(made)[2].values())


def test_reasons_hold_no_sql():
    statement = 'sqlite3_exec(ALTER TABLE "read-only" ADD COLUMN "q" REAL) failed'
    assert plain_reason([f"{statement}: database is locked"]) == "Another program is writing to it."
    assert "ALTER" not in plain_reason([statement]) and "gives no cause" in plain_reason([])


def test_undo_takes_no_longer_than_writing(project):
    given = {key: project.addMapLayer(layer) for key, layer in street(1500).items()}
    start = time.process_time()
    process("writeback", **given)
    written = time.process_time()
    given["PIPES"].undoStack().undo()
    assert time.process_time() - written < written - start and "pop_total" not in given["PIPES"].fields().names()


def test_undo_brings_back_the_look_and_the_rules(project):
    given = {key: project.addMapLayer(layer) for key, layer in street().items()}
    pipes, seen = given["PIPES"], []
    for least in (0.6, 0.9):
        process("writeback", **given, V_MIN_GRAVITY=least)
    for step in (pipes.undoStack().undo, pipes.undoStack().undo, pipes.undoStack().redo, pipes.undoStack().redo):
        step()
        seen.append((pipes.renderer().type(), recall(pipes) and recall(pipes).rules["gravity.v_min"]))
    assert seen == [("RuleRenderer", 0.6), ("singleSymbol", None), ("RuleRenderer", 0.6), ("RuleRenderer", 0.9)]
    assert not pipes.signalsBlocked()


def test_filtered_layers_are_saved_all_or_nothing(tmp_path, project):
    given = in_project(project, sources := in_files(tmp_path, "one"))
    given["PIPES"].setSubsetString("id <> 'P0'")
    before, log = contents(sources), Log()
    log.progressChanged.connect(lambda done: done > 60 and log.cancel())
    process("writeback", log, **given, SAVE=True)
    assert contents(sources) == before and given["PIPES"].featureCount() == 2
    process("writeback", **given, SAVE=True)
    assert people(sources["PIPES"]) == {"P0": None, "P1": 10, "P2": 20}


@pytest.mark.parametrize("algorithm", ["report", "profile", "exportswmm", "exportdxf", "quantities", "matchcolumns"])
def test_other_tools_read_unsaved_features(tmp_path, project, algorithm):
    given = in_project(project, in_files(tmp_path, "one"))
    edit_by_hand(*given.values())
    ending = {"report": "html", "profile": "svg", "exportswmm": "inp", "exportdxf": "dxf"}.get(algorithm, "csv")
    texts = []
    for name in ("unsaved", "saved"):
        (tmp_path / name).mkdir()
        process(algorithm, **given, OUTPUT=str(path := tmp_path / name / f"o.{ending}"))
        texts.append(path.read_text(errors="replace").splitlines())
        for layer in given.values():
            layer.commitChanges()
    assert len(texts[0]) == len(texts[1]) > 1
    assert sum(first != second for first, second in zip(*texts)) <= 2  # the time of writing


def test_undo_and_save_in_the_desktop(tmp_path):
    in_files(tmp_path, "one")
    assert harness.run_desktop(harness.ROOT / "tests" / "write_back_steps.py", tmp_path) == ""


@pytest.mark.parametrize("save", [False, True])
def test_results_that_were_all_unknown_in_a_geojson_file_become_numbers(tmp_path, project, save):
    sources = in_files(tmp_path, "geojson")
    process("writeback", PIPES=sources["PIPES"])
    given = in_project(project, sources)
    before = contents(given)
    assert before[0][0]["too_slow"] is None
    process("writeback", **given, SAVE=save)
    if not save:
        given["PIPES"].undoStack().undo()
        assert records(given["PIPES"]) == before[0]
        given["PIPES"].undoStack().redo()
        assert given["PIPES"].commitChanges()
    first = by_id(sources["PIPES"])["P0"]
    assert (first.too_slow, first.pop_total, first.diameter, type(first.velocity)) == (1, 10, 300, float)
