#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>

#include "lib/formats/answers.hpp"
#include "lib/formats/proof_file.hpp"
#include "lib/json/document.hpp"
#include "lib/json/solution.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

/// What the file claims about the independent set says nothing about the cover, and is dropped.
Solution complement_of(const Solution& listed, const Instance& instance) {
  std::vector<bool> is_listed(instance.item_count());
  for (const Index item : listed.selected) is_listed[item] = true;
  Solution cover;
  for (Index item = 0; item < instance.item_count(); ++item) {
    if (!is_listed[item]) cover.selected.push_back(item);
  }
  return cover;
}

ReadOptions text_options(const SolutionReadOptions& options) {
  return {.encoding = options.encoding, .on_warning = options.on_warning};
}

Solution read_solution_source(const Source& source, const Instance& instance,
                              const SolutionReadOptions& options) {
  Solution listed = opens_json_object(source)
                        ? read_json_solution(source, instance, options.on_warning)
                        : read_answer(source, instance, options);
  const bool is_answer = listed.status == Status::optimal || listed.status == Status::feasible;
  if (options.independent_set && is_answer) return complement_of(listed, instance);
  return listed;
}

std::string solution_format(const std::string& path, const WriteOptions& options) {
  const std::string& named = options.format;
  if (named == "json" || named == "pace" || named == "csv") return named;
  if (!named.empty()) {
    throw Error(unknown_name_message("solution format", named, {"json", "pace", "csv"}));
  }
  const std::string extension = extension_of(path);
  if (extension == ".csv") return "csv";
  return extension == ".sol" || extension == ".pace" || extension == ".vc" ? "pace" : "json";
}

bool has_names_besides_places(const Selection& selected, const Names& names) {
  return std::ranges::any_of(selected, [&](Index item) {
    return !names[item].empty() && names[item] != std::to_string(item + 1);
  });
}

void put_solution(Output& out, const Solution& solution, const Instance& instance,
                  std::string_view format, const WriteOptions& options) {
  if (format == "json") return put_json_solution(out, solution, instance);
  write_answer(solution, instance, format, out);
  if (format == "pace" && has_names_besides_places(solution.selected, instance.item_names())) {
    warn(options.on_warning,
         "a pace solution lists places counted from 1, not names or ids; json and csv keep those");
  }
}

}  // namespace

Solution read_solution(const std::string& path, const Instance& instance,
                       const SolutionReadOptions& options) {
  Solution solution =
      read_solution_source(Source::open(path, text_options(options)), instance, options);
  if (solution.certificate) take_in_proof_file(*solution.certificate, path);
  return solution;
}

Solution parse_solution(std::string_view text, const Instance& instance,
                        const SolutionReadOptions& options) {
  return read_solution_source(Source::from_text(text, text_options(options)), instance, options);
}

void write_solution(const Solution& solution, const Instance& instance, const std::string& path,
                    const WriteOptions& options) {
  const std::string format = solution_format(path, options);
  Output out(path, options.on_progress);
  Solution written = solution;
  if (format == "json" && written.certificate) put_out_proof_file(*written.certificate, path);
  put_solution(out, written, instance, format, options);
  out.commit();
}

std::string format_solution(const Solution& solution, const Instance& instance,
                            const WriteOptions& options) {
  Output out;
  put_solution(out, solution, instance, solution_format("-", options), options);
  return out.take_text();
}

}  // namespace coverkit
