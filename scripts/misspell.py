"""Misspells attribute names at random in a scratch copy of core/, and counts how many mypy catches.

    python scripts/misspell.py [--count 60] [--seed 1]

mypy takes the value of a misspelt attribute as `Any`, which can hide a second misspelling. So those that a run misses
are tried again without the others, until a run catches no more. What is read straight off a module that
was imported with `import`, such as `np.where`, is not drawn.
"""

from __future__ import annotations

import argparse
import ast
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]


class Place(NamedTuple):
    """Where an attribute is read."""

    file: Path  # within the package
    line: int
    end: int  # of the name, in bytes of the line
    name: str


def attribute_places(package: Path) -> Iterator[Place]:
    for path in sorted((package / "core").rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
        modules = {item.asname or item.name for node in nodes if isinstance(node, ast.Import) for item in node.names}
        # Before Python 3.12, positions within an f-string can be wrong.
        lines = path.read_bytes().split(b"\n")
        for node in nodes:
            if not isinstance(node, ast.Attribute) or not isinstance(node.ctx, ast.Load):
                continue
            of_module = ast.unparse(node).split(".")[0] in modules and "(" not in ast.unparse(node)
            if not of_module and lines[node.end_lineno - 1][: node.end_col_offset].endswith(f".{node.attr}".encode()):
                yield Place(path.relative_to(package), node.end_lineno, node.end_col_offset, node.attr)


def mypy_errors(package: Path, scratch: Path, suffixes: dict[Place, str]) -> str:
    """What mypy says of a copy of the core in which these attributes have a suffix."""
    copy = scratch / "sewer_design"
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(package / "core", copy / "core", ignore=shutil.ignore_patterns("__pycache__"))
    (copy / "__init__.py").touch()
    for place in sorted(suffixes, reverse=True):  # from the right, so that the other places on a line stay true
        lines = (copy / place.file).read_bytes().split(b"\n")
        line = lines[place.line - 1]
        lines[place.line - 1] = line[: place.end] + suffixes[place].encode() + line[place.end :]
        (copy / place.file).write_bytes(b"\n".join(lines))
    command = [sys.executable, "-m", "mypy", "--config-file", str(ROOT / "pyproject.toml"), "-p", "sewer_design"]
    run = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False)
    if not re.search(r"^(Success|Found \d+ errors? in .*checked)", run.stdout, re.MULTILINE):
        raise RuntimeError(f"mypy did not finish:\n{run.stdout}{run.stderr}")
    return run.stdout


def missed(package: Path, places: Sequence[Place]) -> list[Place]:
    """Each misspelling is unique, and counts as caught only if an error names it."""
    left = {place: f"_typo{number}" for number, place in enumerate(places)}
    with tempfile.TemporaryDirectory() as scratch:
        while left:
            errors = mypy_errors(package, Path(scratch), left)
            unseen = {place: suffix for place, suffix in left.items() if f'"{place.name}{suffix}"' not in errors}
            if len(unseen) == len(left):
                break
            left = unseen
    return sorted(left)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=60)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    places = random.Random(options.seed).sample(list(attribute_places(ROOT)), options.count)
    unseen = missed(ROOT, places)
    for place in unseen:
        print(f"missed: {place.file}:{place.line} .{place.name}")
    print(f"mypy catches {len(places) - len(unseen)} of {len(places)} misspelt attributes (seed {options.seed}).")


if __name__ == "__main__":
    main()
