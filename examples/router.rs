//! Routes requests, one `METHOD PATH` on each line, with one `dfa_match!`.
//!
//! ```text
//! cargo run --release --example router
//! echo 'GET /users/7' | cargo run --release --example router -- -
//! ```

#[expect(dead_code, reason = "no line is an error here")]
#[path = "common/program.rs"]
mod program;

use std::io::Write;
use std::process::ExitCode;

use program::Failure;
use regex_dfa::dfa_match;

const SAMPLE: &str = "GET /
GET /users/42
GET /users/42/posts?page=3
DELETE /users/42
GET /static/css/site.css
POST /static/logo.png
GET /users/me
";

fn main() -> ExitCode {
    program::run(SAMPLE, serve)
}

fn serve(requests: &str, out: &mut dyn Write) -> Result<(), Failure> {
    let lines = requests.trim_start_matches('\u{FEFF}').split(['\r', '\n']).map(str::trim);
    for request in lines.filter(|line| !line.is_empty()) {
        let (status, page) = route(request);
        // Escaping keeps control characters away from the terminal.
        writeln!(out, "{:<28} {status} {}", request.escape_debug().to_string(), page.escape_debug())?;
    }
    Ok(())
}

/// The status and the page. The first arm that matches wins, so the general ones come last.
fn route(request: &str) -> (u16, String) {
    dfa_match!(request {
        "GET /" => (200, "home".into()),
        "GET /users/(?<id>[0-9]+)" => (200, format!("user {id}")),
        r"GET /users/(?<id>[0-9]+)/posts(?:\?page=(?<page>[0-9]+))?" => {
            (200, format!("posts of user {id}, page {}", page.unwrap_or("1")))
        }
        "DELETE /users/(?<id>[0-9]+)" => (200, format!("deleted user {id}")),
        // No segment starts with a dot, so none is `..`.
        "GET /static(?<file>(?:/[a-z0-9_-][a-z0-9_.-]*)+)" => (200, format!("file {file}")),
        "(?<method>POST|PUT|DELETE) /static/[^ ]*" => (405, format!("files do not take {method}")),
        "[A-Z]+ (?<path>/[^ ]*)" => (404, format!("nothing at {path}")),
        _ => (400, "expected METHOD PATH".into()),
    })
}

#[test]
fn groups_reach_the_page() {
    assert_eq!(route("GET /users/42/posts?page=3"), (200, "posts of user 42, page 3".into()));
    assert_eq!(route("GET /users/42/posts"), (200, "posts of user 42, page 1".into()));
    assert_eq!(route("GET /static/css/site.css"), (200, "file /css/site.css".into()));
}

#[test]
fn other_requests_fall_to_the_general_arms() {
    let requests = ["POST /static/logo.png", "GET /users/me", "GET /static/../key", "hello"];
    assert_eq!(requests.map(|request| route(request).0), [405, 404, 404, 400]);
}

#[test]
fn each_line_gets_an_answer_however_it_was_saved() {
    let mut out = Vec::new();
    serve("\u{FEFF}GET /\r\n\r\nGET /users/7\r\n", &mut out).unwrap();
    let out = String::from_utf8(out).unwrap();
    assert_eq!(out.lines().map(|line| &line[29..]).collect::<Vec<_>>(), ["200 home", "200 user 7"]);
}
