// Models with demands, penalties, shares and budgets, as coverkit and as people write them.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

#include "lib/formats/models/linear_program.hpp"
#include "lib/support/random.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"

namespace coverkit::test {
namespace {

std::optional<Cost> best_value(const Instance& instance) {
  const bool maximises = problem_info(instance.problem()).maximises;
  std::optional<Cost> best;
  for (Index bits = 0; bits < 1U << instance.item_count(); ++bits) {
    Selection selected;
    for (Index item = 0; item < instance.item_count(); ++item) {
      if ((bits >> item & 1) != 0) selected.push_back(item);
    }
    const Evaluation evaluation = instance.evaluate(selected);
    const Cost value = evaluation.value.numerator;
    if (evaluation.feasible() && (!best || (maximises ? value > *best : value < *best)))
      best = value;
  }
  return best;
}

/// The model's own optimum. It tries halves for continuous variables, and 2 where bounds allow.
class ModelEnumeration {
 public:
  explicit ModelEnumeration(const LinearProgram& program) : program_(program) { descend(); }
  std::optional<double> optimum() const { return best_; }

 private:
  double number(LinearProgram::Number place, double otherwise) const {
    return place == LinearProgram::unbounded ? otherwise : program_.numbers[place].to_double();
  }

  bool is_violated(Index row) const {
    double sum = 0;
    for (const auto [variable, coefficient] : program_.terms_of(row)) {
      if (variable >= values_.size()) return false;
      sum += number(coefficient, 0) * values_[variable];
    }
    return sum < number(program_.constraints[row].lower, sum) ||
           sum > number(program_.constraints[row].upper, sum);
  }

  void descend() {
    for (Index row = 0; row < program_.row_count(); ++row) {
      if (is_violated(row)) return;
    }
    if (values_.size() == program_.variable_count()) {
      double value = program_.constant.to_double();
      for (Index at = 0; at < values_.size(); ++at)
        value += program_.variables[at].cost.to_double() * values_[at];
      if (!best_ || (program_.maximises ? value > *best_ : value < *best_)) best_ = value;
      return;
    }
    const LinearProgram::Variable& variable = program_.variables[values_.size()];
    for (const double value : {0.0, 0.5, 1.0, 2.0}) {
      if (value < number(variable.lower, 0) || value > number(variable.upper, 2) ||
          (value == 0.5 && variable.is_integer)) {
        continue;
      }
      values_.push_back(value);
      descend();
      values_.pop_back();
    }
  }

  const LinearProgram& program_;
  std::vector<double> values_;
  std::optional<double> best_;
};

/// A model of one of the usual shapes. A damaged one has some of its choices made at random.
class HandWrittenModel {
 public:
  HandWrittenModel(Random& random, bool is_damaged) : random_(random), is_damaged_(is_damaged) {
    const auto shape = random_.below(4);
    const bool is_budget = shape == 3;
    const bool has_knapsack = shape >= 2;
    const bool means_met = is_budget || random_.below(2) == 0;
    std::string prices;
    std::string weights;
    for (int set = 0; set < sets; ++set) prices += fmt::format(" + {} s{}", number(1, 4), set);
    if (random_.below(2) == 0) {
      prices += fmt::format(" + {} site", number(0, 3));
      add_row(random_.below(2) == 0 ? "s0 - site" : fmt::format("s0 + s1 - {} site", slip(2)),
              "<=", 0);
      declare("site");
    }
    for (int element = 0; element < elements; ++element) {
      const std::string name = fmt::format("e{}", element);
      const int demand = number(1, 3) / 3 + 1;
      std::string sum = fmt::format("s{} + s{}", element, element + 1);
      if (random_.below(2) == 0) sum += fmt::format(" + {} s{}", slip(1), (element + 2) % sets);
      if (shape == 0) {
        add_row(sum, ">=", demand);
        continue;
      }
      add_row(fmt::format("{} {} {} {}", sum, means_met ? '-' : '+', slip(demand), name),
              ">=", means_met ? 0 : demand);
      declare(name);
      weights += fmt::format(" + {} {}", number(element == 0 ? 1 : 0, 3), name);
      if (!is_budget) prices += fmt::format(" {} {} {}", means_met ? '-' : '+', number(0, 3), name);
    }
    if (has_knapsack)
      add_row(is_budget ? prices : weights,
              means_met && !is_budget ? ">=" : "<=", number(is_budget ? 4 : 1, 6));
    for (int set = 0; set < sets; ++set) declare(fmt::format("s{}", set));
    if (random_.below(3) == 0) bounds_ += fmt::format(" s{} = {}\n", number(2, 3), number(0, 1));
    text_ = fmt::format("{}\n 5 {}\nSubject To\n{}Bounds\n{}General\n{}\nEnd\n",
                        is_budget ? "Maximize" : "Minimize", is_budget ? weights : prices, rows_,
                        bounds_, integers_);
  }

  const std::string& text() const { return text_; }

 private:
  static constexpr int sets = 4;
  static constexpr int elements = 3;

  int number(int least, int most) {
    return least + static_cast<int>(random_.below(most - least + 1));
  }
  bool slips() { return is_damaged_ && random_.below(12) == 0; }
  int slip(int right) { return slips() ? number(0, 3) : right; }

  void add_row(const std::string& sum, const char* relation, int side) {
    constexpr std::array relations{"<=", ">=", "="};
    rows_ += fmt::format(" {} {} {}\n", sum, slips() ? relations.at(random_.below(3)) : relation,
                         slip(side));
  }

  void declare(const std::string& name) {
    bounds_ += fmt::format(" {} <= {}\n", name, slips() ? 2 : 1);
    if (slips()) bounds_ += fmt::format(" {} = {}\n", name, number(0, 1));
    if (!slips()) integers_ += ' ' + name;
  }

  Random& random_;
  bool is_damaged_;
  std::string rows_;
  std::string bounds_;
  std::string integers_;
  std::string text_;
};

Instance mixed_instance(Random& random) {
  const auto count = static_cast<Index>(random.below(5));
  const auto element_count = static_cast<Index>(random.below(5));
  const auto amount = [&] { return Cost::from_units(random.below(5) * 5, 1); };
  std::vector<std::vector<Index>> sets(count);
  std::vector<Cost> costs;
  std::vector<Index> cluster_of;
  CoverDetails details{.offset = random.below(2) == 0 ? 0 : amount() - 1};
  for (Index set = 0; set < count; ++set) {
    for (Index element = 0; element < element_count; ++element) {
      if (random.below(2) == 0) sets[set].push_back(element);
    }
    costs.push_back(amount());
    cluster_of.push_back(static_cast<Index>(random.below(3)) - 1);
    if (random.below(4) == 0)
      (random.below(2) == 0 ? details.choices.required : details.choices.forbidden).push_back(set);
  }
  if (random.below(2) == 0) details.clusters = Groups(cluster_of, {amount(), amount()});
  const auto goal = random.below(3);
  std::vector<Index> demands;
  std::vector<Cost> weights;
  std::vector<Cost> penalties;
  std::vector<bool> is_penalised;
  for (Index element = 0; element < element_count; ++element) {
    demands.push_back(static_cast<Index>(random.below(4)));
    weights.push_back(amount());
    penalties.push_back(goal == 2 ? 0 : amount());
    is_penalised.push_back(penalties.back() != 0 || (goal == 0 && random.below(2) == 0));
  }
  details.terms = ElementTerms(demands, weights, penalties, is_penalised);
  const SetSystem system(Incidence::from_rows(element_count, sets), costs);
  if (goal == 2) return BudgetedCoverage(system, amount() * 3, details);
  return GeneralCover(system, details,
                      goal == 1 ? std::optional(amount() * Cost::parse("1.25")) : std::nullopt);
}

Instance from_json(std::string_view text) { return parse_instance(text, {.format = "json"}); }

}  // namespace

TEST_CASE("lp, mps and opb give back all conditions") {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const Instance instance = mixed_instance(random);
    for (const std::string format : {"lp", "mps", "opb"}) {
      const std::string text =
          format_instance(instance, {.format = format, .strong_model = round % 2 == 0});
      CAPTURE(text);
      CHECK(report_of(text).find("warning") == std::string::npos);
      CHECK(format_instance(parse_instance(text)) == format_instance(instance));
      if (format != "lp") continue;
      const Source source = Source::from_text(text);
      const LinearProgram program = read_lp(source);
      const std::optional<Cost> best = best_value(instance);
      CHECK(ModelEnumeration(program).optimum() ==
            (best ? std::optional(best->to_double()) : std::nullopt));
    }
  }
}

TEST_CASE("a model as people write it keeps its optimum, and a damaged one does or is refused") {
  Random random(4);
  int damaged_and_read = 0;
  for (int round = 0; round < 2000; ++round) {
    const bool is_damaged = round % 4 != 0;
    const HandWrittenModel model(random, is_damaged);
    CAPTURE(model.text());
    const Source source = Source::from_text(model.text());
    const LinearProgram program = read_lp(source);
    std::optional<Instance> instance;
    try {
      instance = parse_instance(model.text());
    } catch (const FileError& error) {
      CHECK_MESSAGE(is_damaged, std::string(error.what()));
      continue;
    }
    damaged_and_read += is_damaged ? 1 : 0;
    const bool maximises = problem_info(instance->problem()).maximises;
    // The weight met stands for the weight left, which differs by a constant.
    if (maximises && !program.maximises) continue;
    std::optional<double> value;
    if (const auto best = best_value(*instance))
      value = (maximises == program.maximises ? 1 : -1) * best->to_double();
    CHECK(value == ModelEnumeration(program).optimum());
  }
  CHECK(damaged_and_read > 300);
}

TEST_CASE("the usual models become the problems that they mean") {
  const std::string sets =
      R"("sets": [{"name": "a", "cost": 2, "elements": [1]}, {"name": "b", "cost": 3, "elements": [1, 2]}, {"name": "c", "cost": 4, "elements": [2]}])";
  const std::string elements =
      R"("elements": [{"name": "p", "weight": 5}, {"name": "q", "weight": 7}], )" + sets + "}";
  const std::string met = " a + b - p >= 0\n b + c - q >= 0\n";
  const std::string unmet = " a + b + p >= 1\n b + c + q >= 1\n";
  const std::string prices = "2 a + 3 b + 4 c";
  const auto read = [](const std::string& objective, const std::string& rows) {
    return format_instance(parse_instance(objective + "\nst\n" + rows +
                                          "\nbounds\n p <= 1\n q <= 1\nbinary\n a b c\nend"));
  };
  const std::string share =
      format_instance(from_json(R"({"problem": "general-cover", "coverage": 6, )" + elements));
  CHECK(read("min " + prices, met + " 5 p + 7 q >= 6") == share);
  CHECK(read("min " + prices, " 5 p + 7 q <= 6\n" + unmet) == share);
  const std::string budget =
      format_instance(from_json(R"({"problem": "bmcp", "budget": 4, )" + elements));
  CHECK(read("max 5 p + 7 q", met + prices + " <= 4") == budget);
  CHECK(read("min -5 p - 7 q", met + prices + " <= 4") == budget);
  CHECK(read("min 5 p + 7 q", unmet + prices + " <= 4") == budget);
  check_mentions(read("max 5 p + 7 q", met + " a + b + c = 2\n a = 1\n c = 0"), R"("budget":2,)");
  check_mentions(
      outline_of(
          "max p\nst\n a + b - p >= 0\n must: a + c >= 1\n a + b + c <= 1\nbin\n a b c p\nend"),
      "row 'must' has no indicator");

  const Instance numbered = parse_instance(
      "min: -5 x1 -7 x2 ;\n+1 x3 +1 x4 -1 x1 >= 0 ;\n+1 x4 +1 x5 -1 x2 >= 0 ;\n-2 x3 -3 x4 -4 x5 "
      ">= -4 ;\n");
  CHECK(best_value(numbered) == 12);
  CHECK(parse_solution("v x1 x2 -x3 x4 -x5\n", numbered).selected == Selection{1});
  CHECK(parse_instance(format_instance(numbered, {.format = "opb"})) == numbered);
}

TEST_CASE("the textbook facility model, and fixed variables, keep their optimum") {
  CHECK(outline_of("min\n a1 + 6 a2 + 5 f + 4 g\nst\n r: a1 + a2 = 1\n a1 - f <= 0\n a2 - g <= 0\n"
                   "bounds\n f = 0\nbin\n f g\nend") == "a1@f{} a2:6@g{r} | f:5 g:4");
  CHECK(outline_of("min\n 2 a + 3 b\nst\n r: a + b >= 1\nbounds\n a = 0.5\nbin\n b\nend") ==
        "b:3{r} | +1");
}

TEST_CASE("wcnf holds penalties, and names what it cannot hold") {
  const Instance penalised = parse_instance("h 1 2 0\n5 2 3 0\n1 3 0\n4 -1 0\n9 -2 0\n7 -3 0\n");
  CHECK(best_value(penalised) == 10);
  CHECK(best_value(parse_instance(format_instance(penalised, {.format = "wcnf"}))) == 10);
  const auto as_wcnf = [&](const Imposition& conditions) {
    return error_of([&] { format_instance(impose(penalised, conditions), {.format = "wcnf"}); });
  };
  check_mentions(as_wcnf({.demand = 2}), "demands");
  check_mentions(as_wcnf({.coverage = 1}), "coverage");
}

TEST_CASE("a model of each version of our comment opens") {
  CHECK(best_value(read_instance(source_path("tests/samples/model-v1.lp"))) == 26);
  const Instance general = read_instance(source_path("tests/samples/model-v2.lp"));
  CHECK(general == impose(read_instance(source_path("tests/samples/model-v1.lp")),
                          {.demand = 2, .budget = 30, .required = Selection{0}}));
}

}  // namespace coverkit::test
