"""netCDF files, and the axes of their daily latitude-longitude grids."""

import re
import zipfile
from typing import Any

import netCDF4
import numpy as np
from numpy.typing import NDArray

from smokehouse.formats.files import InputFile
from smokehouse.science.grid import Floats, Integers

SUFFIXES = {".nc", ".nc4"}
_AXES = {"time": r"(?i)^(day|time|date)", "latitude": r"(?i)^lat", "longitude": r"(?i)^lon"}


def is_grid(file: InputFile) -> bool:
    """Tell netCDF files, also in archives, from station tables."""
    if file.suffix == ".zip" and zipfile.is_zipfile(file.path):
        with zipfile.ZipFile(file.path) as archive:
            return any(name.lower().endswith(tuple(SUFFIXES)) for name in archive.namelist())
    return file.path.name.lower().removesuffix(".gz").endswith(tuple(SUFFIXES))


def refuse_cut_short(file: InputFile, dataset: Any) -> None:
    # The library reads the missing end of a classic file as zeros.
    if dataset.data_model.startswith("NETCDF3"):
        needed = sum(variable.size * variable.dtype.itemsize for variable in dataset.variables.values())
        if file.path.stat().st_size < needed:
            raise file.error("it is cut short", "Download it again.")


def find_axes(file: InputFile, dataset: Any, variable: Any) -> dict[str, str]:
    """Return the names of a variable's time, latitude and longitude."""
    axes = {
        axis: name
        for axis, pattern in _AXES.items()
        for name in variable.dimensions
        if re.search(pattern, name) and name in dataset.variables
    }
    if len(axes) < len(_AXES):
        raise file.error(
            f"{variable.name} has the dimensions {', '.join(variable.dimensions)}",
            "Give it coordinates for time, latitude and longitude.",
        )
    return axes


def axis_days(file: InputFile, time: Any) -> NDArray[Any]:
    try:
        # A day's label is taken as written, whatever zone the units name.
        units = re.sub(r"(:\d\d(?:\.\d+)?)\s*[-+]\d[\d:]*$", r"\1", time.units)
        moments: Any = netCDF4.num2date(time[:], units, getattr(time, "calendar", "standard"))
        return np.array([moment.strftime("%Y-%m-%d") for moment in moments], "datetime64[D]")
    except (AttributeError, ValueError) as error:
        raise file.error(
            f"its time axis cannot be read as dates ({error})",
            "Give it CF units, such as 'days since 1900-01-01'.",
        ) from error


def nearest_index(centres: Floats, positions: Floats) -> Integers:
    """Return the index of the nearest centre, or -1 beyond the grid's edge."""
    order = np.argsort(centres)
    ordered = centres[order]
    # An axis of one point does not tell its spacing; gridMET's is 1/24 degree.
    half_step = (ordered[1] - ordered[0]) / 2 if len(ordered) > 1 else 1 / 48
    index = order[np.searchsorted((ordered[1:] + ordered[:-1]) / 2, positions)]
    return np.where((positions >= ordered[0] - half_step) & (positions <= ordered[-1] + half_step), index, -1)
