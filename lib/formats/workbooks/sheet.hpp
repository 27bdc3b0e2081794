#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <coverkit/ids.hpp>

#include "lib/formats/workbooks/parts.hpp"
#include "lib/io/bytes.hpp"

namespace coverkit {

/// The cell as a table's text has it.
std::string sheet_cell(std::string_view text);

/// The cells of one sheet. It adds their texts to those that the sheets share.
class SheetPart : public WorkbookPart {
 public:
  SheetPart(const std::string& name, TextPool& texts)
      : WorkbookPart(name), texts_(texts), shared_(texts.size()) {}

  bool empty() const { return cells_.empty(); }
  /// The row of the first formula that has no value, or 0.
  Index uncomputed_row() const { return uncomputed_row_; }
  /// A line for each row, from the first column that has a cell. Fails past so many bytes.
  Bytes text(std::uint64_t limit) &&;

 private:
  /// Rows and columns count from 1.
  struct Cell {
    Index row;
    Index column;
    Index text;
  };

  void enter(std::string_view name, const XmlAttributes& attributes) override;
  void leave(std::string_view name) override;
  Cell place_of(std::string_view reference) const;
  void end_cell();
  void fill_merged_cells(std::uint64_t limit);

  TextPool& texts_;
  std::size_t shared_;
  std::vector<Cell> cells_;
  /// The first and the last cell of each range that is shown as one.
  std::vector<std::pair<Cell, Cell>> merged_;
  Cell open_{0, 0, 0};
  std::string type_;
  bool has_formula_ = false;
  Index uncomputed_row_ = 0;
};

}  // namespace coverkit
