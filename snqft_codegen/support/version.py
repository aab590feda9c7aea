"""The version of this source, whatever an older installation beside it says."""

__version__ = "0.4.0"

# A transform's file starts with the command that made it. A user's circuit starts with this instead.
COMPILED_HEADING = "compiled by snqft-codegen"
