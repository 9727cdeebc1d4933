"""The 10 km step against per-pixel NumPy, and the Monte Carlo error across seeds, on the published cells."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import duckdb
import numpy as np
import polars as pl

from benchmarks.measure import Figure, run_dbt
from benchmarks.published import write_config
from smokehouse.science.uncertainty.cell_days import CellDaySampler
from smokehouse.science.uncertainty.classes import ErrorModel, class_quantiles
from smokehouse.science.uncertainty.draws import QUANTILES
from smokehouse.science.uncertainty.totals import TotalSampler
from tests.python import plain_simulation

SAMPLES = 2048
SEEDS = 5
# A plain simulation of every cell-day would take most of an hour, so it is timed on these and scaled by pixels.
ONE_CELL_DAY_IN = 400


def run(folder: Path) -> Iterator[Figure]:
    needed = "+int_error_model +int_cell_day_groups +int_total_groups"
    database = run_dbt(write_config(folder), folder / "monte-carlo", needed)
    with duckdb.connect(database, read_only=True) as connection:
        model = ErrorModel.from_row(connection.table("int_error_model").pl())
        cell_days, fires = connection.table("int_cell_day_groups").pl(), connection.table("int_total_groups").pl()
        burned = connection.table("fct_pixel_emissions").filter("fuel_consumed_kg > 0")
        pixel_count = burned.count("*").fetchall()[0][0]
        sample = burned.filter(f"hash(cell_id, burn_date) % {ONE_CELL_DAY_IN} = 0").pl()
    ours = _seconds(lambda: CellDaySampler(model, SAMPLES, threads=1).quantiles(cell_days))
    plain, resampled = (_per_pixel_seconds(sample, way) * pixel_count / sample.height for way in (_plain, _resampled))
    yield Figure("10 km step, one thread: against drawing each pixel", plain / ours, "times as fast", at_least=100)
    yield Figure("10 km step, one thread: against resampling its class", resampled / ours, "times as fast")

    cell_days, fires = cell_days.filter(pl.col("draw") < 0.05), fires.filter(pl.col("year") == 2012)
    models = [replace(model, seed=seed) for seed in range(SEEDS)]
    yield from _errors("classes", [class_quantiles(model, 2) for model in models])
    by_seed = [CellDaySampler(model, SAMPLES, 2).quantiles(_redraw(cell_days, model.seed)) for model in models]
    yield from _errors("cell-days", by_seed)
    totals = [TotalSampler(model, SAMPLES, 2).quantiles(_redraw(fires, model.seed)) for model in models]
    yield from _errors("fires", [found.filter(scope="fire") for found in totals])
    yield from _errors("state-years and years", [found.filter(pl.col("scope") != "fire") for found in totals])


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _plain(rng: np.random.Generator, pixels: list[dict[str, object]]) -> np.ndarray:
    return plain_simulation.independent_pixels(rng, pixels, SAMPLES)


_CLASS_SAMPLES = np.random.default_rng(0).random((2**16, 5), np.float32)


def _resampled(rng: np.random.Generator, pixels: list[dict[str, object]]) -> np.ndarray:
    """The least that a per-pixel method can do: pick each pixel's samples from ready ones."""
    total = np.zeros((SAMPLES, 5), np.float32)
    for pixel in pixels:
        total += pixel["fuel_consumed_kg"] * _CLASS_SAMPLES.take(rng.integers(2**16, size=SAMPLES), axis=0)
    return total.T


def _per_pixel_seconds(sample: pl.DataFrame, simulate: Callable[..., np.ndarray]) -> float:
    rng = np.random.default_rng(1)
    cell_days = [pixels.to_dicts() for pixels in sample.partition_by("cell_id", "burn_date")]
    # Reading the seeds is not timed.
    simulate(rng, sample.unique(["fuel_code", "moisture_regime", "burn_severity"]).to_dicts())
    return _seconds(lambda: [plain_simulation.quantiles(simulate(rng, pixels)) for pixels in cell_days])


def _redraw(groups: pl.DataFrame, seed: int) -> pl.DataFrame:
    return groups.with_columns(draw=pl.col("draw").hash(seed) % 2**53 / 2**53)


def _errors(name: str, runs: list[pl.DataFrame]) -> Iterator[Figure]:
    """Each quantile's standard deviation across seeds, over the median. The median lies below the best estimate."""
    values = np.array([run.select(list(QUANTILES)).to_numpy() for run in runs])
    errors = 100 * values.std(axis=0, ddof=1) / values[:, :, 3].mean(axis=0)[:, None]
    yield Figure(f"Monte Carlo error, {name}: median", float(np.median(errors)), "%", at_most=2)
    yield Figure(f"Monte Carlo error, {name}: median for q95", float(np.median(errors[:, -1])), "%", at_most=2)
    yield Figure(f"Monte Carlo error, {name}: 95th percentile", float(np.quantile(errors, 0.95)), "%")
