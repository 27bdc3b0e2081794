// Instances, solutions and trails as files and as text. Paths and texts come as bytes.
#include <coverkit/trail.hpp>

#include "tools/python/native/bindings.hpp"

namespace coverkit::python {
namespace {

nb::bytes bytes_of(const std::string& text) { return nb::bytes(text.data(), text.size()); }

void bind_instance_files(nb::module_& module) {
  module.def("read_instance", [](const nb::bytes& path, const ByteWords& options) {
    const InstanceFile file = warned_result(
        [name = string_of(path), words = strings_of(options)](const WarningHandler& on_warning) {
          return read_instance_file(name, read_options_from(words, on_warning));
        });
    return std::pair(file.instance, text_object(file.read_as));
  });
  module.def("parse_instance", [](const nb::bytes& text, const ByteWords& options) {
    return warned_result([view = std::string_view(text.c_str(), text.size()),
                          words = strings_of(options)](const WarningHandler& on_warning) {
      return parse_instance(view, read_options_from(words, on_warning));
    });
  });
  module.def("write_instance", [](const Instance& instance, const nb::bytes& path,
                                  const std::string& format, bool strong) {
    with_warnings([&, name = string_of(path)](const WarningHandler& on_warning) {
      write_instance(instance, name, {format, strong, on_warning});
    });
  });
  module.def("instance_json", [](const Instance& instance) {
    return bytes_of(warned_result([&](const WarningHandler& /*on_warning*/) {
      return format_instance(instance, {.format = "json"});
    }));
  });
}

void bind_solution_files(nb::module_& module) {
  module.def(
      "read_solution", [](const nb::bytes& path, const Instance& instance, bool independent_set) {
        return warned_result([&, name = string_of(path)](const WarningHandler& on_warning) {
          return read_solution(name, instance,
                               {.independent_set = independent_set, .on_warning = on_warning});
        });
      });
  module.def("write_solution", [](const Solution& solution, const Instance& instance,
                                  const nb::bytes& path, const std::string& format) {
    with_warnings([&, name = string_of(path)](const WarningHandler& on_warning) {
      write_solution(solution, instance, name, {.format = format, .on_warning = on_warning});
    });
  });
  module.def("solution_json", [](const Solution& solution, const Instance& instance) {
    return bytes_of(format_solution(solution, instance, {.format = "json"}));
  });
}

}  // namespace

void bind_files(nb::module_& module) {
  bind_instance_files(module);
  bind_solution_files(module);
  module.def("read_trail", [](const nb::bytes& path) { return read_trail(string_of(path)); });
  module.def("parse_trail", [](const nb::bytes& text) { return parse_trail(string_of(text)); });
  module.def("write_trail", [](const Reduction& reduction, const nb::bytes& path) {
    write_trail(reduction, string_of(path));
  });
  module.def("trail_json",
             [](const Reduction& reduction) { return bytes_of(format_trail(reduction)); });
}

}  // namespace coverkit::python
