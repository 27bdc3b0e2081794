#include "lib/formats/tables/id_pairs.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>

#include "lib/io/text.hpp"

namespace coverkit {

template <class Visitor>
void IdPairs::for_each_code(const Visitor& visit) {
  for (Index& code : mentioned_) visit(code);
  for (auto& [first, second] : pairs_) {
    visit(first);
    visit(second);
  }
}

void IdPairs::prepare_for(std::string_view id) {
  if (!is_numeric_ || plain_number(id)) return;
  is_numeric_ = false;
  for_each_code([&](Index& code) { code = ids_.intern(std::to_string(code)); });
}

Index IdPairs::code_of(std::string_view id) {
  return is_numeric_ ? *plain_number(id) : ids_.intern(id);
}

void IdPairs::add(std::string_view first, std::string_view second) {
  prepare_for(first);
  prepare_for(second);
  const Index first_code = code_of(first);
  pairs_.emplace_back(first_code, code_of(second));
}

void IdPairs::mention(std::string_view id) {
  prepare_for(id);
  mentioned_.push_back(code_of(id));
}

Names IdPairs::rank_numbers() {
  Names::Builder names;
  constexpr Index word_bits = 64;
  Index largest = 0;
  for_each_code([&](Index code) { largest = std::max(largest, code); });
  if (largest / word_bits > 2 * pairs_.size() + mentioned_.size()) {
    std::vector<Index> sorted;
    for_each_code([&](Index code) { sorted.push_back(code); });
    std::ranges::sort(sorted);
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    for (const Index number : sorted) names.add(std::to_string(number));
    for_each_code(
        [&](Index& code) { code = std::ranges::lower_bound(sorted, code) - sorted.begin(); });
    return std::move(names).build();
  }
  // A bit for each number stays in the cache where a table of ranks would not.
  std::vector<std::uint64_t> present(largest / word_bits + 1);
  const auto bit_of = [](Index code) { return std::uint64_t{1} << code % word_bits; };
  for_each_code([&](Index code) { present[code / word_bits] |= bit_of(code); });
  std::vector<Index> ranks;
  for (const std::uint64_t word : present) {
    const std::size_t base = ranks.size() * word_bits;
    ranks.push_back(static_cast<Index>(names.size()));
    for (std::uint64_t left = word; left != 0; left &= left - 1) {
      names.add(std::to_string(base + std::countr_zero(left)));
    }
  }
  if (names.size() == std::size_t{largest} + 1) return std::move(names).build();
  for_each_code([&](Index& code) {
    code = ranks[code / word_bits] + std::popcount(present[code / word_bits] & (bit_of(code) - 1));
  });
  return std::move(names).build();
}

std::pair<Names, IdPairs::Pairs> IdPairs::finish(const WarningHandler& on_warning) && {
  Names names = is_numeric_ ? rank_numbers() : std::move(ids_).finish_doubting(on_warning);
  return {std::move(names), std::move(pairs_)};
}

}  // namespace coverkit
