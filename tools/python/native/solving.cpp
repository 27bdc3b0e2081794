// Solving, checking, reducing and lifting.
#include <coverkit/solve.hpp>

#include "reductions/framework/selections.hpp"
#include "tools/cli/commands/pipelines.hpp"
#include "tools/cli/commands/requests.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/report.hpp"
#include "tools/python/native/bindings.hpp"

namespace coverkit::python {
namespace {

/// With whether it was cut short.
std::pair<Solution, bool> solve_watched(const Instance& instance, const Words& words,
                                        std::optional<Selection> start, nb::handle on_progress) {
  const cli::Arguments arguments = arguments_for("solve", words);
  cli::SolveRequest request = cli::solve_request(arguments);
  SolveOptions& options = request.options;
  Errands errands;
  options.start = std::move(start);
  options.interrupt = &errands.interrupt();
  if (request.time_limit) options.time_limit.emplace(request.time_limit->to_double());
  if (!on_progress.is_none()) {
    options.on_progress = [&](const Progress& progress) {
      errands.post([&, progress] {
        if (!errands.interrupt()) on_progress(progress.value, progress.bound);
      });
    };
  }
  Solution solution;
  errands.run([&] {
    solution =
        solve(request.pipeline.apply(instance, arguments.count(cli::max_size_option)), options);
  });
  return {std::move(solution), errands.was_stopped()};
}

Reduction reduce_by(const Instance& source, const Words& words, const std::string& into) {
  const cli::Arguments arguments = arguments_for("reduce", words);
  const WithoutGil released;
  const Pipeline pipeline =
      into.empty() ? cli::chosen_pipeline(arguments) : Pipeline::route(source, problem_named(into));
  return pipeline.apply(source, arguments.count(cli::max_size_option));
}

/// All that an answer shows, with positions for items and elements.
nb::dict facts_of(const Solution& solution) {
  nb::dict facts;
  facts["status"] = status_name(solution.status);
  facts["selected"] = solution.selected;
  facts["lower_bound"] = number_object(solution.lower_bound);
  facts["upper_bound"] = number_object(solution.upper_bound);
  facts["guarantee"] = number_object(solution.guarantee);
  facts["route"] = solution.route;
  facts["message"] = text_object(solution.message);
  nb::list others;
  for (const Alternative& other : solution.solutions) {
    others.append(nb::make_tuple(number_object(other.evaluation.value), other.selected));
  }
  facts["solutions"] = others;
  if (!solution.evaluation) return facts;
  const Evaluation& evaluation = *solution.evaluation;
  facts["value"] = number_object(evaluation.value);
  facts["cost"] = number_object(evaluation.cost);
  facts["covered"] = evaluation.covered_weight ? number_object(evaluation.covered_weight)
                                               : nb::cast(evaluation.covered);
  facts["unmet"] = evaluation.unmet;
  return facts;
}

/// The inverse of facts_of(). What is worth knowing of a selection is worked out again.
Solution solution_from(const Instance& instance, const nb::dict& facts,
                       const nb::tuple& certificate) {
  Solution solution{.selected = nb::cast<Selection>(facts["selected"]),
                    .route = nb::cast<Words>(facts["route"]),
                    .message = nb::cast<std::string>(facts["message"])};
  for (const Status status : {Status::optimal, Status::infeasible, Status::invalid}) {
    if (status_name(status) == nb::cast<std::string>(facts["status"])) solution.status = status;
  }
  for (const auto& [key, bound] : {std::pair("lower_bound", &solution.lower_bound),
                                   std::pair("upper_bound", &solution.upper_bound),
                                   std::pair("guarantee", &solution.guarantee)}) {
    if (!facts[key].is_none()) *bound = cost_from(facts[key]);
  }
  if (facts.contains("value")) solution.evaluation = instance.evaluate(solution.selected);
  for (const nb::handle other : facts["solutions"]) {
    const auto selected = nb::cast<Selection>(other[1]);
    solution.solutions.push_back({selected, instance.evaluate(selected)});
  }
  if (!certificate.empty())
    solution.certificate = Certificate{nb::cast<std::string>(certificate[0])};
  return solution;
}

nb::tuple certificate_of(const Solution& solution) {
  return solution.certificate ? nb::make_tuple(solution.certificate->json) : nb::tuple();
}

void bind_reductions(nb::module_& module) {
  nb::class_<Reduction>(module, "Reduction")
      .def("source", [](const Reduction& self) { return self.source(); })
      .def("target", [](const Reduction& self) { return self.target(); })
      .def("route", &Reduction::route)
      .def("law", [](const Reduction& self) { return law_name(self.law()); })
      .def("claim",
           [](const Reduction& self) {
             const Claim claim = self.claim();
             return nb::make_tuple(number_object(claim.scale), number_object(claim.offset),
                                   number_object(claim.threshold));
           })
      .def("push", &Reduction::push)
      .def(
          "picture",
          [](const Reduction& self) {
            return text_object(cli::svg_document(cli::reduction_figure(self, std::nullopt, false)));
          })
      .def("lift", [](const Reduction& self, const Solution& claimed) {
        const WithoutGil released;
        return lift(self, claimed);
      });
  module.def("reduce", reduce_by);
}

}  // namespace

void bind_solving(nb::module_& module) {
  nb::class_<Solution>(module, "Solution")
      .def("facts", facts_of)
      .def("certificate", certificate_of)
      .def("selecting",
           [](Solution copy, Selection selected) {
             copy.selected = normalised(std::move(selected));
             return copy;
           })
      .def("report", [](const Solution& self, const Instance& instance) {
        return text_object(cli::report(self, instance, {.listed_in = "answer.selected"}));
      });
  module.def("bare_solution", [] { return Solution(); });
  module.def("solution_from", solution_from);
  module.def("solve", solve_watched, nb::arg("instance"), nb::arg("words"), nb::arg("start").none(),
             nb::arg("on_progress").none());
  module.def("check", [](const Instance& instance, const Solution& claimed) {
    const WithoutGil released;
    return check(instance, claimed);
  });
  bind_reductions(module);
}

}  // namespace coverkit::python
