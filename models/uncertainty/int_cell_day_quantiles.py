from smokehouse.pipeline.context import Dbt, Table, one_row, threads
from smokehouse.pipeline.reuse import for_all_years
from smokehouse.science.uncertainty.cell_days import CellDaySampler
from smokehouse.science.uncertainty.classes import ErrorModel


def model(dbt: Dbt, session: object) -> Table:
    def make_sampler() -> CellDaySampler:
        settings = one_row(dbt.ref("int_settings"))
        errors = ErrorModel(
            seed=settings["seed"],
            classes=dbt.ref("int_error_classes").pl(),
            components=dbt.ref("int_error_components").pl(),
            factors=dbt.ref("int_error_factors").pl(),
            surface_plots=dbt.ref("int_sampled_plots").pl(),
            understory=dbt.ref("int_sampled_understory").pl(),
        )
        return CellDaySampler(errors, settings["samples"], threads())

    return for_all_years("cell_days", make_sampler).quantiles(dbt.ref("int_cell_day_groups").pl())
