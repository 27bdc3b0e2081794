// A route's law is its weakest pass's, which is no sum. So the laws are tried strongest first, and
// each time Dijkstra's algorithm finds the least growth over the passes that keep that law.
#include <fmt/format.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <cmath>
#include <optional>

#include <coverkit/error.hpp>
#include <coverkit/passes.hpp>

#include "lib/instances/description.hpp"
#include "reductions/framework/formulating.hpp"
#include "reductions/framework/stages.hpp"
#include "reductions/passes/registry.hpp"

namespace coverkit {
namespace {

struct RouteArc {
  const PassInfo* info;
  double length;
};

using RouteMap =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, RouteArc>;

/// Of two routes that grow alike, the shorter wins.
constexpr double step_length = 0.01;

std::size_t node_of(Problem problem) { return static_cast<std::size_t>(problem); }

/// Whether a pass that applies to some instances only may be a route's first. It is never a later
/// one.
using Opening = std::function<bool(const Pipeline&)>;

RouteMap route_map(Law weakest, Problem source, const Opening& may_open) {
  RouteMap map(problems().size());
  for (const auto& [info, growth, is_conditional] : registered_passes()) {
    if (info.pass.law() > weakest) continue;
    const RouteArc arc{&info, std::log(std::max(growth, 1.0)) + step_length};
    for (const Signature& signature : info.pass.signatures()) {
      if (is_conditional && (signature.source != source || !may_open(info.pass))) continue;
      boost::add_edge(node_of(signature.source), node_of(signature.target), arc, map);
    }
  }
  return map;
}

std::optional<Pipeline> least_growth(const RouteMap& map, Problem source, Problem target) {
  std::vector<std::optional<RouteMap::edge_descriptor>> arrival(boost::num_vertices(map));
  boost::dijkstra_shortest_paths_no_color_map(
      map, node_of(source),
      boost::weight_map(boost::get(&RouteArc::length, map))
          .visitor(boost::make_dijkstra_visitor(
              boost::record_edge_predecessors(arrival.data(), boost::on_edge_relaxed()))));
  Pipeline route;
  for (std::size_t node = node_of(target); node != node_of(source);) {
    if (!arrival[node]) return std::nullopt;
    route = map[*arrival[node]].info->pass | route;
    node = boost::source(*arrival[node], map);
  }
  return route;
}

std::optional<Pipeline> best_route(Problem source, Problem target, const Opening& may_open) {
  for (const Law law : {Law::equal, Law::no_worse, Law::optimum_only}) {
    if (auto found = least_growth(route_map(law, source, may_open), source, target)) return found;
  }
  return std::nullopt;
}

bool applies_to(const Pipeline& pass, const Instance& source) {
  try {
    pass.predict(source);
    return true;
  } catch (const Declined&) {
    return false;
  }
}

}  // namespace

Pipeline route_to_formulation(const Instance& instance) {
  Pipeline route;
  for (Problem reached = instance.problem(); !description_of(reached).next_pass.empty();) {
    route = route | registered_pass(description_of(reached).next_pass);
    reached = route.target_of(instance.problem());
  }
  if (!route.empty()) return route;
  for (const Pipeline& form : {Pipeline(PlainForm()), Pipeline(ClusteredForm())}) {
    if (instance.problem() == form.signatures()[0].source && applies_to(form, instance))
      return form;
  }
  const InstanceParts parts = parts_of(instance);
  if (!parts.choices.empty()) route = ApplyChoices();
  return parts.terms.has_penalties() && !parts.coverage ? route | PenaltiesToSets() : route;
}

Pipeline Pipeline::route(const Instance& source, Problem target) {
  const auto applies = [&](const Pipeline& pass) { return applies_to(pass, source); };
  if (auto found = best_route(source.problem(), target, applies)) return *found;
  // Either there is no route, or its first pass says why it declines.
  Pipeline declining = route(source.problem(), target);
  declining.predict(source);
  return declining;
}

Pipeline Pipeline::route(Problem source, Problem target) {
  const auto any = [](const Pipeline& /*pass*/) { return true; };
  if (auto found = best_route(source, target, any)) return *found;
  const RouteMap map = route_map(Law::optimum_only, source, any);
  std::vector<std::string_view> reached;
  for (const ProblemInfo& info : problems()) {
    if (info.problem != source && least_growth(map, source, info.problem)) {
      reached.push_back(info.full_name);
    }
  }
  throw Error(fmt::format(
      "no passes lead from {} to {}; it reduces to {}", problem_info(source).full_name,
      problem_info(target).full_name,
      reached.empty() ? "no other problem" : fmt::format("{}", fmt::join(reached, ", "))));
}

}  // namespace coverkit
