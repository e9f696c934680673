#include "optim/convexity/hessian_bounds.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "expr/algebra.hpp"
#include "expr/terms.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kMostBoxBisections = 400;
constexpr std::size_t kMostHessianNodes = 20000;

/// The better of Gershgorin's bound and λmin(centre) − λmax(radius), for the interval matrix centre ± radius.
double boundOnCell(const expr::Expression& f, const HessianFormulas& hessian, const VariableBox& cell, double sign) {
  if (!enclose(f, cell).smooth) return -kInfinity;
  const Index n = cell.lower.size();
  Matrix centre(n, n);
  Matrix radius(n, n);
  Vector discs = Vector::Zero(n);
  for (Index i = 0; i < n; ++i) {
    for (Index j = 0; j <= i; ++j) {
      const Enclosure h = enclose(hessian[i * n + j], cell);
      centre(i, j) = centre(j, i) = sign * (h.low + h.high) / 2;
      radius(i, j) = radius(j, i) = (h.high - h.low) / 2;
      const double size = std::max(-h.low, h.high);
      discs[i] += i == j ? std::min(sign * h.low, sign * h.high) : -size;
      if (i != j) discs[j] -= size;
    }
  }
  if (n == 1 || !centre.allFinite() || !radius.allFinite()) return discs.minCoeff();
  const double rounding = 1e-14 * static_cast<double>(n) * (maxAbs(centre) + maxAbs(radius));
  return std::max(discs.minCoeff(), symmetricEigen(centre).values[0] - symmetricEigen(radius).values[n - 1] - rounding);
}

double cutBetween(double low, double high) {
  if (low < 0 && high > 0) return 0;
  if (std::isinf(high)) return 2 * low + 1;
  return std::isinf(low) ? 2 * high - 1 : (low + high) / 2;
}

}  // namespace

std::optional<HessianFormulas> hessianFormulas(const expr::Expression& f, const Names& variables) {
  HessianFormulas hessian;
  std::size_t nodes = 0;
  try {
    for (const std::string& first : variables) {
      countStep();
      const expr::Expression slope = expr::derivative(f, first);
      for (const std::string& second : variables) {
        hessian.push_back(expr::derivative(slope, second));
        nodes += expr::nodeCount(hessian.back());
        if (nodes > kMostHessianNodes) return std::nullopt;
      }
    }
  } catch (const expr::FormulaError&) {
    return std::nullopt;
  }
  return hessian;
}

double leastCurvatureBound(const expr::Expression& f, const HessianFormulas& hessian, const VariableBox& box,
                           double sign, double attained) {
  struct Cell {
    VariableBox box;
    double bound;
    Index depth;
  };
  std::vector<Cell> cells{{box, boundOnCell(f, hessian, box, sign), 0}};
  for (int k = 0;; ++k) {
    countStep();
    Cell& worst = *std::min_element(cells.begin(), cells.end(), [](auto& a, auto& b) { return a.bound < b.bound; });
    if (k == kMostBoxBisections || worst.bound >= attained - 1e-4 * std::abs(attained)) return worst.bound;
    const Index i = worst.depth++ % box.lower.size();
    Cell other = worst;
    worst.box.upper[i] = other.box.lower[i] = cutBetween(worst.box.lower[i], worst.box.upper[i]);
    for (Cell* half : {&worst, &other}) half->bound = std::max(half->bound, boundOnCell(f, hessian, half->box, sign));
    cells.push_back(other);
  }
}

}  // namespace saddlepoint::optim
