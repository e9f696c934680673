#include "grading/question.hpp"

#include <algorithm>
#include <array>

namespace saddlepoint::grading {

std::string toString(Verdict verdict) {
  constexpr std::array kNames{"correct", "imprecise", "unreadable", "incorrect"};
  return kNames.at(static_cast<std::size_t>(verdict));
}

bool Judgement::note(std::string name, bool holds, std::string message) {
  feedback.push_back({std::move(name), holds, std::move(message)});
  return holds;
}

Judgement readAndJudge(const Question& question, const Value& typed, Answer& answer) {
  Judgement unreadable{Verdict::Unreadable};
  for (const Field& field : question.fields) {
    if (answer.count(field.name) > 0) continue;
    const Value text = typed.get(field.name);
    try {
      answer[field.name] = readTyped(text.isNull() ? Value("") : text, field.shape);
    } catch (const expr::FormulaError& error) {
      unreadable.feedback.push_back({"readable", false, error.what(), field.name, error.position()});
    }
  }
  if (!unreadable.feedback.empty()) return unreadable;

  Judgement judgement = question.judge(answer);
  if (judgement.verdict == Verdict::Correct || judgement.verdict == Verdict::Imprecise) {
    // A condition that fails only by rounding would contradict the verdict.
    std::erase_if(judgement.feedback, [](const Condition& condition) { return !condition.holds; });
  }
  if (judgement.verdict == Verdict::Imprecise) {
    judgement.note("precision", false,
                   "Close, but rounded too far. Give three significant digits, or an exact form such as a fraction.");
  }
  return judgement;
}

Value::Record judgementRecord(const Judgement& judgement) {
  const Value feedback = listValue(judgement.feedback, [](const Condition& condition) {
    Value::Record record{{"condition", condition.name}, {"holds", condition.holds}, {"message", condition.message}};
    if (!condition.field.empty()) record.emplace_back("field", condition.field);
    if (condition.position) record.emplace_back("position", *condition.position);
    return record;
  });
  return {{"status", toString(judgement.verdict)},
          {"score", judgement.verdict == Verdict::Correct ? 1 : 0},
          {"feedback", feedback}};
}

}  // namespace saddlepoint::grading
