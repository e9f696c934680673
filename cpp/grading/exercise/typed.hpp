// Readings as the exercise language sees them.
#pragma once

#include "grading/question.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

script::Datum datumOf(const Reading& reading);

/// Makes the readings available as `typed.FIELD`.
void setTyped(const Answer& answer, script::Scope& scope);

/// "2" in a vector and "(1, 2)" in a matrix, for the entry at index k.
std::string entryName(const Reading& reading, std::ptrdiff_t k);

}  // namespace saddlepoint::grading
