"""Which legend a land-cover raster has, guessed from its name and a sample of its values."""

from functools import cache

import polars as pl

from smokehouse.formats.probe import Finding, Probe
from smokehouse.project import seed_files

# What each legend's files are usually called. The legends that say most about fuel come first, as layers should.
LEGEND_NAMES = {
    "mflei": r"mflei|cover_?type",
    "forest_type_group": r"forest_?(type_?)?group",
    "landfire_evt": r"evt",
    "fccs": r"fccs",
    "nlcd": r"nlcd",
    "fbfm40": r"fbfm40|f40",
    "flm": r"(?<![a-z])flm|fuel_?loading_?model",
}


@cache
def _legend_codes(legend: str) -> list[float]:
    return pl.read_csv(seed_files()[f"legend_{legend}"], columns=["code"], glob=False)["code"].cast(float).to_list()


def guess_legend(probe: Probe) -> Finding | None:
    """Take the legend that the name suggests if it knows most values, else the shortest that knows nearly all."""
    values = probe.values
    if values is None or values.is_empty():
        return None
    distinct, highest = values.unique(), values.to_numpy().max()
    named = [legend for legend, pattern in LEGEND_NAMES.items() if probe.is_called(pattern)]
    # The few codes of the Fuel Loading Models are much like NLCD's, so only a name tells them.
    unnamed = sorted((legend for legend in LEGEND_NAMES if legend != "flm"), key=lambda each: len(_legend_codes(each)))
    for legend in [*named, *unnamed]:
        codes = _legend_codes(legend)
        share = values.is_in(codes).sum() / len(values)
        # Any mask fits mflei's 1 and 2, and any map of slopes or percentages fits the dense codes of FCCS.
        is_telling = highest > (255 if legend == "fccs" else 2)
        if share >= 0.5 if legend in named else is_telling and distinct.is_in(codes).sum() >= 0.9 * len(distinct):
            basis = "name and values" if legend in named else "values alone"
            return Finding("land_cover", legend, f"legend guessed from {basis}; it knows {share:.0%} of a sample")
    return None
