import polars as pl

from smokehouse.pipeline.context import Dbt, Table, batches
from smokehouse.science.zones import sum_by_zone


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    zones = dbt.ref("src_zones").pl()
    pixels = dbt.ref("fct_pixel_emissions").select(
        """longitude, latitude, year(burn_date)::integer as year, month(burn_date)::integer as month,
        columns('^burned_area_m2$|_kg$')"""
    )
    return pl.concat(sum_by_zone(batch, zones) for batch in batches(pixels))
