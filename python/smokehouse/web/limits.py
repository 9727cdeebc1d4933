"""What the API refuses to attempt. docs/reference/api.md states the same numbers."""

from smokehouse.analysis.cells import MAX_CELLS
from smokehouse.errors import InputError

LIMITS = {
    "polygon_vertices": 500,
    "names_per_parameter": 100,
    "date_range_days": 36_525,
    "daily_series_days": 21_915,
    "grid_cells": MAX_CELLS,
    "download_pixels": 2_000_000,
    "download_pixel_rows": 250_000,
    "netcdf_days": 366,
    "hourly_netcdf_days": 31,
    "netcdf_values": 1_000_000_000,
}


def enforce(limit: str, count: int, what: str, remedy: str) -> None:
    if count > LIMITS[limit]:
        raise InputError(f"{what.format(f'{count:,}')}, and the limit is {LIMITS[limit]:,}.\n{remedy}")
