#include <algorithm>
#include <cmath>

#include "learn/regression/cross_entropy.hpp"
#include "learn/regression/fit.hpp"
#include "learn/regression/logistic.hpp"
#include "matchers.hpp"

namespace saddlepoint::learn {
namespace {

FitResult fitted(const FitProblem& problem) {
  FitResult result = solveFit(problem, OrthonormalBasis(problem.X, problem.degree));
  EXPECT_EQ(result.status, Status::Solved);
  return result;
}

/// Increasing x in [−1, 1].
FitProblem noisyWave(int degree, FitLoss loss) {
  Random random(degree);
  FitProblem problem{Vector::LinSpaced(25, -1, 1), Vector(25), degree, loss, 0.2};
  for (Index i = 0; i < 25; ++i) problem.y[i] = std::sin(3 * problem.X(i, 0)) + 0.3 * random.normal();
  return problem;
}

TEST(Fit, SmoothLossesSatisfyTheirNormalEquations) {
  for (int degree = 0; degree <= 6; ++degree) {
    for (const FitLoss loss : {FitLoss::Squares, FitLoss::Huber}) {
      const FitProblem problem = noisyWave(degree, loss);
      const double cap = loss == FitLoss::Huber ? problem.delta : kInfinity;
      Vector terms = (problem.y - evaluateTerms(problem.X, fitted(problem).coefficients)).cwiseMin(cap).cwiseMax(-cap);
      for (int power = 0; power <= degree; ++power) {
        EXPECT_NEAR(terms.sum(), 0, 1e-9);
        terms = terms.cwiseProduct(problem.X.col(0));
      }
    }
  }
}

TEST(Fit, MinimaxErrorsEquioscillate) {
  for (int degree = 0; degree <= 6; ++degree) {
    const FitProblem problem = noisyWave(degree, FitLoss::Largest);
    const Vector errors = problem.y - evaluateTerms(problem.X, fitted(problem).coefficients);
    int alternations = 0;
    double last = 0;
    for (const double r : errors) {
      if (std::abs(r) < maxAbs(errors) - 1e-9 || r * last > 0) continue;
      ++alternations;
      last = r;
    }
    EXPECT_GE(alternations, degree + 2);
  }
}

TEST(Fit, AbsoluteLossMatchesTheBestLineThroughTwoPoints) {
  const FitProblem problem = noisyWave(1, FitLoss::Absolute);
  const Vector x = problem.X;
  double best = kInfinity;
  for (Index i = 0; i < x.size(); ++i) {
    for (Index j = 0; j < i; ++j) {
      const double slope = (problem.y[i] - problem.y[j]) / (x[i] - x[j]);
      best = std::min(best, (problem.y.array() - problem.y[i] - slope * (x.array() - x[i])).abs().sum());
    }
  }
  EXPECT_NEAR(fitted(problem).objective, best, 1e-9);
}

TEST(Fit, AbsoluteLossIgnoresAnOutlierOfAnySize) {
  for (const double outlier : {20.0, 1e6, 1e13}) {
    const FitResult result =
        fitted({test::vec({0, 1, 2, 3, 4}), test::vec({1, 3, outlier, 7, 9}), 1, FitLoss::Absolute});
    EXPECT_TRUE(test::isNear(result.coefficients, test::vec({1, 2}), 1e-9));
  }
}

LogisticProblem overlappingClasses(WeightPenalty penalty, double lambda) {
  Random random(3);
  LogisticProblem problem{test::randomMatrix(random, 40, 4), Vector(40), penalty, lambda};
  for (Index i = 0; i < 40; ++i) problem.y[i] = problem.X(i, 0) + random.normal() > 0 ? 1 : -1;
  return problem;
}

TEST(CrossEntropy, DerivativesMatchFiniteDifferences) {
  const LogisticProblem problem = overlappingClasses(WeightPenalty::L2, 0);
  const CrossEntropy entropy(problem.X, problem.y);
  const Vector v = test::vec({0.5, -1, 2, 0, 0.3});
  for (Index j = 0; j < v.size(); ++j) {
    const Vector h = 1e-5 * Vector::Unit(v.size(), j);
    EXPECT_NEAR(entropy.gradient(v)[j], (entropy.value(v + h) - entropy.value(v - h)) / 2e-5, 1e-7);
    EXPECT_TRUE(
        test::isNear(entropy.hessian(v).col(j), (entropy.gradient(v + h) - entropy.gradient(v - h)) / 2e-5, 1e-7));
  }
}

TEST(Logistic, NoCoordinateCanImproveTheSolution) {
  for (const WeightPenalty penalty : {WeightPenalty::L1, WeightPenalty::L2}) {
    for (const double lambda : {0.0, 0.1, 4.0, 100.0}) {
      const LogisticProblem problem = overlappingClasses(penalty, lambda);
      const LogisticResult result = solveLogistic(problem);
      ASSERT_EQ(result.status, Status::Solved);
      for (Index k = 0; k < 10; ++k) {
        const Vector v = result.v + (k < 5 ? 1e-5 : -1e-5) * Vector::Unit(5, k % 5);
        const double size = penalty == WeightPenalty::L1 ? v.head(4).lpNorm<1>() : v.head(4).squaredNorm() / 2;
        EXPECT_GT(CrossEntropy(problem.X, problem.y).value(v) + lambda * size, result.objective);
      }
    }
  }
}

TEST(Logistic, ClassesThatOnlyTouchHaveNoMinimum) {
  const LogisticProblem problem{test::vec({0, 1, 1, 2}), test::vec({-1, -1, 1, 1})};
  const LogisticResult result = solveLogistic(problem);
  ASSERT_EQ(result.status, Status::NoSolution);
  EXPECT_TRUE(test::isNear(result.ray / result.ray[0], test::vec({1, -1}), 1e-8));
  EXPECT_GT(result.ray[0], 0);
}

}  // namespace
}  // namespace saddlepoint::learn
