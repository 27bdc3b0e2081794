#include "reductions/presolve/trades.hpp"

#include <algorithm>
#include <cassert>

namespace coverkit {

void Trades::add(const Trade& trade) {
  for (const auto list : {trade.if_selected, trade.if_left, trade.select, trade.leave}) {
    entries_.push_back(static_cast<Index>(list.size()));
    for (const Index set : list) entries_.push_back(set);
  }
}

void Trades::end_decision() {
  if (decision_ends_.back() != size()) decision_ends_.push_back(size());
}

void Trades::truncate(std::size_t size) {
  entries_.resize(size);
  while (decision_ends_.back() > size) decision_ends_.pop_back();
  assert(decision_ends_.back() == size);
}

void Trades::make_forwards(Flags& selected) const { make(0, size(), selected); }

void Trades::make_backwards(Flags& selected) const {
  assert(decision_ends_.back() == size());
  for (std::size_t end = decision_ends_.size() - 1; end > 0; --end) {
    make(decision_ends_[end - 1], decision_ends_[end], selected);
  }
}

void Trades::make(std::size_t from, std::size_t to, Flags& selected) const {
  const auto next_list = [&] {
    const auto list = std::span(entries_).subspan(from + 1, entries_[from]);
    from += 1 + list.size();
    return list;
  };
  const auto is_selected = [&](Index set) { return selected[set] != 0; };
  while (from < to) {
    const Trade trade{next_list(), next_list(), next_list(), next_list()};
    if (!std::ranges::all_of(trade.if_selected, is_selected) ||
        std::ranges::any_of(trade.if_left, is_selected)) {
      continue;
    }
    for (const Index set : trade.select) selected[set] = 1;
    for (const Index set : trade.leave) selected[set] = 0;
  }
}

}  // namespace coverkit
