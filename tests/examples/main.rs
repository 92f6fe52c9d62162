//! The Rust example's lexer, on real source files and on the tokens that need callbacks.

mod syn_sources;
#[path = "../../examples/rust_lexer/tokens.rs"]
mod tokens;

use tokens::Token;

#[test]
fn every_source_file_of_syn_lexes_without_an_error() {
    let files = syn_sources::read().unwrap();
    assert!(files.len() > 40, "only {} files were found", files.len());
    for (path, text) in files {
        let mut lexer = Token::lexer(&text);
        // A string or comment that ends in the wrong place would upset the brackets.
        let mut depth = 0;
        while let Some(token) = lexer.next() {
            match token {
                Ok(Token::Open) => depth += 1,
                Ok(Token::Close) => depth -= 1,
                Ok(_) => {}
                Err(error) => panic!("{}, {:?}: {error}", path.display(), lexer.location()),
            }
        }
        assert_eq!(depth, 0, "unbalanced brackets in {}", path.display());
    }
}

#[test]
fn callbacks_end_tokens_where_rust_does() {
    for (text, token, slice) in [
        ("/* é /* b */ */ */", Some(Token::BlockComment), "/* é /* b */ */"),
        ("/*/ */x", Some(Token::BlockComment), "/*/ */"),
        ("/* /* */", None, "/* /* */"),
        ("r##\"a\"#", None, "r##\"a\"#"),
        (r###"br#"a"b"##"###, Some(Token::RawString), r##"br#"a"b"#"##),
        (r#"r"\"x"#, Some(Token::RawString), r#"r"\""#),
        ("1.;", Some(Token::Float), "1."),
        ("1..2", Some(Token::Integer), "1"),
        ("1.max(2)", Some(Token::Integer), "1"),
    ] {
        let mut lexer = Token::lexer(text);
        assert_eq!((lexer.next().unwrap().ok(), lexer.slice()), (token, slice), "{text}");
    }
}
