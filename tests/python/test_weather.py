"""The moisture models against other programs' results and hand calculations, and the weather readers."""

import shutil
from datetime import date, timedelta

import netCDF4
import numpy as np
import polars as pl
import pytest
import shapely
from pykrige.ok import OrdinaryKriging

from smokehouse.config import load_config
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.weather.gridded_weather import read_gridded_weather
from smokehouse.readers.weather.station_weather import read_station_weather
from smokehouse.science import duff_code, kriging, nfdrs
from smokehouse.science.weather_moisture import weather_moisture
from support import ROOT, write_config

C = dict(pl.read_csv(ROOT / "seeds/weather/weather_coefficients.csv", infer_schema_length=None)[:, :2].rows())
HEADER = "station_id,date,latitude,longitude,tmax_f,tmin_f,rhmax,rhmin,rain_in\n"


def files(*paths):
    return [InputFile(path, path.name) for path in paths]


def grids(data):
    return sorted(path for path in (data / "moisture/gridded").glob("*.nc") if "fm100" not in path.name)


def read_text(folder, text):
    (folder / "weather.csv").write_text(text)
    return read_station_weather(files(folder / "weather.csv"))


def steady(folder, days, latitude=40, longitude=-120):
    """70 F and 30% day and night: the equilibrium is 2.22749 + 4.80321 - 1.03488 = 5.99582%."""
    rows = (f"A,{date(2020, 6, 1) + timedelta(day)},{latitude},{longitude},70,70,30,30,0\n" for day in days)
    return weather_moisture(read_text(folder, HEADER + "".join(rows)), 2, C)


def test_the_duff_code_follows_the_canadian_test_series(data):
    series = pl.read_csv(data / "moisture/fwi/fwi_01.csv", infer_schema_length=None)
    rises = duff_code.drying(*(series[name].to_numpy() for name in ("TEMP", "RH", "LAT", "MON")), C)
    codes = duff_code.duff_codes(rises, series["PREC"].to_numpy(), np.arange(series.height), C)
    assert codes == pytest.approx(series["DMC"].to_numpy(), rel=5e-4)


def test_single_days_of_the_duff_code_match_cffdrs(data):
    cases = pl.read_csv(data / "moisture/fwi/DuffMoistureCode.csv", infer_schema_length=None).filter(
        pl.col("lat") > 10, pl.col("rh").is_between(0, 100), pl.col("prec") >= 0, "lat.adjust"
    )
    rises = duff_code.drying(*(cases[name].to_numpy() for name in ("temp", "rh", "lat", "mon")), C)
    codes = duff_code.after_rain(cases["dmc_yda"].to_numpy(), cases["prec"].to_numpy(), C) + rises
    assert cases.height > 100
    assert codes == pytest.approx(cases["DuffMoistureCode"].to_numpy(), rel=5e-4)


def test_duff_moisture_has_two_forms():
    found = duff_code.duff_moisture(np.array([244.7 - 43.4, 149.6 - 20.9]), np.array([45, 64]), C)
    assert found == pytest.approx([20 + np.e, np.e])


def test_100_hour_moisture_follows_ncar(data):
    days = weather_moisture(read_gridded_weather(files(*grids(data)), None), 3, C)
    ours = days.sort("observed_date", "latitude", "longitude")["moisture_100h_percent"].to_numpy().reshape(-1, 6)
    with netCDF4.Dataset(next((data / "moisture/gridded").glob("fm100*"))) as dataset:
        difference = (ours - dataset["fm100"][:].reshape(-1, 6))[30:]
    assert np.abs(difference).mean() < 0.1


def test_steady_weather_by_hand(tmp_path):
    days = steady(tmp_path, range(200))
    # At the fuel it is 95 F and 22.5%: 2.22749 + 3.60241 - 1.40448 = 4.42542%.
    assert days["moisture_1h_percent"][0] == pytest.approx(1.03 * 4.42542, abs=1e-4)
    assert days["moisture_10h_percent"][0] == pytest.approx(1.28 * 4.42542, abs=1e-4)
    assert days["moisture_100h_percent"][0] == pytest.approx(15 - 9.00418 * 0.315634, abs=1e-4)
    week = 20 - 14.00418 * 0.306810 * np.arange(1, 8) / 7
    eighth = week[0] + (5.99582 - week[0]) * 0.306810
    assert days["moisture_1000h_percent"][:8].to_list() == pytest.approx([*week, eighth], abs=1e-4)
    assert days["moisture_1000h_percent"][-1] == pytest.approx(5.99582, abs=1e-3)
    assert days["is_spin_up"].to_list() == [True] * 30 + [False] * 170


def test_a_short_gap_is_stepped_over_and_a_long_one_restarts(tmp_path):
    days = steady(tmp_path, [0, 8, 17])
    assert days["follows_gap"].to_list() == [False, True, True]
    assert days["moisture_100h_percent"].to_list() == pytest.approx([12.158, 10.213, 12.158], abs=1e-3)


def test_rain_hours_and_polar_days():
    assert nfdrs.estimate_rain_hours(np.array([0, 0.01, 0.6, 5]), 2, C).tolist() == [0, 0, 2, 8]
    assert nfdrs.daylight_hours(np.array([70, 70, 40]), np.array([172, 355, 82]), C) == pytest.approx([24, 0, 12])


def test_a_block_is_the_mean_of_pykrige_at_its_points():
    random = np.random.default_rng(1)
    stations, values = random.uniform(0, 6e5, (25, 2)), random.uniform(5, 30, 25)
    block = kriging.discretise(np.array([shapely.box(1e5, 1e5, 4e5, 3e5)]), 1e5)
    assert block.tolist() == [[x, y] for x in (1.5e5, 2.5e5, 3.5e5) for y in (1.5e5, 2.5e5)]
    peer = OrdinaryKriging(*stations.T, values, "exponential", {"sill": 1, "range": 5e5, "nugget": 0.2})
    expected = peer.execute("points", *block.T)[0].mean()
    assert kriging.block_weights(stations, block, 5e5, 0.2) @ values == pytest.approx(expected, rel=1e-9)


def test_a_small_ecoregion_is_one_point():
    assert kriging.discretise(np.array([shapely.box(0, 0, 2000, 2000)]), 1e5).tolist() == [[1000, 1000]]


def test_fems_summaries(data):
    folder = data / "moisture/fems"
    summary = next(folder.glob("wx*"))
    records = read_station_weather(files(summary, folder / "StationMetaData.csv"))
    assert records.height == len(summary.read_text().splitlines()) - 1
    first = records.filter(site_id="10402", observed_date=date(2025, 6, 2))
    assert first.select("tmin_c", "tmax_c", "rhmin_percent").row(0) == pytest.approx((14.444, 30.556, 43), abs=1e-3)
    # 1,935 rows are forecasts, and 15 observations are from off the grid.
    assert sorted(records["rejection"].value_counts()["count"]) == [15, 1916, 1935]


def fw13(day, hour="13", kind="O", rain="  250", units="1", sky="1"):
    return f"W13045101202007{day}{hour}00{kind}{sky} 86 20180  5   95 50 60 15 2{rain}N10102{units}3 800190 12N\r\n"


def test_invented_fw13(tmp_path):
    (tmp_path / "stations.csv").write_text("station_id,latitude,longitude\n45101,40,-120\n")
    lines = [
        fw13("01"), fw13("01", kind="R"), fw13("02", kind="R", rain="     ", sky="6"), fw13("02", "14", "R"),
        fw13("03", kind="F"), fw13("04", units="3"), fw13("05")[:40],
    ]  # fmt: skip
    (tmp_path / "a.fw13").write_text("".join(lines))
    records = read_station_weather(files(tmp_path / "a.fw13", tmp_path / "stations.csv"))
    used = records.filter(pl.col("rejection").is_null())
    assert (records.height, used["row_number"].to_list()) == (7, [1, 3])
    columns = "temperature_c", "rh_percent", "tmax_c", "tmin_c", "rhmax_percent", "rhmin_percent", "rain_hours"
    assert used.select(columns).row(0) == pytest.approx((30, 20, 35, 10, 60, 15, 2))
    assert used["rain_mm"].to_list() == pytest.approx([6.35, 0])
    days = weather_moisture(used, 2, C)
    # Sky code 1 makes it 105 F and 16.6%; on the second day it rains.
    assert days["moisture_1h_percent"].to_list() == pytest.approx([1.03 * 3.332946, 35])
    assert not days["is_noon_estimated"].any()


def test_bad_rows_are_rejected_with_a_reason(tmp_path):
    rows = ["01,40,-120,80,50,60,20,0"] * 2 + ["02,40,-120,50,80,60,20,0", "03,40,-120,80,50,60,20,"]
    reasons = read_text(tmp_path, HEADER + "".join(f"A,2020-07-{row}\n" for row in rows))["rejection"]
    assert reasons[0] is None
    for reason, words in zip(reasons[1:], ["another record", "above its maximum", "rain: no usable"], strict=True):
        assert words in reason


@pytest.mark.parametrize(
    ("header", "message"), [(HEADER, "fractions"), (HEADER.replace("tmax_f", "tmax"), "tmax_c or tmax_f")]
)
def test_unclear_units_are_refused(tmp_path, header, message):
    with pytest.raises(InputError, match=message):
        read_text(tmp_path, header + "A,2020-07-01,40,-120,80,50,0.6,0.2,0\n")


def test_grids_are_read_only_where_needed(data):
    places = pl.DataFrame({"longitude": [-119.9, -119.85, -100], "latitude": [38.1, 38.2, 38]})
    days = read_gridded_weather(files(*grids(data)), places).sort("observed_date")
    assert days["site_id"].unique().to_list() == ["38.125,-119.875"]
    with netCDF4.Dataset(grids(data)[2]) as dataset:
        assert days["rhmin_percent"].to_numpy() == pytest.approx(100 * dataset["rhmin"][:, 1, 1].data)
    assert read_gridded_weather(files(*grids(data)), places[2:]).is_empty()


def test_bad_grids_are_refused(data, tmp_path):
    with pytest.raises(InputError, match="no grid holds rain"):
        read_gridded_weather(files(*grids(data)[1:]), None)
    shutil.copyfile(grids(data)[3], tmp_path / "tmax.nc")
    with netCDF4.Dataset(tmp_path / "tmax.nc", "a") as dataset:
        dataset["tmax"].units = "K"
    with pytest.raises(InputError, match="cannot be in 'K'"):
        read_gridded_weather(files(tmp_path / "tmax.nc"), None)


FIRES = {"mtbs_perimeters": "a", "land_cover": {"path": "a", "legend": "fccs"}}


@pytest.mark.parametrize(
    ("inputs", "moisture", "message"),
    [
        (FIRES | {"weather": "a"}, {"interpolation": "kriging"}, "needs polygons"),
        (FIRES | {"weather": "a", "ecoregions": {"path": "a", "name_field": "b"}}, {}, "ecoregions: would be ignored"),
        (FIRES, {"climate_class": 1}, "ignored without inputs.weather"),
        ({"burned_pixels": "a", "weather": "a"}, {}, "weather: would be ignored beside burned_pixels"),
    ],
)
def test_keys_that_would_do_nothing(tmp_path, inputs, moisture, message):
    with pytest.raises(InputError, match=message):
        load_config(write_config(tmp_path, inputs=inputs, moisture=moisture))
