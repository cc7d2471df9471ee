//! `hitseg generate`.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;

use super::{Failure, output};
use crate::format::csv;
use crate::gallery::{self, Recipe};

#[derive(clap::Args)]
pub struct Generate {
    #[command(subcommand)]
    kind: Kind,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
    /// [default: csv if the output is named .csv, else json]
    #[arg(short, long, global = true, value_parser = ["json", "csv"])]
    format: Option<String>,
}

/// The command line's spelling of [`Recipe`].
#[derive(clap::Subcommand)]
enum Kind {
    /// The integrality gap of 5/4 (Section 3)
    Gap,
    /// The family on which the unweighted analysis is tight (Appendix B)
    Tight {
        /// From 2 to 30; the grid has k⁴ points of mass 1/k
        #[arg(short, long, default_value_t = 2)]
        k: usize,
    },
    /// The reduction from Max-2SAT(3) (Section 6)
    TwoSat {
        /// Clauses of two literals, no variable in more than three: "(a or b) and (not a or b)"
        #[arg(long, allow_hyphen_values = true)]
        formula: String,
    },
    /// The reduction from vertex cover to lines of three slopes (Appendix D)
    ThreeSlopes {
        /// A cubic graph's edges, as in "a-b, a-c", or k4, k33, prism, cube or petersen
        #[arg(long, default_value = "k4")]
        graph: String,
    },
    /// A sparse weighted grid with short overlapping segments
    Streets(Size),
    /// A full weighted grid on which any 4 consecutive points form a segment; its LP is very fractional
    Windows(Size),
    /// A full weighted grid with long segments
    Long(Size),
    /// Short horizontal segments and whole vertical lines
    Lines(Size),
    /// Short random segments in several directions, alone or in groups
    Random {
        #[command(flatten)]
        size: Size,
        /// From 1 to 8
        #[arg(long, value_name = "D", default_value_t = 2)]
        directions: usize,
        /// How many segments make one object, from 1 to 8
        #[arg(long, value_name = "H", default_value_t = 1)]
        union: usize,
        /// Make every weight 1
        #[arg(long)]
        unweighted: bool,
    },
    /// An instance on which split costs nearly twice the optimum
    SplitTrap {
        /// About how many points
        #[arg(short = 'n', long, value_name = "N", default_value_t = 100)]
        points: usize,
    },
    /// A tidy instance of 12 to 40 points whose only LP optimum is fractional
    Surprise {
        /// Chooses the instance
        #[arg(long, value_name = "N", default_value_t = 1)]
        seed: u64,
    },
    /// One of the explorer's examples
    Example {
        /// Without one, the examples are listed
        #[arg(value_parser = PossibleValuesParser::new(gallery::examples().iter().map(|e| e.id)))]
        id: Option<String>,
    },
}

#[derive(Clone, Copy, clap::Args)]
struct Size {
    /// About how many points, from 4 to 1000000
    #[arg(short = 'n', long, value_name = "N", default_value_t = 100)]
    points: usize,
    /// Chooses the instance
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

impl Generate {
    pub fn run(self) -> Result<(), Failure> {
        let recipe = match self.kind {
            Kind::Gap => Recipe::Gap,
            Kind::Tight { k } => Recipe::Tight { k },
            Kind::TwoSat { formula } => Recipe::TwoSat { formula },
            Kind::ThreeSlopes { graph } => Recipe::ThreeSlopes { graph },
            Kind::Streets(Size { points, seed }) => Recipe::Streets { points, seed },
            Kind::Windows(Size { points, seed }) => Recipe::Windows { points, seed },
            Kind::Long(Size { points, seed }) => Recipe::Long { points, seed },
            Kind::Lines(Size { points, seed }) => Recipe::Lines { points, seed },
            Kind::Random { size: Size { points, seed }, directions, union, unweighted } => {
                Recipe::Random { points, seed, directions, union, unweighted }
            }
            Kind::SplitTrap { points } => Recipe::SplitTrap { points },
            Kind::Surprise { seed } => Recipe::Surprise { seed },
            Kind::Example { id: Some(id) } => Recipe::Example { id },
            Kind::Example { id: None } => return output::print(&list_of_examples()),
        };
        let instance = gallery::generate(&recipe).map_err(Failure::of_options)?;
        let path = self.output.as_deref();
        match self.format.or_else(|| output::extension(path)).as_deref() {
            Some("csv") => output::write(path, &csv::write(&instance)),
            _ => output::write(path, &instance.to_json()),
        }
    }
}

fn list_of_examples() -> String {
    let line = |example: &gallery::Example| {
        let options = example.options();
        let seed = options.seed.map_or(String::new(), |seed| format!(" --seed {seed}"));
        format!("{:<16} {:<36} --method {}{seed}\n", example.id, example.title, options.method)
    };
    gallery::examples().iter().map(line).collect()
}
