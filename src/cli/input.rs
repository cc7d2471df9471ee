//! Where an instance comes from: a file, standard input or a link.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use encoding_rs::Encoding;

use super::Failure;
use crate::error::Error;
use crate::format::encoding::{self, MAX_FILE_BYTES};
use crate::format::link::{self, Link};

/// No link is shorter, and a mistyped file name such as v1.json is.
const SHORTEST_BARE_LINK: usize = 24;

#[derive(clap::Args)]
pub struct Input {
    /// An instance as JSON, CSV or Ipe's XML; a permalink; or - for standard input
    pub file: PathBuf,
    /// The file's code page, such as windows-1251 or shift_jis; Unicode needs none
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,
}

fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("try a name such as utf-8, windows-1250, macintosh, gbk or shift_jis")
}

impl Input {
    /// The contents, and warnings about what was ignored or assumed.
    pub fn open(&self) -> Result<(Link, Vec<String>), Failure> {
        let name = self.file.to_string_lossy();
        let may_be_link = name.contains(['#', ':']) || name.len() >= SHORTEST_BARE_LINK;
        if may_be_link && link::is_link(&name) && !self.file.exists() {
            return Ok((Link::decode(&name)?, Vec::new()));
        }
        let name = if name == "-" { "standard input" } else { &name };
        let bytes =
            self.bytes().map_err(|cause| Failure::Input(format!("cannot read {name}: {cause}")))?;
        self.parse(&bytes).map_err(|cause| Failure::Input(format!("{name}: {cause}")))
    }

    fn bytes(&self) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = if self.file.as_os_str() == "-" {
            Box::new(io::stdin())
        } else {
            let file = File::open(&self.file)?;
            encoding::check_size(file.metadata()?.len()).map_err(io::Error::other)?;
            Box::new(file)
        };
        let mut bytes = Vec::new();
        source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        encoding::check_size(bytes.len() as u64).map_err(io::Error::other)?;
        Ok(bytes)
    }

    fn parse(&self, bytes: &[u8]) -> Result<(Link, Vec<String>), Error> {
        match self.encoding.map(|encoding| encoding.decode(bytes)) {
            None => crate::format::open(bytes),
            Some((text, _, false)) => crate::format::open_text(&text),
            Some((_, encoding, true)) => {
                Err(Error::input("the file", format!("it is not valid {}", encoding.name())))
            }
        }
    }
}
