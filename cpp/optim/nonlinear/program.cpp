#include "optim/nonlinear/program.hpp"

#include "expr/formula_input.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kMostConstraints = 2000;

Constraint constraintFrom(const Input& input, const Names& variables) {
  const expr::Expression relation = expr::readConstraint(input, variables);
  const bool reversed = relation.op() == expr::Op::GreaterEqual;
  const expr::Expression& smaller = relation[reversed ? 1 : 0];
  const expr::Expression& larger = relation[reversed ? 0 : 1];
  const expr::Expression g = larger.is(0) ? smaller : expr::Expression(expr::Op::Subtract, {smaller, larger});
  return {{g, variables}, relation.op() == expr::Op::Equal, relation};
}

}  // namespace

Vector NonlinearProgram::constraintValues(const Vector& x) const {
  Vector values(constraintCount());
  for (Index i = 0; i < values.size(); ++i) values[i] = constraints[i].g(x);
  return values;
}

Matrix NonlinearProgram::constraintJacobian(const Vector& x) const {
  Matrix J(constraintCount(), dimension());
  for (Index i = 0; i < J.rows(); ++i) J.row(i) = constraints[i].g.gradient(x);
  return J;
}

Matrix NonlinearProgram::lagrangianHessian(const Vector& x, const Vector& multipliers) const {
  Matrix H = f.hessian(x);
  for (Index i = 0; i < constraintCount(); ++i) {
    if (multipliers[i] != 0) H += multipliers[i] * constraints[i].g.hessian(x);
  }
  return H;
}

NonlinearProgram readProgram(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  NonlinearProgram program{variables, {expr::readFormula(problem["objective"], variables), variables}};
  const Input constraints = problem["constraints"];
  if (!constraints.present()) return program;
  if (constraints.value().size() > kMostConstraints) constraints.expected("a list of at most 2000 constraints");
  for (const Input& item : constraints.items()) program.constraints.push_back(constraintFrom(item, variables));
  return program;
}

}  // namespace saddlepoint::optim
