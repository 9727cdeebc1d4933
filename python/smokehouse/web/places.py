"""Places to pick from, and the outlines of the base map."""

import json
from functools import cache
from typing import Literal

import shapely

from smokehouse.analysis.inventory import Inventory
from smokehouse.analysis.selection import states
from smokehouse.readers.boundaries import read_boundaries
from smokehouse.web.responses import Place

Kind = Literal["state", "county", "region", "zone"]
_TOLERANCE_DEGREES = 0.02


def places(inventory: Inventory, kind: Kind) -> list[Place]:
    """List the places in which the snapshot has fire."""
    if kind == "zone" and "fct_zone_monthly_emissions" not in inventory.snapshot.tables:
        return []
    source = {
        "state": "state as id, null from fct_state_monthly_emissions",
        "county": "county_fips as id, null from fct_county_monthly_emissions",
        "region": "region as id, null from fct_region_monthly_emissions",
        "zone": "zone as id, layer from fct_zone_monthly_emissions",
    }[kind]
    with inventory.cursor() as connection:
        rows = connection.execute(f"select distinct {source} where id is not null").fetchall()
    names = _names(kind)
    found = [Place(id=key, name=names.get(key, key), layer=layer) for key, layer in rows]
    return sorted(found, key=lambda place: (place.layer or "", place.name, place.id))


@cache
def outlines(level: Literal["state", "county"]) -> bytes:
    """Return GeoJSON. Shapes are simplified together, so that neighbours keep their common edge."""
    names, shapes = read_boundaries(level, with_alaska=True)
    shapes = shapely.transform(shapely.coverage_simplify(shapes, _TOLERANCE_DEGREES), lambda xy: xy.round(3))
    postal, labels = _postal_codes(), _names(level)
    keys = [postal[fips] if level == "state" else fips for fips in names["fips"]]
    # One feature at a time: a single call for all would hold the interpreter, and so stall other requests.
    features = ",".join(_feature(key, labels[key], shape) for key, shape in zip(keys, shapes, strict=True))
    return f'{{"type":"FeatureCollection","features":[{features}]}}'.encode()


def _feature(key: str, name: str, shape: shapely.Geometry) -> str:
    geometry = json.loads(shapely.to_geojson(shapely.orient_polygons(shape)))
    feature = {"type": "Feature", "properties": {"id": key, "name": name}, "geometry": geometry}
    return json.dumps(feature, separators=(",", ":"))


@cache
def _names(kind: Kind) -> dict[str, str]:
    if kind == "state":
        return {code: row["name"] for code, row in states().items()}
    if kind == "region":
        return {row["region"]: row["region"].replace("_", " ").capitalize() for row in states().values()}
    if kind == "county":
        postal, (counties, _) = _postal_codes(), read_boundaries("county", with_alaska=True)
        return {fips: f"{name}, {postal[fips[:2]]}" for fips, name in counties.rows()}
    return {}


def _postal_codes() -> dict[str, str]:
    return {row["state_fips"]: code for code, row in states().items()}
