#include <coverkit/io.hpp>
#include <coverkit/problems.hpp>

#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

std::string refusal_to_write(const Instance& instance, const std::string& format) {
  return error_of([&] { format_instance(instance, {.format = format}); });
}

TEST_CASE("what a format cannot hold is refused, with the command that would do") {
  const SetSystem sets(Incidence::from_rows(2, {{0}, {0, 1}}), {1, 2});
  const Graph graph({1, Cost::parse("0.4")}, {{0, 1}});
  check_mentions(refusal_to_write(ClusteredSetCover(sets, Groups({0, 0}, {3})), "orlib"),
                 "`coverkit reduce FILE --into scp -o OUT --to orlib`");
  check_mentions(refusal_to_write(LabeledVertexCover(graph, Groups({0, 0}, {3})), "dimacs"),
                 "--into vc");
  check_mentions(refusal_to_write(DominatingSet(graph), "dimacs"), "--problem vc");
  check_mentions(refusal_to_write(SetCover(sets, 9), "rail"),
                 "cannot hold the offset 9; `coverkit convert FILE OUT --to json");
  check_mentions(refusal_to_write(SetCover(sets), "pace"), "the cost 2, only costs of 1");
  check_mentions(refusal_to_write(VertexCover(graph), "metis"), "the cost 0.4, only whole numbers");
  check_mentions(refusal_to_write(VertexCover(Graph({1}, {{0, 0}})), "metis"),
                 "vertex 1 has a loop");
  const SetCover uncoverable(SetSystem(Incidence::from_rows(2, {{0}}), {1}));
  for (const char* format : {"fimi", "hmetis", "pace"}) {
    check_mentions(refusal_to_write(uncoverable, format), "element 2");
  }
  check_mentions(error_of([&] { format_instance(uncoverable, {.strong_model = true}); }),
                 "only a solver model");
}

TEST_CASE("a format that cannot hold a condition names it") {
  const Instance cover = SetCover(SetSystem(Incidence::from_rows(1, {{0}, {0}}), {1, 2}));
  check_mentions(refusal_to_write(impose(cover, {.demand = 2}), "orlib"), "with demands");
  check_mentions(refusal_to_write(impose(cover, {.budget = 2}), "csv"), "with a budget");
  const Instance sites = FacilityLocation({1, 2}, 1, {3, 4});
  check_mentions(refusal_to_write(impose(sites, {.required = Selection{0}}), "orlib-cap"),
                 "required facilities");
  check_mentions(refusal_to_write(cover, "xlsx"), "only read");
}

TEST_CASE("dropped names are warned about") {
  Warnings warnings;
  const VertexCover named(Graph({1, 1}, {{0, 1}}, {"a", "b"}));
  CHECK(format_instance(named, {.format = "pace", .on_warning = warnings.handler()}) ==
        "p td 2 1\n1 2\n");
  check_mentions(warnings.text, "pace has no names");
}

TEST_CASE("the name chooses the first format of its extension that holds the instance") {
  const ScratchFolder folder;
  const auto written_as = [&](const std::string& name, Cost cost) {
    write_instance(SetCover(SetSystem(Incidence::from_rows(1, {{0}}), {cost})), folder.path(name));
    return read_instance_file(folder.path(name)).format;
  };
  CHECK(written_as("a.hgr", 1) == "pace");
  CHECK(written_as("a.HGR.xz", 2) == "hmetis");
  CHECK(written_as("plain", 2) == "json");
  check_mentions(error_of([&] { written_as("a.docx", 1); }), "name one with --to");
}

}  // namespace
}  // namespace coverkit::test
