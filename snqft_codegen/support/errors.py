"""The errors a caller can act on."""

from .wording import worded


class InputError(ValueError):
    """Bad input, or a request past a limit. The message names the cause and what would work.

    >>> import snqft_codegen as sn
    >>> try:
    ...     sn.generate(0)
    ... except InputError as error:
    ...     print(error)
    n must be a whole number from 1 to 1,024, not 0
    """

    def __init__(self, *args: object) -> None:
        super().__init__(*(worded(arg) if isinstance(arg, str) else arg for arg in args))


class JobError(RuntimeError):
    """A job, or the service that runs it, failed. `submit` raises it.

    >>> issubclass(JobError, RuntimeError)
    True
    """
