//! Seeded mutation of good files. `HITSEG_FUZZ_ROUNDS` makes it longer.

use crate::format::ReadOptions;
use crate::format::link::Link;
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;
use crate::run::Run;

const TOKENS: &[&str] = &[
    "\"",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "/",
    "&",
    "-",
    ".",
    "e",
    "é",
    "\u{feff}",
    "\0",
    "1e999",
    "NaN",
    "0/0",
    "null",
    "99999999999999999999",
    "1e-400",
    " m ",
    " h ",
    " ",
    "#",
];

fn rounds() -> usize {
    std::env::var("HITSEG_FUZZ_ROUNDS").map_or(1_500, |rounds| rounds.parse().unwrap())
}

fn mutated(original: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..random.between(1, 3) {
        let from = random.index(bytes.len() + 1);
        let to = bytes.len().min(from + random.index(4));
        let other = random.index(original.len());
        let new = match random.index(5) {
            0 => Vec::new(),
            1 => vec![random.below(256) as u8; to - from],
            2 => vec![random.below(10) as u8; to - from],
            3 => original[other..].iter().take(random.index(30)).copied().collect(),
            _ => TOKENS[random.index(TOKENS.len())].into(),
        };
        bytes.splice(from..to, new);
    }
    bytes
}

/// Whatever is accepted must be solved or refused, and must read back as itself.
fn follow(link: &Link) {
    assert_eq!(Link::from_bytes(&link.to_bytes()).as_ref(), Ok(link));
    let Ok(incidence) = Incidence::new(&link.instance) else { return };
    let options = Options { seed: Some(1), time_limit: Some(0.1), ..link.options.clone() };
    _ = Run::new(&link.instance, &incidence, &options, &link.pinned, &mut Watch::silent());
}

#[test]
fn no_file_makes_a_reader_panic() {
    let mut random = Random::new(1);
    let samples: [&[u8]; 3] = [
        include_bytes!("../../../tests/frozen/v1/everything.json"),
        include_bytes!("../../../tests/frozen/v1/everything.csv"),
        include_bytes!("../../../tests/frozen/v1/drawing.ipe"),
    ];
    for sample in samples {
        let read = |_| Instance::read(&mutated(sample, &mut random)).ok();
        let accepted = (0..rounds()).filter_map(read).map(|(i, _)| follow(&Link::of(i))).count();
        assert!((rounds() / 50..rounds()).contains(&accepted), "{accepted} were accepted");
    }
}

#[test]
fn no_other_programs_file_makes_a_reader_panic() {
    let mut random = Random::new(3);
    let folders = ["tests/files/ipe", "tests/files/streets"].map(|f| std::fs::read_dir(f).unwrap());
    let mut paths: Vec<_> = folders.into_iter().flatten().flatten().map(|f| f.path()).collect();
    paths.sort();
    let mut accepted = 0;
    for path in &paths {
        let sample = std::fs::read(path).unwrap();
        for round in 0..rounds() / 20 {
            let page = path.ends_with("slides.ipe").then_some(2 + round % 2);
            let options = ReadOptions { snap: round % 3 == 0, page, ..ReadOptions::default() };
            if let Ok((instance, _)) =
                Instance::read_files(&[&mutated(&sample, &mut random)], &options)
            {
                follow(&Link::of(instance));
                accepted += 1;
            }
        }
    }
    assert!(accepted > paths.len() * rounds() / 400, "{accepted} were accepted");
}

#[test]
fn no_link_makes_the_decoder_panic() {
    let mut random = Random::new(2);
    let mut accepted = 0;
    for line in include_str!("../../../tests/frozen/v1/links.txt").lines() {
        let fragment = line.split(' ').next_back().unwrap();
        let stored = Link::decode(fragment).unwrap().to_bytes();
        let (head, sections) = stored[..stored.len() - 4].split_at(b"hitseg".len() + 1);
        for _ in 0..rounds() / 4 {
            _ = Link::decode(&String::from_utf8_lossy(&mutated(fragment.as_bytes(), &mut random)));
            // With a fresh checksum, or nothing would get past it.
            let sections = mutated(sections, &mut random);
            let checksum = miniz_oxide::mz_adler32_oxide(1, &sections).to_be_bytes();
            if let Ok(link) = Link::from_bytes(&[head, &sections, &checksum].concat()) {
                follow(&link);
                accepted += 1;
            }
        }
    }
    assert!(accepted > rounds() / 50);
}
