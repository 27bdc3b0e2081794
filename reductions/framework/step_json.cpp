#include "reductions/framework/step_json.hpp"

#include <fmt/format.h>

#include <charconv>

#include "lib/json/writing.hpp"

namespace coverkit {
namespace {

constexpr std::size_t fingerprint_digits = 16;

void put_step(Output& out, const RecordedStep& step) {
  out << "{\"pass\": ";
  put_json_string(out, step.pass);
  if (step.fingerprint) {
    out << fmt::format(", \"fingerprint\": \"{:0{}x}\"", *step.fingerprint, fingerprint_digits);
  }
  for (std::size_t at = 0; at < step.record.size(); ++at) {
    out << (at == 0 ? ", \"record\": [" : ",") << step.record[at];
  }
  out << (step.record.empty() ? "}" : "]}");
}

std::uint64_t read_fingerprint(const JsonValue& value) {
  const std::string_view text = value.string();
  const char* const end = text.data() + text.size();
  std::uint64_t bits = 0;
  if (text.size() != fingerprint_digits || std::from_chars(text.data(), end, bits, 16).ptr != end) {
    value.fail(fmt::format("a fingerprint is {} hexadecimal digits", fingerprint_digits));
  }
  return bits;
}

RecordedStep read_step(const JsonValue& object) {
  object.allow_only({"pass", "fingerprint", "record"});
  RecordedStep step{std::string(object.at("pass").string())};
  if (const auto digits = object.find("fingerprint")) step.fingerprint = read_fingerprint(*digits);
  if (const auto record = object.find("record")) {
    record->for_items([&](const JsonValue& entry) {
      const std::uint64_t number = entry.whole();
      if (number > no_index) entry.fail(fmt::format("a record holds numbers up to {}", no_index));
      step.record.push_back(static_cast<Index>(number));
    });
  }
  return step;
}

}  // namespace

void put_json_steps(Output& out, const std::vector<RecordedStep>& steps) {
  out << '[';
  for (std::size_t at = 0; at < steps.size(); ++at) {
    if (at > 0) out << ", ";
    put_step(out, steps[at]);
  }
  out << ']';
}

std::vector<RecordedStep> read_json_steps(const JsonValue& array) {
  std::vector<RecordedStep> steps;
  for (const JsonValue& object : array.items()) steps.push_back(read_step(object));
  return steps;
}

}  // namespace coverkit
