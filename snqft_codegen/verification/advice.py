"""What to run after a check that left something out, and about how long that takes."""

import re

from ..support.limits import MAX_SAMPLES

SECONDS_PER_SAMPLE = 5
ANOTHER_SEED = "try another --seed, which takes as long as this run did"
ANOTHER_SEED_OR_EASIER = f"{ANOTHER_SEED}, or a lower --epsilon or a smaller n"
SHORT_WORD = "build the circuit again with more --bits, or with no --bits and the --epsilon that you need"


def more_samples(samples: int) -> str:
    minutes = -(-samples * SECONDS_PER_SAMPLE // 60)
    return f"run it again with --samples {samples} (up to about {minutes:,} min of simulation)"


def piece_by_piece(n: int, command: str | None) -> str:
    """The header is anyone's text, so its options are repeated only if they are plain words and numbers."""
    found = re.fullmatch(r"snqft-codegen( --n [\w ,.+-]+)", command or "", re.ASCII)
    options = found[1] if found else f" --n {n}"
    time = "about a minute" if n <= 20 else "some minutes"
    return f"check the circuit piece by piece, with `snqft-codegen verify{options}` ({time})"


def for_a_file(n: int, command: str | None, samples: int) -> str:
    if samples > MAX_SAMPLES:
        return piece_by_piece(n, command)
    return f"{more_samples(samples)}, or {piece_by_piece(n, command)}"
