//! Bars on a logarithmic scale, which grow from a line at 1x.

use crate::harness::{report, table};
use crate::ratios::Panel;

const WIDTH: f64 = 760.0;
const ROW: f64 = 18.0;
const PLOT_LEFT: f64 = 190.0;
const PLOT_RIGHT: f64 = WIDTH - 70.0;
const MOST_TICKS: usize = 10;

const INK: &str = "#1f2328";
const GRID: &str = "#d8dee4";
const FASTER: &str = "#2f74c0";
const SLOWER: &str = "#d9661f";

/// The powers of two at the ends of the axis.
struct Scale {
    low: i32,
    high: i32,
}

impl Scale {
    fn covering(panels: &[Panel]) -> Self {
        let exponents = || panels.iter().flat_map(|panel| &panel.ratios).map(|(_, ratio)| ratio.log2());
        let (low, high) = (exponents().fold(-1.0, f64::min), exponents().fold(1.0, f64::max));
        Self { low: low.floor() as i32, high: high.ceil() as i32 }
    }

    fn x(&self, ratio: f64) -> f64 {
        let share = (ratio.log2() - f64::from(self.low)) / f64::from(self.high - self.low);
        (PLOT_LEFT + share * (PLOT_RIGHT - PLOT_LEFT)).round()
    }

    fn ticks(&self) -> impl Iterator<Item = f64> {
        let step = 1 + (self.high - self.low) / MOST_TICKS as i32;
        (self.low..=self.high)
            .filter(move |exponent| exponent % step == 0)
            .map(|exponent| 2_f64.powi(exponent))
    }
}

/// The chart has a background of its own, since an image cannot know the colour of its page.
pub fn chart(panels: &[Panel]) -> String {
    let scale = Scale::covering(panels);
    let caption = "How many times faster regex-dfa is (logarithmic scale; left of 1x is slower)";
    let mut body = text(16.0, 26.0, "start", caption);
    let mut top = 56.0;
    for panel in panels {
        body += &draw_panel(panel, &scale, top);
        top += ROW * (panel.ratios.len() + 4) as f64;
    }
    let height = top - ROW;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">
<title>{caption}</title>
<rect width="{WIDTH}" height="{height}" rx="6" fill="white"/>
{body}</svg>
"#
    )
}

fn draw_panel(panel: &Panel, scale: &Scale, top: f64) -> String {
    let ratios: Vec<_> = panel.ratios.iter().map(|&(_, ratio)| ratio).collect();
    let mean = report::geometric_mean(&ratios).map_or(table::DASH.into(), table::ratio);
    let title = text(16.0, top, "start", &format!("{}, geometric mean {mean}", panel.title));
    let mut svg = format!("<g font-size=\"14\" font-weight=\"bold\">{title}</g>\n");
    let first_row = top + 10.0;
    let bottom = first_row + ROW * ratios.len() as f64;
    let rule = |x, colour| format!("<path d=\"M{x} {first_row}V{bottom}\" stroke=\"{colour}\"/>\n");
    for tick in scale.ticks() {
        svg += &rule(scale.x(tick), GRID);
        svg += &text(scale.x(tick), bottom + 15.0, "middle", &format!("{tick}x"));
    }
    let level = scale.x(1.0);
    for (row, (workload, ratio)) in panel.ratios.iter().enumerate() {
        let (y, end) = (first_row + ROW * row as f64 + 3.0, scale.x(*ratio));
        let (x, width) = (end.min(level), (end - level).abs());
        let colour = if *ratio < 1.0 { SLOWER } else { FASTER };
        svg += &text(PLOT_LEFT - 10.0, y + 10.0, "end", workload);
        svg += &format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"12\" fill=\"{colour}\"/>\n");
        svg += &text(x + width + 5.0, y + 10.0, "start", &table::ratio(*ratio));
    }
    svg + &rule(level, INK)
}

fn text(x: f64, y: f64, anchor: &str, words: &str) -> String {
    let escaped = words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{escaped}</text>\n")
}
