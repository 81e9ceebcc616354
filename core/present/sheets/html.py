"""Sheets as HTML that both browsers and Qt's rich text can show. Every text is escaped here."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from ...basics.text import tr
from ...schema.problem_list import SEVERITY_LABELS
from ...schema.units import Units
from ..colours import GREEN, INK, RED, VIOLET
from ..drawing.canvas import Drawing
from .model import SYMBOL, Grid, Heading, Item, Remark, Sheet, Step

Picture = Callable[[Drawing], str]  # gives the HTML of a drawing


@dataclass(frozen=True)
class Theme:
    ink: str = INK
    muted: str = "#5b6772"
    shade: str = "#eef2f5"
    good: str = GREEN
    bad: str = VIOLET
    slow: str = RED
    unknown: str = "#5b6772"


LIGHT = Theme()
DARK = Theme("#e8ecef", "#aab4bd", "#3b434b", "#62d19f", "#cfaaff", "#ff7b7b", "#aab4bd")


def _symbol(name: str) -> str:
    base, _, index = name.partition("_")
    return f"<i>{escape(base)}</i>" + (f"<sub>{escape(index)}</sub>" if index else "")


def _unbroken(text: str) -> str:
    return f'<span style="white-space:nowrap">{escape(text)}</span>'


def _value(step: Step, name: str, follows: str, units: Units) -> str:
    text = units.text(*step.values[name])
    raised = follows.startswith(("²", "<sup>")) and not text[-1].isdigit()
    return _unbroken(f"({text})" if text.startswith("-") or raised else text)


def equation(step: Step, units: Units) -> str:
    """The symbol, the formula, the values put in and the result."""
    formula = re.sub(r"\^\(([\d/]+)\)|\^([\d.]+)", r"<sup>\1\2</sup>", escape(step.formula))
    parts = [_symbol(step.symbol)]
    if formula:
        parts.append(SYMBOL.sub(lambda found: _symbol(found[1]), formula))
        if not SYMBOL.fullmatch(formula):
            parts.append(SYMBOL.sub(lambda found: _value(step, found[1], formula[found.end() :], units), formula))
    return " =&nbsp;".join([*parts, f"<b>{_unbroken(units.text(step.result, step.quantity))}</b>"])


def _checks(step: Step, theme: Theme) -> str:
    return "".join(
        f'&nbsp; <span style="color:{theme.good if holds else theme.bad}">{_unbroken(("✓ " if holds else "✗ ") + text)}</span>'
        for text, holds in step.checks
    )


def _grid(grid: Grid, theme: Theme) -> str:
    def cell(tag: str, place: int, text: str) -> str:
        width = f' width="{grid.widths[place]}%"' if grid.widths else ""
        side = 'align="right"' if numeric[place] else f'align="left" style="padding-left:{8 if place else 2}px"'
        name, bracket, unit = text.partition(" [") if tag == "th" else (text, "", "")
        return f"<{tag}{width} {side}>{escape(name)}{' ' + _unbroken('[' + unit) if bracket else ''}</{tag}>"

    numeric = [
        all(row[place][-1:] in "0123456789–" for row in grid.rows) and place > 0 and not grid.widths
        for place in range(len(grid.headings))
    ]
    rows = []
    for number, row in enumerate(grid.rows):
        colour = f' style="color:{theme.slow}"' if len(grid.red) and grid.red[number] else ""
        shade = f' bgcolor="{theme.shade}"' if number % 2 else ""
        rows.append(f"<tr{shade}{colour}>{''.join(cell('td', *item) for item in enumerate(row))}</tr>")
    headings = "".join(cell("th", *item) for item in enumerate(grid.headings))
    return (
        '<table width="100%" cellspacing="0" cellpadding="2" style="font-size:small; margin:4px 0">'
        f'<thead><tr bgcolor="{theme.shade}">{headings}</tr></thead>{"".join(rows)}</table>'
    )


def _item(item: Item, units: Units, picture: Picture, theme: Theme, wide: bool) -> str:
    if isinstance(item, Heading):
        return f'<h3 style="margin:12px 0 2px 0">{escape(item.text)}</h3>'
    if isinstance(item, Step):
        label = f'<span style="color:{theme.muted}">{escape(item.label)}{":" if wide else ""}</span>'
        return (
            f'<p style="margin:4px 0">{label}{" " if wide else "<br>"}{equation(item, units)}{_checks(item, theme)}</p>'
        )
    if isinstance(item, Remark):
        colour = theme.muted if item.severity == "note" else theme.bad
        lead = f'<b style="color:{colour}">{escape(tr(SEVERITY_LABELS[item.severity]))}:</b> ' if item.severity else ""
        return f'<p style="margin:4px 0">{lead}{escape(item.text)}</p>'
    return _grid(item, theme) if isinstance(item, Grid) else f'<p style="margin:4px 0">{picture(item)}</p>'


def sheet_html(sheet: Sheet, picture: Picture, theme: Theme = LIGHT, wide: bool = False) -> str:
    """The body of a sheet. On a `wide` page each step takes one line."""
    parts = [f'<h2 style="margin:0">{escape(sheet.title)}</h2>']
    if sheet.headline:
        parts.append(f'<p style="margin:4px 0; font-size:x-large"><b>{escape(sheet.headline)}</b></p>')
    if sheet.verdict:
        parts.append(f'<p style="margin:2px 0; color:{getattr(theme, sheet.tone)}"><b>{escape(sheet.verdict)}</b></p>')
    parts += [_item(item, sheet.units, picture, theme, wide) for item in sheet.items]
    body = re.sub(
        r"(<img [^>]*>)</p>\n<p [^>]*>(?=<img)", r"\1 ", "\n".join(parts)
    )  # drawings share a line where they fit
    return f'<div style="color:{theme.ink}">{body}</div>'
