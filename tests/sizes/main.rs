//! Prints the span that a pattern finds in the first argument. A feature picks the pattern, and with none
//! this is the program that the others are compared with.

use std::ops::Range;

fn main() {
    let text = std::env::args().nth(1).expect("usage: probe TEXT");
    println!("{:?}", std::hint::black_box(span(&text)));
}

#[allow(unreachable_code, reason = "each feature returns early")]
fn span(text: &str) -> Option<Range<usize>> {
    #[cfg(feature = "literal")]
    return Some(regex_dfa::regex!("room").find(text)?.range());

    #[cfg(feature = "anchored")]
    return Some(regex_dfa::regex!(r"^\$GPGGA,([0-9]+),([0-9.]+),([NS])").captures(text)?.get(2)?.range());

    #[cfg(feature = "unicode")]
    return Some(regex_dfa::regex!(r"(\w+)@(\w+)\.com").captures(text)?.get(2)?.range());

    #[cfg(feature = "lazy")]
    return Some(regex_dfa::regex!("[ab]*a[ab]{20}[cd]").find(text)?.range());

    #[cfg(feature = "two-small")]
    {
        let start = regex_dfa::regex!("[a-z]+=[0-9]+").find(text)?.start();
        return Some(start..regex_dfa::regex!(r"[a-z]+\.(?:png|txt)$").find(text)?.end());
    }

    #[cfg(feature = "no-search")]
    {
        #[derive(regex_dfa::Lexer)]
        #[lexer(skip = " +")]
        enum Token {
            #[regex("[a-z0-9]+")]
            Word,
        }
        let mut spans = Token::lexer(text).spanned().map(|(_, span)| span);
        return spans.find(|span| regex_dfa::dfa!("[0-9]+(px|em)").matches(&text[span.clone()]));
    }

    #[cfg(feature = "email")]
    if let Some(at) = text.bytes().position(|byte| byte == b'@') {
        return regex_dfa::dfa!(r"[a-z0-9._%+-]+@[a-z0-9.-]+\.[a-z]{2,}").matches(text).then_some(0..at);
    }

    #[cfg(feature = "version")]
    if regex_dfa::dfa!(r"[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.-]+)?").matches(text) {
        return Some(1..2);
    }

    #[cfg(feature = "date")]
    if regex_dfa::dfa!("[0-9]{4}-(0?[1-9]|1[0-2])-(0?[1-9]|[12][0-9]|3[01])").matches(text) {
        return Some(2..3);
    }

    #[cfg(feature = "further-parse")]
    {
        #[derive(regex_dfa::Parse)]
        #[pattern(r"([0-9]+)x([0-9]+)\+([0-9]+)\+([0-9]+)")]
        struct Geometry(usize, usize, usize, usize);
        if let Ok(Geometry(width, height, left, top)) = Geometry::parse(text) {
            return Some(left * top..width * height);
        }
    }

    #[cfg(feature = "parse")]
    {
        #[derive(regex_dfa::Parse)]
        #[pattern("([a-z.]+)(?::([0-9]+))?")]
        struct Address<'a>(&'a str, Option<usize>);
        let Address(host, port) = Address::parse(text).inspect_err(|error| eprintln!("{error}")).ok()?;
        return Some(host.len()..port?);
    }

    Some(0..text.len())
}
