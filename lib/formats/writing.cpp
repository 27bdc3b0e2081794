// From an instance to a file: choosing the format, and refusing what it cannot hold.
#include <fmt/format.h>

#include <coverkit/error.hpp>

#include "lib/formats/format.hpp"
#include "lib/instances/description.hpp"

namespace coverkit {
namespace {

/// The first cost that is not of the kind.
std::optional<Cost> cost_beyond(CostsHeld held, const Instance& instance) {
  for (const auto& [kind, costs] : cost_lists(instance)) {
    if (held == CostsHeld::any || (held == CostsHeld::whole && costs.scale() == 0)) continue;
    const Units one = Cost(1).units_at(costs.scale());
    for (std::size_t index = 0; index < costs.size(); ++index) {
      const Units units = costs.units(index);
      if (held == CostsHeld::whole ? units % one != 0 : units != one) return costs[index];
    }
  }
  return std::nullopt;
}

/// What the instance has and the format lacks, as in "FORMAT cannot hold …".
std::optional<std::string> misfit(const Format& format, const Instance& instance) {
  // A format has a place for all conditions or for none.
  const std::vector<std::string> lost = holds_problem(format, Problem::general_cover)
                                            ? std::vector<std::string>()
                                            : conditions_of(instance);
  if (!holds_problem(format, instance.problem()) || !lost.empty()) {
    return fmt::format("an instance of {}{}{}", problem_info(instance.problem()).full_name,
                       lost.empty() ? "" : " with ", fmt::join(lost, " and "));
  }
  if (const std::optional<Cost> cost = cost_beyond(format.costs, instance)) {
    return fmt::format("the cost {}, only {}", cost->to_string(),
                       format.costs == CostsHeld::whole ? "whole numbers" : "costs of 1");
  }
  const Cost offset = parts_of(instance).offset;
  if (offset != 0 && !format.holds_offset) return "the offset " + offset.to_string();
  return std::nullopt;
}

/// A problem of the format's that our passes reach from this one.
std::optional<Problem> reduction_target(const Instance& instance, const Format& format) {
  const Description& from = description_of(instance);
  const InstanceParts parts = parts_of(instance);
  const bool asks_plain_cover = (from.elements || parts.location != nullptr) && !from.is_ratio() &&
                                !parts.budget && !parts.coverage && !parts.terms.has_demands();
  if (holds_problem(format, instance.problem()) || !asks_plain_cover) return std::nullopt;
  if (instance.problem() == description_of(Problem::vc).labeled &&
      holds_problem(format, Problem::vc)) {
    return Problem::vc;
  }
  for (const Problem target : {Problem::clustered_scp, Problem::scp}) {
    if (holds_problem(format, target)) return target;
  }
  return std::nullopt;
}

[[noreturn]] void refuse_format(const Format& format, const Instance& instance,
                                const std::string& lacking) {
  std::string message = fmt::format("{} cannot hold {}; ", format.name, lacking);
  if (const std::optional<Problem> target = reduction_target(instance, format)) {
    message +=
        fmt::format("`coverkit reduce FILE --into {} -o OUT --to {}` changes the problem, and ",
                    problem_info(*target).name, format.name);
  } else if (parts_of(instance).graph != nullptr && conditions_of(instance).empty() &&
             holds_problem(format, Problem::vc) && !holds_problem(format, instance.problem()) &&
             parts_of(instance).groups == nullptr) {
    message += "reading it with `--problem vc` gives the graph alone, and ";
  }
  std::string others;
  for (const Format& other : all_formats()) {
    if (other.write != nullptr && !misfit(other, instance)) {
      others += fmt::format("{}{}", others.empty() ? "" : "|", other.name);
    }
  }
  throw Error(
      fmt::format("{}`coverkit convert FILE OUT --to {}` keeps it as it is", message, others));
}

const Format& checked_format(const Instance& instance, const std::string& path,
                             const WriteOptions& options) {
  const Format& format = format_to_write(instance, path, options);
  if (format.write == nullptr) {
    throw Error(
        fmt::format("{} is only read; spreadsheets open what `--to csv` writes", format.name));
  }
  if (const auto lacking = misfit(format, instance)) refuse_format(format, instance, *lacking);
  if (options.strong_model && !obeys(format, "--strong")) {
    throw Error(
        fmt::format("only a solver model has a stronger form, and {} is none", format.name));
  }
  return format;
}

void put_instance(Output& out, const Format& format, const Instance& instance,
                  const WriteOptions& options) {
  format.write(instance, options, out);
  if (!format.holds_names && has_any_names(instance)) {
    warn(options.on_warning, fmt::format("{} has no names, so they are dropped; things keep their "
                                         "order, and go by their numbers",
                                         format.name));
  }
}

}  // namespace

const Format& format_to_write(const Instance& instance, const std::string& path,
                              const WriteOptions& options) {
  if (!options.format.empty()) return format_named(options.format);
  if (extension_of(path).empty()) return format_named("json");
  const Format* nearest = nullptr;
  for (const Format& format : all_formats()) {
    if (!is_named_for(format, path)) continue;
    if (!misfit(format, instance)) return format;
    if (nearest == nullptr || holds_problem(format, instance.problem())) nearest = &format;
  }
  if (nearest != nullptr) return *nearest;
  throw FileError(path, 0,
                  fmt::format("no format goes by the extension {}; name one with --to "
                              "(`coverkit list formats` shows them)",
                              excerpt(extension_of(path))));
}

void write_instance(const Instance& instance, const std::string& path,
                    const WriteOptions& options) {
  const Format& format = checked_format(instance, path, options);
  Output out(path, options.on_progress);
  put_instance(out, format, instance, options);
  out.commit();
}

std::string format_instance(const Instance& instance, const WriteOptions& options) {
  Output out;
  put_instance(out, checked_format(instance, "-", options), instance, options);
  return out.take_text();
}

}  // namespace coverkit
