"""Check a file against the definition."""

import os
from typing import TYPE_CHECKING

from ..driver.build import manifest_path
from ..driver.options import checked_epsilon, whole_number
from ..manifest import read_manifest
from ..support.errors import InputError
from ..support.files import STANDARD_INPUT, is_stream, user_path
from ..support.limits import MAX_SAMPLES
from ..support.numeric import as_seed

if TYPE_CHECKING:
    from ..verification.verdict import Verdict

DEFAULT_SAMPLES = 8


def verify(
    path: str | os.PathLike[str],
    *,
    manifest: str | os.PathLike[str] | None = None,
    samples: int = DEFAULT_SAMPLES,
    seed: object = 0,
    epsilon: float | None = None,
) -> "Verdict":
    """Read a circuit back, simulate it and compare. The manifest is at the path plus `.json` by default.

    With `epsilon`, every input must come out within half of it, whatever the file promises.
    The verdict's `status` is "ok", "failed" or "inconclusive". `samples` and `seed` pick the inputs.

    >>> import tempfile, snqft_codegen as sn
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     sn.generate(3).write(f"{folder}/s3.qasm")
    ...     verify(f"{folder}/s3.qasm").status
    'ok'
    """
    from ..driver.verifying_files import verify_circuit, verify_sampler_file
    from ..readers import read_circuit, verifying
    from ..simulation.listing import ReadSampler

    samples, seed = whole_number("samples", samples, 1, MAX_SAMPLES), as_seed(seed)
    demanded = None if epsilon is None else checked_epsilon(epsilon)
    file = user_path(path)
    if not manifest and (file == STANDARD_INPUT or is_stream(file)):
        raise InputError(f"{file} is a stream, with no manifest beside it; name one with --manifest")
    manifest_file = user_path(manifest) if manifest else manifest_path(file)
    if file == manifest_file == STANDARD_INPUT:
        raise InputError("standard input can hold the circuit or its manifest, not both; name a file for one")
    circuit, claimed = read_circuit(file), read_manifest(manifest_file)
    if isinstance(circuit, ReadSampler):
        with verifying(file):
            return verify_sampler_file(circuit, claimed, samples, seed, demanded)
    return verify_circuit(circuit, claimed, samples, seed, demanded)
