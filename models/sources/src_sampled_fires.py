import polars as pl

from smokehouse.pipeline.context import Dbt, Table, current_build


def model(dbt: Dbt, session: object) -> Table:
    schema = {
        "name": pl.String,
        "label": pl.String,
        "longitude": pl.Float64,
        "latitude": pl.Float64,
        "first_date": pl.Date,
        "last_date": pl.Date,
    }
    return pl.DataFrame([fire.model_dump() for fire in current_build().config.settings.aircraft.fires], schema=schema)
