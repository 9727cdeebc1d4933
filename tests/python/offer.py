"""What today's code offers to programs, in the layout of release_0_1_0.yml: kind, owner, item, facts."""

import csv
import dataclasses
import inspect
import pkgutil
import re
from enum import Enum
from pathlib import Path
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin

import typer
import yaml

import smokehouse
from smokehouse.cli import app
from smokehouse.config.schema import Settings
from smokehouse.exports import FORMATS
from smokehouse.exports.records import LEVELS
from smokehouse.web.app import create_app

ROOT = Path(__file__).resolve().parents[2]
# Beyond `smokehouse.__all__`: what the manual's examples and docs/draw_map.py import.
DOCUMENTED_NAMES = (
    "smokehouse.analysis.selection.Selection",
    "smokehouse.analysis.selection.select_pixels",
    "smokehouse.analysis.what_if.WhatIf",
    "smokehouse.readers.boundaries.read_boundaries",
    "smokehouse.science.grid.to_grid",
)
# Typer takes these as any text, and the export checks them.
LATE_CHOICES = {("smokehouse export", "argument 1"): FORMATS, ("smokehouse export", "--level"): LEVELS}
BOUNDS = {"minimum": "min", "exclusiveMinimum": "min", "maximum": "max", "exclusiveMaximum": "max"}


def commands():
    found = {}
    waiting = [("smokehouse", typer.main.get_command(app))]
    while waiting:
        name, command = waiting.pop(0)
        found[name] = {}
        position = 0
        for parameter in command.params:
            spellings = [*parameter.opts, *parameter.secondary_opts]
            if parameter.param_type_name == "argument":
                position += 1
                spellings = [f"argument {position}"]
            for spelling in spellings:
                found[name][spelling] = _command_facts(parameter)
                if (name, spelling) in LATE_CHOICES:
                    found[name][spelling]["choices"] = list(LATE_CHOICES[name, spelling])
        for word, below in getattr(command, "commands", {}).items():
            waiting.append((f"{name} {word}", below))
    return found


def _command_facts(parameter):
    kind = parameter.type_descriptor.annotation
    if get_origin(kind) is list:
        (kind,) = get_args(kind)
    facts = {"type": [kind.__name__]}
    if issubclass(kind, Enum):
        facts = {"type": ["str"], "choices": [choice.value for choice in kind]}
    for bound in ("min", "max"):
        if getattr(parameter, bound) is not None:
            facts[bound] = getattr(parameter, bound)
    if parameter.multiple or parameter.nargs == -1:
        facts["repeats"] = True
    if parameter.envvar:
        facts["variable"] = parameter.envvar
    return facts | ({"required": True} if parameter.required else {"default": _plain(parameter.default)})


def variables():
    """The environment variables that the package or the dbt project names in its code."""
    found = {}
    for path in [*(ROOT / "python").rglob("*.py"), *(ROOT / "macros").rglob("*.sql"), ROOT / "profiles.yml"]:
        for name in re.findall(r"""["'](SMOKEHOUSE_[A-Z_]+)["']""", path.read_text(encoding="utf-8")):
            found[name] = {}
    return {"environment": found}


def keys():
    """Sections are owners: `top level`, `consume`, `inputs.land_cover`."""
    schema = Settings.model_json_schema()
    found = {}
    waiting = [("", schema)]
    while waiting:
        prefix, section = waiting.pop(0)
        items = found[prefix.rstrip(".") or "top level"] = {}
        for name, key in section["properties"].items():
            items[name] = _schema_facts(key, name in section.get("required", []))
            if reference := key.get("items", key).get("$ref"):
                waiting.append((f"{prefix}{name}.", schema["$defs"][reference.split("/")[-1]]))
    return found


def _schema_facts(schema, is_required):
    if "$ref" in schema:
        return {"type": ["object"], "required": True} if is_required else {"type": ["object"]}
    facts = {"type": []}
    for option in schema.get("anyOf", [schema]):
        facts["type"].append(option.get("format", option.get("type", "object")))
        if choices := option.get("propertyNames", option).get("enum"):
            facts["choices"] = choices
        for bound, name in BOUNDS.items():
            if bound in option:
                facts[name] = option[bound]
    return facts | ({"required": True} if is_required else {"default": schema.get("default")})


def seeds():
    found = {}
    for path in sorted((ROOT / "seeds").rglob("*.csv"), key=lambda path: path.stem):
        with path.open(encoding="utf-8", newline="") as stream:
            found[path.stem] = {column: {} for column in next(csv.reader(stream))}
    return found


def tables():
    """Tables and views alike. dbt holds each to the contract that is read here."""
    marts = ROOT / "models" / "marts"
    written = {path.stem for path in marts.rglob("*") if path.suffix in (".sql", ".py")}
    found = {}
    for path in marts.rglob("*.yml"):
        for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", []):
            if model["name"] in written:
                found[model["name"]] = {column["name"]: {"type": column["data_type"]} for column in model["columns"]}
    return dict(sorted(found.items()))


def routes():
    server = create_app(Path("warehouse"))
    found = {}
    for route in server.routes:
        if hasattr(route, "path"):
            found[f"GET {route.path or '/'}"] = {}
    for path, operations in server.openapi()["paths"].items():
        for verb, operation in operations.items():
            found[f"{verb.upper()} {path}"] = {
                parameter["name"]: _schema_facts(parameter["schema"], parameter["required"])
                for parameter in operation.get("parameters", [])
            }
    return found


def python():
    found = {"smokehouse.__all__": {name: {} for name in smokehouse.__all__}}
    for name in [*(f"smokehouse.{name}" for name in smokehouse.__all__), *DOCUMENTED_NAMES]:
        try:
            thing = pkgutil.resolve_name(name)
        except (ImportError, AttributeError):
            continue
        is_error = inspect.isclass(thing) and issubclass(thing, Exception)
        found[name] = _parameters(thing) if callable(thing) and not is_error else {}
        if dataclasses.is_dataclass(thing):
            for field in dataclasses.fields(thing):
                found[name][f".{field.name}"] = {}
    for name, member in vars(smokehouse.Snapshot).items():
        if name.startswith("_"):
            continue
        if inspect.isfunction(member):
            found[f"smokehouse.Snapshot.{name}"] = _parameters(member)
        else:
            found["smokehouse.Snapshot"][f".{name}"] = {}
    return found


def _parameters(function):
    signature = inspect.signature(function)
    found = {}
    parameters = [parameter for parameter in signature.parameters.values() if parameter.name != "self"]
    for position, parameter in enumerate(parameters, 1):
        facts = found[parameter.name] = {"type": _type_names(parameter.annotation)}
        if get_origin(parameter.annotation) is Literal:
            facts["choices"] = list(get_args(parameter.annotation))
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            facts["position"] = position
        if parameter.default is not parameter.empty:
            facts["default"] = _plain(parameter.default)
        elif parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            facts["required"] = True
    if inspect.isfunction(function):
        found["return"] = {"type": " | ".join(_type_names(signature.return_annotation))}
    return found


def _type_names(annotation):
    """Bare names, so that a class may move to another module."""
    names = []
    for option in get_args(annotation) if get_origin(annotation) in (Union, UnionType) else [annotation]:
        if isinstance(option, str):
            names.append(option.split(".")[-1])
        else:
            names.append("None" if option in (None, NoneType) else (get_origin(option) or option).__name__)
    return names


def _plain(value):
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, tuple):
        return list(value)
    return value if isinstance(value, str | int | float | None) else str(value)


KINDS = {kind.__name__: kind for kind in (commands, variables, keys, seeds, tables, routes, python)}
