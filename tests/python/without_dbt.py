"""A build's models, checks and snapshot, without the seconds that dbt takes to call them.

The years of a real build run in bare DuckDB. Here the nodes before and after them do too.
"""

from functools import cache

import duckdb
import msgpack

from smokehouse import open_snapshot
from smokehouse.config import load_config
from smokehouse.pipeline import context, job, prepared
from smokehouse.pipeline.nodes import needed_nodes, unmade
from smokehouse.pipeline.plan import Plan, make_plan
from smokehouse.pipeline.publishing import publish_marts
from smokehouse.pipeline.replacements import refuse_unread, replace_seed
from smokehouse.pipeline.years import Years
from smokehouse.sql_text import identifier


def run_models(config_path, warehouse, threads=None, by_year=True):
    """Return the snapshot that `smokehouse.build` would. Without `by_year` all years run at once, as in plain dbt."""
    build = context.Build(warehouse, warehouse / "work", threads, given_config=load_config(config_path))
    build.work_dir.mkdir(parents=True)
    project = prepared.compiled_project(build)
    needed = needed_nodes(project.nodes, build.config.settings.parts)
    refuse_unread(build.config, needed)
    shipped = prepared.shipped_tables(build, project, needed)
    with duckdb.connect(config=build.duckdb_config(build.work_dir)) as database, context.in_this_thread(build):
        build.connection = database
        for name, query in shipped.items():
            database.execute(f"create table {identifier(name)} as {query}")
        nodes = unmade(needed, shipped.keys() - build.config.replacements.keys())
        plan = make_plan(nodes) if by_year else Plan(before=nodes, passes=[], after=[])
        for node in plan.before:
            _run(build, node)
        with build.cursor() as cursor:
            years = Years(cursor, build, job.run_here, progress=lambda step: None)
            for one_pass in plan.passes:
                years.build_pass(one_pass)
        for node in plan.after:
            _run(build, node)
        snapshot = open_snapshot(warehouse, publish_marts(build, needed))
    _assert_contracts(snapshot, project.manifest)
    return snapshot


def _run(build, node):
    database, name = build.connection, identifier(node.name)
    if node.kind == "seed":
        replace_seed(database, node.name, build.config.replacements[node.name])
        return
    job._run_step(database, node, build.config)
    if node.kind == "cached":
        (records,) = database.execute(f"select records from {name}").fetchone()
        database.execute(f"drop table {name}; create view {name} as from {records}")


def _assert_contracts(snapshot, manifest):
    for name, table in (snapshot.manifest["tables"] | snapshot.manifest["views"]).items():
        found = {column["name"]: column["type"].lower() for column in table["columns"]}
        assert found == _declared_types(manifest)[name], f"{name} breaks its contract"


@cache
def _declared_types(manifest):
    return {
        node["name"]: {name: column["data_type"] for name, column in node["columns"].items()}
        for node in msgpack.unpackb(manifest)["nodes"].values()
        if node["resource_type"] == "model"
    }
