#include <algorithm>
#include <cmath>

#include "base/input_error.hpp"
#include "grading/exercise/draw.hpp"
#include "grading/exercise/exercise.hpp"
#include "grading/exercise/part.hpp"
#include "grading/exercise/program.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/evaluate.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

bool isBlank(const Value& typed) {
  if (typed.isText()) return typed.text().find_first_not_of(" \t\r\n") == std::string::npos;
  Value::List parts = typed.items();
  for (const auto& entry : typed.record()) parts.push_back(entry.second);
  // An empty list is an answer: none of the choices.
  if (parts.empty()) return typed.isNull() || typed.isRecord();
  return std::all_of(parts.begin(), parts.end(), isBlank);
}

bool isDrawable(const Value& value) {
  const Value::List items = value.items();
  const Value::Record& entries = value.record();
  return (!value.isNumber() || std::isfinite(value.number())) && std::all_of(items.begin(), items.end(), isDrawable) &&
         std::all_of(entries.begin(), entries.end(), [](const auto& entry) { return isDrawable(entry.second); });
}

struct PartGrade {
  Judgement judgement;
  bool followsThrough = false;
  Value::List marks;
};

class Grader {
 public:
  explicit Grader(script::Scope scope) : scope_(std::move(scope)) {}

  /// Parts must be graded in order.
  PartGrade grade(const Input& source, const Input& typed) {
    PartGrade grade;
    if (source["program"].present()) {
      grade.judgement = judgeProgram(source, scope_, typed.value(), grade.marks);
      return grade;
    }
    Part part(source, scope_);
    Names fields;
    for (const Field& field : part.fields()) fields.push_back(field.name);
    typed.allowKeys(fields);
    const Part::Outcome outcome = part.judge(typed.value());
    grade.judgement = outcome.judgement;
    if (outcome.judgement.verdict == Verdict::Unreadable) return grade;
    try {
      grade.marks = part.marksFor(outcome.answer);
    } catch (const InputError&) {
      grade.marks.clear();  // A degenerate answer, such as a zero direction, may have no picture.
    }
    if (outcome.judgement.verdict != Verdict::Incorrect) return grade;
    followThrough(source, typed.value(), grade);
    remember(part, outcome.answer);
    return grade;
  }

 private:
  struct Slip {
    std::string name;
    script::Datum value;
  };

  /// Keeps a wrong answer whose right one is a named value, for later parts that follow that name.
  void remember(const Part& part, const Answer& answer) {
    const Value key = part.source()["answer"].value();
    for (const Field& field : part.fields()) {
      const auto source = script::solePlaceholder((key.isRecord() ? key.get(field.name) : key).text());
      if (!source) continue;
      const expr::Syntax& syntax = script::parseScript(*source, scope_.session());
      const script::Datum value = datumOf(answer.at(field.name));
      // An answer of zero would make everything after it trivial.
      if (syntax.kind == expr::Syntax::Kind::Name && !script::equal(value, 0.0)) slips_.push_back({syntax.text, value});
    }
  }

  void followThrough(const Input& source, const Value& typed, PartGrade& grade) const {
    if (!source["follows"].present()) return;
    script::Scope theirs = scope_;
    bool differs = false;
    for (const std::string& name : source["follows"].texts()) {
      for (const Slip& slip : slips_) {
        if (slip.name != script::nameAt(source["follows"], name)) continue;
        theirs.set(slip.name, slip.value);
        differs = true;
      }
    }
    if (!differs) return;
    try {
      const Judgement judgement = Part(source, theirs).judge(typed).judgement;
      if (judgement.verdict > Verdict::Imprecise) return;
      grade.judgement = judgement;
      grade.followsThrough = judgement.verdict == Verdict::Correct;
    } catch (const InputError&) {
      return;  // The part makes no sense with the student's values.
    }
  }

  script::Scope scope_;
  std::vector<Slip> slips_;
};

}  // namespace

Value gradeOf(const Input& exercise, const Input& seed, const Input& answers, const script::Solvers& solvers) {
  Grader grader(drawParameters(exercise, seed, solvers));
  const std::vector<Input> parts = partsOf(exercise);
  Names ids;
  while (ids.size() < parts.size()) ids.push_back(partId(ids.size()));
  answers.allowKeys(ids);

  Value::List graded;
  Verdict worst = Verdict::Correct;
  double earned = 0;
  double available = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    PartGrade grade = grader.grade(parts[i], answers[ids[i]]);
    std::erase_if(grade.marks, [](const Value& mark) { return !isDrawable(mark); });
    const double worth = parts[i]["points"].positive(1);
    const double points = grade.judgement.verdict == Verdict::Correct ? worth : 0;
    Value::Record record = judgementRecord(grade.judgement);
    record.insert(record.end(), {{"id", ids[i]},
                                 {"answered", !isBlank(answers[ids[i]].value())},
                                 {"points", points},
                                 {"maxPoints", worth},
                                 {"followsThrough", grade.followsThrough},
                                 {"marks", grade.marks}});
    graded.emplace_back(std::move(record));
    worst = std::max(worst, grade.judgement.verdict);
    earned += points;
    available += worth;
  }
  return Value::Record{{"status", toString(worst)},
                       {"score", earned / available},
                       {"points", earned},
                       {"maxPoints", available},
                       {"parts", graded}};
}

}  // namespace saddlepoint::grading
