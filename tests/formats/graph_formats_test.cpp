// gexf, pajek, node-link, adjlist, sif, cnf and dictionaries, and the directions of all graphs.
#include <doctest/doctest.h>

#include <coverkit/problems.hpp>

#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {

TEST_CASE("the formats of network programs give their graph and its attributes") {
  for (
      const std::string text : {
          R"(<gexf xmlns:viz="x"><graph><attributes class="node"><attribute id="0" title="team">
              <default>red</default></attribute><attribute id="1" title="fee"/></attributes><nodes>
              <node id="a" label="a"><attvalues><attvalue for="1" value="2.5"/></attvalues><viz:size value="9"/></node>
              <node id="b"><nodes><node id="c"><attvalues><attvalue for="0" value="blue"/></attvalues></node></nodes></node>
              </nodes><edges><edge source="a" target="b"/><edge source="c" target="b"/></edges></graph></gexf>)",
          "% a\n*Network x\n*vertices 3\n1 a 0 0 box fee 2.5 team red\n2 \"b\" team red\n3 c .1 .2 "
          ".3 team \"blue\"\n*Arcs\n1 2 1.0\n*Edgeslist\n2 3\n",
          "*Vertices 3\n1 a\n2 b\n3 c\n*Matrix\n0 1 0\n0 0 1\n0 0 0\n*Partition "
          "team.clu\n*Vertices 3\nred\nred\nblue\n*Vector fee\n*Vertices 3\n2.5\n1\n1\n",
          R"({"links": [{"source": 0, "target": 1}, {"source": 2, "target": 1}], "nodes":
              [{"name": "a", "team": "red", "fee": 2.5}, {"name": "b", "team": "red", "fee": NaN}, {"name": "c", "team": "blue"}]})",
          R"({"elements": {"nodes": [{"data": {"id": "a", "team": "red", "fee": "2.5"}}, {"data": {"id": "b", "team": "red"}},
              {"data": {"id": "c", "team": "blue"}}], "edges": [{"data": {"id": "e", "source": "a", "target": "b"}}, ["b", "c"]]}})",
          R"({"nodes": [{"id": "a", "team": "red", "fee": 2.5}, {"id": "b", "team": "red"}, {"id": "c", "team": "blue", "fee": null}],
              "adjacency": [[{"id": "b"}], [{"id": "a"}, {"id": "c"}], []]})",
      }) {
    CAPTURE(text);
    CHECK(outline_of(text, {.label = "team", .cost = "fee"}) ==
          "a:2.5@red b@red c@blue | a-b b-c | red blue");
  }
  for (const auto& [text, format] : std::vector<std::pair<std::string, std::string>>{
           {"#x.py\n# GMT Mon\n# \na b\nb c\nc\nd\n", ""},
           {"#x.py\n# GMT Mon\n# \na 1\nb {}\nb 1\nc {'w': 2}\nc 0\nd 0\n", ""},
           {"a: b\nb: a, c\nc:\nd:\n", "adjlist"},
           {"a,b\nb,c\nc\nd\n", "adjlist"},
           {"a pp b\nb pd a c\nd\n", "sif"},
           {"a\tbinds to\tb\nb\tpp\tc\nd\n", "sif"},
           {R"({"a": ["b"], "b": ["a", "c"], "c": ["b"], "d": []})", ""},
           {R"({"a": {"b": {}}, "b": {"a": {}, "c": {}}, "c": {"b": {}}, "d": {}})", ""}}) {
    CHECK(report_of(text, {.format = format}) == "a b c d | a-b b-c");
  }
  CHECK(outline_of(R"({"A": [1, [2, 3]], "B": ["x"]})") == "A{1 (2, 3)} B{x}");
  CHECK(outline_of(R"({"A": [1, 2], "B": [2]})", options_of("--problem hitting-set")) ==
        "1{A} 2{A B}");
}

TEST_CASE("a bad file of theirs names the line and the cause") {
  check_mentions(outline_of("*Vertices 2\n*Edges\n1 3\n"), ":3: expected a vertex from 1 to 2");
  check_mentions(outline_of("*Vertices 2\n1 \"a\n"), ":2: a quote opens");
  check_mentions(report_of("*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n"), "by their numbers");
  check_mentions(outline_of("<gexf><graph>\n<edge source='a' target='b'/></graph></gexf>"),
                 ":2: an edge ends at 'a'");
  check_mentions(
      outline_of("{\"nodes\": [{\"id\": 5}],\n\"links\": [{\"source\": 5, \"target\": 0}]}"),
      ":2: a link ends at '0'");
  check_mentions(outline_of(R"({"nodes": [{"id": 5}]})"), "no \"links\"");
  check_mentions(outline_of(R"({"1": [1, 2], "2": [3]})"), "--problem scp or --problem vc");
  check_mentions(outline_of(R"({"universe": [1, 2], "subsets": [[1], [2]]})"), "unknown key");
  check_mentions(outline_of("a pp b\nc d\n", {.format = "sif"}), ":2: expected a vertex alone");
  check_mentions(outline_of("p cnf 2 2\n1 -2 0\n"), "after 1 of the 2 clauses");
  check_mentions(outline_of("p cnf 2 1\n1 -3 0\n"), ":2: expected a variable from 1 to 2");
  check_mentions(outline_of("p cnf 2 1\n1 0\n2 0\n"), ":3: surplus data");
  check_mentions(outline_of("p cnf 2 1\n1 2"), "closing 0");
  CHECK(parse_instance("c x\np cnf 2 2\n1\n-2 0 2 0\n%\n0\n") ==
        Instance(Satisfiability(2, {{1, -2}, {2}})));
}

TEST_CASE("any name, cost and label comes back from them") {
  const Instance labeled = labeled_path(awkward_names(), -3);
  for (const std::string format : {"gexf", "pajek", "node-link"}) {
    CAPTURE(format);
    CHECK(parse_instance(format_instance(labeled, {.format = format})) == labeled);
  }
}

TEST_CASE("directions count for a dominating set, or their loss is said") {
  for (const std::string text :
       {"digraph { 1 -> 2; 3 -> 2 }", "digraph { 1; 2; {1 3} -> 2 }", "p sp 3 2\na 1 2\na 3 2\n",
        "1 -> 2\n3 -> 2\n", "Source,Target,Type\n1,2,Directed\n3,2,Directed\n",
        "*Vertices 3\n*Arcs\n1 2\n3 2\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n3 2\n",
        ("graph [ node [id 1] node [id 2] node [id 3] edge [source 1 target 2] edge [source 3 "
         "target 2] directed 1 ]"),
        R"({"nodes": [1, 2, 3], "edges": [[1, 2], [3, 2]], "directed": true})",
        ("<gexf><graph defaultedgetype='directed'><node id='1'/><node id='2'/><node id='3'/><edge "
         "source='1' target='2'/><edge source='3' target='2'/></graph></gexf>")}) {
    CAPTURE(text);
    CHECK(report_of(text, options_of("--problem dominating-set --directed")) ==
          "1{1 2} 2{2} 3{2 3}");
    check_mentions(report_of(text, options_of("--problem dominating-set")), "--directed");
    CHECK(report_of(text) == "1 2 3 | 1-2 2-3");
  }
  CHECK(outline_of("<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/><node "
                   "id='c'/><edge source='a' target='b'/>"
                   "<edge source='b' target='c' directed='true'/></graph></graphml>",
                   options_of("--problem dominating-set --directed")) == "a{a b} b{a b c} c{c}");
  CHECK(report_of("digraph { a -> b -> a }", options_of("--problem dominating-set")) ==
        "a b | a-b");
  check_mentions(outline_of("digraph { a -> b }", options_of("--directed")),
                 "needs --problem dominating-set");
}

TEST_CASE("the public clique files pose what they are") {
  CHECK(parse_instance("p edge 2 1\ne 1 2\n", options_of("--problem clique")).problem() ==
        Problem::clique);
  const std::optional<std::string> path = shared_path("data/dimacs/MANN_a9.clq");
  if (!path) return;
  check_mentions(read_instance_file(*path).read_as, "--problem clique");
  CHECK(read_instance(*path, options_of("--problem clique")).sizes().edges == 918);
}

}  // namespace coverkit::test
