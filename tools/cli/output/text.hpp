// Small pieces of text for people.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include <coverkit/instance.hpp>
#include "lib/io/unicode.hpp"

namespace coverkit::cli {

/// The characters of UTF-8 text, less its colour codes.
std::size_t display_width(std::string_view text);
/// Printable, and cut to at most this many characters.
std::string shortened(std::string_view text, std::size_t width);
/// Broken at spaces into lines of at most this width. All but the first are indented.
std::string wrapped(std::string_view text, std::size_t width, std::size_t indent = 0);
std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<char, std::string_view>> replacements);
/// Quoted, if a shell would not take it as one word.
std::string shell_word(std::string_view text);

/// "3 sets", "1 vertex".
std::string counted(std::uint64_t count, std::string_view plural);
/// "3 elements, 2 sets, 4 nonzeros".
std::string describe(const Sizes& sizes);
/// "scp with 3 elements, 2 sets, 4 nonzeros".
std::string describe(Problem problem, const Sizes& sizes);
std::string describe(const Instance& instance);
std::string percent(double fraction);

}  // namespace coverkit::cli
