"""The layers of a vector file and their coordinate system, through GDAL."""

import re
import shutil
import struct
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import pyarrow as pa
import pyogrio
import pyproj
import shapely
from numpy.typing import NDArray

from smokehouse.formats.files import InputFile
from smokehouse.formats.text import decode_text, read_utf8
from smokehouse.science import grid

VECTOR_SUFFIXES = {".shp", ".geojson", ".json", ".kml", ".kmz", ".gpkg", ".gdb", ".fgb"}
# GDAL goes by content, and some of its formats point to other files or to servers.
_DRIVER_PREFIXES = {".geojson": "{", ".json": "{", ".kml": "<"}
_XML_DECLARATION = re.compile(rb"\A<\?xml[^>]*>")
_GDAL_ERRORS = (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, OSError, UnicodeError, pa.ArrowException)
NO_CRS = "the file states no coordinate system (no .prj); its coordinates are read as degrees"
# Each step of Shapely's copies the geometry, so a national file is taken in batches.
BATCH_FEATURES = 2000
Shapes = NDArray[Any]


@dataclass(frozen=True)
class Layer:
    attributes: pl.DataFrame
    shapes: Shapes
    crs: str | None


def read_layers(file: InputFile) -> Iterator[Layer]:
    """Yield the layers that have geometry. Features are numbered from 1 through the whole file."""
    first_row = 1
    try:
        with _fit_for_gdal(file) as path, warnings.catch_warnings():
            _check_start(file, path)
            warnings.simplefilter("ignore")
            names = [name for name, geometry_type in pyogrio.list_layers(path) if geometry_type]
            tables = [pyogrio.read_arrow(path, layer=name, datetime_as_string=True) for name in names]
    except _GDAL_ERRORS as error:
        cause = re.sub(r"[^\s']*smokehouse-\w+/", "", str(error).replace(str(file.path.parent), "."))
        raise file.error(
            f"it is cut short, damaged or not a {file.suffix} file ({cause})",
            "Download it again." + " A shapefile needs its .shx and .dbf beside it." * (file.suffix == ".shp"),
        ) from error
    for meta, table in tables:
        geometry_column = meta["geometry_name"] or "wkb_geometry"
        with np.errstate(invalid="ignore"):
            shapes = _shapes(table[geometry_column])
        columns = {
            name: _attribute(table[name])
            for name in table.column_names
            if name != geometry_column and not pa.types.is_nested(table[name].type)
        }
        rows = pl.int_range(first_row, first_row + len(shapes), eager=True)
        first_row += len(shapes)
        yield Layer(pl.DataFrame({**columns, "_row": rows}), shapes, meta["crs"])


def _shapes(column: pa.ChunkedArray) -> Shapes:
    shapes: Shapes = np.empty(len(column), object)
    for start in range(0, len(column), BATCH_FEATURES):
        texts = column.slice(start, BATCH_FEATURES).to_numpy(zero_copy_only=False)
        shapes[start : start + BATCH_FEATURES] = shapely.force_2d(shapely.from_wkb(texts, on_invalid="fix"))
    return shapes


@contextmanager
def _fit_for_gdal(file: InputFile) -> Iterator[Path]:
    """Copy text, which GDAL reads only in UTF-8, and files whose path pyogrio would take for an address."""
    if file.suffix not in _DRIVER_PREFIXES and not re.search("[!;#?]", str(file.path)):
        yield file.path
        return
    with tempfile.TemporaryDirectory(prefix="smokehouse-") as folder:
        copy = Path(folder, "layer" + file.suffix)
        if file.suffix in _DRIVER_PREFIXES:
            copy.write_bytes(_XML_DECLARATION.sub(b"", read_utf8(file).lstrip()))
        elif file.path.is_dir():
            shutil.copytree(file.path, copy)
        else:
            for part in file.parts():
                shutil.copyfile(part, copy.with_suffix(part.suffix.lower()))
        yield copy


def _attribute(column: pa.ChunkedArray) -> pl.Series:
    """GDAL passes on text in any encoding as UTF-8, and Polars crashes on it."""
    try:
        column.validate(full=True)
    except pa.ArrowInvalid:
        texts = column.cast(pa.large_binary()).to_pylist()
        return pl.Series([decode_text(text) if text else None for text in texts], dtype=pl.String)
    return pl.Series(column)


def _check_start(file: InputFile, path: Path) -> None:
    if path.is_dir():
        return
    with path.open("rb") as stream:
        head = stream.read(2048)
    start = head.decode("utf-8-sig", errors="replace").lstrip()
    if re.search("<OGRVRT|<OGRWFS|gdal_streamed_alg", start) or not start.startswith(
        _DRIVER_PREFIXES.get(file.suffix, "")
    ):
        raise file.error(f"it is not a {file.suffix} file", "Export it again from your GIS.")
    if file.suffix == ".shp" and int.from_bytes(head[24:28]) * 2 > file.path.stat().st_size:
        raise file.error("the shapefile is cut short", "Download it again.")
    if file.suffix == ".shp":
        _check_attribute_table(file)


def _check_attribute_table(file: InputFile) -> None:
    tables = [part for part in file.parts() if part.suffix.lower() == ".dbf"]
    if not tables:
        raise file.error("the shapefile has no .dbf, which holds its names and dates", "Put the .dbf beside it.")
    with tables[0].open("rb") as stream:
        rows, header_bytes, row_bytes = struct.unpack("<4xIHH", stream.read(12).ljust(12, b"\xff"))
    if tables[0].stat().st_size < header_bytes + rows * row_bytes:
        raise file.error("the shapefile's .dbf is cut short", "Download it again.")


def layer_crs(file: InputFile, layer: Layer) -> str:
    bounds = shapely.bounds(layer.shapes)
    is_degrees = not (np.abs(bounds) > 180).any()
    if layer.crs is None:
        if not is_degrees:
            raise file.error(
                "it states no coordinate system (no .prj), and its coordinates are not degrees",
                "Put the .prj file beside it, or export it again with its coordinate system.",
            )
        return grid.DEGREES_CRS
    try:
        is_geographic = pyproj.CRS(layer.crs).is_geographic
        grid.transformer(layer.crs, grid.CONUS_CRS)
    except pyproj.exceptions.ProjError as error:
        raise file.error("its coordinate system is unknown", "Export it again in EPSG:4326.") from error
    if is_geographic and (np.abs(bounds) > 360).any():
        raise file.error(
            "its coordinate system is in degrees, and its coordinates are not",
            "Export it again in EPSG:4326.",
        )
    return layer.crs


def reproject(shapes: Shapes, source: str, target: str) -> Shapes:
    projected: Shapes = shapely.transform(
        shapes, lambda xy: np.column_stack(grid.project(source, target, xy[:, 0], xy[:, 1]))
    )
    return projected
