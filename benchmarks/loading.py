"""Who loads what: give each form of file to each reader, at growing n, and write the table in the docs.

Each try is a process of its own, with limits on its processor time and its address space.
"""

import os
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from pages import rewrite, table

SECONDS, GIGABYTES, AT_ONCE = 30, 6, 4
LIMITS = (
    f"from resource import *; setrlimit(RLIMIT_CPU, ({SECONDS}, {SECONDS + 1})); "
    f"setrlimit(RLIMIT_AS, ({GIGABYTES} * 10**9,) * 2); setrlimit(RLIMIT_CORE, (0, 0))"
)
FAULT_TOLERANT = "--gate-set clifford+t --uncompute measure"

# Python statements, given the file's `path`.
READERS = {
    "Qiskit": "from qiskit import qasm3; qasm3.load(path)",
    "Qiskit, native parser": "from qiskit import qasm3; qasm3.load_experimental(path)",
    "QDK": "from qdk import openqasm, qsharp; qsharp.init(); openqasm.import_openqasm(open(path).read())",
    "openqasm3 parser": "import openqasm3; openqasm3.parse(open(path).read())",
    "LLVM": "from pyqir import Context, Module; "
    "assert Module.from_bitcode(Context(), open(path, 'rb').read()).verify() is None",
    "qirrunner": "import qirrunner; qirrunner.run(path, shots=1, output_fn=lambda output: None)",
}
# For each form's options, the sizes that each reader is given.
TRIES = {
    "": {"Qiskit": (8, 30), "QDK": (14, 30), "openqasm3 parser": (8,)},
    "--flat": {"Qiskit, native parser": (12,)},
    "--compact": {"Qiskit": (4,), "QDK": (20,), "openqasm3 parser": (8,)},
    "--target qir": {"LLVM": (12,), "qirrunner": (6,)},
    "--target qir --compact": {"LLVM": (20,), "qirrunner": (6,)},
    FAULT_TOLERANT: {"Qiskit": (3,), "QDK": (8,)},
    f"{FAULT_TOLERANT} --compact": {"QDK": (100,), "openqasm3 parser": (5,)},
    f"{FAULT_TOLERANT} --target qir --compact": {"LLVM": (100,), "qirrunner": (4,)},
}


def written(folder, form, n):
    path = folder / ("circuit.bc" if "qir" in form else "circuit.qasm")
    command = [sys.executable, "-m", "snqft_codegen", "--n", str(n), *form.split(), "-o", path]
    subprocess.run(command, check=True, capture_output=True)
    return path


def attempt(reader, path):
    """What came of it, the processor's seconds and the peak of resident memory in MB."""
    command = [sys.executable, "-c", f"{LIMITS}; path = {str(path)!r}; {READERS[reader]}"]
    # QDK's allocator would reserve address space by the gigabyte, and reach the limit with most of it unused.
    environment = {**os.environ, "MIMALLOC_ARENA_RESERVE": "0"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, env=environment) as process:
        errors = process.stderr.read().decode()
        _, status, usage = os.wait4(process.pid, 0)
    code = os.waitstatus_to_exitcode(status)
    if code == 0:
        outcome = "loads"
    elif code == -signal.SIGXCPU:
        outcome = "out of time"
    elif "memory allocation" in errors or "MemoryError" in errors:
        outcome = "out of memory"
    else:
        outcome = "refused"
        print(errors[-300:], file=sys.stderr)
    return outcome, round(usage.ru_utime + usage.ru_stime, 1), usage.ru_maxrss // 1024


def rows(folder, form, reader, sizes):
    options = form.removeprefix(FAULT_TOLERANT).strip()
    label = " ".join(["FT"] * form.startswith(FAULT_TOLERANT) + [f"`{options}`"] * bool(options)) or "none"
    found = []
    for n in sizes:
        path = written(Path(tempfile.mkdtemp(dir=folder)), form, n)
        found.append((label, reader, n, path.stat().st_size / 1e6, *attempt(reader, path)))
        print(*found[-1], file=sys.stderr, flush=True)
    return found


def main():
    headings = "Options", "Reader", "n", "File, MB", "Result", "Seconds", "Memory, MB"
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(AT_ONCE) as pool:
        tries = [pool.submit(rows, folder, form, *each) for form in TRIES for each in TRIES[form].items()]
        found = [row for each in tries for row in each.result()]
    rewrite("docs/reference/toolkits.md", "loading", table(headings, found))


if __name__ == "__main__":
    main()
