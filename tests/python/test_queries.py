"""The queries of docs/guide/querying.md, each against the same answer by another route, and Parquet in other tools."""

import re
from datetime import date

import duckdb
import pandas as pd
import polars as pl
import pytest
from pyproj import Geod
from pytest import approx

from support import ROOT, warehouse_of

QUERIES = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "guide" / "querying.md").read_text(), re.DOTALL)


@pytest.fixture(scope="module")
def pixels(demo):
    return pl.read_parquet(demo.files("fct_pixel_emissions"))


@pytest.fixture
def answer(demo):
    return lambda number: demo.query(QUERIES[number - 1])


def tonnes(pixels, key):
    return dict(pixels.group_by(key).agg(t=pl.col("pm25_kg").sum() / 1000).sort("t", descending=True).rows())


def test_all_ten_run_on_the_latest_database(demo):
    assert len(QUERIES) == 10
    with duckdb.connect(warehouse_of(demo) / "latest.duckdb", read_only=True) as connection:
        assert all(connection.execute(query).fetchall() for query in QUERIES)


def test_largest_fires(answer, pixels):
    fires, expected = answer(1), tonnes(pixels, "fire_id")
    assert fires["fire_id"].to_list() == list(expected)[:10]
    assert fires["inventory_fraction"][0] == approx(max(expected.values()) / sum(expected.values()))


def test_us_units(answer, pixels):
    assert answer(2)["burned_acres"].sum() == approx(pixels["burned_area_m2"].sum() / 0.3048**2 / 43560)
    assert answer(2)["pm25_short_tons"].sum() == approx(pixels["pm25_kg"].sum() / 0.45359237 / 2000)


def test_state_ranges(answer, pixels):
    ranges = answer(3).filter(pl.col("pm25_t") > 0)
    assert ranges["pm25_t"].sum() == approx(pixels["pm25_kg"].sum() / 1000)
    assert ((ranges["low_t"] < ranges["pm25_t"]) & (ranges["pm25_t"] < ranges["high_t"])).all()


def test_seasons(answer, pixels):
    regions = tonnes(pixels, "region")
    for region, _, mass, fraction in answer(4).rows():
        assert fraction == approx(mass / regions[region])


def test_worst_days(answer, pixels):
    days = answer(5)
    assert days["burn_date"].to_list() == list(tonnes(pixels, "burn_date"))[:10]
    assert days["leading_fire_id"][0] == next(iter(tonnes(pixels.filter(burn_date=days["burn_date"][0]), "fire_id")))


def test_growth_ends_at_the_total(answer, pixels):
    assert answer(6).height > 1
    assert answer(6)["pm25_to_date_t"][-1] == approx(max(tonnes(pixels, "fire_id").values()))


def test_near_a_monitor(answer, pixels):
    week = pixels.filter(pl.col("burn_date").is_between(date(2019, 8, 9), date(2019, 8, 15)))
    place = [-120.95] * week.height, [39.94] * week.height
    metres = Geod(ellps="GRS80").inv(*place, week["longitude"].to_list(), week["latitude"].to_list())[2]
    near = week.filter(pl.Series(metres) <= 100_000)
    assert 0 < near.height < week.height
    assert answer(7)["pm25_t"].sum() == approx(near["pm25_kg"].sum() / 1000)


def test_counties(answer, pixels):
    found = dict(answer(8).group_by("county_fips").agg(pl.sum("pm25_t")).rows())
    assert found == approx(tonnes(pixels, "county_fips"))


def test_intensity(answer, pixels):
    rows = answer(9)
    assert (rows["burned_ha"] * rows["pm25_kg_per_ha"]).sum() == approx(pixels["pm25_kg"].sum())


def test_fallbacks(answer, demo, pixels):
    methods = pl.read_csv(ROOT / "seeds" / "common" / "methods.csv").filter("is_fallback", step="burn_date")
    dated = pixels.filter(pl.col("burn_date_method").is_in(methods["method"].to_list()))
    assert not dated.is_empty()
    assert dict(answer(10).rows())["burn_date"] == approx(dated["pm25_kg"].sum() / pixels["pm25_kg"].sum())


def test_every_parquet_file_opens_unchanged_elsewhere(demo):
    bare = duckdb.connect(config={"autoinstall_known_extensions": False, "autoload_known_extensions": False})
    for table, entry in demo.manifest["tables"].items():
        names = [column["name"] for column in entry["columns"]]
        for path, file in zip(demo.files(table), entry["files"], strict=True):
            frames = pl.read_parquet(path), pd.read_parquet(path), bare.read_parquet(str(path)).df()
            for frame in frames:
                assert (list(frame.columns), len(frame)) == (names, file["rows"]), path
                if "pm25_kg" in names:
                    assert frame["pm25_kg"].sum() == approx(frames[0]["pm25_kg"].sum()), path


@pytest.mark.parametrize("read", [pl.read_parquet, pd.read_parquet])
def test_a_folder_opens_as_one_table_through_the_link(demo, pixels, read):
    assert read(warehouse_of(demo) / "latest" / "fct_pixel_emissions").shape == pixels.shape
