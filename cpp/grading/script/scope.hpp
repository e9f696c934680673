#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "base/input.hpp"
#include "base/random.hpp"
#include "expr/syntax.hpp"
#include "grading/script/datum.hpp"

namespace saddlepoint::script {

/// The solvers sit above this module, and are handed down. Both functions throw InputError.
struct Solvers {
  Value (*solve)(const Value& problem);
  /// Rejects an unknown kind or key.
  void (*checkKeys)(const Value& problem);
};

/// What all the scopes of one exercise share.
struct Session {
  Solvers solvers;
  /// The names that stay symbols.
  Names variables;
  /// Set only while parameters are drawn.
  Random* random = nullptr;
  std::map<std::string, expr::Syntax> parsed;
  long steps = 0;
  int depth = 0;
};

/// Named values. A derived one is computed when it is first used, so a draw that fails an early requirement never
/// reaches what depends on it.
class Scope {
 public:
  using Definition = std::function<Datum(Scope&)>;

  explicit Scope(std::shared_ptr<Session> session) : session_(std::move(session)) {}

  Session& session() const { return *session_; }

  /// Whatever was derived from an earlier value of the name will be computed afresh.
  void set(const std::string& name, Datum value);
  void derive(const std::string& name, Definition definition);

  /// Throws expr::FormulaError for an unknown name or a circular definition.
  Datum get(const std::string& name);

  /// Set when the student typed decimals, so that feedback answers in kind: 0.275 rather than 11/40.
  bool showsDecimals = false;

 private:
  struct Entry {
    std::optional<Datum> value;
    std::shared_ptr<const Definition> definition;
    /// The derived values that were computed from this one.
    Names users;
  };

  void forgetUsersOf(const std::string& name);

  std::shared_ptr<Session> session_;
  std::map<std::string, Entry> entries_;
  /// The derived values being computed, innermost last.
  Names inProgress_;
};

}  // namespace saddlepoint::script
