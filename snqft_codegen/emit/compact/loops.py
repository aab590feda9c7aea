"""Find the steps that repeat, on the same qubits or on qubits that move evenly along their registers."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from .steps import Primitive, Step

_LONGEST_BODY = 48
# A loop has lines of its own, so it must go round this often and spare the reader this many arguments.
# A lone gate is exempt from the second: along a register, it reads as one operation.
_FEWEST_ROUNDS = 3
_FEWEST_ARGUMENTS_SAVED = 12


class Loop(NamedTuple):
    rounds: int
    body: tuple[Step, ...]


def with_loops(steps: Sequence[Step], takes_array: Callable[[Step, int], bool]) -> Iterator[Step | Loop]:
    """Greedy: at each step, take the loop from there that saves the most steps.

    `takes_array` says which arguments of a step are slices and not single qubits. Those stay where they are,
    since QDK needs the bounds of a slice to be constants.
    """
    finder = _Finder(steps, takes_array)
    position = 0
    while position < len(steps):
        loop = finder.best_loop(position)
        yield loop or steps[position]
        position += loop.rounds * len(loop.body) if loop else 1


class _Finder:
    def __init__(self, steps: Sequence[Step], takes_array: Callable[[Step, int], bool]) -> None:
        self.steps = steps
        # Steps of the same kind differ only in where their single qubits lie within the registers.
        numbers: dict[Hashable, int] = {}
        self.kinds: list[int] = []
        for step in steps:
            places = (a if takes_array(step, k) else a[0].register for k, a in enumerate(step.arguments))
            self.kinds.append(numbers.setdefault((step.action, *places), len(numbers)))

    def best_loop(self, first: int) -> Loop | None:
        kinds, best, most_saved = self.kinds, None, 0
        for length in range(1, min(_LONGEST_BODY, (len(kinds) - first) // _FEWEST_ROUNDS) + 1):
            if not kinds[first] == kinds[first + length] == kinds[first + 2 * length]:
                continue
            rounds = self.rounds(first, length)
            if rounds >= _FEWEST_ROUNDS and (rounds - 1) * length > most_saved:
                arguments = sum(len(step.arguments) for step in self.steps[first : first + length])
                is_lone_gate = length == 1 and isinstance(self.steps[first].action, Primitive)
                if is_lone_gate or (rounds - 1) * arguments >= _FEWEST_ARGUMENTS_SAVED:
                    best, most_saved = self.loop(first, length, rounds), (rounds - 1) * length
        return best

    def rounds(self, first: int, length: int) -> int:
        """How often the `length` steps from `first` come round, moving by the same strides each time."""
        kinds, end = self.kinds, first + length
        while end < len(kinds) and kinds[end] == kinds[end - length]:
            if end >= first + 2 * length and self.strides(end - length, length) != self.strides(
                end - 2 * length, length
            ):
                break
            end += 1
        return (end - first) // length

    def strides(self, position: int, length: int) -> list[int]:
        now, later = self.steps[position].arguments, self.steps[position + length].arguments
        return [after[0].start - before[0].start for before, after in zip(now, later)]

    def loop(self, first: int, length: int, rounds: int) -> Loop:
        body = []
        for position in range(first, first + length):
            action, arguments = self.steps[position]
            moving = (
                (argument[0]._replace(stride=stride),) if stride else argument
                for argument, stride in zip(arguments, self.strides(position, length))
            )
            body.append(Step(action, tuple(moving)))
        return Loop(rounds, tuple(body))
