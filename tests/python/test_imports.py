"""Imports between the packages run one way, as the data does."""

import ast

from support import ROOT

PACKAGE = ROOT / "python" / "smokehouse"
# A package may import only from those before it, so no two import each other.
ORDER = [
    *("errors", "hashing", "project", "sql_text", "units", "wording", "storage"),
    *("science", "formats", "readers", "config"),
    *("snapshots", "analysis", "compare", "exports", "plumes", "report", "web"),
    # After all that reads a snapshot, which therefore never needs dbt.
    "pipeline",
    *("demo", "dictionary", "scaffold", "cli", "__init__", "__main__"),
]
LAYER_OF = {name: index for index, name in enumerate(ORDER)}


def imported_packages(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                top, name, *_ = f"{prefix}{alias.name}.".split(".")
                if top == "smokehouse":
                    yield name if name in LAYER_OF else "__init__"


def test_no_package_imports_a_later_one():
    owners = {path: path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in PACKAGE.rglob("*.py")}
    assert set(owners.values()) == set(LAYER_OF)
    backwards = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for path, owner in owners.items()
        for name in imported_packages(path)
        if LAYER_OF[name] > LAYER_OF[owner]
    ]
    assert backwards == []
