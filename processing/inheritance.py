"""A run's settings: those stored with its layers, with the parameters laid over them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.reading.column_file import read_choices_file
from ..core.reading.columns import own_results
from ..core.schema.fields import INPUTS, parameter_name
from ..core.schema.result_fields import RESULTS
from ..core.schema.rule_list import RULES
from ..core.schema.rules import PARAMETER_RULES, Rules, spell
from ..core.schema.settings import GENERIC, Settings
from ..core.stations.catalogue import CATALOGUE_FIELDS
from ..layers.stored import Stored

if TYPE_CHECKING:
    from .job import Job

# How layers are read: parameter -> field of Settings. Every tool inherits these, logs them and fills its dialog with
# them. Declare such a parameter in `add_network`, as optional and without a default.
READING = {
    "UNITS": "units",
    "DIAMETER_UNIT": "diameter_unit",
    "SLOPE_UNIT": "slope_unit",
    "SEWER_SYSTEM": "sewer_system",
    "INCLUDE_PROPOSED": "include_proposed",
    "TOLERANCE": "tolerance",
}
_SHOWN_DIGITS = 1e-6  # a dialog's number has six decimals


def holder_of(field: str, layers: Iterable[Stored]) -> Stored | None:
    """The first layer that says how to read this."""
    return next((stored for stored in layers if getattr(stored.settings, field) not in ("", None)), None)


def stored_rules(stored: Stored) -> Rules:
    try:
        return Rules.of(stored.settings)
    except InputError as error:
        message = tr("The rules stored with layer '{layer}' cannot be used. {reason} Switch STORED_RULES off.")
        raise InputError(message.format(layer=stored.layer, reason=error)) from None


def listed(values: Mapping[str, Any]) -> str:
    """Rules have their unit beside them, since they are metric whatever the layers are."""
    units = {name: RULES[name].unit if name in RULES else "" for name in values}
    return ", ".join(f"{name} = {spell(value)} {units[name]}".rstrip() for name, value in values.items())


def read_settings(job: Job) -> Settings:
    """Also logs each setting and where it came from."""
    settings, stored = Settings(), job.made_with
    saved = read_choices_file(path) if (path := job.file("COLUMNS")) else {}
    _choose_reading(job, settings, saved.get("reading", {}))
    _choose_columns(job, settings, saved)
    if job.algorithm.parameterDefinition("PRESET") is None:
        return settings
    _choose_rules(job, settings, stored)
    _choose_pumps(job, settings, stored)
    return settings


def _choose_reading(job: Job, settings: Settings, saved: Mapping[str, str]) -> None:
    """A parameter, else the file of choices, else what is stored with the layers."""
    inherited: dict[str, dict[str, Any]] = {}
    for parameter, field in READING.items():
        given, holder = job.value(parameter), holder_of(field, job.stored.values())
        given = saved.get(field) if given is None else given
        before: Any = getattr(holder.settings, field) if holder else None
        if given is not None:
            setattr(settings, field, given)
        if holder and given is None:
            setattr(settings, field, before)
        if holder and (given is None or _same(given, before)):
            inherited.setdefault(holder.layer, {})[parameter] = before
        elif holder and parameter != "UNITS":
            message = tr("{parameter} is {value}, but layer '{layer}' was made with {stored}.")
            job.feedback.pushWarning(
                message.format(parameter=parameter, value=spell(given), layer=holder.layer, stored=spell(before))
            )
    for stored in job.stored.values():
        if stored.settings.units != settings.units:
            message = (
                tr("Layer '{layer}' was written in {stored} units. Set UNITS to {stored}.")
                if job.value("UNITS") and len({each.settings.units for each in job.stored.values()}) == 1
                else tr("Layer '{layer}' was written in {stored} units, and the other layer was not.")
            )
            raise InputError(message.format(layer=stored.layer, stored=stored.settings.units))
    for layer, values in inherited.items():
        job.say(tr("As stored with layer '{layer}': {settings}.").format(layer=layer, settings=listed(values)))


def _choose_columns(job: Job, settings: Settings, saved: Mapping[str, Mapping[str, str]]) -> None:
    settings.columns = {key: dict(picks) for key, picks in saved.items() if ":" in key}  # of further layers
    for role, fields in INPUTS.items():
        settings.columns[role] = {name: column for name in fields if (column := job.text(parameter_name(role, name)))}
        if role.upper() in job.inputs or job.further[role]:
            settings.columns[role] = {**saved.get(role, {}), **settings.columns[role]}
        if stored := job.stored.get(role):
            picked = stored.settings.picks_among(role, job.inputs[role.upper()].features.fields().names())
            settings.columns[role] = {**picked, **settings.columns[role]}
            settings.full_names[role] = stored.settings.full_names.get(role, {})


def _choose_rules(job: Job, settings: Settings, stored: Stored | None) -> None:
    """The stored rules or a preset; over that the rules file; over that the single parameters."""
    chosen, wanted = job.choice("PRESET"), job.flag("STORED_RULES")
    if stored and wanted and chosen in ("", stored.settings.preset):
        settings.preset, start = stored.settings.preset, stored_rules(stored)
        message = tr("Rules: the preset '{preset}', as stored with layer '{layer}'.")
    else:
        settings.preset = chosen or settings.preset
        start = Rules.preset(settings.preset)
        message = tr("Rules: the preset '{preset}', as set in PRESET.") if chosen else tr("Rules: the default preset.")
    job.say(message.format(preset=settings.preset, layer=stored and stored.layer))

    preset, path = Rules.preset(settings.preset), job.file("RULES")
    filed = start.with_file(path) if path else start
    numbers = {name: job.number(name) for name in PARAMETER_RULES}
    typed = filed.with_parameters(settings.unit_system(), *numbers.values()).changes_from(filed)
    typed = {name: value for name, value in typed.items() if not _same(value, filed.values[name])}
    rules = filed.with_values(typed)
    settings.rules = rules.changes_from(preset)

    kept = {name: value for name, value in start.changes_from(preset).items() if rules.values[name] == value}
    if kept:
        job.say(tr("The stored rules change: {rules}.").format(rules=listed(kept)))
    if path:
        changed = listed(filed.changes_from(start))
        job.say(
            tr("The rules file changes: {rules}.").format(rules=changed)
            if changed
            else tr("The rules file changes nothing.")
        )
    if typed:
        job.say(tr("The parameters change: {rules}.").format(rules=listed(typed)))
    if stored:
        asked = [*filed.changes_from(start), *(PARAMETER_RULES[name] for name in numbers if numbers[name] is not None)]
        _warn_of_other_rules(job, rules, stored, asked)


def _warn_of_other_rules(job: Job, rules: Rules, stored: Stored, asked: list[str]) -> None:
    """Where a new result is made, the default rules and those that were asked for one by one go without saying."""
    try:
        before = Rules.of(stored.settings).changes_from(rules)
    except InputError:
        return
    if not (job.algorithm.presents and own_results(job.inputs["PIPES"].features.fields().names(), RESULTS["pipes"])):
        plain = Rules.preset().values
        before = {name: value for name, value in before.items() if name not in asked and value != plain[name]}
    if before:
        message = tr("Layer '{layer}' was made with other rules than this run uses. It has: {rules}.")
        advice = "" if job.flag("STORED_RULES") else " " + tr("Switch STORED_RULES on to use them.")
        job.feedback.pushWarning(message.format(layer=stored.layer, rules=listed(before)) + advice)


def _choose_pumps(job: Job, settings: Settings, stored: Stored | None) -> None:
    """PUMP_CATALOGUE, else GENERIC_PUMPS, else the stored pumps."""
    origin = ""
    if "PUMP_CATALOGUE" in job.inputs:
        settings.catalogue = job.inputs["PUMP_CATALOGUE"].address
        job.pumps = job.lookup("PUMP_CATALOGUE", CATALOGUE_FIELDS)
    elif job.flag("GENERIC_PUMPS"):
        settings.catalogue = GENERIC
    elif stored and stored.settings.catalogue:
        if not job.flag("STORED_RULES"):
            message = tr("Layer '{layer}' was made with a pump catalogue, and this run uses none.")
            job.say(message.format(layer=stored.layer) + " " + tr("Switch STORED_RULES on to use it."))
            return
        job.pumps, origin = stored.pumps, stored.layer
        if job.pumps or stored.settings.catalogue == GENERIC:
            settings.catalogue = stored.settings.catalogue
        else:
            message = tr("Layer '{layer}' was made with the pumps of '{name}', which is gone. Set PUMP_CATALOGUE.")
            job.feedback.pushWarning(message.format(layer=stored.layer, name=stored.settings.catalogue))
    if settings.catalogue:
        message = tr("Pumps: {name}, as stored with layer '{layer}'.") if origin else tr("Pumps: {name}.")
        job.say(message.format(name=job.pumps.name if job.pumps else tr("Generic pumps"), layer=origin))


def _same(first: Any, second: Any) -> bool:
    numbers = isinstance(first, (int, float)) and isinstance(second, (int, float))
    return abs(first - second) < _SHOWN_DIGITS if numbers else first == second
