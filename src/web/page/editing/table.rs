//! The drawing as rows of text, a page at a time.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, editable, plain};
use crate::editor::Field;
use crate::geometry::PointId;
use crate::lp::mass;
use crate::story::{Kind, Target};

#[derive(Serialize, Tsify)]
pub struct TableRow {
    target: Target,
    selected: bool,
    /// One for each field that was asked for.
    cells: Vec<String>,
    /// What the picture shows of it: who picked a point, or which points a segment holds.
    remark: String,
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = tableRows)]
    pub fn table_rows(
        &self,
        first: Ts<Target>,
        most: usize,
        fields: Vec<Ts<Field>>,
    ) -> Result<Vec<Ts<TableRow>>, JsError> {
        let Target { kind, index } = first.to_rust()?;
        let fields = fields.iter().map(Ts::to_rust).collect::<Result<Vec<_>, _>>()?;
        let rows = (index..index + most).map_while(|index| self.table_row(kind.at(index), &fields));
        rows.map(|row| plain(&row)).collect()
    }

    /// A point's mass in the fractional solution, as it would be typed.
    #[wasm_bindgen(js_name = solvedMass)]
    pub fn solved_mass(&self, point: usize) -> Option<String> {
        Some(mass::written(*self.run.as_ref()?.fractional.mass.get(point)?).to_string())
    }
}

impl Explorer {
    fn table_row(&self, target: Target, fields: &[Field]) -> Option<TableRow> {
        let item = editable(target).filter(|item| item.is_in(self.instance()))?;
        let cell = |&field| self.editor.field(Some(item), field).unwrap_or_default();
        let remark = match target.kind {
            Kind::Point => self.picked_by(PointId::new(target.index)).into(),
            _ => self.figure().names(&self.figure().points_of(target)),
        };
        let selected = self.editor.selection().contains(item);
        Some(TableRow { target, selected, cells: fields.iter().map(cell).collect(), remark })
    }

    fn picked_by(&self, point: PointId) -> &'static str {
        let picked = self.run.as_ref().filter(|run| run.selected.binary_search(&point).is_ok());
        match picked.map(|run| run.rounded()) {
            None => "",
            Some(None) => "yes",
            Some(Some(rounded)) if rounded.repair.contains(&point) => "repair",
            Some(Some(_)) => "Phase I",
        }
    }
}
