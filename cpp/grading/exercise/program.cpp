#include "grading/exercise/program.hpp"

#include <algorithm>

#include "grading/exercise/draw.hpp"
#include "grading/exercise/part.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

std::vector<Input> casesOf(const Input& part) {
  const Input cases = part["program"]["cases"];
  if (cases.value().size() == 0) cases.expected("a list of cases");
  return cases.items();
}

script::Scope scopeOfCase(const Input& testCase, script::Scope scope) {
  deriveAll(testCase["with"], scope);
  return scope;
}

/// Text from a student's program, as Markdown that shows it literally.
std::string codeSpan(std::string text) {
  std::replace(text.begin(), text.end(), '`', '\'');
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return concat({"` ", text, " `"});
}

}  // namespace

Value programValue(const Input& part, const script::Scope& scope) {
  const Input program = part["program"];
  program.allowKeys({"name", "starter", "solution", "arguments", "traces", "cases"});
  const Value cases = listValue(casesOf(part), [&](const Input& testCase) {
    script::Scope local = scopeOfCase(testCase, scope);
    return Value::Record{{"title", script::proseAt(testCase["title"], local)},
                         {"arguments", script::toValue(script::dataAt(program["arguments"], local))}};
  });
  return Value::Record{{"name", program["name"].text()},
                       {"starter", program["starter"].text()},
                       {"solution", program["solution"].text()},
                       {"variables", listValue(scope.session().variables)},
                       {"traces", program["traces"].text("value")},
                       {"cases", cases}};
}

Judgement judgeProgram(const Input& part, const script::Scope& scope, const Value& report, Value::List& marks) {
  const std::vector<Input> cases = casesOf(part);
  const Value runs = report.get("runs");
  if (runs.size() == 0) {
    const Value error = report.get("error");
    return {Verdict::Unreadable,
            {{"readable", false, error.isText() ? error.text() : "Write your code here.", "code"}}};
  }
  Judgement judgement{runs.size() < cases.size() ? Verdict::Incorrect : Verdict::Correct};
  for (std::size_t i = 0; i < std::min(cases.size(), runs.size()); ++i) {
    const Value run = runs.item(i);
    script::Scope local = scopeOfCase(cases[i], scope);
    local.set("path", script::fromResult(run.get("path")));
    local.set("reference", script::fromResult(report.get("reference")));
    const std::string title = script::proseAt(cases[i]["title"], local) + ": ";
    if (run.get("error").isText()) {
      judgement.verdict = Verdict::Incorrect;
      judgement.note("runs", false, title + codeSpan(run.get("error").text()));
      continue;
    }
    Part posed(part, local);
    const Value output = run.get("output");
    const Part::Outcome outcome =
        posed.judge(posed.fields().size() > 1 ? output : Value::Record{{posed.fields()[0].name, output}});
    if (outcome.judgement.verdict == Verdict::Unreadable) {
      const std::string message =
          concat({"Your function returned ", run.get("shown").text(), ". ",
                  output.isNull() ? "It must return its result." : outcome.judgement.feedback[0].message});
      if (i == 0) return {Verdict::Unreadable, {{"readable", false, message, "code"}}};
      judgement.verdict = Verdict::Incorrect;
      judgement.note("runs", false, title + codeSpan(message));
      continue;
    }
    if (i == 0) marks = posed.marksFor(outcome.answer);
    Names faults;
    for (const Condition& line : outcome.judgement.feedback) {
      if (!line.holds && line.name != "precision") faults.push_back(line.message);
    }
    // A program does not round, so a result that is merely near is wrong.
    const bool passed = outcome.judgement.verdict == Verdict::Correct;
    if (!passed) judgement.verdict = Verdict::Incorrect;
    judgement.note("case", passed,
                   concat({title, "returned ", codeSpan(run.get("shown").text()), passed ? ", which is right." : ". ",
                           join(faults, " ")}));
  }
  return judgement;
}

}  // namespace saddlepoint::grading
