#include "grading/reading/pasted.hpp"

#include <algorithm>

#include "base/words.hpp"
#include "expr/formula_error.hpp"

namespace saddlepoint::grading::reader {
namespace {

constexpr std::size_t kMostTokens = 30'000;
constexpr int kDeepestBrackets = 50;

class Unwrapper {
 public:
  Unwrapper(Tokens tokens, const Names& variables) : in_(std::move(tokens)), variables_(variables) {}

  Tokens run() {
    while (at_ < in_.size()) {
      if (!environment() && !rowSpacing() && !programming() && !numberSpelling()) out_.push_back(in_[at_++]);
    }
    return std::move(out_);
  }

 private:
  bool ahead(std::size_t by, Spellings spellings) const {
    return at_ + by < in_.size() && isAny(in_[at_ + by], spellings);
  }

  /// What follows inherits the space before the tokens that are dropped.
  bool drop(std::size_t count) {
    if (at_ + count < in_.size()) in_[at_ + count].gap = in_[at_].gap;
    at_ += count;
    return true;
  }

  void skipGroup() {
    while (at_ < in_.size() && !isCloser(in_[at_++])) {
    }
  }

  bool environment() {
    if (!ahead(0, {"\\begin", "\\end"}) || !ahead(1, {"{"})) return false;
    out_.push_back(in_[at_]);
    const bool opens = ahead(0, {"\\begin"});
    const bool hasColumns = opens && ahead(2, {"array", "tabular"});
    if (opens && ahead(2, {"cases", "dcases"})) out_.back().text = "\\begin{cases}";
    ++at_;
    skipGroup();
    if (hasColumns && ahead(0, {"{"})) skipGroup();
    return true;
  }

  /// TeX's \\[2pt] is only a row break.
  bool rowSpacing() {
    if (!ahead(0, {"\\\\"}) || !ahead(1, {"["}) || !ahead(3, {"pt", "mm", "em", "ex"})) return false;
    out_.push_back(in_[at_]);
    skipGroup();
    return true;
  }

  bool programming() {
    if (contains(variables_, in_[at_].text)) return false;
    if (ahead(0, {"np", "numpy", "jnp", "math", "Math", "sp", "sympy", "torch"}) && ahead(1, {"."})) return drop(2);
    const bool wraps =
        ahead(0, {"array", "asarray", "matrix", "Matrix", "tensor", "float", "float32", "float64", "int32", "int64"});
    if (wraps && ahead(1, {"("})) return drop(1);
    if (!ahead(0, {","}) || !ahead(1, {"dtype"})) return false;
    while (at_ < in_.size() && !ahead(0, {")"})) ++at_;
    return true;
  }

  /// TeX's decimal comma 0{,}5, and the letter x in 2 x 10^3.
  bool numberSpelling() {
    if (out_.empty() || out_.back().kind != Token::Kind::Number) return false;
    if (ahead(0, {"{"}) && ahead(1, {","}) && ahead(2, {"}"})) {
      out_.push_back(in_[at_ + 1]);
      at_ += 3;
      return true;
    }
    const bool joined = ahead(0, {"x10", "X10"}) && ahead(1, {"^"});
    const bool apart = ahead(0, {"x", "X"}) && ahead(1, {"10"}) && ahead(2, {"^"});
    if (!variables_.empty() || !(joined || apart)) return false;
    const std::size_t position = in_[at_++].position;
    out_.push_back({Token::Kind::Symbol, "*", position});
    if (joined) out_.push_back({Token::Kind::Number, "10", position + 1, Token::Gap::None, 10});
    return true;
  }

  Tokens in_;
  const Names& variables_;
  std::size_t at_ = 0;
  Tokens out_;
};

void requireShallow(Phrase phrase) {
  int depth = 0;
  for (const Token& token : phrase) {
    depth = std::max(0, depth + static_cast<int>(isOpener(token)) - static_cast<int>(isCloser(token)));
    if (depth > kDeepestBrackets) refuse({&token, 1}, "The brackets are nested too deeply.");
  }
}

}  // namespace

Tokens answerTokens(std::string_view text, const Names& variables) {
  Tokens tokens = Unwrapper(expr::tokenize(text), variables).run();
  if (tokens.size() > kMostTokens) throw expr::FormulaError("The answer is too long.");
  requireShallow(tokens);
  const std::size_t end = tokens.empty() ? 0 : tokens.back().position;
  while (!tokens.empty() && isAny(tokens.back(), {".", ";"})) tokens.pop_back();
  if (tokens.size() > 2 && tokens[0].is("<") && tokens.back().is(">")) {
    tokens[0].text = "(";
    tokens.back().text = ")";
  }
  if (!tokens.empty() && tokens[0].is("=")) tokens.erase(tokens.begin());
  tokens.push_back({Token::Kind::Symbol, "", end});
  return tokens;
}

}  // namespace saddlepoint::grading::reader
