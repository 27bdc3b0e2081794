// Every problem through every format of the registry that holds it, so a new format is tested here
// without a line more.
#include <coverkit/problems.hpp>

#include "lib/formats/format.hpp"
#include "lib/instances/description.hpp"
#include "lib/support/random.hpp"
#include "reductions/verification/oracle.hpp"
#include "tests/support/messages.hpp"
#include "tests/support/programs.hpp"

namespace coverkit::test {
namespace {

/// Makes small instances with all that the format claims to hold.
class FittingInstances {
 public:
  FittingInstances(const Format& format, std::uint64_t seed)
      : format_(format), random_(seed), is_tame_(seed % 2 == 0) {}

  Instance make(Problem problem) {
    const Cost offset = format_.holds_offset && !is_tame_ ? cost() - cost() : 0;
    const Description& description = description_of(problem);
    if (description.structure == Structure::own) {
      return Satisfiability(items,
                            {{1, -2}, {}, {static_cast<int>(random_.between(1, items)), -5}});
    }
    if (description.structure == Structure::facilities) {
      return FacilityLocation(costs(items), 2, costs(2 * items), names(items), names(2), offset);
    }
    const SetSystem sets = system();
    const Graph edges = graph();
    const Groups grouping = groups(description.structure == Structure::graph && !is_tame_);
    InstanceParts parts{.system = &sets, .graph = &edges, .budget = cost(), .fixed_cost = cost()};
    if (description.needs(Part::groups)) parts.groups = &grouping;
    if (!description.needs(Part::budget)) parts.offset = offset;
    if (problem == Problem::general_cover) {
      parts.terms = ElementTerms().with_penalties(costs(sets.element_count()));
    }
    return assemble(problem, parts);
  }

  /// No loops, no empty sets and no uncovered elements, which some formats refuse.
  bool is_tame() const { return is_tame_; }

 private:
  static constexpr Index items = 5;

  Cost cost() {
    if (format_.costs == CostsHeld::only_ones) return 1;
    const bool is_whole = format_.costs == CostsHeld::whole || random_.one_in(2);
    return Cost::from_units(random_.below(random_.one_in(3) ? 2 : 99'999), is_whole ? 0 : 3);
  }

  Costs costs(Index count) {
    Costs::Builder built;
    while (built.size() < count) built.add(cost());
    return std::move(built).build();
  }

  Names names(Index count) {
    if (!format_.holds_names || random_.one_in(3)) return {};
    std::vector<std::string> awkward{"plain", "two words",   "a,b;c", "\"quoted\"", "<&>",  "=1+1",
                                     "007",   "caf\xc3\xa9", "#hash", "back\\",     "it's", "-"};
    random_.shuffle(awkward);
    awkward.resize(count);
    return awkward;
  }

  SetSystem system() {
    const Index elements = random_.between(is_tame_ ? items : 0, 7);
    std::vector<std::vector<Index>> sets(items);
    for (Index element = 0; element < elements; ++element) {
      for (Index step = 0; step < 3; ++step) {
        if (is_tame_ || random_.one_in(2)) sets[(element + step) % items].push_back(element);
      }
    }
    random_.shuffle(sets);
    return {Incidence::from_rows(elements, sets), costs(items), names(items), names(elements)};
  }

  Graph graph() {
    std::vector<std::pair<Index, Index>> edges;
    for (Index first = 0; first < items; ++first) {
      if (is_tame_ && first > 0) edges.emplace_back(first - 1, first);
      for (Index second = is_tame_ ? first + 1 : first; second < items; ++second) {
        if (random_.one_in(4)) edges.emplace_back(first, second);
      }
    }
    return {costs(items), edges, names(items)};
  }

  Groups groups(bool may_lack) {
    std::vector<Index> group_of{0, 0, 1, 1, may_lack ? no_index : 2};
    if (!is_tame_) random_.shuffle(group_of);
    return {group_of, costs(3), names(3)};
  }

  const Format& format_;
  Random random_;
  bool is_tame_;
};

/// A table may put things in another order, and names the unnamed by their numbers.
void check_same_values_by_name(const Instance& read, const Instance& written) {
  REQUIRE(read.sizes() == written.sizes());
  for (unsigned subset = 0; subset < 1U << written.item_count(); ++subset) {
    Selection selected;
    Selection counterparts;
    for (Index item = 0; item < written.item_count(); ++item) {
      if ((subset >> item & 1) == 0) continue;
      const std::string name(written.item_names()[item]);
      selected.push_back(item);
      counterparts.push_back(
          read.item_names().find(name.empty() ? std::to_string(item + 1) : name).value());
    }
    const Evaluation expected = written.evaluate(selected);
    REQUIRE(read.evaluate(counterparts).feasible() == expected.feasible());
    if (expected.feasible()) REQUIRE(read.evaluate(counterparts).value == expected.value);
  }
}

std::string optimum_text(const Instance& instance) {
  const std::optional<Optimum> optimum = exhaustive_optimum(instance);
  return optimum ? optimum->value.to_string() : "infeasible";
}

void check_round_trip(const Format& format, Problem problem, std::uint64_t seed) {
  FittingInstances maker(format, seed);
  const Instance instance = maker.make(problem);
  const std::string name(format.name);
  std::string text;
  const std::string refusal = error_of([&] { text = format_instance(instance, {.format = name}); });
  INFO(name, " ", std::string(problem_info(problem).name), " seed ", seed, "\n", text, refusal);
  if (text.empty()) {
    CHECK_FALSE(maker.is_tame());
    return;
  }
  const Instance read = parse_instance(text, {.format = name});
  if (obeys(format, "--strong") && problem != Problem::scp && problem != Problem::clustered_scp) {
    // A solver model knows only sets and clusters.
    CHECK(optimum_text(read) == optimum_text(instance));
  } else if (obeys(format, "--ends") || name == "adjlist" || name == "sif") {
    check_same_values_by_name(read, instance);
  } else {
    CHECK(format_instance(read) == format_instance(instance));
  }
}

TEST_CASE("every problem comes back from every format that holds it") {
  for (const Format& format : all_formats()) {
    if (format.write == nullptr) continue;
    for (const Problem problem : format.problems) {
      for (std::uint64_t seed = 0; seed < 40; ++seed) check_round_trip(format, problem, seed);
    }
  }
}

std::string with_line_ends(const std::string& text, const std::string& line_end) {
  std::string changed;
  for (const char byte : text) changed += byte == '\n' ? line_end : std::string(1, byte);
  return changed;
}

TEST_CASE("a file that was saved again in an ordinary way gives the same instance") {
  for (const Format& format : all_formats()) {
    if (format.write == nullptr) continue;
    const std::string name(format.name);
    CAPTURE(name);
    const std::string text = format_instance(
        FittingInstances(format, 4).make(format.problems.front()), {.format = name});
    const auto through = [&](const std::vector<std::string>& command) {
      return run_program(command, {.input = with_line_ends(text, "\r\n")}).out;
    };
    // An edge list can always be read in some other way, and fimi and sif have no signature.
    const ReadOptions options{.format = name == "fimi" || name == "edgelist" || name == "sif" ? name
                                                                                              : ""};
    const Instance clean = parse_instance(text, {.format = name});
    for (const std::string& saved :
         {"\xef\xbb\xbf" + text, with_line_ends(text, "\r"), text + "\n\n",
          text.substr(0, text.size() - 1), through({"gzip"}),
          through({"iconv", "-f", "UTF-8", "-t", "UTF-16"}),
          through({"iconv", "-f", "UTF-8", "-t", "WINDOWS-1252"})}) {
      CHECK(parse_instance(saved, options) == clean);
    }
  }
}

}  // namespace
}  // namespace coverkit::test
