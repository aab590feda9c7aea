"""S_3 and S_4 under the noise of an IBM device, offline. Needs qiskit-ibm-runtime and qiskit-aer."""

from qiskit import transpile
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime.fake_provider import FakeFez

import snqft_codegen as snqft

backend = FakeFez()
noisy = AerSimulator.from_backend(backend)  # simulates only the qubits in use

for n, semiclassical in (3, False), (4, True):
    fourier = snqft.generate(n, semiclassical=semiclassical)  # the input is the identity
    # Level 2 is safe here: these circuits have no rotation small enough for it to drop.
    routed = transpile(fourier.to_qiskit(), backend, optimization_level=2, seed_transpiler=1)
    counts = noisy.run(routed, shots=500, seed_simulator=1).result().get_counts()

    scores = fourier.score(counts)  # decodes each shot, and post-selects the valid ones
    print(
        f"S_{n}: valid share {scores['valid_share']:.2f}, "
        f"post-selected fidelity {scores['postselected_fidelity']:.3f} "
        f"+/- {scores['postselected_error']:.3f}, noise scores {scores['noise_fidelity']:.3f}"
    )
