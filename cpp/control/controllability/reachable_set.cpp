#include "control/controllability/reachable_set.hpp"

#include <algorithm>
#include <cmath>

#include "control/dynamics/exponential.hpp"

namespace saddlepoint::control {
namespace {

constexpr double kMostGeneratorEntries = 2e6;

struct PolygonEdge {
  double angle, x, y;
};

/// The edges of the right half of the boundary, from the lowest vertex upwards.
std::vector<PolygonEdge> risingEdges(const Matrix& generators, Index first, Index second) {
  std::vector<PolygonEdge> edges;
  for (Index k = 0; k < generators.cols(); ++k) {
    const double x = generators(first, k);
    const double y = generators(second, k);
    const double sign = y > 0 || (y == 0 && x > 0) ? 2 : -2;
    if (x != 0 || y != 0) edges.push_back({std::atan2(std::abs(sign * y), sign * x), sign * x, sign * y});
  }
  std::sort(edges.begin(), edges.end(), [](const PolygonEdge& a, const PolygonEdge& b) { return a.angle < b.angle; });
  return edges;
}

}  // namespace

Vector ReachableSet::farthestPoint(const Vector& d) const {
  return product(generators, transposeTimes(generators, d).cwiseSign());
}

Matrix ReachableSet::polygon(Index first, Index second) const {
  const std::vector<PolygonEdge> edges = risingEdges(generators, first, second);
  if (edges.empty()) return Matrix::Zero(1, 2);
  double x = 0;
  double y = 0;
  for (const PolygonEdge& edge : edges) {
    x -= edge.x / 2;
    y -= edge.y / 2;
  }
  std::vector<double> half;
  const std::size_t stride = edges.size() / 128 + 1;
  std::size_t kept = 0;
  for (std::size_t k = 0; k < edges.size(); ++k) {
    const double turn = edges[k].angle - edges[kept].angle;
    if (k == 0 || turn > 0.02 || (k - kept >= stride && turn > 1e-12)) {
      half.insert(half.end(), {x, y});
      kept = k;
    }
    x += edges[k].x;
    y += edges[k].y;
  }
  const auto count = static_cast<Index>(half.size() / 2);
  Matrix vertices(2 * count, 2);
  vertices.topRows(count) = Eigen::Map<const Matrix>(half.data(), 2, count).transpose();
  vertices.bottomRows(count) = -vertices.topRows(count);
  return vertices;
}

ReachableSet reachableSet(const System& system, const Vector& bounds, double horizon) {
  HeldStep step{system.A, system.B * bounds.asDiagonal()};
  const double mostIntervals = std::floor(kMostGeneratorEntries / static_cast<double>(system.B.size()));
  double intervals = horizon;
  if (system.time == Time::Continuous) {
    double fastest = 0;
    for (const Complex mode : modesOf(system.A)) fastest = std::max(fastest, std::abs(mode));
    intervals = std::max(2048.0, std::ceil(100 * fastest * horizon));
    step = heldStep(step.A, step.B, horizon / intervals);
  }
  if (intervals > mostIntervals) return {Status::Limit};
  const Index m = system.B.cols();
  ReachableSet set{Status::Solved, Matrix(system.A.rows(), static_cast<Index>(intervals) * m)};
  for (Index column = 0; column < set.generators.cols(); column += m) {
    set.generators.middleCols(column, m) = step.B;
    step.B = product(step.A, step.B);
  }
  return std::isfinite(2 * set.generators.cwiseAbs().sum()) ? set : ReachableSet{Status::Diverged};
}

}  // namespace saddlepoint::control
