"""The dbt-duckdb plugin: it sets DuckDB up and carries out the steps in `macros/hooks.sql`."""

from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin

from smokehouse.pipeline.context import current_build
from smokehouse.pipeline.nodes import needed_nodes, read_nodes
from smokehouse.pipeline.publishing import publish_marts
from smokehouse.pipeline.replacements import refuse_unread, replace_seed
from smokehouse.pipeline.yearly_files import store_by_fire_year
from smokehouse.sql_text import identifier


class Plugin(BasePlugin):
    _off: tuple[str, ...] = ()
    """Under plain dbt, the models that are to have no rows and the tests that are not to count."""

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        build = current_build()
        build.work_dir.mkdir(parents=True, exist_ok=True)
        config.update(build.duckdb_config(build.work_dir / "spill"))

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        build = current_build()
        build.connection = conn
        for name, query in build.ready_tables.items():
            conn.execute(f"create table {identifier(name)} as {query}")

    def configure_cursor(self, cursor: duckdb.DuckDBPyConnection) -> None:
        cursor.execute("set enable_progress_bar = false")

    def store(self, target_config: Any) -> None:
        """dbt-duckdb lets Jinja call this one method, so the format field names the step."""
        build, step, arguments = current_build(), target_config.location.format, target_config.config
        table = target_config.relation and target_config.relation.identifier
        if step == "list_off":
            arguments.extend(self._off)
        elif step == "check_configuration":
            nodes = read_nodes(arguments)
            needed = needed_nodes(nodes, build.config.settings.parts)
            refuse_unread(build.config, needed)
            self._off = tuple(n.name for n in set(nodes) - set(needed) if "part" in n.meta or n.kind == "test")
        elif step == "publish_snapshot":
            nodes = read_nodes({result.node.unique_id: result.node.to_dict() for result in arguments})
            publish_marts(build, needed_nodes(nodes, build.config.settings.parts))
        elif step == "store_by_fire_year":
            with build.cursor() as cursor:
                store_by_fire_year(cursor, table, build.work_dir)
        elif step == "apply_replacement" and table in build.config.replacements:
            with build.cursor() as cursor:
                replace_seed(cursor, table, build.config.replacements[table])
