"""The intermediate representation: an immutable call graph of subroutines on typed registers."""
