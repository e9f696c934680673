#include <algorithm>
#include <cmath>

#include "grading/exercise/draw.hpp"
#include "grading/exercise/exercise.hpp"
#include "grading/exercise/field.hpp"
#include "grading/exercise/part.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/evaluate.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

using script::Datum;

/// The value with its first number or formula moved by `amount` times its size.
Datum nudged(const Datum& value, double amount) {
  if (value.type() == Datum::Type::Interval) {
    const bool bounded = !value.items().empty() && std::isfinite(value.items()[1].number());
    const double lower = value.items().empty() ? 0 : value.items()[0].number();
    const double upper = bounded ? value.items()[1].number() : std::max(lower, 0.0) + 1;
    return Datum::interval(lower, nudged(upper, std::abs(amount)).number(), value.brackets());
  }
  if (value.isList()) {
    Datum::Items items = value.items();
    items[0] = nudged(items[0], amount);
    return {std::move(items), value.type()};
  }
  if (!value.formula().isConstant()) {
    return script::operate(expr::Op::Add, script::operate(expr::Op::Multiply, 1 + amount, value), amount);
  }
  const double x = value.number();
  return std::isinf(x) ? 0 : x + amount * (x == 0 ? 1 : std::abs(x));
}

Datum perturbed(const Datum& answer, const Shape& shape, double amount) {
  using Type = Shape::Type;
  if (shape.type == Type::Integer) return answer.number() + std::ceil(amount);
  if (shape.type == Type::Choice || shape.type == Type::Choices) {
    Names right;
    for (const Datum& key : script::leavesOf(answer)) right.push_back(script::typedText(key));
    Datum::Items others;
    for (const std::string& key : shape.names) {
      if (!contains(right, key)) others.push_back(Datum::text(key));
    }
    return others;
  }
  if (shape.type != Type::Interval && answer.isList() && answer.items().empty()) {
    return Datum::Items{shape.type == Type::Points ? Datum(Datum::Items(shape.cols, 1.0)) : Datum(1.0)};
  }
  return nudged(answer, amount);
}

struct Findings {
  Names failures;
  /// Everything that the trials showed a student, for the caller to render.
  Names messages;
  Value::List marks;
  /// The known mistakes that are wrong answers in this variant.
  Names mistakesSeen;
};

class PartTest {
 public:
  PartTest(const Input& source, const script::Scope& scope, Findings& findings)
      : part_(source, scope), scope_(scope), key_(part_.answerAt(source["answer"])), findings_(findings) {}

  void run() {
    requireCorrect("the answer", entered(key_, 17));
    requireCorrect("the answer as displayed", displayed());
    requireCorrect("the answer rounded to three digits", entered(key_, 3));
    if (judge({}).judgement.verdict != Verdict::Unreadable) fail("does not find an empty answer unreadable.");
    for (const Field& field : part_.fields()) tryPerturbations(field);
    const Input mistakes = part_.source()["mistakes"];
    for (std::size_t i = 0; i < mistakes.value().size(); ++i) tryMistake(mistakes.item(i));
  }

 private:
  void fail(const std::string& complaint) {
    findings_.failures.push_back(concat({part_.source().path(), " ", complaint}));
  }

  /// Fields that `answer` lacks get the right value.
  Value::Record entered(const Datum& answer, int digits) const {
    Value::Record typed;
    for (const Field& field : part_.fields()) {
      const Datum& source = contains(answer.keys(), field.name) ? answer : key_;
      typed.emplace_back(field.name, enteredForm(source.member(field.name), field.shape, digits));
    }
    return typed;
  }

  Value::Record displayed() const {
    Value::Record typed = entered(key_, 17);
    for (std::size_t i = 0; i < typed.size(); ++i) {
      const Field& field = part_.fields()[i];
      if (field.shape.type == Shape::Type::Choice || field.shape.type == Shape::Type::Choices) continue;
      typed[i].second = script::write(inShape(key_.member(field.name), field.shape), script::Medium::Math);
    }
    return typed;
  }

  static std::string describe(const Value::Record& typed) {
    Names pieces;
    for (const auto& [name, value] : typed)
      pieces.push_back(
          concat({name, " = ", value.isText() ? value.text() : script::typedText(script::fromResult(value))}));
    return join(pieces, ", ");
  }

  Part::Outcome judge(const Value::Record& typed) {
    Part::Outcome outcome = part_.judge(typed);
    const auto& [verdict, feedback] = outcome.judgement;
    if (verdict == Verdict::Unreadable) return outcome;
    for (const Condition& line : feedback) findings_.messages.push_back(line.message);
    if (verdict == Verdict::Incorrect &&
        std::all_of(feedback.begin(), feedback.end(), [](const Condition& line) { return line.holds; })) {
      fail(concat({"gives no reason for rejecting ", describe(typed), "."}));
    }
    return outcome;
  }

  void requireCorrect(std::string_view what, const Value::Record& typed) {
    const auto [judgement, answer] = judge(typed);
    if (judgement.verdict == Verdict::Correct) {
      for (Value& mark : part_.marksFor(answer)) findings_.marks.push_back(std::move(mark));
      return;
    }
    Names reasons;
    for (const Condition& line : judgement.feedback) {
      if (!line.holds) reasons.push_back(line.message);
    }
    fail(concat({"marks ", what, " (", describe(typed), ") ", toString(judgement.verdict), ": ", join(reasons, " ")}));
  }

  /// A unique answer must fail when it is a tenth off. One of many must fail somewhere further out.
  void tryPerturbations(const Field& field) {
    const bool unique = part_.source()["check"].text() == "value" && !part_.source()["options"]["upTo"].present();
    const Datum& right = key_.member(field.name);
    std::vector<Datum> candidates{perturbed(right, field.shape, 0.1)};
    if (!unique) {
      for (const double amount : {-1.0, 3.0, -3.0, 1000.0, -1000.0})
        candidates.push_back(perturbed(right, field.shape, amount));
      if (field.shape.type <= Shape::Type::Matrix || field.shape.type == Shape::Type::Points) {
        for (const double factor : {-1.0, 0.0})
          candidates.push_back(script::operate(expr::Op::Multiply, factor, right));
        if (right.isList()) candidates.push_back(script::operate(expr::Op::Add, right, 7.0));
      }
    }
    for (const Datum& candidate : candidates) {
      if (judge(entered(Datum::record({field.name}, {candidate}), 17)).judgement.verdict != Verdict::Correct) return;
    }
    fail(concat({"accepts every perturbed ", field.name, ", such as ", script::typedText(candidates[0]), "."}));
  }

  /// In some variants a mistake leads to the right answer, or to none.
  void tryMistake(const Input& mistake) {
    const Value::Record typed = entered(part_.answerAt(mistake["answer"]), 17);
    const auto [judgement, answer] = judge(typed);
    if (judgement.verdict != Verdict::Incorrect) return;
    setTyped(answer, scope_);
    const std::string wanted = script::proseAt(mistake["feedback"], scope_);
    const auto& lines = judgement.feedback;
    if (std::any_of(lines.begin(), lines.end(), [&](const Condition& line) { return line.message == wanted; })) {
      findings_.mistakesSeen.push_back(mistake.path());
    } else {
      fail(concat({"does not give the feedback of ", mistake.path(), " for ", describe(typed), "."}));
    }
  }

  Part part_;
  script::Scope scope_;
  Datum key_;
  Findings& findings_;
};

/// A name that a part follows must be the whole answer of an earlier field.
void checkFollowedNames(const Input& part, Names& carried, Findings& findings) {
  for (const std::string& name : part["follows"].present() ? part["follows"].texts() : Names{}) {
    if (contains(carried, name)) continue;
    findings.failures.push_back(
        concat({part.path(), " follows ", name, ", but no earlier part has the answer <<", name, ">>."}));
  }
  const Value key = part["answer"].value();
  for (const auto& [field, text] : key.isRecord() ? key.record() : Value::Record{{"", key}}) {
    if (const auto name = script::solePlaceholder(text.text())) carried.push_back(*name);
  }
}

}  // namespace

Value selfTestOf(const Input& exercise, const Input& seed, const script::Solvers& solvers) {
  const script::Scope scope = drawParameters(exercise, seed, solvers);
  Findings findings;
  Names carried;
  for (const Input& part : partsOf(exercise)) {
    checkFollowedNames(part, carried, findings);
    if (!part["program"].present()) script::blaming(part, [&] { PartTest(part, scope, findings).run(); });
  }
  return Value::Record{{"failures", listValue(findings.failures)},
                       {"messages", listValue(findings.messages)},
                       {"marks", findings.marks},
                       {"mistakesSeen", listValue(findings.mistakesSeen)}};
}

}  // namespace saddlepoint::grading
