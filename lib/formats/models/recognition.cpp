// The second half of recognising a covering program. A clause with no premise is an element. One
// with a premise and one member links a set to its cluster. One with a premise and several members
// defines a share of the strong model, which is replaced by those members.
#include "lib/formats/models/recognition.hpp"

#include <algorithm>
#include <span>

#include <fmt/core.h>

#include <coverkit/problems/set_cover.hpp>

#include "lib/formats/models/clauses.hpp"
#include "lib/instances/free_group.hpp"
#include "lib/instances/gather_rows.hpp"

namespace coverkit {
namespace {

struct Role {
  /// The variable of its cluster.
  Index head = no_index;
  /// For a share.
  const Clause* definition = nullptr;
  /// Its place among the sets, and among the clusters. A cluster's variable that also covers is
  /// both: a cluster, and a free set in it.
  Index set = no_index;
  Index cluster = no_index;
  bool is_cluster = false;
  bool is_forbidden = false;
};

class Recogniser {
 public:
  Recogniser(const LinearProgram& program, const Source& source, ClauseForm form)
      : program_(program),
        source_(source),
        form_(std::move(form)),
        roles_(program.variables.size()),
        covers_(program.variables.size()) {}

  Instance recognise() && {
    for (const Clause& clause : form_.clauses) assign_roles(clause);
    mark_noted_clusters();
    for (const Clause& clause : form_.clauses) {
      if (clause.premise != no_index && roles_[clause.premise].definition == &clause) {
        check_share(clause);
      }
    }
    number_sets_and_clusters();
    const bool is_named = !has_our_names();
    const Cost offset = unscaled(form_.offset) + program_.note.offset;
    SetSystem system(incidence(), costs_of(sets_, true), is_named ? names_of(sets_) : Names(),
                     is_named ? element_names() : Names());
    if (clusters_.empty() && !program_.note.clusters) return SetCover(std::move(system), offset);
    return ClusteredSetCover(std::move(system), groups(is_named), offset);
  }

 private:
  std::span<const Index> members(const Clause& clause) const {
    return std::span(form_.members).subspan(clause.first, clause.last - clause.first);
  }
  std::string name(Index variable) const { return excerpt(program_.names[variable]); }
  Cost unscaled(const Cost& cost) const { return cost * Cost::from_units(1, program_.note.scale); }

  [[noreturn]] void refuse(const Clause& clause, const std::string& reason) const {
    if (clause.row != no_index) refuse_row(program_, source_, clause.row, reason);
    source_.fail(program_.variables[clause.premise].place,
                 "not a covering program: a bound " + reason);
  }

  void assign_roles(const Clause& clause) {
    const std::span<const Index> listed = members(clause);
    if (clause.premise == no_index) {
      elements_.push_back(&clause);
      for (const Index member : listed) covers_[member] = true;
      return;
    }
    Role& role = roles_[clause.premise];
    if (role.is_cluster) {
      refuse(clause, fmt::format("restricts {}, which is a cluster", name(clause.premise)));
    }
    if (listed.empty()) {
      role.is_forbidden = true;
    } else if (listed.size() == 1) {
      link(clause, listed[0]);
    } else if (role.definition != nullptr || form_.costs[clause.premise] != 0) {
      refuse(clause, fmt::format("makes {} depend on a choice of others", name(clause.premise)));
    } else {
      role.definition = &clause;
    }
  }

  void link(const Clause& clause, Index head) {
    Role& role = roles_[clause.premise];
    if (role.head != no_index && role.head != head) {
      refuse(clause, fmt::format("puts {} in a second cluster, beside {}", name(clause.premise),
                                 name(role.head)));
    }
    Role& cluster = roles_[head];
    if (cluster.head != no_index || cluster.definition != nullptr || cluster.is_forbidden) {
      refuse(clause, fmt::format("makes a cluster of {}, which another row restricts", name(head)));
    }
    role.head = head;
    cluster.is_cluster = true;
  }

  /// Nothing but our note tells an empty cluster from an empty set.
  void mark_noted_clusters() {
    const std::size_t first = program_.note.sets.value_or(no_index);
    const std::size_t last = std::min(first + program_.note.clusters.value_or(0), roles_.size());
    const auto mark = [&](std::size_t variable) {
      Role& role = roles_[variable];
      role.is_cluster |= !covers_[variable] && role.head == no_index && role.definition == nullptr;
    };
    for (std::size_t variable = first; variable < last; ++variable) mark(variable);
    for (const Index number : program_.note.empty) {
      if (number <= roles_.size()) mark(number - 1);
    }
  }

  void check_share(const Clause& clause) {
    const Index head = roles_[clause.premise].head;
    for (const Index member : members(clause)) {
      const Role& role = roles_[member];
      if (role.definition != nullptr || (head != no_index && role.head != head)) {
        refuse(clause, fmt::format("makes {} depend on {}, which is no set of its cluster",
                                   name(clause.premise), name(member)));
      }
      covers_[member] = true;
    }
  }

  void number_sets_and_clusters() {
    for (Index variable = 0; variable < roles_.size(); ++variable) {
      Role& role = roles_[variable];
      if (form_.is_constant[variable] || role.definition != nullptr) continue;
      if (role.is_cluster) {
        role.cluster = static_cast<Index>(clusters_.size());
        clusters_.push_back(variable);
      }
      if (!role.is_cluster || covers_[variable]) {
        role.set = static_cast<Index>(sets_.size());
        sets_.push_back(variable);
      }
    }
  }

  /// Whether the sets are x1, x2 and so on only because we wrote them so.
  bool has_our_names() const {
    return program_.note.sets == sets_.size() && std::ranges::all_of(sets_, [&](Index variable) {
             const std::optional<VariableName> parsed =
                 parse_variable_name(program_.names[variable]);
             return parsed && parsed->kind == 'x' && parsed->number == roles_[variable].set + 1 &&
                    !form_.is_negated[variable];
           });
  }

  Incidence incidence() const {
    // Most variables are the set of their own number, and need no look at their role.
    Index plain = 0;
    while (plain < roles_.size() && roles_[plain].set == plain && !roles_[plain].is_forbidden)
      ++plain;
    std::vector<bool> is_used(roles_.size());
    for (const Clause* element : elements_) {
      for (const Index member : members(*element)) {
        if (member < plain) continue;
        if (roles_[member].definition != nullptr && is_used[member]) {
          refuse(*element, fmt::format("uses {}, the share of another element", name(member)));
        }
        is_used[member] = true;
      }
    }
    return gather_rows(
        static_cast<Index>(sets_.size()), static_cast<Index>(elements_.size()), [&](auto emit) {
          for (Index element = 0; element < elements_.size(); ++element) {
            for (const Index& member : members(*elements_[element])) {
              if (member < plain) {
                emit(member, element);
                continue;
              }
              const Role& role = roles_[member];
              if (role.is_forbidden) continue;
              for (const Index set :
                   role.definition != nullptr ? members(*role.definition) : std::span(&member, 1)) {
                if (!roles_[set].is_forbidden) emit(roles_[set].set, element);
              }
            }
          }
        });
  }

  Costs costs_of(const std::vector<Index>& variables, bool are_sets) const {
    Costs::Builder costs;
    for (const Index variable : variables) {
      costs.add(are_sets && roles_[variable].is_cluster ? Cost() : unscaled(form_.costs[variable]));
    }
    return std::move(costs).build();
  }

  Names names_of(const std::vector<Index>& variables) const {
    Names::Builder names;
    for (const Index variable : variables) {
      names.add(std::string(form_.is_negated[variable] ? 1 : 0, negation_mark) +
                std::string(program_.names[variable]));
    }
    return std::move(names).build();
  }

  Names element_names() const {
    Names::Builder names;
    for (const Clause* element : elements_) {
      const std::string_view row =
          element->row == no_index ? "" : program_.constraints[element->row].name;
      names.add(names.find(row) ? "" : row);
    }
    return std::move(names).build();
  }

  Groups groups(bool is_named) const {
    std::vector<Index> cluster_of;
    for (const Index variable : sets_) {
      const Role& role = roles_[variable];
      cluster_of.push_back(role.head == no_index ? role.cluster : roles_[role.head].cluster);
    }
    return with_free_group({std::move(cluster_of), costs_of(clusters_, false),
                            is_named ? names_of(clusters_) : Names()});
  }

  const LinearProgram& program_;
  const Source& source_;
  ClauseForm form_;
  std::vector<Role> roles_;
  /// Apart from the roles, so that it stays in the cache.
  std::vector<bool> covers_;
  std::vector<const Clause*> elements_;
  std::vector<Index> sets_;
  std::vector<Index> clusters_;
};

}  // namespace

Instance recognise_cover(const LinearProgram& program, const Source& source,
                         const ReadOptions& options) {
  return Recogniser(program, source, clause_form(program, source, options)).recognise();
}

}  // namespace coverkit
