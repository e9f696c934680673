#include "grading/script/evaluate.hpp"

#include <algorithm>

#include "expr/algebra.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

using expr::FormulaError;
using expr::Op;
using expr::Syntax;

constexpr long kMostEvaluations = 5'000'000;
constexpr int kDeepestEvaluation = 500;
/// Marks a word as a call, so that `rank: rank(A)` can give a value the name of a function.
constexpr char kCallMark = '@';

struct Placeholder {
  std::size_t begin, end;

  std::string source(std::string_view text) const { return std::string(text.substr(begin + 2, end - begin - 4)); }
};

std::optional<Placeholder> nextPlaceholder(std::string_view text, std::size_t from) {
  std::size_t begin = text.find("<<", from);
  if (begin == std::string_view::npos) return std::nullopt;
  while (text.substr(begin + 2).starts_with('<')) ++begin;  // x <<<a>> compares x with a.
  bool quoted = false;
  for (std::size_t i = begin + 2; i + 1 < text.size(); ++i) {
    quoted ^= text[i] == '"';
    if (!quoted && text[i] == '>' && text[i + 1] == '>') return Placeholder{begin, i + 2};
  }
  throw FormulaError(concat({"The placeholder at ", inQuotes(text.substr(begin)), " is never closed with >>."}));
}

/// The medium after a stretch of Markdown that began in `medium`.
Medium mediumAfter(std::string_view text, Medium medium) {
  if (medium == Medium::Formula) return medium;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\') {
      ++i;
    } else if (text[i] == '$') {
      if (text.substr(i).starts_with("$$")) ++i;
      medium = medium == Medium::Math ? Medium::Prose : Medium::Math;
    }
  }
  return medium;
}

class Evaluator {
 public:
  Evaluator(Scope& scope, Medium medium) : scope_(scope), session_(scope.session()), medium_(medium) {}

  Datum value(const Syntax& node) {
    if (++session_.steps > kMostEvaluations) throw FormulaError("The exercise needs more than five million steps.");
    if (session_.depth >= kDeepestEvaluation) throw FormulaError("The formulas are nested too deeply.");
    struct Descent {
      int& depth;
      ~Descent() { --depth; }
    } const descent{++session_.depth};
    return dispatch(node);
  }

  std::string fill(std::string_view text) {
    const Medium outer = medium_;
    std::string filled;
    std::size_t done = 0;
    while (const auto placeholder = nextPlaceholder(text, done)) {
      const std::string_view before = text.substr(done, placeholder->begin - done);
      filled += before;
      medium_ = mediumAfter(before, medium_);
      const std::string source = placeholder->source(text);
      try {
        const Datum datum = value(parseScript(source, session_));
        filled += write(scope_.showsDecimals && medium_ != Medium::Formula ? asDecimals(datum) : datum, medium_);
      } catch (const FormulaError& error) {
        throw FormulaError(concat({"In ", inQuotes(source), ": ", error.what()}));
      }
      done = placeholder->end;
    }
    medium_ = outer;
    return filled.append(text.substr(done));
  }

 private:
  Datum dispatch(const Syntax& node) {
    switch (node.kind) {
      case Syntax::Kind::Number:
        return node.number;
      case Syntax::Kind::Name:
        return named(node.text);
      case Syntax::Kind::Operation:
        return operation(node);
      case Syntax::Kind::Call:
        return callFunction(node.text.substr(node.text[0] == kCallMark ? 1 : 0), {values(node), session_, medium_});
      case Syntax::Kind::Text:
        return Datum::text(fill(node.text));
      case Syntax::Kind::List:
        return values(node);
      case Syntax::Kind::Record:
        return record(node);
      case Syntax::Kind::Index:
        return indexed(values(node));
      case Syntax::Kind::Member:
        return value(node.children[0]).member(node.text);
      case Syntax::Kind::Comprehension:
        return comprehension(node);
    }
    return {};
  }

  Datum named(const std::string& name) {
    const auto local =
        std::find_if(locals_.rbegin(), locals_.rend(), [&](const auto& entry) { return entry.first == name; });
    return local != locals_.rend() ? local->second : scope_.get(name);
  }

  Datum::Items values(const Syntax& node) {
    Datum::Items items;
    for (const Syntax& child : node.children) items.push_back(value(child));
    return items;
  }

  Datum operation(const Syntax& node) {
    Datum first = value(node.children[0]);
    if (node.children.size() == 1) return operate(node.op, first);
    const bool symbolic = first.type() == Datum::Type::Formula && !first.formula().isConstant();
    if (node.op == Op::Select) {
      if (!symbolic) return value(node.children[first.truth() ? 1 : 2]);
      return expr::build(Op::Select,
                         {first.formula(), value(node.children[1]).formula(), value(node.children[2]).formula()});
    }
    if ((node.op == Op::And || node.op == Op::Or) && !symbolic) {
      return first.truth() == (node.op == Op::Or) ? std::move(first) : value(node.children[1]);
    }
    return operate(node.op, first, value(node.children[1]));
  }

  Datum record(const Syntax& node) {
    Names keys;
    Datum::Items items;
    for (std::size_t i = 0; i < node.children.size(); i += 2) {
      keys.push_back(node.children[i].text);
      items.push_back(value(node.children[i + 1]));
    }
    return Datum::record(std::move(keys), std::move(items));
  }

  static Datum itemAt(const Datum& list, const Datum& index) {
    if (index.isList()) return listOf(index.items(), [&](const Datum& each) { return itemAt(list, each); });
    const int position = index.integer();
    if (position < 1 || position > static_cast<int>(list.items().size())) {
      throw FormulaError(concat({"There is no item ", std::to_string(position), " in a list of ",
                                 std::to_string(list.items().size()), "; the first is item 1."}));
    }
    return list.items()[position - 1];
  }

  static Datum indexed(const Datum::Items& listAndIndices) {
    Datum result = listAndIndices[0];
    for (std::size_t i = 1; i < listAndIndices.size(); ++i) result = itemAt(result, listAndIndices[i]);
    return result;
  }

  Datum comprehension(const Syntax& node) {
    const Datum source = value(node.children[1]);
    Datum::Items items;
    for (const Datum& item : source.items()) {
      locals_.emplace_back(node.text, item);
      if (node.children.size() < 3 || value(node.children[2]).truth()) items.push_back(value(node.children[0]));
      locals_.pop_back();
    }
    return items;
  }

  Scope& scope_;
  Session& session_;
  /// Text in quotes is a template too, and continues in the medium of the placeholder that holds it.
  Medium medium_;
  std::vector<std::pair<std::string, Datum>> locals_;
};

/// A word that names no function is a factor, so the parser of f(a, b) stops at the comma. The fault is in f.
void rejectUnknownCall(const expr::Tokens& tokens, std::optional<std::size_t> stoppedAt) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const expr::Token& token = tokens[i];
    if (token.is("(") || token.is("[") || token.is("{")) open.push_back(i);
    if ((token.is(")") || token.is("]") || token.is("}")) && !open.empty()) open.pop_back();
    if (token.position != stoppedAt || !token.is(",") || open.empty() || open.back() == 0) continue;
    const expr::Token& bracket = tokens[open.back()];
    const expr::Token& word = tokens[open.back() - 1];
    const bool called = bracket.is("(") && bracket.gap == expr::Token::Gap::None;
    if (!called || word.kind != expr::Token::Kind::Word || word.text[0] == kCallMark) return;
    const std::string advice = suggestFunction(word.text);
    throw expr::FormulaError(
        concat({"There is no function ", inQuotes(word.text), ".", advice.empty() ? "" : " ", advice}));
  }
}

}  // namespace

const Syntax& parseScript(const std::string& source, Session& session) {
  if (const auto known = session.parsed.find(source); known != session.parsed.end()) return known->second;
  expr::Tokens tokens = expr::tokenize(source);
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const bool called =
        tokens[i].kind == expr::Token::Kind::Word && tokens[i + 1].is("(") && !(i > 0 && tokens[i - 1].is("."));
    if (called && isLibraryFunction(tokens[i].text)) tokens[i].text.insert(0, 1, kCallMark);
  }
  const expr::Grammar grammar{[](const std::string& word) { return word[0] == kCallMark; }, true};
  try {
    return session.parsed.emplace(source, expr::parseSyntax(tokens, grammar, 0)).first->second;
  } catch (const expr::FormulaError& error) {
    rejectUnknownCall(tokens, error.position());
    throw;
  }
}

Datum evaluate(const Syntax& syntax, Scope& scope) {
  return Evaluator(scope, Medium::Prose).value(syntax);
}

std::string fillTemplate(std::string_view text, Scope& scope, Medium medium) {
  return Evaluator(scope, medium).fill(text);
}

std::optional<std::string> solePlaceholder(std::string_view text) {
  const auto placeholder = nextPlaceholder(text, 0);
  if (!placeholder || placeholder->begin != 0 ||
      text.find_first_not_of(" \n", placeholder->end) != std::string_view::npos) {
    return std::nullopt;
  }
  return placeholder->source(text);
}

}  // namespace saddlepoint::script
