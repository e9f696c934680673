// Operators of the exercise language. An operand that is a formula makes the result one.
#pragma once

#include "grading/script/datum.hpp"

namespace saddlepoint::script {

/// Entry by entry, with a scalar standing for every entry; but a product of lists is a matrix product, a power of a
/// matrix is repeated multiplication, and a comparison of lists must hold for every entry. Numbers within 10⁻⁹ of each
/// other, relatively, are equal, and a sum that cancels to 10⁻¹² is zero.
Datum operate(expr::Op op, const Datum& a, const Datum& b);
Datum operate(expr::Op op, const Datum& a);

bool equal(const Datum& a, const Datum& b);

/// Numbers by size, and lists as words are in a dictionary.
bool precedes(const Datum& a, const Datum& b);

Datum dot(const Datum& a, const Datum& b);

/// A vector is left as it is.
Datum transpose(const Datum& A);

Datum identity(int size);

}  // namespace saddlepoint::script
