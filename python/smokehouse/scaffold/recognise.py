"""Which input a file is, told from its content. To add an input, add a line to `RULES`."""

import warnings
from collections.abc import Callable
from dataclasses import replace

import netCDF4
from pyhdf.error import HDF4Error
from pyhdf.SD import SD

from smokehouse.formats import fw13, netcdf
from smokehouse.formats.fields import LATITUDE
from smokehouse.formats.files import InputFile, unpacked
from smokehouse.formats.probe import Finding, Probe
from smokehouse.formats.tables import TABLE_SUFFIXES
from smokehouse.formats.vectors import VECTOR_SUFFIXES
from smokehouse.readers.aircraft import flights, lidar
from smokehouse.readers.detections import active_fires, feer, goes, hms
from smokehouse.readers.fires import burn_scars, burned_pixels, incident_perimeters, mcd64, mtbs, occurrences
from smokehouse.readers.fuels import consume, fccs_summary, fia, fuel_plots, rangeland
from smokehouse.readers.inventories import epa_trends
from smokehouse.readers.weather import gridded_moisture, gridded_weather, station_moisture, station_weather
from smokehouse.scaffold.guess_legend import LEGEND_NAMES, guess_legend

SUFFIXES = TABLE_SUFFIXES | VECTOR_SUFFIXES | mcd64.SUFFIXES | netcdf.SUFFIXES | fw13.SUFFIXES
SUFFIXES |= flights.SUFFIXES | lidar.SUFFIXES


def _is_detections(probe: Probe) -> bool:
    # Many tables have a place and a time; detections also say something of their sensor.
    of_sensor = [field for field in active_fires.FIELDS if field.name in {"satellite", "instrument", "scan_km"}]
    return any(probe.has_points([*active_fires.FIELDS, replace(field, required=True)]) for field in of_sensor)


def _is_mtbs_boundary(probe: Probe) -> bool:
    # A user's own polygons may have a fire_id too.
    ids = (records["fire_id"] for records in probe.polygons(mtbs.FIELDS))
    return any(column.str.contains(r"^[A-Za-z]{2}\d{19}$").any() for column in ids)


def _is_incident_perimeter(probe: Probe) -> bool:
    return any(
        records["start_date"].count() or records["observed_at"].count()
        for records in probe.polygons(incident_perimeters.FIELDS)
    )


def _is_mcd64(probe: Probe) -> bool:
    if probe.file.suffix != ".hdf":
        return probe.is_called(r"mcd64|burn_?date") and probe.has_codes_within(-2, 366)
    tile = SD(str(probe.file.path))
    try:
        return "Burn Date" in tile.datasets()
    finally:
        tile.end()


def _is_moisture_grid(probe: Probe) -> bool:
    if probe.file.suffix not in netcdf.SUFFIXES:
        return False
    with netCDF4.Dataset(probe.file.path) as dataset:
        return gridded_moisture.moisture_variable(dataset) is not None


def _is_weather(probe: Probe) -> bool:
    if probe.file.suffix not in netcdf.SUFFIXES:
        return fw13.is_fw13(probe.file) or probe.is_table_of(station_weather.FIELDS)
    with netCDF4.Dataset(probe.file.path) as dataset:
        return bool(gridded_weather.weather_variables(dataset))


def _is_station_table(probe: Probe) -> bool:
    if not probe.is_table_of(station_moisture.FIELDS):
        return False
    places = (replace(station_moisture.STATION, required=True), LATITUDE)
    if not any(probe.is_table_of([*station_moisture.FIELDS, field]) for field in places):
        raise probe.file.error("its fuel moistures have no station_id and no position", "Add them as columns.")
    return True


def _is_station_list(probe: Probe) -> bool:
    return probe.file.suffix in TABLE_SUFFIXES and station_moisture.is_station_list(probe.file)


def _is_fia_table(probe: Probe) -> bool:
    return any(
        probe.is_called(fia.name_pattern(name)) and probe.is_table_of(fields) for name, fields in fia.TABLES.items()
    )


def _is_understory_table(probe: Probe) -> bool:
    # Its columns alone would fit any table of loads by code.
    return probe.is_called("understor") and probe.is_table_of(fuel_plots.UNDERSTORY_FIELDS)


def _looks_like_severity(probe: Probe) -> bool:
    return probe.values is not None and probe.has_codes_within(1, 6) and {2, 3, 4} <= set(probe.values.unique())


def _guess_zones(probe: Probe) -> Finding | None:
    """Take any other polygons for zones, named by their likeliest text field."""
    names = probe.polygon_labels()
    if not names:
        return None
    likeliest = min(names, key=lambda name: (name.lower() != "name", "name" not in name.lower()))
    return Finding("zones", guess="name_field guessed", name_field=likeliest)


Rule = Callable[[Probe], Finding | None]


def _rule(key: str, test: Callable[[Probe], bool], guess: str | None = None) -> Rule:
    return lambda probe: Finding(key, guess=guess) if test(probe) else None


def _named_map(key: str, pattern: str, unit: str = "") -> Rule:
    guess = "guessed from the name" + (unit and f"; the values must be {unit}")
    return _rule(key, lambda probe: probe.is_called(pattern) and probe.values is not None, guess)


# The first rule that finds something wins.
RULES: tuple[Rule, ...] = (
    _rule("flights", lambda probe: flights.is_flight(probe.file)),
    _rule("lidar_curtains", lambda probe: lidar.is_curtain(probe.file)),
    _rule("burned_pixels", lambda probe: probe.is_table_of(burned_pixels.FIELDS)),
    _rule("non_fire_emissions", lambda probe: probe.is_table_of(epa_trends.FIELDS)),
    _rule("fccs_loadings", lambda probe: probe.is_table_of(consume.LOADING_FIELDS)),
    _rule("fccs_summary", lambda probe: probe.is_table_of(fccs_summary.SUMMARY_FIELDS)),
    _rule("feer_coefficients", lambda probe: probe.is_table_of(feer.FIELDS)),
    _rule("consume_cases", lambda probe: probe.is_table_of(consume.CASE_FIELDS)),
    _rule("fia_tables", _is_fia_table),
    _rule("fuel_plots", lambda probe: probe.is_table_of(fuel_plots.PLOT_FIELDS)),
    _rule("understory_loads", _is_understory_table, "guessed from the name; the loads must be kg/m2"),
    _rule("fire_occurrences", lambda probe: probe.has_points(occurrences.FIELDS)),
    _rule("goes_fires", lambda probe: goes.is_goes(probe.file)),
    _rule("hms_fires", lambda probe: probe.has_points(hms.FIELDS)),
    _rule("active_fires", _is_detections),
    _rule("mtbs_perimeters", _is_mtbs_boundary),
    _rule("incident_perimeters", _is_incident_perimeter),
    _rule("mcd64_burn_dates", _is_mcd64),
    _rule("fuel_moisture", lambda probe: station_moisture.is_wfas(probe.file)),
    _rule("fuel_moisture", _is_station_table),
    _rule("fuel_moisture", _is_station_list),
    _rule("fuel_moisture", _is_moisture_grid),
    _rule("weather", _is_weather),
    _rule("mtbs_severity", lambda probe: probe.is_called(r"nbr6|^mtbs") and probe.has_codes_within(1, 6)),
    _rule("soil_production", lambda probe: rangeland.is_soil_table(probe.file)),
    _rule(
        "burn_scars",
        lambda probe: probe.is_called("scar") and probe.has_points(burn_scars.FIELDS),
        "guessed from the name",
    ),
    lambda probe: guess_legend(probe) if probe.is_called(LEGEND_NAMES["flm"]) else None,
    _named_map("vegetation_height", r"(?<![a-z])evh(?![a-z])|veg[a-z]*_?height"),
    _named_map("vegetation_cover", r"(?<![a-z])evc(?![a-z])"),
    _named_map("peak_ndvi", "ndvi"),
    _named_map("understory_carbon", "understor", "Mg of carbon per hectare"),
    _named_map("herb_loading_cv", r"herb.*(?<![a-z])cv(?![a-z])"),
    _named_map("shrub_loading_low", r"shrub.*(?<![a-z])low(?![a-z])", "g/m2"),
    _named_map("shrub_loading_high", r"shrub.*(?<![a-z])high(?![a-z])", "g/m2"),
    _named_map("rangeland_loading", r"(?<![a-z])load(ing)?s?(?![a-z])|g_?m2", "g/m2"),
    guess_legend,
    _rule("mtbs_severity", _looks_like_severity, "guessed from values of 1 to 6 alone"),
    _guess_zones,
)
# Layers that come with a product and look like the one that is wanted.
_COMPANIONS = r"_mask\.shp$|_d?nbr\.tif$|_rdnbr\.|_refl\.|[._]qa(?![a-z])|uncertainty|first_?day|last_?day"


def recognise(file: InputFile) -> list[Finding]:
    """Return the inputs that a file can serve; an archive may serve several. A damaged file is an InputError."""
    if file.suffix not in {*SUFFIXES, ".zip", ".gz"}:
        return []
    findings: dict[str, Finding] = {}
    try:
        with unpacked(file, SUFFIXES) as members, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            for probe in map(Probe, members):
                if not probe.is_called(_COMPANIONS) and (found := next(filter(None, (r(probe) for r in RULES)), None)):
                    findings.setdefault(found.input, found)
    except (OSError, HDF4Error) as error:
        raise file.error(f"it is cut short, damaged or not a {file.suffix} file", "Download it again.") from error
    return list(findings.values())
