"""Published quantiles against a plain simulation and against closed forms, on an invented cell table."""

import duckdb
import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from scipy import stats

import plain_simulation as plain
from invent import position, write_rows
from plain_simulation import QUANTILES, QUANTITIES, seed_table
from smokehouse.science.uncertainty import pools
from support import value, warehouse_of, write_config

# In Idaho. Each set of cells below has a 10 km cell, with an empty one on either side.
WEST, SOUTH = -1_560_000, 2_400_000
MIXED_SIZES = [1, 5, 50, 1600]
ANY_FUEL, WESTERN_FOREST = [1, 2, 1200, 1220, 1160], [1200, 1240, 1280]


def cells(rng, place, count, fuel_codes, year, doy=200):
    east, north = WEST + 20_000 * (place % 4), SOUTH + 20_000 * (place // 4)
    return [
        {
            **position(east + 125 + 250 * (index % 40), north + 125 + 250 * (index // 40)),
            "year": year,
            "doy": doy,
            "fuelcode": int(rng.choice(fuel_codes)),
            "BSEV": int(rng.integers(2, 5)),
            "prefire_fuel": float(rng.lognormal(6, 0.8)),
            "fuel_moisture_class": int(rng.integers(1, 3)),
        }
        for index in range(count)
    ]


def table():
    rng = np.random.default_rng(1)
    rows = [row for place, size in enumerate(MIXED_SIZES) for row in cells(rng, place, size, ANY_FUEL, 2001)]
    rows += [row for place, size in enumerate([1, 5, 50, 400]) for row in cells(rng, place, size, WESTERN_FOREST, 2002)]
    rows += [row for place in range(3) for row in cells(rng, place, 30, [1, 2], 2003)]
    for doy in range(1, 360, 7):
        rows += [
            row for place in range(4) for row in cells(rng, place, int(2 ** rng.uniform(0, 6)), ANY_FUEL, 2004, doy)
        ]
    # One fire burns into 2006, when another starts 7 km away in the same 10 km cell.
    rows += cells(rng, 0, 4, [1], 2005, 365) + cells(rng, 0, 8, [1], 2006, 2)[4:]
    return rows + cells(rng, 0, 40, [1], 2006, 2)[36:]


def build(modelled, name, rows=None, threads=2, files=lambda folder: {}, **keys):
    def make_config(folder):
        extra = files(folder)
        inputs = {"burned_pixels": write_rows(folder / "cells.csv", rows or table()), **extra.pop("inputs", {})}
        return write_config(folder, inputs=inputs, **extra, **keys)

    return modelled(f"uncertainty-{name}", make_config, threads=threads)


@pytest.fixture(scope="module")
def base(modelled):
    return build(modelled, "base")


def found(snapshot, table, where, *parameters):
    """Return the best estimates, and the quantiles by quantity."""
    rows = snapshot.query(f"from {table} where {where}", parameters)
    rows = rows.sort(pl.col("quantity").cast(pl.Enum(QUANTITIES)))
    assert rows["quantity"].to_list() == QUANTITIES
    return rows["best_estimate"].to_numpy(), rows.select(list(QUANTILES)).to_numpy()


def assert_agrees(ours, samples, our_count):
    """Allow four standard errors of both estimates, from the simulation's own density at each quantile."""
    _, quantiles = ours
    levels = np.array(list(QUANTILES.values()))
    slope = (np.quantile(samples, levels + 0.02, axis=1) - np.quantile(samples, levels - 0.02, axis=1)).T / 0.04
    error = slope * np.sqrt(levels * (1 - levels) * (1 / samples.shape[1] + 1 / our_count))
    assert (np.abs(quantiles - plain.quantiles(samples)) / error).max() < 4


def burned(snapshot, where, *parameters):
    return snapshot.query(f"from fct_pixel_emissions where {where} order by all", parameters).to_dicts()


def test_every_class_and_bin_of_the_paper_has_five_quantities(base):
    counts = base.query(
        "select least(fuel_code, 3) as kind, count(*) from fct_class_uncertainty group by all order by 1"
    )
    assert counts.rows() == [(1, 440 * 5), (2, 2750 * 5), (3, 464 * 5)]
    assert value(base, "select min(q05) from fct_class_uncertainty") > 0


@pytest.mark.parametrize(
    ("fuel_code", "regime", "severity"), [(1200, "dry", 4), (1160, "moist", 2), (2950, "very_dry", 3), (1, None, None)]
)
def test_a_class_agrees_with_the_plain_simulation(base, fuel_code, regime, severity):
    pixel = {"fuel_code": fuel_code, "moisture_regime": regime or "dry", "burn_severity": severity}
    pixel |= {"burned_area_m2": 1, "prefire_fuel_kg_m2": 0.2}
    where = "fuel_code = ? and (moisture_regime = ? and burn_severity = ? or load_kg_m2 = 0.2 and load_cv = 0.3)"
    ours = found(base, "fct_class_uncertainty", where, fuel_code, regime, severity)
    assert_agrees(ours, plain.independent_pixels(np.random.default_rng(1), [pixel], 200_000), 2**15)


@pytest.mark.parametrize("size", MIXED_SIZES)
def test_a_mixed_cell_day_agrees_with_the_plain_simulation(base, size):
    where = "year(burn_date) = 2001 and cell_id = ?"
    cell_id = value(
        base, "select cell_id from fct_grid_daily_emissions where year(burn_date) = 2001 and burned_pixels = ?", size
    )
    samples = plain.independent_pixels(
        np.random.default_rng(1), burned(base, where, cell_id), 4000 if size > 50 else 50_000
    )
    assert_agrees(found(base, "fct_grid_daily_uncertainty", where, cell_id), samples, 2048)
    assert value(base, f"select bool_and(has_few_pixels) from fct_grid_daily_uncertainty where {where}", cell_id) == (
        size <= 4
    )


@pytest.mark.parametrize("size", [1, 5, 50, 400])
def test_a_fire_agrees_with_the_plain_simulation(base, size):
    fire_id = value(base, "select fire_id from dim_fires where fire_year = 2002 and burned_area_m2 = ?", size * 62_500)
    samples = plain.shared_errors(np.random.default_rng(1), [burned(base, "fire_id = ?", fire_id)], 20_000)
    assert_agrees(found(base, "fct_total_uncertainty", "scope_key = ?", fire_id), samples, 2048)


@pytest.mark.parametrize("year", [2002, 2003])
def test_a_year_agrees_with_the_plain_simulation(base, year):
    fire_ids = base.query("select fire_id from dim_fires where fire_year = ? order by all", [year])["fire_id"]
    fires = [burned(base, "fire_id = ?", fire_id) for fire_id in fire_ids]
    samples = plain.shared_errors(np.random.default_rng(1), fires, 20_000)
    for key in (str(year), f"ID-{year}"):
        assert_agrees(found(base, "fct_total_uncertainty", "scope_key = ?", key), samples, 2048)


def test_a_cell_day_joins_the_fire_years_that_share_it(base):
    pixels = burned(base, "burn_date = '2006-01-02'")
    assert {pixel["fire_year"] for pixel in pixels} == {2005, 2006}
    ours = found(base, "fct_grid_daily_uncertainty", "burn_date = '2006-01-02'")
    assert ours[0][0] == pytest.approx(sum(pixel["fuel_consumed_kg"] for pixel in pixels))
    assert_agrees(ours, plain.independent_pixels(np.random.default_rng(1), pixels, 50_000), 2048)


def test_a_fire_that_crosses_new_year_is_whole_and_counts_in_both_years(base):
    fire_id = value(base, "select fire_id from dim_fires where fire_year = 2005")
    for key, where in [(fire_id, "fire_year = 2005"), *((str(y), f"year(burn_date) = {y}") for y in (2005, 2006))]:
        pixels = burned(base, where)
        fires = [fire.to_dicts() for fire in pl.DataFrame(pixels).partition_by("fire_id")]
        ours = found(base, "fct_total_uncertainty", "scope_key = ?", key)
        assert ours[0][0] == pytest.approx(sum(pixel["fuel_consumed_kg"] for pixel in pixels))
        assert_agrees(ours, plain.shared_errors(np.random.default_rng(1), fires, 20_000), 2048)


def test_shared_errors_keep_a_large_fire_uncertain(base):
    width = (
        "select (q95 - q05) / best_estimate from {} where quantity = 'pm25' and {} order by best_estimate desc limit 1"
    )
    independent = value(base, width.format("fct_grid_daily_uncertainty", "burned_pixels = 400"))
    shared = value(base, width.format("fct_total_uncertainty", "scope = 'fire' and scope_key like 'CELLS-2002%'"))
    assert shared > 5 * independent


def test_shares_of_variance_add_up_and_follow_the_factors_errors(base):
    totals = base.query("from fct_total_uncertainty")
    assert totals.select(pl.sum_horizontal(pl.col("^.*variance_fraction$"))).to_series().to_list() == pytest.approx(
        [1] * totals.height
    )
    fires = totals.filter(pl.col("scope_key").str.starts_with("CELLS-2002"), quantity="pm25").sort("best_estimate")
    # Tables 8 and 9: a slope of 211.3 times an MCE deviation of 0.031, against a standard error of 4.9.
    ratios = fires["mce_variance_fraction"] / fires["factor_residual_variance_fraction"]
    assert ratios.to_list() == pytest.approx([(211.3 * 0.031 / 4.9) ** 2] * 4)
    assert fires["fuel_load_variance_fraction"][0] > 0.5 > 0.05 > fires["fuel_load_variance_fraction"][-1]


def test_each_pixel_gets_its_classs_quantiles_in_any_client(base):
    (pixel,) = burned(
        base, "fire_id = (select fire_id from dim_fires where fire_year = 2002 and burned_area_m2 = 62500)"
    )
    where = "fuel_code = ? and moisture_regime = ? and burn_severity = ?"
    per_m2 = found(
        base, "fct_class_uncertainty", where, pixel["fuel_code"], pixel["moisture_regime"], pixel["burn_severity"]
    )
    assert found(base, "fct_pixel_uncertainty", "fire_id = ?", pixel["fire_id"])[1] == pytest.approx(per_m2[1] * 62_500)
    with duckdb.connect(warehouse_of(base) / "latest.duckdb", read_only=True) as client:
        assert client.sql("select count(q95) from fct_pixel_uncertainty").fetchone() == (5 * len(table()),)


def test_unrelated_fires_row_order_and_threads_change_no_quantile(modelled, base):
    rng = np.random.default_rng(2)
    others = [row for year in (2001, 2004) for row in cells(rng, 6, 300, [1, 1100, 1200, 1370], year)]
    more = build(modelled, "more", rows=(table() + others)[::-1], threads=1)
    for query, key in [
        ("from fct_grid_daily_uncertainty order by all", ["cell_id", "burn_date"]),
        ("from fct_total_uncertainty where scope = 'fire' order by all", ["scope_key"]),
        ("from fct_class_uncertainty order by all", ["fuel_code"]),
    ]:
        before = base.query(query)
        after = more.query(query).join(before, on=key, how="semi", maintain_order="left")
        assert_frame_equal(before, after, rel_tol=1e-9, abs_tol=1e-12)


def test_another_seed_typically_moves_each_quantile_by_under_two_percent(modelled, base):
    other = build(modelled, "reseeded", seed=2)
    for name in ("fct_class_uncertainty", "fct_grid_daily_uncertainty", "fct_total_uncertainty"):
        query = f"select columns('^q\\d') / best_estimate from (from {name} order by all)"
        # The difference of two estimates has the error of one, times the root of two.
        errors = np.abs(base.query(query).to_numpy() - other.query(query).to_numpy()) / np.sqrt(2)
        assert 0 < np.median(errors, axis=0).max() < 0.02, name


@pytest.fixture(scope="module")
def exact(modelled):
    """Completeness without spread, so that one distribution at a time shapes a class's fuel."""

    def files(folder):
        fixed = seed_table("combustion_completeness").with_columns(
            consumed_fraction=0.5, low_fraction=0.5, high_fraction=0.5
        )
        loads = seed_table("forest_fuel_loads")
        surface = [name for name in loads.columns if name.endswith("_kg_m2")][:11]
        keep = {1200: surface, 1220: ["canopy_kg_m2"], 1260: surface, 1280: ["herb_kg_m2", "shrub_kg_m2"]}
        loads = loads.with_columns(
            pl.when(pl.col("fuel_code").is_in([code for code in keep if name not in keep[code]]))
            .then(0.0)
            .otherwise(name)
            .alias(name)
            for name in loads.columns
            if name.endswith("_kg_m2")
        )
        # Whole plots weigh 4 or 12 kg/m2. Mixing their litter and duff would give 8 too.
        plots = [
            {"fuel_code": 1260, **dict.fromkeys(surface, 0), "litter_kg_m2": litter, "duff_kg_m2": litter}
            for litter in [2] * 12 + [6] * 8
        ]
        understory = [{"fuel_code": 1280, "load_kg_m2": load} for load in [0.2] * 8 + [1.0] * 2]
        return {
            "seeds": {
                "combustion_completeness": write_rows(folder / "completeness.csv", fixed),
                "forest_fuel_loads": write_rows(folder / "loads.csv", loads),
            },
            "inputs": {
                "fuel_plots": write_rows(folder / "plots.csv", plots),
                "understory_loads": write_rows(folder / "understory.csv", understory),
            },
        }

    rows = cells(np.random.default_rng(1), 0, 100, [1260], 2001)
    return build(modelled, "exact", rows=rows, files=files)


def fuel_quantiles(snapshot, where):
    return found(snapshot, "fct_class_uncertainty", where)[1][0]


LEVELS = list(QUANTILES.values())
DRY_AND_SEVERE = "moisture_regime = 'dry' and burn_severity = 4"


def test_surface_fuel_alone_is_lognormal(exact):
    expected = stats.lognorm(0.72, scale=0.5 * 4.76 * np.exp(-(0.72**2) / 2)).ppf(LEVELS)
    assert fuel_quantiles(exact, f"fuel_code = 1200 and {DRY_AND_SEVERE}") == pytest.approx(expected, rel=1e-3)


def test_canopy_alone_is_weibull(exact):
    expected = stats.weibull_min(1.66, scale=2.30 * 0.22417).ppf(LEVELS)
    assert fuel_quantiles(exact, f"fuel_code = 1220 and {DRY_AND_SEVERE}") == pytest.approx(expected, rel=1e-3)


def test_shrub_is_normal_above_zero(exact):
    expected = 0.5 * stats.truncnorm(-1 / 2.5, np.inf, loc=2, scale=5).ppf(LEVELS)
    assert fuel_quantiles(exact, "fuel_code = 2 and load_kg_m2 = 2 and load_cv = 2.5") == pytest.approx(
        expected, rel=1e-3
    )


def test_plots_are_drawn_whole_and_named(exact):
    assert fuel_quantiles(exact, f"fuel_code = 1260 and {DRY_AND_SEVERE}") == pytest.approx([2, 2, 2, 2, 6, 6, 6])
    names = exact.query(
        "select distinct fuel_code, fuel_distribution from fct_class_uncertainty where fuel_code in (1200, 1260)"
    )
    assert dict(names.rows()) == {1200: "lognormal", 1260: "plot_table"}
    assert "fuel code 1260 average 7.20" in value(
        exact, "select warning from rpt_warnings where input = 'fuel_plots' and file is null"
    )


def test_a_sum_of_two_kinds_of_plot_is_binomial(exact):
    expected = 62_500 * (2 * 100 + 4 * stats.binom(100, 0.4).ppf(LEVELS))
    assert found(exact, "fct_grid_daily_uncertainty", "true")[1][0] == pytest.approx(expected, rel=0.015)
    basis = exact.query("select distinct fuel_distribution, fallback_fuel_fraction from fct_total_uncertainty")
    assert basis.rows() == [("plot_table", 0)]


def test_a_given_understory_distribution_is_used(exact):
    assert fuel_quantiles(exact, f"fuel_code = 1280 and {DRY_AND_SEVERE}") == pytest.approx([0.1] * 5 + [0.5] * 2)


@given(st.integers(0, 100), st.floats(1, 5000))
def test_a_stretched_pool_has_the_mean_and_variance_of_its_group(seed, pixels):
    one_pixel = np.random.default_rng(seed).gamma(3, size=2**16)
    (level,), (stretch,) = pools.nearest_pool(np.array([pixels]))
    pool = pools.ordered_pools(one_pixel, 2048, seed)[level]
    assert pool.mean() == pytest.approx(one_pixel.mean(), rel=1e-5)
    assert stretch * pool.std() == pytest.approx(one_pixel.std() / np.sqrt(pixels), rel=0.01)
