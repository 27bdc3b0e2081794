#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <memory>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>

#include "lib/formats/format.hpp"
#include "lib/io/process.hpp"
#include "lib/io/temporary_folder.hpp"
#include "lib/io/text.hpp"
#include "lib/json/document.hpp"
#include "reductions/framework/selections.hpp"
#include "reductions/verification/mixed_integer.hpp"
#include "reductions/verification/subject.hpp"

namespace coverkit {
namespace {

using Words = std::vector<std::string>;

constexpr std::string_view source_file = "source.json";
constexpr std::string_view claim_file = "claim.json";
constexpr std::string_view solution_file = "solution.json";
constexpr std::string_view lifted_file = "lifted.json";

std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
  for (std::size_t at = 0; (at = text.find(old_part, at)) != std::string::npos;
       at += new_part.size()) {
    text.replace(at, old_part.size(), new_part);
  }
  return text;
}

Words command_words(const std::string& command, std::string_view role,
                    std::initializer_list<std::string_view> marks) {
  Words words = split_command(command);
  for (const std::string_view mark : marks) {
    const auto names_it = [&](const std::string& word) { return word.find(mark) != word.npos; };
    if (std::ranges::none_of(words, names_it)) {
      throw Error(
          fmt::format("{} must name {}, as in 'PROGRAM {}'", role, mark, fmt::join(marks, " ")));
    }
  }
  return words;
}

struct Commands {
  ExternalReduction given;
  Words reduce;
  Words lift{};
  Words solve{};
};

/// Throws Declined if that is what the file says.
Claim read_claim(const std::string& path) {
  const JsonDocument document(Source::open(path));
  const JsonValue root = document.root();
  root.allow_only({"scale", "offset", "threshold", "declined"});
  if (const auto reason = root.find("declined")) throw Declined(std::string(reason->string()));
  Claim claim;
  if (const auto scale = root.find("scale")) claim.scale = scale->cost();
  if (const auto offset = root.find("offset")) claim.offset = offset->cost();
  if (const auto threshold = root.find("threshold")) claim.threshold = threshold->cost();
  return claim;
}

/// The last line that is a number or "infeasible" counts, so that a solver may talk.
std::optional<Standing> printed_standing(std::string_view output) {
  // An exact value has few decimals, and one that went through a double has many.
  constexpr int most_exact_decimals = 6;
  std::optional<Standing> standing;
  while (!output.empty()) {
    const std::string_view line = stripped(take_until(output, '\n'));
    if (line == "infeasible") standing = {.feasible = false, .proof = OptimumProof::outside};
    if (const std::optional<Cost> value = Cost::try_parse(line)) {
      standing = {.feasible = true,
                  .best = Ratio{*value},
                  .bound = Ratio{*value},
                  .proof = OptimumProof::outside,
                  .is_rounded = value->scale() > most_exact_decimals};
    }
  }
  return standing;
}

/// The files of one instance, and the runs of the commands on them.
class Exchange {
 public:
  Exchange(Instance source, Commands commands)
      : source_(std::move(source)),
        commands_(std::move(commands)),
        format_(commands_.given.target_format.empty() ? "json" : commands_.given.target_format),
        target_file_("target." + format_) {
    write_instance(source_, folder_.path(source_file));
  }

  Attempt reduce() const {
    require_success("the command",
                    run(commands_.reduce,
                        {{"{in}", source_file}, {"{out}", target_file_}, {"{claim}", claim_file}}));
    Attempt attempt;
    if (exists(claim_file)) attempt.claim = read("the command", claim_file, read_claim);
    if (commands_.solve.empty() && !writes_models(commands_.given)) {
      attempt.target = read("the command", target_file_, [&](const std::string& path) {
        return read_instance(path, {.format = format_, .problem = commands_.given.target_problem});
      });
      return attempt;
    }
    attempt.foreign_text = read("the command", target_file_, [](const std::string& path) {
      std::ifstream file(path, std::ios::binary);
      return std::string(std::istreambuf_iterator<char>(file), {});
    });
    attempt.foreign = commands_.solve.empty() ? solve_model() : ask_target_solver();
    return attempt;
  }

  Selection lift(const Instance& target, const Selection& selected) const {
    write_solution({.selected = selected, .evaluation = target.evaluate(selected)}, target,
                   folder_.path(solution_file));
    std::remove(folder_.path(lifted_file).c_str());
    require_success("the lift command", run(commands_.lift, {{"{in}", source_file},
                                                             {"{target}", target_file_},
                                                             {"{solution}", solution_file},
                                                             {"{out}", lifted_file}}));
    const Solution lifted = read("the lift command", lifted_file, [&](const std::string& path) {
      return read_solution(path, source_);
    });
    if (lifted.status == Status::invalid) {
      throw Finding(Fault::lift, "the lift command gives no solution: " + local(lifted.message));
    }
    return normalised(lifted.selected);
  }

 private:
  struct Placeholder {
    std::string_view mark;
    std::string_view file;
  };

  bool exists(std::string_view file) const { return access(folder_.path(file).c_str(), F_OK) == 0; }

  ProcessEnd run(Words words, std::initializer_list<Placeholder> files) const {
    for (std::string& word : words) {
      for (const auto& [mark, file] : files) word = replaced(word, mark, folder_.path(file));
    }
    return run_process(words, commands_.given.timeout);
  }

  template <class Read>
  std::invoke_result_t<Read, std::string> read(std::string_view role, std::string_view file,
                                               const Read& reader) const {
    if (!exists(file))
      throw Finding(Fault::unreadable_output, fmt::format("{} wrote no file {{out}}", role));
    try {
      return reader(folder_.path(file));
    } catch (const Declined&) {
      throw;
    } catch (const Error& error) {
      throw Finding(Fault::unreadable_output,
                    fmt::format("what {} wrote cannot be read: {}", role, local(error.what())));
    }
  }

  Standing solve_model() const {
    return read("the command", target_file_, [&](const std::string& path) {
      const Source file = Source::open(path);
      return solve_mixed_integer(format_ == "lp" ? read_lp(file) : read_mps(file));
    });
  }

  Standing ask_target_solver() const {
    const ProcessEnd end = run(commands_.solve, {{"{in}", target_file_}});
    if (end.kind == ProcessEnd::Kind::timed_out)
      return {.reason = "the target solver passed --timeout"};
    require_success("the target solver", end);
    std::optional<Standing> standing = printed_standing(end.last_words);
    if (!standing) {
      throw Finding(
          Fault::unreadable_output,
          "the target solver printed no line that is a number or 'infeasible'" + what_it_said(end));
    }
    standing->maximises = commands_.given.target_maximises.value_or(false);
    return *standing;
  }

  std::string what_it_said(const ProcessEnd& end) const {
    return end.last_words.empty() ? "" : ", and said:\n" + local(end.last_words);
  }

  void require_success(std::string_view role, const ProcessEnd& end) const {
    const std::string said = what_it_said(end);
    if (end.kind == ProcessEnd::Kind::timed_out) {
      throw Finding(Fault::timeout, fmt::format("{} did not end within {} s{}", role,
                                                commands_.given.timeout.count(), said));
    }
    if (end.kind == ProcessEnd::Kind::signalled) {
      throw Finding(Fault::crash, fmt::format("{} was ended by signal {} ({}){}", role, end.code,
                                              strsignal(end.code), said));
    }
    if (end.code != 0) {
      throw Finding(Fault::crash, fmt::format("{} exited with status {}{}", role, end.code, said));
    }
  }

  /// Without the folder, whose name is new in each run and which is gone when the text is read.
  std::string local(const std::string& text) const { return replaced(text, folder_.path(""), ""); }

  TemporaryFolder folder_;
  Instance source_;
  Commands commands_;
  std::string format_;
  std::string target_file_;
};

Commands checked_commands(const ExternalReduction& reduction) {
  Commands commands{reduction, command_words(reduction.command, "the command", {"{in}", "{out}"})};
  if (!reduction.target_solver.empty()) {
    commands.solve = command_words(reduction.target_solver, "the target solver", {"{in}"});
    if (reduction.target_format.find('/') != std::string::npos)
      throw Error("a format's name has no '/'");
  } else if (!reduction.target_format.empty()) {
    format_named(reduction.target_format);
  }
  const bool is_foreign = !commands.solve.empty() || writes_models(reduction);
  if (is_foreign && (!reduction.lift_command.empty() || reduction.target_problem)) {
    throw Error(
        "of a model or a target solver's input only the optimum is known, so it takes no lift "
        "command and no target problem");
  }
  if (!reduction.lift_command.empty()) {
    commands.lift =
        command_words(reduction.lift_command, "the lift command", {"{solution}", "{out}"});
  } else if (reduction.law == Law::optimum_only) {
    throw Error("the law optimum-only speaks only of lifted solutions, so it needs a lift command");
  }
  if (!(reduction.timeout.count() > 0)) throw Error("the timeout must be above 0 seconds");
  return commands;
}

}  // namespace

bool writes_models(const ExternalReduction& reduction) {
  return reduction.target_solver.empty() &&
         (reduction.target_format == "lp" || reduction.target_format == "mps");
}

Subject command_subject(const ExternalReduction& reduction) {
  const auto apply = [commands = checked_commands(reduction)](const Instance& source) {
    const auto exchange = std::make_shared<const Exchange>(source, commands);
    Attempt attempt = exchange->reduce();
    if (!commands.lift.empty()) {
      attempt.lift = [exchange, target = attempt.target.value()](const Selection& selected) {
        return exchange->lift(target, selected);
      };
    }
    return attempt;
  };
  return {reduction.command, reduction.law, true, apply};
}

}  // namespace coverkit
