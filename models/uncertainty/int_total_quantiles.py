from smokehouse.pipeline.context import Dbt, Table, one_row, threads
from smokehouse.pipeline.reuse import for_all_years
from smokehouse.science.uncertainty.classes import ErrorModel
from smokehouse.science.uncertainty.totals import TotalSampler


def model(dbt: Dbt, session: object) -> Table:
    def make_sampler() -> TotalSampler:
        settings = one_row(dbt.ref("int_settings"))
        errors = ErrorModel(
            seed=settings["seed"],
            classes=dbt.ref("int_error_classes").pl(),
            components=dbt.ref("int_error_components").pl(),
            factors=dbt.ref("int_error_factors").pl(),
            surface_plots=dbt.ref("int_sampled_plots").pl(),
            understory=dbt.ref("int_sampled_understory").pl(),
        )
        return TotalSampler(errors, settings["samples"], threads())

    return for_all_years("totals", make_sampler).quantiles(dbt.ref("int_total_groups").pl())
