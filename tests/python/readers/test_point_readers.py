"""FPA FOD, FIRMS and the published cell table."""

import sqlite3
from contextlib import closing
from datetime import date, datetime

import numpy as np
import polars as pl
import pyogrio
import pytest
import shapely

from smokehouse.formats.files import find_files
from smokehouse.readers.detections.active_fires import read_active_fires
from smokehouse.readers.fires.burned_pixels import read_burned_pixels
from smokehouse.readers.fires.occurrences import read_fire_occurrences


def found(folder, pattern):
    return find_files("input", [pattern], folder)


def test_the_sqlite_edition_stores_julian_days(tmp_path):
    with closing(sqlite3.connect(tmp_path / "fod.sqlite")) as database:
        database.executescript(
            """create table NWCG_UnitIDActive (UnitId, Name);
            create table Fires (FOD_ID, DISCOVERY_DATE, CONT_DATE, FIRE_SIZE, LATITUDE, LONGITUDE, Shape);
            insert into Fires values (1, 2453403.5, 2453405.5, 0.1, 40.03, -121.0, x'00ff');"""
        )
    records = read_fire_occurrences(found(tmp_path, "*"))
    assert records.select("occurrence_id", "start_date", "containment_date", "rejection").rows() == [
        ("1", date(2005, 2, 2), date(2005, 2, 4), None)
    ]
    assert records["area_m2"][0] == pytest.approx(404.68564)


@pytest.mark.parametrize("has_position_columns", [True, False])
def test_a_geopackage_gives_its_position_by_column_or_geometry(tmp_path, has_position_columns):
    columns = {"DISCOVERY_DATE": np.array(["2/22/2005"], object), "FIRE_SIZE": np.array([10.0])}
    if has_position_columns:
        columns |= {"LATITUDE": np.array([40.0]), "LONGITUDE": np.array([-96.0])}
    point = shapely.to_wkb([shapely.Point(-96, 40)])
    pyogrio.raw.write(
        tmp_path / "fod.gpkg", point, list(columns.values()), list(columns), geometry_type="Point", crs="EPSG:4269"
    )
    records = read_fire_occurrences(found(tmp_path, "*"))
    # 96 W is the grid's central meridian.
    assert records.select("start_date", "latitude", "x_m").row(0) == (date(2005, 2, 22), 40, pytest.approx(0, abs=1e-3))


@pytest.mark.parametrize(("name", "rows"), [("ca_fires.csv", 1116), ("ca_fires_weather.csv", 5428)])
def test_real_occurrences(data, name, rows):
    records = read_fire_occurrences(found(data / "occurrences", name))
    assert records.height == records["rejection"].null_count() == rows
    power = records.row(by_predicate=pl.col("occurrence_id") == "17", named=True)
    assert (power["start_date"], power["area_m2"]) == (date(2004, 10, 6), pytest.approx(16823 * 4046.8564224))


def test_real_detections_are_all_read_and_only_distant_ones_rejected(data):
    for file in found(data / "active_fires", "ventura_santa_barbara/*"):
        records = read_active_fires([file])
        assert records.height == len(file.path.read_text().splitlines()) - 1
        assert set(records["sensor"]) == {"viirs" if "V1" in file.name or "viirs" in file.name else "modis"}
        assert records["satellite"].null_count() == 0
        rejected = records.drop_nulls("rejection")
        assert ((rejected["latitude"] < 24) | (rejected["latitude"] > 49.6) | (rejected["longitude"] < -126)).all()


def test_real_zipped_shapefiles(data):
    for file in found(data / "active_fires", "shapefile_downloads/*"):
        records = read_active_fires([file])
        assert records.height == pyogrio.read_info(file.path)["features"]
        assert set(records["sensor"]) == {"viirs" if "V1" in file.name or "VNP" in file.name else "modis"}
        assert records["detected_at_utc"].null_count() == 0


def test_real_feds_files(data):
    records = read_active_fires(found(data / "active_fires", "creek_2020_feds/20200905_AM.txt"))
    assert records.height == records["rejection"].null_count() == 34
    first = records.select("detected_at_utc", "sensor", "satellite", "scan_km", "frp_mw").row(0)
    assert first == (datetime(2020, 9, 5, 10), "viirs", "snpp", pytest.approx(0.38569, abs=1e-5), 21.04)


def test_archive_and_near_real_time_spell_one_detection_alike(tmp_path):
    header = "latitude,longitude,scan,acq_date,acq_time,satellite,version\n"
    (tmp_path / "archive.csv").write_text(header + "38,-120,1.1,2020-08-13,530,Terra,6.1\n")
    (tmp_path / "nrt.csv").write_text(header.upper() + "38.0,-120.0,1.1,2020/08/13,0530,T,6.1NRT\n")
    records = read_active_fires(found(tmp_path, "*"))
    assert records.select("detected_at_utc", "satellite", "sensor", "is_near_real_time").rows() == [
        (datetime(2020, 8, 13, 5, 30), "terra", "modis", flag) for flag in (False, True)
    ]


def test_another_sensor_is_rejected(tmp_path):
    (tmp_path / "a.csv").write_text("latitude,longitude,acq_date,acq_time,satellite\n38,-120,2020-08-13,530,L8\n")
    assert "neither MODIS nor VIIRS" in read_active_fires(found(tmp_path, "*"))["rejection"][0]


def test_day_366_needs_a_leap_year(tmp_path):
    rows = "".join(f"{day},-120,38,1,2\n" for day in ("2011,267", "2012,366", "2011,366"))
    (tmp_path / "cells.csv").write_text("year,doy,longitude,latitude,fuelcode,BSEV\n" + rows)
    records = read_burned_pixels(found(tmp_path, "*"))
    assert records["burn_date"].to_list()[:2] == [date(2011, 9, 24), date(2012, 12, 31)]
    assert records["rejection"].is_null().to_list() == [True, True, False]
