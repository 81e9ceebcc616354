"""Problems as a tree for Qt: a line for each kind, with its features under it."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QAbstractItemModel, QModelIndex, QObject, QSize, Qt
from qgis.PyQt.QtGui import QIcon

from ..core.basics.text import tr
from ..core.present.problem_rows import Group, ProblemRows
from ..core.schema.problem_list import SEVERITIES
from ..core.schema.problem_titles import problem_title
from ..layers.problem_style import severity_marker

PAGE = 500
_ROOT = QModelIndex()
_TOP = 0  # the internal id of a group's line; that of the lines under it is the group's place plus one


def _icon(severity: str) -> QIcon:
    symbol = severity_marker(severity)
    symbol.setSize(2.6 if severity == "note" else 3.6)
    return QgsSymbolLayerUtils.symbolPreviewIcon(symbol, QSize(16, 16))


class ProblemModel(QAbstractItemModel):
    """A group lists a page of features and then a line that asks for more, since a view lays out all that is listed."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.rows: ProblemRows | None = None
        self.groups: list[Group] = []
        self._listed: dict[tuple[str, str], int] = {}  # outlives a recalculation
        self._icons = {severity: _icon(severity) for severity in SEVERITIES}

    def show_problems(self, rows: ProblemRows | None, notes: bool) -> None:
        self.beginResetModel()
        self.rows = rows
        self.groups = [group for group in rows.groups if notes or group.severity != "note"] if rows else []
        self.endResetModel()

    def _count(self, group: Group) -> int:
        return min(self._listed.get(group.key, PAGE), len(group.rows))

    def group_at(self, index: QModelIndex) -> Group:
        return self.groups[index.row() if index.internalId() == _TOP else index.internalId() - 1]

    def problem_at(self, index: QModelIndex) -> int | None:
        """The problem's row; None for a group's line and for the one that asks for more."""
        if not index.isValid() or index.internalId() == _TOP or self.asks_for_more(index):
            return None
        return self.group_at(index).rows[index.row()]

    def index_of(self, row: int) -> QModelIndex:
        """A problem's line, if it is listed."""
        for place, group in enumerate(self.groups):
            if row in group.rows[: self._count(group)]:
                return self.index(row - group.rows.start, 0, self.index(place, 0))
        return QModelIndex()

    def asks_for_more(self, index: QModelIndex) -> bool:
        return index.isValid() and index.internalId() != _TOP and index.row() == self._count(self.group_at(index))

    def list_more(self, index: QModelIndex) -> None:
        """Doubles a group's list, above the line that asked. In the end that line becomes the last problem."""
        group, parent = self.group_at(index), self.parent(index)
        before = self._count(group)
        after = min(2 * before, len(group.rows) - 1)
        if after > before:
            self.beginInsertRows(parent, before, after - 1)
            self._listed[group.key] = after
            self.endInsertRows()
        self._listed[group.key] = 2 * before
        self.dataChanged.emit(self.index(after, 0, parent), self.index(after, 0, parent))

    def index(self, row: int, column: int, parent: QModelIndex = _ROOT) -> QModelIndex:
        if not (0 <= row < self.rowCount(parent) and 0 <= column < 2):
            return QModelIndex()
        return self.createIndex(row, column, parent.row() + 1 if parent.isValid() else _TOP)

    def parent(self, index: QModelIndex = _ROOT) -> QModelIndex:
        under = index.internalId() if index.isValid() else _TOP
        return QModelIndex() if under == _TOP else self.createIndex(under - 1, 0, _TOP)

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        if not parent.isValid():
            return len(self.groups)
        if parent.internalId() != _TOP or parent.column():
            return 0
        group = self.groups[parent.row()]
        return min(self._count(group) + 1, len(group.rows))

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 2

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid():
            return None
        group, top = self.group_at(index), index.internalId() == _TOP
        if role == Qt.ItemDataRole.DisplayRole:
            if top:
                return str(len(group.rows)) if index.column() else problem_title(group.code)
            return None if index.column() else self._line(index)
        if role == Qt.ItemDataRole.DecorationRole and top and not index.column():
            return self._icons[group.severity]
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column():
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def _line(self, index: QModelIndex) -> str:
        row = self.problem_at(index)
        if row is None or self.rows is None:
            return tr("Show more…")
        rows = np.array([row])
        name = self.rows.features(rows)[0] or self.rows.layers(rows)[0]
        return " ".join(f"{name}: {self.rows.message(row)}".split())
