//! Which grammar is run on which text.

use regex_dfa_bench_logos::{Scanner, grammars as logos};

use crate::harness::Result;
use crate::inputs::{self, Layout};
use crate::{documents, grammars as ours, syn_sources};

pub struct Workload {
    pub name: &'static str,
    pub ours: Scanner,
    pub logos: Scanner,
    pub input: Input,
}

pub enum Input {
    /// Makes a text to measure throughput on.
    Text(fn() -> Result<String>),
    /// The same, with a lexer for each line.
    Lines(fn() -> String),
    /// A piece that is repeated to two lengths, to measure how the time grows.
    Repeated(&'static str),
}

macro_rules! workloads {
    ($($name:literal: $grammar:ident, $input:expr;)+) => {
        &[$(Workload { name: $name, ours: ours::$grammar, logos: logos::$grammar, input: $input }),+]
    };
}

pub const WORKLOADS: &[Workload] = workloads! {
    "real-config": CONFIG, Input::Text(|| Ok(documents::config()));
    "real-schema": SCHEMA, Input::Text(|| Ok(documents::schema()));
    "real-interface": INTERFACE, Input::Text(|| Ok(documents::interface()));
    "real-assembly": ASSEMBLY, Input::Text(|| Ok(documents::assembly()));
    "real-config-lines": CONFIG, Input::Lines(|| documents::short_lines(&documents::config()));
    "real-sql-lines": SQL, Input::Lines(|| documents::short_lines(&inputs::sql()));
    "habit-vec": COLLECTED, Input::Text(|| Ok(inputs::sql()));
    "habit-clone": CLONING, Input::Text(|| Ok(inputs::sql()));
    "habit-peek": PEEKING, Input::Text(|| Ok(inputs::sql()));
    "habit-morph": MORPHING, Input::Text(|| Ok(inputs::json(Layout::Pretty)));
    "json-pretty": JSON, Input::Text(|| Ok(inputs::json(Layout::Pretty)));
    "json-minified": JSON, Input::Text(|| Ok(inputs::json(Layout::Minified)));
    "rust": RUST, Input::Text(|| Ok(syn_sources::read()?.into_iter().map(|(_, text)| text).collect()));
    "sql": SQL, Input::Text(|| Ok(inputs::sql()));
    "operators": OPERATORS, Input::Text(|| Ok(inputs::operators()));
    "unicode-identifiers": IDENTIFIERS, Input::Text(|| Ok(inputs::identifiers()));
    "scaling-rewind": REWIND, Input::Repeated("a");
    "scaling-open-comment": OPEN_COMMENT, Input::Repeated("/* ");
};
