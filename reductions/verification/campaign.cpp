// Each row's instances are numbered, and each depends only on the seed, the row and its number: the
// tiniest, then small ones, then ones of climbing size. Threads take blocks of them in any order. A
// row adds up its blocks as far as the first that settles it, so the report is what one thread
// would have found.
#include "reductions/verification/campaign.hpp"

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

#include <coverkit/error.hpp>

#include "lib/support/parallel.hpp"
#include "reductions/verification/shrinking.hpp"

namespace coverkit {
namespace {

constexpr std::uint64_t most_blocks_a_row = 1024;
constexpr std::uint64_t most_instances = 1'000'000'000'000;
constexpr Index largest_size = 10'000;
constexpr std::uint64_t default_samples = 100;
/// About a second, for a generated instance and for a given one.
constexpr std::uint64_t default_solver_work = 160;
/// A reduction must apply to one in so many instances, beside the trivial ones.
constexpr std::uint64_t instances_per_telling = 40;
/// A pass is quick to refuse, so it is offered so many instances in the place of each.
constexpr int most_offers = 12;

/// Only a large given instance gets near these.
constexpr ShrinkingBudget quick_shrinking{.candidates = 10'000, .entries = 4'000'000};
constexpr ShrinkingBudget thorough_shrinking{.candidates = 200, .entries = 200'000};
/// Half a minute of a Python script's starts.
constexpr ShrinkingBudget external_shrinking{.candidates = 600, .entries = 4'000'000};
/// Each candidate that stays uncompared has used up the solver's whole work limit.
constexpr int most_uncompared_candidates = 10;

Effort effort_on_small(const Subject& subject, const VerifyOptions& options) {
  return {.enumerated_items = 6,
          .oracle_steps = subject.external ? 1U << 17 : 1U << 15,
          .samples = 6,
          .solver_work = options.work_limit.value_or(default_solver_work),
          .seed = options.seed,
          .interrupt = options.interrupt};
}

/// At least all that effort_on_small() does, so that a counterexample fails again when it is given.
Effort effort_on_given(const VerifyOptions& options) {
  return {.enumerated_items = 14,
          .oracle_steps = 1 << 22,
          .samples = options.count.value_or(default_samples),
          .solver_work = options.work_limit.value_or(default_solver_work),
          .seed = options.seed,
          .interrupt = options.interrupt};
}

bool is_uncompared(const Outcome& outcome) {
  return outcome.end == Outcome::End::applied && outcome.optima == OptimumProof::none &&
         !outcome.counterexample;
}

void shrink_row(VerifyRow& row, const Subject& subject, Effort effort, ShrinkingBudget budget) {
  int uncompared = 0;
  const auto find = [&](const Instance& candidate) {
    Outcome outcome = examine(subject, candidate, effort);
    if (is_uncompared(outcome) && ++uncompared == most_uncompared_candidates) {
      effort.solver_work = std::min<std::uint64_t>(effort.solver_work, 1);
    }
    return std::move(outcome.counterexample);
  };
  if (subject.external)
    budget.candidates = std::min(budget.candidates, external_shrinking.candidates);
  row.counterexample = shrunk(std::move(row.counterexample.value()), find, subject.assume, budget);
}

/// Runs work(0) … work(count - 1), lower numbers first. After an exception no more are begun.
void share_out(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const std::size_t workers = std::min<std::size_t>(threads == 0 ? core_count() : threads, count);
  run_in_parallel(static_cast<unsigned>(workers), [&](unsigned /*worker*/) {
    try {
      for (std::size_t task = next++; task < count; task = next++) work(task);
    } catch (...) {
      next = count;
      throw;
    }
  });
}

class RowInProgress {
 public:
  RowInProgress(const Trial& trial, const VerifyOptions& options)
      : trial_(trial),
        effort_(effort_on_small(trial.subject, options)),
        // A command costs the same at any size, and larger instances hold more chances of a fault.
        // A pass is quicker on small ones, and all their targets' solutions can be tried.
        small_size_(std::min<Index>(trial.subject.external ? 8 : 6, trial.trouble.size)),
        larger_count_(trial.trouble.size == small_size_ ? 0
                      : trial.subject.external          ? (2 * trial.count + 4) / 5
                                                        : (trial.count + 9) / 10),
        tiniest_(tiniest_of(trial)),
        total_(tiniest_.size() + trial.count),
        block_size_(std::max<std::uint64_t>(trial.subject.external ? 1 : 4,
                                            total_ / most_blocks_a_row + 1)),
        blocks_((total_ + block_size_ - 1) / block_size_),
        last_needed_(blocks_.size()) {
    if (trial.is_brief) effort_.solver_work = 0;
    // A command's text holds paths, which should not change what it is tried on.
    if (trial.subject.external) return;
    for (const unsigned char letter : trial.subject.name) stream_ = mix_bits(stream_ + letter);
  }

  std::size_t block_count() const { return blocks_.size(); }

  void run_block(std::size_t block) {
    RowTally& tally = blocks_[block];
    const std::uint64_t end = std::min(total_, (block + 1) * block_size_);
    for (std::uint64_t number = block * block_size_; number < end && !tally.row.counterexample;
         ++number) {
      if (block > last_needed_) return;
      run_instance(number, tally);
    }
    const std::scoped_lock lock(mutex_);
    last_finished_ = std::max(last_finished_, block);
    finished_.uncompared += tally.uncompared;
    finished_.larger_uncompared += tally.larger_uncompared;
    if (tally.row.counterexample) last_needed_ = std::min<std::size_t>(last_needed_, block);
    if (cannot_pass(finished_)) last_needed_ = std::min<std::size_t>(last_needed_, last_finished_);
  }

  RowTally finish() {
    RowTally sum{{trial_.subject.name, trial_.problem, trial_.subject.law}};
    for (RowTally& block : blocks_) {
      sum.add(std::move(block));
      if (sum.row.counterexample || cannot_pass(sum)) break;
    }
    if (sum.row.counterexample) shrink_row(sum.row, trial_.subject, effort_, quick_shrinking);
    sum.judge(trial_.is_brief || small_size_ < 3
                  ? 0
                  : (trial_.count + instances_per_telling - 1) / instances_per_telling);
    return sum;
  }

 private:
  static std::vector<Instance> tiniest_of(const Trial& trial) {
    if (trial.draw) return {};
    Trouble trouble = trial.trouble;
    trouble.size = std::min<Index>(trial.subject.external || trial.is_brief ? 1 : 2, trouble.size);
    return tiniest_instances(trial.problem, trouble);
  }

  bool cannot_pass(const RowTally& tally) const {
    return tally.uncompared * instances_per_uncompared > total_ ||
           tally.larger_uncompared * larger_per_uncompared > larger_count_;
  }

  /// The sizes climb evenly, and the last fifth have the full size.
  Index climbing_size(std::uint64_t step) const {
    const std::uint64_t span = trial_.trouble.size - small_size_;
    return small_size_ + static_cast<Index>(
                             std::min(span, (5 * span * (step + 1) - 1) / (4 * larger_count_) + 1));
  }

  void run_instance(std::uint64_t number, RowTally& tally) const {
    if (number < tiniest_.size()) {
      return note(tally, examine(trial_.subject, tiniest_[number], effort_), tiniest_[number],
                  false);
    }
    Random random(effort_.seed, stream_ + number);
    Trouble trouble = trial_.trouble;
    const bool is_larger = number >= total_ - larger_count_;
    trouble.is_large = is_larger;
    trouble.size =
        is_larger ? climbing_size(number - (total_ - larger_count_))
                  : random.between(small_size_ - std::min<Index>(small_size_ / 2, 3), small_size_);
    for (int offer = 1;; ++offer) {
      const Instance source =
          trial_.draw ? trial_.draw(random) : small_instance(trial_.problem, random, trouble);
      Outcome outcome = examine(trial_.subject, source, effort_);
      const bool is_too_large =
          outcome.end == Outcome::End::met_a_limit || (trial_.is_brief && is_uncompared(outcome));
      const bool is_last = trial_.subject.external || offer == most_offers;
      if (is_too_large && !is_last) {
        trouble.size = 2 * trouble.size / 3;
        continue;
      }
      const bool is_declined = outcome.end == Outcome::End::declined;
      note(tally, std::move(outcome), source, is_larger);
      if (is_last || !is_declined) return;
    }
  }

  /// Reasons that hold one instance's figures would each get a line of their own.
  static void note(RowTally& tally, Outcome outcome, const Instance& source, bool is_larger) {
    if (outcome.end == Outcome::End::met_a_limit)
      outcome.skipped = "the target passes a limit on size or costs";
    if (outcome.end == Outcome::End::declined) outcome.skipped.clear();
    // A reduction that is slow on a larger instance is not wrong for that.
    if (is_larger && outcome.counterexample && outcome.counterexample->fault == Fault::timeout) {
      outcome = {.end = Outcome::End::met_a_limit, .skipped = "a command passed --timeout"};
    }
    tally.add(std::move(outcome), source, is_larger);
  }

  const Trial& trial_;
  Effort effort_;
  Index small_size_;
  std::uint64_t larger_count_;
  std::vector<Instance> tiniest_;
  std::uint64_t total_;
  std::uint64_t block_size_;
  std::uint64_t stream_ = 0;
  std::vector<RowTally> blocks_;
  std::atomic<std::size_t> last_needed_;
  std::mutex mutex_;
  RowTally finished_;
  std::size_t last_finished_ = 0;
};

}  // namespace

std::vector<RowTally> run_trials(const std::vector<Trial>& trials, const VerifyOptions& options) {
  std::deque<RowInProgress> rows;
  std::vector<std::pair<RowInProgress*, std::size_t>> blocks;
  for (const Trial& trial : trials) {
    if (trial.count > most_instances) throw LimitError("the count is at most 10^12");
    if (trial.trouble.size > largest_size)
      throw LimitError("the size is at most " + std::to_string(largest_size));
    RowInProgress& row = rows.emplace_back(trial, options);
    for (std::size_t block = 0; block < row.block_count(); ++block) {
      blocks.emplace_back(&row, block);
    }
  }
  share_out(blocks.size(), options.threads,
            [&](std::size_t task) { blocks[task].first->run_block(blocks[task].second); });
  std::vector<RowTally> tallies(rows.size());
  share_out(rows.size(), options.threads,
            [&](std::size_t task) { tallies[task] = rows[task].finish(); });
  return tallies;
}

RowTally run_trial_on(const Subject& subject, const Instance& instance,
                      const VerifyOptions& options) {
  const Effort effort = effort_on_given(options);
  Outcome outcome = examine(subject, instance, effort);
  RowTally tally{{subject.name, instance.problem(), subject.law}};
  VerifyRow& row = tally.row;
  row.established = established_by(outcome, subject);
  tally.add(std::move(outcome), instance, false);
  if (!row.counterexample && row.optima == 0) {
    row.unchecked = (row.declined > 0 ? "it declined: " : "") +
                    (row.skipped.empty() ? "no reason is given" : row.skipped[0].reason);
  }
  if (!row.counterexample || row.counterexample->fault == Fault::timeout) return tally;

  // The quick examination does the shrinking wherever it sees the fault too.
  Effort quick = effort_on_small(subject, options);
  quick.solver_work = 0;
  const auto shrink_quickly = [&] {
    if (!examine(subject, row.counterexample->source, quick).counterexample) return false;
    shrink_row(row, subject, quick, quick_shrinking);
    return true;
  };
  if (!shrink_quickly()) {
    shrink_row(row, subject, effort, thorough_shrinking);
    shrink_quickly();
  }
  return tally;
}

}  // namespace coverkit
