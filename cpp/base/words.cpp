#include "base/words.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace saddlepoint {
namespace {

/// Levenshtein's distance, ignoring case.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const unsigned char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const bool same = std::tolower(letter) == std::tolower(static_cast<unsigned char>(b[j - 1]));
      const std::size_t replaced = diagonal + (same ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string concat(std::initializer_list<std::string_view> pieces) {
  std::string text;
  for (const std::string_view piece : pieces) text += piece;
  return text;
}

std::string join(const Names& pieces, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i > 0) text += separator;
    text += pieces[i];
  }
  return text;
}

std::string listInWords(const Names& pieces, std::string_view conjunction) {
  if (pieces.size() < 2) return join(pieces, "");
  return concat({join({pieces.begin(), pieces.end() - 1}, ", "), " ", conjunction, " ", pieces.back()});
}

std::string counted(std::int64_t count, std::string_view singular, std::string_view plural) {
  const std::string number = std::to_string(count);
  if (count == 1) return concat({number, " ", singular});
  return plural.empty() ? concat({number, " ", singular, "s"}) : concat({number, " ", plural});
}

std::string inQuotes(std::string_view text) {
  std::size_t length = 60;
  if (text.size() <= length) return concat({"\"", text, "\""});
  while (length > 0 && (text[length] & 0xC0) == 0x80) --length;  // Keep UTF-8 sequences whole.
  return concat({"\"", text.substr(0, length), "…\""});
}

std::string suggest(std::string_view wrong, const Names& valid) {
  const std::string* nearest = nullptr;
  std::size_t least = std::min<std::size_t>(3, (wrong.size() + 1) / 3) + 1;
  for (const std::string& name : valid) {
    const std::size_t distance = editDistance(wrong, name);
    if (distance < least) {
      least = distance;
      nearest = &name;
    }
  }
  if (nearest) return concat({"Did you mean ", inQuotes(*nearest), "?"});
  return valid.empty() ? "None is allowed here." : concat({"Use ", listInWords(valid, "or"), "."});
}

bool contains(const Names& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

}  // namespace saddlepoint
