#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "learn/data/points.hpp"
#include "learn/flow/resnet.hpp"

namespace saddlepoint::api {
namespace {

Names withTrainingKeys(Names keys) {
  keys.insert(keys.end(), {"X", "Y", "activation", "seed", "at", "state", "steps", "optimizer", "rate", "tolerance"});
  return keys;
}

Value::Record trainingRecord(const learn::TrainingResult& run, const learn::TrainingOptions& options) {
  Value::Record record{{"status", toString(run.status)},
                       {"loss", run.loss.value},
                       {"residuals", Value::Record{{"stationarity", maxAbs(run.loss.gradient)}}},
                       {"state", Value::Record{{"parameters", vectorValue(run.state.parameters)},
                                               {"mean", vectorValue(run.state.mean)},
                                               {"meanSquare", vectorValue(run.state.meanSquare)},
                                               {"step", run.state.step}}}};
  if (!options.trace) return record;
  record.emplace_back("trace", listValue(run.trace, [](const learn::TrainingRecord& at) {
                        return Value::Record{{"step", at.step}, {"loss", at.loss}};
                      }));
  return record;
}

Value layerValue(const learn::Layer& layer) {
  return Value::Record{{"W", matrixValue(layer.W)}, {"b", vectorValue(layer.b)}};
}

Value blocksValue(const learn::Layers& layers) {
  Value::List blocks;
  for (std::size_t i = 0; i < layers.size(); i += 2) {
    blocks.emplace_back(Value::Record{
        {"W", matrixValue(layers[i].W)}, {"b", vectorValue(layers[i].b)}, {"V", matrixValue(layers[i + 1].W)}});
  }
  return blocks;
}

/// Empty if absent.
Matrix readProbePoints(const Input& input, const learn::Layers& layers, int repeats) {
  if (!input.present()) return {};
  Matrix points = learn::readPoints(input, kAnySize, layers.front().W.cols());
  learn::requireRoomFor(input, points.rows(), layers, repeats);
  return points;
}

Value passesValue(const learn::Network& network, const std::vector<Matrix>& a, const learn::BackwardPass& backward) {
  Value::List passes;
  for (std::size_t l = 0; l < network.layers.size(); ++l) {
    passes.emplace_back(Value::Record{{"z", matrixValue(learn::affine(network.layers[l], a[l]))},
                                      {"a", matrixValue(a[l + 1])},
                                      {"delta", matrixValue(backward.delta[l])}});
  }
  return passes;
}

Value networkValue(const Input& problem) {
  learn::NetworkProblem data = learn::readNetwork(problem);
  learn::Network& network = data.network;
  const Matrix at = readProbePoints(problem["at"], network.layers, 1);
  const bool showsPasses = problem["passes"].flag();
  const auto options = learn::readTrainingOptions(problem, learn::passOperations(data.X.rows(), network.layers));
  const learn::TrainingResult run =
      learn::trainNetwork(data, learn::readTrainingState(problem["state"], learn::flattened(network.layers)), options);

  network.layers = learn::withParameters(network.layers, run.state.parameters);
  const std::vector<Matrix> a = learn::forwardPass(network, data.X);
  const learn::BackwardPass backward = learn::backwardPass(network, a, data.Y);
  Value::List activity;
  for (std::size_t l = 1; l + 1 < a.size(); ++l)
    activity.push_back(vectorValue(learn::activeShares(network.sigma, a[l])));
  Value::Record record = trainingRecord(run, options);
  record.insert(record.end(),
                {{"layers", listValue(network.layers, layerValue)},
                 {"outputs", matrixValue(a.back())},
                 {"gradient", listValue(backward.gradient, layerValue)},
                 {"gradientNorms", listValue(backward.gradient, [](const learn::Layer& g) { return g.W.norm(); })},
                 {"activity", activity}});
  if (showsPasses) record.emplace_back("passes", passesValue(network, a, backward));
  if (at.size() > 0) record.emplace_back("values", matrixValue(learn::forwardPass(network, at).back()));
  return record;
}

Value eulerLimitValue(const learn::FlowProblem& flow, const Matrix& outputs) {
  const learn::EulerLimit limit = learn::eulerLimit(flow.net, flow.X);
  Value::Record record{{"status", toString(limit.status)}, {"states", listValue(limit.x, matrixValue)}};
  if (limit.status == Status::Solved) record.emplace_back("gap", maxAbs(Matrix(limit.x.back() - outputs)));
  return record;
}

Value neuralOdeValue(const Input& problem) {
  learn::FlowProblem flow = learn::readFlow(problem);
  learn::ResNet& net = flow.net;
  const Matrix at = readProbePoints(problem["at"], net.layers, net.substeps);
  const bool showsLimit = problem["limit"].flag();
  const auto options =
      learn::readTrainingOptions(problem, net.substeps * learn::passOperations(flow.X.rows(), net.layers));
  const learn::TrainingResult run =
      learn::trainFlow(flow, learn::readTrainingState(problem["state"], learn::flattened(net.layers)), options);

  net.layers = learn::withParameters(net.layers, run.state.parameters);
  const learn::ResidualPass forward = learn::residualPass(net, flow.X);
  const learn::AdjointPass adjoint = learn::adjointPass(flow, forward);
  Value::Record record = trainingRecord(run, options);
  record.insert(record.end(), {{"misfit", adjoint.misfit},
                               {"penalty", adjoint.penalty},
                               {"blocks", blocksValue(net.layers)},
                               {"gradient", blocksValue(adjoint.gradient)},
                               {"states", listValue(forward.x, matrixValue)},
                               {"costates", listValue(adjoint.p, matrixValue)},
                               {"lipschitz", learn::stepLipschitzBound(net)}});
  if (showsLimit) record.emplace_back("limit", eulerLimitValue(flow, forward.x.back()));
  if (at.size() > 0) record.emplace_back("carried", listValue(learn::residualPass(net, at).x, matrixValue));
  return record;
}

}  // namespace

Kinds neuralKinds() {
  return {
      {"network", withTrainingKeys({"layers", "hidden", "gain", "bias", "passes"}), networkValue},
      {"neural-ode", withTrainingKeys({"blocks", "depth", "width", "horizon", "substeps", "regularization", "limit"}),
       neuralOdeValue}};
}

}  // namespace saddlepoint::api
