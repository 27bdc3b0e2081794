#include "reductions/verification/mixed_integer.hpp"

#include <map>
#include <mutex>

#include <fmt/core.h>
#include <CbcModel.hpp>
#include <CoinPackedMatrix.hpp>
#include <OsiClpSolverInterface.hpp>

#include "reductions/verification/subject.hpp"

namespace coverkit {
namespace {

/// A count, and not a time, so that a report is the same in each run. It is some seconds' work.
constexpr int most_nodes = 20'000;
/// With CBC's own 1e-7, a big M of ten million would open a cluster for nothing.
constexpr double integer_tolerance = 1e-10;
/// CBC prunes what does not better its best by this much; it is below the tolerance of comparisons.
constexpr double least_improvement = 1e-7;

void load_program(const LinearProgram& program, OsiClpSolverInterface& solver) {
  const auto number = [&](LinearProgram::Number place, double side) {
    return place == LinearProgram::unbounded ? side * solver.getInfinity()
                                             : program.numbers[place].to_double();
  };
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  for (const LinearProgram::Variable& variable : program.variables) {
    lower.push_back(number(variable.lower, -1));
    upper.push_back(number(variable.upper, 1));
    costs.push_back((program.maximises ? -1 : 1) * variable.cost.to_double());
  }
  // CBC fails on a model without variables or without rows, so each gets one that says nothing.
  const int spare = static_cast<int>(costs.size());
  for (std::vector<double>* list : {&lower, &upper, &costs}) list->push_back(0);
  std::vector<CoinBigIndex> starts{0, 1};
  std::vector<int> columns{spare};
  std::vector<double> coefficients{1};
  std::vector<double> row_lower{0};
  std::vector<double> row_upper{0};
  for (Index row = 0; row < program.row_count(); ++row) {
    std::map<int, Cost> sums{{spare, 1}};
    for (const auto& [variable, coefficient] : program.terms_of(row)) {
      sums[static_cast<int>(variable)] += program.numbers[coefficient];
    }
    for (const auto& [column, sum] : sums) {
      if (sum == 0) continue;
      columns.push_back(column);
      coefficients.push_back(sum.to_double());
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    row_lower.push_back(number(program.constraints[row].lower, -1));
    row_upper.push_back(number(program.constraints[row].upper, 1));
  }
  const CoinPackedMatrix matrix(false, spare + 1, static_cast<int>(row_lower.size()), starts.back(),
                                coefficients.data(), columns.data(), starts.data(), nullptr);
  solver.loadProblem(matrix, lower.data(), upper.data(), costs.data(), row_lower.data(),
                     row_upper.data());
  for (int column = 0; column < spare; ++column) {
    if (program.variables[column].is_integer) solver.setInteger(column);
  }
}

}  // namespace

Standing solve_mixed_integer(const LinearProgram& program) {
  // CBC keeps some of its state in globals.
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);
  OsiClpSolverInterface solver;
  solver.messageHandler()->setLogLevel(0);
  load_program(program, solver);
  CbcModel model(solver);
  model.setLogLevel(0);
  model.solver()->messageHandler()->setLogLevel(0);
  model.setMaximumNodes(most_nodes);
  model.setIntegerTolerance(integer_tolerance);
  model.setCutoffIncrement(least_improvement);
  model.initialSolve();
  if (model.solver()->isProvenDualInfeasible() && !model.solver()->isProvenPrimalInfeasible()) {
    throw Finding(Fault::optimum, "the model has no optimum: its relaxation is unbounded");
  }
  model.branchAndBound();

  Standing standing{.maximises = program.maximises, .is_rounded = true};
  if (model.isProvenInfeasible()) {
    standing.feasible = false;
    standing.proof = OptimumProof::outside;
  } else if (model.isProvenOptimal()) {
    const double value = (program.maximises ? -1 : 1) * model.getObjValue();
    standing.feasible = true;
    standing.best = standing.bound =
        Ratio{Cost::parse(fmt::format("{:.6f}", value)) + program.constant};
    standing.proof = OptimumProof::outside;
  } else {
    standing.reason = fmt::format("CBC proved no optimum in {} nodes", most_nodes);
  }
  return standing;
}

}  // namespace coverkit
