"""Who loads what: give each form of file to each reader, at growing n, and write the table in the docs.

Each try is a process of its own, with limits on its processor time and its address space.
"""

import os
import resource
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from pages import rewrite, table

SECONDS, GIGABYTES = 30, 6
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
    "": {"Qiskit": (10, 30), "QDK": (16, 30), "openqasm3 parser": (10,)},
    "--flat": {"Qiskit, native parser": (12,)},
    "--compact": {"Qiskit": (4,), "QDK": (30,), "openqasm3 parser": (10,)},
    "--target qir": {"LLVM": (16,), "qirrunner": (6,)},
    "--target qir --compact": {"LLVM": (30,), "qirrunner": (6,)},
    FAULT_TOLERANT: {"Qiskit": (4,), "QDK": (8,)},
    f"{FAULT_TOLERANT} --compact": {"QDK": (100,), "openqasm3 parser": (6,)},
    f"{FAULT_TOLERANT} --target qir --compact": {"LLVM": (100,), "qirrunner": (4,)},
}


def set_limits():
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS + 1))
    resource.setrlimit(resource.RLIMIT_AS, (GIGABYTES * 10**9,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def written(folder, form, n):
    path = folder / f"{list(TRIES).index(form)}_{n}.{'bc' if 'qir' in form else 'qasm'}"
    if not path.exists():
        command = [sys.executable, "-m", "snqft_codegen", "--n", str(n), *form.split(), "-o", path]
        subprocess.run(command, check=True, capture_output=True)
    return path


def attempt(reader, path):
    """What came of it, the processor's seconds and the peak of resident memory in MB."""
    command = [sys.executable, "-c", f"path = {str(path)!r}; {READERS[reader]}"]
    # QDK's allocator would reserve address space by the gigabyte, and reach the limit with most of it unused.
    environment = {**os.environ, "MIMALLOC_ARENA_RESERVE": "0"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, env=environment, preexec_fn=set_limits) as process:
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


def rows(folder):
    for form, readers in TRIES.items():
        label = f"`{form}`".replace(f"`{FAULT_TOLERANT}", "FT `").replace("` ", "`").removesuffix("``")
        for reader, sizes in readers.items():
            for n in sizes:
                path = written(folder, form, n)
                cells = label.strip() or "none", reader, n, path.stat().st_size / 1e6, *attempt(reader, path)
                print(*cells, file=sys.stderr, flush=True)
                yield cells


def main():
    headings = "Options", "Reader", "n", "File, MB", "Result", "Seconds", "Memory, MB"
    with tempfile.TemporaryDirectory() as folder:
        rewrite("docs/toolkits.md", "loading", table(headings, rows(Path(folder))))


if __name__ == "__main__":
    main()
