"""Connects the core's texts to Qt's translations."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.basics.resources import ROOT
from ..core.basics.text import install_translator

CONTEXT = "SewerDesign"


def install_language(locale: str = "") -> bool:
    """Uses the language of QGIS, or the one given. Tells whether there is a translation for it."""
    translator = QTranslator()
    found = translator.load(str(ROOT / "i18n" / f"sewer_design_{(locale or QgsApplication.locale())[:2]}.qm"))

    @cache
    def translate(text: str) -> str:
        return translator.translate(CONTEXT, text.encode()) or text

    install_translator(translate if found else str)
    return found
