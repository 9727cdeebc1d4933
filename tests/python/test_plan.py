"""What models declare, and what follows from it: which nodes a build needs, and when each runs."""

from datetime import date

import duckdb
import polars as pl
import pytest

from smokehouse import BuildError, InputError
from smokehouse.config import load_config
from smokehouse.config.columns import settings_row
from smokehouse.config.schema import Settings
from smokehouse.pipeline import context
from smokehouse.pipeline.nodes import Node, constant_nodes, needed_nodes, read_nodes
from smokehouse.pipeline.plan import make_plan
from smokehouse.pipeline.prepared import compiled_project
from smokehouse.pipeline.replacements import refuse_unread
from smokehouse.pipeline.years import choose_year, rows_hash
from support import write_config

ALL_PARTS = list(Settings().part_switches)
MAPPED = ["inventory", "mapping", "mflei", "mflei_mapping", "uncertainty", "detections"]


@pytest.fixture(scope="module")
def nodes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plan")
    return compiled_project(context.Build(folder, folder)).nodes


def node(name, *reads, kind="table", **meta):
    return Node(name, kind, f"sql of {name}", reads, meta, is_mart=name.startswith("fct"))


def names(nodes):
    return [node.name for node in nodes]


def stage_of(nodes, parts):
    plan = make_plan(needed_nodes(nodes, parts))
    stages = {"before": plan.before, **{one.label: one.steps for one in plan.passes}, "after": plan.after}
    return {name: stage for stage, members in stages.items() for name in names(members)}


def test_a_node_is_needed_for_its_part_or_by_its_readers():
    graph = [
        node("seed", kind="seed"),
        node("unread"),
        node("zones", "seed", part="zones"),
        node("zones_are_valid", "zones", kind="test"),
        node("fct_notes", "zones"),
    ]
    assert names(needed_nodes(graph, [])) == ["fct_notes"]
    assert names(needed_nodes(graph, ["zones"])) == ["seed", "zones", "zones_are_valid", "fct_notes"]


def test_a_model_runs_per_year_only_if_it_says_so_and_nothing_it_reads_waits_for_all_years():
    graph = [
        node("fires"),
        node("int_fire_years", "fires", part="inventory"),
        node("year_fires", "fires", slice="fire_year"),
        node("year_detections", "fires", slice="fire_year", observations=True),
        node("classes", "fires", per="fire_year"),
        node("cells", "year_fires", "classes", per="fire_year"),
        node("fct_dates", "cells", "year_detections", per="fire_year"),
        node("sums", "cells", "year_fires"),
        node("fct_shares", "cells", "sums", per="fire_year"),
    ]
    plan = make_plan(needed_nodes(graph, ["inventory"]))
    maps, year = plan.passes
    assert names(plan.before) == ["fires", "classes"]
    assert (names(maps.steps), list(maps.slices), maps.shared) == (["cells"], ["year_fires"], ["classes"])
    assert (names(year.steps), list(year.slices), year.from_maps) == (["fct_dates"], ["year_detections"], ["cells"])
    # What runs after the years finds the cells of all years, and the slice as a view of all rows.
    assert (names(maps.stacked), names(plan.after)) == (["cells"], ["year_fires", "sums", "fct_shares"])


def test_only_what_rests_on_seeds_and_settings_is_kept_between_warehouses():
    graph = [
        node("seed", kind="seed"),
        node("seed_is_valid", "seed", kind="test"),
        Node("settings", "table", "", meta={"per": "settings"}, is_python=True),
        node("classes", "seed", "settings"),
        node("classes_are_valid", "classes", kind="test"),
        Node("file", "table", "", ("settings",), is_python=True),
        node("cells", "file", "classes"),
        node("year_classes", "classes", slice="fire_year"),
    ]
    assert names(constant_nodes(graph, ready=["seed"])) == ["settings", "classes", "classes_are_valid"]
    # A replaced seed is not ready: it is loaded and tested again.
    assert names(constant_nodes(graph, ready=[]))[:2] == ["seed", "seed_is_valid"]


def test_a_misspelt_part_is_refused_and_does_not_leave_its_model_empty():
    entry = {"resource_type": "model", "depends_on": {}, "original_file_path": "models/int_a.sql"}
    with pytest.raises(BuildError, match=r"(?s)int_a\.sql: its part is 'zone'.*zones"):
        read_nodes({"a": entry | {"config": {"meta": {"part": "zone"}}}})


def test_every_model_and_test_runs_in_some_build(nodes):
    """So a model of notes that int_notes forgets to read is found."""
    needed = needed_nodes(nodes, ALL_PARTS)
    assert [node.name for node in nodes if node not in needed and node.kind != "seed"] == []
    read = {name for node in nodes if node.kind != "test" for name in node.reads}
    assert [name for name in names(nodes) if name.endswith("_notes") and name not in read] == []
    assert len(set(names(nodes))) == len(nodes)


def test_every_mart_but_the_two_reports_names_its_part(nodes):
    assert {node.name for node in needed_nodes(nodes, []) if node.is_mart} == {"rpt_rejected_records", "rpt_warnings"}


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (MAPPED, ["fire year maps", "fire year", "fire year", "calendar year"]),
        ([*MAPPED, "kriging"], ["fire year maps", "fire year", "after", "after"]),
        (["inventory", "cell_table", "mflei"], [None, None, "fire year", "calendar year"]),
        (["inventory", "top_down"], [None, None, "before", "before"]),
    ],
)
def test_the_stages_of_the_real_project(nodes, parts, expected):
    stages = stage_of(nodes, parts)
    models = ("int_cell_cover", "int_burn_dates", "fct_pixel_emissions", "fct_grid_daily_emissions")
    assert [stages.get(name) for name in models] == expected


def test_the_order_of_a_year_s_moisture_grids_counts_and_other_years_grids_do_not(nodes):
    (query,) = (node.code for node in nodes if node.name == "int_year_moisture_grids")

    def key(*files):
        days = {"first_date": [date(year, 1, 1) for _, year in files], "last_date": [date(y, 12, 31) for _, y in files]}
        grids = pl.DataFrame({"given_file": [name for name, _ in files], **days}).with_row_index("position")
        with duckdb.connect() as connection:
            connection.from_arrow(grids.to_arrow()).create("src_moisture_grids")
            choose_year(connection, (2020, date(2020, 6, 1), date(2020, 9, 1)))
            return rows_hash(connection, query)

    assert key(("a", 2020), ("b", 2020)) == key(("old", 2019), ("a", 2020), ("b", 2020))
    assert key(("a", 2020), ("b", 2020)) != key(("b", 2020), ("a", 2020))


def test_a_year_cannot_read_files_that_its_key_does_not_cover(tmp_path):
    with context.in_this_thread(context.Build(tmp_path, tmp_path, memo={})), pytest.raises(BuildError, match="listed_"):
        context.input_files("land_cover")


@pytest.mark.parametrize(
    ("seed", "is_refused"),
    [("emission_factors", False), ("severity_shares", False), ("small_fire_durations", True), ("flm_loads", True)],
)
def test_a_seed_that_the_build_does_not_read_cannot_be_replaced(nodes, tmp_path, seed, is_refused):
    """A cell table does not read severity_shares either, but release 0.1.0 accepts it."""
    (tmp_path / "table.csv").write_text("a\n")
    config = load_config(write_config(tmp_path, inputs={"burned_pixels": "table.csv"}, seeds={seed: "table.csv"}))
    try:
        refuse_unread(config, needed_nodes(nodes, config.settings.parts))
        message = ""
    except InputError as error:
        message = str(error)
    assert message.startswith(f"seeds.{seed}: would be ignored") == is_refused


def test_a_new_setting_reaches_sql_with_the_type_of_its_schema():
    class Wider(Settings):
        plume_height_m: float | None = None

    row = settings_row(Wider(method="wfei", seed=2**62, stations={"max_gap_days": 3}))
    assert row.select("seed", "stations_max_gap_days", "cell_size_m", "plume_height_m").row(0) == (2**62, 3, 500, None)
    assert row.schema["plume_height_m"] == row.schema["stations_max_distance_km"] == pl.Float64


@pytest.mark.parametrize("parts", [[*MAPPED, "mcd64", "occurrences", "observed_moisture", "cell_table"], ALL_PARTS])
def test_a_year_reads_no_table_whole_that_has_a_slice(nodes, parts):
    """Its rows could come out once in every year, and a change to one year would rebuild all."""
    sliced = {name for node in nodes if "slice" in node.meta for name in node.reads} - {"int_settings"}
    passes = make_plan(needed_nodes(nodes, parts)).passes
    assert passes
    assert [name for one_pass in passes for name in one_pass.shared if name in sliced] == []
