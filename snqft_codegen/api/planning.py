from ..constructions import tables
from ..constructions.plan import Plan
from ..constructions.row_code import RowCode
from ..constructions.tally_code import TallyCode


class Planner:
    def __init__(self, o, pipeline, counter):
        n = o.n
        mackey = o.construction == "mackey"
        wave = mackey and o.optimize == "depth" and o.part == "transform"
        tr = "insertion" if mackey and (wave or o.encoding == "one-line") else o.transversal
        if o.part == "embedding":
            code = RowCode(n - 1)
        else:
            code = TallyCode(not wave) if mackey and o.optimize != "none" else RowCode(n)
        self.summary = "classical" if o.angles == "classical" else "table"
        self.plan = Plan(
            n,
            o.construction,
            tr,
            "one-line" if o.encoding == "one-line" else o.transversal,
            o.part,
            o.keep_shape,
            o.inverse,
            wave,
            code,
            {b: tables.embedding(code, b, o.part != "embedding") for b in range(1, n) if mackey},
            {b: tables.lift(code, b) for b in range(1, n) if not mackey},
            {j: tables.mixer(j) for j in range(2, n)},
        )
