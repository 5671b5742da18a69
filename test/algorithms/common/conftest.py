import pytest
from qgis.core import QgsProject


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()
