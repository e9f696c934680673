// What distinguishes one descent method from another: the direction it takes from x, where the gradient is g.
#pragma once

#include <vector>

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

/// The rule that a method uses unless told otherwise.
LineSearchOptions defaultLineSearch(Method method);

class Directions {
 public:
  Directions(const expr::Function& f, const MinimizeOptions& options);

  Vector next(const Vector& x, const Vector& g);
  /// Learns from a step s that changed the gradient by y.
  void update(const Vector& s, const Vector& y);
  /// Falls back to −g for the next direction. False if that would change nothing.
  bool restart();
  /// The direction has the length of a Newton step, so a step of 1 is the natural first trial.
  bool isScaled() const;

 private:
  struct Pair {
    Vector s, y;
  };

  Vector conjugate(const Vector& g) const;
  Vector twoLoopRecursion(const Vector& g) const;
  void updateInverseHessian(const Vector& s, const Vector& y);

  const expr::Function& f_;
  const MinimizeOptions& options_;
  Method method_;
  /// Earlier steps shape the next direction.
  bool remembers_ = false;
  Vector lastGradient_, lastDirection_;
  Matrix inverseHessian_;
  std::vector<Pair> pairs_;
};

}  // namespace saddlepoint::optim
