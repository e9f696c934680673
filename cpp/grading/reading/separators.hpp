// Where one entry of a list ends and the next begins.
#pragma once

#include "grading/reading/phrase.hpp"

namespace saddlepoint::grading::reader {

/// What a space between two values means. Answers are tried in this order until one has the expected shape.
enum class Spacing {
  /// It separates entries in a row that has no commas: [1 -2], but (2 pi, 1).
  Usual,
  /// It is a product: 2 x; 3 y.
  Product,
  /// It is as good as a comma: [1, 2 3]. So is a semicolon in one of several lines, as in a CSV file.
  AsComma,
  /// It separates entries, and commas separate rows: 1 2, 3 4.
  WithinCommas,
};

struct Separators {
  Spacing spacing;
  bool formulas;

  /// `opener` is the bracket round the phrase, or empty.
  Phrases rows(Phrase phrase, std::string_view opener) const;
  Phrases items(Phrase row, std::string_view opener) const;

  /// Whether unit i is a bracketed list, unlike (1 + 2) or the arguments of max.
  bool isList(const Phrases& units, std::size_t i) const;

 private:
  bool spacesSeparate(std::string_view opener) const;
  void appendItems(Phrase piece, bool atSpaces, Phrases& items) const;
};

/// Throws at "1 -2", which is two entries to MATLAB and one to everybody else.
void refuseLooseSign(Phrase item);

}  // namespace saddlepoint::grading::reader
