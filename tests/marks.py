import pytest


def slow(*cases):
    """Parameters that only `pytest -m slow` runs. A tuple stands for several parameters."""
    return [
        pytest.param(*(case if isinstance(case, tuple) else (case,)), marks=pytest.mark.slow)
        for case in cases
    ]
