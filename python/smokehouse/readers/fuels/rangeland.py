"""LANDFIRE's vegetation rasters, yearly peak NDVI, and soil surveys' production."""

import re
from collections.abc import Iterable
from typing import Any

import numpy as np
import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, PROVENANCE, Field, combine, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.points import place_on_grid
from smokehouse.formats.rasters import RASTER_SUFFIXES, count_classes, mean_values, open_raster
from smokehouse.formats.tables import TABLE_SUFFIXES, has_fields, read_table
from smokehouse.science.grid import Floats
from smokehouse.units import KG_PER_SHORT_TON, M2_PER_ACRE

CLASS_SCHEMA: dict[str, pl.DataType] = {
    "place": pl.Int64(),
    "file": pl.String(),
    "coding": pl.String(),
    "is_coding_assumed": pl.Boolean(),
    "code": pl.Int64(),
    "area_fraction": pl.Float64(),
}
NDVI_SCHEMA: dict[str, pl.DataType] = {"place": pl.Int64(), "year": pl.Int32(), "ndvi": pl.Float64()}
# The highest code of the classed products. The continuous ones go on to 399.
LAST_CLASS = {"height": 112, "cover": 129}
_LAST_CONTINUOUS = 399
_NDVI_SCALE = 10_000
_LEAST_NDVI = -0.2

_YEARS = {"unfavourable": ("unfavorable", "rsprod_l"), "normal": ("normal", "rsprod_r")}
_YEARS["favourable"] = ("favorable", "rsprod_h")
_KG_HA = {"kg_ha": 1.0, "g_m2": 10.0, "lb_acre": KG_PER_SHORT_TON / 2000 / M2_PER_ACRE * 10_000}
_PRODUCTIONS = [f"{year}_kg_ha" for year in _YEARS]
_SITE = (
    Field("vegetation_type", "integer", ("vegetation_type", "EVT"), low=1),
    *(Field(axis.name, "number", axis.headers, low=axis.low, high=axis.high) for axis in (LONGITUDE, LATITUDE)),
)
_SOIL_SCHEMA = PROVENANCE | {"vegetation_type": pl.Int32()}
_SOIL_SCHEMA |= dict.fromkeys(["longitude", "latitude", *_PRODUCTIONS], pl.Float64())


def sample_vegetation(files: Iterable[InputFile], layer: str, places: pl.DataFrame, cell_size_m: float) -> pl.DataFrame:
    """Return each code's share of each `place`, from the first raster that has data there."""
    frames = []
    for file in plain_files(files, RASTER_SUFFIXES):
        with open_raster(file) as raster:
            counts = count_classes(raster, places["x_m"].to_numpy(), places["y_m"].to_numpy(), cell_size_m)
        # LANDFIRE's fills are not always declared.
        counts = counts.filter(pl.col("code").is_between(1, 9999))
        found = places[counts["cell"]].hstack(counts).with_columns(file=pl.lit(file.name))
        if layer in LAST_CLASS and found.height:
            coding, is_assumed = _coding(file, layer, found["code"])
            found = found.with_columns(coding=pl.lit(coding), is_coding_assumed=is_assumed)
        frames.append(found)
        places = places.join(found, on="place", how="anti")
    return combine(frames, CLASS_SCHEMA).with_columns(layer=pl.lit(layer))


def _coding(file: InputFile, layer: str, codes: pl.Series) -> tuple[str, bool]:
    """Tell classes from continuous codes, and whether that is only assumed."""
    if (codes > _LAST_CONTINUOUS).any():
        raise file.error(
            f"it holds the code {codes.sort()[-1]}, which is no LANDFIRE vegetation {layer}",
            "Check that the file is listed under the right input, or declare that code as nodata.",
        )
    table = file.path.with_name(f"{file.path.name}.vat.dbf")
    # A dBASE table holds its class names as plain text.
    names = table.read_bytes().decode("latin-1").lower() if table.is_file() else ""
    other = "cover" if layer == "height" else "height"
    if f"shrub {other}" in names and f"shrub {layer}" not in names:
        raise file.error(f"its attribute table is of vegetation {other}", f"List it under vegetation_{other}.")
    if (codes > LAST_CLASS[layer]).any() or re.search(rf"(tree|shrub|herb) {layer} = \d", names):
        return "continuous", False
    return "classes", f"shrub {layer}" not in names


def sample_peak_ndvi(files: Iterable[InputFile], places: pl.DataFrame, cell_size_m: float) -> pl.DataFrame:
    """Return each place's NDVI by year. Of several rasters of one year, the greatest value counts."""
    frames = []
    for file in plain_files(files, RASTER_SUFFIXES):
        year = _year(file)
        with open_raster(file) as raster:
            ndvi = _ndvi(file, raster, places["x_m"].to_numpy(), places["y_m"].to_numpy(), cell_size_m)
        frames.append(places.with_columns(year=year, ndvi=pl.Series(ndvi, nan_to_null=True)).drop_nulls("ndvi"))
    return combine(frames, NDVI_SCHEMA).group_by("place", "year").agg(pl.col("ndvi").max())


def _year(file: InputFile) -> int:
    # MODIS names follow the year with its day: A2015209.
    years = set(re.findall(r"(?<!\d)(19[789]\d|20\d\d)(?:\d{3,4})?(?!\d)", file.path.name))
    if len(years) != 1:
        raise file.error("its name must hold one year", "Rename it like ndvi_2015.tif.")
    return int(years.pop())


def _ndvi(file: InputFile, raster: Any, x: Floats, y: Floats, cell_size_m: float) -> Floats:
    if raster.count > 1:
        raise file.error(f"it has {raster.count} bands", "Give one raster of one band for each year.")
    stored = mean_values(raster, x, y, cell_size_m, 0, _NDVI_SCALE)
    stored = stored[stored > 0]
    is_scaled = len(stored) > 0 and np.median(stored) > 1
    if is_scaled and stored.max() <= 255:
        raise file.error(
            f"its values reach {stored.max():.0f}, which is neither NDVI nor NDVI times 10,000",
            "Convert it, or store its scale and offset in the file (gdal_edit -scale -offset).",
        )
    scale = _NDVI_SCALE if is_scaled else 1
    return mean_values(raster, x, y, cell_size_m, _LEAST_NDVI * scale, scale) / scale


def read_soil_production(files: Iterable[InputFile]) -> pl.DataFrame:
    """Read sites' production in kg/ha. Their `place` is negative, which no cell's key is."""
    records = place_on_grid(combine(map(_read_sites, plain_files(files, TABLE_SUFFIXES)), _SOIL_SCHEMA))
    low, normal, high = map(pl.col, _PRODUCTIONS)
    records = reject(
        records, (low > normal) | (normal > high), "production must rise from unfavourable to favourable; correct it"
    )
    records = reject(
        records,
        pl.col("x_m").is_null() & pl.col("vegetation_type").is_null(),
        "it has neither a latitude and longitude nor a vegetation_type; add one",
    )
    return records.with_columns(place=-1 - pl.int_range(pl.len(), dtype=pl.Int64))


def is_soil_table(file: InputFile) -> bool:
    return file.suffix in TABLE_SUFFIXES and any(has_fields(file, _site_fields(unit)) for unit in _KG_HA)


def _site_fields(unit: str) -> list[Field]:
    return [*_SITE, *(_production(year, unit) for year in _YEARS)]


def _read_sites(file: InputFile) -> pl.DataFrame:
    for unit, factor in _KG_HA.items():
        fields = _site_fields(unit)
        if has_fields(file, fields):
            return read_table(file, fields).with_columns(
                (pl.col(f"{year}_{unit}") * factor).alias(f"{year}_kg_ha") for year in _YEARS
            )
    raise file.error(
        "it lacks one of the columns unfavourable_kg_ha, normal_kg_ha and favourable_kg_ha",
        "End all three names in their unit (_kg_ha, _g_m2 or _lb_acre), or use SSURGO's rsprod_l, _r and _h.",
    )


def _production(year: str, unit: str) -> Field:
    american, ssurgo = _YEARS[year]
    headers = (f"{year}_{unit}", f"{american}_{unit}", *([ssurgo] if unit == "lb_acre" else []))
    return Field(f"{year}_{unit}", "number", headers, required=True, low=0, high=50_000 / _KG_HA[unit])
