"""WFEI's burned area from invented scars and detections in Idaho, with answers worked out by hand."""

from datetime import date, timedelta

import numpy as np
import polars as pl
import pytest
from affine import Affine

from smokehouse.config import load_config
from smokehouse.demo.formats import write_raster
from smokehouse.errors import InputError
from smokehouse.science.grid import to_degrees
from support import value, write_config

WEST_M, ROW_M = -1_500_000, 2_500_250
FIRST_DAY = date(2020, 6, 1)
# Metres east and day. Wheat grows from 30 km on. The last is at 02:00 UTC, on the evening of day 19 in Idaho.
DETECTIONS = [(5250, 0), (5250, 100), (5250, 120), (30250, 0), (15250, 20)]
# Metres east, day, and the start of the reason for which it is not used.
SCARS = [
    (5250, 0, None),
    (5300, 0, "not new: another scar of that day"),
    (5750, -1, "unconfirmed"),
    (5750, 5, None),
    (6250, 6, "unconfirmed"),
    (8200, 1, None),
    (2200, 1, "unconfirmed"),
    (5250, 3, "not new: the cell had a confirmed scar in the 90 days"),
    (5250, 100, None),
    (8200, 91, "unconfirmed"),
    (4750, 100, None),
    (4750, 120, "not new: the cell had a confirmed scar in the 90 days"),
    (30750, 0, "on agricultural land"),
    (29250, 0, "unconfirmed"),
    (15250, 19, None),
]


def table(places):
    east, days = np.array([place[:2] for place in places]).T
    longitude, latitude = to_degrees(WEST_M + east, np.full(len(east), ROW_M))
    dates = [str(FIRST_DAY + timedelta(int(day))) for day in days]
    return pl.DataFrame({"latitude": latitude, "longitude": longitude, "date": dates})


def configure(folder, loadings, method="wfei", **inputs):
    scars = table(SCARS)
    pl.concat([scars, scars.head(1).with_columns(date=pl.lit("soon"))]).write_csv(folder / "scars.csv")
    clocks = pl.Series(["1900"] * (len(DETECTIONS) - 1) + ["0200"])
    detections = table(DETECTIONS).rename({"date": "acq_date"}).with_columns(acq_time=clocks, satellite=pl.lit("T"))
    detections.write_csv(folder / "detections.csv")
    codes = np.full((10, 80), 52, np.int16)
    codes[:, 60:] = 1223
    write_raster(folder / "fccs.tif", codes, Affine(500, 0, WEST_M, 0, -500, ROW_M + 2250), -1)
    inputs = {
        "burn_scars": "scars.csv",
        "active_fires": "detections.csv",
        "land_cover": {"path": "fccs.tif", "legend": "fccs"},
        "fccs_loadings": str(loadings),
        **inputs,
    }
    return write_config(folder, method=method, day_boundary="local", inputs=inputs)


@pytest.fixture(scope="module")
def loadings(data):
    return data / "fccs" / "fccs_loadings.csv"


@pytest.fixture(scope="module")
def scars(modelled, loadings):
    return modelled("burn_scars", lambda folder: configure(folder, loadings))


def test_new_confirmed_scars_burn_their_cell_on_their_day(scars):
    cells = scars.query("select x_m - ?, burn_date - ? from fct_pixel_emissions order by all", [WEST_M, FIRST_DAY])
    assert cells.rows() == [(4750, 100), (5250, 0), (5250, 100), (5750, 5), (8250, 1), (15250, 19)]
    labels = scars.query("select distinct burned_area_source, burn_date_method, y_m from fct_pixel_emissions")
    assert labels.rows() == [("burn_scar", "burn_scar", ROW_M)]
    assert value(scars, "select sum(burned_area_m2) from fct_pixel_emissions") == pytest.approx(6 * 250_000 * 0.93)


def test_cells_near_in_space_and_time_are_one_fire(scars):
    fires = scars.query("select start_date - ?, mapped_area_m2 / 250000 from dim_fires order by all", [FIRST_DAY])
    assert fires.rows() == [(0, 2), (1, 1), (19, 1), (100, 2)]


def test_every_unused_scar_has_its_reason(scars):
    rejected = scars.query("select reason from rpt_rejected_records where input = 'burn_scars' order by row_number")
    expected = [reason for *_, reason in SCARS if reason] + ["date: 'soon' is not a date"]
    assert [reason[: len(start)] for reason, start in zip(rejected["reason"], expected, strict=True)] == expected


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"active_fires": []}, "active_fires: burn_scars count only where a detection confirms them"),
        ({"method": "mflei", "fccs_loadings": []}, "burn_scars: would be ignored by the method mflei"),
    ],
)
def test_scars_need_wfei_and_detections(tmp_path, loadings, keys, message):
    with pytest.raises(InputError, match=message):
        load_config(configure(tmp_path, loadings, **keys))
