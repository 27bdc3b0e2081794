// What tables are taken for, as spreadsheets, pandas and R write them.
#include <doctest/doctest.h>

#include <coverkit/problems.hpp>
#include "lib/instances/parts.hpp"

#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

using Tables = std::vector<std::pair<std::string, std::string>>;

/// Each text, under its options, gives the outline and no warning.
void check_silent(const Tables& tables, const std::string& expected) {
  for (const auto& table : tables) {
    INFO(table.first, table.second);
    CHECK(report_of(table.first, options_of(table.second)) == expected);
  }
}

/// The same, after a warning that has this part.
void check_warned(const std::string& text, const std::string& options, const std::string& part,
                  const std::string& expected) {
  INFO(text, options);
  check_mentions(report_of(text, options_of(options)), part);
  CHECK(outline_of(text, options_of(options)) == expected);
}

std::string weights_of(const std::string& text, const std::string& options) {
  const Instance instance = parse_instance(text, options_of(options));
  std::string weights;
  for (Index element = 0; element < set_system_of(instance).element_count(); ++element) {
    weights += (element > 0 ? " " : "") + parts_of(instance).terms.weight(element).to_string();
  }
  return weights;
}

}  // namespace

TEST_CASE("row numbers, arrows and ids are no ends of an edge") {
  check_silent(
      {{"Unnamed: 0,u,v\n0,a,b\n1,b,c\n2,c,d\n", ""},
       {",Unnamed: 0,who,whom\n0,0,a,b\n1,1,b,c\n2,2,c,d\n", ""},
       {"\"\",\"X\",\"V1\",\"V2\"\n\"1\",1,\"a\",\"b\"\n\"2\",2,\"b\",\"c\"\n\"3\",3,\"c\",\"d\"\n",
        ""},
       {"\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"d\"\n", ""},
       {"a -> b\nb -> c\nc -> d\n", ""},
       {"Kunde,Lieferant\na,b\nb,c\nc,d\n", "--header yes"},
       {"name,friends\na,[b]\nb,\"[a, c]\"\nc,\"[b, d]\"\n", ""}},
      "a b c d | a-b b-c c-d");
  const std::string path = "a b c d | a-b b-c c-d";
  check_warned("id,node1,node2\n1,a,b\n2,b,c\n3,c,d\n", "", "not used: 'id'", path);
  check_warned("7,a,b\n8,b,c\n9,c,d\n", "", "--ends 1,2 takes others", path);
  check_warned("a knows b\nb likes c\nc knows d\n", "", "--ends 1,2 takes others", path);
  check_warned("4 3\na b\nb c\nc d\n", "", "--header", path);
  check_warned("host1,host2\na,b\nb,c\nc,d\n", "", "--header", path);
  check_warned("0,1\na,b\nb,c\nc,d\n", "", "--header", path);
  check_warned("0,1\n10,11\n11,12\n", "", "--header", "10 11 12 | 10-11 11-12");
  check_silent({{"0,1\n1,2\n", ""}}, "0 1 2 | 0-1 1-2");
  check_silent({{"from,to\nto,b\n", "--header no"}}, "from to b | from-to to-b");
  check_silent(
      {{"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", ""}, {"(0, 0),(0, 1)\n(0, 1),(1, 1)\n", ""}},
      "(0, 0) (0, 1) (1, 1) | (0, 0)-(0, 1) (0, 1)-(1, 1)");
}

TEST_CASE("spellings of one id are joined or doubted, and our own files keep them apart") {
  check_warned("from,to\n1,2.0\n2,3.0\n", "", "'2.0' and '2'", "1 2 3 | 1-2 2-3");
  check_warned("from,to\na,\xc3\xa9\ne\xcc\x81,b\n", "", "Unicode", "a é b | a-é é-b");
  check_warned("from,to\na,Éva\néva,b\n", "", "letter case", "a Éva éva b | a-Éva éva-b");
  check_warned("set,element\nA,NA\nB,p\n", "", "'NA' is read as a name", "A{NA} B{p}");
  check_silent({{"\"set\",\"element\"\n\"A\",\"NA\"\n\"B\",NA\n", "--header yes"}},
               "warning: <text>: 'NA' is read as a name; leave a missing one empty\nA{NA} B{}");
  const Names twins{"2", "2.0", "\xc3\xa9", "e\xcc\x81"};
  const Instance graph = VertexCover(Graph(Costs::uniform(4, 1), {{0, 1}, {2, 3}}, twins));
  for (const std::string format : {"csv", "edgelist", "adjlist", "pajek"}) {
    CHECK(parse_instance(format_instance(graph, {.format = format})) == graph);
  }
  const Instance sets = SetCover(
      SetSystem(Incidence::from_rows(4, {{0}, {1}, {2}, {3}}), Costs::uniform(4, 1), twins, twins));
  CHECK(parse_instance(format_instance(sets, {.format = "csv"})) == sets);
}

TEST_CASE("sets read alike in pairs, lists, lines and matrices, either way round") {
  check_silent({{",store,element\n0,A,p\n1,A,q\n2,B,q\n3,B,r\n", ""},
                {"store,product\nA,p\nA,q\nB,q\nB,r\n", "--problem scp --header yes"},
                {"customer,facility\np,A\nq,A\nq,B\nr,B\n", "--problem scp"},
                {"set,element\np,A\nq,A\nq,B\nr,B\n", "--problem hitting-set"},
                {"employee,skills\nA,\"p, q\"\nB,\"q, r\"\n", "--header yes"},
                {"set,elements\nA,\"c(\"\"p\"\", \"\"q\"\")\"\nB,\"frozenset({'q', 'r'})\"\n", ""},
                {"set,elements\nA,['p' 'q']\nB,[np.str_('q') 'r']\n", ""},
                {"element,sets\np,A\nq,A;B\nr,B\n", ""},
                {"A: p, q\nB: q, r\n", "--problem scp --from edgelist"},
                {"A,p,q\nB,q,r\n", "--problem scp --id 1"},
                {",p,q,r\nA,1,1,0\nB,0,1,1\n", ""},
                {"tour;p;q;r\nA;WAHR;WAHR;FALSCH\nB;FALSCH;WAHR;WAHR\n", ""},
                {"\"p\" \"q\" \"r\"\n\"A\" 1 1 0\n\"B\" 0 1 1\n", ""},
                {"element,A,B\np,1.0,\nq,1.0,1.0\nr,,1.0\n", ""},
                {",A,B\np,1,0\nq,1,1\nr,0,1\n", "--transpose"},
                {"Var1,Var2,Freq\nA,p,1\nA,q,1\nA,r,0\nB,p,0\nB,q,1\nB,r,1\n", "--problem scp"}},
               "A{p q} B{q r}");
  check_silent(
      {{"1 1 0 0\n0 1 1 0\n0 0 1 1\n", ""}, {"1,0,0\n1,1,0\n0,1,1\n0,0,1\n", "--transpose"}},
      "1{1 2} 2{2 3} 3{3 4}");
  check_silent({{"0,1,2,3\n1,1,0,0\n0,1,1,0\n0,0,1,1\n", ""}}, "1{0 1} 2{1 2} 3{2 3}");
  check_silent({{"a\na b c\nc d\n", "--problem hitting-set"}}, "a{1 2} b{2} c{2 3} d{3}");
  check_silent({{"set,elements\nA,\"[(0, 1), (1, 0)]\"\nB,set()\n", ""}}, "A{(0, 1) (1, 0)} B{}");
  check_silent({{"element,A,B\ncost,2,3\np,1,0\nq,1,1\n", ""}}, "A:2{p q} B:3{q}");
  check_warned("set,cost,p,q\nA,2.5,1,0\nB,3,1,1\nTotal,5.5,2,1\n", "", "totals",
               "A:2.5{p} B:3{p q}");
  check_warned("s,p,q,r,All\nA,1,0,0,1\nB,1,1,1,3\nAll,2,1,1,4\n", "", "totals", "A{p} B{p q r}");
  check_silent({{"set,cost,p,q\nA,2,1,0\nB,3,1,1\nTotal,4,1,1\n", ""}},
               "A:2{p} B:3{p q} Total:4{p q}");
  check_warned("Laden,Ware\nA,p\nA,q\nB,q\n", "--problem scp", "--header yes",
               "Laden{Ware} A{p q} B{q}");
  check_mentions(outline_of(",p,q,r\nA,about 1,0,1\nB,0,1,1\nC,1,1,0\nD,1,0,0\n"),
                 ":2: expected 1, 0");
  check_silent({{"element,set,\np,A,0\nq,A,1\n", ""}}, "warning: <text>: not used: '3'\nA{p q}");
  check_silent({{"set,element,cost\nA,p,1.200\nB,p,\"2,5\"\n", ""}}, "A:1200{p} B:2.5{p}");
  check_mentions(outline_of("0 1 0\n1 0 1\n0 1 0\n"), "--problem vc or --problem scp");
  check_silent({{"0 1 0\n1 0 1\n0 1 0\n", "--problem vc"}}, "1 2 3 | 1-2 2-3");
  check_silent({{",c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1\n", ""}}, "a b c | a-b b-c");
  check_mentions(outline_of("set,p,q,r\nA,1,0,1\nB,0,2,1\nC,1,1,0\nD,1,0,0\n"),
                 ":3: expected 1, 0, x or nothing");
}

TEST_CASE("a site covers what lies within the radius") {
  check_silent({{"town,P,Q,R\nP,0,8,21\nQ,8,0,15\nR,21,15,0\n", "--within 15"},
                {";P;Q;R\nP;;7,5;NA\nQ;7,5;;15\nR;inf;15;\n", "--within 15"},
                {",P,Q,R\nP,0\nQ,8,0\nR,21,15,0\n", "--within 15"},
                {",P,Q,R\nP,0,8,21\nQ,0,0,15\nR,0,0,0\n", "--within 15"},
                {"from,to,km\nP,Q,8\nP,R,21\nQ,R,15\n", "--within 15 --problem dominating-set"}},
               "P Q R | P-Q Q-R");
  check_silent(
      {{",p,q,r\nA,1,5,5.01\nB,9,2,3\n", "--within 5"},
       {"customer,A,B\np,1,9\nq,5,2\nr,6,3\n", "--within 5"},
       {"customer,depot,minutes\np,A,1\nq,A,5\nr,A,6\np,B,9\nq,B,2\nr,B,3\n", "--within 5"},
       {"d,x,y\n1,A,p\n5,A,q\n2,B,q\n3,B,r\n", "--within 5 --ends x,y --distance d"},
       {"A p 1\nA q 5\nB q 2\nB r 3\n", "--within 5"}},
      "A{p q} B{q r}");
  check_silent({{"1 5 6 9\n9 2 3 9\n", "--within 5"}}, "1{1 2} 2{2 3}");
  check_silent({{",P,Q\nP,0,3\nQ,9,0\n", "--within 5"},
                {"from,to,km\nP,Q,3\nQ,P,9\n", "--within 5 --problem dominating-set"}},
               "P{P Q} Q{Q}");
  CHECK(parse_instance("site,zone,km\nA,p,1\nA,q,9\n", options_of("--within 5"))
            .infeasibility()
            .has_value());
  check_mentions(outline_of("a,b,c,d\nA,p,1,2\nA,q,3,4\n", options_of("--within 5")), "--distance");
  check_mentions(report_of(",p,q,r\nA,1,5,6\nB,9,2,3\nC,4,4,4\n"), "--within");
  check_mentions(report_of("from,to,km\nP,Q,8\nQ,R,9\n", options_of("--within 9")),
                 "--problem dominating-set");
}

TEST_CASE("--weight finds the elements' weights") {
  CHECK(weights_of("from,to,load\nb,c,2.5\na,b,4\nb,a,4\n", "--weight LOAD") == "2.5 4");
  CHECK(weights_of("from,to,load\na,b,4\nb,a,1\n", "--weight load") == "5");
  CHECK(weights_of("1 2 {'w': 3}\n2 3 {'x': 1, 'w': 0.5}\n", "--weight w") == "3 0.5");
  CHECK(weights_of("p edge 3 2\ne 2 3 7\ne 1 2 8\n", "--weight weight") == "8 7");
  CHECK(weights_of("2 2 1\n5 1 2\n6 2\n", "--weight weight --from hmetis") == "5 6");
  CHECK(weights_of("graph { a -- b [w=2]; b -- c }", "--weight w") == "2 1");
  CHECK(weights_of("graph { a [w=2]; a -- b }", "--weight w --problem dominating-set") == "2 1");
  CHECK(weights_of("set,element,pop\nA,9,5\nA,3,7\nB,9,5\n", "--weight pop") == "7 5");
  CHECK(weights_of("site,zone,km,pop\nA,p,1,5\nA,q,2,7\n", "--within 5 --weight pop") == "5 7");
  CHECK(weights_of(",P,Q,pop\nP,0,3,5\nQ,3,0,7\n", "--within 5 --weight pop") == "5 7");
  check_mentions(outline_of("from,to,load\na,b,1\n", options_of("--weight lode")), "it has 'load'");
}

TEST_CASE("side tables are matched by their ids, past any index") {
  const ScratchFolder folder;
  const auto labeled = [&](const std::string& nodes, const std::string& costs) {
    return outline_of("from,to\n1,2\n2,3\n", {.label = "метка",
                                              .nodes = folder.write("n", nodes),
                                              .label_costs = folder.write("c", costs)});
  };
  for (const std::string nodes :
       {"id,Метка\n1.0,x\n2.0,y\n3.0,x\n", ",МЕТКА\n1,x\n2,y\n3,x\n",
        "\"\",\"id\",\"Метка\"\n\"1\",3,\"x\"\n\"2\",1,\"x\"\n\"3\",2,\"y\"\n",
        "title,id,Метка\nu,1,x\nv,2,y\nw,3,x\n"}) {
    for (const std::string costs :
         {",site,cost\n0,x,20\n1,y,10\n", "label,count,label_cost\nx,2,20\ny,1,10\n",
          "site,size,licence\nX,7,€20\nY,7,€10\n", "0,1\nx,20\ny,10\n"}) {
      INFO(nodes, costs);
      CHECK(labeled(nodes, costs) == "1@x 2@y 3@x | 1-2 2-3 | x:20 y:10");
    }
  }
  CHECK(outline_of(",p,q\nA,1,9\nB,9,2\n", {.cost = "rent",
                                            .nodes = folder.write("n", "site,rent\nB,3\nA,2\n"),
                                            .within = 5}) == "A:2{p} B:3{q}");
}

TEST_CASE("an element table gives demands, weights and penalties") {
  const ScratchFolder folder;
  const auto terms = [&](const std::string& text, const std::string& table,
                         const std::string& options = "") {
    ReadOptions all = options_of(options);
    all.element_table = folder.write("elements.csv", table);
    return parts_of(parse_instance(text, all)).terms;
  };
  const std::string sets = "set,element\nA,p\nA,q\nB,q\n";
  CHECK(terms(sets, ",zone,Demand,weight,penalty\n0,q,2,0.5,\n1,p,,3,9\n") ==
        ElementTerms({1, 2}, {3, Cost::parse("0.5")}, {9, 0}, {true, false}));
  CHECK(terms(sets, "zone,demand\np,50\nq,70\n", "--weight demand") == ElementTerms({}, {50, 70}));
  CHECK(terms(sets, "demand\n0\n2\n") == ElementTerms({0, 2}));
  CHECK(terms("from,to\na,b\nb,c\n", "u,v,weight\nc,b,4\n") == ElementTerms({}, {1, 4}));
  CHECK(terms("p ds 2 1\n1 2\n", "id,demand\n2,2\n") == ElementTerms({1, 2}));
  check_mentions(error_of([&] { terms(sets, "id,demand\nz,1\n"); }),
                 ":2: the instance has no element 'z'");
  check_mentions(error_of([&] { terms(sets, "id,demand\np,1.5\n"); }), "whole number");
  check_mentions(error_of([&] { terms(sets, "id,people\np,1\n"); }), "--weight");
  check_mentions(error_of([&] { terms("a b\nb c\n", "u,v,weight\na,c,4\n"); }), "no edge between");
}

}  // namespace coverkit::test
