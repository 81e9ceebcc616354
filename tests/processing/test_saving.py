"""Where outputs really go, what is refused, and what a failure leaves."""

import os
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from disks import contents, disk_full_at, read_only
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

import harness
from qgis_support import Log, dem, example_files, layer_of, layers, on_grid, process, records, saved
from sewer_design.core.basics.errors import Cancelled, InputError
from sewer_design.core.saving.drafts import Draft, save_text
from sewer_design.core.saving.whole import is_whole
from sewer_design.layers.packages import TableChange
from support import drawn, node, pipe

NODES = [node("A", 0, population=50, ground=103), node("B", 50, ground=103), node("C", 100, ground=103)]
PIPES = [pipe("A", "B", 101, 100.5), pipe("B", "C", 100.5, 100)]


def table(file, name):
    return f"ogr:dbname='{file}' table=\"{name}\" (geom)"


def counts(file):
    dataset = ogr.Open(str(file))
    return {layer.GetName(): layer.GetFeatureCount() for layer in dataset if layer.GetName() != "layer_styles"}


def query(file, text):
    with closing(sqlite3.connect(file)) as connection:
        return connection.execute(text).fetchall()


def dump(file):
    with closing(sqlite3.connect(file)) as connection:
        return list(connection.iterdump())


def analyse(log=None, count=2, **parameters):
    return process("analyse", log, **{**layers(PIPES[:count], NODES), **parameters})


@pytest.fixture
def town(project, tmp_path, monkeypatch):
    """n.gpkg in the current folder, with the inputs and a survey."""
    monkeypatch.chdir(tmp_path)
    given = layers(PIPES, NODES)
    for name, layer in (*given.items(), ("survey", given["MANHOLES"])):
        process("native:fixgeometries", INPUT=layer, OUTPUT=table(tmp_path / "n.gpkg", name.lower()))
    return {name: f"{tmp_path}/n.gpkg|layername={name.lower()}" for name in given}


TOWN = {"pipes": 2, "manholes": 3, "survey": 3}
AT_THE_INPUT = ["n", "n.gpkg", "./sub/../n", "soft.gpkg", "hard", "ogr:n.gpkg", "n.gpkg|layername=pipes"]
AT_THE_INPUT += [table("n.gpkg", "PIPES"), table("soft.gpkg", "manholes"), table("n", "pipes"), "ogr:dbname='n.gpkg'"]


def test_an_input_is_known_under_every_name(town, tmp_path):
    os.mkdir("sub")
    os.symlink("n.gpkg", "soft.gpkg")
    os.link("n.gpkg", "hard.gpkg")
    expression = QgsProperty.fromExpression("'n' || '.gpkg'")
    for target in (*AT_THE_INPUT, expression, *map(QgsProcessingOutputLayerDefinition, ("n", expression))):
        with pytest.raises(QgsProcessingException, match="and OUTPUT_PIPES are the same file"):
            analyse(**town, OUTPUT_PIPES=target)
    for source in ("n.gpkg", "n.gpkg|layerid=0", QgsProcessingFeatureSourceDefinition(town["PIPES"], featureLimit=1)):
        with pytest.raises(QgsProcessingException, match="PIPES and OUTPUT_PIPES"):
            analyse(PIPES=source, OUTPUT_PIPES=table("n.gpkg", "pipes"))
    assert counts("n.gpkg") == TOWN


def test_a_whole_file_does_not_replace_other_tables(town):
    with pytest.raises(QgsProcessingException, match=r"all of n\.gpkg, which also holds: .*survey"):
        analyse(OUTPUT_PIPES="n")
    with pytest.raises(QgsProcessingException, match="also holds"):
        process("exportswmm", **layers(PIPES, NODES), OUTPUT="n.gpkg")
    gdal.Translate("n.gpkg", dem("d.tif", lambda x, y: x), creationOptions=["APPEND_SUBDATASET=YES", "RASTER_TABLE=d"])
    with pytest.raises(QgsProcessingException, match="not a vector layer"):
        analyse(OUTPUT_PIPES=table("n.gpkg", "d"))
    assert counts("n.gpkg") == TOWN


@pytest.mark.parametrize(
    ("first", "second"),
    [("o", "o.gpkg"), ("o.gpkg", "O.GPKG"), ("o.shp", "o.SHP"), ("o.json", "o.json.geojson")]
    + [("o.gpkg", table("o.gpkg", "a")), (table("o.gpkg", "a"), "o.gpkg|layername=A")],
)
def test_two_outputs_cannot_share_a_place(qgis, tmp_path, monkeypatch, first, second):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match="OUTPUT_PIPES and OUTPUT_MANHOLES"):
        analyse(OUTPUT_PIPES=first, OUTPUT_MANHOLES=second)
    assert not contents(tmp_path)


def test_tables_go_beside_the_inputs_and_keep_other_styles(town):
    QgsVectorLayer(town["MANHOLES"]).saveStyleToDatabase("mine", "", True, "")
    for count in (2, 1):
        results = analyse(
            **{**town, "PIPES": QgsProcessingFeatureSourceDefinition(town["PIPES"], featureLimit=count)},
            OUTPUT_PIPES=table("n.gpkg", "it's done"),
            OUTPUT_MANHOLES="n.gpkg|layername=levels",
        )
        assert counts("n.gpkg") == {**TOWN, "it's done": count, "levels": 3}
    assert records(results["OUTPUT_PIPES"])[0]["pop_total"] == 50
    styles = query("n.gpkg", "SELECT f_table_name, styleName FROM layer_styles")
    assert {("manholes", "mine"), ("levels", "Sewer Design")} <= set(styles)
    assert query("n.gpkg", "SELECT count(*) FROM rtree_levels_geom") == [(3,)]
    extent = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents WHERE table_name = 'levels'"
    assert query("n.gpkg", extent) == [(500_000, 300_000, 500_100, 300_000)]
    assert [row["id"] for row in records(results["OUTPUT_MANHOLES"])] == ["A", "B", "C"]
    assert query("n.gpkg", "PRAGMA integrity_check") == [("ok",)]


def test_a_table_keeps_a_crs_that_the_file_numbers_otherwise(town):
    for meridian in (18.5, 19.5):
        crs = f"PROJ:+proj=tmerc +lon_0={meridian} +x_0=500000 +ellps=GRS80 +units=m"
        pipes = layer_of(on_grid(drawn(PIPES, NODES)), "LineString", crs)
        address = process("analyse", PIPES=pipes, OUTPUT_PIPES=table("n.gpkg", "own"))["OUTPUT_PIPES"]
        assert f"lon_0={meridian}" in QgsVectorLayer(address).crs().toProj()
        stored = query("n.gpkg", "SELECT srs_id, geom FROM own, gpkg_geometry_columns WHERE table_name = 'own'")
        assert [int.from_bytes(shape[4:8], "little") - number for number, shape in stored] == [0, 0]


def test_a_failure_in_the_last_output_replaces_none(town, tmp_path):
    outputs = {"OUTPUT_PIPES": "p.shp", "OUTPUT_MANHOLES": table("n.gpkg", "levels"), "OUTPUT_STATIONS": "s.geojson"}
    analyse(**outputs)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"x\.gpx cannot be written"):
        analyse(count=1, **outputs, OUTPUT_PROBLEMS="x.gpx")  # GPX takes no fields of ours
    with pytest.raises(QgsProcessingException, match=r"p\.shx cannot"), read_only(tmp_path / "p.shx"):
        analyse(count=1, **outputs)  # fails when the table is already in its transaction
    with (
        pytest.raises(QgsProcessingException, match=r"n\.gpkg cannot"),
        disk_full_at(os.path.getsize("n.gpkg") + 300_000),
    ):
        analyse(count=1, **outputs)
    assert contents(tmp_path) == before


def test_a_locked_geopackage_stops_all_outputs(town, tmp_path):
    analyse(OUTPUT_PIPES="p.shp")
    lock = "import sqlite3; c = sqlite3.connect('n.gpkg'); c.execute('begin immediate'); print(flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", lock], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        with pytest.raises(QgsProcessingException, match=r"n\.gpkg cannot be written: it is locked"):
            analyse(count=1, OUTPUT_PIPES="p.shp", OUTPUT_MANHOLES=table("n.gpkg", "survey"))
        other.communicate(b"\n")
    assert counts("n.gpkg") == TOWN and counts("p.shp") == {"p": 2}


@pytest.mark.parametrize("appended", [False, True])
def test_cancelling_between_two_tables_takes_the_first_back(town, appended):
    analyse(count=1, OUTPUT_PIPES=table("d.gpkg", "pipes"), OUTPUT_MANHOLES=table("d.gpkg", "new"))
    before, calls = dump("n.gpkg"), []

    def progress(fraction):
        calls.append(fraction)
        if len(calls) == 2:
            raise Cancelled

    with pytest.raises(Cancelled), closing(TableChange(Path("n.gpkg"))) as change:
        change.take(Path("d.gpkg"), {"pipes": appended}, progress)
    assert counts("n.gpkg") == TOWN and dump("n.gpkg") == before


def test_write_back_and_its_outputs_share_a_geopackage(town):
    process("writeback", **town, OUTPUT_PROBLEMS=table("n.gpkg", "problems"))
    assert records(town["PIPES"])[0]["pop_total"] == 50 and set(counts("n.gpkg")) == {*TOWN, "problems"}


def test_side_files_and_styles_of_inputs_are_safe(qgis, tmp_path):
    source = saved(layers(PIPES, NODES)["PIPES"], tmp_path / "p.shp")
    log = Log()
    analyse(log, PIPES=source, OUTPUT_PIPES=str(tmp_path / "p.geojson"))
    assert "p.qml is not written" in log and not (tmp_path / "p.qml").exists()
    (tmp_path / "p.qml").write_text("<qgis><!-- mine --></qgis>")
    before = contents(tmp_path)
    for name in ("p.dbf", "p.prj", "p.qml"):
        with pytest.raises(QgsProcessingException, match="PIPES and OUTPUT"):
            process("exportswmm", PIPES=source, OUTPUT=str(tmp_path / name))
    for name in ("p.SHP", "p.geojson"):
        with pytest.raises(QgsProcessingException, match="PIPES and OUTPUT_PIPES"):
            analyse(PIPES=source, OUTPUT_PIPES=str(tmp_path / name))
    assert contents(tmp_path) == before


def test_tables_and_later_sheets_are_guarded_too(qgis, tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text("item,size,price\n")
    for name in ("PRICES", "PUMP_CATALOGUE"):
        with pytest.raises(QgsProcessingException, match=f"{name} and OUTPUT"):
            process("quantities", **layers(PIPES, NODES), **{name: str(prices)}, OUTPUT=str(prices))
    rules = tmp_path / "long_2.svg"
    rules.write_text("[gravity]\n")
    files = {**example_files("hill-town"), "RULES": str(rules)}
    with pytest.raises(QgsProcessingException, match="RULES and OUTPUT"):
        process("profile", **files, PAPER="A4", OUTPUT=str(tmp_path / "long.svg"))
    assert contents(tmp_path) == {"prices.csv": b"item,size,price\n", "long_2.svg": b"[gravity]\n"}


def test_a_replaced_file_keeps_its_link_and_rights_and_loses_its_old_index(qgis, tmp_path):
    analyse(OUTPUT_PIPES=str(tmp_path / "p.shp"))
    (tmp_path / "p.qix").write_bytes(b"old")
    (tmp_path / "p.shp").chmod(0o640)
    analyse(count=1, OUTPUT_PIPES=str(tmp_path / "p.shp"))
    assert not (tmp_path / "p.qix").exists() and (tmp_path / "p.shp").stat().st_mode & 0o777 == 0o640
    (tmp_path / "link.ini").symlink_to(tmp_path / "rules.ini")
    save_text(tmp_path / "link.ini", "new")
    assert (tmp_path / "link.ini").is_symlink() and (tmp_path / "rules.ini").read_text() == "new"
    os.mkfifo(tmp_path / "pipe.ini")
    with pytest.raises(InputError, match="a folder or a device"):
        save_text(tmp_path / "pipe.ini", "new")


def test_a_side_file_that_cannot_be_replaced_brings_the_others_back(tmp_path):
    for ending in ("dbf", "qix", "shp", "shx"):
        (tmp_path / f"p.{ending}").write_text("old")
    before, draft = contents(tmp_path), Draft(tmp_path / "p.shp")
    for ending in ("dbf", "prj", "shp", "shx"):
        draft.path.with_suffix(f".{ending}").write_text("new")
    with pytest.raises(InputError, match=r"p\.shx cannot"), read_only(tmp_path / "p.shx"), draft.in_place():
        pass
    draft.discard()
    assert contents(tmp_path) == before


@pytest.mark.parametrize("target", ["o.gpkg", "o.shp", "o.geojson", "n.gpkg|layername=result"])
def test_a_layer_open_in_the_project_shows_the_new_result(town, project, tmp_path, target):
    address = analyse(OUTPUT_PIPES=f"{tmp_path}/{target}")["OUTPUT_PIPES"]
    layer = project.addMapLayer(QgsVectorLayer(address + "|layername=o" * (target == "o.gpkg"), "shown"))
    assert len(records(layer)) == 2
    layer.startEditing()
    with pytest.raises(QgsProcessingException, match="'shown' is being edited"):
        analyse(count=1, OUTPUT_PIPES=address)
    layer.rollBack()
    process("checknetwork", **layers(PIPES[:1], NODES), OUTPUT_PIPES=address)
    assert (
        layer.featureCount() == 1 and len(list(layer.getFeatures(QgsFeatureRequest(layer.extent().buffered(1))))) == 1
    )
    assert "repair" in records(layer)[0] and "q_dry" not in records(layer)[0]


def test_changes_that_are_only_in_the_wal_file_survive(town):
    script = (
        "import os, sqlite3; c = sqlite3.connect('n.gpkg'); c.execute('pragma journal_mode=wal');"
        "c.execute('create table notes(a)'); c.execute('insert into notes values (7)'); c.commit(); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
    assert os.path.getsize("n.gpkg-wal")
    analyse(OUTPUT_PIPES=table("n.gpkg", "result"))
    assert query("n.gpkg", "SELECT a FROM notes") == [(7,)] and counts("n.gpkg")["result"] == 2


@pytest.mark.parametrize("target", ["o.gpkg", "o.shp", "n.gpkg|layername=result"])
def test_appending_adds_all_rows_or_none(town, tmp_path, target):
    address = analyse(OUTPUT_PIPES=f"{tmp_path}/{target}")["OUTPUT_PIPES"]
    remapping, definition = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(address)
    remapping.addMappedField("note", QgsProperty.fromField("id"))
    definition.setRemappingDefinition(remapping)
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        analyse(OUTPUT_PIPES=definition, OUTPUT_PROBLEMS="x.gpx")
    analyse(OUTPUT_PIPES=definition)
    rows = records(address + "|layername=o" * (target == "o.gpkg"))
    assert [row["note"] for row in rows[2:]] == ["A-B", "B-C"] and rows[0]["pop_total"] == 50
    with pytest.raises(QgsProcessingException, match="same file"):
        analyse(PIPES=address, OUTPUT_PIPES=definition)


def test_a_database_table_is_not_written_over_its_input_and_hides_its_password():
    from sewer_design.processing.clashes import Held, refuse_clashes
    from sewer_design.processing.destinations import Destination, remote_table

    held = Held("PIPES", remote=remote_table("dbname='town' port=5432 key='id' table=\"public\".\"pipes\" (geom)"))
    refuse_clashes([Destination("OUTPUT", remote='postgres://dbname=\'town\' table="public"."new"')], [held])
    with pytest.raises(InputError, match="PIPES and OUTPUT") as refusal:
        refuse_clashes([Destination("OUTPUT", remote="postgis:dbname='town' password='x1' table=\"pipes\"")], [held])
    assert "x1" not in str(refusal.value)


def test_a_model_writes_its_outputs_but_not_over_its_own_inputs(town):
    provider = QgsApplication.processingRegistry().providerById("sewerdesign")
    model = next(each for each in provider.algorithms() if each.displayName() == "Check, load and analyse")
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    given = {**town, **outputs, "BUILDINGS": "n.gpkg|layername=survey"}
    for target, name in (("n", "PIPES|MANHOLES|BUILDINGS"), (table("n.gpkg", "survey"), "BUILDINGS")):
        log = Log()
        with pytest.raises(QgsProcessingException) as refusal:
            process(model.id(), log, **{**given, "analyse:Pipes": target})
        assert re.search(f"({name}) and OUTPUT_PIPES are the same file", " ".join([*log.lines, str(refusal.value)])), (
            log.lines[-3:]
        )
    assert counts("n.gpkg") == TOWN
    process(model.id(), **{**given, "analyse:Pipes": table("n.gpkg", "result")})
    assert counts("n.gpkg") == {**TOWN, "result": 2}


@pytest.mark.parametrize(
    ("algorithm", "ending"),
    [("exportdxf", "dxf"), ("quantities", "xlsx"), ("quantities", "ods"), ("quantities", "geojson")]
    + [("profile", ending) for ending in ("pdf", "svg", "png")],
)
def test_a_file_that_is_cut_anywhere_is_not_whole(qgis, tmp_path, algorithm, ending):
    file = tmp_path / f"a.{ending}"
    process(algorithm, **layers(PIPES, NODES), OUTPUT=str(file))
    assert is_whole(file)
    whole = file.read_bytes()
    for size in (*range(0, len(whole) - 4, len(whole) // 23), len(whole) - 4):
        file.write_bytes(whole[:size])
        assert not is_whole(file), size


def test_qgis_process_refuses_and_says_so(town, tmp_path):
    harness.make_profile(tmp_path)
    done = harness.qgis_process(
        tmp_path, "run", "sewerdesign:analyse", "--", f"PIPES={town['PIPES']}", "OUTPUT_PIPES=n"
    )
    assert done.returncode and "same file" in done.stdout + done.stderr and counts("n.gpkg") == TOWN


def test_the_desktop_loads_names_and_styles_results(tmp_path):
    assert harness.run_desktop(harness.ROOT / "tests" / "saving_steps.py", tmp_path) == ""
