//! The functions for a plan. All are `#[inline]`, so that only those which a program calls are compiled.

use regex_dfa_compiler::split::{CasePlan, Fallback, Selector, WholePlan};
use regex_dfa_tables::search::{InnerGroup, SpanNfa};

use crate::emit::{Code, emit};
use crate::steps;

/// A Pike VM finds all groups in one pass if that takes no more words.
const WORDS_FOR_ONE_PASS: usize = 640;

const SIGNATURE: &str = "(input: &[u8], fields: &mut Fields)";
const PART_HEAD: &str = "#[inline]
    pub(super) fn split_part(haystack: &[u8], span: (usize, usize), behinds: &mut [rt::Behind], fields: &mut Fields) -> rt::Option<usize>";

/// Expressions for where a case is to match.
#[derive(Clone, Copy)]
struct Place<'a> {
    haystack: &'a str,
    span: &'a str,
    behind: &'a str,
}

impl Place<'_> {
    const WHOLE: Self = Self { haystack: "input", span: "(0, input.len())", behind: "{ rt::Behind::START }" };
}

pub(super) struct Printer<'c> {
    pub code: &'c mut Code,
    pub keeps_rounds: bool,
}

impl Printer<'_> {
    /// Prints the function `name`, which gives the first case that matches. Its types are called `steps`.
    pub(super) fn whole(&mut self, name: &str, steps: &str, plan: &WholePlan<'_>) {
        let tests: Vec<_> = (0..)
            .zip(&plan.cases)
            .map(|(index, case): (usize, _)| self.case(&format!("{steps}{index}"), case, Place::WHOLE))
            .collect();
        let body = match &plan.selector {
            Some(selector)
                if tests.len() != 1 || !(1..selector.undecided).contains(&selector.table.start) =>
            {
                self.code.constant("TABLE", "Table", &selector.table);
                let outcomes = self.code.value("OUTCOMES", &selector.outcomes);
                let arms: String = tests
                    .iter()
                    .enumerate()
                    .map(|(case, test)| format!("{} => {test},\n", case + 1))
                    .collect();
                format!(
                    "let case = const {{ {outcomes} }}.get(rt::select(&TABLE, {}, input));
                    let has_matched = match case {{\n{arms}_ => false,\n}};
                    has_matched.then(|| case - 1)",
                    selector.undecided
                )
            }
            _ => in_turn(&tests, "*fields = Fields::new();\n"),
        };
        emit!(
            self.code,
            "\n#[inline(always)]\npub(super) fn {name}{SIGNATURE} -> rt::Option<usize> {{\nlet _ = (input, &fields);\n{body}\n}}"
        );
    }

    /// An expression for whether `case` matches at `place`. The type of its steps is called `name`.
    fn case(&mut self, name: &str, case: &CasePlan<'_>, place: Place<'_>) -> String {
        let mut test = self.case_with_markers(name, case, place);
        if let Some(count) = &case.count {
            test = format!(
                "(const {{ {} }}).allows({}) && {test}",
                self.code.value("COUNT", count),
                place.haystack
            );
        }
        if case.inner_groups.is_empty() {
            return test;
        }
        let (words, inner) =
            (InnerGroup::least_cache_words(case.inner_groups), self.code.value("INNER", &case.inner_groups));
        format!("{test} && rt::resolve_fields::<{words}, _>({inner}, {}, fields)", place.haystack)
    }

    fn case_with_markers(&mut self, name: &str, case: &CasePlan<'_>, place: Place<'_>) -> String {
        let fallback = case.fallback.as_ref().map(|fallback| match fallback {
            Fallback::Tagged(dfa) => {
                let registers = dfa.registers.next_power_of_two().max(16);
                format!("rt::split_by_dfa::<{registers}, _>({}, input, fields)", self.code.value("DFA", dfa))
            }
            Fallback::Nfa(nfa) => self.by_nfa(nfa, place),
        });
        let Some(list) = &case.steps else { return fallback.unwrap_or_else(|| "true".into()) };
        steps::print(self.code, name, list);
        match fallback {
            // The fallback gets fields of its own, so that those of the steps can stay in registers.
            Some(fallback) => {
                format!(
                    "rt::Walk::split({name}, input, fields).unwrap_or_else(|_| fields.replace(|fields| {fallback}))"
                )
            }
            None => format!("rt::Walk::split({name}, input, fields).unwrap_or(false)"),
        }
    }

    fn by_nfa(&mut self, nfa: &&SpanNfa<'_>, Place { haystack, span, behind }: Place<'_>) -> String {
        let place = format!("{haystack}, {span}, &mut {behind}");
        let table = self.code.value("NFA", nfa);
        if self.keeps_rounds {
            format!("rt::split_rounds_by_nfa({table}, {place}, fields)")
        } else {
            format!("rt::split_by_nfa::<{}, _>({table}, {place}, fields)", words(nfa))
        }
    }

    /// An expression for where the DFA stops.
    pub(super) fn stop_of_dfa(&mut self, selector: &Selector<'_>) -> String {
        let of = if selector.is_simple { "of_simple" } else { "of" };
        let (table, ranges) =
            (self.code.value("TABLE", &selector.table), self.code.value("RANGES", &selector.ranges));
        emit!(self.code, "\nstatic LANGUAGE: (rt::Table<'static>, &[rt::ClassRange]) = ({table}, {ranges});");
        format!("rt::Stop::{of}(&LANGUAGE, input)")
    }

    /// An expression for where the last of the `nfas` stops.
    pub(super) fn stop_of_nfas(&mut self, nfas: &[&SpanNfa<'_>]) -> String {
        let words = nfas.iter().map(|nfa| words(nfa)).max().unwrap_or(0);
        format!("rt::stop_of_nfas::<{words}>({}, input)", self.code.value("NFA", &nfas))
    }

    /// Prints `stop`, given the expression for where the automata stop.
    pub(super) fn stop(&mut self, mut stop: String, plan: &WholePlan<'_>) {
        if let [CasePlan { count: Some(count), .. }] = &plan.cases[..] {
            stop = format!("{stop}.within(&{}, input)", self.code.value("COUNT", count));
        }
        emit!(self.code, "\n#[inline(always)]\npub(super) fn stop(input: &[u8]) -> rt::Stop {{\n{stop}\n}}");
    }

    /// Prints `split_part` as a call of the function `whole`.
    pub(super) fn part_by(&mut self, whole: &str) {
        emit!(
            self.code,
            "\npub(super) const BEHINDS: [rt::Behind; 0] = [];
            \n{PART_HEAD} {{
            let _ = behinds;
            let case = {whole}(haystack.get(span.0..span.1)?, fields);
            fields.move_to(span.0);
            case
            }}"
        );
    }

    pub(super) fn part_in_context(&mut self, cases: &[CasePlan<'_>]) {
        let test = |(index, case)| {
            self.case(
                "",
                case,
                Place { haystack: "haystack", span: "span", behind: &format!("behinds[{index}]") },
            )
        };
        let (count, tests) = (cases.len(), cases.iter().enumerate().map(test).collect::<Vec<_>>());
        emit!(self.code, "\npub(super) const BEHINDS: [rt::Behind; {count}] = [rt::Behind::START; {count}];");
        emit!(self.code, "\n{PART_HEAD} {{\n{}\n}}", in_turn(&tests, ""));
    }
}

/// Statements that give the index of the first of `tests` that passes, with `reset` between them.
fn in_turn(tests: &[String], reset: &str) -> String {
    let test = |(case, test)| format!("if {test} {{\nreturn rt::Option::Some({case});\n}}\n");
    tests.iter().enumerate().map(test).collect::<Vec<_>>().join(reset) + "rt::Option::None"
}

fn words(nfa: &SpanNfa<'_>) -> usize {
    let program = nfa.program;
    program.pike_words(program.groups).min(WORDS_FOR_ONE_PASS).max(program.pike_words(1))
}
