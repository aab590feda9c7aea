"""Sending a circuit that measures inside to the stand-in for Azure Quantum."""

import json

import pytest

from snqft_codegen import generate
from snqft_codegen.support.errors import InputError


def test_a_base_profile_device_is_refused_before_any_upload(service):
    with pytest.raises(InputError, match='uncompute="measure" needs an Adaptive profile'):
        generate(4, uncompute="measure").submit(service.workspace(), "ionq.simulator")
    assert service.program is None


def test_an_adaptive_device_runs_it(cli, service):
    outcome = cli("submit", "--n", 4, "--uncompute", "measure", "--device", "quantinuum.sim.h2-1e", "--json")
    result = json.loads(outcome.out)
    assert b"read_result" in service.program and service.job["inputParams"]["target_profile"] == "Adaptive_RI"
    assert result["invalid"] == 0 and result["fidelity"] > 0.95


@pytest.mark.parametrize(
    ("angles", "device", "message"),
    [
        ("table", "ionq.simulator", "offers Base; drop --semiclassical"),
        ("classical", "quantinuum.sim.h2-1e", "needs the full Adaptive profile"),
    ],
)
def test_a_device_that_cannot_run_a_sampler_is_refused(cli, service, angles, device, message):
    with pytest.raises(InputError, match=message.replace("--semiclassical", "semiclassical=True")):
        generate(3, semiclassical=True, angles=angles).submit(service.workspace(), device)
    assert service.program is None
    status, _, err = cli(
        "submit", "--n", 3, "--semiclassical", "--angles", angles, "--device", device, "--dry-run"
    )
    assert status == 2 and message in err


def test_a_sampler_is_submitted_and_fetched(cli, service):
    order = ("--n", 4, "--semiclassical", "--permutation", "2413", "--device", "quantinuum.sim.h2-1e")
    job = json.loads(cli("submit", *order, "--shots", 300, "--no-wait", "--json").out)["job_id"]
    assert b"read_result" in service.program and service.job["inputParams"]["target_profile"] == "Adaptive_RI"
    result = json.loads(cli("fetch", job, "--json").out)
    assert result["invalid"] == 0 and result["fidelity"] > 0.95


def test_run_time_angles_go_to_a_device_with_the_full_profile(cli, service):
    order = ("--n", 3, "--semiclassical", "--angles", "classical", "--device", "other.adaptive")
    result = json.loads(cli("submit", *order, "--json").out)
    assert b"alloca" in service.program and b"%Qubit*" not in service.program
    assert result["invalid"] == 0 and result["fidelity"] > 0.95
