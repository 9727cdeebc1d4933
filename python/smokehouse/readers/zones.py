"""A user's own polygons, such as ecoregions or air districts."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import polars as pl
import pyproj
import shapely

from smokehouse.formats.fields import Field, combine, or_no_records, parse_records, record_schema, reject, warn
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.polygons import repair
from smokehouse.formats.vectors import NO_CRS, VECTOR_SUFFIXES, layer_crs, read_layers

SCHEMA = record_schema([Field("layer", "text"), Field("zone", "text"), Field("crs", "text")]) | {
    "geometry": pl.Binary()
}


@dataclass(frozen=True)
class ZoneFiles:
    layer: str
    name_field: str
    files: list[InputFile]


def read_zones(layers: Iterable[ZoneFiles]) -> pl.DataFrame:
    """Read polygons as WKB in their own coordinate system, where a long edge runs as it was drawn."""
    return combine(map(_read_layer, layers), SCHEMA)


def _read_layer(layer: ZoneFiles) -> pl.DataFrame:
    records = pl.concat(_read_file(file, layer.name_field) for file in plain_files(layer.files, VECTOR_SUFFIXES))
    if len(set(map(pyproj.CRS, records["crs"].unique()))) > 1:
        raise layer.files[0].error(
            f"the files of the zone layer '{layer.layer}' differ in coordinate system", "List each as a layer."
        )
    return records.with_columns(layer=pl.lit(layer.layer))


def _read_file(file: InputFile, name_field: str) -> pl.DataFrame:
    layers = list(read_layers(file))
    columns = [(layer, name) for layer in layers for name in layer.attributes.columns if name != "_row"]
    named = [(layer, name) for layer, name in columns if name.casefold() == name_field.strip().casefold()]
    if not named:
        known = ", ".join(name for _, name in columns) or "none"
        raise file.error(f"it has no field {name_field}. Its fields are: {known}", "Set name_field to one of them.")
    if len(named) > 1:
        raise file.error(f"several of its layers have a field {name_field}", "Export the one that you want.")
    layer, column = named[0]
    crs, shapes = layer_crs(file, layer), layer.shapes.copy()
    if pyproj.CRS(crs).is_geographic and (np.abs(shapely.bounds(shapes)[:, 1::2]) > 90.001).any():
        raise file.error("latitude and longitude are swapped", "Export it with longitude first (x, then y).")
    has_area = shapely.get_dimensions(shapes) == 2
    is_broken = has_area & ~shapely.is_valid(shapes)
    for index in np.flatnonzero(is_broken):
        shapes[index] = repair(shapes[index])
    has_area &= shapely.area(shapes) > 0
    if not has_area.any():
        raise file.error("it has no polygons", "Give a layer of polygons.")
    field = Field("zone", "text", (column,), required=True)
    records = or_no_records(file, parse_records(file, layer.attributes.select(column, "_row"), [field]))
    records = records.with_columns(
        crs=pl.lit(crs), geometry=pl.Series(shapely.to_wkb(shapes).tolist(), dtype=pl.Binary)
    )
    records = reject(records, pl.lit(pl.Series(~has_area)), "geometry: not a polygon with an area")
    records = warn(records, pl.lit(pl.Series(is_broken)), "geometry: invalid, and repaired")
    return warn(records, pl.lit(layer.crs is None), NO_CRS)
