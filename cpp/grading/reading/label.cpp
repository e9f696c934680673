#include "grading/reading/label.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "expr/parse.hpp"
#include "expr/syntax.hpp"
#include "grading/reading/pasted.hpp"

namespace saddlepoint::grading::reader {
namespace {

bool isFormula(Phrase phrase, const Names& variables) {
  try {
    expr::parse(phrase, variables, 0);
    return true;
  } catch (const expr::FormulaError&) {
    return false;
  }
}

/// x2 is member 2 of the family "x", and y is member 2 of the family of x, y and z.
struct Member {
  std::string family;
  double index = 0;
};

/// Without stars, primes and brackets.
std::string bareName(Phrase label) {
  std::string name;
  for (const Token& token : label) {
    if (token.kind != Token::Kind::Symbol) name += token.text;
  }
  return name;
}

/// The label that goes with each expected name, or nothing if one has none to itself.
std::vector<std::size_t> matchLabels(const Phrases& labels, const Names& expected) {
  Names typed;
  for (const Phrase label : labels) typed.push_back(bareName(label));
  std::vector<std::size_t> order;
  for (const std::string& name : expected) {
    const auto found = std::find(typed.begin(), typed.end(), bareName(wholeOf(answerTokens(name, {}))));
    if (found == typed.end() || found->empty()) return {};
    order.push_back(found - typed.begin());
    found->clear();
  }
  return order;
}

Member memberOf(Phrase label) {
  const std::string name = bareName(label);
  const std::size_t digits = name.find_last_not_of("0123456789") + 1;
  if (digits < name.size()) return {name.substr(0, digits), std::strtod(name.c_str() + digits, nullptr)};
  if (name.empty() || name.back() < 'x' || name.back() > 'z') return {name};
  return {name.substr(0, name.size() - 1) + "xyz", static_cast<double>(name.back() - 'x')};
}

}  // namespace

bool isLabel(Phrase phrase, const Names& variables) {
  const auto isWord = [](const Token& token) { return token.kind == Token::Kind::Word; };
  if (std::none_of(phrase.begin(), phrase.end(), isWord) || isFunctionWord(phrase[0])) {
    return phrase.size() == 1 && isWord(phrase[0]);
  }
  bool raised = false;
  for (const Phrase unit : unitsOf(phrase)) {
    const Token& token = unit[0];
    const bool arithmetic = token.kind == Token::Kind::Number || isAny(token, {"+", "-"});
    if ((arithmetic && !raised) || isComparisonSign(token) || expr::isReserved(token.text)) return false;
    raised = token.is("^") || (raised && token.is("-"));
  }
  return (phrase.size() == 1 && !contains(variables, phrase[0].text)) || !isFormula(phrase, variables);
}

Labelled splitLabels(Phrase phrase, const Names& variables) {
  const Phrases sides = splitAt(phrase, {"="});
  Labelled result;
  std::size_t i = 0;
  for (; i + 1 < sides.size() && isLabel(sides[i], variables); ++i) result.labels.push_back(sides[i]);
  result.rest = spanning(sides[i], phrase);
  return result;
}

std::vector<std::size_t> orderOfLabels(const Phrases& labels, const Names& expected) {
  if (auto matched = matchLabels(labels, expected); matched.size() == labels.size()) return matched;
  std::vector<Member> members;
  for (const Phrase label : labels) members.push_back(memberOf(label));
  std::vector<std::size_t> order(labels.size());
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (members[order[i]].family.empty()) continue;
    for (std::size_t j = i + 1; j < order.size(); ++j) {
      const Member& a = members[order[i]];
      const Member& b = members[order[j]];
      if (b.index < a.index && b.family == a.family) std::swap(order[i], order[j]);
    }
  }
  return order;
}

Names namesInTuple(std::string_view text) {
  std::string plain(text);
  std::erase(plain, '$');
  Names names;
  try {
    const Tokens tokens = answerTokens(plain, {});
    if (!isGroup(wholeOf(tokens))) return {};
    for (const Phrase label : splitAt(inside(wholeOf(tokens)), {","})) {
      if (!isLabel(label, {}) || contains(names, bareName(label))) return {};
      names.push_back(bareName(label));
    }
  } catch (const expr::FormulaError&) {
    return {};
  }
  return names;
}

}  // namespace saddlepoint::grading::reader
