// Verifying passes, and reductions that are Python functions.
#include <coverkit/verify.hpp>

#include "tools/cli/commands/requests.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/verdicts.hpp"
#include "tools/python/native/bindings.hpp"

namespace coverkit::python {
namespace {

/// Calls the user's functions, which coverkit/_verifying.py has wrapped: where one raises, the
/// wrapper answers with a text instead.
class PythonReduction {
 public:
  PythonReduction(nb::handle function, Errands& errands) : function_(function), errands_(errands) {}

  Produced operator()(const Instance& source) const {
    std::optional<Produced> produced;
    std::string fault;
    bool is_declined = false;
    errands_.await([&] {
      const nb::dict outcome = nb::cast<nb::dict>(function_(Instance(source)));
      is_declined = outcome.contains("declined");
      if (is_declined || outcome.contains("fault")) {
        fault = nb::cast<std::string>(outcome[is_declined ? "declined" : "fault"]);
        return;
      }
      try {
        produced = {nb::cast<Instance>(outcome["target"]), claim_in(outcome), lift_in(outcome)};
      } catch (const Error& error) {
        fault = std::string("the claim: ") + error.what();
      }
    });
    if (is_declined) throw Declined(fault);
    if (!produced) throw Error(fault);
    return std::move(*produced);
  }

 private:
  static Claim claim_in(const nb::dict& outcome) {
    Claim claim;
    if (outcome.contains("scale")) claim.scale = cost_from(outcome["scale"]);
    if (outcome.contains("offset")) claim.offset = cost_from(outcome["offset"]);
    if (outcome.contains("threshold")) claim.threshold = cost_from(outcome["threshold"]);
    return claim;
  }

  SelectionMap lift_in(const nb::dict& outcome) const {
    if (!outcome.contains("lift")) return {};
    nb::object function = outcome["lift"];
    // Its last owner is a thread without the GIL.
    const std::shared_ptr<PyObject> lift(
        function.release().ptr(),
        [&errands = errands_](PyObject* held) { errands.post([held] { Py_DECREF(held); }); });
    return [lift, &errands = errands_](const Selection& selected) {
      std::optional<Selection> lifted;
      std::string fault;
      errands.await([&] {
        const nb::object answer = nb::handle(lift.get())(selected);
        if (!nb::try_cast(answer, fault)) lifted = nb::cast<Selection>(answer);
      });
      if (!lifted) throw Error(fault);
      return std::move(*lifted);
    };
  }

  nb::handle function_;
  Errands& errands_;
};

VerifyReport run_request(const cli::VerifyRequest& request, const std::optional<Instance>& given,
                         const std::optional<CallbackReduction>& callback) {
  const VerifyOptions& options = request.options;
  if (callback) return given ? verify_on(*given, *callback, options) : verify(*callback, options);
  if (given) return verify_on(*given, request.pipeline, options);
  return request.pipeline.empty() ? verify_all(options) : verify(request.pipeline, options);
}

nb::dict row_facts(const VerifyRow& row) {
  nb::dict facts;
  facts["name"] = text_object(row.name);
  facts["problem"] = problem_info(row.source).full_name;
  facts["law"] = law_name(row.law);
  facts["ok"] = row.passed();
  facts["instances"] = row.instances;
  facts["optima"] = row.optima;
  facts["solutions"] = row.solutions;
  facts["declined"] = row.declined;
  facts["largest"] = row.largest;
  facts["unchecked"] = text_object(row.unchecked);
  facts["counterexample"] = nb::cast(row.counterexample, nb::rv_policy::copy);
  return facts;
}

/// The report as text, and the facts of each row. A function goes by the name of --command.
nb::tuple verify_watched(Words words, const std::optional<Instance>& given, nb::handle function) {
  if (given) words.emplace_back("-");
  cli::VerifyRequest request = cli::verify_request(arguments_for("verify", words));
  Errands errands;
  request.options.interrupt = &errands.interrupt();
  std::optional<CallbackReduction> callback;
  if (const auto& named = request.external) {
    callback = {PythonReduction(function, errands), named->problem, named->command, named->law,
                named->strict};
  }
  VerifyReport report;
  errands.run([&] { report = run_request(request, given, callback); });
  errands.require_whole();

  nb::list rows;
  std::vector<cli::Verdict> verdicts;
  for (const VerifyRow& row : report.rows) {
    rows.append(row_facts(row));
    verdicts.push_back({row, given ? "the instance" : "",
                        std::string(problem_info(row.source).full_name), " --passes " + row.name});
  }
  return nb::make_tuple(text_object(cli::verdicts_text(verdicts)), rows);
}

nb::object witness_facts(const std::optional<Witness>& witness) {
  if (!witness) return nb::none();
  return nb::make_tuple(witness->value ? number_object(*witness->value) : nb::none(),
                        witness->selected);
}

}  // namespace

void bind_verifying(nb::module_& module) {
  nb::class_<Counterexample>(module, "Counterexample")
      .def("fault", [](const Counterexample& self) { return fault_name(self.fault); })
      .def("message", [](const Counterexample& self) { return text_object(self.message); })
      .def("source", [](const Counterexample& self) { return self.source; })
      .def("target", [](const Counterexample& self) { return self.target; })
      .def("in_source", [](const Counterexample& self) { return witness_facts(self.in_source); })
      .def("in_target", [](const Counterexample& self) { return witness_facts(self.in_target); })
      .def("picture", [](const Counterexample& self) {
        return text_object(cli::svg_document(cli::counterexample_figure(self)));
      });
  module.def("verify", verify_watched, nb::arg("words"), nb::arg("given").none(),
             nb::arg("function").none());
}

}  // namespace coverkit::python
