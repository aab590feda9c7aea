"""The measurements of a QIR program, and the records that report them."""

import pyqir

from ...support.errors import InputError


class Output:
    """One array, whose entry i is result i."""

    def __init__(self, declared_results: int) -> None:
        self.measured: dict[int, int] = {}
        self._declared_results = declared_results
        self._announced: int | None = None
        self._recorded = 0
        self._labels: set[bytes] = set()

    @property
    def begun(self) -> bool:
        return bool(self.measured) or self._announced is not None

    def measure(self, qubit: int, result: pyqir.Value) -> None:
        number = self._result(result)
        if self._announced is not None:
            raise InputError("it measures after it has begun to record its output")
        if number in self.measured:
            raise InputError(f"result {number} is written twice, so a measurement is lost")
        self.measured[number] = qubit

    def announce(self, length: pyqir.Value, label: pyqir.Value) -> None:
        if self._announced is not None or not isinstance(length, pyqir.IntConstant):
            raise InputError("it must call array_record_output once, with a constant length")
        self._announced = length.value
        self._label(label)

    def record(self, result: pyqir.Value, label: pyqir.Value) -> None:
        number = self._result(result)
        if self._announced is None:
            raise InputError("it records a result before array_record_output has opened the output")
        if number not in self.measured:
            raise InputError(f"it records result {number}, which no measurement has written")
        if number != self._recorded:
            raise InputError(
                f"output record {self._recorded} gives result {number}, so records are missing or swapped"
            )
        self._recorded += 1
        self._label(label)

    def finish(self) -> list[int]:
        """The qubit behind each result."""
        if self._recorded < len(self.measured):
            raise InputError(
                f"it measures {len(self.measured)} results and records {self._recorded}, "
                "so output records are missing"
            )
        if (self._announced or 0) != self._recorded:
            raise InputError(
                f"array_record_output announces {self._announced} results, and {self._recorded} follow"
            )
        return [self.measured[number] for number in range(self._recorded)]

    def _result(self, value: pyqir.Value) -> int:
        number = pyqir.ptr_id(value)
        if number is None:
            raise InputError("a result is not given by its number")
        if number >= self._declared_results:
            raise InputError(
                f'it uses result {number}, but "required_num_results" is only {self._declared_results}'
            )
        return number

    def _label(self, value: pyqir.Value) -> None:
        label = pyqir.extract_byte_string(value)
        if label is None or label in self._labels:
            raise InputError("each output record needs a label of its own")
        self._labels.add(label)
