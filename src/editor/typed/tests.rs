use std::f64::consts::{E, LN_2, PI, SQRT_2};

use super::{Typed, evaluate, number};
use crate::testing::assert_close;

#[test]
fn a_formula_is_read_as_people_type_it() {
    let cases: [(f64, &[&str]); 8] = [
        (
            1.0 + 2.0 / E,
            &["1 + 2e^-1", "1+2e^{-1}", "1+2e⁻¹", "=1+2*EXP(-1)", "≈ (e+2)/e", "1+2 e**-1"],
        ),
        (
            1.0 + 2.0 / E,
            &[r"$1+\frac{2}{e}$", r"\(1 + 2\,\mathrm{e}^{-1}\)", r"1+2\frac1e", "1+2 x 𝑒^-1"],
        ),
        (
            E.powi(-2),
            &["e^{-2}", "exp(-2)", "1/e²", "E^-2", r"\left(\dfrac{1}{e}\right)^2", "(1/e)(1/e)"],
        ),
        (
            0.5,
            &[
                r"\frac12",
                "½",
                "k = 1/2",
                "0{,}5",
                "0.5.",
                "~0.5",
                r"50\%",
                "5 × 10⁻¹",
                "[1 - 1/2]",
            ],
        ),
        (1.5, &["1½", "1 ½", "3(1 - 1/2)", r"3 \cdot 2^{-1}", "6 ÷ 4"]),
        (SQRT_2 / 2.0, &["√2/2", "1/sqrt(2)", r"\frac{\sqrt2}{2}", r"1/\sqrt[4]{4}", "2^(-1/2)"]),
        (2.0 * LN_2, &["2ln2", "2 ln(2)", r"\ln 2^2", "ln(2)^2 * 2/ln 2"]),
        (2.0 * E - PI, &["2e - π", r"2 e-\pi", "-pi + 2e"]),
    ];
    for (value, texts) in cases {
        for text in texts {
            let read = number(text).unwrap_or_else(|cause| panic!("{text} {cause}"));
            assert!((read - value).abs() < 1e-12, "{text} is {read}");
        }
    }
    assert_eq!(
        ["2e-1", "2 e-1", "2e - 1"].map(number),
        [0.2, 2.0 * E - 1.0, 2.0 * E - 1.0].map(Ok)
    );
}

#[test]
fn a_formula_with_two_readings_is_refused() {
    for text in ["1/2e", "1/2(3)", "ln 2e", "0.(3)", "0,1(6)", r"1\frac{1}{2}"] {
        assert!(number(text).unwrap_err().contains("two ways"), "{text}");
    }
    for (text, cause) in [("log 2", "ln"), ("1/e = 0.37", "two sides"), ("ln(-1)", "no finite")] {
        assert!(number(text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn the_argument_of_a_fact_is_left_as_it_is() {
    let lookup = |name: &str, argument: &str| Ok(f64::from((name, argument) == ("mass", "p² ×")));
    assert_close(evaluate("2 mass(p² ×) × exp(2²)", &lookup).unwrap(), 2.0 * E.powi(4));
}

#[test]
fn an_answer_is_the_key_or_its_decimal() {
    let cases: [(f64, &[&str], &[&str]); 8] = [
        (
            33.0 / 128.0,
            &["33/128", "0.25", "0.26", "0.257", "0.258", "25.8%"],
            &["1/4", "0.3", "0.250"],
        ),
        (
            E.powi(-2),
            &["e^-2", "0.13", "0.14", "1.35e-1", "1.4*10^-1"],
            &["1/7", "0.136", "0.1", "27/200"],
        ),
        (0.001, &["0.001", "1e-3", "1/1000", "0.0010"], &["0", "0.00", "0.002", "0.0009"]),
        (0.0498, &["0.050", "0.049"], &["0.05", "0.04", "5%"]),
        (49.0, &["49", "49.00", "7^2"], &["-49", "48.99", "49.01", "48.999"]),
        (-2.0 / 3.0, &["-0.66", "-0.67", "-0.666..."], &["0.67", "-0.68", "-0.7"]),
        (0.7 - 0.4, &["0.3", "3/10"], &["0.29", "0.299"]),
        (2f64.powi(40), &["2^40", "1099511627776"], &["1099511627777", "1.10e12"]),
    ];
    for (key, right, wrong) in cases {
        for (texts, is_right) in [(right, true), (wrong, false)] {
            for text in texts {
                assert_eq!(Typed::read(text).unwrap().equals(key), is_right, "{text} for {key}");
            }
        }
    }
}

#[test]
fn decimals_are_judged_as_long_division_has_them() {
    for (above, below) in (1..60u64).flat_map(|a| (1..60u64).map(move |b| (a, b))) {
        for places in 1..=4 {
            let scaled = above * 10u64.pow(places);
            let (cut, rounded) = (scaled / below, (2 * scaled + below) / (2 * below));
            for digits in cut.saturating_sub(1)..=cut + 2 {
                let text =
                    format!("{:.*}", places as usize, digits as f64 / 10f64.powi(places as i32));
                let is_right = digits * below == scaled
                    || (places >= 2 && digits >= 10 && [cut, rounded].contains(&digits));
                let key = above as f64 / below as f64;
                assert_eq!(Typed::read(&text).unwrap().equals(key), is_right, "{text} for {key}");
            }
        }
    }
}

#[test]
fn a_decimal_stands_for_the_simple_fraction_that_it_abbreviates() {
    let fraction = |text| Typed::read(text).unwrap().as_fraction();
    assert_eq!(
        ["0.33", "0.667", "0.3", "0.34", "33/100"].map(fraction),
        [1. / 3., 2. / 3., 0.3, 0.34, 0.33]
    );
}

#[test]
fn the_reading_that_is_shown_has_the_brackets_that_were_meant() {
    for (text, tex) in [
        ("0,50", "0.50"),
        ("1 + 2e^-1", r"1 + 2 \cdot e^{-1} \approx 1.7358"),
        ("1+2e-1", r"1 + 2 \cdot 10^{-1} = 1.2"),
        ("1/e-1", r"\frac{1}{e} - 1 \approx -0.63212"),
        ("(1-1/2)^2", r"\left(1 - \frac{1}{2}\right)^{2} = 0.25"),
        ("2^20", "2^{20} = 1048576"),
    ] {
        assert_eq!(Typed::tex(text).unwrap(), tex);
    }
}
