"""Which of a project's layers are the pipes and the manholes."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ..core.matching.headings import heading_of
from ..core.reading.columns import candidates, own_results
from ..core.schema.fields import INPUTS
from ..core.schema.result_fields import RESULTS

_TELLING = {
    "pipes": ("diameter", "invert_up", "invert_dn", "from_node", "slope_pm"),
    "manholes": ("ground", "invert", "population", "dwellings", "q_point", "depth", "inlet_lvl"),
}
_TELLING_WORDS = {"pipes": ("size", "invert", "slope"), "manholes": ("ground", "invert", "depth")}


def _fit(role: str, names: list[str]) -> int:
    if own_results(names, RESULTS[role]):
        return 2
    usual = sum(bool(candidates(INPUTS[role][name], names)[0]) for name in _TELLING[role])
    ideas = {idea for name in names for idea in heading_of(name).ideas}
    sided = {heading_of(name).side for name in names if heading_of(name).says("level")} - {""}
    return max(usual, len(ideas.intersection(_TELLING_WORDS[role])) + (role == "pipes" and len(sided) > 1))


def find_layer(project: QgsProject, role: str) -> QgsVectorLayer | None:
    """The layer whose columns fit best. Among those that fit well, the visible one nearest the top."""
    wanted = QgsWkbTypes.GeometryType.LineGeometry if role == "pipes" else QgsWkbTypes.GeometryType.PointGeometry
    root, best, best_score = project.layerTreeRoot(), None, (0, False)
    for layer in [*(item.layer() for item in root.findLayers()), *project.mapLayers().values()]:
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.geometryType() == wanted:
            fits = _fit(role, layer.fields().names())
            item = root.findLayer(layer)
            score = (min(fits, 2), item is not None and item.isVisible())
            if fits and score > best_score:
                best, best_score = layer, score
    return best
