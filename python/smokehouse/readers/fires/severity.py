"""MTBS severity rasters: which one belongs to which fire, and its classes in each cell."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath

import numpy as np
import polars as pl

from smokehouse.formats.fields import PROVENANCE, combine
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.rasters import RASTER_SUFFIXES, classes_by_window, grid_bounds, open_raster
from smokehouse.science.grid import Floats

ASSIGNED_SCHEMA = PROVENANCE | {
    "given_file": pl.String(),
    "digest": pl.String(),
    "fire_id": pl.String(),
    "fire_year": pl.Int64(),
    "is_own_raster": pl.Boolean(),
}
FRACTIONS = [f"class_{number}_fraction" for number in range(1, 7)]
# A year has millions of samples, and few files.
SCHEMA = PROVENANCE | {
    "file": pl.Categorical(),
    "fire_id": pl.String(),
    "pixel_key": pl.Int64(),
    "is_own_raster": pl.Boolean(),
    **dict.fromkeys(FRACTIONS, pl.Float64()),
}
_EVENT_ID = re.compile(r"[A-Z]{2}\d{19}")
_YEAR = re.compile(r"(?<!\d)(?:19[89]\d|20\d\d)(?!\d)")
# Mosaics fill with 0 or, undeclared, with the type's extreme.
_FILLS = {0, 255, -128, -9999}


def assign_rasters(files: Iterable[InputFile], fires: pl.DataFrame) -> pl.DataFrame:
    """Return a row for each raster and fire that it may serve. A raster that serves none is one rejected record.

    `fires` has fire_id, fire_year, its boundary's file and the fire's box.
    """
    fires = fires.with_columns(stem=pl.col("file").str.to_uppercase().str.extract(r"([^/]+)_BURN_BNDY\.\w+$"))
    assigned = (
        _assign(file, fires).with_columns(given_file=pl.lit(given.name), digest=pl.lit(given.digest()))
        for given in files
        for file in _rasters(given)
    )
    return combine(assigned, ASSIGNED_SCHEMA)


def sample_severity(
    files: Iterable[InputFile], assigned: pl.DataFrame, cells: pl.DataFrame, cell_size_m: float
) -> pl.DataFrame:
    """Return each class's share of each cell (pixel_key, fire_id, x_m, y_m), in the rasters assigned to its fire."""
    by_fire = {key[0]: group for key, group in cells.partition_by("fire_id", as_dict=True).items()}
    by_file = {key[0]: group for key, group in assigned.partition_by("file", as_dict=True).items()}
    members = (file for given in files for file in _rasters(given) if file.name in by_file)
    return combine((_sample(file, by_file[file.name], by_fire, cell_size_m) for file in members), SCHEMA)


def _rasters(given: InputFile) -> Iterator[InputFile]:
    return plain_files([given], RASTER_SUFFIXES, prefer=r"dnbr6|nbr6|^mtbs")


def _assign(file: InputFile, fires: pl.DataFrame) -> pl.DataFrame:
    name = file.path.stem.upper()
    event_id = _EVENT_ID.search(name)
    served = own = fires.filter(
        pl.col("fire_id") == event_id[0] if event_id else pl.col("stem") == re.sub(r"_D?NBR6$", "", name)
    )
    if event_id and own.is_empty():
        return _unused(file, f"no MTBS boundary in this build has the id {event_id[0]}")
    if own.is_empty():
        with open_raster(file) as raster:
            served = _fires_of_mosaic(file, fires, grid_bounds(raster))
    if served.is_empty():
        return _unused(file, "no MTBS boundary of this raster's year lies on it")
    return served.select("fire_id", "fire_year", file=pl.lit(file.name), is_own_raster=pl.lit(own.height > 0))


def _sample(file: InputFile, served: pl.DataFrame, by_fire: dict[str, pl.DataFrame], size: float) -> pl.DataFrame:
    parts = [by_fire[fire_id] for fire_id in served["fire_id"] if fire_id in by_fire]
    if not parts:
        return _unused(file, "none of the fires that it could serve has a cell of its own")
    cells = pl.concat(parts, rechunk=True)
    fractions = _class_fractions(file, cells, size)
    is_sampled = pl.Series(fractions.sum(axis=0) > 0)
    if not is_sampled.any():
        return _unused(file, "the raster has no severity class inside the fires that it could serve")
    return (
        cells.select("pixel_key", "fire_id", **dict(zip(FRACTIONS, fractions, strict=True)))
        .filter(is_sampled)
        .with_columns(file=pl.lit(file.name, pl.Categorical), is_own_raster=pl.lit(served["is_own_raster"][0]))
    )


def _class_fractions(file: InputFile, cells: pl.DataFrame, size: float) -> Floats:
    """Return a row per class and a column per cell."""
    fractions = np.zeros((len(FRACTIONS), cells.height))
    with open_raster(file) as raster:
        for cell, code, fraction in classes_by_window(raster, cells["x_m"].to_numpy(), cells["y_m"].to_numpy(), size):
            is_class = (code >= 1) & (code <= len(FRACTIONS))
            if not is_class.all() and (strange := set(np.unique(code[~is_class]).tolist()) - _FILLS):
                raise file.error(
                    f"it holds the value {min(strange)}, and MTBS severity classes run from 1 to {len(FRACTIONS)}",
                    "Give the thematic raster (its name ends in dnbr6), not the continuous one.",
                )
            np.add.at(fractions.ravel(), (code[is_class] - 1) * cells.height + cell[is_class], fraction[is_class])
    return fractions


def _fires_of_mosaic(file: InputFile, fires: pl.DataFrame, bounds: tuple[float, ...]) -> pl.DataFrame:
    left, bottom, right, top = bounds
    overlapping = fires.filter(
        pl.col("max_x_m") >= left,
        pl.col("min_x_m") <= right,
        pl.col("max_y_m") >= bottom,
        pl.col("min_y_m") <= top,
    )
    path = PurePosixPath(file.name)
    year = _YEAR.search(path.name) or _YEAR.search(path.parent.name)
    if year:
        return overlapping.filter(pl.col("fire_year") == int(year[0]))
    if overlapping["fire_year"].n_unique() > 1:
        raise file.error(
            "its name has neither an MTBS id nor a year, and fires of several years lie on it",
            "Put the fire's id or the mosaic's year in the file's name.",
        )
    return overlapping


def _unused(file: InputFile, reason: str) -> pl.DataFrame:
    return pl.DataFrame({"file": [file.name], "rejection": [reason]})
