"""MODIS and VIIRS active-fire detections from NASA FIRMS, or in the layout of NASA FEDS."""

from collections.abc import Iterable, Iterator

import polars as pl

from smokehouse.formats.fields import LATITUDE, LONGITUDE, Field, reject
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.points import POINT_SUFFIXES, read_point_records
from smokehouse.formats.tables import TABLE_SUFFIXES, has_fields
from smokehouse.readers.detections import goes, hms

FIELDS = (
    LATITUDE,
    LONGITUDE,
    Field("acq_date", "date", ("acq_date", "YYYYMMDD", "datetime"), required=True),
    Field("acq_time", "clock", ("acq_time", "HHMM", "datetime"), required=True),
    Field("scan_km", "number", ("scan", "DS"), low=0, high=5),
    Field("track_km", "number", ("track", "DT"), low=0, high=5),
    Field("satellite", "text", ("satellite", "Sat")),
    Field("instrument", "text"),
    Field("version", "text"),
    Field("bright_ti4", "number"),
    Field("frp_mw", "number", ("frp",)),
)
_SATELLITES = {
    "terra": ("T", "TERRA"),
    "aqua": ("A", "AQUA"),
    "snpp": ("N", "NPP", "SNPP", "SUOMINPP"),
    "noaa20": ("1", "N20", "J1", "J01", "NOAA20"),
    "noaa21": ("2", "N21", "J2", "J02", "NOAA21"),
}
# No MODIS pixel is under 1 km across, and no VIIRS I-band pixel is over 0.8 km.
_SCAN_BETWEEN_SENSORS_KM = 0.9


def read_active_fires(files: Iterable[InputFile]) -> pl.DataFrame:
    spellings = {spelling: name for name, group in _SATELLITES.items() for spelling in group}
    written = pl.col("satellite").str.to_uppercase().str.replace(r"\.0$", "").str.replace_all(r"[^A-Z0-9]", "")
    satellite = written.replace_strict(spellings, default=None, return_dtype=pl.String)
    instrument = pl.col("instrument").str.to_lowercase()
    is_unnamed = pl.col("satellite").is_null()
    sensor = (
        pl.when(instrument.is_in(["modis", "viirs"]))
        .then(instrument)
        .when(satellite.is_in(["terra", "aqua"]) | (is_unnamed & (pl.col("scan_km") > _SCAN_BETWEEN_SENSORS_KM)))
        .then(pl.lit("modis"))
        .when(satellite.is_not_null() | (is_unnamed & pl.coalesce("scan_km", "bright_ti4").is_not_null()))
        .then(pl.lit("viirs"))
    )
    records = read_point_records(_firms_files(files), FIELDS).with_columns(
        sensor=sensor,
        satellite=satellite,
        detected_at_utc=pl.col("acq_date").cast(pl.Datetime("us")) + pl.duration(minutes="acq_time"),
        is_near_real_time=pl.col("version").str.to_uppercase().str.contains("RT").fill_null(False),
    )
    unknown = "instrument: neither MODIS nor VIIRS; add an instrument column that says which"
    records = reject(records, pl.col("sensor").is_null(), unknown)
    return records.drop("acq_date", "acq_time", "instrument", "version", "bright_ti4")


def _firms_files(files: Iterable[InputFile]) -> Iterator[InputFile]:
    """Yield the plain files, and stop at detections that belong to another input."""
    for given in files:
        if goes.SUFFIXES.intersection(suffix.lower() for suffix in given.path.suffixes):
            raise given.error("active_fires takes no netCDF", "List GOES ABI fire scans under inputs.goes_fires.")
        for file in plain_files([given], POINT_SUFFIXES):
            if file.suffix in TABLE_SUFFIXES and not has_fields(file, FIELDS) and has_fields(file, hms.FIELDS):
                raise file.error(
                    "it holds NOAA HMS fire points, not FIRMS detections", "List it under inputs.hms_fires."
                )
            yield file
