"""GOES ABI scans and NOAA HMS points."""

import shutil
from datetime import datetime, timedelta

import netCDF4
import numpy as np
import polars as pl
import pytest

from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile
from smokehouse.readers.detections.active_fires import read_active_fires
from smokehouse.readers.detections.goes import read_goes
from smokehouse.readers.detections.hms import read_hms
from smokehouse.scaffold.recognise import recognise

HEADER = "Lon, Lat, YearDay, Time, Satellite, Method, Ecosystem, FRP\n"


@pytest.fixture
def scan(data):
    return InputFile(next((data / "frp").glob("OR_ABI*.nc")), "scan.nc")


def hms(folder, *rows):
    (folder / "hms.txt").write_text(HEADER + "".join(f"-120.5, 39.5, {row}\n" for row in rows))
    return read_hms([InputFile(folder / "hms.txt", "hms.txt")])


def test_the_scan_has_29_pixels_with_a_power(scan):
    records = read_goes([scan])
    assert (records["frp_mw"].count(), records["frp_mw"].sum()) == (29, pytest.approx(9481.8, abs=0.05))
    assert records.select("satellite", "detected_at_utc").unique().rows() == [
        ("goes_west", datetime(2019, 10, 27, 20, 1))
    ]
    # Four of them are not fire by the mask, and the file's own statistics leave them out too.
    fire = records.filter(~pl.col("rejection").fill_null("").str.starts_with("Mask"))
    with netCDF4.Dataset(scan.path) as dataset:
        assert fire.height == dataset["total_number_of_pixels_with_fires_detected"][:]
        assert fire["frp_mw"].count() == dataset["total_number_of_pixels_with_fire_radiative_power"][:]
        assert fire["frp_mw"].mean() == pytest.approx(float(dataset["mean_fire_radiative_power"][:]))


def test_the_kincade_pixels_lie_on_that_fire(scan):
    # The fire ran south from the Geysers to the edge of Windsor, in Sonoma County.
    kincade = read_goes([scan]).filter(
        pl.col("longitude").is_between(-122.9, -122.6), pl.col("latitude").is_between(38.5, 38.82)
    )
    assert kincade["frp_mw"].sum() == pytest.approx(8390.8, abs=0.05)
    assert kincade["rejection"].count() == 0
    assert kincade["pixel_size_m"].is_between(2400, 2700).all()


def test_a_scan_without_fire_is_reported_and_keeps_its_time(scan, tmp_path):
    path = shutil.copyfile(scan.path, tmp_path / "quiet.nc")
    with netCDF4.Dataset(path, "a") as dataset:
        dataset["Mask"][:], dataset["Power"][:] = 100, -9
    (record,) = read_goes([InputFile(path, "quiet.nc")]).rows(named=True)
    assert (record["rejection"], record["detected_at_utc"].hour) == ("the scan holds no fire pixel", 20)


def test_damaged_and_foreign_netcdf_is_refused(scan, tmp_path):
    (tmp_path / "cut.nc").write_bytes(scan.path.read_bytes()[:100_000])
    netCDF4.Dataset(tmp_path / "other.nc", "w").close()
    for name, message in {"cut.nc": "cut short", "other.nc": "no variable Mask"}.items():
        with pytest.raises(InputError, match=message):
            read_goes([InputFile(tmp_path / name, name)])


@pytest.mark.parametrize(("name", "rows", "with_power"), [("hms20181108", 8334, 4634), ("hms20220501", 18703, 17275)])
def test_real_hms_days(data, name, rows, with_power):
    records = read_hms([InputFile(data / "frp" / f"{name}.txt", name)])
    assert (records.height, records["frp_mw"].count(), records["warning"].count()) == (rows, with_power, 0)
    assert records["rejection"].drop_nulls().str.starts_with("outside").all()
    assert records["detected_at_utc"].dt.date().n_unique() == 2


def test_hms_times_come_back(tmp_path):
    minutes = np.random.default_rng(0).integers(0, 20 * 365 * 1440, 300).tolist()
    times = [datetime(2004, 1, 1) + timedelta(minutes=number) for number in minutes]
    records = hms(tmp_path, *(f"{time:%Y%j, %H%M}, GOES-EAST, FDC, 22, 1.5" for time in times))
    assert records["detected_at_utc"].to_list() == times


def test_bad_hms_values_are_reported(tmp_path):
    records = hms(
        tmp_path,
        "2021366, 0100, GOES-EAST, FDC, 22, 1",
        "2021001, 0100, LANDSAT, FDC, 22, 1",
        "2021001, 0100, GOES-EAST, FDC, 22, -5",
        "2021001, 0100, GOES-EAST, FDC, 22, -999.000",
    )
    assert records.select(pl.coalesce("rejection", "warning").str.extract(r"^(\w+)")).to_series().to_list() == [
        "YearDay", "Satellite", "FRP", None,
    ]  # fmt: skip
    assert records["frp_mw"].to_list() == [1, 1, None, None]


def test_each_file_is_recognised_and_sent_from_active_fires_to_its_input(data, scan):
    for key, file in {"goes_fires": scan, "hms_fires": InputFile(data / "frp" / "hms20181108.txt", "hms")}.items():
        assert [finding.input for finding in recognise(file)] == [key]
        with pytest.raises(InputError, match=f"inputs.{key}"):
            read_active_fires([file])
