#include "lib/formats/proof_file.hpp"

#include <algorithm>
#include <filesystem>

#include <coverkit/error.hpp>

#include "lib/io/bytes.hpp"
#include "lib/io/packing.hpp"
#include "lib/io/sink.hpp"
#include "lib/json/document.hpp"
#include "lib/json/writing.hpp"

namespace coverkit {
namespace {

/// Of base64. Below this, one file is handier than two.
constexpr std::size_t longest_inline_trees = 1 << 18;

std::optional<JsonValue> trees_in(const JsonDocument& certificate) {
  const auto proof = certificate.root().find("proof");
  return proof && proof->kind() == JsonValue::Kind::object ? proof->find("trees") : std::nullopt;
}

std::string with_value_replaced(const JsonDocument& document, const JsonValue& value,
                                std::string_view text) {
  const std::string_view whole = document.root().raw();
  const auto begin = static_cast<std::size_t>(value.raw().data() - whole.data());
  return std::string(whole.substr(0, begin))
      .append(text)
      .append(whole.substr(begin + value.raw().size()));
}

bool is_place_for_files(const std::string& path) {
  std::error_code ignored;
  const auto status = std::filesystem::symlink_status(path, ignored);
  return path != "-" &&
         (!std::filesystem::exists(status) || std::filesystem::is_regular_file(status));
}

/// A solution from elsewhere must not make us read what lies outside its folder.
bool leads_down(const std::filesystem::path& path) {
  return path.is_relative() && std::ranges::find(path, "..") == path.end();
}

}  // namespace

void put_out_proof_file(Certificate& certificate, const std::string& solution_path) {
  if (certificate.json.size() <= longest_inline_trees || !is_place_for_files(solution_path)) return;
  if (certificate.json.find(R"("trees")") == std::string::npos) return;
  const JsonDocument document(Source::from_text(certificate.json, {}, "certificate"));
  const auto trees = trees_in(document);
  if (!trees || trees->raw().size() <= longest_inline_trees) return;
  const std::filesystem::path path = solution_path + ".proof";
  Sink file(path);
  file.write(from_base64(trees->string()));
  file.commit();
  Output reference;
  put_json_string(reference << R"({"file": )", path.filename().string());
  reference << '}';
  certificate.json = with_value_replaced(document, *trees, reference.take_text());
}

void take_in_proof_file(Certificate& certificate, const std::string& solution_path) {
  if (certificate.json.find(R"("file")") == std::string::npos) return;
  const JsonDocument document(Source::from_text(certificate.json, {}, "certificate"));
  const auto trees = trees_in(document);
  const auto name =
      trees && trees->kind() == JsonValue::Kind::object ? trees->find("file") : std::nullopt;
  if (!name || name->kind() != JsonValue::Kind::string || !leads_down(name->string())) return;
  const auto path = "." / std::filesystem::path(solution_path).parent_path() / name->string();
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return;
  try {
    const std::string text = to_base64(Bytes::of_file(path, path, {}).view());
    certificate.json = with_value_replaced(document, *trees, '"' + text + '"');
  } catch (const FileError&) {
    return;
  }
}

}  // namespace coverkit
