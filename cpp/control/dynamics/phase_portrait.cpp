#include "control/dynamics/phase_portrait.hpp"

#include "control/dynamics/exponential.hpp"

namespace saddlepoint::control {

Matrix planeField(const Matrix& A, const Vector& c, const Vector& first, const Vector& second) {
  Matrix field(first.size() * second.size(), 4);
  for (Index k = 0; k < field.rows(); ++k) {
    field(k, 0) = first[k % first.size()];
    field(k, 1) = second[k / first.size()];
    for (Index i = 0; i < 2; ++i) field(k, 2 + i) = A(i, 0) * field(k, 0) + A(i, 1) * field(k, 1) + c[i];
  }
  return field;
}

Matrix affineTrajectory(const Matrix& A, const Vector& c, const Vector& start, double duration, Index samples) {
  const HeldStep step = heldStep(A, c, duration / static_cast<double>(samples - 1));
  Matrix states(samples, start.size());
  Index reached = 0;
  for (Vector x = start; reached < samples && x.allFinite(); x = product(step.A, x) + step.B) states.row(reached++) = x;
  return states.topRows(reached);
}

}  // namespace saddlepoint::control
