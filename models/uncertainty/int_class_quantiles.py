from smokehouse.pipeline.context import Dbt, Table, threads
from smokehouse.science.uncertainty.classes import ErrorModel, class_quantiles


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "settings"})
    return class_quantiles(ErrorModel.from_row(dbt.ref("int_error_model").pl()), threads())
