// Exact arithmetic. Boost's header is slow to compile: include this one only where it is needed.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <string>
#include <vector>

#include "base/matrix_input.hpp"

namespace saddlepoint {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;
using RationalVector = std::vector<Rational>;
/// A list of rows.
using RationalMatrix = std::vector<RationalVector>;

/// The number that someone who wrote x meant: 0.1 is 1/10 and 0.3333333333333333 is 1/3. x must be finite.
Rational intendedRational(double x);

double toDouble(const Rational& x);

/// "2/7", "-3", "0".
std::string toString(const Rational& x);

/// Text is read exactly, and a double by `intendedRational`.
Rational readRational(const Input& input);
RationalMatrix readRationalMatrix(const Input& input, Index rows = kAnySize, Index cols = kAnySize);

}  // namespace saddlepoint
