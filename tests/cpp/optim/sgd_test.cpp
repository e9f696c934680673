#include "optim/stochastic/sgd.hpp"

#include <cmath>

#include "matchers.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::vec;

FiniteSum sumOfTerms(const Names& variables, const Names& terms) {
  return readFiniteSum(Input(Value::Record{{"variables", listValue(variables)}, {"terms", listValue(terms)}}));
}

/// x* = 3, μ = 1 and σ² = 5.
FiniteSum fourPoints() {
  return sumOfTerms({"x"}, {"x^2/2", "(x - 2)^2/2", "(x - 4)^2/2", "(x - 6)^2/2"});
}

double squaredErrorOf(const SgdStage& stage) {
  return stage.squaredBias + stage.variance;
}

TEST(Sgd, BiasAndVarianceFollowTheirFormulas) {
  const SgdResult result = stochasticGradient(fourPoints(), vec({11}), {{.beta = 0.25}, {}, 12, 10000});
  for (int k = 0; k <= 12; ++k) {
    const double variance = 5.0 / 7 * (1 - std::pow(0.75, 2 * k));
    // Five standard errors each.
    EXPECT_NEAR(result.stages[k].mean[0], 3 + 8 * std::pow(0.75, k), 0.05 * std::sqrt(variance));
    EXPECT_NEAR(result.stages[k].variance, variance, 0.07 * variance);
  }
  EXPECT_EQ(result.ending.status, Status::Limit);
}

TEST(Sgd, TheFloorHasItsClosedFormForEqualCurvatures) {
  const auto floor = [](double step, Batch batch) { return *noiseFloor(fourPoints(), vec({3}), step, batch); };
  EXPECT_NEAR(floor(0.25, {}), 5.0 / 7, 1e-14);
  EXPECT_NEAR(floor(0.25, {5}), 1.0 / 7, 1e-14);
  EXPECT_NEAR(floor(0.25, {2, false}), 5.0 / 21, 1e-14);
  EXPECT_NEAR(floor(1e-20, {}), 2.5e-20, 1e-33);
  EXPECT_EQ(floor(0.25, {4, false}), 0);
  EXPECT_EQ(floor(2.1, {}), kInfinity);
}

TEST(Sgd, RunsSettleOnTheFloorOfALeastSquaresProblem) {
  const FiniteSum f = sumOfTerms({"x", "y"}, {"(x - 1)^2/2", "(x + y)^2/2", "(y - 2)^2/2", "(x - y/2 + 1)^2/2"});
  for (const Batch batch : {Batch{}, Batch{3}, Batch{2, false}}) {
    const SgdResult result = stochasticGradient(f, vec({3, 3}), {{.beta = 0.5}, batch, 250, 1000});
    double mean = 0;
    for (int k = 51; k <= 250; ++k) mean += squaredErrorOf(result.stages[k]) / 200;
    EXPECT_NEAR(mean / *result.floor, 1, 0.02);
  }
}

TEST(Sgd, NoiseInTheCurvatureLowersTheStableStep) {
  // Curvatures 0 and 2: E(1 − αh)² < 1 needs α < 1, although gradient descent allows α < 2.
  const FiniteSum f = sumOfTerms({"x"}, {"x", "x^2 - x"});
  EXPECT_NEAR(*noiseFloor(f, vec({0}), 0.9, {}), 4.5, 1e-12);
  EXPECT_EQ(*noiseFloor(f, vec({0}), 1.1, {}), kInfinity);
}

TEST(Sgd, StepsOfOneOverKGiveTheSampleMean) {
  const SgdResult result = stochasticGradient(fourPoints(), vec({11}), {{1, 1, 1}, {}, 100, 4000});
  for (const int k : {1, 10, 100}) EXPECT_NEAR(squaredErrorOf(result.stages[k]) * k, 5, 0.55);
  EXPECT_FALSE(result.floor);
}

TEST(Sgd, ConvergesWithAConstantStepWhenAllTermsAgree) {
  const FiniteSum f = sumOfTerms({"x", "y"}, {"log(1 + (x - 1)^2)", "(x + y - 3)^2/2", "(y - 2)^2"});
  const SgdResult result = stochasticGradient(f, vec({0, 0}), {{.beta = 0.3}, {}, 400, 10});
  EXPECT_EQ(result.ending.status, Status::Solved);
  EXPECT_TRUE(isNear(result.stages.back().mean, vec({1, 2}), 1e-6));
}

TEST(Sgd, AFullBatchWithoutReplacementIsGradientDescent) {
  const SgdResult result = stochasticGradient(fourPoints(), vec({11}), {{.beta = 0.5}, {4, false}, 3, 5});
  EXPECT_TRUE(isNear(result.stages.back().points, Matrix::Constant(1, 5, 4), 1e-14));
}

}  // namespace
}  // namespace saddlepoint::optim
