#pragma once

#include "grading/question.hpp"
#include "grading/script/datum.hpp"

namespace saddlepoint::grading {

/// Compares formulas as functions, entry by entry, wherever the true one is defined within `domain`, a mapping from
/// variables to closed ranges. Infinite values count. A typed formula is right if moving each of its numbers by at most
/// a unit in the third digit makes it the true function, so 0.333x passes for x/3.
Judgement compareFormulas(const Reading& typed, const script::Datum::Items& truth, const Input& domain,
                          bool upToConstant);

}  // namespace saddlepoint::grading
