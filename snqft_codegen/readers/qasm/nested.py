"""OpenQASM 3 with definitions, loops and classical values. What is not understood is refused by name."""

from ...simulation.listing import ReadCircuit
from ...support.errors import InputError
from ..evaluation import Budget
from .declarations import Declarations
from .flat import OtherStatement, read_flat_qasm
from .grammar import parse
from .plain import Parser, require_short
from .statements import Interpreter


def read_qasm(text: str) -> ReadCircuit:
    """By the official grammar alone."""
    require_short(len(text), 1)
    program, declared = parse(text), Declarations(3)
    if program.version not in ("3", "3.0"):
        raise InputError("it must start with the version line OPENQASM 3.0; so it may be truncated")
    interpreter = Interpreter(declared, Budget(len(text)))
    for statement in program.statements:
        interpreter.run(statement)
    return declared.finish(text)


def read_qasm_quickly(text: str) -> ReadCircuit:
    """By patterns where they fit, and by the grammar elsewhere. This reads OpenQASM 2 as well."""

    def others(declared: Declarations, code: str) -> OtherStatement:
        parser, interpreter = Parser(code), Interpreter(declared, Budget(len(text)))

        def read(position: int, line: int) -> int:
            statements, end = parser.top_level(position, line)
            for statement in statements:
                interpreter.run(statement)
            return end

        return read

    return read_flat_qasm(text, others) or read_qasm(text)
