//! `dfa!` and `inspect_dfa!`: read the arguments, build the automaton, plan, print.

mod arguments;
mod bit_program;
mod plain;
mod planned;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_runtime::construction::{Compiled, LanguageData, Options, PatternError, compile, positions_of};
use regex_dfa_runtime::fallback::PositionSetsData;
use regex_dfa_runtime::plan::{Plan, Runner};
use regex_dfa_runtime::support::{ClassRange, Trust};

use crate::arguments::split_crate_path;
use crate::emit::{self, Code, emit};
use arguments::{Arguments, Style};

struct Generated {
    code: String,
    shapes: Vec<&'static str>,
    state_count: usize,
    table_bytes: usize,
}

impl Generated {
    fn new(code: Code, shapes: Vec<&'static str>, state_count: usize) -> Self {
        Self { table_bytes: code.data_bytes(), code: code.finish(), shapes, state_count }
    }
}

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let (generated, error) = generate_or_stub(input);
    let module = emit::module(&crate_path, &generated.code);
    quote!({ #error #module generated::DFA })
}

pub(crate) fn inspect(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let (Generated { code, shapes, state_count, table_bytes }, error) = generate_or_stub(input);
    let plan = shapes.join(", ");
    quote!({ #error #crate_path::__private::new_expansion(#code, #plan, #state_count, #table_bytes) })
}

/// A stand-in of the right type goes with an error, so that one mistake gives one error.
fn generate_or_stub(input: TokenStream) -> (Generated, Option<TokenStream>) {
    match syn::parse2(input).and_then(|arguments| generate(&arguments)) {
        Ok(generated) => (generated, None),
        Err(error) => {
            let stub = compile("", &Options::default()).expect("the empty pattern is valid");
            (print("", &stub, Style::Table), Some(error.into_compile_error()))
        }
    }
}

fn generate(arguments: &Arguments) -> syn::Result<Generated> {
    let (formula, span) = (&arguments.formula, arguments.formula.span());
    let compiled = if arguments.fallback {
        match compile(&formula.text, &arguments.options) {
            Err(error) if error.__has_fallback() => {
                return print_fallback(&formula.text, &arguments.options)
                    .map_err(|error| syn::Error::new(span, error));
            }
            other => other.map_err(|error| syn::Error::new(span, error))?,
        }
    } else {
        formula.compile(&arguments.options)?
    };
    if arguments.style == Style::Match {
        plain::check_size(&compiled.automaton).map_err(|message| syn::Error::new(span, message))?;
    }
    Ok(print(&formula.text, &compiled, arguments.style))
}

fn print(pattern: &str, compiled: &Compiled, style: Style) -> Generated {
    let automaton = &compiled.automaton;
    let plain_language = || LanguageData::new(automaton, automaton.state_count());
    let mut code = Code::default();
    let (language, trust, shapes) = match style {
        Style::Auto => {
            let plan = Plan::new(compiled, Runner::Generated);
            planned::print(&mut code, &plan);
            let shapes = plan.shape_names();
            (plan.language, plan.machine.trust, shapes)
        }
        Style::Match => {
            plain::print_match(&mut code, automaton);
            (plain_language(), Trust::AnyBytes, vec!["direct code"])
        }
        Style::Table => {
            plain::print_table(&mut code, automaton);
            (plain_language(), Trust::AnyBytes, vec!["table"])
        }
    };
    let table = code.table(&language.table);
    emit!(code, "\nconst TABLE: rt::Table<'static> = {table};");
    print_value(&mut code, pattern, trust, "Table(TABLE)", &language.ranges);
    Generated::new(code, shapes, automaton.state_count() - 1)
}

fn print_fallback(pattern: &str, options: &Options) -> Result<Generated, PatternError> {
    let (positions, mut budget) = positions_of(pattern, options)?;
    let sets =
        PositionSetsData::new(&positions, &mut budget).map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let mut code = Code::default();
    let (table, same_until) = (code.position_table(&sets.table), code.cells("SAME_UNTIL", &sets.same_until));
    let (shifts, others) = (code.data("SHIFTS", &sets.shifts), code.data("OTHERS", &sets.others));
    emit!(code, "fn matches(input: &[u8]) -> bool {{\n POSITIONS.matches(input)\n }}");
    emit!(code, "\nconst POSITIONS: rt::PositionSets<'static> = rt::PositionSets {{");
    emit!(code, "table: {table},\n shifts: {shifts},\n others: {others},\n same_until: {same_until},\n }};");
    print_value(&mut code, pattern, Trust::AnyBytes, "Positions(POSITIONS)", &sets.table.ranges);
    Ok(Generated::new(code, vec!["position automaton"], 0))
}

fn print_value(code: &mut Code, pattern: &str, trust: Trust, recognizer: &str, ranges: &[ClassRange]) {
    emit!(
        code,
        "\npub(super) const DFA: rt::Dfa = rt::new_dfa({pattern:?}, &LANGUAGE, matches, rt::Trust::{trust:?});"
    );
    emit!(code, "\nstatic LANGUAGE: rt::Language<'static> = rt::Language {{");
    emit!(code, "recognizer: rt::Recognizer::{recognizer},\n ranges: &[");
    for range in ranges {
        let (first, last) = (range.first.escape_unicode(), range.last.escape_unicode());
        emit!(code, "rt::ClassRange {{ class: {}, first: '{first}', last: '{last}' }},", range.class);
    }
    emit!(code, "],\n }};");
}
