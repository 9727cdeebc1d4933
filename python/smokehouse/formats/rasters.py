"""Rasters of any CRS and size, sampled at the inventory's cells one small window at a time."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import polars as pl
import rasterio
from numpy.typing import NDArray
from rasterio.enums import MaskFlags
from rasterio.windows import Window

from smokehouse.formats.files import InputFile
from smokehouse.science import grid
from smokehouse.science.grid import Floats, Integers

RASTER_SUFFIXES = {".tif", ".tiff", ".img"}
MAX_WINDOW_PIXELS = 1024
MAX_SAMPLES_PER_SIDE = 10
# The sample points of a cell are placed by one linear map per tile, which holds to a metre or so.
_MAX_TILE_M = 32_000

# GDAL warns of the projection keys of older MTBS rasters, and then reads them correctly.
logging.getLogger("rasterio._env").setLevel(logging.ERROR)


@contextmanager
def open_raster(file: InputFile) -> Iterator[Any]:
    """Open a raster, and turn GDAL's errors, then or while it is read, into the user's."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            raster = rasterio.open(file.path, driver="HFA" if file.suffix == ".img" else "GTiff")
        with rasterio.Env(GDAL_CACHEMAX=256 * 2**20), raster:
            if raster.crs is None or raster.transform.is_identity:
                raise file.error("the raster has no coordinate system", "Export it again as a GeoTIFF with its CRS.")
            yield raster
    except rasterio.errors.RasterioError as error:
        raise file.error(
            "the raster is cut short, damaged or not a GeoTIFF or Imagine file", "Download it again."
        ) from error


def grid_bounds(raster: Any) -> tuple[float, float, float, float]:
    """Return a box on the grid's CRS that holds the raster's parts of CONUS and Alaska."""
    crs = raster.crs.to_wkt()
    west, south, east, north = grid.transformer(crs, grid.DEGREES_CRS).transform_bounds(*raster.bounds)
    west, east = (edge - 360 if edge > 0 else edge for edge in (west, east))
    if not (np.isfinite([west, south, east, north]).all() and -270 < west < east < 0 < south < north):
        return -np.inf, -np.inf, np.inf, np.inf
    boxes = []
    if south <= grid.ALASKA_BOX[3] and north >= grid.ALASKA_BOX[1] - 1 and west <= grid.ALASKA_BOX[2] + 1:
        box = grid.transformer(crs, grid.ALASKA_CRS).transform_bounds(*raster.bounds)
        # A map of CONUS may touch Alaska's box with a corner; the rest of it is not on this part of the plane.
        boxes.append(np.maximum(box, [-np.inf, 0, -np.inf, 0]) + np.array([0, 1, 0, 1]) * grid.ALASKA_NORTHING_M)
    if not boxes or (south <= grid.CONUS_BOX[3] + 1 and east >= grid.CONUS_BOX[0] - 1):
        boxes.append(np.array(grid.transformer(crs, grid.CONUS_CRS).transform_bounds(*raster.bounds)))
    (left, bottom), (right, top) = np.min(boxes, axis=0)[:2], np.max(boxes, axis=0)[2:]
    margin = 1000 + 0.01 * abs(right - left)
    return left - margin, bottom - margin, right + margin, top + margin


def count_classes(raster: Any, x: Floats, y: Floats, cell_size_m: float) -> pl.DataFrame:
    """Return each value's `area_fraction` of each `cell`, which is a position in `x`. Nodata is left out."""
    nothing = np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0)
    cell, code, fraction = map(np.concatenate, zip(nothing, *classes_by_window(raster, x, y, cell_size_m), strict=True))
    return pl.DataFrame({"cell": cell, "code": code, "area_fraction": fraction})


def classes_by_window(
    raster: Any, x: Floats, y: Floats, cell_size_m: float
) -> Iterator[tuple[Integers, Integers, Floats]]:
    """Yield the columns of `count_classes` a few cells at a time."""
    for cells, samples in _sample(raster, x, y, cell_size_m):
        samples.sort(axis=1)
        starts_run = np.ones(samples.shape, bool)
        starts_run[:, 1:] = samples[:, 1:] != samples[:, :-1]
        starts = np.flatnonzero(starts_run)
        codes, lengths = samples.ravel()[starts], np.diff(starts, append=samples.size)
        known, per_cell = np.abs(codes) < 2**53, samples.shape[1]
        yield cells[starts[known] // per_cell], np.rint(codes[known]).astype(np.int64), lengths[known] / per_cell


def mean_values(raster: Any, x: Floats, y: Floats, cell_size_m: float, low: float, high: float) -> Floats:
    """Return each cell's mean over the values from `low` to `high`; NaN where it has none."""
    means = np.full(len(x), np.nan)
    for cells, stored in _sample(raster, x, y, cell_size_m):
        samples = stored.astype(np.float64) * raster.scales[0] + raster.offsets[0]
        is_valid = (samples >= low) & (samples <= high)
        with np.errstate(invalid="ignore"):
            means[cells] = np.where(is_valid, samples, 0).sum(axis=1) / is_valid.sum(axis=1)
    return means


def _sample(raster: Any, x: Floats, y: Floats, cell_size_m: float) -> Iterator[tuple[Integers, NDArray[Any]]]:
    """Yield cells and their values at a lattice of points about one pixel apart. Nodata is NaN."""
    left, bottom, right, top = grid_bounds(raster)
    near = np.flatnonzero((x >= left) & (x <= right) & (y >= bottom) & (y <= top))
    if not len(near):
        return
    crs, inverse, is_degrees = raster.crs.to_wkt(), ~raster.transform, raster.crs.is_geographic

    def to_pixels(east: Floats, north: Floats, meridian: float | None = None) -> Floats:
        first, second = grid.project(grid.GRID_CRS, crs, east, north)
        if is_degrees:
            # A map of Alaska may count its longitudes past 180 degrees, either way.
            first = grid.turn_towards(first, first[0] if meridian is None else meridian)
        return np.array(
            [
                inverse.a * first + inverse.b * second + inverse.c,
                inverse.d * first + inverse.e * second + inverse.f,
            ]
        )

    pixel_size_m = _pixel_size_m(raster)
    per_side = int(np.clip(round(cell_size_m / pixel_size_m), 1, MAX_SAMPLES_PER_SIDE))
    steps = ((np.arange(per_side) + 0.5) / per_side - 0.5) * cell_size_m
    offsets_m = np.array([np.tile(steps, per_side), np.repeat(steps, per_side)])
    # A lone sample point is the cell's centre, which needs no linear map.
    tile_m = min(MAX_WINDOW_PIXELS * pixel_size_m, _MAX_TILE_M if per_side > 1 else np.inf)
    centres = to_pixels(x[near], y[near], (raster.bounds.left + raster.bounds.right) / 2)
    has_mask = MaskFlags.per_dataset in raster.mask_flag_enums[0]
    # Row by row, so that a file stored in strips is unpacked once.
    for members in grid.group_indices(grid.block_keys(y[near], x[near], tile_m)):
        cells, offsets = near[members], offsets_m
        if per_side > 1:
            tile_x, tile_y = grid.cell_centre(np.array([x[cells[0]], y[cells[0]]]), tile_m)
            probe = to_pixels(tile_x + np.array([0.0, 100, 0]), tile_y + np.array([0.0, 0, 100]))
            offsets = (probe[:, 1:] - probe[:, :1]) / 100 @ offsets_m
        places = centres[:, members, None] + offsets[:, None, :]
        # The nudge settles points that lie on a pixel's edge, whatever the rounding.
        places += 1e-6
        columns, rows = np.floor(places, out=places)
        samples = _read_at(raster, rows, columns, has_mask)
        if samples is not None:
            yield cells, samples


def _pixel_size_m(raster: Any) -> float:
    metres_per_unit = 100_000 if raster.crs.is_geographic else raster.crs.linear_units_factor[1]
    return float(min(raster.res) * metres_per_unit)


def _read_at(raster: Any, rows: Floats, columns: Floats, has_mask: bool) -> NDArray[Any] | None:
    """Return the values at whole rows and columns, in the smallest float that holds them exactly."""
    wanted = np.array([[rows.min(), rows.max() + 1], [columns.min(), columns.max() + 1]])
    held = np.nan_to_num(wanted).clip(0, [[raster.height], [raster.width]]).astype(int)
    (top, bottom), (left, right) = held.tolist()
    if top >= bottom or left >= right:
        return None
    window = Window(left, top, right - left, bottom - top)
    index = (rows * (right - left) + columns - (top * (right - left) + left)).astype(np.int64)
    stored = raster.read(1, window=window).take(index, mode="clip")
    samples: NDArray[Any] = stored.astype(np.promote_types(stored.dtype, np.float32))
    if (held != wanted).any():
        samples[(rows < top) | (rows >= bottom) | (columns < left) | (columns >= right)] = np.nan
    if raster.nodata is not None:
        samples[stored == raster.nodata] = np.nan
    if has_mask:
        samples[raster.read_masks(1, window=window).take(index, mode="clip") == 0] = np.nan
    return samples
