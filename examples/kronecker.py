"""Kronecker coefficients by weak Fourier sampling.

Apply R(g) to two random tableaux under the control of a uniform group register, transform that
register and measure its shape. Shape nu has probability g(alpha, beta, nu) * d_nu / (d_alpha * d_beta).
"""

from collections import Counter
from itertools import permutations, product

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister

import snqft_codegen as snqft


def shapes(n, longest):
    return [(k, *rest) for k in range(min(n, longest), 0, -1) for rest in shapes(n - k, k)] if n else [()]


def tableaux(shape):
    letters = [row for row, length in enumerate(shape, 1) for _ in range(length)]
    words = sorted(set(permutations(letters)))
    return [w for w in words if all(r == 1 or w[:m].count(r - 1) > w[:m].count(r) for m, r in enumerate(w))]


def kronecker_coefficients(alpha, beta):
    n = sum(alpha)
    uniform, act, fourier = (
        snqft.uniform_superposition(n),
        snqft.representation(n),
        snqft.generate(n, measure="shape"),
    )
    group, left, first, second = (QuantumRegister(act.registers["word"]) for _ in range(4))
    shape = QuantumRegister(fourier.registers["shape"])
    work = QuantumRegister(max(part.registers["work"] for part in (uniform, act, fourier)))

    sampler = QuantumCircuit(left, group, shape, first, second, work, ClassicalRegister(len(shape)))
    for part, qubits in (
        (uniform, group),
        (act, [*group, *first]),
        (act, [*group, *second]),
        (fourier, [*left, *group, *shape]),
    ):
        sampler.append(part.to_gate(), [*qubits, *work[: part.registers["work"]]])
    # The first three registers lie as they do in the transform, so its qubit numbers apply.
    sampler.measure(fourier.manifest["measured"], sampler.clbits)

    totals = Counter()
    for pair in product(tableaux(alpha), tableaux(beta)):
        start = sampler.copy_empty_like()
        for word, register in zip(pair, (first, second)):
            start.prepare_state(snqft.encode_tableau(word), register)
        for bits, probability in snqft.probabilities(start.compose(sampler, copy=False)).items():
            totals[fourier.decode(bits).shape] += probability
    return {nu: totals[nu] / len(tableaux(nu)) for nu in shapes(n, n)}


if __name__ == "__main__":
    for nu, coefficient in kronecker_coefficients((3, 2), (3, 1, 1)).items():
        print(f"{nu!s:16} {coefficient:.6f}")
