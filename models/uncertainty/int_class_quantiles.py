from smokehouse.pipeline.context import Dbt, Table, threads
from smokehouse.pipeline.reuse import remembered
from smokehouse.science.uncertainty.classes import ErrorModel, class_quantiles


def model(dbt: Dbt, session: object) -> Table:
    errors = dbt.ref("int_error_model").pl()
    return remembered("class_quantiles", errors, lambda: class_quantiles(ErrorModel.from_row(errors), threads()))
