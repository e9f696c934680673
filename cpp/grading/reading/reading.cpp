#include "grading/reading/reading.hpp"

#include <cmath>

#include "base/format.hpp"
#include "expr/parse.hpp"

namespace saddlepoint::grading {
namespace {

void appendEntries(const Value& typed, std::vector<Entry>& entries) {
  if (typed.isList()) {
    for (const Value& item : typed.items()) appendEntries(item, entries);
    return;
  }
  const std::string text = typed.isText() ? typed.text() : exactText(typed.number());
  Entry entry{expr::constantValue(expr::parse(text, {}))};
  if (text.find_first_not_of("-.0123456789") == std::string::npos) {
    const std::size_t point = text.find('.');
    entry.form = point == std::string::npos ? Entry::Form::Whole : Entry::Form::Decimal;
    entry.lastPlace = point == std::string::npos ? 1 : std::pow(10.0, -static_cast<double>(text.size() - point - 1));
  }
  entries.push_back(entry);
}

}  // namespace

Reading readTyped(const Value& typed, const Shape& shape) {
  Reading reading{shape.type, typed.isList() ? static_cast<int>(typed.size()) : 1};
  appendEntries(typed, reading.entries);
  reading.cols = reading.rows == 0 ? 0 : static_cast<int>(reading.entries.size()) / reading.rows;
  if ((shape.rows != Shape::kAny && shape.rows != reading.rows) ||
      (shape.cols != Shape::kAny && shape.cols != reading.cols)) {
    throw expr::FormulaError("The answer has the wrong number of entries.");
  }
  return reading;
}

Value readingValue(const Reading& reading) {
  return listValue(reading.entries, [](const Entry& entry) { return entry.value; });
}

}  // namespace saddlepoint::grading
