#include "control/controllability/controllability.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "base/random.hpp"
#include "grading/checks/controllability.hpp"

namespace saddlepoint::grading {
namespace {

using control::Controllability;
using control::System;

Controllability uncontrollableStructure(const Input& problem, const System& system) {
  Controllability structure = control::analyseControllability(system, control::readExactPair(problem, system));
  if (structure.controllable()) problem["B"].fail("makes the pair controllable, so this question has no right answer.");
  return structure;
}

/// Judges a vector that is not zero by whether the rows of M vanish on it.
Verdict judgeNullVector(const Reading& reading, const Matrix& M) {
  return judgeByDistance({reading}, [&](const Box& box) {
    return findInBox(box,
                     [&](const Vector& p) {
                       std::vector<Residual> residuals;
                       appendEquations(residuals, product(M, p), product(M.cwiseAbs(), p.cwiseAbs()));
                       return residuals;
                     })
        .has_value();
  });
}

/// Names the first block of the Kalman matrix that p fails to annihilate by more than its rounding.
std::string firstEffectOfInput(const System& system, const Reading& reading) {
  const Vector p = typedVector(reading);
  Matrix block = system.B;
  for (Index k = 0; k < p.size() && block.allFinite(); ++k, block = product(system.A, block)) {
    if (isClose(judgeNullVector(reading, block.transpose()))) continue;
    const std::string power = k == 0 ? "" : k == 1 ? "A" : concat({"A^{", std::to_string(k), "}"});
    const Vector effect = transposeTimes(block, p);
    return concat({"With your vector, $p^\\top ", power,
                   "B = ", effect.size() == 1 ? numberTex(effect[0]) : vectorTex(effect),
                   "$, which is not zero: the input does move $p^\\top x$."});
  }
  return concat({"No vector near ", vectorText(p), " is orthogonal to all of $B, AB, \\dots$ at once."});
}

Judgement judgeWitness(const System& system, const Controllability& structure, const Reading& reading) {
  Judgement judgement;
  if (maxAbs(typedVector(reading)) == 0) {
    judgement.note("nonzero", false,
                   "The zero vector is orthogonal to everything, so it shows nothing. A witness has $p \\ne 0$.");
    return judgement;
  }
  judgement.note("nonzero", true, "Your vector is not zero.");
  judgement.verdict = structure.rank() == 0 ? Verdict::Correct : judgeNullVector(reading, structure.reachable);
  if (isClose(judgement.verdict)) {
    judgement.note("orthogonality", true, "$p^\\top A^k B = 0$ for every $k$, so no input affects $p^\\top x$.");
    return judgement;
  }
  judgement.note("orthogonality", false, firstEffectOfInput(system, reading));
  if (system.B.cols() == 1 && isClose(judgeNullVector(reading, control::kalmanMatrix(system)))) {
    judgement.note(
        "right null vector", false,
        "Your vector solves $[B\\ AB\\ \\cdots]\\,p = 0$. A witness multiplies the Kalman matrix from the left.");
  } else if (isClose(judgeNullVector(reading,
                                     control::analyseControllability({system.A.transpose(), system.B}).reachable))) {
    judgement.note("transpose", false,
                   "Your vector would be a witness with $A^\\top$ in place of $A$. Check the product $AB$.");
  } else if (isClose(judgeNullVector(reading, structure.witnesses))) {
    judgement.note("reachable direction", false,
                   "Your vector is a direction that can be reached. A witness is orthogonal to all of those.");
  }
  return judgement;
}

Question poseWitness(const Input& problem, const Input&) {
  const System system = control::readSystem(problem, kMostGradedStates);
  const Controllability structure = uncontrollableStructure(problem, system);
  return {{{"vector", Shape::vector(system.A.rows()), "$p$"}},
          [=](const Answer& answer) { return judgeWitness(system, structure, answer.at("vector")); }};
}

/// `noise` is the error in a mode, in its imaginary part too.
std::vector<double> realModes(const std::vector<Complex>& modes, double noise) {
  std::vector<double> real;
  for (const Complex mode : modes) {
    if (std::abs(mode.imag()) <= noise) real.push_back(mode.real());
  }
  return real;
}

Judgement judgeMode(const System& system, const std::vector<double>& hidden, double noise, const Reading& reading) {
  const auto among = [&](const std::vector<double>& modes, double sign) {
    return judgeByDistance({reading}, [&](const Box& box) {
      return std::any_of(modes.begin(), modes.end(),
                         [&](double mode) { return box.contains(Vector::Constant(1, sign * mode), noise); });
    });
  };
  Judgement judgement{among(hidden, 1)};
  const bool right = isClose(judgement.verdict);
  const bool isMode = right || isClose(among(realModes(control::openLoopSpectrum(system).modes, noise), 1));
  const std::string typed = numberText(typedVector(reading)[0]);
  judgement.note("eigenvalue", isMode, concat({typed, isMode ? " is" : " is not", " an eigenvalue of $A$."}));
  judgement.note("rank drop", right,
                 concat({"At $\\lambda$ = ", typed, ", $[A - \\lambda I,\\ B]$ ",
                         right ? "loses rank, so no input moves this mode." : "has full rank."}));
  if (!isMode && isClose(among(hidden, -1))) {
    judgement.note("sign convention", false, "Check the sign: the test uses $A - \\lambda I$, not $A + \\lambda I$.");
  }
  return judgement;
}

Question poseMode(const Input& problem, const Input&) {
  const System system = control::readSystem(problem, kMostGradedStates);
  const Controllability structure = uncontrollableStructure(problem, system);
  const double noise = structure.exact ? 1e-14 * maxAbs(structure.hidden) : 1e-7 * maxAbs(system.A);
  const std::vector<double> hidden = realModes(structure.uncontrollable.modes, noise);
  if (hidden.empty()) problem["A"].fail("has no real uncontrollable mode, so this question has no right answer.");
  return {{{"mode", Shape::number(), "$\\lambda$"}},
          [=](const Answer& answer) { return judgeMode(system, hidden, noise, answer.at("mode")); }};
}

Judgement judgeInputMatrix(const Matrix& A, const Matrix& B) {
  const Controllability structure = control::analyseControllability({A, B});
  Judgement judgement{structure.controllable() ? Verdict::Correct : Verdict::Incorrect};
  judgement.note("rank", structure.controllable(),
                 concat({"With your $B$ the Kalman matrix has rank ", std::to_string(structure.rank()), " of ",
                         std::to_string(A.rows()), "."}));
  if (structure.controllable()) return judgement;
  judgement.note("modes", false,
                 concat({"Your input cannot move the mode ", complexText(structure.uncontrollable.modes[0]), "."}));
  if (control::analyseControllability({A.transpose(), B}).controllable()) {
    judgement.note("transpose", false,
                   "Your $B$ would work with $A^\\top$ in place of $A$. Hautus's test is about left eigenvectors.");
  }
  return judgement;
}

Question poseInputMatrix(const Input& problem, const Input&) {
  System system = control::readSystem(problem, kMostGradedStates);
  // If any B works, all but those in a few hyperplanes do.
  Random random(1);
  for (Index k = 0; k < system.B.size(); ++k) system.B(k) = static_cast<double>(random.integer(-1'000'000, 1'000'000));
  if (!control::analyseControllability(system).controllable()) {
    problem["B"].fail(
        concat({"has ", counted(system.B.cols(), "column"), ", and no matrix of that shape makes A controllable."}));
  }
  return {{{"B", Shape::matrix(system.B.rows(), system.B.cols()), "$B$"}},
          [A = system.A](const Answer& answer) { return judgeInputMatrix(A, typedMatrix(answer.at("B"))); }};
}

}  // namespace

void appendEquations(std::vector<Residual>& residuals, const Matrix& values, const Matrix& magnitudes) {
  for (Index k = 0; k < values.size(); ++k) residuals.push_back({values(k), magnitudes(k)});
}

Matrix fromRowMajor(const Vector& entries, Index cols) {
  return Eigen::Map<const Matrix>(entries.data(), cols, entries.size() / cols).transpose();
}

Checks controllabilityChecks() {
  return {{"controllability/witness", "controllability", poseWitness},
          {"controllability/mode", "controllability", poseMode},
          {"controllability/input", "controllability", poseInputMatrix},
          {"controllability/normal-form", "controllability", poseNormalForm}};
}

}  // namespace saddlepoint::grading
