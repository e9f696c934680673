// Words and punctuation cut the text into clauses. A clause with a comparison is a condition and any other is a value,
// so "a for c", "a, c" and "if c then a" all come to the same.
#include "grading/reading/piecewise.hpp"

#include <algorithm>
#include <cctype>

#include "base/words.hpp"
#include "grading/reading/interval.hpp"

namespace saddlepoint::grading::reader {
namespace {

bool isOneOfWords(const Token& token, const Names& words) {
  return token.kind == Token::Kind::Word && contains(words, spelling({&token, 1}));
}

bool opensCondition(const Token& token) {
  static const Names kWords{"if", "for", "when", "whenever", "where", "elif", "elseif"};
  return isOneOfWords(token, kWords);
}

bool marksOtherwise(const Token& token) {
  static const Names kWords{"else", "otherwise", "elsewhere"};
  return isOneOfWords(token, kWords);
}

bool holdsComparison(Phrase phrase) {
  bool found = false;
  for (const Phrase unit : unitsOf(phrase)) {
    if (opensCondition(unit[0])) return false;
    const bool bracketed = unit.size() > 2 && unit[0].is("(") && holdsComparison(unit.subspan(1, unit.size() - 2));
    found |= bracketed || isComparisonSign(unit[0]) || unit[0].is("in");
  }
  return found;
}

struct Clause {
  Phrase phrase;
  bool isCondition;
  /// Beside "else" or "otherwise".
  bool isFallback;
};

/// Whether a line break before `next` ends a clause, rather than wrapping a long formula.
bool endsLine(Phrase clause, const Token& next) {
  return next.gap == Token::Gap::Line && !clause.empty() && !isAny(clause.back(), {"+", "-", "*", "/"}) &&
         holdsComparison(clause);
}

class Clauses {
 public:
  explicit Clauses(Phrase phrase) : open_(phrase.first(0)) {
    for (const Phrase unit : unitsOf(phrase)) {
      const Token& token = unit[0];
      if (opensCondition(token) || marksOtherwise(token) || isAny(token, {",", ";", ":", "&", "\\\\", ".", "then"})) {
        close(unit.last(0));
        if (marksOtherwise(token) && !all.empty() && !all.back().isCondition) all.back().isFallback = true;
        afterIf_ |= opensCondition(token);
        afterElse_ |= marksOtherwise(token);
        continue;
      }
      if (endsLine(open_, token)) close(unit.first(0));
      open_ = spanning(open_, unit);
    }
    close(phrase.last(0));
  }

  std::vector<Clause> all;

 private:
  void close(Phrase next) {
    // The "and" of "a if c and b otherwise" starts a new case.
    const Phrases parts = splitAt(open_, {"and"});
    if (parts.size() > 1 && !holdsComparison(parts.back()) && !parts.back().empty()) {
      add(spanning(open_, parts[parts.size() - 2]));
      add(parts.back());
    } else {
      add(open_);
    }
    open_ = next;
  }

  void add(Phrase phrase) {
    if (phrase.empty()) return;
    all.push_back({phrase, afterIf_ || holdsComparison(phrase), afterElse_});
    afterIf_ = afterElse_ = false;
  }

  Phrase open_;
  bool afterIf_ = false;
  bool afterElse_ = false;
};

class Rewriter {
 public:
  Tokens out;

  void cases(Phrase phrase) {
    const std::vector<Clause> clauses = Clauses(phrase).all;
    if (clauses.size() < 2) return plain(phrase);
    const bool valueFirst = !clauses[0].isCondition;
    for (std::size_t i = 0; i < clauses.size();) {
      const Phrase place = clauses[i].phrase;
      if (i > 0) put("else", place);
      const std::size_t first = valueFirst ? i + 1 : i;
      std::size_t end = first;
      while (end < clauses.size() && clauses[end].isCondition) ++end;
      const std::size_t value = valueFirst ? i : end;
      if (value == clauses.size()) refuse(place, "This condition has no value to go with it.");
      const bool isLast = i > 0 && i + 1 == clauses.size() && clauses[i].isFallback;
      if (first == end && !isLast) {
        refuse(place, "One formula is expected. If it has cases, write them as in: x if x >= 0, 0 otherwise.");
      }
      plain(clauses[value].phrase);
      for (std::size_t k = first; k < end; ++k) {
        put(k == first ? "if" : "and", clauses[k].phrase);
        condition(clauses[k].phrase);
      }
      i = valueFirst ? end : end + 1;
    }
  }

 private:
  void put(const char* text, Phrase place) {
    const bool isWord = std::isalpha(static_cast<unsigned char>(text[0])) != 0;
    out.push_back({isWord ? Token::Kind::Word : Token::Kind::Symbol, text, positionOf(place)});
  }

  /// Copies the phrase, and rewrites the environments in it.
  void plain(Phrase phrase) {
    for (std::size_t i = 0; i < phrase.size(); ++i) {
      if (!isAny(phrase[i], {"\\begin", "\\begin{cases}"})) {
        out.push_back(phrase[i]);
        continue;
      }
      const Phrase environment = unitsOf(phrase.subspan(i))[0];
      put("(", environment);
      cases(inside(environment));
      put(")", environment.last(1));
      i += environment.size() - 1;
    }
  }

  void condition(Phrase phrase) {
    put("(", phrase);
    for (const Phrase part : splitAt(phrase, {"and", "or"})) {
      if (part.data() != phrase.data()) out.push_back(*(part.data() - 1));
      const Phrases sides = splitAt(part, {"in"});
      if (sides.size() == 2) {
        membership(sides[0], sides[1]);
      } else {
        plain(part);
      }
    }
    put(")", phrase);
  }

  /// x ∈ [a, b) is a ≤ x < b.
  void membership(Phrase member, Phrase interval) {
    const auto ends = bracketedEnds(interval);
    if (!ends) refuse(interval, "An interval such as [0, 1] is expected here.");
    plain(ends->lower);
    put(ends->lowerClosed ? "<=" : "<", member);
    plain(member);
    put(ends->upperClosed ? "<=" : "<", member);
    plain(ends->upper);
  }
};

}  // namespace

Tokens withPlainConditionals(Phrase phrase) {
  // The large brace of a piecewise formula is often left open.
  if (isGroup(phrase) && phrase[0].is("{") && phrase.size() > 1) {
    const bool closed =
        std::count_if(phrase.begin(), phrase.end(), isOpener) == std::count_if(phrase.begin(), phrase.end(), isCloser);
    const Phrase body = closed ? inside(phrase) : phrase.subspan(1);
    if (Clauses(body).all.size() > 1 || (!body.empty() && body[0].is("\\begin"))) phrase = body;
  }
  Rewriter rewriter;
  rewriter.cases(phrase);
  return std::move(rewriter.out);
}

}  // namespace saddlepoint::grading::reader
