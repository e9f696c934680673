#include "grading/reading/reading.hpp"

#include <cmath>

#include "base/format.hpp"
#include "expr/print.hpp"
#include "grading/reading/choice.hpp"
#include "grading/reading/text.hpp"

namespace saddlepoint::grading {
namespace reader {
namespace {

constexpr std::size_t kMostGridCells = 10'000;

Reading readLeaf(const Value& typed, const Shape& shape) {
  if (typed.isText() || typed.isNull()) return readText(typed.text(), shape);
  if (!typed.isNumber()) throw expr::FormulaError("The answer must be text, a number or a list of them.");
  if (std::isnan(typed.number())) throw expr::FormulaError("NaN is not a number that can be an answer.");
  // Not "inf", which could be taken for the variables i, n and f.
  const std::string infinity = typed.number() < 0 ? "-∞" : "∞";
  return readText(std::isinf(typed.number()) ? infinity : exactText(typed.number()), shape);
}

Cell readGridCell(const Value& typed, const Shape& shape, const std::string& place) {
  const bool formulas = holdsFormulas(shape);
  try {
    const Reading one = readLeaf(typed, formulas ? Shape{Shape::Type::Expression, 1, 1, shape.names} : Shape::number());
    return formulas ? Cell{one.formulas[0], {}, one.latex} : Cell{one.entries[0].value, one.entries[0], one.latex};
  } catch (const expr::FormulaError& error) {
    throw expr::FormulaError(concat({place, ": ", error.what()}), error.position());
  }
}

std::vector<Cell> readGridRow(const Value& row, const Shape& shape, const std::string& place) {
  std::vector<Cell> cells;
  for (const Value& item : row.items()) {
    cells.push_back(readGridCell(item, shape, place + std::to_string(cells.size() + 1)));
  }
  return cells;
}

Table readGrid(const Value& grid, const Shape& shape) {
  const bool nested = grid.size() > 0 && grid.item(0).isList();
  Table table{nested ? Table::Layout::Rows : Table::Layout::Flat};
  for (const Value& row : nested ? grid.items() : Value::List{grid}) {
    const std::string name = "Row " + std::to_string(table.rows + 1);
    if (!row.isList()) throw expr::FormulaError(name + " must be a list of entries, as row 1 is.");
    if (table.cells.size() + row.size() > kMostGridCells) throw expr::FormulaError("The answer has too many entries.");
    table.addRow(readGridRow(row, shape, nested ? name + ", column " : "Entry "), std::nullopt);
  }
  return table;
}

Value intervalValue(const Reading& reading) {
  if (reading.entries.empty()) return {};
  const auto end = [&](int i) { return std::isinf(reading.entries[i].value) ? Value() : reading.entries[i].value; };
  return Value::Record{
      {"lower", end(0)}, {"upper", end(1)}, {"lowerClosed", reading.lowerClosed}, {"upperClosed", reading.upperClosed}};
}

Value entriesValue(const Reading& reading, int first, int count) {
  Value::List list;
  for (int k = first; k < first + count; ++k) {
    list.push_back(reading.formulas.empty() ? Value(reading.entries[k].value) : expr::toText(reading.formulas[k]));
  }
  return list;
}

}  // namespace
}  // namespace reader

Reading readTyped(const Value& typed, const Shape& shape) {
  if (shape.type == Shape::Type::Choice || shape.type == Shape::Type::Choices) return reader::readChoices(typed, shape);
  if (!typed.isList()) return reader::readLeaf(typed, shape);
  if (shape.type == Shape::Type::Interval) {
    throw expr::FormulaError("Type the interval as text, such as [0, 1), so that it says which ends belong to it.");
  }
  return reader::fitTable(reader::readGrid(typed, shape), shape);
}

Value readingValue(const Reading& reading) {
  switch (reading.type) {
    case Shape::Type::Number:
    case Shape::Type::Integer:
    case Shape::Type::Expression:
      return reader::entriesValue(reading, 0, 1).item(0);
    case Shape::Type::Vector:
    case Shape::Type::Set:
      return reader::entriesValue(reading, 0, static_cast<int>(reading.entries.size()));
    case Shape::Type::Interval:
      return reader::intervalValue(reading);
    case Shape::Type::Choice:
      return reading.chosen.at(0);
    case Shape::Type::Choices:
      return listValue(reading.chosen);
    default:
      break;
  }
  Value::List rows;
  for (int i = 0; i < reading.rows; ++i) rows.push_back(reader::entriesValue(reading, i * reading.cols, reading.cols));
  return rows;
}

}  // namespace saddlepoint::grading
