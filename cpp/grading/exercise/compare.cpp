#include "grading/exercise/compare.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/matching.hpp"
#include "base/matrix_format.hpp"
#include "grading/exercise/compare_formulas.hpp"
#include "grading/exercise/typed.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/tolerance.hpp"

namespace saddlepoint::grading {
namespace {

using script::Datum;

enum class Freedom { None, Scale, PositiveScale, Order, Constant };

Vector numbersOf(const Datum& datum) {
  std::vector<double> numbers;
  for (const Datum& leaf : script::leavesOf(datum)) numbers.push_back(leaf.number());
  return toVector(numbers);
}

Matrix rowsOf(const Datum& list) {
  const Vector numbers = numbersOf(list);
  const auto rows = static_cast<Index>(list.items().size());
  return Eigen::Map<const Matrix>(numbers.data(), rows == 0 ? 0 : numbers.size() / rows, rows).transpose();
}

void explainWrongEntries(const Reading& typed, const Box& box, const Vector& truth, Judgement& judgement) {
  Names wrong;
  for (Index k = 0; k < truth.size(); ++k) {
    if (!box.segment(k, 1).contains(truth.segment(k, 1))) wrong.push_back(entryName(typed, k));
  }
  std::string message =
      concat({wrong.size() == 1 ? "Entry " : "Entries ", listInWords(wrong), wrong.size() == 1 ? " is" : " are",
              " not right; the rest ", truth.size() == static_cast<Index>(wrong.size()) + 1 ? "is." : "are."});
  if (static_cast<Index>(wrong.size()) == truth.size()) message = "None of the entries is right.";
  if (truth.size() == 1) message = numberText(box.typed[0]) + " is not the right value.";
  judgement.note("value", false, message);
}

/// At most one, since several may fit by coincidence.
void recogniseSlip(const Reading& typed, const Box& box, const Datum& truth, Judgement& judgement) {
  const Vector v = numbersOf(truth);
  if (box.contains(-v)) {
    judgement.note(
        "sign", false,
        v.size() == 1 ? "The size is right, but not the sign." : "Every sign is reversed. Check the sign convention.");
  } else if (typed.rows == typed.cols && box.contains(numbersOf(script::transpose(truth)))) {
    judgement.note("transpose", false, "Rows and columns are swapped.");
  } else if (v.size() > 1 && box.containsInAnyOrder(v)) {
    judgement.note("order", false, "The numbers are right, but not their places.");
  } else if (box.contains(2 * v) || box.contains(v / 2) || ((v.array() != 0).count() > 1 && box.meetsRay(v))) {
    judgement.note("factor", false, "It is off by a constant factor. Look for one that was dropped or counted twice.");
  }
}

Judgement compareNumbers(const Reading& typed, const Datum& truth, Freedom freedom) {
  const Vector v = numbersOf(truth);
  Judgement judgement;
  const bool fits = typed.entries.size() == static_cast<std::size_t>(v.size()) &&
                    (!truth.isNested() || truth.items().size() == static_cast<std::size_t>(typed.rows));
  if (!fits) {
    const std::string rows = std::to_string(typed.rows);
    judgement.note("size", false,
                   typed.type == Shape::Type::Vector
                       ? concat({"The number of entries, ", rows, ", is not right."})
                       : concat({"The size, ", rows, " × ", std::to_string(typed.cols), ", is not right."}));
    return judgement;
  }
  judgement.verdict = judgeByDistance({typed}, [&](const Box& box) {
    if (typed.type == Shape::Type::Integer) return script::equal(box.typed[0], v[0]);
    if (freedom == Freedom::Order) return box.containsInAnyOrder(rowsOf(truth));
    if (freedom == Freedom::None || maxAbs(v) == 0) return box.contains(v);
    return box.meetsRay(v) || (freedom == Freedom::Scale && box.meetsRay(-v));
  });
  if (isClose(judgement.verdict)) return judgement;
  const Box box = boxAround({typed}, Precision::AsRounded);
  if (typed.type == Shape::Type::Integer) {
    judgement.note("value", false, numberText(box.typed[0]) + " is not the right number.");
  } else if (freedom == Freedom::None) {
    explainWrongEntries(typed, box, v, judgement);
    recogniseSlip(typed, box, truth, judgement);
  } else if (freedom == Freedom::PositiveScale && box.meetsRay(-v)) {
    judgement.note("sign", false, vectorText(box.typed) + " points the opposite way.");
  } else {
    judgement.note("value", false,
                   concat({vectorText(box.typed), " is not right ",
                           freedom == Freedom::Order ? "in any order." : "at any scale."}));
  }
  return judgement;
}

/// Sets of numbers, and of points.
Judgement compareSets(const Reading& typed, const Datum& truth) {
  const Matrix members = rowsOf(truth);
  const auto count = static_cast<int>(members.rows());
  const auto fitsIn = [&](const Box& box) {
    return [&](int i, int j) { return box.segment(Index{i} * typed.cols, typed.cols).contains(members.row(j)); };
  };
  // A member may be written twice, as 1/3 and 0.333.
  const auto strays = [&](const Box& box) {
    Names names;
    for (int i = 0; i < typed.rows; ++i) {
      if (matchedCount(1, count, [&](int, int j) { return fitsIn(box)(i, j); }) > 0) continue;
      const Vector member = box.typed.segment(Index{i} * typed.cols, typed.cols);
      names.push_back(typed.type == Shape::Type::Set ? numberText(member[0]) : vectorText(member));
    }
    return names;
  };
  const auto complete = [&](const Box& box) { return matchedCount(typed.rows, count, fitsIn(box)) == count; };
  Judgement judgement{judgeByDistance({typed}, [&](const Box& box) { return strays(box).empty() && complete(box); })};
  if (isClose(judgement.verdict)) return judgement;
  const Box box = boxAround({typed}, Precision::AsRounded);
  if (const Names extra = strays(box); !extra.empty()) {
    judgement.note("membership", false,
                   concat({listInWords(extra), extra.size() == 1 ? " does" : " do", " not belong."}));
  } else if (typed.rows > 0) {
    judgement.note("membership", true, "Everything you listed belongs.");
  }
  if (!complete(box)) judgement.note("completeness", false, "Something is missing.");
  return judgement;
}

Judgement compareIntervals(const Reading& typed, const Datum& truth) {
  if (truth.type() != Datum::Type::Interval) truth.expected("an interval");
  Judgement judgement{Verdict::Correct};
  if (typed.entries.empty() || truth.items().empty()) {
    if (typed.entries.size() == truth.items().size()) return judgement;
    return {
        Verdict::Incorrect,
        {{"emptiness", false, typed.entries.empty() ? "The set is not empty." : "Not all of these numbers belong."}}};
  }
  for (const int side : {0, 1}) {
    const Entry& end = typed.entries[side];
    const std::string name = side == 0 ? "lower end" : "upper end";
    const bool closed = side == 0 ? typed.lowerClosed : typed.upperClosed;
    const Matrix place = Matrix::Constant(1, 1, truth.items()[side].number());
    Verdict verdict = judgeAgainst({Shape::Type::Number, 1, 1, {end}}, place);
    std::string outcome = isClose(verdict) ? "is right." : "is not right.";
    if (isClose(verdict) && closed != (truth.brackets()[side] == "[]"[side])) {
      verdict = Verdict::Incorrect;
      outcome = "is in the right place. Check whether that number itself belongs.";
    }
    judgement.note(name, isClose(verdict), concat({"The ", name, ", ", numberText(end.value), ", ", outcome}));
    judgement.verdict = std::max(judgement.verdict, verdict);
  }
  return judgement;
}

Judgement compareChoices(const Reading& typed, const Datum& truth) {
  Names right;
  for (const Datum& key : script::leavesOf(truth))
    right.push_back(key.isText() ? key.string() : exactText(key.number()));
  const auto allIn = [](const Names& some, const Names& others) {
    return std::all_of(some.begin(), some.end(), [&](const std::string& key) { return contains(others, key); });
  };
  Judgement judgement;
  const bool single = typed.type == Shape::Type::Choice;
  if (!allIn(typed.chosen, right)) {
    judgement.note("choice", false,
                   single ? "That is not the right choice." : "At least one of your choices does not belong.");
  }
  if (!single && !allIn(right, typed.chosen))
    judgement.note("completeness", false, "At least one right choice is missing.");
  if (judgement.feedback.empty()) judgement.verdict = Verdict::Correct;
  return judgement;
}

}  // namespace

Judgement compare(const Reading& typed, const Datum& truth, const Input& options) {
  using Type = Shape::Type;
  const Freedom freedom =
      options["upTo"].choice({"nothing", "scale", "positive-scale", "order", "constant"}, Freedom::None);
  const bool isFormula = typed.type == Type::Expression || typed.type == Type::Expressions;
  if (freedom != Freedom::None && isFormula != (freedom == Freedom::Constant)) {
    options["upTo"].fail("does not apply: a formula can be free up to a constant, and numbers up to scale or order.");
  }
  if (isFormula)
    return compareFormulas(typed, script::leavesOf(truth), options["domain"], freedom == Freedom::Constant);
  if (typed.type == Type::Set || typed.type == Type::Points) return compareSets(typed, truth);
  if (typed.type == Type::Interval) return compareIntervals(typed, truth);
  if (typed.type == Type::Choice || typed.type == Type::Choices) return compareChoices(typed, truth);
  return compareNumbers(typed, truth, freedom);
}

}  // namespace saddlepoint::grading
