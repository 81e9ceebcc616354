"""Pump curves, read from a table with one row per point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..basics.errors import InputError
from ..basics.resources import RESOURCES
from ..basics.text import mark, tr
from ..numerics.arrays import Floats, Numbers, Texts, known
from ..reading.delimited import read_delimited
from ..reading.lookup import LookupTable, read_lookup
from ..schema.fields import Field, declare
from ..schema.units import Units

CATALOGUE_FIELDS = declare(
    Field("model", "text", mark("Pump model"), "pump name type pompa nazwa typ crpalka tip pumpe modell bomba modelo"),
    Field(
        "flow", "flow", mark("Flow"), "q capacity rate wydajnosc przeplyw pretok foerderstrom forderstrom vazao", 0, 100
    ),
    Field("head", "length", mark("Head"), "h tdh wysokosc podnoszenie visina foerderhoehe forderhohe altura", 0, 1000),
    Field("efficiency", "number", mark("Efficiency"), "eff eta sprawnosc izkoristek wirkungsgrad rendimento", 0, 100),
    Field("grinder", "flag", mark("Has a grinder"), "cutter rozdrabniacz sekalnik schneidwerk triturador"),
)


@dataclass(frozen=True)
class Pump:
    """A curve by rising flow, from its highest head on. Between points it is straight; beyond them it is unknown."""

    model: str
    flow: Floats  # m³/s
    head: Floats  # m
    efficiency: Floats  # 0 to 1
    grinder: bool

    def head_at(self, flow: Numbers) -> Floats:
        return np.interp(np.asarray(flow), self.flow, self.head, left=np.nan, right=np.nan)

    def efficiency_at(self, flow: Floats) -> Floats:
        given = known(self.efficiency)
        if not given.any():
            return np.full(np.shape(flow), np.nan)
        if given.sum() == 1:  # one figure stands for the whole curve
            values = np.where(np.isnan(flow), np.nan, self.efficiency[given][0])
        else:
            # At no flow the efficiency is nil, though catalogues leave that cell blank.
            values = np.interp(flow, np.append(0, self.flow[given]), np.append(0, self.efficiency[given]), right=np.nan)
        return np.where(values > 0, values, np.nan)


Catalogue = dict[str, Pump]
Pumps = Texts  # an array of objects too: a Pump or None for each station


def model_key(model: str) -> str:
    return " ".join(model.casefold().split())


def read_catalogue(source: LookupTable, units: Units) -> Catalogue:
    """Keyed by `model_key`. A blank model continues the one above, as merged cells do."""
    table = read_lookup(source, CATALOGUE_FIELDS, ("model", "flow", "head"), units)
    rows: dict[str, list[int]] = {}
    key = ""
    for row, model in enumerate(table.model):
        key = model_key(model) if model else key
        if np.isnan(table.flow[row]) and np.isnan(table.head[row]):
            continue
        if not key or np.isnan(table.flow[row] + table.head[row]):
            message = tr("Table '{table}', row {row}: a curve point needs a model, a flow and a head.")
            raise InputError(message.format(table=source.name, row=table.line[row]))
        rows.setdefault(key, []).append(row)
    if not rows:
        raise InputError(tr("Table '{table}' has no rows.").format(table=source.name))
    catalogue = {}
    for key, found in sorted(rows.items()):
        points = table.take(np.array(found))
        model = next(filter(None, points.model), key)
        grinder = bool((points.grinder == 1).any())
        points = points.take(np.unique(points.flow + 1j * points.head, return_index=True)[1])
        points = points.take(np.arange(np.argmax(points.head), points.size))
        if points.size < 2 or (np.diff(points.flow) <= 0).any() or (np.diff(points.head) > 0).any():
            message = tr(
                "Table '{table}', pump '{model}': a curve needs two or more points, with the head falling as the flow rises."
            )
            raise InputError(message.format(table=source.name, model=model))
        efficiency = points.efficiency / (100 if (points.efficiency > 1).any() else 1)
        catalogue[key] = Pump(model, points.flow, points.head, efficiency, grinder)
    return catalogue


@lru_cache(maxsize=1)
def generic_catalogue() -> Catalogue:
    """Made-up curves of typical shape, for a first sizing."""
    return read_catalogue(read_delimited(RESOURCES / "generic_pumps.csv", CATALOGUE_FIELDS), Units())
