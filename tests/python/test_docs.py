"""The manual's links lead somewhere, each page can be reached, and the written reference matches the code."""

import os
import re
import subprocess
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

from docs.generate import FOLDER, pages
from smokehouse.config.schema import Settings

ROOT = Path(__file__).resolve().parents[2]
TEXT_SUFFIXES = {"", ".py", ".sql", ".yml", ".csv", ".md", ".toml", ".js", ".html"}


@pytest.fixture(scope="module")
def files():
    """The files that git tracks, or would on the next `git add`."""
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split("\0")
    return {ROOT / name for name in names if (ROOT / name).is_file()}


@cache
def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def links(page):
    """Yield the file and anchor of each relative link or image."""
    for token in tokens(page):
        for child in token.children or []:
            if child.type in ("link_open", "image"):
                address = urlsplit(child.attrs.get("href", child.attrs.get("src")))
                if not address.scheme:
                    target = Path(os.path.normpath(page.parent / unquote(address.path))) if address.path else page
                    yield target, unquote(address.fragment)


def anchors(page):
    """As GitHub makes them from the headings: a repeated one gets -1, -2 and so on."""
    found = set()
    for position, token in enumerate(tokens(page)):
        if token.type == "heading_open":
            title = "".join(child.content for child in tokens(page)[position + 1].children)
            anchor = stem = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
            repeats = 0
            while anchor in found:
                repeats += 1
                anchor = f"{stem}-{repeats}"
            found.add(anchor)
    return found


def test_every_link_leads_to_a_file_and_heading(files):
    targets = files | {folder for path in files for folder in path.parents}
    broken = []
    for page in sorted(path for path in files if path.suffix == ".md"):
        for target, anchor in links(page):
            if target not in targets or (anchor and (target.suffix != ".md" or anchor not in anchors(target))):
                broken.append(f"{page.relative_to(ROOT)} -> {os.path.relpath(target, ROOT)}#{anchor}")
    assert broken == []


def test_every_page_can_be_reached_from_the_readme(files):
    reached = {ROOT / "README.md"}
    waiting = list(reached)
    while waiting:
        for target, _ in links(waiting.pop()):
            if target.suffix == ".md" and target in files and target not in reached:
                reached.add(target)
                waiting.append(target)
    manual = {path for path in files if path.suffix == ".md" and path.is_relative_to(ROOT / "docs")}
    assert manual
    assert manual - reached == set()


def test_every_page_that_the_code_names_exists(files):
    named = []
    for path in sorted(path for path in files if path.suffix in TEXT_SUFFIXES):
        for name in re.findall(r"(?<![\w/])docs/[\w/-]+\.md", path.read_text(encoding="utf-8", errors="replace")):
            named.append((str(path.relative_to(ROOT)), name))
    assert named
    assert [(path, name) for path, name in named if ROOT / name not in files] == []


def test_the_reference_is_that_of_the_code():
    for name, page in pages().items():
        assert (FOLDER / name).read_text(encoding="utf-8") == page, "run `make reference`"


def test_every_key_has_a_description():
    schema = Settings.model_json_schema()
    bare = []
    for section in [schema, *schema["$defs"].values()]:
        for name, key in section["properties"].items():
            if not key.get("description"):
                bare.append(f"{section['title']}.{name}")
    assert bare == [], "put a docstring under each"
