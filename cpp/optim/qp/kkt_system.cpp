#include "optim/qp/kkt_system.hpp"

namespace saddlepoint::optim::qp {
namespace {

constexpr int kMostRefinements = 6;

SparseMatrix saddlePointMatrix(const Model& model) {
  SparseMatrix K{model.size()};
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
  for (int k = 0; k < K_.cols; ++k) result[k] = K_.dot(k, v.data());
}

double KktSystem::findResidual(const Vector& rhs, const Vector& solution) {
  for (int k = 0; k < K_.cols; ++k) residual_[k] = rhs[k] - shift_[k] * solution[k] - K_.dot(k, solution.data());
  return maxAbs(residual_);
}

double KktSystem::solve(const Vector& rhs, Vector& solution, double accuracy) {
  solution = rhs;
  solver_->solve(solution);
  double error = findResidual(rhs, solution);
  for (int round = 0; round < kMostRefinements && error > accuracy; ++round) {
    solver_->solve(residual_);
    refined_ = solution + residual_;
    const double before = error;
    const double after = findResidual(rhs, refined_);
    if (!(after < before)) break;
    solution.swap(refined_);
    error = after;
    if (after > before / 2) break;
  }
  return error;
}

}  // namespace saddlepoint::optim::qp
