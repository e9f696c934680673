#include "optim/line_search/line_search.hpp"

#include <cmath>
#include <numbers>

#include "matchers.hpp"
#include "optim/line_search/intervals.hpp"

namespace saddlepoint::optim {
namespace {

/// φ(α) = (α − m)², minimised at m.
LineFunction parabolaAt(double m) {
  return [m](double a) { return LinePoint{a, (a - m) * (a - m), 2 * (a - m), 4 * kEpsilon * (a - m) * (a - m)}; };
}

LinePoint fallingLine(double a) {
  return {a, -a, -1};
}

TEST(LineSearch, BacktracksByTheGivenFactor) {
  // Armijo's inequality holds up to 2m(1 − c₁) = 0.18.
  const LineSearchResult result = searchLine(parabolaAt(0.1), {.rule = StepRule::Armijo, .c1 = 0.1});
  ASSERT_TRUE(result.found());
  EXPECT_EQ(result.point.step, 0.125);
  ASSERT_EQ(result.trials.size(), 4);
  EXPECT_EQ(result.trials[2].verdict, StepVerdict::TooLong);
}

TEST(LineSearch, WolfeDoublesUntilItHasAnUpperBound) {
  // The accepted steps are [(1 − c₂)m, 2m(1 − c₁)] = [4.8, 6.6].
  const LineSearchResult result = searchLine(parabolaAt(12), {.c1 = 0.725, .c2 = 0.6});
  std::vector<double> steps;
  for (const Trial& trial : result.trials) steps.push_back(trial.point.step);
  EXPECT_EQ(steps, (std::vector<double>{1, 2, 4, 8, 6}));
}

TEST(LineSearch, FoundStepsMeetTheirRuleOnWavyFunctions) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const double k = 1 + 20 * random.uniform();
    const double m = std::pow(10, 4 * random.uniform() - 2);
    const auto phi = [=](double a) {
      return LinePoint{a, (a - m) * (a - m) - std::sin(k * a), 2 * (a - m) - k * std::cos(k * a)};
    };
    const LineSearchResult result = searchLine(phi, {.rule = StepRule::StrongWolfe, .c1 = 0.05, .c2 = 0.1});
    ASSERT_TRUE(result.found());
    EXPECT_LE(result.point.value, phi(0).value + 0.05 * result.point.step * phi(0).slope);
    EXPECT_LE(std::abs(result.point.slope), -0.1 * phi(0).slope);
  }
}

TEST(LineSearch, ExactStepIsTheFirstMinimiserAtEveryScale) {
  for (const double k : {1e-6, 1.0, 37.0, 1e6}) {
    // Each minimum of −kα/2 − sin kα is lower than the one before; the first has cos kα = −1/2.
    const auto phi = [k](double a) {
      return LinePoint{a, -k * a / 2 - std::sin(k * a), -k / 2 - k * std::cos(k * a), 1e-15};
    };
    const LineSearchResult result = searchLine(phi, {.rule = StepRule::Exact});
    ASSERT_TRUE(result.found());
    EXPECT_NEAR(k * result.point.step, 2 * std::numbers::pi / 3, 1e-14);
  }
}

TEST(LineSearch, ExactStepIsNeitherAnInflectionNorAnUnderflow) {
  const auto cubic = [](double a) { return LinePoint{a, std::pow(1 - a, 3), -3 * (1 - a) * (1 - a)}; };
  EXPECT_EQ(searchLine(cubic, {.rule = StepRule::Exact}).outcome, LineSearchResult::Outcome::Endless);
  const auto tail = [](double a) { return LinePoint{a, std::exp(-a), -std::exp(-a)}; };
  EXPECT_EQ(searchLine(tail, {.rule = StepRule::Exact}).outcome, LineSearchResult::Outcome::Failed);
}

TEST(LineSearch, ReportsNoSuccessWhereNoStepMeetsTheRule) {
  EXPECT_EQ(searchLine(fallingLine, {}).outcome, LineSearchResult::Outcome::Endless);
  const auto cliff = [](double a) { return a < 0.3 ? fallingLine(a) : LinePoint{a, std::nan(""), std::nan("")}; };
  EXPECT_TRUE(searchLine(cliff, {.rule = StepRule::Armijo}).found());
  EXPECT_FALSE(searchLine(cliff, {.rule = StepRule::Wolfe}).found());
  EXPECT_FALSE(searchLine(cliff, {.rule = StepRule::Exact}).found());
  EXPECT_FALSE(searchLine(parabolaAt(-1), {.rule = StepRule::Armijo}).found());
}

TEST(LineSearch, AcceptedStepsOfAParabolaHaveTheirClosedForm) {
  const LineFunction phi = parabolaAt(3);
  const AcceptedSteps steps = acceptedSteps(phi, surveyLine(phi, 1), 1e-4, 1e-3);
  const auto ends = [](const std::vector<StepInterval>& intervals) {
    return intervals.size() == 1 ? test::vec({intervals[0].lower, intervals[0].upper}) : Vector();
  };
  EXPECT_TRUE(test::isNear(ends(steps.armijo), test::vec({0, 5.9994}), 1e-13));
  EXPECT_TRUE(test::isNear(ends(steps.wolfe), test::vec({2.997, 5.9994}), 1e-13));
  EXPECT_TRUE(test::isNear(ends(steps.strongWolfe), test::vec({2.997, 3.003}), 1e-13));
}

}  // namespace
}  // namespace saddlepoint::optim
