use super::*;
use crate::editor::{Field, typed};

#[test]
fn every_field_reads_a_number_in_the_same_way() {
    let halves = [
        "0.5",
        ".5",
        ",5",
        " 0,5 ",
        "0,500",
        "+.5",
        "1/2",
        "1 / 2",
        "1,5/3",
        "50%",
        "5e-1",
        "5E-01",
        "1 − 1/2",
        "2^-1",
        "０．５",
        "１／２",
        "٠٫٥",
        "۱/۲",
        "\u{a0}0.5\u{200b}",
    ];
    for text in halves {
        assert_eq!(typed::number(text), Ok(0.5), "{text}");
        for field in [Field::X, Field::Y, Field::Weight, Field::Mass] {
            let mut editor = drawing(&[[0.0, 0.0]], &[]);
            editor.set_field(Some(point(0)), field, text).unwrap();
            let shown = editor.field(Some(point(0)), field).unwrap();
            assert!(shown == "0.5" || (field == Field::Mass && shown == "1/2"), "{text}: {shown}");
        }
    }
}

#[test]
fn thousands_are_read_where_they_cannot_be_decimals() {
    for text in ["12 345,5", "12\u{202f}345.5", "12,345.5", "12.345,5", "12'345.5", "1.23455e4"] {
        assert_eq!(typed::number(text), Ok(12_345.5), "{text}");
        assert_eq!(typed::coordinate(text).unwrap().to_string(), "12345.5");
    }
    for text in ["1,000,000", "1.000.000", "1 000 000", "1e6", "1e+6"] {
        assert_eq!(typed::number(text), Ok(1e6), "{text}");
    }
    assert_eq!(typed::number("1.000"), Ok(1.0));
    assert_eq!(typed::number("1234,567"), Ok(1234.567));
}

#[test]
fn a_coordinate_keeps_every_place() {
    for text in ["-123456789.123456789", "−123456789,123456789"] {
        assert_eq!(typed::coordinate(text).unwrap().to_string(), "-123456789.123456789");
    }
    assert_eq!(typed::coordinate("2/3").unwrap().to_string(), "0.666666667");
}

#[test]
fn what_has_no_one_reading_is_refused_with_its_cause() {
    let cases = [
        ("", "is empty"),
        ("1,500", "write 1500 or 1.500"),
        ("-1,500", "two ways"),
        ("1/1,500", "two ways"),
        ("1/0", "divides by zero"),
        ("1e999", "no finite value"),
        ("(1", "bracket"),
        (&"(".repeat(100_000), "longer than 200"),
    ];
    let strange =
        ["1 1/2", "1 2", "1..2", "1,2,3", "12,34.5", ".", "1/", "e2", "nan", "0x10", "3kg"];
    for (text, cause) in cases.into_iter().chain(strange.map(|text| (text, "is not a number"))) {
        assert!(typed::number(text).unwrap_err().contains(cause), "{text}");
        assert_eq!(typed::coordinate(text).err(), typed::number(text).err());
        assert_eq!(typed::mass(text).err(), typed::number(text).err());
    }
}
