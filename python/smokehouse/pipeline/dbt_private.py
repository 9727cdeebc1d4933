"""All that a build uses of dbt beyond its public interface. Check this file first when dbt's version changes."""

import copy
from collections.abc import Collection
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.contracts.graph.manifest import Manifest
from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder


def pack(manifest: Any) -> bytes:
    """dbtRunner takes a parsed project, but cannot keep one. Its partial parse costs a second in every build."""
    return bytes(manifest.to_msgpack(extended_mashumaro_encoder))


def unpack(packed: bytes) -> Any:
    return Manifest.from_msgpack(packed, decoder=extended_mashumuro_decoder)


def narrow(manifest: Any, unique_ids: Collection[str]) -> tuple[Any, list[str]]:
    """Return a manifest and the arguments that run these nodes alone, without the project's hooks.

    `--select` with each name takes seconds, and no flag leaves the hooks out.
    """
    narrowed = copy.copy(manifest)
    narrowed.nodes = {key: node for key, node in manifest.nodes.items() if key in unique_ids or node.is_refable}
    narrowed.unit_tests = {}
    for key, node in narrowed.nodes.items():
        node.config.meta["chosen"] = "yes" if key in unique_ids else "no"
    return narrowed, ["--indirect-selection", "empty", "--select", "config.meta.chosen:yes"]


def close_database() -> None:
    """dbt-duckdb holds its database open for the life of the process, and the next build needs an empty one."""
    DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
