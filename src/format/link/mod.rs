//! Everything that a picture depends on, as a URL's fragment or as bytes to store.
//!
//! The layout is frozen; docs/formats.md describes it. It shares nothing with the structs' layout.

mod contents;
mod framing;
mod pack;
mod packed;
mod tag;
mod unpack;
mod wire;

use base64::Engine;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD, URL_SAFE_NO_PAD};
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::{deflate, inflate};

pub use contents::Link;
use framing::{HEADER_BYTES, MAGIC, VERSION, checksum};
pub use packed::PackedInstance;

use crate::error::Error;
use crate::instance::Instance;

/// About 400,000 points: more than any browser's URL holds, and bounded if a link is a bomb.
const MAX_INFLATED_BYTES: usize = 8 << 20;
const TOO_LARGE_UNPACKED: Error =
    Error::TooLarge { what: "bytes in an unpacked link", limit: MAX_INFLATED_BYTES };
/// Firefox opens no address of more than 1,048,576 characters.
const MAX_CHARS: usize = 1_000_000;
/// The slowest level is slow on repetitive input and saves under 1%.
const DEFLATE_LEVEL: u8 = 6;

impl Link {
    /// With the default options, at the first step.
    pub fn of(instance: Instance) -> Self {
        Self { instance, ..Self::default() }
    }

    /// The fragment, without its '#'.
    pub fn encode(&self) -> String {
        fragment(&self.sealed())
    }

    /// Like [`Self::encode`], but refuses a fragment that a browser or the decoder would.
    pub fn shareable(&self) -> Result<String, Error> {
        let sealed = self.sealed();
        if sealed.len() > MAX_INFLATED_BYTES {
            return Err(TOO_LARGE_UNPACKED);
        }
        Some(fragment(&sealed))
            .filter(|fragment| fragment.len() <= MAX_CHARS)
            .ok_or(Error::TooLarge { what: "characters in a link", limit: MAX_CHARS })
    }

    /// Reads a whole URL or a fragment, as mail and chat programs leave it. A trailing list of
    /// `&key=value` is the page's, and is ignored.
    pub fn decode(text: &str) -> Result<Self, Error> {
        let refuse = |cause| Error::input("the link", cause);
        let cleaned = without_escapes_or_spaces(text);
        let (version, payload) = split_fragment(&cleaned)
            .ok_or_else(|| refuse("it holds no drawing: one would follow \"#v1.\"".into()))?;
        check_version(version).map_err(refuse)?;

        // A lone last digit is less than a byte; that it is cut off shows when inflating.
        let payload = &payload[..payload.len() - usize::from(payload.len() % 4 == 1)];
        let lenient = NO_PAD.with_decode_allow_trailing_bits(true);
        let deflated = GeneralPurpose::new(&base64::alphabet::URL_SAFE, lenient).decode(payload);
        let deflated = deflated.map_err(|_| refuse(wire::DAMAGED.into()))?;
        match inflate::decompress_to_vec_with_limit(&deflated, MAX_INFLATED_BYTES) {
            Ok(sealed) => Self::unsealed(&sealed, "the link"),
            Err(error) => Err(match error.status {
                TINFLStatus::HasMoreOutput => TOO_LARGE_UNPACKED,
                TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => {
                    refuse("it is cut off; copy the whole of it, or ask for it again".into())
                }
                _ => refuse(wire::DAMAGED.into()),
            }),
        }
    }

    /// The form for saved drawings: not compressed, and as large as an instance may be.
    pub fn to_bytes(&self) -> Vec<u8> {
        PackedInstance::of(&self.instance).stored_with(&self.options, &self.pinned, self.step)
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        const PLACE: &str = "the saved drawing";
        let Some([version, sealed @ ..]) = bytes.strip_prefix(MAGIC) else {
            return Err(Error::input(PLACE, wire::DAMAGED));
        };
        check_version(u32::from(*version)).map_err(|cause| Error::input(PLACE, cause))?;
        Self::unsealed(sealed, PLACE)
    }

    /// The sections, then their checksum.
    fn sealed(&self) -> Vec<u8> {
        self.to_bytes().split_off(HEADER_BYTES)
    }

    fn unsealed(sealed: &[u8], place: &str) -> Result<Self, Error> {
        let sections = sealed.split_last_chunk().filter(|(rest, sum)| checksum(rest) == **sum);
        let link = sections.ok_or(wire::DAMAGED).and_then(|(rest, _)| unpack::unpack(rest));
        let link = link.map_err(|cause| Error::input(place, cause))?;
        link.instance.validate()?;
        link.options.validate()?;
        Ok(link)
    }
}

fn fragment(sealed: &[u8]) -> String {
    let deflated = deflate::compress_to_vec(sealed, DEFLATE_LEVEL);
    format!("v{VERSION}.{}", URL_SAFE_NO_PAD.encode(deflated))
}

fn check_version(version: u32) -> Result<(), String> {
    match version {
        0 => Err(wire::DAMAGED.into()),
        _ if version > VERSION.into() => Err(format!(
            "it has version {version}, and this release reads up to version {VERSION}; \
             use a newer hitseg"
        )),
        _ => Ok(()),
    }
}

/// Whether the text is meant as a link, though it may be a broken one.
pub fn is_link(text: &str) -> bool {
    ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme))
        || split_fragment(&without_escapes_or_spaces(text)).is_some()
}

/// The version, and the base64 digits that follow it.
fn split_fragment(text: &str) -> Option<(u32, &str)> {
    let is_digit = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    // Any '#' may be the one: a path or a later key can hold an escaped one.
    text.split('#').find_map(|fragment| {
        let (version, rest) = fragment.strip_prefix('v')?.split_once('.')?;
        Some((version.parse().ok()?, rest.split(|c| !is_digit(c)).next()?))
    })
}

/// Keeps the visible ASCII characters, which drops line breaks, soft hyphens and the like.
fn without_escapes_or_spaces(text: &str) -> String {
    let mut cleaned = String::with_capacity(text.len());
    let mut bytes = text.bytes().filter(u8::is_ascii_graphic);
    while let Some(mut byte) = bytes.next() {
        if byte == b'%' {
            let mut ahead = bytes.clone();
            let mut hex = || char::from(ahead.next()?).to_digit(16);
            if let Some((high, low)) = hex().zip(hex()) {
                (byte, bytes) = ((high * 16 + low) as u8, ahead);
            }
        }
        if byte.is_ascii_graphic() {
            cleaned.push(byte.into());
        }
    }
    cleaned
}
