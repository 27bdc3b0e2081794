#include <doctest/doctest.h>

#include <map>

#include "reductions/verification/oracle.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {

TEST_CASE("the manual has an example of each format, with the optimum that it describes") {
  const std::string page = file_content(source_path("docs/formats.md"));
  // Two of the three sets or vertices are needed, and cost 2 + 3 where there are costs.
  const std::map<std::string_view, int> other_optima{
      {"pace", 2}, {"fimi", 2},      {"mtx", 2},     {"edgelist", 2},  {"graphml", 2},
      {"gml", 2},  {"dot", 2},       {"steiner", 1}, {"orlib-cap", 8}, {"cnf", 0},
      {"gexf", 2}, {"node-link", 2}, {"pajek", 2},   {"adjlist", 2},   {"sif", 2}};
  for (const FormatInfo& format : formats()) {
    const std::string name(format.name);
    CAPTURE(name);
    for (const std::string_view extension : format.extensions) {
      check_mentions(page, "`" + std::string(extension) + "`");
    }
    if (name == "xlsx") continue;
    const std::size_t fence = page.find("```" + name + "\n");
    REQUIRE(fence != std::string::npos);
    const std::size_t start = page.find('\n', fence) + 1;
    const Instance instance =
        parse_instance(page.substr(start, page.find("```", start) - start), {.format = name});
    const int optimum = other_optima.contains(name) ? other_optima.at(name) : 5;
    CHECK(exhaustive_optimum(instance).value().value == Ratio{optimum});
  }
}

}  // namespace coverkit::test
