#include <doctest/doctest.h>

#include <filesystem>
#include <set>
#include <sstream>

#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>
#include <coverkit/passes.hpp>

#include "lib/algorithms/exact/step_writer.hpp"
#include "lib/io/packing.hpp"
#include "tests/algorithms/judging.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

/// Five vertices in a ring, of cost 2: the optimum is 6, and the plain LP gives 5.
Instance ring() {
  return VertexCover(Graph(Costs::uniform(5, 2), {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}));
}

/// Each element lies in two of the one cluster's three free sets. The optimum is the fixed cost, 6,
/// and the plain LP gives 3.
Instance overlapping() {
  return ClusteredSetCover(system_of(3, {{0, 1}, {1, 2}, {0, 2}}, {0, 0, 0}),
                           Groups({0, 0, 0}, {6}));
}

Solution check_proof(const Instance& instance, const std::string& bound, const std::string& proof,
                     const std::string& passes = "") {
  const std::string route =
      instance.problem() == Problem::vc ? R"({"pass": "edge-incidence"})" : passes;
  const Certificate certificate{R"({"version": 1, "bound": )" + bound + R"(, "passes": [)" + route +
                                R"(], "proof": )" + proof + "}"};
  const Selection selected =
      instance.problem() == Problem::vc ? Selection{0, 2, 4} : Selection{0, 1};
  return check(instance, {.selected = selected, .certificate = certificate});
}

void check_rejected(const Solution& solution) {
  CHECK(solution.status == Status::invalid);
  CHECK_FALSE(solution.lower_bound);
  check_mentions(solution.message, "the certificate does not hold");
}

void check_not_redone(const Solution& solution, std::string_view reason) {
  CHECK(solution.status == Status::feasible);
  CHECK_FALSE(solution.lower_bound);
  check_mentions(solution.message, reason);
}

std::string tree_of(std::initializer_list<int> numbers) {
  StepWriter steps;
  for (const int number : numbers) steps.number(number);
  return R"({"tree": true, "trees": ")" + to_base64(packed(steps.bytes)) + R"("})";
}

Solution solved_exactly(const Reduction& reduction) {
  return solve(reduction, {.algorithm = Algorithm::exact, .work_limit = 20'000, .threads = 1});
}

}  // namespace

TEST_CASE("trees written by the manual's rules give their bounds") {
  const auto bound_of = [](const Instance& instance, std::initializer_list<int> numbers) {
    return check_proof(instance, "0", tree_of(numbers)).lower_bound;
  };
  CHECK(bound_of(ring(), {0}) == Cost(0));
  // A chain: without vertex 0, vertex 2 is left out of {1, 2}, and then neither 3 nor 4 can be.
  CHECK(bound_of(ring(), {10, 0, 56, 2, 1, 0, 2, 1, 2, 2, 3, 4, 0, 0, 0}) == Cost(6));
  // Vertex 0 is left out, and the edge {2, 3} priced; then it is taken, and two edges are priced.
  CHECK(bound_of(ring(), {1,  10, 0, 39, 2,  2, 3, 0, 0, 0, 10, 0,
                          39, 2,  1, 2,  39, 2, 3, 4, 0, 0, 0}) == Cost(6));
  // The second branch is left open at the cost of its one vertex.
  CHECK(bound_of(ring(), {1, 10, 0, 39, 2, 2, 3, 0, 0, 0, 0}) == Cost(2));
  CHECK(bound_of(ring(), {10, 1, 0, 0, 0}) == Cost(6));
  CHECK(bound_of(ring(), {4, 0}) == Cost(6));
  CHECK(bound_of(overlapping(), {10, 0, 2, 6, 1, 0, 0, 0, 0}) == Cost(6));
  // Twice x(0) + x(1) >= 1, and -x(0) >= -1, leave x(0) + 2 x(1) >= 1.
  CHECK(bound_of(ring(), {10, 0, 39, 2, 0, 1, 5, 1, 0, 0, 0}) == Cost(2));
}

TEST_CASE("a tree that breaks a rule is rejected") {
  for (const std::string& proof : {
           tree_of({}),
           tree_of({1, 0}),
           tree_of({0, 0}),
           tree_of({7, 0}),
           tree_of({1 + 8 * 20, 0, 0}),
           tree_of({2, 0, 0, 0, 0}),
           tree_of({3, 0, 0}),
           tree_of({10, 0, 6, 1, 0, 0, 0}),
           tree_of({10, 0, 4, 1, 0, 0, 0}),
           tree_of({10, 0, 3, 1, 0, 0, 0}),
           tree_of({10, 0, 39, 2, 0, 2, 0, 0, 0}),
           tree_of({10, 0, 40, 2, 1, 0, 2, 1, 2, 0, 0, 0}),
           tree_of({9, 4, 0, 0}),
           std::string(R"({"tree": true, "trees": "AAAA"})"),
           std::string(R"({"tree": true, "trees": "?"})"),
       }) {
    INFO(proof);
    check_rejected(check_proof(ring(), "0", proof));
  }
}

TEST_CASE("a bound that cannot be redone leaves a right solution feasible") {
  check_not_redone(check_proof(overlapping(), "6", "{}", R"({"pass": "my-own"})"), "'my-own'");
  check_not_redone(check_proof(ring(), "6", R"({"tree": true, "trees": {"file": "gone.proof"}})"),
                   "gone.proof");
  check_not_redone(
      check(ring(), {.selected = {0, 2, 4}, .certificate = Certificate{R"({"version": 3})"}}),
      "newer");
}

TEST_CASE("a large proof goes into a file beside the solution, and moves with it") {
  const Instance graph =
      generate(Problem::vc, {.seed = 2, .vertices = 170, .edges = 1200, .max_cost = 1}).instance;
  const Solution solution = solved_exactly(Reduction(graph));
  REQUIRE(solution.status == Status::optimal);
  const ScratchFolder folder;
  const std::filesystem::path path = folder.write("answer.json", "");
  const std::filesystem::path home = path.parent_path();
  write_solution(solution, graph, path);
  REQUIRE(std::filesystem::exists(home / "answer.json.proof"));
  CHECK(std::filesystem::file_size(path) < std::filesystem::file_size(home / "answer.json.proof"));
  const auto check_at = [&](const std::string& name) {
    return check(graph, read_solution(home / name, graph));
  };

  std::filesystem::create_directory(home / "moved");
  std::filesystem::rename(path, home / "moved/answer.json");
  check_not_redone(check_at("moved/answer.json"), "answer.json.proof");
  std::string text = file_content(home / "moved/answer.json");
  folder.write("moved/climbing.json", text.insert(text.find("answer.json.proof"), "../"));
  check_not_redone(check_at("moved/climbing.json"), "../answer.json.proof");

  const std::filesystem::path moved = home / "moved/answer.json.proof";
  std::filesystem::rename(home / "answer.json.proof", moved);
  const Solution checked = check_at("moved/answer.json");
  CHECK(checked.status == Status::optimal);
  CHECK(checked.certificate.value().json == solution.certificate.value().json);
  std::filesystem::resize_file(moved, std::filesystem::file_size(moved) - 1);
  check_rejected(check_at("moved/answer.json"));
}

TEST_CASE("an optimum comes back with its proof through a law that carries no bounds") {
  const SetCover instance(system_of(3, {{0, 1}, {1, 2}, {0, 2}}, {1, 2, 3}));
  const Reduction reduction = Pipeline(CoverRatio{}).apply(instance);
  for (Solution solution : {solved_exactly(reduction),
                            lift(reduction, solved_exactly(Reduction(reduction.target())))}) {
    CHECK(solution.status == Status::optimal);
    CHECK(checked_from_file(instance, solution).status == Status::optimal);
    solution.selected = {1, 2};
    CHECK(check(instance, solution).lower_bound == Cost(3));
    std::string& json = solution.certificate.value().json;
    json.replace(json.find("[1,2]"), 5, "[2,3]");
    check_rejected(check(instance, solution));
  }
}

TEST_CASE("a formula is infeasible only with a proof") {
  const Instance formula = Satisfiability(2, {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});
  const Solution solution = solved_exactly(Reduction(formula));
  CHECK(checked_from_file(formula, solution).status == Status::infeasible);
  CHECK(check(formula, {.status = Status::infeasible}).status == Status::invalid);
  CHECK(check(Satisfiability(2, {{1, 2}, {1, -2}, {-1, 2}, {1, 2}}), solution).status ==
        Status::invalid);
}

TEST_CASE("a ratio must be reached by its proof") {
  const Instance instance = MinCoverRatio(system_of(3, {{0, 1}, {1, 2}}, {2, 2}), 5);
  const std::string prices = R"(], "prices": [[1, 6], [3, 6]]})";
  // Both sets give 9/3. At that rate they cost 6 each, and 9 * 3 - 3 * 5 is to be proved.
  CHECK(check_proof(instance, "3", R"({"ratio": [9, 3)" + prices).status == Status::optimal);
  check_rejected(check_proof(instance, "3", R"({"ratio": [10, 3)" + prices));
  check_rejected(check_proof(instance, "3", R"({"ratio": [9, 0)" + prices));
  CHECK(check_proof(instance, "3", R"({"enumeration": true})").status == Status::optimal);
}

TEST_CASE("the checker includes nothing of the solver or the passes") {
  std::vector<std::string> waiting;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("lib/checker"))) {
    waiting.push_back("lib/checker/" + entry.path().filename().string());
  }
  std::set<std::string> reached;
  while (!waiting.empty()) {
    const std::string file = std::move(waiting.back());
    waiting.pop_back();
    if (!reached.insert(file).second) continue;
    INFO(file);
    CHECK((file.starts_with("lib/") && !file.starts_with("lib/algorithms/")));
    const std::string source = file.substr(0, file.size() - 3) + "cpp";
    if (std::filesystem::exists(source_path(source))) waiting.push_back(source);
    std::istringstream lines(file_content(source_path(file)));
    constexpr std::string_view opening = "#include \"";
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with(opening))
        waiting.push_back(line.substr(opening.size(), line.size() - opening.size() - 1));
    }
  }
  CHECK(reached.contains("lib/formulation/covering.cpp"));
}

TEST_CASE("proofs written by the manual's rules give their bounds") {
  CHECK(check_proof(ring(), "4", R"({"prices": [[1, 2], [4, 2]]})").lower_bound == Cost(4));
  CHECK(check_proof(ring(), "6", R"({"cycles": [[1, 2, 3, 4, 5, 2]]})").status == Status::optimal);
  CHECK(check_proof(ring(), "6", R"({"enumeration": true})").status == Status::optimal);
  CHECK(check_proof(overlapping(), "6", R"({"prices": [[1, 6]], "shares": [[1, 1, 6]]})").status ==
        Status::optimal);
}

TEST_CASE("a tampered certificate is rejected") {
  for (const char* proof : {
           R"({"prices": [[1, 2], [4, 2]]})",
           R"({"prices": [[1, 2], [4, 2], [4, 2]]})",
           R"({"prices": [[1, 2], [4, 2], [6, 2]]})",
           R"({"prices": [[0, 6]]})",
           R"({"prices": [[1, 6], [2, -6]]})",
           R"({"prices": [[1, 1e36], [2, 1e-36]]})",
           R"({"prices": [[1]]})",
           R"({"cycles": [[1, 3, 5, 2, 4, 2]]})",
           R"({"cycles": [[1, 2, 3, 2], [4, 5, 1, 2]]})",
           R"({"cliques": [[1, 2, 3, 4, 2]]})",
           R"({"cliques": [[1, 1, 2, 2, 2]]})",
           R"({"cliques": [[1, 99, 6]]})",
           R"({"components": []})",
           R"({"trust": true})",
       }) {
    INFO(std::string(proof));
    check_rejected(check_proof(ring(), "6", proof));
  }
  check_rejected(check_proof(ring(), "7", R"({"enumeration": true})"));
  check_rejected(check_proof(overlapping(), "6", R"({"prices": [[1, 6]]})"));
  check_rejected(check_proof(overlapping(), "6", R"({"prices": [[1, 6]], "shares": [[1, 1, 7]]})"));
  check_rejected(check_proof(overlapping(), "6", R"({"prices": [[1, 6]], "shares": [[2, 1, 6]]})"));
  check_rejected(check_proof(overlapping(), "6", R"({"enumeration": true})",
                             R"({"pass": "presolve", "record": [0, 0, 0]})"));
}

TEST_CASE("a certificate does not hold for a cheaper instance") {
  const Instance dear = generate(Problem::scp, {.elements = 100, .sets = 400}).instance;
  const SetSystem& system = dear.get<SetCover>().system();
  const SetCover cheap(SetSystem(system.incidence(), Costs::uniform(400, Cost::parse("0.5"))));
  check_rejected(check(cheap, solve(dear, {.work_limit = 10, .threads = 1})));
}

TEST_CASE("a bound is redone through passes, also after a lift") {
  const Instance graph =
      generate(Problem::labeled_vc, {.vertices = 200, .edges = 700, .labels = 60}).instance;
  const Reduction reduction =
      Pipeline(LabelsToVertices{} | EdgeIncidence{} | Presolve{}).apply(graph);
  const Solution of_target = solve(reduction.target(), {.work_limit = 20, .threads = 1});
  const Solution lifted = lift(reduction, of_target);
  CHECK(lifted.lower_bound == of_target.lower_bound);
  CHECK(checked_from_file(graph, lifted).lower_bound == of_target.lower_bound);
}

TEST_CASE("no bound comes back through a law that carries none") {
  const SetCover instance(system_of(3, {{0, 1}, {1, 2}, {0, 2}}, {1, 2, 3}));
  const Solution solution =
      solve(Pipeline(CoverRatio{}).apply(instance), {.algorithm = Algorithm::greedy});
  CHECK_FALSE(solution.certificate);
  CHECK_FALSE(solution.guarantee);
}

TEST_CASE("certificates of each version still hold") {
  for (const std::string name : {"v1/graph", "v1/clusters", "v1/budget", "v1/ratio", "v2/graph",
                                 "v2/clusters", "v2/budget", "v2/ratio"}) {
    INFO(name);
    const std::string stem = source_path("tests/samples/certified-" + name);
    const Instance instance = read_instance(stem + ".json");
    const Solution claimed = read_solution(stem + ".solution.json", instance);
    const Solution checked = check(instance, claimed);
    CHECK(checked.status == claimed.status);
    CHECK((claimed.lower_bound || claimed.upper_bound));
    CHECK(checked.lower_bound == claimed.lower_bound);
    CHECK(checked.upper_bound == claimed.upper_bound);
  }
}

}  // namespace coverkit::test
