"""Number parameters as scripts, models and qgis_process give them. Processing would read "0,7" as 0."""

from __future__ import annotations

import math
import re

from qgis.core import QgsProcessingParameterDefinition

from ..core.basics.errors import InputError
from ..core.basics.text import tr

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE)
_COMMA_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def is_blank(value: object) -> bool:
    """A model gives an empty list for a parameter that has no source."""
    if isinstance(value, str):
        return not value.strip()
    return value is None or (isinstance(value, list) and not value) or getattr(value, "isNull", bool)()


def typed_number(definition: QgsProcessingParameterDefinition, value: object) -> float:
    """With a decimal point or comma. The limits are checked here, since a model does not check its steps' values."""
    name, text = definition.name(), str(value).strip()
    if _COMMA_OR_THOUSANDS.fullmatch(text):
        message = tr("'{name}' is '{value}', which may mean {first:g} or {second:g}. Write it without the comma.")
        thousands, decimal = float(text.replace(",", "")), float(text.replace(",", "."))
        raise InputError(message.format(name=name, value=text, first=thousands, second=decimal))
    number = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else math.nan
    if not (math.isfinite(number) and definition.minimum() <= number):
        message = tr("{parameter} cannot be '{value}'. It must be a plain number, {low:g} or more.")
        raise InputError(message.format(parameter=name, value=text, low=definition.minimum()))
    return number
