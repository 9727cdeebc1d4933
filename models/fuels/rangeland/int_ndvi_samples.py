from smokehouse.pipeline.context import Dbt, Table, input_files, one_row
from smokehouse.readers.fuels.rangeland import sample_peak_ndvi


def model(dbt: Dbt, session: object) -> Table:
    size_m = one_row(dbt.ref("int_settings"))["cell_size_m"]
    herbs = dbt.ref("int_rangeland_places").filter("fuel_code = 1").select("place, x_m, y_m").pl()
    return sample_peak_ndvi(input_files("peak_ndvi"), herbs, size_m)
