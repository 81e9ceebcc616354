"""Every input field, declared once. Parameters, aliases, forms, conversion and the reference derive from these."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING

from ..basics.text import mark, tr
from .units import Units

if TYPE_CHECKING:
    from ..numerics.arrays import Floats, Ints, Texts

PIPE_KINDS = ("gravity", "pressure", "vacuum")
GRAVITY, PRESSURE, VACUUM = range(3)
NODE_KINDS = ("manhole", "junction", "pump", "valve", "vacuum_station", "outfall")
MANHOLE, JUNCTION, PUMP, VALVE, VACUUM_STATION, OUTFALL = range(6)
SECTIONS = ("circle", "egg", "rectangle")
CIRCLE, EGG, RECTANGLE = range(3)
STATES = ("active", "abandoned", "proposed")
ACTIVE, ABANDONED, PROPOSED = range(3)
SEWER_SYSTEMS = ("foul", "combined", "storm")
FOUL, COMBINED, STORM = range(3)
BLANK, UNREADABLE = -1, -2  # a choice that is empty, or not one of the choices


@dataclass(frozen=True)
class Field:
    name: str
    quantity: str  # a key of QUANTITIES, or text, id, choice or flag
    label: str
    synonyms: str = ""  # separated by spaces; case, accents and punctuation are ignored
    low: float = -math.inf  # the possible range, in SI
    high: float = math.inf
    choices: tuple[str, ...] = ()

    @property
    def is_text(self) -> bool:
        return self.quantity in ("text", "id", "choice")

    @property
    def is_number(self) -> bool:
        return not self.is_text and self.quantity != "flag"

    def symbol(self, units: Units) -> str:
        return units.unit(self.quantity).symbol if self.is_number else ""

    def alias(self, units: Units) -> str:
        symbol = self.symbol(units)
        return f"{tr(self.label)} [{symbol}]" if symbol else tr(self.label)


def declare(*declared: Field) -> dict[str, Field]:
    return {item.name: item for item in declared}


def _input(
    quantity: str,
    label: str,
    synonyms: str = "",
    low: float = -math.inf,
    high: float = math.inf,
    choices: tuple[str, ...] = (),
) -> dict[str, Field]:
    """The declaration of an attribute of `PipeInputs` or `ManholeInputs`, which gives it its name."""
    return {"declared": Field("", quantity, label, synonyms, low, high, choices)}


def _level(label: str, synonyms: str = "") -> dict[str, Field]:
    return _input("level", label, synonyms, -500, 6000)


def _declared_in(inputs: type[PipeInputs | ManholeInputs]) -> dict[str, Field]:
    return declare(*(replace(item.metadata["declared"], name=item.name) for item in fields(inputs)))


_ID = "asset_id facility_id obj_id dc_id oznaka oznaczenie numer bezeichnung codigo name nazwa nome "
_KIND = "type typ tip tipo rodzaj vrsta art "
_PEOPLE = "pop people persons inhabitants mieszkancy ludnosc rlm prebivalci einwohner ew einw_geb populacao habitantes"


# fmt: off
@dataclass(frozen=True, eq=False)
class PipeInputs:
    """The input fields of pipes, in SI. A choice is its place among the choices, or BLANK or UNREADABLE."""

    id: Texts = field(metadata=_input(
        "id", mark("Pipe id"), _ID + "pipe_id link_id odcinek id_odcinka id_cevi haltung haltungsname"))
    kind: Ints = field(metadata=_input(
        "choice", mark("Kind of pipe"), _KIND + "pipe_type kanalart", choices=PIPE_KINDS))
    from_node: Texts = field(metadata=_input(
        "id", mark("Upstream manhole"),
        "from from_id from_mh from_manhole start_node node1 us_node us_node_id us_mh up_node upstream_node "
        "upstream_node_id upstream_manhole od wezel_pocz wezel_gorny studnia_gorna zacetni_jasek jasek_od "
        "von von_schacht schacht_oben pvm pv_montante"))
    to_node: Texts = field(metadata=_input(
        "id", mark("Downstream manhole"),
        "to to_id to_mh to_manhole end_node node2 ds_node ds_node_id ds_mh dn_node down_node downstream_node "
        "downstream_node_id downstream_manhole do wezel_konc wezel_dolny studnia_dolna koncni_jasek jasek_do "
        "bis nach bis_schacht nach_schacht schacht_unten pvj pv_jusante"))
    diameter: Floats = field(metadata=_input(  # m
        "diameter", mark("Bore, or height"),
        "diam dia dn bore size pipe_size pipe_diameter diameter_mm diam_mm clear_height srednica premer "
        "durchmesser nennweite profilhoehe diametro", 0.015, 8))
    invert_up: Floats = field(metadata=_level(  # m
        mark("Upstream invert"),
        "inv_up up_invert us_invert us_inv upstream_invert from_invert start_invert invert_start rp_from_level "
        "rzedna_pocz rzedna_gora rzedna_dna_pocz kota_zac kota_zgoraj kota_dna_zac sohle_oben sohlhoehe_oben "
        "ccm cota_montante"))
    invert_dn: Floats = field(metadata=_level(  # m
        mark("Downstream invert"),
        "inv_dn inv_down invert_down dn_invert down_invert ds_invert ds_inv downstream_invert to_invert end_invert "
        "invert_end rp_to_level rzedna_konc rzedna_dol rzedna_dna_konc kota_kon kota_spodaj kota_dna_kon "
        "sohle_unten sohlhoehe_unten ccj cota_jusante"))
    length: Floats = field(metadata=_input(  # m
        "length", mark("Length"),
        "len length_m length_2d pipe_length length_effective dlugosc dolzina laenge lange comprimento extensao",
        1e-3, 2e5))
    slope_pm: Floats = field(metadata=_input(  # m/m
        "slope", mark("Slope"), "slope_per_mill spadek_promile padec_promil gefaelle_promille", -2, 2))
    section: Ints = field(metadata=_input(
        "choice", mark("Cross-section"),
        "shape cross_section cross_section_shape profile przekroj ksztalt prerez oblika profil profilart secao",
        choices=SECTIONS))
    width: Floats = field(metadata=_input(  # m
        "diameter", mark("Width of a rectangle"), "szerokosc sirina breite profilbreite largura", 0.015, 30))
    height: Floats = field(metadata=_input(  # m
        "diameter", mark("Height, where the bore's column holds the width"), "", 0.015, 15))
    barrels: Floats = field(metadata=_input(
        "count", mark("Number of barrels"), "num_barrels number_of_barrels", 1, 100))
    state: Ints = field(metadata=_input("choice", mark("In use, abandoned or proposed"), choices=STATES))
    system: Ints = field(metadata=_input("choice", mark("Foul, combined or storm"), choices=SEWER_SYSTEMS))
    material: Texts = field(metadata=_input("text", mark("Material"), "mat pipe_material werkstoff"))
    sdr: Floats = field(metadata=_input("number", mark("Outside diameter over wall (SDR)"), "", 3, 100))
    pn: Floats = field(metadata=_input("rating", mark("Pressure class (PN)"), "", 0.5e5, 100e5))  # Pa
    manning_n: Floats = field(metadata=_input(  # s/m^(1/3)
        "factor", mark("Manning's n"), "manning mannings_n n_manning", 0.005, 0.1))
    roughness: Floats = field(metadata=_input(  # m
        "roughness", mark("Wall roughness"), "ks kb chropowatosc hrapavost rauheit rugosidade", 0, 0.03))
    hazen_c: Floats = field(metadata=_input(
        "number", mark("Hazen-Williams C of a main"), "hazen_williams hazen_williams_c hw_c", 30, 200))
    zeta: Floats = field(metadata=_input("number", mark("Sum of local loss coefficients"), "minor_loss", 0, 1e4))
    fittings: Texts = field(metadata=_input(
        "text", mark("Named fittings"), "armatura ksztaltki armature armaturen conexoes"))
    population: Floats = field(metadata=_input("people", mark("People along the pipe"), _PEOPLE, 0, 5e7))
    split: Floats = field(metadata=_input("number", mark("Share of the manhole's outflow"), "", 0, 1e6))
    closed: Ints = field(metadata=_input(  # 1, 0, BLANK or UNREADABLE
        "flag", mark("Closed"), "is_closed zamkniety zaprt geschlossen fechado"))
    lifts: Floats = field(metadata=_input("count", mark("Number of vacuum lifts"), "", 0, 1e4))
    lift_h: Floats = field(metadata=_input("length", mark("Height of one lift"), "", 0.01, 5))  # m
    repair: Texts = field(metadata=_input("text", mark("Repairs made")))


@dataclass(frozen=True, eq=False)
class ManholeInputs:
    """The input fields of manholes, in SI."""

    id: Texts = field(metadata=_input(
        "id", mark("Manhole id"),
        _ID + "manhole_id mh_id node_id node studnia id_studni wezel jasek id_jaska schacht schachtname schacht_nr pv"))
    kind: Ints = field(metadata=_input(
        "choice", mark("Kind of manhole"), _KIND + "node_type ws_type knotenart", choices=NODE_KINDS))
    ground: Floats = field(metadata=_level(  # m
        mark("Ground level"),
        "ground_level ground_elev rim rim_elev rim_elevation cover_level co_level terrain teren rzedna_terenu "
        "kota_terena kota_pokrova deckel deckelhoehe deckelhohe gelaende gelaendehoehe gok cota_tn cota_terreno"))
    invert: Floats = field(metadata=_level(  # m
        mark("Invert level"),
        "invert_level invert_elev invert_elevation inv_elev bottom_level wn_bottom_level rzedna_dna dno kota_dna "
        "sohle sohlhoehe sohlhohe cota_fundo"))
    depth: Floats = field(metadata=_input(  # m
        "length", mark("Depth to the invert"), "glebokosc globina tiefe schachttiefe profundidade", 0.05, 100))
    population: Floats = field(metadata=_input("people", mark("People"), _PEOPLE, 0, 5e7))
    dwellings: Floats = field(metadata=_input(
        "people", mark("Dwellings"),
        "households houses flats mieszkania stanovanja wohnungen wohneinheiten domicilios", 0, 2e7))
    fixture_du: Floats = field(metadata=_input("number", mark("Discharge units"), "du aws discharge_units", 0, 1e8))
    fixtures: Texts = field(metadata=_input("text", mark("Fixtures by type"), "przybory"))
    area_ha: Floats = field(metadata=_input(  # m²
        "land", mark("Area that infiltrates"), "powierzchnia_ha povrsina_ha flaeche_ha", 0, 1e10))
    q_point: Floats = field(metadata=_input(  # m³/s
        "flow", mark("Point inflow (peak)"), "point_inflow doplyw dotok zufluss vazao_concentrada", 0, 100))
    pump_flow: Floats = field(metadata=_input(  # m³/s
        "flow", mark("Given pump rate"), "pump_rate wydajnosc pretok_crpalke foerderstrom", 1e-5, 100))
    pump_model: Texts = field(metadata=_input("text", mark("Installed pump"), "pompa crpalka pumpe bomba"))
    running: Ints = field(metadata=_input("flag", mark("Runs in the joint pump check")))  # 1, 0, BLANK or UNREADABLE
    well_diam: Floats = field(metadata=_input("length", mark("Wet well diameter"), "well_diameter", 0.3, 40))  # m
    cycle_time: Floats = field(metadata=_input("seconds", mark("Shortest pump cycle"), "", 10, 86400))  # s
    inlet_lvl: Floats = field(metadata=_level(  # m
        mark("Inlet level"), "inlet_level rzedna_wlotu kota_vtoka zulaufhoehe"))
    stop_lvl: Floats = field(metadata=_level(mark("Given stop level"), "stop_level"))  # m
    gw_level: Floats = field(metadata=_level(  # m
        mark("Groundwater level"), "groundwater woda_gruntowa podtalnica grundwasser"))
    well_wt: Floats = field(metadata=_input("force", mark("Weight of the empty shaft"), "", 1, 1e9))  # N
    outlet_hgl: Floats = field(metadata=_level(mark("Grade line at the outlet")))  # m
    riser_len: Floats = field(metadata=_input("length", mark("Riser length"), "", 0.01, 200))  # m
    riser_diam: Floats = field(metadata=_input("diameter", mark("Riser bore"), "", 0.015, 3))  # m
    riser_k: Floats = field(metadata=_input("roughness", mark("Riser roughness"), "", 0, 0.03))  # m
    riser_zeta: Floats = field(metadata=_input("number", mark("Riser loss coefficients"), "", 0, 1e4))
    pit_vol: Floats = field(metadata=_input("litres", mark("Valve pit volume"), "", 1e-3, 100))  # m³
    valve_flow: Floats = field(metadata=_input("flow", mark("Vacuum valve rate"), "", 1e-6, 1))  # m³/s
# fmt: on


PIPE_INPUTS, MANHOLE_INPUTS = _declared_in(PipeInputs), _declared_in(ManholeInputs)
INPUTS = {"pipes": PIPE_INPUTS, "manholes": MANHOLE_INPUTS}
NODE_LOADS = ("population", "dwellings", "fixture_du", "area_ha", "q_point")
LOAD_INPUTS = {name: MANHOLE_INPUTS[name] for name in ("id", "population", "dwellings", "q_point")}
READABLE = {**INPUTS, "buildings": LOAD_INPUTS, "catchments": LOAD_INPUTS}


def parameter_name(role: str, field: str) -> str:
    """The Processing parameter that picks the column of an input field."""
    return f"{role[:-1]}_{field}".upper()
