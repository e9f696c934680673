#include "optim/qp/certificate.hpp"

#include <cmath>

namespace saddlepoint::optim::qp {
namespace {

/// The error allowed in an equation and the least margin of the strict inequality, each relative to its terms.
constexpr double kProofError = 1e-9;
constexpr double kProofMargin = 1e-12;
constexpr double kDataNoise = 1e-11;
/// The errors that a proof leaves must be this small beside its margin.
constexpr double kErrorToMargin = 1e-3;

/// Gathers the evidence for "these equations hold, and this sum is negative".
class Evidence {
 public:
  /// A bound or a cost may be off by rounding error even where it is zero, and a proof must not rest on that.
  void addTerm(double weight, double datum, double unit) {
    sum_ += weight * datum;
    size_ += std::abs(weight * datum);
    noise_ += std::abs(weight) * std::min(1.0, unit) * kDataNoise;
  }
  void addEquation(double error, double size, double unit) {
    if (error == 0) return;
    termwise_ = std::max(termwise_, std::abs(error) / size);
    normwise_ = std::max(normwise_, std::abs(error) * unit);
  }
  bool convinces(double leniency) const {
    if (!(-sum_ > kProofMargin * size_ + noise_)) return false;
    if (termwise_ <= std::min(kProofError, kErrorToMargin * -sum_ / size_)) return true;
    return normwise_ <= leniency * -sum_;
  }

 private:
  double sum_ = 0, size_ = 0, noise_ = 0, termwise_ = 0, normwise_ = 0;
};

/// Fills in z = −Aᵀy wherever a bound allows that sign.
bool completeFarkas(const Model& model, const Units& units, Vector& multipliers, double leniency) {
  const Sums Aty = transposeTimes(model.A, multipliers.data() + model.n());
  Evidence evidence;
  for (int k = 0; k < model.size(); ++k) {
    if (k < model.n()) {
      const double z = -Aty.value[k];
      const bool needed = std::abs(z) > 4 * kEpsilon * Aty.size[k];
      multipliers[k] = needed && std::isfinite(model.boundFor(k, z)) ? z : 0;
      if (needed) evidence.addEquation(multipliers[k] - z, Aty.size[k], units.constraint[k]);
    }
    if (multipliers[k] != 0) evidence.addTerm(multipliers[k], model.boundFor(k, multipliers[k]), units.constraint[k]);
  }
  return evidence.convinces(leniency);
}

bool isDescentRay(const Model& model, const Units& units, const Vector& d, double leniency) {
  const Sums Pd = times(model.P, d.data());
  const Sums w = constraintValues(model, d);
  Evidence evidence;
  for (int j = 0; j < model.n(); ++j) {
    evidence.addTerm(d[j], model.q[j], units.objective / units.constraint[j]);
    // The least curvature bounds the objective, however far away, so no margin can excuse it.
    if (std::abs(Pd.value[j]) > kProofError * Pd.size[j]) return false;
  }
  for (int k = 0; k < model.size(); ++k) {
    if (!std::isfinite(model.boundFor(k, w.value[k]))) continue;
    evidence.addEquation(w.value[k], w.size[k], units.objective / units.constraint[k]);
  }
  return evidence.convinces(leniency);
}

/// Drops ever more of the guess's smallest entries until `verify` accepts it.
template <typename Verify>
std::optional<Vector> cleanUntil(Vector guess, const Vector& sizes, Verify verify) {
  const double largest = maxAbs(sizes);
  if (!(largest > 0 && largest < kInfinity)) return std::nullopt;
  for (const double negligible : {0.0, 1e-13, 1e-10, 1e-7, 1e-4}) {
    for (Index k = 0; k < guess.size(); ++k) guess[k] = std::abs(sizes[k]) > negligible * largest ? guess[k] : 0;
    if (verify(guess)) return guess / maxAbs(guess);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Vector> proveInfeasible(const Model& model, const Units& units, const Vector& guess, double leniency) {
  Vector sizes = Vector::Zero(model.size());
  for (int k = model.n(); k < model.size(); ++k) {
    if (std::isfinite(model.boundFor(k, guess[k]))) sizes[k] = guess[k] * units.constraint[k];
  }
  return cleanUntil(guess, sizes,
                    [&](Vector& multipliers) { return completeFarkas(model, units, multipliers, leniency); });
}

std::optional<Vector> proveDescentRay(const Model& model, const Units& units, const Vector& guess, double leniency) {
  Vector sizes = Vector::Zero(model.n());
  for (int j = 0; j < model.n(); ++j) {
    if (!std::isfinite(model.boundFor(j, guess[j]))) sizes[j] = guess[j] / units.constraint[j];
  }
  return cleanUntil(guess, sizes, [&](const Vector& d) { return isDescentRay(model, units, d, leniency); });
}

std::optional<Vector> findContradictoryRow(const Model& model, const Units& units) {
  const SparseMatrix rows = transposed(model.A);
  for (int i = 0; i < model.m(); ++i) {
    for (const double y : {1.0, -1.0}) {
      Evidence evidence;
      evidence.addTerm(y, model.boundFor(model.n() + i, y), units.constraint[model.n() + i]);
      for (int p = rows.start[i]; p < rows.start[i + 1]; ++p) {
        const double z = -y * rows.value[p];
        evidence.addTerm(z, model.boundFor(rows.row[p], z), 0);
      }
      if (!evidence.convinces(0)) continue;
      Vector multipliers = Vector::Zero(model.size());
      multipliers[model.n() + i] = y;
      for (int p = rows.start[i]; p < rows.start[i + 1]; ++p) multipliers[rows.row[p]] = -y * rows.value[p];
      return multipliers / maxAbs(multipliers);
    }
  }
  return std::nullopt;
}

}  // namespace saddlepoint::optim::qp
