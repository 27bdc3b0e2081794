// The options that put conditions on what is read.
#include <doctest/doctest.h>

#include <coverkit/problems.hpp>

#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

constexpr std::string_view three_sites =
    R"({"elements": ["p", "q"], "sets": [{"name": "hill", "cost": 2, "elements": ["p"]},
    {"name": "a,b", "cost": 3, "elements": ["p", "q"]}, {"name": "coast", "cost": 4, "elements": ["q"]}]})";
constexpr std::string_view path_of_three = "from,to\na,b\nb,c\n";

}  // namespace

TEST_CASE("each option changes what it names") {
  const auto general = [](const ReadOptions& options) {
    return parse_instance(three_sites, options).get<GeneralCover>();
  };
  CHECK(general({.demand = 2}).terms().demand(1) == 2);
  CHECK(general({.penalty = 3}).terms().penalty(0) == 3);
  CHECK(general({.cover = "95%"}).coverage() == Cost::parse("1.9"));
  CHECK(general({.cover = "1"}).coverage() == 1);
  CHECK(general({.require = "coast, hill", .forbid = "a,b"}).choices() == Choices{{0, 2}, {1}});
  CHECK(general({.problem = Problem::general_cover}).terms() == ElementTerms());
  CHECK(parse_instance(three_sites, {.budget = 3}).get<BudgetedCoverage>().budget() == 3);
  CHECK(outline_of(three_sites, {.unit_costs = true}) == "hill{p} a,b{p q} coast{q}");

  const ScratchFolder folder;
  folder.write("built", "# so far\ncoast\n\na,b\n");
  folder.write("terms.csv", "element,demand,weight\nq,1,9\n");
  CHECK(general({.require = "@" + folder.path("built")}).choices().required == Selection{1, 2});
  const GeneralCover listed =
      general({.demand = 2, .cover = "50%", .element_table = folder.path("terms.csv")});
  CHECK(listed.terms() == ElementTerms({2, 1}, {1, 9}));
  CHECK(listed.coverage() == 5);
}

TEST_CASE("the elements of a graph are its edges, or for a dominating set its vertices") {
  CHECK(parse_instance(path_of_three, {.budget = 1}).evaluate({1}).value == Ratio{2});
  CHECK(parse_instance("p td 3 2\n1 2\n2 3\n", {.problem = Problem::bmcp, .budget = 1})
            .evaluate({1})
            .value == Ratio{2});
  CHECK(parse_instance(path_of_three, {.problem = Problem::dominating_set, .budget = 1})
            .evaluate({1})
            .value == Ratio{3});
  CHECK_FALSE(parse_instance(path_of_three, {.forbid = "b"}).evaluate({1}).feasible());
}

TEST_CASE("contradictions and unknown names are refused") {
  check_mentions(outline_of(three_sites, {.budget = 1, .cover = "1"}), "give one of them");
  check_mentions(outline_of(three_sites, {.cover = "120%"}), "from 0% to 100%");
  check_mentions(outline_of(three_sites, {.cover = "most"}), "--cover takes a share");
  check_mentions(outline_of(three_sites, {.require = "hil"}), "no set 'hil'; did you mean 'hill'?");
  check_mentions(outline_of(three_sites, {.require = "hill", .forbid = "hill"}), "'hill'");
  check_mentions(outline_of("p td 2 1\n1 2\n", {.forbid = "3"}), "go by their numbers");
  check_mentions(outline_of(three_sites, {.problem = Problem::bmcp}), "needs --budget");
  check_mentions(outline_of(three_sites, {.problem = Problem::mcrp, .fixed_cost = 1, .budget = 1}),
                 "contradicts");
  check_mentions(outline_of(format_instance(parse_instance(three_sites, {.demand = 2})),
                            {.problem = Problem::scp}),
                 "cannot have demands");
  check_mentions(report_of(three_sites, {.cover = "0.95"}), "write 95%");
}

}  // namespace coverkit::test
