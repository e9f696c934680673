#pragma once

#include "grading/reading/phrase.hpp"

namespace saddlepoint::grading::reader {

/// Rewrites a piecewise formula, in words or as TeX's cases, into the formula language's "a if c else b".
Tokens withPlainConditionals(Phrase phrase);

}  // namespace saddlepoint::grading::reader
