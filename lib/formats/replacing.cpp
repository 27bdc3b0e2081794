#include "lib/formats/replacing.hpp"

#include <coverkit/error.hpp>

#include "lib/formats/objects/json_kinds.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

bool holds_only_its_instance(const Source& source, const InstanceFile& read) {
  if (read.format == "json") return !has_json_notes(source);
  // These have a place for nothing else, but may list it in another order than we do.
  if (is_one_of(read.format, {"orlib", "rail", "steiner", "fimi"})) {
    return source.text().find_first_not_of("0123456789. \t\n") == std::string_view::npos;
  }
  return words_of(source.text()) ==
         words_of(format_instance(read.instance, {.format = read.format}));
}

}  // namespace

bool is_replaceable(const std::string& path, const InstanceFile& read, const std::string& format) {
  try {
    return holds_only_its_instance(Source::open(path), read) &&
           parse_instance(format_instance(read.instance, {.format = format}), {.format = format}) ==
               read.instance;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace coverkit
