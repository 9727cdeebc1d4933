"""`smokehouse compare`. Small files here are invented; expected values are worked out by hand or in plain SQL."""

import csv
import gzip
import json
import re
from datetime import date
from math import sqrt
from pathlib import Path

import duckdb
import netCDF4
import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from smokehouse.compare.report import compare
from smokehouse.compare.sides import open_side
from smokehouse.compare.split import split_difference
from smokehouse.errors import InputError
from smokehouse.readers.inventories import gfed
from smokehouse.readers.inventories.layout import QUANTITIES
from smokehouse.science.regression import Fit, reduced_major_axis
from support import ROOT, cli, value, warehouse_of

WFEIS_HEADER = "date,area_km2,date,latitude,longitude," + ",".join(
    f"consume_output__{name}_mg" for name in ("consumption", "co2", "co", "ch4", "pm25")
)
PLACES = {"CA": "37,-120", "NV": "39,-117", "TX": "31,-99", "abroad": "55,-110"}
WHOLE_STATES = ["AZ", "CA", "NV", "UT"]


def side(path, year=None):
    return open_side(str(path), Path("no-warehouse"), year)


def wfeis(path, *fires):
    rows = [f"{day},1,{day},{PLACES[place]},{fuel},1,1,1,1" for day, place, fuel in fires]
    path.write_text("\n".join([WFEIS_HEADER, *rows, ""]))
    return path


def row(table, **keys):
    return table.filter(**keys).row(0, named=True)


def test_reduced_major_axis_by_hand():
    # Sxx = 2, Syy = 8 and Sxy = 2.
    fit = reduced_major_axis([1, 2, 3, np.nan], [2, 6, 4, 1])
    assert vars(fit) == approx(vars(Fit(3, 0.5, 2, 0, 2, sqrt(6))))
    assert reduced_major_axis([1, 2, 3], [4, 6, 2]).slope == approx(-2)
    assert reduced_major_axis([1, 1], [1, 7]) == Fit(2, slope_through_zero=5, rmse=sqrt(18))
    assert reduced_major_axis([], []) == Fit(0)


def test_split_by_hand():
    assert split_difference((2, 6, 30), (2, 6, 12)) == approx({"area": 0, "fuel_per_area": 0, "emission_factor": 18})
    assert split_difference((2, 6, 6), (1, 1, 1)) == approx({"area": 2, "fuel_per_area": 3, "emission_factor": 0})
    assert split_difference((None, 2, 6), (1, 1, 1)) == approx({"fuel_consumed": 2, "emission_factor": 3})
    assert split_difference((None, None, 6), (1, 1, 1)) == {"unsplit": 5}
    assert split_difference((0, 0, 0), (1, 2, 3))["area"] == -3


factor = st.one_of(st.none(), st.just(0.0), st.floats(1, 100))
chain = st.tuples(factor, factor, st.floats(0, 100))


@given(chain, chain)
def test_the_split_adds_up_and_is_symmetric(a, b):
    parts = split_difference(a, b)
    assert sum(parts.values()) == approx(a[2] - b[2], abs=1e-6)
    assert {name: -part for name, part in split_difference(b, a).items()} == approx(parts, abs=1e-6)


def test_only_the_shared_place_and_time_count(tmp_path):
    a = wfeis(
        tmp_path / "a.csv",
        *[("2009-06-01", "CA", 99), ("2010-06-01", "CA", 3), ("2011-06-01", "CA", 1), ("2012-06-01", "CA", 5)],
        *[("2011-06-01", "TX", 99), ("2011-06-01", "NV", 2)],
    )
    b = wfeis(
        tmp_path / "b.csv",
        *[("2010-06-09", "CA", 1), ("2011-06-01", "CA", 3), ("2012-06-01", "CA", 5), ("2012-09-01", "CA", 99)],
        *[("2012-06-01", "NV", 2), ("2011-06-01", "abroad", 99), ("2011-06-01", "CA", "lots")],
    )
    result = compare(side(a), side(b))
    assert (result.first, result.last, result.states) == (date(2010, 6, 1), date(2012, 6, 30), ["CA", "NV"])
    found = row(result.tables["statistics"], region="california", quantity="fuel_consumed_kg")
    expected = {"a": 9000, "b": 9000, "mean_rd_percent": 0, "min_rd_percent": -100, "max_rd_percent": 100, "r": 0.5}
    assert {name: found[name] for name in expected} == approx(expected)
    nevada = result.tables["years"].filter(region="southwest", quantity="fuel_consumed_kg")
    assert nevada["rd_percent"].to_list() == [None, 200, -200]
    assert re.search(r"b\.csv, row 8: consume_output__consumption_mg: 'lots'", "\n".join(result.notes))
    assert any("1 record outside" in note for note in result.notes)
    narrowed = compare(side(a), side(b), ["california"], 2011, 2011)
    assert row(narrowed.tables["statistics"], region="all", quantity="fuel_consumed_kg")["b"] == 3000


def test_a_file_as_people_save_it(tmp_path):
    clean = wfeis(tmp_path / "a.csv", ("2010-06-01", "CA", 3.25))
    saved = tmp_path / "b.csv.gz"
    saved.write_bytes(gzip.compress(clean.read_text().translate({44: ";", 46: ",", 10: "\r\n"}).encode("utf-16")))
    assert side(saved).totals.equals(side(clean).totals)


@pytest.mark.parametrize(
    ("fire", "states", "message"),
    [
        (("2015-06-01", "CA", 1), [], "share no time"),
        (("2010-06-01", "TX", 1), [], "share no state"),
        (("2010-06-01", "abroad", 1), [], "no usable record"),
        (("2010-06-01", "CA", 1), ["NV"], "not both have records in NV"),
        (("2010-06-01", "CA", 1), ["XX"], "'XX' is not one of"),
    ],
)
def test_nothing_to_compare_is_said(tmp_path, fire, states, message):
    a, b = wfeis(tmp_path / "a.csv", ("2010-06-01", "CA", 1)), wfeis(tmp_path / "b.csv", fire)
    with pytest.raises(InputError, match=message):
        compare(side(a), side(b), states)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [("a.csv", "x,y\n1,2\n", "not output of"), ("a.hdf5", "text", "not an HDF5"), ("a.csv", "", "empty")],
)
def test_other_files_are_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        side(tmp_path / name)


def test_finn_gases_are_moles(tmp_path):
    path = tmp_path / "FINNv2.5_mod_MOZART_2012_c20211213.txt"
    path.write_text(
        "DAY,POLYID,FIREID,GENVEG,LATI,LONGI,AREA,BMASS,CO2,CO,CH4,PM25\n"
        "    60,1,1,1,  37.000,-120.000, 0.100E+05, 0.200E+01, 0.100E+04, 0.100E+04, 0.100E+04, 0.500E+01\n"
    )
    state, day, *amounts = side(path).totals.row(0)
    assert (state, day, amounts) == ("CA", date(2012, 2, 29), approx([1e4, 2e4, 44.01, 28.01, 16.04, 5]))


def test_real_finnemit_needs_a_year(data):
    path = data / "inventories" / "finnemit_example_output.csv"
    with pytest.raises(InputError, match="--file-year"):
        side(path)
    found = side(path, 2016)
    assert (found.first, found.last) == (date(2016, 5, 30), date(2016, 7, 30))
    # FINN's factors for CO lie between those of grass and of boreal forest; moles would be 36 times off.
    assert 0.055 < found.totals["co_kg"].sum() / found.totals["fuel_consumed_kg"].sum() < 0.13


def test_new_bluesky_has_totals_and_empty_zeros(tmp_path):
    path = tmp_path / "fire_locations.csv"
    path.write_text(
        "id,event_id,latitude,longitude,date_time,pm2.5,co,co2,ch4,consumption_total,area\n"
        "a,e,37,-120,20190528,1,2,3,4,100,10\nb,e,37,-120,20190528,,,,,,10\nc,e,37,-120,20190528,x,,,,,10\n"
    )
    found = side(path)
    tons = [mass * 907.18474 for mass in (100, 3, 2, 4, 1)]
    assert found.totals.select(QUANTITIES).row(0) == approx([20 * 4046.8564224, *tons])
    assert "row 4: pm2.5: 'x'" in "".join(found.notes)


def test_real_old_bluesky_closes_its_carbon_balance(data):
    found = side(data / "inventories" / "fire_locations_20190528.csv")
    total = found.totals.select(QUANTITIES).sum().row(0, named=True)
    carbon = total["co2_kg"] * 12 / 44 + total["co_kg"] * 12 / 28 + total["ch4_kg"] * 12 / 16
    assert 0.45 < carbon / total["fuel_consumed_kg"] < 0.5
    assert (found.first, found.last) == (date(2019, 5, 28), date(2019, 5, 31))
    assert "2,728 records" in "".join(found.notes)


def test_invented_gfed(tmp_path):
    path = tmp_path / "GFED4.1s_2010.hdf5"
    grids = {"lat": [37.125, 10.125], "lon": [-120.125, 20.125], "ancill/grid_cell_area": 1000}
    for month in range(1, 13):
        grids[f"emissions/{month:02}/DM"] = 2 * (month == 7)
        grids[f"burned_area/{month:02}/burned_fraction"] = 0.25 * (month == 7)
        for name in gfed.FIRE_TYPES:
            grids[f"emissions/{month:02}/partitioning/DM_{name}"] = {"SAVA": 0.25, "TEMF": 0.75}.get(name, 0)
    with netCDF4.Dataset(path, "w") as dataset:
        dataset.createDimension("y", 1)
        dataset.createDimension("x", 2)
        for name, values in grids.items():
            dataset.createVariable(name, "f4", ("y", "x"))[:] = values
    found = side(path)
    july = row(found.totals, state="CA", date=date(2010, 7, 1))
    assert [july[name] for name in ("burned_area_m2", "fuel_consumed_kg", "co_kg")] == approx([250, 2000, 163.5])
    summer = wfeis(tmp_path / "a.csv", ("2010-06-20", "CA", 1), ("2010-08-05", "CA", 1))
    result = compare(side(summer), found)
    assert (result.first, result.last) == (date(2010, 7, 1), date(2010, 7, 31))


def test_gfed_factors_are_those_of_its_table(data):
    lines = (data / "emission_factors" / "GFED4_Emission_Factors.txt").read_text().splitlines()
    table = {words[0].lower().replace(".", "") + "_kg": words[1:] for line in lines if (words := line.split())}
    for name, factors in gfed.FACTORS_G_PER_KG.items():
        assert tuple(map(float, table[name])) == factors


def test_real_epa_adds_its_two_fire_tiers(data):
    path = data / "inventories" / "state_tier1_caps.xlsx"
    sheet = pl.read_excel(path, sheet_name="state_trends", read_options={"header_row": 1})
    tiers = sheet.filter(pl.col("tier_1_code").is_in(["15", "16"]), state="CA", pollutant_code="CO")
    found = row(side(path).totals, state="CA", date=date(2014, 1, 1))
    assert found["co_kg"] == approx(tiers["emissions14"].sum() * 907_184.74)
    assert found["pm25_kg"] > 0
    assert found["burned_area_m2"] is None


def test_published_against_wfeis(published, data):
    path = data / "inventories" / "wfeis_west_2007_2020.csv"
    result = compare(side(published.path), side(path), WHOLE_STATES)
    assert (result.first, result.last) == (date(2007, 1, 1), date(2015, 12, 31))
    statistics = result.tables["statistics"]
    found = row(statistics, region="california", quantity="pm25_kg")
    ours = "select sum(pm25_kg) from fct_state_monthly_emissions where state = 'CA' and year >= 2007"
    assert found["a"] == approx(value(published, ours))
    # The file's own state column, which the reader does not use.
    theirs = "select 1000 * sum(consume_output__pm25_mg) from read_csv(?) where aoi_us_states = 'california'"
    assert found["b"] == approx(duckdb.execute(f"{theirs} and year(date) <= 2015", [str(path)]).fetchone()[0], rel=0.01)
    page = (ROOT / "docs" / "methods" / "comparisons.md").read_text()
    for line in statistics.filter(pl.col("quantity").is_in(["burned_area_m2", "fuel_consumed_kg", "pm25_kg"])).rows():
        quantity, region, _, a, b, mean, least, greatest, r, slope, _, rmse = line
        cells = f"{a / 1e9:.2f} | {b / 1e9:.2f} | {mean:.0f} | {least:.0f} | {greatest:.0f} | {r:.2f} | {slope:.2f}"
        assert f"| `{quantity}` | {region} | {cells} | {rmse / 1e9:.2f} |" in page


def altered(snapshot, folder, **columns):
    """Copy what a comparison reads, with other amounts, another seed and one input less."""
    manifest = json.loads(json.dumps(snapshot.manifest))
    for table in ("fct_pixel_emissions", "dim_fires"):
        for path in snapshot.files(table):
            target = folder / path.relative_to(snapshot.path)
            pl.read_parquet(path).with_columns(**columns).write_parquet(target, mkdir=True)
    manifest["settings"]["seed"] = 77
    manifest["seeds"]["emission_factors"] = "0" * 64
    del manifest["inputs"]["active_fires"]
    (folder / "manifest.json").write_text(json.dumps(manifest))
    return folder


def test_two_snapshots(four_fires, tmp_path):
    other = altered(four_fires, tmp_path, pm25_kg=pl.col("pm25_kg") * 2)
    run = cli("compare", other, four_fires.id[:18], "--warehouse", warehouse_of(four_fires), "--format", "json")
    tables = {name: pl.DataFrame(rows) for name, rows in json.loads(run.stdout)["tables"].items()}
    total = value(four_fires, "select sum(pm25_kg) from dim_fires")
    split = row(tables["split"], region="all", quantity="pm25_kg")
    assert (split["area"], split["fuel_per_area"], split["emission_factor"]) == approx((0, 0, total), abs=1e-3)
    assert tables["differences"]["kind"].to_list() == ["input", "seed", "setting"]
    assert row(tables["differences"], name="seed")["a"] == "77"
    assert tables["fires"].filter(quantity="pm25_kg")["rd_percent"].to_list() == approx([200 / 3] * 4)


def test_a_snapshot_without_burned_area(four_fires, tmp_path):
    doubled = {name: pl.col(name) * 2 for name in QUANTITIES[1:]}
    other = altered(four_fires, tmp_path, burned_area_m2=pl.lit(None, pl.Float64), **doubled)
    result = compare(side(other), side(warehouse_of(four_fires)))
    split = row(result.tables["split"], region="all", quantity="co_kg")
    assert split["area"] is None
    assert split["fuel_consumed"] == approx(value(four_fires, "select sum(co_kg) from dim_fires"))
    assert "burned_area_m2" not in result.tables["statistics"]["quantity"]
    assert "A: Not compared where it is unknown: burned_area_m2." in result.notes


def test_the_command_keeps_csv_clean_and_errors_plain(tmp_path):
    path = wfeis(tmp_path / "a.csv", ("2010-06-01", "CA", 3))
    run = cli("compare", path, path, "--format", "csv", "--table", "years")
    assert {line["rd_percent"] for line in csv.DictReader(run.stdout.splitlines())} == {"0.0"}
    assert "Time: 2010-06-01 to 2010-06-01" in run.stderr
    run = cli("compare", path, tmp_path / "missing.csv")
    assert (run.returncode, run.stderr.startswith("No snapshot or file matches")) == (2, True)
