#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "control/controllability/controllability.hpp"
#include "control/lqr/riccati.hpp"
#include "grading/checks/controllability.hpp"
#include "grading/checks/lqr_mistakes.hpp"

namespace saddlepoint::grading {
namespace {

using control::LqrProblem;
using control::LqrSolution;
using control::Time;

/// Larger answers are not searched for another root of the Riccati equation. This affects only the feedback.
constexpr Index kMostSearchedEntries = 36;

LqrSolution optimalRegulator(const Input& input, const LqrProblem& problem) {
  LqrSolution solution = control::solveLqr(problem);
  if (solution.status != Status::Solved) {
    input[solution.obstacle == control::LqrObstacle::Unstabilizable ? "B" : "Q"].fail(concat(
        {"leaves this question without a right answer: the problem's status is ", toString(solution.status), "."}));
  }
  return solution;
}

std::string stabilitySentence(const control::Spectrum& spectrum, Time time) {
  const std::string region =
      time == Time::Continuous ? "in the open left half-plane" : "strictly inside the unit circle";
  if (spectrum.stable) return concat({"Every pole of $A - BK$ lies ", region, "."});
  const Complex worst = *std::min_element(spectrum.modes.begin(), spectrum.modes.end(), [&](Complex a, Complex b) {
    return control::stabilityMargin(a, time) < control::stabilityMargin(b, time);
  });
  const Complex shown(std::abs(worst.real()) < 1e-13 * std::abs(worst) ? 0 : worst.real(), worst.imag());
  return concat({"With your answer, $A - BK$ has the pole ", complexText(shown), ", which is not ", region, "."});
}

bool noteStability(Judgement& judgement, const control::System& system, const Matrix& K) {
  const control::Spectrum spectrum = control::closedLoopSpectrum(system, K);
  return judgement.note("stability", spectrum.stable, stabilitySentence(spectrum, system.time));
}

/// Whether a matrix near the typed one makes `equation` vanish. The equation gives nothing where it is undefined.
bool solvesNearby(const Reading& reading,
                  const std::function<std::optional<control::RiccatiResidual>(const Matrix&)>& equation) {
  const Matrix undefined = Matrix::Constant(reading.rows, reading.cols, std::nan(""));
  const Residuals residuals = [&](const Vector& entries) {
    const auto residual = equation(fromRowMajor(entries, reading.cols)).value_or(control::RiccatiResidual{undefined});
    std::vector<Residual> list;
    appendEquations(list, residual.value, Matrix::Constant(reading.rows, reading.cols, residual.magnitude));
    return list;
  };
  return undefined.size() <= kMostSearchedEntries &&
         isClose(judgeByDistance({reading}, [&](const Box& box) { return findInBox(box, residuals).has_value(); }));
}

void noteOtherRoot(Judgement& judgement) {
  judgement.note("non-stabilising root", false,
                 "Your answer comes from a solution of the Riccati equation, but it has several. Take the one that "
                 "makes $A - BK$ stable.");
}

/// K − (the best gain against K's own cost), which vanishes exactly at the gains of Riccati solutions.
std::optional<control::RiccatiResidual> gainImprovement(const LqrProblem& problem, const Matrix& K) {
  const auto P = control::costMatrix(problem, K);
  const auto better = P ? control::gainFor(problem, *P) : std::nullopt;
  if (!better) return std::nullopt;
  return control::RiccatiResidual{K - *better, maxAbs(K)};
}

std::string optimalitySentence(const LqrProblem& problem, const LqrSolution& truth, const Matrix& K, bool stable) {
  const auto P = stable ? control::costMatrix(problem, K) : std::nullopt;
  if (!P) return concat({"$K = ", matrixTex(K), "$ is not the optimal gain", problem.horizon ? " at time 0." : "."});
  Index i = 0;
  const double excess = (*P - truth.P).diagonal().maxCoeff(&i);
  const std::string share =
      truth.P(i, i) > 0 && excess > 0 ? concat({" by ", decimalText(100 * excess / (*P)(i, i), 2), "%"}) : "";
  return concat({"From $x_0 = ", vectorTex(Vector::Unit(K.cols(), i)), "$ your gain costs ", numberText((*P)(i, i)),
                 ", and another gain lowers that", share, "."});
}

Judgement judgeGain(const LqrProblem& problem, const LqrSolution& truth, const Reading& reading) {
  // K can vanish by cancellation, so its error is measured against the gain that terms of one sign would give.
  LqrProblem uncancelled = problem;
  uncancelled.system.B = problem.system.B.cwiseAbs();
  const double terms = maxAbs(control::gainFor(uncancelled, truth.P.cwiseAbs()).value_or(truth.K));
  Judgement judgement{judgeAgainst(reading, truth.K, 1e-11 * maxAbs(truth.K) + 1e-14 * terms)};
  const Matrix K = typedMatrix(reading);
  const bool stable = !problem.horizon && noteStability(judgement, problem.system, K);
  if (isClose(judgement.verdict)) {
    judgement.note("optimality", true, "No other input has a lower cost, from any initial state.");
    return judgement;
  }
  judgement.note("optimality", false, optimalitySentence(problem, truth, K, stable));
  noteGainMistake(judgement, problem, truth, reading);
  if (!problem.horizon && !stable &&
      solvesNearby(reading, [&](const Matrix& gain) { return gainImprovement(problem, gain); })) {
    noteOtherRoot(judgement);
  }
  return judgement;
}

bool noteSymmetry(Judgement& judgement, const Reading& reading) {
  const Box box = boxAround({reading}, Precision::AsRounded);
  const Matrix gap = fromRowMajor(box.lower, reading.cols) - fromRowMajor(box.upper, reading.cols).transpose();
  Index i = 0;
  Index j = 0;
  if (gap.maxCoeff(&i, &j) <= 0) return judgement.note("symmetry", true, "Your $P$ is symmetric.");
  const auto entry = [&](Index row, Index col) {
    return concat({"$P_{", std::to_string(row + 1), ",", std::to_string(col + 1),
                   "} = ", numberTex(typedMatrix(reading)(row, col)), "$"});
  };
  return judgement.note("symmetry", false,
                        concat({"$P$ must be symmetric, but you have ", entry(i, j), " and ", entry(j, i), "."}));
}

void explainAlgebraicRiccati(Judgement& judgement, const LqrProblem& problem, const Reading& reading) {
  const auto equation = [&](const Matrix& typed) -> std::optional<control::RiccatiResidual> {
    const Matrix P = symmetricPart(typed);
    const auto K = control::gainFor(problem, P);
    if (!K) return std::nullopt;
    return control::riccatiResidual(problem, P, *K);
  };
  const Matrix P = symmetricPart(typedMatrix(reading));
  const auto K = control::gainFor(problem, P);
  if (!K) {
    judgement.note("equation", false,
                   "Your $P$ gives no gain: the matrix to invert is singular, or the numbers overflow.");
    return;
  }
  const bool right = isClose(judgement.verdict);
  const bool stable = noteStability(judgement, problem.system, *K);
  const bool solves = right || (!stable && solvesNearby(reading, equation));
  judgement.note("equation", solves,
                 solves ? "Your $P$ solves the Riccati equation."
                        : concat({"With your $P$ the Riccati equation leaves $",
                                  matrixTex(control::riccatiResidual(problem, P, *K).value), "$ instead of zero."}));
  if (solves && !right) noteOtherRoot(judgement);
}

Judgement judgeRiccati(const LqrProblem& problem, const LqrSolution& truth, const Reading& reading) {
  Judgement judgement{judgeAgainst(reading, truth.P, 1e-11 * maxAbs(truth.P))};
  const bool right = isClose(judgement.verdict);
  if (!noteSymmetry(judgement, reading) && !right) return judgement;
  if (problem.horizon) {
    judgement.note(
        "equation", right,
        concat({"Run backwards from the terminal weight, the Riccati equation ", right ? "arrives" : "does not arrive",
                " at $P(0) = ", matrixTex(typedMatrix(reading)), "$."}));
  } else {
    explainAlgebraicRiccati(judgement, problem, reading);
  }
  if (!right) noteRiccatiMistake(judgement, problem, truth, reading);
  return judgement;
}

Judgement judgeStabilizing(const control::System& system, const Matrix& K) {
  Judgement judgement;
  if (noteStability(judgement, system, K)) {
    judgement.verdict = Verdict::Correct;
  } else if (control::closedLoopSpectrum(system, -K).stable) {
    judgement.note("sign convention", false, "Your gain is written for $u = Kx$. Here $u = -Kx$.");
  } else if (control::closedLoopSpectrum({system.A.transpose(), system.B, system.time}, K).stable) {
    judgement.note("transpose", false, "Your gain stabilises the system with $A^\\top$ in place of $A$.");
  } else if (system.time == Time::Discrete && control::closedLoopSpectrum({system.A, system.B}, K).stable) {
    judgement.note("kind of time", false,
                   "Your poles are in the left half-plane, which is the test for continuous time.");
  }
  return judgement;
}

Field gainField(const control::System& system) {
  return {"K", Shape::matrix(system.B.cols(), system.B.rows()), "$K$"};
}

Question poseGain(const Input& input, const Input&) {
  const LqrProblem problem = control::readLqrProblem(input);
  const LqrSolution truth = optimalRegulator(input, problem);
  return {{gainField(problem.system)}, [=](const Answer& answer) { return judgeGain(problem, truth, answer.at("K")); }};
}

Question poseRiccati(const Input& input, const Input&) {
  const LqrProblem problem = control::readLqrProblem(input);
  const LqrSolution truth = optimalRegulator(input, problem);
  return {{{"P", Shape::matrix(truth.P.rows(), truth.P.cols()), "$P$"}},
          [=](const Answer& answer) { return judgeRiccati(problem, truth, answer.at("P")); }};
}

Question poseStabilizing(const Input& input, const Input&) {
  const control::System system = control::readSystem(input);
  if (!control::analyseControllability(system).uncontrollable.stable) {
    input["B"].fail("cannot move a mode that is not stable, so no gain stabilises the system.");
  }
  return {{gainField(system)},
          [=](const Answer& answer) { return judgeStabilizing(system, typedMatrix(answer.at("K"))); }};
}

}  // namespace

Checks lqrChecks() {
  return {
      {"lqr/gain", "lqr", poseGain}, {"lqr/riccati", "lqr", poseRiccati}, {"lqr/stabilizing", "lqr", poseStabilizing}};
}

}  // namespace saddlepoint::grading
