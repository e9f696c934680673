// Symbolic manipulation, for display. Results are tidied as they are built: no "1x", "+ 0" or "+ −3".
#pragma once

#include <vector>

#include "expr/expression.hpp"

namespace saddlepoint::expr {

Expression operator+(const Expression& a, const Expression& b);
Expression operator-(const Expression& a, const Expression& b);
Expression operator*(const Expression& a, const Expression& b);
Expression operator/(const Expression& a, const Expression& b);
Expression operator-(const Expression& a);
Expression power(const Expression& base, const Expression& exponent);

/// Any operation, tidied.
Expression build(Op op, std::vector<Expression> operands);

/// Replaces each named variable by the formula in the same position, and tidies the whole.
Expression substitute(const Expression& formula, const Names& variables, const std::vector<Expression>& values);

Expression derivative(const Expression& formula, const std::string& variable);

/// Multiplies out products and whole powers and collects like terms, highest degree first.
Expression expand(const Expression& formula);

/// The total degree of a polynomial as written, so (x + 1)² − x² has degree 2; nothing for any other formula.
std::optional<int> polynomialDegree(const Expression& formula);

}  // namespace saddlepoint::expr
