#include "grading/reading/text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "grading/reading/commas.hpp"
#include "grading/reading/interval.hpp"
#include "grading/reading/label.hpp"
#include "grading/reading/pasted.hpp"

namespace saddlepoint::grading::reader {
namespace {

using Type = Shape::Type;

bool isCollection(const Shape& shape) {
  return shape.type == Type::Set || shape.type == Type::Points;
}

const char* promptFor(const Shape& shape) {
  constexpr std::array kPrompts{"Type a number.",
                                "Type a whole number.",
                                "Type a vector, with commas between its entries.",
                                "Type a matrix, with a semicolon after each row.",
                                "Type a formula.",
                                "Type the formulas, with commas between them.",
                                "Type an interval, such as [0, 1).",
                                "Type the numbers, or \"none\" if there are none.",
                                "Type the points, or \"none\" if there are none."};
  return kPrompts.at(static_cast<std::size_t>(shape.type));
}

std::vector<Spacing> spacingsFor(const Shape& shape) {
  if (shape.type == Type::Vector || shape.type == Type::Set)
    return {Spacing::Usual, Spacing::Product, Spacing::AsComma};
  if (shape.type == Type::Matrix || shape.type == Type::Expressions || shape.type == Type::Points) {
    return {Spacing::Usual, Spacing::Product, Spacing::WithinCommas, Spacing::AsComma};
  }
  return {Spacing::Product};
}

/// "1, 2 and 3" and "x = 1 or x = 3" are lists.
void turnConjunctionsIntoCommas(Tokens& tokens, const Shape& shape) {
  Tokens result;
  for (const Token& token : tokens) {
    if (!token.is("and") && !(token.is("or") && isCollection(shape))) {
      result.push_back(token);
    } else if (result.empty() || !isAny(result.back(), {",", ";"})) {
      result.push_back({Token::Kind::Symbol, ",", token.position, token.gap});
    }
  }
  tokens = std::move(result);
}

/// ±(1, 2) and (±1, 2) are two points each. With two such signs in a point, it is unclear whether they go together.
void writeOutBothSigns(Tokens& tokens) {
  Phrase list = wholeOf(tokens);
  if (isGroup(list) && list[0].is("{")) list = inside(list);
  Tokens result(std::as_const(tokens).data(), list.data());
  for (const Phrase point : splitAt(list, {",", ";"})) {
    const bool isPair = std::count_if(point.begin(), point.end(), isBothSigns) == 1 && isCloser(point.back());
    for (int copy = 0; copy < (isPair ? 2 : 1); ++copy) {
      if (copy == 1) result.push_back({Token::Kind::Symbol, ",", positionOf(point)});
      for (Token token : point) {
        const bool isSign = isPair && isBothSigns(token);
        if (isSign) token.text = copy == 0 ? "+" : "-";
        if (!(isSign && copy == 0 && point[0].position == token.position)) result.push_back(token);
      }
    }
    result.push_back(*(point.data() + point.size()));
  }
  result.insert(result.end(), list.data() + list.size() + 1, std::as_const(tokens).data() + tokens.size());
  tokens = std::move(result);
}

Reading readAs(Phrase phrase, const Shape& shape, Spacing spacing, bool decimalCommas) {
  if (shape.type == Type::Interval) return readInterval(phrase);
  if (shape.type == Type::Expression) {
    const Phrase formula = splitLabels(phrase, shape.names).rest;
    return fitTable({Table::Layout::Single, 1, 1, {readFormulaCell(formula, shape.names)}}, shape);
  }
  const bool mayBeEmpty = isCollection(shape) || shape.rows == 0;
  if (mayBeEmpty && meansEmpty(withoutSetLabel(phrase))) return fitTable({}, shape);
  if (isCollection(shape) && splitAt(phrase, {"in"}).size() > 1) phrase = withoutSetLabel(phrase);
  Table table = readTable(phrase, shape, spacing, decimalCommas);
  if (table.cells.empty() && !mayBeEmpty && shape.cols != 0) refuse(phrase, promptFor(shape));
  return fitTable(std::move(table), shape);
}

}  // namespace

Reading readText(std::string_view text, const Shape& shape) {
  Tokens tokens = answerTokens(text, shape.names);
  if (tokens.size() == 1) throw expr::FormulaError(promptFor(shape), 0);
  if (isCollection(shape) || shape.type == Type::Vector) turnConjunctionsIntoCommas(tokens, shape);
  if (shape.type == Type::Points && std::any_of(tokens.begin(), tokens.end(), isBothSigns)) writeOutBothSigns(tokens);
  const auto decimal = withDecimalCommas(tokens);
  // The complaint about the likeliest reading is the one to show.
  std::optional<expr::FormulaError> complaint;
  const auto attempt = [&](const Tokens& version, Spacing spacing, bool decimalCommas) -> std::optional<Reading> {
    try {
      return readAs(wholeOf(version), shape, spacing, decimalCommas);
    } catch (const expr::FormulaError& error) {
      const bool single = shape.type <= Type::Integer || shape.type == Type::Expression;
      if (!complaint || (decimalCommas && single)) complaint = error;
      return std::nullopt;
    }
  };
  for (const Spacing spacing : spacingsFor(shape)) {
    const auto separated = attempt(tokens, spacing, false);
    if (separated && !(decimal && decimal->suggested)) return *separated;
    const auto joined = decimal ? attempt(decimal->tokens, spacing, true) : std::nullopt;
    if (separated && joined) decimal->refuseAsAmbiguous();
    if (joined) decimal->requireNoThousands();
    if (separated || joined) return separated ? *separated : *joined;
  }
  throw expr::FormulaError(*complaint);
}

}  // namespace saddlepoint::grading::reader
