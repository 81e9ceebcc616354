"""Runs inside the QGIS desktop, and steps through the script that `harness.run_desktop` names."""

import faulthandler
import os
import runpy
import sys
import time
import traceback
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface


class Driver:
    def __init__(self) -> None:
        self.steps: Any = None
        self.waiting: Any = None
        self.deadline = 0.0

    def finish(self, outcome: str) -> None:
        Path(os.environ["DRIVER_OUTCOME"]).write_text(outcome)
        os._exit(0)

    def advance(self) -> None:
        sys.excepthook = lambda *error: self.finish("".join(traceback.format_exception(*error)))
        try:
            if self.steps is None:
                self.steps = runpy.run_path(os.environ["DRIVER_SCRIPT"])["steps"](
                    iface, Path(os.environ["DRIVER_FOLDER"])
                )
            if self.waiting is None or self.waiting():
                self.waiting, self.deadline = next(self.steps), time.time() + 30
            elif time.time() > self.deadline:
                self.steps.throw(TimeoutError())
        except StopIteration:
            self.finish("")
        except BaseException:
            self.finish(traceback.format_exc())
        QTimer.singleShot(100, self.advance)


faulthandler.enable(2, all_threads=False)  # a crash shows where Python was
driver = Driver()
QTimer.singleShot(500, driver.advance)
