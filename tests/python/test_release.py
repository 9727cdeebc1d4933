"""All that release 0.1.0 offers to programs is still offered. Additions pass, unless a caller has to supply them."""

import copy
from pathlib import Path

import pytest
import yaml

from offer import KINDS

RECORD = yaml.safe_load(Path(__file__).with_name("release_0_1_0.yml").read_text(encoding="utf-8"))


def breaks(recorded, today):
    """Say what would stop a program that was written for the release."""
    for owner, items in recorded.items():
        if owner not in today:
            yield f"{owner} is gone"
            continue
        for name, facts in today[owner].items():
            if facts.get("required") and not items.get(name, {}).get("required"):
                yield f"{owner}: {name} is now required"
        for name, facts in items.items():
            if name not in today[owner]:
                yield f"{owner}: {name} is gone"
                continue
            for fact, then in facts.items():
                now = today[owner][name].get(fact, "nothing")
                if not still_holds(fact, then, now):
                    yield f"{owner}: {name} had the {fact} {then}, and has {now}"


def still_holds(fact, then, now):
    if fact == "required":
        return True
    if fact in ("min", "max"):
        return now == "nothing" or (now <= then if fact == "min" else now >= then)
    if fact in ("choices", "type") and isinstance(then, list):
        return set(then) <= set(now)
    return then == now


@pytest.mark.parametrize("kind", KINDS)
def test_the_release_is_still_offered(kind):
    assert RECORD[kind]
    assert list(breaks(RECORD[kind], KINDS[kind]())) == []


RUN = {
    "file": {"type": ["str"], "position": 1, "required": True},
    "mode": {"type": ["str"], "choices": ["a", "b"], "default": "a"},
    "size": {"type": ["int"], "min": 1, "max": 9, "default": None},
}


@pytest.mark.parametrize(
    ("name", "facts", "is_break"),
    [
        ("new", {"default": 1}, False),
        ("new", {"required": True}, True),
        ("file", {"required": False, "default": "x"}, False),
        ("file", {"type": ["str", "Path"]}, False),
        ("file", {"type": ["Path"]}, True),
        ("file", {"position": 2}, True),
        ("mode", {"choices": ["c", "b", "a"]}, False),
        ("mode", {"choices": ["a"]}, True),
        ("mode", {"default": "b"}, True),
        ("mode", {"required": True}, True),
        ("size", {"min": 0, "max": 10}, False),
        ("size", {"min": 2}, True),
        ("size", {"max": 8}, True),
    ],
)
def test_only_what_stops_a_caller_is_a_break(name, facts, is_break):
    today = copy.deepcopy(RUN)
    today.setdefault(name, {}).update(facts)
    assert any(breaks({"run": RUN}, {"run": today})) == is_break


def test_a_lost_name_is_a_break():
    assert list(breaks({"run": RUN}, {"go": RUN})) == ["run is gone"]
    assert list(breaks({"run": RUN}, {"run": {"file": RUN["file"], "mode": RUN["mode"]}})) == ["run: size is gone"]
