"""Attribute forms for layers that are drawn by hand."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsVectorLayer,
)

from ..core.basics.text import mark, tr
from ..core.schema.fields import INPUTS
from ..core.schema.units import Units

TABS = {
    "pipes": {
        mark("Pipe"): "id kind diameter invert_up invert_dn material population",
        mark("More"): "from_node to_node length slope_pm section width barrels manning_n roughness split closed",
        mark("Pressure and vacuum"): "sdr pn hazen_c fittings zeta lifts lift_h",
    },
    "manholes": {
        mark("Manhole"): "id kind ground invert depth outlet_hgl",
        mark("Loads"): "population dwellings area_ha q_point fixture_du fixtures",
        mark("Station"): "well_diam cycle_time pump_flow pump_model running inlet_lvl stop_lvl gw_level well_wt "
        "riser_len riser_diam riser_k riser_zeta",
        mark("Vacuum"): "pit_vol valve_flow",
    },
}
_CHOICES = {
    "gravity": mark("Gravity"), "pressure": mark("Pressure"), "vacuum": mark("Vacuum"), "manhole": mark("Manhole"),
    "junction": mark("Junction"), "pump": mark("Pumping station"), "valve": mark("Valve pit"),
    "vacuum_station": mark("Vacuum station"), "outfall": mark("Outfall"), "circle": mark("Circle"), "egg": mark("Egg"),
    "rectangle": mark("Rectangle"),
}  # fmt: skip
_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a value map spells NULL
_NEXT_NUMBER = "(coalesce(aggregate(@layer, 'max', to_int(nullif(regexp_substr(\"id\", '[0-9]+$'), ''))), 0) + 1)"
_DEFAULTS = {
    "pipes": {"id": f"'P' || {_NEXT_NUMBER}", "kind": "'gravity'", "section": "'circle'"},
    "manholes": {"id": f"'M' || {_NEXT_NUMBER}"},
}


def drawn_fields(role: str) -> list[str]:
    return [name for names in TABS[role].values() for name in names.split()]


def add_form(layer: QgsVectorLayer, role: str, units: Units) -> None:
    config = layer.editFormConfig()
    config.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    config.clearTabs()
    for title, names in TABS[role].items():
        tab = QgsAttributeEditorContainer(tr(title), config.invisibleRootContainer())
        if hasattr(tab, "setType"):
            tab.setType(Qgis.AttributeEditorContainerType.Tab)
        else:
            tab.setIsGroupBox(False)
        for name in names.split():
            tab.addChildElement(QgsAttributeEditorField(name, layer.fields().indexOf(name), tab))
            _set_widget(layer, role, name, units)
        config.addTab(tab)
    layer.setEditFormConfig(config)


def _set_widget(layer: QgsVectorLayer, role: str, name: str, units: Units) -> None:
    field, index = INPUTS[role][name], layer.fields().indexOf(name)
    if name in _DEFAULTS[role]:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(_DEFAULTS[role][name]))
    if field.choices or field.quantity == "flag":
        choices = [{tr(_CHOICES[choice]): choice} for choice in field.choices] or [{tr("Yes"): "1"}, {tr("No"): "0"}]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": [{"–": _NULL}, *choices]}))
        return
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
    if field.is_number:
        low, high = (f"{limit / units.unit(field.quantity).factor:.6g}" for limit in (field.low, field.high))
        layer.setConstraintExpression(
            index, f'"{name}" IS NULL OR ("{name}" >= {low} AND "{name}" <= {high})', f"{low} … {high}"
        )
        layer.setFieldConstraint(
            index,
            QgsFieldConstraints.Constraint.ConstraintExpression,
            QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft,
        )
