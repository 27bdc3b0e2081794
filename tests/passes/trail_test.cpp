#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>
#include <coverkit/trail.hpp>

#include "reductions/framework/fingerprint.hpp"
#include "tests/support/folders.hpp"

#include "tests/passes/laws.hpp"

namespace coverkit::test {

namespace {

std::string sample_trail_with(std::string_view old_part, std::string_view new_part) {
  std::string text = file_content(source_path("tests/samples/trail-v1.json"));
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

/// Stands for a heuristic: each release of it makes another choice, which shows as the offset.
struct Fickle {
  static constexpr std::string_view name = "fickle";
  static constexpr Law law = Law::optimum_only;
  Index choice;

  static Prediction predict(const SetCover& source) { return {source.sizes()}; }
  Reduced<SetCover> apply(const SetCover& source) const { return replay(source, {choice}); }
  static Reduced<SetCover> replay(const SetCover& source, const std::vector<Index>& record) {
    return {.target = SetCover(source.system(), record.at(0)), .record = record};
  }
};

}  // namespace

TEST_CASE("a trail of version 1 still lifts") {
  const Reduction reduction = read_trail(source_path("tests/samples/trail-v1.json"));
  CHECK(reduction.route() ==
        std::vector<std::string>{"edge-incidence", "expand-subsets", "presolve"});
  const Lifted lifted = reduction.lift(reduction.push({0, 2, 4}));
  CHECK(lifted.selected == Selection{0, 2, 4});
  CHECK(lifted.evaluation.cost == Cost::parse("14.5"));
}

TEST_CASE("a trail of version 2 still lifts") {
  const Reduction reduction = read_trail(source_path("tests/samples/trail-v2.json"));
  CHECK(reduction.route() == std::vector<std::string>{"plain-form", "presolve"});
  CHECK(reduction.target().item_count() == 0);
  CHECK(reduction.lift({}).evaluation.value == Ratio{4});
}

TEST_CASE("a trail comes back from a compressed file") {
  const ScratchFolder folder;
  const Reduction written = Pipeline::parse("neighborhoods,split-singletons")
                                .apply(generate(Problem::dominating_set).instance);
  write_trail(written, folder.path("trail.json.gz"));
  const Reduction read = read_trail(folder.path("trail.json.gz"));
  CHECK(read.source() == written.source());
  CHECK(read.target() == written.target());
  CHECK_THROWS_AS(read_trail(folder.path("trail.json.gz"), {.max_size = 10}), LimitError);
}

TEST_CASE("a trail replays the record, and not today's heuristic") {
  const Reduction written = Pipeline(Fickle{1}).apply(generate(Problem::scp).instance);
  const std::string text = format_trail(written);
  CHECK(parse_trail(text, {Fickle{2}}).target() == written.target());
  CHECK_THROWS_WITH_AS(parse_trail(text), doctest::Contains("unknown pass 'fickle'"), FileError);
}

TEST_CASE("a trail that was changed, or is none, is refused") {
  using doctest::Contains;
  const auto refused = [](const std::string& text, const char* cause) {
    CHECK_THROWS_WITH_AS(parse_trail(text), Contains(cause), FileError);
  };
  refused(sample_trail_with("2.5", "3.5"), "step 1, edge-incidence, does not give the target");
  refused(sample_trail_with("edge-incidence", "cover-ratio"), "cover-ratio takes scp");
  refused(sample_trail_with("\"version\": 1", "\"version\": 3"), "version");
  refused(sample_trail_with("\"fingerprint\": \"", "\"fingerprint\": \"x"), "hexadecimal");
  refused(format_instance(generate(Problem::vc).instance), "this is not a trail");
}

TEST_CASE("a fingerprint depends on costs, and not on the scale that they are stored on") {
  const Incidence sets = Incidence::from_rows(1, {{0}, {0}});
  const auto print = [&](const Costs& costs) { return fingerprint(SetCover({sets, costs})); };
  CHECK(print({1, 2}) == print(Costs{1, 2}.rescaled(5)));
  CHECK(print({1, 2}) != print({2, 1}));
}

}  // namespace coverkit::test
