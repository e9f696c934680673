#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "base/format.hpp"
#include "control/dynamics/balance.hpp"
#include "control/exact/pair.hpp"
#include "control/exact/polynomial.hpp"

namespace saddlepoint::control {
namespace {

bool looksRational(double x) {
  if (!std::isfinite(x)) return false;
  if (x == std::floor(x) && std::abs(x) < 0x1p53) return true;
  return std::strtod(decimalText(x, 14).c_str(), nullptr) == x || tidyFraction(x, 100'000, kEpsilon).has_value();
}

bool looksRational(const Matrix& A) {
  return std::all_of(A.data(), A.data() + A.size(), [](double x) { return looksRational(x); });
}

bool looksRational(const Input& input, Index cols) {
  bool rational = true;
  visitEntries(input, cols, [&](Index, Index, const Input& entry) {
    rational = rational && (entry.value().isText() || looksRational(entry.number()));
  });
  return rational;
}

RationalMatrix intendedMatrix(const Matrix& A) {
  RationalMatrix exact(A.rows());
  for (Index i = 0; i < A.rows(); ++i) {
    for (Index j = 0; j < A.cols(); ++j) exact[i].push_back(intendedRational(A(i, j)));
  }
  return exact;
}

}  // namespace

std::shared_ptr<const ExactPair> exactPair(const System& system) {
  if (!looksRational(system.A) || !looksRational(system.B)) return nullptr;
  return std::make_shared<const ExactPair>(ExactPair{intendedMatrix(system.A), intendedMatrix(system.B)});
}

std::shared_ptr<const ExactPair> readExactPair(const Input& problem, const System& system) {
  const Index n = system.A.rows();
  if (!looksRational(problem["A"], n) || !looksRational(problem["B"], system.B.cols())) return nullptr;
  return std::make_shared<const ExactPair>(
      ExactPair{readRationalMatrix(problem["A"], n, n), readRationalMatrix(problem["B"], n)});
}

Spectrum closedLoopSpectrum(const System& system, const Matrix& K) {
  const auto pair = looksRational(K) ? exactPair(system) : nullptr;
  if (!pair) {
    const Matrix terms = system.A.cwiseAbs() + product(system.B.cwiseAbs(), K.cwiseAbs());
    const std::vector<Complex> modes = modesOf(system.A - product(system.B, K));
    return {modes, isClearlyStable(modes, system.time, maxAbs(rescaled(terms, balancingScales(terms))))};
  }
  RationalMatrix closed = pair->A;
  const RationalMatrix gain = intendedMatrix(K);
  for (std::size_t i = 0; i < closed.size(); ++i) {
    for (std::size_t l = 0; l < gain.size(); ++l) {
      if (pair->B[i][l] == 0) continue;
      for (std::size_t j = 0; j < closed.size(); ++j) closed[i][j] -= pair->B[i][l] * gain[l][j];
    }
  }
  return exactSpectrum(closed, system.time);
}

Spectrum openLoopSpectrum(const System& system) {
  const Index n = system.A.rows();
  return closedLoopSpectrum({system.A, Matrix(n, 0), system.time}, Matrix(0, n));
}

}  // namespace saddlepoint::control
