// A comma between digits may separate two numbers or be the decimal mark of one.
#pragma once

#include <optional>

#include "grading/reading/phrase.hpp"

namespace saddlepoint::grading::reader {

/// An answer with its commas between digits taken as decimal marks.
struct DecimalCommas {
  Tokens tokens;
  /// The first such number as typed, "0,5", and its place.
  std::string example;
  std::size_t position = 0;
  /// Each could as well be a thousands separator, as in 1,000.
  bool mayBeThousands = true;
  /// The punctuation suggests decimal commas, as in (0,5; 1,5) or 0,5, 1,5, even if separators would fit too.
  bool suggested = false;

  /// Throws a message that names both readings if `mayBeThousands`.
  void requireNoThousands() const;
  /// Throws a message that names both readings.
  [[noreturn]] void refuseAsAmbiguous() const;
};

/// Nothing if there is no such comma, or if the text also separates by bare commas, as 1,2,3 and [[1,2],[3,4]] do.
std::optional<DecimalCommas> withDecimalCommas(const Tokens& tokens);

}  // namespace saddlepoint::grading::reader
