"""Read QIR in a process of its own, since LLVM's reader can crash on a damaged file.

The child is this module run as a program. It takes the file on standard input, and answers on
standard output with the circuit, or with the reason for refusing it.
"""

import pickle
import sys
from contextlib import suppress

from ...simulation.listing import ReadCircuit, ReadSampler
from ...support.errors import InputError
from ...support.limits import MAX_QIR_BYTES
from ...support.memory import collector_paused
from ...support.processes import last_words, run_module


def read_qir_isolated(source: str | bytes) -> ReadCircuit | ReadSampler:
    if len(source) > MAX_QIR_BYTES:
        raise InputError(
            f"it is larger than the limit of {MAX_QIR_BYTES:,} bytes for QIR; write it with --compact"
        )
    try:
        child = run_module(__name__, pickle.dumps(source))
    except OSError as error:
        raise InputError(f"Python could not be started to read it: {error.strerror}") from None
    if child.returncode:
        raise InputError(
            f"LLVM's reader crashed on it, so it may be damaged or truncated ({last_words(child):.120})"
        )
    # This is our own child's answer, and never a user's file.
    answer: ReadCircuit | ReadSampler | str = pickle.loads(child.stdout)
    if isinstance(answer, str):
        raise InputError(answer)
    return answer


def _confine(size: int) -> None:
    """One wrong bit in a count makes LLVM ask for many gigabytes. A sound file takes 40 times its size."""
    if sys.platform != "win32":
        import resource

        # Where the system refuses a limit, or has a lower one already, reading goes on without ours.
        for kind, limit in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, (2 << 30) + 200 * size)):
            with suppress(ValueError, OSError):
                resource.setrlimit(kind, (limit, limit))


@collector_paused()
def _answer(source: str | bytes) -> ReadCircuit | ReadSampler | str:
    from .module import read_qir

    _confine(len(source))
    try:
        return read_qir(source)
    except InputError as error:
        return str(error)
    except RecursionError:
        return "it is nested too deeply"
    except BaseException as error:
        # pyqir panics on a name that is not UTF-8, with an exception class that cannot be imported.
        if type(error).__name__ != "PanicException":
            raise
        return "it is damaged, and pyqir cannot read it"


if __name__ == "__main__":
    pickle.dump(_answer(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
