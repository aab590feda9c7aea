"""OpenQASM 3 text as a syntax tree, and refusals that point into it."""

from contextlib import AbstractContextManager, nullcontext

from antlr4 import CommonTokenStream, InputStream, PredictionMode
from antlr4.error.ErrorListener import ErrorListener
from openqasm3 import ast, parser

from ...support.errors import InputError
from .declarations import on_line


class _Refuse(ErrorListener):  # type: ignore[misc]
    def syntaxError(self, recognizer: object, symbol: object, line: int, *details: object) -> None:
        raise InputError(f"line {line} is not valid OpenQASM 3, so the file may be truncated")


def parse(text: str, first_line: int = 1) -> ast.Program:
    """As `openqasm3.parse`, but in ANTLR's faster SLL mode, and with errors that give the line."""
    lexer = parser.qasm3Lexer(InputStream(text))  # type: ignore[attr-defined]
    lexer.line = first_line
    grammar = parser.qasm3Parser(CommonTokenStream(lexer))  # type: ignore[attr-defined]
    grammar._interp.predictionMode = PredictionMode.SLL
    for recognizer in (lexer, grammar):
        recognizer.removeErrorListeners()
        recognizer.addErrorListener(_Refuse())
    try:
        program: ast.Program = parser.QASMNodeVisitor().visitProgram(grammar.program())  # type: ignore[no-untyped-call]
    except parser.QASM3ParsingError as error:
        raise InputError(f"it is not valid OpenQASM 3: {error}") from None
    return program


def unsupported(node: ast.QASMNode, what: str | None = None) -> InputError:
    place = f"line {node.span.start_line}" if node.span else "it"
    return InputError(f"{place} holds {what or type(node).__name__}, which snqft-codegen does not write")


def reading(node: ast.Statement | ast.Pragma) -> AbstractContextManager[None]:
    """A context that adds this statement's line number to any InputError."""
    if getattr(node, "annotations", None):
        raise unsupported(node, "an annotation")
    return on_line(node.span.start_line) if node.span else nullcontext()
