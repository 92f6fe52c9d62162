//! Unoptimised code on a small stack.

use regex_dfa::{Lexer, dfa, regex};
use regex_dfa_tests::at_every_level;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"\s+")]
enum Token {
    #[token("let")]
    Let,
    #[regex(r"\w+")]
    Word,
    #[regex(r#""[^"]*"|[@.=]"#)]
    Other,
}

fn search_validate_and_lex(text: &str) {
    assert_eq!(&regex!(r"(\w+)@(\w+)\.com").captures(text).unwrap()[2], "example");
    assert_eq!(regex!(r"(?i)ann|bob|example|com").find_iter(text).count(), 3);
    assert_eq!(regex!(r"\w{5,}").find_iter(text).count(), 101);
    assert!(regex!(r"(.*?)(a.{15}|e)(.*)$").captures(text).is_some());
    assert!(dfa!(r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}").matches("ann@example.com"));
    assert!(dfa!(r"(\w+ )*\w+@\w+(\.\w+)+").matches(text));
    assert!(dfa!(r"[a-z]+(,[a-z]+)*;\d+").matches(&("ab,".repeat(300) + "c;1")));
    assert_eq!(Token::lexer(text).flatten().count(), 105);
}

#[test]
fn everything_runs_in_64_kib() {
    at_every_level(|_| {
        let thread = std::thread::Builder::new().stack_size(64 << 10);
        thread
            .spawn(|| search_validate_and_lex(&("größe ".repeat(100) + "ann@example.com")))
            .unwrap()
            .join()
            .unwrap();
    });
}
