#!/usr/bin/env python3
"""mip_peer.py highs|cp-sat|scip MODEL ANSWER SECONDS: solves a model on one thread.

Writes a variable and its value on each line of ANSWER, and prints "proved" if the solver claims an
optimum. Each solver is imported only when it runs, since two of them bundle the same library.
"""

import sys
from collections.abc import Callable
from pathlib import Path

# The values of the best solution, if there is one, and whether it is said to be optimal.
Outcome = tuple[dict[str, float] | None, bool]


def run_highs(model: str, seconds: float) -> Outcome:
    import highspy

    highs = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "time_limit": seconds,
                          "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(option, value)
    highs.readModel(model)
    highs.run()
    solution = highs.getSolution()
    values = dict(zip(highs.getLp().col_names_, solution.col_value))
    return (values if solution.value_valid else None,
            highs.getModelStatus() == highspy.HighsModelStatus.kOptimal)


def run_cp_sat(model: str, seconds: float) -> Outcome:
    from ortools.linear_solver.python import model_builder

    program = model_builder.Model()
    program.import_from_mps_file(model)
    solver = model_builder.Solver("sat")
    solver.set_time_limit_in_seconds(seconds)
    solver.set_solver_specific_parameters("num_workers: 1")
    status = solver.solve(program)
    if status not in (model_builder.SolveStatus.OPTIMAL, model_builder.SolveStatus.FEASIBLE):
        return None, False
    return ({variable.name: solver.value(variable) for variable in program.get_variables()},
            status == model_builder.SolveStatus.OPTIMAL)


def run_scip(model: str, seconds: float) -> Outcome:
    import pyscipopt

    scip = pyscipopt.Model()
    scip.hideOutput()
    scip.readProblem(model)
    scip.setParam("limits/time", seconds)
    scip.optimize()
    if scip.getNSols() == 0:
        return None, False
    return ({variable.name: scip.getVal(variable) for variable in scip.getVars()},
            scip.getStatus() == "optimal")


SOLVERS: dict[str, Callable[[str, float], Outcome]] = {
    "highs": run_highs, "cp-sat": run_cp_sat, "scip": run_scip}


def main() -> None:
    if len(sys.argv) != 5 or sys.argv[1] not in SOLVERS:
        raise SystemExit(__doc__)
    solver, model, answer, seconds = sys.argv[1:]
    values, proved = SOLVERS[solver](model, float(seconds))
    if values is not None:
        Path(answer).write_text("solution status: feasible\n" + "".join(
            f"{name} {round(value)}\n" for name, value in values.items()))
    if proved:
        print("proved")


if __name__ == "__main__":
    main()
