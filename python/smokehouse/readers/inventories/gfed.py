"""GFED4.1s's yearly HDF5 files (van der Werf et al. 2017)."""

from datetime import date

import netCDF4
import numpy as np
import polars as pl

from smokehouse.formats.files import InputFile
from smokehouse.readers.inventories.layout import Kind, year_of
from smokehouse.science.grid import Floats, in_conus_box

SUFFIXES = {".hdf5", ".h5", ".nc"}
FIRE_TYPES = ("SAVA", "BORF", "TEMF", "DEFO", "PEAT", "AGRI")
# The files hold dry matter only. These are GFED's own factors, from its GFED4_Emission_Factors.txt.
FACTORS_G_PER_KG = {
    "co2_kg": (1686, 1489, 1647, 1643, 1703, 1585),
    "co_kg": (63, 127, 88, 93, 210, 102),
    "ch4_kg": (1.94, 5.96, 3.36, 5.07, 20.8, 5.82),
    "pm25_kg": (7.17, 15.3, 12.9, 9.1, 9.1, 6.26),
}


def _recognises(file: InputFile) -> bool:
    try:
        with netCDF4.Dataset(file.path) as dataset:
            return {"emissions", "ancill"} <= set(dataset.groups)
    except OSError as error:
        raise file.error("it is cut short, damaged or not an HDF5 file", "Download it again.") from error


def _read(file: InputFile, year: int | None) -> pl.DataFrame:
    year = year_of(file, year)
    try:
        with netCDF4.Dataset(file.path) as dataset:
            return _months(dataset, year)
    except (OSError, LookupError, RuntimeError, ValueError) as error:
        raise file.error(f"it is damaged, or lacks a part of GFED4.1s ({error})", "Download it again.") from error


def _months(dataset: netCDF4.Dataset, year: int) -> pl.DataFrame:
    def grid(path: str) -> Floats:
        return np.asarray(np.ma.filled(dataset[path][:].astype(float), np.nan))

    longitude, latitude = grid("lon"), grid("lat")
    inside = in_conus_box(longitude, latitude)
    cell_m2 = grid("ancill/grid_cell_area")[inside]
    months = []
    for month in range(1, 13):
        group = f"emissions/{month:02}"
        fuel_kg = grid(f"{group}/DM")[inside] * cell_m2
        shares = np.array([grid(f"{group}/partitioning/DM_{name}")[inside] for name in FIRE_TYPES])
        shares[:, fuel_kg == 0] = 0
        columns = {name: fuel_kg * (np.array(factors) @ shares) / 1000 for name, factors in FACTORS_G_PER_KG.items()}
        # The files from 2017 on have no burned area.
        if "burned_area" in dataset.groups:
            columns["burned_area_m2"] = grid(f"burned_area/{month:02}/burned_fraction")[inside] * cell_m2
        cells = {"longitude": longitude[inside], "latitude": latitude[inside], "fuel_consumed_kg": fuel_kg, **columns}
        months.append(pl.DataFrame(cells).fill_nan(None).with_columns(date=date(year, month, 1)))
    return pl.concat(months)


GFED = Kind("GFED4s", _recognises, _read, "month", "Each 0.25 degree cell counts for the state that holds its centre.")
