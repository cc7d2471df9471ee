//! Definition 5.1's k: the most parallel lines whose segments cross any one segment.

use crate::geometry::{Direction, Incidence};
use crate::instance::Instance;
use crate::ordering::Order;

/// A segment of one of two directions: the line that it lies on, and the first and last lines of
/// the other direction that it reaches.
type Reach = (i128, i128, i128);

/// The least k for which the instance is k-restricted. Any two directions behave as the axes do;
/// with more, or with unions, there is no such k. Segments of length zero have no direction.
pub fn restriction(instance: &Instance, incidence: &Incidence) -> Option<usize> {
    let reaches = |own: Direction, other: Direction| {
        let segments = incidence.segments().filter(|&s| incidence.direction_of(s) == Some(own));
        let reach = segments.map(|segment| &instance.segments[segment]).map(|segment| {
            let (a, b) = (other.offset(segment.from), other.offset(segment.to));
            let (from, to) =
                if segment.line { (i128::MIN, i128::MAX) } else { (a.min(b), a.max(b)) };
            (own.offset(segment.from), from, to)
        });
        let mut reaches: Vec<Reach> = reach.collect();
        reaches.order();
        reaches
    };
    match incidence.directions[..] {
        _ if incidence.union_size() > 1 => None,
        [] | [_] => Some(0),
        [first, second] => {
            let (rows, columns) = (reaches(first, second), reaches(second, first));
            Some(most_lines_crossed(&rows, &columns).max(most_lines_crossed(&columns, &rows)))
        }
        _ => None,
    }
}

/// Sweeps over the sorted `rows`, keeping count of the lines on which a column is open.
fn most_lines_crossed(rows: &[Reach], columns: &[Reach]) -> usize {
    let mut lines: Vec<_> = columns.iter().map(|column| column.0).collect();
    lines.dedup();
    // Each event is a height, 0 to open or 1 to close, and a line.
    let mut events: Vec<Reach> =
        columns.iter().flat_map(|&(line, from, to)| [(from, 0, line), (to, 1, line)]).collect();
    events.order();
    let mut events = events.into_iter().peekable();
    let mut open = vec![0u32; lines.len()];
    let mut occupied = Counts(vec![0; lines.len() + 1]);
    let mut most = 0;
    for &(height, from, to) in rows {
        while let Some((_, kind, line)) = events.next_if(|event| (event.0, event.1) <= (height, 0))
        {
            let line = lines.partition_point(|&other| other < line);
            let was_occupied = open[line] > 0;
            open[line] = if kind == 0 { open[line] + 1 } else { open[line] - 1 };
            occupied.add(line, i32::from(open[line] > 0) - i32::from(was_occupied));
        }
        let through = occupied.before(lines.partition_point(|&line| line <= to));
        most = most.max(through - occupied.before(lines.partition_point(|&line| line < from)));
    }
    most as usize
}

/// A Fenwick tree.
struct Counts(Vec<i32>);

impl Counts {
    fn add(&mut self, place: usize, amount: i32) {
        let mut node = place + 1;
        while node < self.0.len() {
            self.0[node] += amount;
            node += node & node.wrapping_neg();
        }
    }

    fn before(&self, mut place: usize) -> i32 {
        let mut sum = 0;
        while place > 0 {
            sum += self.0[place];
            place &= place - 1;
        }
        sum
    }
}
