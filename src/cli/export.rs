//! `hitseg export`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::job::{self, Job};
use super::step::{self, Step};
use super::{Failure, output};
use crate::export::{ExportFormat as Format, Look};
use crate::geometry::Incidence;
use crate::scene::{Figure, Layout, PAPER, View};
use crate::shapes::Theme;
use crate::story::Chapter;

/// In pixels. Less holds no legend, and more is past what TeX can measure.
const SIDES: RangeInclusive<f64> = 200.0..=10_000.0;

#[derive(clap::Args)]
pub struct Export {
    /// What to write [default: by the output's extension, where .tex is tikz; else json]
    #[arg(short, long)]
    format: Option<Format>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    job: Job,
    #[command(flatten)]
    figure: FigureChoices,
}

#[derive(clap::Args, Default, PartialEq)]
#[command(next_help_heading = "Figures (svg, tikz, ipe)")]
struct FigureChoices {
    #[arg(long, help = format!("{} [default: a link's own step, else result]", step::HELP))]
    step: Option<Step>,
    /// In pixels, of which 96 make an inch [default: as wide as a paper's text, and as high as
    /// it needs]
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<[f64; 2]>,
    /// Leave out the band under the drawing, which shows a row's intervals or a block's table
    #[arg(long)]
    bare: bool,
    /// Keep a band at every step, with the legend
    #[arg(long, conflicts_with = "bare")]
    legend: bool,
    /// Use light colours on a dark background
    #[arg(long)]
    dark: bool,
}

fn size(text: &str) -> Result<[f64; 2], String> {
    let side = |text: &str| text.trim().parse().ok().filter(|side| SIDES.contains(side));
    let sides = text.split_once(['x', 'X', '×']).and_then(|(x, y)| Some([side(x)?, side(y)?]));
    let (least, most) = SIDES.into_inner();
    sides.ok_or(format!("expected two numbers from {least} to {most}, as in 800x600"))
}

impl Export {
    pub fn run(&self) -> Result<(), Failure> {
        let format = self.format()?;
        let is_figure = matches!(format, Format::Svg | Format::Tikz | Format::Ipe);
        let FigureChoices { step, size, bare, legend, dark } = self.figure;
        if !is_figure && self.figure != FigureChoices::default() {
            let cause = "--step, --size, --bare, --legend and --dark are for svg, tikz and ipe";
            return Err(Failure::Usage(cause.into()));
        }
        let (link, warnings) = self.job.open()?;
        output::warn(&warnings);
        let shows_a_run = link.pinned.shifts.is_some() || link.pinned.moves.is_some();
        let own_step = shows_a_run.then_some(Step::Numbered(link.step as usize));
        let step = step.or(own_step).unwrap_or(Step::EndOf(Chapter::Result));

        let needs_run = format.uses_run() && !(is_figure && step.is_first());
        let solved = needs_run.then(|| job::solve(&link)).transpose()?;
        let solved = solved.as_ref().map(|(incidence, run)| (incidence, run));
        let run = solved.map(|(_, run)| run);
        if let Some(run) = run {
            output::warn(&run.warnings);
            // Only the result's JSON holds the seed, and without it a run cannot be made again.
            if link.options.seed.is_none() && format != Format::ResultJson {
                output::tell(
                    "note",
                    &format!(
                        "the seed was chosen at random; repeat this run with --seed {}",
                        run.seed
                    ),
                );
            }
        }

        let step = if is_figure { step.number_in(run)? } else { 0 };
        let [width, height] = size.unwrap_or(PAPER);
        let mut view = View { strip: !bare, legend, ..View::still(width, height, step) };
        if is_figure && size.is_none() {
            let incidence = &Incidence::new(&link.instance)?;
            let layout = &Layout::new(&link.instance, incidence);
            view.height = Figure::new(&link.instance, incidence, layout, run)
                .natural_height(&view)
                .min(height);
        }
        let theme = if dark { Theme::Dark } else { Theme::Light };
        let text = format.write(
            &link.instance,
            solved,
            &Look { view, theme, marks: &[], latex_notes: None },
        )?;
        output::warn(&format.warnings(&link.instance));
        output::write(self.output.as_deref(), &text)
    }

    fn format(&self) -> Result<Format, Failure> {
        let by_extension = || match output::extension(self.output.as_deref()).as_deref() {
            None | Some("json") => Ok(Format::Json),
            Some("csv") => Ok(Format::Csv),
            Some("lp") => Ok(Format::Lp),
            Some("svg") => Ok(Format::Svg),
            Some("tex" | "tikz") => Ok(Format::Tikz),
            Some("ipe") => Ok(Format::Ipe),
            Some(picture @ ("png" | "pdf")) => {
                Err(format!("a .{picture} file cannot be written here; convert an .svg or a .tex"))
            }
            Some(other) => Err(format!("no format has the extension .{other}; give --format")),
        };
        self.format.map_or_else(by_extension, Ok).map_err(Failure::Usage)
    }
}
