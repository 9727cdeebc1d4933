"""Reading a configuration file, and finding the files that it names."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

import polars as pl
import pydantic
import yaml

from smokehouse.config.checks import find_problems, suggest
from smokehouse.config.schema import Inputs, Legend, Settings, ZoneLayer
from smokehouse.errors import InputError
from smokehouse.formats import values
from smokehouse.formats.files import InputFile, find_files
from smokehouse.formats.text import read_utf8
from smokehouse.readers.zones import ZoneFiles

MAX_CONFIG_BYTES = 2**22
MAX_NESTING = 20
MAX_ALIASES = 100
# Editors bring tabs and web pages no-break spaces, and YAML takes neither for a space.
_GAP = re.compile(r"(?m)(?:^|(?<=[:-]))[ \t\xa0]+|(?<![ \t])[ \t]+(?=#|$)")
# 1,500 may be a thousand and a half, and is left to be refused.
_DECIMAL_COMMA = re.compile(r"[-+]?(0,\d+|\d+,(\d{1,2}|\d{4,}))")


@dataclass(frozen=True)
class Config:
    path: Path
    settings: Settings
    files: dict[str, list[InputFile]]
    """Each input's files. Those of `land_cover` are in the order of `legends`."""
    legends: list[str]
    replacements: dict[str, InputFile]
    zones: list[ZoneFiles]
    ecoregions: list[ZoneFiles]


EMPTY_CONFIG = Config(Path(), Settings(), {key: [] for key in Inputs.model_fields}, [], {}, [], [])


def load_config(path: Path) -> Config:
    """Read and check a configuration, and find its files."""
    settings = _validate(path, _read_yaml(path))
    if problems := find_problems(settings):
        raise InputError(f"Cannot use {path}:\n" + "\n".join(problems))
    base = path.absolute().parent
    layered = ("land_cover", "zones", "ecoregions")
    files = {key: find_files(key, paths, base) for key, paths in settings.inputs if key not in layered}
    layers = [
        (file, layer.legend)
        for layer in settings.inputs.land_cover
        for pattern in layer.path
        for file in find_files("land_cover", [pattern], base)
    ]
    files["land_cover"] = [file for file, _ in layers]
    polygons = {key: _find_zones(key, getattr(settings.inputs, key), base) for key in ("zones", "ecoregions")}
    for key, found in polygons.items():
        files[key] = list(dict.fromkeys(file for layer in found for file in layer.files))
    replacements = {}
    for name, pattern in settings.seeds.items():
        replacements[name], *others = find_files(f"seeds.{name}", [pattern], base)
        if others:
            raise InputError(f"seeds.{name}: '{pattern}' matches several files.\nName one.")
    return Config(path.absolute(), settings, files, [legend for _, legend in layers], replacements, **polygons)


def _find_zones(key: str, layers: list[ZoneLayer], base: Path) -> list[ZoneFiles]:
    found: dict[str, ZoneFiles] = {}
    for layer in layers:
        files = find_files(key, layer.path, base)
        name = layer.layer or files[0].path.stem
        if name in found:
            raise InputError(f"inputs.{key}: two layers are called '{name}'.\nGive each its own name with `layer`.")
        found[name] = ZoneFiles(name, layer.name_field, files)
    return list(found.values())


class _Loader(yaml.SafeLoader):
    """Takes keys in any case, and refuses one given twice, where YAML would keep the last without a word."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                key.value = key.value.strip().lower()
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def _read_yaml(path: Path) -> Any:
    file = InputFile(path, str(path))
    try:
        if path.stat().st_size > MAX_CONFIG_BYTES:
            raise file.error("it is too large for a configuration", "Name the smokehouse.yml file.")
        text = _GAP.sub(lambda gap: " " * len(gap[0].expandtabs(4)), read_utf8(file).decode())
        _check_shape(file, text)
        return yaml.load(text, _Loader)
    except OSError as error:
        raise file.error(str(error.strerror), "Name a configuration file; `smokehouse init DIR` writes one.") from error
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = f"line {mark.line + 1}: {getattr(error, 'problem', '')}" if mark else str(error)
        raise file.error(
            problem,
            "Correct the YAML: indent with spaces, and put single quotes around paths with \\ or a leading *.",
        ) from error


def _check_shape(file: InputFile, text: str) -> None:
    depth = aliases = 0
    for event in yaml.parse(text):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > MAX_NESTING or aliases > MAX_ALIASES:
            raise file.error(
                f"it nests deeper than {MAX_NESTING} levels or has over {MAX_ALIASES} aliases", "Simplify it."
            )


def _validate(path: Path, document: Any) -> Settings:
    if not isinstance(document, dict):
        raise InputError(f"Cannot use {path}: it holds no keys.\n`smokehouse init DIR` writes a configuration.")
    try:
        return Settings.model_validate(document)
    except pydantic.ValidationError as error:
        if sum(_respell(document, dict(problem)) for problem in error.errors()):
            return _validate(path, document)
        problems = "\n".join(_describe(dict(problem)) for problem in error.errors()[:10])
        raise InputError(f"Cannot use {path}:\n{problems}") from None


def _respell(document: Any, problem: dict[str, Any]) -> bool:
    """Replace a number or a date that is spelled as in a table, where it can mean only one thing."""
    given = problem["input"]
    meant: Any = None
    if problem["type"] == "float_parsing" and _DECIMAL_COMMA.fullmatch(given):
        meant = float(given.replace(",", "."))
    elif problem["type"].startswith("date_"):
        day_first, unclear = values.day_comes_first(text := pl.Series([str(given)]))
        meant = None if unclear else values.parse_datetimes(text, day_first).dt.date().item()
    if meant is None:
        return False
    *sections, key = problem["loc"]
    for name in sections:
        document = document[name]
    document[key] = meant
    return True


def _describe(problem: dict[str, Any]) -> str:
    key = ".".join(map(str, problem["loc"]))
    if problem["type"] == "extra_forbidden":
        section: Any = Settings
        for name in problem["loc"][:-1]:
            section = get_args(section)[0] if isinstance(name, int) else section.model_fields[name].annotation
        return f"{key}: unknown key. {suggest(str(problem['loc'][-1]), list(section.model_fields))}"
    if problem["type"] == "model_type" and "land_cover" in problem["loc"]:
        return f"{key}: write each layer as {{path: cover.tif, legend: ...}}; legends: {', '.join(get_args(Legend))}."
    if problem["type"] == "model_type" and {"zones", "ecoregions"} & set(problem["loc"]):
        return f"{key}: write each layer as {{path: districts.shp, name_field: NAME}}."
    given = problem["input"]
    if problem["type"].startswith("date_"):
        is_unclear = values.day_comes_first(pl.Series([str(given)]))[1]
        cause = f"day and month are ambiguous in '{given}'" if is_unclear else f"'{given}' is not a date"
        return f"{key}: {cause}. Write year-month-day."
    return f"{key}: {problem['msg']}" + ("." if isinstance(given, dict | list) else f", not {given!r}.")
