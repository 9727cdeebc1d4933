"""Scans of the GOES ABI Fire/Hot Spot Characterization product (FDC), as netCDF."""

from collections.abc import Iterable
from datetime import datetime
from functools import cache
from typing import Any

import netCDF4
import numpy as np
import polars as pl
import pyproj

from smokehouse.formats.fields import PROVENANCE, combine, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.netcdf import refuse_cut_short
from smokehouse.formats.points import place_on_grid
from smokehouse.science.grid import Floats

SUFFIXES = {".nc", ".nc4"}
_PROJECTION = "goes_imager_projection"
_VARIABLES = ("Mask", "Power", "x", "y", _PROJECTION)
# Six kinds of fire pixel, and the same six where an earlier scan saw fire too.
_FIRE_CODES = [*range(10, 16), *range(30, 36)]
_SLOTS = {"GOES-East": "goes_east", "GOES-West": "goes_west"}
_STEP_RAD = 56e-6
_SCHEMA: dict[str, pl.DataType] = PROVENANCE | {
    "satellite": pl.String(),
    "detected_at_utc": pl.Datetime("us"),
    "longitude": pl.Float64(),
    "latitude": pl.Float64(),
    "pixel_size_m": pl.Float64(),
    "mask_code": pl.Int32(),
    "frp_mw": pl.Float64(),
}
_REMEDY = "Give ABI-L2-FDC files as NOAA publishes them."


def read_goes(files: Iterable[InputFile]) -> pl.DataFrame:
    """Return the pixels that are marked as fire or have a power. `row_number` counts a scan's pixels row by row."""
    records = combine(map(_read, plain_files(files, SUFFIXES)), _SCHEMA)
    no_fire = ~pl.col("mask_code").is_in(_FIRE_CODES)
    records = reject(records, no_fire, "Mask: the pixel has a power, but the product does not class it as fire")
    off_earth = pl.col("row_number").is_not_null() & pl.col("longitude").is_null()
    records = reject(records, off_earth, "x, y: the pixel lies off the Earth")
    return place_on_grid(records).with_columns(sensor=pl.lit("abi"))


def is_goes(file: InputFile) -> bool:
    if file.suffix not in SUFFIXES:
        return False
    with netCDF4.Dataset(file.path) as dataset:
        return set(_VARIABLES) <= dataset.variables.keys()


def _read(file: InputFile) -> pl.DataFrame:
    try:
        with netCDF4.Dataset(file.path) as dataset:
            refuse_cut_short(file, dataset)
            if missing := [name for name in _VARIABLES if name not in dataset.variables]:
                raise file.error(f"it has no variable {', '.join(missing)}", _REMEDY)
            pixels = _pixels(file, dataset)
            if pixels.is_empty():
                # The record keeps its time: it shows that the satellite was looking.
                pixels = pl.DataFrame({"rejection": ["the scan holds no fire pixel"]})
            return pixels.with_columns(
                file=pl.lit(file.name),
                satellite=pl.lit(_satellite(file, dataset)),
                detected_at_utc=pl.lit(_start(file, dataset)),
            )
    except (OSError, RuntimeError) as error:
        raise file.error("it is cut short, damaged or not a netCDF file", "Download it again.") from error


def _satellite(file: InputFile, dataset: netCDF4.Dataset) -> str:
    """Name a satellite by its slot, as HMS does, so that one scan in both inputs is known as one."""
    name = _SLOTS.get(getattr(dataset, "orbital_slot", "")) or getattr(dataset, "platform_ID", None)
    if not name:
        raise file.error("it has no attribute orbital_slot or platform_ID", _REMEDY)
    return str(name).lower()


def _start(file: InputFile, dataset: netCDF4.Dataset) -> datetime:
    """Return the minute in which the scan began, which is also how HMS times it."""
    try:
        return datetime.fromisoformat(str(dataset.time_coverage_start)[:16])
    except (AttributeError, ValueError) as error:
        raise file.error("its attribute time_coverage_start is missing or is not a time", _REMEDY) from error


def _pixels(file: InputFile, dataset: netCDF4.Dataset) -> pl.DataFrame:
    if any(dataset[name].dimensions != ("y", "x") for name in ("Mask", "Power")):
        raise file.error("Mask and Power are not one scan, with the dimensions y and x", _REMEDY)
    if (units := getattr(dataset["Power"], "units", "MW")) != "MW":
        raise file.error(f"Power is in {units}, not MW", _REMEDY)
    mask, power = np.ma.filled(dataset["Mask"][:], 0), np.ma.filled(dataset["Power"][:].astype("f4"), np.nan)
    rows, columns = np.nonzero(np.isin(mask, _FIRE_CODES) | (power >= 0))
    x, y = (np.asarray(dataset[name][:], float)[index] for name, index in (("x", columns), ("y", rows)))
    try:
        place = _place(tuple(dataset[_PROJECTION].__dict__.items()), x, y)
    except (KeyError, TypeError, pyproj.exceptions.ProjError) as error:
        raise file.error(f"{_PROJECTION} does not describe a geostationary view ({error})", _REMEDY) from error
    found = {"row_number": rows * mask.shape[1] + columns + 1, "mask_code": mask[rows, columns]}
    pixels = pl.DataFrame(found | place | {"frp_mw": power[rows, columns]})
    numbers = pl.col(*place, "frp_mw")
    return pixels.with_columns(pl.when(numbers.is_finite()).then(numbers))


def _place(projection: tuple[tuple[str, Any], ...], x: Floats, y: Floats) -> dict[str, Floats]:
    """Turn scan angles into positions, and into the side of a square as large as the pixel on the ground."""
    height_m, to_degrees = dict(projection)["perspective_point_height"], _transformer(projection)
    centre, east, north = (
        to_degrees.transform((x + right) * height_m, (y + up) * height_m)
        for right, up in ((0, 0), (_STEP_RAD, 0), (0, _STEP_RAD))
    )
    earth = pyproj.Geod(ellps="GRS80")
    (across, _, width_m), (along, _, length_m) = earth.inv(*centre, *east), earth.inv(*centre, *north)
    size_m = np.sqrt(width_m * length_m * np.abs(np.sin(np.radians(across - along))))
    return {"longitude": centre[0], "latitude": centre[1], "pixel_size_m": size_m}


@cache
def _transformer(projection: tuple[tuple[str, Any], ...]) -> pyproj.Transformer:
    crs = pyproj.CRS.from_cf(dict(projection))
    return pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
