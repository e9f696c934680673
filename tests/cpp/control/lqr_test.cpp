#include "control/lqr/lqr.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "base/ode.hpp"
#include "control/dynamics/balance.hpp"
#include "control/lqr/cart_pole.hpp"
#include "control/lqr/riccati.hpp"
#include "matchers.hpp"

namespace saddlepoint::control {
namespace {

using test::isNear;
using test::mat;
using test::randomMatrix;
using test::vec;

LqrProblem randomProblem(Random& random, Index n, Index m, Time time) {
  const Matrix A = randomMatrix(random, n, n) / std::sqrt(static_cast<double>(n));
  const Matrix B = randomMatrix(random, n, m);
  const Matrix C = randomMatrix(random, 2 * (n + m), n + m);
  const Matrix W = transposeTimes(C, C);
  LqrProblem problem = lqrProblem({A, B, time}, W.topLeftCorner(n, n), W.bottomRightCorner(m, m));
  problem.N = W.topRightCorner(n, m);
  return problem;
}

LqrProblem scalar(double a, double b, double q, Time time = Time::Continuous) {
  return lqrProblem({mat({{a}}), mat({{b}}), time}, mat({{q}}), mat({{1}}));
}

TEST(Lqr, AgreesWithSimulationAndWithALongHorizon) {
  Random random(1);
  for (int trial = 0; trial < 30; ++trial) {
    SCOPED_TRACE(trial);
    LqrProblem problem =
        randomProblem(random, 1 + trial % 7, 1 + trial % 3, trial % 2 ? Time::Discrete : Time::Continuous);
    const LqrSolution solution = solveLqr(problem);
    ASSERT_EQ(solution.status, Status::Solved);
    const double duration = std::ceil(30 / stabilityMargin(solution.poles, problem.system.time));
    const Vector x0 = randomMatrix(random, problem.Q.rows(), 1);
    const Vector cost = simulateFeedback(problem, solution.K, x0, duration, 20).cost;
    EXPECT_NEAR(cost[cost.size() - 1] / quadraticForm(solution.P, x0), 1, 1e-8);
    problem.horizon = duration;
    EXPECT_TRUE(isNear(solveLqr(problem).P, solution.P, 1e-7 * maxAbs(solution.P)));
  }
}

TEST(Lqr, IsUnmovedByTheUnitsOfTheStates) {
  Random random(2);
  for (const Time time : {Time::Continuous, Time::Discrete}) {
    const LqrProblem problem = randomProblem(random, 5, 2, time);
    const Vector d = vec({1e-7, 1e5, 3, 1e-2, 1e8});
    const LqrSolution scaled = solveLqr(inScaledStates(problem, d));
    ASSERT_EQ(scaled.status, Status::Solved);
    EXPECT_TRUE(isNear(congruent(scaled.P, d.cwiseInverse()), solveLqr(problem).P, 1e-8));
  }
}

TEST(Lqr, MatchesTheScalarFormulaAtEveryScale) {
  for (const double a : {-1e6, -1.0, -1e-6, 1e-6, 1.0, 1e6}) {
    for (const double b : {1e-6, 1.0, 1e6}) {
      for (const double q : {0.0, 1e-12, 1.0, 1e12}) {
        const double root = std::sqrt(a * a + b * b * q);
        const double p = a > 0 ? (a + root) / (b * b) : q / (root - a);
        const LqrSolution solution = solveLqr(scalar(a, b, q));
        ASSERT_EQ(solution.status, Status::Solved) << a << " " << b << " " << q;
        EXPECT_NEAR(solution.P(0, 0), p, 1e-12 * p);
      }
    }
  }
}

TEST(Lqr, MatchesTheScalarFormulaForManyModesInATurnedBasis) {
  Random random(5);
  const Index n = 43;
  const Matrix U = symmetricEigen(symmetricPart(randomMatrix(random, n, n))).vectors;
  const auto turned = [&](const Vector& d) { return symmetricPart(timesTranspose(product(U, d.asDiagonal()), U)); };
  for (const Time time : {Time::Continuous, Time::Discrete}) {
    // Without a weight the unstable modes go unseen, and doubling alone does not stabilise them.
    for (const double weight : {1.0, 1e-6, 0.0}) {
      Vector a(n), q(n), p(n);
      for (Index i = 0; i < n; ++i) {
        a[i] = 0.1 * static_cast<double>(i) - 2.05;
        q[i] = i % 2 == 0 ? 1 : weight;
        const double half = time == Time::Continuous ? a[i] : (a[i] * a[i] - 1 + q[i]) / 2;
        p[i] = half + std::sqrt(half * half + q[i]);
      }
      const LqrSolution solution = solveLqr(lqrProblem({turned(a), U, time}, turned(q), Matrix::Identity(n, n)));
      ASSERT_EQ(solution.status, Status::Solved) << weight;
      EXPECT_TRUE(isNear(solution.P, turned(p), 1e-12)) << weight;
    }
  }
}

TEST(Lqr, ApproachesTheLimitOfFreeControl) {
  Random random(6);
  for (const Index n : {8, 40}) {
    LqrProblem problem = randomProblem(random, n, n / 4, Time::Discrete);
    problem.N.setZero();
    problem.R *= 1e-9;
    const Matrix cheap = solveLqr(problem).P;
    problem.R *= 1e-9;
    const LqrSolution cheaper = solveLqr(problem);
    ASSERT_EQ(cheaper.status, Status::Solved) << n;
    EXPECT_TRUE(isNear(cheaper.P, cheap, 1e-7 * maxAbs(cheap)));
  }
}

TEST(Lqr, StabilisesManyStatesWithTwoInputs) {
  // So few inputs make P very ill-conditioned.
  Random random(1);
  const Index n = 40;
  for (int trial = 0; trial < 3; ++trial) {
    const Matrix A = randomMatrix(random, n, n);
    const LqrProblem problem =
        lqrProblem({A, randomMatrix(random, n, 2)}, Matrix::Identity(n, n), Matrix::Identity(2, 2));
    const LqrSolution solution = solveLqr(problem);
    ASSERT_EQ(solution.status, Status::Solved) << trial;
    EXPECT_TRUE(isNear(costMatrix(problem, solution.K).value(), solution.P, 1e-5 * maxAbs(solution.P))) << trial;
  }
}

TEST(Lqr, FindsTheObstacleInALargeProblem) {
  const Index n = 40;
  const Matrix I = Matrix::Identity(n, n);
  Matrix deficient = I;
  deficient(n - 1, n - 1) = 0;
  EXPECT_EQ(solveLqr(lqrProblem({0 * I, deficient}, I, I)).obstacle, LqrObstacle::Unstabilizable);
  EXPECT_EQ(solveLqr(lqrProblem({0 * I, I}, deficient, I)).obstacle, LqrObstacle::UnobservableBoundaryMode);
  EXPECT_EQ(solveLqr(lqrProblem({I, I}, -2 * I, I)).obstacle, LqrObstacle::IndefiniteCost);
}

TEST(Lqr, HandlesUndetectableSingularAndIndefiniteProblems) {
  EXPECT_TRUE(isNear(solveLqr(scalar(2, 1, 0, Time::Discrete)).P, mat({{3}}), 1e-12));
  EXPECT_TRUE(isNear(solveLqr(scalar(-2, 1, -3)).P, mat({{-1}}), 1e-12));
  const System delay{mat({{0, 1}, {0, 0}}), mat({{0}, {1}}), Time::Discrete};
  EXPECT_TRUE(isNear(solveLqr(lqrProblem(delay, Matrix::Identity(2, 2), mat({{1}}))).P, mat({{1, 0}, {0, 2}}), 1e-12));
}

TEST(Lqr, SolvesWithPolesVeryNearTheBoundary) {
  const double e = 1e-6;
  const Matrix A = mat({{-e, 1, 0, 0}, {-1, -e, 0, 0}, {0, 0, e, 1}, {0, 0, -1, e}});
  const LqrSolution solution = solveLqr(lqrProblem({A, Matrix::Ones(4, 1)}, Matrix::Ones(4, 4), mat({{1}})));
  ASSERT_EQ(solution.status, Status::Solved);
  const Matrix PA = product(solution.P, A);
  EXPECT_TRUE(isNear(transposeTimes(solution.K, solution.K) - PA - PA.transpose(), Matrix::Ones(4, 4), 1e-13));
  EXPECT_GT(stabilityMargin(solution.poles, Time::Continuous), 0);
}

TEST(Lqr, SaysWhyThereIsNoSolution) {
  EXPECT_EQ(solveLqr(scalar(0, 0, 1)).obstacle, LqrObstacle::Unstabilizable);
  EXPECT_EQ(solveLqr(scalar(-1, 1, 0, Time::Discrete)).obstacle, LqrObstacle::UnobservableBoundaryMode);
  EXPECT_EQ(solveLqr(scalar(1, 1, -2)).obstacle, LqrObstacle::IndefiniteCost);
  EXPECT_EQ(solveLqr(scalar(1, 1, -1)).obstacle, LqrObstacle::IndefiniteCost);
}

TEST(Lqr, FindsBoundaryModesInAnyBasis) {
  Random random(3);
  for (int trial = 0; trial < 40; ++trial) {
    const Matrix U = singularValues(randomMatrix(random, 3, 3)).U;
    const auto turned = [&](const Matrix& M) { return timesTranspose(product(U, M), U); };
    const Matrix A = turned(mat({{0, 1, 0}, {trial % 2 ? -1.0 : 0.0, 0, 0}, {0, 0, 1}}));
    const Matrix unseen = symmetricPart(turned(vec({0, 0, 1}).asDiagonal()));
    EXPECT_EQ(solveLqr(lqrProblem({A, product(U, vec({0, 1, 1}))}, unseen, mat({{1}}))).status, Status::NoSolution)
        << trial;
    EXPECT_EQ(solveLqr(lqrProblem({A, U.col(2)}, Matrix::Identity(3, 3), mat({{1}}))).status, Status::NoSolution)
        << trial;
  }
}

TEST(FiniteHorizon, MatchesClosedForms) {
  LqrProblem problem = scalar(0, 1, 1);
  problem.horizon = 3;
  const LqrSolution solution = solveLqr(problem, 7);
  ASSERT_EQ(solution.stages.size(), 7U);
  for (const LqrStage& stage : solution.stages) EXPECT_NEAR(stage.P(0, 0), std::tanh(3 - stage.t), 1e-13);

  // P = −tan(T − t) escapes at π/2, and is finite again beyond it.
  problem.Q(0, 0) = -1;
  problem.horizon = 1.5;
  EXPECT_NEAR(solveLqr(problem).P(0, 0), -std::tan(1.5), 1e-10);
  for (const double horizon : {1.6, 3.5, 7.0, 100.0}) {
    problem.horizon = horizon;
    EXPECT_EQ(solveLqr(problem).status, Status::Unbounded) << horizon;
  }

  problem = scalar(1, 1, 0, Time::Discrete);
  problem.horizon = 9;
  problem.terminal(0, 0) = 1;
  EXPECT_NEAR(solveLqr(problem).P(0, 0), 0.1, 1e-15);
}

TEST(FiniteHorizon, MatchesDirectIntegration) {
  Random random(4);
  LqrProblem problem = randomProblem(random, 3, 2, Time::Continuous);
  problem.horizon = 0.7;
  problem.terminal = vec({5, 0, 1}).asDiagonal();
  const VectorField backwards = [&](double, const Vector& entries) -> Vector {
    const Matrix P = entries.reshaped(3, 3);
    return riccatiResidual(problem, P, gainFor(problem, P).value()).value.reshaped();
  };
  const Matrix path = integrate(backwards, problem.terminal.reshaped(), vec({0, 0.7})).x;
  EXPECT_TRUE(isNear(solveLqr(problem).P, path.row(1).reshaped(3, 3), 1e-7));
}

TEST(CartPole, FollowsItsLinearisationNearTheTop) {
  const CartPole plant;
  const LqrProblem problem = lqrProblem(plant.linearised(), Matrix::Identity(4, 4), mat({{0.1}}));
  const Matrix K = solveLqr(problem).K;
  const Vector x0 = vec({0, 0, 1e-3, 0});
  EXPECT_TRUE(
      isNear(simulateCartPole(plant, problem, K, x0, 5, 51).x, simulateFeedback(problem, K, x0, 5, 51).x, 1e-7));
}

TEST(CartPole, KeepsItsEnergyWithoutAForce) {
  const CartPole p;
  const LqrProblem problem = lqrProblem(p.linearised(), Matrix::Identity(4, 4), mat({{1}}));
  const Motion fall = simulateCartPole(p, problem, Matrix::Zero(1, 4), vec({0, 0, 0.1, 0}), 5, 101);
  const Vector x = fall.x.row(fall.x.rows() - 1);
  const double speed = std::hypot(x[1] + p.length * x[3] * std::cos(x[2]), p.length * x[3] * std::sin(x[2]));
  EXPECT_TRUE(hasFallen(x));
  EXPECT_NEAR((p.cartMass * x[1] * x[1] + p.poleMass * speed * speed) / 2,
              p.poleMass * p.gravity * p.length * (std::cos(0.1) - std::cos(x[2])), 1e-6);
}

}  // namespace
}  // namespace saddlepoint::control
