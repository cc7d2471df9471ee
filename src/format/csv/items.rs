//! Makes a point or a segment of a row.

use super::cells::{Cells, mass, weight};
use super::column::Column;
use super::number;
use super::text::unguarded;
use crate::error::Error;
use crate::format::field::{self, Quoted, is_placeholder};
use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};

const SHORT_ROW: &str = "it has fewer cells than the header, and spaces do not tell which are \
                         empty; write NA in those, and quote a name that has a space in it";

#[derive(Default)]
pub struct Items {
    pub instance: Instance,
    /// How many points were given a weight.
    pub weighted: usize,
    /// The first row whose point was not.
    pub first_unweighted: Option<usize>,
    /// Whether the latest error is that a column is not known for what it is.
    pub lacks_column: bool,
}

impl Items {
    pub fn read_row(&mut self, cells: &mut Cells) -> Result<(), Error> {
        let mut beyond = cells.rows.row.cells.iter().enumerate().skip(cells.header.names.len());
        if let Some((place, extra)) = beyond.find(|(_, cell)| !cell.trim().is_empty()) {
            let extra = Quoted(extra);
            return Err(cells.rows.error(match cells.rows.cell_name(place) {
                Some(name) => format!(
                    "the cell {name}, with {extra}, is past the header's last column; \
                     delete it, or give its column a name"
                ),
                None => format!(
                    "the cell {extra} is past the header's last column; a column may lack its \
                     name, or a decimal comma or a label with the delimiter in it may lack quotes"
                ),
            }));
        }
        cells.check_formulas()?;
        // An unknown word may be part of a name, and then the cells after it are shifted.
        let (row, header) = (&cells.rows.row, &cells.header);
        if row.is_short
            && let Some(first) = header.unknown().find(|&place| !header.names[place].is_empty())
            && header.columns.iter().take(row.cells.len()).skip(first).any(Option::is_some)
        {
            return Err(cells.rows.error(SHORT_ROW.into()));
        }
        let described = self.read_description(cells);
        let has_end = cells.has(Column::X2) | cells.has(Column::Y2);
        let has_start = cells.has(Column::X1) | cells.has(Column::Y1);
        let kind = unguarded(cells.get(Column::Kind)).trim().to_ascii_lowercase();
        let kind = if is_placeholder(&kind) { "" } else { kind.trim_end_matches('s') };
        match (kind, has_start || has_end) {
            ("", false) if described && !Column::NUMERIC.iter().any(|&c| cells.has(c)) => Ok(()),
            ("" | "point", false) => self.read_point(cells, false),
            ("", _) if has_start && has_own_point(cells) => {
                cells.warn("both", &|| "the row was read as both a point and a segment".into());
                self.read_point(cells, true)?;
                self.read_segment(cells, false, true)
            }
            ("" | "segment", _) => self.read_segment(cells, false, false),
            ("line", _) => self.read_segment(cells, true, false),
            ("point", true) if is_end_at_point(cells) => self.read_point(cells, false),
            ("point", true) => {
                let filled = [Column::X2, Column::Y2, Column::X1, Column::Y1];
                let column = filled.into_iter().find(|&c| cells.has(c)).unwrap_or(Column::X2);
                let cause = "is in a point's row; is it a segment, or are the cells shifted?";
                Err(cells.bad(column, cause))
            }
            _ => Err(cells.bad(Column::Kind, "is not point, segment or line")),
        }
    }

    /// The title and the notes stand once, in any row. Returns whether this row has either.
    fn read_description(&mut self, cells: &mut Cells) -> bool {
        let mut found = false;
        for column in [Column::Title, Column::Notes] {
            let Some(text) = cells.text(column) else { continue };
            found = true;
            let Instance { title, notes, .. } = &mut self.instance;
            let kept = if column == Column::Title { title } else { notes };
            if kept.is_empty() {
                *kept = text;
            } else if *kept != text {
                let name = column.name();
                cells.warn(name, &|| {
                    format!("{name} is the whole drawing's; only the first is kept")
                });
            }
        }
        found
    }

    fn read_point(&mut self, cells: &mut Cells, shares_row: bool) -> Result<(), Error> {
        let may_be_segment = cells.header.has(Column::X2) && !cells.header.has(Column::Kind);
        if cells.rows.row.is_short && may_be_segment && number::count_in(&cells.rows.row.cells) >= 4
        {
            return Err(cells.rows.error(SHORT_ROW.into()));
        }
        if !cells.has(Column::X) || !cells.has(Column::Y) {
            self.refuse_if_unknown_numbers(cells)?;
        }
        let mut point = Point::new(position(cells, [Column::X, Column::Y])?, 1.0);
        if cells.has(Column::Weight) {
            point.weight = cells.parse(Column::Weight, weight)?;
            self.weighted += 1;
        } else {
            self.first_unweighted.get_or_insert(cells.rows.row.number);
        }
        if cells.has(Column::Mass) {
            point.mass = Some(cells.parse(Column::Mass, mass)?);
        }
        point.label = cells.text(Column::Label);
        if !shares_row && cells.text(Column::Group).is_some_and(|name| !is_placeholder(&name)) {
            cells.warn("group", &|| "a point's group was ignored: only segments have one".into());
        }
        point.check().map_err(|cause| cells.rows.error(cause))?;
        field::add_point(&mut self.instance, point)
    }

    fn read_segment(
        &mut self,
        cells: &mut Cells,
        line: bool,
        shares_row: bool,
    ) -> Result<(), Error> {
        if let Some(absent) = [Column::X2, Column::Y2].iter().find(|&&c| !cells.header.has(c)) {
            self.lacks_column = true;
            let cause = format!("it is a segment, but no column is named {}", absent.name());
            return Err(cells.rows.error(cause));
        }
        let start = [(Column::X1, Column::X), (Column::Y1, Column::Y)].map(|(own, shared)| {
            if cells.has(own) || (cells.header.has(own) && !cells.has(shared)) {
                own
            } else {
                shared
            }
        });
        if !start.into_iter().all(|column| cells.has(column)) {
            self.refuse_if_unknown_numbers(cells)?;
        }
        let (from, to) = (position(cells, start)?, position(cells, [Column::X2, Column::Y2])?);
        for column in [Column::Weight, Column::Mass, Column::Label] {
            if cells.has(column) && !shares_row {
                let name = column.name();
                cells.warn(name, &|| {
                    format!("a segment's {name} was ignored: only points have one")
                });
            }
        }
        let segment = Segment { from, to, line, group: cells.group() };
        segment.check().map_err(|cause| cells.rows.error(cause))?;
        field::add_segment(&mut self.instance, segment)
    }

    /// For a row that lacks a coordinate, which may stand in a column that we do not know.
    fn refuse_if_unknown_numbers(&mut self, cells: &Cells) -> Result<(), Error> {
        let unknown = cells.header.unknown().filter_map(|place| cells.rows.row.cells.get(place));
        self.lacks_column = number::count_in(unknown) >= 2;
        let cause = "x or y is missing, and the row's numbers are in unknown columns";
        if self.lacks_column { Err(cells.rows.error(cause.into())) } else { Ok(()) }
    }
}

fn position(cells: &mut Cells, [x, y]: [Column; 2]) -> Result<Position, Error> {
    Ok(Position { x: cells.parse(x, str::parse)?, y: cells.parse(y, str::parse)? })
}

/// Whether the row of a segment has a point as well, as when two tables stand side by side.
fn has_own_point(cells: &mut Cells) -> bool {
    [(Column::X, Column::X1), (Column::Y, Column::Y1)]
        .into_iter()
        .all(|(point, start)| cells.header.has(start) && cells.has(point))
}

/// Whether a point's row only repeats its place where a segment has its ends.
fn is_end_at_point(cells: &mut Cells) -> bool {
    let (x, y) = (Column::X, Column::Y);
    [(Column::X1, x), (Column::X2, x), (Column::Y1, y), (Column::Y2, y)].into_iter().all(
        |(end, own)| {
            !cells.has(end) || number::rough(cells.get(end)) == number::rough(cells.get(own))
        },
    )
}
