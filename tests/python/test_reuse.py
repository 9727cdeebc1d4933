"""The Monte Carlo a year at a time, and from the cache, against the same done afresh. All inputs are invented."""

import os
from dataclasses import replace
from datetime import date

import duckdb
import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from smokehouse.config import load_config
from smokehouse.dictionary.templates import Templates
from smokehouse.pipeline import context, dbt_calls, prepared, reuse
from smokehouse.pipeline.nodes import needed_nodes, with_ancestors
from smokehouse.pipeline.years import choose_year
from smokehouse.science.uncertainty.cell_days import CellDaySampler
from smokehouse.science.uncertainty.classes import ErrorModel, class_quantiles
from smokehouse.science.uncertainty.draws import SPECIES
from smokehouse.science.uncertainty.totals import TotalSampler
from support import ROOT, write_config

SAMPLES = 256
YEARS = [2001, 2002, 2003]
CLASS_IDS = [1010, 1020, 1030, 2010, 2020, 2030]


def error_model():
    classes = [
        {"class_id": key, "fuel_code": key // 1000, "load_cv": key % 1000 / 100, "mean_cv": 0.1}
        | {"fire_type": f"type {key // 1000}", "consumed_kg_m2": 0.8}
        for key in CLASS_IDS
    ]
    part = {"component": "herb", "stratum": "rangeland", "load_kg_m2": 1.0, "low_fraction": 0.7, "high_fraction": 0.9}
    line = {"regression": "line", "mce": 0.9, "mce_sd": 0.02, "slope_g_per_kg": -50.0, "factor_g_per_kg": 20.0}
    line |= {"standard_error_g_per_kg": 2.0, "level_error_g_per_kg": 0.5, "slope_error_g_per_kg": 0.2}
    return ErrorModel(
        seed=1,
        classes=pl.DataFrame(classes),
        components=pl.DataFrame([{"class_id": key, **part} for key in CLASS_IDS]),
        factors=pl.DataFrame([{"fire_type": f"type {n}", "species": s, **line} for n in (1, 2) for s in SPECIES]),
        surface_plots=pl.DataFrame(schema={"fuel_code": pl.Int32}),
        understory=pl.DataFrame(schema={"fuel_code": pl.Int32}),
    )


def class_groups(rng, year):
    """Each year burns another four of the classes."""
    for class_id in rng.choice(CLASS_IDS[year - 2001 :][:4], rng.integers(1, 4), replace=False):
        yield {"class_id": class_id, "fuel_consumed_kg": rng.lognormal(9), "effective_pixels": rng.uniform(1, 40)}


def fire_groups(rng):
    """A third of the fires burn into the next year, and some only then."""
    rows = []
    for fire in range(300):
        fire_year, draw = int(rng.choice(YEARS[:-1])), rng.random()
        for year in [[fire_year], [fire_year, fire_year + 1], [fire_year + 1]][rng.choice(3, p=[0.6, 0.3, 0.1])]:
            place = {"fire_id": f"F{fire}", "fire_year": fire_year, "year": year, "state": rng.choice(["CA", "OR"])}
            rows += [{**place, **group, "draw": draw} for group in class_groups(rng, year)]
    return pl.DataFrame(rows)


@pytest.mark.parametrize("seed", [1, 2])
def test_cell_days_are_the_same_a_year_at_a_time(seed):
    rng = np.random.default_rng(seed)
    days = [{"cell_id": cell, "burn_date": date(y, 1, 1), "draw": rng.random()} for y in YEARS for cell in range(200)]
    groups = pl.DataFrame([day | group for day in days for group in class_groups(rng, day["burn_date"].year)])
    sampler = CellDaySampler(error_model(), SAMPLES, threads=2)
    by_year = pl.concat(sampler.quantiles(of_year) for of_year in groups.partition_by("burn_date"))
    at_once = CellDaySampler(error_model(), SAMPLES).quantiles(groups)
    assert_frame_equal(by_year, at_once, check_row_order=False, check_exact=True)


@pytest.mark.parametrize("seed", [1, 2])
def test_totals_are_the_same_a_year_at_a_time_though_fires_cross_new_year(seed):
    groups = fire_groups(np.random.default_rng(seed))
    query, _ = Templates(ROOT).render((ROOT / "models/years/int_calendar_fire_classes.sql").read_text())
    at_once = TotalSampler(error_model(), SAMPLES).quantiles(groups)
    sampler = TotalSampler(error_model(), SAMPLES, threads=2)
    for year in YEARS:
        with duckdb.connect() as connection:
            choose_year(connection, (year, date(year, 1, 1), date(year, 12, 31)))
            of_year = connection.register("int_total_groups", groups).sql(query).pl()
        assert of_year.height < groups.height
        found = sampler.quantiles(of_year)
        assert_frame_equal(found, TotalSampler(error_model(), SAMPLES).quantiles(of_year), check_exact=True)
        keys = [str(year), f"CA-{year}", f"OR-{year}", *groups.filter(fire_year=year)["fire_id"]]
        # Sums of many fires are in single precision, in batches that depend on the other fires.
        assert_frame_equal(*(rows.filter(pl.col("scope_key").is_in(keys)) for rows in (found, at_once)), rel_tol=1e-6)


def as_row(model):
    """Run int_error_model on the model's tables."""
    query, _ = Templates(ROOT).render((ROOT / "models/uncertainty/int_error_model.sql").read_text())
    with duckdb.connect() as connection:
        connection.register("int_settings", pl.DataFrame({"seed": [model.seed]}))
        for name in ("classes", "components", "factors"):
            connection.register(f"int_error_{name}", getattr(model, name))
        connection.register("int_sampled_plots", model.surface_plots)
        connection.register("int_understory_loads", model.understory)
        return connection.sql(query).pl()


def test_the_error_model_s_row_gives_the_same_quantiles_whatever_the_order_of_its_tables():
    model = error_model()
    row = as_row(replace(model, classes=model.classes.reverse()))
    assert_frame_equal(row, as_row(model))
    assert_frame_equal(class_quantiles(ErrorModel.from_row(row)), class_quantiles(model), check_exact=True)


def test_class_tables_are_kept_for_all_warehouses_until_what_they_rest_on_changes(tmp_path, monkeypatch):
    made = []

    def build_nodes(manifest, nodes):
        made.extend(node.name for node in nodes)
        dbt_calls.build_nodes(manifest, nodes)

    def spread(warehouse, log_sd, **keys):
        (tmp_path / "spreads.csv").write_text(f"stratum,log_sd\nsurface,{log_sd}\nunderstory,0.5\n")
        path = write_config(
            tmp_path, inputs={"burned_pixels": "spreads.csv"}, seeds={"fallback_spreads": "spreads.csv"}, **keys
        )
        build = context.Build(tmp_path / warehouse, tmp_path / warehouse, given_config=load_config(path))
        project = prepared.compiled_project(build)
        needed = with_ancestors(needed_nodes(project.nodes, build.config.settings.parts), ["int_error_classes"])
        made.clear()
        classes = prepared.ready_tables(build, project, needed)["int_error_classes"]
        return duckdb.sql(f"select max(surface_log_sd) from ({classes})").fetchone()[0], "int_error_classes" in made

    monkeypatch.setattr(prepared, "build_nodes", build_nodes)
    assert spread("first", 0.25) == (0.25, True)
    assert spread("second", 0.25) == (0.25, False)
    assert spread("third", 0.125) == (0.125, True)
    assert spread("fourth", 0.25, seed=2) == (0.25, True)


def test_the_user_s_cache_drops_what_has_gone_unused_the_longest(tmp_path, monkeypatch):
    monkeypatch.setenv("SMOKEHOUSE_CACHE", str(tmp_path))
    monkeypatch.setattr(reuse, "_USER_ENTRIES", 2)
    build = context.Build(tmp_path / "warehouse", tmp_path / "work")
    first, second = (reuse.kept_for_user(build, name, lambda folder: None) for name in "ab")
    for age, folder in enumerate((first, second)):
        os.utime(folder, (age, age))
    assert reuse.kept_for_user(build, "a", pytest.fail) == first
    third = reuse.kept_for_user(build, "c", lambda folder: None)
    assert set(first.parent.iterdir()) == {first, third}


def test_a_user_s_cache_that_cannot_be_written_is_done_without(tmp_path, monkeypatch):
    (tmp_path / "a file").touch()
    monkeypatch.setenv("SMOKEHOUSE_CACHE", str(tmp_path / "a file"))
    folder = reuse.kept_for_user(context.Build(tmp_path, tmp_path / "work"), "a", lambda draft: (draft / "one").touch())
    assert (folder / "one").is_file()


def test_batches_hold_each_row_once():
    with duckdb.connect() as connection:
        found = [batch["range"].to_list() for batch in context.batches(connection.sql("from range(5000)"), 2048)]
    assert found[0] == []
    assert max(map(len, found)) <= 2048
    assert [row for batch in found for row in batch] == list(range(5000))


def test_parts_hold_each_row_once_and_keep_a_key_together():
    with duckdb.connect() as connection:
        tables = [connection.sql(f"select range, nullif(range % 50, 0) as key from range({n})") for n in (900, 300)]
        parts = list(context.in_parts("key", *tables, rows=400))
    assert len(parts) == 4
    for side, rows in enumerate((900, 300)):
        assert sorted(row for part in parts for row in part[side]["range"]) == list(range(rows))
    assert all(set(first["key"]) == set(second["key"]) for first, second in parts)
    assert sum(first["key"].n_unique() for first, _ in parts) == 50
