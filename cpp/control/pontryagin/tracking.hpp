#pragma once

#include "control/pontryagin/extremal.hpp"

namespace saddlepoint::control {

/// At time t the least cost to go is xᵀPx + 2sᵀx + c, and the best input is −Kx + v.
struct TrackingLaw {
  double t = 0;
  Matrix P, K;
  Vector s, v;
};

struct Tracking {
  Status status = Status::Inaccurate;
  /// At the reported times; empty if the backward pass failed.
  std::vector<TrackingLaw> laws;
  Extremal extremal;
  /// The relative gap between the simulated cost and the cost to go at the start. Solved means at most 10⁻⁶.
  double residual = kInfinity;
};

/// For a free end. Backwards from P = terminal and s = −terminal·r, with K = R⁻¹BᵀP and v = −R⁻¹Bᵀs:
///   −Ṗ = AᵀP + PA − KᵀRK + Q,   −ṡ = (A − BK)ᵀs − Qr,   −ċ = rᵀQr − vᵀRv.
/// The motion is then the extremal with p = 2(Px + s).
Tracking track(const OptimalControl& problem, int samples);

}  // namespace saddlepoint::control
