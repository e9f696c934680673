#include "grading/script/scope.hpp"

#include <utility>

#include "expr/parse.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {

void Scope::forgetUsersOf(const std::string& name) {
  for (const std::string& user : std::exchange(entries_[name].users, {})) {
    if (!entries_[user].definition) continue;
    entries_[user].value.reset();
    forgetUsersOf(user);
  }
}

void Scope::set(const std::string& name, Datum value) {
  forgetUsersOf(name);
  entries_[name] = {std::move(value)};
}

void Scope::derive(const std::string& name, Definition definition) {
  forgetUsersOf(name);
  entries_[name] = {std::nullopt, std::make_shared<Definition>(std::move(definition))};
}

Datum Scope::get(const std::string& name) {
  const auto found = entries_.find(name);
  if (found == entries_.end()) {
    if (contains(session_->variables, name)) return expr::Expression::variable(name);
    if (const auto constant = expr::constantNamed(name)) return constant->number();
    if (name == "true" || name == "false") return Datum::boolean(name == "true");
    if (name == "null") return {};
    Names known = session_->variables;
    for (const auto& entry : entries_) known.push_back(entry.first);
    const std::string value = suggest(name, known);
    const std::string function = value.ends_with('?') || isLibraryFunction(name) ? "" : suggestFunction(name);
    throw expr::FormulaError(concat({inQuotes(name), " is not defined. ", function.empty() ? value : function}));
  }
  Entry& entry = found->second;
  if (!inProgress_.empty() && !contains(entry.users, inProgress_.back())) entry.users.push_back(inProgress_.back());
  if (entry.value) return *entry.value;
  if (contains(inProgress_, name)) throw expr::FormulaError(inQuotes(name) + " is defined in terms of itself.");
  inProgress_.push_back(name);
  struct Finish {
    Names& names;
    ~Finish() { names.pop_back(); }
  } const finish{inProgress_};
  return entry.value.emplace((*entry.definition)(*this));
}

}  // namespace saddlepoint::script
