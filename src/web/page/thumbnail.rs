//! An instance and its masses, small enough for a card.

use crate::error::Error;
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::options::Options;
use crate::progress::Watch;
use crate::run::{Pinned, Run};
use crate::scene::{Figure, Layout, Overlay, View};
use crate::shapes::{Layer, Shape, Theme};
use crate::write;

/// About twice the size of a card, so that strokes and discs come out fine.
const SIZE: [f64; 2] = [480.0, 270.0];
/// A larger instance is shown unsolved: its LP would keep the gallery waiting.
const MOST_SOLVED: usize = 200;
/// Of a larger instance only the middle is shown, with about this many points.
const MOST_SHOWN: f64 = 2_500.0;

pub fn svg(instance: &Instance, options: &Options, theme: Theme) -> Result<String, Error> {
    let incidence = Incidence::new(instance)?;
    let layout = Layout::new(instance, &incidence);
    let solve =
        || Run::new(instance, &incidence, options, &Pinned::default(), &mut Watch::silent());
    let run = (instance.points.len() <= MOST_SOLVED).then(solve).transpose()?;
    let figure = Figure::new(instance, &incidence, &layout, run.as_ref());

    // The masses, before anything is hit and fades.
    let mut view = View { strip: false, ..View::still(SIZE[0], SIZE[1], 1) };
    let mut camera = figure.fit(&view, None);
    if instance.points.len() as f64 > MOST_SHOWN {
        camera.zoom *= 1.7 * (instance.points.len() as f64 / MOST_SHOWN).sqrt();
    }
    view.camera = Some(camera);
    let mut scene = figure.scene(&view, &Overlay::default());
    scene.shapes.retain(|(layer, shape)| {
        !matches!(layer, Layer::Weights | Layer::Names) && !matches!(shape, Shape::Text { .. })
    });
    Ok(write::svg(&scene, theme, ""))
}
