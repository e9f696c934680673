#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

Datum texDatum(std::string tex) {
  return Datum::text(std::move(tex), Datum::Type::Tex);
}

bool isSumTex(const std::string& tex) {
  int depth = 0;
  for (const char c : tex) {
    depth += static_cast<int>(c == '{' || c == '(') - static_cast<int>(c == '}' || c == ')');
    if (depth == 0 && (c == '+' || c == '-')) return true;
  }
  return false;
}

/// In parentheses if it is negative or a sum, so that it can follow a factor.
Datum asFactor(const Call& call) {
  const std::string tex = write(call[0], Medium::Math);
  return texDatum(isSumTex(tex) ? write(Datum::Items{call[0]}, Medium::Math) : tex);
}

/// "+ 3" or "- 3".
Datum withSign(const Call& call) {
  const std::string tex = write(call[0], Medium::Math);
  return texDatum(tex.starts_with('-') ? tex : "+ " + tex);
}

Datum decimals(const Call& call) {
  const int digits = call.size() > 1 ? call[1].integer() : 4;
  if (digits < 1 || digits > 15) call[1].expected("from 1 to 15 digits");
  return asDecimals(call[0].isScalar() ? call[0].number() : call[0], digits);
}

Names written(const Datum& list, Medium medium) {
  Names pieces;
  for (const Datum& item : list.items()) pieces.push_back(write(item, medium));
  return pieces;
}

/// The first row is the header.
Datum markdownTable(const Call& call) {
  Names lines;
  for (const Datum& row : call[0].items()) {
    lines.push_back(concat({"| ", join(written(row, Medium::Prose), " | "), " |"}));
    if (lines.size() == 1) lines.push_back(concat({"|", join(Names(row.items().size(), ":-:"), "|"), "|"}));
  }
  return Datum::text(join(lines, "\n"));
}

}  // namespace

Shelf displayFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"paren", 1, 1, asFactor},
      {"signed", 1, 1, withSign},
      {"decimal", 1, 2, decimals},
      {"column", 1, 1, [](const Call& c) { return transpose(Datum::Items{Datum(leavesOf(c[0]))}); }},
      {"join", 2, 2, [](const Call& c) { return Datum::text(join(written(c[0], c.medium), c[1].string())); }},
      {"lines", 1, 1, [](const Call& c) { return Datum::text(join(written(c[0], c.medium), "\n")); }},
      {"words", 1, 2,
       [](const Call& c) {
         return Datum::text(listInWords(written(c[0], Medium::Prose), c.size() > 1 ? c[1].string() : "and"));
       }},
      {"table", 1, 1, markdownTable},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
