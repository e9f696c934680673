#include "grading/exercise/draw.hpp"

#include <algorithm>
#include <utility>

#include "expr/formula_input.hpp"
#include "grading/script/source.hpp"

namespace saddlepoint::grading {
namespace {

using script::Scope;

constexpr int kMostDraws = 5000;

void requireDistinctNames(const Input& exercise, Names taken) {
  taken.insert(taken.end(), {"problem", "typed"});
  for (const char* group : {"parameters", "derived"}) {
    if (exercise[group].present() && !exercise[group].value().isRecord())
      exercise[group].expected("a mapping of names to formulas");
    for (const auto& entry : exercise[group].value().record()) {
      const std::string name = script::nameAt(exercise[group], entry.first);
      if (contains(taken, name)) exercise[group][entry.first].fail("is a name that is already in use.");
      taken.push_back(name);
    }
  }
}

/// A derived value is computed on first use, perhaps while parameters are drawn, but may never draw itself.
script::Datum withoutRandomness(script::Session& session, const std::function<script::Datum()>& compute) {
  Random* const random = std::exchange(session.random, nullptr);
  script::Datum value = compute();
  session.random = random;
  return value;
}

}  // namespace

void deriveAll(const Input& definitions, Scope& scope) {
  for (const auto& entry : definitions.value().record()) {
    scope.derive(script::nameAt(definitions, entry.first), [source = definitions[entry.first]](Scope& current) {
      return withoutRandomness(current.session(), [&] { return script::formulaAt(source, current); });
    });
  }
}

Scope drawParameters(const Input& exercise, const Input& seed, const script::Solvers& solvers) {
  exercise.allowKeys({"format", "id", "version", "title", "level", "variables", "parameters", "derived", "require",
                      "problem", "statement", "figure", "parts", "hints", "solution"});
  if (exercise["format"].number(1) != 1) exercise["format"].expected("1, the only format that this release reads");
  if (!seed.present()) seed.expected("a whole number");
  Random random(seed.seed(),
                concat({exercise["id"].text(), "@", std::to_string(exercise["version"].integer(1, 1'000'000))}));

  const auto session = std::make_shared<script::Session>(script::Session{solvers});
  if (exercise["variables"].value().size() > 0) session->variables = expr::readVariables(exercise["variables"]);
  requireDistinctNames(exercise, session->variables);
  Scope undrawn(session);
  deriveAll(exercise["derived"], undrawn);
  if (const Input problem = exercise["problem"]; problem.present()) {
    undrawn.derive("problem", [problem](Scope& current) { return script::dataAt(problem, current); });
  }

  const Input parameters = exercise["parameters"];
  const std::vector<Input> requirements =
      exercise["require"].present() ? exercise["require"].items() : std::vector<Input>{};
  std::ptrdiff_t furthest = 0;
  for (int draw = 0; draw < kMostDraws; ++draw) {
    Scope scope = undrawn;
    session->random = &random;
    for (const auto& entry : parameters.value().record()) {
      scope.set(script::nameAt(parameters, entry.first), script::formulaAt(parameters[entry.first], scope));
    }
    session->random = nullptr;
    const auto failed = std::find_if(requirements.begin(), requirements.end(),
                                     [&](const Input& requirement) { return !script::holdsAt(requirement, scope); });
    if (failed == requirements.end()) {
      session->steps = 0;
      return scope;
    }
    furthest = std::max(furthest, failed - requirements.begin());
  }
  requirements[furthest].fail(
      "did not hold, with those before it, in any of 5000 draws. Build the variant backwards from its solution.");
}

}  // namespace saddlepoint::grading
