//! The code of a lexer's fast path.
//!
//! A state that one place leads to is nested there. The others are arms of one `loop { match }`,
//! so the stack stays constant in any build.

use std::collections::BTreeSet;

use regex_dfa_runtime::construction::{ClassId, StateId};
use regex_dfa_runtime::grammar::{Block, Move, OperatorsData, Scanner};
use regex_dfa_runtime::plan::Bytes;

use crate::emit::{Code, byte, byte_ranges, byte_set, emit};

const DEEPEST: usize = 16;
const GENERAL: &str = "return rt::Hit::none(start)";
const SIGNATURE: &str =
    "#[inline(always)]\npub(super) fn scan(input: &[u8], mut at: usize, entry: usize) -> rt::Hit {";

pub(super) fn print(code: &mut Code, scanner: Option<&Scanner>) {
    let Some(scanner) = scanner else {
        return emit!(
            code,
            "pub(super) fn scan(_: &[u8], at: usize, _: usize) -> rt::Hit {{\nrt::Hit::none(at)\n}}"
        );
    };
    let mut incoming = vec![0; scanner.blocks.len()];
    for (from, block) in scanner.blocks.iter().enumerate() {
        for step in block.arms.iter().map(|arm| arm.1).chain(block.wide.iter().map(|arm| arm.1)) {
            if let Move::Go(to) | Move::GoChar(to) = step {
                incoming[to.index()] += if to.index() == from { 2 } else { 1 };
            }
        }
    }
    let starts: BTreeSet<_> = scanner.starts.iter().copied().collect();
    let first = if starts.len() == 1 {
        scanner.starts[0].0.to_string()
    } else {
        let table = code.cells(
            "ENTRIES",
            &regex_dfa_runtime::construction::CellsData::new(
                &scanner.starts.iter().map(|start| start.0).collect::<Vec<_>>(),
            ),
        );
        format!("{table}.get(entry)")
    };
    emit!(
        code,
        "{SIGNATURE}\n let mut start = at;\n let mut state: usize = {first};\n loop {{\n state = match state {{"
    );
    let mut printer =
        Printer { code, scanner, incoming, pending: starts.iter().copied().collect(), arms: starts };
    while let Some(state) = printer.pending.pop() {
        emit!(printer.code, "{} => {{", state.0);
        printer.block(state, 0);
        emit!(printer.code, "}}");
    }
    emit!(code, "_ => {GENERAL},\n }};\n }}\n }}");
    print_tables(code, scanner);
}

fn print_tables(code: &mut Code, scanner: &Scanner) {
    for (index, keywords) in scanner.keywords.iter().enumerate() {
        let (words, actions) =
            (code.word_set(&keywords.words), code.cells("KEYWORD_ACTIONS", &keywords.actions));
        emit!(
            code,
            "\nconst KEYWORDS_{index}: rt::Keywords = rt::Keywords {{\n words: {words},\n actions: {actions},\n }};"
        );
    }
    for (index, operators) in scanner.operators.iter().enumerate() {
        match operators {
            OperatorsData::Single(actions) => {
                let actions = code.cells("BYTE_ACTIONS", actions);
                emit!(code, "\nconst OPERATORS_{index}: rt::Cells<'static> = {actions};");
            }
            OperatorsData::Several { allowed, longer, actions } => {
                let (allowed, actions) =
                    (code.data("ALLOWED", allowed), code.cells("OPERATOR_ACTIONS", actions));
                emit!(code, "\nconst OPERATORS_{index}: rt::Operators<{}> = rt::Operators {{", longer.len());
                emit!(code, "allowed: {allowed},\n longer: {longer:?},\n actions: {actions},\n }};");
            }
        }
    }
}

struct Printer<'a> {
    code: &'a mut Code,
    scanner: &'a Scanner,
    incoming: Vec<usize>,
    /// The states that have an arm, and those whose arm is still to print.
    arms: BTreeSet<StateId>,
    pending: Vec<StateId>,
}

impl Printer<'_> {
    /// Prints an expression that returns a hit, or has the next state as its value.
    fn block(&mut self, state: StateId, depth: usize) {
        let block = &self.scanner.blocks[state.index()];
        if let Some(step) = block.settled {
            return self.step(step, "", block, depth);
        }
        if let Some(run) = &block.run {
            emit!(self.code, "at = rt::run_end(&const {{ {} }}, input, at);", byte_set(&run.ranges()));
        }
        if !block.char_run.is_empty() {
            emit!(self.code, "if ::core::matches!(input.get(at), rt::Option::Some(0x80..)) {{");
            let classes = class_pattern(&block.char_run);
            emit!(
                self.code,
                "at = rt::char_run_end(&GRAMMAR.table.classifier, input, at, |class| ::core::matches!(class, {classes}));\n }}"
            );
        }
        if self.scanner.skips_space.contains(&state) {
            emit!(
                self.code,
                "let rt::Option::Some(byte) = rt::pass_space(input, &mut at) else {{ {GENERAL} }};\n start = at;"
            );
        } else {
            emit!(self.code, "let rt::Option::Some(&byte) = input.get(at) else {{ {GENERAL} }};");
        }
        // Single bytes become a jump table, and ranges a chain of comparisons.
        let pattern = |bytes: &Bytes| match block.arms.len() {
            ..5 => byte_ranges(&bytes.ranges()),
            _ => bytes.iter().map(byte).collect::<Vec<_>>().join(" | "),
        };
        let widest = (0..block.arms.len()).max_by_key(|&index| block.arms[index].0.iter().count());
        let named = block.arms.iter().enumerate().filter(|(index, _)| Some(*index) != widest);
        let arms = named.map(|(_, (bytes, step))| (pattern(bytes), *step)).collect();
        self.choose(
            "byte",
            arms,
            widest.map_or(Move::General, |index| block.arms[index].1),
            "1",
            block,
            depth,
        );
    }

    fn choose(
        &mut self,
        value: &str,
        arms: Vec<(String, Move)>,
        otherwise: Move,
        width: &str,
        block: &Block,
        depth: usize,
    ) {
        if arms.is_empty() {
            return self.step(otherwise, width, block, depth);
        }
        emit!(self.code, "match {value} {{");
        for (pattern, step) in arms.into_iter().chain([("_".into(), otherwise)]) {
            emit!(self.code, "{pattern} => {{");
            self.step(step, width, block, depth);
            emit!(self.code, "}}");
        }
        emit!(self.code, "}}");
    }

    fn step(&mut self, step: Move, width: &str, block: &Block, depth: usize) {
        match step {
            Move::Go(state) => self.go(state, width, depth),
            Move::GoChar(state) => self.go(state, "rt::char_width(byte)", depth),
            Move::Emit(action) => emit!(self.code, "return rt::Hit::new({}, start, at)", action.0),
            Move::EmitName(action, table) => {
                emit!(self.code, "return KEYWORDS_{table}.hit({}, input, start, at)", action.0)
            }
            Move::Operator(table) => match self.scanner.operators[table] {
                OperatorsData::Single(_) => emit!(
                    self.code,
                    "return rt::Hit::new(OPERATORS_{table}.get(byte as usize), start, at + 1)"
                ),
                OperatorsData::Several { .. } => {
                    emit!(self.code, "return OPERATORS_{table}.hit(input, start)")
                }
            },
            Move::Decode => {
                emit!(
                    self.code,
                    "let rt::Option::Some((class, width)) = GRAMMAR.whole_unit(input, at) else {{ {GENERAL} }};"
                );
                let arms = block.wide.iter().map(|(classes, step)| (class_pattern(classes), *step)).collect();
                self.choose("class", arms, Move::General, "width", block, depth);
            }
            Move::General => emit!(self.code, "{GENERAL}"),
        }
    }

    fn go(&mut self, state: StateId, width: &str, depth: usize) {
        emit!(self.code, "at += {width};");
        let is_nested = self.scanner.blocks[state.index()].settled.is_some()
            || (self.incoming[state.index()] == 1 && depth < DEEPEST);
        if is_nested {
            return self.block(state, depth + 1);
        }
        emit!(self.code, "{}", state.0);
        if self.arms.insert(state) {
            self.pending.push(state);
        }
    }
}

fn class_pattern(classes: &[ClassId]) -> String {
    classes.iter().map(|class| class.0.to_string()).collect::<Vec<_>>().join(" | ")
}
