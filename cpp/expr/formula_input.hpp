// Formulas in problems. Faults become InputErrors that name the key and the character.
#pragma once

#include "base/input.hpp"
#include "expr/expression.hpp"

namespace saddlepoint::expr {

/// From 1 to 1000 distinct names, in canonical spelling.
Names readVariables(const Input& input);

/// Text or a number; not a comparison.
Expression readFormula(const Input& input, const Names& variables);

/// One comparison by <=, >= or =.
Expression readConstraint(const Input& input, const Names& variables);

}  // namespace saddlepoint::expr
