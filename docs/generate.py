"""Writes the reference of commands and keys from the code. `make reference` runs it."""

import inspect
import json
from collections.abc import Iterable, Iterator
from enum import Enum
from pathlib import Path
from typing import Any

import typer

from smokehouse.cli import app
from smokehouse.config.schema import Settings

Schema = dict[str, Any]

FOLDER = Path(__file__).with_name("reference")
SHARED_OPTIONS = ("--warehouse", "--snapshot")
# The page that says more about a command, or about a section of the configuration.
PAGES = {
    "init": "[Building from your files](../guide/building.md)",
    "build": "[Building from your files](../guide/building.md) and [Large builds](../guide/large_builds.md)",
    "sql": "[Querying](../guide/querying.md)",
    "scales": "[Uncertainty across scales](../methods/uncertainty.md#across-scales)",
    "compare": "[Comparing](../guide/comparing.md#two-inventories)",
    "evaluate": "[Comparing](../guide/comparing.md#burned-area-against-mtbs)",
    "plumes": "[Comparing](../guide/comparing.md#an-inventory-against-aircraft)",
    "export": "[Exporting](../guide/exporting.md) and [Export formats](exports.md)",
    "report": "[Exporting](../guide/exporting.md#as-a-report)",
    "serve": "[Maps and what-ifs](../guide/calculator.md) and the [REST API](api.md#routes)",
    "dictionary": "the [data dictionary](dictionary.md)",
    "snapshots prune": "[Freeing space](../guide/large_builds.md#freeing-space)",
    "inputs": "[Input files](inputs.md) for their endings and columns",
    "inputs.land_cover": "[Land-cover legends](inputs.md#land-cover-legends)",
    "inputs.ecoregions": "[Kriging](../methods/moisture.md#kriging)",
    "inputs.zones": "[Zones](tables.md#zones)",
    "moisture": "[Fuel moisture](../methods/moisture.md)",
    "monte_carlo": "[Uncertainty](../methods/uncertainty.md)",
    "consume": "[Consume](../methods/wfeis.md#consume)",
    "wfeis": "[WFEIS](../methods/wfeis.md)",
    "wfei": "[WFEI](../methods/wfei.md)",
    "top_down": "[Top-down emissions](../methods/top_down.md)",
    "tables": "[Rebuilding MFLEI's tables](../methods/rebuilding.md)",
    "aircraft": "[Flights](inputs.md#flights) and [Aircraft and plumes](../methods/aircraft.md)",
}
COMMANDS_HEAD = """# Commands

Written by `make reference` from the code. The exit status is 0 on success, 2 on bad input and 1 on any other failure.
"""
VARIABLES = """## Environment variables

| Variable | Sets | Default |
|---|---|---|
| `SMOKEHOUSE_WAREHOUSE` | The warehouse, where `--warehouse` is not given | `./warehouse` |
| `SMOKEHOUSE_CACHE` | The folder that keeps the compiled dbt project, the seeds, and the tables that rest on \
seeds and settings alone. It may be deleted at any time | `smokehouse` in the user's cache folder, such as `~/.cache` |
| `SMOKEHOUSE_CONFIG` | The configuration, for [plain `dbt build`](../guide/building.md#with-dbt-itself) | |
"""
KEYS_HEAD = """# Configuration

Written by `make reference` from the code. [Building from your files](../guide/building.md) has an example.

Paths are relative to the file. *Paths* means a path, a folder, a glob or a list of them; a list of one entry needs no
brackets. An unknown key, or a setting that the build would ignore, is an error.
"""
TYPES = {"boolean": "`true` or `false`", "integer": "Whole number", "number": "Number", "string": "Text"}
BOUNDS = {"minimum": "from", "exclusiveMinimum": "above", "maximum": "up to", "exclusiveMaximum": "and below"}


def pages() -> dict[str, str]:
    return {"commands.md": commands_page(), "configuration.md": configuration_page()}


def commands_page() -> str:
    commands = dict(_commands(typer.main.get_command(app)))
    shared = {}
    overview = []
    sections = []
    for name, command in commands.items():
        summary, _, details = inspect.cleandoc(command.help).partition("\n\n")
        overview.append([f"[`{name}`](#{name.replace(' ', '-')})", summary])
        usage = ["smokehouse", name]
        rows = []
        for parameter in command.params:
            spelling = _spelling(parameter)
            is_shared = parameter.opts[0] in SHARED_OPTIONS
            if is_shared:
                shared[spelling] = _parameter_row(parameter)
            else:
                rows.append(_parameter_row(parameter))
            if parameter.required:
                usage.append(spelling)
            elif is_shared or parameter.param_type_name == "argument":
                usage.append(spelling if spelling.startswith("[") else f"[{spelling}]")
        if any(row[0].startswith("`--") and row[0].strip("`") not in usage for row in rows):
            usage.append("[OPTIONS]")
        sections += [f"## {name}\n", f"`{' '.join(usage)}`\n"]
        if text := " ".join([*details.split(), _see(name)]).strip():
            sections.append(text + "\n")
        if rows:
            sections.append(_table(["Argument or option", "Meaning"], rows))
    tables = [_table(["Command", "Does"], overview), _table(["Shared option", "Meaning"], shared.values())]
    return "\n".join([COMMANDS_HEAD, *tables, *sections, VARIABLES])


def _commands(group: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for word, command in getattr(group, "commands", {}).items():
        yield prefix + word, command
        yield from _commands(command, f"{prefix}{word} ")


def _spelling(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        return str(parameter.metavar or parameter.name.upper())
    flags = " / ".join([*parameter.opts, *parameter.secondary_opts])
    kind = parameter.type_descriptor.annotation
    if kind is bool:
        return flags
    if inspect.isclass(kind) and issubclass(kind, Enum):
        return f"{flags} {'|'.join(choice.value for choice in kind)}"
    by_type = {"int": "N", "float": "X", "datetime": "DATE"}.get(kind.__name__, "TEXT")
    return f"{flags} {parameter.metavar or by_type}"


def _parameter_row(parameter: Any) -> list[str]:
    sentences = [parameter.help or ""]
    if parameter.min is not None:
        sentences.append(f"From {parameter.min}" + ("." if parameter.max is None else f" to {parameter.max}."))
    if parameter.default is True:
        sentences.append("On by default.")
    elif parameter.default is not None and parameter.default is not False:
        sentences.append(f"Default: `{parameter.default}`.")
    return [f"`{_spelling(parameter)}`", " ".join(sentences)]


def configuration_page() -> str:
    schema = Settings.model_json_schema()
    return "\n".join([KEYS_HEAD, *_key_tables(schema, schema["$defs"], "")])


def _key_tables(section: Schema, models: dict[str, Schema], prefix: str) -> Iterator[str]:
    """Yield a section's table, and then each section within it."""
    rows = []
    within = {}
    for name, key in section["properties"].items():
        label, default = f"`{name}`", _default(key, name in section.get("required", []))
        if reference := key.get("items", key).get("$ref"):
            within[prefix + name] = models[reference.split("/")[-1]]
            label = f"[{label}](#{prefix.replace('.', '')}{name})"
        rows.append([label, _values(key), default, key.get("description", "")])
    columns = [column for column in range(4) if any(row[column] for row in rows)]
    headers = ["Key", "Takes", "Default", "Meaning"]
    yield _table([headers[column] for column in columns], ([row[column] for column in columns] for row in rows))
    for name, model in within.items():
        yield f"{'###' if prefix else '##'} {name}\n"
        if name in PAGES:
            yield _see(name) + "\n"
        yield from _key_tables(model, models, name + ".")


def _values(key: Schema) -> str:
    # The other member of a union is null, which leaves the key unset.
    key = key.get("anyOf", [key])[0]
    if "$ref" in key:
        return "Section"
    if "enum" in key:
        return _listed(key["enum"])
    if key["type"] == "array":
        return "List" if "$ref" in key["items"] else "Paths"
    if key["type"] == "object":
        return f"Mapping from {_listed(key['propertyNames']['enum'])}" if "propertyNames" in key else "Mapping"
    if key.get("format") == "date":
        return "Date"
    bounds = [f"{word} {key[bound]}" for bound, word in BOUNDS.items() if bound in key]
    return " ".join([TYPES[key["type"]], *bounds])


def _default(key: Schema, is_required: bool) -> str:
    if is_required:
        return "Required"
    value = key.get("default")
    if isinstance(value, list | dict):
        return ""
    if value is None:
        return "Unset"
    text = f"{value:g}" if isinstance(value, float) else json.dumps(value).strip('"')
    return f"`{text}`"


def _listed(choices: list[Any]) -> str:
    return ", ".join(f"`{choice}`" for choice in choices)


def _see(name: str) -> str:
    return f"See {PAGES[name]}." if name in PAGES else ""


def _table(headers: list[str], rows: Iterable[list[str]]) -> str:
    lines = [f"| {' | '.join(headers)} |", "|---" * len(headers) + "|"]
    for row in rows:
        cells = [" ".join(cell.split()).replace("|", "\\|") for cell in row]
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for file_name, page in pages().items():
        (FOLDER / file_name).write_text(page, encoding="utf-8")
        print(f"Wrote {FOLDER / file_name}.")
