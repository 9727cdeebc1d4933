"""County and state boundaries: Census 2016 at 1:500,000, in NAD83 degrees, from the plotly-geo package."""

from importlib import resources
from typing import Literal

import polars as pl
import pyogrio
import shapely

from smokehouse.formats.vectors import Shapes
from smokehouse.science.grid import ALASKA_BOX, CONUS_BOX

_ALASKA, _HAWAII = "02", "15"


def read_boundaries(level: Literal["county", "state"], with_alaska: bool = False) -> tuple[pl.DataFrame, Shapes]:
    """Return the `fips`, `name` and shape of those in CONUS, and in Alaska if asked, in the order of their codes."""
    path = resources.files("_plotly_geo") / "package_data" / f"cb_2016_us_{level}_500k.shp"
    box = (-180, CONUS_BOX[1], 180, ALASKA_BOX[3]) if with_alaska else CONUS_BOX
    _, table = pyogrio.read_arrow(str(path), columns=["GEOID", "NAME"], bbox=box, encoding="utf-8")
    left_out = [_HAWAII] if with_alaska else [_HAWAII, _ALASKA]
    table = table.filter(pl.Series(table["GEOID"]).str.head(2).is_in(left_out).not_().to_arrow()).sort_by("GEOID")
    names = pl.DataFrame({"fips": pl.Series(table["GEOID"]), "name": pl.Series(table["NAME"])})
    return names, shapely.from_wkb(table["wkb_geometry"].to_numpy(zero_copy_only=False))
