// From text to a formula, exactly as written. docs/formulas.md has the grammar. All of these throw FormulaError.
#pragma once

#include <span>
#include <string_view>

#include "expr/expression.hpp"
#include "expr/lexer.hpp"

namespace saddlepoint::expr {

/// `variables` are in the spelling of `canonicalName`. They take precedence over constants and functions.
Expression parse(std::string_view text, const Names& variables);

/// `end` is the position to blame if there are no tokens.
Expression parse(std::span<const Token> tokens, const Names& variables, std::size_t end);

/// "x1" for "x_1" and "lambda" for "λ". Throws unless the text is one name.
std::string canonicalName(std::string_view text);

/// pi, e and inf.
std::optional<Expression> constantNamed(std::string_view name);

}  // namespace saddlepoint::expr
