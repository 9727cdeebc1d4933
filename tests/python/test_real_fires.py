"""Real fires from the agencies' files, against the published inventory and the agencies' own figures."""

import random
from datetime import date

import numpy as np
import polars as pl
import pyogrio
import pytest
import yaml
from scipy.spatial import KDTree

from smokehouse.science.grid import to_grid
from support import assert_same_tables, value, write_config

GAVIOTA, ANGORA = "CA3448712019620040605", "CA3888612004020070623"


# The published cells of each fire, with the dry regime. A quarter of Gaviota is reassigned at random.
@pytest.mark.parametrize(
    ("fire_id", "area_km2", "fuel_gg", "tolerance"),
    [
        (GAVIOTA, 20.5, 35.1, 0.12),
        (ANGORA, 10.25, 53.6, 0.06),
        ("CO4058910540420120609", 286.2, 1046.5, 0.06),
        ("MT4839411359020030819", 82.75, 369.4, 0.06),
    ],
)
def test_four_fires_match_their_published_cells(four_fires, fire_id, area_km2, fuel_gg, tolerance):
    fire = four_fires.query("from dim_fires where fire_id = ?", [fire_id]).row(0, named=True)
    assert fire["burned_area_m2"] / 1e6 == pytest.approx(area_km2, rel=tolerance)
    assert fire["fuel_consumed_kg"] / 1e6 == pytest.approx(fuel_gg, rel=tolerance)


def test_gaviota_gets_the_published_dates(four_fires, data):
    ours = four_fires.query("from fct_pixel_emissions where fire_id = ?", [GAVIOTA])
    theirs = pl.scan_parquet(data / "mflei/mflei_pixels_2003_2015.parquet").filter(year=2004).collect()
    positions = to_grid(*(theirs[name].cast(float).to_numpy() for name in ("longitude", "latitude")))
    distance, nearest = KDTree(np.column_stack(positions)).query(ours.select("x_m", "y_m").to_numpy())
    agrees = (distance < 250) & (theirs["doy"].to_numpy()[nearest] == ours["burn_date"].dt.ordinal_day().to_numpy())
    assert agrees.mean() >= 0.70


def test_all_four_sources_and_both_sensors_are_used(west_coast):
    methods = set(west_coast.query("select method from rpt_method_shares")["method"])
    assert {"mtbs", "incident_perimeter", "mcd64a1", "occurrence", "modis", "viirs"} <= methods


@pytest.mark.parametrize(
    ("name", "fire_id", "contained"), [("ANGORA", ANGORA, date(2007, 7, 20)), ("GAVIOTA", GAVIOTA, date(2004, 6, 16))]
)
def test_a_fire_in_two_sources_counts_once(west_coast, name, fire_id, contained):
    fires = west_coast.query("select fire_id, containment_date from dim_fires where fire_name = ?", [name])
    assert fires.rows() == [(fire_id, contained)]
    assert value(west_coast, "select count(*) from rpt_rejected_records where contains(reason, ?)", fire_id) == 1


def test_fires_that_share_a_rounded_id_are_all_kept(west_coast, data):
    known = west_coast.query(
        "select fire_id from dim_fires where burned_area_source = 'occurrence' "
        "union select fire_id from rpt_rejected_records where input = 'fire_occurrences'"
    )
    records = pl.read_csv(data / "occurrences/ca_fires.csv", infer_schema=False)
    assert known.height == records.height > records["fod_id"].n_unique()


def test_ferguson_maps_its_last_perimeter_and_grows_by_the_earlier_ones(west_coast):
    (fire,) = west_coast.query("from dim_fires where fire_name = 'FERGUSON'").iter_rows(named=True)
    assert fire["mapped_area_m2"] / 4046.8564224 == pytest.approx(96_753, rel=0.01)
    # GeoMAC's perimeter of 31 July states 62,073 acres.
    sql = "select sum(mapped_area_m2) from fct_pixel_emissions where fire_id = ? and burn_date <= '2018-07-31'"
    assert value(west_coast, sql, fire["fire_id"]) / 4046.8564224 == pytest.approx(62_073, rel=0.03)


def test_thomas_is_dated_from_detections_in_december(west_coast):
    cells = west_coast.query(
        "select p.* from fct_pixel_emissions p join dim_fires f using (fire_id) "
        "where fire_name = 'THOMAS' and f.fire_year = 2017"
    )
    assert cells["burn_date"].is_between(date(2017, 12, 4), date(2017, 12, 31)).all()
    assert cells["burn_date_method"].is_in(["viirs", "modis"]).mean() > 0.9


def test_fires_beyond_the_cover_maps_are_reported_and_not_zero(west_coast):
    beyond = west_coast.query("from dim_fires where unknown_cover_area_m2 = mapped_area_m2")
    reported = west_coast.query("select fire_id from rpt_rejected_records where input = 'land_cover'")
    assert beyond.height > 100
    assert beyond["pm25_kg"].is_null().all()
    assert set(beyond["fire_id"]) <= set(reported["fire_id"])


def test_shuffled_rows_and_more_threads_give_the_same_tables(modelled, data, west_coast):
    """The first build ran a year at a time on one thread, and this one runs all years at once on two."""

    def make_config(folder):
        cases, rng = data.parent / "cases", random.Random(1)
        inputs = yaml.safe_load((cases / "west_coast.yml").read_text())["inputs"]

        def shuffled(path):
            target = folder / f"{rng.random():.8f}{path.suffix}"
            if path.suffix == ".csv":
                header, *rows = path.read_text().splitlines()
                target.write_text("\n".join([header, *rng.sample(rows, len(rows))]))
            elif path.suffix == ".shp":
                meta, table = pyogrio.read_arrow(path)
                table = table.take(list(range(table.num_rows))[::-1])
                pyogrio.write_arrow(
                    table, target, geometry_name="wkb_geometry", geometry_type="Polygon", crs=meta["crs"]
                )
            return str(target if target.exists() else path)

        for key, given in inputs.items():
            if key == "land_cover":
                inputs[key] = [{**layer, "path": str(cases / layer["path"])} for layer in given]
            else:
                patterns = [given] if isinstance(given, str) else given
                inputs[key] = [shuffled(path) for pattern in patterns for path in sorted(cases.glob(pattern))]
        # test_uncertainty.py shuffles rows for the ranges.
        return write_config(folder, inputs=inputs, uncertainty=False)

    shuffled = modelled("west-coast-shuffled", make_config, threads=2, by_year=False)
    tables = [table for table in west_coast.tables if not table.endswith("_uncertainty")]
    assert_same_tables(west_coast, shuffled, ignore=["file", "row_number"], tables=tables)
