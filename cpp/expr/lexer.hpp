#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace saddlepoint::expr {

struct Token {
  enum class Kind {
    Number,
    /// Letters, digits and underscores in the spelling of expr/names.hpp. It may hold several names, as "xy" does.
    Word,
    /// Punctuation in its ASCII spelling ("-", "*", "<="), or a TeX command that is no name ("\\frac").
    Symbol,
    /// In double quotes.
    Text,
  };
  /// What separates a token from the one before; the strongest if there are several.
  enum class Gap { None, Space, Tab, Line };

  Kind kind;
  std::string text;
  /// In UTF-16 units.
  std::size_t position = 0;
  Gap gap = Gap::None;
  double number = 0;

  bool is(std::string_view spelling) const { return kind != Kind::Text && text == spelling; }
};

using Tokens = std::vector<Token>;

/// Look-alike characters and TeX's spellings become plain ones, x² becomes x^{2} and ½ becomes \frac{1}{2}.
/// Throws FormulaError at a character that has no meaning.
Tokens tokenize(std::string_view text);

}  // namespace saddlepoint::expr
