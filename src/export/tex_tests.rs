//! The exports, compiled. `cargo xtask test` installs TeX Live and runs these.

use std::path::PathBuf;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, process};

use super::*;
use crate::gallery::{Recipe, generate};
use crate::random::Random;
use crate::shapes::{Font, Ink, Layer, Paint, Picture, Shape, Stroke, Xy};
use crate::testing::{self, seeded};

struct Compiled {
    /// The PDF's.
    text: String,
    log: String,
}

fn compiled(engine: &str, tex: &str) -> Compiled {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format!("hitseg-tex-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
    let folder: PathBuf = env::temp_dir().join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("a.tex"), tex).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(&folder).output();
        output.unwrap_or_else(|error| panic!("cannot start {program}: {error}"))
    };
    let status = run(engine, &["-interaction=batchmode", "-halt-on-error", "a.tex"]).status;
    let log = String::from_utf8_lossy(&fs::read(folder.join("a.log")).unwrap()).into_owned();
    let errors: Vec<_> = log.lines().skip_while(|line| !line.starts_with('!')).take(8).collect();
    assert!(status.success(), "{engine} failed in {}:\n{}", folder.display(), errors.join("\n"));
    let text = String::from_utf8_lossy(&run("pdftotext", &["a.pdf", "-"]).stdout).into_owned();
    fs::remove_dir_all(folder).unwrap();
    Compiled { text, log }
}

fn written(format: ExportFormat, instance: &Instance) -> String {
    let (incidence, run) = testing::run(instance, &seeded(1));
    let look = Look {
        view: View::still(800.0, 600.0, 0),
        theme: Theme::Light,
        marks: &[],
        latex_notes: None,
    };
    format.write(instance, Some((&incidence, &run)), &look).unwrap()
}

/// Its `tikzpicture` in a frame of somebody's own slides, as its header says.
fn pasted(figure: &str) -> String {
    let (header, rest) = figure.split_once("\\begin{tikzpicture}").unwrap();
    let (picture, _) = rest.split_once("\\end{tikzpicture}").unwrap();
    let option = if header.contains("[fragile]") { "[fragile]" } else { "" };
    format!(
        "\\documentclass{{beamer}}\\usepackage{{tikz}}\\geometry{{papersize={{25cm,20cm}}}}\n\
         \\begin{{document}}\n\\begin{{frame}}{option}\n\
         \\begin{{tikzpicture}}{picture}\\end{{tikzpicture}}\n\\end{{frame}}\n\\end{{document}}\n"
    )
}

fn in_many_scripts() -> Instance {
    let file = include_bytes!("../../tests/tex/non-latin-labels.json");
    Instance::read(file).unwrap().0
}

#[test]
fn only_text_that_pdflatex_cannot_set_gets_a_warning() {
    let mut instance = in_many_scripts();
    for format in [ExportFormat::Tikz, ExportFormat::Ipe, ExportFormat::Beamer] {
        let [warning] = &format.warnings(&instance)[..] else { panic!("{format:?}") };
        assert!(warning.contains("東京") && warning.contains("lualatex"), "{warning}");
    }
    assert!(ExportFormat::Svg.warnings(&instance).is_empty());
    instance.points.iter_mut().for_each(|point| point.label = Some("Łódź αβ ½ €".into()));
    assert!(ExportFormat::Tikz.warnings(&instance).is_empty());
    // Slides show the title too.
    assert_eq!(ExportFormat::Beamer.warnings(&instance).len(), 1);
}

#[test]
#[ignore = "needs TeX Live"]
fn a_certificate_compiles_with_labels_in_any_script() {
    let Compiled { text, .. } = compiled("pdflatex", &certificate(&in_many_scripts()).unwrap());
    for word in ["weak duality", "Moskva", "50%", "its points"] {
        assert!(text.contains(word), "{word} is not in {text}");
    }
}

#[test]
#[ignore = "needs TeX Live"]
fn other_scripts_are_spelled_by_pdflatex_and_kept_by_lualatex() {
    let figure = written(ExportFormat::Tikz, &in_many_scripts());
    let slides = written(ExportFormat::Beamer, &in_many_scripts());
    for tex in [&figure, &slides, &pasted(&figure)] {
        let Compiled { text, .. } = compiled("pdflatex", tex);
        for word in ["Moskva", "Athina", "??", "50%", "#1", "=1+1"] {
            assert!(text.contains(word), "{word} is not in {text}");
        }
    }
    for tex in [&figure, &slides] {
        let Compiled { text, log } = compiled("lualatex", tex);
        for word in ["Москва", "Αθήνα", "東京", "Zürich", "$p_1$"] {
            assert!(text.contains(word), "{word} is not in {text}");
        }
        assert!(!log.contains("Missing character"));
    }
}

#[test]
#[ignore = "needs TeX Live"]
fn every_character_compiles_on_a_slide() {
    let blocks = ['\0'..='\u{52f}', '\u{1e00}'..='\u{22ff}', '\u{fb00}'..='\u{fb06}'];
    let all: Vec<char> = blocks.into_iter().flatten().chain("◦◯♪✓✗𝔼😀\u{feff}".chars()).collect();
    let lines = all.chunks(150).map(String::from_iter).chain(["\n\\end{frame}\n^^5c".into()]);
    let slides = lines.map(|text| {
        let shapes = vec![label(Xy { x: 9.0, y: 9.0 }, &text)];
        Slide { title: text.clone(), text, picture: picture(shapes) }
    });
    compiled("pdflatex", &write::beamer("", "", slides).unwrap());
}

#[test]
#[ignore = "needs TeX Live"]
fn long_text_fits_its_slide() {
    let long = "A word or two. ".repeat(20_000);
    let shapes = vec![label(Xy { x: 9.0, y: 9.0 }, &long)];
    let slide = Slide { title: "Long".into(), text: long.clone(), picture: picture(shapes) };
    let tex =
        write::beamer("Long", &write::paragraphs(&"a\n".repeat(100_000)), [slide].into_iter())
            .unwrap();
    assert!(!compiled("pdflatex", &tex).log.contains("Overfull"));
}

#[test]
#[ignore = "needs TeX Live"]
fn the_largest_examples_compile() {
    for recipe in [r#"{"name": "example", "id": "large"}"#, r#"{"name": "tight", "k": 5}"#] {
        let instance = generate(&serde_json::from_str::<Recipe>(recipe).unwrap()).unwrap();
        compiled("pdflatex", &pasted(&written(ExportFormat::Tikz, &instance)));
        // Each frame frees its memory, so the longest stands for them all.
        let slides = written(ExportFormat::Beamer, &instance);
        let mut parts = slides.trim_end_matches("\\end{document}\n").split("\\begin{frame}");
        let (preamble, longest) = (parts.next().unwrap(), parts.max_by_key(|part| part.len()));
        let frame = format!("\\begin{{frame}}{}", longest.unwrap());
        compiled("pdflatex", &format!("{preamble}{frame}\\end{{document}}\n"));
    }
}

const PAINT: Paint = Paint { ink: Ink::Horizontal, opacity: 0.37 };
const STROKE: Stroke = Stroke { paint: PAINT, width: 1.37, dashed: true };

fn picture(shapes: Vec<Shape>) -> Picture {
    let [width, height] = write::SLIDE_PICTURE;
    Picture {
        width,
        height,
        shapes: shapes.into_iter().map(|shape| (Layer::Background, shape)).collect(),
    }
}

fn label(at: Xy, text: &str) -> Shape {
    Shape::Text { at, text: text.into(), font: Font::new(PAINT, 11.0) }
}

/// What `write` gives for the most shapes of one kind that it takes.
fn at_the_limit(shape: fn(Xy) -> Shape, write: impl Fn(Picture) -> Option<String>) -> String {
    let mut random = Random::new(1);
    let mut along = |most: i64| random.between(20_000, 100 * most) as f64 / 100.0;
    let mut place = || Xy { x: along(500), y: along(350) };
    let shapes: Vec<_> = (0..20_000).map(|_| shape(place())).collect();
    let counts: Vec<_> = (0..shapes.len()).step_by(20).collect();
    let of = |count: usize| write(picture(shapes[..count].to_vec()));
    let refused = counts.partition_point(|&count| of(count).is_some());
    assert!(refused < counts.len(), "there is no limit");
    of(counts[refused - 1]).unwrap()
}

const KINDS: [fn(Xy) -> Shape; 5] = [
    |at| Shape::Strokes { ends: vec![[at, Xy { x: at.y, y: at.x / 2.0 }]; 50], stroke: STROKE },
    |centre| Shape::Capsule {
        ends: [centre; 2],
        radius: 7.37,
        fill: Some(PAINT),
        stroke: Some(STROKE),
    },
    |centre| Shape::Wedge { centre, radius: 7.37, share: 0.9, fill: PAINT },
    |at| label(at, "p1234 2/3"),
    |at| label(at, "½ ⅔ ≤"),
];

#[test]
#[ignore = "needs TeX Live"]
fn a_slide_at_the_limit_compiles_and_the_limit_is_not_idle() {
    for kind in KINDS {
        let tex = at_the_limit(kind, |picture| {
            let slide = Slide { title: "Full".into(), text: String::new(), picture };
            write::beamer("", "", [slide].into_iter()).ok()
        });
        let Compiled { log, .. } = compiled("pdflatex", &tex);
        let (before, _) = log.split_once(" words of memory").unwrap();
        let words: usize = before.rsplit(' ').next().unwrap().parse().unwrap();
        assert!(words > 3_000_000, "{words}");
    }
}

#[test]
#[ignore = "needs TeX Live"]
fn a_figure_that_asks_for_no_fragile_frame_needs_none() {
    for kind in [KINDS[0], KINDS[1], KINDS[4]] {
        let figure = at_the_limit(kind, |picture| {
            write::tikz(&picture, Theme::Light).ok().filter(|tex| !tex.contains("[fragile]"))
        });
        compiled("pdflatex", &pasted(&figure));
    }
}

#[test]
#[ignore = "needs TeX Live"]
#[cfg(feature = "explorer")]
fn the_written_out_lp_compiles_within_the_page() {
    use crate::analysis::{ProgramSide, program};

    let streets = generate(&Recipe::Streets { points: 60, seed: 1 }).unwrap();
    for (instance, must_fit) in [(streets, true), (in_many_scripts(), false)] {
        let (incidence, run) = testing::run(&instance, &seeded(1));
        let layout = crate::scene::Layout::new(&instance, &incidence);
        let figure = crate::scene::Figure::new(&instance, &incidence, &layout, Some(&run));
        let [primal, dual] = [ProgramSide::Primal, ProgramSide::Dual]
            .map(|side| program(&figure, &run, side, None).to_latex(true));
        let preamble = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}";
        let tex = format!("{preamble}\n{primal}{dual}\\end{{document}}\n");
        let Compiled { text, log } = compiled("pdflatex", &tex);
        assert!(["minimize", "maximize", "(tight)"].iter().all(|word| text.contains(word)));
        assert!(!must_fit || !log.contains("Overfull \\hbox"), "{log}");
    }
}
