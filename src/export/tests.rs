use quick_xml::Reader;
use quick_xml::events::Event;

use super::*;
use crate::story::Story;
use crate::testing::{self, seeded};

/// Its labels are `<b>`, `50%_$` and `=1+1`.
fn awkward() -> Instance {
    let file = include_bytes!("../../tests/frozen/v1/everything.json");
    Instance { title: "</title> & 100%".into(), ..Instance::read(file).unwrap().0 }
}

fn written(format: ExportFormat, instance: &Instance) -> String {
    let (incidence, run) = testing::run(instance, &seeded(1));
    let look = Look {
        view: View::still(800.0, 600.0, 1),
        theme: Theme::Light,
        marks: &[],
        latex_notes: None,
    };
    format.write(instance, Some((&incidence, &run)), &look).unwrap()
}

/// Fails unless the XML is well formed.
fn element_names(xml: &str) -> Vec<String> {
    let (mut reader, mut names) = (Reader::from_str(xml), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => names.push(tag.name().as_ref().to_string()),
            Event::Eof => return names,
            _ => {}
        }
    }
}

#[test]
fn labels_stay_text_in_svg() {
    let svg = written(ExportFormat::Svg, &awkward());
    assert!(!element_names(&svg).contains(&"b".into()));
    assert!(svg.contains(">&lt;b&gt;<") && svg.contains(">50%_$<") && svg.contains(">=1+1<"));
}

#[test]
fn labels_stay_text_in_tex() {
    for format in [ExportFormat::Tikz, ExportFormat::Beamer] {
        let tex = written(format, &awkward());
        assert!(tex.contains(r"50\%\_{\char36}") && !tex.contains("50%"));
        assert!(tex.contains(r"\ensuremath{<}b\ensuremath{>}"));
    }
}

#[test]
fn slides_have_a_frame_for_every_step() {
    let pictures =
        written(ExportFormat::Beamer, &awkward()).matches(r"\begin{tikzpicture}").count();
    let (_, run) = testing::run(&awkward(), &seeded(1));
    assert_eq!(pictures, Story::of(Some(&run)).steps.len());
}

#[test]
fn an_ipe_figure_keeps_its_text_and_opens_as_its_instance() {
    let xml = written(ExportFormat::Ipe, &awkward());
    assert!(!element_names(&xml).contains(&"b".into()));
    assert!(xml.contains(r"50\%\_{\char36}"));
    assert_eq!(Instance::read(xml.as_bytes()).unwrap().0, awkward());
}
