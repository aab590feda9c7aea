"""Only for a test that still sets this name. Nothing reads it."""

MAX_GRAMMAR_BYTES = 0
