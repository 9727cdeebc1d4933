"""Every reader of tables, with every way of saving one. All values are invented."""

import csv
import gzip
import io
import zipfile
from datetime import date, datetime

import duckdb
import pytest
import xlsxwriter
from polars.testing import assert_frame_equal

from smokehouse.formats.files import InputFile
from smokehouse.pipeline.replacements import replace_seed
from smokehouse.readers.aircraft import flights
from smokehouse.readers.detections import active_fires, feer, hms
from smokehouse.readers.fires import burn_scars, burned_pixels, occurrences
from smokehouse.readers.fuels import consume, fccs_summary, fia, fia_trees, fuel_plots, rangeland
from smokehouse.readers.inventories import epa_trends
from smokehouse.readers.inventories.kinds import read_inventory
from smokehouse.readers.weather import station_moisture, station_weather

DAY = date(2019, 8, 13)
PLACE = {"latitude": 40.5, "longitude": -120.5}
VISIT = 247064092010661


def required(fields):
    return {field.label: 2.125 if field.kind == "number" else 2 for field in fields if field.required}


def inventory(files):
    return read_inventory(files, 2019)[1]


def seed(files):
    with duckdb.connect() as connection:
        connection.execute("create table factors (species varchar, code integer, factor double)")
        replace_seed(connection, "factors", *files)
        return connection.table("factors").pl()


def with_conditions(read):
    return lambda files: read([*files, InputFile(files[0].path.with_name("COND.csv"), "COND.csv")])


# By file name: the reader and one row.
READERS = {
    "occurrences": (
        occurrences.read_fire_occurrences,
        {"FOD_ID": 17, "FIRE_NAME": "PEÑA, EAST", "DISCOVERY_DATE": DAY, "FIRE_SIZE": 1682.5, **PLACE},
    ),
    "firms": (
        active_fires.read_active_fires,
        {**PLACE, "acq_date": DAY, "acq_time": 505, "satellite": "Aqua", "scan": 1.25, "frp": 12.5},
    ),
    "feds": (active_fires.read_active_fires, {**PLACE, "datetime": datetime(2019, 8, 13, 21, 6), "DS": 0.375}),
    "hms": (hms.read_hms, {**PLACE, "YearDay": 2019225, "Time": 31, "Satellite": "GOES-EAST", "FRP": 12.125}),
    "scars": (burn_scars.read_burn_scars, {**PLACE, "date": DAY}),
    "cells": (burned_pixels.read_burned_pixels, {"year": 2019, "doy": 225, **PLACE, "fuelcode": 1220, "BSEV": 3}),
    "moisture": (station_moisture.read_station_moisture, {"station_id": "Cañon", **PLACE, "date": DAY, "fm1000": 9.5}),
    "weather": (
        station_weather.read_station_weather,
        {**PLACE, "date": DAY, "tmax_c": 30.5, "tmin_c": -1.5, "rhmax": 80, "rhmin": 20, "rain_in": 0.125},
    ),
    "feer": (feer.read_feer, {**PLACE, "Ce_850": 0.021, "QA_850": 3}),
    "loadings": (consume.read_fccs_loadings, required(consume.LOADING_FIELDS)),
    "cases": (
        consume.read_consume_cases,
        required(consume.CASE_FIELDS) | {"case_id": "Peña", "ecoregion": "western", "season": "fall"},
    ),
    "summary": (fccs_summary.read_fccs_summary, required(fccs_summary.SUMMARY_FIELDS)),
    "plots": (fuel_plots.read_fuel_plots, required(fuel_plots.PLOT_FIELDS) | {"plot_id": VISIT, "state": "CA"}),
    "understory": (fuel_plots.read_understory_loads, {"fuel_code": 1220, "load": 0.125, "weight": 1200}),
    "soil": (rangeland.read_soil_production, {**PLACE, "rsprod_l": 800.5, "rsprod_r": 1200, "rsprod_h": 1600}),
    **{
        table: (
            lambda files, table=table: fia.read_fia_table(files, table),
            required(fields) | {field.label: VISIT for field in fields if field.kind == "text"},
        )
        for table, fields in fia.TABLES.items()
    },
    "TREE": (
        with_conditions(fia_trees.read_trees),
        {"PLT_CN": VISIT, "SPCD": 122, "STATUSCD": 1, "DIA": 12.5, "TPA_UNADJ": 6.018046},
    ),
    "flight": (
        lambda files: flights.read_flights(files, {}, {}),
        {"timestamp": datetime(2019, 8, 13, 21, 6, 7, 500_000), **PLACE, "co": 250.125, "co2": 410.125, "fire": "Peña"},
    ),
    "trends": (
        epa_trends.read_epa_trends,
        {"State": "CA", "Tier 1 Description": "WILDFIRES", "Pollutant": "PM25", "emissions2019": 1234.5},
    ),
    "wfeis": (
        inventory,
        {"date": DAY, **PLACE, "area_km2": 1.5, "Date": DAY}
        | {f"consume_output__{name}_mg": 1234.5 for name in ("consumption", "co2", "co", "ch4", "pm25")},
    ),
    "finn": (
        inventory,
        {"DAY": 225, "GENVEG": 1, "LATI": 40.5, "LONGI": -120.5}
        | dict.fromkeys(["AREA", "BMASS", "PM25", "CO2", "CO", "CH4"], 1234.5),
    ),
    "bluesky": (
        inventory,
        {"event_id": "a", "date_time": DAY, **PLACE, "area": 100.5, "pm25": 2.5, "consumption_total": 1234.5},
    ),
    "seed": (seed, {"species": "Résumé", "code": 1220, "factor": 1.23456789e-11}),
}  # fmt: skip


def text(rows, separator=",", number=str, day="%Y-%m-%d", clock=" %H:%M:%S.%f"):
    def spelled(cell):
        if isinstance(cell, date):
            return cell.strftime(day + clock * isinstance(cell, datetime))
        return cell if isinstance(cell, str) else number(cell)

    stream = io.StringIO()
    csv.writer(stream, delimiter=separator, lineterminator="\n").writerows(map(spelled, row) for row in rows)
    return stream.getvalue()


def titled(rows):
    return [["Invented, for a test"], [], rows[0], [""] * len(rows[0]), rows[1], []]


def workbook(rows):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"default_date_format": "m/d/yy h:mm", "in_memory": True}) as book:
        book.add_worksheet("notes").write(0, 0, "Invented")
        sheet = book.add_worksheet("table")
        for index, row in enumerate(titled(rows)):
            sheet.write_row(index, 1, row)
    return buffer.getvalue()


def zipped(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("README.txt", "Invented")
        archive.writestr(f"download/{name}", content)
    return buffer.getvalue()


def european(number):
    return str(number).replace(".", ",")


# By way of saving: the file's ending, and its content from rows and a name.
WAYS = {
    "mark": (".csv", lambda rows, _: text(rows).encode("utf-8-sig")),
    "utf16_tabs": (".txt", lambda rows, _: text(rows, "\t").encode("utf-16")),
    "windows_1252": (".CSV", lambda rows, _: text(rows).replace("\n", "\r\n").encode("cp1252")),
    "decimal_commas": (".csv", lambda rows, _: text(rows, ";", european, "%d.%m.%Y").encode()),
    "other_case": (".csv", lambda rows, _: text([map(str.swapcase, rows[0]), rows[1]]).encode()),
    "padded": (".csv", lambda rows, _: text(rows, "|").replace("|", "  | ").encode()),
    "titles_and_empty_rows": (".csv", lambda rows, _: text(titled(rows)).encode()),
    "us_dates": (".csv", lambda rows, _: text(rows, day="%m/%d/%Y", clock=" %I:%M:%S.%f %p").encode()),
    "month_names": (".csv", lambda rows, _: text(rows, day="%d-%b-%y").encode()),
    "xlsx": (".xlsx", lambda rows, _: workbook(rows)),
    "gz": (".csv.gz", lambda rows, _: gzip.compress(text(rows).encode())),
    "zip": (".zip", lambda rows, name: zipped(f"{name}.csv", text(rows))),
}


def read(folder, name, ending, content):
    path = folder / (name + ending)
    path.write_bytes(content)
    return READERS[name][0]([InputFile(path, path.name)]).drop("file", "row_number", strict=False)


@pytest.fixture(scope="module", params=READERS)
def sample(request, tmp_path_factory):
    name = request.param
    folder = tmp_path_factory.mktemp("saved") / 'Zoë\'s "files" [1]'
    folder.mkdir()
    rows = [list(READERS[name][1]), list(READERS[name][1].values())]
    clean = read(folder, name, ".csv", text(rows).encode())
    assert clean.height == 1
    assert clean.row(0, named=True).get("rejection") is None
    return folder, name, rows, clean


@pytest.mark.parametrize("way", WAYS)
def test_each_reader_gives_the_same_however_its_table_is_saved(sample, way):
    folder, name, rows, clean = sample
    ending, save = WAYS[way]
    assert_frame_equal(read(folder, name, ending, save(rows, name)), clean, check_exact=True)
