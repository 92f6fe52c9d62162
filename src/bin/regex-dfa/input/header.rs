//! Finds a transition table's header, and with it the separator and the columns.

use std::collections::HashSet;

use regex_dfa::automata::CharSet;

use super::cells::{Line, RowLabel, Separator, is_only_marks};
use super::error::{ReadError, quoted};
use super::label::{Label, range};

/// How many lines may stand above the header.
const MAX_TITLE_LINES: usize = 10;

/// The label of the moves under `heading`.
fn column(heading: &str) -> Option<Label> {
    let is_word = |word: &&str| heading.eq_ignore_ascii_case(word);
    if ["ε", "ϵ", "λ", "eps", "epsilon", "lambda"].iter().any(is_word) {
        return Some(Label::epsilon());
    }
    let symbols = heading.parse::<char>().ok().map(CharSet::from).or_else(|| range(heading))?;
    Some(Label::new(heading, vec![symbols]))
}

pub struct Header {
    /// Its index among the lines.
    pub index: usize,
    pub separator: Separator,
    /// How many cells of a row hold the marks and the name.
    pub label_width: usize,
    pub columns: Vec<Label>,
}

impl Header {
    /// The first line that is a row of symbols and fits `lines[sample]`, which is a state's row.
    pub fn find(lines: &[Line<'_>], sample: usize) -> Result<Self, ReadError> {
        let sample_rows = Separator::ALL.map(|separator| (separator, separator.cells(lines[sample].text)));
        let mut fault = None;
        for (index, line) in lines[..sample].iter().enumerate().take(MAX_TITLE_LINES + 1) {
            for (separator, sample_row) in &sample_rows {
                let Some((label_width, headings)) = headings(line.text, *separator, sample_row) else {
                    continue;
                };
                if let Some(heading) = headings.iter().find(|heading| column(heading).is_none()) {
                    let cause = format!(
                        "the heading {} is not a symbol; write one character, a range such as `a-z`, or `ε`",
                        quoted(heading)
                    );
                    fault = fault.filter(|&(at, _)| at == index).or(Some((index, cause)));
                    continue;
                }
                // Below a faulty header, a row of one-letter states looks like a header too.
                if fault.is_some() && names_states(&headings, *separator, label_width, &lines[index..]) {
                    return Err(no_header(lines, sample, fault));
                }
                let columns = headings.iter().filter_map(|heading| column(heading)).collect();
                return Ok(Self { index, separator: *separator, label_width, columns });
            }
        }
        Err(no_header(lines, sample, fault))
    }
}

fn no_header(lines: &[Line<'_>], sample: usize, fault: Option<(usize, String)>) -> ReadError {
    let (index, cause) = fault.unwrap_or_else(|| {
        let cause = "no header fits this row: a line above the states must give one symbol for each \
                     column of moves (write `-` for no move)";
        (sample, cause.into())
    });
    ReadError::at(lines[index].number, cause)
}

/// The label's width and the headings of the moves, if `line` has the shape of a header.
fn headings(line: &str, separator: Separator, sample_row: &[String]) -> Option<(usize, Vec<String>)> {
    let label_width = sample_row.iter().position(|cell| !is_only_marks(cell))? + 1;
    let moves = sample_row.len() - label_width;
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
    // A header without a corner is too short to be a state's row.
    let rows = rows.iter().map(|row| separator.cells(row.text)).filter(|cells| cells.len() > headings.len());
    let labels = rows.filter_map(|cells| cells.into_iter().nth(label_width - 1));
    let names: HashSet<String> = labels.map(|label| RowLabel::parse(&label).name.into()).collect();
    headings.iter().all(|heading| heading == "-" || heading == "∅" || names.contains(heading))
}
