#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/words.hpp"
#include "expr/formula_error.hpp"
#include "expr/operation.hpp"

namespace saddlepoint::expr {

/// An immutable scalar formula; copies share their nodes. The constructors keep it exactly as written, and
/// expr/algebra.hpp builds simplified ones.
class Expression {
 public:
  Expression(double number = 0);
  /// Throws FormulaError beyond a depth of 2000 or a million nodes, which bounds every recursion over a formula.
  Expression(Op op, std::vector<Expression> operands);
  Expression(const Expression& other);
  Expression(Expression&& other) noexcept;
  Expression& operator=(const Expression& other);
  Expression& operator=(Expression&& other) noexcept;
  ~Expression();

  static Expression variable(std::string name);
  /// A number that is printed by its name, such as "pi".
  static Expression constant(std::string name, double number);

  Op op() const;
  double number() const;
  /// Of a variable or a named constant; otherwise empty.
  const std::string& name() const;
  const std::vector<Expression>& operands() const;
  const Expression& operator[](std::size_t index) const { return operands()[index]; }

  /// A number with no name.
  bool isNumber() const;
  bool is(double value) const { return isNumber() && number() == value; }
  /// Holds no variable.
  bool isConstant() const;
  /// The same for shared nodes.
  const void* identity() const { return node_.get(); }

 private:
  struct Node;
  explicit Expression(Node node);

  std::shared_ptr<const Node> node_;
};

/// Written alike, node for node.
bool identical(const Expression& a, const Expression& b);

/// In order of first appearance.
Names variablesOf(const Expression& formula);

/// The value of a formula with no variable; NaN where it is undefined.
double constantValue(const Expression& formula);

}  // namespace saddlepoint::expr
