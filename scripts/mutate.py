"""Makes small wrong changes to the engineering, one at a time in a scratch copy, and lists those that no test notices.

    python scripts/mutate.py --survivors survivors.json
    python scripts/mutate.py --rerun survivors.json

A first pass notes which lines each test reaches, and a mutation then meets only the tests that reach it.
"""

from __future__ import annotations

import argparse
import ast
import importlib
import json
import os
import random
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pytest

ROOT = Path(__file__).resolve().parents[1]
# A folder of the core, and the word in the path of its nearest tests.
SUBJECTS = {
    "gravity": "gravity",
    "pressure": "pressure",
    "stations": "station",
    "vacuum": "vacuum",
    "loads": "load",
    "design": "design",
}
TEST_PATHS = re.compile("|".join([*SUBJECTS.values(), "examples", "barrels", "levels", "sheets", "awkward"]))
OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Pow: ast.Mult,
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
    ast.LtE: ast.GtE,
    ast.GtE: ast.LtE,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
EXTREME = re.compile(r"(f|nan|arg|nanarg)?(min|max)(imum)?")
MEMORY_LIMIT = 4 << 30  # bytes; a wrong bound can ask for a huge array


class Mutation(NamedTuple):
    path: str
    place: int  # of the node, in the order of ast.walk
    line: int
    before: str
    after: str
    lines: list[int]  # a test must reach one of these; empty where the code runs only once

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.before}  ->  {self.after}"


def subject_of(path: str) -> str | None:
    return next((part for part in Path(path).parts if part in SUBJECTS), None)


def source_files(root: Path) -> list[str]:
    return sorted(filter(subject_of, (str(path.relative_to(root)) for path in root.glob("core/**/*.py"))))


def test_files(root: Path) -> list[str]:
    return sorted(filter(TEST_PATHS.search, (str(path.relative_to(root)) for path in root.glob("tests/**/test_*.py"))))


def mutated(node: ast.AST) -> ast.AST | None:
    """A changed copy of a node, if it is of a kind to change."""
    if isinstance(node, ast.BinOp) and type(node.op) in OPERATORS:
        return ast.BinOp(node.left, OPERATORS[type(node.op)](), node.right)
    if isinstance(node, ast.AugAssign) and type(node.op) in OPERATORS:
        return ast.AugAssign(node.target, OPERATORS[type(node.op)](), node.value)
    if isinstance(node, ast.Compare) and type(node.ops[0]) in OPERATORS:
        return ast.Compare(node.left, [OPERATORS[type(node.ops[0])](), *node.ops[1:]], node.comparators)
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        return ast.Constant(float(f"{node.value * 1.1:.12g}") if node.value % 1 else node.value + 1)
    if isinstance(node, ast.Attribute) and EXTREME.fullmatch(node.attr):
        return ast.Attribute(node.value, opposite(node.attr), node.ctx)
    if isinstance(node, ast.Name) and node.id in ("min", "max"):
        return ast.Name(opposite(node.id), node.ctx)
    return None


def opposite(name: str) -> str:
    return name.replace("min", "max") if "min" in name else name.replace("max", "min")


def mutations_in(root: Path, path: str) -> Iterator[Mutation]:
    tree = ast.parse((root / path).read_text())
    parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
    for place, node in enumerate(ast.walk(tree)):
        changed = mutated(node)
        if changed is None:
            continue
        above = [node]
        while above[-1] in parents:
            above.append(parents[above[-1]])
        statement = next(item for item in above if isinstance(item, ast.stmt))
        functions = [item for item in above if isinstance(item, ast.FunctionDef) and item is not statement]
        cached = any("cache" in ast.unparse(mark) for item in functions for mark in item.decorator_list)
        lines = list(range(statement.lineno, node.end_lineno + 1)) if functions and not cached else []
        yield Mutation(path, place, node.lineno, ast.unparse(node), ast.unparse(changed), lines)


def apply(source: str, mutation: Mutation) -> str:
    tree = ast.parse(source)
    nodes = list(ast.walk(tree))
    if mutation.place >= len(nodes) or ast.unparse(nodes[mutation.place]) != mutation.before:
        sys.exit(f"{mutation.path} has changed since the sample was drawn. Draw a new one.")
    vars(nodes[mutation.place]).update(vars(mutated(nodes[mutation.place])))
    return ast.unparse(tree)


class Survey:
    """A pytest plugin. It leaves out the tests that start QGIS, and writes down the time and the lines of the rest."""

    def __init__(self, root: Path, record: Path) -> None:
        self.sources = {str(root / path): path for path in source_files(root)}
        self.record = record
        self.tests: dict[str, dict] = {}

    def pytest_collection_modifyitems(self, items: list) -> None:
        items[:] = [item for item in items if "qgis" not in item.fixturenames]

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item: Any) -> Iterator[None]:
        reached: dict[str, set[int]] = {}

        def on_line(frame: Any, event: str, value: Any) -> Any:
            reached.setdefault(self.sources[frame.f_code.co_filename], set()).add(frame.f_lineno)
            return on_line

        start = time.monotonic()
        sys.settrace(lambda frame, event, value: on_line if frame.f_code.co_filename in self.sources else None)
        yield
        sys.settrace(None)
        lines = {path: sorted(found) for path, found in reached.items()}
        self.tests[item.nodeid] = {"seconds": time.monotonic() - start, "lines": lines}

    def pytest_sessionfinish(self) -> None:
        self.record.write_text(json.dumps(self.tests))


class Selection:
    """A pytest plugin that runs the named tests in their order."""

    def __init__(self, names: list[str]) -> None:
        self.names = names

    def pytest_collection_modifyitems(self, items: list) -> None:
        by_name = {item.nodeid: item for item in items}
        items[:] = [by_name[name] for name in self.names]


def run_tests(root: Path, files: list[str], plugin: object, seconds: float) -> str:
    """Gives "passed", "failed" or "timed out". One fork runs at a time, and imports the scratch copy afresh."""
    sys.stdout.flush()
    child = os.fork()
    if child == 0:
        code = pytest.ExitCode.INTERNAL_ERROR
        try:
            os.chdir(root)
            with open(root / "pytest.log", "w") as log:
                os.dup2(log.fileno(), 1)
                os.dup2(log.fileno(), 2)
            sys.dont_write_bytecode = False
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
            signal.alarm(int(seconds))
            code = pytest.main(["-x", "--tb=line", "-p", "no:cacheprovider", *files], [plugin])
            sys.stdout.flush()
        finally:
            os._exit(code)
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if code in (pytest.ExitCode.INTERNAL_ERROR, pytest.ExitCode.NO_TESTS_COLLECTED):
        sys.exit((root / "pytest.log").read_text())
    return {0: "passed", -signal.SIGALRM: "timed out"}.get(code, "failed")


def tests_for(mutation: Mutation, tests: dict[str, dict]) -> list[str]:
    """The tests that reach a mutation: the nearest files first, then the worked examples, each quickest first."""
    subject = subject_of(mutation.path)

    def reaches(name: str) -> bool:
        lines = tests[name]["lines"]
        if mutation.lines:
            return not set(mutation.lines).isdisjoint(lines.get(mutation.path, ()))
        return subject in map(subject_of, lines)

    def distance(name: str) -> tuple[bool, bool, float]:
        file = name.partition("::")[0]
        return SUBJECTS[subject] not in file, "examples" not in file, tests[name]["seconds"]

    return sorted(filter(reaches, tests), key=distance)


def outcome_of(root: Path, mutation: Mutation, tests: dict[str, dict]) -> str:
    names = tests_for(mutation, tests)
    if not names:
        return "unreached"
    path = root / mutation.path
    source = path.read_text()
    files = sorted({name.partition("::")[0] for name in names})
    limit = 20 + 3 * sum(tests[name]["seconds"] for name in names)
    try:
        write_source(path, apply(source, mutation))
        outcome = run_tests(root, files, Selection(names), limit)
    finally:
        write_source(path, source)
    return {"passed": "survived", "failed": "killed"}.get(outcome, outcome)


def write_source(path: Path, source: str) -> None:
    """Drops the byte code too, which Python would trust for a file of the same size and second."""
    path.write_text(source)
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*"):
        compiled.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--survivors", type=Path, help="write the survivors to this JSON file")
    parser.add_argument("--rerun", type=Path, help="try the survivors in this file instead of a new sample")
    parser.add_argument("--tests", default="", help="use only the test files whose path matches this expression")
    options = parser.parse_args()

    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    for library in ("scipy.optimize", "scipy.sparse.linalg", "scipy.stats", "geopandas"):
        importlib.import_module(library)  # once, for all the forks
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT / "scripts"]

    with tempfile.TemporaryDirectory() as scratch:
        root, record = Path(scratch).resolve() / "checkout", Path(scratch) / "tests.json"
        shutil.copytree(ROOT, root, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "demo"))
        if options.rerun:
            sample = [Mutation(*row) for row in json.loads(options.rerun.read_text())]
        else:
            possible = [mutation for path in source_files(root) for mutation in mutations_in(root, path)]
            sample = random.Random(options.seed).sample(possible, min(options.count, len(possible)))
            print(f"{len(sample)} of {len(possible)} possible mutations")
        files = [file for file in test_files(root) if re.search(options.tests, file)]
        if not files:
            sys.exit("No test file matches.")
        if run_tests(root, files, Survey(root, record), 900) != "passed":
            sys.exit(f"The tests must pass without a mutation:\n{(root / 'pytest.log').read_text()}")
        tests = json.loads(record.read_text())
        print(f"{len(tests)} tests in {len(files)} files")

        survivors = []
        for number, mutation in enumerate(sample, 1):
            outcome = outcome_of(root, mutation, tests)
            print(f"{number:3} {outcome:9} {mutation}")
            if outcome in ("survived", "unreached"):
                survivors.append(mutation)
            if options.survivors:
                options.survivors.write_text(json.dumps(survivors))
    print(f"\n{len(sample) - len(survivors)} killed, {len(survivors)} survived", *sorted(survivors), sep="\n")


if __name__ == "__main__":
    main()
