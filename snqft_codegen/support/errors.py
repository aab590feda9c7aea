"""The errors a caller can act on."""

from .wording import worded


class InputError(ValueError):
    """Bad input, or a request past a limit. The message names the cause and what would work."""

    def __init__(self, *args: object) -> None:
        super().__init__(*(worded(arg) if isinstance(arg, str) else arg for arg in args))


class JobError(RuntimeError):
    """A job, or the service that runs it, failed."""
