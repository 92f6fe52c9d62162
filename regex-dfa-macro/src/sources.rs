//! The files and variables that an expansion has read. Its output names them again, so that Cargo rebuilds
//! when one changes.

use std::cell::RefCell;

use proc_macro2::TokenStream;

use crate::emit;

thread_local! {
    /// The calls that read them, since the output of the last expansion.
    static CALLS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Notes that the standard macro `name` has been done for `argument`.
pub(crate) fn note(name: &str, argument: String) {
    CALLS.with_borrow_mut(|calls| {
        calls.push(format!("const _: () = {{ let _ = ::core::{name}!({argument:?}); }};"))
    });
}

/// Items for all that has been noted, which is then forgotten.
pub(crate) fn take() -> TokenStream {
    emit::tokens(&CALLS.take().concat())
}
