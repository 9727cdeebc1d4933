"""Emission factors fitted to field data, and completeness from Consume 3.0. The added fires are invented."""

from math import exp

import numpy as np
import polars as pl
import pytest
import yaml
from pytest import approx

import smokehouse
from plain_simulation import seed_row, seed_table
from smokehouse.compare.report import compare
from smokehouse.compare.sides import open_side
from smokehouse.demo import write_demo
from smokehouse.errors import InputError
from support import value, warehouse_of, write_config

ADDED = """fire,cover,mce,co2_g_per_kg,co_g_per_kg,ch4_g_per_kg,pm25_g_per_kg
Invented Ridge,Forest,0.86,1500,155,,60
Invented Slip,forest,0.99,1500,155,9,500
"""
LOGS = [f"{decay}_{size}in" for decay in ("sound", "rotten") for size in ("3_9", "9_20", "over_20")]


@pytest.fixture(scope="session")
def rebuilt(modelled):
    def make_config(folder):
        keys = yaml.safe_load(write_demo(folder).read_text())
        (folder / "fires.csv").write_text(ADDED)
        # Without its eastern stations, the southern forest has only the default regime.
        stations = pl.read_csv(folder / "moisture" / "stations.csv", infer_schema=False)
        longitude = next(name for name in stations.columns if name.lower().startswith("lon"))
        stations.filter(pl.col(longitude).cast(float) < -100).write_csv(folder / "moisture" / "stations.csv")
        tables = {"emission_factors": "rebuilt", "completeness": "continuous"}
        return write_config(folder, **keys, tables=tables, seeds={"extra_field_emission_factors": "fires.csv"})

    return modelled("rebuilt_factors", make_config)


def logistic(x):
    return 1 / (1 + exp(-x))


def western_logs(moisture):
    """Consume 3.0, with duff twice as moist and the mean load of small rotten logs in ton/acre."""
    western = seed_table("fuel_types").filter(fire_type="western_northern_forest")
    load = seed_table("forest_fuel_loads").join(western, on="fuel_code")["rotten_3_9in_kg_m2"].mean() * 4.460897
    duff = 2 * moisture
    sound = [3.1052 - 0.0559 * moisture, 0.7869 - 0.0387 * moisture, 0.3960 - 0.0389 * moisture]
    rotten = [4.0139 - 0.06 * duff + 0.8341 * load, 2.1218 - 0.0438 * duff, 0.8022 - 0.0266 * duff]
    return [logistic(x) for x in sound + rotten]


def forest_pm25_line():
    fires = seed_table("field_emission_factors").filter(cover="forest").drop_nulls("pm25_g_per_kg")
    mce, factor = np.append(fires["mce"], 0.86), np.append(fires["pm25_g_per_kg"], 60)
    slope, intercept = np.polyfit(mce, factor, 1)
    return intercept, slope, np.std(factor - intercept - slope * mce, ddof=2)


def test_the_rule_flags_atmore_alone(demo):
    flagged = demo.query("select fire, implied_mce from fct_field_emission_factors where is_flagged")
    assert flagged.rows() == [("Atmore", approx(0.947, abs=5e-4))]


def test_the_fit_gives_table_8(demo):
    fits = demo.query("from fct_factor_regressions")
    both = fits.join(seed_table("factor_regressions"), on=["regression", "species"])
    assert both.height == 8
    for name in ("intercept_g_per_kg", "slope_g_per_kg"):
        assert both[name].to_list() == approx(both[f"{name}_right"].to_list(), rel=0.01)
    assert fits.filter(species="co2").sort("regression")["fires"].to_list() == [78, 20]
    pm25 = fits.filter(regression="forest", species="pm25").row(0, named=True)
    assert (round(pm25["r_squared"], 2), round(pm25["standard_error_g_per_kg"], 1)) == (0.53, 4.9)


def table_9_misses(factor):
    """Return the cells of Table 9 from which `factor(row, species)` differs by more than their rounding."""
    return {
        (row["fire_type"], species)
        for row in seed_table("emission_factors").iter_rows(named=True)
        for species, rounding in {"co2": 0.5, "co": 0.5, "ch4": 0.05, "pm25": 0.05}.items()
        if abs(factor(row, species) - row[f"{species}_g_per_kg"]) > rounding
    }


def test_table_8_as_printed_gives_table_9():
    def factor(row, species):
        regression = "rangeland" if row["fire_type"] == "rangeland" else "forest"
        line = seed_row("factor_regressions", regression=regression, species=species)
        return line["intercept_g_per_kg"] + line["slope_g_per_kg"] * row["mce"]

    assert table_9_misses(factor) == set()


def test_the_fit_gives_table_9_but_for_five_documented_cells(demo):
    fitted = demo.query("from fct_rebuilt_emission_factors")
    assert table_9_misses(lambda row, species: fitted.filter(fire_type=row["fire_type"])[f"{species}_g_per_kg"][0]) == {
        ("southern_forest", "ch4"),
        ("southern_forest", "pm25"),
        ("western_northern_forest", "ch4"),
        ("rangeland", "ch4"),
        ("rangeland", "pm25"),
    }
    fires = seed_table("field_emission_factors").filter(cover="forest")
    expected = np.polyval(np.polyfit(fires["mce"], fires["ch4_g_per_kg"], 1), 0.933)
    assert fitted.filter(fire_type="southern_forest")["ch4_g_per_kg"][0] == approx(expected)


def test_the_equations_give_the_log_rows_of_table_6(demo):
    logs = demo.query("from fct_log_completeness")
    assert logs.height == 48
    dry = dict(
        logs.filter(fire_type="western_northern_forest", moisture_regime="dry")["component", "consumed_fraction"].rows()
    )
    assert [dry[name] for name in LOGS] == approx(western_logs(20))
    # The paper states no load for small western rotten logs, and prints 0.27 for southern ones when dry.
    needs_load = (pl.col("fire_type") == "western_northern_forest") & (pl.col("component") == "rotten_3_9in")
    misses = logs.filter(~needs_load, pl.col("difference_fraction").abs() > 0.01)
    assert misses["published_fraction"].to_list() == [0.27] * 3
    assert misses["consumed_fraction"].to_list() == approx([logistic(0.5052 - 0.0434 * 40)] * 3)
    assert logs["difference_fraction"].abs().max() == approx(0.054, abs=5e-4)


def test_the_published_tables_stay_the_default(demo):
    assert value(demo, "select count(*) from rpt_rebuilt_tables") == 0
    assert value(demo, "select count(completeness_method) from fct_pixel_emissions") == 0
    assert value(demo, "select distinct pm25_g_per_kg from dim_fuel_classes where fuel_code = 1200") == 22.8


def test_an_added_fire_joins_the_fit_unless_it_is_flagged(rebuilt):
    fits = rebuilt.query("from fct_factor_regressions where regression = 'forest'")
    line = fits.filter(species="pm25")["intercept_g_per_kg", "slope_g_per_kg", "standard_error_g_per_kg"].row(0)
    assert line == approx(forest_pm25_line())
    assert (
        value(rebuilt, "select fires from fct_factor_regressions where regression = 'forest' and species = 'co'") == 79
    )
    reason = value(rebuilt, "select reason from rpt_rejected_records where input like '%extra_field%'")
    assert reason == "the fire Invented Slip has an MCE of 0.99, but its CO2 and CO give 0.86"
    assert rebuilt.manifest["rebuilt_tables"] == {
        "completeness": ["southern_forest", "western_northern_forest"],
        "emission_factors": ["rangeland", "southern_forest", "western_northern_forest"],
    }


def test_douglas_fir_burns_by_its_own_moisture(rebuilt):
    pixels = rebuilt.query("from fct_pixel_emissions where fuel_code = 1200 and burned_area_m2 > 0")
    assert pixels["moisture_1000h_percent"].min() < 10 < pixels["moisture_1000h_percent"].max() < 20
    assert set(pixels["completeness_method"]) == {"cell_moisture"}
    intercept, slope, _ = forest_pm25_line()
    for pixel in pixels.unique(["moisture_1000h_percent", "burn_severity"]).iter_rows(named=True):
        moisture = pixel["moisture_1000h_percent"]
        fine = 0.9 * (0.64 + 0.07 + 0.42) + 0.95 * 0.04 + 0.86 * 0.14 + 0.78 * 0.5
        logs = np.dot([0.43, 0.5, 0.45, 0.1, 0.29, 0.28], western_logs(moisture))
        duff = 1.39 * (0.75 - 0.008 * max(moisture - 10, 0))
        canopy = 1.18 * {2: 0.125, 3: 0.6, 4: 1}[pixel["burn_severity"]]
        fuel = pixel["burned_area_m2"] * (fine + logs + duff + canopy)
        assert pixel["fuel_consumed_kg"] == approx(fuel)
        assert pixel["pm25_kg"] == approx(fuel * (intercept + slope * 0.881) / 1000)


def test_forest_without_moisture_keeps_its_regime_and_says_so(rebuilt):
    pixels = rebuilt.query("from fct_pixel_emissions where fuel_code = 1160 and burn_severity = 2")
    assert set(pixels["completeness_method"]) == {"regime"}
    fine = 0.9 * (3.06 + 0.03 + 0.49) + 0.95 * 0.01 + 0.86 * 0.1 + 0.4 * 0.28
    logs = 0.18 * logistic(0.0302 - 0.0379 * 40) + 0.07 * logistic(0.5052 - 0.0434 * 40)
    expected = pixels["burned_area_m2"] * (fine + logs + 0.1 * 2.64 + 0.125 * 0.16)
    assert pixels["fuel_consumed_kg"].to_list() == approx(expected.to_list())
    assert (
        value(rebuilt, "select method from rpt_method_shares where step = 'completeness' and is_fallback") == "regime"
    )


def test_the_monte_carlo_follows(rebuilt, demo):
    sql = """
        select best_estimate, q50, q95 - q05 as width from fct_class_uncertainty
        where fuel_code = 1200 and moisture_regime = 'dry' and burn_severity = 3 and quantity = ?
    """
    fuel, pm25 = (rebuilt.query(sql, [name]).row(0, named=True) for name in ("fuel_consumed", "pm25"))
    intercept, slope, _ = forest_pm25_line()
    assert pm25["best_estimate"] / fuel["best_estimate"] == approx((intercept + slope * 0.881) / 1000)
    # The added fire lies far off the line. Southern forest's factor hardly moves, so its range must widen.
    southern = sql.replace("1200", "1160")
    new, old = (side.query(southern, ["pm25"]).row(0, named=True) for side in (rebuilt, demo))
    assert new["width"] / new["best_estimate"] > 1.03 * old["width"] / old["best_estimate"]
    ratios = rebuilt.query(
        "select q50 / best_estimate as ratio from fct_total_uncertainty where scope = 'year' and quantity = 'pm25'"
    )
    assert ratios["ratio"].to_list() == approx([1] * max(ratios.height, 1), abs=0.05)


def test_compare_shows_what_moved(rebuilt, demo):
    tables = compare(*(open_side(side.id, warehouse_of(side), None) for side in (rebuilt, demo))).tables
    named = " ".join(str(cell) for row in tables["differences"].rows() for cell in row)
    for name in ("tables.emission_factors", "tables.completeness", "extra_field_emission_factors"):
        assert name in named
    split = tables["split"].filter(quantity="pm25_kg").row(0, named=True)
    new, old = (value(side, "select sum(pm25_kg) from fct_pixel_emissions") for side in (rebuilt, demo))
    assert split["fuel_per_area"] + split["emission_factor"] == approx(new - old)
    assert split["emission_factor"] > 0.05 * old
    assert abs(split["fuel_per_area"]) > 0.001 * old


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"seeds": {"extra_field_emission_factors": "a.csv"}}, "without `tables.emission_factors: rebuilt`"),
        ({"seeds": {"log_consumption_coefficients": "a.csv"}}, "with `tables.completeness: published`"),
        ({"seeds": {"factor_regressions": "a.csv"}, "tables": {"emission_factors": "rebuilt"}}, "would be ignored"),
        ({"tables": {"completeness": "continuous"}}, "needs each cell's moisture"),
    ],
)
def test_what_would_be_ignored_is_refused(tmp_path, keys, message):
    (tmp_path / "a.csv").write_text(ADDED)
    with pytest.raises(InputError, match=message):
        smokehouse.build(write_config(tmp_path, inputs={"burned_pixels": "a.csv"}, **keys), tmp_path / "warehouse")
