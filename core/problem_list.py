"""Every problem: its code, severity and message. A placeholder's format names its quantity."""

from __future__ import annotations

from .text import mark

# fmt: off
_ERRORS = {
    # Reading
    "not_a_number": mark("'{column}' holds '{value}', which is not a number. It is taken as unknown: correct it."),
    "ambiguous_number": mark("'{column}' holds '{value}', whose comma or point may mark decimals or thousands. It is taken as unknown: write it plainly."),
    "impossible_value": mark("'{column}' holds {value}, outside the possible {low:g} to {high:g}. It is taken as unknown: check the value and its unit."),
    "unknown_word": mark("'{column}' holds '{value}', which is not understood. Use: {choices}."),
    "diameter_unit": mark("The diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}, and are taken as unknown. Set DIAMETER_UNIT to their unit, or UNITS to us."),
    "no_diameter": mark("'{column}' is blank, so this pipe has no hydraulics. Its flow passes on. Fill it in."),
    "no_level": mark("'{column}' is unknown, so this pipe is not checked. Its flow passes on. Fill it in."),
    "no_width": mark("A rectangle needs 'width'. Fill it in."),
    # Network
    "zero_length": mark("The pipe has no length, or both its ends are at one node. Delete it, or lower the snapping tolerance."),
    "duplicate_pipe": mark("This is a second copy of pipe {other} and is left out. Delete it, or give both a 'split' if they are twin pipes."),
    "load_unconnected": mark("This manhole has a load but no pipe, so the load is in no result. Connect it, or raise the snapping tolerance."),
    "cycle": mark("These pipes flow in a circle: {pipes}. Their load passes on, but they are not calculated. Correct a direction or close one."),
    "open_loop": mark("These pipes form a ring with no shut valve, or a fork, so their flows are unknown: {pipes}. Set 'closed' on the one whose valve is shut."),
    "load_without_pump": mark("A load on a pressure main has no pump, so it adds nothing to the pumped flow. Give it a pump and a pipe of its own."),
    "load_too_far": mark("No manhole or pipe that can take this load is within {reach:length}, so its {people:people} people are left out."),
    # Stations
    "no_main": mark("The station has no outgoing pipe, so it has no head. Draw its force main."),
    "no_inlet": mark("The station's inlet level is unknown, so it has no levels. Fill in 'inlet_lvl' or the incoming pipe's invert."),
    "no_stop_level": mark("The tank's stop level is unknown, so the sewage pumps have no head. Fill in 'stop_lvl'."),
    "no_grade": mark("The head is unknown, because a pipe on the way to the outlet lacks data. See the problems of those pipes."),
    "undersized": mark("The pump rate, {rate:flow}, is below the inflow, {inflow:flow}. Choose a larger pump."),
    "stop_above_start": mark("The stop level, {stop:level}, is not below the start level, {start:level}. Lower 'stop_lvl'."),
    "no_duty": mark("The curve of pump {model} does not meet the system curve, so the station is sized without it. Choose another pump."),
    "unsolved": mark("The duty points of the pumps running together did not converge, so none are given. Check the pump curves."),
    "starved": mark("With others running, this pump gives {flow:flow}; its inflow is {inflow:flow}. Choose a pump with more head, or a wider main."),
    "together_off_curve": mark("With others running, the head is above the curve of pump {model}, so no joint duty points are given. Choose a pump with more head."),
    "over_pressure": mark("The working pressure, {pressure:pressure}, is above the pipe's class, {rating:pressure}. Choose a stronger pipe."),
    # Design
    "dem_gap": mark("There is no ground level here: the DEM has a gap, or no known level is near. Fill in 'ground'."),
    "design_no_ground": mark("A manhole of this pipe has no ground level, so its inverts cannot be designed."),
    "design_cover": mark("The cover is {cover:length}, less than cover_min, {limit:length}. The given levels leave no room."),
    "design_depth": mark("The depth is {depth:length}, more than depth_max, {limit:length}. Add manholes, or leave 'kind' blank so that a station or a force main can be placed."),
    "design_slope": mark("The slope is {slope:slope}, less than the least slope, {limit:slope}. The given levels leave no room."),
    "design_narrower": mark("The bore, {bore:diameter}, is less than the {upstream:diameter} that comes in."),
    "design_step": mark("The pipe starts {step:length} above one that comes in. Lower it, or allow a station here."),
    "design_arrival": mark("The pipe arrives at {level:level}, below the manhole's given level, {limit:level}. Allow a station upstream."),
    "design_hydraulics": mark("No bore and slope avoid the status {status} here. Check the given values and the series of diameters."),
    # Vacuum
    "no_vacuum_station": mark("This vacuum line ends at no vacuum station. Set 'kind' to vacuum_station at its end."),
    "no_lifts": mark("'lifts' is blank, and there are no levels to lay them out from. Fill in 'lifts', or the ground levels."),
    "no_pit_level": mark("The pit has no 'invert', its liquid level, so the vacuum it needs is unknown. Fill it in."),
    "vacuum_unknown": mark("The vacuum needed is unknown: the station has no pits, or a pit or a pipe lacks data."),
    "vacuum_short": mark("Pit {pit} needs {needed:length} of vacuum, and {available:length} is available. Use fewer lifts, wider pipes or a nearer station."),
    "startup_short": mark("Starting up needs {needed:length} of vacuum, and {available:length} is available. Use fewer or lower lifts."),
    "valve_slow": mark("The valve's {rate:flow} cannot keep up with the pit's inflow of {inflow:flow}. Raise 'valve_flow', or divide the load."),
    "vacuum_flow_over": mark("The flow, {flow:flow}, is above the greatest for this size, {limit:flow}. Choose a wider pipe."),
}

_WARNINGS = {
    # Reading
    "placeholder": mark("'{column}' holds {value}, which stands for unknown and is taken as such."),
    "zero_level": mark("'{column}' is 0, far from the levels around it, and is taken as unknown. Fill in the true level."),
    "column_undecided": mark("More than one column may hold '{field}': {columns}. None is used. Set {parameter} to the right one."),
    "unit_unknown": mark("'{named}' in the name of column '{column}' is not a known unit. The values are taken as {unit}."),
    "no_crs": mark("The layer has no CRS. Its coordinates are taken as {unit}. Assign the right CRS if they are not."),
    "crs_outside": mark("The coordinates lie outside the area of {crs}. They are taken as plane coordinates in {unit}. Check the CRS."),
    "crs_assumed": mark("The layer has no CRS, and is taken to have that of the other layer."),
    "code_page": mark("The file is not Unicode, so its code page is a guess. If accents look wrong, save it as UTF-8."),
    "selection": mark("Only some of the layer's features are used, so any flow from the others is missing."),
    "no_geometry": mark("The feature has no geometry. Only its ids can connect it."),
    "parts_apart": mark("The parts of this feature do not join up. Only their overall course, or the first point, is used. Check it."),
    "length_differs": mark("'{column}' says {given:length}, and the line measures {drawn:length}. The column is used. Correct one of them."),
    "lengths_differ": mark("Most values of '{column}' differ from the lines, usually by a factor of {ratio:number}. The column is used. Check its unit and the CRS."),
    "no_id": mark("'{column}' is blank. The feature is named by a number instead."),
    "duplicate_id": mark("Another feature has the same '{column}'. Give each its own."),
    "no_loads": mark("There are no loads, so only capacities are given. Fill in 'population', 'dwellings' or 'q_point', run Assign loads, or set population_per_km in the rules."),
    "load_blank": mark("The building gives no people, dwellings or inflow, so it adds no load. Fill one in, or set PEOPLE."),
    "loads_added": mark("The network had loads already, and the new ones are added to them. Set REPLACE if they are the same people."),
    "interpolated": mark("'{column}' was missing, and is interpolated as {level:level} in the repaired copy. Survey it."),
    "fixtures_unused": mark("This manhole has fixtures but no people, and fixtures count only under peak_method = fixtures."),
    # Network
    "node_absent": mark("Manhole '{node}' is not in the manhole layer. This end is connected by its position."),
    "node_far": mark("Manhole '{node}' is {gap:length} from the end of the line. The id is followed: check it."),
    "dead_end": mark("The flow ends here, and this is no outfall. Draw the missing pipe, or set 'kind' to outfall."),
    "outfall_has_outlet": mark("A pipe leaves this outfall, and the flow is carried on. Check its direction and this manhole's kind."),
    "adverse": mark("The pipe is flat or rises ({slope:slope}), so it has no velocity. Check its levels and direction."),
    "steep": mark("The slope is {slope:slope}. Check the levels and the length."),
    "above_ground": mark("The lowest invert, {invert:level}, is above the ground, {ground:level}. Check both."),
    "station_inferred": mark("A pressure main starts here, so this is taken as a station although its kind says otherwise."),
    "vacuum_station_inferred": mark("A vacuum line ends here, and no vacuum station is declared. One is assumed: set 'kind' to vacuum_station if that is right."),
    # Pressure
    "summit_unknown": mark("The level at the end of this main is unknown. If it is a summit, the heads upstream are too low."),
    "z_shifted": mark("The line's Z values miss its inverts, and are shifted onto them to find summits. Check both."),
    "main_not_round": mark("A pressure pipe is calculated as round, whatever its section."),
    "bore_small": mark("The bore, {bore:diameter}, is below the least for this pipe, {least:diameter}."),
    "frost": mark("The cover is {cover:length}, less than the frost depth of {least:length}. Lay it deeper or insulate it."),
    "drains_empty": mark("This stretch drains empty behind a summit. Fit an air valve at the summit, or keep it under pressure."),
    "pump_exceeds_sewer": mark("The pumps above deliver {rate:flow}, more than this pipe's capacity of {capacity:flow}."),
    "duty_exceeds_sewer": mark("With the suggested pumps this pipe would carry {flow:flow}, more than its capacity of {capacity:flow}."),
    # Stations
    "no_riser": mark("The station lifts within its shaft and has no riser data, so its head has no losses. Fill in 'riser_len', 'riser_diam' and 'riser_zeta'."),
    "no_inflow": mark("No load reaches this station."),
    "no_head": mark("The head is {head:length}: the main would run without the pump. Check the levels."),
    "main_slow": mark("The velocity in the main is {velocity:velocity}, below {limit:velocity}. It needs {rate:flow}, or a narrower pipe."),
    "main_fast": mark("The velocity in the main or the riser is {velocity:velocity}, above {limit:velocity}. Choose a wider pipe."),
    "well_small": mark("The useful volume is {useful:volume}, and {needed:volume} is needed. A well of {diameter:length} fits."),
    "band_wide": mark("Start and stop are {band:length} apart, more than {limit:length}. A well of {diameter:length} holds the volume within that."),
    "septic": mark("Sewage stays {time:hours} in the main, more than {limit:hours}, and turns septic. Flush or aerate the main."),
    "floats": mark("The empty shaft's weight over its uplift is {ratio:number}, below {limit:number}. Add {ballast:force} of ballast."),
    "surge_high": mark("With surge the pressure reaches {pressure:pressure}, above the pipe's class, {rating:pressure}. Protect the main or choose a stronger pipe."),
    "inlet_above_ground": mark("The inlet, {inlet:level}, is above the ground, {ground:level}. Check both."),
    "pump_unknown": mark("Pump {model} is not in the catalogue, so the station is sized without it. Check 'pump_model' and PUMP_CATALOGUE."),
    "off_curve": mark("Pump {model} runs off the end of its curve, where its duty point is unknown. Choose another pump, or throttle it."),
    "no_grinder": mark("Pump {model} has no grinder, and its main has a bore of {bore:diameter}. Choose a grinder pump."),
    "duty_well_small": mark("At the {rate:flow} of pump {model} the well needs {needed:volume}. A well of {diameter:length} fits, or lower the stop level."),
    "pump_flow_short": mark("No pump fits. The nearest, {model}, gives {amount:flow} too little."),
    "pump_head_short": mark("No pump fits. The nearest, {model}, lacks {amount:length} of head."),
    "pump_runs_out": mark("No pump fits. The nearest, {model}, runs off the end of its curve with {amount:length} of head to spare."),
    "pump_too_fast": mark("No pump fits. The nearest, {model}, is {amount:velocity} over the greatest velocity."),
    "pump_too_slow": mark("No pump fits. The nearest, {model}, is {amount:velocity} under the least velocity."),
    "pump_no_grinder": mark("No pump fits. The nearest, {model}, lacks the grinder that this main needs."),
    # Design
    "dem_gap_along": mark("The DEM has a gap along this pipe, where its cover is not checked."),
    "no_outfall": mark("These routes reach no outfall, so they drain to their lowest point, here. Join them up, or give an outfall."),
    "station_in_manhole": mark("Nothing else keeps the rules, so this manhole's kind is changed to a pumping station."),
    # Exchange
    "export_skipped": mark("This pipe is not exported: it is closed, lacks a diameter, a length or a level, or hangs on one that does."),
    "export_skipped_node": mark("This manhole is not exported, since none of its pipes is."),
    "export_vacuum": mark("SWMM has no vacuum sewers, so this pipe is not exported. Its flow enters at the vacuum station."),
    "export_station": mark("This station's pump is not exported, since it lacks levels, a rate or an outlet. Its flow is missing below."),
    "export_summit": mark("A summit sets this pump's head. EPANET treats it as a siphon, and will show more flow."),
    "import_section": mark("The section [{section}], with {count} lines, is not imported."),
    "import_changed": mark("{what} cannot be carried over as it is, and becomes: {becomes}."),
    "import_link": mark("{what} is imported as a pipe without a diameter, which passes flow on but is not calculated."),
    "import_standby": mark("Only the first pump of a wet well is imported. This one is taken as a standby."),
    "import_inflow": mark("This inflow is not imported, apart from a positive baseline of flow: {what}."),
    # Vacuum
    "load_without_pit": mark("People along a vacuum pipe add to its flow but have no pit, so the vacuum they need is not checked. Put them on a manhole."),
    "lifts_short": mark("The pipe rises {rise:length}, and its lifts add up to {lifted:length}. The loss is too low: correct 'lifts', or leave it blank."),
    "lifts_close": mark("The lifts are {spacing:length} apart, less than {limit:length}. Choose a flatter route."),
    "lifts_in_row": mark("{count:count} lifts follow in a row from here, more than {limit:count}. Choose a flatter route."),
    "lifts_high": mark("The lifts lose {loss:length} on the worst route, more than {limit:length}."),
    "friction_high": mark("Friction loses {loss:length} on the worst route, more than {limit:length}."),
    "vacuum_flow_high": mark("The flow, {flow:flow}, is above the recommended {limit:flow} for this size."),
    "evacuation": mark("Evacuation takes {time:minutes}; it should take {low:minutes} to {high:minutes}. Change the vacuum pumps or the tanks."),
    "not_priming": mark("The main rises to {crest:level}, above the ground at or feeding this pit, {ground:level}, so it does not prime itself."),
}

_NOTES = {
    "column_ignored": mark("{columns}: the values are not known words for '{field}', so the column is not used. Set {parameter} to use it anyway."),
    "depth_unused": mark("'{column}' is not used to fill missing inverts, since most pipes have their own. Set MANHOLE_DEPTH to use it."),
    "turned": mark("The pipe is taken to flow from {up} to {down}, against its drawing or its ids, as the levels or the way to the outlet show."),
    "one_dwelling_each": mark("No column of people or dwellings was found, so each building counts as {people:people} people."),
    "node_made": mark("A pipe ends here without a manhole, so a node was made."),
    "manhole_unconnected": mark("No pipe reaches this manhole."),
    "side_connection": mark("This lies on the side of pipe {pipe}, and drains into it."),
    "split_assumed": mark("Manhole {node} has several outlets, and this one is taken to carry {share:percent}. Fill in 'split' to say otherwise."),
    "overflow": mark("This pipe leaves a station beside its force main, and is taken as a dry overflow."),
    "main_into_well": mark("A main discharges into this station's wet well. If this is a pump on a shared main, give it a pipe of its own."),
    "pump_flow_unused": mark("'pump_flow' is not used, because the duty point of the installed pump {model} sets the rate."),
    "surge_vacuum": mark("A sudden stop could drop the head by {surge:length}, to full vacuum. Consider air valves or a surge study."),
    "station_placed": mark("A lift station is placed here."),
    "design_flush": mark("The velocity is only {velocity:velocity}, and more cannot reasonably be had. Flush this pipe regularly."),
    "export_manning": mark("SWMM has no Colebrook law for gravity pipes. Each gets the Manning's n that gives the same dry-weather depth."),
    "export_negative": mark("Peaks do not add up, so some junctions get a negative inflow that keeps the flows equal to ours. Export the mean flow for a model of true inflows."),
    "export_pressure_only": mark("EPANET has pressure pipes only, so the other {count} pipes are not exported."),
    "export_no_curve": mark("This pump has no curve. EPANET makes one up through its design point."),
    "import_baseline": mark("Dry-weather baselines become 'q_point', which counts as a peak. Their time patterns are not applied."),
    "shevelev_default": mark("Friction is that of plain water (shevelev_c = 1). The method leaves this factor to the designer."),
}
# fmt: on

SEVERITIES = ("error", "warning", "note")
PROBLEMS = {
    code: (severity, message)
    for severity, messages in zip(SEVERITIES, (_ERRORS, _WARNINGS, _NOTES))
    for code, message in messages.items()
}
