"""Shrub and herb loads on invented rasters, against the paper's example and hand calculations."""

import math
import shutil

import polars as pl
import pytest

from invent import position, square, write_polygons, write_raster, write_rows
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.fuels.rangeland import read_soil_production, sample_peak_ndvi, sample_vegetation
from support import write_config

LEFT, BOTTOM = -1_500_000, 2_000_000
FIRST_CELL = pl.DataFrame({"place": [1], "x_m": [LEFT + 125.0], "y_m": [BOTTOM + 125.0]})
ONE_YEAR, TWO_YEARS = math.exp(-1.495), math.exp(-2.99)


def strip(path, values):
    return write_raster(path, [values], LEFT, BOTTOM, 250)


def raster(path, code):
    strip(path, [code])
    return [InputFile(path, path.name)]


def make_config(folder):
    """Eight cells in a row: sagebrush, other shrub, own equation, mapped, no height, fitted herb, pooled, no 2015."""
    fire = {"Event_ID": "NV0000000000020150801", "Incid_Name": "INVENTED", "Ig_Date": "2015-08-01"}
    shape = square(LEFT, BOTTOM, 2000).intersection(square(LEFT, BOTTOM - 1750, 2000))
    write_polygons(folder / "fire.geojson", [(shape, fire | {"Incid_Type": "Wildfire", "BurnBndAc": 124})])
    ndvi = {2013: [2000] * 3, 2014: [6000] * 3, 2015: [4000, 4000, -3000]}
    site = position(LEFT + 1375, BOTTOM + 125)
    sites = [
        site | {"unfavourable_g_m2": 50, "normal_g_m2": 100, "favourable_g_m2": 150},
        site | {"vegetation_type": 9999, "unfavourable_g_m2": 150, "normal_g_m2": 200, "favourable_g_m2": 250},
        site | {"unfavourable_g_m2": 3, "normal_g_m2": 2, "favourable_g_m2": 1},
        {"vegetation_type": 7149, "unfavourable_g_m2": 1, "normal_g_m2": 2, "favourable_g_m2": 3},
    ]
    own = [{"vegetation_type": 7087, "intercept_g": 0, "coefficient": 2, "exponent": 1, "source": "invented"}]
    inputs = {
        "mtbs_perimeters": "fire.geojson",
        "land_cover": {"path": strip(folder / "cover.tif", [2] * 5 + [1] * 3), "legend": "mflei"},
        "rangeland_loading": strip(folder / "load.tif", [-1, -1, -1, 700, -1, -1, -1, -1]),
        "vegetation_type": strip(folder / "evt.tif", [7080, 7081, 7087, 7080, 7080, 7135, 7139, 7135]),
        "vegetation_height": strip(folder / "evh.tif", [105, 105, 105, 105, 101, 101, 101, 101]),
        "vegetation_cover": strip(folder / "evc.tif", [225, 250, 225, 225, 225, 330, 330, 330]),
        "peak_ndvi": [strip(folder / f"ndvi_{year}.tif", [0] * 5 + row) for year, row in ndvi.items()],
        "soil_production": write_rows(folder / "soil.csv", sites),
    }
    seeds = {"extra_shrub_equations": write_rows(folder / "equations.csv", own)}
    return write_config(folder, inputs=inputs, seeds=seeds, uncertainty=False)


@pytest.fixture
def rangeland(built):
    """Built with dbt, as the one build in which its hook puts a user's seed in place and the results show it."""
    return built("rangeland", make_config)


def test_the_papers_sagebrush_example(rangeland):
    row = rangeland.query(
        "select at_low_height_kg_ha, load_kg_ha, at_high_height_kg_ha, low_kg_ha, high_kg_ha from dim_shrub_loads "
        "where equation = 'sagebrush' and height_code = 105 and cover_code = 112"
    ).row(0)
    assert row == pytest.approx((5914, 3938, 3814, 3814, 5914), abs=0.5)


def test_production_is_fitted_by_type_and_pooled(rangeland):
    fits = rangeland.query("select vegetation_type, intercept_kg_ha, slope_kg_ha from dim_herb_fits order by 1")
    assert fits["vegetation_type"].to_list() == [7135, 9999, None]
    assert fits["intercept_kg_ha"].to_list() == pytest.approx([0, 1000, 500], abs=1e-6)
    assert fits["slope_kg_ha"].to_list() == pytest.approx([2500] * 3)


def test_each_cell_has_its_load_and_says_how(rangeland):
    cells = rangeland.query("from fct_pixel_emissions order by longitude")
    expected = [
        ("shrub_allometry", 0.3938),
        ("shrub_sagebrush_stand_in", 2 * 0.3938),
        # 2 g/dm3 over a quarter of the ground, 7.5 dm high.
        ("shrub_allometry", 2 * 25 * 7.5 / 1000),
        ("rangeland_map", 0.7),
        ("herb_ndvi", 0.1 + 0.15 * ONE_YEAR + 0.05 * TWO_YEARS),
        ("herb_ndvi_pooled", 0.15 + 0.2 * ONE_YEAR + 0.1 * TWO_YEARS),
        ("herb_ndvi_mean_year", 0.1 + 0.15 * ONE_YEAR + 0.05 * TWO_YEARS),
    ]
    modelled = cells.filter(pl.col("loading_method") != "regional_mean")
    assert modelled["loading_method"].to_list() == [method for method, _ in expected]
    assert modelled["prefire_fuel_kg_m2"].to_list() == pytest.approx([load for _, load in expected], rel=2e-4)
    assert cells["load_cv_method"].to_list() == ["shrub_heights"] * 4 + ["assumed"] + ["ndvi_years"] * 3
    # (5,914 - 3,814) / 2 / 3,938, and 500 / 1,000, each to the nearest bin.
    assert cells["load_cv"].gather([0, 5]).to_list() == pytest.approx([0.267, 0.5], abs=0.04)


def test_stand_ins_and_doubts_are_reported(rangeland):
    assert rangeland.query("from rpt_method_shares where method = 'shrub_sagebrush_stand_in'").height
    notes = " ".join(str(rangeland.query(f"from {name}").rows()) for name in rangeland.tables if name[:4] == "rpt_")
    for words in ("must rise", "lacks two years", "read as the classes", "lack a shrub height", "lack NDVI for"):
        assert words in notes


def test_the_attribute_table_tells_trees_from_shrub_classes(tmp_path, data):
    files = raster(tmp_path / "evh.tif", 105)
    shutil.copyfile(data / "land_cover/landfire_tables/LC22_EVH_220.tif.vat.dbf", tmp_path / "evh.tif.vat.dbf")
    found = sample_vegetation(files, "height", FIRST_CELL, 250)
    assert found.select("coding", "is_coding_assumed").rows() == [("continuous", False)]
    with pytest.raises(InputError, match="List it under vegetation_height"):
        sample_vegetation(files, "cover", FIRST_CELL, 250)


@pytest.mark.parametrize(
    ("name", "stored", "message"),
    [("ndvi.tif", 4000, "one year"), ("ndvi_2000_2016.tif", 4000, "one year"), ("ndvi_2015.tif", 180, "neither NDVI")],
)
def test_unclear_ndvi_is_refused(tmp_path, name, stored, message):
    with pytest.raises(InputError, match=message):
        sample_peak_ndvi(raster(tmp_path / name, stored), FIRST_CELL, 250)


def test_production_needs_its_unit(tmp_path):
    file = InputFile(tmp_path / "soil.csv", "soil.csv")
    file.path.write_text("EVT;rsprod_l;rsprod_r;rsprod_h\n7135;500;1000;1500\n")
    assert read_soil_production([file])["normal_kg_ha"].item() == pytest.approx(1120.85, abs=0.01)
    file.path.write_text("EVT,unfavourable,normal,favourable\n7135,500,1000,1500\n")
    with pytest.raises(InputError, match="their unit"):
        read_soil_production([file])
