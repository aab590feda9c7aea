"""Options, their validation, and the objects that the package exports."""
