"""Provisional burn-scar pixels: where and on which day a spectral test saw a scar."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.points import read_point_records

FIELDS = (LATITUDE, LONGITUDE, Field("scar_date", "date", ("date", "acq_date", "burn_date"), required=True))


def read_burn_scars(files: Iterable[InputFile]) -> pl.DataFrame:
    return read_point_records(files, FIELDS)
