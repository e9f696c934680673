#include <cmath>

#include "control/gramians/steering.hpp"
#include "control/lqr/lqr.hpp"
#include "control/pontryagin/control_qp.hpp"
#include "control/pontryagin/shooting.hpp"
#include "control/pontryagin/tracking.hpp"
#include "expr/parse.hpp"
#include "matchers.hpp"

namespace saddlepoint::control {
namespace {

using test::isNear;
using test::mat;
using test::vec;

OptimalControl plainControl(const Matrix& A, const Matrix& B, const Matrix& Q, const Vector& x0, double T) {
  return {{TimeMatrix(A), TimeMatrix(B), 0, T},
          Q,
          Matrix::Identity(B.cols(), B.cols()),
          0 * Q,
          Reference(TimeMatrix(Matrix::Zero(A.rows(), 1))),
          x0};
}

/// A, B and the reference all vary.
OptimalControl variedControl() {
  const auto in = [](const char* text) { return expr::parse(text, {"t"}); };
  return {{{2, 2, {0, 1, in("-1 - t"), in("sin(t)/2")}}, {2, 1, {0, in("1 + t/2")}}, 0, 2},
          mat({{3, 1}, {1, 1}}),
          mat({{0.5}}),
          mat({{2, 0}, {0, 1}}),
          Reference({2, 1, {in("cos(2t)"), in("t")}}),
          vec({1, -1})};
}

ControlPlan heldPlan(const OptimalControl& problem, int steps, double limit = kInfinity) {
  return planByQp({problem, steps, Time::Continuous, vec({-limit}), vec({limit})});
}

TEST(Shooting, IsTheLimitOfTheDiscretisedProgram) {
  for (const bool fixed : {true, false}) {
    OptimalControl problem = variedControl();
    if (fixed) problem.target = vec({2, 0});
    const Shooting run = shoot(problem, 5);
    ASSERT_EQ(run.status, Status::Solved);
    const ControlPlan coarse = heldPlan(problem, 100);
    const ControlPlan fine = heldPlan(problem, 200);
    // The error is of second order, so Richardson's extrapolation removes it.
    EXPECT_NEAR((4 * fine.qp.objective - coarse.qp.objective) / 3, run.extremal.cost, 1e-5);
    EXPECT_TRUE(isNear(fine.x.row(100), run.extremal.motion.x.row(2), 1e-3));
    EXPECT_TRUE(isNear(fine.p.row(0), run.extremal.p.row(0), 1e-2));
  }
}

TEST(Shooting, WithNoStateCostIsSteeringByTheGramian) {
  OptimalControl problem = plainControl(mat({{0, 1}, {-2, -1}}), mat({{0}, {1}}), Matrix::Zero(2, 2), vec({1, 0}), 3);
  problem.target = vec({-1, 2});
  const Extremal path = shoot(problem, 7).extremal;
  EXPECT_TRUE(isNear(path.motion.u, steer({problem.system, problem.x0, *problem.target}, 7).motion.u, 1e-7));
  EXPECT_NEAR(path.hamiltonian.maxCoeff(), path.hamiltonian.minCoeff(), 1e-6);
}

TEST(Shooting, TakesMoreSegmentsOverALongHorizon) {
  OptimalControl problem = plainControl(mat({{0}}), mat({{1}}), mat({{1}}), vec({1}), 200);
  problem.target = vec({2});
  EXPECT_EQ(shoot(problem, 2, 1).status, Status::Inaccurate);
  const Shooting run = shoot(problem, 2);
  ASSERT_EQ(run.status, Status::Solved);
  EXPECT_NEAR(run.extremal.cost, 5, 1e-6);
}

TEST(Shooting, WithoutControllabilityReachesOnlyWhatItCan) {
  OptimalControl problem = plainControl(Matrix::Zero(2, 2), mat({{1}, {1}}), Matrix::Zero(2, 2), vec({0, 1}), 1);
  problem.target = vec({2, 3});
  EXPECT_NEAR(shoot(problem, 2).extremal.cost, 4, 1e-8);
  problem.target = vec({2, 2});
  EXPECT_EQ(shoot(problem, 2).status, Status::Infeasible);
}

TEST(Tracking, AgreesWithShootingOnFormulasAndOnWaypoints) {
  for (const bool drawn : {false, true}) {
    OptimalControl problem = variedControl();
    if (drawn) problem.reference = Reference(mat({{0}, {2}, {2}, {-1}}), 2, problem.system.timeline);
    problem.reference.addBreaks(problem.system.timeline);
    const Tracking run = track(problem, 9);
    ASSERT_EQ(run.status, Status::Solved);
    EXPECT_TRUE(isNear(run.extremal.motion.u, shoot(problem, 9).extremal.motion.u, 1e-6));
    const Vector x = run.extremal.motion.x.row(4);
    EXPECT_NEAR((run.laws[4].v - run.laws[4].K * x)[0], run.extremal.motion.u(4, 0), 1e-9);
    if (drawn) {
      EXPECT_TRUE(isNear(problem.reference(1.6), vec({0, 0}), 1e-12));
    }
  }
}

TEST(Tracking, HasTheRegulatorsGain) {
  const Matrix A = mat({{0, 1}, {1, 0}});
  const OptimalControl problem = plainControl(A, mat({{0}, {1}}), mat({{4, 0}, {0, 1}}), vec({1, 0}), 60);
  const Tracking run = track(problem, 2);
  ASSERT_EQ(run.status, Status::Solved);
  EXPECT_TRUE(isNear(run.laws[0].K, solveLqr(lqrProblem({A, mat({{0}, {1}})}, problem.Q, problem.R)).K, 1e-7));
}

TEST(ControlQp, WithoutLimitsIsTheRiccatiRecursion) {
  const System system{mat({{1, 1}, {0, 1.1}}), mat({{0}, {1}}), Time::Discrete};
  const OptimalControl problem = plainControl(system.A, system.B, mat({{1, 0}, {0, 2}}), vec({3, -1}), 6);
  LqrProblem lqr = lqrProblem(system, problem.Q, problem.R);
  lqr.horizon = 6;
  const Matrix P = solveLqr(lqr).P;
  const ControlPlan plan = planByQp({problem, 6, Time::Discrete, vec({-kInfinity}), vec({kInfinity})});
  EXPECT_NEAR(plan.qp.objective, quadraticForm(P, problem.x0), 1e-7);
  EXPECT_TRUE(isNear(plan.p.row(0).transpose(), 2 * P * problem.x0, 1e-6));
}

TEST(ControlQp, EachLimitedInputMinimisesTheHamiltonian) {
  const Matrix B = mat({{0}, {1}});
  OptimalControl problem = plainControl(mat({{1, 1}, {0, 1}}), B, Matrix::Identity(2, 2), vec({9, 0}), 10);
  const ControlPlan plan = planByQp({problem, 10, Time::Discrete, vec({-1}), vec({1})});
  ASSERT_EQ(plan.qp.status, Status::Solved);
  EXPECT_NEAR(plan.u(0, 0), -1, 1e-8);
  for (int k = 0; k < 10; ++k) EXPECT_NEAR(plan.u(k, 0), std::clamp(-plan.p(k + 1, 1) / 2, -1.0, 1.0), 1e-6);
  problem.target = vec({90, 0});
  EXPECT_EQ(planByQp({problem, 10, Time::Discrete, vec({-1}), vec({1})}).qp.status, Status::Infeasible);
}

}  // namespace
}  // namespace saddlepoint::control
