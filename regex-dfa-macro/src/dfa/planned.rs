//! The code for a plan.

use regex_dfa_compiler::dfa::{Lengths, Plan, Shortcut};
use regex_dfa_tables::dfa::Language;

use super::bit_program;
use crate::emit::{Code, emit};
use crate::steps;

/// Prints `matches`, and the tables that it needs beside the language's. A caller that has code of its own
/// for `long_input` spares the program the machine's.
pub(crate) fn print(code: &mut Code, plan: &Plan, long_input: Option<&str>) {
    let call = match long_input {
        Some(call) => {
            format!(
                "if input.len() <= rt::SHORT_INPUT {{ rt::small_machine(&MACHINE, input) }} else {{ {call} }}"
            )
        }
        None => String::from(
            "rt::machine(&MACHINE, &SHARED_MACHINE, |_, state, input| rt::step_over(&MACHINE, state, input), input)",
        ),
    };
    let run_machine = format!("{}{call}", length_test(plan.lengths));
    let or_machine = if plan.needs_machine() { " || (!input.is_ascii() && run_machine(input))" } else { "" };
    let body = match &plan.shortcut {
        None => run_machine.clone(),
        Some(Shortcut::BitParallel(program)) => bit_program::call(program),
        Some(Shortcut::Steps(_)) => "rt::by_steps(Pattern, input, run_machine)".into(),
        Some(Shortcut::FixedRun(_)) => format!("rt::fixed_run(&SHORTCUT, input){or_machine}"),
        Some(Shortcut::WordSet(_)) => format!("SHORTCUT.contains(input){or_machine}"),
    };
    emit!(code, "\n#[inline]\nfn matches(input: &[u8]) -> bool {{\n{body}\n}}");
    match &plan.shortcut {
        Some(Shortcut::FixedRun(run)) => code.constant("SHORTCUT", "FixedRun", run),
        Some(Shortcut::WordSet(words)) => code.constant("SHORTCUT", "WordSet", words),
        Some(Shortcut::BitParallel(program)) => bit_program::print(code, program, plan),
        Some(Shortcut::Steps(list)) => steps::print(code, "Pattern", list),
        None => {}
    }
    if plan.needs_machine() {
        if plan.shortcut.is_some() {
            emit!(code, "\n#[inline(never)]\nfn run_machine(input: &[u8]) -> bool {{\n{run_machine}\n}}");
        }
        code.constant("MACHINE", "Machine", &plan.machine);
        if long_input.is_none() {
            emit!(code, "\nstatic SHARED_MACHINE: rt::Machine<'static> = MACHINE;");
        }
    }
}

/// The name of the function that tests `matches` and the count of `language`. It prints one if there is a count.
pub(crate) fn with_count(code: &mut Code, language: &Language<'_>) -> &'static str {
    let Some(counter) = language.counter else { return "matches" };
    let count = code.value("COUNT", &counter.count);
    emit!(
        code,
        "#[inline]\nfn matches_in_count(input: &[u8]) -> bool {{\nconst {{ {count} }}.allows(input) && matches(input)\n}}\n"
    );
    "matches_in_count"
}

fn length_test(lengths: Lengths) -> String {
    match lengths.most {
        _ if !lengths.rejects_any() => String::new(),
        Some(most) => format!("::core::matches!(input.len(), {}..={most}) && ", lengths.least),
        None => format!("input.len() >= {} && ", lengths.least),
    }
}
