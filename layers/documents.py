"""Sheets as a self-contained HTML page, and as PDF."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, no_progress
from ..core.basics.text import tr
from ..core.present.colours import WHITE
from ..core.present.drawing.canvas import Drawing
from ..core.present.sheets.html import sheet_html
from ..core.present.sheets.model import Sheet
from .painting import as_image

_PIXELS_PER_MM = 96 / 25.4
_SHARPNESS = 9  # image pixels per millimetre
_PAGE_WIDTH = 178  # mm of text on A4
_STYLE = (
    "body{font:14px/1.45 sans-serif;color:#22303c;max-width:900px;margin:2em auto;padding:0 1em}"
    "section{margin-bottom:2.5em}img{max-width:100%;height:auto;vertical-align:top}td,th{padding:2px 6px}"
)


def add_image(document: QTextDocument, image: QImage, name: str, width: float) -> str:
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
    return f'<img src="{name}" width="{width:.0f}" height="{width * image.height() / image.width():.0f}">'


def _printed_width(drawing: Drawing) -> float:
    """A station's two drawings stand side by side."""
    return (
        min(drawing.width * (0.86 if drawing.width <= 100 and not drawing.keeps_scale else 1), _PAGE_WIDTH)
        * _PIXELS_PER_MM
    )


def _embedded(drawing: Drawing) -> str:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    as_image(drawing, _SHARPNESS, background=WHITE).save(buffer, "PNG")
    content = bytes(buffer.data().toBase64()).decode()
    return f'<img alt="" width="{1.25 * _printed_width(drawing):.0f}" src="data:image/png;base64,{content}">'


def html_page(sheets: Sequence[Sheet], progress: Progress = no_progress) -> str:
    parts = []
    for sheet in sheets:
        parts.append(f"<section>{sheet_html(sheet, _embedded, wide=True)}</section>")
        progress(len(parts) / len(sheets))
    head = f'<meta charset="utf-8"><title>{escape(sheets[0].title)}</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>{''.join(parts)}</body></html>"


def open_pdf(path: Path, size: QPageSize, title: str, margin: float = 0) -> tuple[QPdfWriter, QPainter]:
    writer, painter = QPdfWriter(str(path)), QPainter()
    writer.setTitle(title)
    writer.setResolution(960)
    writer.setPageSize(size)
    writer.setPageMargins(QMarginsF(margin, margin, margin, margin), QPageLayout.Unit.Millimeter)
    if not painter.begin(writer):
        raise InputError(tr("{file} cannot be written.").format(file=path))
    return writer, painter


def write_pdf(sheets: Sequence[Sheet], path: Path, progress: Progress = no_progress) -> None:
    """A4, each sheet from a new page."""
    writer, painter = open_pdf(path, QPageSize(QPageSize.PageSizeId.A4), sheets[0].title, (210 - _PAGE_WIDTH) / 2)
    width, height, number = _PAGE_WIDTH * _PIXELS_PER_MM, 257 * _PIXELS_PER_MM, 0
    font = QFont()
    font.setPixelSize(11)
    try:
        for done, sheet in enumerate(sheets):
            document = _document(sheet, font, QSizeF(width, height))
            for page in range(document.pageCount()):
                if number:
                    writer.newPage()
                number += 1
                painter.save()
                painter.scale(10, 10)
                painter.setFont(font)
                painter.drawText(
                    QRectF(0, height, width, 28),
                    Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom,
                    str(number),
                )
                painter.translate(0, -page * height)
                context = document.documentLayout().PaintContext()
                context.clip = QRectF(0, page * height, width, height)
                context.palette.setColor(context.palette.ColorRole.Text, Qt.GlobalColor.black)  # whatever the theme
                painter.setClipRect(context.clip)
                document.documentLayout().draw(painter, context)
                painter.restore()
                progress((done + page / document.pageCount()) / len(sheets))
    finally:
        painter.end()


def _document(sheet: Sheet, font: QFont, size: QSizeF) -> QTextDocument:
    document = QTextDocument()
    document.setDefaultFont(font)
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)

    def picture(drawing: Drawing) -> str:
        image = as_image(drawing, _SHARPNESS, background=WHITE)
        return add_image(document, image, f"drawing:{id(drawing)}", _printed_width(drawing))

    document.setHtml(sheet_html(sheet, picture, wide=True))
    document.setPageSize(size)
    return document
