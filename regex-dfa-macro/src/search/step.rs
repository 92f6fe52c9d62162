//! One step of a small DFA as code, in which its tags and the sets of its runs are constants.

use regex_dfa_compiler::sorted::SortedMap;
use regex_dfa_tables::search::{Tags, Walk};

use crate::emit::{Code, emit};

/// More arms than this would add more to a binary than the tables take.
const MOST_ARMS: usize = 100;

/// The classes for each target state and list of tags.
type Arms = SortedMap<(usize, usize), Vec<String>>;

/// Prints the step, if it is small, and gives its name.
pub(super) fn print(code: &mut Code, walk: &Walk, tags: &Tags) -> Option<String> {
    let (next, states) = (walk.table.next, walk.table.stride);
    let (mut rows, mut left) = (Vec::new(), MOST_ARMS);
    for state in 1..states {
        let mut arms = Arms::default();
        for class in 0..walk.neighbours.kinds.len() {
            let cell = class * states + state;
            if next.get(cell) != 0 {
                arms.get_or_add((next.get(cell), tags.moves.get(cell)), Vec::new).push(class.to_string());
            }
        }
        left = left.checked_sub(arms.len().max(1))?;
        rows.push((state, arms));
    }

    // Inlined for each instruction set, it is a tenth faster and doubles the search's size.
    emit!(code, "#[inline(never)]");
    emit!(
        code,
        "fn step(state: usize, class: usize, at: usize, width: usize, text: &[u8], registers: &mut [usize]) -> (usize, usize) {{"
    );
    emit!(code, "let registers = &mut registers[..{}];\n match (state, class) {{", tags.registers);
    for (state, arms) in rows {
        for ((target, list), classes) in arms {
            emit!(code, "({state}, {}) => {{", classes.join(" | "));
            print_copies(code, tags, list);
            match usize::from(walk.runs[target]).checked_sub(1) {
                Some(run) => {
                    let set = code.value("SET", &walk.run_sets[run]);
                    emit!(code, "({target}, rt::past_run(&const {{ {set} }}, text, at, width))\n }}");
                }
                None => emit!(code, "({target}, at + width)\n }}"),
            }
        }
    }
    emit!(code, "_ => (0, at),\n }}\n }}\n");
    Some("step".into())
}

fn print_copies(code: &mut Code, tags: &Tags, list: usize) {
    if list == 0 {
        return;
    }
    emit!(code, "registers[0] = at;");
    for copy in 0..tags.lists.get(list) {
        let pair = list + 1 + 2 * copy;
        emit!(code, "registers[{}] = registers[{}];", tags.lists.get(pair), tags.lists.get(pair + 1));
    }
}
