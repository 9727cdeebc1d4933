from smokehouse.pipeline.context import Dbt, Table, one_row
from smokehouse.science.burn_days import burn_day_distributions


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    settings = one_row(dbt.ref("int_settings"))
    return burn_day_distributions(
        years=dbt.ref("int_mapped_fires").select("fire_year").pl().to_series(),
        classes=dbt.ref("fire_size_classes").pl(),
        fire_days=dbt.ref("int_well_dated_fire_days").pl(),
        given=dbt.ref("burn_day_distributions").pl(),
        min_fires=settings["min_fires_per_distribution"],
        days=settings["defaults_detection_window_days"] + 1,
    )
