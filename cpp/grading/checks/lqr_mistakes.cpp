#include "grading/checks/lqr_mistakes.hpp"

#include "base/decompositions.hpp"
#include "grading/tolerance.hpp"

namespace saddlepoint::grading {
namespace {

using control::LqrProblem;
using control::LqrSolution;

struct LqrSlip {
  const char* name;
  const char* message;
  /// Empty where the slip leads nowhere.
  Matrix answer;
};

bool isMultipleOfIdentity(const Matrix& M) {
  return M == M(0, 0) * Matrix::Identity(M.rows(), M.cols());
}

/// Weights of different sizes can be swapped only as multiples of the identity.
LqrProblem withWeightsSwapped(LqrProblem problem) {
  if (problem.Q.rows() == problem.R.rows()) {
    std::swap(problem.Q, problem.R);
  } else if (isMultipleOfIdentity(problem.Q) && isMultipleOfIdentity(problem.R)) {
    const double q = problem.Q(0, 0);
    problem.Q.diagonal().setConstant(problem.R(0, 0));
    problem.R.diagonal().setConstant(q);
  }
  return problem;
}

Matrix inverseWeight(const Matrix& R) {
  return solveLinear(R, Matrix::Identity(R.rows(), R.rows())).value_or(R);
}

/// Right answers to a misread problem. `part` picks K or P.
std::vector<LqrSlip> misreadings(const LqrProblem& problem, Matrix LqrSolution::*part) {
  const auto answerIf = [&](const std::function<void(LqrProblem&)>& misread) {
    LqrProblem other = problem;
    misread(other);
    const LqrSolution solution = control::solveLqr(other);
    return solution.status == Status::Solved ? solution.*part : Matrix();
  };
  const bool discrete = problem.system.time == control::Time::Discrete;
  return {
      {"missing inverse", "This is what comes out if $R$ is left out of the Riccati equation.",
       answerIf([](LqrProblem& p) { p.R.setIdentity(); })},
      {"missing inverse", "This is what comes out with $R$ and $R^{-1}$ exchanged.",
       answerIf([](LqrProblem& p) { p.R = inverseWeight(p.R); })},
      {"transpose", "This is the answer for $A^\\top$ in place of $A$. Check which side the transpose is on.",
       answerIf([](LqrProblem& p) { p.system.A.transposeInPlace(); })},
      {"swapped weights", "This is the answer with the weights swapped. Here $Q$ weighs the state and $R$ the input.",
       answerIf([](LqrProblem& p) { p = withWeightsSwapped(p); })},
      {"cross term", "This is the answer without the cross term $2x^\\top Nu$.",
       answerIf([](LqrProblem& p) { p.N.setZero(); })},
      {"horizon", "This is the answer for an infinite horizon.", answerIf([](LqrProblem& p) { p.horizon.reset(); })},
      {"kind of time",
       discrete ? "This solves the continuous-time equation, but the system moves in steps."
                : "This solves the discrete-time equation, but the system moves in continuous time.",
       answerIf([&](LqrProblem& p) {
         p.system.time = discrete ? control::Time::Continuous : control::Time::Discrete;
         p.horizon.reset();
       })},
  };
}

bool noteFirstSlip(Judgement& judgement, const std::vector<LqrSlip>& slips, const Reading& reading) {
  for (const LqrSlip& slip : slips) {
    if (slip.answer.size() == 0 || !isClose(judgeAgainst(reading, slip.answer, 1e-11 * maxAbs(slip.answer)))) continue;
    judgement.note(slip.name, false, slip.message);
    return true;
  }
  return false;
}

}  // namespace

void noteGainMistake(Judgement& judgement, const LqrProblem& problem, const LqrSolution& truth, const Reading& K) {
  const bool continuous = problem.system.time == control::Time::Continuous;
  const char* const factor =
      "Look for a stray factor of 2: the cost has no ½, and the 2s cancel when you minimise over $u$.";
  const std::vector<LqrSlip> slips{
      {"sign convention", "Your gain is written for $u = Kx$. Here $u = -Kx$.", -truth.K},
      {"missing inverse", "The gain needs the factor $R^{-1}$ in front of $B^\\top P$.",
       continuous ? product(problem.R, truth.K) : Matrix()},
      {"missing inverse", "The gain has $R^{-1}$, not $R$, in front of $B^\\top P$.",
       continuous ? product(problem.R, product(problem.R, truth.K)) : Matrix()},
      {"kind of time",
       "$R^{-1}B^\\top P$ is the continuous-time gain. In discrete time it is $(R + B^\\top PB)^{-1}B^\\top PA$.",
       continuous ? Matrix() : product(inverseWeight(problem.R), transposeTimes(problem.system.B, truth.P))},
      {"factor of two", factor, 2 * truth.K},
      {"factor of two", factor, truth.K / 2}};
  if (!noteFirstSlip(judgement, slips, K)) noteFirstSlip(judgement, misreadings(problem, &LqrSolution::K), K);
}

void noteRiccatiMistake(Judgement& judgement, const LqrProblem& problem, const LqrSolution& truth, const Reading& P) {
  const char* const factor =
      "Look for a stray factor of 2: here the cost has no ½, and its least value is $x_0^\\top Px_0$.";
  const std::vector<LqrSlip> slips{
      {"sign convention", "Some books write the equation for $-P$. Here the least cost is $x_0^\\top Px_0$.", -truth.P},
      {"factor of two", factor, 2 * truth.P},
      {"factor of two", factor, truth.P / 2}};
  if (!noteFirstSlip(judgement, slips, P)) noteFirstSlip(judgement, misreadings(problem, &LqrSolution::P), P);
}

}  // namespace saddlepoint::grading
