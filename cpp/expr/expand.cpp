#include <algorithm>
#include <cmath>
#include <map>

#include "expr/algebra.hpp"
#include "expr/print.hpp"
#include "expr/terms.hpp"

namespace saddlepoint::expr {
namespace {

constexpr std::size_t kMostTerms = 1000;
constexpr std::size_t kHighestExpandedDegree = 200;
constexpr int kHighestPower = 20;

/// Polynomials in "atoms": variables, and whatever cannot be multiplied out.
class Expander {
 public:
  Expression expanded(const Expression& e) { return formulaOf(polynomialOf(e)); }

 private:
  /// The keys of its atoms, sorted, each as often as its power.
  using Monomial = Names;
  using Polynomial = std::map<Monomial, double>;

  Expression formulaOf(const Polynomial& polynomial) const {
    std::vector<std::pair<Monomial, double>> terms(polynomial.begin(), polynomial.end());
    std::stable_sort(terms.begin(), terms.end(),
                     [](const auto& a, const auto& b) { return a.first.size() > b.first.size(); });
    Terms sum;
    for (const auto& [monomial, coefficient] : terms) {
      Term term(coefficient);
      for (const std::string& key : monomial) term.multiply(atoms_.at(key));
      sum.add(term.formula());
    }
    return sum.formula();
  }

  static void accumulate(Polynomial& sum, const Monomial& monomial, double coefficient) {
    double& total = sum[monomial];
    total += coefficient;
    // What is left of a cancellation is rounding error.
    if (std::isfinite(total) && std::abs(total) <= 1e-13 * std::abs(coefficient)) sum.erase(monomial);
    if (sum.size() > kMostTerms) throw FormulaError("The formula has more than 1000 terms when multiplied out.");
  }

  static Polynomial times(const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    for (const auto& [left, p] : a) {
      for (const auto& [right, q] : b) {
        if (left.size() + right.size() > kHighestExpandedDegree) {
          throw FormulaError("The formula has a degree above 200 when multiplied out.");
        }
        Monomial both;
        std::merge(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(both));
        accumulate(result, both, p * q);
      }
    }
    return result;
  }

  Polynomial atom(const Expression& e) {
    if (e.isNumber()) return {{{}, e.number()}};
    // Variables sort before functions of them.
    const std::string key = (e.operands().empty() ? "" : "~") + toText(e);
    atoms_.emplace(key, e);
    return {{{key}, 1}};
  }

  Polynomial polynomialOf(const Expression& e) {
    if (e.operands().empty()) return atom(e);
    if (e.op() == Op::Negate) return times(atom(-1), polynomialOf(e[0]));
    if (e.op() == Op::Multiply) return times(polynomialOf(e[0]), polynomialOf(e[1]));
    if (isSum(e)) {
      Polynomial sum;
      forEachTerm(e, [&](const Expression& term, double sign) {
        for (const auto& [monomial, c] : polynomialOf(term)) accumulate(sum, monomial, sign * c);
      });
      return sum;
    }
    const Polynomial first = polynomialOf(e[0]);
    std::vector<Expression> operands{formulaOf(first)};
    for (std::size_t i = 1; i < e.operands().size(); ++i) operands.push_back(expanded(e[i]));
    if (e.op() == Op::Divide && operands[1].isNumber()) return times(atom(1 / operands[1].number()), first);
    if (e.op() == Op::Power && operands[1].isNumber()) {
      const double p = operands[1].number();
      if (p >= 0 && p <= kHighestPower && p == std::floor(p)) {
        Polynomial result = atom(1);
        for (int i = 0; i < p; ++i) result = times(result, first);
        return result;
      }
    }
    return atom(build(e.op(), std::move(operands)));
  }

  std::map<std::string, Expression> atoms_;
};

}  // namespace

Expression expand(const Expression& formula) {
  return Expander().expanded(formula);
}

}  // namespace saddlepoint::expr
