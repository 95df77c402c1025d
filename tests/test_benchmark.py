"""The benchmark's checks of agreement can fail."""

import shutil

import pytest
from osgeo import gdal

from tools.bench import agreement, inputs


def test_vectors_a_millimetre_apart_disagree(tmp_path):
    one, same, other = (tmp_path / f"{name}.gpkg" for name in "abc")
    inputs.lots(one, 1e-4)
    shutil.copyfile(one, same)
    shift = ["-t_srs", inputs.SOURCE_CRS, "-ct", "+proj=affine +xoff=0.001"]
    gdal.VectorTranslate(str(other), str(one), options=shift)

    assert "0.0000 mm" in agreement.vectors(one, same)
    with pytest.raises(AssertionError, match="apart"):
        agreement.vectors(one, other)


def test_rasters_half_a_pixel_apart_disagree(tmp_path):
    one, other = tmp_path / "a.tif", tmp_path / "b.tif"
    inputs.orthophoto(one, 0.01)
    shutil.copyfile(one, other)
    assert "0.00 of" in agreement.rasters(one, other)

    image = gdal.Open(str(other), gdal.GA_Update)
    x, width, *rest = image.GetGeoTransform()
    image.SetGeoTransform((x + width / 2, width, *rest))
    del image

    with pytest.raises(AssertionError, match="differ"):
        agreement.rasters(one, other)
