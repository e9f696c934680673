#pragma once

#include "grading/reading/table.hpp"

namespace saddlepoint::grading::reader {

/// Tries the ways in which commas and spaces can be meant, the usual ones first, until the text has the shape.
Reading readText(std::string_view text, const Shape& shape);

}  // namespace saddlepoint::grading::reader
