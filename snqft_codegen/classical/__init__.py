"""The arithmetic that a program does on ordinary numbers while it runs. Both languages print it from here."""
