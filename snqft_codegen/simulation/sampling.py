"""The distribution that a circuit's final measurements have."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from ..support.errors import InputError
from .gradient import GradientState
from .listing import Listing
from .runner import Runner
from .state import TooWideError


class Distribution(NamedTuple):
    chances: dict[int, float]  # by basis state
    lost: float  # the chance of an erasure whose outcome matters, which is not followed
    discarded: float  # the chance that a discarded qubit is 1, which is not followed either


def distribution(listing: Listing, gradient: Sequence[int] = (), cutoff: float = 0) -> Distribution:
    """From all zeros, and an ideal phase gradient on those qubits."""
    state = GradientState(listing.qubits, [(0, 0, 1)], gradient, Random(0), cutoff)
    try:
        Runner().run(listing, state)
        chances = {basis: abs(amplitude) ** 2 for _, basis, amplitude in state.branches()}
    except TooWideError as error:
        raise InputError(f"{error}, too many to simulate") from None
    return Distribution(chances, float(state.lost[0]), float(state.discarded[0]))
