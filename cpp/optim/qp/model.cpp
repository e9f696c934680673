#include "optim/qp/model.hpp"

namespace saddlepoint::optim::qp {
namespace {

/// An empty part stands for `absent` throughout.
Vector stacked(const Vector& head, Index n, const Vector& tail, Index m, double absent) {
  Vector both = Vector::Constant(n + m, absent);
  std::copy_n(head.data(), head.size(), both.data());
  std::copy_n(tail.data(), tail.size(), both.data() + n);
  return both;
}

}  // namespace

Model toModel(const QuadraticProgram& program) {
  const Index n = program.q.size();
  const Index m = std::max({program.A.rows, program.lower.size(), program.upper.size()});
  return {compress(program.P, n, n), compress(program.A, m, n), program.q,
          stacked(program.xLower, n, program.lower, m, -kInfinity),
          stacked(program.xUpper, n, program.upper, m, kInfinity)};
}

bool hasCrossedBounds(const Model& model) {
  for (int k = 0; k < model.size(); ++k) {
    if (model.lower[k] > model.upper[k] || model.lower[k] == kInfinity || model.upper[k] == -kInfinity) return true;
  }
  return false;
}

Sums constraintValues(const Model& model, const Vector& x) {
  const Sums Ax = times(model.A, x.data());
  return {stacked(x, model.n(), Ax.value, model.m(), 0), stacked(x.cwiseAbs(), model.n(), Ax.size, model.m(), 0)};
}

double objectiveAt(const Model& model, const Vector& x) {
  if (model.P.row.empty()) return x.dot(model.q);
  double sum = 0;
  for (int j = 0; j < model.n(); ++j) sum += x[j] * (model.P.dot(j, x.data()) / 2 + model.q[j]);
  return sum;
}

double support(const Model& model, const Vector& multipliers) {
  double sum = 0;
  for (int k = 0; k < model.size(); ++k) {
    if (multipliers[k] != 0) sum += multipliers[k] * model.boundFor(k, multipliers[k]);
  }
  return sum;
}

}  // namespace saddlepoint::optim::qp
