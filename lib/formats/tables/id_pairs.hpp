#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "lib/formats/spellings.hpp"

namespace coverkit {

/// Collects edges between ids, and numbers the ids: in ascending order if all are plain numbers,
/// which need no hashing, and otherwise in the order of first mention.
class IdPairs {
 public:
  using Pairs = std::vector<std::pair<Index, Index>>;

  explicit IdPairs(bool has_exact_names) : ids_(has_exact_names) {}

  std::size_t size() const { return pairs_.size(); }
  void reserve(std::size_t count) { pairs_.reserve(count); }
  bool empty() const { return pairs_.empty(); }
  bool is_numeric() const { return is_numeric_; }
  /// Only while is_numeric().
  void add_numbers(Index first, Index second) { pairs_.emplace_back(first, second); }
  void add(std::string_view first, std::string_view second);
  /// An id that may be in no pair.
  void mention(std::string_view id);

  std::pair<Names, Pairs> finish(const WarningHandler& on_warning) &&;

 private:
  Index code_of(std::string_view id);
  void prepare_for(std::string_view id);
  template <class Visitor>
  void for_each_code(const Visitor& visit);
  Names rank_numbers();

  bool is_numeric_ = true;
  Pairs pairs_;
  std::vector<Index> mentioned_;
  IdBook ids_;
};

}  // namespace coverkit
