"""The settings as one row. They reach SQL as data, never as text in a query."""

from collections.abc import Iterator
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import polars as pl
import pydantic

from smokehouse.config.schema import Settings


def settings_row(settings: Settings) -> pl.DataFrame:
    """Each key that holds one value is a column: `stations.max_gap_days` is `stations_max_gap_days`."""
    return pl.DataFrame(list(_columns(settings, ""))).with_columns(
        # What the method makes of these three keys.
        cell_size_m=pl.lit(float(settings.used_cell_size_m)),
        wfeis_burned_area=pl.lit(settings.wfeis_burned_area),
        wfei_fofem_state=pl.lit(settings.fofem_state),
    )


def _columns(section: pydantic.BaseModel, prefix: str) -> Iterator[pl.Series]:
    for key, value in section:
        if isinstance(value, pydantic.BaseModel):
            yield from _columns(value, f"{prefix}{key}_")
        elif not isinstance(value, list | dict):
            yield pl.Series(prefix + key, [value], _value_type(type(section).model_fields[key].annotation))


def _value_type(annotation: Any) -> Any:
    """The schema gives the type, since an unset key has no value to tell it by."""
    if get_origin(annotation) is Literal:
        return type(get_args(annotation)[0])
    if get_origin(annotation) in (Annotated, Union, UnionType):
        return _value_type(get_args(annotation)[0])
    return annotation
