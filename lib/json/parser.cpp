#include "lib/json/parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <new>

#include <coverkit/error.hpp>

#include "lib/json/writing.hpp"

namespace coverkit {
namespace {

static_assert(Source::padding >= simdjson::SIMDJSON_PADDING);
static_assert(max_json_bytes <= simdjson::SIMDJSON_MAXSIZE_BYTES);

bool is_json_number(std::string_view text) {
  const auto take = [&](std::string_view any_of) {
    const bool found = !text.empty() && any_of.find(text.front()) != std::string_view::npos;
    if (found) text.remove_prefix(1);
    return found;
  };
  const auto take_digits = [&] {
    const std::size_t before = text.size();
    while (!text.empty() && is_digit(text.front())) text.remove_prefix(1);
    return text.size() < before;
  };
  take("-");
  if (!take("0") && !take_digits()) return false;
  if (take(".") && !take_digits()) return false;
  if (take("eE")) {
    take("+-");
    if (!take_digits()) return false;
  }
  return text.empty();
}

/// simdjson does not say where a string or a bracket is at fault. This fails at the first such
/// place, and returns if there is none.
void locate_json_fault(const Source& source) {
  const std::string_view text = source.text();
  bool in_string = false;
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '"') {
      in_string = !in_string;
    } else if (in_string) {
      if (byte == '\\') ++at;
      if (is_space(byte) && byte != ' ') {
        source.fail(&text[at], "a string lacks its closing quote, or holds a control character");
      }
    } else if (byte == '{' || byte == '[') {
      ++depth;
    } else if ((byte == '}' || byte == ']') && --depth == 0) {
      const std::size_t more = text.find_first_not_of(" \t\n", at + 1);
      if (more == std::string_view::npos) return;
      source.fail(&text[more], "surplus data after the JSON object: " + excerpt(text.substr(more)));
    }
  }
  source.fail(text.data() + text.size(),
              "the file ends inside the JSON object: it is truncated, "
              "or lacks a closing bracket or quote");
}

}  // namespace

std::string_view trimmed_token(std::string_view token) {
  while (!token.empty() && is_space(token.back())) token.remove_suffix(1);
  return token;
}

JsonParser::JsonParser(const Source& source) : source_(source) {
  const std::string_view text = source.text();
  if (text.size() > max_json_bytes) {
    source.fail(nullptr, "the limit for JSON is 4 GiB; the other formats have none");
  }
  Scanner scanner(source, Scanner::Layout::words);
  if (scanner.at_end() || scanner.peek() != '{') scanner.fail_expecting("a JSON object");
  // A key that is visited again is unescaped again, and that needs room in a tiny text.
  constexpr std::size_t least_capacity = 4096;
  simdjson::error_code error = parser_.allocate(std::max(text.size(), least_capacity));
  if (error == simdjson::SUCCESS) {
    error = parser_.iterate(text, text.size() + Source::padding).get(document_);
  }
  if (error == simdjson::MEMALLOC) throw std::bad_alloc();
  if (error != simdjson::SUCCESS) {
    locate_json_fault(source);
    source.fail(nullptr, simdjson::error_message(error));
  }
}

JsonCursor JsonParser::root() {
  if (!trimmed_token(source_.text()).ends_with('}')) locate_json_fault(source_);
  return checked(document_.get_value());
}

void JsonParser::finish() {
  if (document_.current_location().error() != simdjson::OUT_OF_BOUNDS) {
    fail_on_syntax(simdjson::TAPE_ERROR);
  }
}

const char* JsonParser::place() {
  const char* place = nullptr;
  if (document_.current_location().get(place) == simdjson::SUCCESS) return place;
  return source_.text().data() + source_.text().size();
}

std::string_view JsonParser::string(JsonCursor value, std::string_view what) {
  const std::string_view text = trimmed_token(token(value));
  if (!text.starts_with('"')) fail_expecting(value, what);
  if (text.find('\\') == std::string_view::npos) {
    checked(value.get_raw_json_string());
    return text.substr(1, text.size() - 2);
  }
  std::string_view unescaped;
  if (value.get_string().get(unescaped) != simdjson::SUCCESS) {
    source_.fail(text.data(), fmt::format("the string {} has a faulty escape", excerpt(text)));
  }
  return unescaped;
}

std::string_view JsonParser::number(JsonCursor value, std::string_view what) {
  const std::string_view text = trimmed_token(token(value));
  if (!is_json_number(text)) fail_expecting(value, what);
  return text;
}

std::uint64_t JsonParser::whole_of_token(const Source& source, std::string_view number,
                                         std::string_view what) {
  const ShortNumber quick = leading_digits(number.data());
  if (quick.length == number.size()) return quick.value;
  if (const std::optional<std::uint64_t> plain = parse_whole(number)) return *plain;
  const Cost value = cost_of_token(source, number);
  if (value.scale() != 0 || value.units() >> 64 != 0) {
    source.fail(number.data(), fmt::format("expected {}, found {}", what, excerpt(number)));
  }
  return static_cast<std::uint64_t>(value.units());
}

Cost JsonParser::cost_of_token(const Source& source, std::string_view number) {
  const ShortNumber quick = leading_digits(number.data());
  if (quick.length == number.size()) return quick.value;
  try {
    return Cost::parse(number);
  } catch (const Error& error) {
    source.fail(number.data(), error.what());
  }
}

void JsonParser::fail_expecting(JsonCursor value, std::string_view what) const {
  if (*token(value).data() == '\0') locate_json_fault(source_);
  fail(value, fmt::format("expected {}, found {}", what, excerpt(trimmed_token(token(value)))));
}

void JsonParser::fail_on_syntax(simdjson::error_code error) {
  const char* const at = place();
  const char* const end = source_.text().data() + source_.text().size();
  if (error == simdjson::STRING_ERROR) source_.fail(at, "a key has a faulty escape");
  if (at == end || (*at != '"' && *at != ']' && *at != '}')) locate_json_fault(source_);
  const std::string_view rest(at, end);
  source_.fail(at,
               fmt::format("this is not valid JSON: a comma, colon, quote or bracket is "
                           "missing or too many, near {}",
                           excerpt(rest.substr(0, std::min<std::size_t>(rest.find('\n'), 20)))));
}

}  // namespace coverkit
