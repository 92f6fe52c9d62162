//! Finds a transition table's header, and with it the separator and the columns.

use std::collections::HashSet;

use regex_dfa::automata::CharSet;

use super::cells::{Line, RowLabel, Separator, is_only_marks};
use super::error::{ReadError, quoted};
use super::label::range;

/// How many lines may stand above the header.
const MAX_TITLE_LINES: usize = 10;

pub enum Column {
    Epsilon,
    Symbols(CharSet),
}

impl Column {
    fn parse(heading: &str) -> Option<Self> {
        let is_word = |word: &&str| heading.eq_ignore_ascii_case(word);
        if ["ε", "ϵ", "λ", "eps", "epsilon", "lambda"].iter().any(is_word) {
            return Some(Self::Epsilon);
        }
        match heading.parse::<char>() {
            Ok(symbol) => Some(Self::Symbols(symbol.into())),
            Err(_) => range(heading).map(Self::Symbols),
        }
    }
}

pub struct Header {
    /// Its index among the lines.
    pub index: usize,
    pub separator: Separator,
    /// How many cells of a row hold the marks and the name.
    pub label_width: usize,
    pub columns: Vec<Column>,
}

impl Header {
    /// The first line that is a row of symbols and fits the row of the start state.
    pub fn find(lines: &[Line<'_>]) -> Result<Self, ReadError> {
        let start = lines.iter().position(|line| marks_start(line.text)).ok_or_else(|| {
            ReadError::new("no start state: in a transition table, put `->` or `→` before its name")
        })?;
        let start_rows = Separator::ALL.map(|separator| (separator, separator.cells(lines[start].text)));
        let mut fault = None;
        for (index, line) in lines[..start].iter().enumerate().take(MAX_TITLE_LINES + 1) {
            for (separator, start_row) in &start_rows {
                let Some((label_width, headings)) = headings(line.text, *separator, start_row) else {
                    continue;
                };
                if let Some(heading) = headings.iter().find(|heading| Column::parse(heading).is_none()) {
                    let cause = format!(
                        "the heading {} is not a symbol; write one character, a range such as `a-z`, or `ε`",
                        quoted(heading)
                    );
                    fault = fault.filter(|&(at, _)| at == index).or(Some((index, cause)));
                    continue;
                }
                // Below a faulty header, a row of one-letter states looks like a header too.
                if fault.is_some() && names_states(&headings, *separator, label_width, &lines[index..]) {
                    return Err(no_header(lines, start, fault));
                }
                let columns = headings.iter().filter_map(|heading| Column::parse(heading)).collect();
                return Ok(Self { index, separator: *separator, label_width, columns });
            }
        }
        Err(no_header(lines, start, fault))
    }
}

fn no_header(lines: &[Line<'_>], start: usize, fault: Option<(usize, String)>) -> ReadError {
    let (index, cause) = fault.unwrap_or_else(|| {
        let cause = "no header fits this row: a line above the states must give one symbol for each \
                     column of moves (write `-` for no move)";
        (start, cause.into())
    });
    ReadError::at(lines[index].number, cause)
}

fn marks_start(line: &str) -> bool {
    RowLabel::parse(line.trim_start_matches(|char: char| char.is_whitespace() || ",;|│\"*∗".contains(char)))
        .is_start
}

/// The label's width and the headings of the moves, if `line` has the shape of a header.
fn headings(line: &str, separator: Separator, start_row: &[String]) -> Option<(usize, Vec<String>)> {
    let label_width = start_row.iter().position(|cell| !is_only_marks(cell))? + 1;
    let moves = start_row.len() - label_width;
    let mut cells = separator.pieces(line);
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    let corner = match separator {
        Separator::Byte(_) => label_width,
        // Aligned text may leave the corner blank.
        Separator::Blanks => cells.len().checked_sub(moves).filter(|&corner| corner <= 1)?,
    };
    (moves > 0 && cells.len() > corner).then(|| (label_width, cells.split_off(corner)))
}

fn names_states(headings: &[String], separator: Separator, label_width: usize, rows: &[Line<'_>]) -> bool {
    let labels = rows.iter().filter_map(|row| separator.cells(row.text).into_iter().nth(label_width - 1));
    let names: HashSet<String> = labels.map(|label| RowLabel::parse(&label).name.into()).collect();
    headings.iter().all(|heading| heading == "-" || heading == "∅" || names.contains(heading))
}
