#include "base/output.hpp"

namespace saddlepoint {

Value vectorValue(const Vector& v) {
  return Value::Packed{{v.data(), v.data() + v.size()}};
}

Value indexListValue(const std::vector<Index>& indices) {
  return Value::Packed{{indices.begin(), indices.end()}};
}

Value matrixValue(const Matrix& A) {
  const Matrix rowMajor = A.transpose();
  return Value::Packed{{rowMajor.data(), rowMajor.data() + A.size()}, static_cast<std::size_t>(A.rows())};
}

Value typedValue(std::vector<double> data) {
  return Value::Packed{std::move(data), std::nullopt, true};
}

Value complexValue(const std::vector<Complex>& numbers) {
  return listValue(numbers, [](Complex z) { return Value::Record{{"re", z.real()}, {"im", z.imag()}}; });
}

}  // namespace saddlepoint
