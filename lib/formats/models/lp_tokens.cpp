#include "lib/formats/models/lp_tokens.hpp"

#include <fmt/core.h>

#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr bool is_lp_relation(char byte) { return byte == '<' || byte == '>' || byte == '='; }

constexpr bool ends_lp_name(char byte) {
  return is_space(byte) || is_lp_relation(byte) || byte == '+' || byte == '-' || byte == ':' ||
         byte == '\\' || byte == '*' || byte == '^';
}

const char* past_blanks(const char* place) {
  while (*place == ' ' || *place == '\t') ++place;
  return place;
}

/// Gurobi leaves signs and colons in an index, as in x[a-b].
const char* past_lp_name(const char* place) {
  bool is_in_index = false;
  for (;; ++place) {
    if (*place == '[' || *place == ']') is_in_index = *place == '[';
    if (is_in_index ? is_space(*place) : ends_lp_name(*place)) return place;
  }
}

std::optional<LpSection> lp_section_named(std::string_view word) {
  if (is_digit(word.back())) return std::nullopt;
  if (is_one_of(word, {"minimize", "minimise", "minimum", "min"})) return LpSection::minimise;
  if (is_one_of(word, {"maximize", "maximise", "maximum", "max"})) return LpSection::maximise;
  if (is_one_of(word, {"st", "s.t.", "st."})) return LpSection::constraints;
  if (is_one_of(word, {"bounds", "bound"})) return LpSection::bounds;
  if (is_one_of(word, {"binaries", "binary", "bin"})) return LpSection::binaries;
  if (is_one_of(word, {"generals", "general", "gen", "integers", "integer", "int"})) {
    return LpSection::integers;
  }
  if (is_one_of(word, {"semi", "semis", "sos", "pwlobj"})) return LpSection::unsupported;
  if (is_one_of(word, {"end"})) return LpSection::end;
  return std::nullopt;
}

std::optional<LpSection> lp_section_named(std::string_view first, std::string_view second) {
  const auto is = [&](std::string_view one, std::string_view other) {
    return same_letters(first, one) && same_letters(second, other);
  };
  if (is("subject", "to") || is("such", "that") || is("lazy", "constraints")) {
    return LpSection::constraints;
  }
  if (is("user", "cuts")) return LpSection::cuts;
  if (is("general", "constraints")) return LpSection::unsupported;
  return std::nullopt;
}

}  // namespace

const char* past_lp_number(const char* place) {
  while (is_digit(*place) || *place == '.') ++place;
  if (small_letter(*place) != 'e') return place;
  const char* exponent = place + (place[1] == '+' || place[1] == '-' ? 2 : 1);
  if (!is_digit(*exponent)) return place;
  while (is_digit(*exponent)) ++exponent;
  return exponent;
}

LpTokens::LpTokens(const Source& source) : scanner_(source, Scanner::Layout::words) { scan(); }

LpToken LpTokens::take() {
  const LpToken taken = next_;
  scan();
  return taken;
}

std::string_view LpTokens::take(LpToken::Kind kind, std::string_view what) {
  if (!is_at(kind)) fail_expecting(what);
  return take().text;
}

void LpTokens::fail_expecting(std::string_view what) const {
  scanner_.source().fail(next_.text.data(),
                         is_at(LpToken::Kind::end_of_file)
                             ? fmt::format("expected {}, but the file ends", what)
                             : fmt::format("expected {}, found {}", what, excerpt(next_.text)));
}

bool LpTokens::skip_space_and_comments() {
  bool is_new_line = next_.text.data() == nullptr;
  while (true) {
    is_new_line |= scanner_.at_line_end();
    if (scanner_.at_end() || scanner_.peek() != '\\') return is_new_line;
    scanner_.line();
    is_new_line = true;
  }
}

void LpTokens::scan() {
  using Kind = LpToken::Kind;
  const bool opens_line = skip_space_and_comments();
  const char* const start = scanner_.place();
  const char* end = start + 1;
  Kind kind = Kind::other;
  if (scanner_.bytes_left() == 0) {
    kind = Kind::end_of_file;
    end = start;
  } else if (*start == '+' || *start == '-') {
    kind = Kind::sign;
  } else if (is_lp_relation(*start)) {
    kind = Kind::relation;
    if (is_lp_relation(*end)) ++end;
  } else if ((is_digit(*start) || (*start == '.' && is_digit(*end))) &&
             !(opens_line && *past_blanks(past_lp_name(start)) == ':')) {
    kind = Kind::number;
    end = past_lp_number(start);
  } else if (!ends_lp_name(*start) && *start != '[') {
    return scan_word(opens_line);
  }
  next_ = {kind, {start, end}};
  scanner_.move_to(end);
}

void LpTokens::scan_word(bool opens_line) {
  const char* const start = scanner_.place();
  const char* end = past_lp_name(start);
  const char* const after = past_blanks(end);
  next_ = {LpToken::Kind::name, {start, end}};
  if (*after == ':') {
    next_.kind = LpToken::Kind::label;
    end = after + 1;
  } else if (opens_line && !is_lp_relation(*after)) {
    std::optional<LpSection> section = lp_section_named(next_.text, {after, past_lp_name(after)});
    if (section) {
      end = past_lp_name(after);
      // Gurobi may add how lazy the constraints are.
      const char* const level = past_blanks(end);
      if (*end == ':') ++end;
      if (is_digit(*level) && *past_blanks(level + 1) == '\n') end = level + 1;
    } else {
      section = lp_section_named(next_.text);
    }
    // The heading "semi-continuous".
    if (section == LpSection::unsupported && *end == '-') end = past_lp_name(end + 1);
    if (section) next_ = {LpToken::Kind::section, {start, end}, *section};
  }
  scanner_.move_to(end);
}

}  // namespace coverkit
