"""Builds the zip for the QGIS plugin repository."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from translations import ROOT, compile_all

_FILES = ("*.py", "metadata.txt", "LICENSE", "README.md", "i18n/*.qm", "resources/**/*.*")
_PACKAGES = ("core", "layers", "processing", "ui")


def build(folder: Path) -> Path:
    compile_all()
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"sewer_design-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for pattern in (*_FILES, *(f"{package}/**/*.py" for package in _PACKAGES)):
            for path in sorted(ROOT.glob(pattern)):
                archive.write(path, Path("sewer_design") / path.relative_to(ROOT))
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
