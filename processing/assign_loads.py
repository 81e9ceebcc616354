"""`sewerdesign:assignloads`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsWkbTypes

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from ..core.schema.fields import LOAD_INPUTS, parameter_name
from .base import LINES, POINTS, POLYGONS, SewerAlgorithm

if TYPE_CHECKING:
    from ..core.loads.assign import Assignment
    from ..core.numerics.table import Table
    from ..layers.network import LoadedNetwork
    from ..layers.source import Source
    from .job import Job


class AssignLoads(SewerAlgorithm):
    identifier, section, title = "assignloads", "prepare", mark("Assign loads")
    keywords = "buildings addresses catchments population connections"
    description = mark(
        "Puts the people of buildings or address points on the nearest manhole, or pipe, that can take them. A "
        "catchment's people and area go to the manholes within it, by the area nearest to each.\n"
        "Without a column of people or dwellings, each building is one dwelling. Loads are added to those already "
        "there, unless you replace them. Whatever is too far away is listed among the problems."
    )

    def declare(self) -> None:
        self.add_network(pumps=False)
        for role, label, types in (
            ("buildings", tr("Buildings"), [POINTS, POLYGONS]),
            ("catchments", tr("Catchments"), [POLYGONS]),
        ):
            self.add_source(role.upper(), label, types, optional=True)
            for name, field in LOAD_INPUTS.items():
                self.add_column(
                    parameter_name(role, name),
                    f"{label}: {tr(field.label)} ({name})",
                    role.upper(),
                    name != "population",
                )
        self.add_number("PEOPLE", tr("People in a building that gives no number"))
        self.add_choice("TARGET", tr("Connect buildings to"), ("manholes", "pipes"), "manholes")
        self.add_number("MAX_DISTANCE", tr("Greatest distance [m]"), 300)
        self.add_flag("REPLACE", tr("Replace the loads that are there"))
        self.add_flag("DROP_UNUSED", tr("Leave out branches that carry no load"))
        self.add_network_sinks()
        self.add_sink("OUTPUT_CONNECTIONS", tr("Connections"), LINES)
        self.add_problem_sink()
        self.add_count("ASSIGNED_COUNT", tr("Number assigned"))
        self.add_count("UNASSIGNED_COUNT", tr("Number too far away"))

    def work(self, job: Job) -> None:
        from ..core.loads.assign import Assignment
        from ..core.schema.rules import Rules
        from ..layers.catchments import share_catchments
        from ..layers.output import filled_copies
        from .network_job import read_network, write_copies, write_problems

        buildings, catchments = job.source("BUILDINGS"), job.source("CATCHMENTS")
        if buildings is None and catchments is None:
            raise InputError(tr("Set BUILDINGS or CATCHMENTS."))
        loaded = read_network(job)
        assignment = Assignment(loaded.network, Rules.of(loaded.settings), job.number("MAX_DISTANCE"))
        if buildings is not None:
            loads = _read_loads(job, loaded, assignment, "buildings", buildings)
            _write_connections(job, loaded, assignment.connect(loads, job.choice("TARGET") == "pipes"))
        if catchments is not None:
            loads = _read_loads(job, loaded, assignment, "catchments", catchments)
            share_catchments(assignment, loaded, catchments, loads, job.phase(0.1))
        copies = filled_copies(loaded, assignment.new_values(job.flag("REPLACE")))
        if job.flag("DROP_UNUSED"):
            for copy, used in zip(copies.values(), assignment.in_use()):
                copy.keep(used)
        people = assignment.at_nodes.population.sum() + assignment.along_pipes.sum()
        job.say(
            tr("{assigned} assigned, with {people:.0f} people; {unassigned} too far away.").format(
                assigned=assignment.assigned, people=people, unassigned=assignment.unassigned
            )
        )
        job.results.update(ASSIGNED_COUNT=assignment.assigned, UNASSIGNED_COUNT=assignment.unassigned)
        write_copies(job, loaded, copies)
        write_problems(job, loaded, loaded.network)


def _read_loads(job: Job, loaded: LoadedNetwork, assignment: Assignment, role: str, source: Source) -> Table:
    picked = {name: column for name in LOAD_INPUTS if (column := job.text(parameter_name(role, name)))}
    raw = source.raw(picked, points=True)[0]
    raw.shapes = raw.shapes.transformed(lambda xy: loaded.from_map(xy, source.crs))
    loads = assignment.read(role, raw, job.number("PEOPLE") if role == "buildings" else None)
    job.say(*(f"{source.name}: {name} = {column}" for name, column in loaded.network.columns[role].items()))
    return loads


def _write_connections(job: Job, loaded: LoadedNetwork, connections: Table) -> None:
    import numpy as np

    from ..core.loads.assign import CONNECTION_FIELDS
    from ..layers.output import Output
    from ..layers.styles import style_connections

    units, lines = loaded.network.units, loaded.lines(list(np.stack([connections.start, connections.end], axis=1)))
    output = Output.of_table(connections, CONNECTION_FIELDS, units, lines, loaded.crs, QgsWkbTypes.Type.LineString)
    job.write("OUTPUT_CONNECTIONS", output, lambda layer: style_connections(layer, CONNECTION_FIELDS, units), 0.05)
