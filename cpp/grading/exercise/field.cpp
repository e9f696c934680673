#include "grading/exercise/field.hpp"

#include <algorithm>

#include "expr/formula_input.hpp"
#include "expr/names.hpp"
#include "grading/script/display.hpp"

namespace saddlepoint::grading {
namespace {

using script::Datum;

Shape::Type typeShownBy(const Datum& answer, bool hasChoices) {
  using Type = Shape::Type;
  if (hasChoices) return answer.isList() ? Type::Choices : Type::Choice;
  if (answer.type() == Datum::Type::Interval) return Type::Interval;
  if (answer.type() == Datum::Type::Set) return answer.isNested() ? Type::Points : Type::Set;
  const Datum::Items leaves = script::leavesOf(answer);
  for (const Datum& leaf : leaves) {
    if (!leaf.isScalar())
      leaf.expected("a number or a formula (write <<…>> round a formula, and list choices under choices)");
  }
  if (std::any_of(leaves.begin(), leaves.end(),
                  [](const Datum& leaf) { return leaf.type() == Datum::Type::Formula; })) {
    return answer.isList() ? Type::Expressions : Type::Expression;
  }
  if (!answer.isList()) return Type::Number;
  return answer.isNested() ? Type::Matrix : Type::Vector;
}

bool isChoice(const Shape& shape) {
  return shape.type == Shape::Type::Choice || shape.type == Shape::Type::Choices;
}

}  // namespace

Field fieldFor(const std::string& name, const Datum& answer, const Input& part, const Names& variables) {
  using Type = Shape::Type;
  const Input settings = part["fields"][name];
  settings.allowKeys({"label", "type", "variables", "dimension", "anySize"});
  const Input type = settings["type"].present() ? settings["type"] : part["type"];
  Shape shape{type.present() ? readShapeType(type) : typeShownBy(answer, part["choices"].present())};

  const int rows = answer.isList() ? static_cast<int>(answer.items().size()) : 1;
  const int cols = answer.isNested() ? static_cast<int>(answer.items()[0].items().size()) : 1;
  if (shape.type == Type::Points) shape.cols = settings["dimension"].integer(1, 100, answer.isNested() ? cols : 2);
  if (!settings["anySize"].flag()) {
    if (shape.type == Type::Vector || shape.type == Type::Matrix || shape.type == Type::Expressions) shape.rows = rows;
    if (shape.type == Type::Matrix || shape.type == Type::Expressions) shape.cols = cols;
  }
  if (shape.type == Type::Expression || shape.type == Type::Expressions) {
    shape.names = settings["variables"].present() ? expr::readVariables(settings["variables"]) : variables;
  }
  if (isChoice(shape)) {
    for (const auto& choice : part["choices"].value().record()) shape.names.push_back(choice.first);
  }
  return {name, shape, name == "value" ? "Answer" : concat({"$", expr::nameTex(name), "$"})};
}

Datum inShape(const Datum& answer, const Shape& shape) {
  if (shape.type == Shape::Type::Set || shape.type == Shape::Type::Points) return {answer.items(), Datum::Type::Set};
  if (shape.type == Shape::Type::Vector) return script::leavesOf(answer);
  return answer;
}

Value enteredForm(const Datum& answer, const Shape& shape, int digits) {
  if (shape.type == Shape::Type::Choices) {
    return listValue(script::leavesOf(answer), [](const Datum& key) { return script::typedText(key); });
  }
  // Where a single choice has several right keys, any one will do.
  if (shape.type == Shape::Type::Choice && answer.isList() && !answer.items().empty())
    return script::typedText(answer.items()[0]);
  return script::typedText(inShape(answer, shape), shape.type == Shape::Type::Integer || isChoice(shape) ? 17 : digits);
}

}  // namespace saddlepoint::grading
