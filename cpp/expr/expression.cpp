#include "expr/expression.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace saddlepoint::expr {

struct Expression::Node {
  Op op;
  double number = 0;
  std::string name;
  std::vector<Expression> operands;
  int depth = 1;
  int size = 1;
  bool constant = true;
};

Expression::Expression(Node node) : node_(std::make_shared<Node>(std::move(node))) {}

Expression::Expression(double number) : Expression(Node{Op::Number, number}) {}

Expression::Expression(Op op, std::vector<Expression> operands) {
  Node node{.op = op, .operands = std::move(operands)};
  for (const Expression& operand : node.operands) {
    node.depth = std::max(node.depth, operand.node_->depth + 1);
    node.size += operand.node_->size;
    node.constant &= operand.node_->constant;
  }
  if (node.depth > 2000) throw FormulaError("The formula is too long: it chains more than 2000 operations.");
  if (node.size > 1'000'000) throw FormulaError("The formula is too long: it has more than a million operations.");
  node_ = std::make_shared<Node>(std::move(node));
}

Expression::Expression(const Expression& other) = default;
Expression::Expression(Expression&& other) noexcept = default;
Expression& Expression::operator=(const Expression& other) = default;
Expression& Expression::operator=(Expression&& other) noexcept = default;
Expression::~Expression() = default;

Expression Expression::variable(std::string name) {
  return Expression(Node{.op = Op::Variable, .name = std::move(name), .constant = false});
}

Expression Expression::constant(std::string name, double number) {
  return Expression(Node{Op::Number, number, std::move(name)});
}

Op Expression::op() const {
  return node_->op;
}
double Expression::number() const {
  return node_->number;
}
const std::string& Expression::name() const {
  return node_->name;
}
const std::vector<Expression>& Expression::operands() const {
  return node_->operands;
}
bool Expression::isNumber() const {
  return op() == Op::Number && name().empty();
}
bool Expression::isConstant() const {
  return node_->constant;
}

bool identical(const Expression& a, const Expression& b) {
  if (a.identity() == b.identity()) return true;
  return a.op() == b.op() && a.number() == b.number() && a.name() == b.name() &&
         std::equal(a.operands().begin(), a.operands().end(), b.operands().begin(), b.operands().end(), identical);
}

namespace {

void collectVariables(const Expression& formula, Names& names) {
  if (formula.op() == Op::Variable && !contains(names, formula.name())) names.push_back(formula.name());
  for (const Expression& operand : formula.operands()) collectVariables(operand, names);
}

}  // namespace

Names variablesOf(const Expression& formula) {
  Names names;
  collectVariables(formula, names);
  return names;
}

double constantValue(const Expression& formula) {
  if (formula.op() == Op::Number) return formula.number();
  if (formula.op() == Op::Variable) return std::nan("");
  std::array<double, 3> values{};
  std::transform(formula.operands().begin(), formula.operands().end(), values.begin(), constantValue);
  return apply(formula.op(), values[0], values[1], values[2]);
}

}  // namespace saddlepoint::expr
