"""The twelve shots that every file in data/saved-results holds."""

import json
from pathlib import Path

from snqft_codegen.manifest import read_manifest
from snqft_codegen.results.counts import parse_counts
from snqft_codegen.results.report import report

SAVED = Path(__file__).parent / "data" / "saved-results"
S3 = read_manifest(SAVED / "s3.qasm.json")
GOOD = json.loads((SAVED / "good.json").read_text())
STRINGS = [bits for bits, count in GOOD.items() for _ in range(count)]
LISTS = [[int(bit) for bit in bits[::-1]] for bits in STRINGS]
# Left and right words. Reversed bits give other counts.
RIGHT = {"111111": 2, "121112": 3, "112121": 3, "112112": 1, "121121": 1, "123123": 2}


def tally(result):
    assert result.invalid == 0
    return {"".join(map(str, row.outcome.left + row.outcome.right)): row.count for row in result.outcomes}


def read(content, order="auto", manifest=S3):
    return report(
        parse_counts(content if isinstance(content, str) else json.dumps(content), "f"), manifest, order
    )


def rows(form, head=""):
    lines = (form.format(b=b, k=k, i=i, d=int(b, 2), s=int(b)) for i, (b, k) in enumerate(GOOD.items()))
    return head + "\n".join(lines) + "\n"
