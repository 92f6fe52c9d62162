//! Tables as aligned Markdown or as tab-separated values.

/// Stands for an engine that took no part.
pub const DASH: &str = "–";

pub struct Table {
    /// The header, then the body.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(header: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let rows = vec![header.into_iter().map(Into::into).collect()];
        Self { rows }
    }

    /// Adds a row, with blanks for the cells that it lacks.
    pub fn push(&mut self, cells: impl IntoIterator<Item = String>) {
        let padded = cells.into_iter().chain(std::iter::repeat(String::new()));
        self.rows.push(padded.take(self.rows[0].len()).collect());
    }

    pub fn tsv(&self) -> String {
        self.rows.iter().map(|row| row.join("\t") + "\n").collect()
    }

    /// The first column is aligned left and the others right.
    pub fn markdown(&self) -> String {
        let mut lines = vec![String::from("|"); self.rows.len() + 1];
        for column in 0..self.rows[0].len() {
            let cells = || self.rows.iter().map(|row| row[column].as_str());
            let width = cells().map(|cell| cell.chars().count()).fold(3, usize::max);
            let rule = "-".repeat(width - 1) + if column == 0 { "-" } else { ":" };
            let ruled = cells().take(1).chain([&*rule]).chain(cells().skip(1));
            for (line, cell) in lines.iter_mut().zip(ruled) {
                *line += &match column {
                    0 => format!(" {cell:<width$} |"),
                    _ => format!(" {cell:>width$} |"),
                };
            }
        }
        lines.join("\n") + "\n"
    }
}

/// A time to three significant digits, in the unit that suits it.
pub fn time(nanoseconds: f64) -> String {
    let (scale, unit) = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")]
        .into_iter()
        .find(|&(scale, _)| nanoseconds >= scale)
        .unwrap_or((1.0, "ns"));
    format!("{} {unit}", three_digits(nanoseconds / scale))
}

pub fn ratio(ratio: f64) -> String {
    three_digits(ratio) + "x"
}

fn three_digits(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}
