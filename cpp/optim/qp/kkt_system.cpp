#include "optim/qp/kkt_system.hpp"

namespace saddlepoint::optim::qp {
namespace {

constexpr int kMostRefinements = 6;

SparseMatrix saddlePointMatrix(const Model& model) {
  SparseMatrix K{model.size()};
  K.reserve(model.size(), model.P.start.back() + 2 * model.A.start.back());
  const auto appendColumn = [&](const SparseMatrix& block, int j, int offset) {
    for (int p = block.start[j]; p < block.start[j + 1]; ++p) K.append(offset + block.row[p], block.value[p]);
  };
  for (int j = 0; j < model.n(); ++j) {
    appendColumn(model.P, j, 0);
    appendColumn(model.A, j, model.n());
    K.finishColumn();
  }
  const SparseMatrix rows = transposed(model.A);
  for (int i = 0; i < model.m(); ++i) {
    appendColumn(rows, i, 0);
    K.finishColumn();
  }
  return K;
}

}  // namespace

KktSystem::KktSystem(const Model& model, Precision precision)
    : precision_(precision),
      K_(saddlePointMatrix(model)),
      solver_(makeLdlSolver(K_, model.n(), precision)),
      residual_(model.size()) {}

void KktSystem::factor(const Vector& shift) {
  shift_ = shift;
  solver_->factor(shift);
}

void KktSystem::multiply(const Vector& v, Vector& result) const {
  const int *start = K_.start.data(), *row = K_.row.data();
  const double *entry = K_.value.data(), *x = v.data();
  double* product = result.data();
  for (int k = 0, p = 0, size = K_.cols; k < size; ++k) {
    double sum = 0;
    for (const int end = start[k + 1]; p < end; ++p) sum += entry[p] * x[row[p]];
    product[k] = sum;
  }
}

double KktSystem::findResidual(const Vector& rhs, const Vector& solution) {
  multiply(solution, residual_);
  residual_ = rhs - shift_.cwiseProduct(solution) - residual_;
  return maxAbs(residual_);
}

void KktSystem::solveFrom(const Vector& rhs, Vector& solution) {
  findResidual(rhs, solution);
  solve(residual_, residual_);
  solution += residual_;
}

KktSystem::Refinement KktSystem::refine(const Vector& rhs, Vector& solution, double accuracy) {
  Refinement result{findResidual(rhs, solution)};
  for (int round = 0; round < kMostRefinements && result.error > accuracy; ++round) {
    solve(residual_, residual_);
    refined_ = solution + residual_;
    const double before = result.error;
    const double after = findResidual(rhs, refined_);
    if (!(after < before)) break;
    solution.swap(refined_);
    result = {after, true};
    if (after > before / 2) break;
  }
  return result;
}

}  // namespace saddlepoint::optim::qp
