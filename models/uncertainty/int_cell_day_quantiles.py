from smokehouse.pipeline.context import Dbt, Table, one_row, threads
from smokehouse.pipeline.reuse import for_all_years
from smokehouse.science.uncertainty.cell_days import CellDaySampler
from smokehouse.science.uncertainty.classes import ErrorModel


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "calendar_year"})

    def make_sampler() -> CellDaySampler:
        settings = one_row(dbt.ref("int_settings"))
        errors = ErrorModel.from_row(dbt.ref("int_error_model").pl())
        return CellDaySampler(errors, settings["monte_carlo_samples"], threads())

    return for_all_years("cell_days", make_sampler).quantiles(dbt.ref("int_cell_day_groups").pl())
