// The warnings and refusals that readers share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <coverkit/cost.hpp>

#include "lib/io/source.hpp"

namespace coverkit {

/// For messages: the first few in quotes, and how many more there are.
std::string listing(const std::vector<std::string>& names, std::size_t most_shown = 100);
/// "1 row", "2 rows".
std::string counted(std::size_t count, std::string_view one, std::string_view many);
/// Warns in the form "file:line: text"; a null place stands for the file as a whole.
void warn_at(const WarningHandler& handler, const Source& source, const char* place,
             const std::string& text);

/// Tells how a file was taken, where that rests on a guess: "edges between 'from' and 'to'".
void tell_guess(const ReadOptions& options, const std::string& reading);

/// These fail at the place unless the text is a decimal in range; a cost is not negative either.
Cost decimal_at(const Source& source, const char* place, std::string_view text,
                std::string_view what);
Cost cost_at(const Source& source, const char* place, std::string_view text,
             std::string_view noun = "cost");

/// Fails unless a file of ours has the version that this release writes.
void require_version(const Source& source, const char* place, std::string_view found,
                     std::string_view known);

}  // namespace coverkit
