#include "base/matrix_format.hpp"

#include "base/format.hpp"
#include "base/words.hpp"

namespace saddlepoint {
namespace {

std::string joinEntries(const Vector& v, std::string (*write)(double), std::string_view separator) {
  Names entries;
  for (const double entry : v) entries.push_back(write(entry));
  return join(entries, separator);
}

}  // namespace

std::string vectorText(const Vector& v) {
  return concat({"(", joinEntries(v, numberText, ", "), ")"});
}

std::string vectorTex(const Vector& v) {
  return concat({"\\left(", joinEntries(v, numberTex, ", "), "\\right)"});
}

std::string matrixTex(const Matrix& A) {
  Names rows;
  for (Index i = 0; i < A.rows(); ++i) rows.push_back(joinEntries(A.row(i), numberTex, " & "));
  return concat({"\\begin{bmatrix} ", join(rows, " \\\\ "), " \\end{bmatrix}"});
}

std::string complexText(Complex z) {
  if (z.imag() == 0) return numberText(z.real());
  const std::string size = decimalText(std::abs(z.imag()));
  const std::string imaginary = size == "1" ? "i" : size + "i";
  if (z.real() == 0) return concat({z.imag() < 0 ? "−" : "", imaginary});
  return concat({numberText(z.real()), z.imag() < 0 ? " − " : " + ", imaginary});
}

}  // namespace saddlepoint
