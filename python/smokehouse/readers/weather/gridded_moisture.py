"""Daily 1000-hour fuel moisture on a latitude-longitude grid, as gridMET's netCDF files hold it."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import netCDF4
import numpy as np
import polars as pl
from numpy.typing import NDArray

from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.netcdf import SUFFIXES, axis_days, find_axes, nearest_index, refuse_cut_short
from smokehouse.science.grid import Floats, group_indices

_VARIABLE = re.compile(r"(?i)fm_?1000|1000_?h")


def list_grids(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return the name, hash and first and last day of each file, so that a fire year opens only its own."""
    rows = []
    for given in files:
        for file in plain_files([given], SUFFIXES):
            with _open(file) as (dataset, variable):
                days = axis_days(file, dataset[find_axes(file, dataset, variable)["time"]]).tolist()
            rows.append((given.name, given.digest(), min(days, default=None), max(days, default=None)))
    schema = {"given_file": pl.String, "digest": pl.String, "first_date": pl.Date, "last_date": pl.Date}
    return pl.DataFrame(rows, schema=schema, orient="row")


def sample_gridded_moisture(files: Iterable[InputFile], cells: pl.DataFrame) -> pl.DataFrame:
    """Add `moisture_1000h_percent` and `file` to the cells whose place and burn_date some file covers."""
    longitude, latitude = cells["longitude"].to_numpy(), cells["latitude"].to_numpy()
    days = cells["burn_date"].to_numpy()
    found, origin, names = np.full(cells.height, np.nan), np.zeros(cells.height, np.int64), [""]
    for file in plain_files(files, SUFFIXES):
        open_cells = np.flatnonzero(np.isnan(found))
        with _open(file) as (dataset, variable):
            places = longitude[open_cells], latitude[open_cells]
            found[open_cells] = _sample(file, dataset, variable, *places, days[open_cells])
        origin[open_cells] = len(names)
        names.append(file.name)
    return cells.with_columns(
        moisture_1000h_percent=pl.Series(found, nan_to_null=True), file=pl.Series(names).gather(origin)
    ).drop_nulls("moisture_1000h_percent")


def moisture_variable(dataset: Any) -> Any:
    """Return the dataset's 1000-hour moisture, or None."""
    for name, variable in dataset.variables.items():
        if variable.ndim == 3 and _VARIABLE.search(f"{name} {getattr(variable, 'standard_name', '')}"):
            return variable
    return None


@contextmanager
def _open(file: InputFile) -> Iterator[tuple[Any, Any]]:
    try:
        with netCDF4.Dataset(file.path) as dataset:
            refuse_cut_short(file, dataset)
            variable = moisture_variable(dataset)
            if variable is None:
                raise file.error(
                    f"it has no 1000-hour fuel moisture; its variables are {', '.join(dataset.variables)}",
                    "Give gridMET's fm1000 files: the moisture regime rests on 1000-hour moisture alone.",
                )
            yield dataset, variable
    except (OSError, RuntimeError) as error:
        raise file.error("it is cut short, damaged or not a netCDF file", "Download it again.") from error


def _sample(
    file: InputFile, dataset: Any, variable: Any, longitude: Floats, latitude: Floats, days: NDArray[Any]
) -> Floats:
    axes = find_axes(file, dataset, variable)
    file_days = axis_days(file, dataset[axes["time"]])
    rows = nearest_index(np.asarray(dataset[axes["latitude"]][:], float), latitude)
    columns = nearest_index((np.asarray(dataset[axes["longitude"]][:], float) + 180) % 360 - 180, longitude)
    values = np.full(len(days), np.nan)
    covered = np.flatnonzero((rows >= 0) & (columns >= 0) & np.isin(days, file_days))
    for members in group_indices(days[covered]):
        cells = covered[members]
        row, column = rows[cells], columns[cells]
        window = {
            axes["time"]: int(np.argmax(file_days == days[cells[0]])),
            axes["latitude"]: slice(row.min(), row.max() + 1),
            axes["longitude"]: slice(column.min(), column.max() + 1),
        }
        plane = np.ma.filled(variable[tuple(window[name] for name in variable.dimensions)].astype(float), np.nan)
        if variable.dimensions.index(axes["longitude"]) < variable.dimensions.index(axes["latitude"]):
            plane = plane.T
        values[cells] = plane[row - row.min(), column - column.min()]
    refuse_fractions(file, values[values >= 0])
    return np.where(values >= 0, values, np.nan)


def refuse_fractions(file: InputFile, moistures: Floats) -> None:
    """No large fuel is as dry as 1%, so such values are fractions, and would all count as very dry."""
    if len(moistures) and 0 < moistures.max() < 1:
        raise file.error("its 1000-hour moistures are all under 1, so they are fractions", "Give them in percent.")
