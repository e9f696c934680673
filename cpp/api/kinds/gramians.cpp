#include <cmath>

#include "api/kind.hpp"
#include "api/kinds/motion_value.hpp"
#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "base/progress.hpp"
#include "control/gramians/rank_test.hpp"
#include "control/gramians/steering.hpp"
#include "expr/print.hpp"

namespace saddlepoint::api {
namespace {

/// Whether the problem is about an output matrix C rather than an input matrix B.
bool asksForObservability(const Input& problem) {
  if (problem["B"].present() && problem["C"].present()) problem["C"].fail("cannot be given together with B.");
  return problem["C"].present();
}

/// Φ or W at each reported time, from those of the intervals between.
Value gramianTrace(const Input& problem, const control::VaryingSystem& system, bool ofTransition) {
  const Vector t = evenlySpaced(system.timeline.start, system.timeline.end, problem["samples"].integer(2, 1000, 21));
  const Index n = system.states();
  Matrix M = Matrix::Identity(n, n) * (ofTransition ? 1.0 : 0.0);
  Value::List trace;
  for (Index k = 0; k < t.size(); ++k) {
    checkTime(shareDone(k, t.size()));
    if (k > 0) {
      const control::Gramian part = control::gramian({system.A, system.B, t[k - 1], t[k]});
      if (part.status != Status::Solved) break;
      M = product(part.transition, M);
      if (!ofTransition) M = timesTranspose(M, part.transition) + part.W;
    }
    trace.emplace_back(Value::Record{{"t", t[k]}, {ofTransition ? "transition" : "W", matrixValue(M)}});
  }
  return trace;
}

Value transitionKind(const Input& problem) {
  const control::Timeline span = control::readTimeline(problem);
  const control::TimeMatrix A = control::readVaryingA(problem, span.start, span.end);
  const control::VaryingSystem system(A, control::TimeMatrix(Matrix::Zero(A.rows(), 1)), span.start, span.end);
  const control::Gramian flow = control::gramian(system);
  Value::Record result{{"status", toString(flow.status)}};
  if (flow.W.size() == 0) return result;
  result.insert(result.end(), {{"transition", matrixValue(flow.transition)},
                               {"residuals", Value::Record{{"integration", flow.residual}}}});
  if (problem["trace"].flag()) result.emplace_back("trace", gramianTrace(problem, system, true));
  return result;
}

Value gramianKind(const Input& problem) {
  const bool endless = !problem["horizon"].present();
  const bool observed = asksForObservability(problem);
  const control::Timeline span = endless ? control::Timeline{} : control::readTimeline(problem);
  const control::TimeMatrix A = control::readVaryingA(problem, span.start, span.end);
  const control::TimeMatrix M =
      (observed ? control::readVaryingC : control::readVaryingB)(problem, A.rows(), span.start, span.end);
  const control::VaryingSystem system =
      observed ? control::dualSystem(A, M, span.start, span.end) : control::VaryingSystem(A, M, span.start, span.end);
  if (endless && !system.isConstant()) problem["horizon"].expected("a final time, since the system varies");
  const control::Gramian reach =
      endless ? control::limitingGramian(system.A(0), system.B(0)) : control::gramian(system);
  Value::Record result{{"status", toString(reach.status)}};
  if (reach.W.size() == 0) return result;
  const Matrix lost = control::lostDirections(system, reach.W);
  const SymmetricEigen eigen = symmetricEigen(reach.W);
  result.insert(result.end(), {{"W", matrixValue(reach.W)},
                               {"rank", A.rows() - lost.rows()},
                               {"nullSpace", matrixValue(lost)},
                               {"eigenvalues", vectorValue(eigen.values.cwiseMax(0))},
                               {"axes", matrixValue(eigen.vectors.transpose())},
                               {"residuals", Value::Record{{"gramian", reach.residual}}}});
  if (problem["trace"].flag() && !endless && !observed)
    result.emplace_back("trace", gramianTrace(problem, system, false));
  return result;
}

Value steeringKind(const Input& problem) {
  const control::SteeringProblem task = control::readSteeringProblem(problem);
  const double budget = problem["budget"].positive(1);
  const control::Steering way = control::steer(task, control::readSamples(problem["samples"]));
  Value::Record result{{"status", toString(way.status)}};
  if (way.W.size() == 0) return result;
  result.insert(result.end(), {{"W", matrixValue(way.W)},
                               {"rank", way.rank},
                               {"drift", vectorValue(way.drift)},
                               {"eta", vectorValue(way.eta)},
                               {"energy", way.energy},
                               {"ellipse", matrixValue(control::energyEllipse(way.W, way.drift, way.energy))},
                               {"budgetEllipse", matrixValue(control::energyEllipse(way.W, way.drift, budget))},
                               {"residuals", Value::Record{{"miss", way.miss}}}});
  if (way.status == Status::Infeasible) result.emplace_back("witness", vectorValue(way.shortfall));
  if (way.motion.status == Status::Solved) result.emplace_back("motion", motionValue(way.motion));
  return result;
}

Value responseKind(const Input& problem) {
  const control::VaryingSystem system = control::readVaryingSystem(problem);
  const Index n = system.states();
  const Vector x0 = problem["x0"].present() ? readVector(problem["x0"], n) : Vector(Vector::Zero(n));
  const control::TimeMatrix u = control::readTimeMatrix(problem["u"], system.B.cols(), 1);
  const control::Motion motion = control::respond(system, x0, u, control::readSamples(problem["samples"]));
  Value::Record result{{"status", toString(motion.status)}, {"motion", motionValue(motion)}};
  if (motion.status != Status::Solved) return result;
  const Index last = motion.t.size() - 1;
  result.insert(result.end(), {{"end", vectorValue(motion.x.row(last))}, {"energy", motion.cost[last]}});
  return result;
}

Value formulaRows(const control::TimeMatrix& M) {
  Value::List rows;
  for (Index i = 0; i < M.rows(); ++i) {
    Value::List row;
    for (Index j = 0; j < M.cols(); ++j) row.emplace_back(expr::toText(M.formula(i, j)));
    rows.emplace_back(std::move(row));
  }
  return rows;
}

Value rankTestKind(const Input& problem) {
  const bool observed = asksForObservability(problem);
  const double time = problem["at"].number(0);
  const control::TimeMatrix A = control::readVaryingA(problem, time, time);
  const control::TimeMatrix M =
      (observed ? control::readVaryingC : control::readVaryingB)(problem, A.rows(), time, time);
  const int blocks = problem["blocks"].integer(1, 40, static_cast<int>(A.rows()) + 2);
  const double near = 1e-9 * (1 + std::abs(time));
  const bool smooth = control::VaryingSystem(A, M, time - near, time + near).timeline.breaks.empty();
  if (!smooth) problem["at"].fail("is on the border between two cases of a formula. The test needs derivatives there.");
  const control::RankTest test =
      (observed ? control::observabilityRankTest : control::controllabilityRankTest)(A, M, time, blocks);
  return Value::Record{{"status", toString(test.status)},
                       {"verdict", test.passes ? (*test.passes ? "yes" : "no") : "undecided"},
                       {"rank", test.rank},
                       {"matrix", matrixValue(test.matrix)},
                       {"blocks", listValue(test.blocks, formulaRows)}};
}

}  // namespace

Kinds gramianKinds() {
  return {{"transition", {"A", "start", "horizon", "samples"}, transitionKind},
          {"gramian", {"A", "B", "C", "start", "horizon", "samples"}, gramianKind},
          {"steering", {"A", "B", "start", "horizon", "x0", "target", "budget", "samples"}, steeringKind},
          {"response", {"A", "B", "start", "horizon", "x0", "u", "samples"}, responseKind},
          {"rank-test", {"A", "B", "C", "at", "blocks"}, rankTestKind}};
}

}  // namespace saddlepoint::api
