"""Which of several named registers holds the result. Every reader that meets names asks here."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from ...support.errors import InputError
from ..readings import Origin, Reading, shots

T = TypeVar("T")
Registers = Mapping[str, Sequence[int]]  # the classical bits of each, least significant first

# Ours, then those that Qiskit's measure_all and Quil name. They are preferred to any other.
RESULT_REGISTERS = ("c", "meas", "ro")
_PREFIXED = r"[A-Za-z]\w*_c"  # ours, under --prefix
LEAKAGE = "leakage_bits"  # IonQ's flags, one for each qubit
_NEVER_RESULTS = rf"(\w+_)?scratch|{LEAKAGE}"
_ANY_OTHER = rf"(?s)(?!({_NEVER_RESULTS})$).*"


class BitColumns(NamedTuple):
    places: list[int]  # where bit 0, bit 1 and so on stand among the names
    qubits: tuple[int, ...] | None  # if the names are those of qubits


class OwnRegisters(NamedTuple):
    """The classical registers of a compiled Qiskit circuit, which its results have if it was run as it is."""

    bits: Registers
    width: int = 0  # of all its classical bits
    asked: str | None = None

    def are(self, widths: Mapping[str, int]) -> bool:
        return widths == {name: len(bits) for name, bits in self.bits.items()}


NO_REGISTERS = OwnRegisters({})


def is_result_register(name: object) -> bool:
    return str(name).lower() in RESULT_REGISTERS or bool(re.fullmatch(_PREFIXED, str(name)))


class Choice:
    """Picks among a file's named parts for one reading of it, and remembers what it passed over."""

    def __init__(self, wanted: str | None = None, own: OwnRegisters = NO_REGISTERS) -> None:
        self.wanted, self.own = wanted, own
        self.picks: dict[str, list[str]] = {}  # outermost first: each name read, and those beside it

    def among(self, names: Collection[T], usual: T | None) -> T:
        """The wanted name, or else the usual one, since the wanted one may lie deeper in the file."""
        name = next((name for name in names if str(name) == self.wanted), usual)
        if name is None:
            listed = _listed(names) or "no register"
            raise InputError(
                f"it holds {listed}, and it is not clear which is the result; choose with --register"
            )
        if str(name) not in self.picks:
            others = (str(other) for other in names if other != name)
            self.picks[str(name)] = [other for other in others if not re.fullmatch(_NEVER_RESULTS, other)]
        return name

    def name(self, names: Collection[T]) -> T:
        by_text = {str(name): name for name in names}
        if self.own.asked in by_text and self.own.bits.keys() <= by_text.keys():
            return self.among(names, by_text[self.own.asked])
        for fits in (*RESULT_REGISTERS, _PREFIXED, _ANY_OTHER):
            if fitting := [name for name in names if re.fullmatch(fits, str(name), re.IGNORECASE)]:
                break
        return self.among(names, fitting[0] if len(fitting) == 1 else None)

    def register(self, registers: Mapping[Any, T]) -> T:
        return registers[self.name(registers)]

    @property
    def passed_over(self) -> list[str]:
        return [other for others in self.picks.values() for other in others]


def read_chosen(
    read: Callable[[Choice], list[Reading]], wanted: str | None, own: OwnRegisters = NO_REGISTERS
) -> list[Reading]:
    """The wanted register; or the usual one, unless it was never written and another result register was."""
    readings = read(choice := Choice(wanted, own))
    if wanted is not None and wanted not in choice.picks:
        names = _listed([*choice.picks, *choice.passed_over]) or "no names to choose from"
        raise InputError(f"it has no register {wanted!r:.40}: it holds {names}")
    if not choice.picks:
        return readings
    remark = ""
    if wanted is None and list(choice.picks)[-1] not in own.bits and _is_blank(readings):
        remark = ", but holds only zeros and may be unused"
        for rival in filter(is_result_register, choice.passed_over):
            if not _is_blank(written := read(second := Choice(rival))):
                remark = f", since {list(choice.picks)[-1]!r:.40} holds only zeros"
                readings, choice = written, second
                break
    notes = tuple(
        f"{name!r:.40} was read{remark}; the file also holds {_listed(others)}, which --register can choose"
        for name, others in choice.picks.items()
        if others and name not in (wanted, own.asked)
    )
    origin = Origin(list(choice.picks)[-1], notes)
    return [reading._replace(origin=origin) for reading in readings]


def _is_blank(readings: Sequence[Reading]) -> bool:
    return not any(reading.value or (reading.digits or "").strip("0") for reading in readings)


def _listed(names: Collection[object]) -> str:
    return f"{', '.join(repr(str(name)) for name in names):.100}"


def unless_leaked(shot: Any, flags: Any) -> Any:
    """A qubit that left its two levels still gives a bit, which means nothing."""
    listed = flags if isinstance(flags, list | tuple | str) else [flags]
    return {"Error": "leakage"} if any(flag not in (0, "0", None) for flag in listed) else shot


def bit_columns(names: Sequence[object], choice: Choice) -> BitColumns | None:
    """For names of single bits, such as c_0, c[0] or q(0). Other names are passed over."""
    registers: dict[str, list[tuple[int, int]]] = {}
    for place, name in enumerate(names):
        if bit := re.fullmatch(rf"([A-Za-z_]*?|{_PREFIXED})[ _\[(]?([0-9]{{1,9}})[\])]?", str(name)):
            registers.setdefault(bit[1], []).append((int(bit[2]), place))
    whole = [str(name) for name in names if is_result_register(name) or str(name) == choice.wanted]
    if not registers or (whole and choice.wanted not in registers):
        return None
    name = choice.name(registers)
    bits = sorted(registers[name])
    qubits = tuple(index for index, _ in bits) if name.lower() in ("q", "qubit") else None
    return BitColumns([place for _, place in bits], qubits)


def by_register(registers: Mapping[Any, Sequence[Any]], choice: Choice, stated: bool) -> list[Reading]:
    """Each name's shots. Cirq gives every bit a name of its own."""
    columns = bit_columns(list(registers), choice) if len(registers) > 1 else None
    everything = list(registers.values())
    chosen = [everything[place] for place in columns.places] if columns else [choice.register(registers)]
    flags = registers.get(LEAKAGE) or [None] * len(chosen[0])
    if len(set(map(len, [*chosen, flags]))) > 1:
        raise InputError("its registers hold different numbers of shots")
    if columns is None:
        return shots(map(unless_leaked, map(_bare, chosen[0]), flags), stated=stated)
    rows = ([_bare(bit, 0) for bit in shot] for shot in zip(*chosen))
    return shots(map(unless_leaked, rows, flags), qubits=columns.qubits, stated=True)


def _bare(value: Any, depth: int = 1) -> Any:
    """Without the axes of length 1 that arrays add, down to a list (depth 1) or a bit (depth 0)."""
    while isinstance(value, list | tuple) and len(value) == 1:
        if depth and not isinstance(value[0], list | tuple):
            break
        value = value[0]
    return value
