//! Lines of code and their data.

use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::quote;

use super::literals::{self, byte_string};
use crate::sources;

/// Lines of code, indented by their brackets, and the static data that they refer to.
#[derive(Default)]
pub(crate) struct Code {
    text: String,
    depth: usize,
    /// The expression and the name of each table that is a constant.
    pub(super) constants: Vec<(String, &'static str)>,
    /// The expression of each table that is a static.
    pub(super) references: Vec<String>,
    statics: Vec<(String, Vec<u8>)>,
}

/// Adds formatted lines to a [`Code`].
macro_rules! emit {
    ($code:expr, $($format:tt)*) => {
        $code.lines(format_args!($($format)*))
    };
}

pub(crate) use emit;

impl Code {
    pub(crate) fn lines(&mut self, lines: impl Display) {
        for line in lines.to_string().split('\n').map(str::trim) {
            self.depth -= usize::from(line.starts_with(['}', ']', ')']));
            if !line.is_empty() {
                self.text.push_str(&"    ".repeat(self.depth));
            }
            self.text.push_str(line);
            self.text.push('\n');
            self.depth += usize::from(line.ends_with(['{', '[', '(']));
        }
    }

    /// An expression for a reference to a static array of `bytes`. Equal arrays are stored once.
    pub(crate) fn data(&mut self, name: &str, bytes: &[u8]) -> String {
        if bytes.len() <= 24 {
            return byte_string(bytes);
        }
        let index = self.statics.iter().position(|(_, known)| known == bytes).unwrap_or_else(|| {
            let is_taken = self.statics.iter().any(|(known, _)| known == name);
            let name = if is_taken { format!("{name}_{}", self.statics.len()) } else { name.into() };
            self.statics.push((name, bytes.into()));
            self.statics.len() - 1
        });
        format!("&{}.0", self.statics[index].0)
    }

    pub(crate) fn data_bytes(&self) -> usize {
        self.statics.iter().map(|(_, bytes)| bytes.len()).sum()
    }

    /// The code, followed by its data.
    pub(crate) fn finish(self) -> String {
        let mut text = self.text;
        for (name, bytes) in self.statics {
            let literal = literals::long_byte_string(&bytes);
            text +=
                &format!("\nstatic {name}: rt::Aligned<[u8; {}]> = rt::Aligned(*{literal});\n", bytes.len());
        }
        text
    }
}

/// The tokens of generated `code`. rustc reads them directly, as proc-macro2 would read them twice.
pub(crate) fn tokens(code: &str) -> TokenStream {
    code.parse::<proc_macro::TokenStream>().expect("generated code has balanced brackets").into()
}

/// Puts `code` in a module `__regex_dfa`, where none of the user's names is in scope, and where `rt`
/// is the library's hidden half.
pub(crate) fn module(crate_path: &TokenStream, code: &str) -> TokenStream {
    let items = tokens(code);
    let sources = sources::take();
    quote! {
        mod __regex_dfa {
            use #crate_path::__private as rt;
            #items
            #sources
        }
    }
}
