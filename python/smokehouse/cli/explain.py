"""The `explain` command."""

from typing import Annotated

import typer

from smokehouse.cli.options import DEFAULT_WAREHOUSE, SnapshotId, Warehouse
from smokehouse.cli.output import print_table, printable
from smokehouse.snapshots.store import open_snapshot

AREAS = {
    "mapped": "mapped",
    "unburned": "- unburned",
    "non_fuel": "- non-fuel",
    "unknown": "- unknown",
    "burned": "= burned",
}
ENERGY = ["day", "sensor", "energy MJ", "fuel kg/MJ", "fuel kg", "TPM kg/MJ", "TPM kg", "x fraction", "= PM2.5 kg"]


def explain(
    id_or_name: Annotated[
        str, typer.Argument(metavar="FIRE", help="An id, or a unique name in any case. Part of one lists fires.")
    ],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    snapshot: SnapshotId = None,
) -> None:
    """Show one fire's arithmetic, from mapped area or radiative energy to mass."""
    from smokehouse.analysis.explain import CLASS, SPECIES, explain_fire

    opened = open_snapshot(warehouse, snapshot)
    found = explain_fire(opened, id_or_name)
    fire = found.fire
    print(printable(f"{fire['fire_name'] or 'Unnamed fire'} ({fire['fire_id']}), {fire['state']}"))
    print(printable(f"Burned {fire['first_burn_date']} to {fire['last_burn_date']}; file: {fire['file'] or 'none'}"))
    print(f"Method {opened.manifest['method']}, snapshot {opened.id}\n\nSources and methods")
    print_table(found.methods.columns, found.methods.rows())

    print()
    if found.energy is None:
        print_table(["Area", "m2"], [(label, found.areas_m2[key]) for key, label in AREAS.items()])
    if fire["unknown_cover_area_m2"]:
        print(f"The cover of {fire['unknown_cover_area_m2']:,.0f} m2 is unknown; a null mass is left out of totals.")

    if found.energy is not None:
        print("Radiative energy gives fuel and total particulate (TPM), each by its own coefficient. Area is unknown.")
        print_table(ENERGY, found.energy.rows())
        print("\nGases: fuel x factor / 1000")
        gases = {gas: name for gas, name in SPECIES.items() if gas != "pm25"}
        factors = found.classes.select(f"{gas}_g_per_kg" for gas in gases)
        print_table([f"{name} g/kg" for name in gases.values()], factors.rows())
    elif found.classes.is_empty():
        print("\nNo cell is known to have burned.")
    else:
        labels = [
            "cover",
            "fuel code" if "fuelbed" not in found.methods["method"] else "fuelbed",
            "moisture",
            "severity",
        ]
        print("\nFuel consumed. Loads and fractions are weighted means; null is unknown, or unused by the method.")
        print_table(
            [*labels, "area m2", "x load kg/m2", "x fraction", "= fuel kg"],
            found.classes.select(
                *CLASS, "burned_area_m2", "load_kg_m2", "consumed_fraction", "fuel_consumed_kg"
            ).rows(),
        )
        print("\nEmissions: fuel x factor / 1000")
        terms = [f"{species}_{unit}" for species in SPECIES for unit in ("g_per_kg", "kg")]
        print_table(
            [*labels, *(f"{name} {unit}" for name in SPECIES.values() for unit in ("g/kg", "kg"))],
            found.classes.select(*CLASS, *terms).rows(),
        )

    print()
    ranges = {} if found.ranges is None else {row[0]: row[1:] for row in found.ranges.rows()}
    blank = (None,) * 3 if ranges else ()
    print_table(
        ["Total", "kg", *(["5th percentile", "median", "95th percentile"] if ranges else [])],
        [
            (name, found.totals[f"{quantity}_kg"], *ranges.get(quantity, blank))
            for quantity, name in {"fuel_consumed": "fuel consumed", **SPECIES}.items()
        ],
    )
    if not ranges:
        print("This snapshot holds no range for the fire.")
