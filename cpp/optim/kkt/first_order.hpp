// The KKT conditions at a point: g(x) ≤ 0 and h(x) = 0;  λ ≥ 0;  λᵢgᵢ(x) = 0;  ∇f + Σ λᵢ∇gᵢ = 0.
#pragma once

#include "optim/kkt/polyhedral_cone.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

struct KktTolerances {
  /// A constraint is active within this distance of its boundary, estimated as |g|/‖∇g‖, or within rounding error.
  double activity = 0;
  /// Bounds ‖∇ₓL‖ relative to the size of its terms.
  double stationarity = 1e-8;
};

/// The problem to first order at x.
struct LocalModel {
  Vector x;
  double objective = 0;
  Vector gradient, values;
  Matrix jacobian;
  /// Equalities that hold are among the active constraints.
  std::vector<Index> active, violated;
  /// The linearised cone, with a row for each active constraint. A gradient that vanishes gives a row of zeros.
  PolyhedralCone cone;

  /// Whether every value, and the gradients of f and of the active constraints, are finite.
  bool isDefined() const;
};

LocalModel localModel(const NonlinearProgram& program, const Vector& x, const KktTolerances& tolerances = {});

/// Gauss–Newton steps from x towards gᵢ = 0 for each listed i.
Vector moveOntoConstraints(const NonlinearProgram& program, Vector x, const std::vector<Index>& which);

/// Moves x onto the constraints that are active within the tolerance; x if they do not meet nearby.
Vector snapToActive(const NonlinearProgram& program, const Vector& x, const KktTolerances& tolerances);

/// Of all multipliers with the right signs that vanish on inactive constraints, those that make ‖∇ₓL‖ least.
struct BestMultipliers {
  Vector multipliers;
  bool unique = true;
  /// Σ λᵢ∇gᵢ: the projection of −∇f on the cone of the active gradients.
  Vector projection;
  /// −∇f − projection: the steepest descent within the linearised cone, which is zero at a KKT point.
  Vector descent;
};

/// Requires a defined model.
BestMultipliers bestMultipliers(const LocalModel& model);

struct KktCondition {
  bool holds = true;
  /// The largest absolute amount by which it fails.
  double residual = 0;
};

struct KktConditions {
  KktCondition primalFeasibility, dualFeasibility, complementarity, stationarity;

  bool allHold() const {
    return primalFeasibility.holds && dualFeasibility.holds && complementarity.holds && stationarity.holds;
  }
};

KktConditions kktConditions(const NonlinearProgram& program, const LocalModel& model, const Vector& multipliers,
                            const KktTolerances& tolerances = {});

}  // namespace saddlepoint::optim
