#include "control/gramians/varying_system.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "expr/algebra.hpp"

namespace saddlepoint::control {
namespace {

TimeMatrix readSystemMatrix(const Input& input, Index rows, Index cols, double start, double end) {
  TimeMatrix M = readTimeMatrix(input, rows, cols);
  if (M.rows() < 1 || M.cols() < 1 || M.rows() > kMostVaryingStates || M.cols() > kMostVaryingStates) {
    input.fail(concat({"must have from 1 to ", counted(kMostVaryingStates, "row"), ", and as many columns at most."}));
  }
  requireDefined(input, M, start, end);
  return M;
}

/// The first time at which u has a pole on the end of a piece, where the integrator does not look: the last sliver of
/// time before or after it holds a visible share of the energy. Infinite if there is none.
double firstHiddenPole(const TimeMatrix& u, const Timeline& timeline, const Vector& times, double energy) {
  std::vector<double> ends = timeline.breaks;
  ends.insert(ends.end(), times.begin(), times.end());
  const double sliver = timeline.resolution();
  double first = kInfinity;
  for (const double end : ends) {
    for (const double t : {end - sliver, end + sliver}) {
      const bool inside = timeline.start < t && t < times[times.size() - 1];
      if (inside && sliver * u(t).squaredNorm() > 1e-4 * energy + 1e-20) first = std::min(first, end);
    }
  }
  return first;
}

}  // namespace

VaryingSystem::VaryingSystem(TimeMatrix stateMatrix, TimeMatrix inputMatrix, double start, double end)
    : A(std::move(stateMatrix)), B(std::move(inputMatrix)), timeline{start, end} {
  A.addBreaks(start, end, timeline.breaks);
  B.addBreaks(start, end, timeline.breaks);
}

VaryingSystem dualSystem(const TimeMatrix& A, const TimeMatrix& C, double start, double end) {
  const expr::Expression reversed = expr::Expression(start + end) - expr::Expression::variable("t");
  return {A.transposedAt(reversed), C.transposedAt(reversed), start, end};
}

TimeMatrix readVaryingA(const Input& problem, double start, double end) {
  TimeMatrix A = readSystemMatrix(problem["A"], kAnySize, kAnySize, start, end);
  if (A.rows() != A.cols()) {
    problem["A"].fail(
        concat({"must be square, but it is ", std::to_string(A.rows()), " × ", std::to_string(A.cols()), "."}));
  }
  return A;
}

TimeMatrix readVaryingB(const Input& problem, Index n, double start, double end) {
  return readSystemMatrix(problem["B"], n, kAnySize, start, end);
}

TimeMatrix readVaryingC(const Input& problem, Index n, double start, double end) {
  return readSystemMatrix(problem["C"], kAnySize, n, start, end);
}

Timeline readTimeline(const Input& problem) {
  Timeline timeline{problem["start"].number(0), problem["horizon"].number()};
  if (!(timeline.length() > 1e-6 * std::abs(timeline.start) && timeline.length() > 1e-100)) {
    problem["horizon"].expected(concat({"a final time clearly after the start, ", decimalText(timeline.start)}));
  }
  if (timeline.length() > 1e100) problem["horizon"].expected("at most 1e100 after the start");
  return timeline;
}

VaryingSystem readVaryingSystem(const Input& problem) {
  const Timeline span = readTimeline(problem);
  const TimeMatrix A = readVaryingA(problem, span.start, span.end);
  return {A, readVaryingB(problem, A.rows(), span.start, span.end), span.start, span.end};
}

Motion respond(const VaryingSystem& system, const Vector& x0, const TimeMatrix& u, int samples, int maxSteps) {
  const Index n = system.states();
  Timeline timeline = system.timeline;
  u.addBreaks(timeline.start, timeline.end, timeline.breaks);
  const VectorField f = [&](double t, const Vector& z) {
    const Vector input = u(t);
    Vector slope(n + 1);
    slope.head(n) = system.A(t) * z.head(n) + system.B(t) * input;
    slope[n] = input.squaredNorm();
    return slope;
  };
  Vector z = Vector::Zero(n + 1);
  z.head(n) = x0;
  const OdeSolution run = PiecewiseIntegrator(timeline, typicalSize(f, z, n, timeline), 1e-10, maxSteps)
                              .run(f, z, evenlySpaced(timeline.start, timeline.end, samples));
  const double pole = firstHiddenPole(u, timeline, run.t, run.x(run.t.size() - 1, n));
  const Index rows = std::max<Index>(1, (run.t.array() < pole).count());
  Matrix inputs(rows, u.rows());
  for (Index k = 0; k < rows; ++k) inputs.row(k) = u(run.t[k]).transpose();
  return {pole < kInfinity ? Status::Diverged : run.status, run.t.head(rows), run.x.topLeftCorner(rows, n), inputs,
          run.x.col(n).head(rows)};
}

}  // namespace saddlepoint::control
