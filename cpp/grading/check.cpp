#include "grading/check.hpp"

namespace saddlepoint::grading {

// Each file in checks/ defines one of these.
Checks lineSearchChecks();
Checks kktChecks();
Checks dualityChecks();
Checks controllabilityChecks();
Checks lqrChecks();
Checks steeringChecks();
Checks svmChecks();
Checks kmeansChecks();
Checks nashChecks();

const Checks& allChecks() {
  static const Checks kAll = [] {
    Checks all;
    for (const auto group : std::initializer_list<Checks (*)()>{
             lineSearchChecks,
             kktChecks,
             dualityChecks,
             controllabilityChecks,
             lqrChecks,
             steeringChecks,
             svmChecks,
             kmeansChecks,
             nashChecks,
         }) {
      for (Check& check : group()) all.push_back(std::move(check));
    }
    return all;
  }();
  return kAll;
}

Names checkNames() {
  Names names;
  for (const Check& check : allChecks()) names.push_back(check.name);
  return names;
}

Question poseCheck(const Input& name, const Input& problem, const Input& options) {
  const Check& check = allChecks()[name.choice<std::size_t>(checkNames())];
  if (problem["kind"].text() != check.kind)
    problem["kind"].expected(concat({inQuotes(check.kind), " for ", check.name}));
  options.allowKeys(check.options);
  return check.pose(problem, options);
}

}  // namespace saddlepoint::grading
