#include "grading/formula_numbers.hpp"

#include <cmath>

#include "base/format.hpp"

namespace saddlepoint::grading {
namespace {

using expr::Expression;

constexpr std::size_t kMostAdjustable = 30;

Expression adjustableAs(const std::string& name, double value, Names& names, std::vector<Entry>& numbers) {
  if (!contains(names, name)) {
    if (numbers.size() >= kMostAdjustable) return value;
    names.push_back(name);
    numbers.push_back(literalEntry(value));
  }
  return Expression::variable(name);
}

Expression withAdjustableBorders(const Expression& e, Names& names, std::vector<Entry>& numbers) {
  if (e.isNumber() && e.number() != std::floor(e.number())) {
    return adjustableAs("#border" + exactText(e.number()), e.number(), names, numbers);
  }
  if (e.operands().empty()) return e;
  std::vector<Expression> operands;
  for (const Expression& operand : e.operands()) operands.push_back(withAdjustableBorders(operand, names, numbers));
  return {e.op(), std::move(operands)};
}

}  // namespace

Entry literalEntry(double value) {
  if (value == std::floor(value)) return {value, Entry::Form::Whole, 1};
  double place = 0.1;
  while (std::abs(std::remainder(value, place)) > 1e-9 * std::abs(value) && place > 1e-300) place /= 10;
  return {value, Entry::Form::Decimal, place};
}

Expression withAdjustableNumbers(const Expression& formula, Names& names, std::vector<Entry>& numbers,
                                 Borders borders) {
  if (formula.isNumber() && formula.number() != 0 && std::isfinite(formula.number())) {
    return adjustableAs("#" + std::to_string(numbers.size()), formula.number(), names, numbers);
  }
  if (formula.operands().empty()) return formula;
  if (isRelation(formula.op()))
    return borders == Borders::Fixed ? formula : withAdjustableBorders(formula, names, numbers);
  std::vector<Expression> operands;
  for (const Expression& operand : formula.operands()) {
    const bool fixed =
        formula.op() == expr::Op::Power && !operands.empty() && std::fmod(constantValue(operand), 1) == 0;
    operands.push_back(fixed ? operand : withAdjustableNumbers(operand, names, numbers, borders));
  }
  return {formula.op(), std::move(operands)};
}

}  // namespace saddlepoint::grading
