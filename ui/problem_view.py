"""The dock's list of problems, with the chosen one written out under it."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QHeaderView, QPlainTextEdit, QTreeView, QVBoxLayout, QWidget

from ..core.basics.text import tr
from ..core.present.problem_rows import ProblemRows, totals
from ..core.schema.problem_list import SEVERITY_LABELS
from .problem_model import ProblemModel
from .widgets import plain_label

_DETAIL_LINES = 6


class ProblemView(QWidget):
    chosen = pyqtSignal(int)  # a row of `rows`
    opened = pyqtSignal()  # the chosen one's sheet is wanted

    def __init__(self) -> None:
        super().__init__()
        self.rows: ProblemRows | None = None
        self.model, self.tree, self.detail = ProblemModel(self), QTreeView(), QPlainTextEdit()
        self.totals, self.notes = plain_label(), QCheckBox(tr("Show notes"))
        self._open: set[tuple[str, str]] = set()  # groups, which stay open through a recalculation
        self._restoring = False  # the choice, which must not move the map
        self._lay_out()
        self.notes.toggled.connect(lambda _: self.show_problems(self.rows))
        self.tree.selectionModel().currentRowChanged.connect(self._moved)
        self.tree.clicked.connect(self._clicked)
        self.tree.activated.connect(self._activated)
        self.tree.expanded.connect(lambda index: self._open.add(self.model.group_at(index).key))
        self.tree.collapsed.connect(lambda index: self._open.discard(self.model.group_at(index).key))

    def _lay_out(self) -> None:
        tree = self.tree
        tree.setModel(self.model)
        tree.setUniformRowHeights(True)
        tree.setHeaderHidden(True)
        tree.setExpandsOnDoubleClick(False)
        tree.setTextElideMode(Qt.TextElideMode.ElideRight)
        tree.header().setStretchLastSection(False)
        tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        tree.header().resizeSection(1, self.fontMetrics().horizontalAdvance("0000000"))
        self.detail.setReadOnly(True)
        self.detail.setFixedHeight((_DETAIL_LINES + 1) * self.fontMetrics().lineSpacing())
        top, layout = QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.totals, 1)
        top.addWidget(self.notes)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        layout.addWidget(tree, 1)
        layout.addWidget(self.detail)

    def show_message(self, text: str) -> None:
        """Says why there is no list."""
        self.totals.setText(text)

    def show_problems(self, rows: ProblemRows | None) -> None:
        before, current = self.rows, self.model.problem_at(self.tree.currentIndex())
        self.rows, scrolled = rows, self.tree.verticalScrollBar().value()
        self.model.show_problems(rows, self.notes.isChecked())
        for place, group in enumerate(self.model.groups):
            if group.key in self._open:
                self.tree.expand(self.model.index(place, 0))
        if rows is not None:
            self.totals.setText(totals(rows.severity) if rows.size else tr("No problems were found."))
        hint = tr("Click a problem to zoom to it. Double-click it for the feature's sheet.")
        self.detail.setPlainText(hint if self.model.groups else "")
        again = rows.find(before, current) if rows and before and current is not None else None
        if again is not None and (index := self.model.index_of(again)).isValid():
            self._restoring = True
            self.tree.setCurrentIndex(index)
            self._restoring = False
        self.tree.doItemsLayout()
        self.tree.verticalScrollBar().setValue(scrolled)

    def _moved(self, index: QModelIndex) -> None:
        """By the keys as well as the mouse."""
        row = self.model.problem_at(index)
        if row is None or self.rows is None:
            return
        rows = np.array([row])
        subject = ", ".join(filter(None, (self.rows.layers(rows)[0], self.rows.features(rows)[0])))
        severity = tr(SEVERITY_LABELS[self.rows.severity[row]])
        self.detail.setPlainText(f"{severity}: {subject}\n{self.rows.message(row)}")
        if not self._restoring:
            self.chosen.emit(row)

    def _clicked(self, index: QModelIndex) -> None:
        index = index.siblingAtColumn(0)
        if not index.parent().isValid():
            self.tree.setExpanded(index, not self.tree.isExpanded(index))
        elif self.model.asks_for_more(index):
            self.model.list_more(index)
        else:
            self._moved(index)  # also the current one, from which the user may have panned away

    def _activated(self, index: QModelIndex) -> None:
        if self.model.asks_for_more(index):
            self.model.list_more(index)
        elif self.model.problem_at(index) is not None:
            self.opened.emit()
