"""From a folder of downloads to a configuration to review."""

import glob
import os
import re
from collections.abc import Iterator, Set
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

import yaml

from smokehouse.config import ANALYSIS_INPUTS, DETECTION_INPUTS, FIRE_INPUTS, PLOT_INPUTS, Inputs
from smokehouse.config.schema import RANGELAND_INPUTS, SPREAD_INPUTS
from smokehouse.errors import InputError
from smokehouse.formats.files import InputFile, find_files, is_data
from smokehouse.formats.probe import Finding
from smokehouse.scaffold.guess_legend import LEGEND_NAMES
from smokehouse.scaffold.recognise import recognise
from smokehouse.snapshots.manifest import MANIFEST

CONFIG_NAME = "smokehouse.yml"
_MAX_FILES_LISTED = 8
_MIN_PREFIX_LENGTH = 3
_MAX_FILES_IN_MESSAGE = 15
_HEADER = """\
# Written by `smokehouse init`. Review it, above all the lines marked "guessed".
# Paths are relative to this file. Each input is a path, a glob or a list of them.
method: {method}
seed: 1
day_boundary: utc  # Or local, for local standard time."""
_DEFAULTS = """\
defaults:
  moisture_regime: dry  # Where no observation applies: very_dry, dry, moderate or moist."""
_CASE_INPUTS = {"consume_cases", "fccs_loadings"}
_AIRCRAFT_INPUTS = {"flights", "lidar_curtains"}
# A folder with any of these is meant for a method that maps fuel.
_BOTTOM_UP_INPUTS = {
    *("burned_pixels", "land_cover", "fire_occurrences", "mcd64_burn_dates", "mtbs_severity"),
    *("rangeland_loading", "fuel_moisture", "fuel_plots", "understory_loads"),
}
_NEEDS_WFEI = "it needs `method: wfei`"
# Inputs that serve only a choice that is the user's to make.
_ON_REQUEST = {
    "fccs_summary": "it needs `method: wfeis` or `wfei`",
    "weather": "it must first be checked for its station list, or for all five grids (see docs/reference/inputs.md)",
    "burn_scars": _NEEDS_WFEI,
    "zones": "any polygons would look so; they may be ecoregions, or fires that lack a date",
    "understory_carbon": "it needs `tables.surface_fuel: rebuilt` and forest_type_map (see docs/methods/rebuilding.md)",
    **dict.fromkeys(RANGELAND_INPUTS, "it serves rebuilt rangeland fuel (see docs/methods/rebuilding.md)"),
    **dict.fromkeys(
        SPREAD_INPUTS, "it must first be checked against rangeland_loading (see docs/methods/uncertainty.md)"
    ),
}
_LAYER_ORDER = f"  # The first layer that gives a cell a fuel wins. Legends: {', '.join(LEGEND_NAMES)}."


@dataclass
class _Survey:
    found: dict[str, dict[str, Finding]] = field(default_factory=dict)
    """By input, then by file name."""
    unknown: list[str] = field(default_factory=list)
    """One printable line for each file."""


def write_config(folder: Path, skip: Path, force: bool) -> str:
    """Write `folder`/smokehouse.yml for the files in it, those in the warehouse `skip` aside, and say what it holds."""
    path = folder / CONFIG_NAME
    if not os.path.isdir(folder):  # noqa: PTH112 (Path.is_dir raises where permission is denied)
        raise InputError(f"Cannot look in {folder}: it is not a folder.\nName the folder that holds your downloads.")
    if os.path.lexists(path) and not force:
        raise InputError(f"{path} is there already.\nAdd --force to replace it.")
    survey = _survey(folder, skip)
    if not survey.found and not survey.unknown:
        raise InputError(f"{folder} holds no files.\nPut your downloads there, or try `smokehouse demo`.")
    idle = _idle_inputs(survey)
    missing = _missing(survey.found.keys() - idle.keys())
    try:
        path.write_text("\n".join(_config_lines(folder, survey, idle, missing)) + "\n", encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.\nMake the folder writable.") from error
    return "\n".join(_message_lines(path, survey, idle, missing))


def _survey(folder: Path, skip: Path) -> _Survey:
    survey = _Survey()
    seen = set() if folder.resolve().is_relative_to(skip.resolve()) else {skip.resolve()}
    for path in _walk(folder, seen):
        name = path.relative_to(folder).as_posix()
        findings, reason = [], ""
        if re.search("[\ud800-\udfff]", name):
            reason = ": its name is not UTF-8; rename it"
        elif name == CONFIG_NAME:
            continue
        elif not os.access(path, os.R_OK):
            reason = ": it cannot be opened"
        else:
            try:
                findings = recognise(InputFile(path, name))
            except InputError as error:
                problem = str(error).rpartition("\n")[0].removeprefix(f"Cannot read {name}").lstrip(":/ ")
                reason = ": " + "".join(letter if letter.isprintable() else " " for letter in problem)
        for finding in findings:
            survey.found.setdefault(finding.input, {})[name] = finding
        if not findings:
            survey.unknown.append(_quoted(name) + reason)
    return survey


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    """Yield data files, and whatever cannot be opened. Links are followed, each folder once."""
    if folder.resolve() in seen:
        return
    seen.add(folder.resolve())
    if not os.access(folder, os.R_OK | os.X_OK):
        yield folder
        return
    if (folder / MANIFEST).is_file() and b'"manifest_sha256"' in (folder / MANIFEST).read_bytes():
        return
    for path in sorted(folder.iterdir()):
        if path.name.startswith(".") or path.name == "__MACOSX":
            continue
        if is_data(path) or not path.exists():
            yield path
        elif path.is_dir():
            yield from _walk(path, seen)


def _is_top_down(found: Set[str]) -> bool:
    return found.isdisjoint(_BOTTOM_UP_INPUTS) and not found.isdisjoint(DETECTION_INPUTS)


def _idle_inputs(survey: _Survey) -> dict[str, str]:
    """Return the inputs that a build would refuse beside the others, with the reason."""
    found = survey.found
    idle = dict(_ON_REQUEST)
    if {finding.legend for finding in found.get("land_cover", {}).values()} == {"flm"}:
        idle["land_cover"] = f"{_NEEDS_WFEI} and an fccs layer"
    usable = found.keys() - idle.keys()
    if not _is_top_down(usable):
        idle["feer_coefficients"] = "it needs `method: top_down`"
    if not found.keys() >= _CASE_INPUTS:
        idle["fccs_loadings"] = "it needs `method: wfeis` or `wfei`, or consume_cases"
        idle["consume_cases"] = "it needs fccs_loadings"
    if "flights" not in found:
        idle["lidar_curtains"] = "it needs flights"
    if "burned_pixels" in found:
        if "land_cover" not in usable or usable.isdisjoint(FIRE_INPUTS):
            reason = "burned_pixels gives each cell's date, fuel and moisture"
            kept = ("burned_pixels", "goes_fires", "hms_fires", *ANALYSIS_INPUTS, *PLOT_INPUTS, *_CASE_INPUTS)
            return {key: reason for key in found if key not in (*kept, *_AIRCRAFT_INPUTS)} | idle
        idle["burned_pixels"] = "it stands in place of all other inputs; to use it, remove them"
    if "mtbs_severity" in found and "mtbs_perimeters" not in found:
        idle["mtbs_severity"] = "it needs mtbs_perimeters"
    return idle


def _needs_no_inventory(active: Set[str]) -> bool:
    return bool(active) and active <= _CASE_INPUTS | _AIRCRAFT_INPUTS


def _missing(active: set[str]) -> list[str]:
    if _is_top_down(active) or "burned_pixels" in active or _needs_no_inventory(active):
        return []
    missing = []
    if active.isdisjoint(FIRE_INPUTS):
        missing.append(f"No file gives burned area. Add burned_pixels, or any of {', '.join(FIRE_INPUTS)}.")
    if "land_cover" not in active:
        missing.append("No land cover was found, and fires need it. Add land_cover: [{path: cover.tif, legend: nlcd}].")
    return missing


def _config_lines(folder: Path, survey: _Survey, idle: dict[str, str], missing: list[str]) -> Iterator[str]:
    is_top_down = _is_top_down(survey.found.keys() - idle.keys())
    yield _HEADER.format(
        method="top_down  # From detections alone. mflei needs land cover." if is_top_down else "mflei"
    )
    if not is_top_down and not _needs_no_inventory(survey.found.keys() - idle.keys()):
        yield _DEFAULTS
    yield "inputs:"
    for key in Inputs.model_fields:
        if key in survey.found:
            lines = [f"{key}:", *_entries(folder, survey.found[key])]
            if key == "land_cover":
                lines.insert(1, _LAYER_ORDER)
            if key in idle:
                lines = [f"# Left out, as {idle[key]}.", *(f"# {line}" for line in lines)]
            yield from (f"  {line}" for line in lines)
    yield from (f"  # {line}" for line in missing)
    if survey.unknown:
        yield "\n# Not recognised, so not used:"
        yield from (f"#   {line}" for line in survey.unknown)


def _entries(folder: Path, files: dict[str, Finding]) -> Iterator[str]:
    groups: dict[tuple[PurePosixPath, str, Finding], list[str]] = {}
    order = [None, *LEGEND_NAMES]
    for name in sorted(files, key=lambda name: (order.index(files[name].legend), name)):
        groups.setdefault((PurePosixPath(name).parent, PurePosixPath(name).suffix, files[name]), []).append(name)
    for (parent, suffix, finding), names in groups.items():
        pattern = _glob(parent, suffix, names)
        is_exact = pattern and names == [file.name for file in find_files(finding.input, [pattern], folder.absolute())]
        paths = [pattern] if pattern and is_exact else [_escaped(name) if name[0] == "~" else name for name in names]
        for text in map(_quoted, paths):
            yield _entry(text, finding)


def _glob(parent: PurePosixPath, suffix: str, names: list[str]) -> str | None:
    """Return a glob for many files whose names start alike. A bare *.csv would take whatever is saved there later."""
    prefix = os.path.commonprefix([PurePosixPath(name).stem for name in names])  # noqa: RUF071 (letters, not folders)
    # Cut inside a number, a prefix would take some later dates and miss others.
    prefix = prefix.rstrip("0123456789")
    if len(names) <= _MAX_FILES_LISTED or len(prefix) < _MIN_PREFIX_LENGTH:
        return None
    return f"{_escaped((parent / prefix).as_posix())}*{glob.escape(suffix)}"


def _entry(path: str, finding: Finding) -> str:
    entry = path
    if finding.legend:
        entry = f"{{path: {path}, legend: {finding.legend}}}"
    elif finding.name_field:
        entry = f"{{path: {path}, name_field: {_quoted(finding.name_field)}}}"
    if finding.legend == "flm":
        return f"  # - {entry}  # Left out, as {_NEEDS_WFEI}; {finding.guess}"
    return f"  - {entry}" + (f"  # {finding.guess}" if finding.guess else "")


def _escaped(name: str) -> str:
    """Return a glob that matches this name alone, and that no one takes for a home folder."""
    return re.sub("^~", "[~]", glob.escape(name))


def _quoted(name: str) -> str:
    """Return a name as YAML text on one line."""
    if re.fullmatch(r"[A-Za-z][\w./-]*\.\w+", name, re.ASCII):
        return name
    return yaml.safe_dump(name, default_style='"', allow_unicode=name.isprintable(), width=2**20).strip()


def _message_lines(path: Path, survey: _Survey, idle: dict[str, str], missing: list[str]) -> Iterator[str]:
    yield f"Wrote {path}."
    for key in Inputs.model_fields:
        if files := survey.found.get(key):
            guesses = sum(finding.guess is not None for finding in files.values())
            line = f"  {key}: {len(files)} file{'s' * (len(files) > 1)}" + f", {guesses} guessed" * (guesses > 0)
            if key not in idle and any(finding.legend == "flm" for finding in files.values()):
                line += f"; the flm layer is commented out, as {_NEEDS_WFEI}"
            yield line + (f"; commented out, as {idle[key]}" if key in idle else "")
    if survey.unknown:
        yield f"Not recognised, so not used: {len(survey.unknown)}"
        yield from (f"  {line}" for line in survey.unknown[:_MAX_FILES_IN_MESSAGE])
        if len(survey.unknown) > _MAX_FILES_IN_MESSAGE:
            yield f"  ... the end of {CONFIG_NAME} lists them all"
    yield from missing or ["Review it, then give it to `smokehouse build`."]
