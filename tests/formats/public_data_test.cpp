#include <sstream>

#include <coverkit/io.hpp>

#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

/// The rows of a table with tabs, without its header.
std::vector<std::vector<std::string>> table_rows(const std::string& path) {
  std::vector<std::vector<std::string>> rows;
  std::istringstream lines(file_content(path));
  std::string line;
  std::getline(lines, line);
  while (std::getline(lines, line)) {
    std::istringstream fields(line);
    rows.emplace_back();
    for (std::string field; std::getline(fields, field, '\t');) rows.back().push_back(field);
  }
  return rows;
}

std::string two_sizes(const Sizes& sizes) {
  const auto both = [](const char* kind, auto first, auto second) {
    return kind + (' ' + std::to_string(first.value()) + ' ' + std::to_string(second.value()));
  };
  if (sizes.vertices) return both("graph", sizes.vertices, sizes.edges);
  if (sizes.facilities) return both("uflp", sizes.customers, sizes.facilities);
  return both("scp", sizes.elements, sizes.sets);
}

TEST_CASE("the public files have their known sizes") {
  const std::optional<std::string> folder = shared_path("data");
  if (!folder) return;
  int read = 0;
  for (const std::vector<std::string>& row : table_rows(*folder + "/sizes.tsv")) {
    if (row[1] == "table" || row[1] == "other") continue;
    CAPTURE(row[0]);
    CHECK(two_sizes(read_instance(*folder + '/' + row[0], options_of(row[4])).sizes()) ==
          row[1] + ' ' + row[2] + ' ' + row[3]);
    ++read;
  }
  CHECK(read > 200);
}

}  // namespace
}  // namespace coverkit::test
