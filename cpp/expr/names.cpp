#include "expr/names.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numbers>

#include "base/words.hpp"
#include "expr/operation.hpp"

namespace saddlepoint::expr {
namespace {

// In Unicode's order from α and from Α. Capitals that look Latin have no name in TeX.
constexpr std::array<std::string_view, 25> kSmallGreek{
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta",  "eta", "theta",   "iota", "kappa", "lambda", "mu",   "nu",
    "xi",    "o",    "pi",    "rho",   "sigma",   "sigma", "tau", "upsilon", "phi",  "chi",   "psi",    "omega"};
constexpr std::array<std::string_view, 25> kCapitalGreek{
    "A",  "B", "Gamma", "Delta", "E", "Z",     "H", "Theta", "I",   "K", "Lambda", "M",    "N",
    "Xi", "O", "Pi",    "P",     "",  "Sigma", "T", "Y",     "Phi", "X", "Psi",    "Omega"};

std::string letterTex(std::string_view letters) {
  if (letters.size() == 1) return std::string(letters);
  if (letters == "epsilon") return "\\varepsilon";
  const auto among = [&](const auto& names) { return std::find(names.begin(), names.end(), letters) != names.end(); };
  return among(kSmallGreek) || among(kCapitalGreek) ? concat({"\\", letters}) : concat({"\\mathit{", letters, "}"});
}

}  // namespace

std::string_view greekName(char32_t letter) {
  if (letter >= U'α' && letter <= U'ω') return kSmallGreek[letter - U'α'];
  if (letter >= U'Α' && letter <= U'Ω') return kCapitalGreek[letter - U'Α'];
  if (letter == U'\u00B5') return "mu";  // The micro sign.
  if (letter == U'ϵ') return "epsilon";
  if (letter == U'ϕ') return "phi";
  if (letter == U'ϑ') return "theta";
  return {};
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

bool isFunctionName(std::string_view name) {
  return functionNamed(name) || logarithmBase(name) != 0;
}

double logarithmBase(std::string_view name) {
  if (name == "log_e") return std::numbers::e;
  if (name != "log10" && name != "log2" && !name.starts_with("log_")) return 0;
  const std::string digits(name.substr(name[3] == '_' ? 4 : 3));
  return digits.find_first_not_of("0123456789") == std::string::npos ? std::strtod(digits.c_str(), nullptr) : 0;
}

std::string nameTex(std::string_view name) {
  const std::size_t split = name.find_first_of("_0123456789");
  if (split == std::string_view::npos) return letterTex(name);
  std::string subscript(name.substr(name[split] == '_' ? split + 1 : split));
  std::replace(subscript.begin(), subscript.end(), '_', ',');
  return concat({letterTex(name.substr(0, split)), "_{", subscript, "}"});
}

}  // namespace saddlepoint::expr
