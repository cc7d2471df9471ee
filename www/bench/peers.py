"""Times one native solver on one thread, in processor time, and prints the outcome as JSON.

    peers.py highs|cp-sat SECONDS < weights-and-rows.json     the solve alone
    peers.py PATH-OF-HITSEG SECONDS < instance.json           the whole process

Each gets a process of its own, since ortools carries another copy of HiGHS.
"""

import json
import resource
import subprocess
import sys
import time
from typing import NamedTuple


class Outcome(NamedTuple):
    ms: float
    finished: bool
    value: float
    version: str


def by_highs(weights: list[float], rows: list[list[int]], seconds: float) -> Outcome:
    import highspy

    solver = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": seconds}
    for name, value in options.items():
        solver.setOptionValue(name, value)
    for weight in weights:
        solver.addBinary(obj=weight)
    for row in rows:
        solver.addRow(1, highspy.kHighsInf, len(row), row, [1] * len(row))
    started = time.process_time()
    solver.run()
    ms = 1000 * (time.process_time() - started)
    finished = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Outcome(ms, finished, min(solver.getObjectiveValue(), sum(weights)), solver.version())


def by_cp_sat(weights: list[float], rows: list[list[int]], seconds: float) -> Outcome:
    import ortools
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    picks = [model.new_bool_var("") for _ in weights]
    for row in rows:
        model.add_bool_or([picks[point] for point in row])
    model.minimize(cp_model.LinearExpr.weighted_sum(picks, weights))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    solver.parameters.max_time_in_seconds = seconds
    started = time.process_time()
    status = solver.solve(model)
    ms = 1000 * (time.process_time() - started)
    return Outcome(ms, status == cp_model.OPTIMAL, solver.objective_value, ortools.__version__)


def children_ms() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (usage.ru_utime + usage.ru_stime)


def by_hitseg(program: str, seconds: float) -> Outcome:
    command = [program, "solve", "-", "--json", "--method", "exact", "--time-limit", str(seconds)]
    # A wrapper that started Python may have had children of its own.
    before = children_ms()
    result = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    return Outcome(children_ms() - before, result["optimal"], result["cost"], "")


def main(name: str, seconds: float) -> Outcome:
    peer = {"highs": by_highs, "cp-sat": by_cp_sat}.get(name)
    if peer is None:
        return by_hitseg(name, seconds)
    given = json.load(sys.stdin)
    return peer(given["weights"], given["rows"], seconds)


if __name__ == "__main__":
    print(json.dumps(main(sys.argv[1], float(sys.argv[2]))._asdict()))
