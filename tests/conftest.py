import ctypes
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
# Some tests borrow the networks of others.
sys.path += sorted({str(path.parent) for path in Path(__file__).parent.glob("*/**/test_*.py")})
import harness  # noqa: E402

harness.import_plugin()
# Built from source, owa-epanet leaves its library where its own module does not look.
for library in Path(sys.prefix).glob("libepanet2.so"):
    ctypes.CDLL(str(library))


@pytest.fixture(scope="session")
def qgis():
    return harness.start_qgis()[0]


@pytest.fixture
def project(qgis):
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
