// The sides of rows and the bounds of variables, as the readers of models meet them.
#pragma once

#include <string_view>

#include "lib/formats/models/linear_program.hpp"

namespace coverkit {

enum class Relation { at_most, at_least, equal };

/// Of "<", "=<", ">=", "=" and their like.
Relation relation_of(std::string_view text);
Relation reversed(Relation relation);

struct Limit {
  /// Of an infinite one, only the sign counts.
  Cost value{};
  bool is_infinite = false;

  Limit operator-() const { return {0 - value, is_infinite}; }
  Limit operator-(const Cost& shift) const { return is_infinite ? *this : Limit{value - shift}; }
  friend bool operator==(const Limit&, const Limit&) = default;
};

/// "inf", or 1e30 and more, which solvers write for it.
bool is_infinity(std::string_view text);
Limit limit_at(const Source& source, const char* place, std::string_view text);

/// Sets one or both limits of a variable or a row. Fails if it would have to be infinite.
template <class Limited>
void set_limit(LinearProgram& program, Limited& limited, Relation relation, const Limit& limit,
               const Source& source, const char* place) {
  if (limit.is_infinite && relation != (limit.value > 0 ? Relation::at_most : Relation::at_least)) {
    source.fail(place, "only an infinite value is within this limit");
  }
  const auto number = limit.is_infinite ? LinearProgram::unbounded : program.number(limit.value);
  if (relation != Relation::at_most) limited.lower = number;
  if (relation != Relation::at_least) limited.upper = number;
}

/// What a model may have beyond linear rows is refused in these words.
[[noreturn]] void refuse_nonlinear(const Source& source, const char* place, std::string_view what);

}  // namespace coverkit
