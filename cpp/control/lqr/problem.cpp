#include "control/lqr/problem.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

/// a − b, with zero wherever only rounding error is left.
Matrix cleanDifference(const Matrix& a, const Matrix& b) {
  return a.binaryExpr(b, [](double x, double y) { return std::abs(x - y) <= 8 * kEpsilon * std::abs(x) ? 0 : x - y; });
}

}  // namespace

LqrProblem lqrProblem(const System& system, const Matrix& Q, const Matrix& R) {
  return {system, Q, R, Matrix::Zero(Q.rows(), R.rows()), std::nullopt, Matrix::Zero(Q.rows(), Q.rows())};
}

Matrix readInputWeight(const Input& input, Index size) {
  Matrix R = readSymmetricMatrix(input, size);
  if (!solvePositiveDefinite(R, Matrix::Identity(size, size))) {
    input.fail(concat({"must be positive definite, so that every input has a cost, but its least eigenvalue is ",
                       decimalText(symmetricEigen(R).values[0]), "."}));
  }
  return R;
}

LqrProblem readLqrProblem(const Input& problem) {
  const System system = readSystem(problem);
  const Index n = system.A.rows();
  const Index m = system.B.cols();
  const Matrix Q = readSymmetricMatrix(problem["Q"], n);
  LqrProblem lqr = lqrProblem(system, Q, readInputWeight(problem["R"], m));
  if (problem["N"].present()) lqr.N = readMatrix(problem["N"], n, m);
  if (problem["horizon"].present() && problem["horizon"].value().number() != kInfinity) {
    lqr.horizon = readDuration(problem["horizon"], system.time);
  }
  if (problem["terminal"].present()) {
    if (!lqr.horizon) problem["terminal"].fail("needs a finite horizon. Give horizon too, or leave terminal out.");
    lqr.terminal = readSymmetricMatrix(problem["terminal"], n);
  }
  return lqr;
}

Matrix ReducedProblem::hamiltonian() const {
  const Index n = A.rows();
  Matrix H(2 * n, 2 * n);
  H.topLeftCorner(n, n) = A;
  H.topRightCorner(n, n) = -G;
  H.bottomLeftCorner(n, n) = -Q;
  H.bottomRightCorner(n, n) = -A.transpose();
  return H;
}

ReducedProblem withoutCrossTerm(const LqrProblem& problem) {
  const Matrix& B = problem.system.B;
  const auto overR = [&](const Matrix& M) {
    return solvePositiveDefinite(problem.R, M.transpose()).value_or(M.transpose() * std::nan(""));
  };
  const Matrix shift = overR(problem.N);
  return {cleanDifference(problem.system.A, product(B, shift)), symmetricPart(product(B, overR(B))),
          cleanDifference(problem.Q, symmetricPart(product(problem.N, shift)))};
}

Vector stateScales(const LqrProblem& problem) {
  // Scaling a state by d scales its costate by 1/d, so the two wishes of free balancing are averaged.
  const Index n = problem.Q.rows();
  Matrix H = withoutCrossTerm(problem).hamiltonian();
  const double G = maxAbs(H.topRightCorner(n, n));
  const double Q = maxAbs(H.bottomLeftCorner(n, n));
  const double common = G > 0 && Q > 0 ? nearestPowerOfTwo(std::pow(G, 0.25) / std::pow(Q, 0.25)) : 1;
  H.topRightCorner(n, n) /= common * common;
  H.bottomLeftCorner(n, n) *= common * common;
  const Vector free = balancingScales(H);
  Vector d(n);
  for (Index i = 0; i < n; ++i) d[i] = common * nearestPowerOfTwo(std::sqrt(free[i] / free[n + i]));
  return d;
}

LqrProblem inScaledStates(const LqrProblem& problem, const Vector& d) {
  const System system{rescaled(problem.system.A, d), d.cwiseInverse().asDiagonal() * problem.system.B,
                      problem.system.time};
  return {system,          congruent(problem.Q, d),       problem.R, d.asDiagonal() * problem.N,
          problem.horizon, congruent(problem.terminal, d)};
}

bool isPositiveSemidefinite(const Matrix& S) {
  Matrix raised = S;
  raised.diagonal() += 1e-9 * S.diagonal().cwiseAbs();
  raised.diagonal().array() += 1e-14 * maxAbs(S) + 1e-300;
  return solvePositiveDefinite(raised, Matrix::Zero(S.rows(), 1)).has_value();
}

}  // namespace saddlepoint::control
