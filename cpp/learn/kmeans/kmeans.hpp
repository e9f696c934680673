// k-means minimises Σ ‖xᵢ − c‖₂², and k-medians Σ ‖xᵢ − c‖₁, where c is the centre nearest to xᵢ.
#pragma once

#include <cstdint>

#include "base/input.hpp"
#include "base/random.hpp"
#include "base/status.hpp"
#include "learn/kmeans/norm.hpp"

namespace saddlepoint::learn {

/// What an update does with a centre that has no points: leave it, or move it to the point farthest from all centres.
enum class EmptyClusters { Keep, Farthest };

struct KmeansProblem {
  Matrix X;
  /// From 1 to the number of points.
  Index k = 1;
  Norm norm = Norm::Two;
  EmptyClusters emptyClusters = EmptyClusters::Keep;
};

enum class KmeansMethod { Lloyd, Global };

struct KmeansOptions {
  KmeansMethod method = KmeansMethod::Lloyd;
  /// The start, a centre in each row. If it is empty, the best of `restarts` starts from k-means++ is kept.
  Matrix centers;
  std::uint64_t seed = 0;
  int restarts = 10;
  /// Of updates, in each run.
  int maxIterations = 1000;
  bool trace = false;
};

/// The cluster of each point.
using Labels = std::vector<Index>;

/// The state after an assignment or an update.
struct LloydStep {
  bool isUpdate;
  Matrix centers;
  Labels labels;
  double objective;
};

struct KmeansResult {
  /// Solved if one more step would move nothing and, for the global method, no partition is better.
  Status status = Status::Inaccurate;
  Matrix start, centers;
  /// The nearest of `centers`.
  Labels labels;
  double objective = 0;
  /// The largest change of a coordinate that one more step would make.
  double movement = 0;
  /// The updates that moved a centre.
  int iterations = 0;
  /// Where each start ended.
  std::vector<double> restartObjectives;
  std::vector<LloydStep> trace;
};

KmeansProblem readKmeans(const Input& problem);
KmeansOptions readKmeansOptions(const Input& problem, const KmeansProblem& kmeans);

KmeansResult solveKmeans(const KmeansProblem& problem, const KmeansOptions& options = {});

/// k-means++: each next centre is a point drawn with probability proportional to its cost so far.
Matrix spreadStart(const KmeansProblem& problem, Random& random);

}  // namespace saddlepoint::learn
