// Recursive descent. From loosest to tightest: if-else, or, and, not, comparisons, sums, products (juxtaposition
// included), signs, powers, indexing.
#include "expr/syntax.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "expr/formula_error.hpp"

namespace saddlepoint::expr {
namespace {

using Kind = Syntax::Kind;

constexpr int kDeepestNesting = 300;
constexpr int kDeepestTree = 2000;

bool isKeyword(const Token& token) {
  return token.kind == Token::Kind::Word && isReserved(token.text);
}

Syntax with(Syntax parent, Syntax child) {
  parent.depth = std::max(parent.depth, child.depth + 1);
  if (parent.depth > kDeepestTree) throw FormulaError("The formula is too long: it chains more than 2000 operations.");
  parent.children.push_back(std::move(child));
  return parent;
}

Syntax unary(Op op, std::size_t position, Syntax operand) {
  return with({.kind = Kind::Operation, .position = position, .op = op}, std::move(operand));
}

Syntax binary(Op op, std::size_t position, Syntax left, Syntax right) {
  return with(unary(op, position, std::move(left)), std::move(right));
}

Syntax numberAt(std::size_t position, double value) {
  return {.kind = Kind::Number, .position = position, .number = value};
}

bool holdsConjunction(const Syntax& node) {
  return node.op == Op::And || std::any_of(node.children.begin(), node.children.end(), holdsConjunction);
}

class Parser {
 public:
  Parser(std::span<const Token> tokens, const Grammar& grammar, std::size_t end)
      : tokens_(tokens.begin(), tokens.end()), grammar_(grammar) {
    tokens_.push_back({Token::Kind::Symbol, "", end});
  }

  Syntax whole() {
    if (atEnd()) fail("Type a number or a formula.");
    Syntax result = conditional();
    if (atEnd()) return result;
    if (peek().is(")") || peek().is("]") || peek().is("}"))
      fail(inQuotes(peek().text) + " closes a bracket that was never opened.");
    fail(inQuotes(peek().text) + " is not expected here.");
  }

 private:
  /// Bounds the recursion.
  class Nested {
   public:
    explicit Nested(Parser& parser) : depth_(parser.nesting_) {
      if (++depth_ > kDeepestNesting) parser.fail("The formula is nested too deeply.");
    }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --depth_; }

   private:
    int& depth_;
  };

  const Token& peek() const { return tokens_[at_]; }
  bool atEnd() const { return at_ + 1 == tokens_.size(); }
  std::size_t here() const { return peek().position; }
  std::size_t last() const { return tokens_[at_ - 1].position; }
  [[noreturn]] void fail(const std::string& message) const { throw FormulaError(message, here()); }

  bool take(std::string_view spelling) {
    if (!peek().is(spelling)) return false;
    ++at_;
    return true;
  }

  void close(std::string_view bracket, std::size_t opened) {
    if (take(bracket)) return;
    if (atEnd()) throw FormulaError(concat({"This bracket is never closed: add \"", bracket, "\"."}), opened);
    fail(concat({"Expected \"", bracket, "\" here, not ", inQuotes(peek().text), "."}));
  }

  std::string name() {
    if (peek().kind != Token::Kind::Word) fail("A name is expected here.");
    return tokens_[at_++].text;
  }

  /// a if c else b. Without "else", the formula is undefined where c fails.
  Syntax conditional() {
    const Nested nested(*this);
    Syntax value = disjunction();
    if (!take("if")) return value;
    const std::size_t position = last();
    Syntax choice = binary(Op::Select, position, disjunction(), std::move(value));
    if (take("else")) return with(std::move(choice), conditional());
    if (grammar_.structured) fail("\"if\" needs an \"else\".");
    return with(std::move(choice), numberAt(position, std::nan("")));
  }

  Syntax disjunction() {
    Syntax left = conjunction();
    for (std::size_t position = here(); take("or"); position = here()) {
      left = binary(Op::Or, position, std::move(left), conjunction());
    }
    return left;
  }

  Syntax conjunction() {
    Syntax left = negation();
    for (std::size_t position = here(); take("and"); position = here()) {
      left = binary(Op::And, position, std::move(left), negation());
    }
    return left;
  }

  Syntax negation() {
    const std::size_t position = here();
    return take("not") ? unary(Op::Not, position, comparison()) : comparison();
  }

  std::optional<Op> takeComparison() {
    constexpr std::array kSymbols{"<", "<=", ">", ">=", "=", "!="};
    for (std::size_t i = 0; i < kSymbols.size(); ++i) {
      if (take(kSymbols[i])) return static_cast<Op>(static_cast<std::size_t>(Op::Less) + i);
    }
    return std::nullopt;
  }

  /// a < b < c is a < b and b < c.
  Syntax comparison() {
    Syntax left = sum();
    const auto first = takeComparison();
    if (!first) return left;
    std::size_t position = last();
    Syntax chain = binary(*first, position, std::move(left), sum());
    while (const auto op = takeComparison()) {
      position = last();
      const Syntax& middle = (chain.op == Op::And ? chain.children[1] : chain).children[1];
      // The middle term is copied, so chains within chains would double at every level.
      if (holdsConjunction(middle)) fail("A chain of comparisons cannot hold another.");
      Syntax link = binary(*op, position, middle, sum());
      chain = binary(Op::And, position, std::move(chain), std::move(link));
    }
    return chain;
  }

  Syntax sum() {
    Syntax left = product();
    while (peek().is("+") || peek().is("-")) {
      const Token& sign = tokens_[at_++];
      left = binary(sign.is("+") ? Op::Add : Op::Subtract, sign.position, std::move(left), product());
    }
    return left;
  }

  bool startsFactor() const {
    const Token& token = peek();
    if (token.kind != Token::Kind::Symbol) return !isKeyword(token);
    return token.is("(") || token.is("[") || token.is("{") || token.is("\\frac") || (token.is("|") && !insideBars_);
  }

  Syntax product() {
    Syntax left = signedPower();
    while (true) {
      const std::size_t position = here();
      if (peek().is("*") || peek().is("/")) {
        const Op op = tokens_[at_++].is("*") ? Op::Multiply : Op::Divide;
        left = binary(op, position, std::move(left), signedPower());
      } else if (startsFactor()) {
        if (peek().kind == Token::Kind::Number && tokens_[at_ - 1].kind == Token::Kind::Number) {
          fail("Two numbers stand side by side. Put an operator between them.");
        }
        left = binary(Op::Multiply, position, std::move(left), power());
      } else {
        return left;
      }
    }
  }

  Syntax signedPower() {
    const Nested nested(*this);
    const std::size_t position = here();
    if (take("-")) return unary(Op::Negate, position, signedPower());
    return take("+") ? signedPower() : power();
  }

  Syntax power() {
    Syntax base = postfix();
    const std::size_t position = here();
    return take("^") ? binary(Op::Power, position, std::move(base), signedPower()) : std::move(base);
  }

  Syntax postfix() {
    Syntax value = primary();
    while (grammar_.structured && peek().gap == Token::Gap::None) {
      const std::size_t position = here();
      if (take("[")) {
        value = items(with({Kind::Index, position}, std::move(value)), "]");
      } else if (take(".")) {
        value = with({Kind::Member, position, name()}, std::move(value));
      } else if (take("'")) {
        value = with({Kind::Call, position, "transpose"}, std::move(value));
      } else {
        break;
      }
    }
    return value;
  }

  Syntax enclosed() {
    const bool outer = std::exchange(insideBars_, false);
    Syntax inner = conditional();
    insideBars_ = outer;
    return inner;
  }

  /// Adds items, separated by commas, up to the closing bracket.
  Syntax items(Syntax parent, std::string_view bracket) {
    const std::size_t opened = last();
    if (take(bracket)) return parent;
    do {
      if (parent.kind == Kind::Record) {
        parent = with(std::move(parent), {Kind::Text, here(), name()});
        if (!take(":")) fail("Expected \":\" after the key.");
      }
      parent = with(std::move(parent), enclosed());
      if (parent.kind == Kind::List && parent.children.size() == 1 && take("for")) {
        parent = comprehension(std::move(parent));
        break;
      }
    } while (take(","));
    close(bracket, opened);
    return parent;
  }

  Syntax comprehension(Syntax list) {
    list.kind = Kind::Comprehension;
    list.text = name();
    if (!take("in")) fail("Expected \"in\" here.");
    list = with(std::move(list), disjunction());
    return take("if") ? with(std::move(list), disjunction()) : std::move(list);
  }

  Syntax primary() {
    const Nested nested(*this);
    if (atEnd())
      throw FormulaError(concat({"Something is missing after ", inQuotes(tokens_[at_ - 1].text), "."}), last());
    const Token& token = tokens_[at_++];
    if (token.kind == Token::Kind::Number) return numberAt(token.position, token.number);
    if (token.kind == Token::Kind::Word && !isKeyword(token)) {
      return grammar_.isFunction(token.text) ? call(token) : Syntax{Kind::Name, token.position, token.text};
    }
    if (grammar_.structured) {
      if (token.kind == Token::Kind::Text) return {Kind::Text, token.position, token.text};
      if (token.is("[")) return items({Kind::List, token.position}, "]");
      if (token.is("{")) return items({Kind::Record, token.position}, "}");
    }
    if (token.is("(") || token.is("[") || token.is("{")) {
      Syntax inner = enclosed();
      close(token.is("(") ? ")" : (token.is("[") ? "]" : "}"), token.position);
      return inner;
    }
    if (token.is("|")) {
      const bool outer = std::exchange(insideBars_, true);
      Syntax inner = sum();
      insideBars_ = outer;
      close("|", token.position);
      return unary(Op::Abs, token.position, std::move(inner));
    }
    if (token.is("\\frac")) {
      Syntax top = texArgument();
      return binary(Op::Divide, token.position, std::move(top), texArgument());
    }
    throw FormulaError(concat({"A number or a name is expected here, not ", inQuotes(token.text), "."}),
                       token.position);
  }

  /// TeX takes one digit at a time: \frac12 is a half.
  Syntax texArgument() {
    Token& token = tokens_[at_];
    const bool digits = token.kind == Token::Kind::Number && token.text.find_first_of(".e") == std::string::npos;
    if (!digits || token.text.size() < 2) return primary();
    const double first = token.text[0] - '0';
    token.text.erase(0, 1);
    token.number = std::strtod(token.text.c_str(), nullptr);
    return numberAt(token.position++, first);
  }

  Syntax call(const Token& function) {
    Syntax result{Kind::Call, function.position, function.text};
    if (take("(")) return items(std::move(result), ")");
    if (grammar_.structured) fail(concat({"The function ", function.text, " needs its arguments in parentheses."}));
    if (take("^")) {
      Syntax exponent = exponentOfFunction();
      return binary(Op::Power, function.position, call(function), std::move(exponent));
    }
    const bool root = functionNamed(function.text) == Op::Sqrt;
    if (root && peek().is("[")) {
      // TeX's \sqrt[3]{x}, or Mathematica's Sqrt[x].
      Syntax bracketed = primary();
      if (!peek().is("{")) return with(std::move(result), std::move(bracketed));
      Syntax exponent = binary(Op::Divide, function.position, numberAt(function.position, 1), std::move(bracketed));
      return binary(Op::Power, function.position, primary(), std::move(exponent));
    }
    return with(std::move(result), root || peek().is("{") || peek().is("[") ? primary() : bareArgument());
  }

  /// sin² x is (sin x)², but sin⁻¹ x would mean the inverse.
  Syntax exponentOfFunction() {
    const Nested nested(*this);
    Syntax exponent = primary();
    if (exponent.kind != Kind::Number || peek().is("^")) {
      throw FormulaError("Put the power after the argument, as in sin(x)^2; the inverse is asin(x).",
                         exponent.position);
    }
    return exponent;
  }

  /// sin 2x is sin(2x), and sin x cos x is a product.
  Syntax bareArgument() {
    Syntax argument = signedPower();
    while (peek().kind == Token::Kind::Word && !isKeyword(peek()) && !grammar_.isFunction(peek().text)) {
      const std::size_t position = here();
      argument = binary(Op::Multiply, position, std::move(argument), power());
    }
    return argument;
  }

  Tokens tokens_;
  const Grammar& grammar_;
  std::size_t at_ = 0;
  int nesting_ = 0;
  bool insideBars_ = false;
};

}  // namespace

bool isReserved(std::string_view word) {
  constexpr std::array<std::string_view, 7> kWords{"if", "else", "for", "in", "and", "or", "not"};
  return std::find(kWords.begin(), kWords.end(), word) != kWords.end();
}

Syntax parseSyntax(std::span<const Token> tokens, const Grammar& grammar, std::size_t end) {
  return Parser(tokens, grammar, end).whole();
}

}  // namespace saddlepoint::expr
