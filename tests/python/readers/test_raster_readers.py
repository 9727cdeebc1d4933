"""Severity, land cover, loading and MCD64A1. The rasters written here are invented."""

import shutil
import zipfile
from datetime import date

import numpy as np
import polars as pl
import pytest
import rasterio
from affine import Affine
from pyhdf.SD import SD

from smokehouse.errors import InputError
from smokehouse.formats.files import find_files
from smokehouse.formats.rasters import MAX_WINDOW_PIXELS, count_classes, open_raster
from smokehouse.readers.fires.mcd64 import read_mcd64_cells
from smokehouse.readers.fires.mtbs import read_mtbs_perimeters
from smokehouse.readers.fires.severity import FRACTIONS, assign_rasters, sample_severity
from smokehouse.readers.fuels.fuel_maps import sample_land_cover, sample_loading

LEFT, TOP = -2_000_000, 2_000_000
CELL = pl.DataFrame({"pixel_key": [1], "x_m": [LEFT + 125.0], "y_m": [TOP - 125.0]})
FIRE = "CA3800012000020180605"
AWKWARD = 'Zoë\'s "maps" [1] #1; new!'


def write(path, values, pixel_m=25, crs="EPSG:5070", dtype="int32", **options):
    values = np.asarray(values, dtype)
    shape = {"height": values.shape[0], "width": values.shape[1], "count": 1, "dtype": dtype}
    transform = Affine(pixel_m, 0, LEFT, 0, -pixel_m, TOP)
    with rasterio.open(path, "w", driver="GTiff", crs=crs, transform=transform, **shape, **options) as raster:
        raster.write(values, 1)
    return path


def stripes(*columns):
    """One cell of 10 by 10 pixels."""
    return np.tile(columns, (10, 1))


def found(folder, pattern="*"):
    return find_files("input", [pattern], folder)


def cover(folder):
    return dict(sample_land_cover([(found(folder)[0], "fccs")], CELL, 250).select("code", "area_fraction").rows())


def sampled(files, fires, cells):
    assigned = assign_rasters(files, fires)
    samples = sample_severity(files, assigned.filter(pl.col("rejection").is_null()), cells, 250)
    return pl.concat([samples, assigned.drop_nulls("rejection")], how="diagonal_relaxed")


def severity(folder, years=(2018,)):
    box = {"min_x_m": LEFT, "max_x_m": LEFT + 250, "min_y_m": TOP - 250, "max_y_m": TOP}
    fires = pl.DataFrame(
        [{"fire_id": FIRE.replace("2018", str(year)), "fire_year": year, "file": "a.shp", **box} for year in years]
    )
    return sampled(found(folder), fires, fires.select("fire_id").join(CELL, how="cross"))


def test_shares_leave_out_nodata_and_keep_an_undeclared_fill(tmp_path):
    write(tmp_path / "a.tif", stripes(*[7] * 5, *[1206] * 2, *[65535] * 2, -9999), nodata=-9999)
    (tmp_path / AWKWARD).mkdir()
    (tmp_path / "a.tif").rename(tmp_path / AWKWARD / "a.tif")
    assert cover(tmp_path / AWKWARD) == {7: 0.5, 1206: 0.2, 65535: 0.2}


def test_pixels_under_a_mask_are_left_out(tmp_path):
    with rasterio.open(write(tmp_path / "a.tif", stripes(*[7] * 6, *[0] * 4)), "r+") as raster:
        raster.write_mask(raster.read(1) > 0)
    assert cover(tmp_path) == {7: 0.6}


def test_loading_is_the_mean_without_fills(tmp_path):
    write(tmp_path / "a.tif", stripes(*[100] * 4, *[300] * 4, 65535, -9999))
    assert sample_loading(found(tmp_path), CELL, 250)["value"].to_list() == [200]


def test_a_truncated_raster_is_named(tmp_path):
    path = write(tmp_path / "a.tif", stripes(*range(10)))
    path.write_bytes(path.read_bytes()[:-200])
    with pytest.raises(InputError, match=r"a\.tif: the raster is cut short"):
        cover(tmp_path)


def test_a_raster_without_a_crs_is_named(tmp_path):
    write(tmp_path / "a.tif", [[1]], crs=None)
    with pytest.raises(InputError, match="no coordinate system"):
        cover(tmp_path)


def test_rasters_are_read_by_window(tmp_path):
    write(tmp_path / "a.tif", np.ones((3000, 3000)), dtype="uint8", compress="deflate", tiled=True)
    sizes = []

    class Watched:
        def __getattr__(self, name):
            return getattr(raster, name)

        def read(self, *arguments, **options):
            values = raster.read(*arguments, **options)
            sizes.append(max(values.shape))
            return values

    along = np.arange(125.0, 75_000, 250)
    with open_raster(found(tmp_path)[0]) as raster:
        counts = count_classes(Watched(), LEFT + along, TOP - along, 250)
    assert counts["area_fraction"].to_list() == [1] * 300
    assert max(sizes) <= MAX_WINDOW_PIXELS + 10


def test_a_mosaic_serves_only_the_fires_of_its_year(tmp_path):
    for year, code in [(2017, 2), (2018, 4), (2019, 3)]:
        write(tmp_path / f"mtbs_CONUS_{year}.tif", stripes(*[code] * 10))
    records = severity(tmp_path, years=(2016, 2017, 2018))
    shares = records.select(pl.col("fire_id").str.slice(13, 4), *FRACTIONS)
    assert shares.rows()[:2] == [("2017", 0, 1, 0, 0, 0, 0), ("2018", 0, 0, 0, 1, 0, 0)]
    assert records["rejection"].is_null().to_list() == [True, True, False]


def test_a_mosaic_without_a_year_cannot_serve_several(tmp_path):
    write(tmp_path / "mosaic.tif", stripes(*[2] * 10))
    with pytest.raises(InputError, match="neither an MTBS id nor a year"):
        severity(tmp_path, years=(2017, 2018))


def test_a_bundle_gives_its_thematic_raster_with_the_masked_class(tmp_path):
    with zipfile.ZipFile(tmp_path / "bundle.zip", "w") as archive:
        for layer, values in [("dnbr", [500] * 10), ("dnbr6", [*[3] * 5, *[6] * 3, 0, 255])]:
            path = write(tmp_path / f"{FIRE.lower()}_20170101_20190101_{layer}.tif", stripes(*values))
            archive.write(path, path.name)
            path.unlink()
    assert severity(tmp_path).select(*FRACTIONS, "is_own_raster").rows() == [(0, 0, 0.5, 0, 0, 0.3, True)]


def test_a_continuous_raster_is_refused(tmp_path):
    write(tmp_path / f"{FIRE}_dnbr.tif", stripes(*[500] * 10))
    with pytest.raises(InputError, match="thematic raster"):
        severity(tmp_path)


def test_the_real_raster_without_an_id_goes_with_its_boundary(data):
    folder = data / "mtbs/bald_mountain_2018"
    fires = read_mtbs_perimeters(found(folder, "*.shp")).head(1).with_columns(fire_year=2018)
    cells = fires.select(
        "fire_id", pixel_key=1, **{f"{a}_m": (pl.col(f"min_{a}_m") + pl.col(f"max_{a}_m")) / 2 for a in "xy"}
    )
    records = sampled(found(folder, "*.tif"), fires, cells)
    assert set(records["is_own_raster"]) == {True}
    assert records.select(FRACTIONS).to_numpy().sum() == pytest.approx(1)


@pytest.mark.parametrize(
    ("name", "day", "expected"),
    [
        ("MCD64A1.A2011244.Win03.061.burndate.tif", 267, date(2011, 9, 24)),
        ("MCD64A1.061_Burn_Date_doy2012336_aid0001.tif", 366, date(2012, 12, 31)),
    ],
)
def test_only_positive_days_have_burned(tmp_path, name, day, expected):
    write(tmp_path / name, [[-2, -1], [0, day]], pixel_m=500)
    records = read_mcd64_cells(found(tmp_path), 250)
    assert records.select("x_m", "y_m", "burn_date", "rejection").sort("x_m", "y_m").rows() == [
        (LEFT + x, TOP - y, expected, None) for x in (625, 875) for y in (875, 625)
    ]


def test_day_366_of_a_common_year_is_rejected(tmp_path):
    write(tmp_path / "burned_2011.tif", [[366]], pixel_m=500)
    assert read_mcd64_cells(found(tmp_path), 250)["rejection"].to_list() == ["Burn Date: '366' is not a day of 2011"]


@pytest.mark.parametrize(
    ("name", "cause"), [("tile.hdf", "does not say the year"), ("MCD64A1.A2001213.hdf", "cut short")]
)
def test_a_bad_tile_is_named(tmp_path, name, cause):
    (tmp_path / name).write_bytes(b"\x0e\x03\x13\x01")
    with pytest.raises(InputError, match=cause):
        read_mcd64_cells(found(tmp_path), 250)


@pytest.mark.parametrize(("month", "pattern"), [(7, "*.A2001182.*"), (8, "*.A2001213.*")])
def test_a_real_tile_keeps_the_area_that_it_states(data, tmp_path, month, pattern):
    (tile,) = found(data / "mcd64a1", pattern)
    stated_m2 = SD(str(tile.path)).attributes()["BurnedCells"] * 463.3127**2
    (tmp_path / AWKWARD).mkdir()
    shutil.copy(tile.path, tmp_path / AWKWARD)
    records = read_mcd64_cells(found(tmp_path / AWKWARD), 250)
    assert records["rejection"].null_count() * 250**2 == pytest.approx(stated_m2, rel=0.03)
    assert set(records["burn_date"].dt.month()) == {month}
