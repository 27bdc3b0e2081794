#pragma once

#include <optional>
#include <string_view>

#include "lib/io/scanner.hpp"

namespace coverkit {

enum class LpSection {
  minimise,
  maximise,
  constraints,
  cuts,
  bounds,
  binaries,
  integers,
  unsupported,
  end
};

struct LpToken {
  enum class Kind { section, label, name, number, sign, relation, other, end_of_file };

  Kind kind = Kind::end_of_file;
  /// A label's is without its colon.
  std::string_view text{};
  LpSection section = LpSection::end;
};

/// The end of the digits, points and exponent that begin here.
const char* past_lp_number(const char* place);

/// The tokens of the CPLEX LP format, with one of look-ahead.
class LpTokens {
 public:
  explicit LpTokens(const Source& source);

  const LpToken& peek() const { return next_; }
  bool is_at(LpToken::Kind kind) const { return next_.kind == kind; }
  LpToken take();
  /// Fails unless the next token is of the kind.
  std::string_view take(LpToken::Kind kind, std::string_view what);
  [[noreturn]] void fail_expecting(std::string_view what) const;

 private:
  /// Says whether it passed a line end.
  bool skip_space_and_comments();
  void scan();
  void scan_word(bool opens_line);

  Scanner scanner_;
  LpToken next_;
};

}  // namespace coverkit
