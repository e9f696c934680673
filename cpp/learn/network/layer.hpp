// Affine layers. Throughout, a matrix of states has a row for each point.
#pragma once

#include <vector>

#include "base/input.hpp"
#include "base/linalg.hpp"
#include "base/random.hpp"

namespace saddlepoint::learn {

/// a ↦ W a + b. An empty b is no bias.
struct Layer {
  Matrix W;
  Vector b;
};
using Layers = std::vector<Layer>;

inline constexpr int kMaxLayerWidth = 1000;

Matrix affine(const Layer& layer, const Matrix& A);

/// The gradient in W and b, summed over the points, from the inputs and the gradient δ in the outputs: δ aᵀ and δ.
Layer layerGradient(const Layer& layer, const Matrix& A, const Matrix& delta);

/// Independent normal weights of mean zero.
Matrix randomWeights(Random& random, Index rows, Index cols, double deviation);

/// Biases that put each neuron's plane W a + b = 0 through one of the points, chosen at random.
Vector biasesThrough(Random& random, const Matrix& W, const Matrix& X);

/// The keys W and b; an absent b is zero.
Layer readLayer(const Input& input, Index outputs, Index inputs);

Index parameterCount(const Layers& layers);

/// Layer by layer: the columns of W, then b.
Vector flattened(const Layers& layers);
Layers withParameters(Layers layers, const Vector& theta);

}  // namespace saddlepoint::learn
