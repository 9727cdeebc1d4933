from smokehouse.pipeline.context import Dbt, Table
from smokehouse.science.nearest import nearest_distances


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"per": "fire_year"})
    return nearest_distances(
        dbt.ref("int_year_occurrences").pl(),
        dbt.ref("int_occurrence_blockers").pl(),
        within="fire_year",
    )
