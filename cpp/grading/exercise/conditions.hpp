// Conditions that an author writes: relations in the student's answer, each with its own feedback.
#pragma once

#include "grading/question.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

/// Correct if all the conditions hold. With an equation among them or `alwaysRounding`, it is enough that some answer
/// within three digits of the typed one meets the equations and the weak inequalities; everything else is tested on the
/// typed values.
Judgement judgeConditions(const Input& conditions, const Answer& answer, script::Scope scope, bool alwaysRounding);

}  // namespace saddlepoint::grading
