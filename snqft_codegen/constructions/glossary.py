"""The words that a file's comments use and the paper does not, for whoever reads the two side by side."""

from collections.abc import Iterable

from ..ir.nodes import Subroutine
from ..ir.tags import LEVELS, Kind

# By the kinds of subroutine that bring the words in.
_LAST_CELLS = (Kind.LAST_CELL, Kind.RECODED_LAST_CELL)
_TERMS = {
    (*LEVELS, *_LAST_CELLS): (
        "level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i",
        "word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)",
    ),
    _LAST_CELLS: (
        "sweep: a Mackey level, as one pass along the left word. The new box, star, enters at position i",
        "cell m: step m of the sweep: the paper's embedding A_lambda, or a detour, where nothing mixes",
        "carry: the row of the box by which the new shape exceeds the old. Until star enters it stands for i",
        "hand: the old letter that is moving one place right, XOR the carry; not 0 means a detour",
        "slot: the qubits of letter m",
    ),
    (Kind.U_UP,): (
        "carry: the corner where U-up puts the new box. It ends as the right word's new letter",
        "slot: the qubits of the left word's new letter",
        "view: what U-up reads: the shape lambda, or the angles that were found from it",
        "signs: one more qubit a letter, since during these levels a letter holds its box's content",
    ),
    (Kind.ATTEMPT,): (
        "place: i - 1, where i is the position at which the new box enters the word",
        "W: one attempt at a level. It succeeds where place and spare come out 0",
    ),
}


def level_doc(n: int) -> str:
    return (
        f"Level {n}, the induction map: the left word grows, and the digit becomes letter {n} of the right."
    )


def glossary(subs: Iterable[Subroutine]) -> list[str]:
    present = {sub.tag.kind for sub in subs}
    return [line for kinds, lines in _TERMS.items() if present.intersection(kinds) for line in lines]
