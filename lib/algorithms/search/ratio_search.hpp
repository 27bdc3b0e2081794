#pragma once

#include "lib/algorithms/search/search.hpp"

namespace coverkit {

/// search_cover() for Goal::ratio.
SearchOutcome search_ratio(const Covering& covering, SearchOutcome outcome,
                           const SearchOptions& options, Budget& budget);

}  // namespace coverkit
