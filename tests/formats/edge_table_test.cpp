#include <doctest/doctest.h>

#include "lib/instances/parts.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {

TEST_CASE("an edge table reads alike in every ordinary form") {
  for (const std::string text : {
           "1 2\n2 10\n10 3\n",
           "1\t2\n2 10\n10\t3\n",
           "  1   2\n\n% remark\n2 10\n10 3\n3 10\n1 2",
           "1\t\t2\n2\t\t10\n10\t\t3\n",
           "1 2 0,5\n2 10 1,5\n10 3 2,5\n",
           "1 2 {'a': 1, 'b': 2}\n2 10 {'a': 1, 'b': 2}\n10 3 {'a': 1, 'b': 2}\n",
           "# Nodes: 4, Edges: 3\n# From\tTo\n1\t2\r\n2\t10\r\n10\t3\r\n",
           "id_1,id_2\n1,2\n2,10\n10,3\n",
           "Von;Nach;Gewicht\n1;2;0,5\n2;10;1,5\n10;3;2,5\n",
           "1;2;0,5\n2;10;1,5\n10;3;2,5\n",
           "sep=|\nSOURCE|TARGET\n1|2\n2|10\n10|3\n",
           "\xef\xbb\xbf\"1\",\"2\"\n\"2\",\"10\"\n\"10\",\"3\"\n",
           "Links, as of May,\n,,\nWeight,Target,Source\n7,2,1\n,,\n7, 10, 2\n7,3,10\n",
           "Roads from north to south\nfrom to\n1 2\n2 10\n10 3\n",
           ",left,right\n0,1,2\n1,2,10\n2,10,3\n",
           ",0,1\n0,1,2\n1,2,10\n2,10,3\n",
           ";1;2;3;10\n1;0;1;0;0\n2;1;0;0;1\n3;0;0;0;1\n10;0;1;1;0\n",
           "Links\n\nid,1,2,3,10\n1,,1.0,,\n2,,,0.0,1\n3,,,,1\n10,,,,\n",
           "source,target,\n1,2,\nsource,target,\n2,10,\n10,3,\n",
           "source,target,weight\n1,2,1\n2,10,1\n10,3,1\nTotal,,3\n",
       }) {
    CAPTURE(text);
    CHECK(outline_of(text) == "1 2 3 10 | 1-2 2-10 3-10");
  }
}

TEST_CASE("ids are names, whatever they look like") {
  CHECK(outline_of("a #b # remark\nc #b\n") == "a #b c | a-#b #b-c");
  CHECK(outline_of("0 4000000000\n0 7\n123456789 7\n") ==
        "0 7 123456789 4000000000 | 0-7 0-4000000000 7-123456789");
  CHECK(outline_of("7 8\n007 7\n8 99999999999\n") ==
        "7 8 007 99999999999 | 7-8 7-007 8-99999999999");
  CHECK(outline_of("a b\nb c\nc c\n") == "a b c | a-b b-c c-c");
  CHECK(outline_of("node1,node2\nnode2,node3\n") == "node1 node2 node3 | node1-node2 node2-node3");
  CHECK(outline_of("node1,node2\nAnn Lee,\"Roe, \"\"Bo\"\"\"\n") ==
        "Ann Lee Roe, \"Bo\" | Ann Lee-Roe, \"Bo\"");
  CHECK(outline_of("from,to\n#cats,#dogs\n# a remark\n") == "#cats #dogs | #cats-#dogs");
  CHECK(outline_of("x,\"a;b\"\ny,\"a;b\"\n") == "x a;b y | x-a;b a;b-y");
}

TEST_CASE("--ends takes names and numbers") {
  CHECK(outline_of("9,a,x,b\n9,b,\\N,c\n", {.ends = "2,4"}) == "a b c | a-b b-c");
  CHECK(outline_of("day,Who,Whom\nmon,a,b\n", {.ends = "who,whom"}) == "a b | a-b");
  check_mentions(outline_of("day,from,to\nmon,a,b\n", {.ends = "who,to"}), "'day', 'from', 'to'");
  check_mentions(outline_of("a,b\nb,c\n", {.ends = "1,3"}), "2 columns");
}

TEST_CASE("what an edge table leaves open is said") {
  check_mentions(report_of("from,to\na,b\nc,\\N\n"), ":3: 1 row lacks an end");
  check_mentions(report_of("Kunde,Lieferant\na,b\nb,c\n"), "if it is a header, give --header yes");
  check_mentions(report_of("3 2\n1 2\n1 3\n", {.format = "edgelist"}),
                 ":1: this row is read as an edge");
  check_mentions(report_of("from,to,weight\na,b,1\n"), "not used: 'weight'");
  check_mentions(report_of("Route,Town,Cost\nA,p,2\n"),
                 "for sets and their elements, give --problem");
  check_mentions(report_of(",a,b\na,0,7\nb,7,0\n"), "values are ignored");
  CHECK(report_of("1 2\n2 3\n1 3\n", {.format = "edgelist"}) == "1 2 3 | 1-2 1-3 2-3");
  CHECK(report_of("from,to\na,b\n") == "a b | a-b");
}

TEST_CASE("a bad edge table names the line and the cause") {
  const ReadOptions table{.format = "edgelist"};
  check_mentions(outline_of("1 2\n2 3\n4\n", table), ":3: expected the two ends");
  check_mentions(outline_of("1 2\n2 3 4 5\n3 4\n", table), ":2: this row has 4 words");
  check_mentions(outline_of("from,to\na,b\nRoe, Bo,c\n"), ":3: this row has 3 cells");
  check_mentions(outline_of("from,to\na,b\n\"c,d\ne,f\n"), ":3: a quote opens");
  check_mentions(outline_of("from,to,w\na,b,1\nb,c,1\nc,d"), ":4: this row has 2 cells");
  check_mentions(outline_of("from,to\na,\nb,\n"), "no row has both ends");
  check_mentions(outline_of("sep=§\na§b\nb§c\n", table), ":1: the delimiter is no ASCII character");
  check_mentions(outline_of("0,1,0\n1,0,1\n0,1,0\n"), ":1: this looks like a matrix");
  check_mentions(outline_of(",a,b,c\na,0,1,0\nb,1,0,1\n"),
                 ":3: the matrix ends after 2 of its 3 rows");
  check_mentions(outline_of("# coverkit edgelist 2\n1 2\n"), "version '2'");
}

TEST_CASE("prose and markup are not taken for edges") {
  check_mentions(outline_of("Dear reader, this is\nsome prose that goes on.\nAnd on\n"), "error: ");
  check_mentions(outline_of("<gxl version='1.3'>\n<node id='a'/>\n"), "not recognised");
}

TEST_CASE("a vertex table gives labels and costs") {
  const ScratchFolder folder;
  const auto with = [&](const std::string& table, ReadOptions options) {
    options.nodes = folder.write("nodes.txt", table);
    return report_of("from,to\na,b\nb,c\n", options);
  };
  CHECK(with("c red\na red\nb blue\n", {.label_cost = 25}) ==
        "a@red b@blue c@red | a-b b-c | red:25 blue:25");
  CHECK(with("Hosts\n\nSite;Price;Host\nx;1.200,5;a\ny;0,25;b\nx;3;c\n",
             {.label = "site", .cost = "PRICE", .id = "host"}) ==
        "a:1200.5@x b:0.25@y c:3@x | a-b b-c | x y");
  CHECK(with("a 2\nb 3\nc 4\n", {.cost = "2"}) == "a:2 b:3 c:4 | a-b b-c");
  const std::string costs = folder.write("costs.csv", "team,fee\nblue,0.5\n");
  CHECK(with("a,red\nb,blue\nc,red\n", {.label_costs = costs, .label_cost = 7}) ==
        "a@red b@blue c@red | a-b b-c | red:7 blue:0.5");

  check_mentions(with("a,red\nb,blue\nc,red\n", {.label_costs = costs}),
                 "it has no cost for 'red'");
  CHECK(with(",team\na,x\nb,y\nc,x\n", {.label = "team"}) == "a@x b@y c@x | a-b b-c | x y");
  check_mentions(with("a,x\nb,NA\nc,x\n", {}), "'NA' is paid for");
  check_mentions(with("a New York\nb Rome\nc New Haven\n", {}),
                 "nodes.txt:2: this row has 2 words");
  check_mentions(with("a\nb\n", {}), "it has one column");

  const std::string partial = with("a,red\nb,\\N\nd,red\n", {});
  check_mentions(partial, "2 vertices have no label");
  check_mentions(partial, "a@red b c d@red | a-b b-c | red");
  check_mentions(with("a,red\nb,Red\nc,red\n", {}), "'red' and 'Red' differ only in letter case");

  check_mentions(with("id,label\na,x\nb,y\nc,x\n", {}),
                 "not used: 'label'; --label and --cost choose from them\na b c | a-b b-c");
  check_mentions(with("id,team\na,x\n", {.label = "tema"}), "the columns are 'id', 'team'");
  check_mentions(with("id,team\na,x\n", {.label_cost = 2}), "--label; the vertices have 'team'");
  check_mentions(with("1,a,x\n2,b,y\n", {.label = "3"}), "--id '2' would match");
  check_mentions(with("a,x\nb,y\na,y\n", {}), "nodes.txt:3: 'a' has the label 'y' here");
  check_mentions(with("id,w\na,1\nb,-2\n", {.cost = "w"}),
                 "nodes.txt:3: the cost '-2' is negative");
  check_mentions(with("id,w\na,n/a\n", {.cost = "w"}), "nodes.txt:2: expected a number");
}

TEST_CASE("a vertex table goes by number where the graph has no names") {
  const ScratchFolder folder;
  const std::string report =
      report_of("p edge 2 1\ne 1 2\n", {.nodes = folder.write("n", "2 x\n1 y\n3 z\n")});
  check_mentions(report, "1 id, such as '3', not in the graph");
  check_mentions(report, "1@y 2@x | 1-2 | x y");
  check_mentions(report_of("p edge 2 1\ne 1 2\n", {.nodes = folder.write("n", "1 x\n0 y\n")}),
                 "so 0 is number 1\n1@y 2@x | 1-2 | x y");
}

TEST_CASE("any name comes back from a table, and no cell opens as a formula") {
  const Instance labeled = labeled_path(awkward_names());
  const std::string csv = format_instance(labeled, {.format = "csv"});
  CHECK(parse_instance(csv) == labeled);
  for (const std::string opening : {"\n=", ",=", "\"=", "\n@", ",@", "\n-", ",-"}) {
    CHECK(csv.find(opening) == std::string::npos);
  }

  const Graph& path = *parts_of(labeled).graph;
  std::vector<std::pair<Index, Index>> edges;
  for (const Edge edge : path.edges()) edges.emplace_back(path.ends(edge));
  edges.pop_back();
  const Instance plain =
      VertexCover(Graph(Costs::uniform(path.vertex_count(), 1), edges, path.names()));
  for (const std::string format : {"csv", "edgelist"}) {
    CHECK(parse_instance(format_instance(plain, {.format = format})) == plain);
  }
}

TEST_CASE("the public labeled graphs have their labels") {
  const std::optional<std::string> folder = shared_path("data/labeled");
  if (!folder) return;
  const auto labels = [&](const std::string& file, ReadOptions options) {
    if (!options.nodes.empty()) options.nodes = *folder + "/" + options.nodes;
    return read_instance(*folder + "/" + file, options).sizes().labels.value_or(0);
  };
  CHECK(labels("email-Eu-core.txt", {.nodes = "email-Eu-core-department-labels.txt"}) == 42);
  CHECK(labels("lastfm-edges.csv", {.label = "target", .nodes = "lastfm-target.csv"}) == 18);
  CHECK(labels("quakers-network.graphml", {.label = "gender", .nodes = "quaker-nodes.csv"}) == 2);
  CHECK(labels("atted.cytoscape.graphml", {.label = "target_TargetP"}) == 4);
  CHECK(labels("football.gml", {.label = "value"}) == 12);
}

}  // namespace coverkit::test
