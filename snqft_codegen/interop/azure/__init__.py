"""Azure Quantum: its devices, their settings, and jobs."""
