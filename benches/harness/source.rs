//! Real source code, from a folder that the environment names.

use std::path::PathBuf;
use std::{env, fs};

use super::Result;

/// How much source code is searched.
const SOURCE_BYTES: usize = 3 << 20;

/// The files with an `extension` under the folder that a `variable` names, joined.
pub fn source(variable: &str, extension: &str) -> Result<Vec<u8>> {
    let root = env::var_os(variable).ok_or(format!("set {variable} to a folder of .{extension} files"))?;
    let (mut paths, mut text) = (vec![PathBuf::from(root)], Vec::new());
    while let Some(path) = paths.pop().filter(|_| text.len() < SOURCE_BYTES) {
        if path.is_dir() {
            paths.extend(fs::read_dir(path)?.flatten().map(|entry| entry.path()));
            paths.sort();
        } else if path.extension().is_some_and(|found| found == extension) {
            text.extend(fs::read(path)?);
        }
    }
    Ok(text)
}
