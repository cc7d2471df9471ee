//! Everything that can be written out, for the command line and the page alike.

mod certificate;

pub use certificate::certificate;

use crate::error::Error;
use crate::format::lp_text::{self, Variables};
use crate::format::{csv, ipe, result};
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::run::Run;
use crate::scene::{Figure, Layout, Mark, Overlay, View};
use crate::shapes::Theme;
use crate::solution::Solution;
use crate::write::{self, Slide};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ExportFormat {
    /// The instance, without loss
    Json,
    /// The instance as a table, without loss
    Csv,
    /// The result, as `solve --json` prints it
    ResultJson,
    /// The result, with a row for each point
    ResultCsv,
    /// The LP, for HiGHS, Gurobi, CPLEX or SCIP
    Lp,
    /// The same with binary variables
    Ilp,
    /// A figure of one step
    Svg,
    /// A figure of one step, as a LaTeX document
    Tikz,
    /// A figure of one step, to edit in Ipe
    Ipe,
    /// Slides of every step, with their narration
    Beamer,
}

/// What a figure shows of its run, and how.
pub struct Look<'a> {
    pub view: View,
    pub theme: Theme,
    pub marks: &'a [Mark],
    /// The notes for a title slide, from a caller that can set their formulas.
    pub latex_notes: Option<String>,
}

impl ExportFormat {
    pub fn uses_run(self) -> bool {
        !matches!(self, Self::Json | Self::Csv | Self::Lp | Self::Ilp)
    }

    /// What the user should know of the file before they use it.
    pub fn warnings(self, instance: &Instance) -> Vec<String> {
        let labels = instance.points.iter().filter_map(|point| point.label.as_deref());
        let groups = instance.segments.iter().filter_map(|segment| segment.group.as_deref());
        let words = [instance.title.as_str(), &instance.notes];
        match self {
            Self::Tikz | Self::Ipe => write::script_warning(labels.chain(groups)),
            Self::Beamer => write::script_warning(labels.chain(groups).chain(words)),
            _ => None,
        }
        .into_iter()
        .collect()
    }

    /// Without a run, a figure shows the bare problem.
    pub fn write(
        self,
        instance: &Instance,
        solved: Option<(&Incidence, &Run)>,
        &Look { ref view, theme, marks, ref latex_notes }: &Look,
    ) -> Result<String, Error> {
        let solution = || {
            let unsolved = Error::NotApplicable("there is no result until it is solved".into());
            solved.map(|(incidence, run)| Solution::of(run, incidence)).ok_or(unsolved)
        };
        let with_incidence = |write: &dyn Fn(&Incidence) -> Result<String, Error>| match solved {
            Some((incidence, _)) => write(incidence),
            None => write(&Incidence::new(instance)?),
        };
        let model = |variables| with_incidence(&|i| lp_text::write(instance, i, variables));
        let pictured = |write: &dyn Fn(&Figure) -> Result<String, Error>| {
            with_incidence(&|incidence| {
                let layout = &Layout::new(instance, incidence);
                write(&Figure::new(instance, incidence, layout, solved.map(|(_, run)| run)))
            })
        };
        let overlay = Overlay { marks: marks.iter().collect(), ..Overlay::default() };
        let scene = |figure: &Figure| figure.scene(view, &overlay);
        match self {
            Self::Json => Ok(instance.to_json()),
            Self::Csv => Ok(csv::write(instance)),
            Self::ResultJson => Ok(result::to_json(&solution()?)),
            Self::ResultCsv => Ok(result::to_csv(instance, &solution()?)),
            Self::Lp => model(Variables::Fractional),
            Self::Ilp => model(Variables::Binary),
            Self::Svg => pictured(&|figure| Ok(write::svg(&scene(figure), theme, &instance.title))),
            Self::Tikz => pictured(&|figure| write::tikz(&scene(figure), theme)),
            Self::Ipe => pictured(&|figure| {
                Ok(write::ipe(&scene(figure), theme, &instance.title, &ipe::stamp(instance)))
            }),
            Self::Beamer => {
                let notes =
                    latex_notes.clone().unwrap_or_else(|| write::paragraphs(&instance.notes));
                pictured(&|figure| write::beamer(&instance.title, &notes, slides(figure)))
            }
        }
    }
}

/// One for each step, with its narration.
fn slides(figure: &Figure) -> impl Iterator<Item = Slide> {
    let [width, height] = write::SLIDE_PICTURE;
    (0..figure.story().steps.len()).map(move |step| {
        let picture = figure.scene(&View::still(width, height, step), &Overlay::default());
        let words = figure.narrate(step);
        Slide { text: words.whole(), title: words.title, picture }
    })
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tex_tests;
