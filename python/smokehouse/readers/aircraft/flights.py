"""An aircraft's in situ measurements, from ICARTT 1001 files or tables, in one set of names and units."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date

import polars as pl

from smokehouse.errors import InputError
from smokehouse.formats import icartt
from smokehouse.formats.fields import (
    PROVENANCE,
    Field,
    combine,
    header_key,
    or_no_records,
    parse_records,
    reject,
    warn,
)
from smokehouse.formats.files import InputFile, plain_files
from smokehouse.formats.tables import TABLE_SUFFIXES, TEXT_SUFFIXES, has_fields, read_table
from smokehouse.readers.aircraft.flight_units import (
    DAY_S,
    choose_unit,
    date_in_name,
    is_unit,
    past_midnight,
    states_unit,
)

SUFFIXES = TABLE_SUFFIXES | icartt.SUFFIXES


@dataclass(frozen=True)
class Quantity:
    column: str
    headers: tuple[str, ...]
    """The name in the FIREX-AQ merges first."""
    low: float
    high: float
    kind: str | None = None
    unit: str = ""
    """The unit in the FIREX-AQ merges."""


def _particles(name: str, *headers: str, unit: str = "ug/m3") -> Quantity:
    return Quantity(f"{name}_ug_m3", headers, -500, 1e6, "mass", unit)


QUANTITIES = {
    "latitude": Quantity("latitude", ("Latitude_YANG", "lat"), -90, 90),
    "longitude": Quantity("longitude", ("Longitude_YANG", "lon", "long"), -180, 360),
    "altitude": Quantity("altitude_m", ("MSL_GPS_Altitude_YANG",), -500, 25_000, "length", "m"),
    "pressure": Quantity("pressure_hpa", ("Static_Pressure_YANG",), 30, 1100, "pressure", "hPa"),
    "temperature": Quantity("temperature_k", ("Static_Air_Temp_YANG",), 170, 340, "temperature", "C"),
    "wind_speed": Quantity("wind_speed_m_s", ("Wind_Speed_YANG",), 0, 150, "speed", "m/s"),
    "wind_direction": Quantity("wind_direction_deg", ("Wind_Direction_YANG",), -180, 360),
    "ground_speed": Quantity("ground_speed_m_s", ("Ground_Speed_YANG",), 0, 400, "speed", "m/s"),
    "co": Quantity("co_ppb", ("CO_DACOM_DISKIN",), 5, 1e6, "gas", "ppb"),
    "co2": Quantity("co2_ppb", ("CO2_7000_ppm_DISKIN",), 2e5, 2e7, "gas", "ppm"),
    "ch4": Quantity("ch4_ppb", ("CH4_DACOM_DISKIN",), 500, 1e6, "gas", "ppb"),
    "oa": _particles("oa", "OA_PM1_AMS_JIMENEZ", "OA_AMS"),
    "sulfate": _particles("sulfate", "Sulfate_PM1_AMS_JIMENEZ"),
    "nitrate": _particles("nitrate", "Nitrate_PM1_AMS_JIMENEZ"),
    "ammonium": _particles("ammonium", "Ammonium_PM1_AMS_JIMENEZ"),
    "bc": _particles("bc", "BC_mass_90_550_nm_SCHWARZ", unit="ng/m3"),
    "oa_to_oc": Quantity("oa_to_oc", ("OAtoOC_PM1_AMS_JIMENEZ",), 1, 5),
    "extinction": Quantity("extinction_per_megametre", ("dryEXT_532_stdPT_MOORE",), -500, 1e7, "extinction", "Mm-1"),
    "smoke_flag": Quantity("smoke_flag", ("Smoke_flag_SCHWARZ",), 0, 1),
    "smoke_age": Quantity("smoke_age_s", ("smoke_age_HOLMES",), 0, 30 * DAY_S, "duration", "s"),
}
_LABELS = {
    "timestamp": ("timestamp", "datetime", "time_utc"),
    "seconds": ("Time_Start", "Start_UTC", "UTC", "seconds"),
    "stop_seconds": ("Time_Stop", "Stop_UTC"),
    "date": ("date",),
    "fire": ("fire_id_SCHWARZ", "fire", "fire_name"),
}
# Each of these lists the quantities of a sample that are so.
_LISTS = ("missing", "below_limit", "above_limit", "impossible", "ambient")
SCHEMA: dict[str, pl.DataType] = {
    **PROVENANCE,
    "sampled_at_utc": pl.Datetime("us"),
    "fire_label": pl.String(),
    **{quantity.column: pl.Float64() for quantity in QUANTITIES.values()},
    **dict.fromkeys(_LISTS, pl.List(pl.String)),
}
_MISSING, _BELOW, _ABOVE = ([-float(digit * length) for length in range(3, 10)] for digit in "987")


@dataclass
class _Sheet:
    """A file's wanted columns as text, with what it says of them, by header key."""

    cells: pl.DataFrame
    start_date: date | None
    variables: dict[str, icartt.Variable]
    below_limit: list[float] = field(default_factory=list)
    above_limit: list[float] = field(default_factory=list)


def read_flights(files: Iterable[InputFile], columns: Mapping[str, str], units: Mapping[str, str]) -> pl.DataFrame:
    """Return one record per sample. `columns` go before the usual names, and a file's own units before `units`."""
    flights, unseen = [], dict(columns)
    for file in plain_files(files, SUFFIXES):
        headers = _headers(columns)
        sheet = _read_icartt(file, headers) if _is_icartt(file) else _read_table(file, headers)
        unseen = {key: name for key, name in unseen.items() if header_key(name) not in sheet.variables}
        flights.append(or_no_records(file, _samples(file, sheet, headers, units)))
    if flights and unseen:
        key, name = min(unseen.items())
        raise InputError(f"aircraft.columns.{key}: no flight has values in a column {name}.\nCorrect or remove it.")
    return combine(flights, SCHEMA)


def is_flight(file: InputFile) -> bool:
    """Tell whether a plain file is ICARTT, or a table with a time, CO and CO2 under their usual names."""
    if file.suffix not in SUFFIXES:
        return False
    headers = _headers({})
    wanted = [(*headers["timestamp"], *headers["seconds"]), headers["co"], headers["co2"], headers["pressure"]]
    return _is_icartt(file) or has_fields(file, [Field(names[0], "text", names, required=True) for names in wanted])


def _is_icartt(file: InputFile) -> bool:
    return file.suffix in icartt.SUFFIXES or (file.suffix in TEXT_SUFFIXES and icartt.is_icartt(file))


def _headers(columns: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    # An instrument's own file has the merge's names without the investigator.
    usual = _LABELS | {
        key: (each.headers[0], each.headers[0].rpartition("_")[0], *each.headers[1:], key)
        for key, each in QUANTITIES.items()
    }
    taken = {header_key(name) for name in columns.values()}
    return {
        key: (*([columns[key]] if key in columns else []), *(name for name in names if header_key(name) not in taken))
        for key, names in usual.items()
    }


def _read_icartt(file: InputFile, headers: dict[str, tuple[str, ...]]) -> _Sheet:
    content = icartt.read_icartt(file)
    headers["seconds"] = (content.variables[0].name,)
    headers["timestamp"] = headers["date"] = ()
    cells = content.cells({header_key(name) for names in headers.values() for name in names})
    variables = {header_key(each.name): each for each in content.variables if each.name in cells}
    return _Sheet(cells, content.start_date, variables, content.below_limit, content.above_limit)


def _read_table(file: InputFile, headers: dict[str, tuple[str, ...]]) -> _Sheet:
    names = {header_key(name): name for each in headers.values() for name in reversed(each)}
    clocks = (*headers["timestamp"], *headers["seconds"])
    # Each spelling is read apart, since two of them may differ in their unit.
    fields = [Field(f"column {key}", "text", (name,)) for key, name in names.items()]
    records = read_table(file, [Field("clock", "text", clocks, required=True), *fields])
    found = {key: name for key, name in names.items() if records[f"column {key}"].count()}
    cells = records.select(
        pl.col("row_number").alias("_row"),
        # A missing time is reported when the times are parsed.
        pl.when(pl.col("clock").is_not_null()).then("rejection").alias("_problem"),
        *(pl.col(f"column {key}").alias(name) for key, name in found.items()),
    )
    first = cells.row(0, named=True)
    has_units = sum(is_unit(first[name]) for name in found.values()) > 1
    variables = {key: icartt.Variable(name, first[name] if has_units else None) for key, name in found.items()}
    return _Sheet(cells.slice(int(has_units)), date_in_name(file), variables)


def _samples(
    file: InputFile, sheet: _Sheet, headers: dict[str, tuple[str, ...]], units: Mapping[str, str]
) -> pl.DataFrame:
    chosen = {
        key: found[0]
        for key, names in headers.items()
        if (found := [sheet.variables[name] for name in map(header_key, names) if name in sheet.variables])
    }
    clock = "timestamp" if "timestamp" in chosen else "seconds"
    if clock not in chosen:
        return pl.DataFrame(schema=SCHEMA)
    fields = [Field(key, "number") for key in chosen if key in QUANTITIES]
    if clock == "timestamp":
        fields.append(Field("timestamp", "datetime", required=True))
    else:
        fields += [Field("seconds", "number", required=True, low=0, high=3 * DAY_S), Field("stop_seconds", "number")]
        fields += [Field("date", "date", required=True)] if "date" in chosen else []
    raw = sheet.cells.select("_row", "_problem", *(pl.col(each.name).alias(key) for key, each in chosen.items()))
    records = parse_records(file, raw, [*fields, Field("fire", "text")])
    if clock == "timestamp":
        records = records.with_columns(sampled_at_utc=records["timestamp"] + _beyond_seconds(raw["timestamp"]))
    else:
        records = _date_seconds(file, records, sheet.start_date)
    records = _measurements(file, records, sheet, chosen, units)
    is_unlabelled = pl.col("fire").str.contains(r"^-(9{3,}|8{3,}|7{3,})(\.0*)?$")
    records = records.with_columns(
        fire_label=pl.when(~is_unlabelled).then(pl.col("fire").str.replace(r"^(\d+)\.0*$", "$1"))
    )
    if lacking := [key for key in ("co", "co2", "oa", "pressure", "temperature") if key not in chosen]:
        message = f"no column gives {', '.join(lacking)}; if the file has one, name it in aircraft.columns"
        records = warn(records, pl.col("row_number").is_not_null(), message)
    return records


def _beyond_seconds(text: pl.Series) -> pl.Series:
    """Return what a timestamp's fraction of a second and its offset from UTC add to it."""
    zone = r":\d\d(?:[.,]\d+)?\s*([-+])(\d\d):?(\d\d)?$"
    sign, hours, minutes = (pl.first().str.extract(zone, group) for group in (1, 2, 3))
    offset_s = (hours.cast(pl.Int64) * 3600 + minutes.cast(pl.Int64).fill_null(0) * 60).fill_null(0)
    fraction = pl.first().str.extract(r":\d\d:\d\d(\.\d+)").cast(pl.Float64).fill_null(0)
    seconds = fraction + pl.when(sign == "-").then(offset_s).otherwise(-offset_s)
    return text.to_frame().select(_duration(seconds)).to_series()


def _duration(seconds: pl.Expr) -> pl.Expr:
    return pl.duration(microseconds=(seconds * 1e6).round().cast(pl.Int64))


def _date_seconds(file: InputFile, records: pl.DataFrame, start_date: date | None) -> pl.DataFrame:
    if "date" not in records:
        if start_date is None:
            raise file.error(
                "its times are seconds of a day that it does not name",
                "Add a column date, or put the UTC day of take-off in the file's name as yyyymmdd.",
            )
        records = records.with_columns(date=pl.lit(start_date))
    span = pl.col("stop_seconds") - pl.col("seconds")
    half = pl.when(span.is_between(0, 3600)).then(span / 2).otherwise(0)
    seconds = past_midnight(records["seconds"]) if records["date"].drop_nulls().n_unique() == 1 else records["seconds"]
    records = warn(records, pl.lit(seconds) != pl.col("seconds"), "the clock starts again at midnight; a day is added")
    records = records.with_columns(
        sampled_at_utc=pl.col("date").cast(pl.Datetime("us")) + _duration(pl.lit(seconds) + half)
    )
    return reject(records, pl.col("sampled_at_utc").is_null(), "the row has no time; fill it in or remove the row")


def _measurements(
    file: InputFile, records: pl.DataFrame, sheet: _Sheet, chosen: dict[str, icartt.Variable], units: Mapping[str, str]
) -> pl.DataFrame:
    """Convert each quantity. Flags and impossible values become null, and are named in the lists."""
    converted: dict[str, pl.Expr] = {}
    assumed = []
    lists = {name: [pl.lit(None, pl.String)] for name in _LISTS}
    for key, quantity in QUANTITIES.items():
        if key not in chosen:
            continue
        variable, raw, unit, scale, offset = chosen[key], pl.col(key), "", 1.0, 0.0
        if quantity.kind:
            given = [variable.unit, units.get(key)]
            if not any(map(states_unit, given)):
                given = [quantity.unit]
                assumed.append(f"{key} {quantity.unit}")
            unit, scale, offset = choose_unit(file, variable.name, quantity.kind, f"aircraft.units.{key}", *given)
        value = raw * variable.scale * scale + offset
        is_below, is_above = raw.is_in(_BELOW + sheet.below_limit), raw.is_in(_ABOVE + sheet.above_limit)
        is_missing = raw.is_null() | raw.is_in(_MISSING) | raw.eq_missing(variable.missing)
        is_number = ~(is_missing | is_below | is_above)
        is_impossible = is_number & ~value.is_between(quantity.low, quantity.high)
        is_ambient = pl.lit("amb" in f"{unit} {units.get(key, '')}".lower() or variable.name.startswith("amb"))
        for name, condition in zip(_LISTS, (is_missing, is_below, is_above, is_impossible, is_ambient), strict=True):
            lists[name].append(pl.when(condition).then(pl.lit(key)))
        problem = f"{variable.name}: the value is impossible{unit and ' in ' + unit}, and is left out; check the unit"
        records = warn(records, is_impossible, problem)
        converted[quantity.column] = pl.when(is_number & ~is_impossible).then(value)
    if assumed:
        message = f"the file gives no units, so FIREX-AQ's are taken ({', '.join(assumed)}); set aircraft.units"
        records = warn(records, pl.col("row_number").is_not_null(), message)
    if "longitude" in converted:
        east = converted["longitude"]
        converted["longitude"] = pl.when(east > 180).then(east - 360).otherwise(east)
    return records.with_columns(
        **converted, **{name: pl.concat_list(each).list.drop_nulls() for name, each in lists.items()}
    )
