"""ICARTT files, flight tables and lidar curtains."""

from datetime import datetime, timedelta

import h5py
import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from invent_plume import write_curtain, write_flight, write_icartt
from smokehouse.config import load_config
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.formats.icartt import read_icartt
from smokehouse.readers.aircraft.flight_units import past_midnight
from smokehouse.readers.aircraft.flights import read_flights
from smokehouse.readers.aircraft.lidar import read_curtains
from smokehouse.scaffold.configuration import write_config
from smokehouse.scaffold.recognise import recognise


def as_input(path):
    return InputFile(path, path.name)


def read(path, columns=None, units=None):
    return read_flights([as_input(path)], columns or {}, units or {})


def table(folder, text, name="flight.csv"):
    (folder / name).write_text(text)
    return folder / name


def test_a_real_merge_parses(data):
    path = data / "aircraft" / "discoveraq-mrg10-p3b_merge_20140720_R2.ict"
    samples = read(path, {"altitude": "GPS_ALT", "wind_speed": "WNS"})
    assert (samples.height, samples["rejection"].count()) == (1729, 0)
    first = samples.row(0, named=True)
    assert first["sampled_at_utc"] == datetime(2014, 7, 20) + timedelta(seconds=50_955)
    found = [first[name] for name in ("longitude", "altitude_m", "temperature_k")]
    assert found == pytest.approx([254.8731705 - 360, 1735.2, 299.2508039])
    assert first["wind_speed_m_s"] is None
    assert "wind_speed" in first["missing"]


def test_a_real_file_with_spaces_parses(data):
    path = data / "aircraft" / "test.ffi1001"
    cells = read_icartt(as_input(path)).cells({"ho2pptv"})
    assert cells["HO2_pptv"].to_list()[1:4] == ["-9999.000", "4.718", "5.363"]
    samples = read(path)
    assert (samples.height, samples["rejection"].count()) == (8, 0)
    assert samples["sampled_at_utc"][0] == datetime(2004, 6, 26) + timedelta(seconds=63_490.5)


@given(st.lists(st.integers(10, 99_999), min_size=1, max_size=5), st.sampled_from([",", ", ", " ", "\t"]))
def test_values_survive_any_separator_and_flags_are_not_scaled(tmp_path_factory, values, separator):
    path, raw = tmp_path_factory.getbasetemp() / "any.ict", [*values, np.nan, -7777, -8888]
    write_icartt(path, np.arange(len(raw)), {"CO": ("ppmv", raw)}, separator=separator, scales={"CO": 0.001})
    samples = read(path, units={"co": "ppt"})
    assert samples["co_ppb"].to_list() == pytest.approx([*values, None, None, None])
    assert samples.select("missing", "above_limit", "below_limit").tail(3).rows() == [
        (["co"], [], []),
        ([], ["co"], []),
        ([], [], ["co"]),
    ]


@given(st.integers(50_000, 86_399), st.integers(1, 20_000), st.randoms())
def test_a_clock_that_restarts_is_unwound_in_any_order(start, after, random):
    seconds = [*range(start, 86_400, 600), 86_399, *range(86_400, 86_400 + after, 600)]
    random.shuffle(seconds)
    assert past_midnight(pl.Series(seconds, dtype=pl.Float64) % 86_400).to_list() == seconds


def test_a_table_may_have_a_row_of_units(tmp_path):
    text = "Time_Start,CO,temperature,OA\ns,ppm,K,µg/m³ ambient\n86401,0.25,280,7\n"
    row = read(table(tmp_path, text, "dc8_20190803.csv")).row(0, named=True)
    assert (row["co_ppb"], row["temperature_k"], row["ambient"], row["row_number"]) == (250, 280, ["oa"], 3)
    assert row["sampled_at_utc"] == datetime(2019, 8, 4, 0, 0, 1)


def test_a_timestamp_keeps_its_fraction_and_offset(tmp_path):
    samples = read(table(tmp_path, "timestamp,CO\n2019-08-03T17:00:00.2-07:00,100\nnoon,100\n"))
    assert samples["sampled_at_utc"][0] == datetime(2019, 8, 4, 0, 0, 0, 200_000)
    assert "'noon' is not a date" in samples["rejection"][1]


def test_a_value_in_the_wrong_unit_is_left_out(tmp_path):
    path = table(tmp_path, "timestamp,temperature\n2019-08-03 17:00,280\n")
    row = read(path).row(0, named=True)
    assert (row["temperature_k"], row["impossible"]) == (None, ["temperature"])
    assert read(path, units={"temperature": "K"})["temperature_k"][0] == 280


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1001", "2110", "format index is 2110"),
        ("19, 1001", "90, 1001", "announces 90 header lines"),
        ("19, 1001", "18, 1001", "add up to 19"),
        ("Time_Start, CO", "Time_Start", "does not name its 2 variables"),
        ("2019, 08, 10, 2019", "2019, 18, 10, 2019", "line 7"),
        ("\n-9999\n", "\nnone\n", "line 12 should give a missing value"),
        ("CO, ppbv", "CO, furlongs", "Set aircraft.units.co"),
    ],
)
def test_a_bad_header_is_named(tmp_path, old, new, message):
    path = tmp_path / "flight.ict"
    write_icartt(path, [1, 2], {"CO": ("ppbv", [100, 100])})
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        read(path)


def test_a_short_row_is_rejected_and_a_wrong_column_refused(tmp_path):
    path = tmp_path / "flight.ict"
    write_icartt(path, [1], {"CO": ("ppbv", [100])})
    path.write_text(path.read_text() + "2")
    assert read(path)["rejection"][1].startswith("the row has 1 values and the header names 2")
    with pytest.raises(InputError, match=r"aircraft\.columns\.co2: no flight has values in a column XCO2"):
        read(path, {"co2": "XCO2"})


def test_plain_hdf5_is_read_whichever_way_it_lies(tmp_path):
    path = tmp_path / "hsrl_20190803.h5"
    with h5py.File(path, "w") as file:
        file["Nav_Data/gps_time"] = [[23.75], [0.25]]
        file["DataProducts/Altitude"] = [[0.0, 30.0, 60.0]]
        file["DataProducts/beta"] = [[1000.0, 2000.0], [-9999.0, 500.0], [np.nan, 250.0]]
        file["DataProducts/beta"].attrs["Units"] = "Mm^-1 sr^-1"
    profiles = read_curtains([as_input(path)], {"backscatter": "beta"}, {})
    assert profiles["profiled_at_utc"].to_list() == [datetime(2019, 8, 3, 23, 45), datetime(2019, 8, 4, 0, 15)]
    assert profiles["backscatter_km_sr"].to_list() == [[1, None, None], [2, 0.5, 0.25]]
    with pytest.raises(InputError, match=r"Set aircraft\.lidar_variables\.backscatter"):
        read_curtains([as_input(path)], {}, {})
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(InputError, match="cut short"):
        read_curtains([as_input(path)], {}, {})


def test_init_recognises_flights_and_curtains(tmp_path, data):
    write_flight(tmp_path / "a.ict")
    write_curtain(tmp_path / "a.h5")
    paths = [tmp_path / "a.ict", data / "aircraft" / "firex_incomplete.csv", tmp_path / "a.h5"]
    found = [finding.input for path in paths for finding in recognise(as_input(path))]
    assert found == ["flights", "flights", "lidar_curtains"]


def test_init_writes_a_configuration_for_flights_alone(tmp_path):
    write_flight(tmp_path / "a.ict")
    write_curtain(tmp_path / "a.h5")
    write_config(tmp_path, tmp_path / "warehouse", force=False)
    assert load_config(tmp_path / "smokehouse.yml").settings.parts == ["aircraft"]
