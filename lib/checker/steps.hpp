// The words of a tree proof, which is a run of whole numbers. docs/certificates.md defines them.
#pragma once

#include <functional>
#include <string_view>
#include <utility>

#include <coverkit/cost.hpp>
#include <coverkit/error.hpp>
#include <coverkit/ids.hpp>

namespace coverkit::checker {

/// A step begins with its kind + step_kinds * its argument.
enum class StepKind { close, assume, bound, cut, pairs };
inline constexpr unsigned step_kinds = 8;

/// A term of a sum begins with its kind + term_kinds * its argument.
enum class TermKind { end, element, overlap, link, capacity, ceiling, cut, clique, chain };
inline constexpr unsigned term_kinds = 16;

/// Twice a variable, plus its value.
using Literal = std::uint64_t;
inline Literal literal_of(Index variable, bool value) {
  return 2 * Literal{variable} + (value ? 1 : 0);
}
inline Index variable_in(Literal literal) { return static_cast<Index>(literal / 2); }
inline bool value_in(Literal literal) { return literal % 2 == 1; }
inline Literal opposite(Literal literal) { return literal ^ 1; }

inline void require(bool holds, const char* fault) {
  if (!holds) throw Error(fault);
}

/// No number of a proof reaches this, and no sum of the sizes of what one step adds up.
inline constexpr Units beyond = Units{1} << 126;

/// total + left * right, of numbers that are not negative.
inline Units add_product(Units total, Units left, Units right) {
  Units product = 0;
  const bool is_small = (left | right) >> 62 == 0;
  if (is_small) product = left * right;
  require((is_small || !__builtin_mul_overflow(left, right, &product)) && product < beyond - total,
          "its numbers are too large");
  return total + product;
}

/// The divisor is positive.
inline Units divided_up(Units number, Units divisor) {
  return divisor == 1 ? number : number / divisor + (number % divisor > 0 ? 1 : 0);
}

/// Reads numbers of seven bits a byte, the lowest first; a high bit says that more follow.
class StepReader {
 public:
  /// Gives the next bytes, which last until the next call; none at the end.
  using Refill = std::function<std::string_view()>;

  explicit StepReader(std::string_view bytes) : bytes_(bytes) {}
  explicit StepReader(Refill refill) : refill_(std::move(refill)) {}

  bool at_end() {
    if (bytes_.empty() && refill_) bytes_ = refill_();
    return bytes_.empty();
  }

  Units number() {
    Units number = 0;
    for (int shift = 0;; shift += 7) {
      require(!at_end(), "a tree is cut short");
      require(shift < 126, "its numbers are too large");
      const auto byte = static_cast<unsigned char>(bytes_.front());
      bytes_.remove_prefix(1);
      if (shift == 0 && byte < 128) return byte;
      number |= Units{byte & 127} << shift;
      if (byte < 128) return number;
    }
  }

  std::uint64_t below(std::uint64_t limit) { return within(number(), limit); }

  static std::uint64_t within(Units number, std::uint64_t limit) {
    require(number < limit, "a tree names something that the instance lacks");
    return static_cast<std::uint64_t>(number);
  }

 private:
  std::string_view bytes_;
  Refill refill_;
};

}  // namespace coverkit::checker
