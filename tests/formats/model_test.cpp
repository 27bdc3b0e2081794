#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

#include "lib/formats/models/covering_program.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/small_instances.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

std::string lp_with(const std::string& rows) {
  return "Minimize\n 2 a + 3 b + 4 c + 9 y\nSubject To\n" + rows + "\nBinary\n a b c y\nEnd\n";
}

}  // namespace

TEST_CASE("a covering program is recognised however its rows are put") {
  for (const std::string rows : {
           "r: a + b >= 1\ns: b + c >= 1\ny - a >= 0\nb - y <= 0",
           "r: -a - b <= -1\ns: 1 <= 2b + 3 * c\na + b - 2 y =< 0",
           "r: a\n + b \\ remark\n - 1 > 0\n s : 0.5 b + .5 c + 0 a >= 5e-1\na + b - 100 y <= "
           "0\nidle: a + c <= 2",
       }) {
    CAPTURE(rows);
    CHECK(outline_of(lp_with(rows)) == "a:2@y{r} b:3@y{r s} c:4@2{s} | y:9 2:0");
  }
  CHECK(outline_of(lp_with("r: a + y >= 1\ny - b >= 0")) ==
        "a:2@2{r} b:3@y{} c:4@2{} y:0@y{r} | y:9 2:0");
  CHECK(outline_of("min\n a + b + 7 - 2 k\nst\n a + b >= 1\nbounds\n a = 1\n 0 <= b <= 0\n k = "
                   "1.5\ngen\n a b\nend") == "a{1 2} b{} | +4");
}

TEST_CASE("the first row that is no covering row is named") {
  const auto refusal = [](const std::string& rows) {
    return outline_of(lp_with("ok: a + b >= 1\n" + rows + "\nlater: a + b + 2 c >= 3"));
  };
  check_mentions(refusal("two: a + b + 2 c >= 3"), ":5: not a covering program: row 'two'");
  check_mentions(refusal("a + b <= 1"), ":5: not a covering program: row 2");
  check_mentions(refusal("once: a + b = 1"), "row 'once'");
  check_mentions(refusal("tight: a + b + c - 2 y <= 0"), "row 'tight'");
  check_mentions(outline_of(lp_with("y - a >= 0\nsecond: c - a >= 0")),
                 "row 'second' puts 'a' in a second cluster");
  check_mentions(outline_of(lp_with("y - a >= 0\nchain: c - y >= 0")), "row 'chain'");
  check_mentions(outline_of("Minimize\n x\nSubject To\n 2 x >= 1\nEnd"), "'x' is continuous");
  check_mentions(outline_of("Minimize\n x\nSubject To\n r: x >= 2\nGeneral\n x\nEnd"), "row 'r'");
  check_mentions(outline_of("Maximize\n x\nSubject To\n x + y >= 1\nBinary\n x y\nEnd"),
                 "maximised");
}

TEST_CASE("a bad LP file names the line") {
  check_mentions(outline_of("Minimize\n x\nSubject To\n x >= 1\nBinary\n x"),
                 ":6: expected a further section, or 'End'");
  check_mentions(outline_of(lp_with("a + b >=")), ":5: expected a number");
  check_mentions(outline_of(lp_with("a >= 1 y")), ":4: expected the end of the row");
  check_mentions(report_of(lp_with("a >= 1") + "more"), ":8: what follows 'End' is left out");
}

TEST_CASE("MPS is read free and fixed, with negated rows and a constant") {
  CHECK(outline_of("NAME\nOBJSENSE\n MIN\nROWS\n N obj\n N idle\n L r\nCOLUMNS\n x obj 2 r -1\n x "
                   "idle 5\n y obj 3 r -1\n"
                   "RHS\n r -1 obj -10\nBOUNDS\n BV b x\n BV y\nENDATA\n") ==
        "x:2{r} y:3{r} | +10");
  const std::string fixed =
      "NAME          fixed\nROWS\n N  obj\n G  my row\nCOLUMNS\n"
      "    M         'MARKER'                 'INTORG'\n"
      "    my set    obj                 2.   my row               1\n"
      "RHS\n              my row               1\n";
  CHECK(outline_of(fixed + "ENDATA\n") == "my set:2{my row}");
  check_mentions(outline_of(fixed), ":9: expected ENDATA");
  check_mentions(outline_of("ROWS\n N o\nCOLUMNS\n x r 1\nENDATA\n"), ":4: there is no row 'r'");
  check_mentions(outline_of("ROWS\n N o\n G r\nCOLUMNS\n x r 1\n y r 2\nRHS\n r 1\nRANGES\n r "
                            "0\nBOUNDS\n BV x\n BV y\nENDATA\n"),
                 "row 'r'");
}

TEST_CASE("LP is read with lazy rows, cuts, empty rows, infinite limits and Gurobi's names") {
  CHECK(outline_of(
            lp_with("r: a + b >= 1\nLazy Constraints 2\n s: c >= 1\nUser Cuts\n a + c <= 1")) ==
        "a:2{r} b:3{r} c:4{s} y:9{}");
  CHECK(outline_of(lp_with("e: >= -1\n a + b >= 1\n 0 <= 1\n c >= 1\n -inf <= a + b <= 1e+100")) ==
        "a:2{1} b:3{1} c:4{2} y:9{}");
  CHECK(outline_of("min\n 2 x[a-b,c:d]\nst\n r[1]: x[a-b,c:d] >= 1\nbin\n x[a-b,c:d]\nbounds\n "
                   "x[a-b,c:d] free\nend") == "x[a-b,c:d]:2{r[1]}");
  check_mentions(outline_of(lp_with("a + b >= 1e30")), ":4: only an infinite value");
  check_mentions(outline_of(lp_with("y = 1 -> a + b >= 1")), "an indicator constraint");
  check_mentions(outline_of(lp_with("a + [ b * c ] >= 1")), "a product of variables");
  check_mentions(outline_of(lp_with("a >= 1\nSOS\n s: S1:: a:1 b:2")), "a section 'SOS'");
}

TEST_CASE("lp_solve's dialect is read, and told from OPB") {
  for (const std::string text : {
           "/* made by hand */ min: 2 a + 3b + 4;\n r: a + b >= 1; // one\n a <= 1; b <= 1;\nint "
           "a, b;",
           "min: 2 * a 3 b + 4;\n r: 3 >= a + b >= 1;\n -a >= -1;\nbin a b;",
           "minimise: 4 + 2 a + 3 b;\n r: a > 1 - b;\n r: <= 1e30;\n 2 a <= 2;\nint a,b;",
       }) {
    CHECK(outline_of(text) == "a:2{r} b:3{r} | +4");
  }
  check_mentions(outline_of("min: a;\n r: a >= 1;\n 2 a >= -2;\nint a;"), "'a' may be negative");
  check_mentions(outline_of("min: a;\n r: a + b >= 1"), ":2: expected a term or ';'");
  check_mentions(outline_of("min: a;\n r: a >= 1;\nsec a;"), ":3: the model has a section 'sec'");
}

TEST_CASE("MPS is read by its first vectors, and a repeat is not summed") {
  const auto mps = [](const std::string& head, const std::string& columns,
                      const std::string& rest) {
    return report_of("NAME\n" + head +
                     "ROWS\n N o\n G r\n L idle\nLAZYCONS\n G s\nCOLUMNS\n M 'MARKER' 'INTORG'\n a "
                     "o 2 r 1\n b o 3 s 1\n" +
                     columns + "RHS\n v r 1 s 1\n v idle 1e+100\n" + rest);
  };
  const std::string plain = "a:2{r} b:3{s}";
  CHECK(mps("", "", "ENDATA\n") == plain);
  CHECK(mps("OBJNAME\no\nOBJSENSE\nMIN\n", "", "ENDATA\n") == plain);
  for (const auto& [report, remark] : std::vector<std::pair<std::string, std::string>>{
           {mps("", "", " w r 0\nENDATA\n"), "'w' is left out"},
           {mps("", "", "BOUNDS\n UP one a 1\n UP two a 0\nENDATA\n"), "'two' is left out"},
           {mps("", " a r 1\n a o 2\n", "ENDATA\n"), "counts once"},
           {mps("OBJNAME\n p\n", "", "ENDATA\n"), "OBJNAME names 'p'"},
           {mps("", "", "ENDATA\nIMPORTANCES\n"), "what follows ENDATA"}}) {
    check_mentions(report, remark);
    CHECK(report.ends_with(plain));
  }
  check_mentions(mps("", " a o 5\n", "ENDATA\n"), "with different coefficients");
  check_mentions(mps("", "", " v r 2\nENDATA\n"), "with different values");
  check_mentions(mps("OBJSENSE\n UP\n", "", "ENDATA\n"), "expected MIN or MAX");
  check_mentions(mps("", "", "QUADOBJ\n a a 1\nENDATA\n"), "only linear ones");
  CHECK(outline_of("NAME\nOBJNAME p\nROWS\n N o\n N p\n G r\nCOLUMNS\n a o 2 r 1\n a p 7\nRHS\n r "
                   "1\nENDATA") == "a:7{r}");
}

TEST_CASE("wcnf is read in both styles and both polarities") {
  CHECK(outline_of("c old\np wcnf 3 4 9\n9 1 2 0\n2 -1 0\n3 -2 0 4 0\n") ==
        "x1:2{1} x2:3{1} x3:0{} | +4");
  CHECK(outline_of("2 1 0\n3 2 0\nh -1 -2 0\n") == "~x1:2{1} ~x2:3{1}");
  CHECK(outline_of("h 2 0\nh -2 1 0\n5 -1 0\n") == "x2:0@x1{1} | x1:5");
  check_mentions(outline_of("p wcnf 2 2 9\n9 1 2 0\n"), "after 1 of its 2 clauses");
  check_mentions(outline_of("p wcnf 2 1 9\n9 1 3 0\n"), ":2: expected a variable from 1 to 2");
  check_mentions(outline_of("p wcnf 2 1 9\n1 1 -2 0\n"), ":2: not a covering program");
  check_mentions(outline_of("p wcnf 2 2 1\n1 1 0\n7 -1 -2 0\n"), ":1: the top weight 1");
  check_mentions(outline_of("p wcnf 4000000000 0 1\n"), "the limit");
}

TEST_CASE("opb is read with negated literals and tight spacing") {
  CHECK(outline_of("min: 2 x1 +3 x2;\n+1 x1 +1 x2 >=1;\n1 ~x1 +1 x3 >= 1 ;\n") ==
        "x1:2@x3{1} x2:3@2{1} | x3:0 2:0");
  CHECK(outline_of("min: -2 x1 -3 x2 ;\n-1 x1 -1 x2 >= -1 ;\n") == "~x1:2{1} ~x2:3{1} | -5");
  check_mentions(outline_of("* #variable= 1 #constraint= 2\n+1 x1 >= 1 ;\n"),
                 "declares 2 constraints");
  check_mentions(outline_of("* #variable= 1 #constraint= 1\n+1 x2 >= 1 ;\n"),
                 ":2: expected a variable from x1 to x1");
  check_mentions(outline_of("min: +1 x1 x2 ;\n"), "product");
  check_mentions(outline_of("min: +1 x1 ;\n+1 x1 >= 1"), ":2: expected ';'");
}

TEST_CASE("every model, weak or strong, reads back with the same optimum") {
  Random random(11);
  for (int round = 0; round < 25; ++round) {
    for (const Problem problem : covering_problems()) {
      const Instance instance = small_instance(problem, random, {.size = 4, .conditions = true});
      const std::optional<Optimum> optimum = exhaustive_optimum(instance);
      for (const std::string format : {"lp", "mps", "wcnf", "opb"}) {
        std::string text;
        try {
          text = format_instance(instance, {.format = format, .strong_model = round % 2 == 0});
        } catch (const Error& error) {
          check_mentions(error.what(), format == "wcnf" ? "wcnf cannot hold" : "1e30");
          continue;
        }
        CAPTURE(text);
        const Instance back = parse_instance(text);
        const std::optional<Optimum> again = exhaustive_optimum(back);
        REQUIRE(again.has_value() == optimum.has_value());
        if (optimum) CHECK(again->value == optimum->value);
        if (problem == Problem::scp || problem == Problem::clustered_scp) {
          CHECK(back.sizes() == instance.sizes());
        }
      }
    }
  }
}

TEST_CASE("free negated sets and empty clusters come back from a renumbered model") {
  const Instance instance = parse_instance(R"({"problem": "clustered-scp", "elements": 2,
      "clusters": [{"name": "x4", "cost": 0}, {"name": "x5", "cost": 7}],
      "sets": [{"name": "~x1", "cost": 6, "elements": [1], "cluster": 1},
               {"name": "~x2", "cost": 0, "elements": [1, 2], "cluster": 1},
               {"name": "x3", "cost": 0, "elements": [2], "cluster": 1}]})");
  for (const char* format : {"wcnf", "opb"}) {
    CHECK(outline_of(format_instance(instance, {.format = format})) == outline(instance));
  }
}

TEST_CASE("a model with no set at all keeps its element") {
  const Instance instance = SetCover(SetSystem(Incidence::from_rows(1, {}), {}));
  for (const std::string format : {"lp", "mps", "wcnf", "opb"}) {
    CHECK(parse_instance(format_instance(instance, {.format = format})) == instance);
  }
}

TEST_CASE("whole weights are scaled aloud, and refused past 63 bits") {
  const auto one_set = [](const char* cost) {
    return SetCover(SetSystem(Incidence::from_rows(1, {{0}}), {Cost::parse(cost)}), -3);
  };
  std::string warnings;
  const std::string text = format_instance(
      one_set("0.25"),
      {.format = "wcnf", .on_warning = [&](const std::string& warning) { warnings += warning; }});
  check_mentions(text, "\n25 -1 0\n");
  check_mentions(warnings, "multiplied by 100,");
  check_mentions(warnings, "offset -3");
  CHECK(outline_of(text) == "1:0.25{1} | -3");
  CHECK_THROWS_AS(format_instance(one_set("1e19"), {.format = "wcnf"}), LimitError);
}

TEST_CASE("Pyomo's constant is an offset, and PuLP's comment gives the sense") {
  CHECK(outline_of("min\nobj: +2 a +5 ONE_VAR_CONSTANT\ns.t.\nr: +1 a >= 1\n"
                   "c: ONE_VAR_CONSTANT = 1.0\nbinary\n a\nend\n") == "a:2{r} | +5");
  check_mentions(
      outline_of(
          "*SENSE:Maximize\nNAME m\nROWS\n N o\n G r\nCOLUMNS\n a o 2 r 1\n b r 1\nRHS\n s r 1\n"
          "BOUNDS\n BV s a\n BV s b\nENDATA\n"),
      "adds to an objective that is maximised");
  check_mentions(outline_of("Minimize\n a + y\nst\n r: a <= y\nEnd\n"), "variables on the left");
}

}  // namespace coverkit::test
