#include <doctest/doctest.h>

#include <coverkit/problems.hpp>

#include "tests/formats/reading.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {

TEST_CASE("a table of sets reads alike however a planner types it") {
  for (const std::string text : {
           "set,element,cost\nA,p,2.5\nA,q,2.5\nB,q,1200\nB,r,1200\n",
           "Cost (EUR);Set name;Item\n2,5;A;p\n;A;q\n1.200;B;q\n;B;r\n",
           "Plan 2031\n\nSET,COST,ELEMENTS\nA,2.5,p q\nB,1200,q r\nTotal,1202.5,\n",
           "set,cost,elements\nA,2.5,p;q\nB,\"1,200\",q; r\n",
           "route,covers,price\nA,\"p, q\",2.5\nB,\"[q, r]\",1 200\n",
           "set,cost,elements\nA,2.5,p,q\nB,1200,q,r,\n",
           "set\tcost\telement 1\telement 2\nA\t2,5\tp\tq\nB\t1200\tq\tr\n",
           "set,cost,elements\nA,$2.50,\"('p', 'q')\"\nB,\"$1,200.00\",\"['q', 'r']\"\n",
           "Plan;Plan;Stops\nroute;price;covers\nA;2,50 €;p q\nB;1.200,00 €;q r\n",
           "set,cost,p,q,r\nA,2.5,1,x,\nB,1200,0,1,1\n",
       }) {
    CAPTURE(text);
    CHECK(outline_of(text) == "A:2.5{p q} B:1200{q r}");
  }
  CHECK(outline_of("set,elements\nA,New York\nB,Rome;New York\n") ==
        "A{New York} B{New York Rome}");
  CHECK(outline_of("A,10\nA,9\nB,9\n", {.problem = Problem::scp}) == "A{9 10} B{9}");
}

TEST_CASE("clusters come from a column, and their costs from another or from options") {
  const std::string text =
      "set,element,cluster,fixed cost\nA,1,north,10\nB,2,north,\nC,1,,\n,,south,3\n";
  const std::string report = report_of(text);
  check_mentions(report, "1 set is in no cluster");
  check_mentions(report, "A@north{1} B@north{2} C@3{1} | north:10 south:3 3:0");
  CHECK(outline_of(
            "crew,base,pay,flight\nA,x,4,f\n",
            {.problem = Problem::clustered_scp, .label = "base", .cost = "pay", .label_cost = 9}) ==
        "A:4@x{f} | x:9");
}

TEST_CASE("a no-break space where spaces part the names is a doubt") {
  const std::string doubt = "a no-break space is taken as part of a name";
  check_mentions(report_of("set,elements\nA,p q\nB,q\u00a0r\n"), ":3: " + doubt);
  check_mentions(report_of("set,elements\nA,p\u00a0q\nB,q\u00a0r\n"), ":2: " + doubt);
  check_mentions(report_of("node,neighbours\np,q r\nq,p\u00a0r\nr,p q\n"), ":3: " + doubt);
  check_mentions(report_of("p q\u00a0r\nq r\n", options_of("--from adjlist")), ":1: " + doubt);
  CHECK(report_of("set,elements\nA,p;q\u00a0r\nB,p\n").find(doubt) == std::string::npos);
}

TEST_CASE("a bad table of sets names the line and the cause") {
  check_mentions(outline_of("set,element,cost\nA,1,2\nA,2,3\n"), ":3: 'A' costs 3 here, and 2");
  check_mentions(outline_of("set,element,cluster\nA,1,x\nA,2,y\n"),
                 ":3: the set 'A' is in the cluster 'y'");
  check_mentions(outline_of("set,element\nA,1\n,2\n"), ":3: the element '2' has no set");
  check_mentions(outline_of("set,element,cost\nA,1,2,5\n"), ":2: this row has 4 cells");
  check_mentions(outline_of("set,element,cost\nA,1,\"1,200\"\n"),
                 ":2: the comma in the cost '1,200'");
  check_mentions(outline_of("set,element,cost\nA,1,1e99\n"), ":2: ");
  check_mentions(outline_of("set,from day,to day\nA,3,5\n"), ":1: it is not clear which column");
  check_mentions(outline_of("set,element\nA,1\n", {.label_cost = 3}), "no column holds clusters");
  check_mentions(outline_of("set,element,cost\nA,1,$2\nB,1,£2\n"), ":3: the cost '£2' is in £");
  check_mentions(report_of("set,element\nA,p;q\nB,q\n"), "'p;q' is read as one element");
  check_mentions(report_of("set;element;cost\nA;1;1.200\n"), ":2: the point in the cost '1.200'");
}

TEST_CASE("a table keeps empty sets and clusters, uncoverable elements and any name") {
  const std::vector<std::string>& names = awkward_names();
  std::vector<std::vector<Index>> rows;
  std::vector<Index> cluster_of;
  for (Index set = 0; set < names.size(); ++set) {
    rows.push_back(set + 1 < names.size() ? std::vector{set} : std::vector<Index>());
    cluster_of.push_back(set + 1 < names.size() ? set : 0);
  }
  const Costs costs = Costs::uniform(names.size(), Cost::parse("1.125"));
  const Instance instance =
      ClusteredSetCover(SetSystem(Incidence::from_rows(names.size(), rows), costs, names, names),
                        Groups(cluster_of, costs, names));
  CHECK(parse_instance(format_instance(instance, {.format = "csv"})) == instance);
}

}  // namespace coverkit::test
