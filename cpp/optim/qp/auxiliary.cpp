#include "optim/qp/auxiliary.hpp"

#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint::optim::qp {
namespace {

Triplets entriesOf(const SparseMatrix& A) {
  Triplets matrix{A.rows, A.cols};
  A.forEach([&](int i, int j, double entry) { matrix.entries.push_back({i, j, entry}); });
  return matrix;
}

Point solveAuxiliary(const QuadraticProgram& program, const Strategy& strategy, Budget& budget) {
  const Subsolve quiet;
  const Model model = toModel(program);
  return attempt(Reduction(model, Scaling::Ruiz),
                 {Scaling::Ruiz, strategy.precision, strategy.stepRule, 2 * strategy.patience}, 1e-12, budget, nullptr)
      .best.point;
}

}  // namespace

Point leastViolation(const Reduction& reduction, const Strategy& strategy, Budget& budget) {
  const Model& model = reduction.reduced();
  const int n = model.n();
  QuadraticProgram elastic{.A = entriesOf(model.A)};
  elastic.lower = model.lower.tail(model.m());
  elastic.upper = model.upper.tail(model.m());
  for (int i = 0; i < model.m(); ++i) {
    if (std::isfinite(elastic.lower[i])) elastic.A.entries.push_back({i, elastic.A.cols++, 1});
    if (std::isfinite(elastic.upper[i])) elastic.A.entries.push_back({i, elastic.A.cols++, -1});
  }
  for (Vector* vector : {&elastic.q, &elastic.xLower, &elastic.xUpper}) vector->resize(elastic.A.cols);
  for (int j = 0; j < elastic.A.cols; ++j) {
    elastic.q[j] = j < n ? 0 : 1;
    elastic.xLower[j] = j < n ? model.lower[j] : 0;
    elastic.xUpper[j] = j < n ? model.upper[j] : kInfinity;
  }
  const Point solution = solveAuxiliary(elastic, strategy, budget);
  Point point{solution.x.head(n), Vector::Zero(model.size())};
  std::copy_n(solution.multipliers.data() + elastic.A.cols, model.m(), point.multipliers.data() + n);
  return reduction.restore(point);
}

Vector steepestRay(const Reduction& reduction, const Strategy& strategy, Budget& budget) {
  const Model& model = reduction.reduced();
  const int n = model.n();
  QuadraticProgram cone{.q = model.q, .A = entriesOf(model.A)};
  model.P.forEach([&](int i, int j, double entry) { cone.A.entries.push_back({model.m() + i, j, entry}); });
  cone.A.rows += n;
  for (Vector* vector : {&cone.xLower, &cone.xUpper}) vector->setZero(n);
  for (Vector* vector : {&cone.lower, &cone.upper}) vector->setZero(cone.A.rows);
  for (int j = 0; j < n; ++j) {
    if (std::isinf(model.lower[j])) cone.xLower[j] = -1;
    if (std::isinf(model.upper[j])) cone.xUpper[j] = 1;
  }
  for (int i = 0; i < model.m(); ++i) {
    if (std::isinf(model.lower[n + i])) cone.lower[i] = -kInfinity;
    if (std::isinf(model.upper[n + i])) cone.upper[i] = kInfinity;
  }
  return reduction.restoreDirection(solveAuxiliary(cone, strategy, budget).x);
}

}  // namespace saddlepoint::optim::qp
