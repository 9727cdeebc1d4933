"""What does not depend on the fires: dbt makes it once, and the user's cache keeps it for every warehouse."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from smokehouse import project
from smokehouse.config import EMPTY_CONFIG
from smokehouse.config.columns import settings_row
from smokehouse.pipeline import dbt_private
from smokehouse.pipeline.context import Build
from smokehouse.pipeline.dbt_calls import build_nodes, call_dbt, dbt_session
from smokehouse.pipeline.job import write_table
from smokehouse.pipeline.nodes import Node, constant_nodes, read_nodes, tables_read, with_ancestors
from smokehouse.pipeline.reuse import kept_for_user
from smokehouse.sql_text import read_parquet


@dataclass(frozen=True)
class Project:
    key: str
    manifest: bytes
    nodes: list[Node]


def compiled_project(build: Build) -> Project:
    """No model's SQL depends on the configuration, so one compilation serves all."""

    def compile_project(folder: Path) -> None:
        with dbt_session(build):
            manifest = call_dbt("parse")
            (folder / "manifest.msgpack").write_bytes(dbt_private.pack(manifest))
            results = call_dbt("compile", "--exclude", "resource_type:unit_test", manifest=manifest)
        (folder / "nodes.json").write_text(json.dumps({one.node.unique_id: one.node.to_dict() for one in results}))

    folder = kept_for_user(build, project.dbt_sha256(), compile_project)
    nodes = read_nodes(json.loads((folder / "nodes.json").read_bytes()))
    return Project(folder.name, (folder / "manifest.msgpack").read_bytes(), nodes)


def ready_tables(build: Build, compiled: Project, needed: list[Node]) -> dict[str, str]:
    """Return a query for each table that this build need not make or test."""
    shipped = shipped_tables(build, compiled, needed)
    ready = {name: query for name, query in shipped.items() if name not in build.config.replacements}
    replaced = {name: file.digest() for name, file in build.config.replacements.items()}
    grounds = [settings_row(build.config.settings).write_json(), replaced, sorted(shipped)]
    without_files = replace(build, ready_tables=ready, memo={})
    return ready | _kept_tables(without_files, compiled, constant_nodes(needed, ready), grounds)


def shipped_tables(build: Build, compiled: Project, needed: list[Node]) -> dict[str, str]:
    """Return a query for each needed seed as it is shipped, and for each model that is off but read."""
    blank = _without_inputs(build, compiled)
    off = tables_read(needed) - {node.name for node in needed}
    seeds = {node.name: blank[node.name] for node in needed if node.kind == "seed"}
    return seeds | {name: f"{blank[name]} limit 0" for name in off}


def _without_inputs(build: Build, compiled: Project) -> dict[str, str]:
    """Load and test the shipped seeds, and find the columns of each model that may be off while a reader is on."""
    parts = {node.name: node.meta["part"] for node in compiled.nodes if "part" in node.meta}
    wanted = {node.name for node in compiled.nodes if node.kind == "seed"}
    wanted |= {node.name for node in compiled.nodes if node.kind == "test" and wanted.issuperset(node.reads)}
    for node in compiled.nodes:
        if node.kind != "test" or node.name in parts:
            wanted |= {name for name in parts.keys() & node.reads if parts[name] != parts.get(node.name)}
    scratch = build.work_dir / "without inputs"
    blank = replace(build, given_config=EMPTY_CONFIG, warehouse=scratch, work_dir=scratch, cache_entries=set())
    return _kept_tables(blank, compiled, with_ancestors(compiled.nodes, wanted), "without inputs")


def _kept_tables(build: Build, compiled: Project, nodes: list[Node], grounds: Any) -> dict[str, str]:
    tables = [node.name for node in nodes if node.kind != "test"]

    def make_tables(folder: Path) -> None:
        with dbt_session(build):
            build_nodes(compiled.manifest, nodes)
            for name in tables:
                write_table(build.cursor(), name, folder)

    folder = kept_for_user(
        build, [compiled.key, build.code_sha256, [node.name for node in nodes], grounds], make_tables
    )
    return {name: f"from {read_parquet([folder / f'{name}.parquet'])}" for name in tables}
