#include "control/lqr/cart_pole.hpp"

#include <algorithm>
#include <cmath>

#include "base/ode.hpp"

namespace saddlepoint::control {

Vector CartPole::derivative(const Vector& x, double force) const {
  const double sine = std::sin(x[2]);
  const double cosine = std::cos(x[2]);
  const double acceleration =
      (force + poleMass * sine * (length * x[3] * x[3] - gravity * cosine)) / (cartMass + poleMass * sine * sine);
  return Eigen::Vector4d(x[1], acceleration, x[3], (gravity * sine - acceleration * cosine) / length);
}

System CartPole::linearised() const {
  System system{Matrix::Zero(4, 4), Matrix::Zero(4, 1)};
  system.A(0, 1) = 1;
  system.A(1, 2) = -poleMass * gravity / cartMass;
  system.A(2, 3) = 1;
  system.A(3, 2) = (cartMass + poleMass) * gravity / (cartMass * length);
  system.B(1, 0) = 1 / cartMass;
  system.B(3, 0) = -1 / (cartMass * length);
  return system;
}

bool hasFallen(const Vector& x) {
  return std::abs(x[2]) >= std::acos(0.0);
}

Motion simulateCartPole(const CartPole& plant, const LqrProblem& weights, const Matrix& K, const Vector& x0,
                        double duration, int samples) {
  const auto force = [&](const Vector& x) { return std::clamp(-K.row(0).dot(x), -plant.forceLimit, plant.forceLimit); };
  // The cost is integrated as a fifth state.
  const VectorField field = [&](double, const Vector& extended) {
    const Vector x = extended.head(4);
    const double u = force(x);
    Vector rate(5);
    rate.head(4) = plant.derivative(x, u);
    rate[4] = quadraticForm(weights.Q, x) + weights.R(0, 0) * u * u;
    return rate;
  };
  Vector start = Vector::Zero(5);
  start.head(4) = x0;
  const OdeSolution path =
      integrate(field, start, evenlySpaced(0, duration, samples), {1e-7, 1e-10, 50'000, hasFallen});
  Motion motion{path.status, path.t, path.x.leftCols(4), Matrix(path.t.size(), 1), path.x.col(4)};
  for (Index k = 0; k < path.t.size(); ++k) motion.u(k, 0) = force(motion.x.row(k));
  return motion;
}

}  // namespace saddlepoint::control
