"""The EPA's own engines, run on input files."""

import re
import warnings
from types import SimpleNamespace

from epanet import toolkit
from swmm.toolkit import output, shared_enum, solver


def run_epanet(path):
    """Flows by link, and heads by node, in the file's units."""
    project = toolkit.createproject()
    toolkit.open(project, str(path), str(path.with_suffix(".rpt")), "")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # closed pumps and negative pressures
        toolkit.solveH(project)
    links, nodes = (range(1, toolkit.getcount(project, kind) + 1) for kind in (toolkit.LINKCOUNT, toolkit.NODECOUNT))
    flows = {toolkit.getlinkid(project, index): toolkit.getlinkvalue(project, index, toolkit.FLOW) for index in links}
    heads = {toolkit.getnodeid(project, index): toolkit.getnodevalue(project, index, toolkit.HEAD) for index in nodes}
    toolkit.close(project)
    toolkit.deleteproject(project)
    return SimpleNamespace(flows=flows, heads=heads)


def continuity_error(path, **options):
    """The flow routing's error, in per cent."""
    run_swmm(path, **options)
    return float(re.findall(r"Continuity Error \(%\) \.+ *(\S+)", path.with_suffix(".rpt").read_text())[-1])


def swmm_peaks(path):
    """The highest lateral inflow and volume of each node, in the file's units."""
    run_swmm(path)
    handle = output.init()
    output.open(handle, str(path.with_suffix(".out")))
    last, nodes = output.get_times(handle, shared_enum.Time.NUM_PERIODS) - 1, {}
    for index in range(output.get_proj_size(handle)[1]):
        inflow, volume = (
            max(output.get_node_series(handle, index, what, 0, last))
            for what in (shared_enum.NodeAttribute.LATERAL_INFLOW, shared_enum.NodeAttribute.PONDED_VOLUME)
        )
        nodes[output.get_elem_name(handle, shared_enum.ElementType.NODE, index)] = SimpleNamespace(
            inflow=inflow, volume=volume
        )
    output.close(handle)
    return nodes


def run_swmm(path, **options):
    """The last flow, depth and velocity of each link, in the file's units. Options replace those of the file."""
    text = path.read_bytes().decode()
    for name, value in options.items():
        text = re.sub(rf"(?m)^{name} .*", f"{name} {value}", text)
    changed = path.with_name("run.inp")
    changed.write_bytes(text.encode())
    try:
        solver.swmm_run(str(changed), str(path.with_suffix(".rpt")), str(path.with_suffix(".out")))
    except Exception as error:
        raise AssertionError(path.with_suffix(".rpt").read_text()[:2000]) from error
    handle = output.init()
    output.open(handle, str(path.with_suffix(".out")))
    last, links = output.get_times(handle, shared_enum.Time.NUM_PERIODS) - 1, {}
    for index in range(output.get_proj_size(handle)[2]):
        flow, depth, velocity = output.get_link_result(handle, last, index)[:3]
        links[output.get_elem_name(handle, shared_enum.ElementType.LINK, index)] = SimpleNamespace(
            flow=flow, depth=depth, velocity=velocity
        )
    output.close(handle)
    return links
