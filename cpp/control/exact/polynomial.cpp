#include "control/exact/polynomial.hpp"

#include <algorithm>

#include "base/progress.hpp"

namespace saddlepoint::control {
namespace {

constexpr std::size_t kMostExactModes = 16;

/// Coefficients from the highest power down. The zero polynomial is empty.
using Polynomial = RationalVector;

/// det(sI − A) by the Faddeev–LeVerrier recursion: cₖ = −tr(A Mₖ)/k and Mₖ₊₁ = A Mₖ + cₖ I.
Polynomial characteristicPolynomial(const RationalMatrix& A) {
  const std::size_t n = A.size();
  Polynomial p{1};
  RationalMatrix M(n, RationalVector(n));
  for (std::size_t k = 1; k <= n; ++k) {
    countStep();
    for (std::size_t i = 0; i < n; ++i) M[i][i] += p.back();
    RationalMatrix next(n, RationalVector(n));
    Rational trace = 0;
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t l = 0; l < n; ++l) {
        if (A[i][l] == 0) continue;
        for (std::size_t j = 0; j < n; ++j) next[i][j] += A[i][l] * M[l][j];
      }
      trace += next[i][i];
    }
    p.push_back(-trace / static_cast<int>(k));
    M = std::move(next);
  }
  return p;
}

/// Returns the quotient and leaves the remainder in p.
Polynomial divideOut(Polynomial& p, const Polynomial& divisor) {
  Polynomial quotient;
  while (p.size() >= divisor.size()) {
    quotient.push_back(p[0] / divisor[0]);
    for (std::size_t i = 1; i < divisor.size(); ++i) p[i] -= quotient.back() * divisor[i];
    p.erase(p.begin());
  }
  while (!p.empty() && p[0] == 0) p.erase(p.begin());
  return quotient;
}

/// gcd(p, p′), which has each root of p once less.
Polynomial repeatedPart(Polynomial p) {
  Polynomial q;
  for (std::size_t i = 0; i + 1 < p.size(); ++i) q.push_back(p[i] * static_cast<int>(p.size() - 1 - i));
  while (!q.empty()) {
    const Rational leading = q[0];
    for (Rational& coefficient : q) coefficient = coefficient / leading;
    divideOut(p, q);
    std::swap(p, q);
  }
  return p;
}

std::vector<Complex> simpleRoots(Polynomial p) {
  std::vector<Complex> roots;
  for (; p.back() == 0; p.pop_back()) roots.emplace_back(0);
  const auto n = static_cast<Index>(p.size()) - 1;
  Matrix companion = Matrix::Zero(n, n);
  for (Index j = 0; j < n; ++j) {
    companion(0, j) = -toDouble(p[j + 1] / p[0]);
    if (j > 0) companion(j, j - 1) = 1;
  }
  for (const Complex root : modesOf(companion)) roots.push_back(root);
  return roots;
}

/// Peels off the distinct roots, layer by layer. A root keeps the value that it got in the first layer.
std::vector<Complex> rootsWithMultiplicity(Polynomial p) {
  std::vector<Complex> roots;
  while (p.size() > 1) {
    Polynomial repeated = repeatedPart(p);
    const bool isFirstLayer = roots.empty();
    for (const Complex root : simpleRoots(divideOut(p, repeated))) {
      const auto isNearer = [&](Complex a, Complex b) { return std::abs(a - root) < std::abs(b - root); };
      const Complex value = isFirstLayer ? root : *std::min_element(roots.begin(), roots.end(), isNearer);
      roots.push_back(value);
    }
    p = std::move(repeated);
  }
  std::stable_sort(roots.begin(), roots.end(), [](Complex a, Complex b) {
    return a.real() != b.real() ? a.real() > b.real() : a.imag() > b.imag();
  });
  return roots;
}

/// Routh: all roots have Re s < 0 exactly when the first column of the table keeps a strict sign.
bool isHurwitz(Polynomial p) {
  for (; p.size() > 1; p.erase(p.begin())) {
    if (p[0].sign() * p[1].sign() <= 0) return false;
    const Rational ratio = p[0] / p[1];
    for (std::size_t i = 2; i + 1 < p.size(); i += 2) p[i] -= ratio * p[i + 1];
  }
  return true;
}

/// p(s) · (s + constant).
Polynomial timesLinear(Polynomial p, int constant) {
  p.emplace_back(0);
  for (std::size_t i = p.size() - 1; i > 0; --i) p[i] += p[i - 1] * constant;
  return p;
}

/// (s − 1)ⁿ p((s + 1)/(s − 1)), whose roots have Re s < 0 where those of p have |z| < 1.
Polynomial discToHalfPlane(const Polynomial& p) {
  Polynomial image{p[0]};
  Polynomial power{1};
  for (std::size_t k = 1; k < p.size(); ++k) {
    image = timesLinear(image, 1);
    power = timesLinear(power, -1);
    for (std::size_t i = 0; i <= k; ++i) image[i] += p[k] * power[i];
  }
  return image;
}

}  // namespace

Spectrum exactSpectrum(const RationalMatrix& A, Time time) {
  const Matrix nearest = nearestMatrix(A);
  Spectrum spectrum{modesOf(nearest)};
  if (A.size() > kMostExactModes) {
    spectrum.stable = isClearlyStable(spectrum.modes, time, maxAbs(nearest));
    return spectrum;
  }
  const Polynomial p = characteristicPolynomial(A);
  spectrum.stable = isHurwitz(time == Time::Continuous ? p : discToHalfPlane(p));
  if (p.back() == 0 || repeatedPart(p).size() > 1) spectrum.modes = rootsWithMultiplicity(p);
  return spectrum;
}

Matrix nearestMatrix(const RationalMatrix& A) {
  Matrix nearest(static_cast<Index>(A.size()), static_cast<Index>(A.empty() ? 0 : A[0].size()));
  for (Index i = 0; i < nearest.rows(); ++i) {
    for (Index j = 0; j < nearest.cols(); ++j) nearest(i, j) = toDouble(A[i][j]);
  }
  return nearest;
}

}  // namespace saddlepoint::control
