//! The figures of the rain argument. All of it is quick.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Explorer, plain};
use crate::analysis::{Forecast, Rain, Showers, Unrolled};
use crate::geometry::PointId;
use crate::random::{Random, fresh_seed};

/// Enough for two digits, in some tens of milliseconds.
const SHOWERS: u32 = 10_000;

impl Explorer {
    fn unrolled(&self, point: u32, direction: usize) -> Option<Unrolled<'_>> {
        Unrolled::new(&self.incidence, &self.run.as_ref()?.plan, PointId(point), direction)
    }
}

/// Each `None` means that there is no such point, or that no line through it is left to repair.
#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(js_name = rainAt)]
    pub fn rain_at(
        &self,
        point: u32,
        direction: usize,
        drops: &[f64],
    ) -> Result<Option<Ts<Rain>>, JsError> {
        self.unrolled(point, direction).map(|column| plain(&column.rain(drops))).transpose()
    }

    #[wasm_bindgen(js_name = openingDrops)]
    pub fn opening_drops(&self, point: u32, direction: usize) -> Option<Vec<f64>> {
        self.unrolled(point, direction).map(|column| column.opening_drops())
    }

    #[wasm_bindgen(js_name = randomDrops)]
    pub fn random_drops(&self, point: u32, direction: usize) -> Result<Option<Vec<f64>>, JsError> {
        let random = &mut Random::new(fresh_seed()?);
        Ok(self.unrolled(point, direction).map(|column| column.random_drops(random)))
    }

    #[wasm_bindgen(js_name = forecastAt)]
    pub fn forecast_at(
        &self,
        point: u32,
        direction: usize,
    ) -> Result<Option<Ts<Forecast>>, JsError> {
        self.unrolled(point, direction).map(|column| plain(&column.forecast())).transpose()
    }

    #[wasm_bindgen(js_name = showersAt)]
    pub fn showers_at(&self, point: u32, direction: usize) -> Result<Option<Ts<Showers>>, JsError> {
        let random = &mut Random::new(fresh_seed()?);
        let showers = self.unrolled(point, direction).map(|column| column.showers(SHOWERS, random));
        showers.as_ref().map(plain).transpose()
    }
}
