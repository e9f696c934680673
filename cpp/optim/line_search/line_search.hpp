// Choosing the step α along a direction d from x, seen as a problem about φ(α) = f(x + αd) with φ'(0) < 0.
#pragma once

#include <functional>
#include <vector>

namespace saddlepoint::optim {

enum class StepRule { Fixed, Exact, Armijo, Wolfe, StrongWolfe };

struct LineSearchOptions {
  StepRule rule = StepRule::Wolfe;
  /// The first step to try, and the only one of the fixed rule. Positive.
  double initial = 1;
  /// Sufficient decrease: φ(α) ≤ φ(0) + c₁αφ'(0), with 0 < c₁ < 1.
  double c1 = 1e-4;
  /// Curvature: φ'(α) ≥ c₂φ'(0), or |φ'(α)| ≤ c₂|φ'(0)| in its strong form, with c₁ < c₂ < 1.
  double c2 = 0.9;
  /// Backtracking multiplies the step by this. Between 0 and 1.
  double shrink = 0.5;
};

/// α, φ(α) and φ'(α). Outside the domain the value or the slope is not finite.
struct LinePoint {
  double step = 0, value = 0, slope = 0;
  /// A bound on the rounding error of `value`.
  double noise = 0;

  bool isDefined() const;
};

using LineFunction = std::function<LinePoint(double step)>;

enum class StepVerdict { Accepted, TooShort, TooLong, Undefined };

/// Armijo's inequality, given `origin` at α = 0. Where rounding in φ hides the decrease, the slopes measure it.
bool decreasesEnough(const LinePoint& origin, const LinePoint& point, double c1);

/// φ'(α) ≥ c₂φ'(0).
bool flattensEnough(const LinePoint& origin, const LinePoint& point, double c2);

/// φ'(α) ≤ c₂|φ'(0)|, which the strong rule adds.
bool climbsGently(const LinePoint& origin, const LinePoint& point, double c2);

/// What the rule makes of a step. Equality up to rounding satisfies an inequality. The fixed and exact rules set no
/// condition here.
StepVerdict assessStep(const LinePoint& origin, const LinePoint& point, const LineSearchOptions& options);

struct Trial {
  LinePoint point;
  StepVerdict verdict;
};

struct LineSearchResult {
  enum class Outcome {
    /// The rule holds at `point`.
    Found,
    /// φ was still falling when the step, or φ itself, left the range of numbers.
    Endless,
    Failed,
  };
  Outcome outcome = Outcome::Failed;
  /// Unless found, the longest step that was too short, or else the origin.
  LinePoint point;
  std::vector<Trial> trials;

  bool found() const { return outcome == Outcome::Found; }
};

/// A step outside the domain counts as too long. Every rule but the fixed one fails unless φ'(0) < 0.
LineSearchResult searchLine(const LineFunction& phi, const LineSearchOptions& options);

}  // namespace saddlepoint::optim
