"""One layer's inputs, each with a list to pick its column from, and what the matcher makes of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QComboBox, QHeaderView, QTableWidget, QTableWidgetItem

from ..core.basics.text import tr
from ..core.matching.table import CERTAINTIES, MISSING, MatchRow
from ..core.reading.columns import LIKELY, UNSURE
from ..core.schema.fields import INPUTS
from ..core.schema.settings import NO_COLUMN

_INPUT, _COLUMN, _UNIT, _SAMPLES, _CERTAINTY, _REASON = range(6)
_TINTS = {UNSURE: QColor(255, 150, 0, 110), MISSING: QColor(255, 150, 0, 110), LIKELY: QColor(255, 210, 0, 60)}


class _ColumnBox(QComboBox):
    def wheelEvent(self, event: object) -> None:
        """Scrolling the table must not change a choice."""
        event.ignore()  # type: ignore[attr-defined]


class MatchTable(QTableWidget):
    picked = pyqtSignal()

    def __init__(self, role: str) -> None:
        super().__init__(len(INPUTS[role]), 6)
        self.names, self.boxes = list(INPUTS[role]), {name: _ColumnBox() for name in INPUTS[role]}
        self._matched: set[str] = set()
        self._all = False
        headings = (tr("Input"), tr("Column"), tr("Unit"), tr("Sample values"), tr("Certainty"), tr("Reason"))
        self.setHorizontalHeaderLabels(headings)
        self.verticalHeader().hide()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setSectionResizeMode(_REASON, QHeaderView.ResizeMode.Stretch)
        self._fitting = QTimer(self)  # the rows are fitted once the columns have their widths
        self._fitting.setSingleShot(True)
        self._fitting.timeout.connect(self.resizeRowsToContents)
        self.horizontalHeader().sectionResized.connect(self._fit_later)
        for place, width in ((_INPUT, 235), (_COLUMN, 200), (_UNIT, 45), (_SAMPLES, 200), (_CERTAINTY, 80)):
            self.setColumnWidth(place, width)
        for row, (name, field) in enumerate(INPUTS[role].items()):
            self.setItem(row, _INPUT, QTableWidgetItem(f"{tr(field.label)} ({name})"))
            self.setCellWidget(row, _COLUMN, self.boxes[name])
            self.boxes[name].activated.connect(self.picked)

    def _fit_later(self) -> None:
        self._fitting.start(0)

    def offer(self, columns: Sequence[str], picks: Mapping[str, str]) -> None:
        for name, box in self.boxes.items():
            box.clear()
            box.addItem(tr("Automatic"), "")
            box.addItem(tr("Do not use"), NO_COLUMN)
            for column in columns:
                box.addItem(column, column)
            box.setCurrentIndex(max(box.findData(picks.get(name, ""), flags=Qt.MatchFlag.MatchFixedString), 0))

    def pick(self, name: str, column: str) -> None:
        self.boxes[name].setCurrentIndex(self.boxes[name].findData(column))
        self.picked.emit()

    def picks(self) -> dict[str, str]:
        return {name: box.currentData() for name, box in self.boxes.items() if box.currentData()}

    def show_matches(self, rows: Sequence[MatchRow]) -> None:
        by_name = {row.field: row for row in rows}
        self._matched = set(by_name)
        for place, name in enumerate(self.names):
            row = by_name.get(name)
            automatic = row.column if row and name not in self.picks() else ""
            self.boxes[name].setItemText(0, tr("Automatic") + f": {automatic}" * bool(automatic))
            others = " " + tr("Candidates: {columns}.").format(columns=row.others) if row and row.others else ""
            texts = (row.unit, row.samples, tr(CERTAINTIES[row.certainty]), row.reason + others) if row else ("",) * 4
            for column, text in zip((_UNIT, _SAMPLES, _CERTAINTY, _REASON), texts):
                item = QTableWidgetItem(text)
                item.setBackground(QBrush(_TINTS[row.certainty]) if row and row.certainty in _TINTS else QBrush())
                self.setItem(place, column, item)
        self.show_all(self._all)

    def show_all(self, wanted: bool) -> None:
        self._all = wanted
        for place, name in enumerate(self.names):
            self.setRowHidden(place, not (wanted or name in self._matched or name in self.picks()))
        self.resizeRowsToContents()
