#include <cmath>

#include "learn/flow/resnet.hpp"
#include "matchers.hpp"

namespace saddlepoint::learn {
namespace {

using test::isNear;
using test::mat;
using test::randomMatrix;
using test::vec;

constexpr Activation kEveryActivation[] = {Activation::Relu,    Activation::LeakyRelu, Activation::Tanh,
                                           Activation::Sigmoid, Activation::Softplus,  Activation::Identity};

Layer someLayer(Random& random, Index outputs, Index inputs) {
  return {randomMatrix(random, outputs, inputs), randomMatrix(random, outputs, 1)};
}

Vector centralDifferences(const std::function<double(const Vector&)>& f, const Vector& x) {
  Vector g(x.size());
  for (Index i = 0; i < x.size(); ++i) {
    const Vector e = 1e-6 * Vector::Unit(x.size(), i);
    g[i] = (f(x + e) - f(x - e)) / 2e-6;
  }
  return g;
}

TEST(Network, BackpropagationMatchesFiniteDifferences) {
  Random random(1);
  for (const Activation sigma : kEveryActivation) {
    const Network network{{someLayer(random, 4, 3), someLayer(random, 5, 4), someLayer(random, 2, 5)}, sigma};
    const Matrix X = randomMatrix(random, 6, 3);
    const Matrix Y = randomMatrix(random, 6, 2);
    const auto loss = [&](const Vector& theta) {
      return (forwardPass({withParameters(network.layers, theta), sigma}, X).back() - Y).squaredNorm() / 12;
    };
    const Vector g = flattened(backwardPass(network, forwardPass(network, X), Y).gradient);
    EXPECT_TRUE(isNear(g, centralDifferences(loss, flattened(network.layers)), 1e-7 * maxAbs(g)));
  }
}

TEST(Network, ActivationsStayFiniteFarOut) {
  const Matrix Z = mat({{-1000, 0, 1000}});
  EXPECT_TRUE(isNear(activate(Activation::Sigmoid, Z), mat({{0, 0.5, 1}}), 0));
  EXPECT_TRUE(isNear(activate(Activation::Softplus, Z), mat({{0, std::log(2), 1000}}), 1e-15));
}

TEST(Network, ADeadNeuronNeverMoves) {
  const NetworkProblem problem{
      {{{mat({{1}, {1}}), vec({0, -5})}, {mat({{1, 1}}), vec({0})}}}, mat({{-1}, {1}}), mat({{2}, {0}})};
  EXPECT_TRUE(isNear(activeShares(Activation::Relu, forwardPass(problem.network, problem.X)[1]), vec({0.5, 0}), 0));
  const TrainingResult run = trainNetwork(problem, untrained(flattened(problem.network.layers)), {.steps = 50});
  const Layer hidden = withParameters(problem.network.layers, run.state.parameters)[0];
  EXPECT_NE(hidden.b[0], 0);
  EXPECT_EQ(hidden.b[1], -5);
}

TEST(Training, AdamsFirstStepIsTheRateAgainstEachSign) {
  const auto linear = [](const Vector& x) { return LossAndGradient{100 * x[0] - x[1], vec({100, -1})}; };
  const TrainingResult run = train(linear, untrained(vec({0, 0})), {.rate = 0.5, .steps = 1});
  EXPECT_TRUE(isNear(run.state.parameters, vec({-0.5, 0.5}), 1e-8));
}

FlowProblem someFlow(Random& random, Activation sigma) {
  FlowProblem flow{{{}, sigma, 0.8, 2}, randomMatrix(random, 4, 2), randomMatrix(random, 4, 2), 0.3};
  for (const Index width : {3, 1, 4}) {
    flow.net.layers.push_back(someLayer(random, width, 2));
    flow.net.layers.push_back({randomMatrix(random, 2, width), {}});
  }
  return flow;
}

TEST(ResNet, TheAdjointMatchesFiniteDifferences) {
  Random random(2);
  for (const Activation sigma : kEveryActivation) {
    const FlowProblem flow = someFlow(random, sigma);
    const auto misfit = [&](const ResNet& net, const Matrix& X) {
      return (residualPass(net, X).x.back() - flow.Y).squaredNorm() / 8;
    };
    const auto ofWeights = [&](const Vector& theta) {
      ResNet net = flow.net;
      net.layers = withParameters(net.layers, theta);
      return misfit(net, flow.X) + 0.3 / 2 * (0.8 / 3) * theta.squaredNorm();
    };
    const auto ofStarts = [&](const Vector& x) { return misfit(flow.net, x.reshaped(4, 2)); };
    const AdjointPass pass = adjointPass(flow, residualPass(flow.net, flow.X));
    const Vector theta = flattened(flow.net.layers);
    EXPECT_NEAR(pass.misfit + pass.penalty, ofWeights(theta), 1e-12);
    EXPECT_TRUE(isNear(flattened(pass.gradient), centralDifferences(ofWeights, theta), 1e-7));
    EXPECT_TRUE(isNear(pass.p[0].reshaped(), centralDifferences(ofStarts, flow.X.reshaped()), 1e-7));
  }
}

TEST(ResNet, TendsToTheFlowAtFirstOrder) {
  // ẋ = tanh x has sinh x(t) = eᵗ sinh x(0).
  ResNet net{{{mat({{1}}), vec({0})}, {mat({{1}}), {}}}};
  const Matrix X = mat({{0.3}});
  const double exact = std::asinh(std::exp(1) * std::sinh(0.3));
  EXPECT_NEAR(eulerLimit(net, X).x.back()(0), exact, 1e-8);
  const auto error = [&](int substeps) {
    net.substeps = substeps;
    return residualPass(net, X).x.back()(0) - exact;
  };
  EXPECT_NEAR(error(200) / error(400), 2, 0.01);
}

TEST(ResNet, TheLimitTakesTheBlocksInTurn) {
  // A quarter turn, and then a stretch of the first coordinate by e^(π/2).
  const double quarter = std::acos(0);
  const Layer identity{mat({{1, 0}, {0, 1}}), vec({0, 0})};
  const ResNet net{{identity, {mat({{0, -1}, {1, 0}}), {}}, identity, {mat({{1, 0}, {0, 0}}), {}}},
                   Activation::Identity,
                   2 * quarter,
                   3};
  const EulerLimit limit = eulerLimit(net, mat({{1, 0}, {0, 1}, {1, 1}}));
  ASSERT_EQ(limit.x.size(), 7U);
  EXPECT_TRUE(isNear(limit.x.back(), mat({{0, 1}, {-std::exp(quarter), 0}, {-std::exp(quarter), 1}}), 1e-7));
}

}  // namespace
}  // namespace saddlepoint::learn
