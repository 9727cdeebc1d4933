"""A snapshot's uncertainty across grid sizes and time steps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import duckdb
import polars as pl

from smokehouse import project
from smokehouse.analysis.elements import ENSEMBLE, PIXELS, Elements
from smokehouse.errors import InputError
from smokehouse.science.uncertainty.scales import (
    COMPONENTS,
    PERCENTILES,
    UPPER,
    ErrorModel,
    Factor,
    area_error,
    half_mass,
)
from smokehouse.snapshots.store import Snapshot

SPECIES = ("co", "pm25")


@dataclass(frozen=True)
class Aggregate:
    """One species on one grid and time step."""

    summary: dict[str, Any]
    elements: pl.DataFrame


class ScaleAnalysis:
    """Iterating gives one aggregate at a time, so that their elements need not all be in memory."""

    def __init__(
        self,
        snapshot: Snapshot,
        km: Sequence[int],
        days: Sequence[int],
        samples: int,
        fuel_spread: float | None,
        sensitivity: bool,
    ) -> None:
        self._elements = _read_elements(snapshot, km)
        table = pl.read_csv(project.seed_files()["scale_distributions"].read_bytes()).to_dicts()
        rows = {(row["component"], row["cover"]): row for row in table}
        factors = {key: Factor(row["distribution"], row["mu"], row["sigma"]) for key, row in rows.items() if key[1]}
        seed = snapshot.manifest["settings"]["seed"]
        self._area_variance = rows["area", None]["variance_per_km2"]
        self._fallback_method = "default" if fuel_spread is None else "setting"
        self._models = {
            name: ErrorModel(factors[name, "forest"], factors[name, "non_forest"], seed, samples) for name in SPECIES
        }
        self.settings: dict[str, Any] = {
            "snapshot": snapshot.id,
            "seed": seed,
            "samples": samples,
            "km": list(km),
            "days": list(days),
            "day_boundary": snapshot.manifest["settings"]["day_boundary"],
            "sensitivity": sensitivity,
            "has_ensemble": ENSEMBLE in snapshot.tables,
            "fuel_spread": rows["fuel", None]["sigma"] if fuel_spread is None else fuel_spread,
            "unknown_pixels": self._elements.unknown_pixels,
            "distributions": table,
            "code_version": project.version(),
        }

    def __iter__(self) -> Iterator[Aggregate]:
        spread = pl.col("ensemble_spread")
        for km, days in product(self.settings["km"], self.settings["days"]):
            elements = self._elements.at(km, days).with_columns(
                fuel_spread=spread.fill_null(self.settings["fuel_spread"]),
                fuel_spread_method=pl.when(spread.is_null())
                .then(pl.lit(self._fallback_method))
                .otherwise(pl.lit("ensemble")),
            )
            for species in SPECIES:
                yield self._aggregate({"grid_km": km, "step_days": days, "quantity": species}, elements)

    def _aggregate(self, key: dict[str, Any], sums: pl.DataFrame) -> Aggregate:
        species = key["quantity"]
        model, mass = self._models[species], sums[f"{species}_kg"].to_numpy()
        forest_share = (sums[f"forest_{species}_kg"] / sums[f"{species}_kg"]).fill_nan(0).clip(0, 1).to_numpy()
        area = area_error(sums["burned_area_km2"].to_numpy(), self._area_variance)
        errors = area, sums["fuel_spread"].to_numpy(), forest_share
        relative = model.lattice().percentiles(*errors)
        emits = mass.sum() > 0
        summary = key | {
            "elements": len(sums),
            "emitted_kg": float(mass.sum()),
            "half_mass_uncertainty": half_mass(relative[UPPER] - 1, mass) if emits else None,
        }
        if self.settings["sensitivity"]:
            slopes = model.sensitivities(*errors, mass) if emits else dict.fromkeys(COMPONENTS)
            summary |= {f"{name}_sensitivity": slope for name, slope in slopes.items()}
        summary["fuel_spread_method"] = "+".join(sums["fuel_spread_method"].unique().sort())
        elements = sums.select(
            *(pl.lit(value).alias(name) for name, value in key.items()),
            *("x_m", "y_m", "start_date", "burned_area_km2", "fuel_spread", "fuel_spread_method"),
            forest_fraction=forest_share,
            best_estimate=mass,
            **dict(zip(PERCENTILES, relative * mass, strict=True)),
        )
        return Aggregate(summary, elements)


def _read_elements(snapshot: Snapshot, km: Sequence[int]) -> Elements:
    if snapshot.manifest["method"] == "top_down":
        raise InputError(
            f"Snapshot {snapshot.id} is top-down, and uncertainty across scales rests on burned area.\n"
            "Name a snapshot of another method with --snapshot."
        )
    if PIXELS in snapshot.tables:
        connection = snapshot.connect(name for name in (PIXELS, ENSEMBLE) if name in snapshot.tables)
        try:
            elements = Elements(connection, km, ENSEMBLE in snapshot.tables)
        except duckdb.Error as error:
            raise InputError(
                f"Cannot read the pixels of {snapshot.path}: {str(error).splitlines()[0]}\n"
                "`smokehouse verify` shows what is damaged."
            ) from error
        if elements.cell_days:
            return elements
    raise InputError(
        f"Snapshot {snapshot.id} has no burned area with known emissions, so there is nothing to aggregate.\n"
        "Build from a source of burned area, or name another snapshot with --snapshot."
    )
