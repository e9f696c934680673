#include "optim/nonlinear/sqp.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"
#include "optim/descent/quadratic_model.hpp"
#include "optim/nonlinear/feasibility.hpp"
#include "optim/nonlinear/merit.hpp"
#include "optim/nonlinear/optimality.hpp"

namespace saddlepoint::optim {
namespace {

/// Restorations and moves to lower ground, together.
constexpr int kMostJumps = 60;
/// Steps in a row that may gain nothing, or stay infeasible.
constexpr int kMostFruitlessSteps = 20;
constexpr int kMostInfeasibleSteps = 60;
/// Far from the start, rounding can keep iterates that are on their way to infinity from arriving.
constexpr int kMostFarSteps = 500;
constexpr double kNearlyFeasible = 1e-7;

class Sqp {
 public:
  Sqp(const NonlinearProgram& program, const Vector& start, const MinimizeOptions& options)
      : program_(program),
        options_(options),
        start_(start),
        model_(program, start),
        face_(program, model_, {}),
        merit_(program),
        runaway_(start, model_.objective) {}

  MinimizeResult run() {
    std::optional<Ending> ending;
    while (!ending) ending = iterate();
    const bool hasMultipliers = ending->status == Status::Solved || ending->status == Status::Limit;
    face_.multipliers = hasMultipliers ? tidyMultipliers(model_, face_) : Vector::Zero(program_.constraintCount());
    record({}, 0);
    const MinimizeResiduals residuals{maxAbs(lagrangianGradient()), maxAbs(model_.violations),
                                      maxAbs(face_.multipliers.cwiseProduct(model_.constraints.c))};
    return {ending->status,    ending->message, Method::Sqp, model_.x,         model_.objective,
            face_.multipliers, iterations_,     residuals,   std::move(trace_)};
  }

 private:
  std::optional<Ending> iterate() {
    const Subproblem subproblem(model_, face_, radius_);
    const std::optional<SqpStep> step = solve(subproblem);
    if (step && maxAbs(step->p) <= options_.tolerance * std::min(radius_, 1.0) && keepsFace(*step))
      return conclude(*step);
    if (iterations_ >= options_.maxIterations || outOfTime({.residual = maxAbs(lagrangianGradient())})) {
      return endings::kLimit;
    }
    if (!step) return restore(model_.x);

    // Letting the weights decay is faster, but only rising ones rule out cycles.
    merit_.reweigh(step->multipliers, iterations_ > 300);
    const std::optional<MeritStep> taken = merit_.search(model_, subproblem, step->p);
    if (model_.isFeasible(kNearlyFeasible)) {
      infeasibleSteps_ = 0;
    } else if (!taken || taken->alpha < 1e-4 || ++infeasibleSteps_ > kMostInfeasibleSteps) {
      return restore(model_.x);
    }
    if (!taken || fruitlessSteps_ > kMostFruitlessSteps) return conclude(*step);
    advance(*step, *taken);
    if (runaway_.isFar(model_.x) && ++farSteps_ > kMostFarSteps) return endings::kRanAway;
    const std::optional<Ending> ending = runaway_.observe(model_.x, model_.objective);
    return ending ? confirmRunaway(*ending) : std::nullopt;
  }

  std::optional<SqpStep> solve(const Subproblem& subproblem) const {
    const Vector& g = model_.constraints.c;
    std::optional<SqpStep> step = subproblem.solve(g);
    if (step || !model_.isFeasible(1e-11)) return step;
    // Dependent constraints can contradict each other by a violation that does not matter.
    return subproblem.solve(g - g.cwiseSign().cwiseProduct(model_.violations));
  }

  /// Otherwise the step may be short only because B was built for the wrong face.
  bool keepsFace(const SqpStep& step) const {
    for (Index i = 0; i < face_.multipliers.size(); ++i) {
      const bool isActive = std::count(step.active.begin(), step.active.end(), i) > 0 ||
                            model_.isWithin(i, model_.constraints.c[i], options_.tolerance);
      if (face_.multipliers[i] != 0 && !isActive) return false;
    }
    return true;
  }

  void advance(const SqpStep& step, const MeritStep& taken) {
    const double length = maxAbs(step.p);
    fruitlessSteps_ = taken.gains || length < 0.9 * shortestStep_ ? 0 : fruitlessSteps_ + 1;
    shortestStep_ = taken.gains ? length : std::min(length, shortestStep_);
    radius_ = std::clamp(taken.alpha == 1 ? 4 * radius_ : taken.alpha * length, 1e-3, 1e3);
    record((taken.model.x - model_.x) / taken.alpha, taken.alpha);
    ++iterations_;
    settleAt(taken.model, step.active);
  }

  /// Nothing if the run goes on from lower ground.
  std::optional<Ending> conclude(const SqpStep& last) {
    const Vector p = polish(last);
    const KktFinding finding = examineKktPoint(program_, model_, face_, p, options_.tolerance);
    if (finding.lower) return jumpTo(*finding.lower, finding.ending);
    const bool isFlat = face_.curvatures.size() > 0 && face_.curvatures[0] <= 1e-13 * face_.scale;
    const bool isDoubtful = finding.ending.status != Status::Solved || !hasLinearConstraints(program_);
    return isFlat && isDoubtful && runaway_.isFar(model_.x) ? endings::kRanAway : finding.ending;
  }

  /// Takes a few full Newton steps, keeps the point whose step is shortest, and returns that step. Beside a weakly
  /// active constraint the steps do not shrink every time.
  Vector polish(SqpStep best) {
    LinearModel model = model_;
    std::optional<SqpStep> step = best;
    for (int round = 0; round < 6 && step && maxAbs(step->p) <= std::max(options_.tolerance, 1e-6); ++round) {
      model = LinearModel(program_, withExactZeros(model.pointAt(step->p)));
      if (!model.isDefined()) break;
      step = Subproblem(model, Face(program_, model, step->active), 1).solve(model.constraints.c);
      if (!step || maxAbs(step->p) > maxAbs(best.p) + 16 * kEpsilon) continue;
      model_ = model;
      best = *step;
      if (maxAbs(best.p) <= 2 * kEpsilon) break;
    }
    face_ = Face(program_, model_, best.active);
    return best.p;
  }

  std::optional<Ending> restore(const Vector& from) {
    const Restoration restored = restoreFeasibility(program_, from);
    if (!restored.isFeasible) {
      record(restored.x - model_.x, 1);
      ++iterations_;
      model_ = LinearModel(program_, restored.x);
      return hasLinearConstraints(program_) ? endings::kContradictory : endings::kLocallyInfeasible;
    }
    const std::optional<Vector> inside = enterDomain(program_, restored.x);
    if (!inside) return endings::kOutsideDomain;
    return *inside == model_.x ? endings::kNotKkt : jumpTo(*inside, endings::kNotKkt);
  }

  /// Far away every violation looks small, and an objective that falls outside the feasible set proves nothing.
  std::optional<Ending> confirmRunaway(const Ending& ending) {
    const std::optional<Vector> feasible =
        projectOntoConstraints(program_, model_.x, Vector::Zero(face_.multipliers.size()));
    const double middle = (program_.f(start_) + model_.objective) / 2;
    if (feasible && (ending.status != Status::Unbounded || program_.f(*feasible) < middle) &&
        restoreFeasibility(program_, start_).isFeasible) {
      model_ = LinearModel(program_, *feasible);
      return ending;
    }
    if (std::exchange(hasRestarted_, true)) return endings::kRanAway;
    runaway_ = Runaway(start_, program_.f(start_));
    return restore(start_);
  }

  std::optional<Ending> jumpTo(const Vector& x, const Ending& otherwise) {
    const LinearModel next(program_, x);
    if (next.objective == -kInfinity) return endings::kUnbounded;
    if (++jumps_ > kMostJumps || !next.isDefined()) return otherwise;
    if (iterations_ >= options_.maxIterations) return endings::kLimit;
    record(x - model_.x, 1);
    ++iterations_;
    std::vector<Index> active;
    for (Index i = 0; i < program_.constraintCount(); ++i) {
      if (next.isWithin(i, next.constraints.c[i], kNearlyFeasible)) active.push_back(i);
    }
    settleAt(next, active);
    radius_ = 0.1;
    fruitlessSteps_ = infeasibleSteps_ = 0;
    return std::nullopt;
  }

  void settleAt(const LinearModel& model, const std::vector<Index>& active) {
    model_ = model;
    face_ = Face(program_, model_, active);
  }

  Vector lagrangianGradient() const { return model_.lagrangianGradient(face_.multipliers).cwiseQuotient(model_.units); }

  void record(const Vector& direction, double alpha) {
    if (!options_.trace) return;
    trace_.push_back(
        {model_.x, model_.objective, lagrangianGradient().norm(), maxAbs(model_.violations), direction, alpha});
  }

  const NonlinearProgram& program_;
  const MinimizeOptions& options_;
  Vector start_;
  LinearModel model_;
  Face face_;
  Merit merit_;
  Runaway runaway_;
  double radius_ = 1;
  double shortestStep_ = kInfinity;
  int iterations_ = 0, jumps_ = 0, fruitlessSteps_ = 0, infeasibleSteps_ = 0, farSteps_ = 0;
  bool hasRestarted_ = false;
  std::vector<Iterate> trace_;
};

}  // namespace

MinimizeResult solveBySqp(const NonlinearProgram& program, const Vector& start, const MinimizeOptions& options) {
  return Sqp(program, start, options).run();
}

}  // namespace saddlepoint::optim
