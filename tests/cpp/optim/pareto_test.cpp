#include <cmath>

#include "optim/pareto/dominance.hpp"
#include "optim/pareto/pareto_point.hpp"
#include "optim/pareto/scalarization.hpp"
#include "programs.hpp"

namespace saddlepoint::test {
namespace {

using optim::Decision;

optim::MultiObjectiveProgram objectivesFromText(const Names& objectives, const Names& constraints = {}) {
  return optim::readMultiObjectiveProgram(Input(Value::Record{{"variables", Value::List{"x", "y"}},
                                                              {"objectives", listValue(objectives)},
                                                              {"constraints", listValue(constraints)}}));
}

TEST(Pareto, EqualRowsDoNotDominateEachOther) {
  const auto minimal = optim::minimalRows(mat({{1, 3}, {1, 4}, {2, 2}, {2, 2}, {3, 3}}));
  EXPECT_TRUE(minimal.ideal.empty());
  EXPECT_EQ(minimal.pareto, (std::vector<Index>{0, 2, 3}));
  EXPECT_EQ(minimal.weak, (std::vector<Index>{0, 1, 2, 3}));
}

TEST(Pareto, TheMinimaOfTwoSquaredDistancesAreTheSegmentBetweenTheCentres) {
  const auto program = objectivesFromText({"x^2 + y^2", "1000((x - 4)^2 + y^2)"});
  for (int x = -1; x <= 5; ++x) {
    for (const double y : {0.0, 0.1, -2.0}) {
      const auto analysis = optim::analyseParetoPoint(program, vec({1.0 * x, y}));
      const bool isOnSegment = y == 0 && x >= 0 && x <= 4;
      ASSERT_EQ(analysis.pareto.decision, isOnSegment ? Decision::Holds : Decision::Fails) << x << ", " << y;
      EXPECT_EQ(analysis.weak.decision, analysis.pareto.decision);
      ASSERT_EQ(analysis.kkt.has_value(), isOnSegment);
      if (isOnSegment) {
        EXPECT_TRUE(isNear(optim::bestMinimum(program.weightedSum(analysis.kkt->weights), vec({0, 0})).x,
                           vec({1.0 * x, y}), 1e-8));
      } else {
        EXPECT_LE((program.values(analysis.pareto.better) - program.values(vec({1.0 * x, y}))).maxCoeff(), 1e-8);
      }
    }
  }
}

TEST(Pareto, AFlatEdgeIsOnlyWeaklyMinimal) {
  const auto analysis =
      optim::analyseParetoPoint(objectivesFromText({"x", "y"}, {"x >= 0", "y >= 0", "x + y >= 1"}), vec({0, 2}));
  EXPECT_EQ(analysis.weak.decision, Decision::Holds);
  ASSERT_EQ(analysis.pareto.decision, Decision::Fails);
  EXPECT_TRUE(isNear(analysis.pareto.better, vec({0, 1}), 1e-9));
}

TEST(Pareto, OnlyTheGoalMethodReachesIntoADent) {
  const auto program = objectivesFromText({"x", "1 - x^2 + y"}, {"x >= 0", "x <= 1", "y >= 0"});
  for (const double w : {0.1, 0.45, 0.55, 0.9}) {
    EXPECT_NEAR(optim::bestMinimum(program.weightedSum(vec({w, 1 - w})), vec({0, 0})).x[0], w < 0.5 ? 1 : 0, 1e-9);
  }
  const Vector x = optim::solveGoal(program, vec({0, 0}), vec({1, 1}), optim::GoalNorm::Infinity, vec({0, 0})).x;
  EXPECT_TRUE(isNear(x, vec({(std::sqrt(5.0) - 1) / 2, 0}), 1e-9));
  EXPECT_EQ(optim::analyseParetoPoint(program, x).pareto.decision, Decision::Undecided);
}

TEST(Pareto, EachNormProjectsTheIdealPointOntoTheFront) {
  const auto program = objectivesFromText({"x", "y"}, {"x >= 0", "y >= 0", "x + 2y >= 15"});
  const Vector start = vec({0, 0});
  const auto ideal = optim::idealPoint(program, start);
  EXPECT_TRUE(isNear(ideal.z, vec({0, 0}), 1e-9));
  EXPECT_FALSE(optim::idealMinimum(program, ideal.z, start));
  const auto nearest = [&](optim::GoalNorm norm) {
    return optim::solveGoal(program, ideal.z, vec({1, 1}), norm, start).x;
  };
  EXPECT_TRUE(isNear(nearest(optim::GoalNorm::One), vec({0, 7.5}), 1e-8));
  EXPECT_TRUE(isNear(nearest(optim::GoalNorm::Two), vec({3, 6}), 1e-8));
  EXPECT_TRUE(isNear(nearest(optim::GoalNorm::Infinity), vec({5, 5}), 1e-8));
}

}  // namespace
}  // namespace saddlepoint::test
