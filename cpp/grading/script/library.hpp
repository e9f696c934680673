// The functions of the exercise language.
#pragma once

#include <span>
#include <string_view>

#include "grading/script/display.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::script {

struct Call {
  Datum::Items arguments;
  Session& session;
  Medium medium;

  const Datum& operator[](std::size_t index) const { return arguments[index]; }
  std::size_t size() const { return arguments.size(); }
};

struct LibraryFunction {
  std::string_view name;
  int fewestArguments, mostArguments;
  Datum (*run)(const Call& call);
};

inline constexpr int kAnyCount = 1000;

using Shelf = std::span<const LibraryFunction>;
Shelf randomFunctions();
Shelf numberFunctions();
Shelf listFunctions();
Shelf matrixFunctions();
Shelf formulaFunctions();
Shelf displayFunctions();

bool isLibraryFunction(std::string_view name);
/// "Did you mean …?" if a function has nearly this name, and otherwise empty.
std::string suggestFunction(std::string_view name);
Datum callFunction(const std::string& name, const Call& call);

/// call[first] copies of `entry()`, or with one more argument that many rows of them.
Datum filledArray(const Call& call, std::size_t first, const std::function<Datum()>& entry);

}  // namespace saddlepoint::script
