#pragma once

#include "grading/reading/reading.hpp"

namespace saddlepoint::grading::reader {

/// Keys of the shape's options, as a list or as text. Case matters only between keys that differ in nothing else.
Reading readChoices(const Value& typed, const Shape& shape);

}  // namespace saddlepoint::grading::reader
