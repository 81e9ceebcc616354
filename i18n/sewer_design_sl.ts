<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine translation. -->
<TS version="2.1" language="sl_SI">
 <context>
  <name>SewerDesign</name>
  <message>
   <location filename="../core/analysis.py" />
   <source>no diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>unknown kind</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>unreadable 'closed'</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>part of a cycle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>duplicate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>both ends at one node</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>unknown flow from a station upstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>closed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>a load upstream could not be read</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>invert from the line's Z</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>invert from the manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>invert from the next pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>invert from the slope</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/analysis.py" />
   <source>invert interpolated</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/dependencies.py" />
   <source>Sewer Design needs the Python package {name}. On Windows, install python3-{name} with the OSGeo4W installer; on Debian or Ubuntu, run 'sudo apt install python3-{name}'; on macOS, run 'pip install {name}' with the Python of QGIS. Then restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Item</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Description</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Material</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bore, or height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth up to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Quantity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Price</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Cost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Note</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Gravity pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pressure pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Excavation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Bedding and surround</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Backfill</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pumping station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Depth of pumping stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Pump on a shared main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Vacuum station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Valve pit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Air valve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Drain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Energy over the years that count</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>Total</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>{count} lack data and are not priced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>illustrative price</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>each</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/bill.py" />
   <source>incomplete: some items are not priced</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/designer.py" />
   <source>Design needs ground levels. Set MANHOLE_GROUND to their column in '{layer}', or give a DEM.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Size</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}', row {row}: it needs an item and a price, no lower than that of a smaller size.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/design/prices.py" />
   <source>Table '{table}': there is no item '{item}'. Use: {items}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>System from the stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>System from the start level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>Design point</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>Duty at stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>Duty at start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/curves.py" />
   <source>With others running</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/plan.py" />
   <source>too slow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/plan.py" />
   <source>sound</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/plan.py" />
   <source>fails another check</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/plan.py" />
   <source>not checked</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/plan.py" />
   <source>pressure or vacuum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Chainage</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Ground</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Depth</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Slope</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Design flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Water level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Grade line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/profile.py" />
   <source>Long profile, sheet {number} of {count}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Groundwater</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Inlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Alarm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/drawing/well.py" />
   <source>Floor</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/epanet_export.py" />
   <source>Layer '{layer}' has no pressure pipe with a diameter and an outlet level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>{file}, line {line}: {problem}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>a value is missing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_file.py" />
   <source>'{value}' is not a number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>{file} has no conduits. Is it a SWMM input file?</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>'{value}' is not one of: {choices}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no node '{name}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>node '{name}' is given twice.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>conduit '{name}' has no cross-section.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/exchange/swmm_import.py" />
   <source>there is no curve '{name}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Pipe id</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Kind of pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Upstream manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Downstream manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Upstream invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Downstream invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Cross-section</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Width of a rectangle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Outside diameter over wall (SDR)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Pressure class (PN)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Manning's n</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Wall roughness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Sum of local loss coefficients</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Named fittings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>People along the pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Share of the manhole's outflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Closed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Number of vacuum lifts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Height of one lift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Repairs made</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Manhole id</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Kind of manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Ground level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Invert level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Depth to the invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>People</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Dwellings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Discharge units</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Fixtures by type</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Area that infiltrates</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Point inflow (peak)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Given pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Installed pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Runs in the joint pump check</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Wet well diameter</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Shortest pump cycle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Inlet level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Given stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Groundwater level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Weight of the empty shaft</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Grade line at the outlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Riser length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Riser bore</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Riser roughness</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Riser loss coefficients</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Valve pit volume</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/fields.py" />
   <source>Vacuum valve rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no upstream invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no downstream invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unknown section</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>no width</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>unusable friction value</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>flow raised to the least flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/gravity/pipes.py" />
   <source>the depth of flow could not be found</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Building</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Connected to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/loads/assign.py" />
   <source>Distance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Nodes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}' has no pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/build.py" />
   <source>Layer '{layer}': no column was found for {fields}. Set {parameters} under the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/model.py" />
   <source>Layer '{layer}' has no manhole '{name}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipe leaves manhole '{name}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/network/paths.py" />
   <source>No pipes join manholes '{start}' and '{end}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/outputs.py" />
   <source>Columns of '{layer}': {columns}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/outputs.py" />
   <source>Pipes: {pipes} ({length:length}). Stations: {stations}. People: {people:people}. Outlets: {outlets}, with a mean flow of {flow:flow}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/outputs.py" />
   <source>Pipes by status: {counts}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/outputs.py" />
   <source>Stations by status: {counts}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/outputs.py" />
   <source>({count} more like it)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>Tank model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>Volume</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>Pressure rating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>Table '{table}', row {row}: a tank needs a volume and a rating.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>The flush pressure is unknown, because a pipe on the route lacks data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>The flush needs more pressure than the tank holds. Raise tank_pressure in the rules.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/flushing.py" />
   <source>No tank in the catalogue has this volume and rating. Use two, or a shorter flush.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>part of an open loop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no grade line: data are missing downstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>no level, so a summit may be missed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>drains empty behind a summit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/pressure/pipes.py" />
   <source>over its pressure class</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' holds '{value}', which is not a number. It is taken as unknown: correct it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' holds '{value}', whose comma or point may mark decimals or thousands. It is taken as unknown: write it plainly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' holds {value}, outside the possible {low:g} to {high:g}. It is taken as unknown: check the value and its unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' holds '{value}', which is not understood. Use: {choices}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The diameters in '{column}' are mostly about {usual:g}, too odd to be {unit}, and are taken as unknown. Set DIAMETER_UNIT to their unit, or UNITS to us.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' is blank, so this pipe has no hydraulics. Its flow passes on. Fill it in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' is unknown, so this pipe is not checked. Its flow passes on. Fill it in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A rectangle needs 'width'. Fill it in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe has no length, or both its ends are at one node. Delete it, or lower the snapping tolerance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This is a second copy of pipe {other} and is left out. Delete it, or give both a 'split' if they are twin pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This manhole has a load but no pipe, so the load is in no result. Connect it, or raise the snapping tolerance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>These pipes flow in a circle: {pipes}. Their load passes on, but they are not calculated. Correct a direction or close one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>These pipes form an open loop or a fork, so their flows are unknown: {pipes}. Set 'closed' on the one whose valve is shut.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A load on a pressure main has no pump, so it adds nothing to the pumped flow. Give it a pump and a pipe of its own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No manhole or pipe that can take this load is within {reach:length}, so its {people:people} people are left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The station has no outgoing pipe, so it has no head. Draw its force main.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The station's inlet level is unknown, so it has no levels. Fill in 'inlet_lvl' or the incoming pipe's invert.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The tank's stop level is unknown, so the sewage pumps have no head. Fill in 'stop_lvl'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The head is unknown, because a pipe on the way to the outlet lacks data. See the problems of those pipes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pump rate, {rate:flow}, is below the inflow, {inflow:flow}. Choose a larger pump.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The stop level, {stop:level}, is not below the start level, {start:level}. Lower 'stop_lvl'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The curve of pump {model} does not meet the system curve, so the station is sized without it. Choose another pump.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The duty points of the pumps running together did not converge, so none are given. Check the pump curves.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>With others running, this pump gives {flow:flow}; its inflow is {inflow:flow}. Choose a pump with more head, or a wider main.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>With others running, the head is above the curve of pump {model}, so no joint duty points are given. Choose a pump with more head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The working pressure, {pressure:pressure}, is above the pipe's class, {rating:pressure}. Choose a stronger pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>There is no ground level here: the DEM has a gap, or no known level is near. Fill in 'ground'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A manhole of this pipe has no ground level, so its inverts cannot be designed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The cover is {cover:length}, less than cover_min, {limit:length}. The given levels leave no room.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The depth is {depth:length}, more than depth_max, {limit:length}. Add manholes, or leave 'kind' blank so that a station or a force main can be placed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The slope is {slope:slope}, less than the least slope, {limit:slope}. The given levels leave no room.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The bore, {bore:diameter}, is less than the {upstream:diameter} that comes in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe starts {step:length} above one that comes in. Lower it, or allow a station here.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe arrives at {level:level}, below the manhole's given level, {limit:level}. Allow a station upstream.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No bore and slope avoid the status {status} here. Check the given values and the series of diameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This vacuum line ends at no vacuum station. Set 'kind' to vacuum_station at its end.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'lifts' is blank, and there are no levels to lay them out from. Fill in 'lifts', or the ground levels.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pit has no 'invert', its liquid level, so the vacuum it needs is unknown. Fill it in.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The vacuum needed is unknown: the station has no pits, or a pit or a pipe lacks data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Pit {pit} needs {needed:length} of vacuum, and {available:length} is available. Use fewer lifts, wider pipes or a nearer station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Starting up needs {needed:length} of vacuum, and {available:length} is available. Use fewer or lower lifts.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The valve's {rate:flow} cannot keep up with the pit's inflow of {inflow:flow}. Raise 'valve_flow', or divide the load.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The flow, {flow:flow}, is above the greatest for this size, {limit:flow}. Choose a wider pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' holds {value}, which stands for unknown and is taken as such.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' is 0, far from the levels around it, and is taken as unknown. Fill in the true level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>More than one column may hold '{field}': {columns}. None is used. Set {parameter} to the right one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{named}' in the name of column '{column}' is not a known unit. The values are taken as {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The layer has no CRS. Its coordinates are taken as {unit}. Assign the right CRS if they are not.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The coordinates lie outside the area of {crs}. They are taken as plane coordinates in {unit}. Check the CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The layer has no CRS, and is taken to have that of the other layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The file is not Unicode, so its code page is a guess. If accents look wrong, save it as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Only some of the layer's features are used, so any flow from the others is missing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The feature has no geometry. Only its ids can connect it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The parts of this feature do not join up. Only their overall course, or the first point, is used. Check it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' says {given:length}, and the line measures {drawn:length}. The column is used. Correct one of them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Most values of '{column}' differ from the lines, usually by a factor of {ratio:number}. The column is used. Check its unit and the CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' is blank. The feature is named by a number instead.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Another feature has the same '{column}'. Give each its own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>There are no loads, so only capacities are given. Fill in 'population', 'dwellings' or 'q_point', run Assign loads, or set population_per_km in the rules.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The building gives no people, dwellings or inflow, so it adds no load. Fill one in, or set PEOPLE.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The network had loads already, and the new ones are added to them. Set REPLACE if they are the same people.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' was missing, and is interpolated as {level:level} in the repaired copy. Survey it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This manhole has fixtures but no people, and fixtures count only under peak_method = fixtures.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Manhole '{node}' is not in the manhole layer. This end is connected by its position.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Manhole '{node}' is {gap:length} from the end of the line. The id is followed: check it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The flow ends here, and this is no outfall. Draw the missing pipe, or set 'kind' to outfall.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A pipe leaves this outfall, and the flow is carried on. Check its direction and this manhole's kind.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe is flat or rises ({slope:slope}), so it has no velocity. Check its levels and direction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The slope is {slope:slope}. Check the levels and the length.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The lowest invert, {invert:level}, is above the ground, {ground:level}. Check both.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A pressure main starts here, so this is taken as a station although its kind says otherwise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A vacuum line ends here, and no vacuum station is declared. One is assumed: set 'kind' to vacuum_station if that is right.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The level at the end of this main is unknown. If it is a summit, the heads upstream are too low.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The line's Z values miss its inverts, and are shifted onto them to find summits. Check both.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A pressure pipe is calculated as round, whatever its section.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The bore, {bore:diameter}, is below the least for this pipe, {least:diameter}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The cover is {cover:length}, less than the frost depth of {least:length}. Lay it deeper or insulate it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This stretch drains empty behind a summit. Fit an air valve at the summit, or keep it under pressure.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pumps above deliver {rate:flow}, more than this pipe's capacity of {capacity:flow}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>With the suggested pumps this pipe would carry {flow:flow}, more than its capacity of {capacity:flow}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The station lifts within its shaft and has no riser data, so its head has no losses. Fill in 'riser_len', 'riser_diam' and 'riser_zeta'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No load reaches this station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The head is {head:length}: the main would run without the pump. Check the levels.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The velocity in the main is {velocity:velocity}, below {limit:velocity}. It needs {rate:flow}, or a narrower pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The velocity in the main or the riser is {velocity:velocity}, above {limit:velocity}. Choose a wider pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The useful volume is {useful:volume}, and {needed:volume} is needed. A well of {diameter:length} fits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Start and stop are {band:length} apart, more than {limit:length}. A well of {diameter:length} holds the volume within that.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Sewage stays {time:hours} in the main, more than {limit:hours}, and turns septic. Flush or aerate the main.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The empty shaft's weight over its uplift is {ratio:number}, below {limit:number}. Add {ballast:force} of ballast.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>With surge the pressure reaches {pressure:pressure}, above the pipe's class, {rating:pressure}. Protect the main or choose a stronger pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The inlet, {inlet:level}, is above the ground, {ground:level}. Check both.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Pump {model} is not in the catalogue, so the station is sized without it. Check 'pump_model' and PUMP_CATALOGUE.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Pump {model} runs off the end of its curve, where its duty point is unknown. Choose another pump, or throttle it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Pump {model} has no grinder, and its main has a bore of {bore:diameter}. Choose a grinder pump.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>At the {rate:flow} of pump {model} the well needs {needed:volume}. A well of {diameter:length} fits, or lower the stop level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, gives {amount:flow} too little.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks {amount:length} of head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, runs off the end of its curve with {amount:length} of head to spare.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} over the greatest velocity.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, is {amount:velocity} under the least velocity.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pump fits. The nearest, {model}, lacks the grinder that this main needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The DEM has a gap along this pipe, where its cover is not checked.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>These routes reach no outfall, so they drain to their lowest point, here. Join them up, or give an outfall.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Nothing else keeps the rules, so this manhole's kind is changed to a pumping station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This pipe is not exported: it is closed, lacks a diameter, a length or a level, or hangs on one that does.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This manhole is not exported, since none of its pipes is.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>SWMM has no vacuum sewers, so this pipe is not exported. Its flow enters at the vacuum station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This station's pump is not exported, since it lacks levels, a rate or an outlet. Its flow is missing below.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A summit sets this pump's head. EPANET treats it as a siphon, and will show more flow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The section [{section}], with {count} lines, is not imported.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>{what} cannot be carried over as it is, and becomes: {becomes}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>{what} is imported as a pipe without a diameter, which passes flow on but is not calculated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Only the first pump of a wet well is imported. This one is taken as a standby.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This inflow is not imported, apart from a positive baseline of flow: {what}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>People along a vacuum pipe add to its flow but have no pit, so the vacuum they need is not checked. Put them on a manhole.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe rises {rise:length}, and its lifts add up to {lifted:length}. The loss is too low: correct 'lifts', or leave it blank.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The lifts are {spacing:length} apart, less than {limit:length}. Choose a flatter route.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>{count:count} lifts follow in a row from here, more than {limit:count}. Choose a flatter route.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The lifts lose {loss:length} on the worst route, more than {limit:length}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Friction loses {loss:length} on the worst route, more than {limit:length}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The flow, {flow:flow}, is above the recommended {limit:flow} for this size.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Evacuation takes {time:minutes}; it should take {low:minutes} to {high:minutes}. Change the vacuum pumps or the tanks.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The main rises to {crest:level}, above the ground at or feeding this pit, {ground:level}, so it does not prime itself.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>{columns}: no known words for '{field}', so it is not used. Set {parameter} to use it all the same.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'{column}' is not used to fill missing inverts, since most pipes have their own. Set MANHOLE_DEPTH to use it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The pipe is taken to flow from {up} to {down}, against its drawing or its ids, as the levels or the way to the outlet show.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No column of people or dwellings was found, so each building counts as {people:people} people.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A pipe ends here without a manhole, so a node was made.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>No pipe reaches this manhole.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This lies on the side of pipe {pipe}, and drains into it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Manhole {node} has several outlets, and this one is taken to carry {share:percent}. Fill in 'split' to say otherwise.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This pipe leaves a station beside its force main, and is taken as a dry overflow.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A main discharges into this station's wet well. If this is a pump on a shared main, give it a pipe of its own.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>'pump_flow' is not used, because the duty point of the installed pump {model} sets the rate.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A sudden stop could drop the head by {surge:length}, to full vacuum. Consider air valves or a surge study.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>A lift station is placed here.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>The velocity is only {velocity:velocity}, and more cannot reasonably be had. Flush this pipe regularly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>SWMM has no Colebrook law for gravity pipes. Each gets the Manning's n that gives the same dry-weather depth.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Peaks do not add up, so some junctions get a negative inflow that keeps the flows equal to ours. Export the mean flow for a model of true inflows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>EPANET has pressure pipes only, so the other {count} pipes are not exported.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>This pump has no curve. EPANET makes one up through its design point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Dry-weather baselines become 'q_point', which counts as a peak. Their time patterns are not applied.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/problem_list.py" />
   <source>Friction is that of plain water (shevelev_c = 1). The method leaves this factor to the designer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': more than one column may hold '{field}': {columns}. Set {parameter} to the right one.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>There is no parameter {parameter}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}' has no column '{column}'. Set {parameter} to one of: {columns}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/columns.py" />
   <source>Layer '{layer}': '{column}' is a result of an earlier run. Set {parameter} to an input column.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/delimited.py" />
   <source>{file} cannot be read: {reason}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/files.py" />
   <source>{file} is larger than the limit of {limit:g} MB.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/layer.py" />
   <source>Layer '{layer}' has {count} features; the limit is {limit}. Work on one catchment at a time.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}: more cells than headings. Check its separators and decimal commas.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' has no rows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}' needs one column named '{field}'. It has: {columns}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}', row {row}, column '{column}': '{value}' is not a usable value, or can be read in two ways.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/lookup.py" />
   <source>Table '{table}': the unit '{unit}' of '{field}' is not known. Use {usual}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/plane.py" />
   <source>Layer '{layer}' seems to be in degrees, but its CRS does not say so. Assign it the right CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has no rows under headings such as id, x, y and ground. In a workbook, pick the right sheet.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Table '{table}' has two columns named '{column}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/reading/point_table.py" />
   <source>Layer '{layer}': more than one column may hold its coordinates: {columns}. Name them x and y.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>People upstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Dry-weather peak flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Pump head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Status</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Flows from</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Flows to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Drawn against the flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Kind used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Length used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Slope used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Mean flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Capacity when full</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Velocity when full</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Velocity at design flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Fill at dry-weather peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Fill at design flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Wall shear</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Slope for the least velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Head loss</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Grade line upstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Grade line downstream</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Highest working pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Lifts used</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Loss in lifts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Vacuum loss to the station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Least velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Under-velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Depth to the lowest invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Station id</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Kind of station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Design inflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>What sets the pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Head from the start level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Mean head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Static head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Friction loss</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Local losses</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Volume needed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Useful volume</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Emergency volume</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Start level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Floor level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Alarm level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Smallest well that fits</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Retention in the main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Retention in the well</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Needs a grinder</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Chosen pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Duty flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Duty head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Duty flow with others running</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Duty head with others running</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Power</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Most starts per hour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Run time per day</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Energy per year</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Shaft height in rings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Weight over uplift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Surge head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Vacuum needed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Vacuum needed to start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Vacuum pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Air flow in the mains</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Collecting tank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Reserve tank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Evacuation time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Severity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Code</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Layer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Feature</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Message</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Kind of device</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Distance along the pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Invert at the top of the lift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Thrust</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Rule that governed the design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Needs flushing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Drop in the upstream manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Cost of the pipe and its trench</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Why it is flushed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Flush flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Flush pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Tank pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Air tank needed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Chosen tank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Volume of the chosen tank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Compressor's free air</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Length to the outlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Length that one flush clears</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/result_fields.py" />
   <source>Share that one flush clears</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Loads</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Gravity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Flushing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Vacuum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Design</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Sewage per person</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>People per dwelling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>People along gravity pipes that have no figure of their own</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Factor on all people and dwellings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>How the peak follows from the load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Peak day over mean day</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Peak hour over mean hour</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Design flow over dry-weather peak, infiltration aside</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Infiltration by area</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Infiltration by length of gravity pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Frequency factor K of the fixtures method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Discharge units per dwelling</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Flow of the largest single fixture</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Discharge units of named fixtures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>People above which factors replace fixtures; 0 is never †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>What the sewer below a station carries</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Friction law</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Greatest velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Greatest depth of flow over height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least wall shear</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least flow for the hydraulic checks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Hazen-Williams C</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Flow in a shared main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Shared flow per person †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Rational method: flow per dwelling †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Rational method: base flow †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Most pumps connected for one, two, three... running; the last step repeats †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Probability method: quantile †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Longest retention</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least cover against frost</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least bore without a grinder (DN 80) †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least bore behind a grinder</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>SDR of pipes that give none †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Elastic modulus of PE, and of pipes of unknown material †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Pump rate over inflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Start level below the inlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least distance between start and stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Greatest distance between start and stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Floor below the stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Emergency volume per person</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>People above which no emergency volume is kept; 0 is never †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Head added as a reserve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Local losses of a station that gives none</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Pump efficiency where the catalogue gives none †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Which fitting pump comes first: the least of this</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Heights of shaft rings †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Thickness of the shaft's wall †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Thickness of the shaft's base †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Unit weight of the shaft †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least weight over uplift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Length of one flush †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Gauge pressure of the full air tank †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Time to refill the tank †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: peak over mean flow †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: flow for friction †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: fall between lifts †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: least distance between lifts †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: most lifts in a row †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: lifts closer than this count as a row †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: greatest loss in lifts †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: greatest friction loss †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: least vacuum pump rate †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: classes of the longest line †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: factor A in each class, and beyond †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: nominal sizes †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: recommended flow of each size †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: greatest flow of each size †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: share of the pipes that holds gas †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: shortest evacuation time †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Airvac: longest evacuation time †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: valve rate over inflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: pit volume</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: how often a valve opens †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: quantile of open valves; 0 takes the most likely number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: valves admit air, so friction is two-phase †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Dolecki: air over sewage, for valves that admit air †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Olszewski: friction factor C; 1 is plain water †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Olszewski: least velocity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Olszewski and Dolecki: sewage pump starts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Height of a lift up to DN 100 †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Height of a lift above DN 100 †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Vacuum that a valve needs †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Vacuum at which the vacuum pumps start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Vacuum at which the vacuum pumps stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>The sewage pumps draw against the tank's vacuum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least cover over the crown</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Greatest depth to the invert</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least slope</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Gravity bores to choose from; blank takes the series</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Series of gravity pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>What lines up where a pipe widens</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Lift stations may be placed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Most slope, beyond that of the ground, that is dug to reach the least velocity †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Least slope of a pipe left to be flushed: this over its bore (1 is 1:DN) †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Inverts are multiples of this, in m or ft</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Years of pumping energy that count in the cost †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Trench width less the bore †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Bedding under the pipe †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rule_list.py" />
   <source>Surround over the crown †</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>There is no preset '{name}'. Choose from: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>{file} is not a rules file: it needs [section] lines and 'key = value' lines, each once. {detail}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>{file}: there is no section [{name}]. The nearest is [{nearest}].</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>There is no rule '{name}'. The nearest is '{nearest}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{name}' cannot be '{value}'. The nearest choice is '{nearest}', of: {choices}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{name}' needs at least one value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{name}' is '{value}', which may mean {first:g} or {second:g}. Write it without the comma.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{name}' cannot be '{value}'. It must be a plain number from {low:g} to {high}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{first}' ({low:g}) may not exceed '{second}' ({high:g}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/rules.py" />
   <source>'{second}' needs {count} values, to go with '{first}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/flushing.py" />
   <source>Air flushing from here</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/flushing.py" />
   <source>Tank: {tank}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/flushing.py" />
   <source>No tank in the generic table is large enough.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/flushing.py" />
   <source>One flush clears {cleared:length} of the {route:length} to the outlet ({share:percent}).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/html.py" />
   <source>Error</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/html.py" />
   <source>Warning</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/loads.py" />
   <source>Loads and flows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/loads.py" />
   <source>Mean flow: people, point inflows and infiltration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/loads.py" />
   <source>Loads that are pumped here arrive at the pumps' rate. The peak is worked out from the rest.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/loads.py" />
   <source>Domestic peak</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Reynolds number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>laminar</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Friction factor ({law})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Σζ is the rule's default, since no fittings are given.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Fittings: {fittings}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Flow: the rate of the one pump above</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Mean share of the time that a pump runs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Mean rate of a running pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Pumps running, of {count:.0f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Shared flow ({method})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Flow, within its bounds</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>Pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/main.py" />
   <source>{count} more pipes lose {loss:length}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Valve pit {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Manhole {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Upstream: {count} pipes, {length:length}, {people:people} people.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Pipes in</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Pipes out</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/manhole.py" />
   <source>Route to the vacuum station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/model.py" />
   <source>at least {limit}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/model.py" />
   <source>at most {limit}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Two equal pumps alternate, one of them a full standby.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>The bore of {bore:diameter} needs pumps with a grinder.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Installed: {model}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Suggested: {model}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>This curve is generic, not a maker's. Check a real pump before you order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Duty flow at the stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Duty head at the stop level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Duty flow at the start level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Running with it: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Velocity at that flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Volume needed with this pump</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>fits</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>too little flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>too little head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>off its curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>too fast</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>no grinder</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Operation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Inflow that starts the pumps most often</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Power, at an assumed efficiency</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Mean sewage flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Retention in the main: each pipe's volume over its mean flow, summed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Surge in pipe {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Wave speed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Surge head at a sudden stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Highest pressure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>The pipe's class is unknown, so this is not checked. Fill in 'pn' or 'sdr'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Shaft</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Height from floor to ground</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>In rings: {rings} = {height:length}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Flotation is not checked, since 'gw_level' is blank.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>The groundwater is below the shaft.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/operation.py" />
   <source>Uplift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✓ The pipe passes every check.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>? The pipe lacks data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>? The pipe is flat or rises.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>? No flow reaches the pipe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✗ The design flow is above the pipe's capacity.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✗ The flow is too slow to keep the pipe clean.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✗ The pipe runs too full.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✗ The flow is too fast.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>✗ The wall shear is too low.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Pipe {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>From {up} to {down}: {length:length}, bore {bore:diameter}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Pressure main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Uniform flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Fill at dry-weather peak, solved so that A · v = Q</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Why it is red, and what would cure it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>It runs at {velocity:velocity}, below the least velocity of {limit:velocity}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>A bore of at most {bore:diameter} would cure it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>A flow of {flow:flow} would cure it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>A slope of {slope:slope} would cure it: {fall:length} more fall.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>A bore of {bore:diameter} would cure it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/pipe.py" />
   <source>Otherwise it needs regular flushing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/profile.py" />
   <source>Profile from {start} to {end}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/profile.py" />
   <source>Only the first {count} pipes are shown here. The Long profile algorithm draws them all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Hydraulic calculation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Layers: {layers}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Flow is steady and uniform, without backwater or storm runoff. To check a step, put its values in SI base units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Loads at the stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Point inflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Infiltration</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pumped in</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Rules</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>From the preset '{preset}', with any changes. † marks a customary value that was not checked against a standard.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Gravity pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pressure pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Vacuum pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Lifts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>From</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>To</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>P: people upstream. Q dry: dry-weather peak. Q d: design flow. Q f: capacity. h/d: fill at the design flow. v: the velocity that is checked. hf, hl, hs: losses by friction, fittings and lifts. hv: vacuum loss to the station. z: grade line. p: highest working pressure.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Worked example: {title}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Conclusion</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes that are too slow, and need flushing: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes that are surcharged: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes that run too full: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes that are too fast: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes with too little shear: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Pipes that could not be checked: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Stations that fail a check or lack data: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Stations whose mains need flushing or aeration: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>✓ Every pipe and station passes every check.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>✗ Not everything passes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/report.py" />
   <source>Problems</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Vacuum station {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Pumping station {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>✓ The station passes every check.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>? The station lacks data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>✗ The station fails a check.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Flow that cleans the station's own main</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Rate that the rules ask for</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>The inflow governs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>The least pump rate governs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>The least velocity in the main governs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>The rate is given.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>The rate is the installed pump's duty flow at the stop level.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Widest bore that this rate cleans</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Wet well</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Plan area</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Distance from start to stop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Riser</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Main {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Outlet level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Summit in pipe {name}, to which the losses count</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Friction, summed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/station.py" />
   <source>Local losses, summed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Vacuum main, by {method}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Two-phase multiplier (Lockhart-Martinelli)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Valves expected to be open</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Open valves, of {count:.0f}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>The open valves govern.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>The largest valve governs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Outside diameter by the method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Valve rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Emptying time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Valve openings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Loss in lifts, summed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Highest point of the main, for self-priming</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>The main should also lie below the lowest basement fixture.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Hardest start: from pit {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Critical route: from pit {name}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Pumps and tanks, by {method}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Design inflow: the pits' own peaks, summed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Sewage pump rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Volume of the mains</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Factor for a longest line of {length:length}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Least inflow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/sheets/vacuum.py" />
   <source>Gas volume, with the reserve tank</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Pump model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Flow</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Head</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Efficiency</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Has a grinder</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', row {row}: a curve point needs a model, a flow and a head.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/catalogue.py" />
   <source>Table '{table}', pump '{model}': a curve needs two or more points, with the head falling as the flow rises.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/stations/checks.py" />
   <source>an unusable input was left out</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/text.py" />
   <source>{names} and {count} more</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/comparison.py" />
   <source>Station or pipe</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/comparison.py" />
   <source>Field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/comparison.py" />
   <source>Largest over smallest</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/system.py" />
   <source>leads to no vacuum station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/system.py" />
   <source>no lifts, and no levels to lay them out from</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/system.py" />
   <source>lifts laid out from the levels</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/system.py" />
   <source>too small for the method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../core/vacuum/system.py" />
   <source>steeper than the friction formula's range</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/documents.py" />
   <source>{file} cannot be written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>Long profile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/drawing_files.py" />
   <source>{file} must end in one of: {endings}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}': column '{column}' cannot hold '{value}'. Change the column's type.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' has a column '{column}' of its own. Rename it, so that it is not overwritten.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' cannot be edited. Save a copy of it as a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/editing.py" />
   <source>Layer '{layer}' refused the edit. {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>More</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Pressure and vacuum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Junction</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Outfall</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Circle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Egg</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Rectangle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>Yes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/forms.py" />
   <source>No</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/output.py" />
   <source>Layer '{layer}': its own column '{column}' is kept as '{renamed}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Layer '{layer}' has no column of ground levels. Set LEVEL_GROUND.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/placing.py" />
   <source>Manholes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that fails a check</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Station that lacks data</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Anchor block</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../layers/styles.py" />
   <source>Vacuum lift</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Analyse a network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/analyse.py" />
   <source>Follows the network and works out flows, velocities, heads and station sizes. The outputs are copies of your layers with the results as new fields; the design itself is never changed.
Red pipes are slower than the least velocity. Grey pipes could not be checked, and their 'note' says why.
Pipes need a diameter and levels. Loads come from 'population', 'dwellings', 'area_ha' or 'q_point' on the manholes. Columns are found by name; pick them under the advanced parameters if yours differ.
The rules are the preset, with the rules file and then the least velocities laid over it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Assign loads</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Puts the people of buildings or address points on the nearest manhole, or pipe, that can take them. A catchment's people and area go to the manholes within it, by the area nearest to each.
Without a column of people or dwellings, each building is one dwelling. Loads are added to those already there, unless you replace them. Whatever is too far away is listed among the problems.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Buildings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Catchments</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>People in a building that gives no number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connect buildings to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Greatest distance [m]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Replace the loads that are there</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Leave out branches that carry no load</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Connections</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number assigned</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Number too far away</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>Set BUILDINGS or CATCHMENTS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/assign_loads.py" />
   <source>{assigned} assigned, with {people:.0f} people; {unassigned} too far away.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>1 Prepare</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>2 Calculate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>3 Present</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>4 Exchange</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Coordinate system</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Digital elevation model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Price table</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Horizontal scale, 1 to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Vertical scale, 1 to</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Paper</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Units of the fields</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pump catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Without a catalogue, suggest generic pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Unit of the diameters</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Pipe column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Manhole column</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Snapping distance [m]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Preset</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Rules file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity in gravity pipes [m/s, or ft/s in US units]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Least velocity in pressure pipes [m/s, or ft/s in US units]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of problems</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of errors</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Air valves, drains, anchors and lifts</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/base.py" />
   <source>Number of under-velocity pipes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Check and repair a network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Lists the problems of a network as points, and gives repaired copies of its layers: line ends snapped to their manholes, lines turned to the flow, 'from_node' and 'to_node' filled in, and single missing inverts interpolated. The 'repair' field says what was done to each pipe.
A pipe that truly rises is reported, not turned.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/check_network.py" />
   <source>Pipes repaired: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Compare the vacuum methods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Analyses the vacuum sewers by the Airvac, Dolecki and Olszewski methods, and puts the results side by side for every vacuum station and pipe. The methods disagree widely; 'ratio' shows by how much.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Vacuum methods compared</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/compare_vacuum.py" />
   <source>Layer '{layer}' has no pipe whose 'kind' is vacuum.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Create empty layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/create_layers.py" />
   <source>Makes empty pipe and manhole layers with every input field, forms, drop-down lists, units and running ids. Draw the pipes from manhole to manhole with snapping on, and leave blank what you do not know.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Design a network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Chooses the diameters, inverts and lift stations that are blank, at the least cost that meets the rules, and then analyses the result. Whatever is given stays as it is, so an extension can join an existing sewer.
Manholes need ground levels. A DEM fills in those that are missing, and keeps the cover between manholes.
'governs' says which rule set each pipe. A pipe that could reach the least velocity only by very deep digging stays red, with 'flush' set. Without a price table, the prices are illustrative.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Designing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/design.py" />
   <source>Cost: {cost:.0f}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Example village</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/example.py" />
   <source>Makes a made-up village and analyses it: gravity streets, two pumping stations, a pressure district and a vacuum district. Its layers are valid input for every other algorithm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Export to DXF</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Writes the labelled plan and the profiles of all main branches, on named layers. The plan is in the pipes' own coordinates, or in local metres if those are degrees. The profiles stand to its right.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>Include the profiles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_dxf.py" />
   <source>DXF drawing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Export to EPANET</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>Writes the pressure pipes and their pumps as an EPANET input file. Wet wells are reservoirs at their stop levels. On a shared main, only the pumps of the joint check are switched on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_epanet.py" />
   <source>EPANET model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Export to SWMM</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Writes an EPA SWMM 5 input file with the manholes, pipes, wet wells, pumps and force mains. Its constant inflows give the pipes the mean, dry-weather peak or design flow, as you choose.
What cannot be carried over, such as vacuum pipes and pipes that lack data, is listed among the problems.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>Routing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/export_swmm.py" />
   <source>SWMM model</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Size air flushing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Sizes a station that flushes a pressure main with compressed air: the flush flow and pressure, the air tank and the compressor. It is put at the manhole you name, or else at each branch end whose route is too slow or too stale. The second output shows how much of the main one flush clears.
A tank catalogue has the columns 'volume' and 'rating', and optionally 'model'. The flush time and tank pressure are in the [flushing] section of the rules.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Id of the manhole to flush from</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Tank catalogue</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Cleared by one flush</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Number of flushing stations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>No open pressure pipe leaves manhole '{name}'.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/flushing_station.py" />
   <source>Flushing stations: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Import from SWMM</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/import_swmm.py" />
   <source>Reads an EPA SWMM 5 input file, in SI or US units, into pipe and manhole layers and a pump catalogue. Dry-weather baselines become 'q_point'.
What cannot be carried over, such as runoff, patterns, controls and weirs, is listed among the problems.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{parameter} cannot be '{value}'. Choose from: {choices}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>The folder of {file} does not exist.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>{file} cannot be written: {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Reading {layer}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/job.py" />
   <source>Writing {layer}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>The rules file changes: {rules}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>The rules file changes nothing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Layer '{layer}' was written in {stored} units. Set UNITS to {stored}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Following the network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>These items have illustrative prices: {items}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/network_job.py" />
   <source>Calculating</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Place manholes along routes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Makes straight pipes and numbered manholes from drawn routes or streets: at junctions, at bends and at the greatest spacing, all directed to the outfall. Loops are opened where that follows the terrain best.
Ground levels come from a DEM, from points with known levels, or from the routes' Z. A gap in them is reported and left blank. Without an outfall, each group of routes drains to its lowest point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Routes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Outfalls</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Points with known ground levels</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Their column of ground levels</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest spacing [m]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>Greatest distance of a pipe from its route [m]</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/place_manholes.py" />
   <source>{pipes} pipes and {manholes} manholes.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Draws long profiles to scale: ground, pipes, manholes, water levels, grade lines and wet wells, with a band of figures below. Under-velocity pipes are red, and an unknown level is a gap.
With a start, it draws the way from there to the end, or to the outlet. Without one, it draws every main branch. Where a single pipe would not fit on a sheet, that branch gets a smaller scale.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the first manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Id of the last manhole</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>Number of sheets</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile.py" />
   <source>There is no pipe with a length to draw.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Set START too.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/profile_job.py" />
   <source>Drawing</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Bill of quantities</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/quantities.py" />
   <source>Lists pipe lengths by kind, material and diameter, excavation and manholes by depth, bedding, backfill, stations, valves and energy, with their cost. Save it as .xlsx or .ods for a spreadsheet.
A price table has the columns 'item', 'size' and 'price'. Without one, the prices are illustrative.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Calculation report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Writes the hydraulic calculation as one HTML file or as PDF: the rules, a map, the loads, the pipe tables, every station step by step, and a conclusion that lists what fails and what needs flushing.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/report.py" />
   <source>Title</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Apply the result styles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Gives layers that hold results their styles again. Nothing is calculated, and no data change.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/style.py" />
   <source>Layer '{layer}' holds no results. Analyse the network first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write results into my layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Analyses the network and adds or updates the result fields in your own layers. Where you have a column of the same name, ours gets the prefix sd_.
A layer in the project is left in edit mode, so that one Undo takes the change back. Any other layer is saved. If a layer cannot be edited, neither is changed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Save the edits at once</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../processing/write_back.py" />
   <source>Write sewer results</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>There is no manhole feature here to hold these values. Draw one first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/applying.py" />
   <source>Size a station</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>The pump catalogue '{name}' cannot be opened. Choose another under the settings.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/calculation.py" />
   <source>Calculating the sewer network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Size a station here</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers and columns</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Recalculate my layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Copy the sheet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Save the sheet as PDF</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Calculating…</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click a manhole, a station or a pipe. Shift-click a second manhole for the profile between them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>These values are a trial. The layers are unchanged until you apply them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Layers: {layers}. Rules: {rules}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Click where the main ends.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>The layers have changed. Try again when the calculation is done.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/panel.py" />
   <source>Type the outlet level first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Sewer design rules</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Load…</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Save…</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Start from a preset</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/rules_editor.py" />
   <source>Rules are always metric. Presets are starting points, not claims of compliance. † marks a customary value that was not checked against a standard.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>No pipe layer was found. Choose one under the settings, or run the example village.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/session.py" />
   <source>The calculation was cancelled.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>A column left blank is found by its name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>None</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/settings_dialog.py" />
   <source>Generic pumps</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>by the rules</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Well Ø</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Cycle</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Main Ø</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Outlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Pick the outlet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Apply</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Reset</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Write these values to the layers, as an edit that can be undone</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/station_controls.py" />
   <source>Suggest one</source>
   <translation type="unfinished" />
  </message>
  <message>
   <location filename="../ui/tools.py" />
   <source>Inspect a manhole, station or pipe</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
