#include "api/api.hpp"

#include "api/kind.hpp"
#include "base/linalg.hpp"
#include "grading/check.hpp"
#include "grading/exercise/exercise.hpp"

namespace saddlepoint::api {
namespace {

Value solveUntimed(const Value& problem) {
  const Input input(problem);
  return kindOf(input).solve(input);
}

constexpr script::Solvers kSolvers{solveUntimed, [](const Value& problem) { kindOf(Input(problem)); }};

}  // namespace

Value about() {
  return Value::Record{{"simd", Eigen::SimdInstructionSetsInUse()},
                       {"kinds", listValue(kindNames())},
                       {"checks", listValue(grading::checkNames())}};
}

Value check(const Value& problem, const Value& name, const Value& answer, const Value& options) {
  const Input input(problem);
  kindOf(input);
  const grading::Question question = grading::poseCheck(Input(name, "name"), input, Input(options, "options"));
  Names fields;
  for (const grading::Field& field : question.fields) fields.push_back(field.name);
  Input(answer, "answer").allowKeys(fields);
  grading::Answer readings;
  return grading::judgementRecord(grading::readAndJudge(question, answer, readings));
}

Value read(const Value& text, const Value& shape) {
  const grading::Shape expected = grading::readShape(Input(shape, "shape"));
  try {
    const grading::Reading reading = grading::readTyped(text, expected);
    return Value::Record{{"ok", true}, {"value", grading::readingValue(reading)}, {"latex", reading.latex}};
  } catch (const expr::FormulaError& error) {
    Value::Record failure{{"ok", false}, {"message", error.what()}};
    if (const auto position = error.position()) failure.emplace_back("position", *position);
    return failure;
  }
}

Value variant(const Value& exercise, const Value& seed) {
  return grading::variantOf(Input(exercise, "exercise"), Input(seed, "seed"), kSolvers);
}

Value grade(const Value& exercise, const Value& seed, const Value& answers) {
  return grading::gradeOf(Input(exercise, "exercise"), Input(seed, "seed"), Input(answers, "answers"), kSolvers);
}

Value selfTest(const Value& exercise, const Value& seed) {
  return grading::selfTestOf(Input(exercise, "exercise"), Input(seed, "seed"), kSolvers);
}

}  // namespace saddlepoint::api
