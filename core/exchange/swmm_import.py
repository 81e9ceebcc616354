"""An EPA SWMM 5 model as pipes, manholes and pump curves. Whatever is left out or changed goes into `notes`."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from typing import Any

import numpy as np

from ..errors import InputError
from ..fields import Field
from ..geometry import Shapes
from ..text import tr
from ..units import DAY, FOOT, GALLON, INCH, Units
from .swmm_file import Row, read_sections
from .writing import SIGNATURE, original_name

_FLOW_UNITS = {"CFS": FOOT**3, "GPM": GALLON / 60, "MGD": 1e6 * GALLON / DAY, "CMS": 1.0, "LPS": 1e-3, "MLD": 1e3 / DAY}
_NODE_KINDS = {"JUNCTIONS": None, "DIVIDERS": None, "OUTFALLS": "outfall", "STORAGE": None}
_SHAPES = {
    "CIRCULAR": "circle",
    "FORCE_MAIN": "circle",
    "EGG": "egg",
    "RECT_CLOSED": "rectangle",
    "RECT_OPEN": "rectangle",
}
_REGULATORS = ("ORIFICES", "WEIRS", "OUTLETS")
_READ = {
    *_NODE_KINDS,
    *_REGULATORS,
    *"OPTIONS CONDUITS PUMPS XSECTIONS LOSSES DWF INFLOWS CURVES COORDINATES VERTICES".split(),
}
_DISPLAY_ONLY = {"TITLE", "REPORT", "MAP", "BACKDROP", "SYMBOLS", "LABELS", "PROFILES", "POLYGONS"}
_INLET_GAP = 0.2  # the default rule, so that the start level comes out as in the model
Item = dict[str, Any]


class SwmmModel:
    """`nodes`, `links` and `pumps` hold input fields in SI. `notes` are a problem code, a name and values."""

    def __init__(self, text: str, file: str) -> None:
        self.sections = sections = read_sections(text, file)
        if not sections["CONDUITS"] and not sections["PUMPS"]:
            raise InputError(tr("{file} has no conduits. Is it a SWMM input file?").format(file=file))
        self.options = {row.key(0): row for row in sections["OPTIONS"]}
        flow_units = self._option("FLOW_UNITS", tuple(_FLOW_UNITS))
        self.rate, self.length = _FLOW_UNITS[flow_units], FOOT if flow_units in ("CFS", "GPM", "MGD") else 1.0
        self.by_elevation = self._option("LINK_OFFSETS", ("DEPTH", "ELEVATION")) == "ELEVATION"
        self.name = original_name if any(" ".join(row.words) == SIGNATURE for row in sections["TITLE"]) else str
        self.nodes: dict[str, Item] = {}
        self.links: list[Item] = []
        self.pumps: list[Item] = []
        self.notes: list[tuple[str, str | None, dict[str, Any]]] = []
        self._read_curves()
        self._read_nodes()
        self._read_inflows()
        self._read_links()
        self._read_pumps()
        for section, rows in sections.items():
            if rows and section not in _READ | _DISPLAY_ONLY:
                self._note("import_section", None, section=section, count=len(rows))

    def _note(self, code: str, name: str | None, **values: Any) -> None:
        self.notes.append((code, name, values))

    def _option(self, name: str, choices: tuple[str, ...]) -> str:
        """The first choice is SWMM's default."""
        value = self.options[name].key(1) if name in self.options else choices[0]
        if value not in choices:
            raise self.options[name].fault(
                tr("'{value}' is not one of: {choices}.").format(value=value, choices=", ".join(choices))
            )
        return value

    def _node(self, row: Row, place: int) -> Item:
        if row.key(place) not in self.nodes:
            raise row.fault(tr("there is no node '{name}'.").format(name=row.word(place)))
        return self.nodes[row.key(place)]

    def _read_curves(self) -> None:
        self.curves: dict[str, tuple[str, list[tuple[float, float]]]] = {}
        for row in self.sections["CURVES"]:
            typed = row.key(1)[:1].isalpha()
            points = self.curves.setdefault(row.key(0), (row.key(1) if typed else "", []))[1]
            points += [(row.number(place), row.number(place + 1)) for place in range(1 + typed, len(row.words), 2)]

    def _read_nodes(self) -> None:
        places = {row.key(0): (row.number(1), row.number(2)) for row in self.sections["COORDINATES"]}
        outfalls: dict[tuple, Item] = {}
        for section, kind in _NODE_KINDS.items():
            for row in self.sections[section]:
                if row.key(0) in self.nodes:
                    raise row.fault(tr("node '{name}' is given twice.").format(name=row.word(0)))
                node: Item = {
                    "id": self.name(row.word(0)),
                    "kind": kind,
                    "invert": row.number(1) * self.length,
                    "xy": places.get(row.key(0)),
                }
                if section in ("JUNCTIONS", "STORAGE") and row.number(2, 0) > 0:
                    node["ground"] = node["invert"] + row.number(2) * self.length
                if section == "OUTFALLS":
                    node = outfalls.setdefault(
                        (node["id"], node["xy"]), node
                    )  # we write one for each pipe that arrives
                    if row.key(2) == "FIXED":
                        node["outlet_hgl"] = row.number(3) * self.length
                    elif row.key(2) not in ("FREE", "NORMAL"):
                        self._note("import_changed", node["id"], what=f"OUTFALL {row.key(2)}", becomes="outfall")
                elif section == "STORAGE":
                    node["area"] = self._storage_area(row)
                elif section == "DIVIDERS":
                    self._note("import_changed", node["id"], what="DIVIDER", becomes="manhole")
                self.nodes[row.key(0)] = node

    def _storage_area(self, row: Row) -> float:
        """At a depth of 1 m or ft, about where the pumps work."""
        area = math.nan
        if row.key(4) == "FUNCTIONAL":
            area = row.number(5) + row.number(7, 0)
        elif row.key(4) == "CYLINDRICAL":
            area = math.pi / 4 * row.number(5) * row.number(6)
        elif row.key(4) == "TABULAR" and (points := sorted(self.curves.get(row.key(5), ("", []))[1])):
            area = float(np.interp(1, *zip(*points)))
        return area * self.length**2

    def _read_inflows(self) -> None:
        for section, place in (("DWF", 2), ("INFLOWS", 6)):
            for row in self.sections[section]:
                node = self._node(row, 0)
                if row.key(1) != "FLOW" or row.number(place, 0) < 0 or (section == "INFLOWS" and row.word(2, "")):
                    self._note("import_inflow", node["id"], what=" ".join([section, *row.words[1:]]))
                if row.key(1) == "FLOW" and row.number(place, 0) > 0:
                    node["q_point"] = node.get("q_point", 0) + row.number(place) * self.rate
        if self.sections["DWF"]:
            self._note("import_baseline", None)

    def _level(self, row: Row, place: int, node: Item) -> float:
        if self.by_elevation:
            return max(row.number(place, -math.inf) * self.length, node["invert"])
        return node["invert"] + max(row.number(place, 0), 0) * self.length

    def _link(self, row: Row, **values: Any) -> Item:
        link = {"id": self.name(row.word(0)), "up": self._node(row, 1), "down": self._node(row, 2), "kind": "gravity"}
        self.links.append({**link, "via": self.vertices[row.key(0)], **values})
        return self.links[-1]

    def _read_links(self) -> None:
        self.vertices = defaultdict[str, list](list)
        for row in self.sections["VERTICES"]:
            self.vertices[row.key(0)].append((row.number(1), row.number(2)))
        shapes = {row.key(0): row for row in self.sections["XSECTIONS"]}
        losses = {row.key(0): sum(row.number(place, 0) for place in (1, 2, 3)) for row in self.sections["LOSSES"]}
        darcy = self._option("FORCE_MAIN_EQUATION", ("H-W", "D-W")) == "D-W"
        for row in self.sections["CONDUITS"]:
            link = self._link(row, length=row.number(3) * self.length, manning_n=row.number(4))
            link.update(invert_up=self._level(row, 5, link["up"]), invert_dn=self._level(row, 6, link["down"]))
            if row.key(0) not in shapes:
                raise row.fault(tr("conduit '{name}' has no cross-section.").format(name=row.word(0)))
            self._set_shape(link, shapes[row.key(0)], darcy)
            link["zeta"] = losses.get(row.key(0), 0 if link["kind"] == "pressure" else None)
        for section in _REGULATORS:
            for row in self.sections[section]:
                link = self._link(row)
                link.update(
                    invert_up=self._level(row, 3 if section == "OUTLETS" else 4, link["up"]),
                    invert_dn=link["down"]["invert"],
                )
                self._note("import_link", link["id"], what=section)

    def _set_shape(self, link: Item, row: Row, darcy: bool) -> None:
        shape = row.key(1)
        if shape not in _SHAPES:
            self._note("import_link", link["id"], what=shape)
            return
        link.update(section=_SHAPES[shape], diameter=row.number(2) * self.length)
        if link["section"] == "rectangle":
            link["width"] = row.number(3) * self.length
        if shape == "FORCE_MAIN":
            link.update(
                kind="pressure", roughness=row.number(3) * (1e-3 if self.length == 1 else INCH) if darcy else None
            )
        if shape == "RECT_OPEN" or (shape == "FORCE_MAIN" and not darcy):
            self._note("import_changed", link["id"], what=f"{shape} {row.word(3)}", becomes=link["section"])
        if row.number(6, 1) > 1:
            self._note("import_changed", link["id"], what=f"{row.word(6)} × {shape}", becomes=f"1 × {link['section']}")

    def _read_pumps(self) -> None:
        outlets, entered = defaultdict(list), Counter(id(link["down"]) for link in self.links)
        for link in self.links:
            outlets[id(link["up"])].append(link)
        firsts: dict[int, Row] = {}
        for row in self.sections["PUMPS"]:
            if firsts.setdefault(id(self._node(row, 1)), row) is not row:
                self._note("import_standby", self.name(row.word(0)))
        entered.update(id(self._node(row, 2)) for row in firsts.values())
        for row in firsts.values():
            well, outlet = self._node(row, 1), self._node(row, 2)
            self._set_station(well, row)
            mains = outlets[id(outlet)]
            lifts = all(link["kind"] == "pressure" for link in mains) or (
                outlet["xy"] == well["xy"] and not outlets[id(well)]
            )
            if mains and lifts and entered[id(outlet)] == 1 and id(outlet) not in firsts and "q_point" not in outlet:
                for link in mains:  # the pump's outlet is part of the station
                    link["up"], link["via"] = (
                        well,
                        [outlet["xy"]] * (outlet["xy"] not in (None, well["xy"])) + link["via"],
                    )
                outlet["merged"] = True
            else:
                self._note(
                    "import_link", self._link(row, kind="pressure", invert_dn=outlet["invert"])["id"], what="PUMP"
                )
        for node in self.nodes.values():
            if "area" in node and node["kind"] != "pump":
                self._note("import_changed", node["id"], what="STORAGE", becomes="manhole")

    def _set_station(self, well: Item, row: Row) -> None:
        well["kind"], start, stop = "pump", row.number(5, 0) * self.length, row.number(6, 0) * self.length
        if well.get("area", 0) > 0:
            well["well_diam"] = math.sqrt(4 * well["area"] / math.pi)
        if start > stop:
            well.update(stop_lvl=well["invert"] + stop, inlet_lvl=well["invert"] + start + _INLET_GAP)
        if row.word(3, "*") == "*":
            return
        kind, points = self.curves.get(row.key(3), ("", []))
        if not points:
            raise row.fault(tr("there is no curve '{name}'.").format(name=row.word(3)))
        heads, flows = np.array(sorted(points)).T
        if (
            kind in ("PUMP3", "PUMP5")
            and len(points) > 1
            and (np.diff(flows) < 0).all()
            and heads[0] >= 0
            and flows[-1] >= 0
        ):
            well["pump_model"] = model = self.name(row.word(3))
            if all(point["model"] != model for point in self.pumps):
                self.pumps += [
                    {"model": model, "flow": flow * self.rate, "head": head * self.length}
                    for head, flow in zip(heads, flows)
                ]
        else:
            well["pump_flow"] = flows.max() * self.rate
            if flows.min() < flows.max():
                self._note("import_changed", well["id"], what=f"{kind} {row.word(3)}", becomes="pump_flow")

    def layers(self) -> tuple[tuple[list[Item], Shapes], tuple[list[Item], Shapes]]:
        """The pipes and the manholes, with their shapes."""
        nodes = list({id(node): node for node in self.nodes.values() if "merged" not in node}.values())
        links = [{**link, "from_node": link["up"]["id"], "to_node": link["down"]["id"]} for link in self.links]
        lines = [
            [link["up"]["xy"], *link["via"], link["down"]["xy"]] if link["up"]["xy"] and link["down"]["xy"] else []
            for link in links
        ]
        return (links, Shapes.of(lines)), (nodes, Shapes.of([[node["xy"]] if node["xy"] else [] for node in nodes]))


def as_columns(items: list[Item], fields: dict[str, Field], units: Units) -> dict[str, list[Any]]:
    """The fields that any item has, in the user's units."""
    columns = {}
    for name, field in fields.items():
        cells = [item.get(name) for item in items]
        if any(cell is not None for cell in cells):
            factor = units.unit(field.quantity).factor if field.is_number else None
            columns[name] = [
                cell if cell is None or factor is None else round(float(cell) / factor, 9) for cell in cells
            ]
    return columns
