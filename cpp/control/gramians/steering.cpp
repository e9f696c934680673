#include "control/gramians/steering.hpp"

#include <algorithm>

#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "control/gramians/adjoint.hpp"

namespace saddlepoint::control {

SteeringProblem readSteeringProblem(const Input& problem) {
  const VaryingSystem system = readVaryingSystem(problem);
  const Index n = system.states();
  const Vector x0 = problem["x0"].present() ? readVector(problem["x0"], n) : Vector(Vector::Zero(n));
  return {system, x0, readVector(problem["target"], n)};
}

Steering steer(const SteeringProblem& problem, int samples) {
  const auto& [system, x0, target] = problem;
  const Gramian reach = gramian(system);
  if (reach.status != Status::Solved) return {reach.status};
  const Matrix lost = lostDirections(system, reach.W).transpose();
  Steering result{Status::Inaccurate, reach.W, system.states() - lost.cols(), reach.transition * x0};
  const Vector gap = target - result.drift;
  result.shortfall = lost.cols() == 0 ? Vector(0 * gap) : Vector(product(lost, leastSquares(lost, gap)));
  const bool fallsShort = maxAbs(result.shortfall) > 1e-6 * std::max(maxAbs(target), maxAbs(result.drift));
  result.eta = solveGramian(reach.W, result.rank, gap - result.shortfall);
  result.energy = std::max(0.0, result.eta.dot(gap - result.shortfall));
  result.motion = motionUnderAdjoint(system, x0, result.eta, samples);
  if (result.motion.status == Status::Solved) {
    const Vector end = result.motion.x.row(samples - 1);
    const Vector aim = fallsShort ? Vector(target - result.shortfall) : target;
    result.miss = maxAbs(end - aim) / (std::max({maxAbs(x0), maxAbs(target), maxAbs(aim)}) + 1e-300);
  }
  if (result.miss <= 1e-6) result.status = Status::Solved;
  if (fallsShort) result.status = Status::Infeasible;
  return result;
}

}  // namespace saddlepoint::control
