// What the convergence theorems promise of gradient descent, and whether a run keeps the promise.
#pragma once

#include <optional>
#include <vector>

#include "optim/descent/gradient_descent.hpp"

namespace saddlepoint::optim {

enum class DescentConvexity { Unknown, Convex, StronglyConvex };

/// What is known of f, at least on a convex set that holds the iterates.
struct DescentConstants {
  /// ‖∇f(x) − ∇f(y)‖ ≤ L‖x − y‖.
  double L = 0;
  /// Polyak–Łojasiewicz: ‖∇f‖² ≥ 2μ(f − f*). If f is strongly convex, also ∇²f ⪰ μI.
  std::optional<double> mu;
  std::optional<double> minimum;
  std::optional<Vector> minimizer;
  DescentConvexity convexity = DescentConvexity::Unknown;

  /// max(|1 − αμ|, |1 − αL|). Requires μ.
  double contraction(double step) const;
};

/// From the eigenvalues of a quadratic's Hessian; nothing for another function. If it has several minimisers, μ is the
/// least positive eigenvalue and the minimiser is the nearest to `start`.
std::optional<DescentConstants> quadraticConstants(const expr::Function& f, const Vector& start);

/// Reads {L, mu, minimum, minimizer, convexity}. They are the caller's claim, and are not proved.
DescentConstants readDescentConstants(const Input& input, const expr::Function& f);

/// Bounds at iterate k, infinite where a theorem does not apply. With cⱼ = αⱼ(1 − Lαⱼ/2), and j < k throughout:
struct DescentBounds {
  /// min ‖∇f(xⱼ)‖² ≤ (f(x₀) − f*)/Σcⱼ, if αⱼ ≤ 2/L.
  double smooth = kInfinity;
  /// f(xₖ) − f* ≤ ‖x₀ − x*‖²/(2Σαⱼ), if f is convex and αⱼ ≤ 1/L.
  double convex = kInfinity;
  /// f(xₖ) − f* ≤ (f(x₀) − f*) Π(1 − 2μcⱼ), if αⱼ ≤ 2/L.
  double polyakLojasiewicz = kInfinity;
  /// f(xₖ) − f* ≤ ½L‖x₀ − x*‖² Π contraction(αⱼ)², if f is strongly convex.
  double stronglyConvex = kInfinity;
};

/// One for each iterate.
std::vector<DescentBounds> descentBounds(const DescentConstants& constants,
                                         const std::vector<GradientIterate>& iterates);

/// Every iterate obeys its bounds, up to rounding. If not, the constants are wrong.
bool obeysBounds(const expr::Function& f, const DescentConstants& constants,
                 const std::vector<GradientIterate>& iterates);

}  // namespace saddlepoint::optim
