#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

#include "lib/formats/naming.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

/// The names selected, the status if there are none to give, or the error.
std::string answer_for(const Instance& instance, const std::string& text,
                       bool independent_set = false) {
  try {
    const Solution solution = parse_solution(text, instance, {.independent_set = independent_set});
    if (solution.status != Status::feasible) {
      return std::string(status_name(solution.status)) + solution.message;
    }
    std::string names;
    for (const Index item : solution.selected) {
      names += name_or_number(instance.item_names(), item) + ";";
    }
    return names;
  } catch (const Error& error) {
    return error.what();
  }
}

const Instance& three_vertices() {
  static const Instance instance = labeled_path({"a", "b", "c"});
  return instance;
}

}  // namespace

TEST_CASE("each solver's answer gives the user's names") {
  for (const std::string text : {
           "Optimal - objective value 99\n      0 x1    1  0\n**    2 x3    0.9999999  5\n      3 "
           "y1    1   0\n",
           "Stopped on time - objective value 9\n 0 c1 1 0\n 1 c2 1 0\n 0 x1 1 0\n 1 x2 -1e-12 0\n "
           "2 x3 1 0\n",
           "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 1\n# Columns "
           "3\nx1 1\nx2 0\nx3 1\n"
           "# Rows 1\nc1 1\n\n# Dual solution values\nFeasible\n# Columns 3\nx1 0\nx2 1\nx3 0.5\n",
           "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 1\n# Columns "
           "-2\nx1 1 0\nx3 1 2\n",
           "c Problem:\ns mip 1 4 o 10\ni 1 1\nj 1 1\nj 2 0\nj 3 1\nj 4 1\ne o f\n",
           "solution status: optimal solution found\nobjective value: 10\nx1 1 \t(obj:0)\nx3 1 "
           "\t(obj:5)\ny3 1 \t(obj:5)\n",
           "# Solution for model m\n# Objective value = 10\nx1 1\nx2 -0\nx3 1\n",
           "Objective 9\n# Columns 3\nx1 1\nx2 1\nx3 1\nObjective 5\n# Columns -2\nx1 1 0\nx3 1 "
           "2\n",
           "Columns\n Index Status Lower Upper Primal Dual Type Name\n 0 0 1 1 0 Integer x1\n"
           " 1 0 1 0 0 Integer x2\n 2 BS 0 inf 1 0 Integer x3\nRows\n\nModel status: Optimal\n",
           "<?xml version=\"1.0\"?>\n<CPLEXSolution>\n<variables>\n<variable name=\"x1\" "
           "index=\"0\" "
           "value=\"1\"/>\n<variable name=\"x3\" value=\"1\"/>\n</variables>\n</CPLEXSolution>\n",
           "\nValue of objective function: 5\n\nActual values of the variables:\nx1 1\nx2 0\nx3 1\n"
           "\nActual values of the constraints:\nc1 1\n",
           "a 1\nc 1\n",
           "c solver\no 12\nv -1 2 -3\no 10\ns OPTIMUM FOUND\nv 1 -2\nv 3 4 -5 6 0\n",
           "s OPTIMUM FOUND\nv 101101\n",
           "s SATISFIABLE\nv x1 -x2 x3\nv x4\n",
           "c remark\ns vc 3 2\n1\n3\n",
           "2\n3\n1\n",
           "1 0 1 1 0 1\n",
           "vertex,cost\na,0\nc,5\n",
           "Cost;Vertex\n0;a\n5;c\n",
           "selected\na\nc\n",
       }) {
    CAPTURE(text);
    CHECK(answer_for(three_vertices(), text) == "a;c;");
  }
}

TEST_CASE("flags on one line are toulbar2's, and a count has its own line") {
  const Instance two = SetCover(SetSystem(Incidence::from_rows(2, {{0}, {1}}), {2, 3}));
  CHECK(answer_for(two, "1 1\n") == "1;2;");
  CHECK(answer_for(two, "1\n1\n") == "1;");
  check_mentions(answer_for(two, "objective value: 2\nx1 1\nobjective value: 3\nx2 1\n"),
                 ":3: a second solution");
}

TEST_CASE("an independent set is complemented") {
  CHECK(answer_for(three_vertices(), "1\n0\n1\n", true) == "b;");
  CHECK(answer_for(three_vertices(), "1\n3\n", true) == "b;");
  CHECK(answer_for(three_vertices(), "2\n", true) == "a;c;");
}

TEST_CASE("a solver's infeasible is a claim") {
  for (const std::string text :
       {"Infeasible - objective value 0\n 0 x1 0.5 0\n", "Integer infeasible - objective value 0\n",
        "Model status\nInfeasible\n", "s mip 1 1 n 0\n",
        "solution status: infeasible\nno solution available\n", "s UNSATISFIABLE\n", "unsat\n"}) {
    CHECK(answer_for(three_vertices(), text) == "infeasible");
  }
}

TEST_CASE("an answer that is fractional, cut short or for another instance is not taken") {
  const auto read = [](const std::string& text) { return answer_for(three_vertices(), text); };
  check_mentions(read("Optimal - objective value 1\n 0 x1 0.5 0\n"),
                 ":2: the variable 'x1' is 0.5");
  check_mentions(read("x1 nan\n"), "is nan");
  check_mentions(
      read("Stopped on time (no integer solution - continuous used) - objective value 1\n"),
      "without a solution");
  check_mentions(read("s UNKNOWN\n"), "no solution");
  check_mentions(read("s mip 1 3 o 1\nj 1 1\n"), "after 1 of its 3 columns");
  check_mentions(read("s vc 3 2\n1\n"), "says 2 and lists 1");
  check_mentions(read("v 1 -1\n"), "both 0 and 1");
  check_mentions(read("dear reader\n"), "not a solution in any known form");
  for (const std::string text :
       {"x9 1\n", "w 1\n", "v 1 99\n", "1\n4\n", "s vc 4 1\n1\n", "vertex\nd\n"}) {
    CAPTURE(text);
    CHECK(read(text).starts_with("invalid"));
  }
}

TEST_CASE("an answer means the same for the model that was read and the one that is written") {
  const Instance shuffled =
      parse_instance("Minimize\n x2 + x1\nSubject To\n x1 + x2 >= 1\nBinary\n x1 x2\nEnd\n");
  check_mentions(format_instance(shuffled, {.format = "lp"}), "1 x_1 + 1 x_2");
  CHECK(answer_for(shuffled, "x1 1\n") == "x1;");
  CHECK(answer_for(shuffled, "x_1 1\n") == "x2;");

  const Instance negated = parse_instance("2 1 0\n3 2 0\nh -1 -2 0\n");
  check_mentions(format_instance(negated, {.format = "wcnf"}), " -1 -2 0\n2 1 0\n3 2 0\n");
  CHECK(parse_instance(format_instance(negated, {.format = "opb"})) == negated);
  CHECK(answer_for(negated, "v -1 2\n") == "~x1;");
  CHECK(answer_for(negated, "x2 1\n") == "~x1;");

  const Instance cluster_first = parse_instance("h 2 3 0\nh -2 1 0\nh -3 1 0\n5 -1 0\n1 -2 0\n");
  CHECK(answer_for(cluster_first, "v 101\n") == "x3;");
  check_mentions(format_instance(cluster_first, {.format = "wcnf"}), " 2 3 0\n");
}

TEST_CASE("pace and csv solutions come back") {
  const std::vector<std::string>& names = awkward_names();
  const Instance named = labeled_path(names);
  Solution all;
  for (Index vertex = 0; vertex < names.size(); ++vertex) all.selected.push_back(vertex);
  const Instance partly = SetCover(SetSystem(Incidence::from_rows(0, {{}, {}}), {1, 1}, {"", "1"}));
  for (const std::string format : {"pace", "csv"}) {
    const auto again = [&](const Solution& solution, const Instance& instance) {
      return parse_solution(format_solution(solution, instance, {.format = format}), instance);
    };
    CHECK(again(all, named).selected == all.selected);
    CHECK(again({.status = Status::infeasible}, partly).status == Status::infeasible);
    for (const Selection& selected : std::vector<Selection>{{}, {0}, {1}, {0, 1}}) {
      CHECK(again({.selected = selected}, partly).selected == selected);
    }
  }
  CHECK(format_solution({.selected = {1}}, three_vertices(), {.format = "pace"}) ==
        "s vc 3 1\n2\n");
  CHECK(format_solution({.selected = {1}}, three_vertices(), {.format = "csv"}) ==
        "vertex,cost,label,label_cost\nb,2.5,b,2.5\n");
}

TEST_CASE("the csv solution of a formula, which has no costs, comes back") {
  const Instance formula = Satisfiability(2, {{-1, 2}});
  const std::string text = format_solution({.selected = {1}}, formula, {.format = "csv"});
  CHECK(parse_solution(text, formula).selected == Selection{1});
}

TEST_CASE("a name on each line is a solution, and pace warns that it lists places") {
  const Instance graph = parse_instance("from,to\nActor 1,Жук\nЖук,Actor 0\n");
  CHECK(parse_solution("# plan\nActor 0\n\nActor 1\n", graph).selected == Selection{0, 2});
  CHECK(parse_solution("\xc6\xf3\xea\n", graph, {.encoding = "windows-1251"}).selected ==
        Selection{1});
  check_mentions(parse_solution("Actor 0\nActor 7\n", graph).message,
                 ":2: the instance has no vertex");

  Warnings warnings;
  const WriteOptions pace{.format = "pace", .on_warning = warnings.handler()};
  CHECK(format_solution({.selected = {1}}, parse_instance("from,to\n1,2\n"), pace) ==
        "s vc 2 1\n2\n");
  CHECK(warnings.text.empty());
  CHECK(format_solution({.selected = {1}}, parse_instance("from,to\n0,1\n"), pace) ==
        "s vc 2 1\n2\n");
  check_mentions(warnings.text, "places counted from 1");
}

}  // namespace coverkit::test
