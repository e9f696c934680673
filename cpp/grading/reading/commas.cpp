#include "grading/reading/commas.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/words.hpp"
#include "expr/formula_error.hpp"

namespace saddlepoint::grading::reader {
namespace {

bool hasPoint(const Token& token) {
  return token.kind == Token::Kind::Number && token.text.find('.') < token.text.size() - 1;
}

/// The comma at i stands between digits, and not between fractions as in 1/2,1/2.
bool joinsDigits(const Tokens& tokens, std::size_t i) {
  if (i == 0 || tokens[i].gap != Token::Gap::None || !isWholeNumber(tokens[i - 1])) return false;
  if (tokens[i + 1].kind != Token::Kind::Number || hasPoint(tokens[i + 1])) return false;
  return !(i >= 2 && tokens[i - 2].is("/") && tokens[i + 2].is("/"));
}

/// The numbers round the comma at i fill a pair of brackets, as in (1,2) but not in sqrt(0,5), 2*(0,5) or (0,5)^2.
bool isBracketedPair(const Tokens& tokens, std::size_t i, std::size_t open) {
  const bool fills = open + 2 == i || (open + 3 == i && isAny(tokens[open + 1], {"-", "+"}));
  if (!fills || !isCloser(tokens[i + 2])) return false;
  if (tokens[i + 3].is("^") && tokens[i + 4].kind == Token::Kind::Number) return false;
  return open == 0 || !(isFunctionWord(tokens[open - 1]) || isAny(tokens[open - 1], {"\\frac", "}", "^", "/", "*"}));
}

/// The bracket holds the arguments of min or max, or an interval, and no semicolon separates them.
bool needsItsComma(const Tokens& tokens, std::size_t open) {
  if (open == 0 || !contains({"min", "max", "in"}, spelling({&tokens[open - 1], 1}))) return false;
  std::size_t commas = 0;
  for (std::size_t i = open + 1, depth = 1; i < tokens.size() && depth > 0; ++i) {
    depth = depth + static_cast<std::size_t>(isOpener(tokens[i])) - static_cast<std::size_t>(isCloser(tokens[i]));
    if (depth == 1 && tokens[i].is(";")) return false;
    if (depth == 1 && tokens[i].is(",") && tokens[i + 1].gap != Token::Gap::None) return false;
    commas += static_cast<std::size_t>(depth == 1 && tokens[i].is(","));
  }
  return commas > 0;
}

void joinDecimal(DecimalCommas& result, const Token& decimals) {
  Token& number = result.tokens.back();
  if (result.example.empty()) {
    result.example = concat({number.text, ",", decimals.text});
    result.position = decimals.position - 1;
  }
  result.mayBeThousands &=
      number.text.size() <= 3 && number.text[0] != '0' && decimals.text.size() == 3 && isWholeNumber(decimals);
  number.text += "." + decimals.text;
  number.number = std::strtod(number.text.c_str(), nullptr);
}

std::string replacingComma(std::string text, std::string_view by) {
  return text.replace(text.find(','), 1, by);
}

}  // namespace

void DecimalCommas::requireNoThousands() const {
  if (!mayBeThousands) return;
  throw expr::FormulaError(concat({inQuotes(example), " could mean ", replacingComma(example, ""), " or ",
                                   replacingComma(example, "."), ". Type the one you mean."}),
                           position);
}

void DecimalCommas::refuseAsAmbiguous() const {
  throw expr::FormulaError(
      concat({inQuotes(example), " could be the number ", replacingComma(example, "."), " or the two numbers ",
              replacingComma(example, " and "), ". Use a decimal point, or put a space after the comma."}),
      position);
}

std::optional<DecimalCommas> withDecimalCommas(const Tokens& tokens) {
  struct Bracket {
    std::size_t open;
    bool keepsCommas;
  };
  DecimalCommas result;
  std::vector<Bracket> brackets;
  bool looseComma = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (isOpener(token)) brackets.push_back({i, needsItsComma(tokens, i)});
    if (isCloser(token) && !brackets.empty()) brackets.pop_back();
    const bool enclosed = !brackets.empty();
    result.suggested |= token.is(";") && enclosed && tokens[brackets.back().open].is("(");
    if (token.is(",") && !(enclosed && brackets.back().keepsCommas)) {
      if (tokens[i + 1].gap == Token::Gap::None && !isOpener(tokens[i + 1])) {
        if (!joinsDigits(tokens, i) || hasPoint(result.tokens.back())) return std::nullopt;
        if (enclosed && isBracketedPair(tokens, i, brackets.back().open)) return std::nullopt;
        joinDecimal(result, tokens[++i]);
        continue;
      }
      looseComma |= i > 0 && tokens[i - 1].kind == Token::Kind::Number;
    }
    result.tokens.push_back(token);
  }
  // Whoever writes both decimal points and separating commas does not also write decimal commas.
  if (result.example.empty() || (looseComma && std::any_of(tokens.begin(), tokens.end(), hasPoint))) {
    return std::nullopt;
  }
  result.suggested |= looseComma;
  return result;
}

}  // namespace saddlepoint::grading::reader
