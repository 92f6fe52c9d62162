//! Splits a line of a transition table into cells.

const START_MARKS: [&str; 6] = ["-->", "->", "=>", "→", "⟶", ">"];
const ACCEPTING_MARKS: [char; 2] = ['*', '∗'];

/// A line of a table, with its number in the file.
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Byte(u8),
    /// Any run of blanks and vertical bars, as in aligned text.
    Blanks,
}

impl Separator {
    pub const ALL: [Self; 5] =
        [Self::Byte(b'\t'), Self::Byte(b';'), Self::Byte(b','), Self::Byte(b'|'), Self::Blanks];

    /// The trimmed text between separators.
    pub fn pieces(self, line: &str) -> Vec<String> {
        let pieces: Vec<String> = match self {
            Self::Byte(delimiter) => fields(line, delimiter),
            Self::Blanks => {
                let words = line.split(|char: char| char.is_whitespace() || matches!(char, '|' | '│'));
                words.filter(|word| !word.is_empty()).map(String::from).collect()
            }
        };
        pieces.iter().map(|piece| piece.trim().into()).collect()
    }

    /// The cells of a state's row. A set in braces is one cell, whatever it holds.
    pub fn cells(self, line: &str) -> Vec<String> {
        let mut cells: Vec<String> = Vec::new();
        let mut in_set = false;
        let mut awaits_name = false;
        for piece in &self.pieces(line) {
            match cells.last_mut() {
                Some(cell) if in_set => cell.extend([",", piece]),
                Some(cell) if awaits_name => cell.push_str(piece),
                _ => cells.push(piece.into()),
            }
            in_set = (in_set || piece.contains('{')) && !piece.contains('}');
            awaits_name = self == Self::Blanks && cells.len() == 1 && is_only_marks(piece);
        }
        cells
    }
}

/// The fields of a line of CSV.
fn fields(line: &str, delimiter: u8) -> Vec<String> {
    if !line.contains('"') {
        return line.split(char::from(delimiter)).map(String::from).collect();
    }
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).from_reader(line.as_bytes());
    reader.records().flatten().next().iter().flatten().map(String::from).collect()
}

pub fn marks_start(line: &str) -> bool {
    RowLabel::parse(line.trim_start_matches(|char: char| char.is_whitespace() || ",;|│\"*∗".contains(char)))
        .is_start
}

pub fn is_only_marks(cell: &str) -> bool {
    RowLabel::parse(cell).name.is_empty()
}

/// The first cell of a row: a state's name and its marks.
pub struct RowLabel<'a> {
    pub name: &'a str,
    pub is_start: bool,
    pub is_accepting: bool,
}

impl<'a> RowLabel<'a> {
    pub fn parse(cell: &'a str) -> Self {
        let mut label = Self { name: cell, is_start: false, is_accepting: false };
        loop {
            let name = label.name.trim();
            if let Some(rest) = START_MARKS.iter().find_map(|mark| name.strip_prefix(mark)) {
                label = Self { name: rest, is_start: true, ..label };
            } else if let Some(rest) =
                name.strip_prefix(ACCEPTING_MARKS).or(name.strip_suffix(ACCEPTING_MARKS))
            {
                label = Self { name: rest, is_accepting: true, ..label };
            } else {
                return Self { name, ..label };
            }
        }
    }
}
