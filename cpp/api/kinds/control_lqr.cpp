#include <array>

#include "api/kind.hpp"
#include "api/kinds/motion_value.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "control/exact/exact.hpp"
#include "control/lqr/cart_pole.hpp"
#include "control/lqr/lqr.hpp"
#include "control/lqr/riccati.hpp"

namespace saddlepoint::api {
namespace {

constexpr double kMostReportedNumbers = 5e6;

void requireReportable(const Input& input, double numbers) {
  if (numbers > kMostReportedNumbers) input.fail("asks for more than 5 million numbers. Use fewer steps or samples.");
}

Value::Record regulatorRecord(const control::LqrSolution& solution) {
  constexpr std::array kReasons{"", "unstabilizable", "unobservable-boundary-mode", "indefinite-cost"};
  Value::Record result{{"status", toString(solution.status)}};
  if (solution.obstacle != control::LqrObstacle::None) {
    result.emplace_back("reason", kReasons.at(static_cast<std::size_t>(solution.obstacle)));
  }
  if (solution.K.size() == 0) return result;
  result.insert(result.end(), {{"K", matrixValue(solution.K)},
                               {"P", matrixValue(solution.P)},
                               {"poles", complexValue(solution.poles)},
                               {"residuals", Value::Record{{"riccati", solution.residual}}}});
  return result;
}

Value stageValue(const control::LqrStage& stage) {
  Value::Record record{{"t", stage.t}, {"P", matrixValue(stage.P)}};
  if (stage.K.size() > 0) record.emplace_back("K", matrixValue(stage.K));
  return record;
}

/// Empty if there is no `x0`.
Vector readInitialState(const Input& problem, Index n) {
  return problem["x0"].present() ? readVector(problem["x0"], n) : Vector();
}

Value regulator(const Input& problem) {
  const control::LqrProblem lqr = control::readLqrProblem(problem);
  const Vector x0 = readInitialState(problem, lqr.Q.rows());
  const int samples = control::readSamples(problem["samples"]);
  const bool traced = problem["trace"].flag() && lqr.horizon;
  if (traced) {
    const double stages = lqr.system.time == control::Time::Discrete ? lqr.horizon.value_or(0) : samples;
    requireReportable(problem["trace"], stages * static_cast<double>(lqr.Q.size() + lqr.N.size()));
  }
  const control::LqrSolution solution = control::solveLqr(lqr, traced ? samples : 0);
  Value::Record result = regulatorRecord(solution);
  if (x0.size() > 0 && solution.K.size() > 0) result.emplace_back("cost", control::quadraticForm(solution.P, x0));
  if (traced) result.emplace_back("trace", listValue(solution.stages, stageValue));
  return result;
}

/// An absent weight is zero, and any symmetric one will do, since nothing is minimised.
control::LqrProblem readWeightedSystem(const Input& problem) {
  const control::System system = control::readSystem(problem);
  const auto weight = [&](const char* key, Index size) {
    return problem[key].present() ? readSymmetricMatrix(problem[key], size) : Matrix(Matrix::Zero(size, size));
  };
  const Matrix Q = weight("Q", system.A.rows());
  control::LqrProblem lqr = control::lqrProblem(system, Q, weight("R", system.B.cols()));
  if (problem["N"].present()) lqr.N = readMatrix(problem["N"], system.B.rows(), system.B.cols());
  return lqr;
}

control::Motion readAndSimulate(const Input& problem, const control::LqrProblem& lqr, const Matrix& K) {
  const Vector x0 = readVector(problem["x0"], K.cols());
  const double duration = control::readDuration(problem["duration"], lqr.system.time);
  const int samples = control::readSamples(problem["samples"]);
  const bool discrete = lqr.system.time == control::Time::Discrete;
  requireReportable(problem[discrete ? "duration" : "samples"],
                    (discrete ? duration : samples) * static_cast<double>(K.rows() + K.cols()));
  return control::simulateFeedback(lqr, K, x0, duration, samples);
}

Value closedLoopKind(const Input& problem) {
  const control::LqrProblem lqr = readWeightedSystem(problem);
  const Matrix K = readMatrix(problem["K"], lqr.R.rows(), lqr.Q.rows());
  const Vector x0 = readInitialState(problem, K.cols());
  const control::Spectrum spectrum = control::closedLoopSpectrum(lqr.system, K);
  Status status =
      control::stabilityMargin(spectrum.modes, lqr.system.time) > -kInfinity ? Status::Solved : Status::Inaccurate;
  Value::Record result{{"A", matrixValue(control::closedLoop(lqr.system, K))},
                       {"poles", complexValue(spectrum.modes)},
                       {"stable", spectrum.stable}};
  if (spectrum.stable) {
    const auto P = control::costMatrix(lqr, K);
    const double residual = P ? control::costResidual(lqr, *P, K).relative() : kInfinity;
    if (!(residual <= 1e-9)) status = Status::Inaccurate;
    result.emplace_back("residuals", Value::Record{{"lyapunov", residual}});
    if (P) result.emplace_back("P", matrixValue(*P));
    if (P && x0.size() > 0) result.emplace_back("cost", control::quadraticForm(*P, x0));
  }
  if (problem["duration"].present()) {
    const control::Motion motion = readAndSimulate(problem, lqr, K);
    if (status == Status::Solved) status = motion.status;
    result.emplace_back("motion", motionValue(motion));
  }
  result.emplace(result.begin(), "status", toString(status));
  return result;
}

control::CartPole readCartPole(const Input& problem) {
  const control::CartPole usual;
  return {problem["cartMass"].positive(usual.cartMass), problem["poleMass"].positive(usual.poleMass),
          problem["length"].positive(usual.length), problem["gravity"].positive(usual.gravity),
          problem["forceLimit"].positive(usual.forceLimit)};
}

/// A matrix, or a flat list of its diagonal.
Matrix readCartPoleWeight(const Input& input) {
  const bool isDiagonal = input.value().size() > 0 && !input.value().item(0).isList();
  return isDiagonal ? Matrix(readVector(input, 4).asDiagonal()) : readSymmetricMatrix(input, 4);
}

Value cartPole(const Input& problem) {
  const control::CartPole plant = readCartPole(problem);
  const Matrix Q = readCartPoleWeight(problem["Q"]);
  const control::LqrProblem lqr = control::lqrProblem(plant.linearised(), Q, control::readInputWeight(problem["R"], 1));
  const Vector x0 = readVector(problem["x0"], 4);
  const double duration = problem["duration"].positive(10);
  const int samples = control::readSamples(problem["samples"]);
  control::LqrSolution solution = control::solveLqr(lqr);
  Value::Record extras{{"A", matrixValue(lqr.system.A)},
                       {"B", matrixValue(lqr.system.B)},
                       {"openLoopPoles", complexValue(control::modesOf(lqr.system.A))}};
  if (solution.status == Status::Solved) {
    const control::Motion motion = control::simulateCartPole(plant, lqr, solution.K, x0, duration, samples);
    solution.status = motion.status;
    extras.insert(extras.end(), {{"cost", control::quadraticForm(solution.P, x0)},
                                 {"motion", motionValue(motion)},
                                 {"fallen", control::hasFallen(motion.x.row(motion.x.rows() - 1))}});
  }
  Value::Record result = regulatorRecord(solution);
  result.insert(result.end(), extras.begin(), extras.end());
  return result;
}

}  // namespace

Kinds lqrKinds() {
  return {{"lqr", {"A", "B", "Q", "R", "N", "time", "horizon", "terminal", "x0", "samples"}, regulator},
          {"closed-loop", {"A", "B", "K", "Q", "R", "N", "time", "x0", "duration", "samples"}, closedLoopKind},
          {"cart-pole",
           {"Q", "R", "x0", "duration", "samples", "cartMass", "poleMass", "length", "gravity", "forceLimit"},
           cartPole}};
}

}  // namespace saddlepoint::api
