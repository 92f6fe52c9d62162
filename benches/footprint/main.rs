//! What a pattern adds to a binary and to a build, beside other crates.
//!
//! `cargo bench -p regex-dfa-benches --bench footprint -- [NAME...]` measures the rows whose name contains a `NAME`.
//! It builds scratch projects under the target directory, which takes a few minutes.

#[path = "../harness/mod.rs"]
mod harness;
mod many;
mod project;
mod rows;

use std::time::Duration;

use harness::Result;
use harness::options::Options;
use harness::table::{self, DASH, Table};
use project::Project;
use rows::{BASELINE, ENGINES, Metric, ROWS, Row};

/// Each build time is the best of this many.
const ROUNDS: usize = 3;

fn main() -> std::process::ExitCode {
    harness::run(footprint)
}

fn footprint(options: &Options) -> Result {
    let sizes = options.select(&many::SIZES, |size| size.0);
    if !sizes.is_empty() {
        println!("\n{}", many::searches(&sizes)?.markdown());
    }
    if !options.select(&["size-further-validators"], |name| name).is_empty() {
        println!("{}", many::further_validators()?);
    }
    let rows = options.select(ROWS, |row| row.name);
    if rows.is_empty() {
        return Ok(());
    }
    let names = ENGINES.map(|engine| engine.name);
    let mut summary = Table::new(["Row"].into_iter().chain(names));
    let mut records = Table::new(["row", "engine", "value", "unit"]);
    for row in rows {
        eprintln!("{}", row.name);
        let mut cells = vec![row.name.to_owned()];
        let values = measure(row)?;
        for name in names {
            let Some(index) = row.programs.iter().position(|p| p.engine.name == name) else {
                cells.push(DASH.into());
                continue;
            };
            let value = values[index];
            let (cell, unit) = match row.metric {
                Metric::AddedBytes => (format!("{value} B"), "bytes"),
                Metric::Rebuild | Metric::CleanBuild(_) => (table::time(value), "nanoseconds"),
            };
            cells.push(cell);
            records.push([row.name, name, &value.to_string(), unit].map(String::from));
        }
        summary.push(cells);
    }
    println!("\nsize: added to a stripped release binary. rebuild, clean-build: debug profile.\n");
    println!("{}", summary.markdown());
    options.save("footprint", &records.tsv())
}

/// A value for each of the row's programs.
fn measure(row: &Row) -> Result<Vec<f64>> {
    let projects = row.programs.iter().map(|program| {
        let source = (program.source)(row.pattern);
        Project::create(program.engine, &source, row.example)
    });
    let projects = projects.collect::<Result<Vec<_>>>()?;
    match row.metric {
        Metric::AddedBytes => {
            let baseline = Project::create(&BASELINE, &rows::baseline(), row.example)?;
            let baseline = baseline.stripped_size()? as f64;
            let added = |project: &Project| Ok(project.stripped_size()? as f64 - baseline);
            projects.iter().map(added).collect()
        }
        Metric::Rebuild => {
            projects.iter().try_for_each(Project::warm_up)?;
            best_times(&projects, Project::rebuild_time)
        }
        Metric::CleanBuild(cache) => best_times(&projects, |project| project.clean_build_time(cache)),
    }
}

/// In nanoseconds. The projects take turns, so that a busy spell of the machine hits them alike.
fn best_times(projects: &[Project], build: impl Fn(&Project) -> Result<Duration>) -> Result<Vec<f64>> {
    let mut best = vec![f64::INFINITY; projects.len()];
    for _ in 0..ROUNDS {
        for (project, best) in projects.iter().zip(&mut best) {
            *best = best.min(build(project)?.as_nanos() as f64);
        }
    }
    Ok(best)
}
