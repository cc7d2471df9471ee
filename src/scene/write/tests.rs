use quick_xml::Reader;
use quick_xml::events::Event;

use super::*;
use crate::instance::Instance;
use crate::scene::tests::with_figure;
use crate::scene::{Figure, Overlay, Scene, Theme, View};
use crate::testing::seeded;

/// Its labels are `<b>`, `50%_$` and `=1+1`.
fn with_awkward_labels(check: impl FnOnce(&Figure, &Scene)) {
    let file = include_bytes!("../../../tests/frozen/v1/everything.json");
    let instance = Instance { title: "</title> & 100%".into(), ..Instance::read(file).unwrap().0 };
    with_figure(&instance, &seeded(1), |figure, _| {
        check(figure, &figure.scene(&View::still(800.0, 600.0, 1), &Overlay::default()));
    });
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
    with_awkward_labels(|figure, scene| {
        let svg = svg(scene, Theme::Light, &figure.instance.title);
        assert!(!element_names(&svg).contains(&"b".into()));
        assert!(svg.contains(">&lt;b&gt;<") && svg.contains(">50%_$<") && svg.contains(">=1+1<"));
    });
}

#[test]
fn labels_stay_text_in_tex() {
    with_awkward_labels(|figure, scene| {
        for tex in [tikz(scene, Theme::Dark).unwrap(), beamer(figure).unwrap()] {
            assert!(tex.contains(r"50\%\_{\char36}") && !tex.contains("50%"));
            assert!(tex.contains(r"\ensuremath{<}b\ensuremath{>}"));
        }
    });
}

#[test]
fn slides_have_a_frame_for_every_step() {
    with_awkward_labels(|figure, _| {
        let pictures = beamer(figure).unwrap().matches(r"\begin{tikzpicture}").count();
        assert_eq!(pictures, figure.story().steps.len());
    });
}

#[test]
fn an_ipe_figure_keeps_its_text_and_opens_as_its_instance() {
    with_awkward_labels(|figure, scene| {
        let xml = ipe(scene, Theme::Light, figure.instance);
        assert!(!element_names(&xml).contains(&"b".into()));
        assert!(xml.contains(r"50\%\_{\char36}"));
        assert_eq!(&Instance::read(xml.as_bytes()).unwrap().0, figure.instance);
    });
}
