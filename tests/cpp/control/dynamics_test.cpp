#include <cmath>

#include "base/ode.hpp"
#include "control/dynamics/exponential.hpp"
#include "control/dynamics/lyapunov.hpp"
#include "matchers.hpp"

namespace saddlepoint::control {
namespace {

using test::isNear;
using test::mat;
using test::vec;

TEST(Exponential, MatchesClosedForms) {
  const double c = std::cos(30.0);
  const double s = std::sin(30.0);
  EXPECT_TRUE(isNear(exponential(mat({{0, 30}, {-30, 0}})), mat({{c, s}, {-s, c}}), 1e-13));
  EXPECT_TRUE(isNear(exponential(mat({{-2, 5}, {0, -2}})), std::exp(-2.0) * mat({{1, 5}, {0, 1}}), 1e-14));
  EXPECT_TRUE(isNear(heldStep(mat({{0, 1}, {0, 0}}), mat({{0}, {3}}), 2).B, mat({{6}, {6}}), 1e-14));
}

TEST(Lyapunov, SatisfiesItsEquation) {
  Random random(1);
  for (Index n = 1; n <= 9; ++n) {
    const Matrix A = test::randomMatrix(random, n, n);
    const Matrix Q = symmetricPart(test::randomMatrix(random, n, n));
    const Matrix X = solveLyapunov(A, Q, Time::Continuous).value();
    EXPECT_TRUE(isNear(transposeTimes(A, X) + product(X, A), -Q, 1e-12 * maxAbs(X)));
    const Matrix Y = solveLyapunov(A, Q, Time::Discrete).value();
    EXPECT_TRUE(isNear(transposeTimes(A, product(Y, A)) - Y, -Q, 1e-12 * maxAbs(Y)));
  }
  EXPECT_FALSE(solveLyapunov(mat({{0}}), mat({{1}}), Time::Continuous));
}

TEST(Ode, MeetsItsToleranceInBothDirections) {
  const VectorField f = [](double t, const Vector& x) { return Vector(std::cos(t) * x); };
  for (const double end : {20.0, -20.0}) {
    const OdeSolution path = integrate(f, vec({1}), evenlySpaced(0, end, 4));
    ASSERT_EQ(path.status, Status::Solved);
    EXPECT_NEAR(path.x(3, 0), std::exp(std::sin(end)), 1e-7);
  }
}

TEST(Ode, ReportsABlowUp) {
  const VectorField f = [](double, const Vector& x) { return Vector(x[0] * x); };
  const OdeSolution path = integrate(f, vec({1}), vec({0, 0.5, 2}));
  EXPECT_EQ(path.status, Status::Diverged);
  EXPECT_TRUE(isNear(path.x, mat({{1}, {2}}), 1e-8));
}

}  // namespace
}  // namespace saddlepoint::control
