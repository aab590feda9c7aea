"""The errors a caller can act on."""


class InputError(ValueError):
    """Bad input, or a request past a limit. The message names the cause and what would work."""


class JobError(RuntimeError):
    """A job, or the service that runs it, failed."""
