#include "lib/formats/spellings.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "lib/formats/naming.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

constexpr std::array<std::string_view, 10> placeholders{"NA",  "N/A",  "n/a",  "#N/A", "NaN",
                                                        "nan", "NULL", "null", "None", "<NA>"};

/// "2.0" and "-2.00" give "2" and "-2". Any other text stays.
std::string_view without_zero_fraction(std::string_view id) {
  if (!id.ends_with('0')) return id;
  const std::size_t point = id.find_last_not_of('0');
  if (point == std::string_view::npos || id[point] != '.') return id;
  const std::string_view whole = id.substr(0, point);
  const std::string_view digits = whole.substr(whole.starts_with('-') ? 1 : 0);
  return !digits.empty() && std::ranges::all_of(digits, is_digit) ? whole : id;
}

bool is_plainly_spelled(std::string_view id) {
  return is_ascii(id) ? without_zero_fraction(id).size() == id.size() : composed(id) == id;
}

std::string plain_spelling(std::string_view id) { return composed(without_zero_fraction(id)); }

}  // namespace

Index IdBook::admit(std::string_view id) {
  const bool is_plain = is_exact_ || is_plainly_spelled(id);
  if (is_plain && owners_.empty()) return names_.add(id);
  const std::string plain = plain_spelling(id);
  std::optional<Index> twin = names_.find(plain);
  if (const std::optional<Index> other = plain_.find(plain)) twin = owners_[*other];
  if (twin) {
    if (joining_.empty()) {
      joining_ = is_ascii(id) ? fmt::format("{} and {} are taken for one id",
                                            excerpt(names_[*twin]), excerpt(id))
                              : fmt::format(
                                    "{} stands in two Unicode normal forms, with its "
                                    "accents joined and apart; they are taken for one id",
                                    excerpt(plain));
    }
    return *twin;
  }
  const Index index = names_.add(id);
  if (!is_plain) {
    plain_.add(plain);
    owners_.push_back(index);
  }
  return index;
}

Names IdBook::finish(const WarningHandler& on_warning) && {
  if (joining_.empty()) return std::move(names_).build();
  warn(on_warning, joining_ + ", as are all such pairs");
  Names::Builder respelled;
  for (Index index = 0; index < size(); ++index) respelled.add(plain_spelling(names_[index]));
  return std::move(respelled).build();
}

Names IdBook::finish_doubting(const WarningHandler& on_warning) && {
  const bool is_exact = is_exact_;
  Names names = std::move(*this).finish(on_warning);
  if (is_exact || !on_warning) return names;
  if (const auto twins = find_case_twins(names)) {
    on_warning(fmt::format("{} and {} differ only in letter case, and are kept apart",
                           excerpt(names[twins->first]), excerpt(names[twins->second])));
  }
  if (const std::optional<Index> placeholder = find_placeholder(names)) {
    on_warning(excerpt(names[*placeholder]) + " is read as a name; leave a missing one empty");
  }
  return names;
}

void NameFinder::Keys::add(const std::string& key, Index owner) {
  const Index index = keys.intern(key);
  if (index < owners.size()) {
    owners[index] = no_index;
  } else {
    owners.push_back(owner);
  }
}

std::optional<Index> NameFinder::Keys::find(const std::string& key) const {
  const std::optional<Index> index = keys.find(key);
  return index && owners[*index] != no_index ? std::optional(owners[*index]) : std::nullopt;
}

std::optional<Index> NameFinder::find(std::string_view id) {
  if (const std::optional<Index> exact = find_name_or_number(names_, count_, id)) return exact;
  const std::string plain = plain_spelling(id);
  if (const std::optional<Index> near = find_name_or_number(names_, count_, plain)) return near;
  if (!plain_) {
    plain_.emplace();
    for (Index index = 0; index < names_.size(); ++index) {
      if (!is_plainly_spelled(names_[index])) plain_->add(plain_spelling(names_[index]), index);
    }
  }
  return plain_->find(plain);
}

std::optional<Index> NameFinder::find_in_any_case(std::string_view id) {
  if (!folded_) {
    folded_.emplace();
    for (Index index = 0; index < names_.size(); ++index) {
      folded_->add(case_folded(names_[index]), index);
    }
  }
  return folded_->find(case_folded(id));
}

std::optional<std::pair<Index, Index>> find_case_twins(const Names& names) {
  // Of two twins at least one changes by folding, so only those that do need a table.
  const auto is_capital = [](char byte) {
    return (byte >= 'A' && byte <= 'Z') || (byte & 0x80) != 0;
  };
  Names::Builder folded;
  std::vector<Index> owners;
  for (Index index = 0; index < names.size(); ++index) {
    if (std::ranges::none_of(names[index], is_capital)) continue;
    const std::string key = case_folded(names[index]);
    if (key == names[index]) continue;
    if (const std::optional<Index> twin = names.find(key)) {
      return std::pair(std::min(index, *twin), std::max(index, *twin));
    }
    if (const Index place = folded.intern(key); place < owners.size()) {
      return std::pair(owners[place], index);
    }
    owners.push_back(index);
  }
  return std::nullopt;
}

bool is_placeholder(std::string_view text) { return std::ranges::count(placeholders, text) > 0; }

std::optional<Index> find_placeholder(const Names& names) {
  for (const std::string_view placeholder : placeholders) {
    if (const std::optional<Index> found = names.find(placeholder)) return found;
  }
  return std::nullopt;
}

bool has_joinable_names(const Names& names) {
  Names::Builder plain;
  for (Index index = 0; index < names.size(); ++index) {
    if (is_plainly_spelled(names[index])) continue;
    const std::string key = plain_spelling(names[index]);
    if (find_name_or_number(names, no_index, key) || plain.find(key)) return true;
    plain.add(key);
  }
  return false;
}

}  // namespace coverkit
