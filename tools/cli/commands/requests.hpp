// What a command line asks of the library, for those who run it in another way.
#pragma once

#include <optional>
#include <string_view>

#include <coverkit/generate.hpp>
#include <coverkit/solve_options.hpp>
#include <coverkit/verify.hpp>
#include "tools/cli/usage/arguments.hpp"

namespace coverkit::cli {

struct NamedAlgorithm {
  std::string_view name;
  Algorithm algorithm;
};

/// What is asked of every file.
struct SolveRequest {
  NamedAlgorithm algorithm;
  Pipeline pipeline;
  std::optional<Cost> time_limit;
  SolveOptions options;
};

SolveRequest solve_request(const Arguments& arguments);

/// A pipeline or a command, and how it is to be tried.
struct VerifyRequest {
  VerifyOptions options;
  Pipeline pipeline;
  std::optional<ExternalReduction> external{};
};

VerifyRequest verify_request(const Arguments& arguments);

GenerateOptions generate_options(const Arguments& arguments);

}  // namespace coverkit::cli
