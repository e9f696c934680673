#include "optim/qp/qp.hpp"

#include "base/progress.hpp"
#include "optim/qp/auxiliary.hpp"
#include "optim/qp/certificate.hpp"
#include "optim/qp/residuals.hpp"

namespace saddlepoint::optim {
namespace qp {
namespace {

/// Nearly every problem is settled by the first.
constexpr Strategy kStrategies[] = {{Scaling::Geometric, Precision::Ordinary, StepRule::Separate, 10, 1e-12, 10},
                                    {Scaling::Ruiz, Precision::Doubled, StepRule::Separate, 20, 1e-9},
                                    {Scaling::Literal, Precision::Doubled, StepRule::Common, 30, 1e-7}};

/// The priced errors are a sum of worst cases, so they may exceed a tolerance by this factor.
constexpr double kPriceAllowance = 20;

/// Looks for a solution, and failing that for a proof that there is none.
class Search {
 public:
  Search(const Model& model, const QpOptions& options)
      : model_(model), options_(options), budget_{options.maxIterations} {
    best_.point = {Vector::Zero(model.n()), Vector::Zero(model.size())};
  }

  QpResult run(double constant) {
    result_.status = settle();
    if (std::isinf(best_.residuals.worst())) {
      best_.residuals = residualsAt(model_, {Vector::Ones(model_.size())}, best_.point);
    }
    if (options_.trace && result_.status == Status::Solved)
      result_.trace.push_back({best_.point.x, 0, 0, best_.residuals});
    result_.x = best_.point.x;
    result_.z = best_.point.multipliers.head(model_.n());
    result_.y = best_.point.multipliers.tail(model_.m());
    result_.objective = objectiveAt(model_, result_.x) + constant;
    result_.residuals = best_.residuals;
    result_.iterations = budget_.used;
    for (QpIterate& iterate : result_.trace) iterate.objective = objectiveAt(model_, iterate.x) + constant;
    return std::move(result_);
  }

 private:
  Status settle() {
    if (hasCrossedBounds(model_) && acceptFarkas(best_.point.multipliers)) return Status::Infeasible;
    bool acceptable = false;
    for (const Strategy& strategy : kStrategies) {
      const Reduction reduction(model_, strategy.scaling);
      if (acceptFarkas(findContradictoryRow(model_, reduction.units()))) return Status::Infeasible;
      const Attempt tried =
          attempt(reduction, strategy, options_.tolerance, budget_, options_.trace ? &result_.trace : nullptr);
      if (tried.best.residuals.worst() < best_.residuals.worst()) best_ = tried.best;
      if (best_.residuals.worst() <= options_.tolerance) return Status::Solved;
      acceptable = isAcceptable(reduction.units());
      if (isInfeasible(reduction, strategy, tried.last)) return Status::Infeasible;
      if (isUnbounded(reduction, strategy, tried.last)) return Status::Unbounded;
      if (budget_.spent() || (acceptable && strategy.precision == Precision::Doubled)) break;
    }
    if (acceptable) return Status::Solved;
    return budget_.spent() ? Status::Limit : Status::Inaccurate;
  }

  /// Residuals above the tolerance must also be harmless to the objective.
  bool isAcceptable(const Units& units) const {
    return best_.residuals.worst() <= options_.acceptableTolerance &&
           pricedErrors(model_, units, best_.point) <= kPriceAllowance * options_.acceptableTolerance;
  }

  bool acceptFarkas(const std::optional<Vector>& multipliers) {
    if (multipliers) result_.certificate = {multipliers->tail(model_.m()), multipliers->head(model_.n())};
    return multipliers.has_value();
  }

  /// Also keeps a feasible point if it meets one.
  bool isInfeasible(const Reduction& reduction, const Strategy& strategy, const Point& last) {
    if (feasible_) return false;
    const Units& units = reduction.units();
    if (acceptFarkas(proveInfeasible(model_, units, last.multipliers, 0))) return true;
    if (outOfTime()) return false;
    Point nearest = leastViolation(reduction, strategy, budget_);
    if (acceptFarkas(proveInfeasible(model_, units, nearest.multipliers, strategy.leniency))) return true;
    nearest.multipliers.setZero();
    const QpResiduals residuals = residualsAt(model_, units, nearest);
    if (residuals.primal <= options_.tolerance) feasible_ = {nearest, residuals};
    return false;
  }

  bool isUnbounded(const Reduction& reduction, const Strategy& strategy, const Point& last) {
    if (!feasible_) return false;
    const Units& units = reduction.units();
    std::optional<Vector> ray = proveDescentRay(model_, units, last.x, 0);
    if (!ray) ray = proveDescentRay(model_, units, steepestRay(reduction, strategy, budget_), strategy.leniency);
    if (!ray) return false;
    result_.certificate.ray = *ray;
    best_ = *feasible_;
    return true;
  }

  const Model& model_;
  const QpOptions& options_;
  Budget budget_;
  Candidate best_;
  std::optional<Candidate> feasible_;
  QpResult result_;
};

}  // namespace
}  // namespace qp

QpResult solveQp(const QuadraticProgram& program, const QpOptions& options) {
  const qp::Model model = qp::toModel(program);
  return qp::Search(model, options).run(program.constant);
}

}  // namespace saddlepoint::optim
