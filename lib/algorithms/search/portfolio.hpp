#pragma once

#include "lib/algorithms/search/search.hpp"

namespace coverkit {

/// Improves the cover and the bound of a connected covering by the methods that suit its shape.
/// The outcome has one proof.
void run_portfolio(const Covering& covering, const SearchOptions& options, Budget& budget,
                   SearchOutcome& outcome);

/// The same by the prover alone.
void run_prover(const Covering& covering, Budget budget, SearchOutcome& outcome);

}  // namespace coverkit
