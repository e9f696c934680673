#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/words.hpp"
#include "expr/lexer.hpp"
#include "expr/operation.hpp"

namespace saddlepoint::expr {

struct Syntax {
  enum class Kind {
    Number,
    Name,
    /// `op` applied to the children.
    Operation,
    /// The function `text`, as typed, applied to the children.
    Call,
    // The rest occur only in the exercise language.
    Text,
    List,
    /// Children alternate between a Text key and its value.
    Record,
    /// children[0][children[1], ...].
    Index,
    /// children[0].text
    Member,
    /// [children[0] for text in children[1] if children[2]]; the last child is optional.
    Comprehension,
  };

  Kind kind;
  std::size_t position = 0;
  std::string text;
  std::vector<Syntax> children;
  Op op = Op::Number;
  double number = 0;
  int depth = 1;
};

struct Grammar {
  /// Decides whether f(x) is a call or a product.
  std::function<bool(const std::string& word)> isFunction;
  /// Allows lists, records, indexing and text, as the exercise language does.
  bool structured = false;
};

/// "if", "and" and the like.
bool isReserved(std::string_view word);

/// Each word must be one name. `end` is the position to blame if the tokens stop too soon. Throws FormulaError.
Syntax parseSyntax(std::span<const Token> tokens, const Grammar& grammar, std::size_t end);

}  // namespace saddlepoint::expr
