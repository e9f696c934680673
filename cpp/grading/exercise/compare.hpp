// The `value` check: a typed answer against a computed one.
#pragma once

#include "grading/question.hpp"
#include "grading/script/datum.hpp"

namespace saddlepoint::grading {

/// `options` may have `upTo` (scale, positive-scale, order, constant) and, for formulas, `domain`. Throws
/// expr::FormulaError if `truth` does not have the reading's type.
Judgement compare(const Reading& typed, const script::Datum& truth, const Input& options);

}  // namespace saddlepoint::grading
