"""From the marts of a finished build to its snapshot, with the record of what it was made from."""

from concurrent.futures import ThreadPoolExecutor
from typing import Any

import duckdb

from smokehouse import project
from smokehouse.config import Config
from smokehouse.formats.files import InputFile, content_hash
from smokehouse.hashing import sha256
from smokehouse.pipeline.context import Build
from smokehouse.pipeline.nodes import Node
from smokehouse.pipeline.yearly_files import stored_files
from smokehouse.snapshots.publish import TableToPublish, publish


def publish_marts(build: Build, needed: list[Node]) -> str:
    """Return the snapshot's id."""
    tables = [
        TableToPublish(
            node.name,
            node.description,
            node.column_descriptions,
            stored_files(node.name, build.work_dir),
            view_sql=node.code.strip() if node.meta.get("published_as_view") else None,
        )
        for node in needed
        if node.is_mart
    ]
    with build.cursor() as cursor:
        provenance = _describe_build(build)
        if any(table.name == "rpt_rebuilt_tables" for table in tables):
            provenance["rebuilt_tables"] = _describe_rebuilt_tables(cursor)
        provenance |= {"fire_years": build.fire_years, "cache_entries": sorted(build.cache_entries)}
        return publish(cursor, tables, provenance, build.warehouse)


def _describe_build(build: Build) -> dict[str, Any]:
    config = build.config
    seeds = project.seed_files() | {name: file.path for name, file in config.replacements.items()}
    with ThreadPoolExecutor() as pool:
        inputs = {
            key: [part for parts in pool.map(_describe_file, files) for part in parts]
            for key, files in config.files.items()
            if files
        }
    extras = [project.FOFEM_PACKAGE] if config.settings.fofem_state == "on" else []
    return {
        "code_version": project.version(),
        "code_sha256": build.code_sha256,
        "packages": project.package_versions(*extras),
        "method": config.settings.method,
        "cell_size_m": config.settings.used_cell_size_m,
        **({"ensemble": _describe_ensemble(config)} if "wfei" in config.settings.parts else {}),
        "settings": config.settings.model_dump(mode="json"),
        "inputs": inputs,
        "seeds": {name: sha256(path) for name, path in seeds.items()},
    }


def _describe_rebuilt_tables(cursor: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
    sql = "select table_name, list(class_key order by class_key) from rpt_rebuilt_tables group by all order by all"
    return dict(cursor.execute(sql).fetchall())


def _describe_ensemble(config: Config) -> dict[str, Any]:
    return {
        "consumption_models": ["consume", "fofem"] if config.settings.fofem_state == "on" else ["consume"],
        "forest_loading_models": ["fccs", "flm"] if "flm" in config.legends else ["fccs"],
    }


def _describe_file(file: InputFile) -> list[dict[str, Any]]:
    folder = file.name + "/" if file.path.is_dir() else file.name.removesuffix(file.path.name)
    return [
        {"file": folder + part.name, "bytes": part.stat().st_size, "sha256": content_hash(part)}
        for part in file.parts()
    ]
