"""Every rule and preset, declared once. A † marks a customary value not checked against a primary text."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, Union

from ..basics.text import mark
from .units import DAY, HOUR

if TYPE_CHECKING:
    from ..numerics.arrays import Floats

Value = Union[float, str, tuple[float, ...]]

# The SI value of each unit that a rules file uses.
FACTORS = {
    "": 1.0, "m": 1.0, "m/s": 1.0, "Pa": 1.0, "s": 1.0, "m³": 1.0, "years": 1.0, "mm": 1e-3, "‰": 1e-3, "l": 1e-3,
    "l/s": 1e-3, "l/d": 1e-3 / DAY, "1/km": 1e-3, "l/s/ha": 1e-7, "l/s/km": 1e-6, "h": HOUR, "min": 60.0,
    "1/h": 1 / HOUR, "m³/h": 1 / HOUR, "kPa": 1e3, "bar": 1e5, "MPa": 1e6, "kN/m³": 1e3,
}  # fmt: skip


@dataclass(frozen=True)
class Rule:
    key: str
    default: Value
    unit: str
    low: float
    high: float
    label: str
    choices: tuple[str, ...] = ()


def _number(default: float | tuple[float, ...], unit: str, low: float, high: float, label: str) -> Any:
    """A number or a list of them, with its default and limits in the unit of a rules file. The section holds it in SI."""
    return field(metadata={"default": default, "unit": unit, "low": low, "high": high, "label": label})


def _choice(choices: str, label: str) -> Any:
    """A rule whose default is the first of its choices."""
    words = tuple(choices.split())
    return field(metadata={"default": words[0], "unit": "", "low": 0, "high": 0, "label": label, "choices": words})


SECTION_LABELS = {
    "loads": mark("Loads"),
    "gravity": mark("Gravity"),
    "pressure": mark("Pressure"),
    "station": mark("Station"),
    "flushing": mark("Flushing"),
    "vacuum": mark("Vacuum"),
    "design": mark("Design"),
}


# fmt: off
@dataclass(frozen=True)
class LoadsRules:
    unit_flow: float = _number(160, "l/d", 1, 5000, mark("Sewage per person"))
    persons_per_dwelling: float = _number(4, "", 0.1, 100, mark("People per dwelling"))
    population_per_km: float = _number(0, "1/km", 0, 1e6, mark("People along gravity pipes that have no figure of their own"))
    growth: float = _number(1, "", 0.01, 100, mark("Factor on all people and dwellings"))
    peak_method: str = _choice("factors harmon babbitt fixtures", mark("How the peak follows from the load"))
    day_factor: float = _number(1.0, "", 1, 20, mark("Peak day over mean day"))
    hour_factor: float = _number(2.4, "", 1, 50, mark("Peak hour over mean hour"))
    design_multiple: float = _number(2, "", 1, 50, mark("Design flow over dry-weather peak, infiltration aside"))
    infiltration_per_ha: float = _number(0.05, "l/s/ha", 0, 100, mark("Infiltration by area"))
    infiltration_per_km: float = _number(0, "l/s/km", 0, 100, mark("Infiltration by length of gravity pipe"))
    fixture_k: float = _number(0.5, "", 0.1, 3, mark("Frequency factor K of the fixtures method"))
    fixture_du_per_dwelling: float = _number(6, "", 0.1, 100, mark("Discharge units per dwelling"))
    fixture_du_max: float = _number(2.5, "l/s", 0, 20, mark("Flow of the largest single fixture"))
    fixture_table: str = _choice("pn92 en12056", mark("Discharge units of named fixtures"))
    fixtures_up_to: float = _number(0, "", 0, 1e7, mark("People above which factors replace fixtures; 0 is never †"))
    pumped_flow: str = _choice("pump_rate inflow", mark("What the sewer below a station carries"))


@dataclass(frozen=True)
class GravityRules:
    friction: str = _choice("manning colebrook", mark("Friction law"))
    manning_n: float = _number(0.011, "", 0.005, 0.1, mark("Manning's n"))
    roughness: float = _number(0.75, "mm", 0, 30, mark("Wall roughness"))
    friction_by_material: str = _choice("no yes", mark("Pipes without a friction value of their own take their material's"))
    manning_n_plastic: float = _number(0.010, "", 0.005, 0.1, mark("Manning's n of PVC, PE, PP and GRP †"))
    manning_n_fibre_cement: float = _number(0.011, "", 0.005, 0.1, mark("Manning's n of fibre and asbestos cement †"))
    manning_n_clay: float = _number(0.013, "", 0.005, 0.1, mark("Manning's n of vitrified clay †"))
    manning_n_concrete: float = _number(0.013, "", 0.005, 0.1, mark("Manning's n of concrete †"))
    manning_n_metal: float = _number(0.013, "", 0.005, 0.1, mark("Manning's n of smooth iron and steel †"))
    manning_n_brick: float = _number(0.015, "", 0.005, 0.1, mark("Manning's n of brick †"))
    v_min: float = _number(0.5, "m/s", 0, 10, mark("Least velocity"))
    v_max: float = _number(3.0, "m/s", 0.1, 50, mark("Greatest velocity"))
    fill_max: float = _number(0.75, "", 0.05, 1, mark("Greatest depth of flow over height"))
    shear_min: float = _number(0, "Pa", 0, 50, mark("Least wall shear"))
    min_flow: float = _number(0, "l/s", 0, 1000, mark("Least flow for the hydraulic checks"))


@dataclass(frozen=True)
class PressureRules:
    friction: str = _choice("colebrook walden manning hazen_williams", mark("Friction law"))
    roughness: float = _number(0.25, "mm", 0, 30, mark("Wall roughness"))
    manning_n: float = _number(0.011, "", 0.005, 0.1, mark("Manning's n"))
    hazen_williams_c: float = _number(140, "", 30, 200, mark("Hazen-Williams C"))
    v_min: float = _number(0.7, "m/s", 0, 10, mark("Least velocity"))
    v_max: float = _number(2.5, "m/s", 0.1, 50, mark("Greatest velocity"))
    shared_flow: str = _choice("population rational simultaneous probability all", mark("Flow in a shared main"))
    flow_per_person: float = _number(0.0075, "l/s", 0, 1, mark("Shared flow per person †"))
    rational_per_dwelling: float = _number(0.0315, "l/s", 0, 5, mark("Rational method: flow per dwelling †"))
    rational_base: float = _number(1.26, "l/s", 0, 100, mark("Rational method: base flow †"))
    simultaneous_limits: Floats = _number((1, 3, 9, 18, 30, 50, 80, 113), "", 1, 1e6, mark("Up to these numbers of pumps, one, two, three... run at once; the last step repeats †"))
    quantile: float = _number(0.99, "", 0.5, 0.999999, mark("Probability method: quantile †"))
    retention_max: float = _number(8, "h", 0.01, 1000, mark("Longest retention"))
    frost_depth: float = _number(0.8, "m", 0, 10, mark("Least cover against frost"))
    bore_min: float = _number(75, "mm", 0, 500, mark("Least bore without a grinder (DN 80) †"))
    bore_min_grinder: float = _number(32, "mm", 0, 500, mark("Least bore behind a grinder"))
    sdr: float = _number(17, "", 3, 100, mark("SDR of pipes that give none †"))
    modulus: float = _number(800, "MPa", 100, 3e5, mark("Elastic modulus of PE, and of pipes of unknown material †"))


@dataclass(frozen=True)
class StationRules:
    margin: float = _number(1.1, "", 1, 10, mark("Pump rate over inflow"))
    min_pump_flow: float = _number(0, "l/s", 0, 1e4, mark("Least pump rate"))
    cycle_time: float = _number(600, "s", 10, 86400, mark("Shortest pump cycle"))
    well_diam: float = _number(1.5, "m", 0.3, 40, mark("Wet well diameter"))
    inlet_gap: float = _number(0.2, "m", 0, 10, mark("Start level below the inlet"))
    band_min: float = _number(0.4, "m", 0.01, 10, mark("Least distance between start and stop"))
    band_max: float = _number(0.6, "m", 0.01, 20, mark("Greatest distance between start and stop"))
    sump: float = _number(0.4, "m", 0, 10, mark("Floor below the stop level"))
    buffer_per_person: float = _number(0, "l", 0, 5000, mark("Emergency volume per person"))
    buffer_up_to: float = _number(0, "", 0, 1e7, mark("People above which no emergency volume is kept; 0 is never †"))
    head_allowance: float = _number(0, "m", 0, 100, mark("Head added as a reserve"))
    default_zeta: float = _number(4.7, "", 0, 1000, mark("Local losses of a station that gives none"))
    efficiency: float = _number(0.5, "", 0.05, 1, mark("Pump efficiency where the catalogue gives none †"))
    pump_ranking: str = _choice("oversize energy", mark("Pumps that fit are ranked by the least oversize, or the least energy"))
    rings: Floats = _number((0.25, 0.5, 1.0), "m", 0.05, 10, mark("Heights of shaft rings †"))
    shaft_wall: float = _number(0.15, "m", 0.005, 2, mark("Thickness of the shaft's wall †"))
    shaft_base: float = _number(0.2, "m", 0, 5, mark("Thickness of the shaft's base †"))
    shaft_unit_weight: float = _number(24, "kN/m³", 1, 100, mark("Unit weight of the shaft †"))
    flotation_min: float = _number(1.1, "", 1, 5, mark("Least weight over uplift"))


@dataclass(frozen=True)
class FlushingRules:
    duration: float = _number(10, "min", 0.1, 600, mark("Duration of one flush †"))
    tank_pressure: float = _number(10, "bar", 0.5, 50, mark("Gauge pressure of the full air tank †"))
    refill_time: float = _number(2, "h", 0.05, 100, mark("Time to refill the tank †"))


@dataclass(frozen=True)
class VacuumRules:
    method: str = _choice("airvac dolecki olszewski", mark("Method"))
    airvac_peak_factor: float = _number(3.5, "", 1, 20, mark("Airvac: peak over mean flow †"))
    friction_flow: str = _choice("peak mean", mark("Airvac: flow for friction †"))
    airvac_fall: float = _number(2, "‰", 0.5, 20, mark("Airvac: fall between lifts †"))
    lift_spacing: float = _number(6, "m", 0.5, 100, mark("Airvac: least distance between lifts †"))
    lifts_in_row: float = _number(5, "", 1, 100, mark("Airvac: most lifts in a row †"))
    row_spacing: float = _number(30, "m", 1, 500, mark("Airvac: lifts closer than this count as a row †"))
    lift_loss_max: float = _number(3.96, "m", 0.1, 10, mark("Airvac: greatest loss in lifts †"))
    friction_max: float = _number(1.52, "m", 0.1, 10, mark("Airvac: greatest friction loss †"))
    airvac_pump_min: float = _number(255, "m³/h", 0, 1e5, mark("Airvac: least vacuum pump rate †"))
    airvac_line_lengths: Floats = _number((914, 1524, 2134, 3048, 3658), "m", 1, 1e5, mark("Airvac: classes of the longest line †"))
    airvac_line_factors: Floats = _number((5, 6, 7, 8, 9, 11), "", 1, 100, mark("Airvac: factor A in each class, and beyond †"))
    airvac_sizes: Floats = _number((100, 150, 200, 250), "mm", 20, 1000, mark("Airvac: nominal sizes †"))
    airvac_flows_advised: Floats = _number((2.4, 6.6, 13.3, 23.6), "l/s", 0.1, 1000, mark("Airvac: recommended flow of each size †"))
    airvac_flows_max: Floats = _number((3.5, 9.6, 19.2, 34.3), "l/s", 0.1, 1000, mark("Airvac: greatest flow of each size †"))
    gas_share: float = _number(0.6666666667, "", 0.05, 1, mark("Airvac: share of the pipes that holds gas †"))
    evacuate_min: float = _number(1, "min", 0, 60, mark("Airvac: shortest evacuation time †"))
    evacuate_max: float = _number(3, "min", 0.1, 120, mark("Airvac: longest evacuation time †"))
    valve_factor: float = _number(1.4, "", 1.01, 100, mark("Dolecki: valve rate over inflow"))
    pit_vol: float = _number(40, "l", 1, 1e5, mark("Dolecki: pit volume"))
    call_rate: str = _choice("balance published", mark("Dolecki: how often a valve opens †"))
    quantile: float = _number(0, "", 0, 0.999999, mark("Dolecki: quantile of open valves; 0 takes the most likely number"))
    air_valves: str = _choice("no yes", mark("Dolecki: valves admit air, so friction is two-phase †"))
    air_ratio: float = _number(10, "", 0.1, 100, mark("Dolecki: air over sewage, for valves that admit air †"))
    shevelev_c: float = _number(1.0, "", 0.1, 50, mark("Olszewski: friction factor C; 1 is plain water †"))
    v_min: float = _number(0.4, "m/s", 0, 10, mark("Olszewski: least velocity"))
    starts: float = _number(6, "1/h", 1, 30, mark("Olszewski and Dolecki: sewage pump starts"))
    lift_h_small: float = _number(0.30, "m", 0.05, 3, mark("Height of a lift up to DN 100 †"))
    lift_h_large: float = _number(0.45, "m", 0.05, 3, mark("Height of a lift above DN 100 †"))
    valve_vacuum: float = _number(1.5, "m", 0, 10, mark("Vacuum that a valve needs †"))
    vacuum_on: float = _number(54, "kPa", 5, 95, mark("Vacuum at which the vacuum pumps start"))
    vacuum_off: float = _number(68, "kPa", 5, 98, mark("Vacuum at which the vacuum pumps stop"))
    tank_under_vacuum: str = _choice("yes no", mark("The sewage pumps draw against the tank's vacuum"))


@dataclass(frozen=True)
class DesignRules:
    cover_min: float = _number(1.2, "m", 0, 20, mark("Least cover over the crown"))
    depth_max: float = _number(5.0, "m", 0.3, 100, mark("Greatest depth to the invert"))
    slope_min_pm: float = _number(1, "‰", 0.01, 200, mark("Least slope"))
    diameters: Floats = _number((), "mm", 15, 8000, mark("Gravity bores to choose from; blank takes the series"))
    series: str = _choice("pvc brazil us", mark("Series of gravity pipes"))
    match: str = _choice("crowns inverts", mark("What lines up where a pipe widens"))
    stations: str = _choice("yes no", mark("Lift stations may be placed"))
    cleansing_slope_max_pm: float = _number(10, "‰", 0, 200, mark("Greatest extra slope, over the ground's, used to reach the least velocity †"))
    flushed_fall: float = _number(1, "mm", 0, 5, mark("Least slope of a pipe left to be flushed: this over its bore (1 is 1:DN) †"))
    level_step: float = _number(0.001, "", 0.0001, 1, mark("Inverts are multiples of this, in m or ft"))
    energy_years: float = _number(20, "years", 0, 200, mark("Years of pumping energy that count in the cost †"))
    trench_extra: float = _number(0.7, "m", 0, 5, mark("Trench width less the bore †"))
    bedding: float = _number(0.1, "m", 0, 2, mark("Bedding under the pipe †"))
    surround: float = _number(0.3, "m", 0, 2, mark("Surround over the crown †"))


SECTIONS = {
    "loads": LoadsRules,
    "gravity": GravityRules,
    "pressure": PressureRules,
    "station": StationRules,
    "flushing": FlushingRules,
    "vacuum": VacuumRules,
    "design": DesignRules,
}
RULES: dict[str, Rule] = {
    f"{name}.{item.name}": Rule(item.name, **item.metadata) for name, section in SECTIONS.items() for item in fields(section)
}

PRESETS: dict[str, dict[str, Value]] = {
    "default": {},
    "poland": {
        "loads.peak_method": "fixtures", "loads.fixtures_up_to": 200, "loads.day_factor": 1.5, "loads.hour_factor": 2.5,
        "loads.design_multiple": 1, "station.margin": 1.2, "station.cycle_time": 900, "station.buffer_per_person": 30,
        "station.buffer_up_to": 200, "station.head_allowance": 0.3,
    },
    "slovenia": {
        "loads.pumped_flow": "inflow", "pressure.friction": "manning", "station.min_pump_flow": 5,
        "station.cycle_time": 240, "station.well_diam": 1.4,
    },
    "brazil": {
        "loads.unit_flow": 120, "loads.day_factor": 1.2, "loads.hour_factor": 1.5, "loads.design_multiple": 1,
        "gravity.manning_n": 0.013, "gravity.min_flow": 1.5, "gravity.shear_min": 1.0, "gravity.v_min": 0,
        "design.cover_min": 0.9, "design.series": "brazil",
    },
    "us": {
        "loads.unit_flow": 379, "loads.peak_method": "harmon", "loads.design_multiple": 1, "gravity.manning_n": 0.013,
        "gravity.v_min": 0.61, "pressure.v_min": 0.61, "pressure.friction": "hazen_williams",
        "pressure.hazen_williams_c": 120, "design.series": "us",
    },
}
# fmt: on

# Pairs in which the first may not exceed the second.
ORDERED = (
    ("gravity.v_min", "gravity.v_max"),
    ("pressure.v_min", "pressure.v_max"),
    ("station.band_min", "station.band_max"),
    ("vacuum.vacuum_on", "vacuum.vacuum_off"),
    ("vacuum.evacuate_min", "vacuum.evacuate_max"),
    ("design.cover_min", "design.depth_max"),
)
# Lists that go together: the second is longer than the first by this many values.
MATCHED = (
    ("vacuum.airvac_line_lengths", "vacuum.airvac_line_factors", 1),
    ("vacuum.airvac_sizes", "vacuum.airvac_flows_advised", 0),
    ("vacuum.airvac_sizes", "vacuum.airvac_flows_max", 0),
)
