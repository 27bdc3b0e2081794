#pragma once

#include <cassert>
#include <span>
#include <string>

#include "lib/checker/steps.hpp"

namespace coverkit {

using checker::Literal;
using checker::literal_of;
using checker::TermKind;

/// Spells the steps of a tree proof.
struct StepWriter {
  std::string bytes{};

  void number(Units value) {
    assert(value >= 0 && value < checker::beyond);
    for (; value >= 128; value >>= 7) bytes.push_back(static_cast<char>(value | 128));
    bytes.push_back(static_cast<char>(value));
  }
  void numbers(std::span<const Index> values) {
    for (const Index value : values) number(value);
  }

  void assume(Literal literal) { step(checker::StepKind::assume, literal); }
  void close() { step(checker::StepKind::close, 0); }
  void try_pairs() { step(checker::StepKind::pairs, 0); }
  /// A sum follows, and then the literals that are fixed.
  void begin_bound(Units denominator, Units flat_price) {
    step(checker::StepKind::bound, denominator);
    number(flat_price);
  }
  void fix(std::span<const Literal> literals) {
    number(literals.size());
    for (const Literal literal : literals) number(literal);
  }
  /// A sum follows.
  void begin_cut(Units divisor) { step(checker::StepKind::cut, divisor); }

  void term(TermKind kind, std::size_t argument, Units multiplier) {
    number(static_cast<unsigned>(kind) + checker::term_kinds * argument);
    number(multiplier);
  }
  void clique(std::span<const Index> nodes, Units multiplier) {
    term(TermKind::clique, nodes.size(), multiplier);
    numbers(nodes);
  }
  void end_sum() { number(0); }

 private:
  void step(checker::StepKind kind, Units argument) {
    number(static_cast<unsigned>(kind) + checker::step_kinds * argument);
  }
};

}  // namespace coverkit
