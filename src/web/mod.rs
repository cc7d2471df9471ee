//! The only code that knows the browser.

#[cfg(feature = "explorer")]
mod page;
// The page has its own exports, and is the lighter without these.
#[cfg(not(all(feature = "explorer", target_arch = "wasm32")))]
mod package;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn report_panics_on_the_console() {
    console_error_panic_hook::set_once();
}
