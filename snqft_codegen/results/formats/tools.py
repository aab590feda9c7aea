"""The saved results of Azure Quantum, Cirq, pytket, Braket and IonQ."""

import re
from collections.abc import Iterator
from typing import Any

from ...support.errors import InputError
from ..readings import Reading, decimal, histogram, shots
from .plain import SEVERAL
from .registers import LEAKAGE, Choice, bit_columns, by_register, unless_leaked


def azure(data: Any) -> list[Reading] | None:
    match data:
        case {"Results": [only]}:
            return azure(only)
        case {"Results": [_, _, *_]}:
            raise InputError(SEVERAL)
        case {"Histogram": [dict(), *_] as entries} if all(isinstance(entry, dict) for entry in entries):
            pairs = [(entry.get("Outcome", entry.get("Display")), entry.get("Count")) for entry in entries]
        case {"Histogram": list(flat)} if len(flat) % 2 == 0:
            pairs = list(zip(flat[::2], flat[1::2]))
        case {"Shots": list(listed)}:
            pairs = [(shot, 1) for shot in listed]
        case _:
            return None
    # Only its lists have a known order.
    return [reading._replace(stated=reading.form == "list") for reading in histogram(pairs)]


def cirq(data: Any, choice: Choice) -> list[Reading] | None:
    """`cirq.to_json(result)`, or its repr."""
    match data:
        case {"params": _, "records": dict(keys)} | {"params": _, "measurements": dict(keys)}:
            return by_register({key: _cirq_shots(value) for key, value in keys.items()}, choice, stated=True)
        case [{"cirq_type": _}, _, *_]:
            raise InputError(SEVERAL)
    return None


def _cirq_shots(record: Any) -> list[Any]:
    match record:
        case list():
            return record
        case {"packed_digits": str(packed), "binary": True, "shape": [int(count), *repeats, int(width)]}:
            # A key that is measured again and again, as a scratch bit is, keeps each shot's last record.
            times = repeats[0] if repeats else 1
            sound = type(times) is int and min(count, times, width) > 0 and re.fullmatch("[0-9a-f]+", packed)
            if sound and len(packed) == (count * times * width + 7) // 8 * 2:
                bits, step = f"{int(packed, 16):0{4 * len(packed)}b}", times * width
                return [tuple(bits[end - width : end]) for end in range(step, count * step + 1, step)]
    raise InputError("its Cirq records are damaged, or are not of bits")


def pytket(data: Any, choice: Choice) -> list[Reading] | None:
    """`BackendResult.to_dict()`."""
    match data:
        case {"bits": list(bits), "shots": {"array": list(rows)}}:
            return shots(_pytket_shots(rows, bits, choice), stated=True)
        case {"bits": list(bits), "counts": [{"outcome": _}, *_] as entries}:
            try:
                rows = [entry["outcome"]["array"][0] for entry in entries]
            except (LookupError, TypeError):
                raise InputError("its pytket counts are damaged") from None
            return histogram(
                zip(_pytket_shots(rows, bits, choice), (e.get("count") for e in entries)), stated=True
            )
    return None


def _pytket_shots(rows: list[Any], bits: list[Any], choice: Choice) -> Iterator[list[str]]:
    """Each row is packed into bytes, the first bit highest."""
    try:
        columns = bit_columns(
            [f"{re.sub('[^A-Za-z]', '_', name)}[{index}]" for name, (index,) in bits], choice
        )
        for row in rows:
            text = "".join(f"{byte:08b}" for byte in bytes(list(row)))
            yield [text[place] for place in (columns.places if columns else ())]
    except InputError:
        raise
    except (ValueError, TypeError, IndexError):
        raise InputError("its pytket shots are damaged") from None


def braket(data: Any, choice: Choice) -> list[Reading] | None:
    """The task's results.json, or the printed result. The first bit belongs to the first qubit listed."""
    if not isinstance(data, dict):
        return None
    listed = data.get("measuredQubits", data.get("measured_qubits"))
    if listed is None and "braketSchemaHeader" not in data:
        return None
    known = isinstance(listed, list) and all(type(qubit) is int for qubit in listed)
    facts = {"stated": True, "qubits": tuple(listed or ()) if known else None}
    match data:
        case {"measurement_counts": dict(counts)}:
            return histogram(((list(str(key)), count) for key, count in counts.items()), **facts)
        case {"measurements": [_, *_] as rows}:
            return shots(rows, **facts)
        case {"measurementProbabilities": dict(chances)}:
            return histogram(((list(str(key)), chance) for key, chance in chances.items()), **facts)
        case {"outputs": [dict(), *_] as outputs} if all(isinstance(shot, dict) for shot in outputs):
            return shots(map(choice.register, outputs), stated=True)
    raise InputError("this Braket result holds no measurements; run the task with shots")


def ionq(data: Any, choice: Choice) -> list[Reading] | None:
    match data:
        # Shots come first, since only they show leakage.
        case {"shots": [{"registers": dict()}, *_] as listed} | ([{"registers": dict()}, _, *_] as listed):
            return shots((_ionq_shot(shot, choice) for shot in listed), stated=True)
        case {"registers": dict(), "leakage_bits": _}:
            return shots([_ionq_shot(data, choice)], stated=True)
        case {"histogram": {"registers": dict(named)}} | {"probabilities": {"registers": dict(named)}}:
            if isinstance(counts := choice.register(named), dict):
                return histogram((list(str(key)), count) for key, count in counts.items())
        case {"histogram": dict(counts)} if _are_decimal(list(counts)):
            # IonQ measures every qubit, and qubit 0 is the lowest bit. Others use this key too.
            readings = histogram((decimal(key), count) for key, count in counts.items())
            return [reading._replace(form="state") for reading in readings]
    return None


def _ionq_shot(shot: Any, choice: Choice) -> Any:
    if not (isinstance(shot, dict) and isinstance(shot.get("registers"), dict)):
        raise InputError("one of its IonQ shots has no registers")
    bits = choice.register(shot["registers"])
    return unless_leaked(list(bits) if isinstance(bits, str) else bits, shot.get(LEAKAGE))


def _are_decimal(keys: list[Any]) -> bool:
    if not all(isinstance(key, str) and re.fullmatch("0|[1-9][0-9]*", key) for key in keys):
        return False
    return len(set(map(len, keys))) > 1 or any(key.strip("01") for key in keys)
