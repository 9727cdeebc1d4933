"""Land-cover and fuel-loading rasters, at the cells that fires cover."""

from collections.abc import Iterable, Sequence

import numpy as np
import polars as pl

from smokehouse.formats.fields import combine
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.rasters import RASTER_SUFFIXES, count_classes, mean_values, open_raster

COVER_SCHEMA: dict[str, pl.DataType] = {
    "pixel_key": pl.Int64(),
    "layer": pl.Int32(),
    "file": pl.String(),
    "legend": pl.String(),
    "code": pl.Int64(),
    "area_fraction": pl.Float64(),
}
# The published map's heaviest shrubland is 5,500 g/m2. Values far above are fills such as 32767 and 65535.
MAX_LOADING_G_M2 = 30_000


def sample_land_cover(
    layers: Sequence[tuple[InputFile, str]], positions: pl.DataFrame, cell_size_m: float
) -> pl.DataFrame:
    """Return each code's share of each cell in each (file, legend) layer. Layers are numbered in order."""
    x, y = positions["x_m"].to_numpy(), positions["y_m"].to_numpy()
    frames: list[pl.DataFrame] = []
    for archive, legend in layers:
        for file in plain_files([archive], RASTER_SUFFIXES):
            with open_raster(file) as raster:
                counts = count_classes(raster, x, y, cell_size_m)
            labels = {"layer": pl.lit(len(frames) + 1), "file": pl.lit(file.name), "legend": pl.lit(legend)}
            frames.append(positions[counts["cell"]].hstack(counts).with_columns(**labels))
    return combine(frames, COVER_SCHEMA)


def sample_loading(files: Iterable[InputFile], positions: pl.DataFrame, cell_size_m: float) -> pl.DataFrame:
    """Add `value`, the cell's mean in the first raster that has one, to the positions that get one."""
    x, y = positions["x_m"].to_numpy(), positions["y_m"].to_numpy()
    found = np.full(len(x), np.nan)
    for file in plain_files(files, RASTER_SUFFIXES):
        open_cells = np.flatnonzero(np.isnan(found))
        with open_raster(file) as raster:
            found[open_cells] = mean_values(raster, x[open_cells], y[open_cells], cell_size_m, 0, MAX_LOADING_G_M2)
    return positions.with_columns(value=pl.Series(found, nan_to_null=True)).drop_nulls("value")
