import pytest
from azure_stand_in import StandIn

from snqft_codegen.interop.azure import jobs as azure_jobs


@pytest.fixture
def no_default_credential(monkeypatch):
    def refuse(**_):
        pytest.fail("a default Azure credential was built")

    monkeypatch.setattr("azure.quantum._workspace_connection_params.DefaultAzureCredential", refuse)
    monkeypatch.delenv(azure_jobs.CONNECTION_STRING, raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def service(monkeypatch, no_default_credential):
    with StandIn() as server:
        monkeypatch.setattr(azure_jobs, "open_workspace", lambda _: server.workspace())
        yield server
        server.shutdown()
