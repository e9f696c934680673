// From a table to a reading of the expected shape.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "grading/reading/table.hpp"

namespace saddlepoint::grading::reader {
namespace {

[[noreturn]] void refuseSize(const std::string& wanted, const std::string& found) {
  throw expr::FormulaError(concat({wanted, " is expected, but this ", found, "."}), 0);
}

bool sizeFits(int wanted, int found) {
  return wanted == Shape::kAny || wanted == found;
}

int countOf(const Table& table) {
  return static_cast<int>(table.cells.size());
}

std::string dimensionsText(int rows, int cols) {
  return concat({std::to_string(rows), " × ", std::to_string(cols)});
}

std::string sizeOf(const Table& table) {
  if (table.layout <= Table::Layout::Flat || table.cells.empty()) {
    return "has " + counted(countOf(table), "entry", "entries");
  }
  return "is " + dimensionsText(table.rows, table.cols);
}

void reshape(Table& table, int rows, int cols) {
  table.rows = rows;
  table.cols = cols;
}

std::string rowTex(const Table& table, int first, int count, std::string_view separator) {
  Names entries;
  for (int k = first; k < first + count; ++k) entries.push_back(table.cells[k].latex);
  return join(entries, separator);
}

std::string tupleTex(const Table& table, int first, int count) {
  return concat({"\\left(", rowTex(table, first, count, ", "), "\\right)"});
}

std::string setTex(const std::string& members) {
  return members.empty() ? "\\emptyset" : concat({"\\left\\{", members, "\\right\\}"});
}

// Each of these gives the table its final size and returns its TeX.

std::string fitSingle(Table& table, const Shape& shape) {
  if (countOf(table) != 1) refuseSize(holdsFormulas(shape) ? "One formula" : "One number", sizeOf(table));
  reshape(table, 1, 1);
  double& value = table.cells[0].entry.value;
  if (shape.type == Shape::Type::Integer) {
    // sqrt(2)^2 is whole, although its double is not.
    const double noise = table.cells[0].entry.form == Entry::Form::Formula ? 1e-14 * std::abs(value) : 0;
    if (std::abs(value - std::round(value)) > noise) refuseSize("A whole number", "is " + exactText(value));
    value = std::round(value);
  }
  return table.cells[0].latex;
}

std::string fitVector(Table& table, const Shape& shape) {
  if (!table.isVector() || !sizeFits(shape.rows, countOf(table))) {
    refuseSize(shape.rows == Shape::kAny ? "A vector" : "A vector of " + counted(shape.rows, "entry", "entries"),
               table.isVector() ? "has " + std::to_string(countOf(table)) : sizeOf(table));
  }
  reshape(table, countOf(table), 1);
  return tupleTex(table, 0, table.rows);
}

std::string wantedMatrix(const Shape& shape) {
  if (shape.rows == Shape::kAny) return "A matrix with " + counted(shape.cols, "column");
  if (shape.cols == Shape::kAny) return "A matrix with " + counted(shape.rows, "row");
  return concat({"A ", dimensionsText(shape.rows, shape.cols), " matrix"});
}

std::string fitMatrix(Table& table, const Shape& shape) {
  const auto fits = [&](int rows, int cols) { return sizeFits(shape.rows, rows) && sizeFits(shape.cols, cols); };
  const bool flat = table.layout == Table::Layout::Flat;
  if (table.layout == Table::Layout::Columns) table.transpose();
  if (flat && !fits(table.rows, table.cols) && fits(table.cols, table.rows)) table.transpose();
  if (table.cells.empty() && (shape.rows == 0 || shape.cols == 0)) {
    reshape(table, std::max(shape.rows, 0), std::max(shape.cols, 0));
    return "\\left[\\right]";
  }
  if (!fits(table.rows, table.cols)) {
    const bool needsRows = flat && shape.rows > 1 && shape.cols > 1;
    refuseSize(wantedMatrix(shape), needsRows ? "is a plain list. End each row with a semicolon" : sizeOf(table));
  }
  Names rows;
  for (int i = 0; i < table.rows; ++i) rows.push_back(rowTex(table, i * table.cols, table.cols, " & "));
  return concat({"\\begin{bmatrix} ", join(rows, " \\\\ "), " \\end{bmatrix}"});
}

std::string fitSet(Table& table) {
  if (!table.isVector()) refuseSize("A set of numbers", sizeOf(table));
  std::vector<Cell> members;
  for (const Cell& cell : table.cells) {
    const auto place = std::partition_point(members.begin(), members.end(),
                                            [&](const Cell& other) { return other.entry.value < cell.entry.value; });
    if (place == members.end() || place->entry.value != cell.entry.value) members.insert(place, cell);
  }
  table.cells = std::move(members);
  reshape(table, countOf(table), 1);
  return setTex(rowTex(table, 0, table.rows, ", "));
}

std::string fitPoints(Table& table, const Shape& shape) {
  const int count = countOf(table);
  const bool flat = table.layout == Table::Layout::Flat;
  if (count == 0) {
    reshape(table, 0, std::max(shape.cols, 0));
  } else if (table.isVector() && shape.cols == 1) {
    reshape(table, count, 1);
  } else if (table.isVector() && (shape.cols == count || (flat && shape.cols == Shape::kAny))) {
    reshape(table, 1, count);
  }
  if (!sizeFits(shape.cols, table.cols)) {
    refuseSize(concat({"A list of points with ", counted(shape.cols, "coordinate"), " each, in brackets,"}),
               flat ? sizeOf(table) : "has points with " + std::to_string(table.cols));
  }
  // A plain list is one point unless the dimension is known to be 1.
  if (table.cols == 1 && shape.cols != 1 && count > 1) {
    return concat({"\\begin{bmatrix} ", rowTex(table, 0, count, " \\\\ "), " \\end{bmatrix}"});
  }
  Names points;
  for (int i = 0; i < table.rows; ++i) {
    points.push_back(table.cols == 1 ? table.cells[i].latex : tupleTex(table, i * table.cols, table.cols));
  }
  return setTex(join(points, ", "));
}

std::string fit(Table& table, const Shape& shape) {
  switch (shape.type) {
    case Shape::Type::Vector:
      return fitVector(table, shape);
    case Shape::Type::Matrix:
    case Shape::Type::Expressions:
      return fitMatrix(table, shape);
    case Shape::Type::Set:
      return fitSet(table);
    case Shape::Type::Points:
      return fitPoints(table, shape);
    default:
      return fitSingle(table, shape);
  }
}

}  // namespace

Reading fitTable(Table table, const Shape& shape) {
  Reading reading{shape.type};
  reading.latex = fit(table, shape);
  reading.rows = table.rows;
  reading.cols = table.cols;
  for (const Cell& cell : table.cells) {
    if (holdsFormulas(shape)) {
      reading.formulas.push_back(cell.formula);
    } else {
      reading.entries.push_back(cell.entry);
    }
  }
  return reading;
}

}  // namespace saddlepoint::grading::reader
