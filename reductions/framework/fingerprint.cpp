#include "reductions/framework/fingerprint.hpp"

#include <bit>
#include <span>

#include "lib/instances/description.hpp"
#include "lib/io/output.hpp"
#include "lib/support/random.hpp"

namespace coverkit {
namespace {

class Hasher {
 public:
  std::uint64_t digest() const { return mix_bits(state_); }

  void add_word(std::uint64_t word) { state_ = std::rotl((state_ ^ word) * multiplier, 29); }

  void add(std::span<const Index> indices) {
    add_word(indices.size());
    for (std::size_t at = 1; at < indices.size(); at += 2) {
      add_word(std::uint64_t{indices[at]} << 32 | indices[at - 1]);
    }
    if (indices.size() % 2 == 1) add_word(indices.back());
  }
  void add(const Incidence& incidence) {
    add_word(incidence.column_count());
    add(incidence.starts());
    add(incidence.entries());
  }
  void add(const Cost& cost) { add_units(cost.units(), to_finest_scale(cost.scale())); }
  void add(const Costs& costs) {
    add_word(costs.size());
    const Wrapping factor = to_finest_scale(costs.scale());
    for (std::size_t at = 0; at < costs.size(); ++at) add_units(costs.units(at), factor);
  }
  void add(const SetSystem& system) {
    add(system.incidence());
    add(system.costs());
  }
  void add(const Graph& graph) {
    add(graph.incidence());
    add(graph.costs());
  }
  void add(const Groups& groups) {
    add(groups.group_of());
    add(groups.costs());
  }
  void add(const FacilityLocation& location) {
    add_word(location.customer_count());
    add(location.opening_costs());
    add(location.service_costs());
  }
  void add(const ElementTerms& terms) {
    add(terms.demands());
    add(terms.weights());
    add(terms.penalties());
    for (Index element = 0; element < terms.penalties().size(); ++element) {
      add_word(terms.has_penalty(element) ? 1 : 0);
    }
  }
  void add_text(std::string_view text) {
    for (const char letter : text) add_word(static_cast<unsigned char>(letter));
  }

 private:
  __extension__ using Wrapping = unsigned __int128;
  static constexpr std::uint64_t multiplier = 0x9fb21c651e98df25;
  static constexpr int finest_scale = 37;

  /// Equal costs may be stored on different scales. On one scale, modulo 2^128, they hash alike.
  static Wrapping to_finest_scale(int scale) {
    Wrapping factor = 1;
    for (; scale < finest_scale; ++scale) factor *= 10;
    return factor;
  }
  void add_units(Units units, Wrapping factor) {
    const Wrapping scaled = static_cast<Wrapping>(units) * factor;
    add_word(static_cast<std::uint64_t>(scaled) ^
             mix_bits(static_cast<std::uint64_t>(scaled >> 64)));
  }

  std::uint64_t state_ = multiplier;
};

}  // namespace

std::uint64_t fingerprint(const Instance& instance) {
  Hasher hasher;
  hasher.add_text(problem_info(instance.problem()).name);
  // Released trails hold these digests: a part that is new counts only where it is present.
  const InstanceParts parts = parts_of(instance);
  if (parts.system != nullptr) hasher.add(*parts.system);
  if (parts.graph != nullptr) hasher.add(*parts.graph);
  if (parts.groups != nullptr) hasher.add(*parts.groups);
  if (parts.location != nullptr) hasher.add(*parts.location);
  const std::optional<Cost> constant = parts.fixed_cost ? parts.fixed_cost : parts.budget;
  if (constant) hasher.add(*constant);
  if (!constant || parts.offset != 0) hasher.add(parts.offset);
  if (parts.coverage) hasher.add(*parts.coverage);
  if (parts.terms != ElementTerms()) hasher.add(parts.terms);
  if (!parts.choices.empty()) {
    hasher.add(parts.choices.required);
    hasher.add(parts.choices.forbidden);
  }
  if (const auto write_own = description_of(instance).own.write) {
    Output out;
    write_own(instance, out);
    hasher.add_text(out.take_text());
  }
  return hasher.digest();
}

}  // namespace coverkit
