// First-order methods for min F(x) = f(x) + g(x), with f smooth and g simple.
#pragma once

#include <functional>
#include <vector>

#include "base/status.hpp"
#include "optim/proximal/simple_function.hpp"

namespace saddlepoint::optim {

struct SmoothTerm {
  std::function<double(const Vector&)> value;
  std::function<Vector(const Vector&)> gradient;
  /// The size of a typical gradient. Zero stands for that at the start.
  double gradientScale = 0;
};

/// ½‖Ax − b‖².
SmoothTerm leastSquaresTerm(const Matrix& A, const Vector& b);
/// L = λmax(AᵀA), the Lipschitz constant of its gradient.
double leastSquaresLipschitz(const Matrix& A);

enum class ProximalMethod {
  /// x⁺ = prox_tg(x − t∇f(x)): projected gradient if g is an indicator. For t ≤ 1/L, F(xₖ) − F* ≤ ‖x₀ − x*‖²/2tk.
  Ista,
  /// The same step from an extrapolated point. For t ≤ 1/L, F(xₖ) − F* ≤ 2‖x₀ − x*‖²/t(k + 1)².
  Fista,
  /// x⁺ = x − t(∇f(x) + s)/√(k + 1) with s ∈ ∂g(x), projected onto the domain of g. It need not descend.
  Subgradient,
};

struct ProximalOptions {
  ProximalMethod method = ProximalMethod::Fista;
  /// t > 0.
  double step = 1;
  /// FISTA drops its momentum whenever that points uphill. Usually much faster, but outside the bound above.
  bool restart = false;
  double tolerance = 1e-9;
  int maxIterations = 10000;
  bool trace = false;
};

struct ProximalIterate {
  Vector x;
  double objective = 0;
};

struct ProximalResult {
  Status status = Status::Inaccurate;
  /// The last finite iterate; for a subgradient method that reaches its limit, the best.
  Vector x;
  double objective = 0;
  int iterations = 0;
  /// ‖∇f(x) + s‖∞ for some s ∈ ∂g(x), relative to the size of a gradient.
  double stationarity = kInfinity;
  /// From the start on.
  std::vector<ProximalIterate> trace;
};

/// `Solved` means stationary, which is optimal if f is convex.
ProximalResult proximalGradient(const SmoothTerm& f, const SimpleFunction& g, const Vector& start,
                                const ProximalOptions& options);

}  // namespace saddlepoint::optim
