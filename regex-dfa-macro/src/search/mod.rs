//! `regex!` and `regex_set!`: read the arguments, plan the search, and print the plan. The runtime's
//! `Searcher::new` then links it with its code, when the constant is evaluated.

mod arguments;
mod cache;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Haystack, Limits, Options, compile_prefix};
use regex_dfa_compiler::dfa::{self, Runner};
use regex_dfa_compiler::search::{Platform, SearchOptions, SetPlan, plan, plan_any, plan_set};
use regex_dfa_tables::dfa::Trust;
use regex_dfa_tables::search::{Anchor, Plan, StepSearch, Strategy};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result};

use crate::arguments::split_crate_path;
use crate::dfa::planned;
use crate::emit::{self, Code, emit};
use crate::pattern::Pattern;
use crate::{errors, steps};
use arguments::Arguments;

/// A pattern that is anchored at both ends gets a validator if that is this quick to build.
const VALIDATOR_LIMITS: Limits = Limits { max_states: 300, max_work: 1_000_000 };

/// So does one with look-around that is anchored at the start. It gains more, and may cost more.
const LOOK_AROUND_LIMITS: Limits = Limits { max_states: 2000, max_work: 10_000_000 };

/// In a longer haystack, a search may stop long before a validator would.
const LONGEST_VALIDATED: usize = 512;

/// The members of a set share the statics of so many patterns, but each has this fraction of one's at least.
const SET_SHARES: usize = 16;

pub(crate) fn expand(input: TokenStream, platform: Platform) -> TokenStream {
    expand_with(input, platform, Arguments::of_regex, print_regex)
}

pub(crate) fn expand_set(input: TokenStream, platform: Platform) -> TokenStream {
    expand_with(input, platform, Arguments::of_set, print_set)
}

/// Takes the arguments of sets, each in brackets, and gives one regex for all their patterns.
pub(crate) fn expand_any(input: TokenStream, platform: Platform) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    match Arguments::of_sets.parse2(input).and_then(|sets| print_any(&sets, platform)) {
        Ok(code) => {
            let module = emit::module(&crate_path, &code);
            quote!({ #module __regex_dfa::REGEX })
        }
        Err(error) => {
            let error = errors::to_tokens(error);
            quote!({ #error ::core::unreachable!() })
        }
    }
}

fn expand_with(
    input: TokenStream,
    platform: Platform,
    parse: fn(ParseStream) -> Result<Arguments>,
    print: fn(&Arguments) -> Result<String>,
) -> TokenStream {
    let (crate_path, input) = split_crate_path(input);
    let printed = parse.parse2(input.clone()).and_then(|mut arguments| {
        arguments.search.platform = platform;
        print(&arguments)
    });
    let (code, error) = match printed {
        Ok(code) => (code, TokenStream::new()),
        Err(error) => {
            // Read off the tokens, so that the stand-in has the right type.
            let mut search = SearchOptions::default();
            if input.into_iter().any(|token| matches!(token, TokenTree::Ident(name) if name == "bytes")) {
                search.options.input = Haystack::Bytes;
            }
            let stand_in =
                Arguments { patterns: vec![Pattern::new(String::new(), Span::call_site())], search };
            (print(&stand_in).expect("the empty pattern is valid"), errors::to_tokens(error))
        }
    };
    let module = emit::module(&crate_path, &code);
    quote!({ #error #module __regex_dfa::REGEX })
}

fn plan_of<'a>(pattern: &Pattern, search: &SearchOptions, arena: &'a Arena) -> Result<Plan<'a>> {
    plan(&pattern.value, search, arena).map_err(|error| pattern.error(error))
}

/// An expression for the searcher `name`. Its cache, if it needs one, takes about `share` words.
fn searcher(code: &mut Code, name: &str, plan: &Plan<'_>, share: usize, platform: Platform) -> String {
    let is_seldom_used = matches!(plan.strategy, Strategy::LookAround(around) if around.tagged.is_some());
    let share = if is_seldom_used { share.min(cache::WORDS_OF_PATTERN / SET_SHARES) } else { share };
    let cache = cache::print(code, &format!("{name}_CACHE"), plan.least_cache_words(), share, platform);
    let steps = plan.steps.map_or("None", |search| {
        print_steps(code, search);
        "Some(&Steps)"
    });
    format!(
        "rt::Searcher::new({}, rt::Option::{steps}, {cache})",
        code.value("PLAN", &Plan { steps: None, ..*plan })
    )
}

fn print_steps(code: &mut Code, search: &StepSearch<'_>) {
    steps::print(code, "Steps", &search.steps);
    let groups = search.groups;
    emit!(
        code,
        "\nimpl rt::StepSearcher for Steps {{
        fn attempt(&self, haystack: &[u8], start: usize, receiver: rt::Receiver<'_>) -> rt::SearchOutcome {{
        rt::try_start::<{groups}>(Self, {groups}, haystack, start, receiver)
        }}
        }}\n"
    );
}

fn print_searcher(code: &mut Code, name: &str, plan: &Plan<'_>, share: usize, platform: Platform) {
    let searcher = searcher(code, name, plan, share, platform);
    emit!(code, "static {name}: rt::Searcher<'static> = {searcher};");
}

/// Prints `is_match` in the shapes of `dfa!`, if that pays, and gives the name of the function.
fn print_validator(
    code: &mut Code,
    plan: &Plan<'_>,
    search: &SearchOptions,
    arena: &Arena,
) -> Option<&'static str> {
    (search.platform == Platform::Hosted && search.line_terminator.is_none() && !search.is_unfiltered)
        .then_some(())?;
    let mut long_input = String::from("SEARCHER.is_match(input)");
    let limits = match plan.strategy {
        Strategy::LookAround(around) if around.anchor == Anchor::Start => {
            long_input = format!(
                "if input.len() <= {LONGEST_VALIDATED} {{ rt::small_machine(&MACHINE, input) }} else {{ {long_input} }}"
            );
            LOOK_AROUND_LIMITS
        }
        _ if plan.is_whole && !plan.is_fallback => VALIDATOR_LIMITS,
        _ => return None,
    };
    let compiled = compile_prefix(plan.pattern, &Options { limits, ..search.options.clone() })?;
    let validator = dfa::Plan::new(&compiled, Runner::Generated, arena);
    (search.options.input == Haystack::Text || validator.trust == Trust::AnyBytes).then_some(())?;
    planned::print(code, &validator, Some(&long_input));
    Some(planned::with_count(code, &validator.language))
}

/// The first part of the names of a type and of its constructor.
fn prefixes(search: &SearchOptions) -> (&'static str, &'static str) {
    if search.options.input == Haystack::Text { ("", "") } else { ("Bytes", "bytes_") }
}

fn print_regex(Arguments { patterns, search }: &Arguments) -> Result<String> {
    let (arena, mut code, (upper, lower)) = (Arena::default(), Code::default(), prefixes(search));
    let plan = plan_of(&patterns[0], search, &arena)?;
    print_searcher(&mut code, "SEARCHER", &plan, cache::WORDS_OF_PATTERN, search.platform);
    let validator = print_validator(&mut code, &plan, search, &arena)
        .map_or("None".into(), |name| format!("Some({name})"));
    emit!(
        code,
        "pub(super) const REGEX: rt::{upper}Regex = rt::new_{lower}regex(&SEARCHER, rt::Option::{validator});"
    );
    Ok(code.finish())
}

/// The searcher is no static, since its code would then be compiled even if the program never searched.
fn print_any(sets: &[Arguments], platform: Platform) -> Result<String> {
    let search =
        &SearchOptions { platform, ..sets.first().map(|set| set.search.clone()).unwrap_or_default() };
    let (arena, mut code, (upper, lower)) = (Arena::default(), Code::default(), prefixes(search));
    let texts: Vec<_> = sets
        .iter()
        .flat_map(|set| {
            set.patterns.iter().map(|pattern| (pattern.value.as_str(), set.search.options.flags().dialect))
        })
        .collect();
    let plan = plan_any(&texts, search, &arena).map_err(|error| Error::new(Span::call_site(), error))?;
    let searcher = searcher(&mut code, "SEARCHER", &plan, cache::WORDS_OF_PATTERN, search.platform);
    emit!(code, "const SEARCHER: &rt::Searcher<'static> = &{searcher};");
    emit!(
        code,
        "pub(super) const REGEX: rt::{upper}Regex = rt::new_{lower}regex(SEARCHER, rt::Option::None);"
    );
    Ok(code.finish())
}

fn print_set(Arguments { patterns, search }: &Arguments) -> Result<String> {
    let (arena, mut code, (upper, lower)) = (Arena::default(), Code::default(), prefixes(search));
    let as_member = &SearchOptions { is_member: true, ..search.clone() };
    let members =
        patterns.iter().map(|pattern| plan_of(pattern, as_member, &arena)).collect::<Result<Vec<_>>>()?;
    let texts: Vec<_> = patterns.iter().map(|pattern| pattern.value.as_str()).collect();
    let SetPlan { set, unions } =
        plan_set(&texts, search, &arena).map_err(|error| Error::new(Span::call_site(), error))?;

    let with_cache = members.iter().filter(|plan| plan.least_cache_words() > 0).count();
    let member_share = cache::WORDS_OF_PATTERN / with_cache.div_ceil(SET_SHARES).clamp(1, SET_SHARES);
    // All members' states are in the DFAs that they share.
    let shared_share = cache::WORDS_OF_PATTERN * members.len().div_ceil(SET_SHARES).clamp(1, SET_SHARES);
    let mut print_all = |prefix: &str, plans: &[Plan<'_>], share: usize| {
        let mut references = Vec::new();
        for (index, plan) in plans.iter().enumerate() {
            print_searcher(&mut code, &format!("{prefix}_{index}"), plan, share, search.platform);
            references.push(format!("&{prefix}_{index}"));
        }
        references.join(", ")
    };
    let (members, unions) =
        (print_all("MEMBER", &members, member_share), print_all("UNION", &unions, shared_share));
    let least = set.pass.map_or(0, |pass| pass.program.lazy_words());
    let cache = cache::print(&mut code, "PASS_CACHE", least, shared_share, search.platform);
    let set = code.value("SET", &set);
    emit!(
        code,
        "static SET: rt::StaticSet = rt::StaticSet::new({set}, {cache}, &[{members}], &[{unions}], &{texts:?});"
    );
    emit!(code, "pub(super) const REGEX: rt::{upper}RegexSet = rt::new_{lower}regex_set(&SET);");
    Ok(code.finish())
}
