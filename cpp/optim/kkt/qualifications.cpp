#include "optim/kkt/qualifications.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/random.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/kkt/second_order.hpp"
#include "optim/kkt/taylor_series.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kMostProbedDirections = 24;

/// The order of the first coefficient that is not rounding error; the length if there is none.
Index leadingOrder(const Vector& series, double scale) {
  Index order = 1;
  while (order < series.size() && std::abs(series[order]) <= 1e-8 * scale) ++order;
  return order;
}

/// Decides directions at a point where the active gradients are positively dependent.
class TangentProbe {
 public:
  TangentProbe(const NonlinearProgram& program, const LocalModel& model) : program_(program), model_(model) {
    Random random(1);
    Vector generic(model.x.size());
    for (double& entry : generic) entry = random.normal();
    const auto dependencies = generatorsOf(model.cone.dependencies()).value_or(ConeGenerators{});
    for (Vector weights : dependencies.directions()) {
      for (Index k = 0; k < weights.size(); ++k) {
        if (maxAbs(model.cone.normals.row(k)) > 0) weights[k] /= model.jacobian.row(model.active[k]).norm();
      }
      double scale = 0;
      const Vector series = combinedSeries(weights, generic.normalized(), scale);
      combinations_.push_back({weights, leadingOrder(series, scale), scale});
    }
  }

  /// Each φ = Σ wᵢgᵢ is at most 0 on the feasible set, so its leading Taylor term is at most 0 on the tangent cone.
  bool excludes(const Vector& d) const {
    return std::any_of(combinations_.begin(), combinations_.end(), [&](const Combination& phi) {
      double scale = 0;
      const Vector series = combinedSeries(phi.weights, d, scale);
      return phi.order < series.size() && series[phi.order] > 1e-7 * std::max(scale, phi.scale);
    });
  }

  /// Whether x + td is feasible for all small t > 0.
  bool staysFeasible(const Vector& d) const {
    return std::all_of(model_.active.begin(), model_.active.end(), [&](Index i) {
      const Constraint& constraint = program_.constraints[i];
      const TaylorSeries series = taylorAlong(constraint.g, program_.variables, model_.x, d);
      const double scale = maxAbs(series.coefficients) + maxAbs(model_.jacobian.row(i));
      const Index order = leadingOrder(series.coefficients, scale);
      if (order == series.coefficients.size()) return series.isWhole;
      return !constraint.isEquality && series.coefficients[order] < 0;
    });
  }

  /// The linearised cone, cut down to the null space of each ∇²φ that is positive semidefinite.
  PolyhedralCone outerCone() const {
    PolyhedralCone cone = model_.cone;
    for (const Combination& phi : combinations_) {
      Matrix H = Matrix::Zero(model_.x.size(), model_.x.size());
      for (Index k = 0; k < phi.weights.size(); ++k) H += phi.weights[k] * activeFunction(k).hessian(model_.x);
      if (phi.order != 2 || !H.allFinite()) continue;
      const SymmetricEigen eigen = symmetricEigen(H);
      const double zero = 1e-9 * maxAbs(eigen.values);
      for (Index j = 0; j < H.rows() && eigen.values[0] >= -zero; ++j) {
        if (eigen.values[j] > zero) cone.add(eigen.vectors.col(j), true);
      }
    }
    return cone;
  }

 private:
  struct Combination {
    Vector weights;
    Index order;
    double scale;
  };

  const expr::Function& activeFunction(Index k) const { return program_.constraints[model_.active[k]].g; }

  Vector combinedSeries(const Vector& weights, const Vector& d, double& scale) const {
    Vector sum = Vector::Zero(kTaylorLength);
    for (Index k = 0; k < weights.size(); ++k) {
      if (weights[k] == 0) continue;
      const Vector term = weights[k] * taylorAlong(activeFunction(k), program_.variables, model_.x, d).coefficients;
      sum.conservativeResize(std::min(sum.size(), term.size()));
      sum += term.head(sum.size());
      scale += maxAbs(term);
    }
    return sum;
  }

  const NonlinearProgram& program_;
  const LocalModel& model_;
  std::vector<Combination> combinations_;
};

/// Tries the generators, and the direction halfway between each two.
Vector firstExcluded(const TangentProbe& probe, const std::vector<Vector>& directions) {
  for (std::size_t gap = 0; gap < directions.size(); ++gap) {
    for (std::size_t i = gap; i < directions.size(); ++i) {
      const Vector sum = directions[i] + directions[i - gap];
      if (sum.norm() > 1e-6 && probe.excludes(sum.normalized())) return sum.normalized();
    }
  }
  return {};
}

/// Known when each generator of the outer cone is decided, and the cone is a line or the feasible set convex.
std::optional<ConeGenerators> probedTangentCone(const TangentProbe& probe, bool isConvex) {
  auto outer = generatorsOf(probe.outerCone());
  if (!outer) return std::nullopt;
  const std::vector<Vector> directions = outer->directions();
  const bool isThin = outer->rays.size() + outer->lines.size() <= 1;
  ConeGenerators kept;
  for (const Vector& d : directions) {
    if (probe.staysFeasible(d)) {
      kept.rays.push_back(d);
    } else if (!isThin || !probe.excludes(d)) {
      return std::nullopt;
    }
  }
  if (!isThin && !isConvex) return std::nullopt;
  return kept.rays.size() == directions.size() ? *outer : kept;
}

}  // namespace

std::string toString(Decision decision) {
  constexpr std::array kNames{"holds", "fails", "undecided"};
  return kNames.at(static_cast<std::size_t>(decision));
}

Qualifications qualificationsAt(const NonlinearProgram& program, const LocalModel& model) {
  Qualifications result;
  result.licq = singularValues(model.cone.normals).rank(1e-9) == model.cone.normals.rows();
  result.mfcq = result.licq || model.cone.dependencies().isTrivial();
  result.linearisedCone = generatorsOf(model.cone);
  const bool isSmooth = std::all_of(model.active.begin(), model.active.end(), [&](Index i) {
    return isSmoothAt(program.constraints[i].g.formula(), program.variables, model.x);
  });
  if (!isSmooth) return result;
  if (result.mfcq || hasAffineActiveSet(program, model) || model.cone.isTrivial()) {
    result.abadie = Decision::Holds;
    result.tangentCone = result.linearisedCone;
    return result;
  }
  if (!result.linearisedCone || result.linearisedCone->directions().size() > kMostProbedDirections) return result;

  const std::vector<Vector> directions = result.linearisedCone->directions();
  const TangentProbe probe(program, model);
  result.notTangent = firstExcluded(probe, directions);
  result.tangentCone = probedTangentCone(probe, hasConvexConstraints(program));
  if (result.notTangent.size() > 0) {
    result.abadie = Decision::Fails;
  } else if (result.tangentCone && std::all_of(directions.begin(), directions.end(),
                                               [&](const Vector& d) { return probe.staysFeasible(d); })) {
    result.abadie = Decision::Holds;
  }
  return result;
}

}  // namespace saddlepoint::optim
