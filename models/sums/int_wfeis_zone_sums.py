import polars as pl

from smokehouse.pipeline.context import Dbt, Table, batches
from smokehouse.science.zones import sum_by_zone


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "wfeis_zones", "per": "fire_year"})
    zones = dbt.ref("src_zones").pl()
    pixels = dbt.ref("int_wfeis_pixels").select(
        """longitude, latitude, year(burn_date) as year, month(burn_date) as month, burned_area_m2,
        burned_area_m2 * prefire_fuel_kg_m2 as fuel_available_kg, fuel_consumed_kg"""
    )
    return pl.concat(sum_by_zone(batch, zones) for batch in batches(pixels))
