//! The code for a plan.

use regex_dfa_runtime::plan::{Coverage, FixedRunData, Lengths, MachineData, Plan, Shortcut, StepperData};

use super::bit_program;
use crate::emit::{Code, byte_string, emit, optional, set_literal};

pub(super) fn print(code: &mut Code, plan: &Plan) {
    let or_machine = if plan.needs_machine() { " || (!input.is_ascii() && run_machine(input))" } else { "" };
    let body = match &plan.shortcut {
        None => format!("{}MACHINE.matches(input)", length_test(plan.lengths)),
        Some(Shortcut::BitParallel(program)) => bit_program::call(program),
        Some(_) => format!("SHORTCUT.matches(input){or_machine}"),
    };
    emit!(code, "#[inline]\nfn matches(input: &[u8]) -> bool {{\n{body}\n}}\n");
    match &plan.shortcut {
        Some(Shortcut::FixedRun(run)) => print_fixed_run(code, run),
        Some(Shortcut::WordSet(words)) => {
            let words = code.word_set(words);
            emit!(code, "const SHORTCUT: rt::WordSet<'static> = {words};");
        }
        Some(Shortcut::BitParallel(program)) => {
            bit_program::print(code, program, plan.coverage == Coverage::Ascii)
        }
        None => return print_machine(code, &plan.machine),
    }
    if plan.needs_machine() {
        let lengths = length_test(plan.lengths);
        emit!(
            code,
            "\n#[inline(never)]\nfn run_machine(input: &[u8]) -> bool {{\n{lengths}MACHINE.matches(input)\n}}\n"
        );
        print_machine(code, &plan.machine);
    }
}

fn length_test(lengths: Lengths) -> String {
    match lengths.most {
        _ if !lengths.rejects_any() => String::new(),
        Some(most) => format!("::core::matches!(input.len(), {}..={most}) && ", lengths.least),
        None => format!("input.len() >= {} && ", lengths.least),
    }
}

fn print_fixed_run(code: &mut Code, run: &FixedRunData) {
    emit!(code, "const SHORTCUT: rt::FixedRun<'static> = rt::FixedRun {{");
    emit!(code, "len: {},\n field_ends: {:#b},\n layers: &[", run.len, run.field_ends);
    for layer in &run.layers {
        emit!(
            code,
            "rt::Layer {{\n low: {},\n high: {},\n }},",
            byte_string(&layer.low),
            byte_string(&layer.high)
        );
    }
    emit!(code, "],\n }};");
}

fn print_machine(code: &mut Code, machine: &MachineData) {
    let table = machine.table.as_ref().map_or("TABLE".into(), |table| code.table(table));
    let (short_stepper, stepper) = (stepper(code, &machine.short_stepper), stepper(code, &machine.stepper));
    let pair_rows = optional(machine.pair_rows.as_ref().map(|(rows, classes)| {
        format!("rt::PairRows {{ rows: {}, classes: {classes} }}", code.data("PAIR_ROWS", rows))
    }));
    emit!(code, "const MACHINE: rt::Machine<'static> = rt::Machine {{");
    emit!(
        code,
        "table: {table},\n short_stepper: rt::Stepper::{short_stepper},\n stepper: rt::Stepper::{stepper},"
    );
    emit!(code, "pair_rows: {pair_rows},\n vectors: rt::Vectors::{:?},\n skips: &[", machine.vectors);
    for skip in &machine.skips {
        let set = set_literal(&skip.set);
        emit!(code, "rt::Skip {{ state: {}, period: {}, set: {set} }},", skip.state, skip.period);
    }
    emit!(code, "],\n }};");
}

fn stepper(code: &mut Code, stepper: &StepperData) -> String {
    match stepper {
        StepperData::Shift(rows) => format!("Shift({})", code.data("SHIFTS", &rows[..])),
        StepperData::Pairs { next, classes } => {
            format!("Pairs {{ next: {}, classes: {classes} }}", code.cells("PAIRS", next))
        }
        StepperData::Chars(narrow) => format!("Chars({})", code.data("NARROW_CLASSES", &narrow[..])),
        StepperData::Nodes(entries) => format!("Nodes({})", code.data("NODES", entries)),
        StepperData::Shuffle | StepperData::Bytes | StepperData::Units => {
            format!("{stepper:?}")
        }
    }
}
