//! Where an instance comes from: files, standard input or a link.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::Failure;
use crate::error::Error;
use crate::format::csv::Column;
use crate::format::encoding::{self, MAX_FILE_BYTES};
use crate::format::link::{self, Link};
use crate::format::{self, Contents, File, ReadOptions, Reading};

/// No link is shorter, and a mistyped file name such as v1.json is.
const SHORTEST_BARE_LINK: usize = 24;
/// Input of unknown length is read in pieces of this size.
const PIECE_BYTES: usize = 16 << 20;

#[derive(clap::Args)]
pub struct Input {
    /// JSON, a table, .xlsx, .ods, or Ipe's XML or PDF; a permalink; or - for standard input.
    /// Points and segments may be in separate files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    answers: Answers,
}

/// The command line's spelling of [`ReadOptions`].
#[derive(clap::Args)]
#[command(next_help_heading = "Reading")]
struct Answers {
    /// What a column holds, as in toll=weight: x, y, x1, y1, x2, y2, weight, kind, label, group,
    /// mass or ignore. NAME may be a place, as in column3, and 2:NAME is in the second table only
    #[arg(long, value_name = "NAME=ROLE", value_parser = name_and_role)]
    column: Vec<(String, String)>,
    /// A sheet of the workbook to read; give it again for another
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// The page of an Ipe document, from 1 [default: the first that is drawn on]
    #[arg(long, value_name = "N")]
    page: Option<usize>,
    /// The view of that page, from 1 [default: the first with both marks and segments]
    #[arg(long, value_name = "N")]
    view: Option<usize>,
    /// Move a point that is very close to a segment onto that segment
    #[arg(long)]
    snap: bool,
    /// The file's code page, such as windows-1251 or shift_jis; Unicode needs none
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,
}

fn name_and_role(text: &str) -> Result<(String, String), &'static str> {
    let is_role = |word| Column::of_role(word).is_some();
    match (text.rsplit_once('='), text.split_once('=')) {
        (Some((name, role)), _) if is_role(role) => Ok((name.into(), role.into())),
        (_, Some((role, name))) if is_role(role) => Ok((name.into(), role.into())),
        _ => Err("expected a column's name and what it holds, such as toll=weight or id=ignore"),
    }
}

fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("try a name such as utf-8, windows-1250, macintosh, gbk or shift_jis")
}

impl Input {
    /// The contents, and warnings about what was ignored or assumed.
    pub fn open(&self) -> Result<(Link, Vec<String>), Failure> {
        let loaded: Vec<_> =
            self.files.iter().map(|file| self.load(file)).collect::<Result<_, _>>()?;
        let files =
            loaded.iter().map(|(name, bytes)| File { name, contents: Contents::Bytes(bytes) });
        let Answers { column, sheet, page, view, snap, .. } = &self.answers;
        let (columns, sheets) = (column.clone(), sheet.clone());
        let mut reading =
            Reading::new(ReadOptions { columns, sheets, page: *page, view: *view, snap: *snap });
        let cause = match format::open(&files.collect::<Vec<_>>(), &mut reading) {
            Ok(link) => {
                let advice = self.advice(&reading);
                reading.warnings.extend(advice);
                return Ok((link, reading.warnings));
            }
            Err(Error::Option { name, cause }) => format!("--{name}: {cause}"),
            Err(cause) if reading.asks_sheets => format!("{cause}; choose with --sheet NAME"),
            Err(cause) => match column_advice(&reading) {
                Some(advice) => format!("{cause}; {advice}"),
                None => cause.to_string(),
            },
        };
        Err(Failure::Input(match &loaded[..] {
            [(name, _)] if !name.is_empty() => format!("{name}: {cause}"),
            _ => cause,
        }))
    }

    /// The flags that would read something else.
    fn advice(&self, reading: &Reading) -> Vec<String> {
        let Answers { sheet, page, view, snap, .. } = &self.answers;
        let has_views = reading.pages.iter().map(|page| page.views.len()).sum::<usize>() > 1;
        let offers = [
            (reading.has_gaps && !snap, "--snap puts such a point on its segment"),
            (has_views && page.or(*view).is_none(), "--page and --view choose another"),
            (
                sheet.is_empty() && reading.sheets.iter().any(|s| !s.is_read),
                "--sheet chooses others",
            ),
        ];
        let offers = offers.into_iter().filter(|offer| offer.0).map(|offer| offer.1.into());
        let of_keys = column_advice(reading).map(|how| format!("a key might be the weight; {how}"));
        offers.chain(of_keys).collect()
    }

    /// The name for messages, which a link lacks, and the bytes.
    fn load(&self, file: &Path) -> Result<(String, Vec<u8>), Failure> {
        let name = file.to_string_lossy();
        let may_be_link = name.contains(['#', ':']) || name.len() >= SHORTEST_BARE_LINK;
        if may_be_link && link::is_link(&name) && !file.exists() {
            return Ok((String::new(), name.as_bytes().into()));
        }
        let name = if name == "-" { "standard input" } else { &name };
        let bytes = bytes_of(file)
            .map_err(|cause| Failure::Input(format!("cannot read {name}: {cause}")))?;
        let is_text = || matches!(encoding::container(&bytes), Ok(None));
        let bytes = match self.answers.encoding.filter(|_| is_text()).map(|e| e.decode(&bytes)) {
            None => bytes,
            Some((text, _, false)) => text.into_owned().into(),
            Some((_, encoding, true)) => {
                return Err(Failure::Input(format!("{name}: it is not valid {}", encoding.name())));
            }
        };
        Ok((name.into(), bytes))
    }
}

fn column_advice(reading: &Reading) -> Option<String> {
    let unclear: Vec<_> = reading.tables.iter().filter(|table| table.is_unclear).collect();
    let guesses: Vec<_> = unclear.iter().flat_map(|t| t.guesses(reading.tables_met == 1)).collect();
    let flags: Vec<_> =
        guesses.iter().map(|(name, role)| format!("--column {name}={role}")).collect();
    match guesses.first() {
        _ if unclear.is_empty() => None,
        None => Some(
            "say what each column holds with --column NAME=ROLE, as in --column column3=x2".into(),
        ),
        Some((first, _)) => Some(format!(
            "say what the columns hold, as with {}, or leave one out, as with --column {first}=ignore",
            flags.join(" ")
        )),
    }
}

fn bytes_of(file: &Path) -> io::Result<Vec<u8>> {
    if file.as_os_str() == "-" {
        return read_within_limit(io::stdin());
    }
    let file = std::fs::File::open(file)?;
    encoding::check_size(file.metadata()?.len()).map_err(io::Error::other)?;
    read_within_limit(file)
}

/// When memory runs out it goes on counting, since the limit may be the real cause.
fn read_within_limit(source: impl Read) -> io::Result<Vec<u8>> {
    let mut source = source.take(MAX_FILE_BYTES as u64 + 1);
    let mut bytes = Vec::new();
    let outcome = loop {
        if bytes.try_reserve_exact(PIECE_BYTES).is_err() {
            bytes = Vec::new();
            break io::copy(&mut source, &mut io::sink())
                .and(Err(io::ErrorKind::OutOfMemory.into()));
        }
        if source.by_ref().take(PIECE_BYTES as u64).read_to_end(&mut bytes)? < PIECE_BYTES {
            break Ok(());
        }
    };
    encoding::check_size(MAX_FILE_BYTES as u64 + 1 - source.limit()).map_err(io::Error::other)?;
    outcome.map(|()| bytes)
}
