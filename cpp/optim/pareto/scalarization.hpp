// Several objectives turned into one.
#pragma once

#include <optional>

#include "optim/kkt/best_minimum.hpp"
#include "optim/pareto/multi_objective.hpp"

namespace saddlepoint::optim {

struct IdealPoint {
  /// That of the first objective that could not be minimised, if any.
  Status status = Status::Solved;
  /// zᵢ = inf fᵢ, and in row i a point that attains it.
  Vector z;
  Matrix minimizers;
};

IdealPoint idealPoint(const MultiObjectiveProgram& program, const Vector& start);

/// A point with f(x) = z. If there is one, every minimiser of Σ fᵢ is one.
std::optional<Vector> idealMinimum(const MultiObjectiveProgram& program, const Vector& z, const Vector& start);

enum class GoalNorm { One, Two, Infinity };

/// Minimises ‖d‖ for dᵢ = wᵢ max(0, fᵢ(x) − zᵢ), which with z the ideal point and w = 1 is ‖f(x) − z‖. The objective
/// is that norm. No multipliers are returned.
BestMinimum solveGoal(const MultiObjectiveProgram& program, const Vector& z, const Vector& w, GoalNorm norm,
                      const Vector& start);

}  // namespace saddlepoint::optim
