#include "grading/exercise/part.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "grading/check.hpp"
#include "grading/exercise/compare.hpp"
#include "grading/exercise/conditions.hpp"
#include "grading/exercise/field.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/reading/label.hpp"
#include "grading/script/source.hpp"
#include "grading/tolerance.hpp"

namespace saddlepoint::grading {

using script::Datum;

Part::Part(Input source, script::Scope scope) : source_(std::move(source)), scope_(std::move(scope)) {
  source_.allowKeys({"prompt", "check", "points", "problem", "options", "given", "label", "type", "fields", "choices",
                     "answer", "conditions", "mistakes", "follows", "pick", "draw", "program"});
  Names checks = checkNames();
  checks.insert(checks.begin(), {"value", "conditions"});
  check_ = checks[source_["check"].choice<std::size_t>(checks)];
  options_ = script::toValue(script::dataAt(source_["options"], scope_));
  if (check_ == "value" || check_ == "conditions") {
    poseOwnCheck();
  } else {
    poseNamedCheck();
  }
  Names names;
  for (Field& field : question_.fields) {
    if (given_.count(field.name) > 0) continue;
    const Input label = source_["fields"][field.name]["label"];
    if (label.present() || source_["label"].present())
      field.label = script::proseAt(label.present() ? label : source_["label"], scope_);
    if (field.shape.type == Shape::Type::Vector || field.shape.type == Shape::Type::Expressions)
      field.shape.labels = reader::namesInTuple(field.label);
    names.push_back(field.name);
    asked_.push_back(field);
  }
  source_["fields"].allowKeys(names);
}

void Part::poseNamedCheck() {
  const bool ownProblem = source_["problem"].present();
  try {
    const Value problem =
        script::toValue(ownProblem ? script::dataAt(source_["problem"], scope_) : scope_.get("problem"));
    scope_.session().solvers.checkKeys(problem);
    question_ = poseCheck(source_["check"], Input(problem), Input(options_, "options"));
  } catch (const std::exception& error) {
    source_["check"].fail(concat({"cannot use its problem: ", error.what()}));
  }
  Names names;
  for (const Field& field : question_.fields) {
    names.push_back(field.name);
    const Input given = source_["given"][field.name];
    if (!given.present()) continue;
    script::blaming(
        given, [&] { given_[field.name] = readTyped(script::toValue(script::dataAt(given, scope_)), field.shape); });
    for (Entry& entry : given_[field.name].entries) entry.form = Entry::Form::Given;
  }
  source_["given"].allowKeys(names);
}

void Part::poseOwnCheck() {
  if (check_ == "conditions" && source_["conditions"].value().size() == 0)
    source_["conditions"].expected("a list of conditions");
  Input(options_, source_.path() + ".options").allowKeys({"upTo", "domain", "rounding"});
  const Datum key = answerAt(source_["answer"]);
  for (const std::string& name : key.keys()) {
    script::blaming(source_["answer"], [&] {
      question_.fields.push_back(fieldFor(name, key.member(name), source_, scope_.session().variables));
    });
  }
}

Datum Part::answerAt(const Input& answer) {
  if (!answer.present()) answer.expected("an answer");
  Datum value = script::dataAt(answer, scope_);
  if (value.type() == Datum::Type::Record) return value;
  if (asked_.size() > 1) answer.expected("a mapping with an entry for each field");
  const Value::Record& declared = source_["fields"].value().record();
  const std::string sole = !asked_.empty() ? asked_[0].name : (declared.empty() ? "value" : declared[0].first);
  return Datum::record({sole}, {value});
}

Judgement Part::compareWithKey(const Answer& answer) {
  const Datum key = answerAt(source_["answer"]);
  Judgement all{Verdict::Correct};
  for (const Field& field : asked_) {
    Judgement one;
    script::blaming(source_["answer"],
                    [&] { one = compare(answer.at(field.name), key.member(field.name), Input(options_, "options")); });
    all.verdict = std::max(all.verdict, one.verdict);
    if (asked_.size() > 1 && one.verdict == Verdict::Correct) one.feedback = {{"value", true, "Right."}};
    for (Condition& condition : one.feedback) {
      if (asked_.size() > 1) condition.message = concat({field.label, ": ", condition.message});
      all.feedback.push_back(std::move(condition));
    }
  }
  return all;
}

void Part::addMistakes(const Answer& answer, Judgement& judgement) {
  if (!source_["mistakes"].present()) return;
  const Input options(check_ == "value" ? options_ : Value(), "options");
  std::vector<Condition> recognised;
  for (const Input& mistake : source_["mistakes"].items()) {
    bool matches = true;
    if (mistake["when"].present()) {
      matches = script::holdsAt(mistake["when"], scope_);
    } else {
      const Datum wrong = answerAt(mistake["answer"]);
      for (const std::string& name : wrong.keys()) {
        if (answer.count(name) == 0) mistake["answer"][name].fail("is not one of the part's fields.");
        script::blaming(mistake["answer"], [&] {
          matches = matches && isClose(compare(answer.at(name), wrong.member(name), options).verdict);
        });
      }
    }
    if (matches) recognised.push_back({"known mistake", false, script::proseAt(mistake["feedback"], scope_)});
  }
  if (recognised.empty()) return;
  // The author's explanation replaces a check's guess at the cause.
  std::erase_if(judgement.feedback, [](const Condition& condition) {
    return contains({"sign", "sign convention", "factor", "transpose", "order", "constant"}, condition.name);
  });
  judgement.feedback.insert(judgement.feedback.end(), recognised.begin(), recognised.end());
}

Part::Outcome Part::judge(const Value& typed) {
  Question question = question_;
  question.judge = [&](const Answer& answer) {
    setTyped(answer, scope_);
    const Input conditions = source_["conditions"];
    Judgement judgement = check_ == "conditions" ? judgeConditions(conditions, answer, scope_,
                                                                   Input(options_, "options")["rounding"].flag())
                          : check_ == "value"    ? compareWithKey(answer)
                                                 : question_.judge(answer);
    if (judgement.verdict != Verdict::Incorrect) return judgement;
    if (check_ != "conditions" && conditions.present()) {
      const Judgement explained = judgeConditions(conditions, answer, scope_, false);
      // A factor of two is often a coincidence.
      if (explained.verdict == Verdict::Incorrect)
        std::erase_if(judgement.feedback, [](const Condition& condition) { return condition.name == "factor"; });
      judgement.feedback.insert(judgement.feedback.end(), explained.feedback.begin(), explained.feedback.end());
    }
    addMistakes(answer, judgement);
    return judgement;
  };
  Outcome outcome{{}, given_};
  outcome.judgement = readAndJudge(question, typed, outcome.answer);
  return outcome;
}

Value::List Part::marksFor(const Answer& answer) {
  setTyped(answer, scope_);
  return marksAt(source_["draw"], scope_);
}

std::string partId(std::size_t index) {
  return {static_cast<char>('a' + index)};
}

std::vector<Input> partsOf(const Input& exercise) {
  const Input parts = exercise["parts"];
  if (parts.value().size() == 0 || parts.value().size() > 26) parts.expected("a list of 1 to 26 parts");
  return parts.items();
}

Value::List marksAt(const Input& marks, script::Scope& scope) {
  Value::List list;
  if (!marks.present()) return list;
  for (const Datum& mark : script::leavesOf(script::dataAt(marks, scope))) {
    Value::Record keys = script::toValue(mark).record();
    for (auto& [key, value] : keys) {
      if (key == "formula" && value.isNumber()) value = exactText(value.number());
    }
    list.emplace_back(std::move(keys));
  }
  return list;
}

}  // namespace saddlepoint::grading
