#pragma once

#include "learn/data/point_blocks.hpp"
#include "learn/kmeans/kmeans.hpp"

namespace saddlepoint::learn {

/// Lloyd's assignment step: each point goes to its nearest centre, and a tie to the first. Between calls it keeps
/// bounds on each point's distance to its own centre and to all others (Hamerly's), and skips a point only when the
/// triangle inequality rules out even a tie. So the labels are those of the plain step.
class Assignment {
 public:
  /// Here the points are columns. They must outlive the assignment.
  Assignment(const Matrix& points, Norm norm);

  /// The centres are rows, equally many in each call.
  const Labels& operator()(const Matrix& centers);

 private:
  void loosenBounds(const Matrix& centers);
  void assignPoint(Index i, const PointBlocks& centers);

  const Matrix& points_;
  Norm norm_;
  Vector lengths_;
  Matrix previous_;
  Labels labels_;
  Vector ownAtMost_, othersAtLeast_;
  Vector costs_;
};

}  // namespace saddlepoint::learn
