"""Quick looks into a file of unknown kind."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl
import shapely
from rasterio.windows import Window

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, missing_fields, parse_records
from smokehouse.formats.files import InputFile
from smokehouse.formats.rasters import RASTER_SUFFIXES, open_raster
from smokehouse.formats.tables import TABLE_SUFFIXES, has_fields
from smokehouse.formats.vectors import VECTOR_SUFFIXES, read_layers

_FILLS = (0, 255, -128, -1111, -9999, -10000, -32768, 32767, 65535)
_SAMPLED_FEATURES = 200
_WINDOWS_PER_SIDE = 12
_WINDOW_PIXELS = 64


@dataclass(frozen=True)
class Finding:
    input: str
    """The key under `inputs`."""
    legend: str | None = None
    guess: str | None = None
    """What to check, where the content leaves doubt."""
    name_field: str | None = None


class Probe:
    """One plain file. Each kind of look is taken once, and finds nothing in a file of another format."""

    def __init__(self, file: InputFile) -> None:
        self.file = file

    def is_called(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.file.path.name, re.IGNORECASE))

    def is_table_of(self, fields: Sequence[Field]) -> bool:
        return self.file.suffix in TABLE_SUFFIXES and has_fields(self.file, fields)

    def has_points(self, fields: Sequence[Field]) -> bool:
        attributes = [field for field in fields if field not in (LATITUDE, LONGITUDE)]
        return self.is_table_of(fields) or any(
            dimension == 0 and not missing_fields(rows.columns, attributes) for dimension, rows in self._layers
        )

    def polygons(self, fields: Sequence[Field]) -> list[pl.DataFrame]:
        """Return the first records of each polygon layer that has the required fields."""
        return [
            parse_records(self.file, rows, fields)
            for dimension, rows in self._layers
            if dimension == 2 and not missing_fields(rows.columns, fields)
        ]

    def polygon_labels(self) -> list[str]:
        """Return the fields of polygon layers that hold text."""
        columns = (column for dimension, rows in self._layers if dimension == 2 for column in rows)
        return [column.name for column in columns if column.dtype == pl.String and column.count()]

    @cached_property
    def _layers(self) -> list[tuple[int, pl.DataFrame]]:
        if self.file.suffix not in VECTOR_SUFFIXES:
            return []
        return [
            (int(shapely.get_dimensions(layer.shapes).max(initial=0)), layer.attributes.head(_SAMPLED_FEATURES))
            for layer in read_layers(self.file)
        ]

    @cached_property
    def values(self) -> pl.Series | None:
        """A raster's values in a lattice of small windows, fills left out."""
        if self.file.suffix not in RASTER_SUFFIXES:
            return None
        with open_raster(self.file) as raster:
            if raster.count > 1:
                return None
            windows = [
                Window(left, top, width, height)
                for top, height in _spans(raster.height)
                for left, width in _spans(raster.width)
            ]
            values = np.concatenate([raster.read(1, window=window, masked=True).compressed() for window in windows])
        return pl.Series(values[np.isfinite(values) & ~np.isin(values, _FILLS)].astype(float))

    def has_codes_within(self, low: int, high: int) -> bool:
        return self.values is not None and bool(self.values.is_in(np.arange(low, high + 1.0).tolist()).all())


def _spans(length: int) -> list[tuple[int, int]]:
    if length <= _WINDOWS_PER_SIDE * _WINDOW_PIXELS:
        return [(0, length)]
    return [(int(start), _WINDOW_PIXELS) for start in np.linspace(0, length - _WINDOW_PIXELS, _WINDOWS_PER_SIDE)]
