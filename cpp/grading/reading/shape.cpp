#include "grading/reading/shape.hpp"

#include <array>

#include "expr/formula_input.hpp"

namespace saddlepoint::grading {
namespace {

constexpr int kLargestSize = 10'000;

/// The public names of a type and of its rows, cols and names; empty where it has none.
struct Spelling {
  const char* type;
  std::string_view rows, cols, names;
};

constexpr std::array<Spelling, 11> kSpellings{{
    {"number"},
    {"integer"},
    {"vector", "length"},
    {"matrix", "rows", "cols"},
    {"expression", "", "", "variables"},
    {"expressions", "rows", "cols", "variables"},
    {"interval"},
    {"set"},
    {"points", "", "dimension"},
    {"choice", "", "", "options"},
    {"choices", "", "", "options"},
}};

}  // namespace

Shape::Type readShapeType(const Input& input) {
  Names types;
  for (const Spelling& spelling : kSpellings) types.emplace_back(spelling.type);
  return input.choice<Shape::Type>(types);
}

Shape readShape(const Input& input) {
  Shape shape{readShapeType(input["type"])};
  const Spelling& spelling = kSpellings[static_cast<int>(shape.type)];
  Names keys{"type"};
  for (const std::string_view key : {spelling.rows, spelling.cols, spelling.names}) {
    if (!key.empty()) keys.emplace_back(key);
  }
  if (shape.type == Shape::Type::Vector || shape.type == Shape::Type::Expressions) keys.emplace_back("labels");
  input.allowKeys(keys);
  if (input["labels"].present()) shape.labels = input["labels"].texts();
  shape.rows = input[spelling.rows].integer(0, kLargestSize, Shape::kAny);
  shape.cols = input[spelling.cols].integer(0, kLargestSize, Shape::kAny);
  const Input names = input[spelling.names];
  if (spelling.names == "options") shape.names = names.texts();
  if (spelling.names == "variables") {
    const bool none = names.value().isList() && names.value().size() == 0;
    if (!none) shape.names = names.present() ? expr::readVariables(names) : Names{"x"};
  }
  return shape;
}

Value shapeValue(const Shape& shape) {
  const Spelling& spelling = kSpellings[static_cast<int>(shape.type)];
  Value::Record record{{"type", spelling.type}};
  if (!spelling.rows.empty() && shape.rows != Shape::kAny) record.emplace_back(spelling.rows, shape.rows);
  if (!spelling.cols.empty() && shape.cols != Shape::kAny) record.emplace_back(spelling.cols, shape.cols);
  if (!spelling.names.empty()) record.emplace_back(spelling.names, listValue(shape.names));
  if (!shape.labels.empty()) record.emplace_back("labels", listValue(shape.labels));
  return record;
}

}  // namespace saddlepoint::grading
