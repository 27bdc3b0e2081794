#include "lib/formats/models/limits.hpp"

#include <cmath>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

Relation relation_of(std::string_view text) {
  if (text.find('<') != std::string_view::npos) return Relation::at_most;
  return text.find('>') != std::string_view::npos ? Relation::at_least : Relation::equal;
}

Relation reversed(Relation relation) {
  if (relation == Relation::equal) return relation;
  return relation == Relation::at_most ? Relation::at_least : Relation::at_most;
}

bool is_infinity(std::string_view text) {
  constexpr double infinite = 1e30;
  return text.size() > 2 && std::abs(parse_real(text).value_or(0)) >= infinite;
}

Limit limit_at(const Source& source, const char* place, std::string_view text) {
  if (is_infinity(text)) return {text.starts_with('-') ? -1 : 1, true};
  return {decimal_at(source, place, text, "a number")};
}

void refuse_nonlinear(const Source& source, const char* place, std::string_view what) {
  source.fail(place, fmt::format("the model has {}, and only linear ones are read", what));
}

}  // namespace coverkit
