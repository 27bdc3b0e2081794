#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/answers/solver_answer.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view lp_solve_heading = "Actual values of the variables";

bool mentions(std::string_view line, std::string_view words) {
  const auto is_same = [](char left, char right) {
    return small_letter(left) == small_letter(right);
  };
  return std::search(line.begin(), line.end(), words.begin(), words.end(), is_same) != line.end();
}

class MipAnswerReader {
 public:
  explicit MipAnswerReader(const Source& source) : source_(source), rest_(source.text()) {}

  std::optional<SolverAnswer> read() && {
    const std::string_view first = first_content_line(rest_, "");
    const std::string_view second =
        first.empty() ? first : first_content_line({first.end(), rest_.end()}, "");
    const Words status = words_of(first_content_line(rest_, "c"));
    if (first == "Model status") {
      read_highs();
    } else if (first.starts_with("Objective ") && second.starts_with("# Columns")) {
      read_highs_improvements();
    } else if (first == "Columns" && second.starts_with("Index")) {
      read_highs_table();
    } else if (first.starts_with("<?xml") || first.starts_with("<CPLEXSolution")) {
      read_cplex();
    } else if (rest_.find(lp_solve_heading) != std::string_view::npos) {
      read_lp_solve_report();
    } else if (first == "This problem is infeasible") {
      answer_.is_infeasible = true;
    } else if (mentions(first, " - objective value")) {
      read_cbc();
    } else if (first.starts_with("Problem:")) {
      read_glpk_report();
    } else if (status.size() >= 6 && status[0] == "s" &&
               is_one_of(status[1], {"mip", "bas", "ipt"})) {
      read_glpk(status);
    } else if (!read_names_and_values()) {
      return std::nullopt;
    }
    return std::move(answer_);
  }

 private:
  /// Moves to the next line that is not blank.
  bool next() {
    do {
      if (rest_.empty()) return false;
      line_ = stripped(take_until(rest_, '\n'));
    } while (line_.empty());
    words_ = words_of(line_);
    return true;
  }

  void skip_to(std::string_view opening) {
    while (next()) {
      if (line_.starts_with(opening)) return;
    }
    fail(fmt::format("expected {}, but the file ends", excerpt(opening)));
  }

  [[noreturn]] void fail(const std::string& cause) const { source_.fail(line_.data(), cause); }
  [[noreturn]] void fail_unsolved() const {
    fail("the solver stopped without a solution: " + excerpt(line_));
  }
  [[noreturn]] void fail_expecting(std::string_view what) const {
    fail(fmt::format("expected {}, found {}", what, excerpt(line_)));
  }
  void add(std::string_view name, std::string_view value) {
    answer_.values.push_back({.name = name, .text = value, .place = line_.data()});
  }

  void read_cbc() {
    next();
    answer_.is_infeasible = mentions(line_, "infeasible");
    if (answer_.is_infeasible) return;
    if (mentions(line_, "no integer solution") || mentions(line_, "unbounded")) fail_unsolved();
    for (std::uint64_t previous = 0; next();) {
      if (words_[0] == "**") words_.erase(words_.begin());
      const std::optional<std::uint64_t> index =
          words_.size() < 3 ? std::nullopt : parse_whole(words_[0]);
      if (!index) fail_expecting("an index, a name and a value");
      // With "printingOptions all" the rows come first, and the count then starts again.
      if (*index <= previous) answer_.values.clear();
      previous = *index;
      add(words_[1], words_[2]);
    }
  }

  /// Only the first block of columns is read: the dual values repeat their names.
  void read_highs() {
    next();
    answer_.is_infeasible = next() && mentions(line_, "infeasible");
    if (answer_.is_infeasible) return;
    skip_to("# Primal solution values");
    if (!next() || line_ != "Feasible") fail_unsolved();
    read_highs_columns();
  }

  /// Each solution is better than the one before it.
  void read_highs_improvements() {
    while (next()) {
      if (!line_.starts_with("Objective "))
        fail_expecting("the objective of HiGHS's next solution");
      answer_.values.clear();
      read_highs_columns();
    }
  }

  /// The pretty style: index, status, lower, upper, primal, dual, type and name, some of them
  /// blank.
  void read_highs_table() {
    answer_.is_infeasible = rest_.find("Model status: Infeasible") != std::string_view::npos;
    if (answer_.is_infeasible) return;
    skip_to("Index");
    while (next() && parse_whole(words_[0])) {
      const std::string_view name = words_.back();
      words_.pop_back();
      std::erase_if(words_, [](auto word) { return !parse_real(word); });
      constexpr std::size_t primal = 3;
      if (words_.size() <= primal) fail_expecting("a column with its bounds, value and name");
      add(name, words_[primal]);
    }
    skip_to("Model status");
  }

  /// An element <variable name="x" index="0" value="1"/> on each line. A pool has its best first.
  void read_cplex() {
    const auto attribute = [&](std::string_view opening) {
      const std::size_t at = line_.find(opening);
      if (at == std::string_view::npos) fail_expecting("a variable with its name and value");
      std::string_view rest = line_.substr(at + opening.size());
      return take_until(rest, '"');
    };
    skip_to("<variables>");
    while (next() && line_.starts_with("<variable ")) {
      add(attribute(" name=\""), attribute(" value=\""));
    }
    if (!line_.starts_with("</variables>")) fail_expecting("</variables>");
  }

  /// With -i it prints each better solution, and the last one counts.
  void read_lp_solve_report() {
    rest_.remove_prefix(rest_.rfind(lp_solve_heading));
    next();
    while (next() && words_.size() == 2 && parse_real(words_[1])) add(words_[0], words_[1]);
  }

  void read_highs_columns() {
    skip_to("# Columns");
    // The sparse style has a negative count, and may say "sparse" after it.
    const std::string_view digits = words_.size() > 2 ? words_[2] : "";
    const std::optional<std::uint64_t> count =
        parse_whole(digits.substr(digits.starts_with('-') ? 1 : 0));
    if (!count) fail_expecting("the number of columns");
    while (answer_.values.size() < *count) {
      if (!next() || line_.starts_with("# ")) {
        fail(
            fmt::format("the list ends after {} of its {} columns", answer_.values.size(), *count));
      }
      if (words_.size() < 2) fail_expecting("a name and a value");
      add(words_[0], words_[1]);
    }
  }

  /// glpsol -w: "s mip ROWS COLUMNS STATUS OBJECTIVE", then "j COLUMN VALUE".
  void read_glpk(const Words& status) {
    skip_to("s ");
    answer_.is_infeasible = status[4] == "n";
    if (answer_.is_infeasible) return;
    if (status[4] != "o" && status[4] != "f") fail_unsolved();
    answer_.counts_columns = true;
    answer_.objective = parse_real(status.back()).value_or(0);
    const std::size_t value_at = status[1] == "bas" ? 3 : 2;
    while (next()) {
      if (words_[0] != "j") continue;
      const std::size_t number = answer_.values.size() + 1;
      if (words_.size() <= value_at || parse_whole(words_[1]) != number) {
        fail_expecting(fmt::format("column {} and its value", number));
      }
      answer_.values.push_back({.number = number, .text = words_[value_at], .place = line_.data()});
    }
    if (parse_whole(status[3]) != answer_.values.size()) {
      fail(fmt::format("the list ends after {} of its {} columns", answer_.values.size(),
                       status[3]));
    }
  }

  /// glpsol -o: a table, in which a long name has a line to itself.
  void read_glpk_report() {
    skip_to("Status:");
    answer_.is_infeasible = mentions(line_, "EMPTY") || mentions(line_, "INFEASIBLE (FINAL)");
    if (answer_.is_infeasible) return;
    if (!mentions(line_, "OPTIMAL") && !mentions(line_, " FEASIBLE")) fail_unsolved();
    skip_to("No. Column name");
    skip_to("--");
    while (next() && parse_whole(words_[0]) && words_.size() >= 2) {
      const std::string_view name = words_[1];
      words_.erase(words_.begin(), words_.begin() + 2);
      if (words_.empty()) next();
      const auto value =
          std::ranges::find_if(words_, [](auto word) { return parse_real(word).has_value(); });
      if (value == words_.end()) fail_expecting("a value");
      add(name, *value);
    }
    skip_to("End of output");
  }

  /// SCIP, Gurobi and MIPLIB. False if the text opens as none of theirs.
  bool read_names_and_values() {
    bool is_known = false;
    while (next()) {
      if (line_.starts_with("solution status:") || line_ == "=infeas=") {
        answer_.is_infeasible = mentions(line_, "infeas");
        if (answer_.is_infeasible) return true;
        is_known = true;
      } else if (line_.starts_with("no solution available")) {
        fail_unsolved();
      } else if (line_.starts_with('#') || line_.starts_with("objective value:") ||
                 words_[0] == "=obj=") {
        if (!answer_.values.empty() && mentions(line_, "objective value")) {
          fail("a second solution begins here; keep one in the file");
        }
        is_known |= mentions(line_, "obj");
      } else if (words_.size() >= 2 && parse_real(words_[1]) &&
                 (words_.size() == 2 || words_[2].starts_with("(obj")) &&
                 (is_known || !parse_whole(words_[0]))) {
        is_known = true;
        add(words_[0], words_[1]);
      } else if (is_known) {
        fail_expecting("a name and a value");
      } else {
        return false;
      }
    }
    return is_known;
  }

  const Source& source_;
  std::string_view rest_;
  std::string_view line_;
  Words words_;
  SolverAnswer answer_;
};

}  // namespace

std::optional<SolverAnswer> read_mip_answer(const Source& source) {
  return MipAnswerReader(source).read();
}

}  // namespace coverkit
