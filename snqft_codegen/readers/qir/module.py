"""QIR text or bitcode, which LLVM parses and verifies before it is run."""

from functools import partial

import pyqir

from ...simulation.listing import ReadCircuit, ReadSampler
from ...support.errors import InputError
from ..comments import is_semiclassical, leading_comments, refuse_if_compiled
from .interpreter import Interpreter, read_qir_sampler
from .profile import read_profile
from .signatures import READ, checked_signature


def read_qir(source: str | bytes) -> ReadCircuit | ReadSampler:
    context = pyqir.Context()
    try:
        if isinstance(source, str):
            module = pyqir.Module.from_ir(context, source)
        else:
            module = pyqir.Module.from_bitcode(context, source)
        problem = module.verify()
    except ValueError as error:
        problem = str(error)
    if problem:
        raise InputError(f"it is not valid LLVM, so it may be truncated ({problem.splitlines()[0][:120]})")
    refuse_if_compiled(module.source_filename)
    profile = read_profile(module)
    signatures = {function.name: checked_signature(function) for function in module.functions}
    command = module.source_filename if module.source_filename.startswith("snqft-codegen ") else None
    notes = leading_comments(source, ";") if isinstance(source, str) else []
    if command and is_semiclassical(command):
        return ReadSampler(command, notes, partial(read_qir_sampler, str(module), profile, signatures))
    interpreter = Interpreter(str(module), profile, signatures)
    # The last result takes the measurements inside the circuit, if it has any.
    listing = interpreter.run(profile.results - 1 if READ in signatures else None).listing
    return ReadCircuit(listing, interpreter.output.finish(), command, notes, has_loops=profile.loops)
