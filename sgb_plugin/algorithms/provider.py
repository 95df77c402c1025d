"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..about import NAME, RESOURCES, version
from .check_coverage import CheckCoverage
from .common.models import example_models
from .compare_realizations import CompareRealizations
from .coverage_areas import CoverageAreas
from .fit_parameters import FitParameters
from .identify_realization import IdentifyRealization
from .install_grids import InstallGrids
from .migrate_folder import MigrateFolder
from .project_route import ProjectRoute
from .reduce_epoch import ReduceEpoch
from .shift_map import MapShifts
from .transform_raster import TransformRaster
from .transform_table import TransformTable
from .transform_vector import TransformVector

_ALGORITHMS = (
    CheckCoverage,
    CompareRealizations,
    CoverageAreas,
    FitParameters,
    IdentifyRealization,
    InstallGrids,
    MigrateFolder,
    ProjectRoute,
    ReduceEpoch,
    MapShifts,
    TransformRaster,
    TransformTable,
    TransformVector,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "sgb"

    def name(self) -> str:
        return NAME

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """QGIS lists only the formats that GDAL writes block by block, and refuses the others."""
        usual = super().supportedOutputRasterLayerExtensions()
        return [*usual, *(one for one in ("asc", "png", "jpg", "jp2", "webp") if one not in usual)]

    def loadAlgorithms(self) -> None:
        for algorithm in _ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self._load_models()

    def register(self) -> None:
        if QgsApplication.processingRegistry().addProvider(self):
            self._load_models()
            self.algorithmsLoaded.emit()

    def _load_models(self) -> None:
        for model in example_models():
            self.addAlgorithm(model)
