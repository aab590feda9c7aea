"""A quick parser for the plain forms of OpenQASM 3. It builds the same tree as the official grammar.

It refuses nothing itself. A top-level statement with anything else in it goes to the grammar.
"""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from openqasm3 import ast

from ...support.errors import InputError
from ...support.limits import MAX_GRAMMAR_BYTES
from .declarations import KEYWORDS
from .grammar import parse

_NAME = r"[A-Za-z_]\w*+"
_TYPE = (
    r"(?:(?:readonly\s+)?array\s*\[(?:[^][]|\[[^][]*\])*\]|"  # an array
    r"(?:int|uint|float|bit|bool|qubit)\b(?:\s*\[[^][]*\])?)"
)
# A simple statement, the head of a block, or the end of one. An array's braces do not open a block.
_PIECE = re.compile(r"(\s*+)((?:[^;{}=]++|=\s*\{[^;{}]*+\}|=)*+)([;{}])")
_ELSE = re.compile(r"\s*else\b")
_GATE = re.compile(rf"(inv\s*@\s*)?({_NAME})(?:\s*\((.*)\)\s*|\s+)([A-Za-z_][^=()]*)", re.DOTALL)
_DECLARATION = re.compile(rf"(const\s+)?({_TYPE})\s*({_NAME})(?:\s*=(.*))?", re.DOTALL)
_ASSIGNMENT = re.compile(rf"({_NAME}(?:\s*\[[^=]*\])?)\s*([-+*/]?=)(?!=)(.*)", re.DOTALL)
_GATE_HEAD = re.compile(rf"gate\s+({_NAME})\s+([\w,\s]*)")
_DEF_HEAD = re.compile(rf"def\s+({_NAME})\s*\(([^()]*)\)(?:\s*->\s*({_TYPE}))?")
_PARAMETER = re.compile(rf"\s*({_TYPE})\s*({_NAME})\s*(?:,|\Z)")
_FOR_HEAD = re.compile(rf"for\s+({_TYPE})\s*({_NAME})\s+in\s*\[(.*:.*)\]", re.DOTALL)
_CONDITION_HEAD = re.compile(r"(if|while)\s*\((.*)\)", re.DOTALL)
_LET = re.compile(rf"let\s+({_NAME})\s*=(.*)", re.DOTALL)
_NUMBER = re.compile(r"0x[0-9a-fA-F]{1,30}|[0-9]{1,30}|([0-9]+\.[0-9]*(?:[eE][-+]?[0-9]+)?)")
_TOKEN = re.compile(r"[0-9]+\.[0-9]*(?:[eE][-+]?[0-9]+)?\w*|\w+|\*\*|\+\+|<<|>>|[<>=!]=|&&|\|\||\S")
_WEAKEST_FIRST = ("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %", "", "**")
_BINDING = {
    symbol: strength for strength, symbols in enumerate(_WEAKEST_FIRST, 1) for symbol in symbols.split()
}
_UNARY_BINDING = _BINDING["**"] - 1
_CASTS: dict[str, Any] = {
    "int": ast.IntType,
    "uint": ast.UintType,
    "float": ast.FloatType,
    "bit": ast.BitType,
}


class _NotPlain(Exception):
    """No pattern fits, though the statement may be valid."""


def require_short(characters: int, line: int) -> None:
    if characters > MAX_GRAMMAR_BYTES:
        raise InputError(
            f"line {line} takes it past the limit of {MAX_GRAMMAR_BYTES:,} bytes for OpenQASM "
            "in forms that snqft-codegen does not write"
        )


class Parser:
    def __init__(self, code: str) -> None:
        """`code` is ASCII, and has no comments."""
        self._code, self._position, self._line = code, 0, 1
        self._given_to_grammar = 0
        # Expressions and operands repeat, and their nodes are shared.
        self._expressions, self._operand = cache(_expressions), cache(_operand)
        self._name, self._type = cache(_name), cache(_type)

    def top_level(self, start: int, line: int) -> tuple[Sequence[ast.Statement | ast.Pragma], int]:
        """The statement that starts here, and where it ends."""
        self._position, self._line = start, line
        try:
            if statement := self._statement():
                return [statement], self._position
        except _NotPlain:
            pass
        end = self._end(start)
        self._given_to_grammar += end - start
        require_short(self._given_to_grammar, line)
        program = parse(self._code[start:end], line)
        if program.version:
            raise InputError("it has a second version line")
        return program.statements, end

    def _end(self, position: int) -> int:
        depth = 0
        while found := _PIECE.match(self._code, position):
            depth, position = depth + (found[3] == "{") - (found[3] == "}"), found.end()
            # The braces of `for int i in {1, 2}` hold no statement, and do not end one.
            is_set = found[3] == "}" and found[2]
            if depth <= 0 and not is_set and not _ELSE.match(self._code, position):
                return position
        return len(self._code)

    def _statement(self) -> ast.Statement | None:
        """None at the end of a block."""
        if not (found := _PIECE.match(self._code, self._position)):
            raise _NotPlain
        space, text, mark = found.groups()
        line = self._line + space.count("\n")
        self._position, self._line = found.end(), line + text.count("\n")
        if mark == "}":
            if text:
                raise _NotPlain
            return None
        node = self._simple(text.rstrip()) if mark == ";" else self._compound(text.rstrip())
        node.span = ast.Span(line, 0, line, 0)
        return node

    def _block(self) -> list[Any]:
        return list(iter(self._statement, None))

    def _compound(self, head: str) -> ast.Statement:
        if found := _GATE_HEAD.fullmatch(head):
            qubits = [self._name(name) for name in found[2].split(",")]
            return ast.QuantumGateDefinition(_name(found[1]), [], qubits, self._block())
        if found := _DEF_HEAD.fullmatch(head):
            if _PARAMETER.sub("", found[2]).strip():
                raise _NotPlain
            parameters = [self._parameter(*pair) for pair in _PARAMETER.findall(found[2])]
            result = self._type(found[3]) if found[3] else None
            return ast.SubroutineDefinition(_name(found[1]), parameters, self._block(), result)
        if found := _FOR_HEAD.fullmatch(head):
            return ast.ForInLoop(
                self._type(found[1]), _name(found[2]), self._one(found[3], True), self._block()
            )
        if not (found := _CONDITION_HEAD.fullmatch(head)):
            raise _NotPlain
        condition, block = self._one(found[2]), self._block()
        if found[1] == "while":
            return ast.WhileLoop(condition, block)
        if not _ELSE.match(self._code, self._position):
            return ast.BranchingStatement(condition, block, [])
        if not (found := _PIECE.match(self._code, self._position)) or found[2].rstrip() + found[3] != "else{":
            raise _NotPlain
        self._position, self._line = found.end(), self._line + found[0].count("\n")
        return ast.BranchingStatement(condition, block, self._block())

    def _parameter(self, kind: str, name: str) -> ast.ClassicalArgument | ast.QuantumArgument:
        if kind.startswith("qubit"):
            size = kind.removeprefix("qubit").strip()[1:-1]
            return ast.QuantumArgument(self._name(name), self._one(size) if size else None)
        if kind.startswith("array"):
            raise _NotPlain
        access = ast.AccessControl.readonly if kind.startswith("readonly") else None
        return ast.ClassicalArgument(self._type(kind), self._name(name), access)

    def _simple(self, text: str) -> ast.Statement:
        if found := _GATE.fullmatch(text):
            if found[2] not in KEYWORDS:
                modifiers = [ast.QuantumGateModifier(ast.GateModifierName.inv)] if found[1] else []
                angles = self._list(found[3]) if found[3] else []
                qubits = list(map(self._operand, found[4].split(",")))
                return ast.QuantumGate(modifiers, self._name(found[2]), angles, qubits)
            if found[2] == "reset" and not found[1] and found[3] is None:
                return ast.QuantumReset(self._operand(found[4]))
        if found := _LET.fullmatch(text):
            *others, joined = map(self._one, found[2].split("++"))
            for part in reversed(others):
                joined = ast.Concatenation(part, joined)
            return ast.AliasStatement(self._name(found[1]), joined)
        if re.match(r"return\b", text):
            return ast.ReturnStatement(self._value(text[6:]) if text[6:] else None)
        if (found := _DECLARATION.fullmatch(text)) and not found[2].startswith("readonly"):
            kind, name = self._type(found[2]), self._name(found[3])
            if found[1]:
                return ast.ConstantDeclaration(kind, name, self._one(found[4] or ""))
            return ast.ClassicalDeclaration(kind, name, None if found[4] is None else self._value(found[4]))
        if found := _ASSIGNMENT.fullmatch(text):
            target, value = self._operand(found[1]), self._value(found[3])
            if isinstance(value, ast.QuantumMeasurement) and found[2] == "=":
                return ast.QuantumMeasurementStatement(value, target)
            return ast.ClassicalAssignment(target, ast.AssignmentOperator[found[2]], value)
        return ast.ExpressionStatement(self._one(text))

    def _value(self, text: str) -> Any:
        text = text.strip()
        if re.match(r"measure\s", text):
            return ast.QuantumMeasurement(self._operand(text[8:]))
        if text.startswith("{") and text.endswith("}"):
            return ast.ArrayLiteral(self._list(text[1:-1]))
        return self._one(text)

    def _list(self, text: str) -> list[Any]:
        return list(self._expressions(text, False))

    def _one(self, text: str, as_range: bool = False) -> Any:
        nodes = self._expressions(text, as_range)
        if len(nodes) != 1:
            raise _NotPlain
        return nodes[0]


def _name(text: str) -> ast.Identifier:
    text = text.strip()
    if not text.isidentifier() or text in KEYWORDS:
        raise _NotPlain
    return ast.Identifier(text)


def _operand(text: str) -> ast.Identifier | ast.IndexedIdentifier:
    name, bracket, rest = text.strip().partition("[")
    if not bracket:
        return _name(name)
    if not rest.endswith("]"):
        raise _NotPlain
    return ast.IndexedIdentifier(_name(name), [_expressions(rest[:-1], True)])


def _type(text: str) -> Any:
    name, _, inside = (part.strip() for part in text.partition("["))
    if name.endswith("array"):
        base, _, length = inside[:-1].partition(",")
        kind = ast.ArrayType if name == "array" else ast.ArrayReferenceType
        return kind(_type(base.strip()), _expressions(length, False))
    if text == "bool":
        return ast.BoolType()
    sizes = _expressions(inside[:-1], False) if inside else [None]
    if name not in _CASTS or len(sizes) != 1:
        raise _NotPlain
    return _CASTS[name](sizes[0])


def _expressions(text: str, ranges: bool) -> list[Any]:
    tokens = ["", *reversed(_TOKEN.findall(text))]  # a stack, with the end of the text at its bottom
    return _until(tokens, "", ranges)


def _until(tokens: list[str], closing: str, ranges: bool) -> list[Any]:
    """Expressions between commas, and then the closing token."""
    nodes: list[Any] = []
    while True:
        parts = [_expression(tokens, 1)]
        while ranges and tokens[-1] == ":" and len(parts) < 3:
            tokens.pop()
            parts.append(_expression(tokens, 1))
        step = parts.pop(1) if len(parts) == 3 else None
        nodes.append(ast.RangeDefinition(parts[0], parts[1], step) if len(parts) == 2 else parts[0])
        if (token := tokens.pop()) == closing:
            return nodes
        if token != ",":
            raise _NotPlain


def _expression(tokens: list[str], weakest: int) -> ast.Expression:
    node = _term(tokens)
    while (strength := _BINDING.get(tokens[-1], 0)) >= weakest:
        symbol = tokens.pop()
        right = _expression(tokens, strength + (symbol != "**"))  # only a power groups to the right
        node = ast.BinaryExpression(ast.BinaryOperator[symbol], node, right)
    return node


def _term(tokens: list[str]) -> ast.Expression:
    token = tokens.pop()
    node: ast.Expression
    if number := _NUMBER.fullmatch(token):
        return (
            ast.FloatLiteral(float(token))
            if number[1]
            else ast.IntegerLiteral(int(token, 16 if "x" in token else 10))
        )
    if token in ("-", "!", "~"):
        return ast.UnaryExpression(ast.UnaryOperator[token], _expression(tokens, _UNARY_BINDING))
    if token in ("true", "false"):
        return ast.BooleanLiteral(token == "true")
    if token == "(":
        node = _enclosed(tokens, ")")
    elif token in _CASTS:
        size = _enclosed(tokens, "]") if _take(tokens, "[") else None
        if not _take(tokens, "("):
            raise _NotPlain
        node = ast.Cast(_CASTS[token](size), _enclosed(tokens, ")"))
    else:
        node = name = _name(token)
        if _take(tokens, "("):
            node = ast.FunctionCall(name, [] if _take(tokens, ")") else _until(tokens, ")", False))
    while _take(tokens, "["):
        node = ast.IndexExpression(node, _until(tokens, "]", True))
    return node


def _enclosed(tokens: list[str], closing: str) -> ast.Expression:
    node = _expression(tokens, 1)
    if not _take(tokens, closing):
        raise _NotPlain
    return node


def _take(tokens: list[str], token: str) -> bool:
    return tokens[-1] == token and bool(tokens.pop())
