"""Read QIR, as text or bitcode.

Beyond what LLVM's verifier rejects, these are refused:

- a qubit or result past `required_num_qubits` or `required_num_results`;
- a missing attribute, module flag or call of `initialize`;
- functions, arithmetic or conditions in the base profile;
- integers, floats, loops, arrays or several `ret` that the module flags do not allow;
- floats other than `double`, or a call that does not fit its function;
- memory that is out of range or not yet written;
- output records that are missing, out of order or without labels of their own.
"""
