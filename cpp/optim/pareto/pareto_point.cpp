#include "optim/pareto/pareto_point.hpp"

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"
#include "expr/algebra.hpp"
#include "optim/kkt/best_minimum.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/nonlinear/program_builder.hpp"

namespace saddlepoint::optim {
namespace {

/// Near a smooth minimum of one objective a loss of δ buys a gain of √δ, so a gain must exceed the root of the loss
/// that is put down to rounding. Both are relative to the objective's scale.
constexpr double kNegligibleLoss = 1e-13;
constexpr double kLeastParetoGain = 2e-6;
constexpr double kLeastWeakGain = 1e-10;

/// What `better` gains over x in each objective, relative to its scale; −1 throughout if it is not feasible.
Vector relativeGains(const MultiObjectiveProgram& program, const Vector& x, const Vector& better) {
  Vector gains = (program.values(x) - program.values(better)).cwiseQuotient(program.scales(x));
  if (!gains.hasNaN() && localModel(program.feasibleSet, better).violated.empty()) return gains;
  return Vector::Constant(gains.size(), -1);
}

Decision decisionWithoutWitness(const BestMinimum& best) {
  return best.convex && best.status == Status::Solved ? Decision::Holds : Decision::Undecided;
}

DominanceTest testPareto(const MultiObjectiveProgram& program, const Vector& x) {
  ProgramBuilder builder(program.feasibleSet);
  for (const expr::Function& f : program.objectives) builder.require(f.formula() - f(x));
  const NonlinearProgram sum = program.weightedSum(program.scales(x).cwiseInverse());
  const BestMinimum best = bestMinimum(builder.minimizing(sum.f.formula()), x);
  const Vector gains = relativeGains(program, x, best.x);
  if (gains.maxCoeff() <= kLeastParetoGain) return {decisionWithoutWitness(best)};
  return gains.minCoeff() >= -kNegligibleLoss ? DominanceTest{Decision::Fails, best.x} : DominanceTest{};
}

DominanceTest testWeakPareto(const MultiObjectiveProgram& program, const Vector& x) {
  ProgramBuilder builder(program.feasibleSet);
  const expr::Expression t = builder.addVariable();
  const Vector scales = program.scales(x);
  for (Index i = 0; i < scales.size(); ++i) {
    const expr::Function& f = program.objectives[i];
    builder.require((f.formula() - f(x)) / scales[i] + t);
  }
  builder.require(t - 1);
  const BestMinimum best = bestMinimum(builder.minimizing(-t), builder.extended(x));
  const Vector better = best.x.head(x.size());
  if (relativeGains(program, x, better).minCoeff() > kLeastWeakGain) return {Decision::Fails, better};
  return {decisionWithoutWitness(best)};
}

/// For a convex program: positive weights, or a weighted sum that has no other minimiser.
bool provesPareto(const MultiObjectiveProgram& program, const Vector& x, const ParetoMultipliers& kkt) {
  if (kkt.weights.minCoeff() > 0) return true;
  const Matrix H = program.weightedSum(kkt.weights).lagrangianHessian(x, kkt.multipliers);
  return H.allFinite() && symmetricEigen(H).values[0] > 1e-8 * maxAbs(H);
}

}  // namespace

std::optional<ParetoMultipliers> paretoMultipliers(const MultiObjectiveProgram& program, const Vector& x) {
  const LocalModel model = localModel(program.feasibleSet, x);
  const Index n = x.size(), k = program.objectiveCount(), active = model.cone.normals.rows();
  // The columns are the gradients at length 1 or 0, and the last row makes the weights add up to 1.
  Matrix A = Matrix::Zero(n + 1, k + active);
  Vector lengths = Vector::Ones(k), lower = Vector::Zero(k + active);
  for (Index i = 0; i < k; ++i) {
    const Vector gradient = program.objectives[i].gradient(x);
    A(n, i) = 1;
    if (gradient.allFinite() && maxAbs(gradient) <= 1e-10 * gradientScale(program.objectives[i], x)) continue;
    lengths[i] = gradient.norm();
    A.col(i).head(n) = gradient / lengths[i];
  }
  for (Index j = 0; j < active; ++j) {
    A.col(k + j).head(n) = model.cone.normals.row(j);
    if (model.cone.isEquality[j]) lower[k + j] = -kInfinity;
  }
  if (!A.allFinite()) return std::nullopt;
  const Vector b = Vector::Unit(n + 1, n);
  for (const double leastWeight : {1e-3, 0.0}) {
    lower.head(k).setConstant(leastWeight);
    const Vector u = boundedLeastSquares(A, b, lower, Vector::Constant(k + active, kInfinity));
    if (maxAbs(product(A, u) - b) > 1e-8) continue;
    ParetoMultipliers kkt{Vector::Zero(k), Vector::Zero(model.values.size())};
    for (Index i = 0; i < k; ++i) kkt.weights[i] = u[i] > 1e-7 ? u[i] / lengths[i] : 0;
    const double total = kkt.weights.sum();
    kkt.weights /= total;
    for (Index j = 0; j < active; ++j) {
      if (u[k + j] != 0)
        kkt.multipliers[model.active[j]] = u[k + j] / total / model.jacobian.row(model.active[j]).norm();
    }
    return kkt;
  }
  return std::nullopt;
}

ParetoAnalysis analyseParetoPoint(const MultiObjectiveProgram& program, const Vector& x) {
  ParetoAnalysis analysis{paretoMultipliers(program, x)};
  const bool isSufficient = analysis.kkt && program.isConvex();
  analysis.weak = isSufficient ? DominanceTest{Decision::Holds} : testWeakPareto(program, x);
  analysis.pareto =
      isSufficient && provesPareto(program, x, *analysis.kkt) ? DominanceTest{Decision::Holds} : testPareto(program, x);
  if (analysis.weak.decision == Decision::Fails && analysis.pareto.decision != Decision::Fails)
    analysis.pareto = analysis.weak;
  if (analysis.pareto.decision == Decision::Holds) analysis.weak = {Decision::Holds};
  return analysis;
}

}  // namespace saddlepoint::optim
