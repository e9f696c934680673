#include "grading/exercise/test_points.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/random.hpp"
#include "expr/function.hpp"

namespace saddlepoint::grading {
namespace {

using expr::Expression;
using expr::Function;
using expr::Op;

constexpr std::size_t kMostBorders = 12;

/// The two sides' difference, which vanishes on the border that a comparison draws.
Function borderOf(const Expression& comparison, const Names& variables) {
  return {Expression(Op::Subtract, {comparison[0], comparison[1]}), variables};
}

double settledValue(const Function& border, const Vector& x) {
  const double value = border(x);
  return std::abs(value) <= 1e-11 * border.magnitude(x) ? 0 : value;
}

void collectBorders(const Expression& e, const Names& variables, std::vector<Function>& borders) {
  if (isComparison(e.op()) && !e.isConstant() && borders.size() < kMostBorders) {
    Function border = borderOf(e, variables);
    const auto same = [&](const Function& known) { return identical(known.formula(), border.formula()); };
    if (std::none_of(borders.begin(), borders.end(), same)) borders.push_back(std::move(border));
  }
  for (const Expression& operand : e.operands()) collectBorders(operand, variables, borders);
}

/// Newton's method, with steps of least length.
std::optional<Vector> projectOnBorders(const std::vector<const Function*>& borders, Vector x) {
  const auto count = static_cast<Index>(borders.size());
  for (int iteration = 0; iteration < 30; ++iteration) {
    Vector values(count);
    Matrix J(count, x.size());
    for (Index i = 0; i < count; ++i) {
      values[i] = settledValue(*borders[i], x);
      J.row(i) = borders[i]->gradient(x);
    }
    if (maxAbs(values) == 0) return x;
    if (!values.allFinite() || !J.allFinite()) break;
    const double before = maxAbs(x);
    x -= leastSquares(J, values);
    for (double& entry : x) {
      if (std::abs(entry) < 1e-13 * before) entry = 0;
    }
  }
  return std::nullopt;
}

class PointMaker {
 public:
  explicit PointMaker(const Domain& domain) : domain_(domain) {}

  /// Within `reach` of the origin, or of the end of a half-line.
  Vector randomPoint(double reach) {
    Vector x(domain_.lower.size());
    for (Index i = 0; i < x.size(); ++i) {
      double low = domain_.lower[i];
      double high = domain_.upper[i];
      if (std::isinf(low)) low = std::min(high, 0.0) - reach;
      if (std::isinf(high)) high = std::max(low, 0.0) + reach;
      x[i] = low + (high - low) * random_.uniform();
    }
    return x;
  }

  void add(const Vector& x, TestPoint::Kind kind) {
    const bool inside =
        x.allFinite() && (x.array() >= domain_.lower.array()).all() && (x.array() <= domain_.upper.array()).all();
    const auto same = [&](const TestPoint& known) { return maxAbs(known.x - x) <= 1e-9 * maxAbs(x); };
    if (inside && std::none_of(points.begin(), points.end(), same)) points.push_back({x, kind});
  }

  void addOnBorders(const std::vector<const Function*>& borders, int attempts) {
    for (int attempt = 0; attempt < attempts; ++attempt) {
      const auto x = projectOnBorders(borders, randomPoint(4));
      if (!x) continue;
      const std::size_t known = points.size();
      add(*x, TestPoint::Kind::Special);
      if (points.size() == known) continue;
      const Vector aside = (randomPoint(1) - randomPoint(1)).normalized() * (0.03 * maxAbs(*x) + 1e-3);
      add(*x + aside, TestPoint::Kind::Ordinary);
      add(*x - aside, TestPoint::Kind::Ordinary);
    }
  }

  std::vector<TestPoint> points;

 private:
  const Domain& domain_;
  Random random_{1};
};

}  // namespace

std::vector<TestPoint> testPoints(const std::vector<Expression>& formulas, const Domain& domain) {
  PointMaker maker(domain);
  for (int i = 0; i < 8; ++i) maker.add(maker.randomPoint(3).array().round(), TestPoint::Kind::Special);
  maker.add(domain.lower, TestPoint::Kind::Special);
  maker.add(domain.upper, TestPoint::Kind::Special);

  std::vector<Function> borders;
  for (const Expression& formula : formulas) collectBorders(formula, domain.variables, borders);
  std::vector<const Function*> all;
  for (const Function& border : borders) {
    maker.addOnBorders({&border}, 6);
    if (domain.variables.size() > 1) {
      for (const Function* other : all) maker.addOnBorders({&border, other}, 2);
    }
    all.push_back(&border);
  }
  if (all.size() > 2 && domain.variables.size() > 2) maker.addOnBorders(all, 3);

  for (int i = 0; i < 32; ++i) maker.add(maker.randomPoint(i % 4 == 0 ? 1 : 4), TestPoint::Kind::Ordinary);
  for (int i = 0; i < 10; ++i) maker.add(maker.randomPoint(i % 2 == 0 ? 20 : 200), TestPoint::Kind::Distant);
  return std::move(maker.points);
}

Expression caseAt(const Expression& formula, const Names& variables, const Vector& x) {
  if (formula.operands().empty()) return formula;
  if (formula.op() == Op::Select) {
    return caseAt(formula[constantValue(caseAt(formula[0], variables, x)) != 0 ? 1 : 2], variables, x);
  }
  std::vector<Expression> operands;
  for (const Expression& operand : formula.operands()) operands.push_back(caseAt(operand, variables, x));
  Expression resolved(formula.op(), std::move(operands));
  return isComparison(formula.op()) ? apply(formula.op(), settledValue(borderOf(resolved, variables), x), 0) : resolved;
}

}  // namespace saddlepoint::grading
