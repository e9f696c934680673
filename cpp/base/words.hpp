// Small pieces of English for messages.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace saddlepoint {

using Names = std::vector<std::string>;

/// Concatenation. One call compiles to far less code than a chain of `+`.
std::string concat(std::initializer_list<std::string_view> pieces);

std::string join(const Names& pieces, std::string_view separator);

/// "a", "a and b", "a, b and c".
std::string listInWords(const Names& pieces, std::string_view conjunction = "and");

/// "1 row", "2 rows". Give `plural` where it is not the singular with an s.
std::string counted(std::int64_t count, std::string_view singular, std::string_view plural = {});

/// The text in double quotes, cut short if it is long.
std::string inQuotes(std::string_view text);

/// `Did you mean "horizon"?` when a valid name is close, and otherwise a list of the valid names.
std::string suggest(std::string_view wrong, const Names& valid);

bool contains(const Names& names, std::string_view name);

}  // namespace saddlepoint
