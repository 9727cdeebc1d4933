"""Lidar curtains in netCDF or HDF5: backscatter and extinction at 532 nm, by time and altitude."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime, time
from typing import Any

import netCDF4
import numpy as np
import polars as pl
from numpy.typing import NDArray

from smokehouse.formats.fields import PROVENANCE, combine, or_no_records, reject, warn
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.netcdf import refuse_cut_short
from smokehouse.readers.aircraft.flight_units import DAY_S, choose_unit, date_in_name, past_midnight, states_unit

SUFFIXES = {".nc", ".nc4", ".cdf", ".h5", ".hdf5", ".he5"}
# The names of NASA Langley's DIAL and HSRL files, then plain ones; the kind of unit; the unit where none is given.
VARIABLES = {
    "time": (("Midtime", "gps_time", "time"), "duration", "s"),
    "altitude": (("Altitudes", "Altitude", "z"), "length", "m"),
    "ground": (("DEM_gnd_alt", "DEM_altitude", "ground_altitude"), "length", "m"),
    "backscatter": (("bsc_532nm_prfl", "532_bsc_cloud_screened", "532_bsc", "backscatter"), "backscatter", "km-1 sr-1"),
    "extinction": (("ext_532nm_prfl", "532_ext", "extinction"), "extinction", "km-1"),
}
_POSITION = {"longitude": ("gps_lon", "longitude", "lon"), "latitude": ("gps_lat", "latitude", "lat")}
SCHEMA: dict[str, pl.DataType] = {
    **PROVENANCE,
    "profiled_at_utc": pl.Datetime("us"),
    **dict.fromkeys(("ground_m", *_POSITION), pl.Float64()),
    **dict.fromkeys(("altitudes_m", "backscatter_km_sr", "extinction_per_megametre"), pl.List(pl.Float32)),
}
_HIGHEST_FILL = -777
Array = NDArray[np.float64]


def read_curtains(files: Iterable[InputFile], names: Mapping[str, str], units: Mapping[str, str]) -> pl.DataFrame:
    """Return one record per profile, with its bins as lists. A bin without a signal is null."""
    curtains = []
    for file in plain_files(files, SUFFIXES):
        try:
            with netCDF4.Dataset(file.path) as dataset:
                refuse_cut_short(file, dataset)
                curtains.append(or_no_records(file, _Curtain(file, dataset, names, units).profiles()))
        except (OSError, RuntimeError) as error:
            raise file.error("it is cut short, damaged or neither netCDF nor HDF5", "Download it again.") from error
    return combine(curtains, SCHEMA)


def is_curtain(file: InputFile) -> bool:
    if file.suffix not in SUFFIXES:
        return False
    with netCDF4.Dataset(file.path) as dataset:
        return _find(dataset, VARIABLES["backscatter"][0]) is not None


def _walk(group: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    yield from ((f"{path}/{name}".lower(), variable) for name, variable in group.variables.items())
    for name, child in group.groups.items():
        yield from _walk(child, f"{path}/{name}")


def _find(dataset: Any, names: Iterable[str]) -> Any:
    ends = [f"/{name.strip('/').lower()}" for name in names]
    return next((variable for end in ends for path, variable in _walk(dataset) if path.endswith(end)), None)


def _unit(variable: Any) -> str | None:
    return next((str(variable.getncattr(name)) for name in variable.ncattrs() if name.lower() == "units"), None)


class _Curtain:
    def __init__(self, file: InputFile, dataset: Any, names: Mapping[str, str], units: Mapping[str, str]) -> None:
        self.file, self.units = file, units
        self.assumed: list[str] = []
        self.variables = {}
        for key, (usual, _, _) in VARIABLES.items():
            wanted = [names[key]] if key in names else usual
            if (variable := _find(dataset, wanted)) is not None:
                self.variables[key] = variable
            elif key in names or key not in ("ground", "extinction"):
                raise file.error(f"it has no variable {' or '.join(wanted)}", f"Set aircraft.lidar_variables.{key}.")
        for key, usual in _POSITION.items():
            if (variable := _find(dataset, usual)) is not None and variable.size == self.variables["time"].size:
                self.variables[key] = variable

    def profiles(self) -> pl.DataFrame:
        moments, altitudes = self._moments(), self._values("altitude").ravel()
        shape = (len(moments), len(altitudes))
        if len(altitudes) < 2 or not (np.all(np.diff(altitudes) > 0) or np.all(np.diff(altitudes) < 0)):
            raise self._wrong("altitude", "is not one rising or falling axis for all profiles")
        columns = {"profiled_at_utc": moments, "altitudes_m": _lists(np.broadcast_to(altitudes, shape))}
        for key, column in (("backscatter", "backscatter_km_sr"), ("extinction", "extinction_per_megametre")):
            if key in self.variables:
                columns[column] = _lists(self._by_time(key, shape))
        if "ground" in self.variables:
            columns["ground_m"] = pl.Series(self._values("ground").ravel(), nan_to_null=True)
            if len(columns["ground_m"]) != len(moments):
                raise self._wrong("ground", "does not have one value for each time")
        for key in _POSITION.keys() & self.variables.keys():
            columns[key] = pl.Series(self._numbers(key).ravel(), nan_to_null=True)
        records = pl.DataFrame(columns).with_row_index("row_number", 1).with_columns(file=pl.lit(self.file.name))
        records = combine([records], SCHEMA)
        records = reject(records, pl.col("profiled_at_utc").is_null(), "the profile has no time")
        is_blank = pl.col("backscatter_km_sr").list.drop_nulls().list.len() == 0
        records = reject(records, is_blank, "the profile has no backscatter")
        everywhere = pl.col("row_number").is_not_null()
        if self.assumed:
            message = f"the file gives no units, so these are taken: {', '.join(self.assumed)}"
            records = warn(records, everywhere, f"{message}; set aircraft.lidar_units")
        for key in sorted(VARIABLES.keys() - self.variables.keys()):
            records = warn(records, everywhere, f"no variable gives {key}; set aircraft.lidar_variables.{key}")
        return records

    def _wrong(self, key: str, problem: str) -> Exception:
        return self.file.error(f"{self.variables[key].name} {problem}", f"Set aircraft.lidar_variables.{key}.")

    def _numbers(self, key: str) -> Array:
        if not np.issubdtype(self.variables[key].dtype, np.number):
            raise self._wrong(key, "does not hold numbers")
        numbers = np.ma.filled(self.variables[key][:].astype(np.float64), np.nan)
        return np.where(np.isfinite(numbers) & (numbers > _HIGHEST_FILL), numbers, np.nan)

    def _values(self, key: str) -> Array:
        variable, (_, kind, usual) = self.variables[key], VARIABLES[key]
        given = [_unit(variable), self.units.get(key)]
        if not any(map(states_unit, given)):
            given = ["h" if variable.name == "gps_time" else usual]
            self.assumed.append(f"{key} {given[0]}")
        _, scale, _ = choose_unit(self.file, variable.name, kind, f"aircraft.lidar_units.{key}", *given)
        return self._numbers(key) * scale

    def _by_time(self, key: str, shape: tuple[int, int]) -> Array:
        values = self._values(key)
        is_turned = values.shape != shape
        if shape[0] == shape[1]:
            is_turned = self.variables[key].dimensions[0] not in self.variables["time"].dimensions
        values = values.T if is_turned else values
        if values.shape != shape:
            raise self._wrong(key, f"is not a curtain of {shape[0]} times and {shape[1]} altitudes")
        return values

    def _moments(self) -> pl.Series:
        unit = next((u for u in (_unit(self.variables["time"]), self.units.get("time")) if u and " since " in u), None)
        if unit:
            try:
                ticks: Any = netCDF4.num2date(
                    [0, 1], unit, only_use_cftime_datetimes=False, only_use_python_datetimes=True
                )
            except ValueError as error:
                remedy = "Write it as 'seconds since 2019-08-03 00:00:00'."
                raise self.file.error(f"the unit of time, '{unit}', cannot be read", remedy) from error
            start, then = ticks
            seconds = pl.Series(self._numbers("time").ravel() * (then - start).total_seconds(), nan_to_null=True)
        elif day := date_in_name(self.file):
            start, seconds = datetime.combine(day, time()), pl.Series(self._values("time").ravel(), nan_to_null=True)
            if (seconds > 3 * DAY_S).any():
                raise self._wrong("time", "does not count from the start of the day in the file's name")
        else:
            raise self.file.error(
                "its times count from a day that it does not name",
                "Put the UTC day of take-off in the file's name as yyyymmdd.",
            )
        microseconds = (past_midnight(seconds) * 1e6).round().cast(pl.Int64, strict=False)
        return pl.select(
            pl.lit(datetime.fromisoformat(start.isoformat())) + microseconds.cast(pl.Duration("us"))
        ).to_series()


def _lists(values: Array) -> pl.Series:
    flat = pl.Series(values.astype(np.float32).ravel(), nan_to_null=True)
    return flat.reshape(values.shape).arr.to_list() if len(flat) else pl.Series([], dtype=pl.List(pl.Float32))
