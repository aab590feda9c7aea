"""Lowered programs as Qualtran Bloqs. Importing these modules imports Qualtran."""
