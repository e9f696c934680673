#include "optim/kkt/enumeration.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/input_error.hpp"
#include "base/progress.hpp"
#include "expr/algebra.hpp"
#include "optim/kkt/active_set_system.hpp"
#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::optim {
namespace {

constexpr std::size_t kMostActiveSetSystems = 20000;

bool hasLinearKktEquations(const NonlinearProgram& program) {
  const auto degree = [](const expr::Function& f) { return expr::polynomialDegree(f.formula()).value_or(3); };
  return degree(program.f) <= 2 && std::all_of(program.constraints.begin(), program.constraints.end(),
                                               [&](const Constraint& c) { return degree(c.g) <= 1; });
}

/// Smallest first, each sorted and with every equality.
std::vector<std::vector<Index>> activeSetGuesses(const NonlinearProgram& program, std::size_t most) {
  std::vector<std::vector<Index>> guesses(1);
  for (std::size_t k = 0; k < guesses.size() && static_cast<Index>(guesses[k].size()) < program.dimension(); ++k) {
    for (Index i = guesses[k].empty() ? 0 : guesses[k].back() + 1; i < program.constraintCount(); ++i) {
      if (program.constraints[i].isEquality) continue;
      std::vector<Index> larger = guesses[k];
      larger.push_back(i);
      guesses.push_back(std::move(larger));
    }
    if (guesses.size() > most) {
      throw InputError("constraints", concat({"constraints have more than ", std::to_string(most),
                                              " possible active sets, which is too many to try."}));
    }
  }
  for (std::vector<Index>& guess : guesses) {
    for (Index i = 0; i < program.constraintCount(); ++i) {
      if (program.constraints[i].isEquality) guess.insert(std::lower_bound(guess.begin(), guess.end(), i), i);
    }
  }
  return guesses;
}

/// Newton's method finds a multiple root to only a few digits.
bool isSameKktPoint(const Vector& a, const Vector& b, bool isLinear) {
  return maxAbs(a - b) <= (isLinear ? 1e-9 : 1e-4) * maxAbs(a) + (isLinear ? 1e-14 : 1e-8);
}

KktCandidate testedCandidate(const NonlinearProgram& program, const Vector& x, const Vector& multipliers) {
  KktCandidate candidate{x, multipliers, CandidateOutcome::Infeasible, localModel(program, x).violated};
  if (!candidate.culprits.empty()) return candidate;
  const double zero = 1e-9 * stationarityScale(program, x, multipliers);
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (program.constraints[i].isEquality || multipliers[i] >= 0) continue;
    if (-multipliers[i] * maxAbs(program.constraints[i].g.gradient(x)) > zero) candidate.culprits.push_back(i);
  }
  candidate.outcome = candidate.culprits.empty() ? CandidateOutcome::KktPoint : CandidateOutcome::NegativeMultiplier;
  return candidate;
}

/// Singular nonlinear equations may have an isolated solution, as x³ = 0 has, so the direction is followed a little.
bool liesOnContinuum(const NonlinearProgram& program, const ActiveSetSystem& system, const Vector& z, bool isLinear) {
  const Vector x = system.point(z);
  const double length = 1e-2 * std::max(maxAbs(x), 1e-2);
  for (const Vector& direction : system.freeDirections(z)) {
    if (isLinear) return true;
    const auto next = system.solveFrom(x + length * direction);
    if (!next) continue;
    const double moved = (system.point(*next) - x).norm() / length;
    const KktCandidate neighbour = testedCandidate(program, system.point(*next), system.multipliers(*next));
    if (moved > 0.5 && moved < 2 && neighbour.outcome == CandidateOutcome::KktPoint) return true;
  }
  return false;
}

/// Far out, tanh x is level to rounding and so seems stationary. But an analytic function that is constant on part of
/// a line is constant on all of it.
bool isLevelOnlyByRounding(const NonlinearProgram& program, const std::vector<Index>& active, const Vector& x) {
  const expr::Function& f = program.f;
  if (f.isPiecewise() || expr::polynomialDegree(f.formula())) return false;
  Matrix normals(active.size(), x.size());
  for (Index k = 0; k < normals.rows(); ++k) normals.row(k) = program.constraints[active[k]].g.gradient(x);
  Matrix directions = nullSpace(normals);
  const Matrix H = transposeTimes(directions, product(f.hessian(x), directions));
  if (H.allFinite()) directions = product(directions, symmetricEigen(H).vectors);
  // Where f has underflowed, only the way back to the origin may leave the level ground.
  const Vector inwards = product(directions, transposeTimes(directions, x));
  const double noise = 1e-14 * f.magnitude(x) + (f.underflows(x) ? 1e-280 : 0);
  const double size = 1 + maxAbs(x);
  for (Index k = 0; k <= directions.cols(); ++k) {
    const Vector d = k < directions.cols() ? Vector(directions.col(k)) : inwards.normalized();
    const auto changeAt = [&](double t) { return std::abs(f(x + t * d) - f(x)); };
    if (!(changeAt(0.01 * size) <= noise || changeAt(-0.01 * size) <= noise)) continue;
    for (const double t : {-x.dot(d), 1 - x.dot(d), size, -size, 4 * size, -4 * size}) {
      if (changeAt(t) > 1e6 * noise) return true;
    }
  }
  return false;
}

/// Tests x afresh, apart from the guess that led to it.
void recordKktPoint(const NonlinearProgram& program, const Vector& x, bool isolated, KktEnumeration& found) {
  for (KktPoint& point : found.points) {
    if (!isSameKktPoint(point.model.x, x, found.complete)) continue;
    point.isolated = point.isolated && isolated;
    return;
  }
  const LocalModel model = localModel(program, x);
  if (!model.isDefined()) return;
  const BestMultipliers best = bestMultipliers(model);
  if (kktConditions(program, model, best.multipliers).allHold()) {
    found.points.push_back({model, best, isolated});
  } else {
    found.complete = false;
  }
}

ActiveSetCase solvedCase(const NonlinearProgram& program, const std::vector<Index>& guess,
                         const std::vector<Vector>& starts, bool isLinear, KktEnumeration& found) {
  const ActiveSetSystem system(program, guess, starts.front());
  ActiveSetCase result{guess};
  bool hasContinuum = false;
  for (const Vector& start : starts) {
    auto z = system.solveFrom(start);
    if (!z) continue;
    if (isLinear) z = system.mostAdmissible(*z);
    const Vector x = system.point(*z);
    if (isLevelOnlyByRounding(program, guess, x)) continue;
    const auto isKnown = [&](const KktCandidate& known) { return isSameKktPoint(known.x, x, isLinear); };
    if (std::any_of(result.candidates.begin(), result.candidates.end(), isKnown)) continue;
    const KktCandidate candidate = testedCandidate(program, x, system.multipliers(*z));
    if (candidate.outcome == CandidateOutcome::KktPoint) {
      const bool isolated = !liesOnContinuum(program, system, *z, isLinear);
      // One point stands for the continuum.
      if (!isolated && hasContinuum) continue;
      hasContinuum = hasContinuum || !isolated;
      recordKktPoint(program, x, isolated, found);
    }
    result.candidates.push_back(candidate);
  }
  return result;
}

/// Where a continuum ends, more constraints are active and their equations have only that solution.
void markEndsOfContinua(const NonlinearProgram& program, std::vector<KktPoint>& points) {
  for (KktPoint& point : points) {
    for (const KktPoint& other : points) {
      if (!point.isolated || other.isolated) continue;
      const LocalModel near = localModel(program, point.model.x + 1e-2 * (other.model.x - point.model.x));
      point.isolated = !near.isDefined() || !kktConditions(program, near, bestMultipliers(near).multipliers).allHold();
    }
  }
}

}  // namespace

KktEnumeration enumerateKktPoints(const NonlinearProgram& program, const std::vector<Vector>& starts) {
  const bool isLinear = hasLinearKktEquations(program);
  const std::vector<Vector> tried = isLinear ? std::vector<Vector>{Vector::Zero(program.dimension())} : starts;
  KktEnumeration found{isLinear};
  const std::vector<std::vector<Index>> guesses = activeSetGuesses(program, kMostActiveSetSystems / tried.size());
  for (const std::vector<Index>& guess : guesses) {
    checkTime(shareDone(found.cases.size(), guesses.size()));
    found.cases.push_back(solvedCase(program, guess, tried, isLinear, found));
  }
  markEndsOfContinua(program, found.points);
  std::stable_sort(found.points.begin(), found.points.end(),
                   [](const KktPoint& a, const KktPoint& b) { return a.model.objective < b.model.objective; });
  return found;
}

}  // namespace saddlepoint::optim
