"""All that a build uses of dbt beyond its public interface. Check this file first when dbt's version changes."""

from collections.abc import Collection
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.contracts.graph.manifest import Manifest
from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder
from dbt_common.behavior_flags import BehaviorFlagRendered

from smokehouse.project import project_dir

# At every call dbt reads the source of the whole call stack, only to name who declared a flag in a warning.
BehaviorFlagRendered._default_source = staticmethod(lambda: "dbt")  # type: ignore[method-assign]
# The files serve only a partial parse. Unit tests check the code and not the data, so plain dbt runs them.
_LEFT_OUT: dict[str, Any] = {"files": {}, "unit_tests": {}}


def pack(manifest: Any) -> bytes:
    """dbtRunner takes a parsed project, but cannot keep one. Its partial parse costs a second in every build."""
    content = manifest.to_msgpack(encoder=lambda content: content)
    return bytes(extended_mashumaro_encoder(content | _LEFT_OUT))  # type: ignore[no-untyped-call]


def unpack(packed: bytes, unique_ids: Collection[str]) -> tuple[Any, list[str]]:
    """Return a manifest and the arguments that run these nodes alone, without the project's hooks.

    `--select` with each name takes seconds, linking the whole graph is slow too, and no flag leaves the hooks out.
    """
    content = extended_mashumuro_decoder(packed)  # type: ignore[no-untyped-call]
    nodes = {key: content["nodes"][key] for key in unique_ids}
    parents = {key for node in nodes.values() for key in node["depends_on"].get("nodes", [])} - nodes.keys()
    for node in nodes.values():
        node["tags"] = ["chosen"]
        if node["resource_type"] == "seed":
            # Another install of the same code may have made the manifest.
            node["root_path"] = str(project_dir())
    nodes |= {key: content["nodes"][key] | {"depends_on": {}} for key in parents}
    content["nodes"] = nodes
    manifest = Manifest.from_msgpack(packed, decoder=lambda _: content)
    return manifest, ["--indirect-selection", "empty", "--select", "tag:chosen"]


def close_database() -> None:
    """dbt-duckdb holds its database open for the life of the process, and the next build needs an empty one."""
    DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
