#include "grading/reading/separators.hpp"

#include <algorithm>

#include "base/words.hpp"
#include "expr/syntax.hpp"

namespace saddlepoint::grading::reader {
namespace {

using Gap = Token::Gap;

bool isOperandWord(const Token& token) {
  return token.kind == Token::Kind::Word && !expr::isReserved(token.text);
}

/// Unit i belongs to the function, fraction or power before it.
bool isArgument(const Phrases& units, std::size_t i) {
  if (i >= 1 && (isFunctionWord(units[i - 1][0]) || isAny(units[i - 1][0], {"\\frac", "^", "in"}))) return true;
  if (i < 2 || !units[i][0].is("{")) return false;
  return units[i - 2][0].is("\\frac") || (units[i - 2][0].is("sqrt") && units[i - 1][0].is("["));
}

bool endsValue(const Token& token) {
  return token.kind == Token::Kind::Number || isOperandWord(token) || isCloser(token) || isAny(token, {"%", "'"});
}

/// One value ends before unit i and another starts there. As in MATLAB, 1 -2 is two values and 1 - 2 is one.
bool startsAnother(const Phrases& units, std::size_t i) {
  if (i == 0 || !endsValue(units[i - 1].back()) || isArgument(units, i)) return false;
  const Token& token = units[i][0];
  if (isAny(token, {"+", "-", "\\pm"})) return i + 1 < units.size() && units[i + 1][0].gap == Gap::None;
  return token.kind == Token::Kind::Number || isOperandWord(token) || isOpener(token) || token.is("\\frac");
}

/// Cuts at gaps of the given kind, unless an operator carries the value over.
Phrases splitAtGaps(Phrase phrase, Gap gap) {
  Phrases pieces{phrase.first(0)};
  const Phrases units = unitsOf(phrase);
  for (std::size_t i = 0; i < units.size(); ++i) {
    const bool endsRow = gap == Gap::Line && i > 0 && units[i - 1][0].is(",");
    const bool signStarts = i > 0 && units[i][0].is("-") && endsValue(units[i - 1].back());
    if (units[i][0].gap == gap && (endsRow || signStarts || startsAnother(units, i))) pieces.push_back(units[i]);
    pieces.back() = spanning(pieces.back(), units[i]);
  }
  return pieces;
}

/// A separator may also close a list, as in (1,) and [1 2; 3 4;].
Phrases withoutEmptyLast(Phrases pieces) {
  if (pieces.back().empty()) pieces.pop_back();
  return pieces;
}

/// Nobody starts an entry with 05 or 000, so that comma is not a separator.
void refuseLeadingZero(Phrase piece) {
  if (piece.empty() || !isWholeNumber(piece[0]) || piece[0].gap != Gap::None) return;
  if (piece[0].text.size() > 1 && piece[0].text[0] == '0') {
    refuse(piece, "Write numbers with a decimal point and without thousands separators.");
  }
}

}  // namespace

bool Separators::spacesSeparate(std::string_view opener) const {
  if (opener == "\\begin") return false;
  if (spacing == Spacing::Product) return !formulas && opener == "[";
  return spacing != Spacing::Usual || !formulas || opener.empty() || opener == "[";
}

Phrases Separators::rows(Phrase phrase, std::string_view opener) const {
  if (spacing == Spacing::AsComma && opener != "\\begin") {
    if (Phrases lines = splitAtGaps(phrase, Gap::Line); lines.size() > 1) return lines;
  }
  Phrases marked = withoutEmptyLast(spacing == Spacing::WithinCommas ? splitAt(phrase, {";", "\\\\", ","})
                                                                     : splitAt(phrase, {";", "\\\\"}));
  if (opener == "\\begin") return marked;
  Phrases lines;
  for (const Phrase row : marked) {
    for (const Phrase line : splitAtGaps(row, Gap::Line)) lines.push_back(line);
  }
  return lines;
}

Phrases Separators::items(Phrase row, std::string_view opener) const {
  if (row.empty()) return {row};
  if (opener == "\\begin") return splitAt(row, {"&"});
  if (Phrases cells = splitAtGaps(row, Gap::Tab); cells.size() > 1 && spacing == Spacing::Usual) return cells;
  const Phrases pieces = withoutEmptyLast(splitAt(row, {",", "&", ";"}));
  const bool atSpaces = spacesSeparate(opener) && (pieces.size() == 1 || spacing == Spacing::AsComma);
  Phrases items;
  for (const Phrase piece : pieces) {
    if (!items.empty()) refuseLeadingZero(piece);
    appendItems(piece, atSpaces, items);
  }
  return items;
}

/// A space before a list leaves its factor with it, as in 1/3 (1, 2), and one after a list always separates.
void Separators::appendItems(Phrase piece, bool atSpaces, Phrases& items) const {
  const Phrases units = unitsOf(piece);
  std::vector<char> lists;
  for (std::size_t i = 0; i < units.size(); ++i) lists.push_back(static_cast<char>(isList(units, i)));
  atSpaces &= std::count(lists.begin(), lists.end(), 1) == 0;
  items.push_back(piece.first(0));
  bool afterList = false;
  for (std::size_t i = 0; i < units.size(); ++i) {
    const bool apart = units[i][0].gap != Gap::None || lists[i] != 0;
    if (apart && (atSpaces || afterList) && startsAnother(units, i)) {
      items.push_back(units[i]);
      afterList = false;
    }
    items.back() = spanning(items.back(), units[i]);
    afterList = (afterList || lists[i] != 0) && !units[i][0].is("=");
  }
}

bool Separators::isList(const Phrases& units, std::size_t i) const {
  const Token& opener = units[i][0];
  if (!isOpener(opener) || opener.is("\\begin{cases}") || isArgument(units, i)) return false;
  const Phrases parts = unitsOf(inside(units[i]));
  if (parts.empty() || opener.is("\\begin")) return true;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    const Token& token = parts[k][0];
    const bool apart = token.gap > Gap::Space || (token.gap == Gap::Space && spacesSeparate(opener.text));
    if (isAny(token, {",", ";", "&", "\\\\"}) || (apart && startsAnother(parts, k)) || isList(parts, k)) return true;
  }
  return false;
}

void refuseLooseSign(Phrase item) {
  const Phrases units = unitsOf(item);
  for (std::size_t i = 1; i < units.size(); ++i) {
    if (!isAny(units[i][0], {"+", "-"}) || units[i][0].gap == Gap::None || !startsAnother(units, i)) continue;
    if (units[i - 1][0].kind != Token::Kind::Number || units[i + 1][0].kind != Token::Kind::Number) continue;
    refuse(units[i],
           "This sign could start a new entry or join two numbers. Put a comma before it or a space after it.");
  }
}

}  // namespace saddlepoint::grading::reader
