"""A small invented nation of three fire years, with fires that burn over New Year."""

import yaml

from benchmarks.invented_nation import Nation
from invent import position, square, write_polygons, write_raster, write_rows

YEARS = (2011, 2012, 2013)
NEW_YEAR_FIRE = "XX0000000000020111228"
# In Kansas.
X, Y = -200_000, 1_700_000


def write_years(folder, revised=None, **settings):
    """Write the inputs and return their configuration. Called again, it gives the year `revised` other records."""
    # Its ranges are only compared between builds, for which a few draws do as well as many.
    nation = Nation(folder, size=0.002, years=YEARS, cover_pixel_m=5000)
    config = nation.write(revised, monte_carlo={"samples": 256}, **settings)
    keys = yaml.safe_load(config.read_text())
    inputs = keys["inputs"]
    fire = {"Event_ID": NEW_YEAR_FIRE, "Incid_Name": "INVENTED NEW YEAR", "Ig_Date": "2011-12-28"}
    # The western pixels lie in the perimeter, and the eastern ones are a fire that only MCD64A1 saw.
    inputs["mcd64_burn_dates"] = [
        write_raster(folder / "mcd64_2011.tif", [[364, 0, *[0] * 18, 365, 0]], X, Y, 500),
        write_raster(folder / "mcd64_2012.tif", [[0, 2, *[0] * 18, 0, 1]], X, Y, 500),
    ]
    seen = position(X + 3500, Y + 3500) | {"acq_date": "2012-01-04", "acq_time": "1830", "scan": 1, "satellite": "A"}
    # A gap in a station's record, from December into January.
    station = position(X, Y) | {"station_id": "INVENTED-GAP"}
    days = [station | {"date": day, "fm1000": value} for day, value in [("2011-12-30", 10), ("2012-01-03", 18)]]
    for key, name in {
        "mtbs_perimeters": write_polygons(folder / "new_year.geojson", [(square(X, Y, 4000), fire)]),
        "active_fires": write_rows(folder / "new_year_detections.csv", [seen]),
        "fuel_moisture": write_rows(folder / "new_year_station.csv", days),
    }.items():
        inputs[key] = [inputs[key], name]
    config.write_text(yaml.safe_dump(keys))
    return config
