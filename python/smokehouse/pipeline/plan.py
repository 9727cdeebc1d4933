"""Which of dbt's nodes run before the years, in each of them, and after. models/years/_models.yml declares it."""

from collections.abc import Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any

YEARS_MODEL = "int_fire_years"
MAPS, FIRE_YEAR, CALENDAR_YEAR = "fire year maps", "fire year", "calendar year"
_STAGES = ("before", FIRE_YEAR, CALENDAR_YEAR, "after")
_FIRE_YEARS = f"select fire_year, first_date, last_date from {YEARS_MODEL}"


@dataclass(frozen=True)
class Pass:
    """Models that run once per year."""

    label: str
    years: str
    """The query for each year, with its first and last date."""
    nodes: list[Any]
    """In the order in which they run."""
    inputs: dict[str, str | None]
    """The tables that a year reads, with the query for its own rows where it does not get them all."""
    from_maps: list[str]
    """The tables that it takes from the same year's maps."""
    outputs: list[str]
    stacked: dict[str, bool]
    """The outputs that are needed for all years together, and whether other years may repeat a year's rows."""
    sampled_inputs: list[str]
    """The configuration's inputs whose files a year reads itself."""


@dataclass(frozen=True)
class Plan:
    before: list[Any]
    passes: list[Pass]
    after: list[Any]

    @property
    def yearly(self) -> list[Any]:
        return [node for one_pass in self.passes for node in one_pass.nodes]


def make_plan(nodes: Mapping[str, Any]) -> Plan:
    nodes = {key: node for key, node in nodes.items() if node.resource_type != "operation"}
    parents = {key: list(getattr(node, "depends_on_nodes", [])) for key, node in sorted(nodes.items())}
    order = list(TopologicalSorter(parents).static_order())
    meta: dict[str, Any] = next((node.config.meta for node in nodes.values() if node.name == YEARS_MODEL), {})
    declared = {FIRE_YEAR: {"years": _FIRE_YEARS, **meta}, CALENDAR_YEAR: meta.get("calendar_years", {})}

    def place(overlapping: set[str]) -> dict[str, str]:
        stages: dict[str, str] = {}
        for key in order:
            above = {nodes[parent].name: stages[parent] for parent in parents[key]}
            stages[key] = _stage(nodes[key], above, declared, overlapping)
        return stages

    overlapping = set(meta.get("overlapping", []))
    stages = place(overlapping)
    handed_on = {nodes[parent].name for key in order for parent in parents[key] if stages[key] != FIRE_YEAR}
    stages = place(overlapping - handed_on)

    def members(stage: str) -> list[Any]:
        return [nodes[key] for key in order if stages[key] == stage]

    def make_pass(stage: str, rules: dict[str, Any]) -> Pass:
        crossing = [(parent, key) for key in order for parent in parents[key] if stages[parent] != stages[key]]
        within_year = [(parent, key) for parent, key in crossing if (stages[parent], stages[key]) == (MAPS, FIRE_YEAR)]
        shared = [pair for pair in crossing if pair not in within_year]
        inputs = sorted({nodes[parent].name for parent, key in shared if stages[key] == stage})
        stacked = {nodes[parent].name for parent, _ in shared if stages[parent] == stage}
        stacked |= {node.name for node in members(stage) if is_mart(node)}
        maps = {nodes[parent].name for parent, _ in within_year}
        return Pass(
            stage,
            rules["years"],
            members(stage),
            inputs={name: rules.get("slices", {}).get(name) for name in inputs},
            from_maps=sorted(maps) if stage == FIRE_YEAR else [],
            outputs=sorted(stacked | maps if stage == MAPS else stacked),
            stacked={name: name in rules.get("lookups", []) for name in sorted(stacked)},
            sampled_inputs=rules.get("sampled_inputs", []),
        )

    observed: set[str] = set()
    for key in order:
        if nodes[key].name in meta.get("observations", []) or (stages[key] == FIRE_YEAR and observed & {*parents[key]}):
            observed.add(key)
    if any(stages[key] == FIRE_YEAR for key in observed):
        stages |= {key: MAPS for key in order if stages[key] == FIRE_YEAR and key not in observed}

    passes = {MAPS: declared[FIRE_YEAR], **declared}
    return Plan(members("before"), [make_pass(*pair) for pair in passes.items() if members(pair[0])], members("after"))


def _stage(node: Any, parents: dict[str, str], declared: dict[str, Any], overlapping: set[str]) -> str:
    """Place a node, given the stage of each table that it reads."""
    latest = max(parents.values(), key=_STAGES.index, default="before")
    for stage, rules in declared.items():
        reads_slice = any(name in rules.get("slices", {}) for name in parents)
        if node.resource_type == "test":
            # A check on a slice would see a part of the table and take it for the whole.
            fits = latest == stage and not reads_slice and not node.config.meta.get("spans_years")
            fits &= stage == FIRE_YEAR or FIRE_YEAR not in parents.values()
        else:
            previous = _STAGES[_STAGES.index(stage) - 1]
            is_named = node.name in [*rules.get("models", []), *rules.get("lookups", [])]
            is_named |= stage == FIRE_YEAR and node.name in overlapping
            fits = is_named and (latest == stage or (latest == previous and reads_slice))
        if fits:
            return stage
    return "before" if latest == "before" else "after"


def is_mart(node: Any) -> bool:
    return bool(node.resource_type == "model" and node.fqn[1] == "marts")
