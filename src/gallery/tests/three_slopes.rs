use super::{careless_hitting_set, count_true, proved_optimum, subsets};
use crate::gallery::three_slopes::{self, GADGET, Graph, NAMED};
use crate::geometry::Incidence;
use crate::random::Random;
use crate::testing::{hits_everything, objects, optimum};

/// Pairs up three copies of each vertex, until the result is simple.
fn random_graph(vertices: usize, random: &mut Random) -> Graph {
    let mut copies: Vec<_> = (0..3 * vertices).map(|copy| copy / 3).collect();
    let mut draws = std::iter::repeat_with(|| {
        random.shuffle(&mut copies);
        let edges: Vec<_> =
            copies.chunks(2).map(|ends| format!("{}-{}", ends[0], ends[1])).collect();
        Graph::read(&edges.join(", "))
    });
    draws.find_map(Result::ok).unwrap()
}

fn small_graphs() -> Vec<Graph> {
    let random = &mut Random::new(1);
    let named = NAMED.iter().map(|named| Graph::read(named.id).unwrap());
    named.chain([6, 6, 8, 8, 8, 10, 10].map(|vertices| random_graph(vertices, random))).collect()
}

fn covers(graph: &Graph, chosen: &[bool]) -> bool {
    graph.edges.iter().all(|&[a, b]| chosen[a] || chosen[b])
}

fn smallest_cover(graph: &Graph) -> usize {
    let all = subsets(graph.vertices.len()).filter(|chosen| covers(graph, chosen));
    all.map(|chosen| count_true(&chosen)).min().unwrap()
}

#[test]
fn the_optimum_is_twice_the_vertices_plus_the_smallest_cover() {
    let graphs = small_graphs();
    assert_eq!(graphs[..5].iter().map(smallest_cover).collect::<Vec<_>>(), [3, 3, 4, 4, 6]);
    for graph in &graphs {
        let expected = (2 * graph.vertices.len() + smallest_cover(graph)) as f64;
        assert_eq!(proved_optimum(&three_slopes::instance(graph)), expected, "{graph}");
    }
    assert_eq!(optimum(&three_slopes::instance(&graphs[0])), 11.0);
}

#[test]
fn every_line_holds_its_own_two_points_and_no_other() {
    let large = random_graph(60, &mut Random::new(2));
    for graph in small_graphs().iter().chain([&large]) {
        let instance = three_slopes::instance(graph);
        let incidence = Incidence::new(&instance).unwrap();
        assert_eq!(incidence.directions.len(), 3);
        assert_eq!(incidence.distinct.len(), GADGET * graph.vertices.len());
        assert!(instance.segments.iter().all(|segment| segment.line));
        for (number, points) in objects(&instance).iter().enumerate() {
            let [a, b] = points[..] else { panic!("{graph}: line {number} holds {points:?}") };
            let vertices = [a, b].map(|point| point.index() / GADGET);
            match graph.edges.get(number) {
                Some(edge) => assert!(edge.iter().all(|end| vertices.contains(end))),
                None => assert_eq!((vertices[0], a.0 + 1), (vertices[1], b.0)),
            }
        }
    }
}

#[test]
fn chosen_vertices_hit_everything_exactly_when_they_cover() {
    let graph = Graph::read("prism").unwrap();
    let instance = three_slopes::instance(&graph);
    for chosen in subsets(6) {
        let selected = three_slopes::hitting_set(&chosen);
        assert_eq!(selected.len(), 12 + count_true(&chosen));
        assert_eq!(hits_everything(&instance, &selected), covers(&graph, &chosen));
        assert_eq!(three_slopes::cover(&graph, &selected), chosen);
    }
}

#[test]
fn any_hitting_set_reads_back_as_a_cover_that_is_no_worse() {
    let random = &mut Random::new(3);
    for graph in small_graphs() {
        let instance = three_slopes::instance(&graph);
        for _ in 0..10 {
            let selected = careless_hitting_set(&instance, random);
            let cover = three_slopes::cover(&graph, &selected);
            assert!(covers(&graph, &cover));
            assert!(2 * graph.vertices.len() + count_true(&cover) <= selected.len());
        }
    }
}

#[test]
fn a_graph_reads_the_same_in_every_notation() {
    let expected = Graph::read("K_4").unwrap();
    for text in [
        "ab bc ca ad db cd",
        "a b\r\nb c\r\nc a\r\na d\r\nd b\r\nc d\r\n",
        "[(a, b), (b, c), (c, a), (a, d), (d, b), (c, d)]",
        "a -- b -- c -- a; a -- d -- b; c -- d",
        &expected.to_string(),
    ] {
        assert_eq!(Graph::read(text).as_ref(), Ok(&expected), "{text}");
    }
}

#[test]
fn a_graph_outside_the_class_is_told_the_rule_and_the_place() {
    let path: Vec<_> = (0..=200).map(|vertex| vertex.to_string()).collect();
    for (text, message) in [
        ("", "the graph: give its edges, as in a-b, or one of k4, k33"),
        ("a-b-c-a", "vertex a: it has 2 edges, and in a cubic graph every vertex has three"),
        ("a-b a-c a-d a-e", "vertex a: it has 4 edges"),
        ("a-b b-b", "edge 2 (b-b): it is a loop"),
        ("a-b b-c b-a", "edge 3 (b-a): it repeats edge 1, and the graph must be simple"),
        ("a-b c", "edge 2: c has no other end"),
        (&path.join("-"), "the input is too large: the limit is 200 vertices"),
    ] {
        let error = Graph::read(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{text}: {error}");
    }
}
