"""The command line: parsing and printing only.

The commands take a while to import, so they are imported only once Ctrl-C is taken care of.
"""

import gc
import os
import signal
from collections.abc import Sequence


def run_process() -> int:
    """The installed command. Being terminated cleans up as Ctrl-C does."""
    # A shell starts a background job with SIGINT ignored, and that must stay so.
    ignored = signal.getsignal(signal.SIGINT) is signal.SIG_IGN
    signals = [signal.SIGTERM] if ignored else [signal.SIGINT, signal.SIGTERM]
    # An import can swallow a KeyboardInterrupt or turn it into another error, and nothing needs cleaning yet.
    for number in signals:
        signal.signal(number, lambda *_: os._exit(_interrupted()))
    gc.disable()  # what the imports make lasts to the end, so scanning it would be in vain
    from .dispatch import dispatch

    gc.freeze()
    gc.enable()
    received = []

    def interrupt(number: int, _frame: object) -> None:
        received.append(number)
        raise KeyboardInterrupt

    try:
        for number in signals:
            signal.signal(number, interrupt)
        return dispatch(None)
    except BaseException:
        # Qiskit and NumPy are imported later still, and may report the interruption as their own failure.
        if not received:
            raise
        return _interrupted()
    finally:
        # Python's own shutdown would print a traceback too.
        for number in signals:
            signal.signal(number, signal.SIG_DFL)
        gc.freeze()  # or the shutdown would spend seconds collecting a large circuit


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns 0 when done, 1 when a check or a job failed, and 2 for bad input."""
    from .dispatch import dispatch

    return dispatch(arguments)


def _interrupted() -> int:
    os.write(2, b"snqft-codegen: error: interrupted\n")
    return 130
