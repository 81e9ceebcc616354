"""Matches the dialog's layers again after each change, without freezing the window on large ones."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.basics.errors import Cancelled, InputError
from ..core.basics.progress import Progress, no_progress, part_of
from ..core.schema.settings import Settings
from ..layers.matching import Preview, preview_of
from .calculation import Snapshots, Task, is_quick


class Previewer(QObject):
    done = pyqtSignal(object)  # a Preview, or the message that stands in its place

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self._layers: object = None
        self._snapshots: Snapshots | None = None
        self._task: Task | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def stop(self) -> None:
        task, self._task = self._task, None
        if task:
            task.cancel()

    def start(self, pipes: QgsVectorLayer, manholes: QgsVectorLayer | None, settings: Settings) -> None:
        self.stop()
        if self._snapshots is None or (pipes, manholes, settings.further) != self._layers:
            self._layers = pipes, manholes, settings.further
            self._snapshots = Snapshots(self.project, pipes, manholes, settings)
        snapshots = self._snapshots

        def work(progress: Progress) -> Preview | str:
            try:
                surveyed = snapshots.survey(settings, part_of(progress, 0, 0.7))
                return preview_of(surveyed, snapshots.context, part_of(progress, 0.7, 1))
            except InputError as error:
                return str(error)

        def finished(outcome: object) -> None:
            if self._task is task:
                self._task = None
                if isinstance(outcome, Exception) and not isinstance(outcome, Cancelled):
                    raise outcome
                self.done.emit("" if isinstance(outcome, Cancelled) else outcome)

        if is_quick(pipes):
            self.done.emit(work(no_progress))
        else:
            self._task = task = Task(work, finished)
            QgsApplication.taskManager().addTask(task)
