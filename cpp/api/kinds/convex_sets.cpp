#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "optim/sets/hull.hpp"
#include "optim/sets/norm_ball.hpp"

namespace saddlepoint::api {
namespace {

constexpr Index kMostSetRows = 200;
constexpr Index kMostSetDimensions = 20;

/// Squares of these numbers must neither overflow nor vanish.
void requireModerateCoordinates(const Input& input, double largest) {
  if (largest > 1e100 || (largest > 0 && largest < 1e-100))
    input.fail("must have its largest entry between 1e-100 and 1e100 in size. Rescale it.");
}

Matrix readSetRows(const Input& input, Index cols = kAnySize) {
  Matrix rows = readMatrix(input, kAnySize, cols);
  if (rows.size() == 0 || rows.rows() > kMostSetRows || rows.cols() > kMostSetDimensions)
    input.fail("must have 1 to 200 rows of 1 to 20 numbers.");
  requireModerateCoordinates(input, maxAbs(rows));
  return rows;
}

Vector readSetVector(const Input& input, Index length) {
  Vector x = readVector(input, length);
  requireModerateCoordinates(input, maxAbs(x));
  return x;
}

Value hyperplaneValue(const std::optional<optim::UnitHyperplane>& plane) {
  if (!plane) return {};
  return Value::Record{{"normal", vectorValue(plane->normal)}, {"offset", plane->offset}};
}

Value raysAndLinesValue(const optim::ConeGenerators& cone) {
  return Value::Record{{"rays", listValue(cone.rays, vectorValue)}, {"lines", listValue(cone.lines, vectorValue)}};
}

Value::Record withStatusFirst(Status status, Value::Record result) {
  result.emplace(result.begin(), "status", toString(status));
  return result;
}

Value::Record withSetProjection(Value::Record result, const Vector& x, const optim::SetProjection& projection) {
  const Vector away = x - projection.point;
  const bool isMember = away.norm() <= 1e-12 * x.norm();
  const optim::UnitHyperplane plane{away.normalized(), away.normalized().dot(projection.point)};
  Value::Record found{{"point", vectorValue(isMember ? x : projection.point)},
                      {"distance", isMember ? 0 : away.norm()},
                      {"hyperplane", isMember ? Value() : hyperplaneValue(plane)}};
  if (projection.weights.size() > 0) found.emplace_back("weights", vectorValue(projection.weights));
  result.emplace_back("projection", found);
  result.emplace_back("residuals", Value::Record{{"optimality", projection.residual}});
  return withStatusFirst(projection.status, result);
}

Value describeHull(const Input& problem) {
  const Matrix points = readSetRows(problem["points"]);
  Value::Record result{{"extreme", listValue(optim::extremePoints(points))}};
  if (!problem["x"].present()) return withStatusFirst(Status::Solved, result);
  const Vector x = readSetVector(problem["x"], points.cols());
  const optim::HullProjection projection = optim::projectOnHull(points, x);
  const auto plane = optim::supportingHyperplane(points, x, projection);
  result.emplace_back("position", projection.distance > 0 ? "outside" : (plane ? "boundary" : "interior"));
  result.emplace_back("projection", Value::Record{{"point", vectorValue(projection.point)},
                                                  {"distance", projection.distance},
                                                  {"hyperplane", hyperplaneValue(plane)},
                                                  {"weights", vectorValue(projection.weights)}});
  result.emplace_back("residuals", Value::Record{{"optimality", projection.residual}});
  return withStatusFirst(projection.status, result);
}

Value separateTwoHulls(const Input& problem) {
  const Matrix first = readSetRows(problem["first"]);
  const optim::HullSeparation found = optim::separateHulls(first, readSetRows(problem["second"], first.cols()));
  const auto side = [](const Vector& point, const Vector& weights) {
    return Value::Record{{"point", vectorValue(point)}, {"weights", vectorValue(weights)}};
  };
  return Value::Record{{"status", toString(found.status)},
                       {"separation", found.distance > 0 ? "strict" : (found.hyperplane ? "weak" : "none")},
                       {"hyperplane", hyperplaneValue(found.hyperplane)},
                       {"distance", found.distance},
                       {"first", side(found.first, found.firstWeights)},
                       {"second", side(found.second, found.secondWeights)},
                       {"residuals", Value::Record{{"optimality", found.residual}}}};
}

Value describeCone(const Input& problem) {
  const Matrix generators = readSetRows(problem["generators"]);
  const Index n = generators.cols();
  const Vector x = problem["x"].present() ? readSetVector(problem["x"], n) : Vector();
  const auto dual = optim::generatorsOf(optim::dualOfGenerated(generators));
  const auto cone = dual ? optim::generatorsOf(optim::dualOfGenerated(*dual, n)) : std::nullopt;
  if (!dual || !cone) return withStatusFirst(Status::Limit, {});
  const Value::Record result{
      {"cone", raysAndLinesValue(*cone)}, {"dual", raysAndLinesValue(*dual)}, {"pointed", cone->lines.empty()}};
  if (x.size() == 0) return withStatusFirst(Status::Solved, result);
  return withSetProjection(result, x, optim::projectOnGeneratedCone(generators, x));
}

Value describePolyhedron(const Input& problem) {
  const Matrix A = readSetRows(problem["A"]);
  const Vector b = readSetVector(problem["b"], A.rows());
  const Vector x = problem["x"].present() ? readSetVector(problem["x"], A.cols()) : Vector();
  const auto found = optim::polyhedronGenerators(A, b);
  if (!found) return withStatusFirst(Status::Limit, {});
  if (found->points.empty()) return withStatusFirst(Status::Infeasible, {});
  const Value::Record result{{"points", listValue(found->points, vectorValue)},
                             {"recession", raysAndLinesValue(found->recession)},
                             {"bounded", found->recession.directions().empty()}};
  if (x.size() == 0) return withStatusFirst(Status::Solved, result);
  return withSetProjection(result, x, optim::projectOnInequalities(A, b, x));
}

Value describeNormBall(const Input& problem) {
  const double p = problem["p"].bound(2);
  if (!(p > 0)) problem["p"].expected("positive, or Infinity");
  const double radius = problem["radius"].positive(1);
  requireModerateCoordinates(problem["radius"], radius);
  const Vector x = readSetVector(problem["x"], kAnySize);
  if (x.size() == 0 || x.size() > kMostSetRows) problem["x"].fail("must have 1 to 200 entries.");
  Value::Record result{{"norm", optim::normOfOrder(x, p)}, {"convex", p >= 1 || x.size() == 1}};
  if (p < 1 && x.size() > 1) {
    const Vector a = radius * Vector::Unit(x.size(), 0);
    const Vector b = radius * Vector::Unit(x.size(), 1);
    result.emplace_back("counterexample", Value::List{vectorValue(a), vectorValue(b)});
    return withStatusFirst(Status::Solved, result);
  }
  if (p >= 1) result.emplace_back("dualOrder", optim::dualNormOrder(p));
  return withSetProjection(result, x, optim::projectOnBallOfOrder(x, std::max(p, 1.0), radius));
}

}  // namespace

Kinds convexSetKinds() {
  return {{"hull", {"points", "x"}, describeHull},
          {"separation", {"first", "second"}, separateTwoHulls},
          {"cone", {"generators", "x"}, describeCone},
          {"polyhedron", {"A", "b", "x"}, describePolyhedron},
          {"norm-ball", {"p", "radius", "x"}, describeNormBall}};
}

}  // namespace saddlepoint::api
