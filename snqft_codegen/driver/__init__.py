"""The stages from checked options to a circuit's cost, its files and its runs."""
