"""netCDF and GeoTIFF exports, read back with h5py and tifffile, which did not write them."""

import math
import socket
from datetime import date

import h5py
import numpy as np
import pytest
import tifffile

from smokehouse.analysis.selection import Selection
from smokehouse.errors import InputError
from smokehouse.exports import export
from smokehouse.exports.model_grids import degree_grid, named_grid
from smokehouse.exports.request import ExportRequest
from support import altered, cli, value

# Percent by local hour (WRAP 2005), which add up to 99.98.
WRAP = np.array([0.57] * 10 + [2, 4, 7, 10, 13, 16, 17, 12, 7, 4] + [0.57] * 4) / 99.98
SMALL_GRID = "' '\n'LAM'\n2 33 45 -97 -97 40\n' '\n'SMALL'\n'LAM' -12000 -12000 12000 12000 2 2 1\n' '\n"


@pytest.fixture
def invented(demo, tmp_path):
    """`invented(pixels)` gives a snapshot of (day, longitude, latitude, UTC offset, kg of PM2.5) rows."""

    def make(pixels, day_boundary="utc"):
        rows = ", ".join(map(str, pixels))
        sql = f"""
            select pixel.* replace (
                day::date as burn_date, lon::double as longitude, lat::double as latitude,
                zone as utc_offset_hours, kg::double as pm25_kg
            )
            from (from fct_pixel_emissions where pm25_kg > 0 limit 1) as pixel,
                (values {rows}) v(day, lon, lat, zone, kg)
        """
        snapshot = altered(demo, tmp_path / "warehouse", fct_pixel_emissions=sql)
        snapshot.manifest["settings"]["day_boundary"] = day_boundary
        return snapshot

    return make


def write(snapshot, path, selection=None, species=("pm25",), units="metric", **options):
    request = ExportRequest(snapshot, selection or Selection(), species, units, options)
    export("netcdf" if path.suffix == ".nc" else "geotiff", request, path)
    return request.warnings


def masses_kg(path, species="pm25"):
    with h5py.File(path) as file:
        seconds = np.diff(file["time_bounds"][:])[:, :, None] * 3600
        return file[species][:] * file["cell_area"][:] * seconds


def griddesc(folder, text):
    path = folder / "GRIDDESC"
    path.write_text(text)
    return path


def test_one_kilogram_comes_back_from_its_flux(invented, tmp_path):
    write(invented([("2012-07-01", -120.3, 39.3, -8, 1)]), tmp_path / "out.nc")
    area_m2 = 6_371_007.2**2 * math.radians(0.1) * (math.sin(math.radians(39.4)) - math.sin(math.radians(39.3)))
    with h5py.File(tmp_path / "out.nc") as file:
        ((step, row, column),) = np.argwhere(file["pm25"][:])
        # The pixel lies on the cell's south-west corner.
        assert (file["lon"][column], file["lat"][row]) == pytest.approx((-120.25, 39.35))
        assert file["cell_area"][row, column] == pytest.approx(area_m2, rel=1e-9)
        assert file["pm25"][step, row, column] * area_m2 * 86_400 == pytest.approx(1, rel=1e-6)
        assert file["pm25"].attrs["units"] == b"kg/m2/s"
        assert file["time"].attrs["units"] == b"hours since 2012-07-01 00:00:00"


@pytest.mark.parametrize("options", [{"resolution": 0.625}, {"grid": "12us1"}, {"resolution": 10, "hourly": True}])
def test_netcdf_conserves_mass_and_says_what_it_is(demo, tmp_path, options):
    write(demo, tmp_path / "out.nc", species=("co", "nox"), **options)
    co_kg = value(demo, "select sum(co_kg) from fct_fire_daily_emissions")
    assert masses_kg(tmp_path / "out.nc", "co").sum() == pytest.approx(co_kg, rel=1e-6)
    with h5py.File(tmp_path / "out.nc") as file:
        assert (file.attrs["snapshot"].decode(), file.attrs["day_convention"]) == (demo.id, b"UTC days")
        assert b"as NO" in file["nox"].attrs["long_name"] + file["nox"].attrs["comment"]


@pytest.mark.parametrize("day_boundary", ["utc", "local"])
@pytest.mark.parametrize(
    ("days", "length"),
    [
        ({date(2012, 2, 29): 100, date(2012, 3, 11): 200, date(2012, 3, 12): 50}, 13),
        ({date(2012, 11, 1): 70, date(2012, 11, 4): 300, date(2012, 11, 5): 20}, 5),
    ],
    ids=["spring", "autumn"],
)
def test_hours_add_up_to_days_over_leap_day_and_clock_changes(invented, tmp_path, days, length, day_boundary):
    snapshot = invented([(str(day), -120, 39, -8, kg) for day, kg in days.items()], day_boundary)
    write(snapshot, tmp_path / "hours.nc", resolution=10, hourly=True)
    warnings = write(snapshot, tmp_path / "days.nc", resolution=10)
    assert any("local standard days" in warning for warning in warnings) == (day_boundary == "local")
    daily = np.zeros(length)
    daily[[(day - min(days)).days for day in days]] = list(days.values())
    assert masses_kg(tmp_path / "days.nc").sum((1, 2)) == pytest.approx(daily, rel=1e-6)
    if day_boundary == "utc":
        expected = np.outer(daily, np.roll(WRAP, 8)).ravel()
    else:
        expected = np.concatenate([np.zeros(8), np.outer(daily, WRAP).ravel(), np.zeros(16)])
    assert masses_kg(tmp_path / "hours.nc").sum((1, 2)) == pytest.approx(expected, rel=1e-6)
    with h5py.File(tmp_path / "hours.nc") as file:
        assert file["time"][:].tolist() == list(range(len(expected)))


def test_two_time_zones_in_one_cell_keep_their_own_peaks(invented, tmp_path):
    snapshot = invented([("2012-07-01", -86, 39, -5, 1), ("2012-07-01", -88, 39, -6, 3)])
    write(snapshot, tmp_path / "out.nc", resolution=10, hourly=True)
    assert masses_kg(tmp_path / "out.nc").sum((1, 2)) == pytest.approx(np.roll(WRAP, 5) + 3 * np.roll(WRAP, 6))


def test_the_axis_spans_the_days_asked_for(invented, tmp_path):
    selection = Selection(start=date(2011, 12, 30), end=date(2012, 1, 2))
    warnings = write(invented([("2012-01-01", -100, 40, -6, 5)]), tmp_path / "out.nc", selection, resolution=5)
    assert masses_kg(tmp_path / "out.nc").sum((1, 2)) == pytest.approx([0, 0, 5, 0])
    assert "zero on other days" in warnings[0]


def test_12us1_follows_the_closed_form_of_the_lambert_projection():
    first, second, origin = np.radians([33, 45, 40])

    def tangent(latitude):
        return np.tan(np.pi / 4 + latitude / 2)

    cone = np.log(np.cos(first) / np.cos(second)) / np.log(tangent(second) / tangent(first))

    def radius(latitude):
        return 6_370_000 * np.cos(first) / cone * (tangent(first) / tangent(latitude)) ** cone

    random = np.random.default_rng(1)
    longitude, latitude = random.uniform(-118, -75, 500), random.uniform(28, 48, 500)
    angle, rho = cone * np.radians(longitude + 97), radius(np.radians(latitude))
    column = (rho * np.sin(angle) + 2_556_000) // 12_000
    row = (radius(origin) - rho * np.cos(angle) + 1_728_000) // 12_000
    grid = named_grid("12US1", None)
    assert grid.shape == (299, 459)
    assert grid.cells(longitude, latitude).tolist() == (row * 459 + column).tolist()
    centres = np.radians(grid.degrees[1])
    scale = cone * radius(centres) / (6_370_000 * np.cos(centres))
    np.testing.assert_allclose(grid.areas_m2(), (12_000 / scale) ** 2, rtol=1e-6)


def test_real_griddesc_files_agree_with_the_built_in_grid(data):
    folder, built_in = data / "boundaries", named_grid("12US1", None)
    for grid in (
        named_grid("12US1", folder / "GRIDDESC"),
        named_grid("12US1_459X299", folder / "griddesc_simplified.txt"),
    ):
        assert grid.mapping == built_in.mapping
        np.testing.assert_array_equal(np.concatenate(grid.edges()), np.concatenate(built_in.edges()))
    assert named_grid("36US1_148X112", folder / "griddesc_simplified.txt").layout.west == -2_736_000
    # The pole is the middle of the hemispheric grid, and 45 N on its meridian is R cos 45 = 4,504 km below it.
    cells = named_grid("108NHEMI2", folder / "GRIDDESC").cells(np.array([0.0, -98]), np.array([90.0, 45]))
    assert cells.tolist() == [93 * 187 + 93, 51 * 187 + 93]


@pytest.mark.parametrize("projection", ["2 33 45 -97", "9 29.5 45.5 -96", "6 1 60 -98", "7 20 0 -90"])
def test_a_grid_is_measured_from_its_own_origin(tmp_path, projection):
    path = griddesc(tmp_path, SMALL_GRID.replace("2 33 45 -97 -97 40", f"{projection} -100 35"))
    cells = named_grid("SMALL", path).cells(np.array([-100.03, -99.97, -99]), np.array([34.97, 35.03, 35]))
    assert cells.tolist() == [0, 3, -1]


def test_a_global_grid_may_count_longitude_from_zero(tmp_path):
    grid = named_grid("G", griddesc(tmp_path, "' '\n'LL'\n1 0 0 0 0 0\n' '\n'G'\n'LL' 0 -90 1 1 360 180 1\n"))
    assert grid.cells(np.array([-119.5]), np.array([39.5])).tolist() == [129 * 360 + 240]
    assert grid.areas_m2().sum() == pytest.approx(4 * math.pi * 6_370_000**2)
    assert degree_grid(0.1).shape == (256, 595)


def test_griddesc_as_saved_on_windows(tmp_path):
    path = tmp_path / "saved.txt"
    path.write_bytes(
        SMALL_GRID.replace(" 12000 12000", ",\n\n\t12.d3,12.D3 ! size\n").replace("\n", "\r\n").encode("utf-16")
    )
    assert named_grid("SMALL", path) == named_grid("SMALL", griddesc(tmp_path, SMALL_GRID))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (SMALL_GRID, "", "lists no grid"),
        ("'SMALL'", "'OTHER'", "Choose from OTHER"),
        ("'LAM' -", "'LCC' -", "row 6 names the projection 'LCC'"),
        (" 2 2 1", " two 2 1", "row 6, field NCOLS: 'two'"),
        (" 2 2 1", " 2 0 1", "field NROWS: 0 is not above zero"),
        (" 2 2 1", " 2", "ends before the field NROWS"),
        (" 2 2 1", " 900000 900000 1", "the limit is"),
        ("2 33 45", "5 33 45", "type 5"),
        ("2 33 45", "2 33 -33", "impossible"),
        ("2 33 45", "1 33 45", "larger than the globe"),
    ],
)
def test_a_bad_griddesc_is_explained(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        named_grid("SMALL", griddesc(tmp_path, SMALL_GRID.replace(old, new)))


def test_mass_outside_the_grid_is_reported(invented, tmp_path):
    snapshot = invented([("2012-07-01", -96.99, 40.01, -6, 30), ("2012-07-02", -120, 39, -8, 10)])
    grid = {"grid": "SMALL", "griddesc": griddesc(tmp_path, SMALL_GRID)}
    assert "10 kg of pm25 (25.00%)" in write(snapshot, tmp_path / "out.nc", **grid)[0]
    assert masses_kg(tmp_path / "out.nc").ravel() == pytest.approx([0, 0, 0, 30, 0, 0, 0, 0])
    with h5py.File(tmp_path / "out.nc") as file:
        assert file["pm25"].attrs["mass_outside_grid_kg"] == 10
    with pytest.raises(InputError, match="whole selection lies outside"):
        write(snapshot, tmp_path / "none.nc", Selection(start=date(2012, 7, 2)), **grid)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        *[("out.nc", {"resolution": degrees}, "in degrees") for degrees in (0, 1e-9, 1000, math.nan)],
        *[("out.tif", {"resolution": metres}, "multiple of 250") for metres in (0, 0.1, 300, math.inf, math.nan)],
        ("out.nc", {"grid": "12US1", "resolution": 1}, "either"),
        ("out.nc", {"griddesc": "GRIDDESC"}, "--grid"),
        ("out.nc", {"grid": "12US1", "griddesc": "missing"}, "Cannot read missing"),
        ("out.nc", {"units": "us"}, "kg/m2/s"),
        ("out.nc", {"selection": Selection(end=date(9999, 12, 31))}, "the limit is"),
    ],
)
def test_refusals_leave_no_file(demo, tmp_path, name, options, message):
    with pytest.raises(InputError, match=message):
        write(demo, tmp_path / name, **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("options", [{"resolution": 1}, {"resolution": 1, "hourly": True}, {"grid": "12US1"}])
def test_netcdf_passes_the_cf_checker(invented, tmp_path, monkeypatch, options):
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: pytest.fail("The checker tried to download."))
    from compliance_checker.runner import CheckSuite, ComplianceChecker

    path, report = tmp_path / "out.nc", tmp_path / "report.txt"
    write(invented([("2012-07-01", -120, 39, -8, 1)]), path, species=None, **options)
    CheckSuite.load_all_available_checkers()
    passed, crashed = ComplianceChecker.run_checker(str(path), ["cf:1.8"], 0, "strict", output_filename=str(report))
    assert passed and not crashed, report.read_text()


@pytest.mark.parametrize(("size_m", "units", "kg_per_unit"), [(250, "metric", 1), (3000, "us", 907.18474)])
def test_geotiff_holds_each_cells_total(demo, tmp_path, size_m, units, kg_per_unit):
    pixels = demo.query("from fct_pixel_emissions where pm25_kg > 0 order by fire_id")
    selection = Selection()
    if size_m == 250:
        selection = Selection(fire_ids=(pixels["fire_id"][0],))
        pixels = pixels.filter(fire_id=pixels["fire_id"][0])
    write(demo, tmp_path / "out.tif", selection, ("co", "pm25"), units, resolution=size_m)
    with tifffile.TiffFile(tmp_path / "out.tif") as file:
        bands, keys, about = file.asarray(), file.geotiff_metadata, file.pages[0].tags["GDAL_METADATA"].value
    assert (keys["ProjectedCSTypeGeoKey"], keys["ModelPixelScale"][:2]) == (5070, [size_m, size_m])
    west, north = keys["ModelTiepoint"][3:5]
    assert west % size_m == north % size_m == 0
    cells = tuple((axis // size_m).cast(int).to_numpy() for axis in (north - pixels["y_m"], pixels["x_m"] - west))
    for band, column in zip(bands, ("co_kg", "pm25_kg"), strict=True):
        expected = np.zeros(band.shape)
        np.add.at(expected, cells, pixels[column].to_numpy())
        np.testing.assert_allclose(band * kg_per_unit, expected, rtol=1e-9)
    for text in demo.id, "UTC days", "kg per cell" if units == "metric" else "short tons per cell":
        assert text in about


def test_the_command_writes_a_named_grid(invented, tmp_path):
    invented([("2012-07-01", -120, 39, -8, 7)])
    options = ["--grid", "12US1", "--hourly", "--species", "pm25", "--warehouse", tmp_path / "warehouse"]
    result = cli("export", "netcdf", "--out", tmp_path / "out.nc", *options)
    assert result.returncode == 0, result.stderr
    assert masses_kg(tmp_path / "out.nc").sum() == pytest.approx(7)
