"""The steps that the network algorithms share: settings, reading, analysing and writing results."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsVectorLayer

from ..core.analysis import Analysis, PipeResults, analyse
from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.design.prices import PRICE_FIELDS, Prices
from ..core.matching.table import match_lines
from ..core.network.build import require_columns
from ..core.network.model import Network
from ..core.numerics.by_name import PlacedColumns
from ..core.present.outputs import device_results, pipe_results, summary
from ..core.present.problem_table import ProblemTable, problem_digest, problem_results
from ..core.reading.columns import own_results
from ..core.schema.fields import Field
from ..core.schema.result_fields import DEVICE_FIELDS, PROBLEM_FIELDS, RESULTS, STATION_RESULTS
from ..core.schema.rules import Rules
from ..core.schema.settings import GENERIC, Settings
from ..core.stations.catalogue import Catalogue, generic_catalogue, read_catalogue
from ..layers.network import LoadedNetwork, connect_surveyed
from ..layers.output import NetworkOutput, Output
from ..layers.stored import remember, renamed_columns, style_with
from ..layers.surveying import Surveyed, survey_sources
from ..layers.tables import manholes_from_table
from .inheritance import read_settings
from .job import Job
from .sinks import Styler


def survey_inputs(job: Job, settings: Settings) -> Surveyed:
    pipes, manholes = job.source("PIPES"), job.source("MANHOLES")
    if pipes is None:
        raise InputError(job.algorithm.invalidSourceError(job.parameters, "PIPES"))
    if manholes is not None and not manholes.has_geometry:
        manholes = manholes_from_table(manholes, job.inputs["MANHOLES"].text_file, pipes.crs)
    further = {
        role: list(filter(None, (job.source(name, 0.01) for name in names))) for role, names in job.further.items()
    }
    progress = job.phase(0.03, tr("Matching the columns"))
    return survey_sources(pipes, manholes, settings, job.context.transformContext(), progress, further)


def read_network(job: Job, include_proposed: str = "") -> LoadedNetwork:
    """`include_proposed` counts where neither the user nor the layers say."""
    settings = read_settings(job)
    surveyed = survey_inputs(job, settings)
    if "state" in surveyed.survey.matchings["pipes"].columns:
        surveyed.settings.include_proposed = settings.include_proposed or include_proposed
    for _, part in surveyed.matched():
        job.say(*match_lines(part.raw.name, part.matching.matches))
        if part.raw.kind:
            message = tr("By its name, the features of layer '{layer}' are of the kind '{kind}'.")
            job.say(message.format(layer=part.raw.name, kind=part.raw.kind))
    return connect_surveyed(surveyed, job.context.transformContext(), job.phase(0.07, tr("Following the network")))


def read_pumps(job: Job, settings: Settings) -> Catalogue | None:
    if job.pumps is None:
        return generic_catalogue() if settings.catalogue == GENERIC else None
    return read_catalogue(job.pumps, settings.unit_system())


def read_prices(job: Job) -> Prices:
    prices = Prices(job.lookup("PRICES", PRICE_FIELDS))
    if prices.illustrative:
        job.say(tr("These items have illustrative prices: {items}.").format(items=", ".join(prices.illustrative)))
    return prices


def run_analysis(job: Job, loaded: LoadedNetwork) -> Analysis:
    require_columns(loaded.network)
    catalogue = read_pumps(job, loaded.settings)
    return analyse(loaded.network, Rules.of(loaded.settings), catalogue, job.phase(0.1, tr("Calculating")))


def read_result(job: Job) -> tuple[LoadedNetwork, Analysis]:
    """For algorithms that present a result. They calculate it again, and say so if it is not what the map shows."""
    loaded = read_network(job)
    analysis, pipes = run_analysis(job, loaded), loaded.sources["pipes"]
    if results := own_results(pipes.fields.names(), RESULTS["pipes"]):
        if job.made_with is None:
            message = tr(
                "Layer '{layer}' holds results, but not the rules and units behind them. Check that these are the same."
            )
            job.feedback.pushWarning(message.format(layer=pipes.name))
        shown = [cell in (1, "1") for cell in pipes.cells(results["too_slow"])]
        found = (pipe_results(analysis).too_slow == 1).tolist()
        if shown != found:
            message = tr(
                "Layer '{layer}' shows {shown} under-velocity pipes, and this run finds {found}, not all the same. "
                "The rules, the manholes or the data differ from those that it was calculated with."
            )
            job.feedback.pushWarning(message.format(layer=pipes.name, shown=sum(shown), found=sum(found)))
    return loaded, analysis


def read_and_analyse(job: Job) -> tuple[LoadedNetwork, Analysis]:
    """For algorithms that have no problems layer, so the problems go to the log."""
    loaded, analysis = read_result(job)
    log_problems(job, problem_results(analysis.network))
    return loaded, analysis


def styler(role: str, settings: Settings) -> Styler:
    return lambda layer: style_with(layer, role, settings)


def write_copy(job: Job, role: str, copy: NetworkOutput, settings: Settings, weight: float) -> None:
    intended = copy.fields().names()

    def style(layer: QgsVectorLayer) -> None:
        kept = settings.with_renamed(role, renamed_columns(layer, intended))
        style_with(layer, role, kept)
        remember(layer, kept, job.pumps)

    job.write(f"OUTPUT_{role.upper()}", copy, style, weight)


def log_problems(job: Job, problems: ProblemTable) -> None:
    for severity, line in problem_digest(problems):
        (job.feedback.pushInfo if severity == "note" else job.feedback.pushWarning)(line)


def write_points(
    job: Job,
    name: str,
    loaded: LoadedNetwork,
    table: PlacedColumns,
    fields: Mapping[str, Field],
    style: Styler,
    weight: float = 0,
) -> None:
    if job.is_set(name):
        job.write(
            name,
            Output.of_table(table, fields, loaded.network.units, loaded.points(table.xy), loaded.crs),
            style,
            weight,
        )


def write_problems(job: Job, loaded: LoadedNetwork, network: Network) -> None:
    problems = problem_results(network, job.phase(0.01))
    log_problems(job, problems)
    write_points(job, "OUTPUT_PROBLEMS", loaded, problems, PROBLEM_FIELDS, styler("problems", loaded.settings), 0.02)
    job.results.update(PROBLEM_COUNT=problems.size, ERROR_COUNT=int((problems.severity == "error").sum()))


def report_pipes(job: Job, analysis: Analysis) -> PipeResults:
    pipes = pipe_results(analysis)
    job.results["TOO_SLOW_COUNT"] = int((pipes.too_slow == 1).sum())
    job.say(*summary(analysis, pipes))
    return pipes


def write_results(
    job: Job,
    loaded: LoadedNetwork,
    analysis: Analysis,
    copies: dict[str, NetworkOutput] | None = None,
    share: float = 1,
) -> None:
    for role, results, weight in (("pipes", report_pipes(job, analysis), 0.35), ("manholes", analysis.nodes, 0.2)):
        if job.is_set(f"OUTPUT_{role.upper()}"):
            output = copies[role] if copies else NetworkOutput(loaded, role)
            output.add_network_results(results)
            write_copy(job, role, output, loaded.settings, weight * share)
    write_points(
        job, "OUTPUT_STATIONS", loaded, analysis.stations, STATION_RESULTS, styler("stations", loaded.settings)
    )
    if job.is_set("OUTPUT_DEVICES"):
        write_points(
            job, "OUTPUT_DEVICES", loaded, device_results(analysis), DEVICE_FIELDS, styler("devices", loaded.settings)
        )
    write_problems(job, loaded, analysis.network)


def write_copies(job: Job, loaded: LoadedNetwork, copies: dict[str, NetworkOutput]) -> None:
    for role, copy in copies.items():
        write_copy(job, role, copy, loaded.settings, 0.25)
