"""What a level's parameters hold, going in and coming out. No other part of the check knows that."""

from functools import cache

from ...arithmetic.constants import width_for
from ...constructions.plan import Plan
from ...ir.nodes import Role, Subroutine
from ...ir.tags import Kind
from ...registers.contents import encode_content
from ...registers.words import word_width
from ...symmetric.fourier import embed, represent
from ...symmetric.partitions import Shape, addable_rows
from ...symmetric.permutations import representative
from ...symmetric.tableaux import Word, shape_of
from ..cases import State

LEVELS = (Kind.MACKEY_LEVEL, Kind.LIFTED_LEVEL)


class LevelCode:
    """For a level as lowered. Its basis states are those of its own qubits, with its control on."""

    def __init__(self, plan: Plan, form: Subroutine) -> None:
        self._plan, self._form, self.n = plan, form, form.tag.size
        self._lifted = form.tag.kind is not Kind.MACKEY_LEVEL
        self._sampled = form.tag.kind is Kind.SAMPLED_LEVEL
        self.control = sum(1 << p.qubits.start for p in form.params if p.role is Role.ENABLE)
        self._letters = [(word_width(m - 1), (1 << width_for(m)) - 1) for m in range(1, self.n + 1)]
        self._word, self._shape = cache(self._encode_word), cache(self._encode_shape)

    def going_in(self, word: Word, digit: int) -> int:
        return self._word(word) | self._put("digit", digit)

    def coming_out(self, longer: Word, shape: Shape, row: int) -> int:
        """`shape` has grown in this row. A sampler's level names the corner, and keeps no shape."""
        if self._sampled:
            return self._word(longer) | self._put("carry", addable_rows(shape).index(row))
        return self._word(longer) | self._put("digit", row)

    def image(self, word: Word, digit: int, only_row: int | None = None) -> State:
        """The induction map, or its part in which the shape grows in one row."""
        t, shape = representative(self.n, digit, self._plan.transversal), shape_of(word)
        return {
            self.coming_out(longer, shape, row): weight * amplitude
            for row, weight in embed(shape, None).items()
            if only_row in (None, row)
            for longer, amplitude in represent(t, (*word, row)).items()
        }

    def read(self, basis: int, output: bool = False) -> tuple[Word, int] | None:
        """The word and the digit, if all registers and the workspace hold a valid input, or output."""
        left, signs = self._get("left", basis), self._get("signs", basis) if self._lifted else 0
        lengths, addable, word = [0] * (self.n + 1), {0}, []
        for m, (start, ones) in enumerate(self._letters[: self.n - (not output)], 1):
            stored = left >> start & ones
            if self._lifted and m > 1:
                stored |= (signs >> m - 2 & 1) << width_for(m)
            row = next((r for r in addable if self._letter(m, r, lengths[r]) == stored), None)
            if row is None:
                return None
            word.append(row)
            lengths[row] += 1
            addable.add(row + 1)
            if row and lengths[row] == lengths[row - 1]:
                addable.remove(row)
        digit = self._get("digit", basis)
        return (tuple(word), digit) if digit < self.n and self.going_in(tuple(word), digit) == basis else None

    def _letter(self, m: int, row: int, length: int) -> int:
        return encode_content(length - row, m) if self._lifted and m > 1 else row

    def _encode_word(self, word: Word) -> int:
        lengths, left, signs = [0] * self.n, 0, 0
        for m, (row, (start, ones)) in enumerate(zip(word, self._letters), 1):
            stored = self._letter(m, row, lengths[row])
            left |= (stored & ones) << start
            signs |= (stored > ones) << m >> 2
            lengths[row] += 1
        basis = self._put("left", left) | self.control
        if not self._lifted:
            return basis
        basis |= self._put("signs", signs)
        return basis if self._sampled else basis | self._shape(tuple(filter(None, lengths)))

    def _encode_shape(self, shape: Shape) -> int:
        """A level keeps either the shape or the weight cache."""
        weights = self._plan.lift(self.n - 1).weight_cache
        name, code = ("weights", weights) if weights else ("shape", self._plan.young.shapes)
        return self._put(name, code.encode(shape))

    def _put(self, name: str, value: int) -> int:
        return value << self._form[name].start

    def _get(self, name: str, basis: int) -> int:
        qubits = self._form[name]
        return basis >> qubits.start & (1 << len(qubits)) - 1
