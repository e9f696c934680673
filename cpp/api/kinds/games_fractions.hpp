// Exact results are written twice: as text such as "2/7", and as the nearest doubles.
#pragma once

#include "base/rational.hpp"
#include "base/value.hpp"

namespace saddlepoint::api {

template <typename Range>
Value fractionTexts(const Range& fractions) {
  return listValue(fractions, [](const Rational& x) { return toString(x); });
}

template <typename Range>
Value fractionDecimals(const Range& fractions) {
  return listValue(fractions, [](const Rational& x) { return toDouble(x); });
}

}  // namespace saddlepoint::api
