// The fields of parts that are judged by value or by the author's conditions.
#pragma once

#include "grading/question.hpp"
#include "grading/script/datum.hpp"

namespace saddlepoint::grading {

/// The shape follows the right answer, unless the part says otherwise.
Field fieldFor(const std::string& name, const script::Datum& answer, const Input& part, const Names& variables);

/// The answer in the type that the shape asks for: a plain list as a set, say, or a constant formula as a number.
script::Datum inShape(const script::Datum& answer, const Shape& shape);

/// What a student would enter to give this answer. With fewer than 17 `digits`, numbers are rounded.
Value enteredForm(const script::Datum& answer, const Shape& shape, int digits = 17);

}  // namespace saddlepoint::grading
