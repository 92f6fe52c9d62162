//! Hand-written parsers, each for exactly the language of the pattern of its name in `formats`.

use memchr::{memchr, memchr2, memchr3};

use crate::cursor::{Class, Cursor};

const LOWER_AND_DIGITS: &[std::ops::RangeInclusive<u8>] = &[b'a'..=b'z', b'0'..=b'9'];
static ALPHANUMERIC: Class = Class::new(LOWER_AND_DIGITS, b"");
static HOST: Class = Class::new(LOWER_AND_DIGITS, b".-");
static KEY: Class = Class::new(LOWER_AND_DIGITS, b"_");
static MAILBOX: Class = Class::new(LOWER_AND_DIGITS, b"._+-");
static STAGE: Class = Class::new(LOWER_AND_DIGITS, b".");
static ADDRESS: Class = Class::new(&[b'0'..=b'9'], b".");
static MOMENT: Class = Class::new(&[b'0'..=b'9'], b"T:-");
static MODULE: Class = Class::new(&[b'a'..=b'z'], b"_:");

type Text<'a> = &'a str;
type Maybe<'a> = Option<&'a str>;
type Three<'a> = (Text<'a>, Text<'a>, Text<'a>);
type Four<'a> = (Text<'a>, Text<'a>, Text<'a>, Text<'a>);
type Six<'a> = (Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>);
type Version<'a> = (Text<'a>, Text<'a>, Text<'a>, Maybe<'a>, Maybe<'a>);
type Url<'a> = (Text<'a>, Text<'a>, Maybe<'a>, Text<'a>, Maybe<'a>, Maybe<'a>);
type Access<'a> = (Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>, Text<'a>);

/// One byte or more, up to `end`.
#[inline(always)]
fn before<'a>(text: &mut Cursor<'a>, end: u8) -> Maybe<'a> {
    text.until(|rest| memchr(end, rest)).filter(|field| !field.is_empty())
}

#[inline]
pub fn timestamp(line: &str) -> Option<Six<'_>> {
    // With the length known, the optimiser drops every other bounds check.
    let text = &mut Cursor(Some(line).filter(|line| line.len() == 20)?);
    let year = text.fixed_digits(4)?;
    let mut next = |mark| text.literal(mark)?.fixed_digits(2);
    let fields = (year, next("-")?, next("-")?, next("T")?, next(":")?, next(":")?);
    text.literal("Z")?.end(fields)
}

#[inline]
pub fn ipv4(line: &str) -> Option<Four<'_>> {
    let text = &mut Cursor(line);
    let (a, b) = (text.digits()?, text.literal(".")?.digits()?);
    let (c, d) = (text.literal(".")?.digits()?, text.literal(".")?.digits()?);
    text.end((a, b, c, d)).filter(|_| a.len().max(b.len()).max(c.len()).max(d.len()) <= 3)
}

#[inline]
pub fn host_port(line: &str) -> Option<(&str, &str)> {
    let text = &mut Cursor(line);
    let fields = (text.class(&HOST)?, text.literal(":")?.digits().filter(|port| port.len() <= 5)?);
    text.end(fields)
}

#[inline]
pub fn version(line: &str) -> Option<Version<'_>> {
    let text = &mut Cursor(line);
    let (major, minor, patch) = (text.digits()?, text.literal(".")?.digits()?, text.literal(".")?.digits()?);
    let stage = text.optional("-", |text| text.class(&STAGE))?;
    let build = text.optional("+", |text| text.class(&ALPHANUMERIC))?;
    text.end((major, minor, patch, stage, build))
}

#[inline]
pub fn url(line: &str) -> Option<Url<'_>> {
    let text = &mut Cursor(line);
    let is_secure = text.literal("http")?.literal("s").is_some();
    let scheme = &line[..4 + usize::from(is_secure)];
    let (host, port) = (text.literal("://")?.class(&HOST)?, text.optional(":", Cursor::digits)?);
    let path = text.until(|rest| memchr3(b'?', b'#', b' ', rest)).filter(|path| path.starts_with('/'))?;
    let query = text.optional("?", |text| text.until(|rest| memchr2(b'#', b' ', rest)))?;
    let fragment = text.optional("#", |text| text.class(&ALPHANUMERIC))?;
    text.end((scheme, host, port, path, query, fragment))
}

#[inline]
pub fn request_line(line: &str) -> Option<Three<'_>> {
    let text = &mut Cursor(line);
    let (method, target) = (text.run(u8::is_ascii_uppercase)?, before(text.literal(" ")?, b' ')?);
    let version = text.literal(" HTTP/")?.0;
    matches!(version.as_bytes(), [b'0'..=b'9', b'.', b'0'..=b'9']).then_some((method, target, version))
}

#[inline]
pub fn access_log(line: &str) -> Option<Access<'_>> {
    let text = &mut Cursor(line);
    let (client, user) = (text.class(&ADDRESS)?, text.literal(" - ")?.run(|&byte| byte != b' ')?);
    let time = before(text.literal(" [")?, b']')?;
    let method = text.literal("] \"")?.run(u8::is_ascii_uppercase)?;
    let target = before(text.literal(" ")?, b' ')?;
    let status = text.literal(" HTTP/1.1\" ")?.fixed_digits(3)?;
    let (size, agent) = (text.literal(" ")?.digits()?, before(text.literal(" \"")?, b'"')?);
    text.literal("\"")?.end((client, user, time, method, target, status, size, agent))
}

#[inline]
pub fn program_log(line: &str) -> Option<Four<'_>> {
    let text = &mut Cursor(line);
    let (time, level) = (text.class(&MOMENT)?, text.literal("Z ")?.run(u8::is_ascii_uppercase)?);
    let (module, message) = (text.literal(" ")?.class(&MODULE)?, before(text.literal(" - ")?, b'\n')?);
    text.end((time, level, module, message)).filter(|_| matches!(level, "DEBUG" | "INFO" | "WARN" | "ERROR"))
}

#[inline]
pub fn geometry(line: &str) -> Option<Four<'_>> {
    let text = &mut Cursor(line);
    let (width, height) = (text.digits()?, text.literal("x")?.digits()?);
    let (left, top) = (text.literal("+")?.digits()?, text.literal("+")?.digits()?);
    text.end((width, height, left, top))
}

#[inline]
pub fn setting(line: &str) -> Option<(&str, &str)> {
    let text = &mut Cursor(line);
    let key = text.class(&KEY)?;
    text.run(|&byte| byte == b' ');
    text.literal("=")?.run(|&byte| byte == b' ');
    let value = text.until(|rest| memchr2(b' ', b'#', rest)).filter(|value| !value.is_empty())?;
    text.end((key, value))
}

#[inline]
pub fn email(line: &str) -> Option<Three<'_>> {
    let text = &mut Cursor(line);
    let (mailbox, host) = (text.class(&MAILBOX)?, text.literal("@")?.class(&HOST)?);
    let (rest, top) = host.split_at(host.bytes().rposition(|byte| !byte.is_ascii_lowercase())? + 1);
    let domain = rest.strip_suffix('.').filter(|domain| !domain.is_empty() && top.len() >= 2)?;
    text.end((mailbox, domain, top))
}

#[inline]
pub fn duration(line: &str) -> Option<(Maybe<'_>, Maybe<'_>, &str)> {
    let text = &mut Cursor(line);
    let mut number = text.digits()?;
    let mut unit =
        |mark| Some(text.optional(mark, Cursor::digits)?.map(|next| std::mem::replace(&mut number, next)));
    let (hours, minutes) = (unit("h")?, unit("m")?);
    text.literal("s")?.end((hours, minutes, number))
}
