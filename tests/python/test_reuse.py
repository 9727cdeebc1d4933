"""The Monte Carlo a year at a time, and from the cache, against the same done afresh. All inputs are invented."""

from dataclasses import replace
from datetime import date
from string import Template

import duckdb
import numpy as np
import polars as pl
import pytest
import yaml
from polars.testing import assert_frame_equal

from smokehouse.pipeline import context
from smokehouse.pipeline.reuse import remembered
from smokehouse.science.uncertainty.cell_days import CellDaySampler
from smokehouse.science.uncertainty.classes import ErrorModel, class_quantiles
from smokehouse.science.uncertainty.draws import SPECIES
from smokehouse.science.uncertainty.totals import TotalSampler
from support import ROOT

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
    declared = yaml.safe_load((ROOT / "models/years/_models.yml").read_text())["models"][0]["config"]["meta"]
    query = Template(declared["calendar_years"]["slices"]["int_total_groups"])
    at_once = TotalSampler(error_model(), SAMPLES).quantiles(groups)
    sampler = TotalSampler(error_model(), SAMPLES, threads=2)
    for year in YEARS:
        with duckdb.connect() as connection:
            of_year = connection.register("int_total_groups", groups).sql(query.substitute(fire_year=year)).pl()
        found = sampler.quantiles(of_year)
        assert_frame_equal(found, TotalSampler(error_model(), SAMPLES).quantiles(of_year), check_exact=True)
        keys = [str(year), f"CA-{year}", f"OR-{year}", *groups.filter(fire_year=year)["fire_id"]]
        # Sums of many fires are in single precision, in batches that depend on the other fires.
        assert_frame_equal(*(rows.filter(pl.col("scope_key").is_in(keys)) for rows in (found, at_once)), rel_tol=1e-6)


def test_class_quantiles_are_remembered_until_what_they_rest_on_changes(tmp_path):
    build, computed = context.Build(tmp_path, tmp_path / "work"), []

    def ask(model):
        def compute():
            computed.append(model)
            return class_quantiles(model)

        with context.in_this_thread(build):
            return remembered("class_quantiles", model.tables(), compute)

    model = error_model()
    ask(model)
    assert_frame_equal(ask(replace(model, classes=model.classes.reverse())), class_quantiles(model), check_exact=True)
    assert len(computed) == 1
    for changed in (replace(model, seed=2), replace(model, factors=model.factors.with_columns(mce_sd=0.03))):
        assert_frame_equal(ask(changed), class_quantiles(changed), check_exact=True)
    assert len(computed) == 3
    assert build.cache_entries == {folder.name for folder in (tmp_path / "cache").iterdir()}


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
