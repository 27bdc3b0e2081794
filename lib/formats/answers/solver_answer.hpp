#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/io.hpp>

#include "lib/io/source.hpp"

namespace coverkit {

/// What a solver says of its model's variables, before they are matched with an instance.
struct SolverAnswer {
  struct Value {
    /// Empty where the solver gives only the number.
    std::string_view name{};
    /// From 1, or 0 where it gives only the name.
    std::uint64_t number = 0;
    std::string_view text{};
    const char* place = nullptr;
  };

  bool is_infeasible = false;
  std::vector<Value> values{};
  /// Whether the numbers count the columns of an lp or mps file, not the variables of wcnf or opb.
  bool counts_columns = false;
  /// The stated objective. It serves only to tell which columns are the sets.
  double objective = 0;
};

/// The answer of a solver of mixed-integer programs, or nothing if the text is none.
std::optional<SolverAnswer> read_mip_answer(const Source& source);
/// Likewise the 'v' lines of MaxSAT and pseudo-Boolean solvers, and z3's models.
std::optional<SolverAnswer> read_boolean_answer(const Source& source, Index item_count);

Solution match_answer(const SolverAnswer& answer, const Source& source, const Instance& instance,
                      const WarningHandler& on_warning);

/// Likewise lists of the items themselves.
std::optional<Solution> read_name_list(const Source& source, const Instance& instance);
std::optional<Solution> read_csv_answer(const Source& source, const Instance& instance,
                                        const SolutionReadOptions& options);
std::optional<Solution> read_pace_answer(const Source& source, const Instance& instance,
                                         const SolutionReadOptions& options);

/// What our pace and csv files say, in place of a list, of an instance with no solution.
inline constexpr std::string_view infeasible_word = "infeasible";

Solution selecting(const std::vector<bool>& is_chosen);
Solution claiming_infeasible();
/// Invalid, since the place refers to what the instance does not have.
Solution referring_to_nothing(const Source& source, const char* place, const Instance& instance,
                              const std::string& what);
/// Invalid, since the file is for so many items.
Solution of_another_size(const Source& source, const Instance& instance, std::uint64_t count);

}  // namespace coverkit
