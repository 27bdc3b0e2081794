// The parts of the module coverkit._core. coverkit/_core.pyi lists what they offer.
#pragma once

#include <coverkit/io.hpp>

#include "tools/cli/usage/arguments.hpp"
#include "tools/python/native/conversions.hpp"
#include "tools/python/native/errands.hpp"

namespace coverkit::python {

void bind_instances(nb::module_& module);
void bind_files(nb::module_& module);
void bind_solving(nb::module_& module);
void bind_verifying(nb::module_& module);

/// The words, checked against the command's own table.
cli::Arguments arguments_for(std::string_view command, Words words);
ReadOptions read_options_from(const Words& words, WarningHandler on_warning);

/// Runs work(on_warning) without the GIL, and then raises its warnings in Python.
void with_warnings(const std::function<void(const WarningHandler&)>& work);

/// The same, for work that has a result.
template <class Work>
auto warned_result(const Work& work) {
  std::optional<decltype(work(WarningHandler()))> result;
  with_warnings([&](const WarningHandler& on_warning) { result = work(on_warning); });
  return std::move(result).value();
}

}  // namespace coverkit::python
