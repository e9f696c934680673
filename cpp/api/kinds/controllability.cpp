#include <algorithm>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/ode.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "control/controllability/brunovsky.hpp"
#include "control/controllability/hautus.hpp"
#include "control/controllability/reachable_set.hpp"
#include "control/dynamics/phase_portrait.hpp"

namespace saddlepoint::api {
namespace {

constexpr double kMostKalmanEntries = 1e5;
constexpr int kMostHautusStates = 40;
constexpr int kMostDenseFormStates = 100;
constexpr Index kMostPortraitRows = 1000;

control::Controllability readAndAnalyse(const Input& problem, const control::System& system) {
  enum class Method { Automatic, Staircase };
  const Method method = problem["method"].choice({"auto", "staircase"}, Method::Automatic);
  return control::analyseControllability(
      system, method == Method::Automatic ? control::readExactPair(problem, system) : nullptr);
}

Value controllability(const Input& problem) {
  const control::System system = control::readSystem(problem);
  const control::Controllability structure = readAndAnalyse(problem, system);
  const control::KalmanDecomposition form = control::kalmanDecomposition(system, structure);
  Value::Record result{
      {"status", toString(form.residual <= 1e-8 ? Status::Solved : Status::Inaccurate)},
      {"method", structure.exact ? "exact" : "staircase"},
      {"controllable", structure.controllable()},
      {"stabilizable", structure.uncontrollable.stable},
      {"rank", structure.rank()},
      {"indices", listValue(structure.indices())},
      {"uncontrollableModes", complexValue(structure.uncontrollable.modes)},
      {"reachable", matrixValue(structure.reachable)},
      {"witnesses", matrixValue(structure.witnesses)},
      {"decomposition",
       Value::Record{{"T", matrixValue(form.T)}, {"A", matrixValue(form.A)}, {"B", matrixValue(form.B)}}},
      {"residuals", Value::Record{{"decomposition", form.residual}}}};
  if (static_cast<double>(system.A.size()) * static_cast<double>(system.B.cols()) <= kMostKalmanEntries) {
    const Matrix kalman = control::kalmanMatrix(system);
    if (kalman.allFinite()) result.emplace_back("kalman", matrixValue(kalman));
  }
  return result;
}

Value hautus(const Input& problem) {
  const control::System system = control::readSystem(problem, kMostHautusStates);
  const std::vector<control::HautusMode> tests = control::hautusTest(system);
  const auto passes = [&](const control::HautusMode& test) { return test.rank == system.A.rows(); };
  const bool controllable = std::all_of(tests.begin(), tests.end(), passes);
  const bool kalmanAgrees = controllable == readAndAnalyse(problem, system).controllable();
  const Value modes = listValue(tests, [&](const control::HautusMode& test) {
    return Value::Record{{"re", test.mode.real()}, {"im", test.mode.imag()},       {"multiplicity", test.multiplicity},
                         {"rank", test.rank},      {"controllable", passes(test)}, {"distance", test.distance}};
  });
  return Value::Record{{"status", toString(kalmanAgrees ? Status::Solved : Status::Inaccurate)},
                       {"controllable", controllable},
                       {"modes", modes}};
}

Value brunovsky(const Input& problem) {
  const control::System system = control::readSystem(problem, kMostDenseFormStates);
  const control::Controllability structure = readAndAnalyse(problem, system);
  const control::BrunovskyForm form = control::brunovskyForm(system, structure);
  Value::Record result{{"status", toString(form.status)}, {"indices", listValue(structure.indices())}};
  if (form.T.size() == 0) return result;
  result.insert(result.end(),
                {{"T", matrixValue(form.T)},
                 {"K", matrixValue(form.K)},
                 {"G", matrixValue(form.G)},
                 {"A", matrixValue(form.A)},
                 {"B", matrixValue(form.B)},
                 {"companion", Value::Record{{"A", matrixValue(form.companionA)}, {"B", matrixValue(form.companionB)}}},
                 {"residuals", Value::Record{{"form", form.residual}}}});
  return result;
}

Vector readInputBounds(const Input& input, Index count) {
  if (!input.value().isList()) return Vector::Constant(count, input.positive(1));
  Vector bounds = readVector(input, count);
  if (bounds.minCoeff() < 0) input.fail("must not have a negative entry, since it bounds the size of each input.");
  return bounds;
}

/// At most `kMostPortraitRows` points, or none if the input is absent.
Matrix readPointRows(const Input& input, Index dimension) {
  Matrix points = input.present() ? readMatrix(input, kAnySize, dimension) : Matrix(0, dimension);
  if (points.rows() > kMostPortraitRows) input.expected("a list of at most 1000 vectors");
  return points;
}

/// By default the first two states, or the only one against itself.
std::pair<Index, Index> readPlane(const Input& input, Index n) {
  if (!input.present()) return {0, std::min<Index>(1, n - 1)};
  if (input.value().size() != 2) input.expected("a list of two state indices");
  const int last = static_cast<int>(n) - 1;
  return {input.item(0).integer(0, last), input.item(1).integer(0, last)};
}

Value reachableSet(const Input& problem) {
  const control::System system = control::readSystem(problem, kMostHautusStates);
  const Index n = system.A.rows();
  const Vector bounds = readInputBounds(problem["bound"], system.B.cols());
  const Matrix directions = readPointRows(problem["directions"], n);
  const auto [first, second] = readPlane(problem["plane"], n);
  const control::ReachableSet set =
      control::reachableSet(system, bounds, control::readDuration(problem["horizon"], system.time));
  Value::Record result{{"status", toString(set.status)}};
  if (set.status != Status::Solved) return result;
  Matrix points(directions.rows(), n);
  for (Index k = 0; k < points.rows(); ++k) {
    checkTime(shareDone(k, points.rows()));
    points.row(k) = set.farthestPoint(directions.row(k));
  }
  result.insert(result.end(), {{"polygon", matrixValue(set.polygon(first, second))},
                               {"support", vectorValue(points.cwiseProduct(directions).rowwise().sum())},
                               {"points", matrixValue(points)}});
  return result;
}

Value phasePortrait(const Input& problem) {
  const Matrix A = readSquareMatrix(problem["A"], 2);
  const Matrix B = problem["B"].present() || problem["u"].present() ? readMatrix(problem["B"], 2) : Matrix(2, 0);
  const Vector push = problem["u"].present() ? Vector(product(B, readVector(problem["u"], B.cols()))) : Vector::Zero(2);
  const Matrix ranges = readMatrix(problem["ranges"], 2, 2);
  const Input counts = problem["counts"];
  if (counts.present() && counts.value().size() != 2) counts.expected("a list of two counts");
  const auto axis = [&](int i) {
    return evenlySpaced(ranges(i, 0), ranges(i, 1), counts.present() ? counts.item(i).integer(2, 256) : 15);
  };
  const Matrix starts = readPointRows(problem["starts"], 2);
  const double duration = problem["duration"].number(5);
  const int samples = control::readSamples(problem["samples"]);
  if (starts.size() * samples > 5'000'000)
    problem["samples"].fail("times the number of starts must be at most 2.5 million.");
  Value::List trajectories;
  bool complete = true;
  for (Index k = 0; k < starts.rows(); ++k) {
    checkTime(shareDone(k, starts.rows()));
    const Matrix path = control::affineTrajectory(A, push, starts.row(k), duration, samples);
    complete = complete && path.rows() == samples;
    trajectories.push_back(matrixValue(path));
  }
  return Value::Record{{"status", toString(complete ? Status::Solved : Status::Diverged)},
                       {"modes", complexValue(control::openLoopSpectrum({A}).modes)},
                       {"field", matrixValue(control::planeField(A, push, axis(0), axis(1)))},
                       {"trajectories", trajectories}};
}

}  // namespace

Kinds controllabilityKinds() {
  return {{"controllability", {"A", "B", "time", "method"}, controllability},
          {"hautus", {"A", "B"}, hautus},
          {"brunovsky", {"A", "B"}, brunovsky},
          {"reachable-set", {"A", "B", "time", "horizon", "bound", "directions", "plane"}, reachableSet},
          {"phase-portrait", {"A", "B", "u", "ranges", "counts", "starts", "duration", "samples"}, phasePortrait}};
}

}  // namespace saddlepoint::api
