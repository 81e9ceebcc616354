"""Times pysewer's flow and hydraulic passes on a network saved by run.py. Runs in a Python that has pysewer."""

import contextlib
import io
import json
import sys
import time

import networkx
import numpy as np
import pysewer
from shapely.geometry import LineString

saved = np.load(sys.argv[1])
graph, places, ground = networkx.DiGraph(), list(map(tuple, saved["xy"])), saved["ground"]
for place, level, people in zip(places, ground, saved["people"]):
    graph.add_node(place, node_type="building", elevation=level, block_population=people, private_sewer=False)
for node, parent in enumerate(saved["parent"], 1):
    profile = [(0, ground[node]), (25, (ground[node] + ground[parent]) / 2), (50, ground[parent])]
    line = LineString([places[node], places[parent]])
    graph.add_edge(
        places[node], places[parent], distance=50, profile=profile, geometry=line, needs_pump=False, private_sewer=False
    )
graph.nodes[places[0]]["node_type"] = "wwtp"
start = time.perf_counter()
with contextlib.redirect_stdout(io.StringIO()):
    pysewer.calculate_hydraulic_parameters(pysewer.estimate_peakflow(graph), sinks=[places[0]])
print(json.dumps({"seconds": time.perf_counter() - start}))
