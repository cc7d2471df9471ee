//! The corners of the two formats, in workbooks that are written here.

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

use super::{assert_mentions, read, refusal, sketch, warnings};
use crate::format::workbook::sheets;

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, text) in files {
        zip.start_file(name, options).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Style 0 is plain, and style 1 has the format `code`.
fn xlsx(settings: &str, code: &str, sheet: &str) -> Vec<u8> {
    let related =
        |kind, to| format!(r#"<Relationship Id="{kind}" Type="a/{kind}" Target="{to}"/>"#);
    let files = [("worksheet", "/XL/a.xml"), ("styles", "./b.xml"), ("sharedStrings", "../c.xml")];
    let styles = format!(
        r#"<s><numFmt numFmtId="164" formatCode="{code}"/><cellStyleXfs><xf numFmtId="14"/>
        </cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>"#
    );
    let strings = "<sst><si><t/></si><si><r><t>a &amp;</t></r> <r><t>_x0020_b_x005F_x0041_</t></r>\
                   <rPh><t>guide</t></rPh></si></sst>";
    zipped(&[
        ("xl/workbook.xml", &format!(r#"<w>{settings}<x:sheet name="S" r:id="worksheet"/></w>"#)),
        ("xl/_rels/workbook.xml.rels", &files.map(|(kind, to)| related(kind, to)).concat()),
        ("xl/a.xml", sheet),
        ("xl/b.xml", &styles),
        ("c.xml", strings),
    ])
}

/// Rows end in semicolons and cells in spaces. A cell is a number, `'text`, `=value` or `#error`.
fn rows(table: &str) -> String {
    let cell = |cell: &str| match cell.split_at(cell.len().min(1)) {
        ("'", text) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
        ("=", value) => format!("<c><f>A1</f><v>{value}</v></c>"),
        ("#", _) => format!(r#"<c t="e"><v>{cell}</v></c>"#),
        _ => format!("<c><v>{cell}</v></c>"),
    };
    let row = |row: &str| format!("<row>{}</row>", row.split(' ').map(cell).collect::<String>());
    format!("<sheetData>{}</sheetData>", table.split(';').map(row).collect::<String>())
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(r#"<d><table:table table:name="S">{rows}</table:table></d>"#);
    zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ])
}

fn cells(book: &[u8]) -> String {
    sheets(book).unwrap().remove(0).cells
}

#[test]
fn xlsx_cells_are_found_and_read_in_every_form() {
    let sheet = r#"<sheetData><row r="3"><c r="C3" t="s"><v>1</v></c><c t="b"><v>1</v></c></row>
        <row><c t="s"><v>0</v></c><c><v> 1.1000000000000001 </v></c><c t="str"><f>""</f><v/></c></row>
        <row r="1"><c t="d"><v>2024-03-01</v></c></row></sheetData><extLst><f>A1</f></extLst>"#;
    assert_eq!(cells(&xlsx("", "", sheet)), "\"2024-03-01\"\n\n,,\"a & b_x0041_\",\"TRUE\"\n,1.1");
}

#[test]
fn a_format_makes_a_date_only_if_it_shows_one() {
    let shown = |settings, code, days: f64| {
        cells(&xlsx(
            settings,
            code,
            &format!(r#"<sheetData><c s="1"><v>{days}</v></c></sheetData>"#),
        ))
    };
    for code in [
        "General",
        "[$€-de-DE] 0.00",
        "0 &quot;days&quot;",
        r"0\m",
        "[Red]0.0",
        "0 USD",
        "0.0E+0",
        "@",
    ] {
        assert_eq!(shown("", code, 5.0), "5", "{code}");
    }
    for (code, days, date) in [
        ("d.m.yy", 45351.0, "2024-02-29"),
        ("[$-409]d-mmm;@", 36891.0, "2000-12-31"),
        ("yyyy", 61.0, "1900-03-01"),
        ("yyyy", 1.0, "1900-01-01"),
        ("[h]", 0.4375, "10:30:00"),
        ("mm:ss.00", 45292.0 + 0.25 / 86400.0, "2024-01-01 00:00:00.250"),
    ] {
        assert_eq!(shown("", code, days), format!("\"{date}\""));
    }
    assert_eq!(shown(r#"<workbookPr date1904="true"/>"#, "d", 43889.0), "\"2024-02-29\"");
}

#[test]
fn a_formula_without_its_value_is_never_read_as_one() {
    let asks = r#"<calcPr fullCalcOnLoad="1"/>"#;
    let book = |settings, table: &str| xlsx(settings, "", &rows(&format!("'x 'y 'weight;{table}")));
    for table in ["0 0 =0;1 0 =0", "=1 0 =0", "=0 =0;=0 =0", "= ="] {
        assert_mentions(&refusal(book(asks, table)), &["row 2", "without its value"]);
    }
    assert_mentions(
        &refusal(book(r#"<calcPr calcOnSave="0"/>"#, "0 0 =0")),
        &["without its value"],
    );
    assert_eq!(sketch(&read(book("", "0 0 =0"))), "0,0:0 |");
    assert_mentions(&warnings(book(asks, "0 0 =0;1 0 =5")), &["C2", "may have been saved"]);
    assert_mentions(&warnings(book(asks, "0 0 1;1 0 2;'Total  =0")), &["row 4", "left out"]);
    assert_mentions(&refusal(xlsx(asks, "", &rows("'x 'y 'toll;0 0 =0"))), &["toll"]);
    let failed = rows("'x 'y 'x2 'y2 'group;0 0 1 0 #REF!");
    assert_mentions(&refusal(xlsx("", "", &failed)), &["row 2", "#REF!", "error"]);
}

#[test]
fn text_follows_the_decimal_marks_of_other_text_and_a_stored_number_follows_none() {
    let weights =
        |table: &str| sketch(&read(xlsx("", "", &rows(&format!("'x 'y 'weight;{table}")))));
    assert_eq!(weights("0.5 1.234 '1.200;1 0 '2,5"), "0.5,1.234:1200 1,0:2.5 |");
    assert_eq!(weights("0.5 0 '1.200;1 0 '1,200"), "0.5,0:1.2 1,0:1200 |");
}

#[test]
fn a_merged_cell_applies_to_its_rows_and_hides_what_it_covers() {
    let merges =
        ["A1:C1", "A2:A1048576", "B4:B5"].map(|area| format!(r#"<mergeCell ref="{area}"/>"#));
    let sheet = rows("'title 'hidden;7 1;8 2; 3; 4") + &merges.concat();
    assert_eq!(cells(&xlsx("", "", &sheet)), "\"title\"\n7,1\n7,2\n7,3");
}

#[test]
fn ods_cells_are_found_and_read_in_every_form() {
    let book = ods(r#"<table:shapes><table:table/></table:shapes><table:table-header-rows>
        <table:table-row><table:table-cell><office:annotation><text:p>note</text:p></office:annotation>
          <text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p> <text:p>c</text:p></table:table-cell>
          <table:table-cell office:value-type="time" office:time-value="PT09H30M00S"/>
          <table:table-cell office:value-type="date" office:date-value="2024-03-01T08:00:00"/>
        </table:table-row></table:table-header-rows>
        <table:table-row-group><table:table-row-group><table:table-row>
          <table:table-cell table:number-rows-spanned="3" office:value-type="percentage" office:value="0.5">
            <text:p>50%</text:p></table:table-cell>
          <table:table-cell table:formula="of:=1"/><table:table-cell table:formula="of:=A9"><text:p/></table:table-cell>
          <table:table-cell table:formula="of:=1/0" office:value="0"><text:p>#DIV/0!</text:p></table:table-cell>
        </table:table-row></table:table-row-group>
        <table:table-row table:number-rows-repeated="2"><table:covered-table-cell office:value="9"/>
          <table:table-cell table:number-columns-repeated="2" office:value-type="currency" office:value="3"/>
        </table:table-row></table:table-row-group>"#);
    let first = "\"a  b\nc\",\"09:30:00\",\"2024-03-01 08:00:00\"";
    assert_eq!(cells(&book), format!("{first}\n0.5,=?,,\"#DIV/0!\"\n0.5,3,3\n0.5,3,3"));
}

#[test]
fn a_small_file_cannot_ask_for_much_memory() {
    let book = |rows: u64, empty: u64, filled: u64| {
        ods(&format!(
            r#"<table-row number-rows-repeated="{rows}"><table-cell number-columns-repeated="{empty}"/>
            <table-cell number-columns-repeated="{filled}" value="1"/></table-row>"#
        ))
    };
    assert_mentions(&refusal(book(1_000_000, 1, 16_000)), &["too large", "filled cells"]);
    assert_mentions(&refusal(book(u64::MAX, u64::MAX, u64::MAX)), &["too large", "columns"]);
    assert_mentions(&refusal(book(100_000, 16_383, 1)), &["XFD", "far from the rest"]);
}

#[test]
fn a_workbook_that_cannot_be_read_is_told_why() {
    let locked = [
        ("mimetype", "opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<m:encryption-data/>"),
    ];
    assert_mentions(&refusal(zipped(&locked)), &["password"]);
    let book = xlsx("", "", &rows("'x 'y;1 2"));
    let clean = read(&book);
    for at in (0..book.len()).step_by(5) {
        let mut changed = book.clone();
        changed[at] ^= 1;
        let reading = crate::Instance::read(&changed);
        assert!(reading.is_err() || reading.unwrap().0 == clean, "byte {at}");
    }
}
