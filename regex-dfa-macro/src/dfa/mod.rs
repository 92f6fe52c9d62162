//! `dfa!` and `inspect_dfa!`: read the arguments, build the automaton, plan, print.

mod arguments;
mod bit_program;
mod plain;
mod planned;

use proc_macro2::TokenStream;
use quote::quote;
use regex_dfa_runtime::construction::{Compiled, LanguageData, Options, compile};
use regex_dfa_runtime::plan::{Plan, Runner};
use regex_dfa_runtime::support::Trust;

use crate::arguments::split_crate_path;
use crate::emit::{self, Code, emit};
use arguments::{Arguments, Style};

struct Generated {
    code: String,
    shapes: Vec<&'static str>,
    state_count: usize,
    table_bytes: usize,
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
    let compiled = formula.compile(&arguments.options)?;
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
    emit!(
        code,
        "\npub(super) const DFA: rt::Dfa = rt::new_dfa({pattern:?}, &LANGUAGE, matches, rt::Trust::{trust:?});"
    );
    print_language(&mut code, &language);
    Generated {
        state_count: automaton.state_count() - 1,
        table_bytes: code.data_bytes(),
        code: code.finish(),
        shapes,
    }
}

fn print_language(code: &mut Code, language: &LanguageData) {
    let table = code.table(&language.table);
    emit!(code, "\nconst TABLE: rt::Table<'static> = {table};");
    emit!(code, "\nstatic LANGUAGE: rt::Language<'static> = rt::Language {{\n table: TABLE,\n ranges: &[");
    for range in &language.ranges {
        let (first, last) = (range.first.escape_unicode(), range.last.escape_unicode());
        emit!(code, "rt::ClassRange {{ class: {}, first: '{first}', last: '{last}' }},", range.class);
    }
    emit!(code, "],\n }};");
}
