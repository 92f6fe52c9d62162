//! Reads a transition table: CSV, TSV or aligned text.

use std::collections::HashMap;

use super::cells::{Line, RowLabel, marks_start};
use super::diagram::{Diagram, State, Transition};
use super::error::{ReadError, quoted};
use super::header::Header;

const NO_MOVE: [&str; 8] = ["", "-", "–", "—", "∅", "Ø", "φ", "ϕ"];

struct Row {
    line: usize,
    moves: Vec<String>,
}

pub fn read(text: &str) -> Result<Diagram, ReadError> {
    let lines = (1..).zip(text.lines()).map(|(number, text)| Line { number, text });
    let lines: Vec<_> = lines.filter(|line| !is_filler(line.text)).collect();
    if lines.is_empty() {
        return Err(ReadError::new("the file is empty; expected a transition table or a JFLAP file"));
    }
    match lines.iter().position(|line| marks_start(line.text)) {
        Some(start) => read_rows(&lines, start),
        // Any line may be a title, so only a flawless table is known to be one without its mark.
        None => read_rows(&lines, lines.len() - 1).map_err(|_| no_start()),
    }
}

fn no_start() -> ReadError {
    ReadError::new("no start state: in a transition table, put `->` or `→` before its name")
}

/// `lines[sample]` is a state's row.
fn read_rows(lines: &[Line<'_>], sample: usize) -> Result<Diagram, ReadError> {
    let header = Header::find(lines, sample)?;
    let (mut states, mut indices, mut start) = (Vec::new(), HashMap::new(), None);
    let mut rows: Vec<Row> = Vec::new();
    for line in &lines[header.index + 1..] {
        let fault = |cause: String| ReadError::at(line.number, cause);
        let (label, moves) = split_row(line.text, &header).map_err(fault)?;
        let RowLabel { name, is_start, is_accepting } = RowLabel::parse(&label);
        if name.is_empty() {
            return Err(fault("the row has no state name".into()));
        }
        if indices.insert(key(name), states.len()).is_some() {
            return Err(fault(format!("state {} has a row already; merge the two", quoted(name))));
        }
        if is_start && let Some(first) = start.replace(states.len()) {
            return Err(fault(format!(
                "a second start state, after that on line {}; add one start with ε-moves to both",
                rows[first].line
            )));
        }
        states.push(State { name: name.into(), is_accepting });
        rows.push(Row { line: line.number, moves });
    }
    let mut transitions = Vec::new();
    for (from, row) in rows.iter().enumerate() {
        for (label, cell) in header.columns.iter().zip(&row.moves) {
            let targets = targets(cell, &indices).map_err(|cause| ReadError::at(row.line, cause))?;
            transitions.extend(targets.into_iter().map(|to| Transition { from, label: label.clone(), to }));
        }
    }
    Ok(Diagram { states, start: start.ok_or_else(no_start), transitions, unclear_label: None })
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

fn targets(cell: &str, states: &HashMap<String, usize>) -> Result<Vec<usize>, String> {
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
