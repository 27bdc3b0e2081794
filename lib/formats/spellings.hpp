// One id in several spellings. A data frame turns 2 into 2.0, and systems differ on whether an
// accent is a character of its own: such ids are joined. Letter case may be meant, and is doubted.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/io.hpp>
#include <coverkit/names.hpp>

namespace coverkit {

/// Numbers the ids of a file that declares none, in the order of first mention.
class IdBook {
 public:
  IdBook() = default;
  /// Our own files spell each name as it is meant.
  explicit IdBook(bool is_exact) : is_exact_(is_exact) {}

  Index intern(std::string_view id) {
    const std::optional<Index> known = names_.find(id);
    return known ? *known : admit(id);
  }
  Index size() const { return static_cast<Index>(names_.size()); }
  std::string_view operator[](Index index) const { return names_[index]; }

  /// Warns of the spellings that were joined.
  Names finish(const WarningHandler& on_warning) &&;
  /// The same, and of ids that differ in letter case or look like a missing value.
  Names finish_doubting(const WarningHandler& on_warning) &&;

 private:
  Index admit(std::string_view id);

  bool is_exact_ = false;
  Names::Builder names_;
  /// The plain spellings of the ids that have another, and those ids.
  Names::Builder plain_;
  std::vector<Index> owners_;
  std::string joining_;
};

/// Finds what another file refers to, by name or number.
class NameFinder {
 public:
  NameFinder(Names names, Index count) : names_(std::move(names)), count_(count) {}

  /// In any of the spellings that are joined.
  std::optional<Index> find(std::string_view id);
  /// The one name that differs from it only in letter case.
  std::optional<Index> find_in_any_case(std::string_view id);

 private:
  /// A key that several names share has no_index.
  struct Keys {
    Names::Builder keys;
    std::vector<Index> owners;

    void add(const std::string& key, Index owner);
    std::optional<Index> find(const std::string& key) const;
  };

  Names names_;
  Index count_;
  /// Each is built when it is first needed.
  std::optional<Keys> plain_;
  std::optional<Keys> folded_;
};

/// The first two names that differ only in letter case or normal form.
std::optional<std::pair<Index, Index>> find_case_twins(const Names& names);
/// A name that R, pandas or a spreadsheet writes for a missing value. NA is Namibia too.
std::optional<Index> find_placeholder(const Names& names);
bool is_placeholder(std::string_view text);
/// Whether an IdBook would join two of them.
bool has_joinable_names(const Names& names);

}  // namespace coverkit
