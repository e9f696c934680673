#pragma once

#include <string>

#include "grading/script/datum.hpp"

namespace saddlepoint::script {

/// Where a value is written.
enum class Medium {
  /// Markdown: mathematics gets its dollar signs.
  Prose,
  /// Between dollar signs.
  Math,
  /// Inside a formula that the core will read.
  Formula,
};

std::string write(const Datum& datum, Medium medium);

/// Each number, in lists too, as a decimal of so many digits.
Datum asDecimals(const Datum& datum, int digits = 4);

/// As a student could type it. With fewer than 17 `digits`, numbers are rounded decimals.
std::string typedText(const Datum& datum, int digits = 17);

}  // namespace saddlepoint::script
