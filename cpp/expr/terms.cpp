#include "expr/terms.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "base/format.hpp"
#include "base/random.hpp"

namespace saddlepoint::expr {
namespace {

/// Above this, (2x)ᵖ stays whole, since 2ᵖ might overflow.
constexpr double kHighestDistributedPower = 64;
constexpr std::size_t kMostNodesInSum = 1'000'000;

std::uint64_t scrambled(std::uint64_t x) {
  return Random(x).next();
}

/// What is left of a cancellation is rounding error.
double sumOrZero(double a, double b) {
  return std::isfinite(b) && std::abs(a + b) <= 1e-14 * std::abs(b) ? 0 : a + b;
}

/// For p > 0.
Expression raised(const Expression& base, double p) {
  if (p == 1) return base;
  if (base.op() == Op::Exp) {
    Term exponent(base[0]);
    exponent.coefficient *= p;
    return {Op::Exp, {exponent.formula()}};
  }
  return p == 0.5 ? Expression(Op::Sqrt, {base}) : Expression(Op::Power, {base, p});
}

/// The coefficient times the factors whose powers have this sign: π first and functions last, as in 2πx eˣ.
Expression productOf(double coefficient, const std::vector<Term::Factor>& factors, double sign) {
  Expression result = coefficient;
  for (int rank = 0; rank < 3; ++rank) {
    for (const auto& [base, power, likeness] : factors) {
      if (power * sign <= 0 || rank != (base.op() == Op::Number ? 0 : (isFunction(base.op()) ? 2 : 1))) continue;
      const Expression factor = raised(base, power * sign);
      result = result.is(1) ? factor : Expression(Op::Multiply, {result, factor});
    }
  }
  return result;
}

/// (3/4)(x/y) reads better as 3x/(4y), but 0.37/y not as 37/(100y).
std::pair<double, double> splitCoefficient(double size) {
  const auto fraction = tidyFraction(size, 1000, 1e-15);
  if (!fraction || (fraction->denominator >= 50 && 1000 % fraction->denominator == 0)) return {size, 1};
  return {static_cast<double>(fraction->numerator), static_cast<double>(fraction->denominator)};
}

bool haveSameFactors(const Term& a, const Term& b) {
  const auto same = [](const Term::Factor& f, const Term::Factor& g) {
    return f.likeness == g.likeness && f.power == g.power && identical(f.base, g.base);
  };
  return a.factors.size() == b.factors.size() &&
         std::all_of(a.factors.begin(), a.factors.end(), [&](const Term::Factor& f) {
           return std::any_of(b.factors.begin(), b.factors.end(), [&](const Term::Factor& g) { return same(f, g); });
         });
}

/// ±(a + b).
bool isSignedSum(const Term& term) {
  return std::abs(term.coefficient) == 1 && term.factors.size() == 1 && term.factors[0].power == 1 &&
         isSum(term.factors[0].base);
}

bool startsWithMinus(const Expression& sum) {
  const Expression* first = &sum;
  while (isSum(*first)) first = &(*first)[0];
  return Term(*first).coefficient < 0;
}

}  // namespace

bool isFactorable(const Expression& e) {
  return e.op() == Op::Multiply || e.op() == Op::Divide || e.op() == Op::Negate || e.op() == Op::Sqrt ||
         (e.op() == Op::Power && e[1].isNumber() && std::isfinite(e[1].number()));
}

std::size_t nodeCount(const Expression& e) {
  std::size_t count = 1;
  for (const Expression& operand : e.operands()) count += nodeCount(operand);
  return count;
}

std::uint64_t likenessOf(const Expression& e) {
  if (e.isNumber()) return 0;
  if (e.op() == Op::Negate) return likenessOf(e[0]);
  if (e.op() == Op::Multiply) return likenessOf(e[0]) + likenessOf(e[1]);
  if (e.op() == Op::Divide) return likenessOf(e[0]) - likenessOf(e[1]);
  std::uint64_t hash = Random(static_cast<std::uint64_t>(e.op()), e.name()).next();
  for (const Expression& operand : e.operands()) {
    const double number = operand.number();
    std::uint64_t bits = 0;
    std::memcpy(&bits, &number, sizeof bits);
    hash = scrambled(hash + bits + likenessOf(operand));
  }
  return hash;
}

void Term::multiply(const Expression& e, double p) {
  if (e.isNumber()) {
    coefficient = p == -1 ? coefficient / e.number() : coefficient * apply(Op::Power, e.number(), p);
  } else if (!isFactorable(e) || p != std::floor(p) || std::abs(p) > kHighestDistributedPower) {
    // Only whole powers distribute: √(x²) is not x, and √(xy) is not √x √y.
    addFactor(e, p);
  } else if (e.op() == Op::Negate) {
    multiply(-1, p);
    multiply(e[0], p);
  } else if (e.op() == Op::Sqrt || e.op() == Op::Power) {
    multiply(e[0], p * (e.op() == Op::Sqrt ? 0.5 : e[1].number()));
  } else {
    multiply(e[0], p);
    multiply(e[1], e.op() == Op::Divide ? -p : p);
  }
}

void Term::addFactor(const Expression& base, double p) {
  if (p == 0) return;
  const std::uint64_t likeness = likenessOf(base);
  const auto same = std::find_if(factors.begin(), factors.end(), [&](const Factor& factor) {
    return factor.likeness == likeness && identical(factor.base, base);
  });
  if (same == factors.end()) return factors.push_back({base, p, likeness});
  const double total = same->power = sumOrZero(same->power, p);
  if (total != 0 && !isFactorable(base)) return;
  // √(xy) √(xy) has become the two factors x and y.
  factors.erase(same);
  if (total != 0) multiply(base, total);
}

Expression Term::formula() const {
  if (coefficient == 0) return 0;
  if (factors.empty()) return coefficient;
  if (coefficient == -1 && isSignedSum(*this) && startsWithMinus(factors[0].base)) {
    Terms opposite;
    opposite.add(factors[0].base, -1);
    return opposite.formula();
  }
  const bool divides = std::any_of(factors.begin(), factors.end(), [](const Factor& f) { return f.power < 0; });
  if (!divides && coefficient != -1) return productOf(coefficient, factors, 1);
  const auto [above, below] = splitCoefficient(std::abs(coefficient));
  Expression size = productOf(above, factors, 1);
  if (divides) size = Expression(Op::Divide, {size, productOf(below, factors, -1)});
  return coefficient < 0 ? Expression(Op::Negate, {size}) : size;
}

void Terms::add(const Expression& e, double sign) {
  forEachTerm(e, [&](const Expression& part, double partSign) {
    Term term(part);
    term.coefficient *= sign * partSign;
    if (isSignedSum(term)) return add(term.factors[0].base, term.coefficient);
    nodes_ += nodeCount(part);
    if (nodes_ > kMostNodesInSum) throw FormulaError("The formula is too long: it has more than a million operations.");
    if (term.coefficient != 0) collect(std::move(term));
  });
}

void Terms::collect(Term term) {
  std::uint64_t key = 0;
  for (const Term::Factor& factor : term.factors) key += likenessOf(raised(factor.base, std::abs(factor.power)));
  for (auto [place, end] = places_.equal_range(key); place != end; ++place) {
    Term& like = terms_[place->second];
    if (!haveSameFactors(like, term)) continue;
    like.coefficient = sumOrZero(like.coefficient, term.coefficient);
    if (isSignedSum(like)) {
      const Term bracket = like;
      like.coefficient = 0;
      add(bracket.factors[0].base, bracket.coefficient);
    }
    return;
  }
  places_.emplace(key, terms_.size());
  terms_.push_back(std::move(term));
}

Expression Terms::formula() const {
  Expression sum;
  for (const Term& term : terms_) sum = appendTerm(sum, term);
  return sum;
}

Expression appendTerm(const Expression& sum, Term term) {
  if (term.coefficient == 0) return sum;
  if (sum.is(0)) return term.formula();
  const Op op = term.coefficient < 0 ? Op::Subtract : Op::Add;
  term.coefficient = std::abs(term.coefficient);
  return {op, {sum, term.formula()}};
}

}  // namespace saddlepoint::expr
