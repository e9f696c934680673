#include "learn/network/layer.hpp"

#include <algorithm>

#include "base/matrix_input.hpp"

namespace saddlepoint::learn {

Matrix affine(const Layer& layer, const Matrix& A) {
  Matrix Z = timesTranspose(A, layer.W);
  for (Index j = 0; j < layer.b.size(); ++j) Z.col(j).array() += layer.b[j];
  return Z;
}

Layer layerGradient(const Layer& layer, const Matrix& A, const Matrix& delta) {
  Layer gradient{transposeTimes(delta, A), Vector(layer.b.size())};
  for (Index j = 0; j < layer.b.size(); ++j) gradient.b[j] = delta.col(j).sum();
  return gradient;
}

Matrix randomWeights(Random& random, Index rows, Index cols, double deviation) {
  Matrix W(rows, cols);
  for (Index i = 0; i < W.size(); ++i) W(i) = deviation * random.normal();
  return W;
}

Vector biasesThrough(Random& random, const Matrix& W, const Matrix& X) {
  Vector b(W.rows());
  for (Index j = 0; j < b.size(); ++j) b[j] = -W.row(j).dot(X.row(static_cast<Index>(random.integer(0, X.rows() - 1))));
  return b;
}

Layer readLayer(const Input& input, Index outputs, Index inputs) {
  Layer layer{readMatrix(input["W"], outputs, inputs), {}};
  const Index width = layer.W.rows();
  if (width < 1 || width > kMaxLayerWidth) input["W"].fail("must have from 1 to 1000 rows, one for each neuron.");
  layer.b.setZero(width);
  if (input["b"].present()) layer.b = readVector(input["b"], width);
  return layer;
}

Index parameterCount(const Layers& layers) {
  Index count = 0;
  for (const Layer& layer : layers) count += layer.W.size() + layer.b.size();
  return count;
}

Vector flattened(const Layers& layers) {
  Vector theta(parameterCount(layers));
  double* next = theta.data();
  for (const Layer& layer : layers) {
    next = std::copy_n(layer.W.data(), layer.W.size(), next);
    next = std::copy_n(layer.b.data(), layer.b.size(), next);
  }
  return theta;
}

Layers withParameters(Layers layers, const Vector& theta) {
  const double* next = theta.data();
  for (Layer& layer : layers) {
    std::copy_n(next, layer.W.size(), layer.W.data());
    next += layer.W.size();
    std::copy_n(next, layer.b.size(), layer.b.data());
    next += layer.b.size();
  }
  return layers;
}

}  // namespace saddlepoint::learn
