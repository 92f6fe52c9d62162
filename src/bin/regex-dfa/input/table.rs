//! Reads a transition table: CSV, TSV or aligned text.

use std::collections::HashMap;

use regex_dfa::automata::{Nfa, StateId};

use super::cells::{Line, RowLabel};
use super::error::{ReadError, quoted};
use super::header::{Column, Header};

const NO_MOVE: [&str; 8] = ["", "-", "–", "—", "∅", "Ø", "φ", "ϕ"];

struct Row {
    line: usize,
    state: StateId,
    moves: Vec<String>,
}

pub fn read(text: &str) -> Result<Nfa, ReadError> {
    let lines = (1..).zip(text.lines()).map(|(number, text)| Line { number, text });
    let lines: Vec<_> = lines.filter(|line| !is_filler(line.text)).collect();
    if lines.is_empty() {
        return Err(ReadError::new("the file is empty; expected a transition table or a JFLAP file"));
    }
    let header = Header::find(&lines)?;
    let mut nfa = Nfa::new();
    let mut states = HashMap::new();
    let mut start_line = None;
    let mut rows = Vec::new();
    for line in &lines[header.index + 1..] {
        let fault = |cause: String| ReadError::at(line.number, cause);
        let (label, moves) = split_row(line.text, &header).map_err(fault)?;
        let RowLabel { name, is_start, is_accepting } = RowLabel::parse(&label);
        if name.is_empty() {
            return Err(fault("the row has no state name".into()));
        }
        let state = nfa.add_state(name);
        if states.insert(key(name), state).is_some() {
            return Err(fault(format!("state {} has a row already; merge the two", quoted(name))));
        }
        if is_start {
            if let Some(first) = start_line.replace(line.number) {
                return Err(fault(format!(
                    "a second start state, after that on line {first}; add one start with ε-moves to both"
                )));
            }
            nfa.set_start(state)?;
        }
        if is_accepting {
            nfa.set_accepting(state)?;
        }
        rows.push(Row { line: line.number, state, moves });
    }
    for row in rows {
        for (column, cell) in header.columns.iter().zip(&row.moves) {
            for target in targets(cell, &states).map_err(|cause| ReadError::at(row.line, cause))? {
                match column {
                    Column::Epsilon => nfa.add_epsilon(row.state, target)?,
                    Column::Symbols(symbols) => nfa.add_edge(row.state, symbols.clone(), target)?,
                }
            }
        }
    }
    Ok(nfa)
}

/// Whether the line is blank, an empty row, a ruled line, a comment or a Markdown fence.
fn is_filler(line: &str) -> bool {
    let holds_only = |chars: &str| line.chars().all(|char| char.is_whitespace() || chars.contains(char));
    let is_ruled = ["--", "==", "──"].iter().any(|rule| line.contains(rule)) && holds_only("-=+|:─┼");
    let is_comment =
        line.strip_prefix("# ").is_some_and(|rest| rest.split_whitespace().any(|word| word.len() > 2));
    holds_only(",;|\"") || is_ruled || is_comment || line.starts_with("```")
}

/// A row's label, and a cell for each column.
fn split_row(line: &str, header: &Header) -> Result<(String, Vec<String>), String> {
    let mut label = header.separator.cells(line);
    let mut moves = label.split_off(header.label_width.min(label.len()));
    let columns = header.columns.len();
    while moves.len() > columns && moves.pop_if(|cell| cell.is_empty()).is_some() {}
    if moves.len() != columns {
        return Err(format!(
            "expected a state and {columns} move(s), found {} in {}; write `-` for no move and `{{p,q}}` for \
             several",
            moves.len(),
            quoted(line.trim()),
        ));
    }
    Ok((label.concat(), moves))
}

fn targets(cell: &str, states: &HashMap<String, StateId>) -> Result<Vec<StateId>, String> {
    // The states of a subset construction are themselves named by sets.
    if let Some(&state) = states.get(&key(cell)) {
        return Ok(vec![state]);
    }
    let set = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(cell);
    let state =
        |name| states.get(name).copied().ok_or_else(|| format!("state {} has no row; add one", quoted(name)));
    words(set).filter(|name| !NO_MOVE.contains(name)).map(state).collect()
}

/// A name in a form that does not depend on how a set in it is spaced.
fn key(name: &str) -> String {
    words(name).collect::<Vec<_>>().join(",")
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|char: char| char.is_whitespace() || matches!(char, ',' | ';')).filter(|word| !word.is_empty())
}
