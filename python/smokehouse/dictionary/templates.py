"""A model's SQL. Plain Jinja renders it in memory; `dbt compile` needs a warehouse."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import jinja2
from jinja2 import nodes
from jinja2.runtime import Macro


class _Return(Exception):
    """How a dbt macro hands back a value."""


class _Name(str):
    """Stands in for a dbt relation."""

    @property
    def identifier(self) -> str:
        return str(self)


def _return(value: Any) -> NoReturn:
    raise _Return(value)


def _returning(macro: Macro) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        try:
            return macro(*arguments, **options)
        except _Return as returned:
            return returned.args[0]

    return call


class Templates:
    def __init__(self, project: Path) -> None:
        self._refs: set[str] = set()
        self._jinja = jinja2.Environment(
            undefined=jinja2.StrictUndefined, extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"]
        )
        names: dict[str, Any] = self._jinja.globals
        names.update(dict.fromkeys(["config", "after_commit", "before_begin"], lambda *_, **__: ""))
        names.update({"ref": self._ref, "return": _return, "zip": zip})
        for path in sorted((project / "macros").glob("*.sql")):
            # A file in dbt's own dialect is skipped; the models that need it are then traced by table.
            with suppress(jinja2.TemplateError):
                for node in self._jinja.parse(path.read_text(encoding="utf-8")).find_all(nodes.Macro):
                    # Each is compiled alone, so that a call to its neighbour also passes through `_returning`.
                    alone = self._jinja.from_string(nodes.Template([node]))
                    if macro := getattr(alone.make_module(names, shared=True), node.name, None):
                        names[node.name] = _returning(macro)

    def _ref(self, name: str) -> str:
        self._refs.add(name)
        return _Name(name)

    def render(self, source: str) -> tuple[str, set[str]]:
        """Return the SQL and the names that it refs."""
        self._refs = set()
        return self._jinja.from_string(source).render(), self._refs
