#include <coverkit/io.hpp>
#include <coverkit/problems.hpp>

#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

/// The format that the file is read as, or else the error.
std::string detected(const std::string& name, const std::string& text,
                     const ReadOptions& options = {}) {
  const ScratchFolder folder;
  try {
    return read_instance_file(folder.write(name, text), options).format;
  } catch (const Error& error) {
    return error.what();
  }
}

const std::string by_element = "3 2\n6 7\n1 2\n2 1 2\n1 1\n";
const std::string by_set = "3 2\n6 2 2 3\n7 2 1 2\n";

TEST_CASE("content tells the format, whatever the name") {
  for (const std::string name : {"plain", "a.txt", "a.dat", "a.json", "a.hgr", "a.graph"}) {
    CAPTURE(name);
    CHECK(detected(name, by_element) == "orlib");
    CHECK(detected(name, by_set) == "rail");
    CHECK(detected(name, "5 2\n1 2 3\n3 4 5\n") == "steiner");
    CHECK(detected(name, "2 1\n9 5.5\n9 6\n1\n2 3\n") == "orlib-cap");
    CHECK(detected(name, "2 5 10\n1 2 3 4\n5 4\n1\n2\n3\n4\n5\n") == "hmetis");
    CHECK(detected(name, "3 2\n2\n1 3\n2\n") == "metis");
    CHECK(detected(name, "c note\np td 2 1\n1 2\n") == "pace");
    CHECK(detected(name, "p edge 2 1\n1 2\n") == "dimacs");
    CHECK(detected(name, R"( {"vertices": 1, "edges": []})") == "json");
  }
  CHECK(detected("a.txt", "1 2\n2 3\n3 4\n4 1\n") == "edgelist");
  CHECK(detected("a.txt", "0 1 {}\n1 2 {'weight': 3}\n") == "edgelist");
  CHECK(detected("a.txt", "1 2\n2 3 # a remark\n3 4\n") == "edgelist");
  CHECK(detected("a.dat", "7 8 9 10\n8\n") == "fimi");
}

TEST_CASE("where two readings differ, the name or an option must choose") {
  const std::string both = "2 2\n1 1\n1 2\n1 1\n";
  check_mentions(detected("a.txt", both), "choose with --from orlib or --from rail");
  CHECK(detected("a.rail", both) == "rail");
  CHECK(detected("a.rail", both, {.format = "orlib"}) == "orlib");

  const std::string pairs = "2 3\n1 2\n1 3\n";
  check_mentions(detected("a.txt", pairs), "--from hmetis or --from edgelist");
  CHECK(detected("a.hgr", pairs) == "hmetis");
  CHECK(detected("a.edgelist", pairs) == "edgelist");
  CHECK(detected("a.txt", pairs, {.problem = Problem::vc}) == "edgelist");

  const std::string triangle = "3 3\n2 3\n1 3\n1 2\n";
  CHECK(detected("a", triangle) == "metis");
  CHECK(detected("a.hgr", triangle) == "hmetis");
}

TEST_CASE("a faulty file does not pass for a looser format") {
  check_mentions(
      detected("a.txt", by_element.substr(0, 18)),
      ":4: the file ends after 2 of the 3 elements that its header declares (read as orlib");
  check_mentions(detected("a.txt", "3 3\n6 2 2 3\n7 2 1 2\n"),
                 "2 of the 3 sets that its header declares (read as rail");
  check_mentions(detected("a.txt", "3 2\n6 2 2 3\n7 2 1 9\n"),
                 ":3: expected an element from 1 to 3");
  check_mentions(detected("a.graph", "3 4\n2 3\n1 3\n1 2\n"), ":1: the header declares 4 edges");
  check_mentions(detected("a.hgr", "3 4\n1 2\n3 4\n"), "2 of the 3 hyperedges");
  check_mentions(detected("a.json", "[]"), "expected a JSON object");
  check_mentions(detected("a.json", "// made by hand\n{\"vertices\":2,\"edges\":[[1,2]]}\n"),
                 "expected a JSON object");
  check_mentions(detected("a.txt", " \n"), "the file is empty");
  check_mentions(detected("a.txt", by_set, {.format = "rial"}), "did you mean 'rail'");
}

TEST_CASE("sorted transactions are weighed against the formats with a header") {
  CHECK(detected("a.dat", "3 7 9\n1 4\n2 5 6 8\n") == "fimi");
  CHECK(detected("a.dat", "1 4\n3 7 9\n2 5 6 8\n") == "fimi");
  CHECK(detected("a.dat", "1 1 0 0\n0 1 1 0\n0 0 1 1\n") == "edgelist");
  check_mentions(detected("a.dat", "2 8\n1 3 5\n2 6\n"), "--from hmetis or --from fimi");
  check_mentions(detected("a.dimacs", "p edg"), "expected the header");
  check_mentions(detected("a.gr", "c made by\nc a program\nc of mine\n"), "expected a header");
  check_mentions(detected("a.txt", by_element.substr(0, 18), {.problem = Problem::scp}),
                 "the file ends after");
}

TEST_CASE("an option that does not apply is refused") {
  check_mentions(detected("a", by_set, {.label = "kind"}),
                 "--label does not apply to this rail file");
  check_mentions(detected("a", "p td 1 0", {.ends = "1,2"}), "--ends does not apply");
  check_mentions(detected("a", by_set, {.problem = Problem::mcrp}), "needs --fixed-cost");
  check_mentions(detected("a", by_set, {.problem = Problem::clustered_scp}),
                 "--into clustered-scp");
  check_mentions(detected("a", "p td 1 0", {.problem = Problem::scp}), "`coverkit reduce ");
}

TEST_CASE("any file of sets can pose mcrp and bmcp") {
  const SetSystem sets = parse_instance(by_set).get<SetCover>().system();
  const Instance budgeted = parse_instance(by_element, {.problem = Problem::bmcp, .budget = 6});
  CHECK(budgeted == Instance(BudgetedCoverage(sets, 6)));
  CHECK(parse_instance(by_set, {.problem = Problem::mcrp, .fixed_cost = 2}) ==
        Instance(MinCoverRatio(sets, 2)));
  CHECK(parse_instance(format_instance(budgeted), {.budget = 7}) ==
        Instance(BudgetedCoverage(sets, 7)));
}

TEST_CASE("a vertex table labels a JSON graph too") {
  const ScratchFolder folder;
  const Instance labeled =
      parse_instance(R"({"problem": "vc", "vertices": ["a", "b"], "edges": [[1, 2]]})",
                     {.nodes = folder.write("nodes.txt", "a red\nb blue\n")});
  CHECK(labeled.sizes().labels == 2);
}

}  // namespace
}  // namespace coverkit::test
