//! The code of a lexer's fast path: one function, so the stack stays constant in any build.

use regex_dfa_compiler::construction::{ClassId, StateId};
use regex_dfa_compiler::lexer::{ActionId, Block, Move, Scanner, Shortlist};
use regex_dfa_compiler::sorted::{SortedSet, sort_by_key};
use regex_dfa_compiler::{Arena, Bytes};

use super::layout::Layout;
use crate::emit::{Code, byte, byte_ranges, byte_set, byte_string, emit};

const GENERAL: &str = "return rt::LexStep::General(before)";

/// A loop over no more bytes than this is mostly over at once, so a vector test only delays it.
const FEWEST_FOR_VECTORS: usize = 4;

/// The endings that take much code come last, each after a labelled block.
pub(super) fn print(code: &mut Code, scanner: Option<&Scanner>, skip: ActionId) {
    emit!(code, "#[cfg_attr(not(debug_assertions), inline(always))]");
    emit!(
        code,
        "pub(super) fn scan<'s, T: rt::Tokens<'s>>(lexer: &mut rt::Lexer<'s, T>, entry: usize) -> rt::LexStep<T, T::LexError> {{"
    );
    emit!(code, "let (input, mut at) = lexer.scan_position();");
    let Some(scanner) = scanner else { return emit!(code, "rt::LexStep::General(at)\n }}") };
    let layout = Layout::new(scanner);
    emit!(code, "let mut before = at;\n let mut start = at;\n let mut state: u32 = 0;");
    emit!(code, "let mut matched = at;\n let mut mark: u32 = 0;");
    // Each leads only to later ones.
    let endings: Vec<_> = [Move::Fail]
        .into_iter()
        .chain((0..scanner.keywords.len()).map(Move::EmitName))
        .chain(callback_actions(scanner, skip))
        .collect();
    for ending in endings.iter().rev() {
        emit!(code, "'{}: {{", label(*ending));
    }
    for group in (0..layout.groups.len()).rev() {
        emit!(code, "'before_{group}: {{");
    }
    let mut printer = Printer {
        code,
        scanner,
        skip,
        layout: &layout,
        endings: &endings,
        group: None,
        marks: Vec::new(),
        used: SortedSet::default(),
    };
    printer.enter();
    for (group, sections) in layout.groups.iter().enumerate() {
        emit!(printer.code, "}}\n 'again_{group}: loop {{");
        printer.group = Some(group);
        printer.choose(
            "state",
            sections.iter().map(|&state| (state.0.to_string(), state)).collect(),
            Printer::block,
        );
        emit!(printer.code, "}}");
    }
    for ending in &endings {
        emit!(printer.code, "}}");
        match *ending {
            _ if !printer.used.contains(ending) => {}
            Move::EmitName(table) => printer.name(table),
            Move::Emit(action) => printer.emit(action),
            _ => printer.rewind(),
        }
    }
    emit!(code, "}}");
    print_tables(code, scanner);
}

/// The actions that hold a callback or change the mode. Each label adds a level of nesting.
fn callback_actions(scanner: &Scanner, skip: ActionId) -> Vec<Move> {
    let steps = scanner.blocks.iter().flat_map(|block| block.arms.iter().map(|arm| arm.1));
    let shared: SortedSet<_> =
        steps.filter(|step| matches!(*step, Move::Emit(action) if action > skip)).collect();
    shared.iter().copied().take(100).collect()
}

fn label(ending: Move) -> String {
    match ending {
        Move::EmitName(table) => format!("name_{table}"),
        Move::Emit(action) => format!("action_{}", action.0),
        _ => "failed".into(),
    }
}

fn print_tables(code: &mut Code, scanner: &Scanner) {
    for (index, keywords) in scanner.keywords.iter().enumerate() {
        let table = code.value("KEYWORDS", &keywords.table);
        emit!(code, "\nconst KEYWORDS_{index}: rt::Keywords<'static> = {table};");
    }
}

struct Printer<'a> {
    code: &'a mut Code,
    scanner: &'a Scanner<'a>,
    skip: ActionId,
    layout: &'a Layout,
    endings: &'a [Move],
    /// The group being printed.
    group: Option<usize>,
    /// What the variable `mark` stands for, from 1 up.
    marks: Vec<Move>,
    /// The shared endings that some code breaks to.
    used: SortedSet<Move>,
}

impl Printer<'_> {
    /// Jumps to the start that `entry` names.
    fn enter(&mut self) {
        let starts = &self.scanner.starts;
        let distinct: SortedSet<_> = starts.iter().copied().collect();
        let mut table = String::new();
        if distinct.len() > 1 {
            table = self.code.value(
                "ENTRIES",
                &Arena::default().cells(&starts.iter().map(|start| start.0).collect::<Vec<_>>()),
            );
        }
        self.choose(
            &format!("{table}.get(entry)"),
            distinct.iter().copied().map(|start| (start.0.to_string(), start)).collect(),
            Self::jump,
        );
    }

    fn emit(&mut self, action: ActionId) {
        if action == self.skip {
            return emit!(self.code, "return lexer.scan_skip(at)");
        }
        let method = if action < self.skip { "scan_plain" } else { "scan_emit" };
        emit!(self.code, "return lexer.{method}({}, start, at)", action.0);
    }

    fn name(&mut self, table: usize) {
        let host = self.scanner.keywords[table].host.0;
        emit!(self.code, "let action = rt::keyword(&KEYWORDS_{table}, input, start, at, {host});");
        emit!(self.code, "return lexer.scan_decided(action, start, at)");
    }

    fn rewind(&mut self) {
        emit!(self.code, "if at == input.len() && lexer.scan_is_partial() {{ {GENERAL} }}");
        emit!(
            self.code,
            "if mark == 0 {{\n let rt::Option::Some(end) = rt::unmatched(&GRAMMAR, input, start, at) else {{"
        );
        emit!(
            self.code,
            "return rt::LexStep::General(start);\n }};\n return lexer.scan_emit(0, start, end);\n }}"
        );
        emit!(self.code, "if !rt::rewinds(&GRAMMAR, at - matched) {{\n {GENERAL};\n }}\n at = matched;");
        let arms = (1_usize..).zip(self.marks.clone()).map(|(mark, step)| (mark.to_string(), step));
        let arms = arms.chain(self.marks.is_empty().then(|| (String::new(), Move::General))).collect();
        self.choose("mark", arms, |printer, step| printer.step(step, "", &Block::default()));
    }

    /// Prints code that returns or jumps.
    fn block(&mut self, state: StateId) {
        let block = &self.scanner.blocks[state.index()];
        if let Some(step) = block.settled {
            return self.step(step, "", block);
        }
        if let Some(literal) = &block.literal {
            emit!(
                self.code,
                "if let rt::Option::Some(len) = rt::mismatch(input, at, {}) {{",
                byte_string(&literal.bytes)
            );
            emit!(self.code, "at += len;");
            self.step(Move::Fail, "", block);
            emit!(self.code, "}}");
            return self.go(block, literal.then, &literal.bytes.len().to_string());
        }
        if let Some(run) = block.run.as_ref().or(block.blanks.as_ref()) {
            let (ranges, set) = (byte_ranges(&run.ranges()), byte_set(&run.ranges()));
            let pass = format!("at = rt::run_end(&const {{ {set} }}, input, at);");
            let if_member = format!("let rt::Option::Some({ranges}) = input.get(at) {{\n at += 1;");
            if block.blanks.is_some() {
                // Most tokens follow one blank or none, and a vector test would delay them all.
                emit!(self.code, "if {if_member}\n if {if_member}\n {pass}\n }}\n }}");
            } else if run.count() <= FEWEST_FOR_VECTORS {
                emit!(self.code, "while {if_member}\n }}");
            } else {
                emit!(self.code, "{pass}");
            }
        }
        if block.blanks.is_some() {
            // The general path takes one run in one go, so it may see it again. Many tokens it
            // would take one by one, each time after another scan to their end.
            emit!(self.code, "start = at;{}", if block.blanks_are_one_token { "" } else { "\nbefore = at;" });
        }
        if !block.char_run.is_empty() {
            let (narrow, classes) =
                (self.code.data("NARROW_RUN", &block.narrow_run), class_pattern(&block.char_run));
            emit!(self.code, "if ::core::matches!(input.get(at), rt::Option::Some(0x80..)) {{");
            emit!(self.code, "let test = |class| ::core::matches!(class, {classes});");
            emit!(
                self.code,
                "at = rt::char_run_end(&GRAMMAR.table.classifier, {narrow}, input, at, test);\n }}"
            );
        }
        emit!(self.code, "let rt::Option::Some(&byte) = input.get(at) else {{");
        let is_start = self.scanner.starts.contains(&state);
        if is_start || block.at_end != Move::Fail {
            emit!(self.code, "if lexer.scan_is_partial() {{ {GENERAL} }}");
        }
        if is_start {
            emit!(self.code, "return lexer.scan_end(at)");
        } else {
            self.step(block.at_end, "", block);
        }
        emit!(self.code, "}};");
        if let Some(shortlist) = &block.shortlist {
            self.shortlist(shortlist, block);
        }
        // Single bytes become a jump table, and ranges a chain of comparisons.
        let pattern = |bytes: &Bytes| match block.arms.len() {
            ..5 => byte_ranges(&bytes.ranges()),
            _ => bytes.iter().map(byte).collect::<Vec<_>>().join(" | "),
        };
        let mut arms: Vec<_> = block.arms.iter().collect();
        sort_by_key(
            &mut arms,
            |(bytes, _)| {
                if block.arms.len() < 5 { bytes.ranges().len() } else { bytes.count() }
            },
        );
        let arms = arms.into_iter().map(|(bytes, step)| (pattern(bytes), *step)).collect();
        self.choose("byte", arms, |printer, step| printer.step(step, "1", block));
        if block.arms.is_empty() {
            emit!(self.code, "{GENERAL}");
        }
    }

    fn shortlist(&mut self, shortlist: &Shortlist, block: &Block) {
        let first = self.code.data("FIRST_FLAGS", &shortlist.first);
        emit!(self.code, "let flags = ({first})[byte as usize];");
        for &(mask, step) in &shortlist.moves {
            emit!(self.code, "if flags & {mask} != 0 {{");
            self.step(step, "1", block);
            emit!(self.code, "}}");
        }
    }

    /// Prints a `match` whose last arm takes all that is left.
    fn choose<T>(&mut self, value: &str, mut arms: Vec<(String, T)>, mut print: impl FnMut(&mut Self, T)) {
        let Some((_, last)) = arms.pop() else { return };
        if arms.is_empty() {
            return print(self, last);
        }
        emit!(self.code, "match {value} {{");
        for (pattern, arm) in arms.into_iter().chain([("_".into(), last)]) {
            emit!(self.code, "{pattern} => {{");
            print(self, arm);
            emit!(self.code, "}}");
        }
        emit!(self.code, "}}");
    }

    fn step(&mut self, step: Move, width: &str, block: &Block) {
        match step {
            Move::Go(state) => self.go(block, state, width),
            Move::GoChar(state) => self.go(block, state, "rt::char_width(byte)"),
            _ if self.endings.contains(&step) => {
                self.used.insert(step);
                emit!(self.code, "break '{}", label(step));
            }
            Move::Emit(action) => self.emit(action),
            Move::Decide(verdict) => {
                emit!(
                    self.code,
                    "let rt::Option::Some(action) = rt::decide(&GRAMMAR, {verdict}, input, at, lexer.scan_is_partial()) else {{ {GENERAL} }};"
                );
                emit!(self.code, "return lexer.scan_decided(action, start, at)");
            }
            Move::Decode => {
                emit!(self.code, "if lexer.scan_is_partial() && at + 4 > input.len() {{ {GENERAL} }}");
                emit!(self.code, "let (class, width) = GRAMMAR.table.classifier.class_at(input, at);");
                let arms = block.wide.iter().map(|(classes, step)| (class_pattern(classes), *step));
                let arms = arms.chain([(String::new(), Move::General)]).collect();
                self.choose("class", arms, |printer, step| printer.step(step, "width", block));
            }
            Move::General | Move::Fail | Move::EmitName(_) => emit!(self.code, "{GENERAL}"),
        }
    }

    fn go(&mut self, from: &Block, state: StateId, width: &str) {
        if let Some(step) = from.mark.filter(|_| self.scanner.blocks[state.index()].mark.is_none()) {
            let known = self.marks.iter().position(|&known| known == step);
            self.marks.extend(known.is_none().then_some(step));
            emit!(
                self.code,
                "(matched, mark) = (at, {});",
                known.map_or(self.marks.len(), |index| index + 1)
            );
        }
        emit!(self.code, "at += {width};");
        if self.layout.group_of.get(&state).is_some() { self.jump(state) } else { self.block(state) }
    }

    fn jump(&mut self, section: StateId) {
        let group = *self.layout.group_of.get(&section).expect("only a section is jumped to");
        if self.layout.groups[group].len() > 1 {
            emit!(self.code, "state = {};", section.0);
        }
        emit!(
            self.code,
            "{}_{group}",
            if self.group == Some(group) { "continue 'again" } else { "break 'before" }
        );
    }
}

fn class_pattern(classes: &[ClassId]) -> String {
    classes.iter().map(|class| class.0.to_string()).collect::<Vec<_>>().join(" | ")
}
