"""The seeds, models and tests of the dbt project, and which of them a build needs. See models/README.md."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from smokehouse.config.schema import Settings
from smokehouse.errors import BuildError

_CHOICES = {
    "part": list(Settings().part_switches),
    "per": ["settings", "fire_year", "calendar_year", "all_years"],
    "slice": ["fire_year", "calendar_year"],
}


@dataclass(frozen=True, eq=False)
class Node:
    name: str
    kind: str
    """dbt's materialization: seed, table, view, cached or test."""
    code: str
    """Compiled SQL, or the path of a Python model in the dbt project."""
    reads: tuple[str, ...] = ()
    meta: dict[str, Any] = field(default_factory=dict)
    is_python: bool = False
    is_mart: bool = False
    unique_id: str = ""
    description: str = ""
    column_descriptions: dict[str, str] = field(default_factory=dict)


def read_nodes(entries: Mapping[str, Any]) -> list[Node]:
    """Take the `nodes` of dbt's manifest.json, and put each after those that it reads."""
    parents = {
        key: entry["depends_on"].get("nodes", [])
        for key, entry in sorted(entries.items())
        if entry["resource_type"] in ("seed", "model", "test")
    }
    return [_node(entries[key], entries) for key in TopologicalSorter(parents).static_order()]


def _node(entry: Any, entries: Mapping[str, Any]) -> Node:
    meta = entry["config"].get("meta", {})
    if tested := entry.get("attached_node"):
        meta = {"per": entries[tested]["config"].get("meta", {}).get("per", "all_years")} | meta
    for key in _CHOICES.keys() & meta.keys():
        if meta[key] not in _CHOICES[key]:
            raise BuildError(
                f"{entry['original_file_path']}: its {key} is '{meta[key]}'.\nChoose from {', '.join(_CHOICES[key])}."
            )
    is_python = entry.get("language") == "python"
    return Node(
        name=entry["name"],
        kind=entry["config"]["materialized"],
        code=Path(entry["original_file_path"]).as_posix() if is_python else entry.get("compiled_code") or "",
        reads=tuple(entries[key]["name"] for key in entry["depends_on"].get("nodes", [])),
        meta=meta,
        is_python=is_python,
        is_mart=entry["resource_type"] == "model" and entry["fqn"][1] == "marts",
        unique_id=entry["unique_id"],
        description=entry["description"].strip(),
        column_descriptions={name: column["description"].strip() for name, column in entry["columns"].items()},
    )


def needed_nodes(nodes: list[Node], parts: Collection[str]) -> list[Node]:
    """A node that names a part runs when that is on. Any other is a mart, is read, or tests only tables that run."""
    on = [node for node in nodes if "part" not in node.meta or node.meta["part"] in parts]
    needed = with_ancestors(on, [node.name for node in on if "part" in node.meta or node.is_mart])
    tables = {node.name for node in needed}
    return [node for node in on if node in needed or (node.kind == "test" and tables.issuperset(node.reads))]


def unmade(needed: list[Node], ready: Collection[str]) -> list[Node]:
    """Leave out the tables that are ready, and the tests that read no other: they have passed."""
    return [node for node in needed if not set(node.reads if node.kind == "test" else [node.name]).issubset(ready)]


def constant_nodes(needed: list[Node], ready: Collection[str]) -> list[Node]:
    """Return those that rest on seeds and settings alone. Python may read a file, unless it says that it does not."""
    constant = set(ready)
    for node in needed:
        may_vary = "slice" in node.meta or (node.is_python and node.meta.get("per") != "settings")
        if constant.issuperset(node.reads) and not may_vary:
            constant.add(node.name)
    return [node for node in unmade(needed, ready) if node.name in constant]


def tables_read(nodes: Iterable[Node]) -> set[str]:
    return {name for node in nodes for name in node.reads}


def with_ancestors(nodes: list[Node], wanted: Iterable[str]) -> list[Node]:
    """Return the wanted nodes, and those of `nodes` that they rest on, in order."""
    names = set(wanted)
    for node in reversed(nodes):
        if node.name in names:
            names.update(node.reads)
    return [node for node in nodes if node.name in names]
