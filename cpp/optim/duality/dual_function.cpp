#include "optim/duality/dual_function.hpp"

#include <array>
#include <cmath>

#include "base/decompositions.hpp"
#include "optim/kkt/best_minimum.hpp"

namespace saddlepoint::optim {
namespace {

constexpr double kDualCancellation = 1e-8;
/// A search that gets this many times lower than the usual size of L has found a pole, as 1/x has.
constexpr double kRunawayLagrangian = 1e20;

/// `sizes` holds the sums of the absolute values of the terms that were added to get each coefficient of L.
DualValue infimumOfQuadratic(QuadraticForm L, const QuadraticForm& sizes) {
  // In units where those sizes are 1 on the diagonal, one tolerance suits every variable.
  const Index n = L.c.size();
  Vector unit = Vector::Ones(n);
  for (Index j = 0; j < n; ++j) {
    const double size = sizes.H(j, j) > 0 ? sizes.H(j, j) : maxAbs(sizes.H.row(j));
    if (size > 0) unit[j] = 1 / std::sqrt(size);
    L.H.row(j) *= unit[j];
    L.H.col(j) *= unit[j];
  }
  const SymmetricEigen eigen = symmetricEigen(L.H);
  DualValue result{L.constant, Evidence::Exact, Vector::Zero(n)};
  for (Index k = n - 1; k >= 0; --k) {
    const Vector d = unit.cwiseProduct(eigen.vectors.col(k));
    const double curvature = eigen.values[k];
    const double slope = L.c.dot(d);
    const double slopeNoise = kDualCancellation * sizes.c.dot(d.cwiseAbs()) + 1e-14 * maxAbs(sizes.c) * maxAbs(d);
    const bool isLevel = std::abs(slope) <= slopeNoise;
    if (curvature > (isLevel ? kDualCancellation : 1e-13)) {
      result.x -= slope / curvature * d;
      result.value -= slope * slope / (2 * curvature);
    } else if (curvature < -kDualCancellation || !isLevel) {
      result.direction = (slope > 0 ? -1.0 : 1.0) * d.normalized();
    }
  }
  result.attained = result.direction.size() == 0;
  if (!result.attained) result.value = -kInfinity;
  return result;
}

}  // namespace

std::string toString(Evidence evidence) {
  constexpr std::array kNames{"exact", "convex", "sampled"};
  return kNames.at(static_cast<std::size_t>(evidence));
}

DualFunction::DualFunction(NonlinearProgram program, Vector start)
    : program_(std::move(program)), start_(std::move(start)), forms_{quadraticFormOf(program_.f)} {
  for (const Constraint& constraint : program_.constraints) forms_.push_back(quadraticFormOf(constraint.g));
}

DualValue DualFunction::operator()(const Vector& multipliers) const {
  const auto exact = quadraticInfimum(multipliers);
  return exact ? *exact : searchedInfimum(multipliers);
}

std::optional<DualValue> DualFunction::quadraticInfimum(const Vector& multipliers) const {
  const Index n = program_.dimension();
  QuadraticForm L{Matrix::Zero(n, n), Vector::Zero(n)};
  QuadraticForm sizes = L;
  for (Index i = 0; i <= multipliers.size(); ++i) {
    const double weight = i == 0 ? 1 : multipliers[i - 1];
    const std::optional<QuadraticForm>& form = forms_[i];
    if (weight == 0) continue;
    if (!form) return std::nullopt;
    L.H += weight * form->H;
    L.c += weight * form->c;
    L.constant += weight * form->constant;
    sizes.H += std::abs(weight) * form->H.cwiseAbs();
    sizes.c += std::abs(weight) * form->c.cwiseAbs();
  }
  if (!sizes.H.allFinite() || !sizes.c.allFinite()) return DualValue{std::nan(""), Evidence::Sampled, start_};
  return infimumOfQuadratic(L, sizes);
}

DualValue DualFunction::searchedInfimum(const Vector& multipliers) const {
  using expr::Expression;
  using expr::Op;
  Expression L = program_.f.formula();
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] == 0) continue;
    L = {Op::Add, {L, {Op::Multiply, {multipliers[i], program_.constraints[i].g.formula()}}}};
  }
  const NonlinearProgram relaxed{program_.variables, {L, program_.variables}};
  const BestMinimum found = bestMinimum(relaxed, start_);
  const double usualSize = relaxed.f.magnitude(start_ + Vector::Ones(start_.size()));
  const bool foundPole = !found.convex && usualSize > 0 && found.objective < -kRunawayLagrangian * usualSize;
  if (found.status == Status::Unbounded || foundPole) return {-kInfinity, Evidence::Sampled, found.x};
  const bool attained = found.status == Status::Solved;
  return {found.objective == kInfinity ? std::nan("") : found.objective,
          attained && found.convex ? Evidence::Convex : Evidence::Sampled, found.x, attained};
}

bool hasDualSigns(const NonlinearProgram& program, const Vector& multipliers) {
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (!program.constraints[i].isEquality && multipliers[i] < 0) return false;
  }
  return true;
}

}  // namespace saddlepoint::optim
