"""Drawings saved to scale as PDF, SVG or PNG."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtCore import QRectF, QSize, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter
from qgis.PyQt.QtSvg import QSvgGenerator

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.present.colours import WHITE
from ..core.present.drawing.canvas import Drawing
from ..core.saving.drafts import cannot_write
from .documents import open_pdf
from .painting import as_image, paint

_DOTS_PER_MM = 8


def save_drawings(sheets: Sequence[Drawing], path: Path, progress: Progress) -> list[Path]:
    """A PDF holds every sheet. In other formats the second and later ones get a number: profile_2.svg."""
    suffix = path.suffix.lower()
    if suffix == ".pdf":
        size = QPageSize(
            QSizeF(sheets[0].width, sheets[0].height),
            QPageSize.Unit.Millimeter,
            "",
            QPageSize.SizeMatchPolicy.ExactMatch,
        )
        writer, painter = open_pdf(path, size, tr("Long profile"))
        try:
            for number, sheet in enumerate(sheets):
                progress(number / len(sheets))
                if number:
                    writer.newPage()
                paint(sheet, painter, writer.resolution() / 25.4)
        finally:
            painter.end()
        return [path]
    if suffix not in (".svg", ".png"):
        raise InputError(tr("{file} must end in one of: {endings}.").format(file=path, endings=".pdf, .svg, .png"))
    paths = [path, *(path.with_name(f"{path.stem}_{number}{path.suffix}") for number in range(2, len(sheets) + 1))]
    for number, (sheet, target) in enumerate(zip(sheets, paths)):
        progress(number / len(sheets))
        if not (_save_svg if suffix == ".svg" else _save_png)(sheet, target):
            raise cannot_write(target)
    return paths


def _save_png(sheet: Drawing, path: Path) -> bool:
    image = as_image(sheet, _DOTS_PER_MM, background=WHITE)
    image.setDotsPerMeterX(_DOTS_PER_MM * 1000)
    image.setDotsPerMeterY(_DOTS_PER_MM * 1000)
    return image.save(str(path))


def _save_svg(sheet: Drawing, path: Path) -> bool:
    generator, painter = QSvgGenerator(), QPainter()
    generator.setFileName(str(path))
    generator.setResolution(254)  # ten units to the millimetre
    generator.setSize(QSize(round(10 * sheet.width), round(10 * sheet.height)))
    generator.setViewBox(QRectF(0, 0, 10 * sheet.width, 10 * sheet.height))
    if not painter.begin(generator):
        return False
    paint(sheet, painter, 10)
    return painter.end()
