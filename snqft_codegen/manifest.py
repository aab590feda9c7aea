"""The manifest: which qubits hold what, going in and coming out."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .support.errors import InputError
from .support.files import parse_json, read_text
from .support.limits import MAX_N
from .symmetric.permutations import Permutation, to_digits

FORMAT = 1
NO_INPUT = "none"  # as a permutation: the file prepares nothing
PROGRAM = "program"  # as a part: a compiled circuit, or any block but the Fourier transform
# In the file these are one register; every other key holds a list of registers.
_SINGLE = ("digit", "corner", "bits", "ones")
_OPTIONAL = ("gradient", "control")  # registers outside the input and the output

Layout = Mapping[str, Sequence[Sequence[int]]]
Values = Mapping[str, Sequence[int]]


@dataclass(frozen=True)
class Manifest:
    n: int
    part: str
    transversal: str
    qubits: int
    input: Layout
    output: Layout
    measured: Sequence[int]
    options: Mapping[str, Any]
    cost: Mapping[str, Any]
    command: str | None = None
    gradient: Sequence[int] = ()  # the qubits of the phase gradient, which are 0 going in and coming out
    control: Sequence[int] = ()  # the one qubit that switches the circuit on, if it has that
    # Set for a semiclassical program. Its outputs never lie on qubits together, so `output` and `measured`
    # then use the numbers that the unitary circuit would.
    scratch_bits: int | None = None
    version: str | None = None  # of the package that wrote it; recorded from 0.3.0 on
    # Only a program has these: the bits of each classical register, and the chance of each value of all bits.
    registers: Mapping[str, Sequence[int]] = field(default_factory=dict)
    distribution: Mapping[int, float] | None = None  # left out if it is long, or slow to work out

    @property
    def clifford_t(self) -> bool:
        return self.options.get("gate_set") == "clifford+t"

    @property
    def scratch_width(self) -> int:
        """The classical bits after the results, which measurements inside the circuit write."""
        return int(bool(self.cost.get("measurements"))) if self.scratch_bits is None else self.scratch_bits

    @property
    def is_fourier(self) -> bool:
        """Or a part of that. Any other circuit lists its registers freely, and may list its distribution."""
        return self.part != PROGRAM and self.options.get("transform") != "schur"

    @property
    def inverse(self) -> bool:
        if self.part == "embedding" or not self.is_fourier:
            return self.options.get("inverse") is True
        return not {"digits", "images", "digit"}.isdisjoint(self.output)

    @property
    def permutation(self) -> Permutation | None:
        """The basis input that the file prepares. Only the forward transform prepares one."""
        prepares = self.is_fourier and self.part == "transform" and not self.inverse
        if not prepares or self.options.get("permutation") == NO_INPUT:
            return None
        return tuple(image - 1 for image in self.options.get("permutation") or range(1, self.n + 1))

    def as_dict(self) -> dict[str, Any]:
        def stored(layout: Layout) -> dict[str, Any]:
            lists = {key: [list(register) for register in registers] for key, registers in layout.items()}
            return {key: value[0] if key in _SINGLE else value for key, value in lists.items()}

        chances = {
            f"{bits:0{len(self.measured)}b}": chance for bits, chance in (self.distribution or {}).items()
        }
        return {
            "format": FORMAT,
            **({"version": self.version} if self.version else {}),
            "n": self.n,
            "part": self.part,
            "transversal": self.transversal,
            "qubits": self.qubits,
            "input": stored(self.input),
            "output": stored(self.output),
            "measured": list(self.measured),
            **{key: list(getattr(self, key)) for key in _OPTIONAL if getattr(self, key)},
            **({} if self.scratch_bits is None else {"scratch_bits": self.scratch_bits}),
            **(
                {"registers": {name: list(bits) for name, bits in self.registers.items()}}
                if self.registers
                else {}
            ),
            **({"distribution": chances} if chances else {}),
            "options": dict(self.options),
            "cost": dict(self.cost),
            "command": self.command,
        }

    def as_json(self) -> str:
        entries = (f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in self.as_dict().items())
        return "{\n" + ",\n".join(entries) + "\n}\n"


def pack(layout: Layout, values: Values) -> int:
    """The basis state, qubit 0 least significant, in which the registers hold these values."""
    return sum(
        (value >> place & 1) << qubit
        for key, numbers in values.items()
        for register, value in zip(layout[key], numbers)
        for place, qubit in enumerate(register)
    )


def unpack(layout: Layout, basis: int) -> dict[str, tuple[int, ...]]:
    return {
        key: tuple(sum((basis >> q & 1) << place for place, q in enumerate(r)) for r in registers)
        for key, registers in layout.items()
    }


def qubits_of(layout: Layout) -> list[int]:
    return [qubit for registers in layout.values() for register in registers for qubit in register]


def group_values(layout: Layout, g: Permutation, transversal: str) -> Values:
    """A permutation, in whichever encoding the layout has."""
    return {"images": g} if "images" in layout else {"digits": to_digits(g, transversal)}


def read_manifest(path: Path) -> Manifest:
    return parse_manifest(parse_json(read_text(path), path), path)


def parse_manifest(data: object, source: object) -> Manifest:
    try:
        return _parse(data)
    except InputError as error:
        raise InputError(f"{source} is not a usable snqft-codegen manifest: {error}") from None


def _parse(data: object) -> Manifest:
    if not isinstance(data, dict) or "format" not in data:
        raise InputError('it has no "format" entry')
    if not _is_int(data["format"], 1, 1 << 40):
        raise InputError('"format" must be a whole number from 1')
    if data["format"] > FORMAT:
        raise InputError(f"this version reads format {FORMAT} only; a newer snqft-codegen may read it")

    def entry(key: str, valid: bool, expected: str) -> Any:
        if not valid:
            raise InputError(f'"{key}" must be {expected}' if key in data else f'it has no "{key}" entry')
        return data[key]

    def one_of(key: str, *names: str) -> Any:
        return entry(key, data.get(key) in names, f"{', '.join(names[:-1])} or {names[-1]}")

    n = entry("n", _is_int(data.get("n"), 1, MAX_N), f"a whole number from 1 to {MAX_N}")
    part = one_of("part", "transform", "induction", "embedding", PROGRAM)
    transversal = one_of("transversal", "insertion", "cyclic")
    qubits = entry("qubits", _is_int(data.get("qubits"), 0, 1 << 40), "a number of qubits")
    sides = [entry(key, isinstance(data.get(key), dict), "an object") for key in ("input", "output")]
    scratch_bits = data.get("scratch_bits")
    if scratch_bits is not None:
        entry("scratch_bits", _is_int(scratch_bits, 0, 1 << 40), "a number of bits")
    outputs = qubits if scratch_bits is None else 1 << 40
    measured = data.get("measured")
    if part == PROGRAM and isinstance(measured, list):  # two of its bits may measure one qubit
        entry("measured", all(_is_int(qubit, 0, outputs - 1) for qubit in measured), "a list of qubits")
    else:
        entry("measured", _is_register(measured, outputs), "a list of distinct qubits")
    bits = len(data["measured"])
    manifest = Manifest(
        n,
        part,
        transversal,
        qubits,
        _layout(sides[0], qubits),
        _layout(sides[1], outputs),
        data["measured"],
        entry("options", isinstance(data.get("options"), dict), "an object"),
        entry("cost", isinstance(data.get("cost"), dict), "an object"),
        entry("command", isinstance(data["command"], str | None), "text") if "command" in data else None,
        version=entry("version", isinstance(data["version"], str), "text") if "version" in data else None,
        scratch_bits=scratch_bits,
        registers=_classical_registers(data.get("registers", {}), bits) if part == PROGRAM else {},
        distribution=_distribution(data.get("distribution"), bits),
        **{
            key: entry(key, _is_register(data[key], qubits), "a list of distinct qubits")
            for key in _OPTIONAL
            if key in data
        },
    )
    taken = {*qubits_of(manifest.input), *qubits_of(manifest.output if scratch_bits is None else {})}
    for key in _OPTIONAL:
        if not taken.isdisjoint(getattr(manifest, key)):
            raise InputError(f'"{key}" shares a qubit with a register')
        taken.update(getattr(manifest, key))
    if len(manifest.control) > 1:
        raise InputError('"control" must list one qubit')
    _check_registers(manifest)
    _check_options(manifest)
    return manifest


def _layout(side: dict[str, Any], qubits: int) -> Layout:
    layout = {key: [value] if key in _SINGLE else value for key, value in side.items()}
    for key, registers in layout.items():
        if not isinstance(registers, list) or not all(_is_register(r, qubits) for r in registers):
            raise InputError(f"register {key[:40]!r} must list qubits below {qubits}")
    if not _is_register(qubits_of(layout), qubits):
        raise InputError("two registers share a qubit")
    return layout


def _classical_registers(stored: object, bits: int) -> Mapping[str, Sequence[int]]:
    if not (isinstance(stored, dict) and all(_is_register(register, bits) for register in stored.values())):
        raise InputError(f'each of "registers" must list bits below {bits}')
    return stored


def _distribution(stored: object, bits: int) -> Mapping[int, float] | None:
    if stored is None:
        return None
    if not isinstance(stored, dict) or not all(
        re.fullmatch("[01]+", key) and len(key) == bits for key in stored
    ):
        raise InputError(f'the keys of "distribution" must be strings of {bits} bits')
    chances = stored.values()
    if not all(type(p) in (int, float) and 0 <= p <= 1 for p in chances) or abs(sum(chances) - 1) > 1e-6:
        raise InputError('"distribution" must hold probabilities that sum to 1')
    return {int(key, 2): chance for key, chance in stored.items()}


def _check_registers(manifest: Manifest) -> None:
    """The right registers must be there, and wide enough for every value that they can hold."""
    n = manifest.n
    before, after = (
        (manifest.output, manifest.input) if manifest.inverse else (manifest.input, manifest.output)
    )
    word, rows = list(range(n)), [n // row for row in range(1, n + 1)]
    labels = {"digits": word, "images": [n - 1] * n, "left": word, "right": word, "shape": rows, "word": word}
    if manifest.part == "embedding":
        first = second = {"shape": [(n - 1) // row for row in range(1, n)], "corner": [n - 1]}
    elif not manifest.is_fourier:
        # For qubits a tableau has two rows, and narrow letters.
        labels |= dict.fromkeys(("right", "shape", "systems", "symbols"), [0] * n) | {
            "bits": [0],
            "ones": [n],
        }
        if unknown := {*before, *after} - labels.keys():
            raise InputError(f"a program has no register {min(unknown)[:40]!r}")
        first, second = ({key: labels[key] for key in layout} for layout in (before, after))
    else:
        second = {key: labels[key] for key in ("left", "right", *({"shape"} & after.keys()))}
        if manifest.part == "induction":
            first = {"digit": [n - 1], "left": word[:-1], "right": word[:-1]}
        else:
            first = {"images": labels["images"]} if "images" in before else {"digits": word}
    for layout, largest in ((before, first), (after, second)):
        if layout.keys() != largest.keys():
            raise InputError(f"the {manifest.part} needs the registers {', '.join(largest)} on one side")
        for key, values in largest.items():
            widths = list(map(len, layout[key]))
            if len(widths) != len(values) or any(v >> width for v, width in zip(values, widths)):
                raise InputError(f'register "{key}" has the wrong size for n = {n}')


def _check_options(manifest: Manifest) -> None:
    images = manifest.options.get("permutation")
    if images not in (None, NO_INPUT):
        points = list(range(1, manifest.n + 1))
        if not (_is_register(images, manifest.n + 1) and sorted(images) == points):
            raise InputError(f'"permutation" must list 1 to {manifest.n}, each once')
        if manifest.permutation is None:
            raise InputError('only the forward transform takes a "permutation"')
    for number in (manifest.options.get("epsilon", 0), manifest.cost.get("error_bound", 0)):
        if type(number) not in (int, float) or not 0 <= number < 1e300:
            raise InputError('"epsilon" and "error_bound" must be finite numbers, not below 0')


def _is_int(value: object, lowest: int, highest: int) -> bool:
    return type(value) is int and lowest <= value <= highest


def _is_register(value: object, qubits: int) -> bool:
    return (
        isinstance(value, list)
        and all(_is_int(qubit, 0, qubits - 1) for qubit in value)
        and len(set(value)) == len(value)
    )
