"""Tables of the Forest Inventory and Analysis (FIA) database, told apart by the DataMart's file names."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats.fields import Field, combine, record_schema, reject
from smokehouse.formats.files import InputFile, unpacked
from smokehouse.formats.tables import TABLE_SUFFIXES, read_table

# Control numbers are text: they have more digits than a float keeps.
_VISIT = Field("visit_id", "text", ("PLT_CN",), required=True)


def _code(name: str, header: str, required: bool = True) -> Field:
    return Field(name, "integer", (header,), required=required)


def _amount(name: str, header: str) -> Field:
    return Field(name, "number", (header,), required=True, low=0)


_CONDITION = _code("condition_number", "CONDID")
TABLES = {
    "COND": (
        _VISIT,
        _CONDITION,
        _code("status_code", "COND_STATUS_CD"),
        _code("forest_type_code", "FORTYPCD"),
        _amount("plot_fraction", "CONDPROP_UNADJ"),
    ),
    "COND_DWM_CALC": (
        _VISIT,
        _CONDITION,
        _code("state_code", "STATECD"),
        _code("unit_code", "UNITCD", required=False),
        _code("county_code", "COUNTYCD"),
        _code("plot_number", "PLOT"),
        _code("measured_year", "MEASYEAR"),
        _code("evaluation_id", "EVALID", required=False),
        _amount("litter_lb_acre", "LITTER_BIOMASS"),
        _amount("duff_lb_acre", "DUFF_BIOMASS"),
        _amount("wood_1h_lb_acre", "FWD_SM_DRYBIO_COND"),
        _amount("wood_10h_lb_acre", "FWD_MD_DRYBIO_COND"),
        _amount("wood_100h_lb_acre", "FWD_LG_DRYBIO_COND"),
        _amount("coarse_wood_lb_acre", "CWD_DRYBIO_COND"),
    ),
    "DWM_COARSE_WOODY_DEBRIS": (
        Field("piece_id", "text", ("CN",), required=True),
        _VISIT,
        _CONDITION,
        Field("decay_class", "integer", ("DECAYCD",), required=True, low=1, high=5),
        _amount("diameter_in", "TRANSDIA"),
        _amount("load_lb_acre", "DRYBIO_AC_COND"),
    ),
    "REF_FOREST_TYPE": (_code("forest_type_code", "VALUE"), _code("group_code", "TYPGRPCD")),
}
_GIVES = {"COND": "each plot's forest type", "COND_DWM_CALC": "the loads of surface fuel", "TREE": "the trees"}


def name_pattern(table: str) -> str:
    """Match RI_COND.csv, COND.csv, ENTIRE_COND.csv.gz or a browser's RI_COND (1).csv, but not RI_SUBP_COND.csv."""
    return rf"(?i)^(?:[a-z]{{2}}_?|entire_|fiadb_)?{table}(?: ?\(\d+\))?\."


def has_table(files: Sequence[InputFile], table: str) -> bool:
    return any(_holds(file, table) for file in files)


def require_table(files: Sequence[InputFile], table: str, needed_by: str) -> None:
    if not has_table(files, table):
        shown = ", ".join(file.name for file in files[:5]) + ", ..." * (len(files) > 5)
        raise InputError(
            f"inputs.fia_tables: no file is FIA's table {table}, which gives {_GIVES[table]}; "
            f"{needed_by} needs it. Found: {shown}.\n"
            f"Add each state's file from the FIA DataMart under its own name, such as OH_{table}.csv."
        )


def read_down_wood(files: Sequence[InputFile], is_needed: bool) -> pl.DataFrame:
    """Read COND_DWM_CALC. It may be absent where the files hold trees and nothing asks for surface fuel."""
    if is_needed:
        for table in ("COND_DWM_CALC", "COND"):
            require_table(files, table, "`tables.surface_fuel: rebuilt`")
    elif has_table(files, "DWM_COARSE_WOODY_DEBRIS"):
        require_table(files, "COND_DWM_CALC", "DWM_COARSE_WOODY_DEBRIS")
    elif files and not has_table(files, "TREE"):
        require_table(files, "COND_DWM_CALC", "a build without the table TREE")
    return read_fia_table(files, "COND_DWM_CALC")


def read_fia_table(files: Sequence[InputFile], table: str) -> pl.DataFrame:
    """Read one table from all of the files that hold it, and pass over the others. An absent table is empty."""
    fields = TABLES[table]
    frames = [read_table(file, fields) for file in files_of(files, table)]
    records = combine(frames, record_schema(fields))
    for field in (field for field in fields if field.kind == "text"):
        records = records.with_columns(pl.col(field.name).str.replace(r"\.0$", ""))
        reason = f"{field.label}: '{{}}' is not a control number (spreadsheets round them); download the file again"
        records = reject(records, ~pl.col(field.name).str.contains(r"^\d+$"), pl.format(reason, field.name))
    return records


def files_of(files: Sequence[InputFile], table: str) -> Iterator[InputFile]:
    """Yield the table's files. One from an archive exists only until the next is asked for."""
    for file in files:
        if _holds(file, table):
            with unpacked(file, TABLE_SUFFIXES, prefer=name_pattern(table)) as members:
                yield from members


def _holds(file: InputFile, table: str) -> bool:
    return any(re.match(name_pattern(table), name) for name in _table_names(file))


def _table_names(file: InputFile) -> list[str]:
    """Look into an archive without unpacking it: a state's holds gigabytes of other tables."""
    names = [file.path.name]
    if file.suffix == ".zip":
        try:
            with zipfile.ZipFile(file.path) as archive:
                names = [name.replace("\\", "/") for name in archive.namelist()]
        except (zipfile.BadZipFile, OSError) as error:
            raise file.error(f"the archive is cut short, damaged or locked ({error})", "Download it again.") from error
    return [path.name for path in map(PurePosixPath, names) if path.suffix.lower() in {*TABLE_SUFFIXES, ".gz"}]
