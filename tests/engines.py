"""The EPA's own engines, run on input files."""

import warnings
from types import SimpleNamespace

from epanet import toolkit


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
