"""An EPA SWMM 5 model as pipes, manholes and pump curves. Whatever is left out or changed goes into `notes`."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..numerics.geometry import Shapes
from ..schema.fields import Field
from ..schema.units import DAY, FOOT, GALLON, INCH, Units
from .friction import equivalent_roughness
from .swmm_file import Row, read_sections
from .swmm_inflows import Inflows
from .swmm_routes import Item, listed_backwards, turn, unmarked_mains
from .swmm_storage import Curves, mean_area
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
    *"OPTIONS CONDUITS PUMPS XSECTIONS LOSSES DWF INFLOWS PATTERNS CURVES COORDINATES VERTICES".split(),
}
_DISPLAY_ONLY = {"TITLE", "REPORT", "MAP", "BACKDROP", "SYMBOLS", "LABELS", "PROFILES", "POLYGONS"}
_LEAN = 1e-3  # of the step to a curve's next flow
_INLET_GAP = 0.2  # the default rule, so that the start level comes out as in the model
_ROUTINGS = ("DYNWAVE", "DW", "STEADY", "NF", "KINWAVE", "KW", "XKINWAVE", "EKW", "NONE")
_OPTIONS = ("FLOW_UNITS", "FLOW_ROUTING", "LINK_OFFSETS", "FORCE_MAIN_EQUATION", "MIN_SLOPE")


class SwmmModel:
    """`nodes`, `links` and `pumps` hold input fields in SI. `notes` are a problem code, a name and values."""

    def __init__(self, text: str, file: str) -> None:
        self.sections = sections = read_sections(text, file)
        if not sections["CONDUITS"] and not sections["PUMPS"]:
            raise InputError(tr("{file} has no conduits. Is it a SWMM input file?").format(file=file))
        self.options = {
            name: row
            for row in sections["OPTIONS"]
            for name in _OPTIONS
            if row.key(0).startswith(name) and row.words[1:]
        }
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
        self._settle_conduits()
        self._read_pumps()
        for section, rows in sections.items():
            if rows and section not in _READ | _DISPLAY_ONLY:
                self._note("import_section", None, section=section, count=len(rows))

    def _note(self, code: str, name: str | None, **values: Any) -> None:
        self.notes.append((code, name, values))

    def _option(self, name: str, choices: tuple[str, ...]) -> str:
        """The first choice is SWMM's default."""
        return self.options[name].choice(1, choices) if name in self.options else choices[0]

    def _node(self, row: Row, place: int) -> Item:
        if row.key(place) not in self.nodes:
            raise row.fault(tr("there is no node '{name}'.").format(name=row.word(place)))
        return self.nodes[row.key(place)]

    def _read_curves(self) -> None:
        self.curves: Curves = {}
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
                    if row.key(2).startswith("FIXED"):
                        node["outlet_hgl"] = row.number(3) * self.length
                    elif not row.key(2).startswith(("FREE", "NORMAL")):
                        self._note("import_changed", node["id"], what=f"OUTFALL {row.key(2)}", becomes="outfall")
                elif section == "STORAGE":
                    node["storage"] = row
                elif section == "JUNCTIONS":  # the level at which it floods
                    node["holds"] = node["invert"] + (row.number(2, 0) + row.number(4, 0)) * self.length
                elif section == "DIVIDERS":
                    self._note("import_changed", node["id"], what="DIVIDER", becomes="manhole")
                self.nodes[row.key(0)] = node

    def _read_inflows(self) -> None:
        for row in self.sections["DWF"] + self.sections["INFLOWS"]:
            self._node(row, 0)
        inflows = Inflows(self.sections)
        for key in inflows.baselines:
            if (peak := inflows.peak(key)) > 0:
                self.nodes[key]["q_point"] = self.nodes[key].get("q_point", 0) + peak * self.rate
        for section, row in inflows.skipped:
            self._note("import_inflow", self._node(row, 0)["id"], what=" ".join([section, *row.words[1:]]))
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
        losses, names = {row.key(0): row for row in self.sections["LOSSES"]}, set[str]()
        for row in (row for section in ("CONDUITS", "PUMPS", *_REGULATORS) for row in self.sections[section]):
            if row.key(0) in names:
                raise row.fault(tr("link '{name}' is given twice.").format(name=row.word(0)))
            names.add(row.key(0))
        darcy = self._option("FORCE_MAIN_EQUATION", ("H-W", "D-W")) == "D-W"
        for row in self.sections["CONDUITS"]:
            link = self._link(row, length=row.number(3) * self.length, manning_n=row.number(4))
            link.update(invert_up=self._level(row, 5, link["up"]), invert_dn=self._level(row, 6, link["down"]))
            if row.key(0) not in shapes:
                raise row.fault(tr("conduit '{name}' has no cross-section.").format(name=row.word(0)))
            self._set_shape(link, shapes[row.key(0)], darcy)
            loss = losses.get(row.key(0))
            link["two_way"] = not (loss and loss.key(4, "").startswith("YES"))  # it has no flap gate
            if loss:
                link["zeta"] = sum(loss.number(place, 0) for place in (1, 2, 3))
            if row.number(8, 0) > 0:
                self._note("import_changed", link["id"], what=f"MaxFlow {row.word(8)}", becomes=link["kind"])
        for section in _REGULATORS:
            for row in self.sections[section]:
                link = self._link(row)
                link.update(
                    invert_up=self._level(row, 3 if section == "OUTLETS" else 4, link["up"]),
                    invert_dn=link["down"]["invert"],
                )
                self._note("import_link", link["id"], what=section)

    def _set_shape(self, link: Item, row: Row, darcy: bool) -> None:
        shape = next((name for name in _SHAPES if row.key(1).startswith(name)), row.key(1))
        if row.number(6, 1) >= 2:
            link["barrels"] = int(row.number(6))
        if shape not in _SHAPES:
            self._note("import_link", link["id"], what=shape)
            return
        link.update(section=_SHAPES[shape], diameter=row.number(2) * self.length)
        if link["section"] == "rectangle":
            link["width"] = row.number(3) * self.length
        if shape == "FORCE_MAIN":
            link.update(kind="pressure", zeta=0)
            if darcy:
                link["roughness"] = row.number(3) * (1e-3 if self.length == 1 else INCH)
            else:
                link["hazen_c"] = row.number(3)
        if shape == "RECT_OPEN":
            self._note("import_changed", link["id"], what=f"{shape} {row.word(3)}", becomes=link["section"])

    def _settle_conduits(self) -> None:
        """Gives the conduits the directions, kinds and slopes that they have while SWMM runs."""
        wells, outlets = ([self._node(row, place) for row in self.sections["PUMPS"]] for place in (1, 2))
        ends = wells + [node for node in self.nodes.values() if node["kind"] == "outfall"]
        dynamic = self._option("FLOW_ROUTING", _ROUTINGS) in ("DYNWAVE", "DW")
        for link in listed_backwards(self.links, ends, outlets):
            turn(link)
            self._note("import_turned", link["id"])
        for link in self.links:  # a junction is at least as deep as its highest crown
            for node, level in ((link["up"], link["invert_up"]), (link["down"], link["invert_dn"])):
                if "holds" in node:
                    node["holds"] = max(node["holds"], level + link.get("diameter", 0))
        for link in unmarked_mains(self.links, outlets):
            roughness = equivalent_roughness(link["manning_n"], link["diameter"])
            link.update(kind="pressure", roughness=roughness, zeta=link.get("zeta", 0))
            self._note("import_main", link["id"])
        least = self.options["MIN_SLOPE"].number(1) / 100 if "MIN_SLOPE" in self.options else 0
        for link in self.links:
            if link["kind"] == "gravity" and link.get("length", 0) > 0:
                slope = (link["invert_up"] - link["invert_dn"]) / link["length"]
                # Under dynamic wave a conduit that rises goes on rising.
                if abs(slope) < least - 1e-12 and (slope > -1e-12 or not dynamic):
                    rise = (least - slope) * link["length"]
                    link["invert_up"] += rise
                    self._note("import_min_slope", link["id"], least=least, slope=slope, rise=rise)

    def _read_pumps(self) -> None:
        outlets, entered = defaultdict(list), Counter(id(link["down"]) for link in self.links)
        for link in self.links:
            outlets[id(link["up"])].append(link)
        firsts: dict[int, Row] = {}
        for row in sorted(self.sections["PUMPS"], key=_start_depth):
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
            if "storage" in node and node["kind"] != "pump":
                self._note("import_changed", node["id"], what="STORAGE", becomes="manhole")

    def _set_station(self, well: Item, row: Row) -> None:
        well["kind"], start, stop = "pump", row.number(5, 0) * self.length, row.number(6, 0) * self.length
        if storage := well.get("storage"):
            band = (row.number(6, 0), row.number(5, 0)) if start > stop else (0, storage.number(2) or 1)
            if 0 < (area := mean_area(storage, self.curves, *band)) < math.inf:
                well["well_diam"] = math.sqrt(4 * area / math.pi) * self.length
        if start > stop:
            well.update(stop_lvl=well["invert"] + stop, inlet_lvl=well["invert"] + start + _INLET_GAP)
        if row.word(3, "*") == "*":
            return
        kind, points = self.curves.get(row.key(3), ("", []))
        if not points:
            raise row.fault(tr("there is no curve '{name}'.").format(name=row.word(3)))
        heads, flows = np.array(sorted(points)).T
        curve = f"{kind} {row.word(3)}"
        if kind not in ("PUMP3", "PUMP5") or flows.min() == flows.max():
            well["pump_flow"] = flows.max() * self.rate
            if flows.min() < flows.max():
                self._note("import_changed", well["id"], what=curve, becomes="pump_flow")
            return
        # Named even if its curve is of no use, so that every analysis reports the pump as unknown.
        well["pump_model"] = model = self.name(row.word(3))
        if (np.diff(flows) > 0).any() or heads[0] < 0 or flows[-1] < 0:
            self._note("import_changed", well["id"], what=curve, becomes="pump_flow = NULL")
        elif all(point["model"] != model for point in self.pumps):
            self.pumps += [
                {"model": model, "flow": flow * self.rate, "head": head * self.length}
                for head, flow in _strictly_falling(heads, flows)
            ]

    def layers(self) -> tuple[tuple[list[Item], Shapes], tuple[list[Item], Shapes]]:
        """The pipes and the manholes, with their shapes."""
        nodes = list({id(node): node for node in self.nodes.values() if "merged" not in node}.values())
        links = [{**link, "from_node": link["up"]["id"], "to_node": link["down"]["id"]} for link in self.links]
        lines = [
            [link["up"]["xy"], *link["via"], link["down"]["xy"]] if link["up"]["xy"] and link["down"]["xy"] else []
            for link in links
        ]
        return (links, Shapes.of(lines)), (nodes, Shapes.of([[node["xy"]] if node["xy"] else [] for node in nodes]))


def _strictly_falling(heads: Iterable[float], flows: Iterable[float]) -> Iterator[tuple[float, float]]:
    """A catalogue has one head for each flow. So a stretch of one flow keeps only its ends, and leans a little."""
    stretches = [(flow, [head for head, _ in run]) for flow, run in groupby(zip(heads, flows), lambda point: point[1])]
    for (flow, along), next_flow in zip(stretches, [flow for flow, _ in stretches[1:]] + [0]):
        yield along[0], flow
        if flow > 0 and along[-1] > along[0]:
            yield along[-1], flow - _LEAN * (flow - next_flow)


def _start_depth(pump: Row) -> float:
    """Without one, a pump runs always or never, as its status says."""
    return pump.number(5, 0) or (math.inf if pump.key(4, "ON").startswith("OFF") else 0)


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
