#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "control/controllability/controllability.hpp"
#include "control/controllability/hautus.hpp"
#include "control/gramians/rank_test.hpp"
#include "control/gramians/steering.hpp"
#include "expr/parse.hpp"
#include "matchers.hpp"

namespace saddlepoint::control {
namespace {

using test::isNear;
using test::mat;
using test::vec;

TimeMatrix typedInTime(Index rows, const Names& entries) {
  std::vector<expr::Expression> formulas;
  for (const std::string& entry : entries) formulas.push_back(expr::parse(entry, {"t"}));
  return {rows, static_cast<Index>(entries.size()) / rows, formulas};
}

TEST(Gramian, OfTheTrolleyAtAnyScale) {
  for (const double T : {1e-3, 1.0, 50.0}) {
    // The second B hides that it is constant, and so takes the other route.
    for (const char* push : {"1", "cos(t)^2 + sin(t)^2"}) {
      const Gramian g = gramian({TimeMatrix(mat({{0, 1}, {0, 0}})), typedInTime(2, {"0", push}), 0, T});
      ASSERT_EQ(g.status, Status::Solved);
      EXPECT_TRUE(
          isNear(g.W.cwiseQuotient(mat({{T * T * T / 3, T * T / 2}, {T * T / 2, T}})), Matrix::Ones(2, 2), 1e-9));
      EXPECT_TRUE(isNear(g.transition, mat({{1, T}, {0, 1}}), 1e-9));
    }
  }
}

TEST(Gramian, TransitionMatrixIsNotTheExponentialOfTheIntegral) {
  // x₂ = eᵗ and x₁ = ∫ s eˢ ds, from (0, 1).
  const Gramian g = gramian({typedInTime(2, {"0", "t", "0", "1"}), typedInTime(2, {"0", "0"}), 0, 1});
  EXPECT_TRUE(isNear(g.transition, mat({{1, 1}, {0, std::exp(1.0)}}), 1e-9));
}

TEST(Gramian, TendsToItsLimitEvenWhenStiff) {
  const Matrix A = mat({{-1, 3}, {0, -1e4}});
  const Matrix B = mat({{1}, {50}});
  EXPECT_TRUE(isNear(gramian({TimeMatrix(A), TimeMatrix(B), 0, 40}).W, limitingGramian(A, B).W, 1e-9));
  EXPECT_EQ(limitingGramian(-A, B).status, Status::NoSolution);
}

TEST(Gramian, AgreesWithKalmanAndHautus) {
  Random random(1);
  int lost = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Index n = 2 + trial % 3;
    const System system{(0.6 * test::randomMatrix(random, n, n)).array().round(),
                        test::randomMatrix(random, n, 1).array().round()};
    const Index rank = analyseControllability(system).rank();
    const std::vector<HautusMode> modes = hautusTest(system);
    EXPECT_EQ(std::all_of(modes.begin(), modes.end(), [&](const HautusMode& mode) { return mode.rank == n; }),
              rank == n);
    EXPECT_EQ(n - nearlyNullDirections(gramian({TimeMatrix(system.A), TimeMatrix(system.B), 0, 2}).W).rows(), rank);
    lost += rank < n ? 1 : 0;
  }
  EXPECT_GT(lost, 20);
  EXPECT_LT(lost, 130);
}

TEST(Gramian, OfTheDualGivesTheEnergyOfTheOutput) {
  // From x(1) = (a, b): x₂ = b and y = t x₁ = t (a + b (t² − 1)/2).
  const Matrix M = gramian(dualSystem(typedInTime(2, {"0", "t", "0", "0"}), typedInTime(1, {"t", "0"}), 1, 2)).W;
  EXPECT_TRUE(isNear(M, mat({{7.0 / 3, 29.0 / 15}, {29.0 / 15, 212.0 / 105}}), 1e-9));
}

TEST(Steering, ReachesTheTargetInSimulationWithTheEnergyItClaims) {
  Random random(2);
  for (int trial = 0; trial < 12; ++trial) {
    const double scale = std::pow(1e6, trial % 3 - 1);
    const TimeMatrix A = trial % 2 == 0
                             ? TimeMatrix(test::randomMatrix(random, 3, 3))
                             : typedInTime(3, {"0", "1", "t", "-1", "sin(3t)", "1", "0", "abs(t - 1)", "-2"});
    const SteeringProblem problem{{A, TimeMatrix(test::randomMatrix(random, 3, 2)), 0.5, 2},
                                  scale * test::randomMatrix(random, 3, 1),
                                  scale * test::randomMatrix(random, 3, 1)};
    const Steering way = steer(problem, 5);
    ASSERT_EQ(way.status, Status::Solved);
    EXPECT_TRUE(isNear(way.motion.x.row(4).transpose(), problem.target, 1e-7 * scale));
    EXPECT_NEAR(way.motion.cost[4] / way.energy, 1, 1e-7);
  }
}

TEST(Steering, ProvesThatARotatingInputIsStuckOnALine) {
  const VaryingSystem system(TimeMatrix(mat({{0, 1}, {-1, 0}})), typedInTime(2, {"cos(t)", "-sin(t)"}), 0, 1);
  const Vector along = vec({std::cos(1.0), -std::sin(1.0)});
  const Vector across = vec({std::sin(1.0), std::cos(1.0)});
  EXPECT_EQ(steer({system, vec({0, 0}), along}, 2).status, Status::Solved);
  const Steering way = steer({system, vec({0, 0}), along + 2 * across}, 2);
  EXPECT_EQ(way.status, Status::Infeasible);
  EXPECT_TRUE(isNear(way.shortfall, 2 * across, 1e-8));
  EXPECT_FALSE(controllabilityRankTest(system.A, system.B, 0.3, 5).passes.has_value());
}

TEST(Steering, NeverCallsAWeakInputNoInput) {
  const VaryingSystem system(TimeMatrix(Matrix::Zero(2, 2)), typedInTime(2, {"1", "1 + t/10^6"}), 0, 1);
  EXPECT_NE(steer({system, vec({0, 0}), vec({1, 0})}, 2).status, Status::Infeasible);
  const VaryingSystem oddUnits(system.A, typedInTime(2, {"1", "t/10^10"}), 0, 1);
  EXPECT_NEAR(steer({oddUnits, vec({0, 0}), vec({0, 1e-10})}, 2).energy, 12, 1e-6);
  const VaryingSystem oneModeSwamps(typedInTime(2, {"2", "0", "0", "-1 - t/99"}), typedInTime(2, {"1", "1"}), 0, 15);
  EXPECT_EQ(steer({oneModeSwamps, vec({0, 0}), vec({1, 1})}, 2).rank, 2);
}

TEST(Steering, CopesWithAFastMode) {
  const VaryingSystem system(TimeMatrix(mat({{-1, 0}, {0, -500}})), TimeMatrix(mat({{1}, {1}})), 0, 10);
  EXPECT_EQ(steer({system, vec({0, 0}), vec({1, 1})}, 2).status, Status::Solved);
}

TEST(Response, FeelsJumpsAndShortPulses) {
  const VaryingSystem trolley(TimeMatrix(mat({{0, 1}, {0, 0}})), TimeMatrix(mat({{0}, {1}})), 0, 2);
  const auto end = [&](const char* u) {
    return Matrix(respond(trolley, vec({0, 0}), typedInTime(1, {u}), 2).x.bottomRows(1));
  };
  EXPECT_TRUE(isNear(end("sign(1 - t)"), mat({{1, 0}}), 1e-10));
  EXPECT_TRUE(isNear(end("5000 if abs(t - 0.7) < 0.0001 else 0"), mat({{1.3, 1}}), 1e-9));
}

TEST(RankTest, TakesMoreBlocksThanKalmanWhereItMust) {
  const TimeMatrix still(Matrix::Zero(2, 2));
  const RankTest test = controllabilityRankTest(still, typedInTime(2, {"1", "t^3"}), 0, 6);
  EXPECT_EQ(test.passes, true);
  EXPECT_TRUE(isNear(test.matrix, mat({{1, 0, 0, 0}, {0, 0, 0, -6}}), 0));
  const TimeMatrix rotation(mat({{0, 1}, {-1, 0}}));
  EXPECT_EQ(observabilityRankTest(rotation, typedInTime(1, {"cos(t)", "-sin(t)"}), 1, 4).rank, 1);
  EXPECT_EQ(observabilityRankTest(rotation, typedInTime(1, {"cos(t)", "sin(t)"}), 1, 4).rank, 2);
}

}  // namespace
}  // namespace saddlepoint::control
