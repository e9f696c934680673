#include <cmath>

#include "games/convex/convex_equilibria.hpp"
#include "games/convex/response_iteration.hpp"
#include "matchers.hpp"

namespace saddlepoint::games {
namespace {

using test::isNear;
using test::vec;

Value playerOf(const Names& variables, const std::string& cost, const Names& constraints = {}) {
  return Value::Record{{"variables", listValue(variables)}, {"cost", cost}, {"constraints", listValue(constraints)}};
}

ConvexGame gameOf(const Value& first, const Value& second) {
  return readConvexGame(Input(Value::Record{{"players", Value::List{first, second}}}));
}

/// The best responses are x = a y + 1 and y = b x + 1.
ConvexGame linearReactions(double a, double b) {
  return gameOf(playerOf({"x"}, "(x - (" + std::to_string(a) + ") y - 1)^2"),
                playerOf({"y"}, "(y - (" + std::to_string(b) + ") x - 1)^2"));
}

TEST(ConvexGame, ACapacityHasItsShadowPriceAtEveryScale) {
  for (const std::string scale : {"1", "1e-9", "1e9"}) {
    const ConvexGame game = gameOf(playerOf({"x"}, scale + " x (x + y - 12)", {"x >= 0", "x <= 2"}),
                                   playerOf({"y"}, "y (x + y - 12)", {scale + " y >= 0"}));
    const ConvexEquilibria result = findConvexEquilibria(game, vec({0, 0}));
    ASSERT_EQ(result.equilibria.size(), 1U);
    EXPECT_TRUE(result.complete && result.equilibria[0].proved);
    EXPECT_TRUE(isNear(result.equilibria[0].point.x, vec({2, 5}), 1e-12));
    EXPECT_TRUE(isNear(result.equilibria[0].point.multipliers[0] / std::stod(scale), vec({0, 3}), 1e-12));
    EXPECT_NEAR(result.equilibria[0].gain.value_or(1), 0, 1e-12);
  }
}

TEST(ConvexGame, TheJointSystemAgreesWithIterationOnCurvedProblems) {
  const ConvexGame game = gameOf(playerOf({"x", "u"}, "(x - 3)^2 + (u - y/4)^2 + exp(x/4)", {"x^2 + u^2 <= 2"}),
                                 playerOf({"y", "v"}, "y^2 + v^2 - y x + v u/2", {"y + v = 3"}));
  const ConvexEquilibria result = findConvexEquilibria(game, Vector::Zero(4));
  const ResponseIteration run = iterateBestResponses(game, Vector::Zero(4));
  ASSERT_EQ(result.equilibria.size(), 1U);
  EXPECT_EQ(run.status, Status::Solved);
  EXPECT_FALSE(result.complete);
  const ConvexEquilibrium& equilibrium = result.equilibria[0];
  EXPECT_TRUE(isNear(equilibrium.point.x, run.profiles.back(), 1e-7));
  const Vector h = vec({0, 0, 1e-3, 0});
  const Vector difference =
      bestResponse(game, 0, equilibrium.point.x + h).x - bestResponse(game, 0, equilibrium.point.x - h).x;
  EXPECT_TRUE(isNear(equilibrium.slopes[0].value().col(0), difference / 2e-3, 1e-5));
}

TEST(ConvexGame, IterationConvergesExactlyWhenTheGainIsBelowOne) {
  for (const double a : {-3.0, -0.5, 0.25, 1.5}) {
    for (const double b : {-1.25, 0.5, 3.0}) {
      const ConvexGame game = linearReactions(a, b);
      EXPECT_NEAR(findConvexEquilibria(game, vec({0, 0})).equilibria.at(0).gain.value(), std::abs(a * b), 1e-12);
      for (const ResponseOrder order : {ResponseOrder::Simultaneous, ResponseOrder::Alternating}) {
        EXPECT_EQ(iterateBestResponses(game, vec({0.3, 0.7}), {order}).verdict,
                  std::abs(a * b) < 1 ? ResponseVerdict::Converges : ResponseVerdict::Diverges)
            << a << " " << b;
      }
    }
  }
}

TEST(ConvexGame, AQuarterTurnCyclesUntilItIsDamped) {
  const ConvexGame game = linearReactions(1, -1);
  EXPECT_EQ(iterateBestResponses(game, vec({3, 2})).period, 4);
  EXPECT_TRUE(isNear(iterateBestResponses(game, vec({3, 2}), {.step = 0.5}).profiles.back(), vec({1, 0}), 1e-7));
}

TEST(ConvexGame, ParallelReactionsHaveNoEquilibriumAndEqualOnesAContinuum) {
  EXPECT_EQ(findConvexEquilibria(linearReactions(1, 1), vec({0, 0})).status, Status::NoSolution);
  const ConvexEquilibria line = findConvexEquilibria(linearReactions(-1, -1), vec({0, 0}));
  EXPECT_FALSE(line.complete);
  EXPECT_NEAR(line.equilibria.at(0).point.x.sum(), 1, 1e-12);
}

TEST(ConvexGame, AKktPointOfAConcaveCostIsNoEquilibrium) {
  const ConvexGame game = gameOf(playerOf({"x"}, "-(x - y)^2", {"x >= 0", "x <= 1"}), playerOf({"y"}, "(x - y)^2"));
  EXPECT_TRUE(findConvexEquilibria(game, vec({0, 0})).equilibria.empty());
}

}  // namespace
}  // namespace saddlepoint::games
