//! The npm package's exports: plain objects in, plain objects out.

use js_sys::{Array, JSON, Object, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::format::field::Quoted;
use crate::format::json;
use crate::geometry::Position;
use crate::instance::{Instance, Point, Segment};
use crate::options::{Method, Options};

#[wasm_bindgen(typescript_custom_section)]
const INSTANCE_TYPES: &str = r#"
/** Weighted points, and the segments that they must hit. Both are numbered from 0. */
export interface Instance {
    version?: 1;
    title?: string;
    notes?: string;
    points: readonly Point[];
    segments: readonly Segment[];
}

/** A candidate. Coordinates are rounded to 9 decimal places, and are at most 1e9 in size. */
export interface Point {
    x: number;
    y: number;
    /** What picking it costs: 0 or more, and 1 unless given. */
    weight?: number;
    label?: string;
    /** Its value in the fractional solution to round in place of the LP's, such as 0.5 or "1/3". */
    mass?: number | string;
}

/** A closed segment, in any direction. */
export interface Segment {
    from: readonly [number, number];
    to: readonly [number, number];
    /** Whether this is the whole line through the two ends. */
    line?: boolean;
    /** Segments with the same group are one object, their union: one hit serves them all. */
    group?: string;
}
"#;

/// Each option's key, and what its value must be.
const OPTIONS: &[(&str, &str)] = &[
    ("method", "the name of a method"),
    ("seed", "a whole number, 0 or more and below 2^53"),
    ("shifts", "a list of numbers"),
    ("swap", "a whole number, 1 or more"),
    ("gap", "a number"),
    ("timeLimit", "a number of seconds"),
    ("primary", "a whole number, 1 or more"),
    ("direction", "a pair of whole numbers such as [0, 1]"),
    ("spread", "true or false"),
];

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Options")]
    pub type GivenOptions;

    #[wasm_bindgen(js_name = String, catch)]
    fn to_text(value: &JsValue) -> Result<String, JsValue>;

    /// In xtask/npm/flatten.js.
    #[wasm_bindgen(js_name = flattenInstance, catch)]
    fn flatten(instance: &JsValue) -> Result<Option<Vec<f64>>, JsValue>;
}

/// Finds a hitting set. Throws an `Error` that names the cause when the input is bad.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: &JsValue,
    options: Option<GivenOptions>,
) -> Result<JsValue, JsError> {
    let (instance, mut warnings) = read_instance(instance)?;
    let options = match options {
        Some(given) => read_options(&given, &mut warnings)?,
        None => Options::default(),
    };
    let mut solution = crate::solve(&instance, &options)?;
    solution.warnings.splice(..0, warnings);
    Ok(solution.serialize(&Serializer::json_compatible())?)
}

/// Builds one of the paper's constructions, or a seeded random instance.
#[wasm_bindgen(unchecked_return_type = "Instance")]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Recipe")] recipe: &JsValue,
) -> Result<JsValue, JsError> {
    // Through JSON, because only that way is a misspelt key noticed.
    let text = JSON::stringify(recipe).ok().and_then(|text| text.as_string()).unwrap_or_default();
    let recipe = serde_json::from_str(&text).map_err(|cause| {
        let cause = cause.to_string();
        Error::input("the recipe", cause.split(" at line ").next().unwrap_or_default())
    })?;
    JSON::parse(&json::write(&crate::generate(&recipe)?))
        .map_err(|_| Error::input("the recipe", "its instance is too large for JavaScript").into())
}

/// `None` unless it is all plain numbers, and valid.
fn read_numbers(instance: &JsValue) -> Option<Instance> {
    let flat = flatten(instance).ok()??;
    let (points, segments) = flat[1..].split_at_checked(3 * flat[0] as usize)?;
    let at = |pair: &[f64]| Position::new(pair[0], pair[1]).ok();
    let (points, segments) = (points.chunks_exact(3), segments.chunks_exact(5));
    let mut read =
        Instance::new(Vec::with_capacity(points.len()), Vec::with_capacity(segments.len()));
    for numbers in points {
        read.points.push(Point::new(at(numbers)?, numbers[2]));
    }
    for numbers in segments {
        let segment = Segment::new(at(numbers)?, at(&numbers[2..])?);
        read.segments.push(Segment { line: numbers[4] != 0.0, ..segment });
    }
    read.validate().is_ok().then_some(read)
}

/// Anything else goes by way of JSON, so that it reads, or fails, exactly as its file would.
fn read_instance(instance: &JsValue) -> Result<(Instance, Vec<String>), Error> {
    if let Some(instance) = read_numbers(instance) {
        return Ok((instance, Vec::new()));
    }
    let plain = JSON::stringify(instance).ok().and_then(|text| text.as_string());
    // JSON writes NaN as null, which would pass for a value that was left out.
    let text = match plain.filter(|text| !text.contains("null")) {
        Some(text) => text,
        None => careful_json(instance)?,
    };
    json::read(&text).map_err(|error| match error {
        // The caller never saw that text, so its line and column would not help.
        Error::Input { place, cause } => {
            Error::input(place.split(" (line ").next().unwrap_or_default(), cause)
        }
        other => other,
    })
}

/// Slower, but spells out the numbers that JSON has no way to write.
fn careful_json(instance: &JsValue) -> Result<String, Error> {
    let spell_out = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(|_, value: JsValue| {
        let unwritable = value.is_bigint() || value.as_f64().is_some_and(|n| !n.is_finite());
        if unwritable { to_text(&value).map_or(value, JsValue::from) } else { value }
    });
    match JSON::stringify_with_replacer(instance, spell_out.as_ref()) {
        Ok(text) => Ok(text.as_string().unwrap_or_else(|| "null".into())),
        Err(thrown) => {
            let thrown = to_text(&thrown).unwrap_or_default();
            let first_line = thrown.lines().next().unwrap_or_default();
            Err(Error::input("the instance", format!("it is not plain data ({first_line})")))
        }
    }
}

fn read_options(given: &JsValue, warnings: &mut Vec<String>) -> Result<Options, Error> {
    let not_plain = || Error::input("the options", "expected an object such as {seed: 1}");
    if !given.is_object() || Array::is_array(given) {
        return Err(not_plain());
    }
    // Keys are added one at a time, so that a refusal is known to be about the latest.
    let (accepted, mut options) = (Object::new(), Options::default());
    for key in Reflect::own_keys(given).map_err(|_| not_plain())? {
        let Some(name) = key.as_string() else { continue };
        let Some(&(name, expected)) = OPTIONS.iter().find(|(known, _)| *known == name) else {
            let known: Vec<_> = OPTIONS.iter().map(|&(known, _)| known).collect();
            let (name, known) = (Quoted(&name), known.join(", "));
            warnings
                .push(format!("the unknown option {name} was ignored; the options are {known}"));
            continue;
        };
        let value = Reflect::get(given, &key).map_err(|_| not_plain())?;
        if value.is_null_or_undefined() {
            continue;
        }
        if let ("method", Some(method)) = (name, value.as_string()) {
            method.parse::<Method>()?;
        }
        Reflect::set(&accepted, &key, &value).map_err(|_| not_plain())?;
        options = serde_wasm_bindgen::from_value(accepted.clone().into()).map_err(|_| {
            let kind = value.js_typeof().as_string().unwrap_or_default();
            let shown = to_text(&value).unwrap_or_default();
            Error::option(name, format!("must be {expected}, not the {kind} {}", Quoted(&shown)))
        })?;
    }
    Ok(options)
}
