"""The package, the translations, Qt 6 and the manual."""

import ast
import configparser
import enum
import importlib
import re
import string
import zipfile

import pytest

import harness
import package
import reference
import translations
from qgis_support import example_files, process, records
from sewer_design.core.basics.text import tr
from sewer_design.core.present.drawing.canvas import Text
from sewer_design.core.present.sheets.manhole import node_sheet
from sewer_design.core.schema.problem_list import PROBLEMS
from sewer_design.layers.language import install_language
from support import example, overlaps, run

SOURCES = [path for folder in ("core", "layers", "processing", "ui") for path in (harness.ROOT / folder).rglob("*.py")]


def test_the_zip_installs_and_runs_outside_the_checkout(tmp_path):
    archive = zipfile.ZipFile(package.build(tmp_path))
    names = archive.namelist()
    assert all(name.startswith("sewer_design/") and not re.search(r"/tests/|\.pyc$|/\.", name) for name in names)
    assert {"sewer_design/LICENSE", "sewer_design/i18n/sewer_design_pl.qm", "sewer_design/resources/icon.svg"} <= set(
        names
    )
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("sewer_design/metadata.txt").decode())
    required = (
        "name description about version author email repository tracker homepage qgisMinimumVersion qgisMaximumVersion"
    )
    assert all(metadata["general"][key] for key in required.split())
    assert f'version = "{metadata["general"]["version"]}"' in (harness.ROOT / "pyproject.toml").read_text()
    archive.extractall(harness.make_profile(tmp_path, None, "[locale]\noverrideFlag=true\nuserLocale=pl_PL\n"))
    files = [f"{key}={value}" for key, value in example_files("bukovec").items()]
    done = harness.qgis_process(
        tmp_path, "run", "sewerdesign:analyse", "--", *files, f"OUTPUT_STATIONS={tmp_path}/stations.geojson"
    )
    assert done.returncode == 0, done.stderr
    assert '"pump_head": 13.578' in (tmp_path / "stations.geojson").read_text()
    assert translations.translations("pl")["Pipes by status: {counts}."][:10] in done.stdout
    assert "Growth scenario" in harness.qgis_process(tmp_path, "list").stdout


def placeholders(text):
    return sorted({(name, form) for _, name, form, _ in string.Formatter().parse(text) if name is not None})


@pytest.mark.parametrize(
    ("language", "words"), [("pl", ("pompownia", "tłoczn", "rzędna")), ("sl", ("črpališče", "tlačni vod", "kota"))]
)
def test_translations_are_complete_and_load(project, tmp_path, language, words):
    translations.compile_all()
    written = translations.translations(language)
    try:
        assert install_language(language)
        for text in translations.source_texts():
            assert tr(text) == written.get(text) != "", text
            assert placeholders(tr(text)) == placeholders(text), text
        process("report", **example_files("bukovec"), OUTPUT=str(tmp_path / "report.html"))
        page = (tmp_path / "report.html").read_text().lower()
        assert all(word in page for word in words) and "wet well" not in page
        assert (
            records(process("analyse", **example_files("bukovec"), OUTPUT_PIPES="TEMPORARY_OUTPUT")["OUTPUT_PIPES"])[1][
                "status"
            ]
            == "too_slow"
        )
        for item in node_sheet(run(*example("jemiolow")).analysis, 1).items:
            assert not overlaps([part for part in getattr(item, "items", []) if isinstance(part, Text)])
    finally:
        install_language("en")


def test_every_problem_is_raised_somewhere():
    source = "".join(path.read_text() for path in SOURCES if path.name != "problem_list.py")
    assert [code for code in PROBLEMS if f'"{code}"' not in source] == []
    assert set(re.findall(r'(?:problems\.add|add_general|\bfail|_note)\(\s*"(\w+)"', source)) <= set(PROBLEMS)


def test_the_core_imports_neither_qgis_nor_qt():
    assert not [
        path
        for path in (harness.ROOT / "core").rglob("*.py")
        if re.search(r"(?m)^\s*(from|import) (qgis|PyQt|osgeo)", path.read_text())
    ]


def test_qt_6_spelling(qgis):
    """Qt comes through qgis.PyQt, and enum members are named in full, as PyQt6 demands."""
    short = []
    for path in SOURCES:
        text = path.read_text()
        assert not re.search(r"\bPyQt[56]\b|\.exec_\(", text), path
        tree = ast.parse(text)
        imports = [
            item
            for item in ast.walk(tree)
            if isinstance(item, ast.ImportFrom) and (item.module or "").startswith("qgis")
        ]
        classes = {
            alias.name: getattr(importlib.import_module(item.module), alias.name, None)
            for item in imports
            for alias in item.names
        }
        for item in ast.walk(tree):
            if isinstance(item, ast.Attribute) and isinstance(
                owner := classes.get(getattr(item.value, "id", "")), type
            ):
                member = getattr(owner, item.attr, None)
                if isinstance(member, (int, enum.Enum)) and type(member) is not int:
                    short.append(f"{path.name}: {item.value.id}.{item.attr}")
    assert short == []


def test_the_reference_is_up_to_date_and_links_lead_somewhere(qgis):
    for name, content in reference.pages().items():
        assert (harness.ROOT / "docs/reference" / f"{name}.md").read_text() == content, "run make docs"
    for page in [harness.ROOT / "README.md", *(harness.ROOT / "docs").rglob("*.md")]:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), (page, target)
