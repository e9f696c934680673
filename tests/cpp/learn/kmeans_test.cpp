#include "learn/kmeans/kmeans.hpp"

#include "learn/kmeans/cells.hpp"
#include "learn/kmeans/fixed_points.hpp"
#include "learn/kmeans/lloyd.hpp"
#include "matchers.hpp"

namespace saddlepoint::learn {
namespace {

using test::isNear;
using test::mat;

Matrix wholePoints(Random& random, Index n, Index d, int largest) {
  Matrix X(n, d);
  for (Index k = 0; k < X.size(); ++k) X(k) = static_cast<double>(random.integer(0, largest));
  return X;
}

Index plainNearest(const Vector& x, const Matrix& centers, Norm norm) {
  Index best = 0;
  for (Index c = 1; c < centers.rows(); ++c) {
    const double cost = costOf(centers.row(c).transpose() - x, norm);
    if (cost < costOf(centers.row(best).transpose() - x, norm) - 1e-11) best = c;
  }
  return best;
}

TEST(Kmeans, BoundsChangeNoAssignment) {
  Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    const Matrix X = trial < 8 ? wholePoints(random, 120, 2, 9) : test::randomMatrix(random, 120, 3);
    const KmeansProblem problem{X, 3 + trial, trial % 2 == 0 ? Norm::Two : Norm::One};
    const KmeansResult result = Lloyd(problem).run(X.topRows(problem.k), 100, true);
    EXPECT_EQ(result.status, Status::Solved);
    double previous = kInfinity;
    for (const LloydStep& step : result.trace) {
      EXPECT_LE(step.objective, previous + 1e-10);
      previous = step.objective;
      for (Index i = 0; i < X.rows() && !step.isUpdate; ++i) {
        ASSERT_EQ(step.labels[i], plainNearest(X.row(i), step.centers, problem.norm));
      }
    }
  }
}

/// Enough points for the screen, in numbers that fill no batch or group evenly.
void expectScreenChangesNothing(const Matrix& X, const Matrix& start) {
  const KmeansProblem problem{X, start.rows()};
  const Lloyd lloyd(problem);
  ASSERT_TRUE(Screen::repays(X.transpose()));
  for (const LloydStep& step : lloyd.run(start, 6, true).trace) {
    if (step.isUpdate) {
      ASSERT_TRUE(isNear(step.centers, lloyd.update(step.labels, step.centers), 0));
    } else {
      ASSERT_EQ(step.labels, lloyd.assign(step.centers));
    }
  }
}

TEST(Kmeans, TheScreenAndRunningSumsChangeNoStep) {
  Random random(7);
  const Matrix ties = wholePoints(random, 1003, 3, 4);
  // Differences that single precision cannot see.
  const Matrix nearTies = ties + 1e-9 * test::randomMatrix(random, 1003, 3);
  for (const Matrix& X : {ties, nearTies, test::randomMatrix(random, 1003, 5)}) {
    for (const Index k : {1, 7}) expectScreenChangesNothing(X, X.topRows(k));
    for (const double scale : {1e-40, 1e-21, 3e14, 1e19, 1e45})
      expectScreenChangesNothing(scale * X, scale * X.topRows(6));
    Matrix moved = X.array() + 1e13;
    expectScreenChangesNothing(moved, moved.topRows(6));
    moved = X;
    moved.bottomRows(500).array() += 3000;
    expectScreenChangesNothing(moved, moved.middleRows(500, 6));
    moved(1, 0) = 1e30;
    expectScreenChangesNothing(moved, moved.middleRows(500, 6));
  }
}

TEST(Kmeans, OutliersThatLeaveAClusterLeaveNoTraceInItsMean) {
  const Matrix points = mat({{1e50, 3e30, 0.1, 0.1, 0.1}});
  ClusterSums sums(points, 2);
  for (const Labels& labels : {Labels{0, 0, 0, 0, 0}, Labels{1, 0, 0, 0, 0}, Labels{1, 1, 0, 0, 0}})
    sums.follow(labels);
  EXPECT_EQ(sums.sizes(), (Labels{3, 2}));
  EXPECT_EQ(sums.mean(0, 0), 0.1);
}

TEST(Kmeans, RoundingDoesNotBreakTies) {
  const KmeansProblem problem{mat({{0.2}, {9}}), 2};
  EXPECT_EQ(Lloyd(problem).assign(mat({{0.1}, {0.3}}))[0], 0);
  EXPECT_EQ(Lloyd(problem).assign(mat({{0.3}, {0.1}}))[0], 0);
}

TEST(Kmeans, EmptyClustersStayOrMove) {
  KmeansProblem problem{mat({{0}, {1}, {8}}), 2};
  EXPECT_TRUE(isNear(Lloyd(problem).run(mat({{0}, {99}}), 9).centers, mat({{3}, {99}}), 0));
  problem.emptyClusters = EmptyClusters::Farthest;
  EXPECT_TRUE(isNear(Lloyd(problem).run(mat({{0}, {99}}), 9).centers, mat({{0.5}, {8}}), 0));
}

TEST(Kmeans, SeedingDrawsInProportionToCost) {
  const KmeansProblem problem{mat({{0}, {1}, {3}}), 2};
  Random random(2);
  double fromZero = 0;
  double toThree = 0;
  for (int draw = 0; draw < 3000; ++draw) {
    const Matrix start = spreadStart(problem, random);
    fromZero += start(0) == 0;
    toThree += start(0) == 0 && start(1) == 3;
  }
  EXPECT_NEAR(fromZero / 3000, 1.0 / 3, 0.03);
  EXPECT_NEAR(toThree / fromZero, 0.9, 0.03);
}

TEST(Kmeans, GlobalOptimumMatchesEnumeration) {
  Random random(3);
  for (int trial = 0; trial < 10; ++trial) {
    const KmeansProblem problem{wholePoints(random, 7, 2, 6), 3, trial % 2 == 0 ? Norm::Two : Norm::One};
    const Lloyd lloyd(problem);
    double least = kInfinity;
    for (int code = 0; code < 729; ++code) {
      Labels labels;
      for (int rest = code; labels.size() < 7; rest /= 3) labels.push_back(rest % 3);
      least = std::min(least, lloyd.objective(labels, lloyd.update(labels, Matrix::Zero(3, 2))));
    }
    const KmeansResult result = solveKmeans(problem, {KmeansMethod::Global});
    EXPECT_EQ(result.status, Status::Solved);
    EXPECT_NEAR(result.objective, least, 1e-12);
  }
}

/// Tries every split in two, with the centres in either order.
bool hasFixedPair(const KmeansProblem& problem, const CenterBoxes& boxes) {
  const Lloyd lloyd(problem);
  for (unsigned code = 1; code + 1 < 1U << problem.X.rows(); ++code) {
    Labels labels;
    for (Index i = 0; i < problem.X.rows(); ++i) labels.push_back((code >> i) & 1U);
    const Matrix centers = lloyd.update(labels, boxes.guess);
    if ((centers.array() < boxes.lower.array()).any() || (centers.array() > boxes.upper.array()).any()) continue;
    const Matrix swapped = centers.colwise().reverse();
    if (lloyd.run(centers, 0).movement == 0 || lloyd.run(swapped, 0).movement == 0) return true;
  }
  return false;
}

TEST(Kmeans, FixedPointSearchMatchesEnumeration) {
  Random random(5);
  int found = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Norm norm = trial % 2 == 0 ? Norm::Two : Norm::One;
    const KmeansProblem problem{wholePoints(random, 7, 2, 4), 2, norm, EmptyClusters::Farthest};
    const Matrix guess = wholePoints(random, 2, 2, 4);
    const CenterBoxes boxes{guess, guess.array() - 1.51, guess.array() + 1.51};
    const bool expected = hasFixedPair(problem, boxes);
    EXPECT_EQ(holdsFixedPoint(problem, boxes), expected) << trial;
    found += expected;
  }
  EXPECT_GT(found, 50);
  EXPECT_LT(found, 250);
}

TEST(Kmeans, CellsTileTheWindow) {
  Random random(4);
  for (int trial = 0; trial < 20; ++trial) {
    const Norm norm = trial % 2 == 0 ? Norm::Two : Norm::One;
    const Matrix centers = wholePoints(random, 5, 2, 4);
    const Cells cells = cellsOf(centers, norm, mat({{-1, 5}, {-1, 6}}));
    double area = 0;
    for (Index c = 0; c < centers.rows(); ++c) {
      for (const Polygon& piece : cells.pieces[c]) {
        Vector middle = Vector::Zero(2);
        for (std::size_t i = 0; i < piece.size(); ++i) {
          const PlanePoint& next = piece[(i + 1) % piece.size()];
          area += (piece[i].x() * next.y() - piece[i].y() * next.x()) / 2;
          middle += piece[i] / static_cast<double>(piece.size());
        }
        EXPECT_EQ(plainNearest(middle, centers, norm), c);
      }
    }
    EXPECT_NEAR(area, 42, 1e-10);
  }
}

}  // namespace
}  // namespace saddlepoint::learn
