#include "base/decompositions.hpp"
#include "optim/sensitivity/multiplier_set.hpp"
#include "optim/sensitivity/portfolio.hpp"
#include "optim/sensitivity/value_function.hpp"
#include "programs.hpp"

namespace saddlepoint::test {
namespace {

TEST(Sensitivity, ShadowPricesAreFiniteDifferencesOfTheValueFunction) {
  const auto program =
      programFromText(3, "exp(x) + (y - 3)^2 + (z - 2)^4", {"x^2 + y^2 <= 2", "x + y + z = 1", "z <= 9"});
  const Vector start = Vector::Zero(3);
  const double h = 1e-4;
  for (Index i = 0; i < 3; ++i) {
    const auto at = optim::solveShifted(program, i, 0, start);
    ASSERT_EQ(at.status, Status::Solved);
    const double rise =
        optim::solveShifted(program, i, h, start).objective - optim::solveShifted(program, i, -h, start).objective;
    EXPECT_NEAR(rise / (2 * h), -at.multipliers[i], 1e-6);
    EXPECT_GE(optim::solveShifted(program, i, 1, start).objective, at.objective - at.multipliers[i] - 1e-9);
  }
}

TEST(Sensitivity, AtAKinkTheExtremeMultipliersAreTheOneSidedSlopes) {
  const auto program = programFromText(2, "-2x - 3y", {"x + y <= 2", "x <= 1", "y <= 1"});
  const Matrix ranges = optim::multiplierRanges(program, vec({1, 1}));
  for (Index i = 0; i < 3; ++i) {
    EXPECT_NEAR(optim::solveShifted(program, i, 0.5, vec({0, 0})).objective, -5 - 0.5 * ranges(i, 0), 1e-8);
    EXPECT_NEAR(optim::solveShifted(program, i, -0.5, vec({0, 0})).objective, -5 + 0.5 * ranges(i, 1), 1e-8);
  }
  // λ = (t, 2 − t, 3 − t).
  EXPECT_NEAR(optim::leastMultiplierNorm(program, vec({1, 1})), 1.5, 1e-8);
}

TEST(Sensitivity, ThePenaltyFormSolvesAConstraintForm) {
  const auto program = programFromText(2, "(x - 3)^2 + 2(y - 2)^2", {"y <= 1", "x^2 + y^2 <= 1"});
  for (const double lambda : {0.1, 1.0, 7.0}) {
    const auto priced = optim::solvePriced(program, 1, lambda, vec({0, 0}));
    const auto shifted = optim::solveShifted(program, 1, program.constraints[1].g(priced.x), vec({0, 0}));
    EXPECT_TRUE(isNear(shifted.x, priced.x, 1e-8));
    EXPECT_TRUE(isNear(shifted.multipliers, priced.multipliers, 1e-7));
    EXPECT_NEAR(shifted.objective, priced.objective, 1e-8);
  }
}

TEST(Portfolio, WithShortSalesItMatchesTheClosedForm) {
  Random random(3);
  for (Index n = 2; n <= 8; ++n) {
    const Matrix root = randomMatrix(random, n + 2, n);
    const optim::Market market{randomMatrix(random, n, 1), transposeTimes(root, root), true};
    const Vector u = solveLinear(market.covariance, Vector::Ones(n)).value();
    const Vector v = solveLinear(market.covariance, market.mean).value();
    const double a = u.sum(), b = v.sum(), c = v.dot(market.mean), D = a * c - b * b, r = b / a + 1;
    EXPECT_TRUE(isNear(optim::portfolioForTarget(market, -kInfinity).x, u / a, 1e-7));
    const auto portfolio = optim::portfolioForTarget(market, r);
    ASSERT_EQ(portfolio.status, Status::Solved);
    EXPECT_NEAR(portfolio.variance, (a * r * r - 2 * b * r + c) / D, 1e-7 * portfolio.variance);
    EXPECT_NEAR(portfolio.price, 2 * (a * r - b) / D, 1e-7 * portfolio.price);
    EXPECT_TRUE(isNear(optim::portfolioForPrice(market, portfolio.price).x, portfolio.x, 1e-7));
  }
}

}  // namespace
}  // namespace saddlepoint::test
