// z = T x gives the controllable companion form when the rows of T fall into chains q, qA, qA², ..., each as long as a
// controllability index, and the input enters only at the end of a chain: with weight 1 if there is a single input.
#include <algorithm>

#include "base/decompositions.hpp"
#include "base/matrix_format.hpp"
#include "control/controllability/brunovsky.hpp"
#include "grading/checks/controllability.hpp"

namespace saddlepoint::grading {
namespace {

constexpr int kMostNormalFormStates = 8;

using ChainLengths = std::vector<int>;

/// Which of the conditions to impose.
struct FormConditions {
  bool shift = true;
  bool input = true;
};

std::vector<Residual> formResiduals(const control::System& system, const ChainLengths& lengths, FormConditions wanted,
                                    const Matrix& T) {
  const Matrix TA = product(T, system.A);
  const Matrix TB = product(T, system.B);
  const Matrix sizeA = product(T.cwiseAbs(), system.A.cwiseAbs());
  const Matrix sizeB = product(T.cwiseAbs(), system.B.cwiseAbs());
  std::vector<Residual> residuals;
  Index i = 0;
  for (const int length : lengths) {
    for (const Index last = i + length - 1; i < last; ++i) {
      if (wanted.shift) appendEquations(residuals, TA.row(i) - T.row(i + 1), sizeA.row(i));
      if (wanted.input) appendEquations(residuals, TB.row(i), sizeB.row(i));
    }
    if (wanted.input && TB.cols() == 1) residuals.push_back({TB(i, 0) - 1, sizeB(i, 0)});
    ++i;
  }
  return residuals;
}

bool isInvertibleBasis(Matrix T) {
  for (Index i = 0; i < T.rows(); ++i) T.row(i) = T.row(i).normalized();
  return singularValues(T).rank(1e-8) == T.rows();
}

/// The chains may come in any order.
Verdict judgeForm(const control::System& system, ChainLengths lengths, FormConditions wanted, const Reading& reading) {
  std::sort(lengths.begin(), lengths.end());
  Verdict best = Verdict::Incorrect;
  do {
    best = std::min(best, judgeByDistance({reading}, [&](const Box& box) {
                      const auto residuals = [&](const Vector& entries) {
                        return formResiduals(system, lengths, wanted, fromRowMajor(entries, reading.cols));
                      };
                      return residuals(box.typed).empty() || findInBox(box, residuals).has_value();
                    }));
  } while (best != Verdict::Correct && std::next_permutation(lengths.begin(), lengths.end()));
  return best;
}

void noteSingleInputMistakes(Judgement& judgement, const Matrix& truth, const Reading& reading) {
  const auto matches = [&](const Matrix& T) { return isClose(judgeAgainst(reading, T, 1e-12 * maxAbs(T))); };
  const auto inverse = solveLinear(truth, Matrix::Identity(truth.rows(), truth.rows()));
  if (inverse && matches(*inverse)) {
    judgement.note("inverse", false, "Your matrix works as $x = Tz$. The question uses $z = Tx$.");
  } else if (matches(truth.colwise().reverse())) {
    judgement.note("order of states", false, "Your states are in reverse order. Here the input enters the last one.");
  } else if (matches(truth.transpose())) {
    judgement.note("transpose", false,
                   "Your matrix has the new coordinates in its columns. In $z = Tx$ they are the rows.");
  }
}

Judgement judgeNormalForm(const control::System& system, const ChainLengths& lengths, const Matrix& example,
                          const Reading& reading) {
  const Matrix T = typedMatrix(reading);
  const bool single = system.B.cols() == 1;
  Judgement judgement{single && example.size() > 0 ? judgeAgainst(reading, example, 1e-12 * maxAbs(example))
                                                   : judgeForm(system, lengths, {}, reading)};
  // With one input, the conditions themselves make T invertible.
  const bool invertible = (single && isClose(judgement.verdict)) || isInvertibleBasis(T);
  const bool right = isClose(judgement.verdict);
  const bool shifts = right || isClose(judgeForm(system, lengths, {true, false}, reading));
  const bool enters = right || isClose(judgeForm(system, lengths, {false, true}, reading));
  if (!invertible) judgement.verdict = Verdict::Incorrect;
  judgement.note("invertible", invertible,
                 invertible ? "Your $T$ is invertible." : "Your $T$ is singular, so it is not a change of basis.");
  judgement.note("chain", shifts,
                 shifts
                     ? "Within a chain, each row of $T$ times $A$ is the next row."
                     : concat({"Within a chain, each row of $TA$ should be the next row of $T$, but yours gives $TA = ",
                               matrixTex(product(T, system.A)), "$."}));
  const std::string rule =
      single ? "$TB$ is the last unit vector" : "$TB$ is zero except in the last row of each chain";
  judgement.note("input", enters,
                 enters ? rule + "."
                        : concat({"In the normal form ", rule,
                                  ", but yours gives $TB = ", matrixTex(product(T, system.B)), "$."}));
  if (!right && shifts && enters)
    judgement.note("normal form", false, "No matrix near your $T$ meets both conditions at once.");
  if (!right && single && example.size() > 0) noteSingleInputMistakes(judgement, example, reading);
  return judgement;
}

}  // namespace

Question poseNormalForm(const Input& problem, const Input&) {
  const control::System system = control::readSystem(problem, kMostNormalFormStates);
  const control::Controllability structure =
      control::analyseControllability(system, control::readExactPair(problem, system));
  if (!structure.controllable()) problem["B"].fail("does not make the pair controllable, so there is no normal form.");
  const Matrix example = control::brunovskyForm(system, structure).T;
  return {{{"T", Shape::matrix(system.A.rows(), system.A.rows()), "$T$"}},
          [=](const Answer& answer) { return judgeNormalForm(system, structure.indices(), example, answer.at("T")); }};
}

}  // namespace saddlepoint::grading
