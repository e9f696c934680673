#include "expr/algebra.hpp"

namespace saddlepoint::expr {
namespace {

Expression of(Op function, const Expression& argument) {
  return build(function, {argument});
}

/// f'(u) for e = f(u).
Expression outerSlope(const Expression& e, const Expression& u) {
  switch (e.op()) {
    case Op::Sqrt:
      return 1 / (2 * e);
    case Op::Exp:
      return e;
    case Op::Log:
      return 1 / u;
    case Op::Sin:
      return of(Op::Cos, u);
    case Op::Cos:
      return -of(Op::Sin, u);
    case Op::Tan:
      return 1 / power(of(Op::Cos, u), 2);
    case Op::Asin:
      return 1 / of(Op::Sqrt, 1 - power(u, 2));
    case Op::Acos:
      return -1 / of(Op::Sqrt, 1 - power(u, 2));
    case Op::Atan:
      return 1 / (1 + power(u, 2));
    case Op::Sinh:
      return of(Op::Cosh, u);
    case Op::Cosh:
      return of(Op::Sinh, u);
    case Op::Tanh:
      return 1 - power(e, 2);
    case Op::Abs:
      return of(Op::Sign, u);
    default:
      return 0;
  }
}

Expression slopeOf(const Expression& e, const std::string& variable) {
  if (e.isConstant() || isRelation(e.op())) return 0;
  if (e.op() == Op::Variable) return e.name() == variable ? 1 : 0;
  if (e.op() == Op::Select) return build(Op::Select, {e[0], slopeOf(e[1], variable), slopeOf(e[2], variable)});
  const Expression& u = e[0];
  const Expression du = slopeOf(u, variable);
  if (e.operands().size() == 1) return e.op() == Op::Negate ? -du : du * outerSlope(e, u);
  const Expression& v = e[1];
  const Expression dv = slopeOf(v, variable);
  switch (e.op()) {
    case Op::Multiply:
      return du * v + u * dv;
    case Op::Divide:
      return dv.is(0) ? du / v : (du * v - u * dv) / power(v, 2);
    case Op::Power:
      return du * v * power(u, v - 1) + dv * of(Op::Log, u) * e;
    case Op::Min:
      return build(Op::Select, {Expression(Op::LessEqual, {u, v}), du, dv});
    case Op::Max:
      return build(Op::Select, {Expression(Op::GreaterEqual, {u, v}), du, dv});
    default:
      return build(e.op(), {du, dv});
  }
}

}  // namespace

Expression derivative(const Expression& formula, const std::string& variable) {
  return slopeOf(substitute(formula, {}, {}), variable);
}

}  // namespace saddlepoint::expr
