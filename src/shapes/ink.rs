//! Colours by meaning. The hues are Okabe and Ito's, which colour-blind readers can tell apart.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Ink {
    Paper,
    /// The background of the unrolled line.
    Shelf,
    Grid,
    Text,
    Muted,
    Horizontal,
    Vertical,
    /// Two colours that the other directions take in turn.
    Diagonal,
    OtherDiagonal,
    Mass,
    PhaseOne,
    Repair,
    Block,
    /// What is hovered or selected.
    Accent,
    Good,
    Bad,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub ink: Ink,
    pub opacity: f64,
}

impl Ink {
    pub fn faded(self, opacity: f64) -> Paint {
        Paint { ink: self, opacity }
    }

    pub fn solid(self) -> Paint {
        self.faded(1.0)
    }

    /// As 0xRRGGBB.
    pub fn rgb(self, theme: Theme) -> u32 {
        let (light, dark) = match self {
            Self::Paper => (0xffffff, 0x15181d),
            Self::Shelf => (0xf5f3ec, 0x1d2128),
            Self::Grid => (0xd9d6cc, 0x363c46),
            Self::Text => (0x1d232b, 0xe9ebef),
            Self::Muted => (0x5f6670, 0xa0a7b2),
            Self::Horizontal => (0x0072b2, 0x56b4e9),
            Self::Vertical => (0xd55e00, 0xff8a47),
            Self::Diagonal => (0xb5579a, 0xe39cc6),
            Self::OtherDiagonal => (0x8a7a00, 0xe0d44a),
            Self::Mass => (0x6b7686, 0x9aa6b8),
            Self::PhaseOne => (0x00785a, 0x2fd0a0),
            Self::Repair => (0x7b3fb5, 0xc59bff),
            Self::Block => (0xe69f00, 0xe6b040),
            Self::Accent => (0x1f5fe0, 0x7fb0ff),
            Self::Good => (0x00875f, 0x2fd0a0),
            Self::Bad => (0xc8102e, 0xff6b7d),
        };
        if theme == Theme::Light { light } else { dark }
    }
}
