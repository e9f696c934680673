#include "grading/reading/cell.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "base/format.hpp"
#include "expr/parse.hpp"
#include "expr/print.hpp"
#include "grading/reading/piecewise.hpp"

namespace saddlepoint::grading::reader {
namespace {

/// Beyond any double's, and far from overflowing a long.
constexpr double kLargestExponent = 1e6;

bool startsWith(Phrase phrase, Spellings pattern) {
  const auto matches = [](std::string_view wanted, const Token& token) {
    return wanted == "#" ? isWholeNumber(token) : token.is(wanted);
  };
  return phrase.size() >= pattern.size() && std::equal(pattern.begin(), pattern.end(), phrase.begin(), matches);
}

/// 1 1/2 and 1½ are a sum in a kitchen and a product in algebra.
void refuseMixedNumbers(Phrase phrase) {
  for (std::size_t i = 0; i < phrase.size(); ++i) {
    const Phrase rest = phrase.subspan(i);
    if (!isWholeNumber(rest[0]) || (i > 0 && isAny(phrase[i - 1], {"^", "\\frac"}))) continue;
    const bool slash = startsWith(rest, {"#", "#", "/", "#"});
    if (!slash && !startsWith(rest, {"#", "\\frac", "{", "#", "}", "{", "#", "}"})) continue;
    const std::string fraction = concat({rest[slash ? 1 : 3].text, "/", rest[slash ? 3 : 6].text});
    refuse(rest.subspan(1), concat({"This could mean ", rest[0].text, " + ", fraction, " or ", rest[0].text, " * ",
                                    fraction, ". Type the one you mean."}));
  }
}

/// 5 e-1 is 0.5 with a stray space, or 5e − 1.
void refuseLooseExponent(Phrase phrase) {
  for (std::size_t i = 0; i + 3 < phrase.size(); ++i) {
    const Phrase rest = phrase.subspan(i);
    if (rest[0].kind != Token::Kind::Number || !rest[1].is("e") || !isAny(rest[2], {"+", "-"})) continue;
    if (rest[2].gap != Token::Gap::None || !isWholeNumber(rest[3])) continue;
    refuse(rest.subspan(1),
           "This e could be a power of ten or Euler's number. Close up the spaces, or put * before it.");
  }
}

/// By the rules e^2t is e²·t, but whoever types it nearly always means exp(2t).
void refuseBareExponent(Phrase phrase, const Names& variables) {
  for (std::size_t i = 0; i + 3 < phrase.size(); ++i) {
    const Token& base = phrase[i];
    if (base.kind != Token::Kind::Word || !base.text.ends_with('e') || contains(variables, base.text)) continue;
    const std::size_t digits = phrase[i + 2].is("-") ? i + 3 : i + 2;
    if (!phrase[i + 1].is("^") || digits + 1 >= phrase.size() || phrase[digits].kind != Token::Kind::Number) continue;
    const Token& next = phrase[digits + 1];
    if (next.gap != Token::Gap::None || !contains(variables, next.text)) continue;
    const std::string power = concat({digits == i + 3 ? "-" : "", phrase[digits].text});
    refuse(phrase.subspan(digits + 1), concat({"This could mean e^(", power, next.text, ") or e^", power, " * ",
                                               next.text, ". Type the one you mean."}));
  }
}

/// Takes signs and brackets off the phrase, and says whether they negate it.
bool takeSigns(Phrase& phrase) {
  bool negative = false;
  while (!phrase.empty()) {
    if (isAny(phrase[0], {"+", "-"})) {
      negative ^= phrase[0].is("-");
      phrase = phrase.subspan(1);
    } else if (isGroup(phrase)) {
      phrase = inside(phrase);
    } else {
      break;
    }
  }
  return negative;
}

/// n for "· 10ⁿ".
std::optional<double> powerOfTen(Phrase phrase) {
  if (!startsWith(phrase, {"*", "10", "^"})) return std::nullopt;
  Phrase exponent = phrase.subspan(3);
  const bool negative = takeSigns(exponent);
  if (exponent.size() != 1 || !isWholeNumber(exponent[0])) return std::nullopt;
  return negative ? -exponent[0].number : exponent[0].number;
}

std::string exponentText(double exponent) {
  return std::to_string(std::lround(std::clamp(exponent, -kLargestExponent, kLargestExponent)));
}

/// Going through text gives the double nearest to what was typed.
double shifted(const std::string& digits, double exponent) {
  return std::strtod(concat({digits, "e", exponentText(exponent)}).c_str(), nullptr);
}

/// A number in digits, with its sign, exponent or per cent sign.
std::optional<Cell> readNumeral(Phrase phrase) {
  const bool negative = takeSigns(phrase);
  if (phrase.empty() || phrase[0].kind != Token::Kind::Number) return std::nullopt;
  const std::string& text = phrase[0].text;
  const std::size_t e = text.find('e');
  const bool percent = phrase.size() == 2 && phrase[1].is("%");
  std::optional<double> exponent;
  if (phrase.size() > 1 && !percent) {
    exponent = powerOfTen(phrase.subspan(1));
    if (!exponent) return std::nullopt;
  }
  if (e != std::string::npos) exponent = exponent.value_or(0) + std::strtod(text.c_str() + e + 1, nullptr);
  std::string digits = text.substr(0, e);
  if (digits.ends_with('.')) digits.pop_back();
  if (digits.starts_with('.')) digits.insert(0, "0");
  const std::size_t point = digits.find('.');
  const double decimals = point == std::string::npos ? 0 : static_cast<double>(digits.size() - point - 1);
  const double shift = exponent.value_or(0) - (percent ? 2 : 0);
  const double size = shifted(digits, shift);
  const double value = negative && size != 0 ? -size : size;
  const bool whole = decimals == 0 && !exponent && !percent;
  const std::string scale = exponent ? concat({" \\cdot 10^{", exponentText(*exponent), "}"}) : "";
  return Cell{value,
              {value, whole ? Entry::Form::Whole : Entry::Form::Decimal, shifted("1", shift - decimals)},
              concat({negative ? "-" : "", digits, scale, percent ? "\\%" : ""})};
}

Cell readConstant(Phrase phrase) {
  if (phrase.empty()) refuse(phrase, "A number is missing here.");
  if (auto numeral = readNumeral(phrase)) return *numeral;
  refuseMixedNumbers(phrase);
  refuseLooseExponent(phrase);
  if (const auto both = std::find_if(phrase.begin(), phrase.end(), isBothSigns); both != phrase.end())
    refuse(phrase.subspan(both - phrase.begin()), "± stands for two values. Write out each one that you mean.");
  const expr::Expression formula = expr::parse(phrase, {}, positionOf(phrase));
  if (expr::isRelation(formula.op())) refuse(phrase, "A number is expected here, not a comparison.");
  return cellOf(formula);
}

bool isInfinityByName(Phrase phrase) {
  takeSigns(phrase);
  const auto constant = expr::constantNamed(spelling(phrase));
  return phrase.size() == 1 && constant && std::isinf(constant->number());
}

}  // namespace

Cell cellOf(const expr::Expression& formula) {
  // Adding zero turns −0 into 0.
  return {formula, {expr::constantValue(formula) + 0.0}, expr::toTex(formula, expr::NumberStyle::AsTyped)};
}

void requireFinite(const Cell& cell, Phrase place) {
  if (std::isnan(cell.entry.value)) {
    refuse(place, "This is not a real number. Look for 0/0, or the root or logarithm of a negative number.");
  }
  if (std::isinf(cell.entry.value)) {
    refuse(place, isInfinityByName(place) ? "A finite number is expected here."
                                          : "This is not a finite number: it divides by zero or is too large.");
  }
}

Cell readNumber(Phrase phrase) {
  const Phrases sides = splitAt(phrase, {"="});
  Cell first = readConstant(sides[0]);
  requireFinite(first, sides[0]);
  for (std::size_t i = 1; i < sides.size(); ++i) {
    const Entry again = readConstant(sides[i]).entry;
    double allowed = 1e-9 * std::abs(first.entry.value);
    for (const Entry& entry : {first.entry, again}) {
      if (entry.form == Entry::Form::Decimal) allowed = std::max(allowed, entry.lastPlace);
    }
    if (std::abs(again.value - first.entry.value) < allowed || again.value == first.entry.value) continue;
    refuse(sides[i], concat({"The two sides differ: ", numberText(first.entry.value), " is not ",
                             numberText(again.value), ". Give one number."}));
  }
  return first;
}

Cell readBound(Phrase phrase) {
  return isInfinityByName(phrase) ? readConstant(phrase) : readNumber(phrase);
}

Cell readFormulaCell(Phrase phrase, const Names& variables) {
  if (phrase.empty()) refuse(phrase, "A formula is missing here.");
  refuseMixedNumbers(phrase);
  refuseBareExponent(phrase, variables);
  const expr::Expression formula = expr::parse(withPlainConditionals(phrase), variables, positionOf(phrase));
  if (expr::isRelation(formula.op())) {
    refuse(phrase, "This is a comparison. Type a formula that has a value, such as its right-hand side.");
  }
  return cellOf(formula);
}

}  // namespace saddlepoint::grading::reader
