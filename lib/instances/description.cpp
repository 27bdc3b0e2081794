#include "lib/instances/description.hpp"

#include <cassert>
#include <vector>

namespace coverkit {
namespace {

template <class... Types>
std::vector<Description> described(detail::TypeList<Types...> /*types*/) {
  return {Types::describe()...};
}

const std::vector<Description>& descriptions() {
  static const std::vector<Description> registry = described(detail::InstanceTypes{});
  return registry;
}

}  // namespace

const Description& description_of(Problem problem) {
  const Description& description = descriptions().at(static_cast<std::size_t>(problem));
  assert(description.info.problem == problem);
  return description;
}

const ProblemInfo& problem_info(Problem problem) {
  return problems()[static_cast<std::size_t>(problem)];
}

std::span<const ProblemInfo> problems() {
  static const std::vector<ProblemInfo> infos = [] {
    std::vector<ProblemInfo> listed;
    for (const Description& description : descriptions()) listed.push_back(description.info);
    return listed;
  }();
  return infos;
}

}  // namespace coverkit
