//! Real Rust text: the source files of the syn release that serde's derive depends on.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The path and text of every `.rs` file in the package, in the order of their paths.
pub fn read() -> Result<Vec<(PathBuf, String)>> {
    // WebAssembly cannot ask Cargo.
    let directory = std::env::var_os("REGEX_DFA_SYN").map_or_else(ask_cargo, |path| Ok(path.into()))?;
    let mut files = Vec::new();
    collect(&directory, &mut files)?;
    files.sort();
    Ok(files)
}

fn ask_cargo() -> Result<PathBuf> {
    let version = cargo(&["-vV"])?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).ok_or("cargo names no host")?;
    // Without the filter, Cargo would download the dependencies of other platforms.
    let metadata = cargo(&["metadata", "--format-version=1", "--filter-platform", host])?;
    let directory = syn_directory(&serde_json::from_str(&metadata)?);
    Ok(directory.ok_or("`cargo metadata` lists no syn under serde_derive")?)
}

fn cargo(arguments: &[&str]) -> Result<String> {
    let output =
        Command::new(env!("CARGO")).args(arguments).current_dir(env!("CARGO_MANIFEST_DIR")).output()?;
    if !output.status.success() {
        let log = String::from_utf8_lossy(&output.stderr);
        return Err(format!("`cargo {}` failed:\n{log}", arguments.join(" ")).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn syn_directory(metadata: &Value) -> Option<PathBuf> {
    let macros = find(&metadata["packages"], "name", &"serde_derive".into())?;
    let node = find(&metadata["resolve"]["nodes"], "id", &macros["id"])?;
    let dependency = find(&node["deps"], "name", &"syn".into())?;
    let syn = find(&metadata["packages"], "id", &dependency["pkg"])?;
    Some(Path::new(syn["manifest_path"].as_str()?).parent()?.to_owned())
}

fn find<'a>(list: &'a Value, key: &str, value: &Value) -> Option<&'a Value> {
    list.as_array()?.iter().find(|item| item[key] == *value)
}

fn collect(directory: &Path, files: &mut Vec<(PathBuf, String)>) -> Result<()> {
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path)?;
            files.push((path, text));
        }
    }
    Ok(())
}
