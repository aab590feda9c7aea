"""OpenQASM 3's own grammar, which judges both our files and our parser."""

from antlr4 import CommonTokenStream, InputStream, PredictionMode
from antlr4.error.ErrorListener import ErrorListener
from openqasm3 import parser


class _Refuse(ErrorListener):
    def syntaxError(self, recognizer, symbol, line, *details):
        raise SyntaxError(f"line {line} is not valid OpenQASM 3")


def parse(text):
    """As `openqasm3.parse`, but in ANTLR's faster SLL mode."""
    lexer = parser.qasm3Lexer(InputStream(text))
    grammar = parser.qasm3Parser(CommonTokenStream(lexer))
    grammar._interp.predictionMode = PredictionMode.SLL
    for recognizer in (lexer, grammar):
        recognizer.removeErrorListeners()
        recognizer.addErrorListener(_Refuse())
    return parser.QASMNodeVisitor().visitProgram(grammar.program())
