"""`cell_size_m`: two real fires at MTBS's own 30 m, against their rasters and against the build at 250 m."""

import numpy as np
import pyogrio
import pytest
import rasterio
import shapely
from fastapi.testclient import TestClient
from rasterio.features import geometry_mask

import smokehouse
from invent import square, write_polygons, write_raster
from smokehouse.config import load_config
from smokehouse.science.fire_size import check_fire_size
from smokehouse.web.app import create_app
from support import cli, value, warehouse_of, write_config
from without_dbt import run_models

FIRES = {"angora_2007": "CA3888612004020070623", "rampage_2003": "MT4839411359020030819"}


@pytest.fixture(scope="module")
def fine(modelled, data):
    def files(pattern):
        return [str(data / pattern.format(fire)) for fire in FIRES]

    inputs = {
        "mtbs_perimeters": files("mtbs/{}/*.shp"),
        "mtbs_severity": files("mtbs/{}/*_dnbr6.tif"),
        "land_cover": {"path": str(data / "land_cover/from_mflei/*/cover_type.tif"), "legend": "mflei"},
        "rangeland_loading": str(data / "land_cover/from_mflei/*/rangeland_loading_g_m2.tif"),
    }
    return modelled("thirty_metres", lambda folder: write_config(folder, cell_size_m=30, inputs=inputs))


@pytest.mark.parametrize("fire", FIRES)
def test_area_and_severity_are_those_of_the_mtbs_files(fine, data, fire):
    cells = fine.query("from fct_pixel_emissions where fire_id = ?", [FIRES[fire]])
    boundary = shapely.from_wkb(pyogrio.raw.read(next((data / "mtbs" / fire).glob("*.shp")))[2])
    assert set(cells["mapped_area_m2"]) == {900}
    assert cells["mapped_area_m2"].sum() == pytest.approx(shapely.area(boundary).sum(), rel=0.002)
    with rasterio.open(next((data / "mtbs" / fire).glob("*_dnbr6.tif"))) as raster:
        # The raster has a rim of pixels beyond the boundary.
        is_inside = geometry_mask(boundary, raster.shape, raster.transform, invert=True)
        pixels = np.bincount(raster.read(1)[is_inside])
    for severity in (2, 3, 4):
        ours = cells.filter(burn_severity=severity, severity_method="mtbs").height
        assert ours == pytest.approx(pixels[severity], rel=0.03)


@pytest.mark.parametrize("fire_id", FIRES.values())
def test_small_cells_do_not_narrow_the_uncertainty(fine, four_fires, fire_id):
    """Were each of 30 m independent, the load's share of the variance would be 69 times smaller."""
    sql = "select fuel_load_variance_fraction from fct_total_uncertainty where scope_key = ? and quantity = 'co2'"
    assert value(fine, sql, fire_id) == pytest.approx(value(four_fires, sql, fire_id), rel=0.3)
    few = "select bool_and(has_few_pixels = (burned_pixels * 900 <= 4 * 62500)) from fct_grid_daily_uncertainty"
    assert value(fine, few)


def test_a_geotiff_and_the_api_give_each_small_cell(fine, tmp_path):
    fire_id = FIRES["angora_2007"]
    cells = fine.query("select x_m, y_m, pm25_kg from fct_pixel_emissions where fire_id = ? and pm25_kg > 0", [fire_id])
    export = [
        "export",
        "geotiff",
        "--out",
        tmp_path / "a.tif",
        "--fire",
        fire_id,
        "--species",
        "pm25",
        "--snapshot",
        fine.path,
    ]
    assert "multiple of 30" in cli(*export, "--resolution", 250).stderr
    assert cli(*export, "--resolution", 30).returncode == 0
    with rasterio.open(tmp_path / "a.tif") as raster:
        found = raster.read(1)[
            rasterio.transform.rowcol(raster.transform, cells["x_m"].to_numpy(), cells["y_m"].to_numpy())
        ]
    assert found / cells["pm25_kg"].to_numpy() == pytest.approx(found.sum() / cells["pm25_kg"].sum())

    with TestClient(create_app(warehouse_of(fine)), base_url="http://localhost") as client:
        base = f"/api/snapshots/{fine.id}"
        assert client.get(base).json()["cell_size_m"] == 30
        grid = client.get(f"{base}/grid", params={"cell_km": 0.03, "fire": fire_id, "species": "pm25"}).json()
        assert sum(bool(mass) for mass in grid["masses"]["pm25"]) == cells.height
        assert "0.03 or of 0.25" in client.get(f"{base}/grid?cell_km=0.1").text


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"inputs": {"burned_pixels": "a.csv"}}, "would be ignored beside burned_pixels"),
        ({"method": "wfei"}, "would be ignored by the method wfei"),
        ({"cell_size_m": 10}, "greater than or equal to 30"),
        ({"cell_size_m": 62.5}, "integer"),
    ],
)
def test_a_size_that_cannot_be_used_is_refused(tmp_path, keys, message):
    inputs = {"mtbs_perimeters": "a.shp", "land_cover": {"path": "a.tif", "legend": "fccs"}, "fccs_loadings": "a.csv"}
    with pytest.raises(smokehouse.InputError, match=f"cell_size_m: .*{message}"):
        load_config(write_config(tmp_path, **{"cell_size_m": 30, "inputs": inputs} | keys))


def test_a_fire_of_too_many_cells_is_refused_by_file_and_row(tmp_path):
    fires = [
        (square(0, 1_500_000, side_m), {"Event_ID": f"XX{side_m:011}20110701", "Ig_Date": "2011-07-01"})
        for side_m in (1000, 180_000)
    ]
    inputs = {
        "mtbs_perimeters": write_polygons(tmp_path / "fires.geojson", fires),
        "land_cover": {"path": write_raster(tmp_path / "cover.tif", [[1]], 0, 1_500_000, 1000), "legend": "mflei"},
    }
    with pytest.raises(smokehouse.InputError, match=r"fires\.geojson, row 2: .* 36,000,000 cells .* 25,000,000 cells"):
        run_models(write_config(tmp_path, cell_size_m=30, uncertainty=False, inputs=inputs), tmp_path / "w")
    check_fire_size("the same fire", 180_000**2, 250)
