"""Measurement results: reading them as users save them, and turning bits into shapes and tableaux."""
