"""One pixel's uncertainty (Urbanski et al. 2018, section 2.9), which depends only on its class."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from smokehouse.science.grid import Floats, Integers
from smokehouse.science.uncertainty import draws
from smokehouse.science.uncertainty.draws import QUANTILES, QUANTITIES, SPECIES
from smokehouse.science.uncertainty.pools import in_parallel

CLASS_SAMPLES = 2**15
# Rows of the uniform draws: four for loads, one for MCE, one per species, then one per fuel component.
_SURFACE, _UNDERSTORY, _CANOPY, _RANGELAND, _MCE = range(5)
_FIRST_COMPONENT = _MCE + 1 + len(SPECIES)


@dataclass(frozen=True)
class ErrorModel:
    """The tables that describe every distribution. The models of the same names document their columns."""

    seed: int
    classes: pl.DataFrame
    components: pl.DataFrame
    factors: pl.DataFrame
    surface_plots: pl.DataFrame
    understory: pl.DataFrame

    @classmethod
    def from_row(cls, row: pl.DataFrame) -> "ErrorModel":
        """Take one row that holds the seed, and each table as a list of its rows."""
        tables = {column.name: column.explode().drop_nulls().struct.unnest() for column in row.drop("seed")}
        return cls(row["seed"].item(), **tables)

    @cached_property
    def component_names(self) -> list[str]:
        return self.components["component"].unique().sort().to_list()

    @cached_property
    def fire_types(self) -> list[str]:
        return self.factors["fire_type"].unique().sort().to_list()

    @cached_property
    def class_ids(self) -> Integers:
        return self.classes["class_id"].sort().to_numpy()

    @cached_property
    def uniforms(self) -> Floats:
        return draws.even_uniforms(self.seed, "classes", CLASS_SAMPLES, _FIRST_COMPONENT + len(self.component_names))

    @cached_property
    def factor_draws(self) -> dict[str, Floats]:
        return {name: relative_factors(self, name, self.uniforms[_MCE:]) for name in self.fire_types}

    @cached_property
    def class_components(self) -> dict[tuple[Any, ...], pl.DataFrame]:
        return self.components.sort("component").partition_by("class_id", as_dict=True)

    def factors_of(self, fire_type: str) -> list[dict[str, Any]]:
        rows = {row["species"]: row for row in self.factors.iter_rows(named=True) if row["fire_type"] == fire_type}
        return [rows[species] for species in SPECIES]

    def best_factors(self, fire_type: str) -> Floats:
        """Return kg of each quantity per kg of fuel consumed."""
        return np.array([1, *(row["factor_g_per_kg"] / 1000 for row in self.factors_of(fire_type))])


@dataclass(frozen=True)
class ClassDraws:
    """Draws for one class, relative to its best estimate."""

    row: dict[str, Any]
    fuel: Floats
    """Fuel consumed."""
    load: Floats
    """Fuel consumed with completeness held at the middle of its range."""
    completeness_sensitivity: Floats
    """The change in mean fuel consumed as each component's completeness goes from its low to its high end."""
    factors: Floats
    """One row per quantity; the first is all ones."""

    def quantity(self, index: int) -> Floats:
        product: Floats = self.fuel * self.factors[index]
        return product


def relative_factors(model: ErrorModel, fire_type: str, uniforms: Floats) -> Floats:
    """Draw MCE from the first row of `uniforms` and a residual per species from the next four.

    Truncation at zero would lift the mean above the best estimate, so the draws are scaled back to it.
    """
    rows = model.factors_of(fire_type)
    mce = 1 - draws.positive_normal(uniforms[0], 1 - rows[0]["mce"], rows[0]["mce_sd"])
    factors = np.ones((len(QUANTITIES), uniforms.shape[1]))
    for index, row in enumerate(rows, 1):
        expected = row["factor_g_per_kg"] + row["slope_g_per_kg"] * (mce - row["mce"])
        drawn = draws.positive_normal(uniforms[index], expected, row["standard_error_g_per_kg"])
        factors[index] = drawn / drawn.mean() if drawn.any() else 1
    return factors


def draw_classes(model: ErrorModel, class_ids: list[int]) -> Iterator[ClassDraws]:
    """Yield the draws of the given classes in the order of their ids. Other classes do not change them."""
    wanted = model.classes.filter(pl.col("class_id").is_in(class_ids)).sort("class_id")
    loads_key = None
    for row in wanted.iter_rows(named=True):
        parts = model.class_components[row["class_id"],]
        positions = np.array([model.component_names.index(name) for name in parts["component"]])
        # The 16 classes of a forest type differ only in completeness.
        if loads_key != (row["fuel_code"], row["load_cv"]):
            loads_key = (row["fuel_code"], row["load_cv"])
            loads = _draw_loads(model, row, parts, model.uniforms)
            deviations = loads * (model.uniforms[_FIRST_COMPONENT + positions] - 0.5)
            mean_loads = loads.mean(axis=1)
        low, high = parts["low_fraction"].to_numpy(), parts["high_fraction"].to_numpy()
        per_best = 1 / row["consumed_kg_m2"] if row["consumed_kg_m2"] else 0
        load = np.einsum("j,js->s", (low + high) / 2 * per_best, loads)
        sensitivity = np.zeros(len(model.component_names))
        sensitivity[positions] = mean_loads * (high - low) * per_best
        fuel = load + np.einsum("j,js->s", (high - low) * per_best, deviations)
        yield ClassDraws(row, fuel, load, sensitivity, model.factor_draws[row["fire_type"]])


def _draw_loads(model: ErrorModel, row: dict[str, Any], parts: pl.DataFrame, uniforms: Floats) -> Floats:
    """Return kg/m2 of each component in `parts`."""
    means, strata = parts["load_kg_m2"].to_numpy()[:, None], parts["stratum"].to_numpy()
    if row["load_cv"] is not None:
        return means * draws.positive_normal(uniforms[_RANGELAND], 1.0, row["load_cv"])
    loads = np.empty((parts.height, uniforms.shape[1]))
    surface, understory = strata == "surface", strata == "understory"
    if row["fuel_distribution"] == "lognormal":
        loads[surface] = means[surface] * draws.unit_lognormal(uniforms[_SURFACE], row["surface_log_sd"])
    else:
        columns = [f"{name}_kg_m2" for name in parts["component"].filter(surface)]
        # Whole plots keep the correlation among components. Ordering them by weight evens out the draws.
        plots = model.surface_plots.filter(fuel_code=row["fuel_code"]).select(columns)
        ordered = plots.sort(pl.sum_horizontal(columns), *columns).to_numpy()
        loads[surface] = ordered[(uniforms[_SURFACE] * len(ordered)).astype(int)].T
    if row["understory_distribution"] == "lognormal":
        loads[understory] = means[understory] * draws.unit_lognormal(uniforms[_UNDERSTORY], row["understory_log_sd"])
    else:
        given = model.understory.filter(fuel_code=row["fuel_code"]).sort("load_kg_m2", "weight")
        cumulative = given["weight"].to_numpy().cumsum()
        total = given["load_kg_m2"].to_numpy()[np.searchsorted(cumulative, uniforms[_UNDERSTORY] * cumulative[-1])]
        split = means[understory] if means[understory].any() else np.ones_like(means[understory])
        loads[understory] = split / split.sum() * total
    loads[strata == "canopy"] = draws.weibull(uniforms[_CANOPY], row["canopy_shape"], row["canopy_scale_kg_m2"])
    return loads


def class_quantiles(model: ErrorModel, threads: int = 1) -> pl.DataFrame:
    """Return the quantiles of each class and quantity, as multiples of its best estimate."""

    def summarise(drawn: ClassDraws) -> list[tuple[Any, ...]]:
        found = draws.quantiles(np.multiply(drawn.fuel, drawn.factors, dtype=np.float32))
        return [(drawn.row["class_id"], name, *values) for name, values in zip(QUANTITIES, found, strict=True)]

    classes = in_parallel(summarise, draw_classes(model, model.classes["class_id"].to_list()), threads)
    schema = {"class_id": pl.Int32, "quantity": pl.String} | dict.fromkeys(QUANTILES, pl.Float64)
    return pl.DataFrame([row for rows in classes for row in rows], schema=schema, orient="row")
