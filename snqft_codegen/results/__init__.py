"""Read measurement results as users save them, and turn the bits into shapes and tableaux.

counts.py and formats/ parse a file or a tool's object into `Reading`s: bits with a count. outcomes.py
decodes those by the manifest, scores.py compares them with ideal.py, and report.py puts it all together.
"""
