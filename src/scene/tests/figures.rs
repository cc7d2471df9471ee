//! Figures for a paper.

use super::{last_step, with_figure};
use crate::instance::Instance;
use crate::scene::{Overlay, PAPER, View};
use crate::shapes::Theme;
use crate::testing::seeded;
use crate::write;

fn attribute<'a>(tag: &'a str, name: &str) -> &'a str {
    tag.split_once(&format!(" {name}=\"")).unwrap().1.split_once('"').unwrap().0
}

#[test]
fn in_ipe_each_point_is_a_mark_in_its_place_and_each_kind_of_thing_has_its_layer() {
    let instance = Instance::read(include_bytes!("../../../tests/cases/overlaps.json")).unwrap().0;
    with_figure(&instance, &seeded(1), |figure, _| {
        let view = View { legend: false, ..View::still(PAPER[0], PAPER[1], last_step(figure)) };
        let xml = write::ipe(&figure.scene(&view, &Overlay::default()), Theme::Light, "", "");
        let page = xml.split_once("<page>").unwrap().1;
        let tags = |name: &'static str| page.lines().filter(move |line| line.starts_with(name));

        let place = |tag| attribute(tag, "pos").split(' ').map(|v| v.parse().unwrap()).collect();
        let marks: Vec<Vec<f64>> = tags("<use").map(place).collect();
        assert_eq!(marks.len(), instance.points.len());
        // The first two points are 2 apart, and the first is at (0, 4).
        let unit = (marks[1][0] - marks[0][0]) / 2.0;
        for (mark, point) in marks.iter().zip(&instance.points) {
            assert!((mark[0] - marks[0][0] - unit * point.at.x()).abs() < 0.1);
            assert!((mark[1] - marks[0][1] - unit * (point.at.y() - 4.0)).abs() < 0.1);
        }
        for mark in tags("<use") {
            let name = attribute(mark, "name");
            assert!(name.starts_with("mark/") && xml.contains(&format!("<symbol name=\"{name}\"")));
            assert_eq!(attribute(mark, "layer"), "points");
        }

        let layers: Vec<_> = tags("<layer").map(|tag| attribute(tag, "name")).collect();
        assert_eq!(layers, ["background", "points", "masses", "segments", "weights", "names"]);
        let weights = tags("<text").filter(|tag| attribute(tag, "layer") == "weights");
        assert_eq!(
            weights.filter(|tag| attribute(tag, "matrix").starts_with("1 0 0 1 ")).count(),
            14
        );
    });
}
