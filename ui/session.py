"""What the panel works on: the project's layers and settings, and their latest calculation."""

from __future__ import annotations

import copy
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.analysis import Analysis, analyse
from ..core.basics.errors import Cancelled, InputError
from ..core.basics.progress import Progress, no_progress
from ..core.basics.text import tr
from ..core.design.trial import Trial, tried
from ..core.reading.column_file import choices_text
from ..core.schema.settings import GENERIC, Settings
from ..layers.finding import find_layer
from ..layers.stored import recall
from .calculation import WITHOUT_A_TASK, Calculation, Task, further_layers, is_quick, prepare

SCOPE = "SewerDesign"
ROLES = ("pipes", "manholes")
_PAUSE = 150  # ms after the last edit


class Session(QObject):
    changed = pyqtSignal()  # there is a new result, or a new message in its place
    reconfigured = pyqtSignal()  # the layers or the settings are others

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.layers: dict[str, QgsVectorLayer | None] = dict.fromkeys(ROLES)
        self.settings = Settings(catalogue=GENERIC)
        self.calculation: Calculation | None = None
        self.shown: Analysis | None = None  # the calculation's analysis, or that of a trial
        self.message = ""
        self.awake, self.stale = True, True
        self._chosen = False  # by the user, so they are not looked for again
        self._tasks: list[Task] = []
        self._watched: list[tuple[Any, Any]] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.refresh)
        self._links = [
            (project.layersWillBeRemoved, self._forget),
            (project.layersAdded, self._invalidate),
            (project.cleared, self._restore),
            (project.readProject, self._restore),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._restore()

    def close(self) -> None:
        self._timer.stop()
        for task in self._cancel():
            task.waitForFinished()
        self.layers = dict.fromkeys(ROLES)
        self._watch()
        for signal, slot in self._links:
            signal.disconnect(slot)

    @property
    def busy(self) -> bool:
        return self._timer.isActive() or bool(self._tasks)

    def all_layers(self, role: str) -> list[QgsVectorLayer | None]:
        """A role's main layer, and then its further ones."""
        return [self.layers[role], *further_layers(self.project, self.settings, role)]

    def parameters(self) -> dict[str, Any]:
        """The layers and the choices of columns that the user has set here, for an algorithm's dialog."""
        if not self._chosen and not any(self.settings.columns.values()) and not self.settings.further:
            return {}
        choices = Path(QgsProcessingUtils.generateTempFilename("columns.ini"))
        choices.write_text(choices_text(self.settings), encoding="utf-8")
        values: dict[str, Any] = {"COLUMNS": str(choices), "TOLERANCE": self.settings.tolerance}
        for role in ROLES:
            main, *further = (None if layer is None else layer.id() for layer in self.all_layers(role))
            values.update({role.upper(): main, f"MORE_{role.upper()}": further or None})
        return values

    def _restore(self, *_: object) -> None:
        stored = {key: self.project.readEntry(SCOPE, key)[0] for key in (*ROLES, "settings", "chosen")}
        self.layers = {role: self.project.mapLayer(stored[role]) for role in ROLES}
        self.settings = Settings.from_text(stored["settings"]) or Settings(catalogue=GENERIC)
        self._chosen = bool(stored["chosen"]) and self.layers["pipes"] is not None
        self._drop_result()

    def _drop_result(self) -> None:
        self.calculation = self.shown = None
        self.message = ""
        self._watch()
        self._invalidate()
        self.reconfigured.emit()
        self.changed.emit()

    def configure(self, settings: Settings | None = None, **layers: QgsVectorLayer | None) -> None:
        """The user's choice, which the project remembers."""
        if layers:
            self._chosen = True
            self._use(layers)
        self.settings = settings or self.settings
        entries = {role: layer.id() if layer else "" for role, layer in self.layers.items()}
        for key, value in {**entries, "settings": self.settings.as_text(), "chosen": "yes" * self._chosen}.items():
            self.project.writeEntry(SCOPE, key, value)
        self.reconfigured.emit()
        self._watch()
        self.refresh()

    def _use(self, layers: dict[str, QgsVectorLayer | None]) -> None:
        """A layer of results brings the settings that it was made with, so the panel shows its numbers."""
        for role, layer in layers.items():
            if layer is self.layers[role]:
                continue
            self.layers[role], stored = layer, recall(layer)
            if role == "pipes":
                self.settings = stored or replace(self.settings, further={})
            self.settings.full_names[role] = stored.full_names.get(role, {}) if stored else {}
            names = layer.fields().names() if layer else []
            self.settings.columns[role] = (stored or self.settings).picks_among(role, names)

    def _watch(self) -> None:
        for signal, slot in self._watched:
            with suppress(RuntimeError, TypeError):  # the layer is gone
                signal.disconnect(slot)
        watched = [
            *self.all_layers("pipes"),
            *self.all_layers("manholes"),
            self.project.mapLayer(self.settings.catalogue),
        ]
        layers = [layer for layer in watched if layer is not None]
        names = ("layerModified", "dataChanged", "afterRollBack", "updatedFields", "crsChanged", "subsetStringChanged")
        self._watched = [(getattr(layer, name), self._invalidate) for layer in layers for name in names]
        for signal, slot in self._watched:
            signal.connect(slot)

    def _forget(self, removed: list[Any]) -> None:
        ids = {item if isinstance(item, str) else item.id() for item in removed}
        gone = [role for role, layer in self.layers.items() if layer is not None and layer.id() in ids]
        if self.settings.catalogue in ids:
            self.settings.catalogue = ""
        elif not gone and not any(layer.id() in ids for role in ROLES for layer in self.all_layers(role)[1:] if layer):
            return
        self.layers.update(dict.fromkeys(gone))
        self._chosen &= not gone
        self._drop_result()

    def _invalidate(self, *_: object) -> None:
        self.stale = True
        self._cancel()
        if self.awake:
            self._timer.start(_PAUSE)

    def _cancel(self) -> list[Task]:
        tasks, self._tasks = self._tasks, []
        for task in tasks:
            task.cancel()
        return tasks

    def refresh(self) -> None:
        self._timer.stop()
        if not self._chosen:
            self._use({role: find_layer(self.project, role) for role in ROLES})
            self._watch()
            self.reconfigured.emit()
        pipes, self.stale = self.layers["pipes"], False
        try:
            if pipes is None:
                raise InputError(
                    tr("No pipe layer was found. Choose one under the settings, or run the example village.")
                )
            work = prepare(self.project, pipes, self.layers["manholes"], copy.deepcopy(self.settings))
        except InputError as error:
            self._cancel()
            self._accept(error)
            return
        self._run(work, is_quick(pipes))

    def try_out(self, trial: Trial) -> None:
        """Shows the network with a trial's changes. The layers stay as they are."""
        if self.calculation is None or self.stale:
            return
        network, base = self.calculation.loaded.network, self.calculation.analysis
        if trial:
            quick = network.pipes.size <= WITHOUT_A_TASK
            self._run(
                lambda progress: analyse(tried(network, base.rules, trial), base.rules, base.catalogue, progress), quick
            )
        else:
            self._cancel()
            self._accept(base)

    def _run(self, work: Callable[[Progress], object], at_once: bool) -> None:
        self._cancel()
        if at_once:
            try:
                outcome = work(no_progress)
            except InputError as error:
                outcome = error
            self._accept(outcome)
            return

        def done(outcome: object) -> None:
            if task in self._tasks:
                self._tasks.remove(task)
                self._accept(outcome)

        task = Task(work, done)
        self._tasks.append(task)
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def _accept(self, outcome: object) -> None:
        self.message = ""
        if isinstance(outcome, Calculation):
            self.calculation, self.shown = outcome, outcome.analysis
        elif isinstance(outcome, Analysis):
            self.shown = outcome
        else:
            self.calculation = self.shown = None
            self.stale = isinstance(outcome, Cancelled)
            self.message = tr("The calculation was cancelled.") if self.stale else str(outcome)
        self.changed.emit()
        if isinstance(outcome, Exception) and not isinstance(outcome, (InputError, Cancelled)):
            raise outcome
