#include "control/dynamics/stability.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/random.hpp"
#include "control/dynamics/balance.hpp"

namespace saddlepoint::control {
namespace {

constexpr std::size_t kModesTriedOnBoundary = 12;

Complex nearestOnBoundary(Complex mode, Time time) {
  return time == Time::Continuous ? Complex(0, mode.imag()) : std::polar(1.0, std::arg(mode));
}

/// An upper bound on the least singular value, from a step of inverse iteration.
double distanceToSingular(const Matrix& M) {
  Random random(1);
  Vector probe(M.rows());
  for (double& entry : probe) entry = random.normal();
  const auto solution = solveLinear(M, probe);
  return solution ? probe.norm() / solution->norm() : 0;
}

}  // namespace

double stabilityMargin(Complex mode, Time time) {
  return time == Time::Continuous ? -mode.real() : 1 - std::abs(mode);
}

double stabilityMargin(const std::vector<Complex>& modes, Time time) {
  double least = kInfinity;
  for (const Complex mode : modes) {
    const double margin = stabilityMargin(mode, time);
    least = std::isnan(margin) ? -kInfinity : std::min(least, margin);
  }
  return least;
}

bool isClearlyStable(const std::vector<Complex>& modes, Time time, double scale) {
  return stabilityMargin(modes, time) > 200 * kEpsilon * scale;
}

bool touchesBoundary(const Matrix& A, Time time, double scale) {
  // Rounding moves a k-fold mode by ε^(1/k), so its own margin says little; A − zI stays nearly singular.
  std::vector<Complex> modes = modesOf(A);
  if (stabilityMargin(modes, time) == -kInfinity) return false;
  std::sort(modes.begin(), modes.end(), [&](Complex a, Complex b) {
    return std::abs(stabilityMargin(a, time)) < std::abs(stabilityMargin(b, time));
  });
  modes.resize(std::min(modes.size(), kModesTriedOnBoundary));
  return std::any_of(modes.begin(), modes.end(), [&](Complex mode) {
    return distanceToSingular(shiftedRealForm(A, nearestOnBoundary(mode, time))) <= 1e-13 * scale;
  });
}

std::vector<Complex> modesOf(const Matrix& A) {
  return eigenvalues(rescaled(A, balancingScales(A)));
}

Matrix shiftedRealForm(const Matrix& A, Complex shift) {
  const Index n = A.rows();
  Matrix M = Matrix::Zero(2 * n, 2 * n);
  M.topLeftCorner(n, n) = A;
  M.bottomRightCorner(n, n) = A;
  M.diagonal().array() -= shift.real();
  M.topRightCorner(n, n).diagonal().setConstant(shift.imag());
  M.bottomLeftCorner(n, n).diagonal().setConstant(-shift.imag());
  return M;
}

}  // namespace saddlepoint::control
