import polars as pl

from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.fuels.rangeland import sample_vegetation


def model(dbt: Dbt, session: object) -> Table:
    size_m = one_row(dbt.ref("int_settings"))["cell_size_m"]
    places = dbt.ref("int_rangeland_places").pl()
    shrubs = places.filter(fuel_code=2)
    return pl.concat(
        [
            sample_vegetation(input_files("vegetation_type"), "type", places, size_m),
            sample_vegetation(input_files("vegetation_height"), "height", shrubs, size_m),
            sample_vegetation(input_files("vegetation_cover"), "cover", shrubs, size_m),
        ]
    )
