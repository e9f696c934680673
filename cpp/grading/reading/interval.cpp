#include "grading/reading/interval.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "expr/parse.hpp"
#include "grading/reading/cell.hpp"
#include "grading/reading/label.hpp"

namespace saddlepoint::grading::reader {
namespace {

constexpr double kUnbounded = std::numeric_limits<double>::infinity();
constexpr const char* kIntervalHelp = "Write an interval with brackets, as in [0, 1), or as in 0 <= t < 1.";

struct End {
  Cell cell;
  bool closed = false;
};

Reading intervalBetween(const End& lower, const End& upper, Phrase place) {
  const double a = lower.cell.entry.value;
  const double b = upper.cell.entry.value;
  if (a > b) refuse(place, "The lower end is above the upper end. Swap them, or type \"empty\" if no number fits.");
  Reading reading{.type = Shape::Type::Interval, .cols = 1, .latex = "\\emptyset"};
  const bool lowerClosed = lower.closed && std::isfinite(a);
  const bool upperClosed = upper.closed && std::isfinite(b);
  if (a == b && !(lowerClosed && upperClosed)) return reading;
  reading.rows = 2;
  reading.entries = {lower.cell.entry, upper.cell.entry};
  reading.lowerClosed = lowerClosed;
  reading.upperClosed = upperClosed;
  reading.latex = a == b ? concat({"\\left\\{", lower.cell.latex, "\\right\\}"})
                         : concat({lowerClosed ? "\\left[" : "\\left(", lower.cell.latex, ", ", upper.cell.latex,
                                   upperClosed ? "\\right]" : "\\right)"});
  return reading;
}

/// A name such as t or α*, but not t² or |t|, whose bounds are not those of t.
bool isUnknown(Phrase phrase) {
  const auto decorates = [](const Token& token) { return isAny(token, {"*", "^", "{", "}", "'"}); };
  if (phrase.empty() || phrase[0].kind != Token::Kind::Word || isFunctionWord(phrase[0])) return false;
  if (!std::all_of(phrase.begin() + 1, phrase.end(), decorates)) return false;
  try {
    expr::parse(phrase.first(1), {}, 0);
    return false;
  } catch (const expr::FormulaError&) {
    return true;
  }
}

/// |t| or abs(t).
bool isMagnitude(Phrase phrase) {
  if (phrase.size() < 3) return false;
  if (phrase[0].is("abs")) return isGroup(phrase.subspan(1)) && isUnknown(inside(phrase.subspan(1)));
  return phrase[0].is("|") && phrase.back().is("|") && isUnknown(phrase.subspan(1, phrase.size() - 2));
}

/// Gathers the bounds that comparisons put on one unknown.
class Bounds {
 public:
  void addChain(Phrase chain) {
    const Phrases sides = splitAt(chain, {"<", "<=", ">", ">=", "="});
    if (sides.size() < 2) refuse(chain, kIntervalHelp);
    for (std::size_t i = 1; i < sides.size(); ++i) add(sides[i - 1], *(sides[i].data() - 1), sides[i]);
  }

  Reading interval(Phrase place) const {
    return intervalBetween(lower_.value_or(End{cellOf(-kUnbounded)}), upper_.value_or(End{cellOf(kUnbounded)}), place);
  }

 private:
  void add(Phrase left, const Token& sign, Phrase right) {
    if (isMagnitude(left) && sign.text.starts_with('<')) return addBothEnds(sign, right);
    if (isMagnitude(right) && sign.text.starts_with('>')) return addBothEnds(sign, left);
    const bool onLeft = isUnknown(left);
    if (onLeft == isUnknown(right)) {
      refuse(left, "Each comparison needs the variable alone on one side and a number on the other, as in 0 < t <= 2.");
    }
    const Phrase unknown = onLeft ? left : right;
    if (!name_.empty() && name_ != unknown[0].text) refuse(unknown, "Use the same variable in every comparison.");
    name_ = unknown[0].text;
    const Phrase bound = onLeft ? right : left;
    const End end{readBound(bound), sign.text.ends_with('=')};
    const bool isUpper = sign.text.starts_with('<') == onLeft;
    if (sign.is("=") || isUpper) set(upper_, end, bound);
    if (sign.is("=") || !isUpper) set(lower_, end, bound);
  }

  void addBothEnds(const Token& sign, Phrase bound) {
    const End upper{readBound(bound), sign.text.ends_with('=')};
    End lower{cellOf({expr::Op::Negate, {upper.cell.formula}}), upper.closed};
    lower.cell.entry = {lower.cell.entry.value, upper.cell.entry.form, upper.cell.entry.lastPlace};
    set(upper_, upper, bound);
    set(lower_, lower, bound);
  }

  static void set(std::optional<End>& place, const End& end, Phrase bound) {
    if (place) refuse(bound, "This is a second bound on the same side. Give one lower and one upper bound at most.");
    place = end;
  }

  std::string name_;
  std::optional<End> lower_, upper_;
};

bool meansAllNumbers(Phrase phrase) {
  return contains({"r", "\\mathbb{r}", "reals", "all", "any", "allreals", "allnumbers", "realnumbers", "allrealnumbers",
                   "everywhere", "always"},
                  spelling(phrase));
}

}  // namespace

std::optional<IntervalEnds> bracketedEnds(Phrase phrase) {
  if (phrase.size() < 3 || !isAny(phrase[0], {"(", "[", "]"}) || !isAny(phrase.back(), {")", "]", "["})) {
    return std::nullopt;
  }
  const Phrase body = phrase.subspan(1, phrase.size() - 2);
  const Phrases ends = splitAt(body, {",", ";"});
  if (ends.size() != 2) return std::nullopt;
  return IntervalEnds{ends[0], ends[1], phrase[0].is("["), phrase.back().is("]")};
}

bool meansEmpty(Phrase phrase) {
  return contains({"\\emptyset", "{}", "[]", "()", "([])", "set()", "none", "empty", "emptyset", "theemptyset",
                   "nothing", "nosolution", "nosolutions"},
                  spelling(phrase));
}

Phrase withoutSetLabel(Phrase phrase) {
  const Phrases sides = splitAt(phrase, {"in", "="});
  return sides.size() == 2 && isLabel(sides[0], {}) ? sides[1] : phrase;
}

Reading readInterval(Phrase phrase) {
  if (const Phrases parts = splitAt(phrase, {"\\cup", "U", "or"}); parts.size() > 1 && !parts[0].empty()) {
    refuse(parts[1], "One interval is expected, not a union of several.");
  }
  const Phrase body = withoutSetLabel(phrase);
  if (meansEmpty(body)) return intervalBetween({}, {}, body);
  if (meansAllNumbers(body)) return Bounds().interval(body);
  if (const auto ends = bracketedEnds(body)) {
    const End lower{readBound(ends->lower), ends->lowerClosed};
    return intervalBetween(lower, {readBound(ends->upper), ends->upperClosed}, body);
  }
  if (isGroup(body) && body[0].is("{")) {
    // {3}, or {t | t > 0}.
    const Phrases parts = splitAt(inside(body), {"|", ":"});
    if (parts.size() > 2 || (parts.size() == 1 && splitAt(parts[0], {",", ";"}).size() > 1))
      refuse(body, kIntervalHelp);
    phrase = parts.back();
    if (std::none_of(phrase.begin(), phrase.end(), isComparisonSign)) {
      const End point{readNumber(phrase), true};
      return intervalBetween(point, point, body);
    }
  }
  Bounds bounds;
  for (const Phrase chain : splitAt(phrase, {"and", ",", ";", "&"})) bounds.addChain(chain);
  return bounds.interval(phrase);
}

}  // namespace saddlepoint::grading::reader
