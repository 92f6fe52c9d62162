//! `dfa!` and `inspect_dfa!`: read the arguments, build the automaton, plan, print.

mod arguments;
mod bit_program;
mod plain;
pub(crate) mod planned;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{
    Compiled, Options, PatternError, compile, compile_counted, positions_of,
};
use regex_dfa_compiler::dfa::{Plan, Runner, fallback_language, plain_language};
use regex_dfa_tables::dfa::{Language, Recognizer, Trust};
use syn::Error;
use syn::parse::Parser;

use crate::arguments::split_crate_path;
use crate::emit::{self, Code, emit};
use crate::{errors, sources};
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
    quote!({ #error #module __regex_dfa::DFA })
}

pub(crate) fn inspect(input: TokenStream) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let (Generated { code, shapes, state_count, table_bytes }, error) = generate_or_stub(input);
    let plan = shapes.join(", ");
    let sources = sources::take();
    quote!({ #error #sources #crate_path::__private::new_expansion(#code, #plan, #state_count, #table_bytes) })
}

/// A stand-in of the right type goes with an error, so that one mistake gives one error.
fn generate_or_stub(input: TokenStream) -> (Generated, TokenStream) {
    match Arguments::parse.parse2(input).and_then(|arguments| generate(&arguments)) {
        Ok(generated) => (generated, TokenStream::new()),
        Err(error) => {
            let stub = compile("", &Options::default()).expect("the empty pattern is valid");
            (print("", &stub, Style::Table), errors::to_tokens(error))
        }
    }
}

fn generate(arguments: &Arguments) -> syn::Result<Generated> {
    let (formula, span) = (&arguments.formula, arguments.formula.span());
    let compiled = match formula.lone_pattern().filter(|_| arguments.fallback) {
        Some(pattern) => match compile(&pattern.value, &arguments.options) {
            Err(error) if error.__has_fallback() => {
                return print_fallback(&pattern.value, &arguments.options)
                    .map_err(|error| pattern.error(error));
            }
            other => other.map_err(|error| pattern.error(error))?,
        },
        None => formula.compile(&arguments.options, compile_counted)?,
    };
    if arguments.style == Style::Match {
        plain::check_size(&compiled.automaton).map_err(|message| Error::new(span, message))?;
    }
    Ok(print(&formula.text(), &compiled, arguments.style))
}

fn print(pattern: &str, compiled: &Compiled, style: Style) -> Generated {
    let (automaton, arena, mut code) = (&compiled.automaton, Arena::default(), Code::default());
    let shapes = if style == Style::Auto {
        let plan = Plan::new(compiled, Runner::Generated, &arena);
        print_value(&mut code, pattern, plan.trust, &plan.language);
        planned::print(&mut code, &plan, None);
        plan.shape_names()
    } else {
        let (print, shape): (fn(_, _), _) = if style == Style::Match {
            (plain::print_match, "direct code")
        } else {
            (plain::print_table, "table")
        };
        print(&mut code, automaton);
        emit!(code, "");
        print_value(&mut code, pattern, Trust::AnyBytes, &plain_language(compiled, &arena));
        vec![shape]
    };
    Generated::new(code, shapes, automaton.state_count() - 1)
}

fn print_fallback(pattern: &str, options: &Options) -> Result<Generated, PatternError> {
    let ((positions, mut budget), arena, mut code) =
        (positions_of(pattern, options)?, Arena::default(), Code::default());
    let language = fallback_language(&positions, &mut budget, &arena)
        .map_err(|exceeded| exceeded.in_pattern(pattern))?;
    emit!(code, "fn matches(input: &[u8]) -> bool {{\n rt::position_sets(&POSITIONS, input)\n }}\n");
    print_value(&mut code, pattern, Trust::AnyBytes, &language);
    Ok(Generated::new(code, vec!["position automaton"], 0))
}

fn print_value(code: &mut Code, pattern: &str, trust: Trust, language: &Language) {
    let matcher = planned::with_count(code, language);
    emit!(
        code,
        "pub(super) const DFA: rt::Dfa = rt::new_dfa({pattern:?}, &LANGUAGE, {matcher}, rt::Trust::{trust:?});"
    );
    match &language.recognizer {
        Recognizer::Table(table) => code.constant("TABLE", "Table", table),
        Recognizer::Positions(sets) => code.constant("POSITIONS", "PositionSets", sets),
    }
    let language = code.value("LANGUAGE", language);
    emit!(code, "\nstatic LANGUAGE: rt::Language<'static> = {language};");
}
