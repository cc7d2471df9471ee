use super::{LADDER, ODD_CYCLE, Sketch, on};
use crate::gallery::grid;
use crate::geometry::PointId;
use crate::lessons::{Board, Task, Verdict};
use crate::random::Random;
use crate::story::Kind;
use crate::testing::{self, Shape};

/// The outcome and its details, for an answer that marks what `phrase` names.
fn told(board: &Board, task: &str, phrase: &str) -> String {
    let task = Task::read(board, task).unwrap();
    let question = task.question(board).unwrap();
    let marked: Vec<_> = match question.kind {
        Kind::Point => board.points(phrase).unwrap().iter().map(|p| p.index()).collect(),
        _ => board.segments(phrase).unwrap().iter().map(|s| s.index()).collect(),
    };
    let answer: Vec<_> = (0..question.names.len()).map(|i| marked.contains(&i).into()).collect();
    in_words(&task.judge(board, &answer).unwrap())
}

fn in_words(verdict: &Verdict) -> String {
    let details: Vec<_> = verdict.details.iter().map(|(_, text)| text.as_str()).collect();
    format!("{}: {}", verdict.outcome, details.join("; "))
}

fn expect(sketch: Sketch, cases: &[(&str, &str, &str)]) {
    on(sketch, |board| {
        for &(task, answer, verdict) in cases {
            assert_eq!(told(board, task, answer), verdict, "{task}, answered with {answer}");
        }
    });
}

#[test]
fn each_wrong_prediction_gets_its_own_reason() {
    expect(
        LADDER,
        &[
            ("picks d", "e", "right: "),
            ("picks d", "d", "tooth-at-end: d; 0; 1/3; 0.333"),
            ("picks d", "e f", "no-tooth: f; 2/3; 1; 1.333"),
            ("picks a", "", "tooth-overlooked: c; 2/3; 1; 0.9"),
            ("picks a", "c e", "other-row: e"),
            ("unhit", "a-g b-h", "already-hit: b–h; h"),
            ("unhit", "a-g d-j f-l", "unhit-overlooked: i–o"),
            ("block d", "a d g j", "right: d"),
            ("block d", "a d g", "run-goes-on: j; d"),
            ("block d", "d m", "picked: m; d"),
            ("block d", "d f", "other-column: f; d"),
            ("block b", "b n", "cut-off: k; n; b"),
            ("below g", "j", "centre-left-out: g; g"),
            ("below g", "d g j", "wrong-side: d; g"),
            ("heavy", "b", "light: b; 1/3"),
            ("heavy", "a d", "heavy-in-part: a, d, g and j; 4/3"),
            ("heavy", "a d g j", "heavy-overlooked: f, i, l and o; 4/3"),
            ("repair d", "g", "right: 2"),
            ("repair d", "a", "missed: d–j; 1"),
            ("repair d", "a j", "dearer: a and j; 4; 2; 4"),
            ("repair d", "a d", "spare: a; 2; 4"),
            ("repair d", "d i", "outside-block: i"),
        ],
    );
}

#[test]
fn a_swap_must_be_small_and_leave_fewer_points() {
    let path = Sketch { grid: "11111", segments: "ab bc cd de", ..ODD_CYCLE };
    expect(
        path,
        &[
            ("swap 3 a c e", "b d", "right: 2; 3; 2"),
            ("swap 3 a c e", "b c e", "no-smaller: 1; 1"),
            ("swap 3 a c e", "b e", "missed: c–d; 1; 2; 2; 1"),
            ("swap 1 a b c e", "b d", "swap-too-large: a, c and e; 3; 1"),
        ],
    );
    on(path, |board| assert!(Task::read(board, "swap 2 a c e").unwrap().question(board).is_err()));
}

#[test]
fn a_union_keeps_one_heaviest_member() {
    let unions = Sketch { grid: "11 11", segments: "ab+cd", masses: "1/3 1/3 1/3 0", shifts: "" };
    expect(
        unions,
        &[
            ("heaviest", "a-b", "right: "),
            ("heaviest", "c-d", "lighter: c–d; 1/3; 2/3"),
            ("heaviest", "a-b c-d", "one-of-each: a–b; 2"),
        ],
    );
}

#[test]
fn masses_and_prices_must_be_feasible_and_optimal() {
    on(ODD_CYCLE, |board| {
        for (task, answer, verdict) in [
            (Task::Masses, [0.5; 5], "right: 2.5"),
            (Task::Masses, [0.4; 5], "short: a–b; 4/5"),
            (Task::Masses, [1.0, 0.0, 1.0, 1.0, 0.0], "oversupplied: a–d; 2; 3"),
            (Task::Masses, [2.0, -1.0, 2.0, 1.0, 0.0], "mass-out-of-range: a"),
            (Task::Prices, [0.5; 5], "right: 2.5"),
            (Task::Prices, [1.0; 5], "overloaded: a; 2; 1"),
            (Task::Prices, [0.25; 5], "slack: a–b; 0.5; 1.25"),
            (Task::Prices, [1.0, 0.0, 1.0, 0.0, 0.0], "stuck: c; 2"),
            (Task::Prices, [-1.0, 0.0, 0.0, 0.0, 0.0], "negative-price: a–b"),
        ] {
            assert_eq!(in_words(&task.judge(board, &answer).unwrap()), verdict);
        }
        assert!(Task::Masses.judge(board, &[0.5]).is_err());
    });
}

#[test]
fn typed_entries_are_read_by_the_rule_for_decimals() {
    let outcome = |board: &Board, task: &str, entries: &str| {
        let entries: Vec<_> = entries.split(' ').map(String::from).collect();
        Task::read(board, task).unwrap().judge_entries(board, &entries).unwrap().outcome
    };
    let thirds = Sketch { grid: "111111", segments: "ac df", ..ODD_CYCLE };
    on(thirds, |board| {
        assert_eq!(outcome(board, "masses", "0.33 0.33 0.333 0.67 ⅓ 0"), "right");
        assert_eq!(outcome(board, "masses", "0.3 0.3 0.3 1 0 0"), "short");
        assert_eq!(outcome(board, "masses", "33/100 0.33 0.33 1 0 0"), "short");
        assert_eq!(outcome(board, "table", "1 1 1 2 2.00 1+1"), "right");
        assert_eq!(outcome(board, "table", "1 1 1 2 2.005 2"), "entry-wrong");
    });
}

#[test]
fn the_solution_that_is_shown_is_judged_right() {
    on(LADDER, |board| {
        let tasks = "hit, cheapest, cheapest vertical, repair f, picks a, unhit, block d, below g, \
            heavy, heaviest, masses, prices, swap 2 c e h k m g i";
        for phrase in tasks.split(", ") {
            let task = Task::read(board, phrase).unwrap();
            let Ok(question) = task.question(board) else { panic!("{phrase}") };
            assert_eq!(task.judge(board, &question.solution).unwrap().outcome, "right", "{phrase}");
            assert_ne!(task.judge(board, &question.start).unwrap().outcome, "right", "{phrase}");
        }
    });
}

#[test]
fn cheapest_agrees_with_brute_force_and_its_hints_are_true() {
    let (random, mut hints) = (&mut Random::new(4), 0);
    for _ in 0..12 {
        let instance = testing::fractional_instance(Shape { height: 3, ..Shape::SMALL }, random);
        let (incidence, run) = testing::run(&instance, &testing::seeded(1));
        let watch = &mut crate::progress::Watch::silent();
        let optimum = crate::search::optimum(&incidence, &run.fractional, 60.0, watch).unwrap();
        let board = Board::new(&instance, &incidence, &run, Some(&optimum.points)).unwrap();
        let (task, optimum) =
            (Task::read(&board, "cheapest").unwrap(), testing::optimum(&instance));
        let (sets, count) = (testing::objects(&instance), instance.points.len());
        for bits in 0..1u32 << count {
            let answer: Vec<_> = (0..count).map(|at| f64::from(bits >> at & 1)).collect();
            let mut points: Vec<_> = PointId::all(count).filter(|&p| answer[p] > 0.0).collect();
            let is_hit = |set: &Vec<PointId>, by: &[PointId]| set.iter().any(|p| by.contains(p));
            let hits = sets.iter().all(|set| is_hit(set, &points));
            let verdict = task.judge(&board, &answer).unwrap();
            assert_eq!(verdict.outcome.starts_with("missed"), !hits);
            assert_eq!(verdict.outcome == "right", hits && incidence.cost(&points) == optimum);
            if verdict.outcome == "dearer" {
                points.retain(|point| !verdict.points.contains(point));
                let left: Vec<_> =
                    sets.iter().filter(|set| !is_hit(set, &points)).cloned().collect();
                let [out, into] = [1, 2].map(|at| verdict.details[at].1.parse::<f64>().unwrap());
                assert!(testing::brute_force(&left, &incidence.weights) <= into && into < out);
                hints += 1;
            }
        }
    }
    assert!(hints > 20);
}

const LINE: Sketch = Sketch { grid: "2434523", segments: "ab bd ce df fg", ..ODD_CYCLE };

#[test]
fn the_runs_that_the_proof_singles_out_must_be_the_shortest() {
    expect(
        LADDER,
        &[
            ("above g", "a d", "right: g"),
            ("above g", "a d g", "counted-twice: g; g"),
            ("above g", "a d j", "not-above: j; g"),
            ("above g", "d", "run-goes-on: a; g"),
            ("reach d 1/2", "d g", "right: d; 1/2"),
            ("reach d 2/3", "d g", "right: d; 2/3"),
            ("reach d 1/2", "d", "run-too-light: d; 1/3; d; 1/2"),
            ("reach d 1/2", "a d", "off-the-run: a; d; 1/2"),
            ("top b", "b e h", "right: b; 1"),
            ("top b", "b e h k", "run-too-long: k; 1; b; 1"),
            ("top b", "e h k", "run-has-gap: b; b; 1"),
            ("top b", "", "run-has-gap: b; b; 1"),
        ],
    );
}

#[test]
fn a_table_is_brute_force_on_each_prefix_and_its_first_slip_is_explained() {
    expect(
        LINE,
        &[
            ("window f", "c d e", "right: f"),
            ("window f", "b c d e", "skips-segment: c–e; b; f"),
            ("window f", "d e", "window-overlooked: c; f"),
            ("window f", "g", "not-before: g; f"),
        ],
    );
    on(LINE, |board| {
        let task = Task::read(board, "table").unwrap();
        let table = task.question(board).unwrap().solution;
        for (point, &entry) in PointId::all(table.len()).zip(&table) {
            let mut before = testing::objects(board.instance);
            before.retain(|object| object.iter().all(|&other| other < point));
            let weights = &board.incidence.weights;
            assert_eq!(entry, weights[point] + testing::brute_force(&before, weights));
        }
        let with = |at: usize, entry: f64| {
            let mut answer = table.clone();
            answer[at] = entry;
            in_words(&task.judge(board, &answer).unwrap())
        };
        assert_eq!(with(1, 6.0), "entry-alone: b; b");
        assert_eq!(with(4, 7.0), "skips-segment: b–d; a; e");
        assert_eq!(with(5, 0.0), "entry-wrong: c, d and e; f");
    });
    on(LADDER, |board| assert!(Task::read(board, "table").is_err()));
}

#[test]
fn a_trade_takes_in_the_neighbours_and_a_cut_leaves_small_pieces() {
    let path = Sketch { grid: "1111111", segments: "ab bc cd de ef fg", ..ODD_CYCLE };
    let (trade, cut) = ("trade a c e g / b d f / a c", "cut 1 3 a c e g / b d f");
    expect(
        path,
        &[
            (trade, "b d", "right: a and c"),
            (trade, "b", "neighbour-overlooked: d; a and c"),
            (trade, "b d f", "no-neighbour: f; a and c"),
            (cut, "d", "right: "),
            (cut, "c", "piece-too-large: d, e, f and g; 3"),
            (cut, "c e", "cut-too-large: 2; 1"),
        ],
    );
    on(path, |board| {
        let solution = |task| Task::read(board, task)?.question(board).map(|q| q.solution);
        assert_eq!(solution(cut).unwrap(), [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0]);
        assert!(solution("cut 1 2 a c e g / b d f").is_err());
        assert!(solution("trade a c e / b d f / a").is_err());
    });
}

#[test]
fn disjoint_segments_are_judged_without_a_word_of_prices() {
    expect(
        Sketch { grid: "1111", segments: "ab bc cd", ..ODD_CYCLE },
        &[
            ("disjoint", "a-b c-d", "right: 2; 2"),
            ("disjoint", "a-b b-c", "segments-meet: b"),
            ("disjoint", "a-b", "segment-fits: c–d; 1; 2"),
            ("disjoint", "b-c", "no-segment-fits: 1; 2"),
        ],
    );
}

#[test]
fn a_search_for_an_answer_gives_up_with_its_reason() {
    // Twenty rings of five hold 40 disjoint segments, and the LP asks for 50.
    let mut instance = crate::Instance::default();
    for ring in 0..20 {
        let corners = [(0, 0), (2, 0), (2, 1), (1, 1), (0, 1)].map(|(x, y)| (x + 3 * ring, y));
        instance.points.extend(corners.map(|cell| grid::point(cell, 1.0)));
        instance
            .segments
            .extend((0..5).map(|at| grid::segment(corners[at], corners[(at + 1) % 5])));
    }
    let (incidence, run) = testing::run(&instance, &testing::seeded(1));
    let board = Board::new(&instance, &incidence, &run, None).unwrap();
    let refusal = Task::Disjoint.question(&board).err().unwrap().to_string();
    assert!(refusal.contains("short search"), "{refusal}");
}
