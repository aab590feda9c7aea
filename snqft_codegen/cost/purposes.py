"""What a subroutine's gates are for, in the paper's terms: the rows of a breakdown."""

from ..ir.tags import Kind, Tag

CONVERSIONS = "conversions"  # also whatever lies outside every tagged subroutine
_MIXING_ANGLE, _MIXING = "sigma_j: finding the angle", "sigma_j: rotating"

# These keep everything that they call.
_WHOLE = {
    "A_lambda": (Kind.EMBEDDING, Kind.RECODED_EMBEDDING, Kind.COMPUTED_EMBEDDING),
    "U-up: finding the angles": (Kind.LIFT_ANGLES,),
    "U-up: keeping the weights": (Kind.RECALL_WEIGHTS, Kind.GROW_WEIGHTS),
    "U-up: applying it": (Kind.U_UP,),
    "sorting": (Kind.SORT,),
    "compressing": (Kind.COMPRESS_ROWS, Kind.COMPRESS_CONTENTS, Kind.STRIPS),
    "coupling": (Kind.COUPLE,),
}
# These pass their row on only to callees that have none of their own.
_OWN = {
    "sigma_j: recoding contents": (Kind.SIGMA,),
    _MIXING_ANGLE: (Kind.MIXER_BY_REGISTER,),
    _MIXING: (Kind.MIXER_BY_CONSTANTS,),
    "sigma_j: choosing which run": (Kind.SIGMAS, Kind.INSERTION, Kind.CYCLE),
    "erasing the digit": (Kind.V_K, Kind.ATTEMPT, Kind.DAMPING, Kind.UNIFORM),
    "reflections": (
        Kind.AMPLIFICATION_ROUND,
        Kind.NEGATE_ZERO,
        Kind.NEGATE_UNLESS_ZERO,
        Kind.NEGATE_ZERO_UP_TO,
        Kind.CHECK_INPUT,
        Kind.CHECK_SUCCESS,
    ),
    "cells": (Kind.STEP, Kind.RECODED_STEP, Kind.LAST_CELL, Kind.RECODED_LAST_CELL),
    "shape updates": (Kind.ADD_BOX, Kind.COUNT_LETTER),
    CONVERSIONS: (
        Kind.TRANSFORM,
        Kind.SCHUR,
        Kind.CONTENT_OF_CORNER,
        Kind.CORNER_OF_CONTENT,
        Kind.CONTENT_OF_ROW,
        Kind.ROW_OF_CONTENT,
        Kind.ROW_FROM_WEIGHTS,
        Kind.TO_CONTENT,
        Kind.TO_CONTENTS,
        Kind.TO_DIGITS,
    ),
    "phase gradient": (Kind.PREPARE_GRADIENT,),
    "your own gates": (Kind.USER_CIRCUIT,),
}
_PURPOSES = {kind: purpose for purpose, kinds in (_WHOLE | _OWN).items() for kind in kinds}


def purpose_within(caller: str, tag: Tag) -> str:
    """The row of a subroutine with this tag, when its caller's row is `caller`."""
    if caller not in _OWN:  # one of `_WHOLE`, or a block
        return caller
    if tag.kind is Kind.BLOCK:
        return str(tag.details[0])
    if caller == _MIXING_ANGLE and tag.kind in (Kind.TURN_BY_GRADIENT, Kind.TURN_BY_BITS, Kind.TURN_BY_COINS):
        return _MIXING
    return _PURPOSES.get(tag.kind, caller)
