"""Polygons made valid and projected: fires on the grid's plane, outlines in degrees."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import polars as pl
import pyproj
import shapely
from numpy.typing import NDArray

from smokehouse.formats.fields import OUTSIDE_GRID, Field, or_no_records, parse_records, reject, warn
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.vectors import (
    BATCH_FEATURES,
    NO_CRS,
    VECTOR_SUFFIXES,
    Layer,
    Shapes,
    layer_crs,
    read_layers,
    reproject,
)
from smokehouse.science import grid

POLYGON_COLUMNS: dict[str, pl.DataType] = {
    "geometry": pl.Binary(),
    **dict.fromkeys(["area_m2", "min_x_m", "min_y_m", "max_x_m", "max_y_m"], pl.Float64()),
}


def read_polygons(file: InputFile, fields: Sequence[Field]) -> pl.DataFrame:
    """Read polygons as records with valid geometry on the grid's CRS, as WKB."""
    frames = [_polygon_records(file, layer, fields) for layer in read_layers(file) if len(layer.shapes)]
    if not frames:
        empty = pl.DataFrame(schema={field.name: pl.String for field in fields})
        frames = [parse_records(file, empty, fields).hstack(pl.DataFrame(schema=POLYGON_COLUMNS))]
    return or_no_records(file, pl.concat(frames))


def read_outline(files: Iterable[InputFile]) -> Any:
    """Return the union of all polygons in the files, in degrees."""
    outline = shapely.Polygon()
    for file in plain_files(files, VECTOR_SUFFIXES):
        shapes = [shape for layer in read_layers(file) for shape in _outlines(file, layer)]
        if not shapes:
            raise file.error("it holds no polygon", "Give a file of polygons.")
        outline = shapely.union_all([outline, *shapes])
    return outline


def _outlines(file: InputFile, layer: Layer) -> list[Any]:
    crs = layer_crs(file, layer)
    shapes = layer.shapes[shapely.get_dimensions(layer.shapes) == 2]
    # A long straight edge bends when it is projected.
    if not pyproj.CRS(crs).is_geographic:
        shapes = shapely.segmentize(shapes, 5000)
    return [shape if shape.is_valid else repair(shape) for shape in reproject(shapes, crs, grid.DEGREES_CRS)]


def _polygon_records(file: InputFile, layer: Layer, fields: Sequence[Field]) -> pl.DataFrame:
    crs = layer_crs(file, layer)
    bounds = shapely.bounds(layer.shapes)
    middle = bounds[:, ::2].mean(1)
    if pyproj.CRS(crs).is_geographic:
        # The box of a shape that crosses 180 degrees goes round the globe.
        middle = np.where(bounds[:, 2] - bounds[:, 0] > 350, 180, middle)
    longitude, latitude = grid.project(crs, grid.DEGREES_CRS, middle, bounds[:, 1::2].mean(1))
    if (grid.in_either_box(latitude, longitude)).sum() * 2 > len(bounds):
        raise file.error("latitude and longitude are swapped", "Export it with longitude first (x, then y).")
    in_conus, in_alaska = grid.in_conus_box(longitude, latitude), grid.in_alaska_box(longitude, latitude)
    is_near = in_conus | in_alaska
    batches = (slice(start, start + BATCH_FEATURES) for start in range(0, len(bounds), BATCH_FEATURES))
    placed = pl.concat(_on_grid(layer.shapes[rows], crs, in_conus[rows], in_alaska[rows]) for rows in batches)
    records = parse_records(file, layer.attributes, fields).hstack(placed.drop("is_broken"))
    records = reject(records, pl.lit(pl.Series(~is_near & ~np.isnan(bounds[:, 0]))), OUTSIDE_GRID)
    records = reject(records, pl.col("area_m2").fill_null(0) <= 0, "geometry: not a polygon with an area")
    records = warn(records, pl.lit(placed["is_broken"]), "geometry: invalid, and repaired")
    return warn(records, pl.lit(layer.crs is None), NO_CRS)


def _on_grid(given: Shapes, crs: str, in_conus: NDArray[np.bool_], in_alaska: NDArray[np.bool_]) -> pl.DataFrame:
    """Project, repair and measure shapes."""
    # A shape takes one projection whole, however far its corners reach.
    shapes = reproject(np.where(in_conus, given, np.array(None)), crs, grid.CONUS_CRS)
    if in_alaska.any():
        shapes[in_alaska] = shapely.transform(
            given[in_alaska], lambda xy: np.column_stack(grid.to_alaska_grid(crs, xy[:, 0], xy[:, 1]))
        )
    is_broken = (in_conus | in_alaska) & ~shapely.is_valid(shapes)
    for index in np.flatnonzero(is_broken):
        shapes[index] = repair(shapes[index])
    for index in np.flatnonzero(shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION):
        parts = shapely.get_parts(shapes[index])
        shapes[index] = shapely.union_all(parts[shapely.get_dimensions(parts) == 2])
    measures = np.column_stack([shapely.area(shapes), shapely.bounds(shapes)])
    return pl.DataFrame({"is_broken": is_broken}).with_columns(
        geometry=pl.Series(shapely.to_wkb(shapes).tolist(), dtype=pl.Binary),
        **{name: pl.Series(measures[:, i], nan_to_null=True) for i, name in enumerate(list(POLYGON_COLUMNS)[1:])},
    )


def repair(shape: Any) -> Any:
    """Merge parts that overlap, but take a part wholly inside another for a hole, as some exports write holes."""
    if shape.geom_type != "MultiPolygon":
        return shapely.make_valid(shape, method="structure", keep_collapsed=False)
    parts = shapely.make_valid(shapely.get_parts(shape), method="structure", keep_collapsed=False)
    outer, inner = shapely.STRtree(parts).query(parts, predicate="contains")
    is_nested = ~shapely.equals(parts[outer], parts[inner])
    depths = np.bincount(inner[is_nested], minlength=len(parts))
    repaired = shapely.Polygon()
    for depth in np.unique(depths):
        level = shapely.union_all(parts[depths == depth])
        repaired = repaired.difference(level) if depth % 2 else repaired.union(level)
    return repaired
