"""A dialog for the rules, built from their declarations."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.saving.drafts import save_text
from ..core.schema.rule_list import PRESETS, RULES, SECTION_LABELS
from ..core.schema.rules import Rules, spell
from .widgets import plain_label

_FILTER = "INI (*.ini);;* (*)"


class RulesEditor(QDialog):
    def __init__(self, preset: str, rules: Rules, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Sewer design rules"))
        self.resize(720, 620)
        self.preset, self.fault = QComboBox(), plain_label()
        self.editors: dict[str, Any] = {}
        self.preset.addItems(list(PRESETS))
        self.preset.setCurrentText(preset)
        self.preset.textActivated.connect(lambda name: self.show_rules(Rules.preset(name)))
        tabs = QTabWidget()
        for section, label in SECTION_LABELS.items():
            tabs.addTab(self._page(section), tr(label))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Load…"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(lambda: self.load())
        buttons.addButton(tr("Save…"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(lambda: self.save())
        buttons.accepted.connect(lambda: self.accept() if self.rules() else None)
        buttons.rejected.connect(self.reject)
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(QLabel(tr("Start from a preset")))
        top.addWidget(self.preset, 1)
        layout.addLayout(top)
        hint = plain_label(
            tr(
                "Rules are always metric. Presets are starting points, not claims of compliance. † marks a customary value that was not checked against a standard."
            )
        )
        for widget in (tabs, hint, self.fault, buttons):
            layout.addWidget(widget)
        self.show_rules(rules)

    def _page(self, section: str) -> QScrollArea:
        page, area = QWidget(), QScrollArea()
        grid = QGridLayout(page)
        for row, (name, rule) in enumerate(item for item in RULES.items() if item[0].startswith(section + ".")):
            self.editors[name] = editor = QComboBox() if rule.choices else QLineEdit()
            if rule.choices:
                editor.addItems(rule.choices)
            editor.setToolTip(name if rule.choices else f"{name}: {rule.low:g} … {rule.high:g}")
            for column, widget in enumerate((plain_label(tr(rule.label)), editor, QLabel(rule.unit))):
                grid.addWidget(widget, row, column)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 2)
        grid.setRowStretch(grid.rowCount(), 1)
        area.setWidget(page)
        area.setWidgetResizable(True)
        return area

    def show_rules(self, rules: Rules) -> None:
        for name, editor in self.editors.items():
            (editor.setCurrentText if RULES[name].choices else editor.setText)(spell(rules.values[name]))
        self.fault.clear()

    def rules(self) -> Rules | None:
        """The rules as typed; or None, with the fault shown."""
        typed = {
            name: editor.currentText() if RULES[name].choices else editor.text()
            for name, editor in self.editors.items()
        }
        try:
            return Rules.preset().with_values(typed)
        except InputError as error:
            self.fault.setText(f"✗ {error}")
            return None

    def load(self, path: str = "") -> None:
        path = path or QFileDialog.getOpenFileName(self, tr("Rules file"), "", _FILTER)[0]
        try:
            if path:
                self.show_rules(Rules.preset(self.preset.currentText()).with_file(path))
        except InputError as error:
            self.fault.setText(f"✗ {error}")

    def save(self, path: str = "") -> None:
        rules = self.rules()
        if rules and (path := path or QFileDialog.getSaveFileName(self, tr("Rules file"), "rules.ini", _FILTER)[0]):
            try:
                save_text(Path(path), rules.as_text())
            except InputError as error:
                self.fault.setText(f"✗ {error}")
