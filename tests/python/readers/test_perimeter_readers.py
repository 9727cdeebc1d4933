"""MTBS boundaries and incident perimeters. Those written here are invented."""

import json
import shutil
from datetime import date, datetime

import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

from smokehouse.errors import InputError
from smokehouse.formats.files import find_files
from smokehouse.readers.fires.incident_perimeters import read_incident_perimeters
from smokehouse.readers.fires.mtbs import read_mtbs_perimeters

SQUARE = shapely.box(-2_000_000, 2_000_000, -1_999_000, 2_001_000)
NAMED = {"fire_name": "Peña", "start_date": "2020-08-13"}
ACRE = 4046.8564224


def projected(shape, crs):
    return shapely.transform(shape, pyproj.Transformer.from_crs(5070, crs, always_xy=True).transform, interleaved=False)


def write(path, attributes=NAMED, crs="EPSG:4326", shape=None, **options):
    geometry = shapely.to_wkb([shape or projected(SQUARE, crs)])
    columns = [np.array([value], object if isinstance(value, str) else None) for value in attributes.values()]
    pyogrio.raw.write(path, geometry, columns, list(attributes), geometry_type="Polygon", crs=crs, **options)
    return path


def read(path, reader=read_incident_perimeters):
    return reader(find_files("input", [path.name], path.parent))


def one(path, *columns, reader=read_incident_perimeters):
    (row,) = read(path, reader).select(columns).rows()
    return row


def kml(inside, encoding="UTF-8"):
    ring = " ".join(f"{x},{y},0" for x, y in projected(SQUARE, 4326).exterior.coords)
    return f"""<?xml version="1.0" encoding="{encoding}"?>
    <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark><name>Peña</name>{inside}
    <Polygon><outerBoundaryIs><LinearRing><coordinates>{ring}</coordinates></LinearRing></outerBoundaryIs></Polygon>
    </Placemark></Folder></Document></kml>""".encode(encoding)


@pytest.mark.parametrize(
    ("name", "crs"),
    [
        ("a.shp", "EPSG:4269"),
        ("a.shp", "ESRI:102039"),
        ("a.shp", "EPSG:2226"),
        ("a.geojson", "EPSG:4326"),
        ("a.geojson", "EPSG:3857"),
        ("a.gpkg", "EPSG:32610"),
        ("a.fgb", "EPSG:3310"),
        ("a.gdb", "EPSG:3310"),
    ],
)
def test_a_square_kilometre_in_any_format_crs_and_folder(tmp_path, name, crs):
    (tmp_path / "plain").mkdir()
    write(tmp_path / "plain" / name, crs=crs, driver="OpenFileGDB" if name == "a.gdb" else None)
    folder = (tmp_path / "plain").rename(tmp_path / 'Zoë\'s "fires" [2020] #1; new!')
    assert one(folder / name, "fire_name", "start_date", "area_m2", "min_x_m", "rejection", "warning") == (
        *("Peña", date(2020, 8, 13), pytest.approx(1e6, rel=1e-4), pytest.approx(-2e6, abs=3), None, None),
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_geojson_in_any_encoding(tmp_path, encoding):
    path = write(tmp_path / "a.geojson")
    path.write_text(json.dumps(json.loads(path.read_bytes()), ensure_ascii=False), encoding)
    assert one(path, "fire_name") == ("Peña",)


@pytest.mark.parametrize("encoding", ["UTF-8", "cp1252"])
@pytest.mark.parametrize("stated", [None, "UTF-8"])
def test_a_shapefile_with_no_or_a_wrong_encoding(tmp_path, encoding, stated):
    path = write(tmp_path / "a.shp", encoding=encoding)
    path.with_suffix(".cpg").unlink()
    if stated:
        path.with_suffix(".cpg").write_text(stated)
    assert one(path, "fire_name") == ("Peña",)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "ISO-8859-1"])
@pytest.mark.parametrize(
    ("inside", "dates"),
    [
        (
            '<ExtendedData><Data name="ALARM_DATE"><value>8/13/2020</value></Data></ExtendedData>',
            (date(2020, 8, 13), None, None),
        ),
        ("<TimeStamp><when>2020-08-13T22:30:00-07:00</when></TimeStamp>", (None, None, datetime(2020, 8, 13, 22, 30))),
        (
            "<TimeSpan><begin>2020-08-13</begin><end>2020-08-20</end></TimeSpan>",
            (date(2020, 8, 13), date(2020, 8, 20), None),
        ),
    ],
)
def test_kml_dates(tmp_path, inside, dates, encoding):
    (tmp_path / "a.kml").write_bytes(kml(inside, encoding))
    row = one(tmp_path / "a.kml", "fire_name", "area_m2", "start_date", "containment_date", "observed_at")
    assert row == ("Peña", pytest.approx(1e6, rel=1e-4), *dates)


@pytest.mark.parametrize("prefix", ["attr_", "irwin_"])
def test_wfigs_fields_with_epoch_milliseconds(tmp_path, prefix):
    attributes = {
        "poly_IncidentName": "Ridge",
        "poly_IRWINID": "{ab-12}",
        "poly_PolygonDateTime": 1597363200000,
        prefix + "UniqueFireIdentifier": "2020-CAXXX-000001",
        prefix + "FireDiscoveryDateTime": 1597276800000,
        prefix + "ContainmentDateTime": -2209161600000,
    }
    columns = ["incident_id", "irwin_id", "fire_name", "start_date", "containment_date", "observed_at"]
    assert one(write(tmp_path / "a.geojson", attributes), *columns) == (
        *("2020-CAXXX-000001", "AB-12", "Ridge", date(2020, 8, 13), None, datetime(2020, 8, 14)),
    )


def test_the_wfigs_shapefile_has_its_discovery_date_in_a_numbered_column(tmp_path):
    path = write(tmp_path / "a.shp", {"poly_Incid": "Ridge", "attr_FireD": "30025", "attr_Fir_7": "2020-08-13"})
    assert one(path, "fire_name", "start_date") == ("Ridge", date(2020, 8, 13))


def test_a_bow_tie_is_repaired_and_keeps_both_halves(tmp_path):
    a, b, c, d, _ = SQUARE.exterior.coords
    path = write(tmp_path / "a.gpkg", crs="EPSG:5070", shape=shapely.Polygon([a, c, b, d]))
    assert one(path, "area_m2", "warning") == (pytest.approx(5e5), "geometry: invalid, and repaired")


@pytest.mark.parametrize(
    ("other", "area_m2"),
    [(SQUARE.buffer(-250), 0.75e6), (SQUARE, 1e6), (shapely.transform(SQUARE, lambda xy: xy + 500), 1.75e6)],
    ids=["nested", "repeated", "overlapping"],
)
def test_a_nested_part_is_a_hole_and_overlapping_parts_count_once(tmp_path, other, area_m2):
    path = write(tmp_path / "a.geojson", crs="EPSG:5070", shape=shapely.MultiPolygon([SQUARE, other]))
    assert one(path, "area_m2") == (pytest.approx(area_m2),)


def test_without_a_prj_only_degrees_are_read(tmp_path):
    for name, crs in [("degrees", "EPSG:4326"), ("metres", "EPSG:5070")]:
        write(tmp_path / f"{name}.shp", crs=crs).with_suffix(".prj").unlink()
    area, warning = one(tmp_path / "degrees.shp", "area_m2", "warning")
    assert area == pytest.approx(1e6, rel=1e-4)
    assert "read as degrees" in warning
    with pytest.raises(InputError, match=r"metres.shp: .*no \.prj"):
        read(tmp_path / "metres.shp")


def test_hawaiian_and_undated_perimeters_are_rejected(tmp_path):
    hawaii = write(tmp_path / "a.geojson", shape=shapely.box(-155.6, 19.5, -155.5, 19.6))
    assert "outside the contiguous" in one(hawaii, "rejection")[0]
    assert "has no date" in one(write(tmp_path / "b.geojson", {"name": "Ridge"}), "rejection")[0]


def test_swapped_coordinates_are_named(tmp_path):
    with pytest.raises(InputError, match="swapped"):
        read(write(tmp_path / "a.geojson", shape=shapely.box(38, -121, 39, -120)))


@pytest.mark.parametrize(
    ("name", "part"),
    [("a.shp", ".shp"), ("a.shp", ".dbf"), ("a.shp", ".shx"), ("a.geojson", ".geojson"), ("a.gpkg", ".gpkg")],
)
def test_a_truncated_file_is_named(tmp_path, name, part):
    cut = write(tmp_path / name).with_suffix(part)
    cut.write_bytes(cut.read_bytes()[: cut.stat().st_size // 2])
    with pytest.raises(InputError, match=f"{name}: .*cut short"):
        read(tmp_path / name)


def test_a_shapefile_without_its_dbf_is_named(tmp_path):
    write(tmp_path / "a.shp").with_suffix(".dbf").unlink()
    with pytest.raises(InputError, match=r"no \.dbf"):
        read(tmp_path / "a.shp")


@pytest.mark.parametrize(
    ("dates", "day"), [({"Year": 2004, "StartMonth": 6, "StartDay": 7}, 7), ({"Ig_Date": 20040606}, 6), ({}, 5)]
)
def test_mtbs_editions(tmp_path, dates, day):
    path = write(tmp_path / "a.shp", {"Fire_ID": "ca3800012000020040605", "Fire_Name": "RIDGE", **dates})
    row = one(path, "fire_id", "fire_name", "start_date", reader=read_mtbs_perimeters)
    assert row == ("CA3800012000020040605", "RIDGE", date(2004, 6, day))


def test_an_mtbs_bundle_gives_its_boundary_and_not_its_mask(tmp_path):
    (tmp_path / "fire").mkdir()
    write(tmp_path / "fire" / "x_burn_bndy.shp", {"Event_ID": "CA3800012000020040605"})
    write(tmp_path / "fire" / "x_mask.shp", {"Id": 0})
    shutil.make_archive(tmp_path / "bundle", "zip", tmp_path, "fire")
    assert one(tmp_path / "bundle.zip", "file", reader=read_mtbs_perimeters) == ("bundle.zip/fire/x_burn_bndy.shp",)


def test_real_mtbs_boundaries(data):
    records = read_mtbs_perimeters(find_files("input", ["mtbs/*/*.shp"], data))
    assert records["fire_id"].n_unique() == 11
    assert records["rejection"].null_count() == records.height
    assert records["start_date"].dt.year().to_list() == records["fire_id"].str.slice(13, 4).cast(int).to_list()


def test_the_two_real_thomas_files_agree(data):
    first, second = (
        one(data / "perimeters/frap_thomas_2017" / name, "start_date", "containment_date", "area_m2")
        for name in ("Thomas_fire_perimeter.shp", "thomas_2017.geojson")
    )
    assert first == (date(2017, 12, 4), second[1], pytest.approx(second[2], rel=1e-4))
    assert second == (date(2017, 12, 4), date(2018, 1, 12), pytest.approx(281_791 * ACRE, rel=1e-3))


def test_real_geomac_zips(data):
    records = read(data / "perimeters/geomac_ferguson_2018").sort("observed_at")
    assert (records["file"].n_unique(), records["rejection"].null_count()) == (33, records.height)
    assert datetime(2018, 7, 19, 22, 15) in records["observed_at"]
    assert records["area_m2"][-1] / ACRE == pytest.approx(96_753, rel=0.002)
