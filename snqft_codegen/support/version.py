"""The version of this source, whatever an older installation beside it says."""

__version__ = "0.3.0"
