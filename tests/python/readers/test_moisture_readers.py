from datetime import date

import netCDF4
import numpy as np
import polars as pl
import pytest

from smokehouse.errors import InputError
from smokehouse.formats.files import find_files
from smokehouse.readers.weather.gridded_moisture import sample_gridded_moisture
from smokehouse.readers.weather.station_moisture import read_station_moisture

COLUMNS = ["station_id", "observed_date", "moisture_1000h_percent", "latitude", "longitude"]
CELLS = pl.DataFrame(
    [(-120.1, 39.1, date(2020, 1, 1)), (-119.0, 38.0, date(2020, 1, 2))],
    schema=["longitude", "latitude", "burn_date"],
    orient="row",
)


def found(folder, *patterns):
    return find_files("fuel_moisture", patterns or ["*"], folder)


def write_grid(path, dimensions=("day", "lat", "lon"), scale=0.1, **options):
    """Invented, and packed as gridMET is: 10% plus 4 a day, 2 a row and 1 a column. One value is missing."""
    axes = {"day": [43829, 43830], "lat": [39, 38], "lon": [-120, -119]}
    with netCDF4.Dataset(path, "w", **options) as dataset:
        for name, values in axes.items():
            dataset.createDimension(name, 2)
            dataset.createVariable(name, "f8", name)[:] = values
        dataset["day"].units = "days since 1900-01-01 00:00:00"
        variable = dataset.createVariable("dead_fuel_moisture_1000hr", "i2", dimensions, fill_value=32767)
        variable.set_auto_maskandscale(False)
        variable.scale_factor, variable.add_offset = scale, 10 * scale
        packed = np.array([[[90, 100], [110, 32767]], [[130, 140], [150, 160]]])
        variable[:] = packed.transpose([list(axes).index(name) for name in dimensions])
        dataset.createDimension("padding", 1000)
        dataset.createVariable("padding", "f8", "padding")[:] = 1
    return path


def test_real_fems_takes_positions_from_its_station_list(data):
    folder = data / "moisture/fems"
    records = read_station_moisture(found(folder, "nfdr*", "Station*")).filter(pl.col("file").str.starts_with("nfdr"))
    raw = pl.read_csv(next(folder.glob("nfdr*")), infer_schema=False)
    assert (
        records["rejection"].str.contains("forecast").fill_null(False).to_list() == (raw["NFDRType"] == "F").to_list()
    )
    listed = pl.read_csv(folder / "StationMetaData.csv").filter(pl.col("Station ID") == 10402)
    position = listed.select("Latitude", "Longitude").row(0)
    assert records.select(COLUMNS).row(0) == ("10402", date(2025, 6, 5), 17.71, *position)


def test_real_fems_without_its_station_list_says_what_to_add(data):
    assert "list the station file" in read_station_moisture(found(data / "moisture/fems", "nfdr*"))["rejection"][0]


def test_real_wfas_longitudes_are_west(data):
    records = read_station_moisture(found(data / "moisture/wfas"))
    assert records.select(COLUMNS).row(0) == ("10702", date(2024, 3, 4), 21, 34.3, -87.3)
    assert records["moisture_1000h_percent"].to_list() == [21, 21, 20, 14, 17, 15, 16]
    assert "forecast" in records["warning"][0]


def test_station_ids_match_without_their_leading_zeros(tmp_path):
    (tmp_path / "a.csv").write_text("station,date,fm1000\n040101,2020-08-13,9.5\n040101,2020-08-14,-99\n")
    (tmp_path / "b.csv").write_text("Station ID,Lat,Lon\n40101.0,38.5,-120.25\n")
    records = read_station_moisture(found(tmp_path))
    assert records.select(COLUMNS).row(0) == ("40101", date(2020, 8, 13), 9.5, 38.5, -120.25)
    assert "fm1000: '-99'" in records["rejection"][1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("date,fm1000\n2020-08-13,9\n", "no station and no position"),
        ("date,lat,lon,fm100\n2020-08-13,38,-120,9\n", "no column fm1000"),
        ("date,lat,lon,fm1000\n2020-08-13,38,-120,0.12\n", "fractions"),
        ("date,lat,lon,fm1000\n2020-08-13,-120,38,12\n", "swapped"),
    ],
)
def test_an_unusable_table_is_named(tmp_path, text, cause):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=f"a.csv: .*{cause}"):
        read_station_moisture(found(tmp_path))


@pytest.mark.parametrize("dimensions", [("day", "lat", "lon"), ("lon", "lat", "day")])
def test_a_packed_grid_serves_only_the_places_and_days_that_it_has(tmp_path, dimensions):
    folder = tmp_path / 'Zoë\'s "grids" [1] #1; new!'
    folder.mkdir()
    write_grid(tmp_path / "fm1000.nc", dimensions).rename(folder / "fm1000.nc")
    masked, far, late = (
        (-119.0, 38.0, date(2020, 1, 1)),
        (-100.0, 38.0, date(2020, 1, 1)),
        (-120.0, 39.0, date(2020, 1, 3)),
    )
    cells = pl.concat([CELLS, pl.DataFrame([masked, far, late], schema=CELLS.schema, orient="row")])
    assert sample_gridded_moisture(found(folder), cells)["moisture_1000h_percent"].to_list() == pytest.approx([10, 17])


@pytest.mark.parametrize("kind", ["NETCDF4", "NETCDF3_CLASSIC"])
def test_a_truncated_grid_is_named(tmp_path, kind):
    path = write_grid(tmp_path / "fm1000.nc", format=kind)
    path.write_bytes(path.read_bytes()[:-4000])
    with pytest.raises(InputError, match="cut short"):
        sample_gridded_moisture(found(tmp_path), CELLS)


def test_a_grid_of_fractions_is_refused(tmp_path):
    write_grid(tmp_path / "fm1000.nc", scale=0.001)
    with pytest.raises(InputError, match="fractions"):
        sample_gridded_moisture(found(tmp_path), CELLS)


def test_real_100_hour_moisture_is_not_taken_for_1000_hour(data):
    with pytest.raises(InputError, match="no 1000-hour fuel moisture"):
        sample_gridded_moisture(found(data / "moisture/gridded", "fm100.*"), CELLS)
