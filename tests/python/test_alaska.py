"""Alaska: its part of the grid, the readers, and a WFEIS inventory of invented fires."""

import json

import netCDF4
import numpy as np
import polars as pl
import pyproj
import pytest
import rasterio
import shapely
from affine import Affine
from hypothesis import given
from hypothesis import strategies as st

from smokehouse.analysis.selection import Selection
from smokehouse.compare.sides import open_side
from smokehouse.demo.formats import write_raster
from smokehouse.errors import InputError
from smokehouse.exports import export
from smokehouse.exports.model_grids import degree_grid
from smokehouse.exports.request import ExportRequest
from smokehouse.formats.fields import LATITUDE, LONGITUDE
from smokehouse.formats.files import InputFile
from smokehouse.formats.points import read_point_records
from smokehouse.formats.polygons import read_polygons
from smokehouse.formats.rasters import count_classes, open_raster
from smokehouse.readers.boundaries import read_boundaries
from smokehouse.readers.fires.mcd64 import SINUSOIDAL, read_mcd64_cells
from smokehouse.science import grid
from smokehouse.science.places import add_counties
from support import value, warehouse_of, write_config

FAIRBANKS, ATTU, KETCHIKAN, SEMISOPOCHNOI = (-147.7, 64.9), (173.0, 52.9), (-131.6, 55.4), (179.6, 51.95)
SIERRA = (-120.5, 39.0)
GEOD = pyproj.Geod(ellps="GRS80")


def in_crs(crs, *point):
    return pyproj.Transformer.from_crs(4269, crs, always_xy=True).transform(*point)


def on_grid(*points):
    return grid.to_grid(*np.array(points).T)


def file_at(path):
    return InputFile(path, path.name)


def write_shapes(path, shapes, rows=None, epsg=4269):
    features = [
        {"type": "Feature", "properties": row, "geometry": shapely.geometry.mapping(shape)}
        for shape, row in zip(shapes, rows or [{}] * len(shapes), strict=True)
    ]
    crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{epsg}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return file_at(path)


def ground_area_m2(shape):
    return abs(GEOD.geometry_area_perimeter(shapely.segmentize(shape, 0.001))[0])


@given(st.floats(-188, -129.5), st.floats(51, 71.6), st.floats(-125.5, -66), st.floats(24, 49.6))
def test_each_point_takes_its_own_projection_and_comes_back(lon, lat, conus_lon, conus_lat):
    x, y = on_grid((lon, lat), (conus_lon, conus_lat))
    assert (x[0], y[0] - 5e6) == pytest.approx(in_crs(3338, lon, lat), abs=1e-3)
    assert (x[1], y[1]) == pytest.approx(in_crs(5070, conus_lon, conus_lat), abs=1e-3)
    # The ranges that cell_id and pixel_key have room for.
    assert 0 < y[1] < 5e6 < y[0] < 1e7
    assert abs(x[0]) < 5e6
    longitude, latitude = grid.to_degrees(x, y)
    assert grid.turn_towards(longitude, -130) == pytest.approx([lon, conus_lon], abs=1e-7)
    assert latitude == pytest.approx([lat, conus_lat], abs=1e-7)


@pytest.mark.parametrize("place", [FAIRBANKS, ATTU, KETCHIKAN, (-156.7, 71.2)])
def test_a_cell_has_its_area_on_the_ground(place):
    x, y = on_grid(place)
    corners = grid.to_degrees(x + np.array([0, 250, 250, 0]), y + np.array([0, 0, 250, 250]))
    assert GEOD.polygon_area_perimeter(*corners)[0] == pytest.approx(62_500, rel=1e-6)


def test_points_are_read_in_both_areas_and_nowhere_else(tmp_path):
    places = [FAIRBANKS, ATTU, SIERRA, (-155.5, 19.5), (-66.5, 18.2), (147.7, 64.9)]
    pl.DataFrame(places, schema=["longitude", "latitude"], orient="row").write_csv(tmp_path / "a.csv")
    records = read_point_records([file_at(tmp_path / "a.csv")], [LATITUDE, LONGITUDE])
    assert records["rejection"].is_null().to_list() == [True] * 3 + [False] * 3
    assert "must be negative" in records["rejection"][5]
    assert records["y_m"][1] == pytest.approx(in_crs(3338, *ATTU)[1] + 5e6)


def test_boroughs_are_found_only_when_asked_for():
    places = pl.DataFrame([FAIRBANKS, ATTU, (-135.0, 60.7), SIERRA], schema=["longitude", "latitude"], orient="row")
    for with_alaska, expected in ((True, ["02090", "02016", None, "06061"]), (False, [None, None, None, "06061"])):
        names, shapes = read_boundaries("county", with_alaska)
        assert add_counties(places, names["fips"], shapes, 1000)["county_fips"].to_list() == expected


@pytest.mark.parametrize("epsg", [4269, 3338, 26906, 5070])
def test_a_perimeter_in_any_crs_lands_in_alaska(tmp_path, epsg):
    square = shapely.box(-147.72, 64.89, -147.68, 64.91)
    saved = shapely.transform(square, lambda xy: np.column_stack(in_crs(epsg, *xy.T)))
    record = read_polygons(write_shapes(tmp_path / "a.geojson", [saved], epsg=epsg), []).row(0, named=True)
    assert record["rejection"] is None
    assert record["area_m2"] == pytest.approx(ground_area_m2(square), rel=1e-5)
    assert shapely.contains_xy(shapely.from_wkb(record["geometry"]), *on_grid(FAIRBANKS))


def test_a_perimeter_cut_at_180_degrees_keeps_its_area(tmp_path):
    halves = [shapely.box(179.98, 51.9, 180, 51.92), shapely.box(-180, 51.9, -179.98, 51.92)]
    records = read_polygons(write_shapes(tmp_path / "a.geojson", [shapely.MultiPolygon(halves)]), [])
    assert records["area_m2"].item() == pytest.approx(2 * ground_area_m2(halves[0]), rel=1e-5)


def test_swapped_alaskan_coordinates_are_named(tmp_path):
    with pytest.raises(InputError, match="swapped"):
        read_polygons(write_shapes(tmp_path / "a.geojson", [shapely.box(64, -148, 65, -147)]), [])


@pytest.mark.parametrize(
    ("place", "crs", "pixel", "turn"),
    [
        (FAIRBANKS, "EPSG:3338", 30, 0),
        (FAIRBANKS, "EPSG:26906", 30, 0),
        (FAIRBANKS, "EPSG:5070", 30, 0),
        (FAIRBANKS, "EPSG:4269", 0.0003, 0),
        (FAIRBANKS, "EPSG:4269", 0.0003, 360),
        (ATTU, "EPSG:3338", 30, 0),
        (ATTU, "EPSG:4269", 0.0003, -360),
        (SEMISOPOCHNOI, "EPSG:3338", 1000, 0),
        (KETCHIKAN, "EPSG:3338", 30, 0),
    ],
)
def test_rasters_are_sampled_where_they_lie(tmp_path, place, crs, pixel, turn):
    x, y = in_crs(crs, *place)
    quarters = np.kron(np.array([[1, 2], [3, 4]], np.uint8), np.ones((100, 100), np.uint8))
    write_raster(
        tmp_path / "a.tif", quarters, Affine(pixel, 0, x + turn - 100 * pixel, 0, -pixel, y + 100 * pixel), 0, crs
    )
    back = pyproj.Transformer.from_crs(crs, 4269, always_xy=True).transform
    middles = [back(x + i * 50 * pixel, y + j * 50 * pixel) for j in (1, -1) for i in (-1, 1)]
    with open_raster(file_at(tmp_path / "a.tif")) as raster:
        counts = count_classes(raster, *on_grid(*middles, SIERRA), 250)
    assert counts.sort("cell").rows() == [(0, 1, 1.0), (1, 2, 1.0), (2, 3, 1.0), (3, 4, 1.0)]


def test_one_raster_may_serve_both_areas(tmp_path):
    halves = np.repeat(np.array([[7], [9]], np.uint8), 20, axis=0).repeat(60, axis=1)
    write_raster(tmp_path / "a.tif", halves, Affine(1, 0, -170, 0, -1, 70), 0, "EPSG:4269")
    with open_raster(file_at(tmp_path / "a.tif")) as raster:
        assert count_classes(raster, *on_grid(FAIRBANKS, SIERRA), 250).sort("cell")["code"].to_list() == [7, 9]


@pytest.mark.parametrize("place", [FAIRBANKS, ATTU])
def test_mcd64_keeps_its_area_where_its_pixels_are_sheared(tmp_path, place):
    x, y = in_crs(SINUSOIDAL, *place)
    path = tmp_path / "MCD64A1.A2004183.tif"
    write_raster(path, np.full((40, 40), 190, np.int16), Affine(463.3127, 0, x, 0, -463.3127, y), -1, SINUSOIDAL)
    cells = read_mcd64_cells([file_at(path)], 250)
    assert cells["rejection"].is_null().all()
    assert cells["y_m"].min() > 5e6
    # MODIS's sphere is up to 0.7% smaller than the ground this far north.
    assert cells.height * 250**2 == pytest.approx((40 * 463.3127) ** 2, rel=0.015)


def test_the_degree_grid_reaches_past_180_only_if_it_must():
    attu, near, far = np.array([ATTU]).T, degree_grid(0.1, True), degree_grid(0.1, True, past_180=True)
    assert near.cells(*attu) == -1
    assert far.centres()[0][far.cells(*attu) % far.layout.columns] == pytest.approx(-186.95)
    with pytest.raises(InputError, match="With Alaska the grid"):
        degree_grid(0.01, with_alaska=True)


# The south-west corners of invented fires of 2 km by 1 km, on cell edges.
FIRES = {
    "AK6490014770020040701": ("EPSG:3338", 297_000, 1_673_000),
    "AK5290017300020040701": ("EPSG:3338", -2_138_000, 862_000),
    "CA3900012050020040701": ("EPSG:5070", -2_077_000, 2_053_000),
    "YT6070013500020040701": ("EPSG:3338", 1_020_000, 1_340_000),
}
INTERIOR, ALEUTIAN, CALIFORNIAN, CANADIAN = FIRES


@pytest.fixture(scope="session")
def alaska(modelled, data):
    def make_config(folder):
        shapes, layers = [], []
        for fire_id, (crs, x, y) in FIRES.items():
            ring = shapely.get_coordinates(shapely.box(x, y, x + 2000, y + 1000))
            degrees = pyproj.Transformer.from_crs(crs, 4269, always_xy=True).transform(*ring.T)
            shapes.append(shapely.Polygon(np.column_stack(degrees)))
            transform = Affine(50, 0, x - 500, 0, -50, y + 1500)
            write_raster(folder / f"{fire_id}.tif", np.full((40, 60), 87, np.int16), transform, -1, crs)
            layers.append({"path": f"{fire_id}.tif", "legend": "fccs"})
        write_shapes(folder / "perims.geojson", shapes, [{"Event_ID": fire_id} for fire_id in FIRES])
        loadings = str(data / "fccs" / "fccs_loadings.csv")
        inputs = {"mtbs_perimeters": "perims.geojson", "land_cover": layers, "fccs_loadings": loadings}
        return write_config(folder, method="wfeis", inputs=inputs)

    return modelled("alaska", make_config)


def test_wfeis_maps_alaska_beside_conus(alaska):
    rows = alaska.query(
        "select fire_id, state, county_fips, region, utc_offset_hours, sum(burned_area_m2) "
        "from fct_pixel_emissions group by all order by fire_id"
    ).rows()
    assert rows == [
        (ALEUTIAN, "AK", "02016", "alaska", -10, 2e6),
        (INTERIOR, "AK", "02090", "alaska", -9, 2e6),
        (CALIFORNIAN, "CA", "06061", "california", -8, 2e6),
    ]
    reason = value(alaska, "select reason from rpt_rejected_records where fire_id = ?", CANADIAN)
    assert reason.endswith("(CONUS) and Alaska")


def test_alaskan_fires_burn_in_the_boreal_ecoregion(alaska):
    rows = alaska.query("select zone, burned_area_m2, consumed_percent from fct_wfeis_ecoregion_consumption").rows()
    assert {zone: area_m2 for zone, area_m2, _ in rows} == {"boreal": 4e6, "western": 2e6}
    assert all(0 < percent < 100 for *_, percent in rows)


def test_conus_totals_leave_alaska_out_and_comparisons_keep_it(alaska):
    areas = dict(alaska.query("select area, burned_area_m2 from fct_area_emissions").rows())
    assert [areas[name] for name in ("conus", "west", "alaska")] == [2e6, 2e6, 4e6]
    assert set(open_side("latest", warehouse_of(alaska)).totals["state"]) == {"AK", "CA"}


def exported(snapshot, name, path, **selection):
    return export(name, ExportRequest(snapshot, Selection(**selection), ("pm25",)), path)


def pm25_kg(snapshot, condition="true"):
    return value(snapshot, f"select sum(pm25_kg) from fct_pixel_emissions where {condition}")


def test_a_geotiff_has_the_projection_of_its_selection(alaska, tmp_path):
    for fire_id in (INTERIOR, CALIFORNIAN):
        crs, x, y = FIRES[fire_id]
        exported(alaska, "geotiff", tmp_path / "a.tif", fire_ids=(fire_id,))
        with rasterio.open(tmp_path / "a.tif") as raster:
            assert (raster.crs.to_string(), *raster.bounds) == (crs, x, y, x + 2000, y + 1000)
            assert raster.read().sum() == pytest.approx(pm25_kg(alaska, f"fire_id = '{fire_id}'"))
    with pytest.raises(InputError, match="--state AK"):
        exported(alaska, "geotiff", tmp_path / "b.tif")


def test_netcdf_and_smoke_hold_every_fire(alaska, tmp_path):
    exported(alaska, "netcdf", tmp_path / "a.nc")
    with netCDF4.Dataset(tmp_path / "a.nc") as dataset:
        masses = dataset["pm25"][:].sum(axis=0) * dataset["cell_area"][:] * 86_400
        assert masses.sum() == pytest.approx(pm25_kg(alaska), rel=1e-6)
        assert masses[dataset["lat"][:] > 50].sum() == pytest.approx(pm25_kg(alaska, "state = 'AK'"), rel=1e-6)
    text = "".join(path.read_text() for path in exported(alaska, "smoke", tmp_path / "smoke"))
    assert all(fips in text for fips in ("02090", "02016", "06061"))
