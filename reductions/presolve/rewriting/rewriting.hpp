#pragma once

#include <optional>

#include "reductions/presolve/decision.hpp"
#include "reductions/presolve/kernel.hpp"
#include "reductions/presolve/rewriting/hypergraph.hpp"

namespace coverkit {

/// A number for each of some sets, all of which are forgotten in constant time.
class SetNotes {
 public:
  void clear(Index set_count) {
    if (notes_.size() < set_count) notes_.resize(2 * std::size_t{set_count});
    if (++age_ != 0) return;
    std::ranges::fill(notes_, Note{});
    age_ = 1;
  }
  bool has(Index set) const { return notes_[set].age == age_; }
  void put(Index set, Index number = 0) { notes_[set] = {age_, number}; }
  Index operator[](Index set) const { return notes_[set].number; }

 private:
  struct Note {
    Index age = 0;
    Index number = 0;
  };
  std::vector<Note> notes_;
  Index age_ = 0;
};

/// Whether the rules that rewrite are sound for it, once any clusters are dissolved: it is plain,
/// it has a cover, and the costs leave room for those of new sets.
bool can_rewrite(const Covering& covering);

/// The second stage of presolve. Each decision is checked before it is applied, whoever proposes
/// it, so a record of decisions is a proof.
class Rewriting : public Hypergraph {
 public:
  /// A state to go back to.
  struct Mark {
    std::size_t edits;
    std::size_t record;
    std::size_t lifts;
    std::size_t pushes;
    Units paid;
    std::uint64_t allowance;
  };

  /// It can be rewritten, and no set pays for a cluster.
  explicit Rewriting(const Covering& covering);

  /// False, and nothing changes, if the decision does not hold or the allowance is used up.
  bool apply(const Decision& decision);
  /// Applies a decision unchecked: what is built on one that does not hold proves nothing.
  void perform(const Decision& decision);
  const std::vector<Index>& record() const { return record_; }

  /// The decisions of one record may take steps in proportion to the covering, and no more.
  bool affords(std::uint64_t steps) const { return steps <= allowance_; }

  Mark mark() const;
  void go_back(const Mark& mark);

  Kernel kernel() &&;

  // For the rules. A set that is removed is left out of a lifted cover unless a trade selects it.
  void pay(Units amount) { paid_ += amount; }
  void take(Index set);
  void on_lift(const Trade& trade) { add_trade(lifts_, trade); }
  void on_push(const Trade& trade) { add_trade(pushes_, trade); }
  /// Cleared, and the caller's until the next call.
  SetNotes& notes() const;

 private:
  void add_trade(Trades& trades, const Trade& trade);

  Index source_sets_;
  int scale_;
  Cost offset_;
  Units paid_ = 0;
  std::uint64_t allowance_;
  std::vector<Index> record_;
  Trades lifts_;
  Trades pushes_;
  mutable SetNotes notes_;
};

}  // namespace coverkit
