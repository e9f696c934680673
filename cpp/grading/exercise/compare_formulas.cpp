#include "grading/exercise/compare_formulas.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "expr/function.hpp"
#include "expr/names.hpp"
#include "grading/box_search.hpp"
#include "grading/exercise/test_points.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/formula_numbers.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

using expr::Expression;
using expr::Function;
using expr::Op;

Domain domainOf(const Expression& typed, const Expression& truth, const Input& ranges) {
  Domain domain{variablesOf(Expression(Op::Add, {truth, typed}))};
  const auto count = static_cast<Index>(domain.variables.size());
  domain.lower = Vector::Constant(count, -kInfinity);
  domain.upper = Vector::Constant(count, kInfinity);
  for (const auto& entry : ranges.value().record()) {
    const Index i = std::find(domain.variables.begin(), domain.variables.end(), script::nameAt(ranges, entry.first)) -
                    domain.variables.begin();
    if (i == count) continue;
    domain.lower[i] = readBounds(ranges[entry.first], 2, -kInfinity)[0];
    domain.upper[i] = readBounds(ranges[entry.first], 2, kInfinity)[1];
    if (!(domain.lower[i] < domain.upper[i])) ranges[entry.first].expected("a range from a lower to a higher number");
  }
  return domain;
}

/// A border typed as 0.333 moves to the true one at 1/3.
Expression withTrueBorders(const Expression& e, const std::vector<TestPoint>& points, bool inCondition) {
  if (e.isNumber() && inCondition && e.number() != std::floor(e.number())) {
    const Box box = boxAround({{Shape::Type::Number, 1, 1, {literalEntry(e.number())}}});
    for (const TestPoint& point : points) {
      for (const double coordinate : point.x) {
        const double candidate = std::copysign(coordinate, e.number());
        if (point.kind == TestPoint::Kind::Special && box.contains(Vector::Constant(1, candidate))) return candidate;
      }
    }
  }
  if (e.operands().empty()) return e;
  std::vector<Expression> operands;
  for (const Expression& operand : e.operands())
    operands.push_back(withTrueBorders(operand, points, inCondition || isComparison(e.op())));
  return {e.op(), std::move(operands)};
}

class FormulaComparison {
 public:
  FormulaComparison(const Expression& written, const Expression& truth, const Input& ranges)
      : domain_(domainOf(written, truth, ranges)) {
    const Expression typed = withTrueBorders(written, testPoints({truth}, domain_), false);
    Names names = domain_.variables;
    const Expression adjustable = withAdjustableNumbers(typed, names, numbers_.entries);
    for (const TestPoint& point : testPoints({truth, typed}, domain_)) {
      const Function right(caseAt(truth, domain_.variables, point.x), domain_.variables);
      Sample sample{point.x, {caseAt(adjustable, domain_.variables, point.x), names}, right(point.x)};
      const Vector at = joined(point.x, typedVector(numbers_));
      sample.typedValue = sample.typed(at);
      sample.magnitude = sample.typed.magnitude(at) + right.magnitude(point.x);
      classify(std::move(sample), point.kind, right.formula().isConstant());
    }
    if (finite_.empty() && !clash_ && !agreeOnInfinity_)
      throw expr::FormulaError("The right formula is undefined throughout its domain.");
  }

  /// Whether the typed formula is `factor` times the true one, perhaps plus a constant.
  Verdict verdict(double factor, bool upToConstant) const {
    if (clash_) return Verdict::Incorrect;
    const Residuals residuals = [&](const Vector& numbers) {
      std::vector<Residual> differences;
      for (const Sample& s : finite_)
        differences.push_back({s.typed(joined(s.x, numbers)) - factor * s.truth, s.magnitude});
      if (upToConstant && !differences.empty()) {
        const Residual base = differences[0];
        for (Residual& difference : differences)
          difference = {difference.value - base.value, difference.magnitude + base.magnitude};
      }
      return differences;
    };
    // A number that is too large or too small to move usefully must not hide an exact match.
    const std::vector<Residual> asTyped = residuals(typedVector(numbers_));
    if (std::none_of(asTyped.begin(), asTyped.end(),
                     [](const Residual& r) { return !(std::abs(r.value) <= 1e-10 * r.magnitude); })) {
      return Verdict::Correct;
    }
    if (numbers_.entries.empty()) return Verdict::Incorrect;
    return judgeByDistance({numbers_}, [&](const Box& box) { return findInBox(box, residuals).has_value(); });
  }

  /// A point at which the typed formula is wrong, with its value there.
  std::string counterexample() const {
    if (clash_) {
      if (std::isfinite(clash_->typedValue))
        return concat(
            {placeOf(*clash_), "gives ", numberText(clash_->typedValue), ", but the function is not finite there."});
      return concat(
          {placeOf(*clash_), "is ", numberText(clash_->typedValue),
           std::isfinite(clash_->truth) ? ", but the function is finite there." : ", which has the wrong sign."});
    }
    const auto error = [](const Sample& s) {
      return std::abs(s.typedValue - s.truth) /
             (std::abs(s.typedValue) + std::abs(s.truth) + 1e-9 * s.magnitude + 1e-300);
    };
    auto worst = std::find_if(finite_.begin(), finite_.end(), [&](const Sample& s) { return error(s) > 0.02; });
    if (worst == finite_.end()) {
      worst = std::max_element(finite_.begin(), finite_.end(),
                               [&](const Sample& a, const Sample& b) { return error(a) < error(b); });
    }
    return concat({placeOf(*worst), "gives ", numberText(worst->typedValue), ", which is not the right value."});
  }

 private:
  struct Sample {
    Vector x;
    /// Of x and the adjustable numbers.
    Function typed;
    double truth;
    double typedValue = 0;
    double magnitude = 0;
  };

  static Vector joined(const Vector& a, const Vector& b) {
    Vector both(a.size() + b.size());
    both.head(a.size()) = a;
    both.tail(b.size()) = b;
    return both;
  }

  /// A formula that is left undefined agrees with one that is infinite there: both put the point outside the domain.
  void classify(Sample sample, TestPoint::Kind kind, bool truthIsConstant) {
    if (std::isfinite(sample.truth) && std::isfinite(sample.typedValue)) {
      finite_.push_back(std::move(sample));
      return;
    }
    const bool truthIsSingular = std::isnan(sample.truth) || (std::isinf(sample.truth) && !truthIsConstant);
    const bool typedIsStated = std::isinf(sample.typedValue) && sample.typed.formula().isConstant();
    const bool typedIsSingular =
        !std::isfinite(sample.typedValue) && !typedIsStated && kind != TestPoint::Kind::Ordinary;
    if (truthIsSingular || typedIsSingular) return;
    if (std::isinf(sample.truth) && (sample.typedValue == sample.truth || std::isnan(sample.typedValue))) {
      agreeOnInfinity_ = true;
    } else if (!clash_) {
      clash_ = std::move(sample);
    }
  }

  std::string placeOf(const Sample& sample) const {
    Names values;
    for (Index i = 0; i < sample.x.size(); ++i) {
      values.push_back(concat({"$", expr::nameTex(domain_.variables[i]), " = ", numberTex(sample.x[i]), "$"}));
    }
    return values.empty() ? "Your formula " : concat({"At ", join(values, ", "), " your formula "});
  }

  Domain domain_;
  Reading numbers_;
  std::vector<Sample> finite_;
  /// A point at which only one formula is finite.
  std::optional<Sample> clash_;
  bool agreeOnInfinity_ = false;
};

void recogniseFormulaSlip(const FormulaComparison& comparison, Judgement& judgement) {
  if (isClose(comparison.verdict(-1, false))) {
    judgement.note("sign", false, "The sign of the whole formula is reversed.");
  } else if (isClose(comparison.verdict(2, false)) || isClose(comparison.verdict(0.5, false))) {
    judgement.note("factor", false, "It is off by a constant factor. Look for one that was dropped or counted twice.");
  } else if (isClose(comparison.verdict(1, true)) && !isClose(comparison.verdict(0, true))) {
    judgement.note("constant", false, "Only the constant term is wrong.");
  }
}

}  // namespace

Judgement compareFormulas(const Reading& typed, const script::Datum::Items& truth, const Input& domain,
                          bool upToConstant) {
  if (typed.formulas.size() != truth.size())
    return {Verdict::Incorrect, {{"size", false, "The number of entries is not right."}}};
  Judgement judgement{Verdict::Correct};
  for (std::size_t k = 0; k < truth.size(); ++k) {
    const FormulaComparison comparison(typed.formulas[k], truth[k].formula(), domain);
    const Verdict verdict = comparison.verdict(1, upToConstant);
    judgement.verdict = std::max(judgement.verdict, verdict);
    if (isClose(verdict)) continue;
    judgement.note("value", false,
                   concat({truth.size() == 1 ? "" : "Entry " + entryName(typed, static_cast<Index>(k)) + ". ",
                           comparison.counterexample()}));
    if (truth.size() == 1) recogniseFormulaSlip(comparison, judgement);
  }
  return judgement;
}

}  // namespace saddlepoint::grading
