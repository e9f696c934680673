#pragma once

#include <vector>

#include "grading/question.hpp"

namespace saddlepoint::grading {

/// A named way to ask about a problem.
struct Check {
  std::string name;
  /// The kind of problem that it takes.
  std::string kind;
  /// Throws InputError if the problem or the options are malformed, or if the problem has no right answer.
  Question (*pose)(const Input& problem, const Input& options);
  /// The keys that `options` may have.
  Names options;
};

using Checks = std::vector<Check>;

const Checks& allChecks();
Names checkNames();

/// Throws InputError for an unknown name or option, or for a problem of another kind.
Question poseCheck(const Input& name, const Input& problem, const Input& options);

}  // namespace saddlepoint::grading
