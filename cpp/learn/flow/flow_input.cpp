#include <cmath>

#include "base/matrix_input.hpp"
#include "learn/data/points.hpp"
#include "learn/flow/resnet.hpp"

namespace saddlepoint::learn {
namespace {

constexpr int kMaxFlowBlocks = 1000;

Layers readGivenBlocks(const Input& input, Index dimension) {
  const std::vector<Input> items = input.items();
  if (items.empty() || items.size() > kMaxFlowBlocks) input.fail("must have from 1 to 1000 blocks.");
  Layers layers;
  for (const Input& item : items) {
    item.allowKeys({"W", "b", "V"});
    layers.push_back(readLayer(item, kAnySize, dimension));
    layers.push_back({readMatrix(item["V"], dimension, layers.back().W.rows()), {}});
  }
  return layers;
}

/// Every block starts with the same weights, so that the control begins as a constant, whatever the depth.
Layers drawBlocks(const Input& problem, const Matrix& X) {
  const int depth = problem["depth"].integer(1, kMaxFlowBlocks, 10);
  const int width = problem["width"].integer(1, kMaxLayerWidth, 8);
  const auto dimension = static_cast<double>(X.cols());
  if (2 * dimension * depth * width > 1e6) problem["width"].fail("gives more than a million weights at this depth.");
  Random random(problem["seed"].seed());
  Layer inner{randomWeights(random, width, X.cols(), 1 / std::sqrt(dimension)), {}};
  inner.b = biasesThrough(random, inner.W, X);
  const Layer outer{randomWeights(random, X.cols(), width, 0.5 / std::sqrt(width)), {}};
  Layers layers;
  for (int block = 0; block < depth; ++block) layers.insert(layers.end(), {inner, outer});
  return layers;
}

}  // namespace

FlowProblem readFlow(const Input& problem) {
  FlowProblem flow;
  flow.X = readPoints(problem["X"]);
  flow.Y = readPoints(problem["Y"], flow.X.rows(), flow.X.cols());
  flow.alpha = problem["regularization"].number(0);
  if (flow.alpha < 0) problem["regularization"].expected("zero or positive");
  flow.net.sigma = readActivation(problem["activation"], Activation::Tanh);
  flow.net.horizon = problem["horizon"].between(1e-9, 1e9, 1);
  flow.net.substeps = problem["substeps"].integer(1, 10'000, 1);
  if (problem["blocks"].present()) {
    for (const char* key : {"depth", "width", "seed"}) {
      if (problem[key].present()) problem[key].fail("is for drawing weights, so it cannot go with blocks.");
    }
    flow.net.layers = readGivenBlocks(problem["blocks"], flow.X.cols());
  } else {
    flow.net.layers = drawBlocks(problem, flow.X);
  }
  if (flow.net.steps() > 10'000) problem["substeps"].fail("gives more than 10000 steps in all.");
  requireRoomFor(problem["X"], flow.X.rows(), flow.net.layers, flow.net.substeps);
  return flow;
}

}  // namespace saddlepoint::learn
