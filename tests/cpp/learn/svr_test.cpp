#include "learn/svm/svr.hpp"

#include <cmath>

#include "matchers.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::learn {
namespace {

SvrProblem noisySurface(double epsilon, double C, const Kernel& kernel) {
  Random random(5);
  SvrProblem problem{test::randomMatrix(random, 30, 2), Vector(30), epsilon, C, kernel};
  for (Index i = 0; i < 30; ++i) problem.y[i] = 5 + 3 * std::sin(problem.X(i, 0)) + 0.3 * random.normal();
  return problem;
}

/// In (w, b, ξ⁺, ξ⁻), with |y − f − ξ⁺ + ξ⁻| ≤ ε.
optim::QpResult solveTubePrimal(const SvrProblem& problem) {
  const Index n = problem.y.size();
  Matrix A(n, 3 + 2 * n);
  A << problem.X, Vector::Ones(n), Matrix::Identity(n, n), -Matrix::Identity(n, n);
  optim::QuadraticProgram program;
  program.P = {A.cols(), A.cols(), {{0, 0, 1}, {1, 1, 1}}};
  program.q = Vector::Constant(A.cols(), problem.C);
  program.q.head(3).setZero();
  program.A = toTriplets(A);
  program.lower = problem.y.array() - problem.epsilon;
  program.upper = problem.y.array() + problem.epsilon;
  program.xLower = Vector::Zero(A.cols());
  program.xLower.head(3).setConstant(-kInfinity);
  return optim::solveQp(program);
}

TEST(Svr, DualMatchesThePrimalProgram) {
  for (const double epsilon : {0.0, 0.4, 10.0}) {
    for (const double C : {0.05, 20.0}) {
      const SvrProblem problem = noisySurface(epsilon, C, {});
      const SvrResult dual = solveSvr(problem);
      const optim::QpResult primal = solveTubePrimal(problem);
      ASSERT_EQ(dual.status, Status::Solved);
      EXPECT_NEAR(dual.dualObjective, primal.objective, 1e-6);
      EXPECT_NEAR(dual.objective, primal.objective, 1e-6);
      EXPECT_TRUE(test::isNear(dual.w, primal.x.head(2), 1e-6));
      EXPECT_GE(primal.x[2], dual.bLow - 1e-6);
      EXPECT_LE(primal.x[2], dual.bHigh + 1e-6);
    }
  }
}

TEST(Svr, KernelModelsCloseTheDualityGap) {
  for (const Kernel& kernel : {Kernel{Kernel::Type::Polynomial, 3}, Kernel{Kernel::Type::Gaussian, 2, 0.5}}) {
    const SvrProblem problem = noisySurface(0.2, 3, kernel);
    const SvrResult result = solveSvr(problem);
    ASSERT_EQ(result.status, Status::Solved);
    const Vector expansion = product(gramMatrix(kernel, problem.X), result.beta);
    const Vector f = expansion.array() + result.b;
    const double half = result.beta.dot(expansion) / 2;
    const double primal = half + 3 * ((problem.y - f).array().abs() - 0.2).max(0.0).sum();
    EXPECT_NEAR(primal, problem.y.dot(result.beta) - 0.2 * result.beta.lpNorm<1>() - half, 1e-6);
    EXPECT_LE(maxAbs(result.beta), 3);
    EXPECT_NEAR(result.beta.sum(), 0, 1e-10);
    EXPECT_TRUE(test::isNear(result.model(problem.X), f, 1e-9));
    EXPECT_TRUE(test::isNear(result.errors, problem.y - f, 1e-9));
  }
}

}  // namespace
}  // namespace saddlepoint::learn
