"""Every input field, declared once. Parameters, aliases, forms, conversion and the reference derive from these."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..basics.text import mark, tr
from .units import Units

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


def declare(*fields: Field) -> dict[str, Field]:
    return {field.name: field for field in fields}


def _level(name: str, label: str, synonyms: str = "") -> Field:
    return Field(name, "level", label, synonyms, -500, 6000)


_ID = "asset_id facility_id obj_id dc_id oznaka oznaczenie numer bezeichnung codigo name nazwa nome "
_KIND = "type typ tip tipo rodzaj vrsta art "
_PEOPLE = "pop people persons inhabitants mieszkancy ludnosc rlm prebivalci einwohner ew einw_geb populacao habitantes"

# fmt: off
PIPE_INPUTS = declare(
    Field("id", "id", mark("Pipe id"), _ID + "pipe_id link_id odcinek id_odcinka id_cevi haltung haltungsname"),
    Field("kind", "choice", mark("Kind of pipe"), _KIND + "pipe_type kanalart", choices=PIPE_KINDS),
    Field("from_node", "id", mark("Upstream manhole"),
          "from from_id from_mh from_manhole start_node node1 us_node us_node_id us_mh up_node upstream_node "
          "upstream_node_id upstream_manhole od wezel_pocz wezel_gorny studnia_gorna zacetni_jasek jasek_od "
          "von von_schacht schacht_oben pvm pv_montante"),
    Field("to_node", "id", mark("Downstream manhole"),
          "to to_id to_mh to_manhole end_node node2 ds_node ds_node_id ds_mh dn_node down_node downstream_node "
          "downstream_node_id downstream_manhole do wezel_konc wezel_dolny studnia_dolna koncni_jasek jasek_do "
          "bis nach bis_schacht nach_schacht schacht_unten pvj pv_jusante"),
    Field("diameter", "diameter", mark("Bore, or height"),
          "diam dia dn bore size pipe_size pipe_diameter diameter_mm diam_mm clear_height srednica premer "
          "durchmesser nennweite profilhoehe diametro", 0.015, 8),
    _level("invert_up", mark("Upstream invert"),
           "inv_up up_invert us_invert us_inv upstream_invert from_invert start_invert invert_start rp_from_level "
           "rzedna_pocz rzedna_gora rzedna_dna_pocz kota_zac kota_zgoraj kota_dna_zac sohle_oben sohlhoehe_oben "
           "ccm cota_montante"),
    _level("invert_dn", mark("Downstream invert"),
           "inv_dn inv_down invert_down dn_invert down_invert ds_invert ds_inv downstream_invert to_invert end_invert "
           "invert_end rp_to_level rzedna_konc rzedna_dol rzedna_dna_konc kota_kon kota_spodaj kota_dna_kon "
           "sohle_unten sohlhoehe_unten ccj cota_jusante"),
    Field("length", "length", mark("Length"),
          "len length_m length_2d pipe_length length_effective dlugosc dolzina laenge lange comprimento extensao",
          1e-3, 2e5),
    Field("slope_pm", "slope", mark("Slope"), "slope_per_mill spadek_promile padec_promil gefaelle_promille", -2, 2),
    Field("section", "choice", mark("Cross-section"),
          "shape cross_section cross_section_shape profile przekroj ksztalt prerez oblika profil profilart secao",
          choices=SECTIONS),
    Field("width", "diameter", mark("Width of a rectangle"), "szerokosc sirina breite profilbreite largura", 0.015, 30),
    Field("height", "diameter", mark("Height, where the bore's column holds the width"), "", 0.015, 15),
    Field("barrels", "count", mark("Number of barrels"), "num_barrels number_of_barrels", 1, 100),
    Field("state", "choice", mark("In use, abandoned or proposed"), choices=STATES),
    Field("system", "choice", mark("Foul, combined or storm"), choices=SEWER_SYSTEMS),
    Field("material", "text", mark("Material"), "mat pipe_material werkstoff"),
    Field("sdr", "number", mark("Outside diameter over wall (SDR)"), "", 3, 100),
    Field("pn", "rating", mark("Pressure class (PN)"), "", 0.5e5, 100e5),
    Field("manning_n", "factor", mark("Manning's n"), "manning mannings_n n_manning", 0.005, 0.1),
    Field("roughness", "roughness", mark("Wall roughness"), "ks kb chropowatosc hrapavost rauheit rugosidade", 0, 0.03),
    Field("hazen_c", "number", mark("Hazen-Williams C of a main"), "hazen_williams hazen_williams_c hw_c", 30, 200),
    Field("zeta", "number", mark("Sum of local loss coefficients"), "minor_loss", 0, 1e4),
    Field("fittings", "text", mark("Named fittings"), "armatura ksztaltki armature armaturen conexoes"),
    Field("population", "people", mark("People along the pipe"), _PEOPLE, 0, 5e7),
    Field("split", "number", mark("Share of the manhole's outflow"), "", 0, 1e6),
    Field("closed", "flag", mark("Closed"), "is_closed zamkniety zaprt geschlossen fechado"),
    Field("lifts", "count", mark("Number of vacuum lifts"), "", 0, 1e4),
    Field("lift_h", "length", mark("Height of one lift"), "", 0.01, 5),
    Field("repair", "text", mark("Repairs made")),
)

MANHOLE_INPUTS = declare(
    Field("id", "id", mark("Manhole id"),
          _ID + "manhole_id mh_id node_id node studnia id_studni wezel jasek id_jaska schacht schachtname schacht_nr pv"),
    Field("kind", "choice", mark("Kind of manhole"), _KIND + "node_type ws_type knotenart", choices=NODE_KINDS),
    _level("ground", mark("Ground level"),
           "ground_level ground_elev rim rim_elev rim_elevation cover_level co_level terrain teren rzedna_terenu "
           "kota_terena kota_pokrova deckel deckelhoehe deckelhohe gelaende gelaendehoehe gok cota_tn cota_terreno"),
    _level("invert", mark("Invert level"),
           "invert_level invert_elev invert_elevation inv_elev bottom_level wn_bottom_level rzedna_dna dno kota_dna "
           "sohle sohlhoehe sohlhohe cota_fundo"),
    Field("depth", "length", mark("Depth to the invert"), "glebokosc globina tiefe schachttiefe profundidade", 0.05, 100),
    Field("population", "people", mark("People"), _PEOPLE, 0, 5e7),
    Field("dwellings", "people", mark("Dwellings"),
          "households houses flats mieszkania stanovanja wohnungen wohneinheiten domicilios", 0, 2e7),
    Field("fixture_du", "number", mark("Discharge units"), "du aws discharge_units", 0, 1e8),
    Field("fixtures", "text", mark("Fixtures by type"), "przybory"),
    Field("area_ha", "land", mark("Area that infiltrates"), "powierzchnia_ha povrsina_ha flaeche_ha", 0, 1e10),
    Field("q_point", "flow", mark("Point inflow (peak)"), "point_inflow doplyw dotok zufluss vazao_concentrada", 0, 100),
    Field("pump_flow", "flow", mark("Given pump rate"), "pump_rate wydajnosc pretok_crpalke foerderstrom", 1e-5, 100),
    Field("pump_model", "text", mark("Installed pump"), "pompa crpalka pumpe bomba"),
    Field("running", "flag", mark("Runs in the joint pump check")),
    Field("well_diam", "length", mark("Wet well diameter"), "well_diameter", 0.3, 40),
    Field("cycle_time", "seconds", mark("Shortest pump cycle"), "", 10, 86400),
    _level("inlet_lvl", mark("Inlet level"), "inlet_level rzedna_wlotu kota_vtoka zulaufhoehe"),
    _level("stop_lvl", mark("Given stop level"), "stop_level"),
    _level("gw_level", mark("Groundwater level"), "groundwater woda_gruntowa podtalnica grundwasser"),
    Field("well_wt", "force", mark("Weight of the empty shaft"), "", 1, 1e9),
    _level("outlet_hgl", mark("Grade line at the outlet")),
    Field("riser_len", "length", mark("Riser length"), "", 0.01, 200),
    Field("riser_diam", "diameter", mark("Riser bore"), "", 0.015, 3),
    Field("riser_k", "roughness", mark("Riser roughness"), "", 0, 0.03),
    Field("riser_zeta", "number", mark("Riser loss coefficients"), "", 0, 1e4),
    Field("pit_vol", "litres", mark("Valve pit volume"), "", 1e-3, 100),
    Field("valve_flow", "flow", mark("Vacuum valve rate"), "", 1e-6, 1),
)
# fmt: on

INPUTS = {"pipes": PIPE_INPUTS, "manholes": MANHOLE_INPUTS}
NODE_LOADS = ("population", "dwellings", "fixture_du", "area_ha", "q_point")
LOAD_INPUTS = {name: MANHOLE_INPUTS[name] for name in ("id", "population", "dwellings", "q_point")}
READABLE = {**INPUTS, "buildings": LOAD_INPUTS, "catchments": LOAD_INPUTS}


def parameter_name(role: str, field: str) -> str:
    """The Processing parameter that picks the column of an input field."""
    return f"{role[:-1]}_{field}".upper()
