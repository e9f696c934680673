// What people write before the answer itself: x =, λ* =, (x, y) =, ∇f(x) =.
#pragma once

#include "base/words.hpp"
#include "grading/reading/phrase.hpp"

namespace saddlepoint::grading::reader {

/// The phrase names something. An equation's left side, such as 2x, x + 1 or a formula in `variables`, does not.
bool isLabel(Phrase phrase, const Names& variables);

struct Labelled {
  /// Two for x1 = x2 = 0.
  Phrases labels;
  Phrase rest;
};

Labelled splitLabels(Phrase phrase, const Names& variables);

/// The order in which to take entries with these labels: that of `expected` if they are the same names. Otherwise
/// x2 = 5, x1 = 3 is (3, 5), y follows x, and labels that are not of one family keep their places.
std::vector<std::size_t> orderOfLabels(const Phrases& labels, const Names& expected);

/// "lambda" and "mu" for $(\lambda, \mu)$. Empty unless the text is a tuple of different names.
Names namesInTuple(std::string_view text);

}  // namespace saddlepoint::grading::reader
