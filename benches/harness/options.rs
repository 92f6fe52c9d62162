//! The command line and the environment.

use std::path::{Path, PathBuf};
use std::{env, fs};

use regex_dfa::__private::{Level, level_in_force, limit_vectors};

use super::Result;

const VECTORS: &str = "REGEX_DFA_VECTORS";

pub struct Options {
    filters: Vec<String>,
    vectors: Option<String>,
}

impl Options {
    /// Reads the name filters, and applies the limit on vector instructions if there is one.
    pub fn from_env() -> Result<Self> {
        let vectors = env::var(VECTORS).ok();
        if let Some(name) = &vectors {
            let level = level(name)?;
            limit_vectors(level);
            if level_in_force() != level {
                return Err(
                    format!("this build or processor lacks the level `{name}`; unset {VECTORS}").into()
                );
            }
        }
        let filters = env::args().skip(1).filter(|word| !word.starts_with('-'));
        Ok(Self { filters: filters.collect(), vectors })
    }

    /// Whether `name` contains one of the filters, or there is no filter.
    pub fn selects(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|part| name.contains(part))
    }

    /// Whether the filters select `name`, and `REGEX_DFA_ONLY` is unset or lists its start.
    pub fn wants(&self, name: &str) -> bool {
        self.selects(name) && only().is_none_or(|parts| parts.iter().any(|part| name.starts_with(part)))
    }

    /// The items whose name the filters select.
    pub fn select<'a, T>(&self, items: &'a [T], name: fn(&T) -> &str) -> Vec<&'a T> {
        let selected: Vec<_> = items.iter().filter(|item| self.selects(name(item))).collect();
        if selected.is_empty() {
            // Not an error: `cargo bench` gives the same filter to every benchmark.
            let names: Vec<_> = items.iter().map(name).collect();
            eprintln!("The filter selects none of: {}", names.join(", "));
        }
        selected
    }

    /// Writes a result file. A partial or limited run does not overwrite that of a full run.
    pub fn save(&self, benchmark: &str, tsv: &str) -> Result {
        let mut name = vec![benchmark];
        name.extend(self.vectors.as_deref());
        name.extend((!self.filters.is_empty() || only().is_some()).then_some("filtered"));
        let directory = target_subdirectory("bench-results");
        let path = directory.join(name.join("-")).with_extension("tsv");
        fs::create_dir_all(&directory)
            .and_then(|()| fs::write(&path, tsv))
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        eprintln!("Saved {}", path.display());
        Ok(())
    }
}

/// How the names of the wanted searches start, if `REGEX_DFA_ONLY` lists that, with `;`. Those run long
/// enough to profile.
pub fn only() -> Option<Vec<String>> {
    Some(env::var("REGEX_DFA_ONLY").ok()?.split(';').map(String::from).collect())
}

/// A path directly under Cargo's target directory.
pub fn target_subdirectory(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name(name)
}

fn level(name: &str) -> Result<Level> {
    match name {
        "portable" => Ok(Level::Portable),
        "ssse3" => Ok(Level::Bytes16),
        "avx2" => Ok(Level::Avx2),
        "avx512" => Ok(Level::Avx512),
        _ => Err(format!("{VECTORS} is `{name}`; use portable, ssse3, avx2 or avx512").into()),
    }
}
