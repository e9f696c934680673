#pragma once

#include "optim/qp/scaling.hpp"

namespace saddlepoint::optim::qp {

/// A model as the interior-point method needs it: scaled, and without fixed variables or rows that constrain nothing.
class Reduction {
 public:
  /// `original` must outlive the reduction.
  Reduction(const Model& original, Scaling scaling);

  const Model& original() const { return original_; }
  const Model& reduced() const { return reduced_; }
  /// The units of the original model. Those of fixed variables are zero.
  const Units& units() const { return units_; }

  /// The point of the original model for one of the reduced model.
  Point restore(const Point& point) const;
  /// A change of the reduced variables, in the original ones.
  Vector restoreDirection(const Vector& direction) const;

 private:
  const Model& original_;
  /// The original position of each variable and row that is left.
  std::vector<int> kept_;
  /// The values of the fixed variables, and zero for the others.
  Vector fixed_;
  Model reduced_;
  Units units_;
};

}  // namespace saddlepoint::optim::qp
