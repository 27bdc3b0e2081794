#include <doctest/doctest.h>

#include "tests/cli/session.hpp"

namespace coverkit::test {

TEST_CASE("a graph under a budget is answered in vertices, labels and edges") {
  const Session session;
  const std::string text = session.output("coverkit solve " + network + " --budget 10 -o a.json");
  CHECK(text == Holds{"bmcp with 9 vertices, 12 edges, 4 labels"});
  CHECK(text == Holds{"edges unmet:"});
  CHECK(session.content("a.json") == Holds{R"("unmet": [[")"});
  CHECK(field(session.output("coverkit check " + network + " --budget 10 a.json --json"),
              "status") == "optimal");
  session.output("coverkit draw " + network + " --budget 10 a.json -o a.svg");
  CHECK(session.content("a.svg") == Holds{"stroke-dasharray"});
}

TEST_CASE("several solutions are listed, and their file is read without a warning") {
  const Session session;
  CHECK(session.output("coverkit solve depots.json --solutions 2 -o a.json") ==
        Holds{"solution  value  selected"});
  CHECK(session.content("a.json") == Holds{R"("solutions": [{"value": 26, "selected": [)"});
  CHECK(session.run("coverkit check depots.json a.json").err == "");
  CHECK(session.refusal("coverkit solve depots.json --solutions 0") == Holds{"at least 1"});
}

TEST_CASE("each newer problem is generated, drawn, reduced, lifted and checked") {
  for (const std::string made :
       {"general-cover --elements 8 --sets 9 --clusters 2 --set-size 1", "clique --vertices 9",
        "independent-set --vertices 9", "sat --variables 5 --clauses 6"}) {
    INFO(made);
    const Session session;
    session.output("coverkit generate " + made +
                   " -o i.json; coverkit solve i.json -o a.json; "
                   "coverkit draw i.json a.json -o a.svg; coverkit draw i.json --summary -o b.svg");
    const std::string lifted = session.output(
        "coverkit reduce i.json --into scp -o t.json --trail t >&2; "
        "coverkit solve t.json -o - | coverkit lift t - --json");
    CHECK(field(lifted, "value") == field(session.content("a.json"), "value"));
    CHECK(field(session.output("coverkit check i.json a.json --json"), "status") == "optimal");
  }
}

TEST_CASE("a counterexample is drawn beside its target") {
  const Session session;
  session.write("script.py", file_content(source_path("docs/examples/reductions/vc_to_clique.py")));
  const ProgramResult result = session.run(
      "coverkit verify --problem vc --command 'python3 script.py {in} {out} "
      "{claim}' --draw c.svg");
  CHECK(result.status == 1);
  CHECK(result.out == Holds{R"({"scale": -1)"});
  CHECK(session.content("c.svg") == Holds{"clique: value"});
  CHECK(session.content("c.svg") == Holds{"vc: value"});
}

TEST_CASE("a target solver's direction is found and shown, and what is not compared is not ok") {
  const Session session;
  // A formula of size 0 has a solution, so its target must reach the threshold.
  session.write("reduce.sh", R"(cp $1 $2; echo '{"threshold": 1}' > $3)");
  const std::string line =
      "coverkit verify --problem sat --size 0 --count 3 --command 'sh reduce.sh {in} {out} "
      "{claim}' ";
  CHECK(session.output(line + "--target-solver 'sh -c \"echo 2\" {in}'") ==
        Holds{"taken to maximise"});
  CHECK(session.run(line + "--target-solver 'sh -c \"echo 2\" {in}' --target-goal min").status ==
        1);
  const ProgramResult slow =
      session.run(line + "--target-solver 'sh -c \"sleep 60\" {in}' --timeout 1");
  CHECK(slow.status == 2);
  CHECK(slow.out == Holds{"the target solver passed --timeout"});
}

}  // namespace coverkit::test
