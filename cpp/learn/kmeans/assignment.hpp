#pragma once

#include "learn/data/point_blocks.hpp"
#include "learn/kmeans/screen.hpp"

namespace saddlepoint::learn {

/// Lloyd's assignment step: each point goes to its nearest centre, and a tie to the first. Between calls it keeps each
/// point's lead: a lower bound on how much nearer its own centre is than any other, less the width of a tie. By the
/// triangle inequality, a lead shrinks by no more than those two centres move (Hamerly's bounds), and a point is
/// skipped while its lead is positive. So the labels are those of the plain step.
class Assignment {
 public:
  /// Here the points are columns. They and their screen, which may be null, must outlive the assignment.
  Assignment(const Matrix& points, Norm norm, const Screen* screen);

  /// The centres are rows, equally many in each call.
  const Labels& operator()(const Matrix& centers);

 private:
  /// The most that a lead can have lost since the last call, for the points of each centre.
  Vector lossesOfLead(const Matrix& centers) const;
  void assignPoint(Index i, const PointBlocks& centers);

  const Matrix& points_;
  Norm norm_;
  const Screen* screen_;
  Matrix previous_;
  Labels labels_;
  Vector leads_;
  std::vector<Index> doubtful_;
  Vector costs_;
};

}  // namespace saddlepoint::learn
