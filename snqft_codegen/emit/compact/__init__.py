"""The compact form: one function for each subroutine and direction, on whole registers, with loops."""
