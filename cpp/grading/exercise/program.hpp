// Programming parts. The interpreter lives outside the core, which hands out each case's arguments and judges what
// came back by the part's check.
#pragma once

#include "grading/question.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

/// {name, starter, solution, variables, traces, cases: [{title, arguments}]}.
Value programValue(const Input& part, const script::Scope& scope);

/// `report` is {error}, if the code cannot be run, or {runs: [{output, path} or {error, path}], reference: path}. Runs
/// stop at the first error. The first case is the one that is drawn.
Judgement judgeProgram(const Input& part, const script::Scope& scope, const Value& report, Value::List& marks);

}  // namespace saddlepoint::grading
