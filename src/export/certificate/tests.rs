use super::certificate;
use crate::gallery::grid;

#[test]
fn a_certificate_lists_both_solutions_and_a_cheapest_hitting_set() {
    let mut cycle = grid::drawn(&["3.2.2", ".....", "2...2"], "ab bc de ad ce");
    cycle.title = "100% {mine}".into();
    let tex = certificate(&cycle).unwrap();
    for expected in [
        r"\mathrm{OPT}/\mathrm{LP} = \frac{12}{11}",
        r"100\% \{mine\}",
        r"0 & a & $(0, 2)$ & $3$ & $1/2$ &  \\",
        r"3 & d & $(0, 0)$ & $2$ & $1/2$ & $\bullet$ \\",
        r"0 & $(0, 2)$ to $(2, 2)$ & 0, 1 & $3/2$ \\",
        r"4 & $(4, 2)$ to $(4, 0)$ & 2, 4 & $3/2$ \\",
        "rests on the search",
    ] {
        assert!(tex.contains(expected), "{expected} is not in {tex}");
    }
}

#[test]
fn what_cannot_be_certified_is_told_why() {
    let mut pair = grid::drawn(&["0.0"], "ab");
    assert!(certificate(&pair).unwrap_err().to_string().contains("the LP costs nothing"));
    pair.points.iter_mut().for_each(|point| point.weight = std::f64::consts::PI);
    assert!(certificate(&pair).unwrap_err().to_string().contains("too many digits"));
}
