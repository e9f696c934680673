#include <cmath>

#include "base/matrix_input.hpp"
#include "learn/data/points.hpp"
#include "learn/network/network.hpp"

namespace saddlepoint::learn {
namespace {

constexpr std::size_t kMaxNetworkDepth = 200;

Layers readGivenLayers(const Input& input, Index inputs, Index outputs) {
  const std::vector<Input> items = input.items();
  if (items.empty() || items.size() > kMaxNetworkDepth) input.fail("must have from 1 to 200 layers.");
  Layers layers;
  for (const Input& item : items) {
    item.allowKeys({"W", "b"});
    layers.push_back(readLayer(item, &item == &items.back() ? outputs : kAnySize, inputs));
    inputs = layers.back().W.rows();
  }
  return layers;
}

/// Of the input, each hidden layer, and the output.
std::vector<Index> readWidths(const Input& hidden, Index inputs, Index outputs) {
  if (!hidden.present()) hidden.fail("is missing. Give the widths of the hidden layers, or the weights as layers.");
  std::vector<Index> widths{inputs};
  for (const Input& width : hidden.items()) widths.push_back(width.integer(1, kMaxLayerWidth));
  if (widths.size() > kMaxNetworkDepth) hidden.fail("must have fewer than 200 layers.");
  widths.push_back(outputs);
  double weights = 0;
  for (std::size_t l = 1; l < widths.size(); ++l)
    weights += static_cast<double>(widths[l - 1]) * static_cast<double>(widths[l]);
  if (weights > 1e6) hidden.fail("gives more than a million weights.");
  return widths;
}

Layers drawLayers(const Input& problem, const NetworkProblem& data) {
  const std::vector<Index> widths = readWidths(problem["hidden"], data.X.cols(), data.Y.cols());
  // A rectifier passes on half of the mean square of its input, and this gain makes up for it.
  const bool rectifies = data.network.sigma == Activation::Relu || data.network.sigma == Activation::LeakyRelu;
  const double gain = problem["gain"].between(0, 1e6, rectifies ? std::sqrt(2.0) : 1);
  const double bias = problem["bias"].number(0);
  Random random(problem["seed"].seed());
  Layers layers;
  for (std::size_t l = 1; l < widths.size(); ++l) {
    const double deviation = gain / std::sqrt(static_cast<double>(widths[l - 1]));
    Layer layer{randomWeights(random, widths[l], widths[l - 1], deviation), Vector::Zero(widths[l])};
    if (l + 1 < widths.size()) {
      if (l == 1) layer.b = biasesThrough(random, layer.W, data.X);
      layer.b.array() += bias;
    }
    layers.push_back(std::move(layer));
  }
  return layers;
}

double neuronCount(const Layers& layers) {
  double count = 0;
  for (const Layer& layer : layers) count += static_cast<double>(layer.W.rows());
  return count;
}

}  // namespace

void requireRoomFor(const Input& input, Index points, const Layers& layers, int repeats) {
  if (static_cast<double>(points) * neuronCount(layers) * repeats > 2e6)
    input.fail("has too many points for this network: points × neurons must be at most two million.");
}

double passOperations(Index points, const Layers& layers) {
  const double perPoint = 3 * static_cast<double>(parameterCount(layers)) + 30 * neuronCount(layers);
  return static_cast<double>(points + 10) * perPoint + 2000 * static_cast<double>(layers.size());
}

NetworkProblem readNetwork(const Input& problem) {
  NetworkProblem data;
  data.X = readPoints(problem["X"]);
  data.Y = readPoints(problem["Y"], data.X.rows(), kAnySize);
  data.network.sigma = readActivation(problem["activation"], Activation::Relu);
  if (problem["layers"].present()) {
    for (const char* key : {"hidden", "seed", "gain", "bias"}) {
      if (problem[key].present()) problem[key].fail("is for drawing weights, so it cannot go with layers.");
    }
    data.network.layers = readGivenLayers(problem["layers"], data.X.cols(), data.Y.cols());
  } else {
    data.network.layers = drawLayers(problem, data);
  }
  requireRoomFor(problem["X"], data.X.rows(), data.network.layers);
  return data;
}

}  // namespace saddlepoint::learn
