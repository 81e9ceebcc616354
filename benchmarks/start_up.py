"""Times what the plugin adds to the start of the QGIS desktop, where `harness.run_desktop` runs this."""

import json
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def steps(iface: Any, folder: Path) -> Iterator[Any]:
    from qgis import utils

    times = []
    for _ in range(3):  # unloading forgets the plugin's modules, so each load imports them again
        utils.unloadPlugin("sewer_design")
        yield None
        start = time.perf_counter()
        utils.loadPlugin("sewer_design")
        utils.startPlugin("sewer_design")
        times.append(time.perf_counter() - start)
    (folder / "start.json").write_text(json.dumps(max(times)))
