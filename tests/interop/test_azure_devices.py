"""Limits, states and settings of devices."""

import json
from pathlib import Path

import numpy as np
import pytest

from snqft_codegen import InputError
from snqft_codegen.interop.azure.devices import NAMES, known_device, require_fit
from snqft_codegen.interop.azure.settings import nested_settings

SUBMIT = ("submit", "--n", 3, "--device")
FORTE = "ionq.qpu.forte-1"
pytestmark = pytest.mark.usefixtures("no_default_credential")


def test_the_names_are_the_clients():
    from azure.quantum.target import IonQ, Quantinuum, Rigetti

    assert set(NAMES) == {*IonQ.target_names, *Quantinuum.target_names, *Rigetti.target_names}


@pytest.mark.parametrize("device", [name for name in NAMES if ".qpu." in name or "rigetti" in name])
def test_a_dry_run_knows_the_shot_limit(cli, device):
    assert cli(*SUBMIT, device, "--shots", 10_000, "--dry-run").status == 0
    outcome = cli(*SUBMIT, device, "--shots", 10_001, "--dry-run")
    assert outcome.status == 2 and "at most 10,000 shots" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "note"),
    [
        (["ionq.simulator", "--shots", 10_001], "shot limit of ionq.simulator is not known"),
        (["ionq.simulater"], "did you mean ionq.simulator?"),
        (["quantinuum.qpu.h2-1e"], "not a known device"),
        (["quantinuum.sim.helios-1sc"], "all zeros"),
        (["ionq.simulator", "--setting=noise.model=aria1"], "did you mean aria-1?"),
        ([FORTE], "debias=false"),
    ],
)
def test_a_dry_runs_notes(cli, arguments, note):
    outcome = cli(*SUBMIT, *arguments, "--dry-run", "--json")
    (only,) = json.loads(outcome.out)["notes"]
    assert note in only and only in outcome.err


def test_a_degraded_device_and_its_queue_are_reported(cli, service):
    outcome = cli(*SUBMIT, "quantinuum.qpu.h2-1", "--json")
    result = json.loads(outcome.out)
    assert "is degraded" in outcome.err and "2:03:04" in outcome.err
    assert (result["availability"], result["queue_seconds"]) == ("Degraded", 7384)
    assert result["meaningless"] is False


def test_a_syntax_checkers_zeros_are_not_shown_as_results(cli, service):
    outcome = cli(*SUBMIT, "quantinuum.sim.h2-1sc", "--plot", "p.png")
    assert outcome.status == 0 and "meaningless" in outcome.out
    assert "(3)" not in outcome.out and not Path("p.png").exists()
    result = json.loads(cli("fetch", service.job["id"], "--json").out)
    assert (result["meaningless"], result["fidelity"], result["total"]) == (True, None, 100)
    assert result["postselected_fidelity"] is result["valid_share"] is None


def test_settings_reach_the_provider(cli, service):
    texts = ["error-mitigation.debias=False", "noise.model=aria-1", 'noise={"seed": 7}', "label=a=b"]
    outcome = cli(*SUBMIT, FORTE, "--no-wait", *(f"--setting={text}" for text in texts))
    assert outcome.status == 0 and "debiases" not in outcome.err
    sent = service.job["inputParams"]
    assert sent["error-mitigation"] == {"debias": False}
    assert (sent["noise"], sent["label"], sent["shots"]) == ({"model": "aria-1", "seed": 7}, "a=b", 100)


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        (["debias"], "KEY=VALUE"),
        (["a..b=1"], "not a setting's name"),
        (["entryPoint=f"], "follows from the program"),
        (["a={'b': 1}"], "not valid JSON"),
        (["a=NaN"], "cannot be sent as JSON"),
        (["a.b=1", "a.b.c=2"], "'a.b' is given twice"),
        (["error-mitigation=false"], "debias=false"),
        (["error-mitigation.debias=off"], "debias=false"),
    ],
)
def test_bad_settings_are_named(cli, texts, cause):
    outcome = cli(*SUBMIT, FORTE, "--dry-run", *(f"--setting={text}" for text in texts))
    assert outcome.status == 2 and cause in outcome.err


def test_settings_from_python():
    given = {"noise": {"model": "aria-1"}, "noise.seed": np.int64(7)}
    assert nested_settings(given) == {"noise": {"model": "aria-1", "seed": 7}}
    assert given["noise"] == {"model": "aria-1"}
    for bad, cause in ((["a=1"], "must be a dict"), ({1: 2}, "name"), ({"a": {1}}, "holds a set")):
        with pytest.raises(InputError, match=cause):
            nested_settings(bad)


@pytest.mark.parametrize(
    ("model", "most"),
    [
        ("harmony", 11),
        ("aria-1", 25),
        ("Aria-2", 25),
        ("forte-1", 29),
        ("forte-enterprise-1", 29),
        ("ideal", 29),
    ],
)
def test_a_noise_model_has_its_machines_qubits(model, most):
    simulator, settings = known_device("ionq.simulator"), {"noise": {"model": model}}
    require_fit(simulator, most, 100, False, False, settings)
    with pytest.raises(InputError, match=f"has {most};"):
        require_fit(simulator, most + 1, 100, False, False, settings)


@pytest.mark.parametrize("how", ["--dry-run", "--no-wait"])
def test_submit_refuses_a_circuit_too_wide_for_the_noise_model(cli, service, how):
    command = ("submit", "--n", 5, "--device", "ionq.simulator", how)
    outcome = cli(*command, "--setting=noise.model=harmony")
    assert outcome.status == 2 and "noise model harmony has 11" in outcome.err and not service.job
    assert cli(*command, "--setting=noise.model=aria-1").status == 0


@pytest.mark.parametrize("device", NAMES)
def test_no_listed_device_takes_classical_angles(cli, device):
    outcome = cli(*SUBMIT, device, "--angles", "classical", "--dry-run")
    assert outcome.status == 2 and "--angles table gives the same circuit" in outcome.err
