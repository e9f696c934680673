// Residual networks as Euler's method for ẋ = f(x, θ(t)) = V σ(W x + b) on [0, T], with θ constant on each block:
//   xₖ₊₁ = xₖ + h f(xₖ, θₖ),  k = 0, …, N − 1,  h = T/N.
// Training is the optimal control problem
//   minimise J = mean over the points of ½‖x_N − y‖²  +  (α/2) h Σₖ ‖θₖ‖².
#pragma once

#include "learn/network/network.hpp"

namespace saddlepoint::learn {

struct ResNet {
  /// Two for each block: (W, b), then V without a bias.
  Layers layers;
  Activation sigma = Activation::Tanh;
  double horizon = 1;
  /// The Euler steps that share each block's weights.
  int substeps = 1;

  std::size_t blocks() const { return layers.size() / 2; }
  std::size_t steps() const { return blocks() * substeps; }
  double h() const { return horizon / static_cast<double>(steps()); }
  const Layer& inner(std::size_t block) const { return layers[2 * block]; }
  const Layer& outer(std::size_t block) const { return layers[2 * block + 1]; }
};

struct FlowProblem {
  ResNet net;
  /// Starts and targets, of one shape.
  Matrix X, Y;
  double alpha = 0;
};

struct ResidualPass {
  /// x₀, …, x_N, and σ(W xₖ + b) for k < N.
  std::vector<Matrix> x, a;
};

ResidualPass residualPass(const ResNet& net, const Matrix& X);

struct AdjointPass {
  /// The two terms of J.
  double misfit = 0, penalty = 0;
  /// The costates pₖ = ∂J/∂xₖ, k = 0, …, N.
  std::vector<Matrix> p;
  Layers gradient;
};

/// pₖ = pₖ₊₁ + h (∂f/∂x)ᵀ pₖ₊₁ and ∂J/∂θₖ = h (∂f/∂θ)ᵀ pₖ₊₁ + α h θₖ: the exact gradient of the discrete J.
AdjointPass adjointPass(const FlowProblem& problem, const ResidualPass& forward);

TrainingResult trainFlow(FlowProblem problem, TrainingState start, const TrainingOptions& options);

/// An upper bound on the Lipschitz constant of every h f(·, θₖ). Below 1, each step is invertible.
double stepLipschitzBound(const ResNet& net);

struct EulerLimit {
  /// Solved, or how the integration failed.
  Status status = Status::Inaccurate;
  /// The solution of the differential equation at the times k h that were reached.
  std::vector<Matrix> x;
};

/// What the network tends to as `substeps` grows, by integration with error control.
EulerLimit eulerLimit(const ResNet& net, const Matrix& X);

/// The network has the given `blocks`, or is drawn from `seed` with `depth` blocks of `width` neurons.
FlowProblem readFlow(const Input& problem);

}  // namespace saddlepoint::learn
