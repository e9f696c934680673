#include "learn/kmeans/fixed_points.hpp"

#include <algorithm>
#include <numeric>

#include "learn/kmeans/lloyd.hpp"

namespace saddlepoint::learn {
namespace {

constexpr double kMostFixedPointWork = 3e7;
constexpr int kDeepestBranch = 400;

/// The least mean or median of the `sure` values together with any of the `optional` ones.
double leastCenter(std::vector<double> sure, std::vector<double> optional, Norm norm) {
  if (norm == Norm::One) std::sort(sure.begin(), sure.end());
  std::sort(optional.begin(), optional.end());
  double sum = std::accumulate(sure.begin(), sure.end(), 0.0);
  const auto center = [&] { return norm == Norm::One ? medianOfSorted(sure) : sum / static_cast<double>(sure.size()); };
  for (const double value : optional) {
    if (value >= center()) break;
    sure.insert(norm == Norm::One ? std::lower_bound(sure.begin(), sure.end(), value) : sure.end(), value);
    sum += value;
  }
  return center();
}

/// Whether the centres can be listed so that a comes before b wherever `precedes(a, b)` is not zero.
bool canBeOrdered(Matrix precedes) {
  for (Index round = 0; round < precedes.rows(); ++round) {
    for (Index c = 0; c < precedes.rows(); ++c) {
      if (maxAbs(precedes.col(c)) == 0) precedes.row(c).setZero();
    }
  }
  return maxAbs(precedes) == 0;
}

class FixedPointSearch {
 public:
  FixedPointSearch(const KmeansProblem& problem, const CenterBoxes& boxes)
      : problem_(problem), lloyd_(problem), boxes_(boxes), noise_(1e-14 * problem.X.cwiseAbs().colwise().maxCoeff()) {}

  bool run() {
    if (isFixed(lloyd_.assign(boxes_.guess)) || isFixed(lloyd_.run(boxes_.guess, 100).labels)) return true;
    Labels all(problem_.k);
    std::iota(all.begin(), all.end(), 0);
    return explore({std::vector<Labels>(problem_.X.rows(), all), boxes_.lower, boxes_.upper}, 0);
  }

 private:
  struct Node {
    /// The centres that each point may belong to.
    std::vector<Labels> choices;
    Matrix lower, upper;
  };

  double distance(Index i, const Vector& center) const {
    return lengthOf(problem_.X.row(i).transpose() - center, problem_.norm);
  }
  double tiedWith(Index i, double distance) const {
    return tiedUpTo(distance, lengthOf(problem_.X.row(i), problem_.norm));
  }
  bool isInBox(Index c, const Vector& center) const {
    return ((boxes_.lower.row(c).transpose() - noise_).array() <= center.array()).all() &&
           (center.array() <= (boxes_.upper.row(c).transpose() + noise_).array()).all();
  }

  /// Whether a centre without points, listed last, has a place in its box where it takes none. Tried are the guess,
  /// the corners farthest from the points that it takes, and the places of the other centres.
  bool canStayEmpty(Index c, const Matrix& centers, const Vector& distances) const {
    if (problem_.emptyClusters == EmptyClusters::Farthest) return maxAbs(distances) == 0;
    const auto firstTaken = [&](const Vector& place) {
      Index i = 0;
      while (i < distances.size() && distances[i] <= tiedWith(i, distance(i, place))) ++i;
      return i;
    };
    Vector place = boxes_.guess.row(c);
    for (int attempt = 0; attempt < 8; ++attempt) {
      const Index i = firstTaken(place);
      if (i == distances.size()) return true;
      for (Index j = 0; j < place.size(); ++j) {
        place[j] = problem_.X(i, j) > boxes_.guess(c, j) ? boxes_.lower(c, j) : boxes_.upper(c, j);
      }
    }
    for (Index twin = 0; twin < problem_.k; ++twin) {
      if (isInBox(c, centers.row(twin)) && firstTaken(centers.row(twin)) == distances.size()) return true;
    }
    return false;
  }

  /// Whether the centres of this partition lie in the boxes and, in some order, give it back.
  bool isFixed(const Labels& labels) const {
    const Matrix centers = lloyd_.update(labels, boxes_.guess);
    const std::vector<Index> sizes = clusterSizes(labels, problem_.k);
    Matrix precedes = Matrix::Zero(problem_.k, problem_.k);
    Vector distances(problem_.X.rows());
    for (Index i = 0; i < distances.size(); ++i) {
      distances[i] = distance(i, centers.row(labels[i]));
      for (Index c = 0; c < problem_.k; ++c) {
        if (c == labels[i] || sizes[c] == 0) continue;
        const double other = distance(i, centers.row(c));
        if (distances[i] > tiedWith(i, other)) return false;
        if (other <= tiedWith(i, distances[i])) precedes(labels[i], c) = 1;
      }
    }
    for (Index c = 0; c < problem_.k; ++c) {
      if (!(sizes[c] > 0 ? isInBox(c, centers.row(c)) : canStayEmpty(c, centers, distances))) return false;
    }
    return canBeOrdered(precedes);
  }

  /// Drops each choice whose whole box is farther than the whole of another. False if a point is left with none.
  bool narrowChoices(Node& node, bool& changed) const {
    Vector nearest(problem_.k);
    for (Index i = 0; i < problem_.X.rows(); ++i) {
      double ceiling = kInfinity;
      for (Index c = 0; c < problem_.k; ++c) {
        const auto below = node.lower.row(c) - problem_.X.row(i);
        const auto above = problem_.X.row(i) - node.upper.row(c);
        nearest[c] = lengthOf(below.cwiseMax(above).cwiseMax(0), problem_.norm);
        ceiling = std::min(ceiling, lengthOf(below.cwiseMin(above), problem_.norm));
      }
      ceiling = tiedWith(i, ceiling);
      changed |= std::erase_if(node.choices[i], [&](Index c) { return nearest[c] > ceiling; }) > 0;
      if (node.choices[i].empty()) return false;
    }
    return true;
  }

  /// Shrinks a box to where the choices let its centre be. False if nothing is left of it.
  bool narrowBox(Node& node, Index c) const {
    for (Index j = 0; j < problem_.X.cols(); ++j) {
      for (const double sign : {1.0, -1.0}) {
        std::vector<double> sure;
        std::vector<double> optional;
        for (Index i = 0; i < problem_.X.rows(); ++i) {
          const Labels& choices = node.choices[i];
          if (std::find(choices.begin(), choices.end(), c) == choices.end()) continue;
          (choices.size() == 1 ? sure : optional).push_back(sign * problem_.X(i, j));
        }
        // A centre that may have no points can be anywhere.
        if (sure.empty()) return true;
        const double least = leastCenter(std::move(sure), std::move(optional), problem_.norm) - noise_[j];
        double& end = sign > 0 ? node.lower(c, j) : node.upper(c, j);
        end = sign * std::max(sign * end, least);
      }
      if (node.lower(c, j) > node.upper(c, j)) return false;
    }
    return true;
  }

  bool explore(Node node, int depth) {
    for (bool changed = true, first = true; changed; first = false) {
      work_ += static_cast<double>((problem_.X.size() + 20) * problem_.k);
      changed = first;
      if (work_ > kMostFixedPointWork || !narrowChoices(node, changed)) return false;
      for (Index c = 0; c < problem_.k; ++c) {
        if (!narrowBox(node, c)) return false;
      }
    }
    Labels labels;
    for (const Labels& choices : node.choices) labels.push_back(choices[0]);
    const auto doubtful = std::find_if(node.choices.begin(), node.choices.end(),
                                       [](const Labels& choices) { return choices.size() > 1; });
    if (doubtful == node.choices.end() || depth == kDeepestBranch) return isFixed(labels);
    const Index i = doubtful - node.choices.begin();
    for (const Index c : *doubtful) {
      Node branch = node;
      // Equal points go to the same centre.
      for (Index twin = i; twin < problem_.X.rows(); ++twin) {
        if (problem_.X.row(twin) == problem_.X.row(i)) branch.choices[twin] = {c};
      }
      if (explore(std::move(branch), depth + 1)) return true;
    }
    return false;
  }

  const KmeansProblem& problem_;
  Lloyd lloyd_;
  const CenterBoxes& boxes_;
  /// The rounding error of a centre, in each coordinate.
  Vector noise_;
  double work_ = 0;
};

}  // namespace

bool holdsFixedPoint(const KmeansProblem& problem, const CenterBoxes& boxes) {
  return FixedPointSearch(problem, boxes).run();
}

}  // namespace saddlepoint::learn
