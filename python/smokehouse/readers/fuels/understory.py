"""A map of understory carbon, tallied by the codes of a map of forest type groups, one window at a time."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray
from rasterio.vrt import WarpedVRT
from rasterio.windows import Window, subdivide

from smokehouse.formats.fields import combine
from smokehouse.formats.files import InputFile, plain_files, unpacked
from smokehouse.formats.rasters import MAX_WINDOW_PIXELS, RASTER_SUFFIXES, open_raster

SCHEMA: dict[str, pl.DataType] = {
    "file": pl.String(),
    "code": pl.Int64(),
    "bin": pl.Int64(),
    "pixels": pl.Int64(),
    "carbon_mg_ha": pl.Float64(),
}
BIN_MG_HA = 0.05
# Table 4's heaviest understory holds about 3 Mg C/ha. Values far above are fills, or in another unit.
MAX_CARBON_MG_HA = 50


def tally_understory(carbon_files: Sequence[InputFile], type_files: Sequence[InputFile]) -> pl.DataFrame:
    """Return the pixels and their mean carbon per file, code and bin. Pixels without a usable value have no bin."""
    with ExitStack() as stack:
        maps = [member for file in type_files for member in stack.enter_context(unpacked(file, RASTER_SUFFIXES))]
        return combine([_tally_file(file, maps) for file in plain_files(carbon_files, RASTER_SUFFIXES)], SCHEMA)


def _tally_file(file: InputFile, maps: Sequence[InputFile]) -> pl.DataFrame:
    with open_raster(file) as raster:
        tally = pl.concat(_tally_windows(raster, maps)).group_by("code", "bin", "is_outside").sum()
    usable = tally.filter(pl.col("bin").is_not_null())["pixels"].sum()
    if tally.filter("is_outside")["pixels"].sum() > usable:
        raise file.error(
            f"most values in forest are not between 0 and {MAX_CARBON_MG_HA}",
            "Convert the map to Mg of carbon per hectare, and declare its nodata value.",
        )
    if not usable:
        raise file.error(
            "no pixel with a value lies in a forest of inputs.forest_type_map", "Give maps of the same area."
        )
    return (
        tally.group_by("code", "bin")
        .agg(
            pl.sum("pixels"), carbon_mg_ha=pl.when(pl.first("bin").is_not_null()).then(pl.sum("sum") / pl.sum("pixels"))
        )
        .with_columns(file=pl.lit(file.name))
        .sort("code", "bin")
    )


def _tally_windows(raster: Any, maps: Sequence[InputFile]) -> Iterator[pl.DataFrame]:
    for window in subdivide(Window(0, 0, raster.width, raster.height), MAX_WINDOW_PIXELS, MAX_WINDOW_PIXELS):
        codes = _codes_at(raster, window, maps)
        stored = raster.read(1, window=window, masked=True).astype(np.float64).filled(np.nan)
        is_forest = codes > 0
        values = pl.Series(stored[is_forest] * raster.scales[0] + raster.offsets[0], nan_to_null=True)
        carbon = pl.col("carbon")
        is_usable = carbon.is_between(0, MAX_CARBON_MG_HA)
        yield (
            pl.DataFrame({"code": codes[is_forest], "carbon": values})
            .group_by(
                "code",
                bin=(pl.when(is_usable).then(carbon) / BIN_MG_HA).floor().cast(pl.Int64),
                is_outside=~is_usable.fill_null(True),
            )
            .agg(pixels=pl.len().cast(pl.Int64), sum=carbon.sum())
        )


def _codes_at(raster: Any, window: Window, maps: Sequence[InputFile]) -> NDArray[np.int64]:
    """Return the code under each pixel's centre in the first map that has forest there, or else 0."""
    codes = np.zeros((window.height, window.width), np.int64)
    target = {"crs": raster.crs, "transform": raster.window_transform(window)}
    for file in maps:
        with open_raster(file) as types, WarpedVRT(types, width=window.width, height=window.height, **target) as warped:
            found = warped.read(1, masked=True).filled(0)
        is_new = (codes == 0) & (found > 0) & (found.astype(np.float64) < 2**53)
        codes[is_new] = np.rint(found[is_new].astype(np.float64))
    return codes
