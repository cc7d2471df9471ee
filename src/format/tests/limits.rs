use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::{assert_mentions, refusal};
use crate::format::encoding::{MAX_FILE_BYTES, check_size};
use crate::instance::MAX_POINTS;

#[test]
fn absurd_nesting_is_refused() {
    let deep = format!(
        r#"{{"points": [], "segments": [], "a": {}{}}}"#,
        "[".repeat(100_000),
        "]".repeat(100_000)
    );
    assert_mentions(&refusal(deep), &["nested"]);
    assert_mentions(&refusal(format!("<ipe><page>{}", "<group>".repeat(100_000))), &["nesting"]);
}

#[test]
fn a_link_that_inflates_without_bound_is_refused() {
    let bomb = miniz_oxide::deflate::compress_to_vec(&vec![0; 9 << 20], 1);
    assert_mentions(&refusal(format!("#v1.{}", URL_SAFE_NO_PAD.encode(bomb))), &["too large"]);
}

#[test]
fn a_link_from_a_later_release_is_told_so() {
    assert_mentions(&refusal("#v2.AAAA"), &["version 2", "newer"]);
}

#[test]
fn one_point_or_byte_past_the_limit_is_refused() {
    assert_mentions(
        &refusal(format!("x,y\n{}", "0,0\n".repeat(MAX_POINTS + 1))),
        &["2000000 points"],
    );
    assert!(check_size(MAX_FILE_BYTES as u64).is_ok());
    assert!(check_size(MAX_FILE_BYTES as u64 + 1).is_err());
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused_unopened() {
    let mut book = include_bytes!("../../../tests/files/streets/one-sheet.xlsx").to_vec();
    let entry = book.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
    book[entry + 24..entry + 28].copy_from_slice(&(MAX_FILE_BYTES as u32).to_le_bytes());
    assert_mentions(&refusal(book), &["too large", "unpacked workbook"]);
}
