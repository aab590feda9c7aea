from openqasm3 import parse

from snqft_codegen.readers.qasm import plain


def test_a_long_float_needs_no_grammar(monkeypatch):
    """Classical angles have such operands at n = 22, in gates that the grammar takes minutes to read."""
    code = "ry(f(100631949604783846394171608936712.0)) q;"
    monkeypatch.setattr(plain, "MAX_GRAMMAR_BYTES", 0)
    statements, _ = plain.Parser(code).top_level(0, 1)
    assert statements == parse(code).statements
