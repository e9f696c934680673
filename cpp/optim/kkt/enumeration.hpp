// All KKT points, found as by hand: guess which inequalities are active, solve the equations, test the rest.
#pragma once

#include "optim/kkt/second_order.hpp"

namespace saddlepoint::optim {

inline constexpr int kDefaultKktStarts = 40;

enum class CandidateOutcome { KktPoint, Infeasible, NegativeMultiplier };

struct KktCandidate {
  Vector x, multipliers;
  CandidateOutcome outcome = CandidateOutcome::KktPoint;
  /// The constraints that are violated, or else those with a negative multiplier.
  std::vector<Index> culprits;
};

struct ActiveSetCase {
  /// The equalities and the guessed inequalities.
  std::vector<Index> active;
  /// Empty if the equations have no solution, or none was found.
  std::vector<KktCandidate> candidates;
};

struct KktPoint {
  LocalModel model;
  BestMultipliers best;
  /// False if it stands for a continuum of KKT points.
  bool isolated = true;
};

struct KktEnumeration {
  /// The objective is quadratic and the constraints linear, so nothing was missed.
  bool complete = false;
  std::vector<ActiveSetCase> cases;
  /// By increasing objective.
  std::vector<KktPoint> points;
};

/// Guesses of more than n inequalities are left out: by Carathéodory's theorem they lead to no further point.
/// Nonlinear equations are solved from each of `starts`, of which there must be at least one. Throws InputError for
/// `constraints` if there are more than 20000 systems to solve.
KktEnumeration enumerateKktPoints(const NonlinearProgram& program, const std::vector<Vector>& starts);

}  // namespace saddlepoint::optim
