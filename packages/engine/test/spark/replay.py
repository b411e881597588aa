"""Replays in PySpark the calls that chain.ts recorded."""

import datetime

from pyspark.sql import Column, DataFrame

OPERATORS = {
    "eq": "__eq__", "neq": "__ne__", "gt": "__gt__", "geq": "__ge__", "lt": "__lt__", "leq": "__le__",
    "and": "__and__", "or": "__or__", "not": "__invert__", "plus": "__add__", "minus": "__sub__",
    "multiply": "__mul__", "divide": "__truediv__", "mod": "__mod__", "as": "alias",
    "startsWith": "startswith", "endsWith": "endswith",
}
FRAME_METHODS = {"col": "__getitem__", "except": "subtract", "as": "alias"}


def member(owner, name):
    renamed = OPERATORS if isinstance(owner, Column) else FRAME_METHODS if isinstance(owner, DataFrame) else {}
    return getattr(owner, renamed.get(name, name))


def function(tree, scope):
    def run(*values):
        return replay(tree["body"], {**scope, **dict(zip(tree["names"], values))})

    # PySpark counts a function's parameters.
    shapes = [lambda: run(), lambda a: run(a), lambda a, b: run(a, b), lambda a, b, c: run(a, b, c)]
    return shapes[len(tree["names"])]


def replay(tree, scope):
    if isinstance(tree, list):
        return [replay(item, scope) for item in tree]
    if not isinstance(tree, dict):
        return tree
    return {
        "name": lambda: scope[tree["name"]],
        "get": lambda: member(replay(tree["of"], scope), tree["name"]),
        "call": lambda: replay(tree["of"], scope)(*replay(tree["args"], scope)),
        "lambda": lambda: function(tree, scope),
        "int": lambda: int(tree["text"]),
        "float": lambda: float(tree["text"]),
        "instant": lambda: datetime.datetime.fromtimestamp(tree["ms"] / 1000, datetime.timezone.utc),
        "bytes": lambda: bytearray(tree["values"]),
        "dict": lambda: dict(replay(tree["entries"], scope)),
    }[tree["op"]]()
