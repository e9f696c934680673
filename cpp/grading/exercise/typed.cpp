#include "grading/exercise/typed.hpp"

namespace saddlepoint::grading {

using script::Datum;

Datum datumOf(const Reading& reading) {
  using Type = Shape::Type;
  Datum::Items items;
  for (const Entry& entry : reading.entries) items.emplace_back(entry.value);
  for (const expr::Expression& formula : reading.formulas) items.emplace_back(formula);
  for (const std::string& key : reading.chosen) items.push_back(Datum::text(key));
  if (reading.type == Type::Interval) {
    if (items.empty()) return Datum::interval(0, 0, "()");
    return Datum::interval(items[0].number(), items[1].number(),
                           {reading.lowerClosed ? '[' : '(', reading.upperClosed ? ']' : ')'});
  }
  if (reading.type == Type::Number || reading.type == Type::Integer || reading.type == Type::Expression ||
      reading.type == Type::Choice) {
    return items.at(0);
  }
  if (reading.type == Type::Matrix || reading.type == Type::Points ||
      (reading.type == Type::Expressions && reading.cols > 1)) {
    Datum::Items rows;
    for (auto row = items.begin(); row != items.end(); row += reading.cols)
      rows.emplace_back(Datum::Items(row, row + reading.cols));
    items = std::move(rows);
  }
  return {std::move(items),
          reading.type == Type::Set || reading.type == Type::Points ? Datum::Type::Set : Datum::Type::List};
}

void setTyped(const Answer& answer, script::Scope& scope) {
  Names fields;
  scope.showsDecimals = false;
  Datum::Items values;
  for (const auto& [field, reading] : answer) {
    for (const Entry& entry : reading.entries) scope.showsDecimals |= entry.form == Entry::Form::Decimal;
    fields.push_back(field);
    values.push_back(datumOf(reading));
  }
  scope.set("typed", Datum::record(std::move(fields), std::move(values)));
}

std::string entryName(const Reading& reading, std::ptrdiff_t k) {
  if (reading.rows == 1 || reading.cols == 1) return std::to_string(k + 1);
  return concat({"(", std::to_string(k / reading.cols + 1), ", ", std::to_string(k % reading.cols + 1), ")"});
}

}  // namespace saddlepoint::grading
