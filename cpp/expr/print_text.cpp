#include <array>
#include <cmath>

#include "base/format.hpp"
#include "expr/precedence.hpp"
#include "expr/print.hpp"

namespace saddlepoint::expr {
namespace {

class TextPrinter {
 public:
  explicit TextPrinter(int digits) : digits_(digits) {}

  /// In parentheses unless it binds at least as tightly as `least`.
  std::string operand(const Expression& e, Level least) const {
    const Printed printed = print(e);
    return printed.level >= least ? printed.text : concat({"(", printed.text, ")"});
  }

 private:
  /// What follows an operator may not start with a minus.
  std::string following(const Expression& e, Level least) const {
    const std::string text = operand(e, least);
    return text.starts_with('-') ? concat({"(", text, ")"}) : text;
  }

  Printed number(double x) const {
    if (std::isnan(x)) return {"0/0", Level::Product};
    const Level level = x < 0 ? Level::Product : Level::Atom;
    if (digits_ < 17) return {decimalText(x, digits_), level};
    const std::string text = exactText(x);
    const auto fraction = text.size() > 12 ? tidyFraction(x, 1000, 1e-15) : std::nullopt;
    if (!fraction) return {text, level};
    if (fraction->denominator == 1) return {std::to_string(fraction->numerator), level};
    return {concat({std::to_string(fraction->numerator), "/", std::to_string(fraction->denominator)}),
            std::min(level, Level::Product)};
  }

  Printed infix(const Expression& e, std::string_view symbol, Level left, Level right) const {
    const std::string second = isRelation(e.op()) ? operand(e[1], right) : following(e[1], right);
    return {concat({operand(e[0], left), symbol, second}), std::min(left, right)};
  }

  Printed print(const Expression& e) const {
    constexpr std::array kComparisons{" < ", " <= ", " > ", " >= ", " = ", " != "};
    if (!e.name().empty()) return {e.name(), Level::Atom};
    if (isComparison(e.op())) {
      const char* symbol = kComparisons[static_cast<int>(e.op()) - static_cast<int>(Op::Less)];
      return {infix(e, symbol, Level::Sum, Level::Sum).text, Level::Relation};
    }
    switch (e.op()) {
      case Op::Number:
        return number(e.number());
      case Op::Add:
        return infix(e, " + ", Level::Sum, Level::Product);
      case Op::Subtract:
        return infix(e, " - ", Level::Sum, Level::Product);
      case Op::Multiply:
        return infix(e, "*", Level::Product, Level::Power);
      case Op::Divide:
        return infix(e, "/", Level::Product, Level::Power);
      case Op::Power:
        return infix(e, "^", Level::Atom, Level::Power);
      case Op::Negate:
        return {"-" + following(e[0], Level::Product), Level::Product};
      case Op::And:
        return infix(e, " and ", Level::And, Level::Relation);
      case Op::Or:
        return infix(e, " or ", Level::Or, Level::And);
      case Op::Not:
        return {"not " + operand(e[0], Level::Sum), Level::And};
      case Op::Select:
        return {concat({operand(e[1], Level::Or), " if ", operand(e[0], Level::Or), " else ", print(e[2]).text}),
                Level::Cases};
      default:
        break;
    }
    Names arguments;
    for (const Expression& argument : e.operands()) arguments.push_back(print(argument).text);
    return {concat({functionName(e.op()), "(", join(arguments, ", "), ")"}), Level::Atom};
  }

  int digits_;
};

}  // namespace

std::string toText(const Expression& formula, int digits) {
  return TextPrinter(digits).operand(formula, Level::Cases);
}

}  // namespace saddlepoint::expr
