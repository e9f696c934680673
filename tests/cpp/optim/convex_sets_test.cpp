#include <cmath>

#include "matchers.hpp"
#include "optim/sets/hull.hpp"
#include "optim/sets/norm_ball.hpp"
#include "optim/sets/polyhedra.hpp"

namespace saddlepoint::optim {
namespace {

/// Small whole entries, so that points often coincide or line up.
Matrix latticeRows(Random& random, Index rows, Index cols) {
  Matrix A(rows, cols);
  for (Index k = 0; k < A.size(); ++k) A(k) = static_cast<double>(random.integer(-2, 2));
  return A;
}

TEST(ConvexSets, TheProjectionOnAHullMakesObtuseAnglesAndIsNonexpansive) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Matrix points = latticeRows(random, 1 + trial % 9, 1 + trial % 4);
    const Vector x = 2 * test::randomMatrix(random, points.cols(), 1);
    const Vector y = 2 * test::randomMatrix(random, points.cols(), 1);
    const HullProjection p = projectOnHull(points, x);
    ASSERT_EQ(p.status, Status::Solved);
    EXPECT_GE(p.weights.minCoeff(), 0);
    EXPECT_NEAR(p.weights.sum(), 1, 1e-12);
    EXPECT_TRUE(test::isNear(transposeTimes(points, p.weights), p.point, 1e-9));
    EXPECT_LE(product(points, x - p.point).maxCoeff(), p.point.dot(x - p.point) + 1e-9);
    EXPECT_LE((p.point - projectOnHull(points, y).point).norm(), (x - y).norm() + 1e-9);
  }
}

TEST(ConvexSets, ExtremePointsAttainEveryLinearMaximumAndCanBeSupported) {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const Matrix points = latticeRows(random, 1 + trial % 11, 1 + trial % 3);
    const Vector heights = product(points, test::randomMatrix(random, points.cols(), 1));
    double highest = -kInfinity;
    for (const Index i : extremePoints(points)) {
      highest = std::max(highest, heights[i]);
      const Vector corner = points.row(i);
      const auto plane = supportingHyperplane(points, corner, projectOnHull(points, corner));
      ASSERT_TRUE(plane);
      EXPECT_NEAR(product(points, plane->normal).maxCoeff(), plane->normal.dot(corner), 1e-9);
    }
    EXPECT_NEAR(highest, heights.maxCoeff(), 1e-12);
  }
}

TEST(ConvexSets, TwoHullsShareAPointOrAreSeparatedByTheirDistance) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Matrix first = latticeRows(random, 1 + trial % 5, 1 + trial % 3);
    const Matrix second = latticeRows(random, 1 + trial % 4, first.cols());
    const HullSeparation found = separateHulls(first, second);
    ASSERT_EQ(found.status, Status::Solved);
    EXPECT_NEAR((found.first - found.second).norm(), found.distance, 1e-9);
    ASSERT_TRUE(found.hyperplane || found.distance == 0);
    if (!found.hyperplane) continue;
    const auto& [normal, offset] = *found.hyperplane;
    EXPECT_NEAR(product(first, normal).maxCoeff(), offset - found.distance / 2, 1e-9);
    EXPECT_NEAR(product(second, normal).minCoeff(), offset + found.distance / 2, 1e-9);
  }
}

// Farkas: x is in K exactly when no generator of K* makes an obtuse angle with it.
TEST(ConvexSets, APointIsInAConeOrItsDualSaysOtherwise) {
  Random random(4);
  for (int trial = 0; trial < 200; ++trial) {
    const Matrix generators = latticeRows(random, 1 + trial % 6, 1 + trial % 4);
    const Vector x = test::randomMatrix(random, generators.cols(), 1);
    const SetProjection p = projectOnGeneratedCone(generators, x);
    ASSERT_EQ(p.status, Status::Solved);
    const ConeGenerators dual = generatorsOf(dualOfGenerated(generators)).value_or(ConeGenerators{});
    EXPECT_EQ(dualOfGenerated(dual, x.size()).contains(x.normalized()), (p.point - x).norm() < 1e-9);
  }
}

TEST(ConvexSets, TheTwoDescriptionsOfAPolyhedronAgreeOnItsProjection) {
  Random random(5);
  for (int trial = 0; trial < 200; ++trial) {
    const Matrix A = latticeRows(random, 1 + trial % 7, 1 + trial % 3);
    const Vector b = product(A, latticeRows(random, A.cols(), 1)) + latticeRows(random, A.rows(), 1).cwiseAbs();
    const Vector x = 3 * test::randomMatrix(random, A.cols(), 1);
    const auto found = polyhedronGenerators(A, b);
    const SetProjection p = projectOnInequalities(A, b, x);
    ASSERT_TRUE(found && !found->points.empty());
    ASSERT_EQ(p.status, Status::Solved);
    const Vector normal = x - p.point;
    EXPECT_TRUE(test::isNear(transposeTimes(A, p.weights), normal, 1e-8));
    double highest = -kInfinity;
    for (const Vector& point : found->points) highest = std::max(highest, normal.dot(point));
    EXPECT_NEAR(highest, normal.dot(p.point), 1e-7);
    for (const Vector& d : found->recession.directions()) EXPECT_LE(normal.dot(d), 1e-8);
  }
}

TEST(ConvexSets, NoPointOfABallIsNearerThanTheProjection) {
  Random random(6);
  for (const double p : {1.0, 1.2, 2.0, 3.0, 50.0, kInfinity}) {
    const Vector x = 4 * test::randomMatrix(random, 3, 1);
    const SetProjection found = projectOnBallOfOrder(x, p, 0.5);
    ASSERT_EQ(found.status, Status::Solved);
    EXPECT_NEAR(normOfOrder(found.point, p), 0.5, 1e-9);
    for (int trial = 0; trial < 100; ++trial) {
      const Vector z = found.point + 0.1 * test::randomMatrix(random, 3, 1);
      EXPECT_LE((x - found.point).norm(), (x - 0.5 * z / normOfOrder(z, p)).norm() + 1e-9);
    }
  }
}

}  // namespace
}  // namespace saddlepoint::optim
