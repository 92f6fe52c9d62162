//! The patterns, and a template of the lines that each is written for.
//!
//! They are the first few patterns with a group that each of these crates hands to `Regex::new` as a
//! short literal. None was chosen or dropped for its speed.

use crate::digest;

pub struct Workload {
    /// The crate, and the pattern's place among that crate's.
    pub name: &'static str,
    pub pattern: &'static str,
    pub template: &'static str,
    /// Reads every group in every line, and sums the checksums.
    pub ours: fn(&[&str]) -> usize,
}

macro_rules! workloads {
    ($($name:literal: $pattern:literal in $template:literal;)*) => {
        &[$(Workload {
            name: $name,
            pattern: $pattern,
            template: $template,
            ours: |lines| {
                const REGEX: regex_dfa::Regex = regex_dfa::regex!($pattern);
                let one = |line: &&str| match &REGEX.captures(line) {
                    Some(groups) => digest(groups.iter().map(|group| group.map(|at| (at.start(), at.end())))),
                    None => 0,
                };
                lines.iter().map(one).fold(0, usize::wrapping_add)
            },
        }),*]
    };
}

pub const WORKLOADS: &[Workload] = workloads! {
    // cargo-deb 3.8.0
    "cargo-deb-1": r"(.*)\[(!?)(.*)\]"
        in r"lib<word>[0-9]?( \(>= <version>\))? \[!?(amd64|i386|arm64|armhf)\]";
    "cargo-deb-2": r"^error:(?P<error_name>.+)$" in "error: <text>";
    // cargo-generate 0.26.0
    "cargo-generate-1": r"(?P<p>.*requested\svariable=)(?P<v>.*)"
        in "( {2}|<text>: )requested variable=<name>";
    "cargo-generate-2": r"^([a-zA-Z]+[a-zA-Z0-9\-_]*)\s*=\s*((.+))?$"
        in "<name>(=| = )(<word>|<number>|<text>)";
    // cargo-tarpaulin 0.37.5
    "cargo-tarpaulin-1": r"cargo (\d)\.(\d+)\.\d+([\-betanightly]*)(\.[[:alnum:]]+)?"
        in r"cargo <version>(|-nightly|-beta\.[1-9]) \([0-9a-f]{9} <date>\)";
    "cargo-tarpaulin-2": r"^((\s*//)|([\[\]\{\}\(\)\s;\?,/]*$))"
        in r"( {4}){0,4}(// <text>|/// <text>|\}|\}\)\??;|\],)";
    // dateparser 0.2.1
    "dateparser-1": r"^[0-9]{4}-[0-9]{2}-[0-9]{2}\s+[0-9]{2}:[0-9]{2}(:[0-9]{2})?(\.[0-9]{1,9})?[+-:0-9]{3,6}$"
        in "<date> <time>[-+]0[0-9](:[03]0)?";
    "dateparser-2": r"^[0-9]{4}-[0-9]{2}-[0-9]{2}\s+[0-9]{2}:[0-9]{2}(:[0-9]{2})?(\.[0-9]{1,9})?\s*(am|pm|AM|PM)?$"
        in "<date> <time>( AM| PM|pm)?";
    "dateparser-3": r"^[0-9]{4}-[0-9]{2}-[0-9]{2}\s+[0-9]{2}:[0-9]{2}(:[0-9]{2})?(\.[0-9]{1,9})?(?P<tz>\s*[+-:a-zA-Z0-9]{3,6})$"
        in "<date> <time> (UTC|PST|CEST|[-+]0[0-9]:?00)";
    "dateparser-4": r"^[0-9]{4}-[0-9]{2}-[0-9]{2}(?P<tz>\s*[+-:a-zA-Z0-9]{3,6})$"
        in "<date> ?(UTC|PST|CEST|[-+]0[0-9]:?00)";
    // docopt 1.1.1
    "docopt-1": r"(?s)(?i:usage):\s*(?P<prog>\S+)(?P<pats>.*?)(?:$|\n\s*\n)"
        in r"(<text>\.\n\n)?Usage: <word>( \[--<word>\]| <word>){1,4}(\n\nOptions:)?";
    // espflash 4.7.0
    "espflash-1": r"^Core\s+(\d+) register dump:" in "Core {1,2}[01] register dump:";
    "espflash-2": r"([A-Z][A-Z0-9/]*)\s*:\s*0x([[:xdigit:]]{1,8})"
        in "((MEPC {4}|MSTATUS |S0/FP {3}|[AST][0-7] {6}): 0x[0-9a-f]{8} {2}){1,4}";
    "espflash-3": r"^([[:xdigit:]]{8}):((?:\s+0x[[:xdigit:]]{8})+)\s*$"
        in "3fc[0-9a-f]{4}0:( 0x[0-9a-f]{8}){4,8}";
    "espflash-4": r"boot:(0x[0-9a-fA-F]+)([\s\S]*waiting for download)?"
        in r"rst:0x[1-9a-f] \([A-Z]{5,12}\),boot:0x1?[0-9a-f] \([A-Z_]{8,20}\)(\r\nwaiting for download)?";
    // git-cliff-core 2.14.2
    "git-cliff-core-1": r"^\b([a-f0-9]{40})\b (.*)$" in "[0-9a-f]{40} <text>";
    // git-delta 0.20.1
    "git-delta-1": r" ([^\| ][^\|]+[^\| ]) +(\| +[0-9]+ .+)"
        in r" <path> {1,12}\| {1,3}<number> \+{1,12}-{0,8}";
    "git-delta-2": r"@+ ([^@]+)@+(.*\s?)"
        in r"@@ -<number>,[1-9] \+<number>,1?[1-9] @@( fn <name>\(<word>: &str\) \{)?";
    "git-delta-3": "^[-+]Subproject commit ([0-9a-f]{40})(-dirty)?$"
        in "[-+]Subproject commit [0-9a-f]{40}(-dirty)?";
    "git-delta-4": r"^Submodule (.+) (?:contains (?:untracked|modified) content|[0-9a-f]+\.{2,3}[0-9a-f]+(?: \(.*\))?:?)$"
        in r"Submodule <word>(/<name>)? (contains modified content|[0-9a-f]{7}\.\.[0-9a-f]{7}( \(rewind\))?:)";
    // grcov 0.10.7
    "grcov-1": r"([^:]+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)"
        in r"<path>:<number>\.[1-9]{1,2},<number>\.[1-9]{1,2} [1-9] (0|<number>)";
    // mdbook 0.4.40
    "mdbook-1": r#"<h(\d)(?: id="([^"]+)")?(?: class="([^"]+)")?>(.*?)</h\d>"#
        in r#"<h2( id="<name>")?( class="<word>")?><text></h2>"#;
    "mdbook-2": r#"<code([^>]+)class="([^"]+)"([^>]*)>"#
        in r#"<pre><code class="language-<word>(,<name>)?"><text>"#;
    "mdbook-3": r#"((?s)<code[^>]?class="([^"]+)".*?>(.*?)</code>)"#
        in r#"<pre><code class="language-<word>"><text>\n</code></pre>"#;
    "mdbook-4": r"\blanguage-(\w+)\b" in "(<word> )?language-<word>( <name>){0,3}";
    // navi 2.24.0
    "navi-1": r"\{\{(.*?)\}\}" in r"<word>( --<word>){0,3} \{\{(<name>|<path>)\}\}( <word>)?";
    "navi-2": r"\\?<(\w[\w\d\-_]*)>" in "<text> <<name>>( --<word>)?";
    "navi-3": r"^\$\s*([^:]+):(.*)" in r"\$ <name>: <text>( \| <word> -[a-z])?";
    // procs 0.14.12
    "procs-1": r"/user-([^/]*)\.slice" in r"/user\.slice/user-<number>\.slice/session-<number>\.scope";
    "procs-2": r"/machine-([^/]*)\.scope" in r"/machine\.slice/machine-<name>\.scope(/<word>)?";
    "procs-3": r"/lxc\.monitor\.([^/]*)" in r"/lxc\.monitor\.<name>(/<word>)?";
    "procs-4": r"/lxc\.payload\.([^/]*)" in r"/lxc\.payload\.<name>(/system\.slice/<word>\.service)?";
    // rust-script 0.36.0
    "rust-script-1": r#"(?m)^ *(pub )?(async )?(extern "C" )?fn main *\("#
        in r"(use <word>::<name>;\n){0,3}(pub )?(async )?fn main\(\) \{\n";
    "rust-script-2": r"^#![^\[].*?(\r\n|\n)" in r"#!/usr/bin/env <name>\r?\n// <text>";
    "rust-script-3": r"^(?i)\s*//\s*cargo-deps\s*:(.*?)(\r\n|\n)"
        in r#"// cargo-deps: <name>(, <word>="<version>"){0,3}\r?\n"#;
    "rust-script-4": r"^\s*\*( |$)" in r" {1,9}\*( <text>)?";
    // rustfmt-nightly 1.4.21
    "rustfmt-nightly-1": r"^@@.*\+(\d+)(,(\d+))?"
        in r"@@ -<number>,[1-9] \+<number>(,1?[1-9])? @@( fn <name>\(<word>: &str\) \{)?";
    "rustfmt-nightly-2": r"([^\\](\\\\)*)\\[\n\r][[:space:]]*" in r#""<text> \\\n {4,16}<text>""#;
    // sccache 0.19.0
    "sccache-1": r"^#\$ (.*)$" in r#"#\$ <word>( -<word>){0,4} "<path>""#;
    "sccache-2": r"^([_A-Z]+)=(.*)$" in "_?[A-Z]{3,9}(_[A-Z]{3,6})?=(<word>|/<path>)";
    // starship 1.27.0
    "starship-1": r"^\s*(\d+)\s+(\d+) TOTAL over \d+ changed files?$"
        in " {2,8}<number> {2,8}<number> TOTAL over <number> changed files?";
    "starship-2": r"(\d+) \w+\(\+\)"
        in r" <number> files? changed, <number> insertions?\(\+\)(, <number> deletions?\(-\))?";
    "starship-3": r"(\d+) \w+\(\-\)"
        in r" <number> files? changed(, <number> insertions?\(\+\))?, <number> deletions?\(-\)";
    "starship-4": r"branch\.ab \+([0-9]+) \-([0-9]+)" in r"# branch\.ab \+(0|<number>) -(0|<number>)";
    // topgrade 17.14.1
    "topgrade-1": r"^#![ \t]*([^ \t\n]+)(?:[ \t]+([^\n]+)?)?" in r"#! ?(/<word>){2,4}( <word>){0,2}\n";
    "topgrade-2": r#"^#![ \t]*(?:"([^"\n]+)"|([^" \t\n]+))(?:[ \t]+([^\n]+)?)?"#
        in r#"#!("C:(\\<word>){2,4}\.exe"|(/<word>){2,4})( -[a-z])?\n"#;
    "topgrade-3": r"^nix \([^)]*\) ([0-9.]+)"
        in r"nix \((Nix|Lix, like Nix|<word> Nix <version>)\) <version>";
    "topgrade-4": r"\* '(.*?)' for '(.*?)' is outdated" in r"\* '<name>' for '<name>' is outdated";
    // ui_test 0.30.7
    "ui_test-1": r" *//(\[[a-z,]+\])?~.*"
        in r" {4,8}(let <word> = <name>\(\); )?//(\[<word>\])?~\^? ERROR: <text>";
};
