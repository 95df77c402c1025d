"""The plugin as a user gets it: from the ZIP or a clone, in a new profile."""

import configparser
import re
import subprocess
import zipfile

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)

from qgis_process import Profile
from sgb_plugin.about import ROOT
from support import nova_lima, point_layer, run, save, vertices
from tools import package


def test_the_zip_converts_a_sample_with_the_grids_that_it_carries(samples, grids, tmp_path):
    profile = Profile(tmp_path / "João Silva")
    package.build(tmp_path / "plugin.zip", [grids], {})
    zipfile.ZipFile(tmp_path / "plugin.zip").extractall(profile.plugins)
    profile.enable("sgb_sirgas")

    results = profile.run(
        "sgb:transformvector",
        INPUT=samples / "vector/brasil_uf_geog/uf.shp",
        OUTPUT=tmp_path / "uf.gpkg",
    )

    assert results["FEATURE_COUNT"] == 27
    assert str(profile.plugins) in results["OPERATION"]
    assert QgsVectorLayer(results["OUTPUT"]).crs().authid() == "EPSG:4674"


def test_a_clone_under_another_name_installs_grids_and_converts(samples, grids, tmp_path):
    profile = Profile(tmp_path / "home")
    clone = ["git", "clone", "--quiet", ROOT.as_uri(), str(profile.plugins / "sgb-clone")]
    subprocess.run(clone, check=True)
    profile.enable("sgb-clone")
    sample = samples / "vector/itaituba_utm21_towgs84/itaituba-census.shp"

    assert profile.run("sgb:installgrids", FOLDER=grids)["INSTALLED_COUNT"] == 4
    results = profile.run(
        "sgb:transformvector", INPUT=sample, SOURCE="SAD96", OUTPUT=tmp_path / "a.shp"
    )

    assert results["FEATURE_COUNT"] == results["OUTSIDE_NETWORK_COUNT"] == 58
    assert "SAD96_003" in results["OPERATION"]


def test_a_model_passes_a_frame_by_its_key(tmp_path):
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("model")
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("IN"), QgsProcessingModelParameter("IN")
    )
    child = QgsProcessingModelChildAlgorithm("sgb:transformvector")
    child.setChildId("convert")
    child.addParameterSources("INPUT", [source.fromModelParameter("IN")])
    child.addParameterSources("SOURCE", [source.fromStaticValue("SAD69_GPS")])
    output = QgsProcessingModelOutput("out")
    output.setChildOutputName("OUTPUT")
    child.setModelOutputs({"out": output})
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (name,) = (parameter.name() for parameter in model.destinationParameterDefinitions())
    marks = save(point_layer(29193, nova_lima("SAD69_GPS")), tmp_path / "in.gpkg")

    run(model, IN=marks, **{name: tmp_path / "out.gpkg"})

    converted = vertices(QgsVectorLayer(str(tmp_path / "out.gpkg")))
    assert abs(converted - nova_lima("SIRGAS2000")).max() < 0.015


def test_the_zip_meets_the_plugin_repositorys_rules(grids, tmp_path):
    publisher = {name: f"{name} 100%" for name in package.PUBLISHER_FIELDS}
    package.build(tmp_path / "plugin.zip", [grids], publisher)

    zipped, metadata = zipfile.ZipFile(tmp_path / "plugin.zip"), configparser.ConfigParser()
    metadata.read_string(zipped.read("sgb_sirgas/metadata.txt").decode())
    general, names = metadata["general"], zipped.namelist()
    assert {name: general[name] for name in publisher} == publisher
    assert all(general[name] for name in ("name", "description", "about", "version"))
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    needed = ("__init__.py", "LICENSE", "README.md", "grids/LICENSE.txt", general["icon"])
    assert {f"sgb_sirgas/{name}" for name in needed} <= set(names)
    unwanted = r"^(?!sgb_sirgas/)|/\.|__pycache__|\.(pyc|qm|so|dll|exe)$|/(tests|tools)/"
    assert [name for name in names if re.search(unwanted, name)] == []
    assert (tmp_path / "plugin.zip").stat().st_size < 20e6
