//! An instance in its stored form. Packing a large one is slow, and only an edit calls for it.

use super::contents::Link;
use super::framing::{CHECKSUM_BYTES, HEADER_BYTES, MAGIC, VERSION, checksum};
use super::wire::{Reader, Writer};
use super::{pack, tag};
use crate::error::Error;
use crate::instance::Instance;
use crate::options::Options;
use crate::run::Pinned;

/// The instance's sections.
pub struct PackedInstance(Vec<u8>);

impl PackedInstance {
    pub fn of(instance: &Instance) -> Self {
        let mut out = Writer::default();
        pack::pack_instance(&mut out, instance);
        Self(out.0)
    }

    /// [`Link::from_bytes`], with the instance as those bytes hold it.
    pub fn read(stored: &[u8]) -> Result<(Link, Self), Error> {
        let link = Link::from_bytes(stored)?;
        // Once there is a version 2, an older drawing must be packed anew instead.
        const { assert!(VERSION == 1) };
        let sections = &stored[HEADER_BYTES..stored.len() - CHECKSUM_BYTES];
        let (mut reader, mut length) = (Reader(sections), 0);
        while reader.whole().is_ok_and(|tag| tag < tag::METHOD) && reader.bytes().is_ok() {
            length = sections.len() - reader.0.len();
        }
        Ok((link, Self(sections[..length].into())))
    }

    /// What [`Link::to_bytes`] gives for this instance.
    pub fn stored_with(&self, options: &Options, pinned: &Pinned, step: u32) -> Vec<u8> {
        let run = pack::pack_run(options, pinned, step);
        let mut stored = [MAGIC, &[VERSION], &self.0, &run, &[0; CHECKSUM_BYTES]].concat();
        let end = stored.len() - CHECKSUM_BYTES;
        let sum = checksum(&stored[HEADER_BYTES..end]);
        stored[end..].copy_from_slice(&sum);
        stored
    }
}
