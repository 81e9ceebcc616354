"""Shows a sheet at the dock's width, in the colours of the theme."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtGui import QPalette, QTextOption
from qgis.PyQt.QtWidgets import QTextBrowser

from ..core.present.drawing.canvas import Drawing
from ..core.present.sheets.html import DARK, LIGHT, sheet_html
from ..core.present.sheets.model import Sheet
from ..layers.documents import add_image
from ..layers.painting import DARK_COLOURS, as_image

_WIDEST_SCALE = 4.2  # pixels per millimetre


class SheetView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None
        self.setOpenLinks(False)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)  # a number is never broken; a wide table scrolls
        self.document().setDocumentMargin(8)
        self._resized = QTimer(self)
        self._resized.setSingleShot(True)
        self._resized.timeout.connect(self._render)

    def show_message(self, text: str) -> None:
        self.sheet = None
        self.setHtml(f"<p>{escape(text)}</p>")

    def show_sheet(self, sheet: Sheet) -> None:
        same = self.sheet is not None and self.sheet.title == sheet.title
        self.sheet = sheet
        self._render(keep_place=same)

    def _render(self, keep_place: bool = True) -> None:
        if self.sheet is None:
            return
        dark = self.palette().color(QPalette.ColorRole.Text).lightness() > 128
        room, place, names = self.width() - 40, self.verticalScrollBar().value(), iter(range(1000))

        def picture(drawing: Drawing) -> str:
            scale = _WIDEST_SCALE if drawing.keeps_scale else min(room / drawing.width, _WIDEST_SCALE)
            image = as_image(drawing, scale * self.devicePixelRatioF(), DARK_COLOURS if dark else None)
            return add_image(self.document(), image, f"drawing:{next(names)}", drawing.width * scale)

        self.setHtml(sheet_html(self.sheet, picture, DARK if dark else LIGHT))
        self.verticalScrollBar().setValue(place if keep_place else 0)

    def resizeEvent(self, event: QEvent) -> None:
        super().resizeEvent(event)
        if event.oldSize().width() != event.size().width():
            self._resized.start(60)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (event.Type.PaletteChange, event.Type.StyleChange) and hasattr(self, "_resized"):
            self._resized.start(0)
