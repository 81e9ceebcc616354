"""Every rule and preset, declared once. A † marks a customary value not checked against a primary text."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from .text import mark
from .units import DAY, HOUR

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


def _choice(key: str, choices: str, label: str) -> Rule:
    """A rule whose default is the first of its choices."""
    return Rule(key, choices.split()[0], "", 0, 0, label, tuple(choices.split()))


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
_SECTIONS = {
    "loads": (
        Rule("unit_flow", 160, "l/d", 1, 5000, mark("Sewage per person")),
        Rule("persons_per_dwelling", 4, "", 0.1, 100, mark("People per dwelling")),
        Rule("population_per_km", 0, "1/km", 0, 1e6, mark("People along gravity pipes that have no figure of their own")),
        Rule("growth", 1, "", 0.01, 100, mark("Factor on all people and dwellings")),
        _choice("peak_method", "factors harmon babbitt fixtures", mark("How the peak follows from the load")),
        Rule("day_factor", 1.0, "", 1, 20, mark("Peak day over mean day")),
        Rule("hour_factor", 2.4, "", 1, 50, mark("Peak hour over mean hour")),
        Rule("design_multiple", 2, "", 1, 50, mark("Design flow over dry-weather peak, infiltration aside")),
        Rule("infiltration_per_ha", 0.05, "l/s/ha", 0, 100, mark("Infiltration by area")),
        Rule("infiltration_per_km", 0, "l/s/km", 0, 100, mark("Infiltration by length of gravity pipe")),
        Rule("fixture_k", 0.5, "", 0.1, 3, mark("Frequency factor K of the fixtures method")),
        Rule("fixture_du_per_dwelling", 6, "", 0.1, 100, mark("Discharge units per dwelling")),
        Rule("fixture_du_max", 2.5, "l/s", 0, 20, mark("Flow of the largest single fixture")),
        _choice("fixture_table", "pn92 en12056", mark("Discharge units of named fixtures")),
        Rule("fixtures_up_to", 0, "", 0, 1e7, mark("People above which factors replace fixtures; 0 is never †")),
        _choice("pumped_flow", "pump_rate inflow", mark("What the sewer below a station carries")),
    ),
    "gravity": (
        _choice("friction", "manning colebrook", mark("Friction law")),
        Rule("manning_n", 0.011, "", 0.005, 0.1, mark("Manning's n")),
        Rule("roughness", 0.75, "mm", 0, 30, mark("Wall roughness")),
        _choice("friction_by_material", "no yes", mark("Pipes without a friction value of their own take their material's")),
        Rule("manning_n_plastic", 0.010, "", 0.005, 0.1, mark("Manning's n of PVC, PE, PP and GRP †")),
        Rule("manning_n_fibre_cement", 0.011, "", 0.005, 0.1, mark("Manning's n of fibre and asbestos cement †")),
        Rule("manning_n_clay", 0.013, "", 0.005, 0.1, mark("Manning's n of vitrified clay †")),
        Rule("manning_n_concrete", 0.013, "", 0.005, 0.1, mark("Manning's n of concrete †")),
        Rule("manning_n_metal", 0.013, "", 0.005, 0.1, mark("Manning's n of smooth iron and steel †")),
        Rule("manning_n_brick", 0.015, "", 0.005, 0.1, mark("Manning's n of brick †")),
        Rule("v_min", 0.5, "m/s", 0, 10, mark("Least velocity")),
        Rule("v_max", 3.0, "m/s", 0.1, 50, mark("Greatest velocity")),
        Rule("fill_max", 0.75, "", 0.05, 1, mark("Greatest depth of flow over height")),
        Rule("shear_min", 0, "Pa", 0, 50, mark("Least wall shear")),
        Rule("min_flow", 0, "l/s", 0, 1000, mark("Least flow for the hydraulic checks")),
    ),
    "pressure": (
        _choice("friction", "colebrook walden manning hazen_williams", mark("Friction law")),
        Rule("roughness", 0.25, "mm", 0, 30, mark("Wall roughness")),
        Rule("manning_n", 0.011, "", 0.005, 0.1, mark("Manning's n")),
        Rule("hazen_williams_c", 140, "", 30, 200, mark("Hazen-Williams C")),
        Rule("v_min", 0.7, "m/s", 0, 10, mark("Least velocity")),
        Rule("v_max", 2.5, "m/s", 0.1, 50, mark("Greatest velocity")),
        _choice("shared_flow", "population rational simultaneous probability all", mark("Flow in a shared main")),
        Rule("flow_per_person", 0.0075, "l/s", 0, 1, mark("Shared flow per person †")),
        Rule("rational_per_dwelling", 0.0315, "l/s", 0, 5, mark("Rational method: flow per dwelling †")),
        Rule("rational_base", 1.26, "l/s", 0, 100, mark("Rational method: base flow †")),
        Rule("simultaneous_limits", (1, 3, 9, 18, 30, 50, 80, 113), "", 1, 1e6,
             mark("Up to these numbers of pumps, one, two, three... run at once; the last step repeats †")),
        Rule("quantile", 0.99, "", 0.5, 0.999999, mark("Probability method: quantile †")),
        Rule("retention_max", 8, "h", 0.01, 1000, mark("Longest retention")),
        Rule("frost_depth", 0.8, "m", 0, 10, mark("Least cover against frost")),
        Rule("bore_min", 75, "mm", 0, 500, mark("Least bore without a grinder (DN 80) †")),
        Rule("bore_min_grinder", 32, "mm", 0, 500, mark("Least bore behind a grinder")),
        Rule("sdr", 17, "", 3, 100, mark("SDR of pipes that give none †")),
        Rule("modulus", 800, "MPa", 100, 3e5, mark("Elastic modulus of PE, and of pipes of unknown material †")),
    ),
    "station": (
        Rule("margin", 1.1, "", 1, 10, mark("Pump rate over inflow")),
        Rule("min_pump_flow", 0, "l/s", 0, 1e4, mark("Least pump rate")),
        Rule("cycle_time", 600, "s", 10, 86400, mark("Shortest pump cycle")),
        Rule("well_diam", 1.5, "m", 0.3, 40, mark("Wet well diameter")),
        Rule("inlet_gap", 0.2, "m", 0, 10, mark("Start level below the inlet")),
        Rule("band_min", 0.4, "m", 0.01, 10, mark("Least distance between start and stop")),
        Rule("band_max", 0.6, "m", 0.01, 20, mark("Greatest distance between start and stop")),
        Rule("sump", 0.4, "m", 0, 10, mark("Floor below the stop level")),
        Rule("buffer_per_person", 0, "l", 0, 5000, mark("Emergency volume per person")),
        Rule("buffer_up_to", 0, "", 0, 1e7, mark("People above which no emergency volume is kept; 0 is never †")),
        Rule("head_allowance", 0, "m", 0, 100, mark("Head added as a reserve")),
        Rule("default_zeta", 4.7, "", 0, 1000, mark("Local losses of a station that gives none")),
        Rule("efficiency", 0.5, "", 0.05, 1, mark("Pump efficiency where the catalogue gives none †")),
        _choice("pump_ranking", "oversize energy", mark("Pumps that fit are ranked by the least oversize, or the least energy")),
        Rule("rings", (0.25, 0.5, 1.0), "m", 0.05, 10, mark("Heights of shaft rings †")),
        Rule("shaft_wall", 0.15, "m", 0.005, 2, mark("Thickness of the shaft's wall †")),
        Rule("shaft_base", 0.2, "m", 0, 5, mark("Thickness of the shaft's base †")),
        Rule("shaft_unit_weight", 24, "kN/m³", 1, 100, mark("Unit weight of the shaft †")),
        Rule("flotation_min", 1.1, "", 1, 5, mark("Least weight over uplift")),
    ),
    "flushing": (
        Rule("duration", 10, "min", 0.1, 600, mark("Duration of one flush †")),
        Rule("tank_pressure", 10, "bar", 0.5, 50, mark("Gauge pressure of the full air tank †")),
        Rule("refill_time", 2, "h", 0.05, 100, mark("Time to refill the tank †")),
    ),
    "vacuum": (
        _choice("method", "airvac dolecki olszewski", mark("Method")),
        Rule("airvac_peak_factor", 3.5, "", 1, 20, mark("Airvac: peak over mean flow †")),
        _choice("friction_flow", "peak mean", mark("Airvac: flow for friction †")),
        Rule("airvac_fall", 2, "‰", 0.5, 20, mark("Airvac: fall between lifts †")),
        Rule("lift_spacing", 6, "m", 0.5, 100, mark("Airvac: least distance between lifts †")),
        Rule("lifts_in_row", 5, "", 1, 100, mark("Airvac: most lifts in a row †")),
        Rule("row_spacing", 30, "m", 1, 500, mark("Airvac: lifts closer than this count as a row †")),
        Rule("lift_loss_max", 3.96, "m", 0.1, 10, mark("Airvac: greatest loss in lifts †")),
        Rule("friction_max", 1.52, "m", 0.1, 10, mark("Airvac: greatest friction loss †")),
        Rule("airvac_pump_min", 255, "m³/h", 0, 1e5, mark("Airvac: least vacuum pump rate †")),
        Rule("airvac_line_lengths", (914, 1524, 2134, 3048, 3658), "m", 1, 1e5, mark("Airvac: classes of the longest line †")),
        Rule("airvac_line_factors", (5, 6, 7, 8, 9, 11), "", 1, 100, mark("Airvac: factor A in each class, and beyond †")),
        Rule("airvac_sizes", (100, 150, 200, 250), "mm", 20, 1000, mark("Airvac: nominal sizes †")),
        Rule("airvac_flows_advised", (2.4, 6.6, 13.3, 23.6), "l/s", 0.1, 1000, mark("Airvac: recommended flow of each size †")),
        Rule("airvac_flows_max", (3.5, 9.6, 19.2, 34.3), "l/s", 0.1, 1000, mark("Airvac: greatest flow of each size †")),
        Rule("gas_share", 0.6666666667, "", 0.05, 1, mark("Airvac: share of the pipes that holds gas †")),
        Rule("evacuate_min", 1, "min", 0, 60, mark("Airvac: shortest evacuation time †")),
        Rule("evacuate_max", 3, "min", 0.1, 120, mark("Airvac: longest evacuation time †")),
        Rule("valve_factor", 1.4, "", 1.01, 100, mark("Dolecki: valve rate over inflow")),
        Rule("pit_vol", 40, "l", 1, 1e5, mark("Dolecki: pit volume")),
        _choice("call_rate", "balance published", mark("Dolecki: how often a valve opens †")),
        Rule("quantile", 0, "", 0, 0.999999, mark("Dolecki: quantile of open valves; 0 takes the most likely number")),
        _choice("air_valves", "no yes", mark("Dolecki: valves admit air, so friction is two-phase †")),
        Rule("air_ratio", 10, "", 0.1, 100, mark("Dolecki: air over sewage, for valves that admit air †")),
        Rule("shevelev_c", 1.0, "", 0.1, 50, mark("Olszewski: friction factor C; 1 is plain water †")),
        Rule("v_min", 0.4, "m/s", 0, 10, mark("Olszewski: least velocity")),
        Rule("starts", 6, "1/h", 1, 30, mark("Olszewski and Dolecki: sewage pump starts")),
        Rule("lift_h_small", 0.30, "m", 0.05, 3, mark("Height of a lift up to DN 100 †")),
        Rule("lift_h_large", 0.45, "m", 0.05, 3, mark("Height of a lift above DN 100 †")),
        Rule("valve_vacuum", 1.5, "m", 0, 10, mark("Vacuum that a valve needs †")),
        Rule("vacuum_on", 54, "kPa", 5, 95, mark("Vacuum at which the vacuum pumps start")),
        Rule("vacuum_off", 68, "kPa", 5, 98, mark("Vacuum at which the vacuum pumps stop")),
        _choice("tank_under_vacuum", "yes no", mark("The sewage pumps draw against the tank's vacuum")),
    ),
    "design": (
        Rule("cover_min", 1.2, "m", 0, 20, mark("Least cover over the crown")),
        Rule("depth_max", 5.0, "m", 0.3, 100, mark("Greatest depth to the invert")),
        Rule("slope_min_pm", 1, "‰", 0.01, 200, mark("Least slope")),
        Rule("diameters", (), "mm", 15, 8000, mark("Gravity bores to choose from; blank takes the series")),
        _choice("series", "pvc brazil us", mark("Series of gravity pipes")),
        _choice("match", "crowns inverts", mark("What lines up where a pipe widens")),
        _choice("stations", "yes no", mark("Lift stations may be placed")),
        Rule("cleansing_slope_max_pm", 10, "‰", 0, 200, mark("Greatest extra slope, over the ground's, used to reach the least velocity †")),
        Rule("flushed_fall", 1, "mm", 0, 5, mark("Least slope of a pipe left to be flushed: this over its bore (1 is 1:DN) †")),
        Rule("level_step", 0.001, "", 0.0001, 1, mark("Inverts are multiples of this, in m or ft")),
        Rule("energy_years", 20, "years", 0, 200, mark("Years of pumping energy that count in the cost †")),
        Rule("trench_extra", 0.7, "m", 0, 5, mark("Trench width less the bore †")),
        Rule("bedding", 0.1, "m", 0, 2, mark("Bedding under the pipe †")),
        Rule("surround", 0.3, "m", 0, 2, mark("Surround over the crown †")),
    ),
}

RULES = {f"{section}.{rule.key}": rule for section, rules in _SECTIONS.items() for rule in rules}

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
