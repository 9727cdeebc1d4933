import polars as pl

from smokehouse.pipeline.context import Dbt, Table, input_files, list_files

# Spelled out, since the data dictionary finds a model's inputs in its text.
INPUTS = ("rangeland_loading", "herb_loading_cv", "shrub_loading_low", "shrub_loading_high")


def model(dbt: Dbt, session: object) -> Table:
    return pl.concat(list_files(input_files(key)).with_columns(input=pl.lit(key)) for key in INPUTS)
