from smokehouse.pipeline.context import Dbt, Table, listed_files
from smokehouse.readers.weather.gridded_moisture import sample_gridded_moisture


def model(dbt: Dbt, session: object) -> Table:
    dbt.config(meta={"part": "observed_moisture", "per": "fire_year"})
    cells = dbt.ref("int_burn_dates").select("pixel_key, longitude, latitude, burn_date").pl()
    found = sample_gridded_moisture(listed_files("fuel_moisture", dbt.ref("int_year_moisture_grids").pl()), cells)
    return found.drop("longitude", "latitude", "burn_date")
