// Checks reductions against an exhaustive oracle, and beyond its reach against the exact solver's
// checked proofs, and shrinks what fails. A report never depends on the number of threads.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/pipeline.hpp>

namespace coverkit {

struct VerifyOptions {
  /// The random instances for each row of the report, which follow the tiniest ones: by default
  /// 1000, or 200 for a command. On a given instance, the perturbed solutions: by default 100.
  std::optional<std::uint64_t> count{};
  std::uint64_t seed = 1;
  /// 0 is one for each core.
  unsigned threads = 0;
  /// Generates only this of the problems that a pipeline accepts.
  std::optional<Problem> problem{};
  /// For a pipeline's targets. A generated instance that passes it gives way to a smaller one.
  SizeLimit max_size{};
  /// Instances are generated and shrunk within these, and within a pipeline's own.
  Assumptions assume{};
  /// The most items of a generated instance: by default 40, or 14 with a target solver.
  std::optional<Index> size{};
  /// The exact solver's, in millions of steps, for each instance and each target.
  std::optional<std::uint64_t> work_limit{};
  /// Once it is set, verification throws Error.
  const std::atomic<bool>* interrupt = nullptr;
};

/// A reduction in any language. A command is split into words as a shell would split it, but no
/// shell runs it.
struct ExternalReduction {
  /// Reads the JSON instance {in}, and writes its target to {out}. It may write a Claim, as
  /// JSON, to {claim}.
  std::string command{};
  /// What it reduces from. Labeled dominating set is a problem of its own here.
  Problem problem = Problem::scp;
  /// Optional. Reads the target's solution {solution}, and writes the source's to {out}. It may
  /// also name {in} and {target}.
  std::string lift_command{};
  /// Law::optimum_only needs a lift command.
  Law law = Law::no_worse;
  /// For each run of a command.
  std::chrono::duration<double> timeout{10};
  /// Also generates names, offsets, choices, unlabeled vertices, a bmcp's terms and clusters, and
  /// costs that a double cannot hold.
  bool strict = false;
  /// Of {out}; JSON by default. With "lp" or "mps" it may be any mixed-integer model, which CBC
  /// solves in floating point.
  std::string target_format{};
  /// For a format that does not say, as DIMACS does not.
  std::optional<Problem> target_problem{};
  /// For a target of any other kind: reads it as {in}, and prints its optimum or "infeasible".
  std::string target_solver{};
  /// Which way that solver optimises. Only a threshold depends on it; unset, both ways are tried.
  std::optional<bool> target_maximises{};
};

/// What a CallbackReduction makes of one instance.
struct Produced {
  Instance target;
  Claim claim{};
  /// Optional.
  SelectionMap lift{};
};

/// A reduction as a function, which is tried as a command is. It throws Declined where it does not
/// apply. Any other std::exception is a Fault::crash with its text, and any other exception ends
/// the verification. It is called from VerifyOptions::threads threads at once.
struct CallbackReduction {
  std::function<Produced(const Instance&)> apply;
  Problem problem = Problem::scp;
  std::string name = "function";
  Law law = Law::no_worse;
  bool strict = false;
};

enum class Fault {
  optimum,
  feasibility,
  lift,
  push,
  prediction,
  trail,
  /// A pass threw, or a command ended with a signal or a status other than 0.
  crash,
  timeout,
  unreadable_output,
};

std::string_view fault_name(Fault fault);

/// One side of a counterexample.
struct Witness {
  /// The solution that was carried or what it became, or else an optimal one.
  Selection selected{};
  /// Absent if the selection is no solution, or the instance has none.
  std::optional<Ratio> value{};
};

struct Counterexample {
  Fault fault;
  /// The broken promise, with both values.
  std::string message;
  /// Shrunk until no smaller neighbour fails likewise; but not after a timeout, and a large given
  /// instance only as far as a bounded effort goes.
  Instance source;
  std::optional<Instance> target{};
  std::optional<Witness> in_source{};
  std::optional<Witness> in_target{};
  Claim claim{};
  /// The file of a target that is no Instance: a model, or a target solver's input.
  std::string target_text{};
};

struct Skipped {
  std::string reason;
  /// Of instances.
  std::uint64_t count;
};

/// One pipeline or command, from one problem. It stops at its first counterexample, or once too
/// much is left uncompared for it to pass.
struct VerifyRow {
  std::string name{};
  Problem source = Problem::scp;
  Law law = Law::equal;
  /// Those on which anything was checked.
  std::uint64_t instances = 0;
  /// Those on which both optima were found and compared.
  std::uint64_t optima = 0;
  /// Those that were lifted or pushed.
  std::uint64_t solutions = 0;
  /// What was left unchecked, and why.
  std::vector<Skipped> skipped{};
  /// For a given instance, in words.
  std::vector<std::string> established{};
  std::optional<Counterexample> counterexample{};
  /// Those to which the reduction said that it does not apply.
  std::uint64_t declined = 0;
  /// The most items of an instance whose optima were compared.
  Index largest = 0;
  /// Why it has not passed though nothing failed, and what would help; otherwise empty.
  std::string unchecked{};
  /// What the verdict rests on beside exact proofs, and what was guessed.
  std::vector<std::string> notes{};
  /// The way that a target solver was taken to optimise, where that mattered and was not given.
  std::optional<bool> target_maximises{};

  /// Nothing failed, and the optima were compared on all but one in twenty of the instances, and on
  /// all but one in ten of the larger ones.
  bool passed() const { return !counterexample && unchecked.empty() && optima > 0; }
};

struct VerifyReport {
  std::vector<VerifyRow> rows{};

  /// There are rows, and each has passed.
  bool passed() const;
  /// For a test's message: each row that did not pass, with its counterexample as JSON.
  std::string failures() const;
};

/// Every registered pass, and every pipeline of two or three. Those get a tenth or a fortieth of
/// the count, and by default only instances that the oracle can follow.
VerifyReport verify_all(const VerifyOptions& options = {});

/// One pass or pipeline, with a row for each problem that it accepts: `verify(MyPass{}).passed()`.
VerifyReport verify(const Pipeline& pipeline, const VerifyOptions& options = {});
/// Throws Error if the command is malformed or its program cannot be started.
VerifyReport verify(const ExternalReduction& reduction, const VerifyOptions& options = {});
VerifyReport verify(const CallbackReduction& reduction, const VerifyOptions& options = {});

/// On one instance: exhaustively if it is small, and otherwise on heuristic and perturbed
/// solutions. Without a pipeline, each registered pass that applies to the instance gets a row.
VerifyReport verify_on(const Instance& instance, const Pipeline& pipeline = {},
                       const VerifyOptions& options = {});
/// The instance says what the problem is.
VerifyReport verify_on(const Instance& instance, const ExternalReduction& reduction,
                       const VerifyOptions& options = {});
VerifyReport verify_on(const Instance& instance, const CallbackReduction& reduction,
                       const VerifyOptions& options = {});

}  // namespace coverkit
