#include "reductions/verification/survey.hpp"

#include <algorithm>
#include <bit>

#include <coverkit/error.hpp>
#include <coverkit/solve.hpp>

#include "lib/instances/description.hpp"
#include "reductions/framework/selections.hpp"

namespace coverkit {
namespace {

constexpr int drops_tried = 3;
/// Bounds the memory of a large instance's perturbed solutions.
constexpr std::uint64_t most_held_items = 100'000'000;

}  // namespace

Survey::Survey(Instance instance, const Effort& effort)
    : instance_(std::move(instance)),
      model_(model_of(instance_)),
      standing_{.maximises = problem_info(instance_.problem()).maximises} {
  const std::optional<std::string> obstacle = instance_.infeasibility();
  if (instance_.item_count() <= effort.enumerated_items) {
    enumerate();
  } else if (!ask_oracle(effort.oracle_steps) && obstacle) {
    standing_.proof = OptimumProof::solver;
  }
  if (standing_.proof != OptimumProof::none) {
    standing_.feasible = !solutions_.empty();
    standing_.bound = standing_.best;
  } else if (description_of(instance_).has_objective()) {
    standing_.feasible = true;
  }
  if (standing_.feasible == false) {
    standing_.reason = obstacle.value_or("");
    complete_ = true;
  }
  add(all_but({}, instance_.item_count()));
  add({});
}

std::optional<Ratio> Survey::value_of(const Selection& selected) const {
  if (model_) return model_->value_of(selected);
  const Evaluation evaluation = instance_.evaluate(selected);
  return evaluation.feasible() ? std::optional(evaluation.value) : std::nullopt;
}

void Survey::enumerate() {
  Selection selected;
  for (std::uint32_t mask = 0; mask >> instance_.item_count() == 0; ++mask) {
    selected.clear();
    for (std::uint32_t left = mask; left != 0; left &= left - 1) {
      selected.push_back(std::countr_zero(left));
    }
    if (const std::optional<Ratio> value = value_of(selected)) keep({selected, *value});
  }
  standing_.proof = OptimumProof::oracle;
  complete_ = true;
}

bool Survey::ask_oracle(std::uint64_t steps) {
  OracleAnswer answer = search_exhaustively(instance_, model_, steps);
  if (!answer.in_reach) return false;
  standing_.proof = OptimumProof::oracle;
  if (answer.optimum) add(std::move(answer.optimum->selected));
  return true;
}

void Survey::ask_solver(std::uint64_t work, const Effort& effort, bool presolve) {
  if (standing_.proof != OptimumProof::none) return;
  Solution checked;
  try {
    // A work limit on one thread gives the same answer in every run.
    checked = check(instance_, solve(instance_, {.algorithm = Algorithm::exact,
                                                 .work_limit = work,
                                                 .threads = 1,
                                                 .seed = effort.seed,
                                                 .interrupt = effort.interrupt,
                                                 .presolve = presolve}));
  } catch (const Error& undecided) {
    standing_.reason = undecided.what();
    return;
  }
  if (checked.status == Status::invalid) return;
  if (checked.status == Status::infeasible) {
    standing_ = {.maximises = standing_.maximises,
                 .feasible = false,
                 .proof = OptimumProof::solver,
                 .reason = checked.message};
    return;
  }
  add(checked.selected);
  if (const auto& limit = standing_.maximises ? checked.upper_bound : checked.lower_bound)
    standing_.bound = Ratio{*limit};
  if (checked.status == Status::optimal && standing_.best == checked.evaluation.value().value) {
    standing_.bound = standing_.best;
    standing_.proof = OptimumProof::solver;
  }
}

void Survey::keep(Valued solution) {
  held_items_ += solution.selected.size();
  solutions_.push_back(std::move(solution));
  if (better(solutions_.back().value, solutions_.front().value))
    std::swap(solutions_.front(), solutions_.back());
  standing_.feasible = true;
  standing_.best = solutions_.front().value;
}

void Survey::add(Selection selected) {
  if (complete_) return;
  std::uint64_t hash = 0;
  for (const Index item : selected) hash += mix_bits(std::uint64_t{item} + 1);
  if (!seen_.insert(hash).second) return;
  if (const auto value = value_of(selected)) keep({std::move(selected), *value});
}

/// One solution with a few items more or with a part of another, less some that it can then spare.
Selection Survey::perturbed(Random& random) const {
  const auto any_solution = [&]() -> const Selection& {
    return solutions_[random.one_in(2) ? 0 : random.below(solutions_.size())].selected;
  };
  Selection selected = any_solution();
  if (random.one_in(2)) {
    for (Index added = random.between(1, 4); added > 0; --added) {
      selected.push_back(random.below(instance_.item_count()));
    }
  } else {
    const Index rarity = random.between(1, 8);
    for (const Index item : any_solution()) {
      if (random.one_in(rarity)) selected.push_back(item);
    }
  }
  selected = normalised(std::move(selected));
  for (int tries = 0; tries < drops_tried && !selected.empty(); ++tries) {
    const Index position = random.below(selected.size());
    const Index item = selected[position];
    selected.erase(selected.begin() + position);
    if (!value_of(selected)) selected.insert(selected.begin() + position, item);
  }
  return selected;
}

void Survey::perturb(std::uint64_t count, Random& random) {
  if (complete_ || solutions_.empty() || instance_.item_count() == 0) return;
  for (; count > 0 && held_items_ < most_held_items; --count) add(perturbed(random));
}

}  // namespace coverkit
