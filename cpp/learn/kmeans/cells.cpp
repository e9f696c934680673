#include "learn/kmeans/cells.hpp"

#include <algorithm>

namespace saddlepoint::learn {
namespace {

/// How much more a point costs with centre a than with centre b; zero for a tie.
double excessCost(const PlanePoint& p, const PlanePoint& a, const PlanePoint& b, Norm norm) {
  const double own = costOf(p - a, norm);
  const double other = costOf(p - b, norm);
  return std::abs(own - other) <= 1e-13 * (own + other) ? 0 : own - other;
}

/// The part of a convex polygon, on which the excess cost is affine, that prefers centre c to the rival.
Polygon preferring(const Polygon& polygon, const Polygon& centers, std::size_t c, std::size_t rival, Norm norm) {
  std::vector<double> excess;
  for (const PlanePoint& p : polygon) excess.push_back(excessCost(p, centers[c], centers[rival], norm));
  if (rival < c && *std::min_element(excess.begin(), excess.end()) >= 0) return {};
  Polygon kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const std::size_t next = (i + 1) % polygon.size();
    if (excess[i] <= 0) kept.push_back(polygon[i]);
    if (excess[i] * excess[next] < 0)
      kept.emplace_back(polygon[i] + excess[i] / (excess[i] - excess[next]) * (polygon[next] - polygon[i]));
  }
  return kept.size() < 3 ? Polygon() : kept;
}

/// 1-norm distances are affine between the lines through the centres.
std::vector<double> cutsAlong(Index j, const Matrix& centers, Norm norm, const Matrix& window) {
  std::vector<double> cuts{window(j, 0), window(j, 1)};
  for (const double x : centers.col(j)) {
    if (norm == Norm::One && window(j, 0) < x && x < window(j, 1)) cuts.push_back(x);
  }
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  return cuts;
}

/// Adds the edges that have a later centre's cell on their other side.
void addBorders(const Polygon& piece, const Polygon& centers, std::size_t c, Norm norm, const Matrix& window,
                std::vector<Polygon>& borders) {
  for (std::size_t i = 0; i < piece.size(); ++i) {
    const PlanePoint& to = piece[(i + 1) % piece.size()];
    const PlanePoint edge = to - piece[i];
    const PlanePoint beyond = piece[i] + edge / 2 + 1e-6 * PlanePoint(edge.y(), -edge.x());
    if ((beyond.array() < window.col(0).array()).any() || (beyond.array() > window.col(1).array()).any()) continue;
    std::size_t owner = 0;
    for (std::size_t rival = 1; rival < centers.size(); ++rival) {
      if (excessCost(beyond, centers[owner], centers[rival], norm) > 0) owner = rival;
    }
    if (owner > c) borders.push_back({piece[i], to});
  }
}

}  // namespace

Cells cellsOf(const Matrix& centers, Norm norm, const Matrix& window) {
  Polygon sites;
  for (Index c = 0; c < centers.rows(); ++c) sites.emplace_back(centers(c, 0), centers(c, 1));
  const std::vector<double> xs = cutsAlong(0, centers, norm, window);
  const std::vector<double> ys = cutsAlong(1, centers, norm, window);
  Cells cells{std::vector<std::vector<Polygon>>(sites.size())};
  for (std::size_t c = 0; c < sites.size(); ++c) {
    for (std::size_t i = 1; i < xs.size(); ++i) {
      for (std::size_t j = 1; j < ys.size(); ++j) {
        Polygon piece{{xs[i - 1], ys[j - 1]}, {xs[i], ys[j - 1]}, {xs[i], ys[j]}, {xs[i - 1], ys[j]}};
        for (std::size_t rival = 0; rival < sites.size() && !piece.empty(); ++rival) {
          if (rival != c) piece = preferring(piece, sites, c, rival, norm);
        }
        addBorders(piece, sites, c, norm, window, cells.borders);
        if (!piece.empty()) cells.pieces[c].push_back(std::move(piece));
      }
    }
  }
  return cells;
}

}  // namespace saddlepoint::learn
