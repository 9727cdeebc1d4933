"""All that a build uses of dbt beyond its public interface. Check this file first when dbt's version changes."""

from collections.abc import Collection
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.contracts.graph.manifest import Manifest
from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder


def pack(manifest: Any) -> bytes:
    """dbtRunner takes a parsed project, but cannot keep one. Its partial parse costs a second in every build."""
    return bytes(manifest.to_msgpack(extended_mashumaro_encoder))


def unpack(packed: bytes, unique_ids: Collection[str]) -> tuple[Any, list[str]]:
    """Return a manifest and the arguments that run these nodes alone, without the project's hooks.

    `--select` with each name takes seconds, linking the whole graph is slow too, and no flag leaves the hooks out.
    """
    content = extended_mashumuro_decoder(packed)
    nodes = {key: content["nodes"][key] for key in unique_ids}
    parents = {key for node in nodes.values() for key in node["depends_on"].get("nodes", [])} - nodes.keys()
    for node in nodes.values():
        node["tags"] = ["chosen"]
    nodes |= {key: content["nodes"][key] | {"depends_on": {}} for key in parents}
    content |= {"nodes": nodes, "unit_tests": {}, "files": {}}
    manifest = Manifest.from_msgpack(packed, decoder=lambda _: content)
    return manifest, ["--indirect-selection", "empty", "--select", "tag:chosen"]


def close_database() -> None:
    """dbt-duckdb holds its database open for the life of the process, and the next build needs an empty one."""
    DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
