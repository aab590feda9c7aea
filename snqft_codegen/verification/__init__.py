"""Compare a circuit with the definition of the transform.

For a file, claims/ first checks the manifest against the header and the gates. whole.py then simulates it:
all_inputs.py or some_inputs.py chooses cases whose work, by forecast.py, fits in budget.py's budget.
comparison.py runs them, and causes.py explains a failure. A circuit too large for that is checked one
subroutine at a time, by pieces/ and joins/. A file of that size is first compared with it, by as_read.py.

The package is not called `verify`, since importing it would then hide the public function of that name.
"""
