"""The cells of GFED4.1s and FEER v1.0-G1.2 around a few places, on a few UTC days. Only those are read."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise

import netCDF4
import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from smokehouse.errors import InputError
from smokehouse.formats.fields import combine
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.readers.inventories.gfed import SUFFIXES
from smokehouse.readers.inventories.layout import year_of
from smokehouse.science.grid import Floats

Place = tuple[float, float, date]
"""Longitude, latitude and UTC day."""
SCHEMA: dict[str, pl.DataType] = {
    **dict.fromkeys(("grid", "file"), pl.String()),
    "utc_date": pl.Date(),
    **dict.fromkeys(("longitude", "latitude", "area_m2", "flux_kg_m2_s"), pl.Float64()),
}
_WINDOW_DEGREES = 0.5
_EARTH_RADIUS_M = 6_371_007.2
_FLUX_UNITS = re.compile(r"kg(tpm)?(/m2/s(ec)?|/s(ec)?/m2|/\(m2s\)|m-2s-1|s-1m-2)")


def read_cells(grid: str, files: Iterable[InputFile], places: Sequence[Place], year: int | None = None) -> pl.DataFrame:
    """Return the day's mean flux of carbon for `gfed`, or of total particulate for `feer`."""
    label, read = _GRIDS[grid]
    frames = []
    for file in plain_files(files, SUFFIXES):
        try:
            with netCDF4.Dataset(file.path) as dataset:
                found = list(read(file, dataset, places, year))
        except (OSError, LookupError, RuntimeError, ValueError) as error:
            raise file.error(
                f"it is damaged, or not {label} ({error})", "Check the file, or download it again."
            ) from error
        frames += [cells.with_columns(grid=pl.lit(grid), file=pl.lit(file.name)) for cells in found]
    cells = combine(frames, SCHEMA).fill_nan(None).unique()
    cells = cells.with_columns(flux_kg_m2_s=pl.when(pl.col("flux_kg_m2_s") >= 0).then("flux_kg_m2_s"))
    repeated = cells.filter(pl.len().over("utc_date", "longitude", "latitude") > 1).sort("utc_date", "file")
    if repeated.height:
        names = " and ".join(repeated["file"].unique(maintain_order=True).head(2))
        raise InputError(f"{names} both hold {repeated['utc_date'][0]}.\nGive each day once.")
    return cells


def _gfed(
    file: InputFile, dataset: netCDF4.Dataset, places: Sequence[Place], year: int | None
) -> Iterator[pl.DataFrame]:
    area_m2, year = dataset["ancill/grid_cell_area"], year_of(file, year)
    longitudes, latitudes = _floats(dataset["lon"][0, :]), _floats(dataset["lat"][:, 0])
    for longitude, latitude, day in places:
        rows, columns = _near(latitudes, latitude), _near(longitudes, longitude)
        if day.year != year or not (rows and columns):
            continue
        month = dataset[f"emissions/{day.month:02}"]
        if "daily_fraction" not in month.groups:
            raise file.error(f"it has no daily fractions for {day:%Y-%m}", "GFED4.1s has them from 2003 on.")
        month_g_m2 = _floats(month["C"][rows, columns])
        fraction = np.where(month_g_m2 == 0, 0, _floats(month[f"daily_fraction/day_{day.day}"][rows, columns]))
        flux = month_g_m2 * fraction / 1000 / 86_400
        yield _cells(day, longitudes[columns], latitudes[rows], _floats(area_m2[rows, columns]), flux)


def _feer(
    file: InputFile, dataset: netCDF4.Dataset, places: Sequence[Place], year: int | None
) -> Iterator[pl.DataFrame]:
    flux = dataset["TPM"]
    if flux.dimensions[1:] != ("lat", "lon"):
        raise file.error(f"TPM runs over {', '.join(flux.dimensions)}, not time, lat, lon", "Give FEER's daily file.")
    units = str(getattr(flux, "units", "kg m-2 s-1"))
    if not _FLUX_UNITS.fullmatch(re.sub(r"[\s^*.]", "", units.lower())):
        raise file.error(f"TPM is in '{units}'", "Give it in kg m-2 s-1.")
    days = _days(file, dataset, flux.dimensions[0], year)
    longitudes, latitudes = (_floats(dataset["lon"][:]) + 180) % 360 - 180, _floats(dataset["lat"][:])
    step = np.radians(0.1)
    if not all(np.isclose(np.median(abs(np.diff(axis))), 0.1, atol=1e-3) for axis in (longitudes, latitudes)):
        raise file.error("its cells are not 0.1 degree wide", "Give FEER v1.0-G1.2, not a regridded copy.")
    for longitude, latitude, day in places:
        rows, columns = _near(latitudes, latitude), _near(longitudes, longitude)
        if day in days and rows and columns:
            area_m2 = _EARTH_RADIUS_M**2 * step * 2 * np.sin(step / 2) * np.cos(np.radians(latitudes[rows]))
            values = _floats(flux[days.index(day), rows, columns])
            yield _cells(day, longitudes[columns], latitudes[rows], area_m2[:, None], values)


def _days(file: InputFile, dataset: netCDF4.Dataset, dimension: str, year: int | None) -> list[date]:
    time = dataset.variables.get(dimension)
    if time is not None and " since " in getattr(time, "units", ""):
        times = np.asarray(netCDF4.num2date(time[:], time.units))
        days = [date(step.year, step.month, step.day) for step in times]
        if all(later - earlier == timedelta(1) for earlier, later in pairwise(days)):
            return days
    elif (steps := len(dataset.dimensions[dimension])) in (365, 366):
        first = date(year_of(file, year), 1, 1)
        return [day for step in range(steps) if (day := first + timedelta(step)).year == first.year]
    raise file.error("its steps are neither dated days in a row nor the days of one year", "Give FEER's daily file.")


def _floats(values: ArrayLike) -> Floats:
    return np.asarray(np.ma.filled(np.ma.asarray(values).astype(float), np.nan))


def _near(axis: Floats, value: float) -> list[int]:
    return list(map(int, np.flatnonzero(abs(axis - value) <= _WINDOW_DEGREES)))


def _cells(day: date, longitudes: Floats, latitudes: Floats, area_m2: Floats, flux: Floats) -> pl.DataFrame:
    # Rounding takes off the error of single precision.
    longitude, latitude = np.meshgrid(longitudes.round(4), latitudes.round(4))
    grids = {"longitude": longitude, "latitude": latitude, "area_m2": area_m2, "flux_kg_m2_s": flux}
    columns = {name: np.broadcast_to(values, flux.shape).ravel() for name, values in grids.items()}
    return pl.DataFrame(columns).with_columns(utc_date=day)


_Reader = Callable[[InputFile, netCDF4.Dataset, Sequence[Place], int | None], Iterator[pl.DataFrame]]
_GRIDS: dict[str, tuple[str, _Reader]] = {
    "gfed": ("a yearly GFED4.1s file", _gfed),
    "feer": ("FEER's daily emissions", _feer),
}
