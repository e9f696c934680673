#include "api/kind.hpp"
#include "api/kinds/motion_value.hpp"
#include "base/matrix_input.hpp"
#include "control/pontryagin/control_qp.hpp"
#include "control/pontryagin/shooting.hpp"
#include "control/pontryagin/tracking.hpp"

namespace saddlepoint::api {
namespace {

control::OptimalControl readContinuousControl(const Input& problem) {
  return control::readOptimalControl(problem, control::readVaryingSystem(problem));
}

Value::Record extremalRecord(Status status, const control::Extremal& path) {
  Value::Record result{{"status", toString(status)}};
  if (path.p.size() == 0) return result;
  Value::Record motion = motionValue(path.motion);
  motion.insert(motion.end(), {{"p", matrixValue(path.p)},
                               {"reference", matrixValue(path.reference)},
                               {"hamiltonian", vectorValue(path.hamiltonian)}});
  result.insert(result.end(), {{"p0", vectorValue(path.p.row(0))}, {"cost", path.cost}, {"motion", motion}});
  return result;
}

Value extremalKind(const Input& problem) {
  const control::OptimalControl task = readContinuousControl(problem);
  const Vector p0 = readVector(problem["p0"], task.x0.size());
  const control::FineGrid grid = control::fineGrid(task.system.timeline, control::readSamples(problem["samples"]));
  const control::Extremal path = control::followExtremal(task, p0, grid);
  Value::Record result = extremalRecord(path.motion.status, path);
  if (path.p.size() > 0)
    result.insert(result.end(), {{"miss", vectorValue(path.miss)}, {"distance", path.miss.norm()}});
  return result;
}

Value shotValue(const control::Shot& shot) {
  return Value::Record{{"segments", shot.segments}, {"p0", vectorValue(shot.p0)}, {"residual", shot.residual}};
}

Value shootingKind(const Input& problem) {
  const control::OptimalControl task = readContinuousControl(problem);
  const int samples = control::readSamples(problem["samples"]);
  const control::Shooting run = control::shoot(task, samples, problem["maxSegments"].integer(1, 64, 64));
  Value::Record result = extremalRecord(run.status, run.extremal);
  if (!run.shots.empty()) {
    result.insert(result.end(), {{"segments", run.shots.back().segments},
                                 {"residuals", Value::Record{{"boundary", run.shots.back().residual}}}});
  }
  if (problem["trace"].flag()) result.emplace_back("trace", listValue(run.shots, shotValue));
  return result;
}

Value::Record lawRecord(const control::TrackingLaw& law) {
  return {{"t", law.t},
          {"P", matrixValue(law.P)},
          {"K", matrixValue(law.K)},
          {"s", vectorValue(law.s)},
          {"v", vectorValue(law.v)}};
}

Value trackingKind(const Input& problem) {
  const control::OptimalControl task = readContinuousControl(problem);
  const control::Tracking run = control::track(task, control::readSamples(problem["samples"]));
  Value::Record result = extremalRecord(run.status, run.extremal);
  if (run.laws.empty()) return result;
  result.insert(result.end(), {{"law", lawRecord(run.laws[0])}, {"residuals", Value::Record{{"cost", run.residual}}}});
  if (problem["trace"].flag()) result.emplace_back("trace", listValue(run.laws, lawRecord));
  return result;
}

Value planIterateValue(const optim::QpIterate& iterate) {
  return Value::Record{{"cost", iterate.objective}, {"mu", iterate.mu}, {"residual", iterate.residuals.worst()}};
}

Value controlQpKind(const Input& problem) {
  optim::QpOptions options;
  options.trace = problem["trace"].flag();
  const control::ControlPlan plan = control::planByQp(control::readControlProgram(problem), options);
  const optim::QpResiduals& residuals = plan.qp.residuals;
  Value::Record result{{"status", toString(plan.qp.status)}, {"iterations", plan.qp.iterations}};
  if (options.trace) result.emplace_back("trace", listValue(plan.qp.trace, planIterateValue));
  if (plan.qp.status != Status::Solved) return result;
  result.insert(
      result.end(),
      {{"cost", plan.qp.objective},
       {"t", vectorValue(plan.t)},
       {"x", matrixValue(plan.x)},
       {"u", matrixValue(plan.u)},
       {"p", matrixValue(plan.p)},
       {"multipliers", matrixValue(plan.multipliers)},
       {"residuals", Value::Record{{"primal", residuals.primal}, {"dual", residuals.dual}, {"gap", residuals.gap}}}});
  return result;
}

Names controlKeysWith(const Names& more) {
  Names keys{"A", "B", "Q", "R", "terminal", "reference", "waypoints", "x0", "horizon"};
  keys.insert(keys.end(), more.begin(), more.end());
  return keys;
}

}  // namespace

Kinds pontryaginKinds() {
  return {{"extremal", controlKeysWith({"target", "p0", "samples"}), extremalKind},
          {"shooting", controlKeysWith({"target", "maxSegments", "samples"}), shootingKind},
          {"tracking", controlKeysWith({"samples"}), trackingKind},
          {"control-qp", controlKeysWith({"target", "steps", "uLower", "uUpper"}), controlQpKind}};
}

}  // namespace saddlepoint::api
