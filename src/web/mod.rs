//! The only code that knows the browser.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn report_panics_on_the_console() {
    console_error_panic_hook::set_once();
}
