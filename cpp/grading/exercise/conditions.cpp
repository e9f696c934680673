#include "grading/exercise/conditions.hpp"

#include <algorithm>
#include <cmath>

#include "base/input_error.hpp"
#include "grading/box_search.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/evaluate.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

using expr::Op;
using expr::Syntax;
using script::Datum;

/// One of the relations that "and" joins in a condition.
struct Conjunct {
  const Syntax* syntax;
  /// An equation or weak inequality between numbers, which a nearby answer may meet where the typed one does not.
  bool isContinuous;
  bool holdsAsTyped;
};

bool isAdjustable(const Reading& reading) {
  using Type = Shape::Type;
  return reading.type == Type::Number || reading.type == Type::Vector || reading.type == Type::Matrix ||
         reading.type == Type::Points;
}

bool allNumeric(const Datum& datum) {
  const Datum::Items leaves = script::leavesOf(datum);
  return std::all_of(leaves.begin(), leaves.end(),
                     [](const Datum& leaf) { return leaf.isScalar() && leaf.formula().isConstant(); });
}

class ConditionJudge {
 public:
  ConditionJudge(const Answer& answer, script::Scope scope) : answer_(answer), scope_(std::move(scope)) {
    for (const auto& [field, reading] : answer) {
      if (isAdjustable(reading)) adjustable_.push_back(reading);
    }
    setTyped(answer, scope_);
  }

  script::Scope& scope() { return scope_; }

  void addConjuncts(const Syntax& node, std::vector<Conjunct>& conjuncts) {
    if (node.kind == Syntax::Kind::Operation && node.op == Op::And) {
      addConjuncts(node.children[0], conjuncts);
      addConjuncts(node.children[1], conjuncts);
      return;
    }
    if (node.kind != Syntax::Kind::Operation || !isComparison(node.op)) {
      conjuncts.push_back({&node, false, script::evaluate(node, scope_).truth()});
      return;
    }
    const Datum left = script::evaluate(node.children[0], scope_);
    const Datum right = script::evaluate(node.children[1], scope_);
    const bool weak = node.op == Op::Equal || node.op == Op::LessEqual || node.op == Op::GreaterEqual;
    const bool alike =
        !left.isList() || !right.isList() || script::leavesOf(left).size() == script::leavesOf(right).size();
    const bool holds =
        node.op == Op::Equal ? script::equal(left, right) : script::operate(node.op, left, right).truth();
    conjuncts.push_back({&node, weak && alike && allNumeric(left) && allNumeric(right), holds});
  }

  /// `rounding` says whether the typed numbers may be rounded ones.
  Verdict judge(const std::vector<Conjunct>& conjuncts, bool rounding) const {
    const auto fails = [](const Conjunct& conjunct) { return !conjunct.holdsAsTyped; };
    if (std::none_of(conjuncts.begin(), conjuncts.end(), fails)) return Verdict::Correct;
    const auto failsForGood = [&](const Conjunct& conjunct) { return fails(conjunct) && !conjunct.isContinuous; };
    if (!rounding || adjustable_.empty() || std::any_of(conjuncts.begin(), conjuncts.end(), failsForGood))
      return Verdict::Incorrect;
    return judgeByDistance(adjustable_, [&](const Box& box) {
      const std::size_t count = residualsAt(box.typed, conjuncts).size();
      const Residuals residuals = [&](const Vector& point) {
        std::vector<Residual> found;
        try {
          found = residualsAt(point, conjuncts);
        } catch (const std::exception&) {
          found.clear();  // The conditions are undefined at this point.
        }
        return found.size() == count ? found : std::vector<Residual>(count, {std::nan(""), 0});
      };
      return findInBox(box, residuals).has_value();
    });
  }

 private:
  std::vector<Residual> residualsAt(const Vector& point, const std::vector<Conjunct>& conjuncts) const {
    Answer moved = answer_;
    Index next = 0;
    for (auto& [field, reading] : moved) {
      if (!isAdjustable(reading)) continue;
      for (Entry& entry : reading.entries) entry.value = point[next++];
    }
    script::Scope scope = scope_;
    setTyped(moved, scope);
    std::vector<Residual> residuals;
    for (const auto& [syntax, isContinuous, holds] : conjuncts) {
      if (!isContinuous) continue;
      const Datum::Items left = script::leavesOf(script::evaluate(syntax->children[0], scope));
      const Datum::Items right = script::leavesOf(script::evaluate(syntax->children[1], scope));
      for (std::size_t i = 0; !left.empty() && !right.empty() && i < std::max(left.size(), right.size()); ++i) {
        const double a = left[i % left.size()].number();
        const double b = right[i % right.size()].number();
        residuals.push_back(
            {syntax->op == Op::GreaterEqual ? b - a : a - b, std::abs(a) + std::abs(b), syntax->op != Op::Equal});
      }
    }
    return residuals;
  }

  const Answer& answer_;
  script::Scope scope_;
  std::vector<Reading> adjustable_;
};

}  // namespace

Judgement judgeConditions(const Input& conditions, const Answer& answer, script::Scope scope, bool alwaysRounding) {
  ConditionJudge judge(answer, std::move(scope));
  std::vector<std::vector<Conjunct>> byCondition;
  std::vector<Conjunct> all;
  for (const Input& condition : conditions.items()) {
    const Input source = condition["holds"];
    const Syntax* syntax = nullptr;
    script::blaming(source, [&] { syntax = &script::parseScript(source.text(), judge.scope().session()); });
    std::vector<Conjunct>& conjuncts = byCondition.emplace_back();
    try {
      script::blaming(source, [&] { judge.addConjuncts(*syntax, conjuncts); });
    } catch (const InputError&) {
      // A condition may rely on those before it, as an inverse does on a determinant that is not zero.
      conjuncts.clear();
      if (std::all_of(all.begin(), all.end(), [](const Conjunct& c) { return c.holdsAsTyped; })) throw;
    }
    all.insert(all.end(), conjuncts.begin(), conjuncts.end());
  }

  const bool rounding = alwaysRounding || std::any_of(all.begin(), all.end(), [](const Conjunct& c) {
                          return c.isContinuous && c.syntax->op == Op::Equal;
                        });
  const bool complete =
      std::none_of(byCondition.begin(), byCondition.end(), [](const auto& conjuncts) { return conjuncts.empty(); });
  Judgement judgement{complete ? judge.judge(all, rounding) : Verdict::Incorrect};
  const auto outcomes = [&](bool allowRounding) {
    std::vector<char> holds;
    holds.reserve(byCondition.size());
    for (const auto& conjuncts : byCondition)
      holds.push_back(isClose(judgement.verdict) || isClose(judge.judge(conjuncts, allowRounding)));
    return holds;
  };
  std::vector<char> holds = outcomes(rounding);
  // Each may be within rounding although they cannot all hold at once.
  if (std::count(holds.begin(), holds.end(), 0) == 0) holds = outcomes(false);
  for (std::size_t i = 0; i < holds.size(); ++i) {
    const Input message = conditions.item(i)[holds[i] ? "pass" : "fail"];
    if (byCondition[i].empty() || (holds[i] && !message.present())) continue;
    judgement.note(conditions.item(i)["name"].text(), holds[i], script::proseAt(message, judge.scope()));
  }
  return judgement;
}

}  // namespace saddlepoint::grading
