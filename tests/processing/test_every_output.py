"""Every output of every algorithm: on a full disk, in a read-only folder, cancelled, and aimed at an input.

The cases come from the provider. A new algorithm needs a line in `inputs` only if it has a new required parameter.
"""

import re
import shutil
from pathlib import Path

import pytest
from disks import contents, disk_full_at, read_only
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingParameterDefinition

from qgis_support import Log, buildings, dem, layers, process, routes, saved
from sewer_design.processing.provider import ALGORITHMS
from support import node, pipe

LAYER_ENDINGS = ("gpkg", "shp", "geojson", "xlsx", "ods", "csv")
NODES = [
    node("A", 0, population=50, ground=103),
    node("B", 50, ground=103, kind="pump"),
    node("C", 150, ground=106),
    node("V", 300, ground=103, population=4, kind="valve"),
    node("W", 400, ground=103, kind="vacuum_station"),
]
PIPES = [
    pipe("A", "B", 101, 100),
    pipe("B", "C", 101, 104, kind="pressure", diameter=80),
    pipe("V", "W", 102, 101.8, kind="vacuum", diameter=100),
]


@pytest.fixture(scope="module")
def inputs(qgis, tmp_path_factory):
    """A file for each parameter that takes one."""
    folder = tmp_path_factory.mktemp("inputs")
    given = {
        **layers(PIPES, NODES),
        "ROUTES": routes([(0, 0), (120, 0)]),
        "OUTFALL": buildings({"xy": (120, 0)}),
        "BUILDINGS": buildings({"xy": (5, 10), "population": 4}),
    }
    files = {name: saved(layer, folder / f"{name.lower()}.geojson") for name, layer in given.items()}
    for name, text in (("RULES", "[gravity]\nv_min = 0.6\n"), ("COLUMNS", "[pipes]\ndiameter = diameter\n")):
        files[name] = str(folder / f"{name.lower()}.ini")
        Path(files[name]).write_text(text)
    return {**files, "DEM": dem(folder / "dem.tif", lambda x, y: 104 - x / 100)}


class Case:
    def __init__(self, name, inputs, folder):
        self.name, self.folder = name, folder
        self.algorithm = QgsApplication.processingRegistry().algorithmById(f"sewerdesign:{name}")
        (folder / "in").mkdir()
        (folder / "out").mkdir()
        self.inputs = {
            key: shutil.copy(file, folder / "in")
            for key, file in inputs.items()
            if self.algorithm.parameterDefinition(key)
        }
        if name.startswith("import"):
            twin = Case(name.replace("import", "export"), inputs, _made(folder / "twin"))
            self.inputs["INPUT"] = twin.run(OUTPUT=str(folder / "in" / "model"))["OUTPUT"]
        self.outputs = self.algorithm.destinationParameterDefinitions()

    def run(self, log=None, **outputs):
        optional = QgsProcessingParameterDefinition.Flag.FlagOptional
        needed = {each.name(): "TEMPORARY_OUTPUT" for each in self.outputs if not each.flags() & optional}
        return process(self.name, log, **{**self.inputs, **needed, **outputs})

    def files(self):
        """Each output in each of its formats. Layers share one writer, so their formats take turns."""
        turn = [each.identifier for each in ALGORITHMS].index(self.name)
        for number, output in enumerate(self.outputs):
            if output.type() == "sink":
                endings = [LAYER_ENDINGS[(turn + number) % len(LAYER_ENDINGS)]]
            else:
                endings = re.findall(r"\(\*\.(\w+)", output.fileFilter()) or [output.defaultFileExtension()]
            yield from ((output.name(), self.folder / "out" / f"{output.name()}.{ending}") for ending in endings)


def _made(folder):
    folder.mkdir()
    return folder


@pytest.fixture(params=[algorithm.identifier for algorithm in ALGORITHMS])
def case(request, inputs, tmp_path):
    return Case(request.param, inputs, tmp_path)


class CancelledOnceWritten(Log):
    """The user presses Cancel as soon as a draft has appeared in a folder."""

    def __init__(self, folder):
        super().__init__()
        self.folder = folder

    def isCanceled(self):
        if any(self.folder.glob(".*/*/*")):
            self.cancel()
        return super().isCanceled()


def test_a_failed_or_cancelled_run_leaves_the_earlier_file(case):
    folder = case.folder / "out"
    for name, file in case.files():
        assert case.run(**{name: str(file)})[name] == str(file)
        before, size, identity = contents(folder), file.stat().st_size, file.stat().st_ino
        assert size and not any(entry.startswith(".") for entry in before)
        for trouble in (disk_full_at(size // 2), read_only(folder), read_only(file)):
            with pytest.raises(QgsProcessingException) as refusal, trouble:
                case.run(**{name: str(file)})
            # A full disk may first stop the algorithm's required output, which then is a temporary file.
            named = rf"({re.escape(str(file.with_suffix('')))}\S*|/processing_\S+) cannot be written"
            assert re.search(named, str(refusal.value))
            assert not re.search(r"None|sqlite|SQL|INSERT|CREATE|\.sewer_design", str(refusal.value))
            assert contents(folder) == before, (name, file)
        log = CancelledOnceWritten(folder)
        assert name not in case.run(log, **{name: str(file)}) and log.isCanceled()
        assert contents(folder) == before and file.stat().st_ino == identity, (name, file)


def test_no_output_can_be_aimed_at_an_input(case):
    before = contents(case.folder / "in")
    for output in case.outputs:
        for key, file in case.inputs.items():
            link = case.folder / "out" / f"{output.name()}_{key}.geojson"  # a layer's ending, whatever the input's is
            link.symlink_to(file)
            for target in [link] + [file] * (output.type() != "sink" or file.endswith(".geojson")):
                with pytest.raises(QgsProcessingException, match=f"{key} and {output.name()} are the same file"):
                    case.run(**{output.name(): str(target)})
    assert contents(case.folder / "in") == before
