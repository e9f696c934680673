#include "grading/reading/table.hpp"

#include <algorithm>

#include "grading/reading/label.hpp"

namespace saddlepoint::grading::reader {
namespace {

using Layout = Table::Layout;

constexpr int kLargestDiagonal = 100;

/// Takes ^T, ', .T or the like off the front of the phrase.
bool takeTranspose(Phrase& phrase, bool formulas) {
  static const Names kMarks{"'", ".'", "^t", "^{t}", "^(t)", "^{{t}}", "^prime", "^{prime}", ".t", ".transpose()"};
  for (std::size_t length = 1; length <= std::min<std::size_t>(phrase.size(), 6); ++length) {
    const std::string mark = spelling(phrase.first(length));
    // Pasting flattens a superscript, but among formulas a bare T might be a factor.
    if (!contains(kMarks, mark) && (formulas || mark != "t")) continue;
    phrase = phrase.subspan(length);
    return true;
  }
  return false;
}

Table diagonalMatrix(const Table& diagonal, Phrase place) {
  if (!diagonal.isVector() || std::ssize(diagonal.cells) > kLargestDiagonal) {
    refuse(place, "diag takes a list of up to 100 entries.");
  }
  Table table{Layout::Rows};
  for (std::size_t i = 0; i < diagonal.cells.size(); ++i) {
    std::vector<Cell> row(diagonal.cells.size(), cellOf(0));
    row[i] = diagonal.cells[i];
    table.addRow(row, positionOf(place));
  }
  return table;
}

void sortByLabels(Table& table, const Phrases& labels, const Names& expected) {
  if (labels.size() != table.cells.size() || !table.isVector()) return;
  std::vector<Cell> sorted;
  for (const std::size_t i : orderOfLabels(labels, expected)) sorted.push_back(table.cells[i]);
  table.cells = std::move(sorted);
}

class TableReader {
 public:
  TableReader(const Shape& shape, Spacing spacing, bool decimalCommas)
      : shape_(shape), separators_{spacing, holdsFormulas(shape)}, decimalCommas_(decimalCommas) {}

  Table whole(Phrase phrase) const {
    const Labelled labelled = splitLabels(phrase, shape_.names);
    if (labelled.labels.size() != 1 || splitAt(labelled.rest, {"="}).size() > 1) return scaledList(phrase);
    if (labelled.rest.empty()) refuse(labelled.rest, "Something is missing after \"=\".");
    Table table = scaledList(labelled.rest);
    const Phrase names = unitsOf(labelled.labels[0])[0];
    sortByLabels(table, splitAt(isGroup(names) ? inside(names) : labelled.labels[0], {","}), shape_.labels);
    return table;
  }

 private:
  /// MATLAB prints a common factor on a line of its own: 1.0e+03 *
  Table scaledList(Phrase phrase) const {
    if (phrase.size() < 3 || !phrase[1].is("*") || phrase[2].gap != Token::Gap::Line) return list(phrase, "");
    Table table = list(phrase.subspan(2), "");
    applyFactor(table, phrase.first(1), expr::Op::Multiply);
    return table;
  }

  Table list(Phrase phrase, std::string_view opener) const {
    const Phrases rows = separators_.rows(phrase, opener);
    Table entries;
    Table vectors{Layout::Rows};
    Phrases labels;
    for (const Phrase row : rows) {
      const Phrases items = separators_.items(row, opener);
      std::vector<Cell> cells;
      for (const Phrase text : items) {
        Table part = item(text, opener, labels);
        if (part.layout == Layout::Single && !(vectors.rows > 0 && isGroup(text))) {
          cells.insert(cells.end(), part.cells.begin(), part.cells.end());
          continue;
        }
        if (rows.size() == 1 && items.size() == 1) return part;
        if (!part.isVector()) refuse(text, "A row or a point is expected here, not a whole matrix.");
        if (rows.size() == 1 && part.layout == Layout::Rows && part.rows > 1) vectors.layout = Layout::Columns;
        vectors.addRow(part.cells, positionOf(text));
      }
      if (!cells.empty()) entries.addRow(cells, positionOf(row));
      if (entries.rows > 0 && vectors.rows > 0) refuse(row, "Put every row or point in brackets, or none of them.");
    }
    if (vectors.rows > 0) return vectors;
    // Those who write decimal commas separate any list by semicolons.
    const bool isColumn = opener == "\\begin" || (opener == "[" && !decimalCommas_);
    if (entries.rows > 1 && (entries.cols > 1 || isColumn)) entries.layout = Layout::Rows;
    sortByLabels(entries, labels, shape_.labels);
    return entries;
  }

  /// Adds the label of each single entry to `labels`.
  Table item(Phrase text, std::string_view opener, Phrases& labels) const {
    const Labelled labelled = splitLabels(text, shape_.names);
    const Phrases units = unitsOf(labelled.rest);
    for (std::size_t i = 0; i < units.size(); ++i) {
      if (separators_.isList(units, i)) return decoratedList(labelled.rest, units[i]);
    }
    if (isScaledIdentity(labelled.rest)) return scaledIdentity(labelled.rest);
    const bool alone = shape_.type == Shape::Type::Number || shape_.type == Shape::Type::Integer;
    if (!alone && !separators_.formulas && opener != "\\begin") refuseLooseSign(labelled.rest);
    Table table{.layout = Layout::Single, .cells = values(labelled.rest)};
    // x1 = x2 = 0 gives two entries.
    if (!alone && labelled.labels.size() > 1) table.cells.resize(labelled.labels.size(), Cell(table.cells[0]));
    labels.insert(labels.end(), labelled.labels.begin(), labelled.labels.end());
    return table;
  }

  bool isScaledIdentity(Phrase phrase) const {
    const bool square = shape_.rows == shape_.cols && shape_.rows > 0 && shape_.rows <= kLargestDiagonal;
    return square && !phrase.empty() && phrase.back().is("I") && !contains(shape_.names, "I");
  }

  Table scaledIdentity(Phrase phrase) const {
    const Cell one{1, {1, Entry::Form::Whole, 1}, "1"};
    Table diagonal{.cells = std::vector<Cell>(shape_.rows, one)};
    applyLeadingFactor(diagonal, phrase.first(phrase.size() - 1));
    return diagonalMatrix(diagonal, phrase);
  }

  Cell cell(Phrase phrase) const {
    return separators_.formulas ? readFormulaCell(phrase, shape_.names) : readNumber(phrase);
  }

  /// In a set, 1 ± √2 is two numbers.
  std::vector<Cell> values(Phrase phrase) const {
    if (shape_.type != Shape::Type::Set || std::count_if(phrase.begin(), phrase.end(), isBothSigns) != 1) {
      return {cell(phrase)};
    }
    Tokens tokens(phrase.data(), phrase.data() + phrase.size() + 1);
    Token& sign = *std::find_if(tokens.begin(), tokens.end(), isBothSigns);
    std::vector<Cell> cells;
    for (const char* text : {"-", "+"}) {
      sign.text = text;
      cells.push_back(cell(wholeOf(tokens)));
    }
    return cells;
  }

  /// A bracketed list, with a factor before it and a transpose or a factor after it.
  Table decoratedList(Phrase phrase, Phrase group) const {
    Phrase before(phrase.data(), group.data());
    Phrase after = spanning(group.last(0), phrase);
    Table table = list(inside(group), group[0].text);
    if (!before.empty() && spelling(before.last(1)) == "diag") {
      table = diagonalMatrix(table, group);
      before = before.first(before.size() - 1);
    }
    while (takeTranspose(after, separators_.formulas)) {
      if (table.layout != Layout::Columns) table.transpose();
      table.layout = Layout::Rows;
    }
    applyLeadingFactor(table, before);
    if (after.empty()) return table;
    if (!isAny(after[0], {"*", "/"})) refuse(after, inQuotes(after[0].text) + " is not expected after a list.");
    // What follows must be one value: (1, 2)/2*3 does not divide by 6.
    const Phrase factor = after.subspan(1);
    if (after[0].is("/") && splitAt(factor, {"*", "/"}).size() > 1) refuse(factor, "Put the divisor in brackets.");
    applyFactor(table, factor, after[0].is("*") ? expr::Op::Multiply : expr::Op::Divide);
    return table;
  }

  void applyLeadingFactor(Table& table, Phrase factor) const {
    if (factor.size() > 1 && factor.back().is("*")) factor = factor.first(factor.size() - 1);
    if (!factor.empty()) applyFactor(table, factor, expr::Op::Multiply);
  }

  void applyFactor(Table& table, Phrase phrase, expr::Op op) const {
    const bool negates = phrase.size() == 1 && phrase[0].is("-");
    const expr::Expression factor = negates ? expr::Expression(-1) : cell(phrase).formula;
    const bool isSum = factor.op() == expr::Op::Add || factor.op() == expr::Op::Subtract;
    const bool isProduct = op == expr::Op::Divide && factor.op() == expr::Op::Multiply;
    if ((isSum || isProduct) && !isGroup(phrase)) refuse(phrase, "Put the factor of the list in brackets.");
    for (Cell& entry : table.cells) {
      const Entry typed = entry.entry;
      if (negates) {
        entry = cellOf({expr::Op::Negate, {entry.formula}});
        entry.entry = {entry.entry.value, typed.form, typed.lastPlace};
      } else {
        entry = cellOf(op == expr::Op::Divide ? expr::Expression(op, {entry.formula, factor})
                                              : expr::Expression(op, {factor, entry.formula}));
      }
      if (!separators_.formulas) requireFinite(entry, phrase);
    }
  }

  const Shape& shape_;
  Separators separators_;
  bool decimalCommas_;
};

}  // namespace

void Table::transpose() {
  std::vector<Cell> byColumns;
  for (int j = 0; j < cols; ++j) {
    for (int i = 0; i < rows; ++i) byColumns.push_back(cells[i * cols + j]);
  }
  cells = std::move(byColumns);
  std::swap(rows, cols);
}

void Table::addRow(const std::vector<Cell>& row, std::optional<std::size_t> position) {
  const auto length = static_cast<int>(row.size());
  if (rows > 0 && length != cols) {
    throw expr::FormulaError(concat({"Row ", std::to_string(rows + 1), " has ", counted(length, "entry", "entries"),
                                     ", but row 1 has ", std::to_string(cols), "."}),
                             position);
  }
  ++rows;
  cols = length;
  cells.insert(cells.end(), row.begin(), row.end());
}

Table readTable(Phrase phrase, const Shape& shape, Spacing spacing, bool decimalCommas) {
  return TableReader(shape, spacing, decimalCommas).whole(phrase);
}

}  // namespace saddlepoint::grading::reader
