// One number or one formula: a whole answer, or an entry of a larger one.
#pragma once

#include "grading/reading/phrase.hpp"
#include "grading/reading/reading.hpp"

namespace saddlepoint::grading::reader {

struct Cell {
  expr::Expression formula;
  /// Its value is NaN if the formula has a variable.
  Entry entry;
  std::string latex;
};

Cell cellOf(const expr::Expression& formula);

/// A finite number. It may be stated twice, as in √3 ≈ 1.73, and then the first counts.
Cell readNumber(Phrase phrase);

/// As `readNumber`, or ±∞.
Cell readBound(Phrase phrase);

/// A formula, perhaps piecewise, but not a comparison.
Cell readFormulaCell(Phrase phrase, const Names& variables);

/// Throws unless the cell's value is finite.
void requireFinite(const Cell& cell, Phrase place);

}  // namespace saddlepoint::grading::reader
