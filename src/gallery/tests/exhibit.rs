use super::subsets;
use crate::format::link::Link;
use crate::gallery::exhibit::{Construction, CoverReading, FormulaGadgets, GapProof, GraphDiagram};
use crate::gallery::exhibit::{Normalisation, Valuation, careless_hitting_set};
use crate::gallery::three_slopes::{self, Graph, NAMED};
use crate::gallery::two_sat::{Formula, PAPER_FORMULA, Reduction};
use crate::gallery::{Group, Recipe, examples, gap, generate, grid};
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::random::Random;
use crate::testing::{brute_force, hits_everything, objects};

fn constructions() -> [(Recipe, Construction); 4] {
    let formula = || "(a ∨ ¬b) ∧ (b ∨ c)".to_string();
    let graph = || "0-1, 0-2, 0-3, 1-2, 1-3, 2-3".to_string();
    [
        (Recipe::Gap, Construction::Gap),
        (Recipe::Tight { k: 2 }, Construction::Tight { k: 2 }),
        (Recipe::TwoSat { formula: formula() }, Construction::TwoSat { formula: formula() }),
        (Recipe::ThreeSlopes { graph: graph() }, Construction::ThreeSlopes { graph: graph() }),
    ]
}

#[test]
fn a_construction_is_recognised_from_its_link_until_it_is_changed() {
    for (recipe, construction) in constructions() {
        let link = Link::of(generate(&recipe).unwrap()).encode();
        let instance = Link::decode(&link).unwrap().instance;
        let changed = |change: fn(&mut Instance)| {
            let mut instance = instance.clone();
            change(&mut instance);
            Construction::of(&instance)
        };
        assert_eq!(changed(|_| {}).as_ref(), Some(&construction));
        assert_eq!(changed(|i| i.notes += "\nMy own remark.").as_ref(), Some(&construction));
        assert_eq!(changed(|i| i.points[3].weight = 2.0), None);
        assert_eq!(changed(|i| i.points[3] = grid::point((40, 40), 1.0)), None);
        assert_eq!(changed(|i| i.segments.truncate(5)), None);
    }
    for example in examples() {
        let recognised = Construction::of(&example.instance().unwrap()).is_some();
        assert_eq!(recognised, example.group == Group::Constructions, "{}", example.id);
    }
}

#[test]
fn each_claim_of_the_gaps_proof_holds() {
    let (proof, sets) = (GapProof::new().unwrap(), objects(&gap::instance()));
    let mut matched: Vec<_> = proof.matching.iter().flat_map(|&s| sets[s].clone()).collect();
    matched.sort_unstable();
    assert_eq!(matched, Vec::from_iter(PointId::all(16)));
    for cycle in &proof.cycles {
        let own: Vec<_> = cycle.segments.iter().map(|&segment| sets[segment].clone()).collect();
        assert_eq!(own.len(), cycle.points.len());
        assert_eq!(brute_force(&own, &[1.0; 16]), cycle.needs as f64);
    }

    let mut seen = [0; 2];
    for picked in subsets(16).filter(|picked| sets.iter().all(|s| s.iter().any(|&p| picked[p]))) {
        let count = |points: &[PointId]| points.iter().filter(|&&point| picked[point]).count();
        if count(&proof.cycles[1].points) == 3 {
            let at = proof.cases.iter().position(|case| count(&case.picked) == 3).unwrap();
            let case = &proof.cases[at];
            assert_eq!((count(&case.left_out), count(&case.forced)), (0, 3));
            assert!(count(&proof.cycles[case.crowded].points) >= 4);
            let [unhit] = case.unhit[..] else { panic!("{:?}", case.unhit) };
            assert!(sets[unhit].iter().all(|point| !case.forced.contains(point)));
            seen[at] += 1;
        }
    }
    assert!(seen.iter().all(|&sets| sets > 0));
}

#[test]
fn the_papers_formula_pays_one_point_for_each_clause_that_fails() {
    let reduction = Reduction::new(Formula::read(PAPER_FORMULA).unwrap());
    let gadgets = FormulaGadgets::new(&reduction);
    assert_eq!((gadgets.base, gadgets.clauses[1].text.as_str()), (12, "(¬x1 ∨ ¬x3)"));
    let valuation = Valuation::new(&reduction, vec![false, false, true]);
    assert_eq!(valuation.satisfied, [false, true, false]);
    assert_eq!((valuation.selected.len(), valuation.extra.len()), (14, 2));
    assert!(gadgets.variables[2].true_points.iter().all(|p| valuation.selected.contains(p)));
}

#[test]
fn a_normalisation_tells_each_step_and_needs_a_hitting_set() {
    let reduction = Reduction::new(Formula::read("a or b").unwrap());
    let told = |start: &[u32]| {
        let start = start.iter().map(|&point| PointId(point)).collect();
        let steps = Normalisation::new(&reduction, start).map_err(|e| e.to_string())?.steps;
        Ok::<_, String>(steps.into_iter().map(|step| step.text).collect::<Vec<_>>())
    };
    assert_eq!(
        told(&[0, 1, 3, 4, 7, 9, 11]).unwrap(),
        [
            "The cycle of a mixes true and false. The true points hit more of the clauses' lines, 1 \
             against 0. So we drop 2 false points and pick 1 true point.",
            "All of the false points of b are picked, so b is false."
        ]
    );
    assert_eq!(told(&[1, 3, 5, 7, 9, 11]).unwrap_err(), "the hitting set: it misses segment 0");
    assert_eq!(told(&[12]).unwrap_err(), "the hitting set: there is no point 12");
    assert_eq!(told(&[3, 3]).unwrap_err(), "the hitting set: it has point 3 twice");
}

#[test]
fn a_named_graph_is_drawn_with_its_vertices_apart_and_reads_a_cover_back() {
    for named in &NAMED {
        let graph = Graph::read(named.id).unwrap();
        let diagram = GraphDiagram::new(&Graph::read(&graph.to_string()).unwrap());
        assert_eq!(diagram.id.as_deref(), Some(named.id));
        for (number, a) in diagram.vertices.iter().enumerate() {
            let apart = |at: [f64; 2]| (a.at[0] - at[0]).hypot(a.at[1] - at[1]) > 0.5;
            assert!(diagram.vertices[..number].iter().all(|b| apart(b.at)), "{}", named.id);
        }

        let instance = three_slopes::instance(&graph);
        let selected =
            careless_hitting_set(&Incidence::new(&instance).unwrap(), &mut Random::new(1));
        assert!(hits_everything(&instance, &selected));
        let reading = CoverReading::of_hitting_set(&graph, selected).unwrap();
        assert!(!reading.covered.contains(&false));
        assert!(CoverReading::of_hitting_set(&graph, vec![PointId(0)]).is_err());
    }
}
