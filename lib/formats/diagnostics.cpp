#include "lib/formats/diagnostics.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <coverkit/error.hpp>

namespace coverkit {

std::string listing(const std::vector<std::string>& names, std::size_t most_shown) {
  std::string text;
  for (std::size_t at = 0; at < std::min(names.size(), most_shown); ++at) {
    text += (at > 0 ? ", " : "") + excerpt(names[at]);
  }
  if (names.size() > most_shown) text += fmt::format(" and {} more", names.size() - most_shown);
  return text;
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

void warn_at(const WarningHandler& handler, const Source& source, const char* place,
             const std::string& text) {
  if (!handler) return;
  handler(FileError(source.name(), place == nullptr ? 0 : source.line_of(place), text).what());
}

Cost decimal_at(const Source& source, const char* place, std::string_view text,
                std::string_view what) {
  try {
    if (const std::optional<Cost> number = Cost::try_parse(text)) return *number;
  } catch (const Error& error) {
    source.fail(place, error.what());
  }
  source.fail(place, fmt::format("expected {}, found {}", what, excerpt(text)));
}

Cost cost_at(const Source& source, const char* place, std::string_view text,
             std::string_view noun) {
  const Cost cost = decimal_at(source, place, text, "a number as the " + std::string(noun));
  if (cost.units() < 0)
    source.fail(place, fmt::format("the {} {} is negative", noun, excerpt(text)));
  return cost;
}

void tell_guess(const ReadOptions& options, const std::string& reading) {
  if (options.on_guess) options.on_guess(reading);
}

void require_version(const Source& source, const char* place, std::string_view found,
                     std::string_view known) {
  if (found == known) return;
  source.fail(
      place,
      fmt::format(
          "coverkit wrote this in version {} of the format, and this release reads version {}",
          excerpt(found), known));
}

}  // namespace coverkit
