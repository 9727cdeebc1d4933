"""Incident perimeters: GeoMAC, WFIGS, CAL FIRE FRAP, or a user's own polygons."""

from collections.abc import Iterable

import polars as pl

from smokehouse.formats.fields import Field, combine, record_schema, reject, warn
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.polygons import POLYGON_COLUMNS, read_polygons
from smokehouse.formats.vectors import VECTOR_SUFFIXES

# Shapefiles cut column names to ten letters, so the cut names are listed too. WFIGS's discovery date becomes
# attr_Fir_7, not attr_FireD. Its older editions say irwin_ for attr_.
FIELDS = (
    Field("incident_id", "text", ("fire_id", "UniqueFireIdentifier", "attr_UniqueFireIdentifier", "uniquefire",
                                  "irwin_UniqueFireIdentifier", "attr_Uniqu", "UNQE_FIRE_ID", "UNQE_FIRE_")),
    Field("irwin_id", "text", ("poly_IRWINID", "attr_IrwinID", "irwin_IrwinID", "poly_IRWIN", "attr_Irwin")),
    Field("fire_name", "text", ("fire_name", "IncidentName", "poly_IncidentName", "attr_IncidentName",
                                "irwin_IncidentName", "incidentna", "poly_Incid", "INCIDENT", "name")),
    Field("fire_code", "text", ("fire_code", "attr_FireCode", "irwin_FireCode")),
    Field("start_date", "date", ("start_date", "ALARM_DATE", "attr_FireDiscoveryDateTime",
                                 "irwin_FireDiscoveryDateTime", "FireDiscoveryDateTime", "attr_Fir_7",
                                 "DiscoveryDateTime", "discovery_date", "Ig_Date", "begin")),
    Field("containment_date", "date", ("containment_date", "CONT_DATE", "attr_ContainmentDateTime",
                                       "irwin_ContainmentDateTime", "ContainmentDateTime", "attr_Conta",
                                       "containmen", "end_date", "end")),
    Field("observed_at", "datetime", ("perimeter_date", "PerimeterDateTime", "perDatTime", "perimeterd",
                                      "perimeter_", "poly_PolygonDateTime", "PolygonDateTime", "poly_Polyg",
                                      "date", "timestamp")),
)  # fmt: skip
SCHEMA = record_schema(FIELDS) | POLYGON_COLUMNS
# ArcGIS writes a missing date as 30 December 1899.
_ARCGIS_NO_DATE = pl.date(1899, 12, 30)


def read_incident_perimeters(files: Iterable[InputFile]) -> pl.DataFrame:
    records = combine((read_polygons(file, FIELDS) for file in plain_files(files, VECTOR_SUFFIXES)), SCHEMA)
    dates = ("start_date", "containment_date", "observed_at")
    records = records.with_columns(
        *(pl.when(pl.col(name).cast(pl.Date) != _ARCGIS_NO_DATE).then(name).alias(name) for name in dates),
        pl.col("irwin_id").str.strip_chars("{}").str.to_uppercase(),
        pl.col("fire_code").str.to_uppercase(),
    )
    records = reject(
        records,
        pl.col("start_date").is_null() & pl.col("observed_at").is_null(),
        "start_date: the perimeter has no date; add a start_date or perimeter_date column",
    )
    return drop_early_containment(records)


def drop_early_containment(records: pl.DataFrame) -> pl.DataFrame:
    is_early = pl.col("containment_date") < pl.col("start_date")
    message = pl.format("containment date {} is before the start; the row is used without it", "containment_date")
    return warn(records, is_early, message).with_columns(
        containment_date=pl.when(is_early).then(None).otherwise("containment_date")
    )
