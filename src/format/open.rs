//! Tells each file's kind from its contents, and makes one drawing of the files.

use super::encoding::{self, Container};
use super::link::{self, Link};
use super::reading::Reading;
use super::sheet::Sheet;
use super::{csv, field, gaps, ipe, json, parts, sheets};
use crate::error::Error;
use crate::instance::Instance;

pub struct File<'a> {
    /// For messages about one of several.
    pub name: &'a str,
    pub contents: Contents<'a>,
}

pub enum Contents<'a> {
    Bytes(&'a [u8]),
    /// A workbook that the page has unpacked.
    Sheets(&'a [Sheet]),
}

enum Opened {
    Drawing(Instance),
    Link(Box<Link>),
}

/// A file has the default options; a link keeps its own.
pub fn open(files: &[File], reading: &mut Reading) -> Result<Link, Error> {
    let opened = match files {
        [file] => open_file(file, reading)?,
        _ => Opened::Drawing(open_together(files, reading)?),
    };
    let mut instance = match opened {
        Opened::Drawing(instance) => instance,
        Opened::Link(link) if !reading.options.snap => return Ok(*link),
        Opened::Link(link) => link.instance,
    };
    csv::check_columns(reading, std::slice::from_ref(&instance))?;
    refuse_idle_options(reading)?;
    if reading.options.snap {
        reading.warnings.extend(gaps::close_unseen(&mut instance));
    }
    let gaps = gaps::warning(&instance);
    reading.has_gaps = gaps.is_some();
    reading.warnings.extend(gaps);
    Ok(Link::of(instance))
}

fn open_together(files: &[File], reading: &mut Reading) -> Result<Instance, Error> {
    // All are read before any is refused, so that every table's columns can be chosen at once.
    let read = |file: &File| {
        reading.in_part(file.name, &mut |reading| match open_file(file, reading)? {
            Opened::Drawing(instance) => Ok(instance),
            Opened::Link(link) => Ok(link.instance),
        })
    };
    let each: Vec<_> = files.iter().map(read).collect();
    let each: Vec<_> = each.into_iter().collect::<Result<_, _>>()?;
    csv::check_columns(reading, &each)?;
    if let Some(cause) = parts::rivalry(files.iter().map(|file| file.name).zip(&each)) {
        let advice = "open one at a time, or one of points with others of segments";
        return Err(Error::input("the files", format!("{cause}; {advice}")));
    }
    parts::joined(each)
}

fn open_file(file: &File, reading: &mut Reading) -> Result<Opened, Error> {
    let bytes = match file.contents {
        Contents::Bytes(bytes) => bytes,
        Contents::Sheets(all) => return sheets::read(all, reading).map(Opened::Drawing),
    };
    encoding::check_size(bytes.len() as u64)?;
    let unpacked = match encoding::container(bytes)? {
        None => bytes.into(),
        Some(Container::Pdf) => ipe::pdf::xml_in(bytes)?,
        #[cfg(feature = "workbooks")]
        Some(Container::Workbook) => {
            let all = super::workbook::sheets(bytes);
            let all = all.map_err(|cause| Error::input("the workbook", cause))?;
            return sheets::read(&all, reading).map(Opened::Drawing);
        }
        #[cfg(not(feature = "workbooks"))]
        Some(Container::Workbook) => {
            let cause = "it is a workbook, and this build lacks the feature \"workbooks\"";
            return Err(Error::input("the file", cause));
        }
    };
    let (text, assumed) = encoding::decode(&unpacked)?;
    let opened = open_text(&text, reading);
    if let Some(warning) = assumed {
        reading.assumed_code_page = true;
        reading.warn(warning);
    }
    opened
}

fn open_text(text: &str, reading: &mut Reading) -> Result<Opened, Error> {
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\x1a', '\0']);
    let text = unfenced(text);
    let start = text.trim_start();
    let instance = if is_json(start) {
        json::open(text, reading)?
    } else if ["<?xml", "<!", "<ipe", "<svg", "<html"].iter().any(|tag| start.starts_with(tag)) {
        ipe::read(text, reading)?
    } else if let Some(dialect) = csv::Dialect::by_header(text) {
        csv::read(text, dialect, reading)?
    } else if link::is_link(start) {
        return Ok(Opened::Link(Link::decode(start)?.into()));
    } else if start.starts_with('[') {
        json::open(text, reading)?
    } else if start.lines().find(|line| !is_comment(line)).is_some_and(is_json) {
        return Err(Error::input(
            "the input",
            "it starts with a comment, which JSON does not allow",
        ));
    } else if let Some(dialect) = csv::Dialect::by_numbers(text) {
        csv::read(text, dialect, reading)?
    } else {
        return Err(unrecognised(start));
    };
    Ok(Opened::Drawing(instance))
}

/// Without the fence round a block of code that was copied from Markdown. Lines keep their numbers.
fn unfenced(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| inside.get(inside.find(['\r', '\n'])?..)).unwrap_or(text)
}

/// A table's title may start with a bracket too.
fn is_json(start: &str) -> bool {
    let list = start.strip_prefix('[').map(str::trim_start);
    start.starts_with('{')
        || list.is_some_and(|rest| rest.is_empty() || rest.starts_with(['{', '[']))
}

fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || ["//", "/*", "#"].iter().any(|mark| line.starts_with(mark))
}

fn unrecognised(text: &str) -> Error {
    match text.split(['\r', '\n']).next().filter(|line| !line.is_empty()) {
        None => Error::input("the input", "it is empty"),
        Some(line) => Error::input(
            format!("the input, which starts with {}", field::Quoted(line)),
            "it is not JSON, Ipe or a link, and as a table it needs a header row that names \
             the columns x and y, such as kind,x,y,x2,y2,weight",
        ),
    }
}

/// An option that changed nothing was probably mistyped.
fn refuse_idle_options(reading: &Reading) -> Result<(), Error> {
    let Reading { options, matched_names, .. } = reading;
    let not_ipe = || "only an Ipe document has pages and views".into();
    let (name, cause) = match options.columns.iter().find(|(name, _)| !matched_names.contains(name))
    {
        Some((name, _)) => ("column", format!("no column is named {}", field::Quoted(name))),
        None if !options.sheets.is_empty() && reading.sheets.is_empty() => {
            ("sheet", "only a workbook has sheets".into())
        }
        None if options.page.is_some() && reading.pages.is_empty() => ("page", not_ipe()),
        None if options.view.is_some() && reading.pages.is_empty() => ("view", not_ipe()),
        None => return Ok(()),
    };
    Err(Error::option(name, cause))
}
