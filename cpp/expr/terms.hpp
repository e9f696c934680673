// Products and sums taken apart, so that equal factors and like terms meet however the brackets were set.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "expr/expression.hpp"

namespace saddlepoint::expr {

inline bool isSum(const Expression& e) {
  return e.op() == Op::Add || e.op() == Op::Subtract;
}

/// A product, a quotient, a sign, a root or a numeric power.
bool isFactorable(const Expression& e);

std::size_t nodeCount(const Expression& e);

/// Equal for terms that differ only in their coefficient or the order of their factors.
std::uint64_t likenessOf(const Expression& e);

/// coefficient × Π baseᵖ, with distinct bases in order of first appearance. Cancelling may widen the domain: x/x is 1.
struct Term {
  struct Factor {
    Expression base;
    double power;
    std::uint64_t likeness;
  };

  double coefficient = 1;
  std::vector<Factor> factors;

  Term() = default;
  explicit Term(const Expression& e) { multiply(e); }

  /// Multiplies by eᵖ.
  void multiply(const Expression& e, double p = 1);
  Expression formula() const;

 private:
  void addFactor(const Expression& base, double p);
};

/// A sum whose like terms are collected where the first of them stood. Products are not multiplied out.
class Terms {
 public:
  /// `sign` is 1 or −1.
  void add(const Expression& e, double sign = 1);
  Expression formula() const;

 private:
  void collect(Term term);

  std::vector<Term> terms_;
  std::multimap<std::uint64_t, std::size_t> places_;
  std::size_t nodes_ = 0;
};

/// sum + term or sum − |term|, whichever needs no second sign.
Expression appendTerm(const Expression& sum, Term term);

/// Calls visit(term, ±1) for each term of a sum, from left to right.
template <typename Visit>
void forEachTerm(const Expression& sum, Visit visit) {
  std::vector<const Expression*> spine{&sum};
  while (isSum(*spine.back())) spine.push_back(&(*spine.back())[0]);
  visit(*spine.back(), 1.0);
  for (std::size_t i = spine.size() - 1; i-- > 0;) visit((*spine[i])[1], spine[i]->op() == Op::Add ? 1.0 : -1.0);
}

}  // namespace saddlepoint::expr
