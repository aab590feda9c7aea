"""Run one of our modules as a program, in a process of its own."""

import os
import subprocess
import sys

Child = subprocess.CompletedProcess[bytes]


def run_module(name: str, given: bytes) -> Child:
    # The child must import what we did, and (-P) nothing else from the folder it happens to start in.
    return subprocess.run(
        [sys.executable, "-P", "-m", name],
        input=given,
        capture_output=True,
        # NumPy's threads would only spin.
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": os.pathsep.join(map(str, sys.path))},
    )


def last_words(child: Child) -> str:
    """Why it failed, as far as it said."""
    said = child.stderr.decode(errors="replace").strip().splitlines()
    return said[-1] if said else f"status {child.returncode}"
