// One libFuzzer target for each parser. FUZZ_TARGET chooses it: the name of a format, "detection",
// "vertex-table", "element-table", "table-options", "proof" or "solution". Beyond not crashing, a
// reader may throw nothing but Error, and what it accepts must read back from its own format with
// the same sizes. With FUZZ_SEEDS set, the program only writes the target's first inputs into that
// folder.
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include <sys/mman.h>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>
#include <coverkit/problems.hpp>

#include "lib/checker/tree.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {
namespace {

std::string fuzz_target = "detection";

std::vector<Instance> seed_instances() {
  const Costs costs{2, Cost::parse("0.5"), 0};
  const Costs ones = Costs::uniform(3, 1);
  const Incidence sets = Incidence::from_rows(3, {{0, 1}, {1, 2}, {0, 2}});
  const Groups groups({0, 0, 1}, {5, 3}, {"red", "a \"b\""});
  const Graph path(ones, {{0, 1}, {1, 2}});
  return {LabeledVertexCover(Graph(costs, {{0, 1}, {1, 2}}, {"a", "é", "=c"}), groups, -1),
          ClusteredSetCover(SetSystem(sets, costs, {"A", "B"}), groups),
          SetCover(SetSystem(sets, {2, 3, 4})),
          SetCover(SetSystem(Incidence::from_rows(1, {{0}, {0}, {0}}), ones)),
          VertexCover(path),
          DominatingSet(path),
          FacilityLocation(costs, 1, ones),
          Satisfiability(2, {{1, -2}, {2}})};
}

/// Forms that no writer of ours produces.
std::vector<std::string> typed_seeds() {
  if (fuzz_target == "solution") {
    return {"{\"selected\": [\"a\", 2], \"value\": 1}",
            "Optimal - objective value 1\n 0 x1 1 0\n** 1 y1 0.5 0\n",
            "Model status\nOptimal\n# Primal solution values\nFeasible\n# Columns -1\nx1 1 0\n",
            "s mip 1 3 o 2\nj 1 1\nj 2 0\nj 3 1\n",
            "Problem:\nStatus: OPTIMAL\nNo. Column name\n--\n1 x1\n* 1\nEnd of output\n",
            "solution status: ok\nx1 1 (obj:2)\n",
            "o 1\ns OPTIMUM FOUND\nv -1 x2\nv 011\n",
            "sat\n(define-fun k!1 () Bool true)",
            "s vc 3 1\n2\n",
            "1\n0\n1\n",
            "a\n# plan\né\n",
            "vertex,cost\na,2\n"};
  }
  return {
      "sep=;\nTitle\nid;label;cost\na;\"x\"\"\";1.200,5\nb;\\N;2\nTotal;;3\n",
      "set,cost,elements\nA,1,p q\nB,2,q,r\n",
      "a x\nb y\n",
      ",a,b\na,0,1\nb,1.5,\n",
      "set,cost,elements\nA,$1,\"['p', 'q']\"\n\xe9,2 €,(q)\n",
      "0 x\n1 y\n",
      "Maximize\n o: - 2 a + 3\nst\n 1 <= a + b <= 2\nGeneral\n a b\nEnd\n",
      "min\n a\nst\n a + b >= 1\nBounds\n -inf <= a <= 1\n b free\nEnd\n",
      "OBJSENSE\n MIN\nROWS\n N o\nCOLUMNS\n x o 1\nBOUNDS\n BV b x\nENDATA\n",
      "ROWS\n N o\n E r\nCOLUMNS\n x r 1\nRHS\n r 1\nRANGES\n r 2\nENDATA\n",
      "h -1 -2 0\n2 1 0\n",
      "element,A,B\ncost,2,3\np,1,0\nq,1,1\nTotal,4,4\n",
      "\"\",\"site\",\"zone\",\"km\",\"weight\"\n\"1\",\"a\",NA,1.5,2\n",
      "u,v,demand,penalty\na,b,2,0.5\n",
      "*Vertices 2\n1 a\n*Matrix\n0 1\n0 0\n*Vector w\n*Vertices 2\n1\n2\n",
      R"({"a": ["b", [1, 2]], "b": {"a": {}}})",
      R"({"nodes": [{"data": {"id": 1}}, "b"], "adjacency": [[{"id": "b"}]], "edges": [[1, "b", 2]]})"};
}

void write_seeds(const std::string& folder) {
  std::vector<std::string> seeds = typed_seeds();
  for (const FormatInfo& format : formats()) {
    if (format.name != fuzz_target && fuzz_target != "detection") continue;
    for (const Instance& instance : seed_instances()) {
      try {
        seeds.push_back(format_instance(
            instance, {.format = std::string(format.name), .strong_model = format.name == "lp"}));
      } catch (const Error&) {
        // The format cannot hold this one.
      }
    }
  }
  for (std::size_t seed = 0; seed < seeds.size(); ++seed) {
    std::ofstream(folder + "/seed-" + std::to_string(seed)) << seeds[seed];
  }
}

void fuzz_solution(std::string_view text) {
  static const std::vector<Instance> instances = seed_instances();
  const Instance& instance = instances[text.size() % instances.size()];
  for (const Index item :
       parse_solution(text, instance, {.independent_set = text.size() % 3 == 0}).selected) {
    if (item >= instance.item_count()) std::abort();
  }
}

/// The path of a file in memory that holds the text.
std::string side_file(std::string_view text) {
  static const int file = memfd_create("table", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, text.data(), text.size(), 0) < 0) std::abort();
  return "/proc/self/fd/" + std::to_string(file);
}

void fuzz_element_table(std::string_view text) {
  const char* const instance =
      text.size() % 2 == 0 ? "from,to\na,b\nb,x\n" : "set,element\nA,a\nA,b\n";
  parse_instance(instance, {.element_table = side_file(text)});
}

/// The length of the text chooses the options.
void fuzz_table_options(std::string_view text) {
  const std::size_t choice = text.size();
  ReadOptions options{.format = "csv", .on_warning = [](const std::string&) {}};
  if (choice % 3 > 0) options.problem = choice % 3 == 1 ? Problem::scp : Problem::dominating_set;
  if (choice % 2 == 0) options.within = 2;
  if (choice % 5 == 0) options.weight = "weight";
  options.transpose = choice % 7 < 2;
  parse_instance(text, options);
}

/// No proof may show more than the optimum, which is 5.
void fuzz_proof(std::string_view bytes) {
  static const Covering covering = formulation_of(seed_instances()[2]);
  checker::StepReader steps(bytes);
  if (checker::tree_bound(covering, steps) > 5) std::abort();
}

void fuzz_vertex_table(std::string_view text) {
  const std::string path = side_file(text);
  const bool has_header = text.starts_with("sep");
  const char* const graph = text.starts_with('0') ? "p edge 2 1\ne 1 2\n" : "from,to\na,b\nb,x\n";
  parse_instance(graph, {.label = has_header ? "label" : "",
                         .cost = has_header ? "cost" : "",
                         .nodes = path,
                         .label_costs = text.size() % 2 == 0 ? path : ""});
}

void fuzz_instance(std::string_view text) {
  constexpr std::uint64_t largest_rewritten = 1000;
  const std::string format = fuzz_target == "detection" ? "" : fuzz_target;
  const Instance instance =
      parse_instance(text, {.format = format, .on_warning = [](const std::string&) {}});
  if (instance.sizes().total() > largest_rewritten || format == "xlsx") return;
  const std::string written = format_instance(instance, {.format = format});
  try {
    if (parse_instance(written, {.format = format, .problem = instance.problem()}).sizes() ==
        instance.sizes()) {
      return;
    }
  } catch (const Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  std::fprintf(stderr, "this does not read back:\n%s", written.c_str());
  std::abort();
}

}  // namespace
}  // namespace coverkit

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
  if (const char* target = std::getenv("FUZZ_TARGET")) coverkit::fuzz_target = target;
  if (const char* folder = std::getenv("FUZZ_SEEDS")) {
    coverkit::write_seeds(folder);
    std::exit(0);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace coverkit;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    if (fuzz_target == "solution") {
      fuzz_solution(text);
    } else if (fuzz_target == "vertex-table") {
      fuzz_vertex_table(text);
    } else if (fuzz_target == "element-table") {
      fuzz_element_table(text);
    } else if (fuzz_target == "table-options") {
      fuzz_table_options(text);
    } else if (fuzz_target == "proof") {
      fuzz_proof(text);
    } else {
      fuzz_instance(text);
    }
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
