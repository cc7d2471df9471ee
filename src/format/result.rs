//! A solution as JSON, and as a table with a row for each point.

use std::fmt::Write;

use super::csv::TextCell;
use super::field::Exact;
use crate::instance::Instance;
use crate::solution::Solution;

pub fn to_json(solution: &Solution) -> String {
    serde_json::to_string(solution).unwrap_or_default() + "\n"
}

pub fn to_csv(instance: &Instance, solution: &Solution) -> String {
    let mut table = String::from("point,label,x,y,weight,lp_mass,selected,part\n");
    let holds =
        |list: Option<&[usize]>, number| list.is_some_and(|l| l.binary_search(&number).is_ok());
    for (number, (point, &mass)) in instance.points.iter().zip(&solution.lp.mass).enumerate() {
        let parts = [("phase_one", &solution.phase_one), ("repair", &solution.repair)];
        let part = parts.iter().find(|part| holds(part.1.as_deref(), number)).map_or("", |p| p.0);
        _ = writeln!(
            table,
            "{number},{},{},{},{},{},{},{part}",
            TextCell(point.label.as_deref().unwrap_or_default()),
            point.at.x,
            point.at.y,
            Exact(point.weight),
            Exact(mass),
            u8::from(holds(Some(&solution.selected), number)),
        );
    }
    super::csv::marked(table)
}
