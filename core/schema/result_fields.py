"""Every result field, declared once."""

from __future__ import annotations

from ..basics.text import mark
from .fields import Field, declare

_PEOPLE = Field("pop_total", "people", mark("People upstream"))
_DRY = Field("q_dry", "flow", mark("Dry-weather peak flow"))
_DESIGN = Field("q_design", "flow", mark("Design flow"))
_RATE = Field("q_pump", "flow", mark("Pump rate"))
_HEAD = Field("pump_head", "length", mark("Pump head"))
_STATUS = Field("status", "text", mark("Status"))
_NOTE = Field("note", "text", mark("Note"))

# A layer holds our results when it has a whole set. The fields that format version 1 lacks are left out of that test.
LATER_RESULTS = frozenset({"calc_state"})

PIPE_RESULTS = declare(
    Field("node_up", "text", mark("Flows from")),
    Field("node_dn", "text", mark("Flows to")),
    Field("reversed", "flag", mark("Drawn against the flow")),
    Field("calc_kind", "text", mark("Kind used")),
    Field("calc_state", "text", mark("State used")),
    Field("calc_len", "length", mark("Length used")),
    Field("calc_slope", "slope", mark("Slope used")),
    _PEOPLE,
    Field("q_mean", "flow", mark("Mean flow")),
    _DRY,
    _DESIGN,
    Field("q_full", "flow", mark("Capacity when full")),
    Field("v_full", "velocity", mark("Velocity when full")),
    Field("velocity", "velocity", mark("Velocity")),
    Field("v_peak", "velocity", mark("Velocity at design flow")),
    Field("fill_dry", "number", mark("Fill at dry-weather peak")),
    Field("fill", "number", mark("Fill at design flow")),
    Field("shear", "shear", mark("Wall shear")),
    Field("slope_min", "slope", mark("Slope for the least velocity")),
    Field("headloss", "length", mark("Head loss")),
    Field("hgl_up", "level", mark("Grade line upstream")),
    Field("hgl_dn", "level", mark("Grade line downstream")),
    Field("p_max", "pressure", mark("Highest working pressure")),
    Field("calc_lifts", "count", mark("Lifts used")),
    Field("lift_loss", "length", mark("Loss in lifts")),
    Field("vac_loss", "length", mark("Vacuum loss to the station")),
    Field("v_min", "velocity", mark("Least velocity")),
    Field("too_slow", "flag", mark("Under-velocity")),
    _STATUS,
    _NOTE,
)

MANHOLE_RESULTS = declare(
    _PEOPLE, _DRY, _DESIGN, Field("calc_depth", "length", mark("Depth to the lowest invert")), _RATE, _HEAD
)

STATION_RESULTS = declare(
    Field("id", "text", mark("Station id")),
    Field("kind", "text", mark("Kind of station")),
    Field("q_inflow", "flow", mark("Design inflow")),
    _RATE,
    Field("governs", "text", mark("What sets the pump rate")),
    _HEAD,
    Field("head_min", "length", mark("Head from the start level")),
    Field("head_mean", "length", mark("Mean head")),
    Field("h_static", "length", mark("Static head")),
    Field("h_friction", "length", mark("Friction loss")),
    Field("h_local", "length", mark("Local losses")),
    Field("vol_needed", "volume", mark("Volume needed")),
    Field("vol_useful", "volume", mark("Useful volume")),
    Field("vol_buffer", "volume", mark("Emergency volume")),
    Field("lvl_on", "level", mark("Start level")),
    Field("lvl_off", "level", mark("Stop level")),
    Field("lvl_floor", "level", mark("Floor level")),
    Field("lvl_alarm", "level", mark("Alarm level")),
    Field("well_fit", "length", mark("Smallest well that fits")),
    Field("retention", "hours", mark("Retention in the main")),
    Field("t_well", "hours", mark("Retention in the well")),
    Field("grinder", "flag", mark("Needs a grinder")),
    Field("pump_pick", "text", mark("Chosen pump")),
    Field("q_duty", "flow", mark("Duty flow")),
    Field("h_duty", "length", mark("Duty head")),
    Field("q_together", "flow", mark("Duty flow with others running")),
    Field("h_together", "length", mark("Duty head with others running")),
    Field("power_kw", "power", mark("Power")),
    Field("starts", "hourly", mark("Most starts per hour")),
    Field("run_time", "hours", mark("Run time per day")),
    Field("energy", "energy", mark("Energy per year")),
    Field("shaft_h", "length", mark("Shaft height in rings")),
    Field("flotation", "number", mark("Weight over uplift")),
    Field("h_surge", "length", mark("Surge head")),
    Field("h_vacuum", "length", mark("Vacuum needed")),
    Field("h_startup", "length", mark("Vacuum needed to start")),
    Field("q_vacuum", "air_flow", mark("Vacuum pump rate")),
    Field("q_air", "air_flow", mark("Air flow in the mains")),
    Field("vol_tank", "volume", mark("Collecting tank")),
    Field("vol_air", "volume", mark("Reserve tank")),
    Field("t_evacuate", "minutes", mark("Evacuation time")),
    _STATUS,
    _NOTE,
)

PROBLEM_FIELDS = declare(
    Field("severity", "text", mark("Severity")),
    Field("code", "text", mark("Code")),
    Field("layer", "text", mark("Layer")),
    Field("feature", "text", mark("Feature")),
    Field("message", "text", mark("Message")),
)

DEVICE_FIELDS = declare(
    Field("kind", "text", mark("Kind of device")),
    Field("pipe", "text", mark("Pipe id")),
    Field("chainage", "length", mark("Distance along the pipe")),
    Field("level", "level", mark("Invert level")),
    Field("level_top", "level", mark("Invert at the top of the lift")),
    Field("thrust", "force", mark("Thrust")),
)

DESIGN_RESULTS = declare(
    Field("governs", "text", mark("Rule that governed the design")),
    Field("flush", "flag", mark("Needs flushing")),
    Field("drop_up", "length", mark("Drop in the upstream manhole")),
    Field("pipe_cost", "money", mark("Cost of the pipe and its trench")),
)

FLUSHING_FIELDS = declare(
    Field("id", "text", mark("Manhole id")),
    Field("reason", "text", mark("Why it is flushed")),
    Field("q_flush", "flow", mark("Flush flow")),
    Field("p_flush", "pressure", mark("Flush pressure")),
    Field("p_tank", "pressure", mark("Tank pressure")),
    Field("vol_needed", "volume", mark("Air tank needed")),
    Field("tank", "text", mark("Chosen tank")),
    Field("vol_tank", "volume", mark("Volume of the chosen tank")),
    Field("q_air", "air_flow", mark("Compressor's free air")),
    Field("len_route", "length", mark("Length to the outlet")),
    Field("len_clear", "length", mark("Length that one flush clears")),
    Field("cleared", "percent", mark("Share that one flush clears")),
    _STATUS,
)

RESULTS = {"pipes": PIPE_RESULTS, "manholes": MANHOLE_RESULTS}
