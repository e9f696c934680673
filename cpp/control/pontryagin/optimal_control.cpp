#include "control/pontryagin/optimal_control.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "control/lqr/problem.hpp"

namespace saddlepoint::control {
namespace {

Matrix readErrorWeight(const Input& input, Index n) {
  if (!input.present()) return Matrix::Zero(n, n);
  Matrix weight = readSymmetricMatrix(input, n);
  if (!isPositiveSemidefinite(weight))
    input.fail("must be positive semidefinite, or an extremal need not be a minimum.");
  return weight;
}

}  // namespace

Matrix OptimalControl::inverseR() const {
  return solvePositiveDefinite(R, Matrix::Identity(R.rows(), R.rows())).value_or(R * std::nan(""));
}

double OptimalControl::terminalCost(const Vector& x) const {
  const Vector error = x - reference(system.timeline.end);
  return error.dot(terminal * error);
}

OptimalControl readOptimalControl(const Input& problem, VaryingSystem system) {
  const Index n = system.states();
  const Index m = system.B.cols();
  Reference reference = readReference(problem, n, system.timeline);
  reference.addBreaks(system.timeline);
  return {std::move(system),
          readErrorWeight(problem["Q"], n),
          problem["R"].present() ? readInputWeight(problem["R"], m) : Matrix(Matrix::Identity(m, m)),
          readErrorWeight(problem["terminal"], n),
          std::move(reference),
          readVector(problem["x0"], n),
          problem["target"].present() ? std::optional(readVector(problem["target"], n)) : std::nullopt};
}

}  // namespace saddlepoint::control
