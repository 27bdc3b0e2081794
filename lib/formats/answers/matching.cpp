// From the values of a model's variables to the items of an instance.
#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "lib/formats/answers/solver_answer.hpp"
#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/variables.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// How far from a whole number solvers themselves let an integer variable lie.
constexpr double integrality_tolerance = 1e-5;

class Matcher {
 public:
  Matcher(const SolverAnswer& answer, const Source& source, const Instance& instance,
          const WarningHandler& on_warning)
      : answer_(answer),
        source_(source),
        instance_(instance),
        on_warning_(on_warning),
        groups_(parts_of(instance).groups),
        has_waivers_(waiver_count(instance) > 0),
        indicators_(has_waivers_ ? parts_of(instance).system->element_names() : Names()) {}

  Solution match() {
    if (answer_.counts_columns) return match_columns();
    const bool is_numbered = answer_.values.empty() || answer_.values[0].name.empty();
    return is_numbered ? match_numbers(item_literals(instance_)) : match_names();
  }

 private:
  using Value = SolverAnswer::Value;

  static std::string describe(const Value& value) {
    return value.name.empty() ? std::to_string(value.number) : excerpt(value.name);
  }

  double real(const Value& value) const {
    const std::optional<double> number = parse_real(value.text);
    if (!number) {
      source_.fail(value.place, fmt::format("expected a value, found {}", excerpt(value.text)));
    }
    return *number;
  }

  bool is_zero(const Value& value) const { return std::abs(real(value)) <= integrality_tolerance; }

  bool is_one(const Value& value) const {
    if (std::abs(real(value) - 1) <= integrality_tolerance) return true;
    if (is_zero(value)) return false;
    source_.fail(
        value.place,
        fmt::format("the variable {} is {}, neither 0 nor 1, and is not rounded; was only the "
                    "relaxation solved?",
                    describe(value), value.text));
  }

  /// The items, each set at most once or always alike.
  class Choice {
   public:
    explicit Choice(Index count) : is_chosen_(count), is_given_(count) {}
    void assume(Index item) { is_chosen_[item] = true; }
    bool set(Index item, bool is_chosen) {
      if (is_given_[item]) return is_chosen_[item] == is_chosen;
      is_given_[item] = true;
      is_chosen_[item] = is_chosen;
      return true;
    }
    Solution solution() const { return selecting(is_chosen_); }

   private:
    std::vector<bool> is_chosen_;
    std::vector<bool> is_given_;
  };

  void apply(const Value& value, Index item, bool is_negated, Choice& choice) const {
    if (!choice.set(item, is_one(value) != is_negated)) {
      source_.fail(value.place, fmt::format("the variable {} is both 0 and 1", describe(value)));
    }
  }

  /// The most variables that a model of the instance has.
  std::uint64_t variable_limit() {
    if (!variable_limit_) {
      const Problem problem = instance_.problem();
      const bool has_model = std::ranges::count(covering_problems(), problem) > 0;
      const bool has_negation = std::ranges::any_of(item_literals(instance_), &Literal::is_negated);
      variable_limit_ =
          (has_model ? CoveringProgram(instance_, true).variable_count() : instance_.item_count()) +
          (has_negation ? 1 : 0);
    }
    return *variable_limit_;
  }

  Solution unknown(const Value& value) const {
    return referring_to_nothing(source_, value.place, instance_,
                                "for the variable " + describe(value));
  }

  Solution match_numbers(const std::vector<Literal>& literals) {
    Choice choice(instance_.item_count());
    std::vector<Index> item_of(own_variable_count(instance_) + 1, no_index);
    for (Index item = 0; item < literals.size(); ++item) {
      item_of[literals[item].number] = item;
      if (literals[item].is_negated) choice.assume(item);
    }
    for (const Value& value : answer_.values) {
      if (value.number >= item_of.size()) {
        if (!is_zero(value) && value.number > variable_limit()) return unknown(value);
      } else if (const Index item = item_of[value.number]; item != no_index) {
        apply(value, item, literals[item].is_negated, choice);
      }
    }
    return choice.solution();
  }

  /// Our models have the items first. One that was only read may have its clusters first, as the
  /// paper does, or its indicators, and then nothing but the stated objective shows it.
  Solution match_columns() {
    const auto from_column = [&](Index skipped) {
      std::vector<Literal> literals;
      for (Index item = 0; item < instance_.item_count(); ++item) {
        literals.push_back({skipped + item + 1, false});
      }
      return match_numbers(literals);
    };
    const auto is_as_stated = [&](const Solution& solution) {
      const Evaluation evaluation = instance_.evaluate(solution.selected);
      const double stated = std::abs(answer_.objective);
      return evaluation.feasible() && std::abs(std::abs(evaluation.value.numerator.to_double()) -
                                               stated) <= 1e-9 * std::max(stated, 1.0);
    };
    if (answer_.values.size() < instance_.item_count()) {
      return of_another_size(source_, instance_, answer_.values.size());
    }
    Solution items_first = from_column(0);
    const Index groups = groups_ != nullptr && !groups_->names().empty() ? groups_->count() : 0;
    const Index waivers = indicators_.empty() ? 0 : waiver_count(instance_);
    if (groups + waivers == 0 || is_as_stated(items_first)) return items_first;
    // The last cluster may be the one that was made for the sets in none.
    for (const Index skipped :
         {groups, std::max<Index>(groups, 1) - 1, waivers, waivers + groups}) {
      if (Solution items_later = from_column(skipped); is_as_stated(items_later))
        return items_later;
    }
    warn_at(on_warning_, source_, nullptr,
            "the columns are matched by position, and do not give the stated objective; the report "
            "of glpsol -o has their names");
    return items_first;
  }

  Solution match_names() {
    const Names& names = instance_.item_names();
    const auto negated_item = [&](const Value& value) {
      return names.find(negation_mark + std::string(value.name));
    };
    Choice choice(instance_.item_count());
    if (std::ranges::any_of(answer_.values,
                            [&](const Value& value) { return negated_item(value).has_value(); })) {
      for (Index item = 0; item < names.size(); ++item) {
        if (names[item].starts_with(negation_mark)) choice.assume(item);
      }
    }
    const std::size_t underscores = underscores_for(instance_);
    for (const Value& value : answer_.values) {
      std::optional<VariableName> ours = parse_variable_name(value.name);
      if (ours && ours->underscores != underscores) ours.reset();
      if (const std::optional<Index> item = names.find(value.name)) {
        apply(value, *item, false, choice);
      } else if (const std::optional<Index> negated = negated_item(value)) {
        apply(value, *negated, true, choice);
      } else if (ours && ours->kind == 'x' && ours->number <= instance_.item_count()) {
        apply(value, ours->number - 1, false, choice);
      } else if (!is_zero(value) && !is_auxiliary(value.name)) {
        return unknown(value);
      }
    }
    return choice.solution();
  }

  /// The variables that follow from the items. In opb, those too are called x.
  bool is_auxiliary(std::string_view name) {
    if (names_a_constant(name) || (groups_ != nullptr && groups_->names().find(name))) return true;
    if (indicators_.find(name)) return true;
    const std::optional<VariableName> parsed = parse_variable_name(name);
    if (!parsed || parsed->number > variable_limit()) return false;
    if (parsed->kind == 'x') return parsed->number > instance_.item_count();
    if (parsed->kind == 'u') return has_waivers_;
    return groups_ != nullptr || (parsed->kind == 'z' && parts_of(instance_).location != nullptr);
  }

  const SolverAnswer& answer_;
  const Source& source_;
  const Instance& instance_;
  const WarningHandler& on_warning_;
  const Groups* groups_;
  bool has_waivers_;
  /// Elements that were read from a model have their names.
  Names indicators_;
  std::optional<std::uint64_t> variable_limit_;
};

}  // namespace

Solution match_answer(const SolverAnswer& answer, const Source& source, const Instance& instance,
                      const WarningHandler& on_warning) {
  return answer.is_infeasible ? claiming_infeasible()
                              : Matcher(answer, source, instance, on_warning).match();
}

}  // namespace coverkit
