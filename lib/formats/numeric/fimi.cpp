// FIMI transactions: no header, and a line of items for each set. The elements are the items that
// occur; unless those are exactly 1 to n, their numbers are kept as their names.
#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/numeric/lists.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

constexpr std::string_view fimi_comments = "#%@";

/// Any lines of numbers would read, so the name must speak for it.
Match sniff_fimi(const Source& source) {
  const std::string extension = extension_of(source.name());
  if (extension != ".fimi" && extension != ".dat") return Match::no;
  // Enough to tell sorted lines from a header with counts or costs under it.
  constexpr std::uint64_t judged_lines = 1000;
  Scanner scanner(source, Scanner::Layout::lines);
  bool has_edge_width = true;
  bool is_sorted = true;
  bool is_matrix = true;
  std::uint64_t line = 0;
  for (; line < judged_lines && scanner.next_line(fimi_comments); ++line) {
    std::optional<std::uint64_t> last;
    std::size_t length = 0;
    for (; length < judged_lines && !scanner.at_line_end(); ++length) {
      const std::optional<std::uint64_t> item = parse_whole(scanner.word());
      if (!item && length == 0 && line < sniffed_lines) return Match::no;
      is_sorted &= last < item;
      is_matrix &= item <= 1U;
      last = item;
    }
    has_edge_width &= length == 2 || line >= sniffed_lines;
    scanner.line();
  }
  // Rows of 0 and 1 with repeats are a matrix, which is a table.
  if (is_matrix && !is_sorted && !has_edge_width) return Match::no;
  // Pairs may as well be edges, and a format that is only loose would not be weighed against that.
  if (has_edge_width) return Match::possible;
  return is_sorted ? Match::apt : Match::loose;
}

/// Replaces each item by its rank, and returns the distinct items in order.
std::vector<Index> rank_items(std::vector<Index>& items) {
  std::vector<Index> distinct;
  const Index largest = items.empty() ? 0 : std::ranges::max(items);
  if (largest / 4 > items.size()) {
    distinct = items;
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (Index& item : items) {
      item = static_cast<Index>(std::ranges::lower_bound(distinct, item) - distinct.begin());
    }
    return distinct;
  }
  std::vector<Index> rank(std::size_t{largest} + 1, no_index);
  for (const Index item : items) rank[item] = 0;
  for (Index item = 0; item <= largest; ++item) {
    if (rank[item] == no_index) continue;
    rank[item] = static_cast<Index>(distinct.size());
    distinct.push_back(item);
  }
  for (Index& item : items) item = rank[item];
  return distinct;
}

Names names_of_items(const std::vector<Index>& distinct) {
  if (distinct.empty() || (distinct.front() == 1 && distinct.back() == distinct.size())) return {};
  Names::Builder names;
  for (const Index item : distinct) names.add(std::to_string(item));
  return std::move(names).build();
}

Content read_fimi(const Source& source, const ReadOptions& /*options*/) {
  Scanner scanner(source, Scanner::Layout::lines);
  std::vector<Index> starts{0};
  std::vector<Index> items;
  reserve_for(items, no_index, scanner);
  while (scanner.next_line(fimi_comments)) {
    while (!scanner.at_line_end()) items.push_back(scanner.count("an item's number"));
    starts.push_back(checked_count(items.size(), "nonzeros"));
  }
  const std::vector<Index> distinct = rank_items(items);
  Costs costs = Costs::uniform(starts.size() - 1, 1);
  return SetCover(SetSystem(Incidence(distinct.size(), std::move(starts), std::move(items)),
                            std::move(costs), {}, names_of_items(distinct)));
}

void write_fimi(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const SetSystem& system = instance.get<SetCover>().system();
  require_coverable(system, "fimi");
  for (const Set set : system.sets()) {
    if (!system.elements_of(set).empty()) continue;
    throw Error(fmt::format("set {} is empty, which fimi cannot say; `--to orlib` can",
                            system.set_names().describe(set)));
  }
  put_id_lines(out, system.incidence());
}

}  // namespace

Format fimi_format() {
  return {.name = "fimi",
          .summary = "FIMI transactions: a line of items for each set",
          .extensions = {".fimi", ".dat"},
          .problems = {Problem::scp},
          .costs = CostsHeld::only_ones,
          .sniff = sniff_fimi,
          .read = read_fimi,
          .write = write_fimi,
          .lists_sets = true};
}

}  // namespace coverkit
