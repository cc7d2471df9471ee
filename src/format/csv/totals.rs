//! Tells a row of totals from a point or a segment.

use super::cells::Cells;
use super::column::Column;
use super::number;
use crate::format::field::is_placeholder;
use crate::format::sheet::UNCOMPUTED;

/// What spreadsheets, in their many languages, and people call such a row.
const WORDS: &str = "total totals subtotal sum sums average mean summe gesamt gesamtsumme ergebnis \
                     gesamtergebnis zwischensumme somme totale totaal suma summa soma razem celkem \
                     toplam итого всего сумма 合计 总计 合計 総計 합계 σ ∑";
/// A total may be shown with fewer digits than it has.
const SLACK: f64 = 1e-3;
/// With fewer rows above it, a point is too often their sum by chance.
const LEAST_ROWS_FOR_DOUBT: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finding {
    Item,
    Totals,
    /// It can be read as a point or a segment, and is.
    Doubtful,
}

/// For each of [`Column::NUMERIC`]; `None` for a cell without a number.
type Numbers = [Option<f64>; Column::NUMERIC.len()];

#[derive(Clone, Copy, Default)]
struct Sum {
    total: f64,
    count: usize,
    /// Since the latest row of totals.
    subtotal: f64,
}

/// The sums of one table's columns so far.
#[derive(Default)]
pub struct Totals {
    sums: [Sum; Column::NUMERIC.len()],
    rows: usize,
    /// The latest row's number, if nothing but its values says that it is the sum of those above.
    pub last_sum: Option<usize>,
}

impl Totals {
    /// Judges the present row, and adds it up unless it has totals.
    pub fn see(&mut self, cells: &Cells) -> Finding {
        let numbers = Column::NUMERIC.map(|column| match cells.get(column) {
            "" => None,
            cell => {
                cell.parse().ok().filter(|n: &f64| n.is_finite()).or_else(|| number::rough(cell))
            }
        });
        self.last_sum = None;
        let finding = self.judge(cells, &numbers);
        self.rows += usize::from(finding != Finding::Totals);
        for (sum, number) in self.sums.iter_mut().zip(numbers) {
            match (finding, number) {
                (Finding::Totals, _) => sum.subtotal = 0.0,
                (_, Some(number)) => {
                    (sum.total, sum.subtotal) = (sum.total + number, sum.subtotal + number);
                    sum.count += 1;
                }
                (_, None) => {}
            }
        }
        finding
    }

    fn judge(&mut self, cells: &Cells, numbers: &Numbers) -> Finding {
        let kind = cells.get(Column::Kind).trim().trim_end_matches(['s', 'S']);
        if ["point", "segment", "line"].iter().any(|item| item.eq_ignore_ascii_case(kind)) {
            return Finding::Item;
        }
        let has =
            |column| Column::NUMERIC.iter().zip(numbers).any(|(&c, n)| c == column && n.is_some());
        let is_placed = (has(Column::X) && has(Column::Y)) || (has(Column::X1) && has(Column::Y1));
        let is_item = is_placed
            && !(has(Column::Weight) && has(Column::X2))
            && (kind.is_empty() || is_placeholder(kind));
        let is_near = |number: f64, sum: f64| (number - sum).abs() <= SLACK * sum.abs();
        let pairs = || numbers.iter().zip(&self.sums).filter_map(|(n, sum)| Some(((*n)?, sum)));
        let all_are = |test: &dyn Fn(f64, &Sum) -> bool| {
            pairs().all(|(number, sum)| test(number, sum))
                && pairs().any(|(number, sum)| number != 0.0 && sum.count > 1)
        };
        let is_sum = all_are(&|number, sum| is_near(number, sum.total));
        if is_named(cells) {
            let adds_up = is_sum
                || all_are(&|number, sum| is_near(number, sum.subtotal))
                || all_are(&|number, sum| is_near(number, sum.total / sum.count as f64));
            return if adds_up || !is_placed || !kind.is_empty() {
                Finding::Totals
            } else {
                Finding::Doubtful
            };
        }
        if is_sum && !is_item {
            return Finding::Totals;
        }
        self.last_sum =
            Some(cells.rows.row.number).filter(|_| is_sum && self.rows >= LEAST_ROWS_FOR_DOUBT);
        Finding::Item
    }
}

/// Whether a cell of a row with numbers or formulas says something like "Grand total:".
fn is_named(cells: &Cells) -> bool {
    let row = &cells.rows.row.cells;
    let names_total = |cell: &str| {
        let mut words = cell.split([' ', ':', '(', ')']).filter(|word| !word.is_empty());
        let outer = [words.next(), words.next_back()].into_iter().flatten();
        outer.filter(|word| word.chars().all(|c| c.is_alphabetic() || c == '∑')).any(|word| {
            let word = word.to_lowercase();
            WORDS.split(' ').any(|known| known == word)
        })
    };
    let is_text = |cell: &&str| !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    let is_free = |place| {
        ![Column::Title, Column::Notes].iter().any(|&c| cells.header.place(c) == Some(place))
    };
    let first_text =
        row.iter().enumerate().filter(|&(place, cell)| !cell.is_empty() && is_free(place));
    first_text.map(|(_, cell)| cell).filter(is_text).take(2).any(names_total)
        && row.iter().any(|cell| cell == UNCOMPUTED || number::rough(cell).is_some())
}
