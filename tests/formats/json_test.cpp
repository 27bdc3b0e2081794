#include <algorithm>

#include <coverkit/io.hpp>
#include <coverkit/problems.hpp>

#include "lib/json/document.hpp"
#include "lib/json/writing.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

Instance sample_instance() {
  return ClusteredSetCover(SetSystem(Incidence::from_rows(3, {{0, 1}, {2}}), {1, 4}, {"tall mast"},
                                     {"harbour", "", "hill"}),
                           Groups({0, 1}, {10, Cost::parse("2.5")}, {"north"}),
                           Cost::parse("-0.5"));
}

TEST_CASE("the version 1 samples are read, and are what we write") {
  const std::string instance_path = source_path("tests/samples/instance-v1.json");
  CHECK(read_instance(instance_path) == sample_instance());
  CHECK(format_instance(sample_instance()) == file_content(instance_path));

  const std::string solution_path = source_path("tests/samples/solution-v1.json");
  const Solution solution = read_solution(solution_path, sample_instance());
  CHECK(solution.selected == Selection{0, 1});
  CHECK(solution.lower_bound == Cost::parse("12.25"));
  CHECK(format_solution(solution, sample_instance()) == file_content(solution_path));
}

TEST_CASE("the keys of a JSON instance come in any order, alone or inside another file") {
  std::vector<std::string> fields{
      R"("edges": [["a", "\u0062"], [3.0, 1]])", R"("labels": [{"cost": 5, "name": "red"}])",
      R"("pr\u006fblem": "dominating-set")",
      R"("vertices": [{"label": "red", "name": "a", "cost": 1e-1}, "b", {"label": 1}])"};
  const Instance expected =
      LabeledDominatingSet(Graph({Cost::parse("0.1"), 1, 1}, {{0, 1}, {0, 2}}, {"a", "b"}),
                           Groups({0, no_index, 0}, {5}, {"red"}));
  do {
    const std::string text =
        "{" + fields[0] + "," + fields[1] + ",\n" + fields[2] + "," + fields[3] + "}";
    CHECK(parse_instance(text) == expected);
    const JsonDocument outer(Source::from_text(R"({"a": 1, "in": )" + text + R"(, "z": 2})"), "in");
    CHECK(outer.instance() == expected);
    CHECK(outer.root().at("z").whole() == 2);
  } while (std::ranges::next_permutation(fields).found);
}

TEST_CASE("a bad JSON instance gets its line and cause") {
  const std::string scp = R"({"problem": "scp", "elements": 2,)"
                          "\n";
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {scp + R"("sets": [{"elements": [3]}]})",
            ":2: expected an element from 1 to 2, found '3'"},
           {scp + R"("sets": [{"elements": [1.5]}]})", ":2: expected an element, found '1.5'"},
           {scp + R"("sets": [{"elements": [01]}]})", ":2: expected an element, found '01'"},
           {scp + R"("sets": [{"elements": ["1"]}]})", ":2: '1' is not the name of an element"},
           {scp + R"("sets": [{"elements": [1,]}]})", ":2: expected an element, found ']'"},
           {scp + R"("sets": [{"elements": [1 2]}]})", ":2: this is not valid JSON"},
           {scp + R"("sets": [{"elements": [], "cost": -1}]})", ":2: the cost -1 is negative"},
           {scp + R"("sets": [{"elements": [], "cost": "1"}]})", ":2: expected a number"},
           {scp + R"("sets": [{"elements": [], "cost": NaN}]})",
            ":2: expected a number, found 'NaN'"},
           {scp + R"("sets": [{"elements": [], "costs": 1}]})", "'costs'; did you mean 'cost'"},
           {scp + R"("sets": [{"elements": [], "cluster": 1}]})", ":2: a set has the unknown key"},
           {scp + R"("sets": [{"elements": [], "elements": []}]})",
            ":2: 'elements' is given twice"},
           {scp + R"("sets": [{"cost": 1}]})", ":2: a set lacks its 'elements'"},
           {scp + R"("sets": [{"name": "a, "elements": []}]})"
                  "\n",
            ":2: a string lacks its closing quote"},
           {scp + R"("sets": [{"name": "\q", "elements": []}]})", ":2: the string"},
           {scp + R"("sets": [{"elements": [1]})", ":2: the file ends inside"},
           {scp + R"("sets": [{"elements": [1)", ":2: the file ends inside"},
           {scp + "\"sets\": []}\n{}", ":3: surplus data"},
           {scp + R"("sets": [], "elements": 2})", ":2: 'elements' is given twice"},
           {scp + R"("sets": [], "budget": 2})", ":2: an instance of scp has no 'budget'"},
           {scp + R"("set": []})", ":2: unknown key 'set'; did you mean 'sets'"},
           {scp + R"("name": "x"})", ":1: an instance of scp needs 'sets'"},
           {scp + R"("version": 2, "novelty": 1})", ":2: the file has version 2"},
           {R"({"problem": "mcrp", "offset": 1})", "has no 'offset'"},
           {R"({"problem": "cv"})", "unknown problem 'cv'"},
           {R"({"vertices": ["a", "a"], "edges": []})", "a vertex is already named 'a'"},
           {R"({"vertices": 3, "edges": [[1, 2, 3]]})", "an edge has 3 ends"},
           {R"({"facilities": ["a"], "customers": [{"costs": []}]})", "0 costs for 1 facilities"},
           {R"({"selected": [1]})", "this is a solution"},
           {"{\"edges\": " + std::string(100'000, '[') + "}", ":1: "},
       }) {
    CAPTURE(bad.first.substr(0, 200));
    check_mentions(error_of([&] { parse_instance(bad.first); }), bad.second);
  }
}

TEST_CASE("no prefix of a JSON instance is read as an instance") {
  const std::string text = format_instance(sample_instance());
  for (std::size_t length = 0; length + 1 < text.size(); ++length) {
    CHECK_THROWS_AS(parse_instance(text.substr(0, length)), FileError);
  }
}

TEST_CASE("a JSON document keeps numbers and objects as they were written") {
  const JsonDocument document(Source::from_text(
      "{\"a\": [0.10000000000000000001, true, null, \"x\\ty\"],\n\"b\": { \"c\": [] } }"));
  const std::vector<JsonValue> items = document.root().at("a").items();
  REQUIRE(items.size() == 4);
  CHECK(items[0].cost().to_string() == "0.10000000000000000001");
  CHECK(items[1].boolean());
  CHECK(items[3].string() == "x\ty");
  CHECK(document.root().at("b").raw() == "{ \"c\": [] }");
  check_mentions(error_of([&] { document.root().at("b").whole(); }), ":2: expected a number");
  check_mentions(error_of([&] { document.root().allow_only({"a"}); }), ":2: unknown key 'b'");
  const auto fault_in = [](const std::string& text) {
    return error_of([&] { JsonDocument(Source::from_text(text)); });
  };
  check_mentions(fault_in(R"({"a": 1, "a": 1})"), "given twice");
  check_mentions(fault_in(R"({"a": tru})"), "expected a JSON value");
  check_mentions(fault_in("{\"a\": " + std::string(9999, '[') + "}"), "the limit of 64");
}

TEST_CASE("a list of whole numbers has the same items however it is spelled") {
  const auto wholes_in = [](const std::string& list) {
    const JsonDocument document(Source::from_text("{\n\"a\": " + list + ", \"z\": 5}"));
    CHECK(document.root().at("z").whole() == 5);
    CHECK(document.root().at("a").raw() == list);
    std::vector<std::uint64_t> wholes;
    for (const JsonValue& item : document.root().at("a").items()) wholes.push_back(item.whole());
    return wholes;
  };
  for (const char* list : {"[0,70,123456789012]", "[0, 70, 123456789012]", "[ 0,70,123456789012]",
                           "[0 ,70,\n  123456789012 ]", "[0,7e1,123456789012.0]"}) {
    CHECK(wholes_in(list) == std::vector<std::uint64_t>{0, 70, 123456789012});
  }
  for (const char* list : {"[]", "[ ]", "[\n\n]"}) CHECK(wholes_in(list).empty());
  for (const char* list : {"[1,01]", "[1,]", "[,1]", "[1,,2]", "[1 2]", "[1,2", "[1,[2]]", "[1,-2]",
                           "[1,18446744073709551616]"}) {
    CAPTURE(list);
    check_mentions(error_of([&] { wholes_in(list); }), ":2: ");
  }
}

TEST_CASE("any bytes make a valid JSON string") {
  CHECK(json_string("\"\\\n\r\x1f\xc3\xa9\xff") == "\"\\\"\\\\\\n\\u000d\\u001f\xc3\xa9\\ufffd\"");
}

TEST_CASE("a JSON solution that does not fit is invalid, with the reason") {
  const auto parsed = [](const std::string& text, const SolutionReadOptions& options = {}) {
    return parse_solution(text, sample_instance(), options);
  };
  CHECK(parsed(R"({"selected": [2, "tall mast", 1]})").selected == Selection{0, 1});
  CHECK(parsed(R"({"selected": [1], "value": 3})", {.independent_set = true}).selected ==
        Selection{1});
  CHECK(parsed(R"({"status": "infeasible"})").status == Status::infeasible);
  for (const std::string reference : {"0", "3", "-1", "1.5", "\"low mast\""}) {
    const Solution solution = parsed("{\"selected\": [" + reference + "]}");
    CHECK(solution.status == Status::invalid);
    check_mentions(solution.message, "there is no set");
  }
  check_mentions(error_of([&] { parsed(R"({"chosen": [1]})"); }), "'selected' is missing");
  check_mentions(error_of([&] { parsed(R"({"version": 2})"); }), "a newer coverkit");
}

TEST_CASE("a number that is also a name is a place, with a warning") {
  Warnings warnings;
  const VertexCover named(Graph({1, 1}, {{0, 1}}, {"0", "1"}));
  CHECK(
      parse_solution(R"({"selected": [1]})", named, {.on_warning = warnings.handler()}).selected ==
      Selection{0});
  check_mentions(warnings.text, "write \"1\"");
}

TEST_CASE("an mcrp value comes back exact, and the certificate as it was") {
  const MinCoverRatio instance(SetSystem(Incidence::from_rows(3, {{0, 1, 2}}), {1}), 1);
  const Solution solution{.selected = {0},
                          .evaluation = instance.evaluate({0}),
                          .certificate = Certificate{R"({"prices": [0.50, 1e2]})"}};
  const Solution read = parse_solution(format_solution(solution, instance), instance);
  CHECK(read.evaluation.value().value == Ratio{2, 3});
  CHECK(read.certificate.value().json == solution.certificate->json);
}

}  // namespace
}  // namespace coverkit::test
