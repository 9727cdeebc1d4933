"""Daily weather on a latitude-longitude grid, as gridMET's netCDF files hold it."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

import netCDF4
import numpy as np
import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats.fields import combine, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.netcdf import SUFFIXES, axis_days, find_axes, nearest_index, refuse_cut_short
from smokehouse.readers.weather.station_weather import NEEDED, SCHEMA
from smokehouse.science.grid import Floats, Integers

_NAMES = {
    "tmax_c": r"\b(tmax|tmmx|tasmax|maximum temperature)\b",
    "tmin_c": r"\b(tmin|tmmn|tasmin|minimum temperature)\b",
    "rhmax_percent": r"\b(rhmax|rmax|hursmax|maximum relative humidity)\b",
    "rhmin_percent": r"\b(rhmin|rmin|hursmin|minimum relative humidity)\b",
    "rain_mm": r"\b(pr|prec|precip|prcp|precipitation)\b",
}
# By the unit that is wanted: what files call theirs, a factor and an offset.
_UNITS: dict[str, list[tuple[str, float, float]]] = {
    "c": [("k|kelvin|degk", 1, -273.15), ("(deg(rees?)?)?c(elsius)?", 1, 0), ("(deg(rees?)?)?f", 1 / 1.8, -32 / 1.8)],
    "percent": [("%|percent", 1, 0), ("1|fraction", 100, 0)],
    "mm": [("(mm|kgm-2)(/day|/d|d-1|day-1)?", 1, 0), ("kgm-2s-1|mm/s", 86400, 0), ("in(ch(es)?)?(/day)?", 25.4, 0)],
}
# Humidity that was derived from daily means can lie far above 100%.
_PLAUSIBLE = {"c": (-80, 65), "percent": (0, 300), "mm": (-0.01, 2000)}
_VALUES_PER_READ = 2**23
MAX_WHOLE_GRID_VALUES = 20_000_000
_POINT = ["longitude", "latitude"]


def weather_variables(dataset: Any) -> dict[str, Any]:
    found = {}
    for name, variable in dataset.variables.items():
        labels = [name, *(str(getattr(variable, key, "")) for key in ("long_name", "standard_name", "description"))]
        texts = (label.lower().replace("_", " ") for label in labels if variable.ndim == 3)
        if quantity := next((q for text in texts for q, pattern in _NAMES.items() if re.search(pattern, text)), None):
            found[quantity] = variable
    return found


def read_gridded_weather(files: Iterable[InputFile], places: pl.DataFrame | None) -> pl.DataFrame:
    """Return every day at the grid points nearest to some places, or at all points. Of two files the first serves."""
    series: dict[str, list[pl.DataFrame]] = {}
    for file, dataset in _datasets(files):
        for quantity, variable in weather_variables(dataset).items():
            try:
                series.setdefault(quantity, []).append(_read(file, dataset, quantity, variable, places))
            except (OSError, RuntimeError) as error:
                raise file.error("it is damaged", "Download it again.") from error
    if not series:
        return combine([], SCHEMA)
    if missing := [name.split("_")[0] for name in NEEDED if name not in series]:
        raise InputError(f"inputs.weather: no grid holds {', '.join(missing)}.\nAdd it; see docs/reference/inputs.md.")
    key = [*_POINT, "observed_date"]
    days, *others = (pl.concat(series[name]).unique(key, keep="first", maintain_order=True) for name in NEEDED)
    for other in others:
        days = days.join(other, on=key, how="full", coalesce=True)
        days = days.with_columns(pl.coalesce("file", "file_right")).drop("file_right")
    records = combine([days.with_columns(site_kind=pl.lit("grid"), site_id=_site_id())], SCHEMA)
    for name in NEEDED:
        reason = f"some points and days lack {name.split('_')[0]}, and count as gaps; give files of one grid and period"
        records = reject(records, pl.col(name).is_null(), reason)
    faults = records.drop_nulls("rejection").select("file", "rejection").unique()
    return combine([records.filter(pl.col("rejection").is_null()), faults], SCHEMA)


def grid_sites(files: Iterable[InputFile], cells: pl.DataFrame) -> pl.DataFrame:
    """Return the pixel_key and burn_date of cells with the `site_id` of their point, once for each distinct grid."""
    found, seen = [cells.clear().select("pixel_key", "burn_date", site_id=pl.lit(""))], set()
    for file, dataset in _datasets(files):
        if (variable := weather_variables(dataset).get(NEEDED[0])) is not None:
            x, y = _centres(dataset, find_axes(file, dataset, variable))
            if (grid := (x.tobytes(), y.tobytes())) not in seen:
                seen.add(grid)
                inside, columns, rows = _locate(x, y, cells)
                points = cells.filter(inside).with_columns(longitude=x[columns], latitude=y[rows])
                found.append(points.select("pixel_key", "burn_date", site_id=_site_id()))
    return pl.concat(found)


def _site_id() -> pl.Expr:
    return pl.format("{},{}", "latitude", "longitude")


def _datasets(files: Iterable[InputFile]) -> Iterator[tuple[InputFile, Any]]:
    for file in plain_files(files, SUFFIXES):
        try:
            dataset = netCDF4.Dataset(file.path)
        except OSError as error:
            raise file.error("it is cut short, damaged or not a netCDF file", "Download it again.") from error
        with dataset:
            refuse_cut_short(file, dataset)
            if not weather_variables(dataset):
                raise file.error(
                    f"it has no daily weather that is used; its variables are {', '.join(dataset.variables)}",
                    "List only files of tmax, tmin, rhmax, rhmin and precipitation under weather.",
                )
            yield file, dataset


def _centres(dataset: Any, axes: dict[str, str]) -> tuple[Floats, Floats]:
    longitude, latitude = (np.asarray(dataset[axes[name]][:], float) for name in _POINT)
    return ((longitude + 180) % 360 - 180).round(4), latitude.round(4)


def _locate(x: Floats, y: Floats, places: pl.DataFrame) -> tuple[Any, Integers, Integers]:
    columns, rows = nearest_index(x, places["longitude"].to_numpy()), nearest_index(y, places["latitude"].to_numpy())
    inside = (columns >= 0) & (rows >= 0)
    return inside, columns[inside], rows[inside]


def _read(file: InputFile, dataset: Any, quantity: str, variable: Any, places: pl.DataFrame | None) -> pl.DataFrame:
    axes = find_axes(file, dataset, variable)
    (x, y), days = _centres(dataset, axes), axis_days(file, dataset[axes["time"]])
    if len(np.unique(days)) < len(days):
        raise file.error("it has several steps a day", "Give daily extremes and sums.")
    if places is not None:
        _, columns, rows = _locate(x, y, places)
        points = np.unique(rows * len(x) + columns)
    elif variable.size > MAX_WHOLE_GRID_VALUES:
        raise file.error(
            f"without fires every grid point is computed, and it holds over {MAX_WHOLE_GRID_VALUES:,} values",
            "Add a source of burned area, or cut the grid to your region.",
        )
    else:
        points = np.arange(len(x) * len(y))
    rows, columns = np.divmod(points, len(x))
    values = np.empty((len(days), len(points)))
    if len(points):
        order = [variable.dimensions.index(axes[name]) for name in ("time", "latitude", "longitude")]
        box = slice(rows.min(), rows.max() + 1), slice(columns.min(), columns.max() + 1)
        stride = max(1, _VALUES_PER_READ // int((np.ptp(rows) + 1) * (np.ptp(columns) + 1)))
        for start in range(0, len(days), stride):
            window = (slice(start, start + stride), *box)
            cube = variable[tuple(window[axis] for axis in np.argsort(order))].transpose(order)
            values[window[0]] = np.ma.filled(cube[:, rows - rows.min(), columns - columns.min()].astype(float), np.nan)
    day, point = np.nonzero(~np.isnan(values))
    found = {"longitude": x[columns[point]], "latitude": y[rows[point]], "observed_date": days[day]}
    converted = _convert(file, variable, quantity.split("_")[1], values[day, point])
    return pl.DataFrame({**found, quantity: converted}).with_columns(file=pl.lit(file.name))


def _convert(file: InputFile, variable: Any, wanted: str, values: Floats) -> Floats:
    units = str(getattr(variable, "units", ""))
    for pattern, factor, offset in _UNITS[wanted]:
        if re.fullmatch(pattern, re.sub(r"[\s_°^*]", "", units.lower())):
            converted, (low, high) = values * factor + offset, _PLAUSIBLE[wanted]
            is_fraction = wanted == "percent" and len(values) and converted.max() < 2
            if is_fraction or ((converted < low) | (converted > high)).any():
                raise file.error(
                    f"{variable.name} runs from {values.min():g} to {values.max():g}, which cannot be in '{units}'",
                    "Correct its units or its fill value.",
                )
            return converted if wanted == "c" else np.maximum(converted, 0)
    raise file.error(f"{variable.name} has the unknown units '{units}'", "Set them to K, degC, degF, %, 1 or mm.")
