"""Imports point one way, and are relative."""

import ast
import sys

import pytest

from sgb_plugin.about import ROOT

PACKAGE = ROOT / "sgb_plugin"
LAYERS = ["geodesy", "data", "algorithms", "gui"]
FREE_OF_QT = ("geodesy", "text.py", "errors.py", "about.py")


def imports(path):
    """Each import as its absolute dotted name, and whether it was written as a relative one."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from ((alias.name.split("."), False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = list(package[: len(package) - node.level + 1]) if node.level else []
            base += node.module.split(".") if node.module else []
            yield from (([*base, alias.name], bool(node.level)) for alias in node.names)


@pytest.mark.parametrize("part", sorted(p.name for p in PACKAGE.iterdir() if p.name[0] != "_"))
def test_imports(part):
    allowed = {"numpy"} if part in FREE_OF_QT else {"numpy", "qgis", "osgeo", "processing"}
    for path in [PACKAGE / part] if part.endswith(".py") else (PACKAGE / part).rglob("*.py"):
        for name, relative in imports(path):
            if not relative:
                assert name[0] in allowed | sys.stdlib_module_names, (path, name)
            elif part in LAYERS and name[1] in LAYERS:
                assert LAYERS.index(name[1]) <= LAYERS.index(part), (path, name)
            elif part in FREE_OF_QT:
                assert f"{name[1]}.py" in FREE_OF_QT, (path, name)
