#include "learn/svm/svm.hpp"

#include <cmath>

#include "learn/svm/smo.hpp"
#include "matchers.hpp"

namespace saddlepoint::learn {
namespace {

using test::isNear;
using test::mat;
using test::vec;

const Kernel kQuadratic{Kernel::Type::Polynomial, 2};
const Kernel kGaussian{Kernel::Type::Gaussian, 2, 0.5};

SvmProblem clouds(Index n, Index d, double C, const Kernel& kernel, std::uint64_t seed) {
  Random random(seed);
  SvmProblem problem{test::randomMatrix(random, n, d), Vector(n), C, kernel};
  for (Index i = 0; i < n; ++i) {
    problem.y[i] = i % 2 == 0 ? 1 : -1;
    problem.X.row(i).array() += 0.6 * problem.y[i];
  }
  return problem;
}

double plainKernel(const Kernel& kernel, const Vector& x, const Vector& z) {
  if (kernel.type == Kernel::Type::Gaussian) return std::exp(-kernel.gamma * (x - z).squaredNorm());
  return kernel.isLinear() ? x.dot(z) : std::pow(x.dot(z) + 1, kernel.degree);
}

/// From α and b alone.
double kktViolation(const SvmProblem& problem, const SvmResult& result) {
  double worst = std::abs(result.alpha.dot(problem.y));
  for (Index i = 0; i < problem.y.size(); ++i) {
    double f = result.b;
    for (Index j = 0; j < problem.y.size(); ++j) {
      if (result.alpha[j] == 0) continue;
      f += result.alpha[j] * problem.y[j] * plainKernel(problem.kernel, problem.X.row(i), problem.X.row(j));
    }
    if (result.alpha[i] > 0) worst = std::max(worst, problem.y[i] * f - 1);
    if (result.alpha[i] < problem.C) worst = std::max(worst, 1 - problem.y[i] * f);
    worst = std::max({worst, -result.alpha[i], result.alpha[i] - problem.C});
  }
  return worst;
}

TEST(Wide, KeepsThirtyDigits) {
  EXPECT_LT(std::abs((Wide(1) / 3 * 3 - 1).hi), 1e-31);
  EXPECT_LT(std::abs((squareRoot(2) * squareRoot(2) - 2).hi), 1e-30);
  EXPECT_LT(std::abs((decay(0.25) * decay(1.5) - decay(1.75)).hi), 1e-31);
  EXPECT_DOUBLE_EQ(decay(3).hi, std::exp(-3));
}

TEST(Kernel, RowsMatchTheDefinition) {
  const Matrix X = 3 * clouds(13, 3, 1, {}, 1).X;
  for (const Kernel& kernel : {Kernel(), kQuadratic, kGaussian}) {
    const Matrix K = gramMatrix(kernel, X);
    for (Index i = 0; i < X.rows(); ++i) {
      const WideVector wide = kernel.wideRow(X, X.row(i));
      for (Index j = 0; j < X.rows(); ++j) {
        const double expected = plainKernel(kernel, X.row(i), X.row(j));
        EXPECT_NEAR(K(i, j) / expected, 1, 1e-12);
        EXPECT_NEAR(wide[j].hi / expected, 1, 1e-12);
      }
    }
  }
}

TEST(Svm, SolvesATriangleExactly) {
  const SvmResult result = solveSvm({mat({{1.5, 2.5}, {2.5, 1.5}, {2.5, 2.5}}), vec({1, 1, -1})});
  EXPECT_EQ(result.status, Status::Solved);
  EXPECT_TRUE(isNear(result.alpha, vec({2, 2, 4}), 1e-15));
  EXPECT_TRUE(isNear(result.w, vec({-2, -2}), 1e-15));
  EXPECT_NEAR(result.b, 9, 1e-14);
}

TEST(Svm, MeetsTheKktConditions) {
  for (const Kernel& kernel : {Kernel(), kQuadratic, kGaussian}) {
    for (const double C : {0.01, 1.0, 100.0, 1e4}) {
      const SvmProblem problem = clouds(40, 2, C, kernel, 2);
      const SvmResult result = solveSvm(problem);
      EXPECT_EQ(result.status, Status::Solved);
      EXPECT_LT(kktViolation(problem, result), 1e-13 * std::max(C, 1.0) * 10);
      EXPECT_NEAR(result.dualObjective / result.objective, 1, 1e-13);
      EXPECT_TRUE(isNear(result.model(problem.X).cwiseProduct(problem.y), result.margins, 1e-8));
    }
  }
}

TEST(Svm, ShrinksWithinATinyCache) {
  const SvmProblem problem = clouds(500, 3, 10, kGaussian, 3);
  const KernelDual dual = dualOf(problem);
  Smo smo(dual, 40'000);
  EXPECT_GT(smo.run(1e-9, 1'000'000), 500);
  EXPECT_LE(smo.violation(), 1e-9);
  EXPECT_TRUE(isNear(smo.g(), problem.y - product(gramMatrix(kGaussian, problem.X), smo.beta()), 1e-11));
}

TEST(Svm, ChoosesThePairsOfAPlainSearch) {
  // An odd count, which fills no block evenly.
  const KernelDual dual = dualOf(clouds(43, 2, 1, kGaussian, 4));
  const Matrix K = gramMatrix(kGaussian, dual.X);
  Vector beta = Vector::Zero(dual.size());
  Vector g = dual.target;
  const auto firstBest = [&](const auto& score) {
    Index best = 0;
    for (Index k = 1; k < dual.size(); ++k) best = score(k) > score(best) ? k : best;
    return best;
  };
  Smo smo(dual, 1e6, [&](Index i, Index j, const Vector& newBeta, const Vector& newG) {
    EXPECT_EQ(i, firstBest([&](Index k) { return beta[k] < dual.upper[k] ? g[k] : -kInfinity; }));
    EXPECT_EQ(j, firstBest([&](Index k) {
                return beta[k] > dual.lower[k] && g[k] < g[i] ? (g[i] - g[k]) * (g[i] - g[k]) / (2 - 2 * K(i, k)) : 0;
              }));
    beta = newBeta;
    g = newG;
  });
  EXPECT_GT(smo.run(1e-6, 1000), 20);
}

TEST(Svm, GivesTheIntervalOfB) {
  // Both multipliers are C, so w = 0.2, and both points stay within the margin for −1 ≤ b ≤ 0.6.
  const SvmResult result = solveSvm({mat({{0}, {2}}), vec({-1, 1}), 0.1});
  EXPECT_TRUE(isNear(vec({result.bLow, result.b, result.bHigh}), vec({-1, -0.2, 0.6}), 1e-15));
}

TEST(Svm, SolvesThinScaledAndDistantData) {
  for (const double gap : {1.0, 0x1p-10, 0x1p-24}) {
    for (const double stretch : {1.0, 0x1p8}) {
      for (const double shift : {0.0, 0x1p20}) {
        Matrix X = mat({{-3, 0}, {4, 0}, {1, gap}, {0, 2}, {2, -1}, {-1, 3}});
        X.col(0) *= stretch;
        X.array() += shift;
        const SvmResult result = solveSvm({X, vec({-1, -1, 1, 1, -1, 1})});
        ASSERT_EQ(result.status, Status::Solved) << gap << " " << stretch << " " << shift;
        EXPECT_TRUE(isNear(result.w * gap, vec({0, 2}), 1e-8));
      }
    }
  }
}

TEST(Svm, AMarginBeyondItsPrecisionIsNotCalledInfeasible) {
  const Matrix X = mat({{-3e8, 0}, {4e8, 0}, {1e8, 1e-9}, {0, 2}});
  EXPECT_EQ(solveSvm({X, vec({-1, -1, 1, 1})}).status, Status::Inaccurate);
}

TEST(Svm, AHugeCMagnifiesNoErrorInTheObjective) {
  SvmProblem problem = clouds(30, 2, kInfinity, kGaussian, 6);
  const double hard = solveSvm(problem).objective;
  problem.C = 1e40;
  EXPECT_NEAR(solveSvm(problem).objective / hard, 1, 1e-13);
}

TEST(Svm, ZerosAreExact) {
  const SvmResult result = solveSvm({mat({{0.3, 0.7}, {0.3, -0.1}, {-0.3, 0.2}}), vec({1, 1, -1})});
  EXPECT_EQ(result.w[1], 0);
  EXPECT_EQ(result.b, 0);
}

TEST(Svm, DetectsInseparableData) {
  EXPECT_EQ(solveSvm(clouds(300, 2, kInfinity, {}, 4)).status, Status::Infeasible);
  EXPECT_EQ(solveSvm(clouds(300, 2, kInfinity, kQuadratic, 4)).status, Status::Infeasible);
  for (const double shift : {0.0, 1000.0}) {
    const Matrix collinear = mat({{0.1, 0.3}, {0.2, 0.5}, {0.3, 0.7}, {0.9, 0.1}}).array() + shift;
    EXPECT_EQ(solveSvm({collinear, vec({1, -1, 1, 1})}).status, Status::Infeasible);
  }
  SvmProblem problem = clouds(40, 2, kInfinity, kGaussian, 4);
  EXPECT_EQ(solveSvm(problem).status, Status::Solved);
  problem.X.row(1) = problem.X.row(0);
  EXPECT_EQ(solveSvm(problem).status, Status::Infeasible);
}

TEST(Svm, PrimalMethodsAgreeWithTheDual) {
  for (const double C : {0.05, 1.0, 50.0}) {
    const SvmProblem problem = clouds(40, 3, C, {}, 5);
    const SvmResult dual = solveSvm(problem);
    for (const SvmMethod method : {SvmMethod::Primal, SvmMethod::Smoothing}) {
      const SvmResult primal = solveSvm(problem, {method});
      EXPECT_EQ(primal.status, Status::Solved);
      EXPECT_NEAR(primal.objective / dual.dualObjective, 1, 1e-8);
      EXPECT_TRUE(isNear(primal.w, dual.w, 1e-5));
      EXPECT_EQ(primal.cases, dual.cases);
    }
    const SvmResult rough = solveSvm(problem, {SvmMethod::Subgradient, 1e-2});
    EXPECT_EQ(rough.status, Status::Solved);
    EXPECT_NEAR(dual.objective / rough.objective, 1, 1e-2);
  }
}

TEST(KernelDual, ServesRegression) {
  // The flattest line within 1/2 of (0, 0) and (2, 3) has slope 1.
  const KernelDual dual{
      mat({{0}, {2}, {0}, {2}}), {}, vec({-0.5, 2.5, 0.5, 3.5}), vec({0, 0, -9, -9}), vec({9, 9, 0, 0})};
  const DualResult result = solveDual(dual);
  EXPECT_EQ(result.status, Status::Solved);
  EXPECT_NEAR(weightedSum(dual.X, result.point.beta)[0].hi, 1, 1e-15);
  EXPECT_NEAR(offsetRange(dual, result.point).low.hi, 0.5, 1e-15);
}

}  // namespace
}  // namespace saddlepoint::learn
