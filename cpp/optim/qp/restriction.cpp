#include "optim/qp/restriction.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {

Vector fixedValues(const Model& model) {
  Vector fixed(model.n());
  for (int j = 0; j < model.n(); ++j) fixed[j] = model.isEquality(j) ? model.lower[j] : 0;
  return fixed;
}

std::vector<int> constraintsWorthKeeping(const Model& model) {
  std::vector<int> freeEntries(model.m());
  model.A.forEach([&](int i, int j, double) { freeEntries[i] += model.isEquality(j) ? 0 : 1; });
  std::vector<int> kept;
  for (int k = 0; k < model.size(); ++k) {
    const bool bounded = std::isfinite(model.lower[k]) || std::isfinite(model.upper[k]);
    if (k < model.n() ? !model.isEquality(k) : bounded && freeEntries[k - model.n()] > 0) kept.push_back(k);
  }
  return kept;
}

Model restrictTo(const Model& model, const std::vector<int>& kept, const Vector& fixed) {
  const int size = static_cast<int>(kept.size());
  const int n = static_cast<int>(std::lower_bound(kept.begin(), kept.end(), model.n()) - kept.begin());
  std::vector<int> position(model.size(), -1);
  for (int k = 0; k < size; ++k) position[kept[k]] = k < n ? k : k - n;
  const auto block = [&](const SparseMatrix& M, int rows, int offset) {
    SparseMatrix part{rows};
    part.reserve(n, M.start.back());
    for (int j = 0; j < n; ++j) {
      for (int p = M.start[kept[j]]; p < M.start[kept[j] + 1]; ++p) {
        if (const int i = position[offset + M.row[p]]; i >= 0) part.append(i, M.value[p]);
      }
      part.finishColumn();
    }
    return part;
  };
  Model part{block(model.P, n, 0), block(model.A, size - n, model.n()), Vector(n), Vector(size), Vector(size)};
  const Sums offset = constraintValues(model, fixed);
  for (int k = 0; k < size; ++k) {
    const int from = kept[k];
    // What is left of a cancellation would pass for a tiny bound, and spoil the scaling.
    const auto shifted = [&](double bound) {
      const double rest = bound - offset.value[from];
      return std::abs(rest) <= 8 * kEpsilon * offset.size[from] ? 0 : rest;
    };
    part.lower[k] = shifted(model.lower[from]);
    part.upper[k] = shifted(model.upper[from]);
    if (k < n) part.q[k] = model.q[from] + model.P.dot(from, fixed.data());
  }
  return part;
}

void balanceFixedVariables(const Model& model, const std::vector<int>& kept, Point& point) {
  auto next = kept.begin();
  for (int j = 0; j < model.n(); ++j) {
    if (next != kept.end() && *next == j) {
      ++next;
      continue;
    }
    const Sum Px = model.P.sum(j, point.x.data());
    const Sum Aty = model.A.sum(j, point.multipliers.data() + model.n());
    const double z = -(Px.value + model.q[j] + Aty.value);
    point.multipliers[j] = std::abs(z) > 1e-14 * (Px.size + Aty.size) ? z : 0;
  }
}

}  // namespace saddlepoint::optim::qp
