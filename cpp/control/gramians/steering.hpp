#pragma once

#include "control/gramians/gramian.hpp"

namespace saddlepoint::control {

/// Lead the state from x0 at the start to `target` at the end.
struct SteeringProblem {
  VaryingSystem system;
  Vector x0, target;
};

SteeringProblem readSteeringProblem(const Input& problem);

/// The input of least energy ∫‖u‖² is u(t) = B(t)ᵀ Φ(T, t)ᵀ η, where Wη = target − drift.
struct Steering {
  /// Solved once a simulation of the input has met the target. Infeasible if no input does; the rest then describes
  /// the way to the nearest state that can be reached.
  Status status = Status::Inaccurate;
  /// Empty, like all below, if the Gramian could not be computed.
  Matrix W;
  Index rank = 0;
  /// Φ(T, t₀) x0: where the state ends with no input.
  Vector drift;
  Vector eta;
  /// ηᵀWη.
  double energy = 0;
  /// The part of target − drift that no input can supply.
  Vector shortfall;
  Motion motion;
  /// How far the simulation ends from its aim, relative to the larger of the start and the target.
  double miss = kInfinity;
};

Steering steer(const SteeringProblem& problem, int samples);

}  // namespace saddlepoint::control
