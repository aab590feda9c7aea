"""Errors, limits and file handling shared by every layer."""
