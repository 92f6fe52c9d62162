//! Automata as transition tables.

use std::collections::BTreeMap;
use std::io::Write;

use regex_dfa::automata::{Automaton, Nfa};

use crate::columns::write_table;
use crate::failure::Failure;

const MAX_CELLS: usize = 1_000_000;

/// `items` as a set, such as `{1,2,3}`.
pub fn braced(items: &[impl ToString]) -> String {
    format!("{{{}}}", items.iter().map(ToString::to_string).collect::<Vec<_>>().join(","))
}

/// Writes a row for each state; `members` heads the column of what it was made from, if there is one.
pub fn write_dfa(out: &mut impl Write, dfa: &Automaton, members: Option<&str>) -> Result<(), Failure> {
    let classes = dfa.classes();
    check_size(dfa.state_count(), classes.len())?;
    let samples: Vec<_> = classes.iter().filter_map(|class| class.ranges().flatten().next()).collect();
    let rows = dfa.states().map(|state| {
        let label = marked(&dfa.name(state), dfa.start() == Some(state), dfa.is_accepting(state));
        let moves =
            samples.iter().map(|&sample| dfa.next(state, sample).map_or("-".into(), |to| dfa.name(to)));
        [label].into_iter().chain(members.map(|_| braced(dfa.members(state)))).chain(moves).collect()
    });
    let headings =
        ["state"].into_iter().chain(members).map(String::from).chain(classes.iter().map(ToString::to_string));
    Ok(write_table(out, headings, rows)?)
}

pub fn write_nfa(out: &mut impl Write, nfa: &Nfa) -> Result<(), Failure> {
    let mut columns = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for (from, label, to) in nfa.edges() {
        columns.entry(label).or_default().entry(from).or_default().push(nfa.name(to));
    }
    check_size(nfa.states().len(), columns.len())?;
    let rows = nfa.states().map(|state| {
        let label = marked(nfa.name(state), nfa.start() == Some(state), nfa.is_accepting(state));
        let moves = columns.values().map(|column| match column.get(&state).map(Vec::as_slice) {
            None => "-".into(),
            Some(&[only]) => only.into(),
            Some(targets) => braced(targets),
        });
        std::iter::once(label).chain(moves).collect()
    });
    let labels = columns.keys().map(|label| label.map_or("ε".into(), ToString::to_string));
    Ok(write_table(out, std::iter::once("state".into()).chain(labels), rows)?)
}

fn marked(name: &str, is_start: bool, is_accepting: bool) -> String {
    let marks = [if is_start { "->" } else { "" }, if is_accepting { "*" } else { "" }].concat();
    format!("{marks:>3}{name}")
}

fn check_size(rows: usize, columns: usize) -> Result<(), Failure> {
    if rows.saturating_mul(columns) > MAX_CELLS {
        return Err(Failure::new(format!(
            "a table of {rows} states and {columns} columns is over the limit of {MAX_CELLS} cells; \
             try a smaller pattern or automaton"
        )));
    }
    Ok(())
}
