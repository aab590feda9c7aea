"""The blocks around the transforms. To add one, write its file, and import its function in `public.py`.

A file holds a `Description`, the public function that checks the arguments, and `EXAMPLES`: calls of that
function, each of which the tests hold to the definition.
"""
