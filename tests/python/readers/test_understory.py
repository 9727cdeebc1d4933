"""Maps of understory carbon. All data here is invented."""

import numpy as np
import pytest
from rasterio.transform import from_origin

from smokehouse.demo.formats import write_raster
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.fuels.understory import tally_understory


@pytest.fixture
def raster(tmp_path):
    def write(name, values, pixel=250, corner=(0, 2e6), crs="EPSG:5070"):
        write_raster(tmp_path / name, np.array(values), from_origin(*corner, pixel, pixel), -1, crs)
        return [InputFile(tmp_path / name, name)]

    return write


def test_a_coarser_type_map_is_matched_across_windows(raster):
    carbon = raster("carbon.tif", np.repeat([[1.0, 2.0]], 1000, axis=1))
    types = raster("types.tif", np.repeat([[200, 220]], [550, 400], axis=1).astype("int16"), pixel=500)
    tally = tally_understory(carbon, types).select("code", "pixels", "carbon_mg_ha")
    assert tally.rows() == [(200, 1000, 1), (200, 100, 2), (220, 800, 2)]


def test_a_type_map_may_be_in_degrees_and_gaps_have_no_bin(raster):
    carbon = raster("carbon.tif", [[0, 1.5, 1.5, -1, np.nan, 9999]])
    types = raster("types.tif", np.full((20, 20), 500, "int16"), pixel=1, corner=(-105, 50), crs="EPSG:4326")
    tally = tally_understory(carbon, types)
    assert dict(tally.select("carbon_mg_ha", "pixels").rows()) == {None: 3, 0: 1, 1.5: 2}


@pytest.mark.parametrize(("carbon", "left", "problem"), [(150.0, 0, "between 0 and 50"), (1.0, 1e6, "no pixel")])
def test_maps_in_another_unit_or_place_are_refused(raster, carbon, left, problem):
    types = raster("types.tif", np.array([[500]], "int16"), corner=(left, 2e6))
    with pytest.raises(InputError, match=problem):
        tally_understory(raster("carbon.tif", [[carbon]]), types)
