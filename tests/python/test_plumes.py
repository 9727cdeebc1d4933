"""Inventories against plumes. The hand cases use a small invented snapshot that is written without a build."""

import json
from datetime import date

import duckdb
import netCDF4
import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from pytest import approx
from typer.testing import CliRunner

import invent_plume
from smokehouse.cli import app
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.plumes.report import against_plumes
from smokehouse.plumes.statistics import agreement
from smokehouse.snapshots.store import Snapshot
from support import altered, value, warehouse_of

# Ridge burns on 3 August at 7,200 kg of fuel in the hour from 22 UTC, twice that in the next, and once more at 09 UTC
# on the 4th, which is 01:00 there. It has a namesake in Florida and another a year earlier.
INVENTORY = {
    "dim_fires": """
        select *, start_date as first_burn_date, start_date + 1 as last_burn_date, null::date as containment_date
        from (values
            ('ridge', 'RIDGE', -120.02, 40.02, date '2019-08-03'), ('lake', 'Cañon', -115.6, 42.3, date '2019-08-03'),
            ('east', 'Ridge', -82.0, 28.0, date '2019-08-03'), ('old', 'Ridge', -120.0, 40.0, date '2018-08-03')
        ) as t (fire_id, fire_name, longitude, latitude, start_date)
    """,
    "fct_pixel_emissions": """
        select fire_id, longitude, latitude, -8 as utc_offset_hours from dim_fires
        union all select 'ridge', -119.99, 40.02, -8
    """,
    "fct_fire_hourly_emissions": """
        select *, hour_start_utc::date as burn_date, 'standard_profile' as hourly_method
        from (values
            ('ridge', timestamp '2019-08-03 22:00', 7200.0, 72.0), ('ridge', '2019-08-03 23:00', 14400, 144),
            ('ridge', '2019-08-04 09:00', 7200, 72), ('lake', '2019-08-03 22:00', null, null)
        ) as t (fire_id, hour_start_utc, fuel_consumed_kg, pm25_kg)
    """,
    "fct_species_emissions": """
        select fire_id, burn_date, 'carbon' as species, 0.45 * sum(fuel_consumed_kg) as emitted_kg
        from fct_fire_hourly_emissions group by all
    """,
    "fct_fire_power": """
        from (values
            ('ridge', timestamp '2019-08-03 22:28', 3.0), ('ridge', '2019-08-03 22:33', 5),
            ('ridge', '2019-08-03 22:50', 99), ('ridge', '2019-08-03 23:30', 8)
        ) as t (fire_id, detected_at_utc, frp_mw)
    """,
}
# Each is flown two hours after emission, so the first two are flown on the next UTC day.
TRANSECTS = """
    select *, 'dc8' as flight, -119.5 as longitude, 40.2 as latitude, 16.0 as pm_factor_g_kg,
        emitted_at_utc + interval 2 hour as start_utc, start_utc + interval 2 minute as end_utc,
        pm_flux_kg_s * 45 as carbon_flux_kg_s, pm_flux_kg_s * 1.5 as lidar_pm_flux_kg_s
    from (values
        ('a', 'Ridge Fire', null, null, timestamp '2019-08-03 22:30', 0.02),
        ('b', null, -120.05, 40.0, '2019-08-03 23:30', 0.04),
        ('idle', 'ridge', null, null, '2019-08-06 22:30', null),
        ('unknown', 'CANON', null, null, '2019-08-03 22:30', null),
        ('far', 'Ridge', -110.0, 35.0, '2019-08-03 22:30', null),
        ('lost', 'O''Hara', -100.0, 45.0, '2019-08-03 22:30', null),
        ('named', 'Other', null, null, '2019-08-03 22:30', null),
        ('bare', null, null, null, '2019-08-03 22:30', null),
        ('winter', 'Ridge', null, null, '2019-12-03 22:30', null)
    ) as t (transect_id, fire_name, source_longitude, source_latitude, emitted_at_utc, pm_flux_kg_s)
"""
DAY = {"fire": "ridge", "local_date": date(2019, 8, 3)}


def snapshot(folder, **queries):
    connection, tables = duckdb.connect(), {}
    for name, sql in queries.items():
        connection.execute(f"create table {name} as {sql}")
        rows = connection.table(name).pl()
        rows.with_columns(pl.col(pl.Decimal).cast(pl.Float64)).write_parquet(folder / f"{name}.parquet")
        tables[name] = {"files": [{"path": f"{name}.parquet"}], "description": "", "columns": []}
    return Snapshot(folder, {"id": "invented", "tables": tables})


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def row(frame, **keys):
    (found,) = frame.filter(**keys).to_dicts()
    return found


def write_grids(path, dimensions, variables):
    with netCDF4.Dataset(path, "w") as dataset:
        for name, size in dimensions.items():
            dataset.createDimension(name, size)
        for name, (over, values, units) in variables.items():
            variable = dataset.createVariable(name, "f4", over)
            variable[:] = values
            if units:
                variable.units = units
    return [InputFile(path, path.name)]


def gfed(path, days=(3, 4)):
    """Four cells by four around Ridge. The inner four emit 10, 20, 30 and 40 g/m2 in August."""
    lon, lat = np.meshgrid(-120.375 + 0.25 * np.arange(4), 40.375 - 0.25 * np.arange(4))
    carbon = np.pad([[10, 20], [30, 40]], 1, constant_values=1000)
    grids = {"lon": lon, "lat": lat, "ancill/grid_cell_area": 8.64e8, "emissions/08/C": carbon}
    for day in range(1, 9) if days else ():
        grids[f"emissions/08/daily_fraction/day_{day}"] = dict(zip(days, (0.2, 0.6), strict=True)).get(day, 0)
    return write_grids(path, {"y": 4, "x": 4}, {name: (("y", "x"), values, None) for name, values in grids.items()})


def feer(path, days=(2, 3), units="kg m-2 s-1", missing=False):
    """Four cells by four around Ridge. The inner four emit 1e-9 kg/m2/s on the first day and 5e-9 on the second."""
    flux = np.ma.array([np.pad(np.full((2, 2), value), 1, constant_values=1) for value in (1e-9, 5e-9)])
    if missing:
        flux[0, 1, 1] = np.ma.masked
    variables = {
        "lon": (("lon",), -120.15 + 0.1 * np.arange(4), None),
        "lat": (("lat",), 39.85 + 0.1 * np.arange(4), None),
        "time": (("time",), days, "days since 2019-08-01"),
        "TPM": (("time", "lat", "lon"), flux, units),
    }
    return write_grids(path, {"time": 2, "lat": 4, "lon": 4}, variables)


@pytest.fixture(scope="module")
def ridge(tmp_path_factory):
    return snapshot(tmp_path_factory.mktemp("ridge"), **INVENTORY, fct_transects=TRANSECTS)


@pytest.fixture(scope="module")
def report(ridge):
    grids = {"gfed": gfed(ridge.path / "GFED4.1s_2019_beta.hdf5"), "feer": feer(ridge.path / "feer.nc")}
    path = ridge.path / "ce.csv"
    path.write_text(
        "Latitude,Longitude,Ce_850\n40.5,-120.5,0.010\n40.5,-119.5,0.014\n42.5,-115.5,0.03\n39.5,-120.5,1\n"
    )
    return against_plumes(ridge, ridge, grids=grids, feer_map=[InputFile(path, path.name)])


def test_the_papers_uncertainties_follow_from_its_components_but_one(report):
    rows = report.tables["uncertainties"].select("estimate", "quantity", "uncertainty_percent").rows()
    found = {(estimate, quantity): round(percent) for estimate, quantity, percent in rows}
    # The paper prints 77, but 67 and 40 give 78.03.
    assert found.pop(("lidar", "pm")) == 78
    assert found == {
        ("gfed", "carbon"): 120,
        ("gfed", "pm"): 126,
        ("feer", "pm"): 78,
        ("in_situ", "carbon"): 66,
        ("in_situ", "pm"): 75,
        ("fuel2fire", "pm"): 67,
    }


def test_matching(report):
    matched = report.tables["transects"].drop_nulls("match_method").select("transect_id", "fire", "match_method")
    assert sorted(matched.rows()) == [
        ("a", "ridge", "name"),
        ("b", "ridge", "position"),
        ("idle", "ridge", "name"),
        ("unknown", "lake", "name"),
    ]
    assert dict(report.tables["unmatched"].select("transect_id", "reason").rows()) == {
        "far": "the fire of that name is too far away",
        "lost": "no fire of that date has its name or lies near its source",
        "named": "no fire of that date has its name, and its source is unknown",
        "bare": "it has neither a fire name nor a source",
        "winter": "no fire burned around that date",
    }


def test_the_narrowest_choice_wins(ridge):
    found = against_plumes(ridge, ridge, {"dc8": "east", "O'Hara": "lake", "Ridge": "lake", "far": "old"}).tables
    fires = dict(found["transects"].select("transect_id", "fire").rows())
    assert [fires[name] for name in ("a", "lost", "winter", "far")] == ["east", "lake", "lake", "old"]
    assert found["unmatched"].is_empty()


def test_rates_are_those_of_the_hour_of_emission(report):
    a, b, idle, unknown = (row(report.tables["transects"], transect_id=name) for name in ("a", "b", "idle", "unknown"))
    assert a["local_date"] == date(2019, 8, 3)
    assert [a["snapshot_carbon_kg_s"], a["snapshot_pm_kg_s"], b["snapshot_pm_kg_s"]] == approx([0.9, 0.02, 0.04])
    # Equation 7: 0.9 kg/s of carbon is 1.8 of fuel, at 16 g/kg.
    assert a["snapshot_eq7_pm_kg_s"] == approx(0.0288)
    assert (idle["snapshot_pm_kg_s"], idle["hourly_method"]) == (0, "no_burning")
    assert (unknown["snapshot_pm_kg_s"], unknown["snapshot_carbon_kg_s"]) == (None, None)
    assert any(note.startswith("1 of 9 transects on a day when") for note in report.notes)


def test_days_are_local(report):
    whole, flown = (row(report.tables["days"], **DAY, quantity="pm", estimate=e) for e in ("snapshot_24h", "snapshot"))
    assert whole["estimated_kg_s"] == approx((72 + 144) / 86400)
    assert [flown["transects"], flown["estimated_kg_s"], whole["in_situ_kg_s"]] == approx([2, 0.03, 0.03])
    assert whole["in_situ_uncertainty_kg_s"] == approx(0.03 * 0.7538, rel=1e-4)
    assert row(report.tables["days"], fire="lake", quantity="pm", estimate="snapshot_24h")["estimated_kg_s"] is None


def test_gfed_by_equation_2(report):
    # 100 g/m2 on 8.64e8 m2 in a day is 1,000 kg/s. The local day has 0.75 x 0.2 + 0.25 x 0.6 = 0.3 of it.
    carbon, pm = (row(report.tables["days"], **DAY, estimate="gfed", quantity=name) for name in ("carbon", "pm"))
    assert [carbon["estimated_kg_s"], pm["estimated_kg_s"]] == approx([300, 300 / 0.489 * 0.0176])
    assert carbon["estimated_uncertainty_kg_s"] == approx(300 * 1.2032, rel=1e-4)


def test_feer_by_equation_4(report):
    # 0.2 degrees square at 40 N is 22.239 km by 17.036 km. The local day has 0.75 x 1 + 0.25 x 5 = 2 ug/m2/s.
    assert row(report.tables["days"], **DAY, estimate="feer")["estimated_kg_s"] == approx(0.75773, rel=1e-4)
    later = row(report.tables["days"], local_date=date(2019, 8, 6), estimate="feer")
    assert later["estimated_kg_s"] is None
    assert "no value" in later["note"]


def test_grids_need_no_inventory_and_count_their_gaps(tmp_path):
    flights = snapshot(tmp_path, fct_transects=f"from ({TRANSECTS}) where transect_id = 'b'")
    day = against_plumes(flights, flights, grids={"feer": feer(tmp_path / "a.nc", missing=True)}).tables["days"]
    found = row(day, estimate="feer")
    assert found["estimated_kg_s"] == approx(0.75773 * (1 - 0.75 / 4 / 2), rel=1e-3)
    assert found["note"].startswith("1 missing")
    half = against_plumes(flights, flights, grids={"feer": feer(tmp_path / "b.nc", days=(1, 2))}).tables["days"]
    assert row(half, estimate="feer")["estimated_kg_s"] is None
    with pytest.raises(InputError, match="has no fires"):
        against_plumes(flights, flights)


def test_smoke_coefficients(report):
    # 20 and 30 g/s over the mean of scans of 3 and 5 MW.
    a = row(report.tables["transects"], transect_id="a")
    assert [a["frp_mw"], a["in_situ_coefficient_g_mj"], a["lidar_coefficient_g_mj"]] == approx([4, 5, 7.5])
    table = report.tables["coefficients"]
    overall = dict(table.filter(scope="all").select("estimate", "coefficient_g_mj").rows())
    assert overall == approx({"in_situ": 5, "lidar": 7.5, "snapshot": 5, "snapshot_eq7": 7.2, "feer": 18})
    assert row(table, estimate="feer", fire="ridge")["coefficient_g_mj"] == approx(12)


def pairs(rows):
    frame = pl.DataFrame(rows, schema=["fire", "in_situ_kg_s", "estimated_kg_s"], orient="row")
    return frame.with_columns(scale=pl.lit("day"), quantity=pl.lit("pm"), estimate=pl.lit("gfed"))


def test_statistics_by_hand():
    table = agreement(pairs([("a", 1.0, 0.0), ("a", 2.0, 4.0), ("b", 3.0, 2.0), ("b", 9.0, None)]))
    overall, a = row(table, scope="all"), row(table, fire="a")
    names = ("pairs", "zero_estimates", "slope", "r", "rmse_kg_s", "rmse_percent")
    assert [overall[name] for name in names] == approx([3, 1, (20 / 14) ** 0.5, 0.5, 2**0.5, 50 * 2**0.5])
    assert (a["slope"], a["r"]) == (approx((16 / 5) ** 0.5), None)


@given(st.lists(st.tuples(st.sampled_from("ab"), st.floats(1, 1e4), st.floats(1, 1e4)), min_size=1, max_size=8))
def test_statistics_ignore_order(rows):
    assert_frame_equal(agreement(pairs(rows)), agreement(pairs(rows[::-1])), check_exact=True)


def test_bad_grids_and_choices(ridge, tmp_path):
    good, cut = feer(tmp_path / "a.nc"), tmp_path / "cut_2019.hdf5"
    cut.write_bytes(good[0].path.read_bytes()[:900])
    cases = {
        "both hold 2019-08-03": {"grids": {"feer": good + feer(tmp_path / "b.nc")}},
        "TPM is in 'kg'": {"grids": {"feer": feer(tmp_path / "c.nc", units="kg")}},
        "neither dated days": {"grids": {"feer": feer(tmp_path / "d.nc", days=(0, 31))}},
        "not a yearly GFED4.1s file": {"grids": {"gfed": good}},
        "damaged": {"grids": {"gfed": [InputFile(cut, cut.name)]}},
        "no daily fractions": {"grids": {"gfed": gfed(tmp_path / "e_2019.hdf5", days=())}},
        "is called 'x'": {"choices": {"x": "ridge"}},
        "has no fire 'x'": {"choices": {"a": "x"}},
    }
    for message, options in cases.items():
        with pytest.raises(InputError, match=message):
            against_plumes(ridge, ridge, **options)


def test_an_inventory_that_emits_the_simulated_plume_has_slope_one(flights, tmp_path):
    """Each crossing has a fire that emits its closed-form flux in the hour from 22 UTC, with 5 g/MJ at 22:37."""
    day = invent_plume.DAY.date()
    crossings = [each for each in invent_plume.CROSSINGS if each.case != "negative_pm"]
    values = ", ".join(f"('{each.case}', {each.carbon_flux_kg_s:e}, {each.pm_flux_kg_s:e})" for each in crossings)
    inventory = snapshot(
        tmp_path,
        truth=f"select *, date '{day}' as burn_date from (values {values}) as t (fire_id, carbon, pm)",
        dim_fires=f"select truth.fire_id, f.* exclude (fire_id) from truth, ({INVENTORY['dim_fires']} limit 1) as f",
        fct_fire_hourly_emissions="""
            select fire_id, burn_date, burn_date + interval 22 hour as hour_start_utc, 'invented' as hourly_method,
                7200 * carbon as fuel_consumed_kg, 3600 * pm as pm25_kg from truth
        """,
        fct_species_emissions="select *, 'carbon' as species, 3600 * carbon as emitted_kg from truth",
        fct_fire_power="select *, burn_date + interval 1357 minute as detected_at_utc, pm / 0.005 as frp_mw from truth",
    )
    crossed = "select transect_id from fct_transects where flight like '%invented%' and ? between start_utc and end_utc"
    choices = {value(flights, crossed, each.middle_utc): each.case for each in crossings}
    tables = against_plumes(flights, inventory, choices).tables
    for quantity, estimate in (("carbon", "snapshot"), ("pm", "snapshot"), ("pm", "snapshot_eq7")):
        fit = row(tables["statistics"], scale="transect", scope="all", quantity=quantity, estimate=estimate)
        assert [fit["pairs"], fit["slope"], fit["r"]] == approx([5, 1, 1], rel=0.02)
    assert row(tables["coefficients"], scope="all", estimate="in_situ")["coefficient_g_mj"] == approx(5, rel=0.02)
    # Equations 9 and 8: 1,500 m of an extinction that averages 2/3 of its peak, crossed at 150 m/s in 120 s.
    clean = row(tables["transects"], fire="clean")
    optical_thickness = 1500 * 2 / 3 * invent_plume.PEAK_PM_UG_M3 * 4e-6
    expected = 8 * 150 / (4 * clean["frp_mw"]) * optical_thickness * 120
    assert clean["lidar_coefficient_g_mj"] == approx(expected, rel=0.02)


def test_the_command_on_real_power(flights, top_down, tmp_path):
    """An invented transect of Hermits Peak, which only its position can match."""
    moved = """
        select * replace (
            '=1+1' as fire_name, -105.4 as source_longitude, 35.7 as source_latitude,
            timestamp '2022-05-01 22:30' as emitted_at_utc, timestamp '2022-05-01 23:30' as start_utc,
            timestamp '2022-05-01 23:32' as end_utc
        )
        from fct_transects where pm_flux_kg_s > 0 order by transect_id limit 1
    """
    arguments = "plumes", altered(flights, tmp_path / "flown", fct_transects=moved).path, warehouse_of(top_down)
    result = run(*arguments, "--format", "json", "--out", tmp_path / "out")
    (found,) = json.loads(result.stdout)["tables"]["transects"]
    hour = "select pm25_kg from fct_fire_hourly_emissions where fire_id = ? and hour_start_utc = '2022-05-01 22:00'"
    assert found["snapshot_pm_kg_s"] == approx(value(top_down, hour, found["fire"]) / 3600)
    assert (found["match_method"], found["hourly_method"]) == ("position", "geostationary_power")
    assert found["frp_mw"] > 1000
    assert pl.read_parquet(tmp_path / "out" / "transects.parquet")["frp_mw"].to_list() == [found["frp_mw"]]
    assert ",'=1+1," in run(*arguments, "--format", "csv", "--table", "transects").stdout
    with pytest.raises(InputError, match="is not NAME=FIRE_ID"):
        run(*arguments, "--match", "nothing")
