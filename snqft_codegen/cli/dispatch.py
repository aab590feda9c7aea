"""Every command under one name, and the exit status of each kind of failure."""

import os
import sys
from collections.abc import Sequence

import click

from ..support.errors import InputError, JobError
from ..support.wording import on_command_line
from .azure import fetch, submit
from .draw import draw
from .estimate import estimate
from .generate import generate
from .results import decode, run
from .verify import verify

for _command in (decode, draw, estimate, fetch, run, submit, verify):
    generate.add_command(_command)


@on_command_line()
def dispatch(arguments: Sequence[str] | None) -> int:
    try:
        with generate.make_context(
            "snqft-codegen", list(sys.argv[1:] if arguments is None else arguments)
        ) as c:
            status: int | None = generate.invoke(c)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        message = error.format_message()
        # The main job takes no arguments, so what is left of an unquoted permutation looks like a command.
        if message.startswith(("No such command", "Got unexpected extra")):
            message += " See --help, and quote a value that holds spaces."
        return _fail(message, 2)
    except InputError as error:
        return _fail(str(error), 2)
    except JobError as error:
        return _fail(str(error), 1)
    except MemoryError:
        return _fail("out of memory; try a smaller n", 2)
    except KeyboardInterrupt:
        return _fail("interrupted", 130)
    except OSError as error:
        # Point standard output away from its failed destination, or Python reports it again on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141 if isinstance(error, BrokenPipeError) else _fail(f"cannot write the output: {error}", 2)
    return status or 0


def _fail(message: str, status: int) -> int:
    click.echo(f"snqft-codegen: error: {message}", err=True)
    return status
