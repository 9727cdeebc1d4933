"""Calling dbt in this process, on a database in memory."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from dbt.cli.main import dbtRunner

from smokehouse.pipeline import context, dbt_private
from smokehouse.pipeline.failures import explain_error, explain_failure
from smokehouse.pipeline.nodes import Node
from smokehouse.project import project_dir


@contextmanager
def dbt_session(build: context.Build) -> Iterator[None]:
    """The calls within share one database."""
    # Settings meant for the user's other dbt projects must not steer this one.
    hidden = {
        name: os.environ.pop(name) for name in list(os.environ) if name.startswith(("DBT_", "SMOKEHOUSE_DATABASE"))
    }
    os.environ["SMOKEHOUSE_DATABASE"] = ":memory:"
    context.set_build(build)
    try:
        yield
    finally:
        dbt_private.close_database()
        context.set_build(None)
        del os.environ["SMOKEHOUSE_DATABASE"]
        os.environ.update(hidden)


def call_dbt(command: str, *arguments: str, **runner_options: Any) -> Any:
    build = context.current_build()
    options = {
        "--project-dir": project_dir(),
        "--profiles-dir": project_dir(),
        "--profile": "smokehouse",
        "--target": "local",
        "--target-path": build.work_dir / "target",
        "--log-path": build.work_dir / "logs",
        "--log-level": "none",
        "--log-level-file": "none",
    }
    switches = ["--no-write-json", "--no-send-anonymous-usage-stats", "--no-partial-parse", "--fail-fast"]
    words = [command, *switches, *(str(part) for option in options.items() for part in option), *arguments]
    result = dbtRunner(**runner_options).invoke(words)
    if not result.success:
        raise explain_failure(result, build.config)
    return result.result


def build_nodes(packed_manifest: bytes, nodes: list[Node], on_start: Callable[[str], None] = lambda name: None) -> None:
    """Run `dbt build` on these nodes. What else they read must be in the database."""

    def report(event: Any) -> None:
        if event.info.name == "LogStartLine":
            on_start(event.data.node_info.node_name)

    if nodes:
        manifest, selection = dbt_private.unpack(packed_manifest, [node.unique_id for node in nodes])
        done = {
            result.node.unique_id for result in call_dbt("build", *selection, manifest=manifest, callbacks=[report])
        }
        if skipped := [node.name for node in nodes if node.unique_id not in done]:
            raise explain_error(f"dbt did not run {', '.join(skipped)}.", None)
