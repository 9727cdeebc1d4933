"""When each needed node runs: before the years, in each of them, or after. See models/README.md."""

from dataclasses import dataclass

from smokehouse.pipeline.nodes import Node, tables_read, with_ancestors

BEFORE, MAPS, FIRE_YEAR, CALENDAR_YEAR, AFTER = "before", "fire year maps", "fire year", "calendar year", "after"
_ORDER = (BEFORE, MAPS, FIRE_YEAR, CALENDAR_YEAR, AFTER)
_YEAR_LISTS = {MAPS: "int_fire_years", FIRE_YEAR: "int_fire_years", CALENDAR_YEAR: "int_calendar_years"}


@dataclass(frozen=True)
class Pass:
    """Nodes that run once per year."""

    label: str
    years: str
    """The query for each year, with its first and last date."""
    steps: list[Node]
    slices: dict[str, str]
    """The queries for a year's own rows."""
    shared: list[str]
    """The tables that each year reads whole."""
    from_maps: list[str]
    """The tables that it takes from the same year's maps."""
    outputs: list[str]
    stacked: list[Node]
    """The outputs that are needed for all years together."""


@dataclass(frozen=True)
class Plan:
    before: list[Node]
    passes: list[Pass]
    after: list[Node]


def make_plan(nodes: list[Node]) -> Plan:
    """Take the nodes that are to run, in order. What else they read is there from the start."""
    stages: dict[str, str] = {}
    for node in nodes:
        latest = max((stages.get(name, BEFORE) for name in node.reads), key=_ORDER.index, default=BEFORE)
        stages[node.name] = _stage(node, latest)
    if FIRE_YEAR not in stages.values():
        # Without observations a year has nothing to keep its maps apart from.
        stages |= {name: FIRE_YEAR for name, stage in stages.items() if stage == MAPS}

    # The years run these as queries. dbt makes only those that one of its own nodes reads.
    queries = {node.name: node for node in nodes if "slice" in node.meta or node.name in _YEAR_LISTS.values()}
    members = {stage: [n for n in nodes if stages[n.name] == stage and n.name not in queries] for stage in _ORDER}
    by_dbt = {node.name for node in members[BEFORE] + members[AFTER]}
    once = with_ancestors([node for node in nodes if node.name in by_dbt or node.name in queries], by_dbt)

    def make_pass(stage: str) -> Pass:
        steps = members[stage]
        inputs = sorted(tables_read(steps) - {node.name for node in steps})
        slices = {name: queries[name].code for name in inputs if name in queries and "slice" in queries[name].meta}
        from_maps = [name for name in inputs if (stage, stages.get(name)) == (FIRE_YEAR, MAPS) and name not in slices]
        read_later = tables_read(node for node in nodes if stages[node.name] != stage)
        read_whole = tables_read(node for node in nodes if stages[node.name] not in (stage, FIRE_YEAR))
        return Pass(
            label=stage,
            years=queries[_YEAR_LISTS[stage]].code,
            steps=steps,
            slices=slices,
            shared=[name for name in inputs if name not in [*slices, *from_maps]],
            from_maps=from_maps,
            outputs=[node.name for node in steps if node.is_mart or node.name in read_later],
            stacked=[node for node in steps if node.is_mart or node.name in read_whole],
        )

    return Plan(
        before=[node for node in once if stages[node.name] == BEFORE],
        passes=[make_pass(stage) for stage in _YEAR_LISTS if members[stage]],
        after=[node for node in once if stages[node.name] != BEFORE],
    )


def _stage(node: Node, latest: str) -> str:
    """Place a node, given the latest stage among the tables that it reads."""
    slices, per = node.meta.get("slice"), node.meta.get("per")
    if slices == "fire_year" and latest == BEFORE:
        return FIRE_YEAR if node.meta.get("observations") else MAPS
    if slices == "calendar_year" and latest in (MAPS, FIRE_YEAR):
        return CALENDAR_YEAR
    if (per, latest) in {("fire_year", MAPS), ("fire_year", FIRE_YEAR), ("calendar_year", CALENDAR_YEAR)}:
        return latest
    return BEFORE if latest == BEFORE else AFTER
