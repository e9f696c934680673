// Stored seeds depend on the order and number of draws here, so neither may ever change.
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

int drawInteger(const Call& call, int low, int high) {
  if (!call.session.random) throw expr::FormulaError("Random draws belong under parameters.");
  if (low > high) throw expr::FormulaError("There is nothing to choose from.");
  return static_cast<int>(call.session.random->integer(low, high));
}

Datum randomIntegers(const Call& call) {
  return filledArray(call, 2, [&] { return Datum(drawInteger(call, call[0].integer(), call[1].integer())); });
}

Datum randomNonzeros(const Call& call) {
  const int low = call[0].integer();
  const int high = call[1].integer();
  const int skip = low <= 0 && high >= 0 ? 1 : 0;
  return filledArray(call, 2, [&] {
    const int drawn = drawInteger(call, low, high - skip);
    return Datum(drawn >= 0 ? drawn + skip : drawn);
  });
}

Datum randomItems(const Call& call) {
  const Datum::Items& items = call[0].items();
  return filledArray(call, 1, [&] { return items[drawInteger(call, 0, static_cast<int>(items.size()) - 1)]; });
}

/// Fisher–Yates, stopped after the number of items wanted.
Datum shuffled(const Call& call) {
  Datum::Items items = call[0].items();
  const auto size = static_cast<int>(items.size());
  const int count = call.size() > 1 ? call[1].integer() : size;
  if (count < 0 || count > size) call[1].expected("a count from 0 to " + std::to_string(size));
  for (int i = 0; i < count; ++i) std::swap(items[i], items[drawInteger(call, i, size - 1)]);
  items.resize(count);
  return items;
}

}  // namespace

Shelf randomFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"integer", 2, 4, randomIntegers},
      {"nonzero", 2, 4, randomNonzeros},
      {"choose", 1, 3, randomItems},
      {"shuffle", 1, 2, shuffled},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
