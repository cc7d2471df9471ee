use super::{assert_mentions, read, refusal, sketch, warnings};
use crate::format::ReadOptions;
use crate::instance::Instance;

const MEANT: &str = "1,2:5 3,2:7 | 0,2-4,2";

fn with_header(header: &str) -> String {
    format!("{header}\n1,2,,,5\n3,2,,,7\n0,2,4,2,\n")
}

#[test]
fn usual_names_are_understood() {
    let headers = [
        "x,y,xend,yend,cost",
        "x0,y0,x1,y1,w",
        "x,y,x1,y1,Price ($)",
        "x,y,x.1,y.1,wt",
        "start_x,start_y,End X,End Y,costs",
        "x_from,y_from,x_to,y_to,weight",
        "xmin,ymin,xmax,ymax,weight",
        "lon,lat,x2,y2,weight",
    ];
    for header in headers {
        assert_eq!(sketch(&read(with_header(header))), MEANT, "{header}");
    }
    for header in ["x,y,w,x1,y1,x2,y2", "x,y,w,x0,y0,x1,y1", "x,y,w,xstart,ystart,xend,yend"] {
        assert_eq!(sketch(&read(format!("{header}\n1,2,5\n3,2,7\n,,,0,2,4,2"))), MEANT, "{header}");
    }
}

#[test]
fn the_formats_own_names_come_first() {
    let table = "cost,lat,x,y,x2,y2,weight\n9,9,1,2,,,5\n8,8,3,2,,,7\n,,0,2,4,2,";
    assert_eq!(sketch(&read(table)), MEANT);
    assert_mentions(&warnings(table), &["\"cost\" and \"lat\" were ignored"]);
    let table = "x,y,x2,y2,weight,by,xmin,ymin\n1,2,,,5,me,a,a\n3,2,,,7\n0,2,4,2,,you,9,9";
    assert_eq!(sketch(&read(table)), MEANT);
}

#[test]
fn a_column_that_might_change_the_answer_is_never_passed_over() {
    let cases = [
        (with_header("x,y,x2,y2,toll"), "the weights might be in \"toll\""),
        (with_header("x,y,u,v,weight"), "their ends might be in \"u\" and \"v\""),
        (with_header("x,y,x2,v,weight"), "no column is named y2"),
        (with_header("a,b,c,d,e"), "no columns x and y"),
        ("x,y,cost,price\n0,0,1,2".into(), "\"cost\" and \"price\""),
        ("x,y,,x2,y2\n0,0,5,,\n0,0,,1,0".into(), "column 3"),
        ("x,y,weight,end\n0,0,5,\n0,0,,\"(1, 0)\"".into(), "\"end\""),
        ("x,y,x2,y2,type\n0,0,1,0,segment\n0,0,0,1,line".into(), "\"type\""),
        ("type,x,y,x2,y2\npoint,0,0,0,0\nsegment,0,0,1,0".into(), "\"type\""),
        ("x,y,w\n0,0,1\n\nSegments\na,b,c,d\n0,0,1,0".into(), "row 5"),
    ];
    for (table, cause) in cases {
        assert_mentions(&refusal(&table), &[cause]);
    }
}

#[test]
fn a_column_that_cannot_change_the_answer_is_only_warned_of() {
    let columns = [
        ("node_id", [7, 4, 9]),
        ("Unnamed: 0", [7, 4, 9]),
        ("item", [1, 2, 3]),
        ("height", [-1, 2, 0]),
        ("count", [1, 1, 1]),
    ];
    for (name, [a, b, c]) in columns {
        let table = format!("{name},x,y,x2,y2\n{a},1,2\n{b},3,2\n{c},0,2,4,2");
        assert_eq!(sketch(&read(&table)), "1,2:1 3,2:1 | 0,2-4,2");
        assert_mentions(&warnings(&table), &[name, "ignored"]);
    }
}

#[test]
fn the_users_word_on_a_column_beats_its_name() {
    let opened = |header: &str, columns: &[(&str, &str)]| {
        let columns = columns.iter().map(|&(name, role)| (name.into(), role.into())).collect();
        let options = ReadOptions { columns, ..ReadOptions::default() };
        sketch(&Instance::read_files(&[with_header(header).as_bytes()], &options).unwrap().0)
    };
    assert_eq!(opened("x,y,x2,y2,Toll", &[("toll", "weight")]), MEANT);
    assert_eq!(opened("x,y,x2,y2,mass", &[("1:column5", "weight")]), MEANT);
    assert_eq!(opened("x,y,x,y,w", &[("column3", "x2"), ("column4", "y2")]), MEANT);
    assert_eq!(opened("x,y,x2,y2,a", &[("a", "label"), ("a", "weight")]), MEANT);
    assert_eq!(opened("x,y,x2,y2,cost", &[("cost", "ignore")]), "1,2:1 3,2:1 | 0,2-4,2");
}

#[test]
fn a_missing_weight_is_1_with_a_warning_however_it_is_spelled() {
    for gap in ["", " ", "NA", "<NA>", "nan", "NaN", "null", "None", "#N/A", "\\N", "?", "-"] {
        let table = format!("x,y,x2,y2,weight\n1,2,{gap},{gap},{gap}\n3,2,,,7\n0,2,4,2,{gap}");
        assert_eq!(sketch(&read(&table)), "1,2:1 3,2:7 | 0,2-4,2", "{gap}");
        assert_eq!(warnings(&table), "row 2: the weight is missing, and was taken as 1");
    }
    assert_eq!(warnings("x,y,weight\n0,0,\n1,1,NA"), "");
}

#[test]
fn a_placeholder_joins_no_segments() {
    let table = "x,y,x2,y2,group\n0,0,1,0,NA\n0,1,1,1,NA\n0,2,1,2,g";
    assert_eq!(sketch(&read(table)), "| 0,0-1,0 0,1-1,1 0,2-1,2:g");
    assert_eq!(sketch(&read("x,y,x2,y2,weight,group\n0,0,1,0,,NA")), "| 0,0-1,0:NA");
}

#[test]
fn spaces_separate_cells_as_long_as_they_tell_which_are_empty() {
    let tables = [
        "x y x2 y2 w\n1 2   5\n3 2   7\n0 2 4 2 \n",
        "x  y  x2  y2  w\n1  2          5\n3  2          7\n0  2   4   2\n",
        "# x and y are in metres\n# x (m) y (m) x2 y2 w\n# x y first\n1 2 - - 5\n3 2 - - 7\n# 9 9\n0 2 4 2",
        "% x y x2 y2 w\n1 2 NaN NaN 5\n3 2 NaN NaN 7\n0 2 4 2 NaN",
        "Table 1\nx y w\n1 2 5\n3 2 7\nTable 2\nx1 y1 x2 y2\n0 2 4 2",
    ];
    for table in tables {
        assert_eq!(sketch(&read(table)), MEANT, "{table}");
    }
    assert_mentions(&refusal("point id x y w\n7 1 2 5"), &["row 2", "fewer cells"]);
    assert_mentions(&refusal("x y w label x2 y2\n1 2 5 a\n0 2 4 2"), &["row 3", "fewer cells"]);
}

#[test]
fn words_among_the_rows_are_a_caption_only_above_a_header() {
    let table = "Town\nPoints\nx,y,w\n1,2,5\n3,2,7\n\nSegments, all\n\nx1,y1,x2,y2\n0,2,4,2";
    assert_eq!((sketch(&read(table)), read(table).title), (MEANT.into(), "Town".into()));
    assert_eq!(read(table.replace("Town\n", "")).title, "");
    assert_mentions(&refusal("x,y\n1,2\nSegments\n0,2"), &["row 3", "Segments", "no header"]);
    assert_mentions(&refusal("x,y\n1,2\none,two\nx,y,w\n1,1,1\nthree,four"), &["three"]);
    let whole = "x,y,x2,y2\n0,0\n0,0,1,0\n";
    assert_mentions(&refusal(format!("A\n{whole}\nB\n{whole}")), &["different drawings"]);
}
