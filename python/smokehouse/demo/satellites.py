"""What satellites would have seen: FIRMS detections and MCD64A1 burn dates."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

import numpy as np
import polars as pl
from affine import Affine

from smokehouse.demo.formats import write_csv, write_raster
from smokehouse.demo.season import DISTRICTS, YEAR, random_for
from smokehouse.demo.spread import PIXEL_M, Burn
from smokehouse.readers.fires.mcd64 import SINUSOIDAL
from smokehouse.science.grid import GRID_CRS, project

_MODIS_PIXEL_M = 463.312716528
_WINDOW_PIXELS = 80


def write_detections(folder: Path, burns: Sequence[Burn]) -> None:
    modis, viirs = (
        pl.concat(_detections(burn, sensor) for burn in burns if sensor in burn.fire.records).sort(
            "acq_date", "acq_time", maintain_order=True
        )
        for sensor in ("modis", "viirs")
    )
    write_csv(folder / "fire_archive_M-C61_000001.csv", modis)
    write_csv(folder / "fire_archive_SV-C2_000002.csv", viirs)
    # As in real downloads, the near-real-time file repeats the end of the archive.
    write_csv(folder / "fire_nrt_SV-C2_000002.csv", viirs.tail(5).with_columns(version=pl.lit("2.0NRT")))


def _detections(burn: Burn, sensor: str) -> pl.DataFrame:
    random, is_modis = random_for(sensor, burn.fire.label), sensor == "modis"
    longitude, latitude, day = burn.sample(random, per_km2=1.2 if is_modis else 7)
    count = len(day)
    # Both sensors pass at about 13:30 solar time, at another angle each day.
    minutes = (810 - 4 * DISTRICTS[burn.fire.state].longitude + random.uniform(-45, 45, burn.fire.days)).astype(int)
    stretch = random.uniform(1, 2.6 if is_modis else 1.8, burn.fire.days)[day]
    nadir_km = 1.0 if is_modis else 0.38
    detections = pl.DataFrame(
        {
            "latitude": latitude.round(4),
            "longitude": longitude.round(4),
            "brightness" if is_modis else "bright_ti4": random.uniform(310, 365, count).round(1),
            "scan": (nadir_km * stretch).round(2),
            "track": (nadir_km * stretch**0.5).round(2),
            "acq_date": np.datetime64(burn.fire.start) + day,
            "acq_time": np.char.mod("%04d", minutes // 60 * 100 + minutes % 60)[day],
            "satellite": "Aqua" if is_modis else "N",
            "instrument": sensor.upper(),
            "confidence": "80" if is_modis else "n",
            "version": "61.03" if is_modis else "2",
            "frp": random.lognormal(4 if is_modis else 2.3, 0.9, count).round(1),
            "daynight": "D",
        }
    )
    return detections.filter(day < burn.fire.days / 2) if "clouded" in burn.fire.records else detections


def write_burn_dates(folder: Path, burns: Sequence[Burn]) -> None:
    """Write a window round each fire for each month, named as NASA's AppEEARS names them."""
    for number, burn in enumerate((burn for burn in burns if "mcd64" in burn.fire.records), 1):
        centre = np.ravel(project(GRID_CRS, SINUSOIDAL, *np.array(burn.fire.position_m)[:, None]))
        left, top = (np.round(centre / _MODIS_PIXEL_M) + np.array([-1, 1]) * _WINDOW_PIXELS / 2) * _MODIS_PIXEL_M
        down, across = (np.indices((_WINDOW_PIXELS, _WINDOW_PIXELS)).reshape(2, -1) + 0.5) * _MODIS_PIXEL_M
        x, y = project(SINUSOIDAL, GRID_CRS, left + across, top - down)
        rows, columns = (np.array([burn.transform.f - y, x - burn.transform.c]) // PIXEL_M).astype(int)
        padded = np.pad(burn.day, 1, constant_values=-1)
        day = padded[(rows + 1).clip(0, len(padded) - 1), (columns + 1).clip(0, len(padded) - 1)]
        months = (np.datetime64(burn.fire.start) + day).astype("datetime64[M]")
        for month in np.unique(months[day >= 0]):
            values = np.where((day >= 0) & (months == month), day + _day_of_year(burn.fire.start), 0)
            write_raster(
                folder / f"MCD64A1.061_Burn_Date_doy{YEAR}{_day_of_year(month.item()):03}_aid{number:04}.tif",
                values.reshape(_WINDOW_PIXELS, -1).astype(np.int16),
                Affine(_MODIS_PIXEL_M, 0, left, 0, -_MODIS_PIXEL_M, top),
                -1,
                SINUSOIDAL,
            )


def _day_of_year(day: date) -> int:
    return day.timetuple().tm_yday
