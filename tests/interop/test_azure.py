import json
from collections import Counter
from pathlib import Path

import outside
import pytest
from azure_stand_in import SIGNATURE

from snqft_codegen import generate
from snqft_codegen.interop.azure import jobs as azure_jobs

SUBMIT = ("submit", "--n", 3, "--permutation", "231", "--device")
H2 = "quantinuum.sim.h2-1e"
pytestmark = pytest.mark.usefixtures("no_default_credential")


@pytest.mark.parametrize(
    ("device", "profile"), [(H2, "Adaptive_RI"), ("ionq.simulator", "Base"), ("rigetti.sim.qvm", "Base")]
)
def test_submit_wait_and_decode(cli, service, device, profile):
    service.statuses = ["Executing", "Executing", "Succeeded"]
    outcome = cli(*SUBMIT, device, "--shots", 400, "--json")
    assert outcome.status == 0, outcome.err
    result, job = json.loads(outcome.out), service.job
    assert (result["job_id"], result["total"], result["invalid"]) == (job["id"], 400, 0)
    assert sum(abs(row["observed"] - row["exact"]) for row in result["outcomes"]) < 0.2
    # The stand-in's shots are seeded, so each count is known.
    circuit = generate(3, permutation="231")
    drawn = map(circuit.decode, outside.qirrunner_shots(circuit.qir_bitcode(), 400))
    counts = {(tuple(row["left"]), tuple(row["right"])): row["count"] for row in result["outcomes"]}
    assert counts == Counter((shot.left, shot.right) for shot in drawn)
    assert service.program == generate(3, permutation="231").qir_text(1).encode()
    assert (job["target"], job["inputDataFormat"]) == (device, "qir.v1")
    assert job["outputDataFormat"] == "microsoft.quantum-results.v2"
    assert f"@{job['inputParams']['entryPoint']}()".encode() in service.program
    assert (job["inputParams"]["target_profile"], job["inputParams"]["arguments"]) == (profile, [])
    assert SIGNATURE not in outcome.out + outcome.err and result["notes"] == []


def test_classical_angles_go_out_under_the_profile_that_the_service_reports(cli, service):
    result = json.loads(cli(*SUBMIT, "other.adaptive", "--angles", "classical", "--json").out)
    assert (result["total"], result["invalid"]) == (100, 0)
    assert service.job["inputParams"]["target_profile"] == "Adaptive"
    assert service.program == generate(3, permutation="231", angles="classical").qir_text(2).encode()


def test_a_lost_reply_does_not_lose_the_job(cli, service, monkeypatch):
    monkeypatch.setattr("azure.core.pipeline.policies.RetryPolicy.sleep", lambda *_, **__: None)
    service.lose_reply = True
    outcome = cli(*SUBMIT, H2, "--json")
    job_id = json.loads(outcome.out)["job_id"]
    assert (outcome.status, job_id) == (1, service.job["id"])
    assert json.loads(cli("fetch", job_id, "--json").out)["total"] == 100


def test_nothing_is_sent_if_the_manifest_cannot_be_saved(cli, service):
    Path("out").touch()
    outcome = cli(*SUBMIT, H2)
    assert outcome.status == 2 and "cannot write" in outcome.err
    assert service.program is service.job is None


def test_another_circuits_manifest_is_refused(cli, service):
    cli(*SUBMIT, H2, "--no-wait")
    generate(3, permutation="213").write("other")
    outcome = cli("fetch", service.job["id"], "--manifest", "other.json")
    assert outcome.status == 2 and "2,3,1" in outcome.err and "2,1,3" in outcome.err


def test_missing_shots_are_pointed_out(cli, service):
    service.payload = b'{"Results": [{"Histogram": [{"Outcome": [0, 0, 0, 0, 0, 0], "Count": 3}]}]}'
    assert "100 shots were asked for, and 3 came back" in cli(*SUBMIT, H2).err


def test_an_interrupted_wait_loses_nothing(cli, service, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(azure_jobs, "wait_for_results", interrupt)
        outcome = cli(*SUBMIT, H2)
    job_id = service.job["id"]
    assert (outcome.status, outcome.out) == (130, f"job {job_id}\n")
    fetched = json.loads(cli("fetch", job_id, "--json").out)
    again = json.loads(
        cli("decode", fetched["results"], "--manifest", f"out/job_{job_id}.ll.json", "--json").out
    )
    assert fetched["total"] == 100
    assert again["outcomes"] == fetched["outcomes"]


def test_no_wait(cli, service):
    result = json.loads(cli(*SUBMIT, H2, "--no-wait", "--json").out)
    assert result["job_id"] == service.job["id"] and Path(result["manifest"]).exists()
    assert service.payload is None


def test_the_clients_own_result_forms_decode_alike(cli, service):
    circuit = generate(3, permutation="231")
    circuit.write("f.qasm")
    job, decoded = circuit.submit(service.workspace(), H2, shots=50), []
    for results in (job.get_results_histogram(), job.get_results_shots(), job.get_results()):
        Path("r.json").write_text(json.dumps(results))
        rows = json.loads(cli("decode", "r.json", "--manifest", "f.qasm.json", "--json").out)["outcomes"]
        decoded.append([(row["left"], row["right"], round(row["observed"], 9)) for row in rows])
    assert decoded[0] == decoded[1] == decoded[2] != []


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ({"statuses": ["Failed"]}, "ended as Failed: Broken"),
        ({"statuses": ["Cancelled"]}, "ended as Cancelled"),
        ({"payload": b'{"Results": [{"Histo'}, "malformed"),
        ({"payload": b'{"Results": [{"Histogram": [{"Outcome": [0, 1], "Count": 3}]}]}'}, "malformed"),
        ({"refuse_download": True}, "could not fetch"),
    ],
)
def test_failures_exit_1_and_keep_secrets(cli, service, setting, cause):
    vars(service).update(setting)
    outcome = cli(*SUBMIT, H2, "--json")
    assert outcome.status == 1
    assert cause in outcome.err and json.loads(outcome.out)["job_id"] == service.job["id"]
    assert SIGNATURE not in outcome.out + outcome.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere.qpu"], "it has: quantinuum.sim.h2-1e"),
        (["quantinuum.sim.tiny"], "needs 6 qubits and quantinuum.sim.tiny has 4"),
        (["rigetti.sim.qvm", "--construction", "beals"], "has 20"),
        (["ionq.simulator", "--angles", "classical"], "offers Base"),
        ([H2, "--n", 7, "--permutation", "(1 2)"], "emulates 32"),
        (["quantinuum.sim.h21e"], "did you mean quantinuum.sim.h2-1e?"),
        (["H2-1SC"], "did you mean quantinuum.sim.h2-1sc?"),
        (["quantinuum.qpu.h2-2"], "quantinuum.qpu.h2-2 is unavailable"),
        (["quantinuum.qpu.h2-1", "--shots", 10_001], "at most 10,000 shots"),
        ([H2, "--setting", "shots=5"], "--shots"),
        ([H2, "--measure", "none"], "nothing to sample"),
    ],
)
def test_refusals_come_before_any_upload(cli, service, arguments, cause):
    outcome = cli(*SUBMIT, *arguments)
    assert outcome.status == 2 and cause in outcome.err
    assert service.program is None and not list(Path().iterdir())


def test_a_dry_run_needs_no_workspace(cli):
    assert json.loads(cli(*SUBMIT, H2, "--dry-run", "--json").out)["job_id"] is None
    assert cli("submit", "--n", 6, "--device", "ionq.simulator", "--dry-run").status == 2
    assert not list(Path().iterdir())


def test_the_workspace_must_be_named_once(cli, monkeypatch):
    assert "exactly one of" in cli(*SUBMIT, H2).err
    monkeypatch.setenv(azure_jobs.CONNECTION_STRING, "ApiKey=hunter2;nonsense")
    assert "exactly one of" in cli(*SUBMIT, H2, "--resource-id", "x").err
    outcome = cli(*SUBMIT, H2)
    assert (
        outcome.status == 2
        and "does not describe a workspace" in outcome.err
        and "hunter2" not in outcome.err
    )


def test_the_connection_string_opens_its_workspace(monkeypatch):
    """Opening a workspace this way sends nothing."""
    monkeypatch.setenv(
        azure_jobs.CONNECTION_STRING,
        "SubscriptionId=00000000-0000-0000-0000-000000000000;ResourceGroupName=group;WorkspaceName=mine;"
        "ApiKey=dummy;QuantumEndpoint=https://westus.quantum.azure.com/;",
    )
    assert azure_jobs.open_workspace(None).name == "mine"
