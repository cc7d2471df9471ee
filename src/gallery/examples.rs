//! The page's examples. A test holds each one to what its notes say.

use serde::Serialize;

use super::families::{self, Family};
use super::three_slopes::{self, Graph};
use super::two_sat::{self, Formula, Reduction};
use super::{gap, grid, split_trap, tight};
use crate::error::Error;
use crate::instance::Instance;
use crate::options::{Method, Options};

/// The heading that an example stands under.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Group {
    Basics,
    Theorems,
    Methods,
    Constructions,
}

pub struct Example {
    /// Links and lessons name examples by this, so it never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub group: Group,
    /// One thing to notice.
    pub notes: &'static str,
    method: Method,
    seed: u64,
    source: Source,
}

enum Source {
    /// As [`grid::drawn`] reads it.
    Drawn(&'static [&'static str], &'static str),
    Generated(fn() -> Result<Instance, Error>),
}

impl Example {
    pub fn options(&self) -> Options {
        Options { method: self.method, seed: Some(self.seed), ..Options::default() }
    }

    pub fn instance(&self) -> Result<Instance, Error> {
        let instance = match self.source {
            Source::Drawn(rows, objects) => grid::drawn(rows, objects),
            Source::Generated(build) => build()?,
        };
        // A reduction's notes end with its formula or graph.
        let source = instance.notes.find('\n').map_or("", |end| &instance.notes[end..]);
        let notes = format!("{}{source}", self.notes);
        Ok(instance.described(self.title, notes))
    }
}

/// The first one opens the page.
pub fn examples() -> &'static [Example] {
    EXAMPLES
}

/// Whether these are an example's notes, as they read today or in links that were made earlier.
#[cfg(feature = "explorer")]
pub fn are_example_notes(notes: &str) -> bool {
    let current = EXAMPLES.iter().map(|example| example.notes);
    current.chain(include_str!("former-notes.txt").lines()).any(|known| notes.starts_with(known))
}

pub fn example(id: &str) -> Result<&'static Example, Error> {
    EXAMPLES.iter().find(|example| example.id == id).ok_or_else(|| {
        let ids: Vec<_> = EXAMPLES.iter().map(|example| example.id).collect();
        Error::option("id", format!("{id:?} is not one of {}", ids.join(", ")))
    })
}

const EXAMPLES: &[Example] = &[
    Example {
        id: "welcome",
        title: "Halves and thirds",
        group: Group::Basics,
        notes: "The number beside each point is its weight. The algorithm makes random choices, so \
            different runs may find answers of different costs.",
        method: Method::Round,
        seed: 4,
        source: Source::Drawn(
            &["343463", "3.5.2.", "...355", "4465.2"],
            "ab bc de ef gh jk kl mn no op pq am ch ho dp ei ik fl lq",
        ),
    },
    Example {
        id: "odd-cycle",
        title: "An odd cycle",
        group: Group::Basics,
        notes: "Five segments form a cycle. The LP gives each point the mass 1/2, at a cost of 2½, \
            but a hitting set needs 3 points.",
        method: Method::Round,
        seed: 2,
        source: Source::Drawn(&["1.1.1", ".....", "1...1"], "ab bc de ad ce"),
    },
    Example {
        id: "integral",
        title: "Nothing to round",
        group: Group::Basics,
        notes: "Here every mass is 0 or 1, as on most small drawings. So all shifts give the same \
            optimal answer, and nothing needs a repair.",
        method: Method::Round,
        seed: 1,
        source: Source::Drawn(
            &["4.2.5.", ".3.6.2", "2.5.1.", ".4.2.5"],
            "ab bc df gh hi jk kl ag bh ci dj ek fl",
        ),
    },
    Example {
        id: "large",
        title: "Ten thousand points",
        group: Group::Basics,
        notes: "With so many random choices, the cost varies little. This run is within 2% of the \
            expected cost, and far below the guarantee.",
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| Ok(Family::Streets.instance(10_000, 1))),
    },
    Example {
        id: "unweighted",
        title: "Equal weights",
        group: Group::Theorems,
        notes: "With equal weights, a repair costs at most its block's mass, rounded down. So the \
            paper proves the better approximation ratio 1 + 1/(e − 1).",
        method: Method::Round,
        seed: 2,
        source: Source::Drawn(
            &["1111.1", "..1111", "111...", "1.111."],
            "ab bc de gh hi jk kl mn no op am cf fl ln dg go hp ei",
        ),
    },
    Example {
        id: "lines",
        title: "Whole lines",
        group: Group::Theorems,
        notes: "A whole vertical line needs a repair only if Phase I picks none of its points. So \
            the approximation ratio improves to 1 + 1/e.",
        method: Method::Round,
        seed: 1,
        source: Source::Drawn(
            &["55.6.3", ".35645", "553.2.", "4.2..3"],
            "ab bc cd ef fg gi jk kl lm np an! bk! fo! cg! hm! dp!",
        ),
    },
    Example {
        id: "three-directions",
        title: "Three directions",
        group: Group::Theorems,
        notes: "With three directions, the paper's ratio is best if we round two of them: the rows \
            and the columns. Only the diagonals are left to repair.",
        method: Method::Round,
        seed: 2,
        source: Source::Drawn(
            &["..563", ".4552", "46246", "564.."],
            "ab bc de eg hi kl mn no aj bf cl dn hm al dj ek io",
        ),
    },
    Example {
        id: "unions",
        title: "Unions of segments",
        group: Group::Theorems,
        notes: "The segments come in pairs, and it is enough to hit one of each pair. We keep the \
            one with the larger mass, and double all masses.",
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| Ok(families::random(16, 1690, 2, 2, false))),
    },
    Example {
        id: "derandomized",
        title: "No luck needed",
        group: Group::Methods,
        notes: "In each row, we choose the shift with the least expected cost. So the expected cost \
            never rises, and in the end it is the cost of the answer.",
        method: Method::Derandomized,
        seed: 1,
        source: Source::Drawn(
            &["63.24..", "6.3.6.3", "345.645", "4.4.6..", "..23.56"],
            "ab bc cd ef gh ij jk lm mn oq rs st tu ae eo fk kr dg gl lq mt hn nu",
        ),
    },
    Example {
        id: "local-search",
        title: "Local search",
        group: Group::Methods,
        notes: "With equal weights, we can find a good answer without the LP. We keep swapping a \
            few picked points for a smaller number of others.",
        method: Method::LocalSearch,
        seed: 1,
        source: Source::Generated(|| Ok(families::random(36, 1, 2, 1, true))),
    },
    Example {
        id: "split-trap",
        title: split_trap::TITLE,
        group: Group::Methods,
        notes: split_trap::NOTES,
        method: Method::Split,
        seed: 1,
        source: Source::Generated(|| Ok(split_trap::instance(12))),
    },
    Example {
        id: "gap",
        title: gap::TITLE,
        group: Group::Constructions,
        notes: gap::NOTES,
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| Ok(gap::instance())),
    },
    Example {
        id: "tight",
        title: "The tight family",
        group: Group::Constructions,
        notes: "Phase I alone costs OPT, and the repairs come on top of that. As the grid grows, the \
            expected cost divided by OPT tends to 1 + 1/(e − 1).",
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| Ok(tight::instance(3))),
    },
    Example {
        id: "two-sat",
        title: two_sat::TITLE,
        group: Group::Constructions,
        notes: two_sat::NOTES,
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| {
            Ok(Reduction::new(Formula::read(two_sat::PAPER_FORMULA)?).instance)
        }),
    },
    Example {
        id: "three-slopes",
        title: three_slopes::TITLE,
        group: Group::Constructions,
        notes: three_slopes::NOTES,
        method: Method::Round,
        seed: 1,
        source: Source::Generated(|| Ok(three_slopes::instance(&Graph::read("k4")?))),
    },
];
