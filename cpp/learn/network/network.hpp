// Feed-forward networks: a₀ = x, zₗ = Wₗ aₗ₋₁ + bₗ, aₗ = σ(zₗ), except that the last layer has no activation.
// The loss is the mean over the points of ½‖output − y‖².
#pragma once

#include "learn/network/activation.hpp"
#include "learn/network/layer.hpp"
#include "learn/network/training.hpp"

namespace saddlepoint::learn {

struct Network {
  /// At least one.
  Layers layers;
  Activation sigma = Activation::Relu;
};

struct NetworkProblem {
  Network network;
  Matrix X, Y;
};

/// a₀, …, a_L.
std::vector<Matrix> forwardPass(const Network& network, const Matrix& X);

struct BackwardPass {
  double loss = 0;
  /// For each layer, the gradient of the loss in z, and in W and b.
  std::vector<Matrix> delta;
  Layers gradient;
};

BackwardPass backwardPass(const Network& network, const std::vector<Matrix>& a, const Matrix& Y);

/// The mean over the rows of ½‖row‖².
double meanHalfSquare(const Matrix& errors);

/// For each neuron of a hidden layer with the values A, the share of the points at which σ′ ≠ 0. A dead one has 0.
Vector activeShares(Activation sigma, const Matrix& A);

TrainingResult trainNetwork(const NetworkProblem& problem, TrainingState start, const TrainingOptions& options);

/// The network has the given `layers`, or is drawn from `seed` with the widths `hidden`.
NetworkProblem readNetwork(const Input& problem);

/// Rejects points that are too many to pass through the layers, `repeats` times each, and be kept.
void requireRoomFor(const Input& input, Index points, const Layers& layers, int repeats = 1);

/// A rough count of the operations in one forward and backward pass.
double passOperations(Index points, const Layers& layers);

}  // namespace saddlepoint::learn
