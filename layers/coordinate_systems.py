"""Coordinate systems that outlive the thread which asks for them.

QGIS caches every CRS, and frees its PROJ object when the thread that made it ends, as a task's does after 30 idle
seconds. If another thread has used the CRS, it stays in the cache and in the layers, hollow but "valid". A transform
from it moves nothing, and leaves PROJ with a logger that crashes QGIS at the next message.

So every CRS is made on one thread that never ends. The main thread would not do: it may be waiting for the task.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from queue import SimpleQueue
from threading import Lock, Thread
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsWkbTypes,
)

from ..core.basics.errors import InputError
from ..core.basics.text import tr

_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED


class _LastingThread:
    def __init__(self) -> None:
        self._requests: SimpleQueue = SimpleQueue()
        self._thread: Thread | None = None
        self._starting = Lock()

    def call(self, function: Callable[[], Any]) -> Any:
        with self._starting:
            if self._thread is None or not self._thread.is_alive():  # a forked process has lost it
                self._thread = Thread(target=self._serve, name="Sewer Design CRS", daemon=True)
                self._thread.start()
        answer: Future = Future()
        self._requests.put((function, answer))
        return answer.result()

    def _serve(self) -> None:
        while True:
            function, answer = self._requests.get()
            try:
                answer.set_result(function())
            except Exception as error:
                answer.set_exception(error)


_lasting = _LastingThread()


def _is_hollow(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and not crs.toWkt(_WKT, True)  # on one line, the text would be a remembered one


def _made(definition: str) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem(definition)
    if _is_hollow(crs):  # some other tool made it first
        QgsCoordinateReferenceSystem.invalidateCache()
        QgsCoordinateTransform.invalidateCache()
        crs = QgsCoordinateReferenceSystem(definition)
    return crs


def make_crs(definition: str) -> QgsCoordinateReferenceSystem:
    """From "EPSG:2180", "PROJ:…" or "WKT:…", on any thread."""
    return _lasting.call(lambda: _made(definition))


def intact(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS itself; or, if it has been left hollow, the same one made again."""
    if not _is_hollow(crs):
        return crs
    wkt = crs.toWkt(_WKT)
    again = make_crs(crs.authid() or (f"WKT:{wkt}" if wkt else f"PROJ:{crs.toProj()}"))
    if not again.isValid():
        message = tr("QGIS has lost the definition of the CRS '{crs}'. Save your work, and start QGIS again.")
        raise InputError(message.format(crs=crs.authid() or crs.description()))
    return again


def fit_for_layers(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Intact, and cached under the name by which a temporary layer looks it up, so that a task need not make it."""
    crs = intact(crs)

    def look_up() -> None:
        QgsMemoryProviderUtils.createMemoryLayer("", QgsFields(), QgsWkbTypes.Type.Point, crs)
        _made("EPSG:4326")  # every writer of a file looks this one up

    _lasting.call(look_up)
    return crs
