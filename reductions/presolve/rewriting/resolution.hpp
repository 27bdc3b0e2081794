// Some rules show that a cover may as well single out just one of some sets: as the only one that
// it holds, or the only one that it lacks. Then the sets can go. The cheapest choice is paid, and
// each dearer one leaves a new set that costs the difference.
//
// A choice demands that other sets cover each element which it misses, and that its new set be
// selected. So some choice can be made unless each has a demand that fails: the new elements are
// the unions of one demand from each, less those that an edge or another union implies.
#pragma once

#include <optional>

// Depending on what it inlines, GCC 12 sees a read past the buffer in a small_vector's move.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif
#include <boost/container/small_vector.hpp>
#pragma GCC diagnostic pop

#include "reductions/presolve/rewriting/rewriting.hpp"

namespace coverkit {

enum class SingledOut { held, lacking };

class Resolution {
 public:
  /// These bound the time of one decision, which is quadratic in the unions.
  static constexpr std::size_t most_unions = 1024;
  static constexpr std::size_t widest_union = 64;

  /// The sets are ascending, and outlast it. Nothing if it would pass those bounds.
  static std::optional<Resolution> plan(const Rewriting& graph, std::span<const Index> sets,
                                        SingledOut way);

  /// The change in bulk.
  std::int64_t growth() const { return growth_; }
  /// The trades that make a cover single out one set have been added.
  void perform(Rewriting& graph) const;

 private:
  /// Ascending sets, of which one is to be selected.
  using Demand = boost::container::small_vector<Index, 6>;
  using Demands = std::vector<Demand>;

  Resolution(std::span<const Index> sets, SingledOut way)
      : sets_(sets), way_(way), demands_(sets.size()) {}

  static void drop_implied(const Rewriting& graph, Demands& demands);
  void add_demands(std::span<const Index> element);
  bool gather_demands(const Rewriting& graph);
  bool multiply(const Rewriting& graph, const Demands& demands);
  void add_lifts(Rewriting& graph) const;

  std::span<const Index> sets_;
  SingledOut way_;
  /// For each choice.
  std::vector<Demands> demands_;
  std::vector<Units> costs_;
  Demands unions_{Demand{}};
  std::int64_t growth_ = 0;
};

}  // namespace coverkit
