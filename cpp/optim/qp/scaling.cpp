#include "optim/qp/scaling.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

constexpr int kRuizPasses = 5;
constexpr int kGeometricPasses = 12;
/// A pass that changes no unit by this fraction is the last.
constexpr double kSettledScale = 0.1;
/// A bound this far out probably stands for infinity.
constexpr double kHugeBound = 1e8;
constexpr double kNegligibleEntry = 1e-9;
constexpr double kNegligibleSize = 1e-11;

double nearestPowerOfTwo(double x) {
  return std::ldexp(1.0, std::ilogb(x * std::sqrt(2.0)));
}

/// The geometric mean of the finite magnitudes, leaving out those that may be rounding error in place of zero: the
/// ones negligible beside the largest, or beside `reference`.
class TypicalSize {
 public:
  explicit TypicalSize(double reference = 0) : largest_(reference) {}

  void add(double x) {
    if (x == 0 || !std::isfinite(x)) return;
    sizes_.push_back(std::abs(x));
    largest_ = std::max(largest_, sizes_.back());
  }

  double valueOr(double fallback) const {
    double logSum = 0;
    int count = 0;
    for (const double size : sizes_) {
      if (size < kNegligibleSize * largest_) continue;
      logSum += std::log(size);
      ++count;
    }
    return count > 0 ? std::exp(logSum / count) : fallback;
  }

 private:
  std::vector<double> sizes_;
  double largest_;
};

/// In these helpers, entry (i, j) of the saddle-point matrix is scaled by d[i] d[j].
void normaliseRows(const Model& model, Vector& d) {
  Vector largest = Vector::Zero(model.m());
  model.A.forEach([&](int i, int j, double a) { largest[i] = std::max(largest[i], std::abs(a) * d[j]); });
  for (int i = 0; i < model.m(); ++i) d[model.n() + i] = largest[i] > 0 ? 1 / largest[i] : 1;
}

/// Expects normalised rows, by which it tells the entries that are too small to have a say.
void centreGeometricMeans(const Model& model, Vector& d) {
  SparseMatrix logs{model.m()};
  logs.reserve(model.n(), model.A.start.back());
  for (int j = 0; j < model.n(); ++j) {
    for (int p = model.A.start[j]; p < model.A.start[j + 1]; ++p) {
      const double size = std::abs(model.A.value[p]);
      if (size * d[model.n() + model.A.row[p]] > kNegligibleEntry) logs.append(model.A.row[p], std::log(size));
    }
    logs.finishColumn();
  }
  const SparseMatrix rowLogs = transposed(logs);
  // Returns the largest change.
  const auto centre = [](const SparseMatrix& M, const double* other, double* own) {
    double change = 0;
    for (int j = 0; j < M.cols; ++j) {
      double sum = 0;
      for (int p = M.start[j]; p < M.start[j + 1]; ++p) sum += M.value[p] + other[M.row[p]];
      const double mean = sum / std::max(1, M.start[j + 1] - M.start[j]);
      change = std::max(change, std::abs(own[j] + mean));
      own[j] = -mean;
    }
    return change;
  };
  d.setZero();
  for (int pass = 0; pass < kGeometricPasses; ++pass) {
    centre(rowLogs, d.data(), d.data() + model.n());
    if (centre(logs, d.data() + model.n(), d.data()) < kSettledScale) break;
  }
  for (double& entry : d) entry = std::exp(entry);
}

void equilibrate(const Model& model, const Vector& curvature, Vector& d) {
  const int n = model.n();
  TypicalSize typicalCurvature;
  for (int j = 0; j < n; ++j) typicalCurvature.add(curvature[j] * d[j] * d[j]);
  const double weight = 1 / typicalCurvature.valueOr(1);
  Vector largest(model.size());
  for (int pass = 0; pass < kRuizPasses; ++pass) {
    // The diagonal of a semidefinite matrix bounds its other entries, so it can stand for P.
    for (int k = 0; k < model.size(); ++k) largest[k] = k < n ? weight * curvature[k] * d[k] * d[k] : 0;
    model.A.forEach([&](int i, int j, double a) {
      const double entry = std::abs(a) * d[n + i] * d[j];
      largest[j] = std::max(largest[j], entry);
      largest[n + i] = std::max(largest[n + i], entry);
    });
    bool settled = true;
    for (int k = 0; k < model.size(); ++k) {
      if (largest[k] == 0) continue;
      d[k] /= std::sqrt(largest[k]);
      settled = settled && std::abs(largest[k] - 1) < 2 * kSettledScale;
    }
    if (settled) break;
  }
}

/// The common factor that makes a typical bound one, or without bounds a typical unconstrained minimiser.
double typicalLength(const Model& model, const Vector& curvature, const Vector& unit, double huge) {
  TypicalSize bounds(1);
  TypicalSize minimisers;
  for (int k = 0; k < model.size(); ++k) {
    for (const double reach : {-model.lower[k] / unit[k], model.upper[k] / unit[k]}) {
      if (reach < huge) bounds.add(reach);
    }
    if (k < model.n()) minimisers.add(model.q[k] / curvature[k] / unit[k]);
  }
  return bounds.valueOr(minimisers.valueOr(1));
}

}  // namespace

Units naturalUnits(const Model& model, Scaling scaling) {
  const Vector curvature = diagonalOf(model.P);
  Vector unit = Vector::Ones(model.size());
  normaliseRows(model, unit);
  if (scaling != Scaling::Ruiz) {
    centreGeometricMeans(model, unit);
    normaliseRows(model, unit);
  }
  equilibrate(model, curvature, unit);
  for (int k = model.n(); k < model.size(); ++k) unit[k] = 1 / unit[k];
  const double length = typicalLength(model, curvature, unit, scaling == Scaling::Literal ? kInfinity : kHugeBound);
  for (double& entry : unit) entry = nearestPowerOfTwo(entry * length);
  TypicalSize costs;
  for (int j = 0; j < model.n(); ++j) costs.add(std::max(std::abs(model.q[j]), curvature[j] * unit[j]) * unit[j]);
  return {unit, nearestPowerOfTwo(costs.valueOr(1))};
}

Model inUnits(Model model, const Units& units) {
  const Vector& unit = units.constraint;
  const int n = model.n();
  for (int j = 0; j < n; ++j) {
    const double cost = unit[j] / units.objective;
    model.q[j] *= cost;
    for (int p = model.P.start[j]; p < model.P.start[j + 1]; ++p) model.P.value[p] *= cost * unit[model.P.row[p]];
    for (int p = model.A.start[j]; p < model.A.start[j + 1]; ++p)
      model.A.value[p] *= unit[j] / unit[n + model.A.row[p]];
  }
  for (int k = 0; k < model.size(); ++k) {
    model.lower[k] /= unit[k];
    model.upper[k] /= unit[k];
  }
  return model;
}

}  // namespace saddlepoint::optim::qp
