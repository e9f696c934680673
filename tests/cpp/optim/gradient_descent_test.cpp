#include <cmath>

#include "base/decompositions.hpp"
#include "optim/descent/conjugate_gradient.hpp"
#include "optim/descent/guarantees.hpp"
#include "programs.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::mat;
using test::vec;

expr::Function planeFunction(const std::string& formula) {
  return test::programFromText(2, formula).f;
}

TEST(GradientDescent, ConvergesOnAQuadraticExactlyBelowTwoOverL) {
  const expr::Function f = planeFunction("2x^2 + 2x y + 2y^2 - 6x");  // Eigenvalues 2 and 6.
  const auto run = [&](double step) { return gradientDescent(f, vec({5, 1}), {.beta = step}, 5000, 1e-8); };
  EXPECT_EQ(run(0.33).ending.status, Status::Solved);
  EXPECT_TRUE(isNear(run(0.33).iterates.back().x, vec({2, -1}), 1e-10));
  EXPECT_EQ(run(1.0 / 3).ending.status, Status::Limit);
  EXPECT_EQ(run(0.34).ending.status, Status::Diverged);
}

TEST(GradientDescent, TheBestStepMeetsItsRateExactly) {
  const expr::Function f = planeFunction("x^2 + 10y^2");
  const DescentConstants constants = *quadraticConstants(f, vec({3, 4}));
  EXPECT_NEAR(constants.contraction(1.0 / 11), 9.0 / 11, 1e-14);
  const GradientRun run = gradientDescent(f, vec({3, 4}), {.beta = 1.0 / 11}, 20, 1e-8);
  EXPECT_NEAR(run.iterates.back().x.norm(), 5 * std::pow(9.0 / 11, 20), 1e-13);
}

TEST(GradientDescent, DecreasingStepsFollowTheirProduct) {
  // Π (1 − 1/(k + 2)) = 1/(K + 1), while Π (1 − 1/(k + 2)²) = (K + 2)/(2K + 2) stalls at one half.
  const auto end = [](double power) {
    return gradientDescent(planeFunction("(x^2 + y^2)/2"), vec({1, 0}), {1, 2, power}, 99, 1e-8).iterates.back().x[0];
  };
  EXPECT_NEAR(end(1), 0.01, 1e-14);
  EXPECT_NEAR(end(2), 0.505, 1e-14);
}

TEST(GradientDescent, DoesNotSolveASaddle) {
  const GradientRun run = gradientDescent(planeFunction("x^2 - y^2"), vec({1, 0}), {.beta = 0.25}, 100, 1e-8);
  EXPECT_EQ(run.ending.status, Status::Inaccurate);
}

TEST(DescentBounds, HaveTheirTextbookFormsAtOneOverL) {
  const expr::Function f = planeFunction("x^2 + 4y^2");
  const GradientRun run = gradientDescent(f, vec({4, 1}), {.beta = 0.125}, 10, 1e-8);
  const DescentBounds bounds = descentBounds(*quadraticConstants(f, vec({4, 1})), run.iterates)[10];
  EXPECT_NEAR(bounds.smooth, 2 * 8 * 20 / 10.0, 1e-12);
  EXPECT_NEAR(bounds.convex, 8 * 17 / 20.0, 1e-12);
  EXPECT_NEAR(bounds.polyakLojasiewicz, 20 * std::pow(0.75, 10), 1e-12);
  EXPECT_NEAR(bounds.stronglyConvex, 4 * 17 * std::pow(0.75, 20), 1e-12);
}

TEST(DescentBounds, HoldFromRandomStartsWithRandomSchedules) {
  const Vector origin = Vector::Zero(2);
  const std::vector<std::pair<std::string, DescentConstants>> cases{
      {"x^2 + y^2/2 + log(e^x + e^(-x))", {3, 1, std::log(2.0), origin, DescentConvexity::StronglyConvex}},
      {"sqrt(1 + x^2 + y^2)", {1, std::nullopt, 1, origin, DescentConvexity::Convex}},
      {"(y - sin(x))^2", {6, 2, 0}},
      {"(x + 2y)^2", {10, 10, 0, origin, DescentConvexity::Convex}}};
  Random random(1);
  for (const auto& [formula, constants] : cases) {
    const expr::Function f = planeFunction(formula);
    for (int trial = 0; trial < 60; ++trial) {
      const Vector start = vec({8 * random.uniform() - 4, 4 * random.uniform() - 2});
      const StepSchedule steps{2 * random.uniform() / constants.L, 1, trial % 3 / 2.0};
      const GradientRun run = gradientDescent(f, start, steps, 50, 1e-8);
      EXPECT_TRUE(obeysBounds(f, constants, run.iterates)) << formula << ", trial " << trial;
    }
  }
}

TEST(DescentBounds, ExposeWrongConstants) {
  const expr::Function f = planeFunction("x^2 + 4y^2");
  const auto obeys = [&](const DescentConstants& constants, double step) {
    return obeysBounds(f, constants, gradientDescent(f, vec({4, 1}), {.beta = step}, 30, 1e-8).iterates);
  };
  EXPECT_TRUE(obeys({8, 2, 0}, 0.1));
  EXPECT_FALSE(obeys({8, 6, 0}, 0.1));
  EXPECT_FALSE(obeys({4, 2, 0}, 0.3));
  EXPECT_FALSE(obeys({8, 2, 1}, 0.1));
}

TEST(QuadraticConstants, TellTheKindsOfQuadraticApart) {
  const auto constantsOf = [](const std::string& f) { return quadraticConstants(planeFunction(f), vec({3, 1})); };
  const DescentConstants trough = *constantsOf("(x + y)^2 + 1");
  EXPECT_EQ(trough.convexity, DescentConvexity::Convex);
  EXPECT_NEAR(*trough.mu, 4, 1e-14);
  EXPECT_TRUE(isNear(*trough.minimizer, vec({1, -1}), 1e-14));
  EXPECT_FALSE(constantsOf("x^2 + y")->minimum);
  EXPECT_FALSE(constantsOf("x^2 - 3y^2")->minimum);
  EXPECT_NEAR(constantsOf("x^2 - 3y^2")->L, 6, 1e-14);
  EXPECT_FALSE(constantsOf("x^4"));
}

TEST(GradientFlow, MatchesClosedFormsAndIsTheLimitOfSmallSteps) {
  const expr::Function f = planeFunction("x^4/4 + y^2");
  const GradientFlow flow = gradientFlow(f, vec({2, 1}), vec({0, 1}));
  ASSERT_EQ(flow.status, Status::Solved);
  const Vector end = vec({2.0 / 3, std::exp(-2.0)});
  EXPECT_TRUE(isNear(flow.x.row(1).transpose(), end, 1e-8));
  const auto error = [&](int steps) {
    return (gradientDescent(f, vec({2, 1}), {.beta = 1.0 / steps}, steps, 1e-8).iterates.back().x - end).norm();
  };
  EXPECT_NEAR(error(500) / error(1000), 2, 0.02);
  EXPECT_NE(gradientFlow(planeFunction("-x^3"), vec({1, 0}), vec({0, 1})).status, Status::Solved);
}

/// Q diag(values) Qᵀ for a random orthogonal Q.
Matrix withSpectrum(Random& random, const Vector& values) {
  const Matrix Q = singularValues(test::randomMatrix(random, values.size(), values.size())).U;
  return symmetricPart(timesTranspose(product(Q, Matrix(values.asDiagonal())), Q));
}

TEST(LinearConjugateGradient, EndsInNStepsAlongConjugateDirections) {
  Random random(2);
  for (int n = 1; n <= 8; ++n) {
    const Matrix A = withSpectrum(random, Vector::LinSpaced(n, 1, 10));
    const Vector x = test::randomMatrix(random, n, 1);
    const ConjugateGradientResult result = conjugateGradient(A, product(A, x), Vector::Zero(n), {.trace = true});
    ASSERT_EQ(result.status, Status::Solved);
    ASSERT_EQ(result.iterations, n);
    EXPECT_TRUE(isNear(result.x, x, 1e-9));
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < i; ++j) {
        EXPECT_NEAR(result.trace[i].direction.dot(product(A, result.trace[j].direction).col(0)), 0, 1e-8);
        EXPECT_NEAR(result.trace[i].gradient.dot(result.trace[j].gradient), 0, 1e-8);
      }
    }
  }
}

TEST(LinearConjugateGradient, NeedsAStepForEachDistinctEigenvalueAtAnyScale) {
  Random random(3);
  const Matrix A = withSpectrum(random, vec({1, 1, 1, 4, 4, 9, 9, 9}));
  const Vector x = test::randomMatrix(random, 8, 1);
  for (const double scale : {1e-200, 1.0, 1e200}) {
    const ConjugateGradientResult result = conjugateGradient(scale * A, scale * product(A, x), Vector::Zero(8));
    EXPECT_EQ(result.iterations, 3);
    EXPECT_TRUE(isNear(result.x, x, 1e-9));
  }
}

TEST(LinearConjugateGradient, ObeysTheSquareRootBound) {
  const Vector values = Vector::LinSpaced(60, 1, 100);
  const Matrix A = values.asDiagonal();
  const ConjugateGradientResult result = conjugateGradient(A, Vector::Zero(60), Vector::Ones(60), {.trace = true});
  ASSERT_EQ(result.status, Status::Solved);
  for (int k = 0; k <= result.iterations; ++k) {
    const double error = std::sqrt(values.dot(result.trace[k].x.cwiseAbs2()));
    EXPECT_LE(error, 2 * std::pow(9.0 / 11, k) * std::sqrt(values.sum()));
  }
}

TEST(LinearConjugateGradient, ReportsADirectionWithoutCurvature) {
  EXPECT_EQ(conjugateGradient(mat({{1, 0}, {0, -2}}), vec({1, 1}), vec({0, 0})).status, Status::Unbounded);
  EXPECT_EQ(conjugateGradient(mat({{1, 1}, {1, 1}}), vec({1, 0}), vec({0, 0})).status, Status::Unbounded);
}

}  // namespace
}  // namespace saddlepoint::optim
