//! A scratch Cargo project, and the ways to build it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs};

use crate::harness::Result;
use crate::harness::options::target_subdirectory;
use crate::rows::{Cache, Engine};

const WORKSPACE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// GNU time, which reports the peak memory of what it runs.
const TIME: &str = "/usr/bin/time";

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

pub struct Rebuild {
    pub time: Duration,
    pub peak_kilobytes: Option<u64>,
}

pub struct Project {
    directory: PathBuf,
    /// An argument that the built program must accept, to show that it holds a working matcher.
    example: &'static str,
}

impl Project {
    /// Each engine keeps one directory, so that its rows share the built dependencies.
    pub fn create(engine: &Engine, source: &str, example: &'static str) -> Result<Self> {
        let directory = target_subdirectory("footprint").join(engine.name);
        fs::create_dir_all(directory.join("src"))?;
        fs::write(directory.join("src/main.rs"), source)?;
        fs::write(directory.join("Cargo.toml"), manifest(engine))?;
        // The same versions of shared dependencies as in the workspace.
        let lock_file = Path::new(WORKSPACE).join("Cargo.lock");
        fs::copy(lock_file, directory.join("Cargo.lock"))?;
        let project = Self { directory, example };
        // Downloads are no part of a build time.
        project.cargo(&["fetch"])?;
        Ok(project)
    }

    pub fn stripped_size(&self) -> Result<u64> {
        self.cargo(&["build", "--offline", "--release"])?;
        Ok(fs::metadata(self.working_binary("release")?)?.len())
    }

    /// Builds the dependencies and fills the incremental cache.
    pub fn warm_up(&self) -> Result {
        self.debug_build_time(Cache::Incremental).map(drop)
    }

    /// The time to build after an edit that leaves the pattern alone.
    pub fn rebuild_time(&self) -> Result<Duration> {
        let source = self.directory.join("src/main.rs");
        writeln!(fs::File::options().append(true).open(source)?, "// Edited.")?;
        self.debug_build_time(Cache::Incremental)
    }

    /// The quicker of two builds after an edit.
    pub fn rebuild(&self, profile: Profile) -> Result<Rebuild> {
        let (mut time, report) = (Duration::MAX, self.directory.join("peak"));
        let flag = if matches!(profile, Profile::Release) { "--release" } else { "--profile=dev" };
        let has_time = cfg!(target_os = "linux") && Path::new(TIME).exists();
        let prefix: &[&str] = if has_time { &[TIME, "--format=%M", "--output=peak"] } else { &[] };
        for _ in 0..2 {
            writeln!(
                fs::File::options().append(true).open(self.directory.join("src/main.rs"))?,
                "// Edited."
            )?;
            let start = Instant::now();
            self.cargo_under(prefix, &["build", "--offline", flag])?;
            time = time.min(start.elapsed());
        }
        Ok(Rebuild {
            time,
            peak_kilobytes: fs::read_to_string(report).ok().and_then(|text| text.trim().parse().ok()),
        })
    }

    pub fn clean_build_time(&self, cache: Cache) -> Result<Duration> {
        self.cargo(&["clean", "--profile", "dev"])?;
        self.debug_build_time(cache)
    }

    fn debug_build_time(&self, cache: Cache) -> Result<Duration> {
        let setting = format!("--config=build.incremental={}", matches!(cache, Cache::Incremental));
        let start = Instant::now();
        self.cargo(&["build", "--offline", &setting])?;
        let time = start.elapsed();
        self.working_binary("debug")?;
        Ok(time)
    }

    fn working_binary(&self, profile: &str) -> Result<PathBuf> {
        let name = format!("target/{profile}/scratch{}", env::consts::EXE_SUFFIX);
        let binary = self.directory.join(name);
        for (input, expected) in [(self.example, "true\n"), ("", "false\n")] {
            if Command::new(&binary).arg(input).output()?.stdout != expected.as_bytes() {
                return Err(format!("{} is wrong about {input:?}", binary.display()).into());
            }
        }
        Ok(binary)
    }

    fn cargo(&self, arguments: &[&str]) -> Result {
        self.cargo_under(&[], arguments)
    }

    fn cargo_under(&self, prefix: &[&str], arguments: &[&str]) -> Result {
        let words = [prefix, &[env!("CARGO")], arguments].concat();
        let output = Command::new(words[0])
            .args(&words[1..])
            .current_dir(&self.directory)
            // A shared directory or a compiler cache would spoil the clean builds.
            .env("CARGO_TARGET_DIR", "target")
            .env("CARGO_BUILD_BUILD_DIR", "target")
            .env("RUSTC_WRAPPER", "")
            .output()?;
        if output.status.success() {
            return Ok(());
        }
        let (command, directory) = (arguments.join(" "), self.directory.display());
        let log = String::from_utf8_lossy(&output.stderr);
        Err(format!("`cargo {command}` failed in {directory}:\n{log}").into())
    }
}

fn manifest(engine: &Engine) -> String {
    let dependency = engine.dependency.replace("WORKSPACE", &format!("{WORKSPACE:?}"));
    format!(
        r#"[package]
name = "scratch"
edition = "2024"

[dependencies]
{dependency}

[profile.release]
strip = true

[workspace]
"#
    )
}
