#include <array>
#include <numbers>

#include "programs.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::minimizeText;
using test::vec;

constexpr std::array kFastMethods{Method::ConjugateGradient, Method::Newton, Method::Bfgs, Method::LimitedBfgs};

// Problems 3, 4, 5, 13 and 14 of Moré, Garbow and Hillstrom, as stated in NLSProblems.jl and GSL's tests.
TEST(Descent, SolvesClassicProblems) {
  struct Classic {
    const char* objective;
    Vector start, minimiser;
    double accuracy;
  };
  const std::vector<Classic> classics{
      {"(1e4 x y - 1)^2 + (exp(-x) + exp(-y) - 1.0001)^2", vec({0, 1}), vec({1.0981593296998e-5, 9.106146739867}),
       1e-7},
      {"(x - 1e6)^2 + (y - 2e-6)^2 + (x y - 2)^2", vec({1, 1}), vec({1e6, 2e-6}), 1e-3},
      {"(1.5 - x(1 - y))^2 + (2.25 - x(1 - y^2))^2 + (2.625 - x(1 - y^3))^2", vec({1, 1}), vec({3, 0.5}), 1e-8},
      {"(x + 10y)^2 + 5(z - w)^2 + (y - 2z)^4 + 2(x - w)^4", vec({3, -1, 0, 1}), vec({0, 0, 0, 0}), 1e-5},
      {"100(y - x^2)^2 + (1 - x)^2 + 90(w - z^2)^2 + (1 - z)^2 + 10(y + w - 2)^2 + (y - w)^2/10", vec({-3, -1, -3, -1}),
       vec({1, 1, 1, 1}), 1e-8}};
  for (const auto& [objective, start, minimiser, accuracy] : classics) {
    for (const Method method : kFastMethods) {
      const MinimizeResult result = minimizeText(objective, {}, start, {.method = method});
      EXPECT_EQ(result.status, Status::Solved) << objective << " by method " << static_cast<int>(method);
      // On the first problem rounding stalls conjugate gradients, which then owe only the documented 2·10⁻⁵.
      const bool stalls = method == Method::ConjugateGradient && objective == classics[0].objective;
      EXPECT_TRUE(isNear(result.x, minimiser, stalls ? 2e-5 * maxAbs(minimiser) : accuracy)) << objective;
    }
  }
}

TEST(Descent, IgnoresTheScaleOfTheObjectiveAndAnAddedConstant) {
  for (const char* scale : {"1e-6", "1e6", "1000 + 1e-6", "1e12 + 1e6"}) {
    for (const Method method : kFastMethods) {
      const MinimizeResult result =
          minimizeText(concat({scale, " * ((1 - x)^2 + 100(y - x^2)^2)"}), {}, vec({-1.2, 1}), {.method = method});
      EXPECT_EQ(result.status, Status::Solved) << scale;
      EXPECT_TRUE(isNear(result.x, vec({1, 1}), 2e-9)) << scale;
    }
  }
}

TEST(Descent, ExactSearchesFinishAQuadraticInAsManyStepsAsVariables) {
  for (const Method method : {Method::ConjugateGradient, Method::Bfgs, Method::LimitedBfgs}) {
    for (const Conjugacy beta : {Conjugacy::PolakRibiere, Conjugacy::FletcherReeves}) {
      const MinimizeResult result = minimizeText("x^2 + 3y^2 + 7z^2 + x y - y z", {}, vec({4, -2, 1}),
                                                 {method, beta, LineSearchOptions{StepRule::Exact}});
      EXPECT_EQ(result.status, Status::Solved);
      EXPECT_EQ(result.iterations, 3);
    }
  }
}

TEST(Descent, PureNewtonCyclesWhereTheGlobalisedMethodConverges) {
  // The Newton map of √(1 + x²) is x ↦ −x³, and that of x⁴/4 − x² + 2x swaps 0 and 1.
  const MinimizeResult cycle =
      minimizeText("x^4/4 - x^2 + 2x", {}, vec({0}), {.method = Method::PureNewton, .maxIterations = 7});
  EXPECT_EQ(cycle.status, Status::Limit);
  EXPECT_EQ(cycle.x[0], 1);
  EXPECT_NE(minimizeText("sqrt(1 + x^2)", {}, vec({2}), {.method = Method::PureNewton}).status, Status::Solved);
  EXPECT_EQ(minimizeText("sqrt(1 + x^2)", {}, vec({2}), {.method = Method::Newton}).status, Status::Solved);
}

TEST(Descent, NeverSolvesWhatHasNoStationaryMinimum) {
  for (const char* objective : {"exp(x) + y^2", "1 + exp(x + y) + (x - y)^2", "y^2 - log(x)", "1/x + y^2", "tanh(x)",
                                "x^3 + y^2", "sqrt(x)", "x^1.5 + x", "(y - x^2)(y - 2x^2)"}) {
    EXPECT_NE(minimizeText(objective, {}, vec({1, 1})).status, Status::Solved) << objective;
    for (const Method method : kFastMethods) {
      EXPECT_NE(minimizeText(objective, {}, vec({1, 1}), {.method = method}).status, Status::Solved) << objective;
    }
  }
  EXPECT_EQ(minimizeText("-log(x)", {}, vec({1})).status, Status::Unbounded);
  EXPECT_EQ(minimizeText("exp(x)", {}, vec({1})).status, Status::Diverged);
}

TEST(Descent, OnlyTheDefaultLeavesAStationaryPointThatIsNoMinimum) {
  EXPECT_NEAR(std::abs(minimizeText("cos(x)", {}, vec({0})).x[0]), std::numbers::pi, 1e-14);
  EXPECT_TRUE(isNear(minimizeText("x^2 + (y^2 - 1)^2", {}, vec({0, 0})).x.cwiseAbs(), vec({0, 1}), 1e-14));
  for (const char* objective : {"x^2 - y^2", "x^3 + y^2", "x^2 y", "(y - x^2)(y - 2x^2)"}) {
    EXPECT_EQ(minimizeText(objective, {}, vec({0, 0})).status, Status::Unbounded) << objective;
    EXPECT_EQ(minimizeText(objective, {}, vec({0, 0}), {.method = Method::Bfgs}).status, Status::Inaccurate)
        << objective;
  }
}

TEST(Descent, SolvesMinimaThatAreNotStrict) {
  for (const char* objective : {"(x + y - 1)^2", "(x^2 + y^2 - 1)^2", "x^2 y^2", "max(0, x)^2", "x^4", "0"}) {
    const MinimizeResult result = minimizeText(objective, {}, vec({1, 2}));
    EXPECT_EQ(result.status, Status::Solved) << objective;
    EXPECT_LE(result.objective, 1e-28) << objective;
  }
}

}  // namespace
}  // namespace saddlepoint::optim
