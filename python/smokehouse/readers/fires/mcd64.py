"""MODIS MCD64A1 burn dates, as HDF4 tiles or GeoTIFF, resampled to the cells whose centres they hold."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import polars as pl
import pyproj
from affine import Affine
from numpy.typing import NDArray
from pyhdf.error import HDF4Error
from pyhdf.SD import SD
from rasterio.windows import Window

from smokehouse.formats.fields import OUTSIDE_GRID, PROVENANCE, combine, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.rasters import RASTER_SUFFIXES, open_raster
from smokehouse.science import grid
from smokehouse.science.grid import Floats, Integers

SINUSOIDAL = "+proj=sinu +R=6371007.181 +units=m +no_defs"
SUFFIXES = RASTER_SUFFIXES | {".hdf"}
SCHEMA = PROVENANCE | {"x_m": pl.Float64(), "y_m": pl.Float64(), "burn_date": pl.Date()}
# NASA's own names, AppEEARS names, then any year that stands alone.
_YEAR_PATTERNS = (r"\.A(\d{4})\d{3}", r"doy(\d{4})\d{3}", r"(?<!\d)(20\d\d)(?:\d{2,4})?(?!\d)")
_OTHER_LAYERS = re.compile(r"(?i)[._]qa\b|_qa_|uncertainty|first_?day|last_?day")
_STRIP_ROWS = 512


@dataclass(frozen=True)
class _BurnedPixels:
    index: Integers
    """Row times width plus column, ascending."""
    day: NDArray[Any]
    width: int
    transform: Affine
    crs: str


def read_mcd64_cells(files: Iterable[InputFile], cell_size_m: float) -> pl.DataFrame:
    """Return one record per burned cell and file. Its `row_number` counts the file's pixels row by row."""
    members = plain_files(files, SUFFIXES, prefer=r"burn_?date(?!_unc)|\.hdf$")
    return combine((_read(file, cell_size_m) for file in members), SCHEMA)


def _read(file: InputFile, cell_size_m: float) -> pl.DataFrame:
    if _OTHER_LAYERS.search(file.path.name):
        return pl.DataFrame({"file": [file.name], "rejection": ["not the product's Burn Date layer"]})
    year = _year(file)
    pixels = _read_hdf(file) if file.suffix == ".hdf" else _read_geotiff(file)
    rows, columns = np.divmod(pixels.index, pixels.width)
    is_near = grid.in_either_box(*_position(pixels, columns + 0.5, rows + 0.5, grid.DEGREES_CRS))
    is_date = pixels.day <= date(year, 12, 31).timetuple().tm_yday
    x, y, holder = _cells(pixels, rows[is_near & is_date], columns[is_near & is_date], cell_size_m)
    usable = (is_near & is_date)[holder]
    cells = pl.DataFrame({"pixel": holder[usable], "x_m": x[usable], "y_m": y[usable]})
    unused = pl.DataFrame({"pixel": np.flatnonzero(~(is_near & is_date))})
    records = pl.concat([cells, unused], how="diagonal")
    pixel = records["pixel"].to_numpy()
    records = records.with_columns(
        file=pl.lit(file.name),
        row_number=pixels.index[pixel] + 1,
        day=pixels.day[pixel].astype(np.int64),
        rejection=pl.lit(None, pl.String),
    )
    not_a_day = pl.format("Burn Date: '{}' is not a day of {}", "day", pl.lit(year))
    records = reject(records, pl.lit(pl.Series(~is_date[pixel])), not_a_day)
    records = reject(records, pl.col("x_m").is_null(), OUTSIDE_GRID)
    return records.with_columns(burn_date=pl.date(year, 1, 1) + pl.duration(days=pl.col("day").clip(1, 366) - 1))


def _year(file: InputFile) -> int:
    for pattern in _YEAR_PATTERNS:
        if match := re.search(pattern, file.path.name):
            return int(match[1])
    raise file.error("its name does not say the year", "Keep NASA's name (MCD64A1.A2020214...) or put the year in.")


def _read_hdf(file: InputFile) -> _BurnedPixels:
    try:
        tile = SD(str(file.path))
        try:
            days = tile.select("Burn Date").get()
            metadata = tile.attributes()["StructMetadata.0"]
        finally:
            tile.end()
        left, top, right, bottom = (
            float(value)
            for corner in ("UpperLeftPointMtrs", "LowerRightMtrs")
            for value in re.findall(rf"{corner}=\((.+?),(.+?)\)", metadata)[0]
        )
    except (HDF4Error, LookupError, ValueError) as error:
        raise file.error("it is cut short, damaged or not an MCD64A1 tile", "Download it again.") from error
    height, width = days.shape
    transform = Affine((right - left) / width, 0, left, 0, (bottom - top) / height, top)
    # 0 is unburned, -1 unmapped and -2 water.
    index = np.flatnonzero(days > 0)
    return _BurnedPixels(index, days.ravel()[index], width, transform, SINUSOIDAL)


def _read_geotiff(file: InputFile) -> _BurnedPixels:
    indices, days = [], []
    with open_raster(file) as raster:
        for top in range(0, raster.height, _STRIP_ROWS):
            window = Window(0, top, raster.width, min(_STRIP_ROWS, raster.height - top))
            strip = raster.read(1, window=window, masked=True).filled(0).ravel()
            burned = np.flatnonzero(strip > 0)
            indices.append(burned + top * raster.width)
            days.append(strip[burned])
        index = np.concatenate(indices)
        return _BurnedPixels(index, np.concatenate(days), raster.width, raster.transform, raster.crs.to_wkt())


def _position(pixels: _BurnedPixels, columns: NDArray[Any], rows: NDArray[Any], crs: str) -> tuple[Floats, Floats]:
    t = pixels.transform
    return grid.project(pixels.crs, crs, t.a * columns + t.b * rows + t.c, t.d * columns + t.e * rows + t.f)


def _cells(pixels: _BurnedPixels, rows: Integers, columns: Integers, size: float) -> tuple[Floats, Floats, Integers]:
    """Return the centres that lie in burned pixels, and which of the file's burned pixels holds each."""
    if not len(rows):
        return np.empty(0), np.empty(0), np.empty(0, np.int64)
    corners = np.array([_position(pixels, columns + i, rows + j, grid.GRID_CRS) for i in (0, 1) for j in (0, 1)])
    first = np.ceil(corners.min(axis=0) / size - 0.5 - 1e-6).astype(np.int64)
    span = (np.floor(corners.max(axis=0) / size - 0.5 + 1e-6) - first).max(axis=1).astype(np.int64) + 1
    across, up = (step.ravel() for step in np.indices(span.tolist()))
    candidates = pl.DataFrame({"i": (first[0, :, None] + across).ravel(), "j": (first[1, :, None] + up).ravel()})
    x, y = ((candidates.unique().sort("i", "j").to_numpy() + 0.5) * size).T
    east, north = grid.project(grid.GRID_CRS, pixels.crs, x, y)
    if pyproj.CRS(pixels.crs).is_geographic:
        east = grid.turn_towards(east, pixels.transform.c + pixels.transform.a * pixels.width / 2)
    t = ~pixels.transform
    column, row = np.floor(t.a * east + t.b * north + t.c), np.floor(t.d * east + t.e * north + t.f)
    index = (row * pixels.width + column).astype(np.int64)
    holder = np.searchsorted(pixels.index, index).clip(max=len(pixels.index) - 1)
    is_burned = (pixels.index[holder] == index) & (column >= 0) & (column < pixels.width)
    return x[is_burned], y[is_burned], holder[is_burned]
