//! The examples, the generators, "Make it fractional" and the constructions' panels.
//!
//! What is about a formula or a graph takes its text and needs no open drawing. Points and
//! segments are numbered as in the drawing that `generateDrawing` makes from the same text.

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Explorer, plain, thumbnail, watched};
use crate::error::Error;
use crate::format::link::Link;
use crate::gallery::exhibit::{self, Construction, CoverReading, FormulaGadgets, GapProof};
use crate::gallery::exhibit::{GraphDiagram, Normalisation, TightCurve, Valuation};
use crate::gallery::odd_cycle::{self, Explanation};
use crate::gallery::three_slopes::{Graph, NAMED};
use crate::gallery::two_sat::{Formula, Reduction};
use crate::gallery::{self, Group, Recipe};
use crate::geometry::PointId;
use crate::options::{Method, Options};
use crate::random::{Random, fresh_seed};
use crate::shapes::Theme;

#[derive(Serialize, Tsify)]
pub struct ExampleCard {
    id: String,
    title: String,
    group: Group,
    notes: String,
}

#[wasm_bindgen(js_name = exampleCards)]
pub fn example_cards() -> Result<Vec<Ts<ExampleCard>>, JsError> {
    let card = |example: &gallery::Example| {
        let [id, title, notes] = [example.id, example.title, example.notes].map(String::from);
        plain(&ExampleCard { id, title, group: example.group, notes })
    };
    gallery::examples().iter().map(card).collect()
}

/// A generated drawing's bytes.
#[wasm_bindgen(js_name = generateDrawing)]
pub fn generate_drawing(recipe: Ts<Recipe>) -> Result<Vec<u8>, JsError> {
    Ok(drawing_of(&recipe.to_rust()?)?.to_bytes())
}

/// A small picture of what `generateDrawing` gives, as SVG.
#[wasm_bindgen(js_name = recipeThumbnail)]
pub fn recipe_thumbnail(recipe: Ts<Recipe>, theme: Ts<Theme>) -> Result<String, JsError> {
    let Link { instance, options, .. } = drawing_of(&recipe.to_rust()?)?;
    Ok(thumbnail::svg(&instance, &options, theme.to_rust()?)?)
}

fn drawing_of(recipe: &Recipe) -> Result<Link, Error> {
    let options = match recipe {
        Recipe::Example { id } => gallery::example(id)?.options(),
        Recipe::SplitTrap { .. } => Options { method: Method::Split, ..Options::default() },
        _ => Options::default(),
    };
    // So that the picture in the gallery is the run that opens.
    let options = Options { seed: options.seed.or(Some(1)), ..options };
    Ok(Link { options, ..Link::of(gallery::generate(recipe)?) })
}

#[derive(Serialize, Tsify)]
pub struct MadeFractional {
    /// For [`Explorer::take_change`].
    drawing: Vec<u8>,
    explanation: Explanation,
}

#[wasm_bindgen(js_name = makeFractional)]
pub fn make_fractional(
    drawing: &[u8],
    report: Option<Function>,
) -> Result<Ts<MadeFractional>, JsError> {
    let old = Link::from_bytes(drawing)?.instance;
    let (ringed, explanation) = watched(report, |watch| odd_cycle::make_fractional(&old, watch))?;
    plain(&MadeFractional { drawing: Link::of(ringed.instance).to_bytes(), explanation })
}

#[wasm_bindgen]
impl Explorer {
    /// Puts a changed drawing in place of the open one, as one undo step.
    #[wasm_bindgen(js_name = takeChange)]
    pub fn take_change(&mut self, drawing: &[u8]) -> Result<(), JsError> {
        self.editor.replace(Link::from_bytes(drawing)?.instance);
        Ok(())
    }

    /// Which of the paper's constructions the open drawing is.
    pub fn construction(&self) -> Result<Option<Ts<Construction>>, JsError> {
        Construction::of(self.instance()).as_ref().map(plain).transpose()
    }

    /// The run's hitting set; `None` while unsolved.
    #[wasm_bindgen(js_name = runHittingSet)]
    pub fn run_hitting_set(&self) -> Option<Vec<u32>> {
        Some(numbers(&self.run.as_ref()?.selected))
    }

    /// A wasteful hitting set of the open drawing. Without a seed it is another each time.
    #[wasm_bindgen(js_name = carelessHittingSet)]
    pub fn careless_hitting_set(&self, seed: Option<u32>) -> Result<Vec<u32>, JsError> {
        let random = &mut Random::new(seed.map_or_else(fresh_seed, |seed| Ok(seed.into()))?);
        Ok(numbers(&exhibit::careless_hitting_set(&self.incidence, random)))
    }
}

#[wasm_bindgen(js_name = gapProof)]
pub fn gap_proof() -> Result<Ts<GapProof>, JsError> {
    plain(&GapProof::new()?)
}

#[wasm_bindgen(js_name = tightCurve)]
pub fn tight_curve() -> Result<Ts<TightCurve>, JsError> {
    plain(&TightCurve::new())
}

#[wasm_bindgen(js_name = formulaGadgets)]
pub fn formula_gadgets(formula: &str) -> Result<Ts<FormulaGadgets>, JsError> {
    plain(&FormulaGadgets::new(&reduction(formula)?))
}

/// The assignment in which the variables with these numbers are true.
#[wasm_bindgen(js_name = assignFormula)]
pub fn assign_formula(formula: &str, true_ones: &[u32]) -> Result<Ts<Valuation>, JsError> {
    let reduction = reduction(formula)?;
    plain(&Valuation::new(&reduction, flags(reduction.formula.variables.len(), true_ones)))
}

#[wasm_bindgen(js_name = readAssignment)]
pub fn read_assignment(formula: &str, selected: &[u32]) -> Result<Ts<Normalisation>, JsError> {
    plain(&Normalisation::new(&reduction(formula)?, points(selected))?)
}

#[derive(Serialize, Tsify)]
pub struct NamedGraph {
    id: String,
    title: String,
}

#[wasm_bindgen(js_name = namedGraphs)]
pub fn named_graphs() -> Result<Vec<Ts<NamedGraph>>, JsError> {
    NAMED.iter().map(|g| plain(&NamedGraph { id: g.id.into(), title: g.title.into() })).collect()
}

#[wasm_bindgen(js_name = graphDiagram)]
pub fn graph_diagram(graph: &str) -> Result<Ts<GraphDiagram>, JsError> {
    plain(&GraphDiagram::new(&Graph::read(graph)?))
}

/// The points that stand for the vertices with these numbers, whether or not those cover.
#[wasm_bindgen(js_name = chooseVertices)]
pub fn choose_vertices(graph: &str, chosen: &[u32]) -> Result<Ts<CoverReading>, JsError> {
    let graph = Graph::read(graph)?;
    plain(&CoverReading::of_vertices(&graph, &flags(graph.vertices.len(), chosen)))
}

#[wasm_bindgen(js_name = readCover)]
pub fn read_cover(graph: &str, selected: &[u32]) -> Result<Ts<CoverReading>, JsError> {
    plain(&CoverReading::of_hitting_set(&Graph::read(graph)?, points(selected))?)
}

fn reduction(formula: &str) -> Result<Reduction, Error> {
    Formula::read(formula).map(Reduction::new)
}

fn flags(count: usize, set: &[u32]) -> Vec<bool> {
    (0..count as u32).map(|number| set.contains(&number)).collect()
}

fn points(numbers: &[u32]) -> Vec<PointId> {
    numbers.iter().map(|&number| PointId(number)).collect()
}

fn numbers(points: &[PointId]) -> Vec<u32> {
    points.iter().map(|point| point.0).collect()
}
