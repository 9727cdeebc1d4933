"""Units and clocks as aircraft files spell them."""

import re
import unicodedata
from contextlib import suppress
from datetime import date

import polars as pl

from smokehouse.formats.files import InputFile

DAY_S = 86_400
_NO_UNIT = {"", "none", "missing", "na", "unitless", "unknown"}


def _scales(**spellings: float) -> dict[str, tuple[float, float]]:
    return {spelling: (scale, 0.0) for names, scale in spellings.items() for spelling in names.split("_")}


# By kind and spelling, the factor and then the offset that lead to the unit whose factor is 1.
_UNITS = {
    "length": _scales(m_meter_meters_metre_metres_masl_mmsl=1, km_kilometers=1000, ft_feet=0.3048),
    "pressure": _scales(hpa_mb_mbar_millibar=1, pa=0.01, kpa=10, torr=1.333224),
    "temperature": _scales(k_kelvin_degk=1)
    | dict.fromkeys(("c", "degc", "degreesc", "celsius", "celcius", "degreescelsius", "degreescelcius"), (1, 273.15)),
    "speed": _scales(ms_ms1_mps_msec=1, kt_kts_knots=1852 / 3600, kmh_kmh1=1 / 3.6),
    "gas": _scales(ppb_ppbv_nmolmol_nmolmol1=1, ppm_ppmv_umolmol_umolmol1=1000, ppt_pptv=0.001, molmol_molmol1=1e9),
    "mass": _scales(ugm3_ugsm3=1, ngm3_ngsm3=0.001, mgm3_mgsm3=1000),
    "extinction": _scales(mm1_1mm=1, km1_1km=1000, m1_1m=1e6),
    "backscatter": _scales(km1sr1_1kmsr_kmsr1=1, mm1sr1_1mmsr_mmsr1=0.001, m1sr1_1msr_msr1=1000),
    "duration": _scales(s_sec_secs_second_seconds=1, min_minutes=60, h_hr_hrs_hour_hours=3600),
}


def _spelling(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit).lower().replace("\u03bc", "u")
    return re.sub(r"ambient|amb|standard|stdpt|std|stp|utc|[^a-z0-9]", "", plain)


def states_unit(unit: str | None) -> bool:
    return unit is not None and _spelling(unit) not in _NO_UNIT


def is_unit(text: str | None) -> bool:
    return text is not None and any(_spelling(text) in units for units in _UNITS.values())


def choose_unit(file: InputFile, name: str, kind: str, key: str, *units: str | None) -> tuple[str, float, float]:
    """Return the first of the units that is known, its factor and its offset. `key` is the setting that gives one."""
    stated = [unit for unit in units if unit and states_unit(unit)]
    for unit in stated:
        if _spelling(unit) in _UNITS[kind]:
            return unit, *_UNITS[kind][_spelling(unit)]
    raise file.error(
        f"{name}: '{' or '.join(stated)}' is not a known unit of {kind}",
        f"Set {key} to one of the units in docs/reference/inputs.md.",
    )


def date_in_name(file: InputFile) -> date | None:
    """Return the first yyyymmdd in the file's name, where the archives put the day of take-off."""
    for digits in re.findall(r"(?<!\d)(?:19|20)\d{6}(?!\d)", file.path.name):
        with suppress(ValueError):
            return date.fromisoformat(digits)
    return None


def past_midnight(seconds: pl.Series) -> pl.Series:
    """Add a day where a clock began again at zero: it touches both ends of the day, with hours empty between."""
    ordered = seconds.drop_nulls().sort()
    if len(ordered) < 2 or ordered[-1] > DAY_S or ordered[-1] - ordered[0] < DAY_S - 3600:
        return seconds
    steps = ordered.diff()
    widest = steps.arg_max() or 1
    return seconds + (seconds < ordered[widest]).cast(pl.Float64) * DAY_S if steps[widest] > DAY_S / 4 else seconds
