"""Formats with names and files of their own, files that cannot be renamed, and write-back's own outputs."""

import os
import struct
from pathlib import Path

import pytest
from disks import contents
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from test_saving import NODES, PIPES, analyse, counts, query, table
from test_write_back import in_files, in_project, people

from qgis_support import layers, process, records
from sewer_design.core.basics.errors import InputError
from sewer_design.core.saving import drafts
from sewer_design.layers.packages import TableChange

pytestmark = pytest.mark.usefixtures("project")


def rows(output):
    return len(records(output))


def needs_format(name):
    if ".gdb" in name and not gdal.GetDriverByName("OpenFileGDB").GetMetadataItem("DCAP_CREATE"):
        pytest.skip("This GDAL writes no geodatabases")


@pytest.mark.parametrize(
    "name",
    ["net_v1.2.gpkg", "My-net#1.x.sqlite", "a.shp.zip", "a.sqlite|layername=My-net", "a.gdb", "1 a-b.c.gdb"]
    + ["a.gdb|layername=my-net"],
)
@pytest.mark.parametrize("is_open", [False, True])
def test_a_second_run_replaces_the_first(tmp_path, project, name, is_open):
    needs_format(name)
    first = analyse(OUTPUT_PIPES=f"{tmp_path}/{name}")["OUTPUT_PIPES"]
    assert rows(first) == 2
    if is_open:
        project.addMapLayer(QgsVectorLayer(first if isinstance(first, str) else first.source()))
    assert rows(analyse(count=1, OUTPUT_PIPES=f"{tmp_path}/{name}")["OUTPUT_PIPES"]) == 1
    assert [rows(layer) for layer in project.mapLayers().values()] == [1] * is_open
    assert not list(tmp_path.glob(".sewer*"))


def test_a_geodatabase_keeps_its_other_tables_and_a_folder_its_files(tmp_path):
    needs_format(".gdb")
    file = tmp_path / "a.gdb"
    analyse(OUTPUT_PIPES=f"{file}|layername=p")
    analyse(OUTPUT_MANHOLES=f"{file}|layername=m")
    with pytest.raises(QgsProcessingException, match="also holds: p, m"):
        analyse(OUTPUT_PIPES=str(file))
    with pytest.raises(QgsProcessingException, match="same file"):
        analyse(PIPES=f"{file}|layername=p", OUTPUT_PIPES=f"{file}|layername=p")
    with pytest.raises(InputError, match="a folder"):
        drafts.save_text(file, "text")
    assert counts(file) == {"p": 2, "m": 3}
    (tmp_path / "b.gdb").mkdir()
    (tmp_path / "b.gdb" / "notes.txt").write_text("mine")
    with pytest.raises(QgsProcessingException, match="a folder"):
        analyse(OUTPUT_PIPES=str(tmp_path / "b.gdb"))


@pytest.mark.parametrize("name", ["b.shp", "b.dbf", "b.sqlite|layername=bill"])
def test_a_table_without_geometry(tmp_path, name):
    analyse(OUTPUT_PIPES=f"{tmp_path}/{name}")
    for count in (2, 1):
        given = layers(PIPES[:count], NODES)
        expected = rows(process("quantities", **given, OUTPUT="memory:")["OUTPUT"])
        written = process("quantities", **given, OUTPUT=f"{tmp_path}/{name}")["OUTPUT"]
        if "sqlite" in name:
            assert query(tmp_path / "b.sqlite", "SELECT count(item) FROM bill") == [(expected,)]
        else:
            assert rows(written) == expected > 0 and not list(tmp_path.glob("*.sh?"))


@pytest.mark.parametrize("name", ["result", "my-net"])
def test_a_table_in_spatialite_is_indexed(tmp_path, name):
    file = tmp_path / "s.sqlite"
    made = ogr.GetDriverByName("SQLite").CreateDataSource(str(file), ["SPATIALITE=YES"])
    made.CreateLayer("my-net", None, ogr.wkbPoint, ["LAUNDER=NO"])
    del made
    for count in (2, 1):
        analyse(count=count, OUTPUT_PIPES=f"{file}|layername={name}")
        assert query(file, f'SELECT count(*) FROM "idx_{name}_geometry"') == [(count,)]
        assert counts(file) == {"my-net": 0, name: count}


def hold_open(monkeypatch, files):
    """As Windows does."""
    rename = os.replace

    def refusing(source, target):
        if {Path(source), Path(target)} & set(files):
            raise PermissionError(13, "Access is denied")
        rename(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def test_a_file_that_cannot_be_renamed_is_copied_over(tmp_path, project, monkeypatch):
    file = tmp_path / "a.shp"
    analyse(OUTPUT_PIPES=str(file))
    layer = project.addMapLayer(QgsVectorLayer(str(file)))
    hold_open(monkeypatch, [file.with_suffix(ending) for ending in (".shp", ".shx", ".dbf")])
    analyse(count=1, OUTPUT_PIPES=str(file))
    assert rows(layer) == 1 and counts(file) == {"a": 1} and not list(tmp_path.glob(".sewer*"))


@pytest.mark.parametrize("links", [False, True])
def test_files_that_were_copied_over_come_back(tmp_path, monkeypatch, links):
    file = tmp_path / "a.shp"
    analyse(OUTPUT_PIPES=str(file))
    before, opening = contents(tmp_path), Path.open

    def refusing(path, mode="r", *more, **named):
        if path == file.with_suffix(".shx") and mode == "r+b":
            raise PermissionError(13, "Access is denied")
        return opening(path, mode, *more, **named)

    hold_open(monkeypatch, [file.with_suffix(ending) for ending in (".shp", ".shx", ".dbf")])
    monkeypatch.setattr(Path, "open", refusing)
    if not links:
        monkeypatch.setattr(os, "link", os.replace)  # which is refused
    with pytest.raises(QgsProcessingException, match=r"a\.shx cannot be written: it may be in use"):
        analyse(count=1, OUTPUT_PIPES=str(file))
    assert contents(tmp_path) == before


@pytest.mark.parametrize("is_open", [False, True])
def test_write_back_to_a_shapefile_with_deleted_records(tmp_path, project, is_open):
    sources = in_files(tmp_path, "shp", 5)
    for name in ("p.dbf", "m.dbf"):
        cells = bytearray((tmp_path / name).read_bytes())
        cells[struct.unpack("<H", cells[8:10])[0]] = ord("*")  # the first record's mark
        (tmp_path / name).write_bytes(cells)
    given = in_project(project, sources) if is_open else sources
    for growth in (1, 2):
        process("writeback", **given, SAVE=True, GROWTH=growth)
        assert people(given["PIPES"]) == {f"P{n}": 10 * n * growth for n in range(1, 5)}
        assert people(given["MANHOLES"]) == {f"M{n}": 10 * n * growth for n in range(1, 6)}


@pytest.mark.parametrize("mode", ["grouped", "saved", "buffered"])
def test_write_back_with_problems_in_the_layers_own_file(tmp_path, project, mode):
    sources = in_files(tmp_path, "one")
    package = ogr.Open(str(tmp_path / "n.gpkg"), 1)
    package.ExecuteSQL("UPDATE pipes SET diameter = NULL WHERE id = 'P2'")  # a problem to list
    del package
    project.setAutoTransaction(mode == "grouped")
    given = in_project(project, sources)
    outputs = {"OUTPUT_PROBLEMS": table(tmp_path / "n.gpkg", "x"), "OUTPUT_STATIONS": table(tmp_path / "n.gpkg", "s")}
    results = process("writeback", **given, SAVE=mode == "saved", **outputs)
    assert rows(results["OUTPUT_PROBLEMS"]) == results["PROBLEM_COUNT"] > 0
    assert all(layer.commitChanges() for layer in given.values() if layer.isEditable())
    assert people(sources["PIPES"]) == {"P0": 10, "P1": 20, "P2": 30}
    assert counts(tmp_path / "n.gpkg")["x"] == results["PROBLEM_COUNT"]


@pytest.mark.parametrize("mode", ["grouped", "saved", "buffered"])
@pytest.mark.parametrize("store, file", [("one", "n.gpkg"), ("one", "other.gpkg"), ("shp", "other.gpkg")])
def test_a_late_failure_of_an_output_leaves_the_layers(tmp_path, project, monkeypatch, mode, store, file):
    def failing(change):
        raise drafts.cannot_write(change.target)

    sources = in_files(tmp_path, store)
    analyse(OUTPUT_PIPES=table(tmp_path / "other.gpkg", "keep"))
    project.setAutoTransaction(mode == "grouped")
    given = in_project(project, sources)
    before = [records(layer) for layer in given.values()]
    monkeypatch.setattr(TableChange, "commit", failing)
    outputs = {"OUTPUT_PROBLEMS": table(tmp_path / file, "x"), "OUTPUT_STATIONS": str(tmp_path / "s.geojson")}
    with pytest.raises(QgsProcessingException, match="incomplete"):
        process("writeback", **given, SAVE=mode == "saved", **outputs)
    assert [records(layer) for layer in given.values()] == [records(source) for source in sources.values()] == before
    assert not any(layer.isEditable() for layer in given.values())
    assert "x" not in counts(tmp_path / file) and not (tmp_path / "s.geojson").exists()
