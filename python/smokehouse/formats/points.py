"""Records with a longitude and a latitude."""

from collections.abc import Iterable, Sequence

import numpy as np
import polars as pl
import shapely

from smokehouse.formats.fields import (
    OUTSIDE_GRID,
    Field,
    combine,
    missing_fields,
    or_no_records,
    parse_records,
    record_schema,
    reject,
)
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES, has_fields, read_table
from smokehouse.formats.vectors import VECTOR_SUFFIXES, layer_crs, read_layers, reproject
from smokehouse.science.grid import DEGREES_CRS, in_either_box, to_grid

POINT_SUFFIXES = TABLE_SUFFIXES | VECTOR_SUFFIXES


def read_point_records(files: Iterable[InputFile], fields: Sequence[Field]) -> pl.DataFrame:
    """Read tables or point layers, and place their records on the grid."""
    frames = (_read(file, fields) for file in plain_files(files, POINT_SUFFIXES))
    return place_on_grid(combine(frames, record_schema(fields)))


def _read(file: InputFile, fields: Sequence[Field]) -> pl.DataFrame:
    # A GeoPackage is both a table and a layer; its columns are quicker to read than its geometry.
    is_table = has_fields(file, fields) if file.suffix == ".gpkg" else file.suffix in TABLE_SUFFIXES
    return read_table(file, fields) if is_table else _read_layers(file, fields)


def _read_layers(file: InputFile, fields: Sequence[Field]) -> pl.DataFrame:
    """Read a point layer as a table. Its geometry gives the position where no column does."""
    frames = []
    for layer in read_layers(file):
        raw = layer.attributes
        if any(field.name == "latitude" for field in missing_fields(raw.columns, fields)):
            points = shapely.centroid(reproject(layer.shapes, layer_crs(file, layer), DEGREES_CRS))
            raw = raw.with_columns(longitude=shapely.get_x(points), latitude=shapely.get_y(points))
        frames.append(parse_records(file, raw, fields))
    if not frames:
        raise file.error("it has no layer with geometry", "Give a layer of points.")
    return or_no_records(file, pl.concat(frames))


def place_on_grid(records: pl.DataFrame) -> pl.DataFrame:
    """Add `x_m` and `y_m`, and reject the records that are far from both CONUS and Alaska."""
    longitude, latitude = records["longitude"].to_numpy(), records["latitude"].to_numpy()
    is_far = ~in_either_box(longitude, latitude) & ~np.isnan(longitude + latitude)
    lacks_sign = pl.lit(pl.Series(is_far & (longitude > 0) & in_either_box(-longitude, latitude)))
    records = reject(records, lacks_sign, f"{OUTSIDE_GRID}; longitudes west of Greenwich must be negative")
    records = reject(records, pl.lit(pl.Series(is_far)), OUTSIDE_GRID)
    x, y = to_grid(longitude, latitude)
    placed = {"x_m": pl.lit(pl.Series(x)), "y_m": pl.lit(pl.Series(y))}
    return records.with_columns(**{name: pl.when(value.is_finite()).then(value) for name, value in placed.items()})
