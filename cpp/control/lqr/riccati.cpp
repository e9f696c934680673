#include "control/lqr/riccati.hpp"

#include "base/decompositions.hpp"
#include "control/dynamics/lyapunov.hpp"

namespace saddlepoint::control {
namespace {

/// Half the Hessian in u of the quantity that the best input minimises.
Matrix inputCurvature(const LqrProblem& problem, const Matrix& P) {
  const auto& [A, B, time] = problem.system;
  return time == Time::Continuous ? problem.R : Matrix(problem.R + transposeTimes(B, product(P, B)));
}

Matrix inputCoupling(const LqrProblem& problem, const Matrix& P) {
  const auto& [A, B, time] = problem.system;
  const Matrix BtP = transposeTimes(B, P);
  return (time == Time::Continuous ? BtP : product(BtP, A)) + problem.N.transpose();
}

}  // namespace

std::optional<Matrix> gainFor(const LqrProblem& problem, const Matrix& P) {
  return solveLinear(inputCurvature(problem, P), inputCoupling(problem, P));
}

Matrix closedLoop(const System& system, const Matrix& K) {
  return system.A - product(system.B, K);
}

Matrix runningCost(const LqrProblem& problem, const Matrix& K) {
  return symmetricPart(problem.Q + transposeTimes(K, product(problem.R, K)) - 2 * product(problem.N, K));
}

std::optional<Matrix> costMatrix(const LqrProblem& problem, const Matrix& K) {
  return solveLyapunov(closedLoop(problem.system, K), runningCost(problem, K), problem.system.time);
}

RiccatiResidual riccatiResidual(const LqrProblem& problem, const Matrix& P, const Matrix& K) {
  const Matrix& A = problem.system.A;
  const Matrix saving = transposeTimes(inputCoupling(problem, P), K);
  Matrix drift = product(P, A);
  Matrix driftSize = product(P.cwiseAbs(), A.cwiseAbs());
  if (problem.system.time == Time::Continuous) {
    drift *= 2;
  } else {
    drift = transposeTimes(A, drift) - P;
    driftSize = transposeTimes(A.cwiseAbs(), driftSize) + P.cwiseAbs();
  }
  return {symmetricPart(drift + problem.Q - saving), maxAbs(driftSize) + maxAbs(problem.Q) + maxAbs(saving)};
}

RiccatiResidual costResidual(const LqrProblem& problem, const Matrix& P, const Matrix& K) {
  const System closed{closedLoop(problem.system, K), problem.system.B, problem.system.time};
  return riccatiResidual(lqrProblem(closed, runningCost(problem, K), problem.R), P, 0 * K);
}

bool gainMinimises(const LqrProblem& problem, const Matrix& P) {
  return solvePositiveDefinite(inputCurvature(problem, P), Matrix::Zero(problem.R.rows(), 1)).has_value();
}

}  // namespace saddlepoint::control
