#include <algorithm>
#include <mutex>

#include <coverkit/error.hpp>

#include "lib/formats/read_options.hpp"
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/failure.hpp"
#include "tools/python/native/bindings.hpp"

namespace coverkit::python {
namespace {

void raise_as_error(const std::exception_ptr& thrown, void* /*payload*/) {
  const auto raise = [](const std::exception& fault) {
    PyErr_SetObject(nb::object(nb::module_::import_("coverkit._errors").attr("Error")).ptr(),
                    text_object(cli::failure_message(fault)).ptr());
  };
  try {
    std::rethrow_exception(thrown);
  } catch (const Error& fault) {
    raise(fault);
  } catch (const std::length_error& fault) {
    raise(fault);
  }
}

/// The name, the value and the help of each option of a command, or of reading.
nb::list option_table(std::string_view command) {
  nb::list table;
  const auto add = [&](const auto& option) {
    table.append(nb::make_tuple(option.name, option.value, option.help));
  };
  if (command == "read") {
    std::ranges::for_each(read_options(), add);
  } else {
    for (const cli::Option* option : cli::command_named(command).options) add(*option);
  }
  return table;
}

}  // namespace

cli::Arguments arguments_for(std::string_view command, Words words) {
  const cli::Command& table = cli::command_named(command);
  // What the command reads from files, Python hands over beside the options.
  words.insert(words.end(), table.operands.least, "-");
  return {table, words};
}

ReadOptions read_options_from(const Words& words, WarningHandler on_warning) {
  ReadOptions options{.on_warning = std::move(on_warning)};
  for (const std::string_view word : words) {
    const std::size_t end = std::min(word.find('='), word.size());
    set_read_option(options, word.substr(0, end).substr(2),
                    word.substr(std::min(end + 1, word.size())));
  }
  return options;
}

void with_warnings(const std::function<void(const WarningHandler&)>& work) {
  std::mutex mutex;
  std::vector<std::string> warnings;
  {
    const WithoutGil released;
    work([&](const std::string& warning) {
      const std::scoped_lock lock(mutex);
      warnings.push_back(warning);
    });
  }
  for (const std::string& warning : warnings) {
    nb::module_::import_("coverkit._errors").attr("warn")(text_object(warning));
  }
}

}  // namespace coverkit::python

NB_MODULE(_core, module) {
  using namespace coverkit::python;
  // Objects that a daemon thread or a notebook still holds at exit are no fault.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(raise_as_error);
  module.attr("version") = COVERKIT_VERSION;
  module.def("option_table", option_table);
  bind_instances(module);
  bind_files(module);
  bind_solving(module);
  bind_verifying(module);
}
