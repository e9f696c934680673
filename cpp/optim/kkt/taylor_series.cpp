#include "optim/kkt/taylor_series.hpp"

#include <algorithm>

#include "expr/algebra.hpp"

namespace saddlepoint::optim {
namespace {

Vector seriesProduct(const Vector& a, const Vector& b) {
  Vector c = Vector::Zero(kTaylorLength);
  for (Index k = 0; k < kTaylorLength; ++k) {
    for (Index i = 0; i <= k; ++i) c[k] += a[i] * b[k - i];
  }
  return c;
}

Vector polynomialAlong(const expr::Expression& e, const Names& variables, const Vector& x, const Vector& d) {
  using expr::Op;
  const auto operand = [&](std::size_t k) { return polynomialAlong(e[k], variables, x, d); };
  Vector series = Vector::Zero(kTaylorLength);
  if (e.isConstant()) {
    series[0] = expr::constantValue(e);
  } else if (e.op() == Op::Variable) {
    const Index j = std::find(variables.begin(), variables.end(), e.name()) - variables.begin();
    series[0] = x[j];
    series[1] = d[j];
  } else if (e.op() == Op::Power) {
    const Vector base = operand(0);
    const auto exponent = static_cast<Index>(std::min<double>(expr::constantValue(e[1]), kTaylorLength));
    series[0] = 1;
    for (Index k = 0; k < exponent; ++k) series = seriesProduct(series, base);
  } else if (e.op() == Op::Multiply) {
    series = seriesProduct(operand(0), operand(1));
  } else if (e.op() == Op::Divide) {
    series = operand(0) / expr::constantValue(e[1]);
  } else if (e.op() == Op::Negate) {
    series = -operand(0);
  } else {
    series = operand(0) + (e.op() == Op::Add ? 1.0 : -1.0) * operand(1);
  }
  return series;
}

}  // namespace

TaylorSeries taylorAlong(const expr::Function& f, const Names& variables, const Vector& x, const Vector& d) {
  if (expr::polynomialDegree(f.formula()).value_or(kTaylorLength) < kTaylorLength) {
    return {polynomialAlong(f.formula(), variables, x, d), true};
  }
  const Vector bent = product(f.hessian(x), d);
  return {toVector({f(x), f.gradient(x).dot(d), bent.dot(d) / 2}), false};
}

}  // namespace saddlepoint::optim
