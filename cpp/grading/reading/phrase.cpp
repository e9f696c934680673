#include "grading/reading/phrase.hpp"

#include <algorithm>

#include "base/words.hpp"
#include "expr/formula_error.hpp"
#include "expr/names.hpp"
#include "expr/parse.hpp"

namespace saddlepoint::grading::reader {

void refuse(Phrase place, const std::string& message) {
  throw expr::FormulaError(message, positionOf(place));
}

bool isAny(const Token& token, Spellings spellings) {
  return std::any_of(spellings.begin(), spellings.end(), [&](std::string_view text) { return token.is(text); });
}

bool isOpener(const Token& token) {
  return token.kind == Token::Kind::Symbol && isAny(token, {"(", "[", "{", "\\begin", "\\begin{cases}"});
}

bool isCloser(const Token& token) {
  return token.kind == Token::Kind::Symbol && isAny(token, {")", "]", "}", "\\end"});
}

bool isComparisonSign(const Token& token) {
  return isAny(token, {"<", "<=", ">", ">=", "=", "!="});
}

bool isWholeNumber(const Token& token) {
  return token.kind == Token::Kind::Number && token.text.find_first_of(".e") == std::string::npos;
}

bool isFunctionWord(const Token& token) {
  return token.kind == Token::Kind::Word && expr::isFunctionName(expr::lowerCase(token.text));
}

std::string spelling(Phrase phrase) {
  std::string text;
  for (const Token& token : phrase) text += token.kind == Token::Kind::Text ? "\"" : token.text;
  return expr::lowerCase(text);
}

Phrases unitsOf(Phrase phrase) {
  Phrases units;
  int depth = 0;
  for (std::size_t i = 0, start = 0; i < phrase.size(); ++i) {
    depth = std::max(0, depth + static_cast<int>(isOpener(phrase[i])) - static_cast<int>(isCloser(phrase[i])));
    if (depth > 0 && i + 1 < phrase.size()) continue;
    units.push_back(phrase.subspan(start, i + 1 - start));
    start = i + 1;
  }
  return units;
}

bool isGroup(Phrase phrase) {
  return !phrase.empty() && isOpener(phrase[0]) && unitsOf(phrase).size() == 1;
}

Phrase inside(Phrase group) {
  const Token& opener = group[0];
  const char* closer = opener.is("(") ? ")" : (opener.is("[") ? "]" : (opener.is("{") ? "}" : "\\end"));
  if (std::count_if(group.begin(), group.end(), isOpener) > std::count_if(group.begin(), group.end(), isCloser)) {
    refuse(group, concat({"This bracket is never closed: add \"", closer, "\"."}));
  }
  if (!group.back().is(closer)) {
    refuse(group.last(1), concat({"Expected \"", closer, "\" here, not ", inQuotes(group.back().text), "."}));
  }
  return group.subspan(1, group.size() - 2);
}

Phrases splitAt(Phrase phrase, Spellings separators) {
  Phrases pieces;
  const Token* start = phrase.data();
  for (const Phrase unit : unitsOf(phrase)) {
    if (!isAny(unit[0], separators)) continue;
    pieces.emplace_back(start, unit.data());
    start = unit.data() + 1;
  }
  pieces.emplace_back(start, phrase.data() + phrase.size());
  return pieces;
}

}  // namespace saddlepoint::grading::reader
