import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
import harness  # noqa: E402

harness.import_plugin()


@pytest.fixture(scope="session")
def qgis():
    return harness.start_qgis()[0]


@pytest.fixture
def project(qgis):
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
