from smokehouse.pipeline.context import Dbt, Table, one_row, threads
from smokehouse.pipeline.reuse import for_all_years
from smokehouse.science.uncertainty.classes import ErrorModel
from smokehouse.science.uncertainty.totals import TotalSampler


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "calendar_year"})

    def make_sampler() -> TotalSampler:
        settings = one_row(dbt.ref("int_settings"))
        errors = ErrorModel.from_row(dbt.ref("int_error_model").pl())
        return TotalSampler(errors, settings["monte_carlo_samples"], threads())

    return for_all_years("totals", make_sampler).quantiles(dbt.ref("int_calendar_fire_classes").pl())
