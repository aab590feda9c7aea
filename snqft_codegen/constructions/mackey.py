"""The Mackey construction: level n is one sweep along the left word.

This is the circuit of the last theorem in the paper's "The embedding operation", in the section
"Constructing U_ind for S_n: Mackey approach". The new box ⋆ enters the word at the position i that the
digit names. Cell m, the paper's block A′_m (A″_n for the last), then writes letter m of the new word, for m =
i … n.

Three registers go from cell to cell:

- `shape` is λ, the shape of the m − 1 new letters so far. The paper keeps a second shape beside it.
- `carry` replaces that second shape, by naming the one box in which the two differ.
- `hand` holds the old letter m − 1, which ⋆ has pushed one position to the right. The paper shifts the whole
  word first; we shift each letter as the sweep reaches it. The hand lies on the qubits of letter n.

If hand and carry name the same row, or ⋆ has just entered, the cell applies A_λ to both, and the resulting
row is the new letter m. Otherwise the hand is the new letter and the carry stays: the paper's "detour".
The hand is stored as its XOR with the carry. So the test is "hand = 0", and A_λ acts on the carry alone.

The carry also says where the sweep starts. It begins as i − 1, and before cell m,

    carry < m − 1   is the row of the box being carried,
    carry = m − 1   is ⋆, entering here,
    carry > m − 1   means that the sweep has not started.

After cell n, the carry is the row in which the shape has grown, which is letter n of the right word.
So the digit turns into that letter in place, and nothing needs erasing but the shape.

Up to level 8, `places.py` stores the values from m − 1 up under other codes, to save gates. The logic is the
same.
"""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cache, lru_cache

from ..arithmetic.constants import below, reverse, width_for
from ..arithmetic.sorting import swap_if
from ..ir.angles import PI
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, holds
from ..ir.tags import Kind, Tag
from ..registers.words import letter, packed, prefix, word_width
from .glossary import level_doc
from .places import LAST_LEVEL_WITH_OWN_CODES, PlaceCodes, place_codes, to_place
from .plan import Plan
from .young import Young

# The carry never holds a value of n or more, and knowing that makes the test "has the sweep started?"
# cheaper. But it needs a subroutine for each level and cell, so above this level we do without.
_LAST_TAILORED_LEVEL = 16


def levels(c: Builder, plan: Plan, span: range, left: Qubits, right: Qubits) -> None:
    """Append the levels in `span`. With `plan.lends`, each works in the letters that are still 0."""
    if plan.wavefront:
        _wavefront(c, plan, span[-1], left, right)
        return
    for n in span:
        registers = [prefix(left, n), letter(right, n)]
        if _knows_shape(plan, n):
            registers.append(prefix(right, n - 1))
        if not plan.lends or n < span[-1]:
            c.call(induce(plan, n), *registers, spare=left[word_width(n) :] if plan.lends else ())
            continue
        # In the last level, no letter of the left word is still 0. But that level never reads the earlier
        # letters of the right word, so those can be compressed meanwhile, which frees a few qubits.
        with packed(c, right, n - 1) as freed:
            c.call(induce(plan, n), *registers, spare=freed)


def _knows_shape(plan: Plan, n: int) -> bool:
    """Whether the last cell takes its shape from the right word, which a sampler has measured by then.

    That cell applies A_λ only where there is no detour, and there the two words have the same shape.
    """
    return plan.semiclassical and n > 2


def induce(plan: Plan, n: int) -> Subroutine:
    """Level n: turn the digit into the carry, sweep, and clear the shape that the sweep built up."""
    c = Builder(f"induce_{n}", level_doc(n), Tag(Kind.MACKEY_LEVEL, n))
    left = c.updates("left", word_width(n), "word")
    digit = c.updates("digit", width_for(n), "letter")
    earlier = c.updates("right", word_width(n - 1), "word") if _knows_shape(plan, n) else None
    # Under --controlled, only the gates that change the word or the digit need the control. When it is 0,
    # the shape is built from the word and cleared from the same word, and the two cancel.
    control = (c.enable(),) if plan.controlled else ()
    with _when(c, control):
        if own := _own_codes(plan, n):
            c.call(own.convert, digit)
        elif to_place(c, digit, n, plan.transversal):
            c.call(_cyclic_correction(plan.young, n), digit, prefix(left, n - 1))
    boxes = n - 2 if earlier else n - 1
    with c.ancilla("shape", plan.shapes.borrowed(boxes), "shape") as borrowed:
        shape = plan.shapes.register(borrowed, left, boxes)
        _sweep(c, plan, n, left, digit, shape, boxes, control=control)
        _clear(c, plan, shape, left, boxes)
    if earlier:
        c.call(_last_cell_by_right_word(plan, n), earlier, digit, letter(left, n))
    return c.finish()


def _last_cell_by_right_word(plan: Plan, n: int) -> Subroutine:
    c = Builder(f"last_cell_{n}_by_right_word", f"Cell {n}, with the shape of the right word so far.")
    right = c.updates("right", word_width(n - 1), "word")
    carry, hand = (c.updates(name, width_for(n), "letter") for name in ("carry", "hand"))
    with c.ancilla("shape", plan.shapes.borrowed(n - 1), "shape") as borrowed:
        shape = plan.shapes.register(borrowed, right, n - 1)
        with c.conjugated(c.undo, _clear, c, plan, shape, right, n - 1):
            c.call(_last_cell(n, _embedding(plan, n, n)), shape, carry, hand)
    return c.finish()


def _embedding(plan: Plan, n: int, m: int) -> Subroutine:
    """A_λ for cell m of level n."""
    own = _own_codes(plan, n)
    return plan.embedding(m - 1, own.input_codes(m) if own else ())


def _wavefront(c: Builder, plan: Plan, last: int, left: Qubits, right: Qubits) -> None:
    """Every level at once, each with its own shape and its own lane of workspace.

    Cell m touches only letter m of the left word. So level n + 1 can start one cell behind level n, and
    the depth falls from n²/2 cells to about 2n. Level n then cannot clear its shape by reading the left
    word, which level n + 1 is already changing. It reads the right word, which has the same shape.
    """
    sizes = {n: min(n, last - 1) for n in range(2, last + 1)}
    with c.ancilla("shapes", sum(map(plan.shapes.borrowed, sizes.values())), "shape") as unused:
        for n, boxes in sizes.items():
            shape, unused = unused[: plan.shapes.borrowed(boxes)], unused[plan.shapes.borrowed(boxes) :]
            reverse(c, letter(right, n), n, lane=n)
            _sweep(c, plan, n, left, letter(right, n), shape, boxes, lane=n)
            if n < last:
                plan.shapes.add_box(c, shape, left, n, boxes, n)
            _clear(c, plan, shape, right if n < last else left, boxes, lane=n)


def _sweep(
    c: Builder,
    plan: Plan,
    n: int,
    left: Qubits,
    carry: Qubits,
    shape: Qubits,
    boxes: int,
    lane: int = 0,
    control: Qubits = (),
) -> None:
    """Cells 2 to n. Cell 1 is not needed, since box 1 always lies in the first row.

    Afterwards `shape` holds the shape of the first n − 1 new letters. That register has room for `boxes`.
    If that is only n − 2, the last cell is left to the caller.
    """
    hand = letter(left, n)
    own = _own_codes(plan, n)
    codes = own.codes if own else range(n if n <= _LAST_TAILORED_LEVEL else 1 << len(carry))

    plan.shapes.add_box(c, shape, left, 1, boxes, lane)
    for m in range(2, n):
        step = _step(m, codes[m:], bool(own), _embedding(plan, n, m), plan.controlled)
        with _when(c, control):
            c.call(
                step,
                shape[: plan.shapes.width(m - 1)],
                carry,
                hand[: width_for(m)],
                letter(left, m),
                lane=lane,
            )
        if m > boxes:
            return
        plan.shapes.add_box(c, shape, left, m, boxes, lane)
    with _when(c, control):
        c.call(
            _last_cell(n, _embedding(plan, n, n)), shape[: plan.shapes.width(n - 1)], carry, hand, lane=lane
        )


def _own_codes(plan: Plan, n: int) -> PlaceCodes | None:
    """The level's searched codes for its places (see `places.py`), or None if place p is stored as p."""
    wanted = plan.own_codes and plan.transversal == "insertion" and n <= LAST_LEVEL_WITH_OWN_CODES
    return place_codes(n) if wanted else None


def _when(c: Builder, control: Qubits) -> AbstractContextManager[None]:
    return c.when(*control) if control else nullcontext()


def _clear(c: Builder, plan: Plan, shape: Qubits, word: Qubits, boxes: int, lane: int = 0) -> None:
    """Return the shape to 0, by taking off the first letters of a word that has that shape."""

    def fill() -> None:
        for m in range(1, boxes + 1):
            plan.shapes.add_box(c, shape, word, m, boxes, lane)

    c.undo(fill)


def _cyclic_correction(young: Young, n: int) -> Subroutine:
    """The extra step that the cyclic transversal needs: the paper's "Recovering Kawano–Sekigawa"."""
    c = Builder(
        f"cyclic_correction_{n}", f"Apply R of the cycle (1 ... {n - 1}) to the given power.", Tag(Kind.CYCLE)
    )
    power = c.reads("power", width_for(n))
    rows = c.updates("rows", word_width(n - 1), "word")
    with young.in_contents(c, rows, n - 1) as word:
        young.cycle(c, word, n - 1, power)
    return c.finish()


@lru_cache(maxsize=4096)
def _step(m: int, waiting: Sequence[int], recoded: bool, embed: Subroutine, any_hand: bool) -> Subroutine:
    """Cell m, where the sweep has started. `waiting` are the values of a carry that has not started yet."""
    values = m + len(waiting)
    of = "in_level" if recoded else "of"
    tag = Tag(Kind.RECODED_STEP if recoded else Kind.STEP, m, (values,))
    c = Builder(
        f"step_{m}_{of}_{values}",
        f"Run cell {m} where star has entered, i <= {m}, which is carry < {m}.",
        tag,
    )
    shape = c.reads("shape", len(embed["shape"]), "shape")
    carry = c.updates("carry", waiting[-1].bit_length(), "letter")
    hand = c.updates("hand", width_for(m), "letter")
    slot = c.updates("slot", width_for(m), "letter")
    with below(c, carry, m, waiting) as started, c.when(started):
        c.call(_cell(m, embed, any_hand), shape, carry[: len(slot)], hand, slot)
    return c.finish()


@lru_cache(maxsize=1024)
def _cell(m: int, embed: Subroutine, any_hand: bool) -> Subroutine:
    """A_λ if the hand is 0; then the hand's row becomes letter m, and the old letter m goes into the hand.

    Until the sweep starts the hand is 0, which saves gates below. Under --controlled we cannot count on
    that, because the control at 0 must leave every basis state alone. `any_hand` asks for that safe form.
    """
    c = Builder(
        _cell_name(m, embed),
        f"Cell {m}: A_lambda unless this is a detour; then swap the hand with letter {m}.",
    )
    shape = c.reads("shape", len(embed["shape"]), "shape")
    carry = c.updates("carry", width_for(m), "letter")
    hand = c.updates("hand", width_for(m), "letter")
    slot = c.updates("slot", width_for(m), "letter")
    started = c.enable()
    held = hand[: width_for(m - 1)]  # the bits that letter m − 1 can have set
    if any_hand:
        with c.when(started, *holds(held, 0)):
            c.call(embed, shape, carry)
        with c.conjugated(c.xor, carry, slot):
            c.call(swap_if(len(slot)), (started,), slot, hand)
        return c.finish()
    # A bit of the hand can be 1 only if `started` is. So "started, and the lowest bit is 0" equals
    # "started XOR the lowest bit", which takes a CX in place of an AND. In cell 2 the hand has no bits
    # yet, and `started` alone is the control.
    with c.conjugated(c.cx, started, *held[:1]), c.when(*(held[:1] or (started,)), *holds(held[1:], 0)):
        c.call(embed, shape, carry)
    # A controlled swap of the slot with the hand's row, hand XOR carry, in three XORs. The outer two
    # need no control: before the sweep starts, the hand is 0.
    c.xor(held, slot)
    for bits in zip(slot, carry, hand):
        c.call(_take_difference(), (started,), *((bit,) for bit in bits))
    c.xor(hand, slot)
    return c.finish()


def _cell_name(m: int, embed: Subroutine) -> str:
    return f"cell_{m}_recoded" if _is_recoded(embed) else f"cell_{m}"


def _is_recoded(embed: Subroutine) -> bool:
    return embed.tag.kind is Kind.RECODED_EMBEDDING


@cache
def _take_difference() -> Subroutine:
    """Margolus's relative-phase Toffoli, with the XOR of two qubits as one of its controls.

    That gate reads one control by a single CX, in its middle, so a second CX there gives the XOR. Its
    stray sign arises only where the hand is 1 and `started` is 0, which never happens.
    """
    c = Builder("take_difference", "One bit of a cell's swap: hand ^= started and (slot ^ carry).")
    (started,), (slot,), (carry,) = (c.reads(name, 1, "bit") for name in ("started", "slot", "carry"))
    (hand,) = c.updates("hand", 1, "bit")

    def change_basis() -> None:
        c.ry(PI / 4, hand)
        c.cx(started, hand)
        c.ry(PI / 4, hand)

    with c.conjugated(change_basis):
        c.cx(slot, hand)
        c.cx(carry, hand)
    return c.finish()


@lru_cache(maxsize=1024)
def _last_cell(m: int, embed: Subroutine) -> Subroutine:
    """By now the sweep has always started, and there is no old letter to pick up."""
    c = Builder(
        f"last_{_cell_name(m, embed)}",
        f"Cell {m}, the last: A_lambda unless this is a detour; the hand becomes letter {m}.",
        Tag(Kind.RECODED_LAST_CELL if _is_recoded(embed) else Kind.LAST_CELL, m),
    )
    shape = c.reads("shape", len(embed["shape"]), "shape")
    carry = c.updates("carry", width_for(m), "letter")
    hand = c.updates("hand", width_for(m), "letter")
    with c.when(*holds(hand[: width_for(m - 1)], 0)):
        c.call(embed, shape, carry)
    c.xor(carry, hand)
    return c.finish()
