"""Real QGIS for tests, scripts and benchmarks: without a window, or as the desktop under Xvfb."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def import_plugin() -> None:
    """Imports the checkout as `sewer_design`. Its root must not be on the path, where it would hide QGIS's `processing`."""
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
    if "sewer_design" not in sys.modules:
        spec: Any = importlib.util.spec_from_file_location("sewer_design", ROOT / "__init__.py")
        sys.modules["sewer_design"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["sewer_design"])


@cache
def start_qgis() -> tuple[Any, Any]:
    """The application and the plugin, with a throw-away profile."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, profile, True)
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    import_plugin()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = sys.modules["sewer_design"].classFactory(None)
    plugin.initProcessing()
    return application, plugin


def make_profile(folder: Path, plugin: Path | None = ROOT, settings: str = "", switched_on: bool = True) -> Path:
    """A profile for the plugin. Gives its plugin folder."""
    plugins = folder / "profiles/default/python/plugins"
    plugins.mkdir(parents=True)
    if plugin:
        (plugins / "sewer_design").symlink_to(plugin)
    (folder / "profiles/default/QGIS").mkdir()
    quiet = "[qgis]\ncheckVersion=false\nshowTips=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    ours = "sewer_design=true\n" * switched_on
    (folder / "profiles/default/QGIS/QGIS3.ini").write_text(
        f"[PythonPlugins]\n{ours}processing=true\n{quiet}{settings}"
    )
    return plugins


def _environment(**more: str) -> dict[str, str]:
    kept = {
        name: value
        for name, value in os.environ.items()
        if name not in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "QT_QPA_PLATFORM", "QGIS_CUSTOM_CONFIG_PATH")
    }
    return {**kept, "PATH": "/usr/bin:/bin", **more}


def qgis_process(profile: Path, *words: str) -> subprocess.CompletedProcess:
    command = shutil.which("qgis_process.bin") or "qgis_process"  # the wrapper is broken on Debian 12
    environment = _environment(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(profile))
    return subprocess.run([command, *words], env=environment, cwd=profile, capture_output=True, text=True, timeout=600)


def run_desktop(script: Path, folder: Path, settings: str = "", installed: bool = True) -> str:
    """Runs the generator `steps(iface, folder)` of a script in the QGIS desktop. Gives any traceback, or nothing.

    The event loop runs at each `yield`; yielding a function waits until it is true. Unless `installed`, QGIS starts
    without the plugin.
    """
    with tempfile.TemporaryDirectory() as profile:
        make_profile(Path(profile), ROOT if installed else None, settings, installed)
        outcome = Path(profile) / "outcome.txt"
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1600x1200x24",
            shutil.which("qgis.bin") or "qgis",
            "--nologo",
            "--noversioncheck",
        ]
        command += ["--profiles-path", profile, "--code", str(ROOT / "scripts" / "desktop_driver.py")]
        environment = _environment(DRIVER_SCRIPT=str(script), DRIVER_FOLDER=str(folder), DRIVER_OUTCOME=str(outcome))
        done = subprocess.run(command, env=environment, cwd=profile, capture_output=True, text=True, timeout=400)
        return outcome.read_text() if outcome.exists() else f"QGIS ended with {done.returncode}:\n{done.stderr[-6000:]}"
