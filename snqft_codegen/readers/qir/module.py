"""QIR text or bitcode, which LLVM parses and verifies before it is run."""

import pyqir

from ...simulation.listing import ReadCircuit
from ...support.errors import InputError
from ..comments import leading_comments
from .interpreter import Interpreter
from .profile import read_profile
from .signatures import checked_signature


def read_qir(source: str | bytes) -> ReadCircuit:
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
    profile = read_profile(module)
    signatures = {function.name: checked_signature(function) for function in module.functions}
    interpreter = Interpreter(str(module), profile, signatures)
    listing = interpreter.main()
    command = module.source_filename if module.source_filename.startswith("snqft-codegen ") else None
    notes = leading_comments(source, ";") if isinstance(source, str) else []
    return ReadCircuit(listing, interpreter.output.finish(), command, notes, has_loops=profile.loops)
