#pragma once

#include <optional>

#include "grading/reading/phrase.hpp"
#include "grading/reading/reading.hpp"

namespace saddlepoint::grading::reader {

struct IntervalEnds {
  Phrase lower, upper;
  bool lowerClosed, upperClosed;
};

/// The parts of [a, b), ]a; b] and the like; nothing for any other phrase.
std::optional<IntervalEnds> bracketedEnds(Phrase phrase);

/// ∅, {}, "none" and the like.
bool meansEmpty(Phrase phrase);

/// Without a leading "x ∈" or "S =".
Phrase withoutSetLabel(Phrase phrase);

Reading readInterval(Phrase phrase);

}  // namespace saddlepoint::grading::reader
