#include "grading/script/library.hpp"

#include <array>

#include "base/input_error.hpp"
#include "grading/script/arithmetic.hpp"

namespace saddlepoint::script {
namespace {

/// solve(problem), or solve(problem, {key: value}) with some keys replaced.
Datum solveProblem(const Call& call) {
  Value::Record problem;
  for (const Datum& part : call.arguments) {
    std::erase_if(problem, [&](const auto& entry) { return contains(part.keys(), entry.first); });
    for (const std::string& key : part.keys()) {
      if (part.member(key).type() != Datum::Type::Nothing) problem.emplace_back(key, toValue(part.member(key)));
    }
  }
  // A solve costs far more than a step, and an exercise that never meets its requirements should say so soon.
  call.session.steps += 1000;
  try {
    return fromResult(call.session.solvers.solve(problem));
  } catch (const InputError& error) {
    throw expr::FormulaError(concat({"The problem is malformed: ", error.what()}));
  }
}

std::array<Shelf, 6> allShelves() {
  return {randomFunctions(), numberFunctions(),  listFunctions(),
          matrixFunctions(), formulaFunctions(), displayFunctions()};
}

const LibraryFunction* findFunction(std::string_view name) {
  static constexpr LibraryFunction kSolve{"solve", 1, 2, solveProblem};
  if (name == kSolve.name) return &kSolve;
  for (const Shelf shelf : allShelves()) {
    for (const LibraryFunction& function : shelf) {
      if (function.name == name) return &function;
    }
  }
  return nullptr;
}

}  // namespace

bool isLibraryFunction(std::string_view name) {
  return findFunction(name) != nullptr || expr::functionNamed(name);
}

std::string suggestFunction(std::string_view name) {
  Names names{"solve"};
  for (const Shelf shelf : allShelves()) {
    for (const LibraryFunction& function : shelf) names.emplace_back(function.name);
  }
  for (auto op = static_cast<int>(expr::Op::Min); op <= static_cast<int>(expr::Op::Sign); ++op) {
    names.emplace_back(expr::functionName(static_cast<expr::Op>(op)));
  }
  const std::string advice = suggest(name, names);
  return advice.ends_with('?') ? advice : "";
}

Datum callFunction(const std::string& name, const Call& call) {
  const LibraryFunction* function = findFunction(name);
  const int fewest = function ? function->fewestArguments : 1;
  const int most = function ? function->mostArguments : 1;
  if (const auto count = static_cast<int>(call.size()); count < fewest || count > most) {
    throw expr::FormulaError(concat({name, " takes ", fewest == most ? "" : (count < fewest ? "at least " : "at most "),
                                     counted(count < fewest ? fewest : most, "argument"), "."}));
  }
  try {
    return function ? function->run(call) : operate(expr::functionNamed(name).value(), call[0]);
  } catch (const expr::FormulaError& error) {
    throw expr::FormulaError(concat({name, ": ", error.what()}));
  }
}

Datum filledArray(const Call& call, std::size_t first, const std::function<Datum()>& entry) {
  if (first == call.size()) return entry();
  const int count = call[first].integer();
  if (count < 0 || count > 1000) call[first].expected("a size from 0 to 1000");
  Datum::Items items;
  for (int i = 0; i < count; ++i) items.push_back(filledArray(call, first + 1, entry));
  return items;
}

}  // namespace saddlepoint::script
