"""OpenQASM 3 text as a syntax tree. Only the tests use this."""

from antlr4 import CommonTokenStream, InputStream, PredictionMode
from antlr4.error.ErrorListener import ErrorListener
from openqasm3 import ast, parser

from ...support.errors import InputError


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
