"""What stands before and after the entities of an AutoCAD 2000 DXF file.

A file is a list of groups: a code on one line, and its value on the next. The codes are those of Autodesk's DXF Reference.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from ..numerics.arrays import Floats
from ..schema.units import FOOT, INCH

UNITLESS = 0
SOLID, DASHED, DOTTED, LONG_DASHED = "Continuous", "SEWER_DASHED", "SEWER_DOTTED", "SEWER_LONG_DASHED"
_DASHES = {DASHED: (3, -1.3), DOTTED: (0.7, -1.1), LONG_DASHED: (6, -1.5, 1, -1.5)}  # metres; a gap is negative
# The length in metres of each value of $INSUNITS. 21 is the US survey foot.
_UNITS = {1: INCH, 2: FOOT, 4: 0.001, 5: 0.01, 6: 1.0, 7: 1000.0, 10: 3 * FOOT, 21: 1200 / 3937}
_IMPERIAL = (1, 2, 10, 21)
_WINDOW = 1.3  # width to height of the narrowest window that should show all of the opening view

# Handles. Those of the tables and their records follow these, and those of the entities come last.
MODEL_SPACE, _PAPER_SPACE, _ROOT, _GROUPS, _PLOT_STYLES, _PLOT_STYLE = "1F", "1B", "C", "D", "E", "F"
_FIRST_RECORD, FIRST_ENTITY = 0x20, 0x1000


@dataclass(frozen=True)
class Pen:
    colour: int  # in the AutoCAD Color Index
    dashes: str = SOLID
    weight: int = 25  # hundredths of a millimetre, from CAD's fixed series


def unit_code(metres: float) -> int:
    """$INSUNITS for a drawing unit of this length. The two feet differ by only 2 parts in a million."""
    return next((code for code, size in _UNITS.items() if math.isclose(size, metres, rel_tol=1e-7)), UNITLESS)


def _groups(*items: object) -> str:
    """Codes and values in turn."""
    return "".join(f"{item}\n" for item in items)


def _section(name: str, *content: str) -> str:
    return _groups(0, "SECTION", 2, name) + "".join(content) + _groups(0, "ENDSEC")


def _point(code: int, xy: Floats) -> str:
    return _groups(code, float(xy[0]), code + 10, float(xy[1]))


def opening(layers: Mapping[str, Pen], unit: int, metre: float, extents: Floats, view: Floats, next_handle: int) -> str:
    """Up to the first entity. `extents` and `view` each hold a lower left and an upper right corner."""
    handles = (f"{number:X}" for number in count(_FIRST_RECORD))
    classes = [
        _groups(0, "CLASS", 1, name.upper(), 2, title, 3, "ObjectDBX Classes", 90, 0, 280, 0, 281, 0)
        for name, title in (("AcDbDictionaryWDflt", "AcDbDictionaryWithDefault"), ("AcDbPlaceHolder",) * 2)
    ]
    return (
        _section("HEADER", _header(unit, extents, view, next_handle))
        + _section("CLASSES", *classes)
        + _section("TABLES", *_tables(layers, metre, view, handles))
        + _section(
            "BLOCKS", _block("*Model_Space", MODEL_SPACE, handles), _block("*Paper_Space", _PAPER_SPACE, handles)
        )
        + _groups(0, "SECTION", 2, "ENTITIES")
    )


def closing() -> str:
    """From the last entity on. Each layer must point to a plot style."""
    dictionary = (100, "AcDbDictionary", 281, 1)
    return (
        _groups(0, "ENDSEC")
        + _section(
            "OBJECTS",
            _groups(0, "DICTIONARY", 5, _ROOT, 330, 0, *dictionary),
            _groups(3, "ACAD_GROUP", 350, _GROUPS, 3, "ACAD_PLOTSTYLENAME", 350, _PLOT_STYLES),
            _groups(0, "DICTIONARY", 5, _GROUPS, 330, _ROOT, *dictionary),
            _groups(0, "ACDBDICTIONARYWDFLT", 5, _PLOT_STYLES, 330, _ROOT, *dictionary, 3, "Normal", 350, _PLOT_STYLE),
            _groups(100, "AcDbDictionaryWithDefault", 340, _PLOT_STYLE),
            _groups(0, "ACDBPLACEHOLDER", 5, _PLOT_STYLE, 330, _PLOT_STYLES),
        )
        + _groups(0, "EOF")
    )


def _header(unit: int, extents: Floats, view: Floats, next_handle: int) -> str:
    variables = {
        "ACADVER": _groups(1, "AC1015"),
        "DWGCODEPAGE": _groups(3, "ANSI_1252"),
        "EXTMIN": _point(10, extents[0]) + _groups(30, 0.0),
        "EXTMAX": _point(10, extents[1]) + _groups(30, 0.0),
        "LIMMIN": _point(10, view[0]),
        "LIMMAX": _point(10, view[1]),
        "LTSCALE": _groups(40, 1.0),
        "PSLTSCALE": _groups(70, 0),  # dashes keep their length on the ground in a layout's viewport
        "LUNITS": _groups(70, 2),  # decimal
        "MEASUREMENT": _groups(70, int(unit not in _IMPERIAL)),
        "INSUNITS": _groups(70, unit),
        "HANDSEED": _groups(5, f"{next_handle:X}"),
    }
    return "".join(_groups(9, f"${name}") + value for name, value in variables.items())


def _tables(layers: Mapping[str, Pen], metre: float, view: Floats, handles: Iterator[str]) -> Iterator[str]:
    """All nine, since AutoCAD wants even the empty ones."""
    lines = dict.fromkeys(("ByBlock", "ByLayer", SOLID), _line_type([]))
    lines.update({name: _line_type([metre * step for step in steps]) for name, steps in _DASHES.items()})
    pens = {
        name: _groups(70, 0, 62, pen.colour, 6, pen.dashes, 370, pen.weight, 390, _PLOT_STYLE)
        for name, pen in {"0": Pen(7), **dict(sorted(layers.items()))}.items()
    }
    font = _groups(70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, metre, 3, "arial.ttf", 4, "")
    spaces = {"*Model_Space": MODEL_SPACE, "*Paper_Space": _PAPER_SPACE}
    for kind, subclass, records in (
        ("VPORT", "Viewport", {"*Active": _viewport(view)}),
        ("LTYPE", "Linetype", lines),
        ("LAYER", "Layer", pens),
        ("STYLE", "TextStyle", {"Standard": font}),
        ("VIEW", "View", {}),
        ("UCS", "UCS", {}),
        ("APPID", "RegApp", {"ACAD": _groups(70, 0)}),
        ("DIMSTYLE", "DimStyle", {"Standard": _groups(70, 0)}),
        ("BLOCK_RECORD", "Block", dict.fromkeys(spaces, "")),
    ):
        table = next(handles)
        yield _groups(0, "TABLE", 2, kind, 5, table, 330, 0, 100, "AcDbSymbolTable", 70, len(records))
        if kind == "DIMSTYLE":
            yield _groups(100, "AcDbDimStyleTable")
        for name, content in records.items():
            yield _groups(0, kind, 105 if kind == "DIMSTYLE" else 5, spaces.get(name) or next(handles), 330, table)
            yield _groups(100, "AcDbSymbolTableRecord", 100, f"AcDb{subclass}TableRecord", 2, name) + content
        yield _groups(0, "ENDTAB")


def _line_type(steps: Sequence[float]) -> str:
    pattern = "".join(_groups(49, step, 74, 0) for step in steps)
    return _groups(70, 0, 3, "", 72, 65, 73, len(steps), 40, float(sum(map(abs, steps)))) + pattern


def _viewport(view: Floats) -> str:
    """The whole window, looking down on the middle of the view."""
    width, height = (view[1] - view[0]).tolist()
    return (
        _groups(70, 0, 10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0)
        + _point(12, view.mean(axis=0))
        + _groups(13, 0.0, 23, 0.0, 14, 1.0, 24, 1.0, 15, 10.0, 25, 10.0)  # snap and grid
        + _groups(16, 0.0, 26, 0.0, 36, 1.0, 17, 0.0, 27, 0.0, 37, 0.0)  # direction and target
        + _groups(40, max(height, width / _WINDOW), 41, _WINDOW, 42, 50.0, 43, 0.0, 44, 0.0, 50, 0.0, 51, 0.0)
        + _groups(71, 0, 72, 1000, 73, 1, 74, 3, 75, 0, 76, 0, 77, 0, 78, 0)
    )


def _block(name: str, record: str, handles: Iterator[str]) -> str:
    entity = (330, record, 100, "AcDbEntity", *((67, 1) if record == _PAPER_SPACE else ()), 8, "0")
    return (
        _groups(0, "BLOCK", 5, next(handles), *entity, 100, "AcDbBlockBegin", 2, name, 70, 0)
        + _groups(10, 0.0, 20, 0.0, 30, 0.0, 3, name, 1, "")
        + _groups(0, "ENDBLK", 5, next(handles), *entity, 100, "AcDbBlockEnd")
    )
