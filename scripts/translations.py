"""Brings the .ts files up to date with the texts in the source, and compiles them.

Qt's own extractor does not see `tr` and `mark` outside classes, so the texts are read from the syntax tree.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = {"pl": "pl_PL", "sl": "sl_SI"}


def source_texts() -> dict[str, str]:
    """Each text, with the first file that has it."""
    texts: dict[str, str] = {}
    for path in sorted(
        path for folder in ("core", "layers", "processing", "ui") for path in (ROOT / folder).rglob("*.py")
    ):
        calls = [item for item in ast.walk(ast.parse(path.read_text())) if isinstance(item, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "mark") and isinstance(call.args[0], ast.Constant):
                texts.setdefault(call.args[0].value, path.relative_to(ROOT).as_posix())
    return texts


def ts_file(language: str) -> Path:
    return ROOT / "i18n" / f"sewer_design_{language}.ts"


def translations(language: str) -> dict[str, str]:
    messages = ElementTree.parse(ts_file(language)).iter("message") if ts_file(language).exists() else []
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def update(language: str, more: dict[str, str] | None = None) -> None:
    done = {**translations(language), **(more or {})}
    root = ElementTree.Element("TS", version="2.1", language=LANGUAGES[language])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "SewerDesign"
    for text, file in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if done.get(text) else {"type": "unfinished"}
        ).text = done.get(text)
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Machine translation. -->\n'
    ts_file(language).write_text(head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def compile_all() -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", *map(ts_file, LANGUAGES)], check=True)


if __name__ == "__main__":
    for name in LANGUAGES if "update" in sys.argv else ():
        update(name)
    compile_all()
