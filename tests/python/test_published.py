"""The published inventory's own cells against Urbanski et al. (2018), and the seeds derived from them."""

import polars as pl
import pytest

from support import ROOT, assert_same_tables, value, write_config

YEARS = 13
WEST = "region in ('northwest', 'california', 'southwest')"


def share(snapshot, column, part, whole="true"):
    sql = f"select 100 * sum({column}) filter ({part}) / sum({column}) from fct_region_monthly_emissions where {whole}"
    return value(snapshot, sql)


@pytest.mark.parametrize(
    ("column", "where", "unit", "expected"),
    [
        ("burned_area_m2", "true", 1e6 * YEARS, 22_891),
        ("fuel_consumed_kg", "true", 1e9 * YEARS, 41.4),
        ("pm25_kg", "true", 1e6 * YEARS, 733),
        ("pm25_kg", WEST, 1e6 * YEARS, 525),
        ("pm25_kg", "year = 2004", 1e6, 270),
        ("pm25_kg", "year = 2012", 1e6, 1216),
        ("burned_area_m2", "year = 2011", 1e6, 40_714),
        ("burned_area_m2", "year = 2004", 1e6, 7688),
    ],
)
def test_totals_are_the_papers(published, column, where, unit, expected):
    total = value(published, f"select sum({column}) from fct_region_monthly_emissions where {where}")
    assert total / unit == pytest.approx(expected, rel=0.005)


# The paper prints whole percents; the first decimal is from an independent recomputation.
@pytest.mark.parametrize(
    ("column", "part", "whole", "expected"),
    [
        ("fuel_consumed_kg", "cover = 'forest'", "true", 87.3),
        ("pm25_kg", "month = 8", "true", 32.2),
        ("pm25_kg", "month = 8", "region = 'northwest'", 59.0),
        ("pm25_kg", "month = 6", "region = 'southwest'", 45.9),
    ],
)
def test_shares_are_the_papers(published, column, part, whole, expected):
    assert share(published, column, part, whole) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    ("column", "part", "whole", "printed"),
    [
        ("burned_area_m2", WEST, "true", 56),
        ("fuel_consumed_kg", WEST, "true", 60),
        ("pm25_kg", WEST, "true", 72),
        ("pm25_kg", "region = 'north'", "true", 3),
        ("pm25_kg", "month in (6, 7, 8)", "true", 59),
        ("pm25_kg", "month = 8", "region = 'california'", 40),
        ("pm25_kg", "month in (3, 4, 5)", "region = 'southeast'", 52),
        ("pm25_kg", "month in (3, 4, 5)", "region = 'south_central'", 62),
    ],
)
def test_shares_are_within_a_point_of_the_printed_whole_percents(published, column, part, whole, printed):
    assert share(published, column, part, whole) == pytest.approx(printed, abs=1)


def test_each_row_is_a_pixel_or_a_rejected_record(published):
    rows = {name: table["rows"] for name, table in published.manifest["tables"].items()}
    assert rows["fct_pixel_emissions"] + rows["rpt_rejected_records"] == 7_254_534
    assert value(published, "select count(*) from rpt_rejected_records where reason like 'doy: ''0''%'") == 25


def test_the_fallback_loads_are_the_regional_means(published):
    means = published.query(
        "select region, fuel_code, round(avg(prefire_fuel_kg_m2), 3) from fct_pixel_emissions "
        "where fuel_code in (1, 2) and burned_area_m2 > 0 group by all order by all"
    )
    assert means.rows() == pl.read_csv(ROOT / "seeds/fuels/rangeland_fuel_loads.csv").drop("source").rows()


def test_the_fallback_evergreen_groups_are_the_states_most_burned(published):
    commonest = published.query(
        "select state, mode(1000 + fuel_code % 1000) from fct_pixel_emissions "
        "where cover = 'forest' and fuel_code % 1000 < 400 and burned_area_m2 > 0 group by all having count(*) >= 100"
    )
    seed = pl.read_csv(ROOT / "seeds/fuels/generic_forest_groups.csv").filter(generic_forest="evergreen", basis="state")
    assert dict(commonest.rows()) == dict(seed.select("state", "fuel_code").rows())


def test_the_default_curves_have_the_mean_days_of_well_dated_fires(published):
    fires = published.query("""
        with cells as (
            select *, burn_date - min(burn_date) over (partition by fire_id) as day_number
            from fct_pixel_emissions where burned_area_source = 'mtbs'
        )
        select sum(mapped_area_m2) / 1e4 as ha, avg(day_number) as day from cells group by fire_id
        having avg((burn_date_method in ('mcd64a1', 'modis', 'viirs'))::int) > 0.95
    """)
    for size in pl.read_csv(ROOT / "seeds/activity/fire_size_classes.csv").iter_rows(named=True):
        in_class = fires.filter(pl.col("ha") > size["above_ha"], pl.col("ha") <= (size["up_to_ha"] or 1e9))
        assert in_class["day"].mean() == pytest.approx(size["default_mean_day"], abs=0.06)


@pytest.fixture(scope="module")
def original(data):
    return pl.read_csv(data / "mflei/emyear2005v1.csv")


@pytest.fixture(scope="module")
def one_fire(modelled, data):
    inputs = {"burned_pixels": str(data / "mflei/emyear2005v1.csv")}
    return modelled("one-fire", lambda folder: write_config(folder, inputs=inputs, uncertainty=False), threads=2)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("fuel_consumed_kg", "consumed_fuel"),
        ("co2_kg", "ECO2"),
        ("co_kg", "ECO"),
        ("ch4_kg", "ECH4"),
        ("pm25_kg", "EPM2.5"),
    ],
)
def test_a_published_fire_gives_its_own_results(one_fire, original, ours, theirs):
    expected_kg = (original[theirs] * original["area_burned"]).sum() / 1000
    assert value(one_fire, f"select sum({ours}) from dim_fires") == pytest.approx(expected_kg, rel=0.01)


def test_a_published_fire_gives_its_burned_area_on_fuel(one_fire, original):
    # The file gives 7 non-fuel cells an area. The paper's totals leave such cells out, and so do ours.
    expected = original.filter(pl.col("fuelcode") > 0)["area_burned"].sum()
    assert value(one_fire, "select sum(burned_area_m2) from dim_fires") == expected


def test_result_columns_row_order_and_threads_do_not_matter(modelled, one_fire, original):
    def make_config(folder):
        results = ["area_burned", "consumed_fuel", "ECO2", "ECO", "ECH4", "EPM2.5"]
        original.drop(results).sample(fraction=1, shuffle=True, seed=1).write_parquet(folder / "cells.parquet")
        return write_config(folder, inputs={"burned_pixels": "cells.parquet"}, uncertainty=False)

    assert_same_tables(one_fire, modelled("one-fire-shuffled", make_config, threads=1))
