// Rows of numbers or formulas, however they were written.
#pragma once

#include "grading/reading/cell.hpp"
#include "grading/reading/separators.hpp"

namespace saddlepoint::grading::reader {

struct Table {
  enum class Layout {
    /// One entry, outside any list.
    Single,
    /// A plain list, which may stand for a row or a column.
    Flat,
    Rows,
    /// Column vectors side by side, each held as a row here.
    Columns,
  };

  Layout layout = Layout::Flat;
  int rows = 0;
  int cols = 0;
  /// Row by row.
  std::vector<Cell> cells;

  bool isVector() const { return rows <= 1 || cols <= 1; }
  void transpose();
  /// Throws, blaming `position`, unless the row is as long as those before it.
  void addRow(const std::vector<Cell>& row, std::optional<std::size_t> position);
};

inline bool holdsFormulas(const Shape& shape) {
  return shape.type == Shape::Type::Expression || shape.type == Shape::Type::Expressions;
}

/// The shape says what the entries are; the table may have any size.
Table readTable(Phrase phrase, const Shape& shape, Spacing spacing, bool decimalCommas);

/// Throws unless the table has the shape's size, or is a flat list that fits it in only one way.
Reading fitTable(Table table, const Shape& shape);

}  // namespace saddlepoint::grading::reader
