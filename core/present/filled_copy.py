"""Writes input fields, such as those of a design, into a copy of the user's layer or frame. Nothing of theirs is lost."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

import numpy as np

from ..basics.text import tr
from ..network.model import Network
from ..numerics.arrays import AnyArray, Ints, filled, known
from ..reading.cells import cell_text
from ..reading.columns import free_name
from ..schema.fields import INPUTS, Field
from .outputs import as_cells


class FilledCopy(ABC):
    """Decides what is written where. A subclass holds the cells, and `rows` always count its features."""

    name: str  # of the layer
    messages: list[str]  # what the user must be told of their columns

    def __init__(self, network: Network, role: str) -> None:
        self.network, self.role = network, role
        self.columns = dict(network.columns[role])  # input field -> column
        # The network's row of each feature.
        self.kept: Ints = network.output_nodes() if role == "manholes" else np.arange(network.feature_count)

    @abstractmethod
    def names(self) -> list[str]:
        """The columns' names."""

    @abstractmethod
    def cells(self, column: str, rows: Sequence[int]) -> list[object]:
        """Some cells of a column."""

    @abstractmethod
    def set_cells(self, declared: Field, column: str | None, rows: Sequence[int], values: Sequence[object]) -> None:
        """Writes into a column. Without one it adds the field's own, and renames a user's column of that name."""

    def fill(self, fields: Mapping[str, AnyArray]) -> None:
        """Writes input fields where they are known. Each has an SI value for every row of the network."""
        for name, column in fields.items():
            values = column[self.kept]
            rows = np.flatnonzero(filled(values) if INPUTS[self.role][name].is_text else known(values))
            if len(rows):
                self.set_input(name, rows, values[rows])

    def name_nodes(self) -> None:
        """Writes the ids of the made nodes, and of all manholes if they have no column of ids."""
        rows = np.arange(self.network.manhole_count if "id" in self.columns else 0, len(self.kept))
        self.set_input("id", rows, self.network.nodes.id[self.kept[rows]])

    def set_input(self, name: str, rows: Ints, values: AnyArray) -> None:
        """Writes SI values of an input field into its column, in that column's unit."""
        declared = INPUTS[self.role][name]
        self._keep_unreadable(name, rows)
        if declared.is_number:
            values = np.round(values / self.network.factor(self.role, name), 9)
        self.set_cells(declared, self.columns.get(name), rows.tolist(), as_cells(values, declared))
        self.columns.setdefault(name, name)

    def _keep_unreadable(self, name: str, rows: Ints) -> None:
        """Cells that could not be read and are about to be filled move to a column of their own."""
        unreadable = rows[self.network.table(self.role).is_faulty(name)[self.kept[rows]] == 1].tolist()
        if unreadable and name in self.columns:
            column, kept = self.columns[name], free_name(f"was_{name}", self.names())
            texts = [cell_text(cell) for cell in self.cells(column, unreadable)]
            self.set_cells(Field(kept, "text", column), None, unreadable, texts)
            message = tr("Layer '{layer}': the unusable values of '{column}' are kept in '{kept}'.")
            self.messages.append(message.format(layer=self.name, column=column, kept=kept))
