#pragma once

#include <string>
#include <string_view>

#include <coverkit/cost.hpp>

#include "lib/formats/tables/samples.hpp"

namespace coverkit {

class Table;

/// Reads a table's numbers as a spreadsheet shows them: with a decimal comma, marks for thousands
/// or a currency. What one number has settled holds for the later ones.
class AmountReader {
 public:
  /// Of a cell in the table's row. The noun names it in messages.
  Cost read(const Table& table, Column column, std::string_view noun);

 private:
  std::string plain_decimal(const Table& table, std::string_view cell, Column column,
                            std::string_view noun);
  char decimal_mark(const Table& table, std::string_view cell, Column column,
                    std::string_view noun);

  /// '.' or ',', once a number has needed it.
  char settled_mark_ = 0;
  /// Amounts in two currencies do not add up.
  std::string_view currency_;
};

}  // namespace coverkit
