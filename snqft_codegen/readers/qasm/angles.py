"""Angle expressions and subroutines of OpenQASM 3. Each is checked where it stands, even if it never runs."""

import math
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from openqasm3 import ast

from ...support.errors import InputError
from ..evaluation import Budget, calculate, finite
from .declarations import Declarations
from .grammar import reading, unsupported

_Expression = Callable[[Mapping[str, float], Budget], float]


class _Function(NamedTuple):
    arguments: list[str]
    steps: list[tuple[str, _Expression]]  # assignments; the last gives the result


class Angles:
    def __init__(self, declared: Declarations) -> None:
        self._declared = declared
        self._functions: dict[str, _Function] = {}

    def value(self, node: ast.Expression) -> float:
        if isinstance(node, ast.FloatLiteral):
            return finite(node.value)
        return finite(self._compile(node, ())({}, Budget()))

    def is_function(self, name: str) -> bool:
        return name in self._functions

    def define(self, node: ast.SubroutineDefinition) -> None:
        name, variables = node.name.name, list[str]()
        self._declared.declare(name)
        _require_double(f"the result of {name:.60}", node.return_type)
        for argument in node.arguments:
            self._declare(variables, argument.name.name, getattr(argument, "type", None))
        function = self._functions[name] = _Function(list(variables), [])
        if not node.body or not isinstance(node.body[-1], ast.ReturnStatement):
            raise InputError(f"{name:.60} does not end by returning its result")
        for inner in node.body:
            with reading(inner):
                function.steps.append(self._step(inner, variables, inner is node.body[-1]))

    def _declare(self, variables: list[str], name: str, kind: object) -> None:
        self._declared.require_unreserved(name)
        if name in variables or name in self._functions:
            raise InputError(f"{name:.60} is declared twice")
        _require_double(f"{name:.60}", kind)
        variables.append(name)

    def _step(self, node: ast.Statement, variables: list[str], last: bool) -> tuple[str, _Expression]:
        match node:
            case ast.ClassicalDeclaration(init_expression=ast.Expression() as source):
                expression = self._compile(source, variables)
                self._declare(variables, node.identifier.name, node.type)
                return node.identifier.name, expression
            case ast.ClassicalAssignment(lvalue=ast.Identifier(name=name)) if node.op.name == "=":
                if name not in variables:
                    raise InputError(f"{name:.60} is not declared before it is assigned")
                return name, self._compile(node.rvalue, variables)
            case ast.ReturnStatement(expression=ast.Expression() as source) if last:
                return "return", self._compile(source, variables)
        raise unsupported(node)

    def _compile(self, node: ast.Expression, known: Collection[str]) -> _Expression:
        match node:
            case ast.FloatLiteral(value=number):
                return lambda *_: number
            case ast.Identifier(name="pi"):
                return lambda *_: math.pi
            case ast.Identifier(name=name):
                if name not in known:
                    raise InputError(f"{name:.60} is not declared as a number before it is used")
                return lambda variables, _: variables[name]
            case ast.UnaryExpression() if node.op.name == "-":
                operand = self._compile(node.expression, known)
                return lambda variables, budget: -operand(variables, budget)
            case ast.BinaryExpression():
                return _operation(
                    node.op.name, self._compile(node.lhs, known), self._compile(node.rhs, known)
                )
            case ast.FunctionCall():
                return self._call(node.name.name, [self._compile(part, known) for part in node.arguments])
            case ast.IntegerLiteral():
                raise unsupported(
                    node, "an integer in an angle (consumers disagree on those; write 2.0 for 2)"
                )
        raise unsupported(node)

    def _call(self, name: str, arguments: list[_Expression]) -> _Expression:
        if name not in self._functions:
            raise InputError(f"{name:.60} is not declared as a subroutine before it is called")
        function = self._functions[name]
        if len(arguments) != len(function.arguments):
            raise InputError(
                f"{name:.60} is given {len(arguments)} arguments, and takes {len(function.arguments)}"
            )

        def call(outer: Mapping[str, float], budget: Budget) -> float:
            variables = {
                formal: actual(outer, budget) for formal, actual in zip(function.arguments, arguments)
            }
            for target, expression in function.steps:
                budget.spend()
                variables[target] = expression(variables, budget)
            return variables["return"]

        return call


def _operation(symbol: str, left: _Expression, right: _Expression) -> _Expression:
    def operate(variables: Mapping[str, float], budget: Budget) -> float:
        budget.spend()
        return calculate(symbol, left(variables, budget), right(variables, budget))

    return operate


def _require_double(what: str, kind: object) -> None:
    match kind:
        case ast.FloatType(size=None | ast.IntegerLiteral(value=64)):
            return
        case ast.FloatType(size=ast.IntegerLiteral(value=size)):
            raise InputError(f"{what} is float[{size}], and the precision of an angle needs float[64]")
    raise InputError(f"{what} must have the type float[64]")
