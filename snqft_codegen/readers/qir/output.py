"""The records that report a QIR program's measurements."""

from ...support.errors import InputError
from ..recorders import EntryPoint


class Output:
    """One array, whose entry i is result i."""

    def __init__(self, entry: EntryPoint, declared_results: int) -> None:
        self._entry, self._declared_results = entry, declared_results
        self._announced: int | None = None
        self._recorded = 0
        self._labels: set[str] = set()

    def measure(self, qubit: int, result: int) -> None:
        number = self._result(result)
        if self._announced is not None:
            raise InputError("it measures after it has begun to record its output")
        self._entry.measure_into(qubit, number)

    def announce(self, length: int, label: str | None) -> None:
        if self._announced is not None:
            raise InputError("it must call array_record_output only once")
        self._announced, self._entry.ended = length, True
        self._label(label)

    def record(self, result: int, label: str | None) -> None:
        number = self._result(result)
        if self._announced is None:
            raise InputError("it records a result before array_record_output has opened the output")
        if number not in self._entry.measured:
            raise InputError(f"it records result {number}, which no measurement has written")
        if number != self._recorded:
            raise InputError(
                f"output record {self._recorded} gives result {number}, so records are missing or swapped"
            )
        self._recorded += 1
        self._label(label)

    def finish(self) -> list[int]:
        """The qubit behind each result."""
        if self._recorded < len(self._entry.measured):
            raise InputError(
                f"it measures {len(self._entry.measured)} results and records {self._recorded}, "
                "so output records are missing"
            )
        return [self._entry.measured[number] for number in self.recorded()]

    def recorded(self) -> range:
        if (self._announced or 0) != self._recorded:
            raise InputError(
                f"array_record_output announces {self._announced} results, and {self._recorded} follow"
            )
        return range(self._recorded)

    def _result(self, number: int) -> int:
        if not 0 <= number < self._declared_results:
            raise InputError(
                f'it uses result {number}, but "required_num_results" is only {self._declared_results}'
            )
        return number

    def _label(self, label: str | None) -> None:
        if label is None or label in self._labels:
            raise InputError("each output record needs a label of its own")
        self._labels.add(label)
