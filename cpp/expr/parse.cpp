#include "expr/parse.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <numbers>

#include "expr/characters.hpp"
#include "expr/names.hpp"
#include "expr/syntax.hpp"

namespace saddlepoint::expr {
namespace {

constexpr std::size_t kLongestWord = 60;

class FormulaReader {
 public:
  explicit FormulaReader(const Names& variables) : variables_(variables) {}

  Expression read(std::span<const Token> tokens, std::size_t end) const {
    Tokens split;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].kind != Token::Kind::Word) {
        split.push_back(tokens[i]);
        continue;
      }
      // log2 alone is log 2, but log2(x) and log2 x are to base 2.
      const bool called = i + 1 < tokens.size() && startsArgument(tokens[i + 1]);
      appendNames(tokens[i], called, split);
    }
    return formulaOf(parseSyntax(split, {[this](const std::string& word) { return namesFunction(word); }}, end));
  }

 private:
  static bool startsArgument(const Token& token) {
    return token.kind == Token::Kind::Symbol ? token.is("(") || token.is("{") : !isReserved(token.text);
  }

  bool namesFunction(const std::string& word) const { return !contains(variables_, word) && isFunctionName(word); }

  /// The name that a piece of a word stands for, or nothing.
  std::optional<std::string> meaningOf(const std::string& piece) const {
    if (contains(variables_, piece) || piece == "e") return piece;
    const std::string lower = lowerCase(piece);
    if (lower != "e" && !contains(variables_, lower) && (functionNamed(lower) || constantNamed(lower))) return lower;
    return std::nullopt;
  }

  /// "xy" becomes x y and "sqrt3" becomes sqrt 3. Longer names are tried first.
  void appendNames(const Token& word, bool called, Tokens& out) const {
    const std::string& text = word.text;
    const std::string lower = lowerCase(text);
    if (isReserved(lower) || (called && logarithmBase(lower) != 0 && !contains(variables_, text))) {
      out.push_back({word.kind, lower, word.position, word.gap});
      return;
    }
    if (contains(variables_, text)) return out.push_back(word);
    if (text.size() > kLongestWord) reject(word);
    // next[i] is where the piece that starts at i ends, if the rest of the word can be read from there.
    std::vector<std::size_t> next(text.size() + 1, 0);
    next.back() = text.size();
    for (std::size_t i = text.size(); i-- > 0;) {
      for (std::size_t j = text.size(); j > i && next[i] == 0; --j) {
        if (next[j] != 0 && fits(text, i, j)) next[i] = j;
      }
    }
    if (next[0] == 0) reject(word);
    for (std::size_t i = 0; i < text.size(); i = next[i]) {
      const std::string piece = text.substr(i, next[i] - i);
      const Token::Gap gap = i == 0 ? word.gap : Token::Gap::None;
      if (isDigit(piece[0])) {
        out.push_back({Token::Kind::Number, piece, word.position, gap, std::strtod(piece.c_str(), nullptr)});
      } else {
        out.push_back({Token::Kind::Word, meaningOf(piece).value_or(piece), word.position, gap});
      }
    }
  }

  /// Digits may follow only a function: "x2" could be x², 2x or x₂, and is not guessed at.
  bool fits(const std::string& text, std::size_t begin, std::size_t end) const {
    const std::string piece = text.substr(begin, end - begin);
    const bool digitFollows = end < text.size() && isDigit(text[end]);
    if (isDigit(piece[0])) return !digitFollows && std::all_of(piece.begin(), piece.end(), isDigit);
    const auto meaning = meaningOf(piece);
    return meaning && (!digitFollows || namesFunction(*meaning));
  }

  [[noreturn]] void reject(const Token& word) const {
    const std::string known =
        variables_.empty()       ? "Only numbers, constants such as pi and functions such as sqrt can be used here."
        : variables_.size() > 12 ? suggest(word.text, variables_)
                                 : concat({variables_.size() == 1 ? "The variable is " : "The variables are ",
                                           listInWords(variables_), "."});
    throw FormulaError(concat({inQuotes(word.text), " is not a known name. ", known}), word.position);
  }

  static Expression applyFunction(const Syntax& call, std::vector<Expression> arguments) {
    const Op op = functionNamed(call.text).value_or(Op::Log);
    if (op == Op::Min || op == Op::Max) {
      if (arguments.size() < 2) throw FormulaError(call.text + " needs at least two arguments.", call.position);
      Expression result = arguments[0];
      for (std::size_t i = 1; i < arguments.size(); ++i) result = Expression(op, {result, arguments[i]});
      return result;
    }
    if (arguments.size() != 1) throw FormulaError(call.text + " takes one argument.", call.position);
    Expression result(op, std::move(arguments));
    const double base = logarithmBase(call.text);
    if (base == 0 || base == std::numbers::e) return result;
    return {Op::Divide, {result, Expression(Op::Log, {base})}};
  }

  /// Truth values and numbers do not mix: x + (y < 1) is a slip, not a formula.
  static void requireOperandTypes(const Syntax& node, const std::vector<Expression>& operands) {
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const bool wantsRelation = (node.op >= Op::And && node.op <= Op::Not) || (node.op == Op::Select && i == 0);
      if (isRelation(operands[i].op()) == wantsRelation) continue;
      throw FormulaError(
          wantsRelation ? "A condition such as x >= 0 is expected here." : "A comparison cannot be used as a number.",
          node.children[i].position);
    }
  }

  Expression formulaOf(const Syntax& node) const {
    if (node.kind == Syntax::Kind::Number) return node.number;
    if (node.kind == Syntax::Kind::Name) {
      const auto constant = contains(variables_, node.text) ? std::nullopt : constantNamed(node.text);
      return constant ? *constant : Expression::variable(node.text);
    }
    std::vector<Expression> operands;
    for (const Syntax& child : node.children) operands.push_back(formulaOf(child));
    requireOperandTypes(node, operands);
    if (node.kind == Syntax::Kind::Call) return applyFunction(node, std::move(operands));
    return {node.op, std::move(operands)};
  }

  const Names& variables_;
};

}  // namespace

Expression parse(std::string_view text, const Names& variables) {
  return parse(tokenize(text), variables, 0);
}

Expression parse(std::span<const Token> tokens, const Names& variables, std::size_t end) {
  return FormulaReader(variables).read(tokens, end);
}

std::string canonicalName(std::string_view text) {
  const Tokens tokens = tokenize(text);
  // x_{k+1} may label an answer, but as plain text it would be a sum.
  if (tokens.size() != 1 || tokens[0].kind != Token::Kind::Word || tokens[0].text.ends_with('_') ||
      tokens[0].text.find_first_of("+-") != std::string::npos) {
    throw FormulaError("A name is a letter followed by letters, digits or a subscript.");
  }
  if (isReserved(lowerCase(tokens[0].text))) {
    throw FormulaError(inQuotes(tokens[0].text) + " is a word of the formula language.");
  }
  return tokens[0].text;
}

std::optional<Expression> constantNamed(std::string_view name) {
  if (name == "pi") return Expression::constant("pi", std::numbers::pi);
  if (name == "e") return Expression::constant("e", std::numbers::e);
  if (name == "inf" || name == "infinity" || name == "infty" || name == "oo")
    return std::numeric_limits<double>::infinity();
  if (name == "undefined") return std::numeric_limits<double>::quiet_NaN();
  return std::nullopt;
}

}  // namespace saddlepoint::expr
