"""Fire years as partitions. test_plain_dbt.py builds the same nation with plain dbt, all years at once."""

import os
import shutil
from dataclasses import replace
from datetime import date

import duckdb
import pytest

import smokehouse
from benchmarks.national import differing
from invent_years import NEW_YEAR_FIRE, X, write_years
from smokehouse.formats.files import find_files
from smokehouse.pipeline import cached_sources, context
from smokehouse.pipeline.years import rows_hash
from smokehouse.readers.weather.station_moisture import read_station_lists, read_station_moisture
from support import altered, assert_same_tables, warehouse_of


@pytest.fixture(scope="module")
def revised(nation, built):
    """The nation with other records in 2013, built on the first one's cache."""

    def make_config(folder):
        original = warehouse_of(nation)
        shutil.copytree(original.parent, folder, ignore=shutil.ignore_patterns("warehouse"), dirs_exist_ok=True)
        shutil.copytree(original / "cache", folder / "warehouse" / "cache", copy_function=os.link)
        return write_years(folder, revised=2013)

    return built("nation_revised", make_config)


def pixel_file(snapshot, year):
    return next(path for path in snapshot.files("fct_pixel_emissions") if str(year) in path.name)


def pixels_only(snapshot):
    tables = {"fct_pixel_emissions": snapshot.manifest["tables"]["fct_pixel_emissions"]}
    return replace(snapshot, manifest=snapshot.manifest | {"tables": tables})


def test_a_fire_that_burns_over_new_year_stays_in_its_year_and_sees_the_next(nation):
    days = nation.query(
        "select distinct fire_year, burn_date, moisture_1000h_percent from fct_pixel_emissions where fire_id = ?",
        [NEW_YEAR_FIRE],
    )
    assert set(days["fire_year"]) == {2011}
    assert set(days["burn_date"]) == {date(2011, 12, 30), date(2012, 1, 2), date(2012, 1, 4)}
    # The station has 10% on 30 December and 18% on 3 January: 2 points a day.
    assert {(2011, date(2011, 12, 30), 10), (2011, date(2012, 1, 2), 16)} <= set(days.rows())


def test_mcd64a1_cells_on_either_side_of_new_year_are_counted_once(nation):
    days = nation.query(
        "select burn_date, count(*) from fct_pixel_emissions where burned_area_source = 'mcd64a1' and x_m > ? "
        "group by all",
        [X],
    )
    assert dict(days.rows()) == {date(2011, 12, 31): 4, date(2012, 1, 1): 4}


def test_a_revised_year_is_built_and_an_unchanged_one_costs_no_disk(nation, revised):
    years = revised.manifest["fire_years"]
    assert (years["2011"], years["2013"]) == ("reused", "built")
    assert pixel_file(revised, 2011).samefile(pixel_file(nation, 2011))
    assert "fct_pixel_emissions" in differing(pixels_only(nation), pixels_only(revised))


def test_a_year_that_only_sees_revised_observations_keeps_its_maps(nation, revised):
    cache = warehouse_of(revised) / "cache"
    new = set(revised.manifest["cache_entries"]) - set(nation.manifest["cache_entries"])
    maps = [str(path) for name in new for path in (cache / name).glob("int_mapped_cells.parquet")]
    assert revised.manifest["fire_years"]["2012"] == "built"
    assert duckdb.read_parquet(maps).select("fire_year").distinct().fetchall() == [(2013,)]


def test_damaged_entries_are_built_again_and_give_what_reuse_gave(revised, tmp_path):
    cache = tmp_path / "cache"
    shutil.copytree(warehouse_of(revised) / "cache", cache, copy_function=shutil.copyfile)
    for name in revised.manifest["cache_entries"]:
        path = max((cache / name).glob("*.parquet"), key=os.path.getsize)
        content = bytearray(path.read_bytes())
        content[len(content) // 2] ^= 1
        path.write_bytes(content)

    again = smokehouse.build(warehouse_of(revised).parent / "smokehouse.yml", tmp_path)

    assert set(again.manifest["fire_years"].values()) == {"built"}
    assert_same_tables(revised, again)
    assert differing(revised, again) == []


@pytest.mark.parametrize(
    ("factor", "holds_sums", "is_same"),
    [(1 + 2**-52, True, True), (1 + 2**-52, False, False), (1 + 1e-11, True, False)],
)
def test_only_the_last_bits_of_sums_leave_a_year_unchanged(factor, holds_sums, is_same):
    rows = "select key, kg * {!r}::text::double as kg from (values (1, 0), (2, null), (3, 733.2), (4, 4e-9)) t(key, kg)"
    with duckdb.connect() as connection:
        first, second = (rows_hash(connection, rows.format(scale), holds_sums) for scale in ("1", str(factor)))
    assert (first == second) == is_same


def test_the_benchmark_s_comparison_finds_a_slightly_changed_float(nation, tmp_path):
    changed = "select * replace (if(x_m < 0, x_m * (1 + 1e-7), x_m) as x_m) from fct_pixel_emissions"
    copy = altered(nation, tmp_path, fct_pixel_emissions=changed)
    assert "fct_pixel_emissions" in differing(pixels_only(nation), pixels_only(copy))


def test_files_are_read_again_only_when_they_or_a_station_list_change(tmp_path, monkeypatch):
    monkeypatch.setattr(cached_sources, "BATCH_BYTES", 1)
    build, asked = context.Build(tmp_path / "warehouse", tmp_path / "work"), []

    def read(files, stations):
        asked.extend(file.name for file in files)
        return read_station_moisture(files, stations)

    def records(**texts):
        asked.clear()
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text)
        files = find_files("fuel_moisture", ["*.csv"], tmp_path)
        with context.in_this_thread(build):
            source = cached_sources.cached_source(read, files, cached_sources.cached_frame(read_station_lists, files))
        return duckdb.sql(f"select moisture_1000h_percent, latitude from {source.item()} order by file").fetchall()

    day, place = "station_id,date,fm1000\n007,2020-07-01,{}\n", "station_id,latitude,longitude\n7,{},-120\n"
    assert records(a=day.format(10), b=day.format(11), stations=place.format(40)) == [(10, 40), (11, 40)]
    assert records(b=day.format(12)) == [(10, 40), (12, 40)]
    assert asked == ["b.csv"]
    assert records(stations=place.format(41)) == [(10, 41), (12, 41)]


def test_wfeis_runs_per_year_and_publishes_each_factor_once(sierra_wfeis):
    cache = warehouse_of(sierra_wfeis) / "cache"
    assert any(pixel_file(sierra_wfeis, 2021).samefile(path) for path in cache.glob("*/fct_pixel_emissions.parquet"))
    factors = sierra_wfeis.query("select fuelbed_number, species from dim_wfeis_factors")
    assert factors.height
    assert factors.is_unique().all()
