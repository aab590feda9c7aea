"""LLVM's classical instructions, turned into functions of the values computed so far."""

import operator
import re
from collections.abc import Callable
from typing import Any

from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..evaluation import Budget, quotient, ratio, remainder, shifted_right
from .profile import Profile
from .text import items, typed, unwritten
from .values import Place, Pointer, Unshareable, Values, load, number, store

Step = Callable[[Values], Any]

_HALF, _WHOLE = 2**63, 2**64
_ON_BITS = {"and": operator.and_, "or": operator.or_, "xor": operator.xor}
_ORDERS = {name: getattr(operator, name) for name in ("lt", "le", "gt", "ge")}
# By the operands' type, and the instruction. An i64 is kept with its sign.
_BINARY: dict[str, dict[str, Callable[[Any, Any], Any]]] = {
    "i1": _ON_BITS,
    "i64": {
        "add": lambda left, right: (left + right + _HALF) % _WHOLE - _HALF,
        "sub": lambda left, right: (left - right + _HALF) % _WHOLE - _HALF,
        "mul": lambda left, right: (left * right + _HALF) % _WHOLE - _HALF,
        "sdiv": quotient,
        "srem": remainder,
        "lshr": lambda value, count: shifted_right(value % _WHOLE, count) if count else value,
        "icmp eq": operator.eq,
        "icmp ne": operator.ne,
        **{f"icmp s{name}": compare for name, compare in _ORDERS.items()},
        **_ON_BITS,
    },
    "double": {
        "fadd": operator.add,
        "fsub": operator.sub,
        "fmul": operator.mul,
        "fdiv": ratio,
        "fcmp oeq": operator.eq,
        **{f"fcmp o{name}": compare for name, compare in _ORDERS.items()},
    },
}
_CASTS: dict[tuple[str, str, str], Callable[[Any], Any]] = {
    ("zext", "i1", "i64"): lambda bit: int(number(bit)),
    ("sitofp", "i64", "double"): lambda integer: float(number(integer)),
    ("inttoptr", "i64", "ptr"): lambda qubit: qubit,
}
_ON_TWO = re.compile(r"((?:[if]cmp )?\w+) (\w+) (\S+), (\S+)")
_CAST = re.compile(r"(\w+) (\w+) (\S+) to (\w+)")
_MEMORY = re.compile(r"(?:\[(\d+) x )?(?:i64|double|ptr)\]?")


class Arithmetic:
    def __init__(self, profile: Profile, budget: Budget) -> None:
        self._profile, self._budget = profile, budget

    def compile(self, instruction: str) -> Step:
        opcode, _, rest = instruction.partition(" ")
        if not self._profile.adaptive:
            raise InputError(
                f"it holds {opcode}, but it declares the base profile, which allows no arithmetic"
            )
        if opcode in ("alloca", "load", "store", "getelementptr"):
            return self._memory(opcode, *items(rest))
        if opcode == "select":
            condition, yes, no = (typed(item)[1] for item in items(rest))
            return lambda values: values[yes if number(values[condition]) else no]
        if (found := _CAST.fullmatch(instruction)) and (cast := _CASTS.get((opcode, found[2], found[4]))):
            self.require(found[2], found[4])
            source = found[3]
            return lambda values: cast(values[source])
        if found := _ON_TWO.fullmatch(instruction):
            name, kind, left, right = found.groups()
            self.require(kind)
            if operate := _BINARY.get(kind, {}).get(name):
                return lambda values: operate(number(values[left]), number(values[right]))
        raise unwritten("an instruction", instruction)

    def require(self, *kinds: str) -> None:
        """That the module may compute with these types."""
        for kind in kinds:
            if kind == "double":
                if self._profile.floats_refused:
                    raise InputError(f"it computes an angle, but {self._profile.floats_refused}")
            elif not re.fullmatch(r"ptr|i\d\d?", kind):
                raise InputError(
                    "it computes a value that is not a double, which the precision of an angle needs"
                )
            elif kind not in ("ptr", "i1") and f'!"{kind}"' not in self._profile.integers:
                raise InputError(f'its module flag "int_computations" does not list "{kind}"')

    def _memory(self, opcode: str, first: str, second: str = "i64 1", *others: str) -> Step:
        if not self._profile.arrays:
            raise InputError(f'it holds {opcode}, which needs the module flag "arrays"')
        kind, stored = typed(first) if opcode == "store" else (first, "")
        if not (found := _MEMORY.fullmatch(kind)) or (found[1] and opcode != "alloca") or len(others) > 1:
            raise unwritten("a kind of memory", f"{opcode} {first}")
        operand = typed(second)[1]
        if opcode == "store":
            return lambda values: store(values[operand], values[stored])
        index = typed(others[0])[1] if others else "0"

        def allocate(values: Values) -> Pointer:
            if not 0 <= (count := int(found[1] or 1) * number(values[operand])) <= MAX_SIMULATED_QUBITS:
                raise InputError(
                    f"an array has {count:,} entries, past the limit of {MAX_SIMULATED_QUBITS:,}"
                )
            self._budget.spend(count // 16)
            return Pointer([None] * count, 0)

        def read(values: Values) -> Any:
            value = load(values[operand])
            if (kind == "double") != (type(value) is float):
                if type(value) is Place:
                    raise Unshareable
                raise InputError(f"it loads {kind} from memory that holds another type")
            return value

        def address(values: Values) -> Pointer:
            if type(pointer := values[operand]) is not Pointer:
                raise InputError("it uses a qubit or a number as memory")
            return Pointer(pointer.memory, pointer.entry + number(values[index]))

        return {"alloca": allocate, "load": read, "getelementptr": address}[opcode]
