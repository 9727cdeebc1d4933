"""What is the same in every build, made once and kept in the user's cache: the compiled project, the shipped seeds
after their tests, and the columns of the models that may be off."""

import json
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from smokehouse import project
from smokehouse.config import EMPTY_CONFIG
from smokehouse.pipeline import dbt_private
from smokehouse.pipeline.context import Build
from smokehouse.pipeline.dbt_calls import build_nodes, call_dbt, dbt_session
from smokehouse.pipeline.job import Job, run_steps, write_table
from smokehouse.pipeline.nodes import Node, read_nodes, with_ancestors
from smokehouse.pipeline.reuse import kept_for_user
from smokehouse.sql_text import read_parquet


@dataclass(frozen=True)
class Prepared:
    manifest: Any
    nodes: list[Node]
    seeds: dict[str, Path]
    columns: dict[str, Path]

    def ready_tables(self, needed: list[Node], replaced: dict[str, Any]) -> dict[str, str]:
        """Return a query for each table that a build reads and need not make: shipped seeds, and off models."""
        names = {node.name for node in needed}
        off = {name for node in needed for name in node.reads} - names
        return {name: f"from {read_parquet([self.columns[name]])} limit 0" for name in off} | {
            name: f"from {read_parquet([path])}" for name, path in self.seeds.items() if name in names - set(replaced)
        }


def prepare(build: Build) -> Prepared:
    """There are two entries, so that an edit to the Python package does not have dbt parse its project again."""
    blank = replace(build, given_config=EMPTY_CONFIG, warehouse=build.work_dir, cache_entries=set())
    compiled = kept_for_user(build, [str(project.project_dir()), project.dbt_sha256()], partial(_compile, blank))
    nodes = read_nodes(json.loads((compiled / "nodes.json").read_bytes()))
    seeds = _tables(compiled)
    columns = kept_for_user(build, [compiled.name, build.code_sha256], partial(_find_columns, blank, nodes, seeds))
    return Prepared(dbt_private.unpack((compiled / "manifest.msgpack").read_bytes()), nodes, seeds, _tables(columns))


def _compile(blank: Build, folder: Path) -> None:
    with dbt_session(blank):
        manifest = call_dbt("parse")
        (folder / "manifest.msgpack").write_bytes(dbt_private.pack(manifest))
        results = call_dbt("compile", "--exclude", "resource_type:unit_test", manifest=manifest)
        entries = {result.node.unique_id: result.node.to_dict() for result in results}
        (folder / "nodes.json").write_text(json.dumps(entries))
        nodes = read_nodes(entries)
        seeds = {node.name for node in nodes if node.kind == "seed"}
        tests = [node for node in nodes if node.kind == "test" and seeds.issuperset(node.reads)]
        build_nodes(manifest, [node for node in nodes if node.name in seeds] + tests)
        with blank.cursor() as cursor:
            for name in seeds:
                write_table(cursor, name, folder)


def _find_columns(blank: Build, nodes: list[Node], seeds: dict[str, Path], folder: Path) -> None:
    """Run the models without any input, as far as those that a model of another part may read."""
    parts = {node.name: node.meta["part"] for node in nodes if "part" in node.meta}
    readers = [node for node in nodes if node.kind != "test" or node.name in parts]
    outputs = {name for node in readers for name in node.reads if name in parts and parts[name] != parts.get(node.name)}
    steps = with_ancestors(nodes, (node for node in nodes if node.name in outputs))
    models = [node for node in steps if node.kind != "seed"]
    run_steps(Job("the project without inputs", models, seeds, sorted(outputs), folder, blank), folder)


def _tables(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in folder.glob("*.parquet")}
