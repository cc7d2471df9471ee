//! Takes the XML out of a PDF that Ipe saved.
//!
//! It is one stream whose type is /Ipe. A stream cannot be packed inside another, so a search of
//! the bytes finds it, and a PDF library would be most of the page's download.

use std::borrow::Cow;

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::error::Error;

/// Holds the largest drawing that Ipe could still edit.
const MAX_INFLATED_BYTES: usize = 256 << 20;
/// The stream's dictionary has three short entries.
const MAX_DICTIONARY_BYTES: usize = 512;

fn find(bytes: &[u8], word: &[u8]) -> Option<usize> {
    bytes.windows(word.len()).position(|window| window == word)
}

struct Stream<'a> {
    /// What stands between the previous object and the data: the number and the dictionary.
    head: &'a [u8],
    /// To the end of the file.
    data: &'a [u8],
}

impl<'a> Stream<'a> {
    /// The stream in whose dictionary the name at `at` stands, if it is that one's type.
    fn typed_at(pdf: &'a [u8], at: usize) -> Option<Self> {
        let (before, after) = pdf.split_at(at);
        let before = &before[at.saturating_sub(MAX_DICTIONARY_BYTES)..];
        let ends_name = !after.strip_prefix(b"/Ipe")?.first()?.is_ascii_alphanumeric();
        if !ends_name || !before.trim_ascii_end().ends_with(b"/Type") {
            return None;
        }
        let keyword = before.windows(3).rposition(|window| window == b"obj")?;
        let is_of_number = |byte: &u8| byte.is_ascii_digit() || *byte == b' ';
        let start = before[..keyword].iter().rposition(|b| !is_of_number(b)).map_or(0, |i| i + 1);
        let end = find(&after[..after.len().min(MAX_DICTIONARY_BYTES)], b"stream")?;
        let data = &after[end + b"stream".len()..];
        let data = data.strip_prefix(b"\r").unwrap_or(data);
        let data = data.strip_prefix(b"\n").unwrap_or(data);
        Some(Self { head: &pdf[at - before.len() + start..at + end], data })
    }

    fn number(&self) -> Option<&[u8]> {
        self.head.trim_ascii_start().split(|&byte| byte == b' ').next()
    }
}

pub fn xml_in(pdf: &[u8]) -> Result<Cow<'_, [u8]>, Error> {
    let refusal = |cause| Error::input("the PDF", cause);
    let names = (0..pdf.len()).filter(|&at| pdf[at..].starts_with(b"/Ipe"));
    let mut found: Option<Stream> = None;
    for stream in names.filter_map(|at| Stream::typed_at(pdf, at)) {
        // A later object with the same number is an update of the earlier one.
        if found.is_some_and(|earlier| earlier.number() != stream.number()) {
            return Err(refusal("it holds several Ipe drawings; open the file of one of them"));
        }
        found = Some(stream);
    }
    let tail = &pdf[pdf.len().saturating_sub(1024)..];
    let unreadable = |otherwise| match (find(tail, b"%%EOF"), find(pdf, b"/Encrypt")) {
        (None, _) => refusal("it ends too early; the file may be cut off"),
        (_, Some(_)) => refusal("it is encrypted; save it from Ipe again"),
        _ => refusal(otherwise),
    };
    let Some(Stream { head, data }) = found else {
        return Err(unreadable(
            "it holds no Ipe drawing: another program wrote it, or Ipe exported it; \
             in Ipe, use Save as, not Export",
        ));
    };
    let damaged = || unreadable("the Ipe drawing in it is damaged");
    if find(head, b"/Filter").is_none() {
        let xml = find(data, b"endstream").map(|end| &data[..end]);
        return xml.filter(|xml| xml.starts_with(b"<")).map(Cow::from).ok_or_else(damaged);
    }
    match decompress_to_vec_zlib_with_limit(data, MAX_INFLATED_BYTES) {
        Ok(xml) => Ok(xml.into()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            Err(Error::TooLarge { what: "bytes of XML in a PDF", limit: MAX_INFLATED_BYTES })
        }
        Err(_) => Err(damaged()),
    }
}
