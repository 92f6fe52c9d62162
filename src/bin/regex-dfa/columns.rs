//! Text for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// A wider cell pushes the rest of its own row to the right, and no other row.
const MAX_COLUMN_WIDTH: usize = 60;

/// Writes `rows` below `headings`, in aligned columns.
pub fn write_table<H: ToString>(
    out: &mut impl Write,
    headings: impl IntoIterator<Item = H>,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> io::Result<()> {
    let headings: Vec<_> = headings.into_iter().map(|heading| heading.to_string()).collect();
    let mut widths = vec![0; headings.len()];
    let rows: Vec<Vec<_>> = std::iter::once(headings)
        .chain(rows)
        .map(|row| row.iter().map(|cell| printable(cell)).collect())
        .collect();
    for row in &rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.width().min(MAX_COLUMN_WIDTH).max(*width);
        }
    }
    for row in &rows {
        let mut line = String::new();
        for (width, cell) in widths.iter().zip(row) {
            line.extend(["  ", cell, &" ".repeat(width.saturating_sub(cell.width()))]);
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// `text` with an escape for each character that would steer a terminal or that XML forbids.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for char in text.chars() {
        if char.is_control() || matches!(char, '\u{FFFE}' | '\u{FFFF}') {
            shown.extend(char.escape_default());
        } else {
            shown.push(char);
        }
    }
    shown
}
